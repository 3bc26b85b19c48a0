# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: the annual saving"
  nl: "Economie: de jaarlijkse besparing"
  fr: "Économie : le gain annuel"
  de: "Wirtschaftlichkeit: die jährliche Einsparung"
source: kaup

quantities:
  annual_saving:
    symbol: E
    unit: EUR
    label: {en: Saving a year, nl: Besparing per jaar, fr: Économie par an, de: Einsparung pro Jahr}
    ask: yes
    note:
      en: At today's prices, after running costs and before the cost of capital.
      nl: Tegen de prijzen van vandaag, na werkingskosten en vóór kapitaalkosten.
      fr: Aux prix actuels, après frais d'exploitation et avant coût du capital.
      de: Zu heutigen Preisen, nach Betriebskosten und vor Kapitalkosten.
  E_el:
    symbol: E_{el}
    unit: EUR
    range: ">= 0"
    label:
      en: Cost of electricity a year
      nl: Elektriciteitskosten per jaar
      fr: Coût de l'électricité par an
      de: Stromkosten pro Jahr
  E_U:
    symbol: E_U
    unit: EUR
    range: ">= 0"
    label:
      en: Cost of upkeep a year
      nl: Instandhoudingskosten per jaar
      fr: Coût d'entretien et d'eau par an
      de: Unterhaltungskosten pro Jahr
  E_K:
    symbol: E_K
    unit: EUR
    label:
      en: Cost of capital a year
      nl: Kapitaalkosten per jaar
      fr: Coût du capital par an
      de: Kapitalkosten pro Jahr
  maintenance_cost:
    symbol: E_M
    unit: EUR
    range: ">= 0"
    label:
      en: Cost of maintenance a year
      nl: Onderhoudskosten per jaar
      fr: Coût de maintenance par an
      de: Wartungskosten pro Jahr
    default: 0
    assumption: yes
  water_use:
    symbol: V_W
    unit: m3
    range: ">= 0"
    label: {en: Water used a year, nl: Waterverbruik per jaar, fr: Eau consommée par an, de: Wasserverbrauch pro Jahr}
    default: 0
    assumption: yes
  price_water:
    symbol: p_W
    unit: EUR/m3
    range: ">= 0"
    label: {en: Price of water, nl: Waterprijs, fr: Prix de l'eau, de: Wasserpreis}

equations:
  - id: economy.electricity
    section: Bild 7
    label:
      en: Cost of the auxiliary energy
      nl: Kosten van de hulpenergie
      fr: Coût de l'énergie auxiliaire
      de: Kosten der Hilfsenergie
    formula: E_el = W_el * price_electricity

  - id: economy.upkeep
    section: Bild 7
    label: {en: Maintenance and water, nl: Onderhoud en water, fr: Maintenance et eau, de: Wartung und Wasser}
    when: given(maintenance_cost) or water_cost == 0
    formula: E_U = maintenance_cost + water_cost

  # The water alone says nothing against a given E_U, whose rest may be maintenance.
  - id: economy.upkeep-water
    section: Bild 7
    fallback: yes
    label:
      en: Water, for want of a cost of maintenance
      nl: Water, bij gebrek aan onderhoudskosten
      fr: Eau, faute de coût de maintenance
      de: Wasser, mangels Wartungskosten
    when: not given(maintenance_cost) and water_cost > 0
    formula: E_U = water_cost

  - id: economy.capital-cost
    source: own
    section: Kaup 2009, Bild 7
    label:
      en: Annuity of the net investment
      nl: Annuïteit van de netto-investering
      fr: Annuité de l'investissement net
      de: Annuität der Nettoinvestition
    note:
      en: "Our reading: it gives 1,048 € where Figure 7 prints 1,045 €. Only the printed annual saving uses it."
      nl: "Onze lezing: ze geeft 1.048 € waar figuur 7 1.045 € drukt. Alleen de gedrukte besparing gebruikt ze."
      fr: "Notre lecture : elle donne 1 048 € là où la figure 7 imprime 1 045 €. Seule l'économie imprimée l'utilise."
      de: "Unsere Lesart: Sie ergibt 1.048 €, wo Bild 7 1.045 € druckt. Nur die gedruckte Einsparung verwendet sie."
    formula: E_K = net_investment / b_constant

  - id: economy.saving
    section: Wirtschaftlichkeitskennzahlen
    label: {en: Benefit less expense, nl: Baten min kosten, fr: Gain moins dépenses, de: Nutzen minus Aufwand}
    erratum: kaup-capital-twice
    formula:
      printed: annual_saving = E_WRG - E_el - E_U - E_K
      corrected: annual_saving = E_WRG - E_el - E_U

errata:
  - code: kaup-capital-twice
    label:
      en: The investment is counted twice
      nl: De investering wordt tweemaal geteld
      fr: L'investissement est compté deux fois
      de: Die Investition wird doppelt gezählt
    default: corrected
    evidence:
      en: >-
        The annual saving takes off the cost of capital, and the net present value then takes off the investment. Figure
        7 prints 134,464 €; its lines give about 134,400 € without the cost of capital and 120,900 € with it.
      nl: >-
        De besparing trekt de kapitaalkosten af en de netto contante waarde daarna de investering. Figuur 7 drukt
        134.464 €; haar regels geven ongeveer 134.400 € zonder kapitaalkosten en 120.900 € met.
      fr: >-
        L'économie annuelle déduit le coût du capital, puis la valeur actuelle nette déduit l'investissement. La figure
        7 imprime 134 464 € ; ses lignes donnent environ 134 400 € sans coût du capital et 120 900 € avec.
      de: >-
        Die Einsparung zieht die Kapitalkosten ab, der Kapitalwert danach die Investition. Bild 7 druckt 134.464 €;
        seine Zeilen ergeben etwa 134.400 € ohne Kapitalkosten und 120.900 € mit ihnen.

examples:
  - name: From energies and prices
    given: {W_WRG_heating: 84300, W_WRG_cooling: 2100, W_el: 6100, price_heat: 0.09, eta_heat_generator: 0.92,
      price_electricity: 0.27, cop_chiller: 3.4, water_use: 12, price_water: 4.5, maintenance_cost: 350}
    expect: {annual_saving: 6362.50384}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed
    given: {E_WRG: 8400, E_el: 1650, maintenance_cost: 350, investment: 21000, interest_rate: 0.04, lifetime: 12}
    expect: {annual_saving: 4162.40437}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Very little water
    given: {water_use: 0.004, price_water: 4.5}
    expect: {E_U: 0.01800000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Figure 7, the first year's expense
    given: {hours: [8751], q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, price_electricity: 0.15, investment: 40000,
      avoided_investment: 29120, interest_rate: 0.05, lifetime: 15}
    expect: {E_el: 2622, E_K: 1045}
    tolerance: 0.4 %
    origin: Kaup 2009, Bild 7
  - name: Figure 7, maintenance and water
    given: {maintenance_cost: 900, water_cost: 366}
    expect: {E_U: 1266}
    origin: Kaup 2009, Bild 7, the sum of its two lines
  - name: Neither maintenance nor water
    given: {}
    expect: {E_U: 0}
    origin: Our assumption
  - name: Water alone, at next to no cost
    given: {water_cost: 0.0001}
    expect: {E_U: 0.00010000}
    origin: Separate calculation in exact arithmetic (model-written)
