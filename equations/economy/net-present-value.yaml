# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: net present value"
  nl: "Economie: netto contante waarde"
  fr: "Économie : valeur actuelle nette"
  de: "Wirtschaftlichkeit: Kapitalwert"
source: kaup

quantities:
  net_present_value:
    symbol: K
    unit: EUR
    label: {en: Net present value, nl: Netto contante waarde, fr: Valeur actuelle nette, de: Kapitalwert}
    details: [annual_saving, net_investment, present_value_factor, present_income, present_expense]
  present_income:
    symbol: K_{in}
    unit: EUR
    range: ">= 0"
    label:
      en: Present value of the income
      nl: Contante waarde van de opbrengsten
      fr: Valeur actuelle des recettes
      de: Barwert der Einnahmen
  present_expense:
    symbol: K_{out}
    unit: EUR
    label:
      en: Present value of the expense
      nl: Contante waarde van de uitgaven
      fr: Valeur actuelle des dépenses
      de: Barwert der Ausgaben

equations:
  - id: economy.net-present-value
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Discounted savings less the investment
      nl: Geactualiseerde besparingen min de investering
      fr: Économies actualisées moins l'investissement
      de: Abgezinste Einsparungen minus Investition
    formula: net_present_value = annual_saving * present_value_factor - net_investment

  - id: economy.present-totals
    section: Bild 7
    label:
      en: Income and expense over the service life
      nl: Opbrengsten en uitgaven over de gebruiksduur
      fr: Recettes et dépenses sur la durée d'utilisation
      de: Einnahmen und Ausgaben über die Nutzungsdauer
    formula:
      - present_income = E_WRG * present_value_factor
      - present_expense = (E_el + E_U) * present_value_factor + net_investment

examples:
  # The figure's total rests on its lines in whole euros. Unrounded, heating is 14,600.86 €, and the total 2 € lower.
  - name: Figure 7, income from its euro lines
    given: {saving_heating: 14601, saving_cooling: 545, interest_rate: 0.05, price_rise: 0.03, lifetime: 15,
      prices_rise_in_first_year: yes}
    expect: {present_income: 195466}
    tolerance: 0.5
    origin: Kaup 2009, Bild 7
  - name: Figure 7 from its printed energies and expenses
    given: {W_WRG_heating: 275794, W_WRG_cooling: 10900, price_heat: 0.045, eta_heat_generator: 0.85,
      price_electricity: 0.15, cop_chiller: 3, E_el: 2622, E_U: 1266, investment: 40000, avoided_investment: 29120,
      interest_rate: 0.05, price_rise: 0.03, lifetime: 15, prices_rise_in_first_year: yes}
    expect: {present_expense: 61001, net_present_value: 134464}
    tolerance: 0.1 %
    origin: Kaup 2009, Bild 7; upkeep is its 366 € of water and 900 € of maintenance
  - name: A known saving
    given: {annual_saving: 3100, investment: 21000, interest_rate: 0.04, lifetime: 12}
    expect: {net_present_value: 8093.72866}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
  - name: A loss
    given: {E_WRG: 2900, E_el: 1650, E_U: 350, investment: 21000, interest_rate: 0.04, price_rise: 0.02, lifetime: 12}
    expect: {net_present_value: -11646.3037, present_income: 30139.6880, present_expense: 41785.9917}
    origin: Cash flows discounted and summed year by year in exact arithmetic (model-written)
