# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: "A year: energies", nl: "Een jaar: energieën", fr: "Une année : énergies", de: "Ein Jahr: Energien"}
source: kaup

quantities:
  W_WRG:
    symbol: W_{WRG}
    unit: kWh
    range: ">= 0"
    label:
      en: Energy recovered in a year
      nl: In een jaar teruggewonnen energie
      fr: Énergie récupérée en un an
      de: In einem Jahr zurückgewonnene Energie
    details:
      [W_WRG_heating, W_WRG_cooling, W_E, W_E_cooling, W_el, cop_annual, phi_annual, eta_annual, eta_annual_primary,
       coverage_annual]
  W_WRG_heating:
    symbol: W_{WRG,H}
    unit: kWh
    range: ">= 0"
    label:
      en: Heat recovered in a year
      nl: In een jaar teruggewonnen warmte
      fr: Chaleur récupérée en un an
      de: In einem Jahr zurückgewonnene Wärme
    ask: yes
  W_WRG_cooling:
    symbol: W_{WRG,K}
    unit: kWh
    range: ">= 0"
    label:
      en: Cooling recovered in a year
      nl: In een jaar teruggewonnen koude
      fr: Froid récupéré en un an
      de: In einem Jahr zurückgewonnene Kälte
    ask: yes
  W_E:
    symbol: W_E
    unit: kWh
    range: ">= 0"
    label:
      en: Reheating in a year
      nl: Naverwarming in een jaar
      fr: Post-chauffage en un an
      de: Nacherwärmung in einem Jahr
  W_E_cooling:
    symbol: W_{E,K}
    unit: kWh
    range: ">= 0"
    label:
      en: Further cooling in a year
      nl: Nakoeling in een jaar
      fr: Post-refroidissement en un an
      de: Nachkühlung in einem Jahr
  W_el:
    symbol: W_{el}
    unit: kWh
    range: ">= 0"
    label:
      en: Electricity for the heat recovery in a year
      nl: Elektriciteit voor de warmteterugwinning in een jaar
      fr: Électricité du récupérateur en un an
      de: Strom für die Wärmerückgewinnung in einem Jahr
    ask: yes
  W_potential:
    symbol: W_p
    unit: kWh
    range: ">= 0"
    label:
      en: Energy recoverable in a year
      nl: In een jaar terugwinbare energie
      fr: Énergie récupérable en un an
      de: In einem Jahr rückgewinnbare Energie

equations:
  - id: annual.recovered
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Recovered power times hours, over all bins
      nl: Teruggewonnen vermogen maal uren, over alle klassen
      fr: Puissance récupérée fois heures, sur toutes les classes
      de: Zurückgewonnene Leistung mal Stunden, über alle Klassen
    formula:
      - W_WRG_heating = sum(Q_bin_heating * hours_run)
      - W_WRG_cooling = sum(Q_bin_cooling * hours_run)

  - id: annual.recovered-total
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Winter and summer together
      nl: Winter en zomer samen
      fr: Hiver et été ensemble
      de: Winter und Sommer zusammen
    formula: W_WRG = W_WRG_heating + W_WRG_cooling

  - id: annual.remaining
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Remaining power times hours, over all bins
      nl: Resterend vermogen maal uren, over alle klassen
      fr: Puissance restante fois heures, sur toutes les classes
      de: Verbleibende Leistung mal Stunden, über alle Klassen
    formula:
      - W_E = sum(Q_reheat * hours_run)
      - W_E_cooling = sum(Q_recool * hours_run)

  - id: annual.electricity
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Electric power times hours, over all bins
      nl: Elektrisch vermogen maal uren, over alle klassen
      fr: Puissance électrique fois heures, sur toutes les classes
      de: Elektrische Leistung mal Stunden, über alle Klassen
    formula: W_el = sum(P_el * hours_run)

  - id: annual.potential
    section: Jahresenergiebetrachtung
    label:
      en: Recoverable power times hours, over all bins
      nl: Terugwinbaar vermogen maal uren, over alle klassen
      fr: Puissance récupérable fois heures, sur toutes les classes
      de: Rückgewinnbare Leistung mal Stunden, über alle Klassen
    note:
      en: "Our reading: only bins in which the extract air can help count."
      nl: "Onze lezing: alleen klassen waarin de afvoerlucht kan helpen tellen mee."
      fr: "Notre lecture : seules comptent les classes où l'air extrait peut aider."
      de: "Unsere Lesart: Es zählen nur Klassen, in denen die Abluft helfen kann."
    formula: W_potential = sum(Q_bin_potential * hours_run)

