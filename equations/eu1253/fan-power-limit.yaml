# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Limit on the fan power of a bidirectional unit
  nl: Grens voor het ventilatorvermogen van een tweerichtingsunit
  fr: Limite de puissance des ventilateurs d'une unité double flux
  de: Grenzwert der Ventilatorleistung einer Zwei-Richtung-Anlage
source: eu1253

quantities:
  SFP_int_limit:
    symbol: SFP_{int,limit}
    unit: W/(m3/s)
    range: "> 0"
    leeway: ">= -15 and <= 0"  # ours: data sheets print eta_t rounded up, and the limit from its exact value
    label:
      en: Highest permitted internal specific fan power
      nl: Hoogst toegestaan intern specifiek ventilatorvermogen
      fr: Puissance spécifique interne maximale admise
      de: Höchstzulässige innere spezifische Ventilatorleistung

equations:
  - id: eu1253.3
    section: III
    number: "03"
    from: 2016-01-01
    until: 2017-12-31
    label: {en: Limit below 2 m³/s, nl: Grens onder 2 m³/s, fr: Limite sous 2 m³/s, de: Grenzwert unter 2 m³/s}
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and not run_around and q_nom < 2
    formula: SFP_int_limit = 1200 + efficiency_bonus - 300[W*s2/m6] * q_nom / 2 - filter_correction

  - id: eu1253.3
    section: III
    number: "03"
    from: 2018-01-01
    label: {en: Limit below 2 m³/s, nl: Grens onder 2 m³/s, fr: Limite sous 2 m³/s, de: Grenzwert unter 2 m³/s}
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and not run_around and q_nom < 2
    formula: SFP_int_limit = 1100 + efficiency_bonus - 300[W*s2/m6] * q_nom / 2 - filter_correction
    departures:
      - printed: SVL_{int,limit}
        means: SFP_int_limit
        reason: &german
          en: The note has the German abbreviation.
          nl: De nota gebruikt de Duitse afkorting.
          fr: La note emploie l’abréviation allemande.
          de: Die Herstellerinformation verwendet die deutsche Abkürzung.

  - id: eu1253.4
    section: III
    number: "04"
    from: 2016-01-01
    until: 2017-12-31
    label: {en: Limit from 2 m³/s, nl: Grens vanaf 2 m³/s, fr: Limite à partir de 2 m³/s, de: Grenzwert ab 2 m³/s}
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and not run_around and q_nom >= 2
    formula: SFP_int_limit = 900 + efficiency_bonus - filter_correction

  - id: eu1253.4
    section: III
    number: "04"
    from: 2018-01-01
    label: {en: Limit from 2 m³/s, nl: Grens vanaf 2 m³/s, fr: Limite à partir de 2 m³/s, de: Grenzwert ab 2 m³/s}
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and not run_around and q_nom >= 2
    formula: SFP_int_limit = 800 + efficiency_bonus - filter_correction
    departures:
      - printed: SVL_{int,limit}
        means: SFP_int_limit
        reason: *german

  - id: eu1253.limit-run-around
    section: III
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Limit for a run-around system
      nl: Grens voor een twin-coilsysteem
      fr: Limite pour un système à boucle d'eau
      de: Grenzwert für ein Kreislaufverbundsystem
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and run_around
    cases:
      - when: q_nom < 2
        formula: SFP_int_limit = 1700 + efficiency_bonus - 300[W*s2/m6] * q_nom / 2 - filter_correction
      - when: q_nom >= 2
        formula: SFP_int_limit = 1400 + efficiency_bonus - filter_correction

  - id: eu1253.limit-run-around
    section: III
    from: 2018-01-01
    label:
      en: Limit for a run-around system
      nl: Grens voor een twin-coilsysteem
      fr: Limite pour un système à boucle d'eau
      de: Grenzwert für ein Kreislaufverbundsystem
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and run_around
    cases:
      - when: q_nom < 2
        formula: SFP_int_limit = 1600 + efficiency_bonus - 300[W*s2/m6] * q_nom / 2 - filter_correction
      - when: q_nom >= 2
        formula: SFP_int_limit = 1300 + efficiency_bonus - filter_correction

examples:
  - name: Plates at 1.99 m³/s, 2016 tier
    date: 2017-06-01
    given: {exchanger: counterflow, eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {SFP_int_limit: 1092.5000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plates at 2 m³/s, 2016 tier
    date: 2017-06-01
    given: {exchanger: counterflow, eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {SFP_int_limit: 1091}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around at 1.99 m³/s, 2016 tier
    date: 2017-06-01
    given: {exchanger: twin_coil, eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {SFP_int_limit: 1712.5000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around at 2 m³/s, 2016 tier
    date: 2017-06-01
    given: {exchanger: twin_coil, eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {SFP_int_limit: 1711}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plates at 1.99 m³/s, 2018 tier
    date: 2018-01-01
    given: {exchanger: counterflow, eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {SFP_int_limit: 822.50000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plates at 2 m³/s, 2018 tier
    date: 2018-01-01
    given: {exchanger: counterflow, eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {SFP_int_limit: 821}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around at 1.99 m³/s, 2018 tier
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {SFP_int_limit: 1472.5000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around at 2 m³/s, 2018 tier
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {SFP_int_limit: 1471}
    origin: Separate calculation in exact arithmetic (model-written)
