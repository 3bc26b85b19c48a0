# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Ecodesign verdict, nl: Ecodesignoordeel, fr: Verdict d'écoconception, de: Ökodesign-Befund}
source: eu1253

quantities:
  ecodesign_compliant:
    type: yes/no
    label:
      en: Meets the numeric limits of EU 1253/2014
      nl: Voldoet aan de getalsgrenzen van EU 1253/2014
      fr: Respecte les limites chiffrées du règlement UE 1253/2014
      de: Hält die Grenzwerte der EU 1253/2014 ein
    note:
      en: Only those of Annex III, with its duties as requirements. ecodesign_verdict covers all, for any unit.
      nl: Alleen die van bijlage III, met de plichten als eisen. ecodesign_verdict omvat alles, voor elke unit.
      fr: Celles de l'annexe III seules, ses obligations étant des exigences. ecodesign_verdict couvre tout.
      de: Nur die aus Anhang III, mit den Pflichten als Anforderungen. ecodesign_verdict umfasst alles.
    details:
      - eta_t_min
      - eta_t_margin
      - eta_vu_min
      - eta_vu_margin
      - SFP_int
      - SFP_int_limit
      - SFP_int_margin
      - efficiency_bonus
      - filter_correction
  eta_t_margin:
    symbol: \Delta \eta_t
    unit: "-"
    label:
      en: Margin above the least thermal efficiency
      nl: Marge boven het minimale thermische rendement
      fr: Marge au-dessus du rendement thermique minimal
      de: Reserve über der Mindestrückwärmzahl
  eta_vu_margin:
    symbol: \Delta \eta_{vu}
    unit: "-"
    label:
      en: Margin above the least fan efficiency
      nl: Marge boven het minimale ventilatorrendement
      fr: Marge au-dessus du rendement minimal du ventilateur
      de: Reserve über dem Mindestwirkungsgrad des Ventilators
  SFP_int_margin:
    symbol: \Delta SFP_{int}
    unit: W/(m3/s)
    label:
      en: Margin below the limit on fan power
      nl: Marge onder de grens voor het ventilatorvermogen
      fr: Marge sous la limite de puissance des ventilateurs
      de: Reserve unter dem Grenzwert der Ventilatorleistung
  speed_control:
    type: yes/no
    ask: yes
    label:
      en: The fans have a multi-speed or variable-speed drive
      nl: De ventilatoren hebben meerdere standen of een toerenregeling
      fr: Les ventilateurs sont à plusieurs vitesses ou à vitesse variable
      de: Die Ventilatoren sind mehrstufig oder drehzahlgeregelt
  thermal_bypass:
    type: yes/no
    label:
      en: The unit has heat recovery with a thermal bypass
      nl: De unit heeft warmteterugwinning met een thermische bypass
      fr: L'unité a un récupérateur avec bipasse thermique
      de: Das Gerät hat eine Wärmerückgewinnung mit thermischer Umgehung
  filter_warning:
    type: yes/no
    label:
      en: The unit warns when a filter needs changing
      nl: De unit meldt wanneer een filter vervangen moet worden
      fr: L'unité signale quand un filtre doit être changé
      de: Das Gerät meldet einen fälligen Filterwechsel