examples:
  - name: Figure 6, heating in Munich
    given: {q_nom: 10000 m3/h, eta_t: 0.75, t_extract: 20, t_supply_set: 20, t_exhaust_min: -2,
      t_outdoor: [31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6,
      5, 4, 3, 2, 1, 0, 0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16, -17],
      hours_day: [3.9, 7.7, 13.8, 17.2, 26.2, 37.5, 55.9, 98.5, 78.9, 92.0, 101.9, 120.6, 133.5, 147.2, 147.6, 109.1,
      179.2, 187.3, 176.1, 164.7, 151.8, 156.7, 136.4, 138.5, 133.7, 137.4, 150.4, 149.3, 143.1, 142.7, 148.9, 150.4,
      119.7, 130.8, 100.3, 77.3, 66.5, 51.6, 36.6, 32.4, 23.8, 15.5, 13.0, 12.7, 10.6, 8.3, 6.4, 4.2, 3.9, 2.6],
      hours_night: [0.2, 0.0, 0.1, 0.3, 0.8, 2.2, 3.1, 5.8, 7.3, 13.2, 18.8, 27.5, 41.6, 63.1, 88.5, 125.4, 158.1,
      185.6, 200.6, 214.9, 207.9, 215.7, 207.3, 183.8, 183.6, 178.0, 177.8, 181.8, 175.6, 179.9, 203.0, 199.0, 154.1,
      157.3, 133.2, 95.8, 78.6, 62.5, 50.6, 42.7, 29.9, 25.0, 21.9, 17.0, 15.6, 12.8, 8.8, 8.4, 6.7, 4.3]}
    expect: {W_WRG_heating: 275794}
    tolerance: 1 %
    origin: Kaup 2009, Bild 6. Some cells are misread in our copy, so its rows miss its totals by up to 1 %
  - name: Frost, set points and a dead band
    given: {q_nom: 1.7, eta_t: 0.76, t_outdoor: [-14, -2, 11, 18.5, 19, 22, 23.5, 25, 33],
      hours: [40, 900, 2700, 400, 310, 520, 260, 180, 30], t_extract: 21, t_supply_set: 19, t_extract_cooling: 24,
      t_supply_set_cooling: 23, t_exhaust_min: -1.5, P_el: 1.35}
    expect: {W_WRG_heating: 76960.0608, W_WRG_cooling: 704.656800, W_E: 9617.94720, W_E_cooling: 923.059200,
      W_potential: 104153.220, W_WRG: 77664.7176, W_el: 7209}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Temperatures by bin
    given: {q_nom: 0.9, eta_t: 0.81, t_outdoor: [-9, 14, 17, 27, 31], hours: [70, 1900, 800, 210, 45],
      t_extract: [22, 13, 17, 20, 21], t_supply_set: [20, 20, 20, 24, 17]}
    expect: {W_WRG_heating: 1917.29916, W_WRG_cooling: 1084.80060, W_E: 15350.0648, W_E_cooling: 289.607400,
      W_potential: 4461.37200, W_WRG: 3002.09976}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A wheel that recovers moisture
    given: {q_nom: 1.7, eta_t: 0.76, psi_annual: 0.62, t_outdoor: [-6, 12, 18, 21, 23.5, 29, 33],
      hours: [300, 1700, 600, 500, 260, 140, 30], x_outdoor: [1.9, 8.4, 6.2, 9.5, 12.5, 8.8, 15.3],
      x_extract: [5.5, 7.6, 8.1, 9.9, 10, 10.2, 11], t_extract: 21, t_supply_set: 19, t_extract_cooling: 24,
      t_supply_set_cooling: 23}
    expect: {W_WRG_heating: 43364.7072, W_WRG_cooling: 1964.60358, W_E: 3329.60640, W_E_cooling: 1097.78112,
      W_potential: 66721.4481, W_WRG: 45329.3108}
    origin: Separate calculation in exact arithmetic (model-written)
