# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "A year: power in each bin"
  nl: "Een jaar: vermogen per klasse"
  fr: "Une année : puissance par classe"
  de: "Ein Jahr: Leistung je Klasse"
source: kaup

quantities:
  Q_bin:
    symbol: \dot{Q}_{WRG,x,y}
    unit: kW
    range: ">= 0"
    label:
      en: Recovered power in the bin
      nl: Teruggewonnen vermogen in de klasse
      fr: Puissance récupérée dans la classe
      de: Zurückgewonnene Leistung in der Klasse
    list: bins
  Q_bin_potential:
    symbol: \dot{Q}_{p,x,y}
    unit: kW
    range: ">= 0"
    label:
      en: Recoverable power in the bin
      nl: Terugwinbaar vermogen in de klasse
      fr: Puissance récupérable dans la classe
      de: Rückgewinnbare Leistung in der Klasse
    list: bins
  Q_bin_heating:
    symbol: \dot{Q}_{WRG,H}
    unit: kW
    range: ">= 0"
    label:
      en: Recovered heating power
      nl: Teruggewonnen verwarmingsvermogen
      fr: Puissance de chauffage récupérée
      de: Zurückgewonnene Heizleistung
    list: bins
  Q_bin_cooling:
    symbol: \dot{Q}_{WRG,K}
    unit: kW
    range: ">= 0"
    label:
      en: Recovered cooling power
      nl: Teruggewonnen koelvermogen
      fr: Puissance de refroidissement récupérée
      de: Zurückgewonnene Kühlleistung
    list: bins
  Q_reheat:
    symbol: \dot{Q}_E
    unit: kW
    range: ">= 0"
    label:
      en: Power of the reheater
      nl: Vermogen van de naverwarmer
      fr: Puissance du post-chauffage
      de: Leistung des Nacherwärmers
    list: bins
  Q_recool:
    symbol: \dot{Q}_{E,K}
    unit: kW
    range: ">= 0"
    label:
      en: Power of the cooler
      nl: Vermogen van de nakoeler
      fr: Puissance du post-refroidissement
      de: Leistung des Nachkühlers
    list: bins

equations:
  - id: annual.power
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Recovered power, sensible heat only
      nl: Teruggewonnen vermogen, alleen voelbare warmte
      fr: Puissance récupérée, chaleur sensible seule
      de: Zurückgewonnene Leistung, nur fühlbare Wärme
    note:
      en: Taken as a magnitude, so that it serves for summer too.
      nl: Als absolute waarde, zodat het ook voor de zomer dient.
      fr: En valeur absolue, pour servir aussi en été.
      de: Als Betrag, damit sie auch für den Sommer gilt.
    when: not counts_moisture
    formula:
      - Q_bin = m_supply * c_p_air * abs(t_recovered - t_outdoor)
      - Q_bin_potential = m_supply * c_p_air * dt_available

  - id: annual.power-humid
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Recovered power with moisture
      nl: Teruggewonnen vermogen met vocht
      fr: Puissance récupérée avec l'humidité
      de: Zurückgewonnene Leistung mit Feuchte
    when: counts_moisture
    formula:
      - Q_bin = m_supply * abs(h_recovered - h_outdoor)
      - Q_bin_potential = m_supply * abs(h_ideal - h_outdoor)

  - id: annual.power-by-mode
    section: Bild 6
    label:
      en: Heating and cooling apart
      nl: Verwarming en koeling apart
      fr: Chauffage et refroidissement séparés
      de: Heizen und Kühlen getrennt
    lookup:
      by: [bin_mode]
      gives: [Q_bin_heating, Q_bin_cooling]
      rows:
        - [heating, Q_bin, 0]
        - [cooling, 0, Q_bin]
        - [idle, 0, 0]

  - id: annual.reheat
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Reheating to the set point
      nl: Naverwarming tot de instelwaarde
      fr: Post-chauffage jusqu'à la consigne
      de: Nacherwärmung auf den Sollwert
    cases:
      - when: bin_mode == "heating"
        formula: Q_reheat = m_supply * c_p_air * (t_supply_set - t_recovered)
      - when: bin_mode != "heating"
        formula: Q_reheat = 0

  - id: annual.recool
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Cooling to the set point
      nl: Nakoeling tot de instelwaarde
      fr: Post-refroidissement jusqu'à la consigne
      de: Nachkühlung auf den Sollwert
    cases:
      - when: bin_mode == "cooling"
        formula: Q_recool = m_supply * c_p_air * (t_recovered - t_supply_set_cooling)
      - when: bin_mode != "cooling"
        formula: Q_recool = 0

examples:
  - name: Figure 4, with and without frost protection at work
    given: {q_nom: 10000 m3/h, eta_t: 0.75, t_extract: 20, t_supply_set: 20, t_exhaust_min: -2,
      t_outdoor: [10, 5, 0, -5, -10, -18]}
    expect: {Q_bin: [25.2, 37.8, 50.5, 63.2, 73.9, 73.9]}
    tolerance: 0.3 %
    origin: Kaup 2009, Bild 4, column Q WRG
  - name: Figure 4, reheating
    given: {q_nom: 10000 m3/h, eta_t: 0.75, t_extract: 20, t_supply_set: 20, t_exhaust_min: -2,
      t_outdoor: [0, -5, -10, -18]}
    expect: {Q_reheat: [17.0, 21.0, 26.9, 53.6]}
    tolerance: 1 %
    origin: Kaup 2009, Bild 4, column Q zus