equations:
  - id: eu1253.verdict
    section: III
    from: 2016-01-01
    label:
      en: Each limit must be met; none makes up for another
      nl: Elke grens moet gehaald worden; de ene compenseert de andere niet
      fr: Chaque limite doit être respectée ; aucune n'en compense une autre
      de: Jeder Grenzwert ist einzuhalten; keiner gleicht einen anderen aus
    when: ecodesign_scope == "non_residential"
    cases:
      - when: unit_type == "bvu"
        formula: ecodesign_compliant = eta_t >= eta_t_min and SFP_int <= SFP_int_limit
      - when: unit_type == "uvu" and filters != "none"
        formula: ecodesign_compliant = SFP_int <= SFP_int_limit and eta_vu >= eta_vu_min
      - when: unit_type == "uvu" and filters == "none"
        formula: ecodesign_compliant = eta_vu >= eta_vu_min

  - id: eu1253.thermal-margin
    from: 2016-01-01
    label: {en: Thermal margin, nl: Thermische marge, fr: Marge thermique, de: Thermische Reserve}
    when: ecodesign_scope == "non_residential" and unit_type == "bvu"
    formula: eta_t_margin = eta_t - eta_t_min

  - id: eu1253.fan-margin
    from: 2016-01-01
    label: {en: Fan margin, nl: Ventilatormarge, fr: Marge du ventilateur, de: Reserve des Ventilators}
    when: ecodesign_scope == "non_residential" and unit_type == "uvu"
    formula: eta_vu_margin = eta_vu - eta_vu_min

  - id: eu1253.no-thermal-margin
    from: 2016-01-01
    label: {en: No thermal limit, nl: Geen thermische grens, fr: Pas de limite thermique, de: Keine thermische Grenze}
    when: ecodesign_scope != "non_residential" or unit_type == "uvu"
    gives: [eta_t_margin]
    no_value:
      en: The least thermal efficiency binds only non-residential bidirectional units.
      nl: Het minimale thermische rendement geldt alleen voor niet-residentiële tweerichtingsunits.
      fr: Le rendement thermique minimal ne lie que les unités double flux non résidentielles.
      de: Die Mindestrückwärmzahl gilt nur für Zwei-Richtung-Nichtwohnraumgeräte.

  - id: eu1253.no-fan-margin
    from: 2016-01-01
    label: {en: No fan limit, nl: Geen ventilatorgrens, fr: Pas de limite de ventilateur, de: Kein Ventilatorgrenzwert}
    when: ecodesign_scope != "non_residential" or unit_type == "bvu"
    gives: [eta_vu_margin]
    no_value:
      en: The least fan efficiency binds only non-residential unidirectional units.
      nl: Het minimale ventilatorrendement geldt alleen voor niet-residentiële eenrichtingsunits.
      fr: Le rendement minimal du ventilateur ne lie que les unités simple flux non résidentielles.
      de: Der Mindestwirkungsgrad des Ventilators gilt nur für Ein-Richtung-Nichtwohnraumgeräte.

  - id: eu1253.fan-power-margin
    from: 2016-01-01
    label: {en: Fan power margin, nl: Vermogensmarge, fr: Marge de puissance, de: Leistungsreserve}
    formula: SFP_int_margin = SFP_int_limit - SFP_int

requirements:
  - id: eu1253.speed-control
    section: III
    from: 2016-01-01
    concerns: [ecodesign_compliant]
    when: ecodesign_scope == "non_residential" and not dual_use
    holds: speed_control
    label:
      en: Multi-speed or variable-speed drive
      nl: Aandrijving met meerdere standen of toerenregeling
      fr: Entraînement à plusieurs vitesses ou à vitesse variable
      de: Mehrstufiger oder drehzahlgeregelter Antrieb

  - id: eu1253.thermal-bypass
    section: III
    from: 2016-01-01
    concerns: [ecodesign_compliant]
    when: ecodesign_scope == "non_residential" and unit_type == "bvu"
    holds: thermal_bypass and (not given(heat_recovery) or heat_recovery != "none")
    label:
      en: Heat recovery with a thermal bypass
      nl: Warmteterugwinning met thermische bypass
      fr: Récupérateur avec bipasse thermique
      de: Wärmerückgewinnung mit thermischer Umgehung

  - id: eu1253.filter-warning
    section: III
    from: 2018-01-01
    concerns: [ecodesign_compliant]
    when: ecodesign_scope == "non_residential" and filters != "none"
    holds: filter_warning
    label:
      en: Filter-change warning
      nl: Melding voor filtervervanging
      fr: Alerte de changement de filtre
      de: Filterwechselanzeige

