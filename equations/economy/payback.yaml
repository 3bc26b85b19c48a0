# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: payback"
  nl: "Economie: terugverdientijd"
  fr: "Économie : temps de retour"
  de: "Wirtschaftlichkeit: Amortisation"
source: kaup

quantities:
  payback:
    symbol: a
    unit: year
    range: ">= 0"
    label:
      en: Payback time at constant prices
      nl: Terugverdientijd bij vaste prijzen
      fr: Temps de retour à prix constants
      de: Amortisationszeit bei festen Preisen
    infinite: {en: never, nl: nooit, fr: jamais, de: nie}
    note:
      en: With interest. The article's formula leaves the price rise out; payback_rising has it.
      nl: Met rente. De formule van het artikel laat de prijsstijging weg; payback_rising bevat ze.
      fr: Intérêts compris. La formule de l'article omet la hausse des prix ; payback_rising en tient compte.
      de: Mit Zinsen. Die Formel des Artikels lässt die Preissteigerung weg; payback_rising enthält sie.
    details: [payback_rising]
  payback_rising:
    symbol: a_j
    unit: year
    range: ">= 0"
    label:
      en: Payback time with the price rise
      nl: Terugverdientijd met de prijsstijging
      fr: Temps de retour avec la hausse des prix
      de: Amortisationszeit mit Preissteigerung
    infinite: {en: never, nl: nooit, fr: jamais, de: nie}
  first_saving:
    symbol: E_1
    unit: EUR
    label:
      en: Saving in the first year
      nl: Besparing in het eerste jaar
      fr: Économie de la première année
      de: Einsparung im ersten Jahr

equations:
  - id: economy.payback
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Discounted payback
      nl: Geactualiseerde terugverdientijd
      fr: Temps de retour actualisé
      de: Dynamische Amortisation
    when: net_investment > 0 and annual_saving > max(0, net_investment * interest_rate)
    cases:
      - when: interest_rate != 0
        formula: >-
          payback = ln(annual_saving / (annual_saving - net_investment * interest_rate)) / ln(1 + interest_rate) *
          1[year]
      - when: interest_rate == 0
        formula: payback = net_investment / annual_saving * 1[year]

  - id: economy.never
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: The saving does not exceed the interest
      nl: De besparing overtreft de rente niet
      fr: L'économie ne dépasse pas les intérêts
      de: Die Einsparung übersteigt die Zinsen nicht
    when: net_investment > 0 and annual_saving <= max(0, net_investment * interest_rate)
    formula: payback = infinity

  - id: economy.nothing-to-repay
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: The investment is fully offset
      nl: De investering is volledig gecompenseerd
      fr: L'investissement est entièrement compensé
      de: Die Investition ist ganz ausgeglichen
    when: net_investment <= 0
    formula:
      - payback = 0
      - payback_rising = 0

  - id: economy.first-saving
    section: Bild 7
    label:
      en: Saving at the first year's prices
      nl: Besparing tegen de prijzen van het eerste jaar
      fr: Économie aux prix de la première année
      de: Einsparung zu Preisen des ersten Jahres
    formula: first_saving = annual_saving * first_year_factor

  - id: economy.payback-rising
    source: own
    label:
      en: The time at which the net present value is zero
      nl: Het tijdstip waarop de netto contante waarde nul is
      fr: Le moment où la valeur actuelle nette s'annule
      de: Der Zeitpunkt, zu dem der Kapitalwert null ist
    note:
      en: Our formula for the crossing of income and expense that the article describes.
      nl: Onze formule voor het snijpunt van opbrengsten en uitgaven dat het artikel beschrijft.
      fr: Notre formule pour le croisement des recettes et des dépenses que décrit l'article.
      de: Unsere Formel für den Schnittpunkt von Ertrag und Aufwand, den der Artikel beschreibt.
    when: net_investment > 0 and first_saving > max(0, net_investment * (interest_rate - price_rise))
    cases:
      - when: interest_rate != price_rise
        formula: >-
          payback_rising = ln(first_saving / (first_saving - net_investment * (interest_rate - price_rise))) / ln((1 +
          interest_rate) / (1 + price_rise)) * 1[year]
      - when: interest_rate == price_rise
        formula: payback_rising = (net_investment * (1 + interest_rate)) / first_saving * 1[year]

  - id: economy.never-rising
    source: own
    label:
      en: Even rising prices do not repay it
      nl: Ook stijgende prijzen verdienen het niet terug
      fr: Même la hausse des prix ne le rembourse pas
      de: Auch steigende Preise bringen es nicht ein
    when: net_investment > 0 and first_saving <= max(0, net_investment * (interest_rate - price_rise))
    formula: payback_rising = infinity

