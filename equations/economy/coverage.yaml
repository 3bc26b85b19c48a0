# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: "Economics: the share of the cost that is covered, and CO₂"
  nl: "Economie: het gedekte deel van de kosten, en CO₂"
  fr: "Économie : part du coût couverte, et CO₂"
  de: "Wirtschaftlichkeit: monetärer Deckungsgrad und CO₂"
source: kaup

quantities:
  coverage_monetary:
    symbol: D_m
    unit: "-"
    range: "<= 1"
    details: [cost_without_recovery, water_cost]
    label:
      en: Share of the energy cost that recovery covers
      nl: Deel van de energiekosten dat de terugwinning dekt
      fr: Part du coût de l'énergie couverte par la récupération
      de: Monetärer Deckungsgrad
  cost_without_recovery:
    symbol: E_0
    unit: EUR
    range: ">= 0"
    label:
      en: Cost of heating and cooling the air for a year without recovery
      nl: Kosten om de lucht een jaar zonder terugwinning te verwarmen en te koelen
      fr: Coût annuel du chauffage et du refroidissement de l'air sans récupération
      de: Jährliche Kosten zum Heizen und Kühlen der Luft ohne Rückgewinnung
  water_cost:
    symbol: E_W
    unit: EUR
    range: ">= 0"
    label: {en: Cost of water a year, nl: Waterkosten per jaar, fr: Coût de l'eau par an, de: Wasserkosten pro Jahr}
  co2_factor:
    symbol: f_{CO2}
    unit: kg/kWh
    range: ">= 0 and <= 2"
    label:
      en: CO₂ per kWh bought for heating
      nl: CO₂ per kWh aangekocht voor verwarming
      fr: CO₂ par kWh acheté pour le chauffage
      de: CO₂ je kWh, die zum Heizen bezogen wird
    note:
      en: Figure 7 does not print it. Its result fits 0.280 for heating oil.
      nl: Figuur 7 drukt hem niet af. Haar resultaat past bij 0,280 voor stookolie.
      fr: La figure 7 ne l'imprime pas. Son résultat correspond à 0,280 pour le mazout.
      de: Bild 7 druckt ihn nicht. Sein Ergebnis passt zu 0,280 für Heizöl.
  co2_price:
    symbol: p_{CO2}
    unit: EUR/t
    range: ">= 0"
    label: {en: Price of CO₂, nl: Prijs van CO₂, fr: Prix du CO₂, de: CO₂-Preis}
    note:
      en: Figure 7 does not print it. Its result fits 25.
      nl: Figuur 7 drukt hem niet af. Haar resultaat past bij 25.
      fr: La figure 7 ne l'imprime pas. Son résultat correspond à 25.
      de: Bild 7 druckt ihn nicht. Sein Ergebnis passt zu 25.
  co2_saved:
    symbol: m_{CO2}
    unit: t
    range: ">= 0"
    label:
      en: CO₂ saved in heat generation a year
      nl: Bespaarde CO₂ bij de warmteopwekking per jaar
      fr: CO₂ évité par an à la production de chaleur
      de: CO₂-Einsparung der Wärmeerzeugung pro Jahr
    note:
      en: The electricity of the fans is not set against it.
      nl: De elektriciteit van de ventilatoren wordt er niet van afgetrokken.
      fr: L'électricité des ventilateurs n'en est pas déduite.
      de: Der Strom der Ventilatoren wird nicht gegengerechnet.
  co2_value:
    symbol: E_{CO2}
    unit: EUR
    range: ">= 0"
    details: [co2_saved]
    label:
      en: Value of the CO₂ saved a year
      nl: Waarde van de bespaarde CO₂ per jaar
      fr: Valeur du CO₂ évité par an
      de: Wert der CO₂-Einsparung pro Jahr

equations:
  - id: economy.cost-without-recovery
    section: Kaup 2009, Bild 7
    source: own
    cases:
      - when: W_E_cooling > 0
        formula: >-
          cost_without_recovery = E_WRG + W_E / eta_heat_generator * price_heat
          + W_E_cooling / cop_chiller * price_electricity
      - when: W_E_cooling == 0
        formula: cost_without_recovery = E_WRG + W_E / eta_heat_generator * price_heat

  - id: economy.water
    section: Bild 7
    cases:
      - when: water_use > 0
        formula: water_cost = water_use * price_water
      - when: water_use == 0
        formula: water_cost = 0

  - id: economy.coverage
    source: own
    section: Kaup 2009, Bild 7
    note:
      en: >-
        The article prints the figure and no formula. Ours takes off electricity and water, but not maintenance or
        capital.
      nl: >-
        Het artikel drukt het cijfer en geen formule. De onze trekt elektriciteit en water af, maar geen onderhoud of
        kapitaal.
      fr: >-
        L'article imprime le chiffre sans formule. La nôtre déduit l'électricité et l'eau, mais ni l'entretien ni le
        capital.
      de: Der Artikel druckt die Zahl ohne Formel. Unsere zieht Strom und Wasser ab, nicht aber Wartung und Kapital.
    when: cost_without_recovery > 0
    formula: coverage_monetary = (E_WRG - E_el - water_cost) / cost_without_recovery

  - id: economy.no-cost
    source: own
    when: cost_without_recovery == 0
    gives: [coverage_monetary]
    no_value:
      en: Without recovery, the air would cost nothing either.
      nl: Ook zonder terugwinning zou de lucht niets kosten.
      fr: Sans récupération, l'air ne coûterait rien non plus.
      de: Auch ohne Rückgewinnung würde die Luft nichts kosten.

  - id: economy.co2
    source: own
    section: Kaup 2009, Bild 7
    formula:
      - co2_saved = W_WRG_heating / eta_heat_generator * co2_factor / 1000[kg/t]
      - co2_value = co2_saved * co2_price

examples:
  - name: Figure 7, the share covered
    given: {W_WRG_heating: 275794, W_WRG_cooling: 10900, W_E: 95695, W_E_cooling: 1315, price_heat: 0.045,
      eta_heat_generator: 0.85, price_electricity: 0.15, cop_chiller: 3, E_el: 2622, water_use: 77.3, price_water: 5}
    expect: {coverage_monetary: 0.599}
    origin: Kaup 2009, Bild 7, with the totals of Bild 6
  - name: Figure 7, CO₂
    given: {W_WRG_heating: 275794, eta_heat_generator: 0.85, co2_factor: 0.280}
    expect: {co2_saved: 91}
    tolerance: 0.5
    origin: Kaup 2009, Bild 7, which prints whole numbers with one decimal
  - name: Figure 7, its value
    given: {co2_saved: 91, co2_price: 25}
    expect: {co2_value: 2275}
    origin: Kaup 2009, Bild 7
  - name: Without cooling or water
    given: {E_WRG: 8400, E_el: 1650, W_E: 21500, W_E_cooling: 0, W_WRG_heating: 84300, eta_heat_generator: 0.92,
      price_heat: 0.09, co2_factor: 0.202}
    expect: {coverage_monetary: 0.642657560, co2_saved: 18.5093478}
    origin: Separate calculation (model-written)
  - name: Very small amounts
    given: {E_WRG: 0.002, E_el: 0, W_E: 0.01, W_E_cooling: 0.004, eta_heat_generator: 0.92, price_heat: 0.09,
      cop_chiller: 3.2, price_electricity: 0.27, water_use: 0.0001, price_water: 4.5}
    expect: {coverage_monetary: 0.467464350}
    origin: Separate calculation (model-written)
  - name: No cost
    given: {cost_without_recovery: 0}
    expect: {coverage_monetary: none}
    origin: A share of nothing has no value
