# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Economics: the investment"
  nl: "Economie: de investering"
  fr: "Économie : l'investissement"
  de: "Wirtschaftlichkeit: die Investition"
source: kaup

quantities:
  investment:
    symbol: I_{WRG}
    unit: EUR
    range: ">= 0"
    label:
      en: Investment in the heat recovery
      nl: Investering in de warmteterugwinning
      fr: Investissement dans le récupérateur
      de: Investition in die Wärmerückgewinnung
  avoided_investment:
    symbol: I_{av}
    unit: EUR
    range: ">= 0"
    label:
      en: Investment avoided elsewhere
      nl: Elders vermeden investering
      fr: Investissement évité ailleurs
      de: Minderinvestition
    note:
      en: Give it, or give heating_plant_cost or cooling_plant_cost. Otherwise it is 0.
      nl: Geef ze op, of geef heating_plant_cost of cooling_plant_cost. Anders is ze 0.
      fr: Donnez-le, ou donnez heating_plant_cost ou cooling_plant_cost. Sinon, il vaut 0.
      de: Direkt angeben, oder heating_plant_cost oder cooling_plant_cost. Sonst ist sie 0.
  net_investment:
    symbol: I
    unit: EUR
    label: {en: Net investment, nl: Netto-investering, fr: Investissement net, de: Kapitaleinsatz}
  heating_plant_cost:
    symbol: c_H
    unit: EUR/kW
    range: ">= 0"
    label:
      en: Cost of heating capacity
      nl: Kosten van verwarmingsvermogen
      fr: Coût de la puissance de chauffage
      de: Kosten der Heizleistung
  cooling_plant_cost:
    symbol: c_K
    unit: EUR/kW
    range: ">= 0"
    label:
      en: Cost of cooling capacity
      nl: Kosten van koelvermogen
      fr: Coût de la puissance frigorifique
      de: Kosten der Kälteleistung
  Q_heating_peak:
    symbol: \dot{Q}_{H,max}
    unit: kW
    range: ">= 0"
    label:
      en: Heating capacity saved
      nl: Uitgespaard verwarmingsvermogen
      fr: Puissance de chauffage évitée
      de: Eingesparte Heizleistung
    ask: yes
  Q_cooling_peak:
    symbol: \dot{Q}_{K,max}
    unit: kW
    range: ">= 0"
    label:
      en: Cooling capacity saved
      nl: Uitgespaard koelvermogen
      fr: Puissance frigorifique évitée
      de: Eingesparte Kälteleistung
    ask: yes
  bin_occurs:
    symbol: \delta_{bin}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: 1 if the unit runs in the bin, else 0
      nl: 1 als de unit in de klasse draait, anders 0
      fr: 1 si l'unité fonctionne dans la classe, sinon 0
      de: 1, wenn das Gerät in der Klasse läuft, sonst 0
    list: bins

equations:
  - id: economy.bins-in-use
    source: own
    label:
      en: A bin without running hours sizes no plant
      nl: Een klasse zonder draaiuren bepaalt geen vermogen
      fr: Une classe sans heures de marche ne dimensionne rien
      de: Eine Klasse ohne Laufzeit bemisst keine Anlage
    cases:
      - when: hours_run > 0
        formula: bin_occurs = 1
      - when: hours_run == 0
        formula: bin_occurs = 0

  - id: economy.peak-power
    section: Bild 7
    label:
      en: Greatest recovered power in any bin
      nl: Grootste teruggewonnen vermogen in een klasse
      fr: Plus grande puissance récupérée d'une classe
      de: Größte zurückgewonnene Leistung einer Klasse
    formula:
      - Q_heating_peak = largest(Q_bin_heating * bin_occurs)
      - Q_cooling_peak = largest(Q_bin_cooling * bin_occurs)

  - id: economy.avoided-investment
    section: Bild 7
    label:
      en: Smaller heating and cooling plant
      nl: Kleinere warmte- en koudeopwekking
      fr: Production de chaud et de froid plus petite
      de: Kleinere Wärme- und Kälteerzeugung
    cases:
      - when: given(heating_plant_cost) and given(cooling_plant_cost)
        formula: avoided_investment = heating_plant_cost * Q_heating_peak + cooling_plant_cost * Q_cooling_peak
      - when: given(heating_plant_cost) and not given(cooling_plant_cost)
        formula: avoided_investment = heating_plant_cost * Q_heating_peak
      - when: not given(heating_plant_cost) and given(cooling_plant_cost)
        formula: avoided_investment = cooling_plant_cost * Q_cooling_peak
      - when: not given(heating_plant_cost) and not given(cooling_plant_cost)
        formula: avoided_investment = 0

  - id: economy.net-investment
    section: Wirtschaftlichkeitskennzahlen
    label:
      en: Investment less what it avoids
      nl: Investering min wat ze vermijdt
      fr: Investissement moins ce qu'il évite
      de: Investition abzüglich Minderinvestition
    formula: net_investment = investment - avoided_investment

examples:
  - name: Figure 7, both plants
    given: {heating_plant_cost: 249, Q_heating_peak: 74, cooling_plant_cost: 281, Q_cooling_peak: 38}
    expect: {avoided_investment: 29120}
    tolerance: 0.1 %
    origin: "Kaup 2009, Bild 7: 18,424 € + 10,696 €. Our copy has 261 €/kW for cooling, but 10,696 € over 38 kW is 281"
  - name: Heating plant only; the coldest bin has no hours
    given: {investment: 21000, heating_plant_cost: 249, Q_bin_heating: [31, 44, 0, 58], hours: [90, 0.001, 7, 0]}
    expect: {bin_occurs: [1, 1, 1, 0], net_investment: 10044}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Cooling plant only
    given: {investment: 21000, cooling_plant_cost: 281, Q_bin_cooling: [0, 9, 4, 13], hours: [90, 2, 7, 0]}
    expect: {net_investment: 18471}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Nothing avoided
    given: {investment: 21000}
    expect: {avoided_investment: 0, net_investment: 21000}
    origin: Separate calculation in exact arithmetic (model-written)
