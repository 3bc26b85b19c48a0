# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: present-value factors"
  nl: "Economie: actualisatiefactoren"
  fr: "Économie : facteurs d'actualisation"
  de: "Wirtschaftlichkeit: Barwertfaktoren"
source: kaup

quantities:
  interest_rate:
    symbol: i
    unit: "-"
    range: "> -0.5 and < 1"
    label: {en: Interest rate a year, nl: Rentevoet per jaar, fr: Taux d'intérêt annuel, de: Zinssatz pro Jahr}
  price_rise:
    symbol: j
    unit: "-"
    range: "> -0.5 and < 1"
    label:
      en: Price rise a year
      nl: Prijsstijging per jaar
      fr: Hausse annuelle des prix
      de: Preissteigerung pro Jahr
    default: 0
    assumption: yes
  lifetime:
    symbol: T_N
    unit: year
    range: "> 0 and <= 200"
    label: {en: Service life, nl: Gebruiksduur, fr: Durée d'utilisation, de: Nutzungsdauer}
  prices_rise_in_first_year:
    type: yes/no
    default: no
    label:
      en: Prices already rise in the first year
      nl: De prijzen stijgen al in het eerste jaar
      fr: Les prix montent dès la première année
      de: Die Preise steigen schon im ersten Jahr
    note:
      en: No is the article's formula; yes is its Figure 7.
      nl: Nee is de formule van het artikel; ja is figuur 7.
      fr: Non correspond à la formule de l'article, oui à sa figure 7.
      de: Nein entspricht der Formel des Artikels, ja seinem Bild 7.
  n_years:
    symbol: n
    unit: "-"
    range: "> 0"
    label: {en: Number of years, nl: Aantal jaren, fr: Nombre d'années, de: Anzahl der Jahre}
  b_constant:
    symbol: b_0
    unit: "-"
    range: "> 0"
    label:
      en: Present-value factor at constant prices
      nl: Actualisatiefactor bij vaste prijzen
      fr: Facteur d'actualisation à prix constants
      de: Barwertfaktor bei festen Preisen
  b_rising:
    symbol: b_j
    unit: "-"
    range: ">= 0"
    label:
      en: Present-value factor with prices rising from the second year
      nl: Actualisatiefactor met prijsstijging vanaf het tweede jaar
      fr: Facteur d'actualisation avec hausse dès la deuxième année
      de: Barwertfaktor mit Preissteigerung ab dem zweiten Jahr
  first_year_factor:
    symbol: f_1
    unit: "-"
    range: "> 0"
    label:
      en: Price level of the first year
      nl: Prijspeil van het eerste jaar
      fr: Niveau des prix de la première année
      de: Preisniveau des ersten Jahres
  present_value_factor:
    symbol: b
    unit: "-"
    range: ">= 0"
    label: {en: Present-value factor, nl: Actualisatiefactor, fr: Facteur d'actualisation, de: Barwertfaktor}

equations:
  - id: economy.years
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: One payment at the end of each year
      nl: Eén betaling aan het eind van elk jaar
      fr: Un paiement à la fin de chaque année
      de: Eine Zahlung am Ende jedes Jahres
    formula: n_years = lifetime / 1[year]

  - id: economy.factor-constant
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Present-value factor at constant prices
      nl: Actualisatiefactor bij vaste prijzen
      fr: Facteur d'actualisation à prix constants
      de: Barwertfaktor bei festen Preisen
    cases:
      - when: interest_rate != 0
        formula: b_constant = ((1 + interest_rate)^n_years - 1) / (interest_rate * (1 + interest_rate)^n_years)
      - when: interest_rate == 0
        formula: b_constant = n_years

  - id: economy.factor-rising
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Present-value factor with a price rise
      nl: Actualisatiefactor met prijsstijging
      fr: Facteur d'actualisation avec hausse des prix
      de: Barwertfaktor mit Preissteigerung
    erratum: kaup-present-value
    cases:
      - when: price_rise != interest_rate
        formula:
          printed: b_rising = (1 - ((1 + price_rise) / (1 + interest_rate))^n_years) / (1 - price_rise)
          corrected: b_rising = (1 - ((1 + price_rise) / (1 + interest_rate))^n_years) / (interest_rate - price_rise)
      - when: price_rise == interest_rate
        formula:
          printed: b_rising = 0
          corrected: b_rising = n_years / (1 + interest_rate)

  - id: economy.first-year
    section: Bild 7
    label:
      en: When prices start to rise
      nl: Wanneer de prijzen beginnen te stijgen
      fr: Début de la hausse des prix
      de: Beginn der Preissteigerung
    cases:
      - when: prices_rise_in_first_year
        formula: first_year_factor = 1 + price_rise
      - when: not prices_rise_in_first_year
        formula: first_year_factor = 1

  - id: economy.factor
    section: Wirtschaftlichkeitskennzahlen
    label: {en: The factor that applies, nl: De factor die geldt, fr: Le facteur applicable, de: Der maßgebende Faktor}
    cases:
      - when: price_rise == 0
        formula: present_value_factor = b_constant
      - when: price_rise != 0
        formula: present_value_factor = b_rising * first_year_factor

errata:
  - code: kaup-present-value
    label:
      en: The factor with a price rise is printed over 1 − j, not i − j
      nl: De factor met prijsstijging staat gedrukt boven 1 − j in plaats van i − j
      fr: Le facteur avec hausse des prix est imprimé sur 1 − j au lieu de i − j
      de: Der Faktor mit Preissteigerung ist mit dem Nenner 1 − j statt i − j gedruckt
    default: corrected
    evidence:
      en: >-
        At 5 % interest, 3 % price rise and 15 years it gives 0.258 as printed and 12.530 corrected. Figure 7 uses
        12.530 × 1.03.
      nl: >-
        Bij 5 % rente, 3 % prijsstijging en 15 jaar geeft hij gedrukt 0,258 en verbeterd 12,530. Figuur 7 gebruikt
        12,530 × 1,03.
      fr: >-
        À 5 % d'intérêt, 3 % de hausse et 15 ans, il vaut 0,258 tel qu'imprimé et 12,530 corrigé. La figure 7 utilise
        12,530 × 1,03.
      de: >-
        Bei 5 % Zins, 3 % Preissteigerung und 15 Jahren ergibt er gedruckt 0,258 und korrigiert 12,530. Bild 7 verwendet
        12,530 × 1,03.

examples:
  - name: Constant prices
    given: {interest_rate: 0.05, lifetime: 15}
    expect: {present_value_factor: 10.3796580}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: No interest
    given: {interest_rate: 0, lifetime: 15}
    expect: {present_value_factor: 15}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: Rising prices
    given: {interest_rate: 0.05, lifetime: 15, price_rise: 0.03}
    expect: {present_value_factor: 12.5295517}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: Prices that rise in the first year
    given: {interest_rate: 0.05, lifetime: 15, price_rise: 0.03, prices_rise_in_first_year: yes}
    expect: {present_value_factor: 12.9054383}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: Prices that rise as fast as the interest
    given: {interest_rate: 0.04, lifetime: 12, price_rise: 0.04}
    expect: {present_value_factor: 11.5384615}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: Rising prices without interest
    given: {interest_rate: 0, lifetime: 12, price_rise: 0.02}
    expect: {present_value_factor: 13.4120897}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: Falling prices
    given: {interest_rate: 0.04, lifetime: 20, price_rise: -0.01}
    expect: {present_value_factor: 12.5343590}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: One float step between interest and price rise
    given: {interest_rate: 0.04, price_rise: 0.04000000000000001, lifetime: 12}
    expect: {present_value_factor: 11.5384615}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: As printed
    given: {interest_rate: 0.05, price_rise: 0.03, lifetime: 15}
    expect: {present_value_factor: 0.258341273}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed, with equal rates
    given: {interest_rate: 0.04, price_rise: 0.04, lifetime: 12}
    expect: {present_value_factor: 0}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