requirements:
  - id: economy.no-running-loss
    source: own
    concerns: [payback, payback_rising]
    when: net_investment <= 0
    holds: annual_saving >= 0
    label:
      en: Nothing is to be repaid, and the unit does not lose money each year
      nl: Er valt niets terug te verdienen, en de unit maakt geen jaarlijks verlies
      fr: Il n'y a rien à rembourser, et l'unité ne perd pas d'argent chaque année
      de: Es ist nichts zu tilgen, und das Gerät macht keinen jährlichen Verlust

examples:
  - name: Constant prices
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04}
    expect: {payback: 8.05791820, payback_rising: 8.05791820}
    origin: Zero of the net present value by bisection (model-written)
  - name: No interest
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0}
    expect: {payback: 6.77419355, payback_rising: 6.77419355}
    origin: Zero of the net present value by bisection (model-written)
  - name: Prices that rise in the first year
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, price_rise: 0.03,
      prices_rise_in_first_year: yes}
    expect: {payback: 8.05791820, payback_rising: 7.04119597}
    origin: Zero of the net present value by bisection (model-written)
  - name: Prices that rise as fast as the interest
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, price_rise: 0.04}
    expect: {payback: 8.05791820, payback_rising: 7.04516129}
    origin: Zero of the net present value by bisection (model-written)
  - name: The saving just pays the interest
    given: {annual_saving: 840, investment: 21000, interest_rate: 0.04}
    expect: {payback: infinity, payback_rising: infinity}
    origin: Zero of the net present value by bisection (model-written)
  - name: A euro more than the interest
    given: {annual_saving: 841, investment: 21000, interest_rate: 0.04}
    expect: {payback: 171.710077, payback_rising: 171.710077}
    origin: Zero of the net present value by bisection (model-written)
  - name: Only rising prices repay it
    given: {annual_saving: 631, investment: 21000, interest_rate: 0.05, price_rise: 0.02}
    expect: {payback: infinity, payback_rising: 222.416478}
    origin: Zero of the net present value by bisection (model-written)
  - name: Rising prices just fail to
    given: {annual_saving: 630, investment: 21000, interest_rate: 0.05, price_rise: 0.02}
    expect: {payback: infinity, payback_rising: infinity}
    origin: Zero of the net present value by bisection (model-written)
  - name: No saving, at negative interest
    given: {annual_saving: 0, investment: 21000, interest_rate: -0.01}
    expect: {payback: infinity, payback_rising: infinity}
    origin: Zero of the net present value by bisection (model-written)
  - name: Very small amounts
    given: {annual_saving: 0.001, investment: 0.004, interest_rate: -0.01}
    expect: {payback: 3.90242811, payback_rising: 3.90242811}
    requirements: {economy.no-running-loss: not_reported}
    origin: Zero of the net present value by bisection (model-written)
  - name: Very small amounts that never pay back
    given: {annual_saving: 0, investment: 0.004, interest_rate: 0.04}
    expect: {payback: infinity, payback_rising: infinity}
    origin: Zero of the net present value by bisection (model-written)
  - name: Exactly offset
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, avoided_investment: 21000}
    expect: {payback: 0, payback_rising: 0}
    origin: Nothing is left to pay back
  - name: More than offset
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, avoided_investment: 25000}
    expect: {payback: 0, payback_rising: 0}
    origin: Nothing is left to pay back
  - name: Offset, without a saving
    given: {annual_saving: 0, investment: 21000, interest_rate: 0.04, avoided_investment: 21000}
    expect: {payback: 0, payback_rising: 0}
    requirements: {economy.no-running-loss: met}
    origin: Nothing is left to pay back
  - name: Offset, at a running loss
    given: {annual_saving: -0.001, investment: 21000, interest_rate: 0.04, avoided_investment: 25000}
    expect: {payback: 0}
    requirements: {economy.no-running-loss: not_met}
    origin: Nothing is left to pay back
  - name: One float step between interest and price rise
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, price_rise: 0.04000000000000001}
    expect: {payback_rising: 7.04516129}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Figure 7 pays back within a year
    given: {annual_saving: 11258, investment: 40000, avoided_investment: 29120, interest_rate: 0.05, price_rise: 0.03,
      prices_rise_in_first_year: yes}
    expect: {payback: 1.01511627, payback_rising: 0.985048207}
    origin: >-
      Kaup 2009, Bild 7 prints less than 1 year, which needs the price rise; the digits by bisection (model-written)
