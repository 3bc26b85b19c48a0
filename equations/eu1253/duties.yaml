# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: What every unit must have
  nl: Wat elke unit moet hebben
  fr: Ce que toute unité doit avoir
  de: Was jedes Gerät haben muss
source: eu1253

quantities:
  dual_use:
    type: yes/no
    default: no
    label:
      en: The unit also extracts fire or smoke, and meets the fire safety rules for construction products
      nl: De unit voert ook brandgassen of rook af en voldoet aan de brandveiligheidsregels voor bouwproducten
      fr: L'unité sert aussi au désenfumage et respecte les règles incendie des produits de construction
      de: Das Gerät dient auch dem Brand- oder Rauchabzug und erfüllt die Brandschutzregeln für Bauprodukte
    note:
      en: Give its figures for the ventilation mode.
      nl: Geef de cijfers van de ventilatiemodus op.
      fr: Indiquez ses valeurs en mode ventilation.
      de: Geben Sie die Werte des Lüftungsbetriebs an.
  drive_met:
    type: yes/no
    label:
      en: Multi-speed or variable-speed drive
      nl: Aandrijving met meerdere standen of toerenregeling
      fr: Entraînement à plusieurs vitesses ou à vitesse variable
      de: Mehrstufiger oder drehzahlgeregelter Antrieb
  recovery_met:
    type: yes/no
    label: {en: Heat recovery, nl: Warmteterugwinning, fr: Récupération de chaleur, de: Wärmerückgewinnung}
  bypass_met:
    type: yes/no
    label: {en: Thermal bypass, nl: Thermische bypass, fr: Bipasse thermique, de: Thermische Umgehung}
  filter_warning_met:
    type: yes/no
    label:
      en: Filter-change warning
      nl: Melding voor filtervervanging
      fr: Alerte de changement de filtre
      de: Filterwechselanzeige
    note:
      en: A residential unit needs a visual signal. In a non-residential one, an alarm in the controls will do.
      nl: >-
        Een residentiële unit heeft een visueel signaal nodig. Bij een niet-residentiële volstaat een alarm in de
        regeling.
      fr: >-
        Une unité résidentielle doit avoir un signal visuel. Pour une non résidentielle, une alarme de la régulation
        suffit.
      de: Ein Wohnraumgerät braucht eine optische Anzeige. Bei Nichtwohnraumgeräten genügt ein Alarm in der Steuerung.

# A duty that does not bind a unit is set to yes, and is then not listed with the verdict.
equations:
  - id: eu1253.drive-type
    section: I.1(3, 4)
    from: 2016-01-01
    when: given(drive)
    formula: speed_control = drive in ("multi_speed", "variable_speed")

  - id: eu1253.drive-met
    section: II, III
    from: 2016-01-01
    cases:
      - when: not dual_use and unit_category == "rvu" and not given(speed_control)
        formula: drive_met = drive in ("multi_speed", "variable_speed")
      - when: not dual_use and (unit_category == "nrvu" or given(speed_control))
        formula: drive_met = speed_control
      - when: dual_use
        formula: drive_met = yes

  - id: eu1253.recovery-met
    section: III
    from: 2016-01-01
    cases:
      - when: unit_category == "nrvu" and unit_type == "bvu" and given(heat_recovery)
        formula: recovery_met = heat_recovery != "none"
      - when: unit_category == "nrvu" and unit_type == "bvu" and not given(heat_recovery)
        formula: recovery_met = eta_t > 0
      - when: unit_category == "rvu" or unit_type == "uvu"
        formula: recovery_met = yes

  - id: eu1253.bypass-met
    section: II, III
    from: 2016-01-01
    cases:
      - when: unit_type == "bvu"
        formula: bypass_met = thermal_bypass
      - when: unit_type == "uvu"
        formula: bypass_met = yes

  - id: eu1253.filter-warning-met
    section: II.1, III.1
    from: 2016-01-01
    until: 2017-12-31
    formula: filter_warning_met = yes

  - id: eu1253.filter-warning-met
    section: II.2, III.2
    from: 2018-01-01
    cases:
      - when: (not given(filters) and filter_warning) or filters != "none"
        formula: filter_warning_met = filter_warning
      - when: not ((not given(filters) and filter_warning) or filters != "none")
        formula: filter_warning_met = yes

examples:
  - name: A residential unit with nothing, 2016 tier
    date: 2017-12-31
    given: {q_maximum: 200, drive: two_speed, heat_recovery: none, thermal_bypass: no, filters: both,
      filter_warning: no}
    expect: {drive_met: no, recovery_met: yes, bypass_met: no, filter_warning_met: yes}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: A non-residential unit with nothing, 2018 tier
    date: 2018-01-01
    given: {q_maximum: 2000, drive: two_speed, heat_recovery: none, filters: both, filter_warning: no}
    expect: {drive_met: no, recovery_met: no, filter_warning_met: no}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: A non-residential unit with everything
    date: 2018-01-01
    given: {q_maximum: 2000, drive: multi_speed, eta_t: 0.001, thermal_bypass: yes, filter_warning: yes}
    expect: {drive_met: yes, recovery_met: yes, bypass_met: yes, filter_warning_met: yes}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: An efficiency of nothing is no recovery
    date: 2018-01-01
    given: {q_maximum: 2000, eta_t: 0}
    expect: {recovery_met: no}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: A dual-use fan without a filter
    date: 2018-01-01
    given: {q_maximum: 2000, unit_type: uvu, dual_use: yes, drive: single_speed, filters: none, filter_warning: no}
    expect: {drive_met: yes, recovery_met: yes, bypass_met: yes, filter_warning_met: yes}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: A residential unit that states only its speed control
    date: 2018-01-01
    given: {q_maximum: 200, speed_control: yes}
    expect: {drive_met: yes}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: Without a warning, the filters decide
    date: 2018-01-01
    given: {filter_warning: no}
    refused: missing
    targets: [filter_warning_met]
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: A warning without a filter
    date: 2018-01-01
    given: {filters: none, filter_warning: yes}
    expect: {filter_warning_met: yes}
    origin: Regulation (EU) 1253/2014, Annexes II and III