examples:
  - name: A unit with room to spare
    date: 2018-01-01
    given:
      exchanger: wheel
      eta_t: 0.787
      q_nom: 1.4
      filters: both
      dp_int_sup: 265
      dp_int_eha: 205
      eta_fan_sup: 0.61
      eta_fan_eha: 0.54
      speed_control: yes
      thermal_bypass: no
    expect: {ecodesign_compliant: yes, eta_t_margin: 0.057000000, eta_vu_margin: none, SFP_int_margin: 246.94414}
    requirements: {eu1253.speed-control: met, eu1253.thermal-bypass: not_met, eu1253.filter-warning: not_checked}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A bypass, but no heat recovery
    date: 2018-01-01
    given: {heat_recovery: none, eta_t: 0.78, q_nom: 1.4, filters: both, SFP_int: 800, thermal_bypass: yes}
    expect: {ecodesign_compliant: yes}
    requirements: {eu1253.thermal-bypass: not_met}
    origin: An invented case (model-written)
  - name: A bypass beside heat recovery
    date: 2018-01-01
    given: {heat_recovery: recuperative, eta_t: 0.78, q_nom: 1.4, filters: both, SFP_int: 800, thermal_bypass: yes}
    expect: {ecodesign_compliant: yes}
    requirements: {eu1253.thermal-bypass: met}
    origin: An invented case (model-written)
  - name: Exactly on both limits
    date: 2018-01-01
    given:
      eta_t: 0.73
      q_nom: 2.5
      filters: both
      dp_int_sup: 228
      dp_int_eha: 228
      eta_fan_sup: 0.57
      eta_fan_eha: 0.57
    expect: {ecodesign_compliant: yes, SFP_int_margin: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Just too much fan power
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 2.5, filters: both, SFP_int: 800.1, filter_warning: yes}
    expect: {ecodesign_compliant: no}
    requirements: {eu1253.filter-warning: met}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Low pressure drop does not make up for low efficiency
    date: 2018-01-01
    given: {eta_t: 0.729, q_nom: 2.5, filters: both, SFP_int: 200}
    expect: {ecodesign_compliant: no}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: The same unit a day earlier
    date: 2017-12-31
    given: {eta_t: 0.729, q_nom: 2.5, filters: both, SFP_int: 200}
    expect: {ecodesign_compliant: yes}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: The same figures for a run-around system
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.729, q_nom: 2.5, filters: both, SFP_int: 200}
    expect: {ecodesign_compliant: yes}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Unidirectional, exactly on both limits
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: fine_only, eta_fan_sup: 0.631, dp_int_sup: 145.13}
    expect: {ecodesign_compliant: yes, eta_vu_margin: 0, eta_t_margin: none}
    requirements:
      eu1253.speed-control: not_checked
      eu1253.thermal-bypass: not_reported
      eu1253.filter-warning: not_checked
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Unidirectional, too much fan power
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: fine_only, eta_fan_sup: 0.66, dp_int_sup: 152}
    expect: {ecodesign_compliant: no, eta_vu_margin: 0.029000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Unidirectional, a poor fan
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: fine_only, eta_fan_sup: 0.63, dp_int_sup: 90}
    expect: {ecodesign_compliant: no}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Unidirectional without a filter, on the limit
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: none, eta_fan_sup: 0.631}
    expect: {ecodesign_compliant: yes}
    requirements: {eu1253.filter-warning: not_reported}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Unidirectional without a filter, a poor fan
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: none, eta_fan_sup: 0.63}
    expect: {ecodesign_compliant: no}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: No duties outside the scope
    date: 2018-01-01
    given: {q_nom: 0.05, filters: both}
    expect: {ecodesign_compliant: none, eta_t_margin: none, eta_vu_margin: none}
    requirements:
      eu1253.speed-control: not_reported
      eu1253.thermal-bypass: not_reported
      eu1253.filter-warning: not_reported
    origin: Regulation (EU) 1253/2014, Annex III
