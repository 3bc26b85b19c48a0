# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: the worth of the recovered energy"
  nl: "Economie: de waarde van de teruggewonnen energie"
  fr: "Économie : valeur de l'énergie récupérée"
  de: "Wirtschaftlichkeit: Wert der zurückgewonnenen Energie"
source: kaup

quantities:
  price_heat:
    symbol: p_H
    unit: EUR/kWh
    range: ">= 0 and <= 3"
    label:
      en: Price of the energy bought for heating
      nl: Prijs van de energie voor verwarming
      fr: Prix de l'énergie achetée pour le chauffage
      de: Preis der Energie zum Heizen
  price_electricity:
    symbol: p_{el}
    unit: EUR/kWh
    range: ">= 0 and <= 3"
    label: {en: Price of electricity, nl: Elektriciteitsprijs, fr: Prix de l'électricité, de: Strompreis}
  eta_heat_generator:
    symbol: \eta_H
    unit: "-"
    range: "> 0 and <= 10"
    label:
      en: Efficiency of the heat generator
      nl: Rendement van de warmteopwekker
      fr: Rendement du générateur de chaleur
      de: Wirkungsgrad des Wärmeerzeugers
    note:
      en: Figure 7 uses 0.85. Give 1 for bought heat, and the seasonal COP for a heat pump.
      nl: Figuur 7 gebruikt 0,85. Geef 1 voor aangekochte warmte en de seizoens-COP voor een warmtepomp.
      fr: La figure 7 utilise 0,85. Donnez 1 pour de la chaleur achetée, le COP saisonnier pour une pompe à chaleur.
      de: Bild 7 verwendet 0,85. Für bezogene Wärme 1 angeben, für eine Wärmepumpe die Jahresarbeitszahl.
  cop_chiller:
    symbol: \epsilon_K
    unit: "-"
    range: "> 0 and <= 30"
    label:
      en: Seasonal COP of the chiller
      nl: Seizoens-COP van de koelmachine
      fr: COP saisonnier du groupe de froid
      de: Arbeitszahl der Kältemaschine
    note: {en: Figure 7 uses 3., nl: Figuur 7 gebruikt 3., fr: La figure 7 utilise 3., de: Bild 7 verwendet 3.}
  saving_heating:
    symbol: E_H
    unit: EUR
    range: ">= 0"
    label:
      en: Heating cost saved a year
      nl: Bespaarde verwarmingskosten per jaar
      fr: Coût de chauffage évité par an
      de: Eingesparte Heizkosten pro Jahr
  saving_cooling:
    symbol: E_C
    unit: EUR
    range: ">= 0"
    label:
      en: Cooling cost saved a year
      nl: Bespaarde koelkosten per jaar
      fr: Coût de refroidissement évité par an
      de: Eingesparte Kühlkosten pro Jahr
  E_WRG:
    symbol: E_{WRG}
    unit: EUR
    range: ">= 0"
    label:
      en: Energy cost saved a year
      nl: Bespaarde energiekosten per jaar
      fr: Coût d'énergie évité par an
      de: Energetischer Nutzen pro Jahr

equations:
  - id: economy.heating
    section: Bild 7
    label:
      en: Heat that need not be generated
      nl: Warmte die niet opgewekt hoeft te worden
      fr: Chaleur qu'il ne faut plus produire
      de: Wärme, die nicht erzeugt werden muss
    formula: saving_heating = W_WRG_heating / eta_heat_generator * price_heat

  - id: economy.cooling
    section: Bild 7
    label:
      en: Cooling that need not be generated
      nl: Koude die niet opgewekt hoeft te worden
      fr: Froid qu'il ne faut plus produire
      de: Kälte, die nicht erzeugt werden muss
    cases:
      - when: W_WRG_cooling > 0
        formula: saving_cooling = W_WRG_cooling / cop_chiller * price_electricity
      - when: W_WRG_cooling == 0
        formula: saving_cooling = 0

  - id: economy.benefit
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Winter and summer together
      nl: Winter en zomer samen
      fr: Hiver et été ensemble
      de: Winter und Sommer zusammen
    formula: E_WRG = saving_heating + saving_cooling

examples:
  - name: Figure 7, the first year's yield
    given: {W_WRG_heating: 275794, W_WRG_cooling: 10900, price_heat: 0.045, eta_heat_generator: 0.85,
      price_electricity: 0.15, cop_chiller: 3}
    expect: {saving_heating: 14601, saving_cooling: 545}
    tolerance: 0.5
    origin: Kaup 2009, Bild 7
  - name: Without cooling no chiller is asked for
    given: {W_WRG_heating: 84300, W_WRG_cooling: 0, price_heat: 0.09, eta_heat_generator: 0.92}
    expect: {E_WRG: 8246.73913}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Very little cooling
    given: {W_WRG_cooling: 0.004, cop_chiller: 3.2, price_electricity: 0.27}
    expect: {saving_cooling: 0.000337500000}
    origin: Separate calculation in exact arithmetic (model-written)
