# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Least thermal efficiency and efficiency bonus
  nl: Minimaal thermisch rendement en rendementsbonus
  fr: Rendement thermique minimal et bonus de rendement
  de: Mindestrückwärmzahl und Effizienzbonus
source: eu1253

quantities:
  eta_t_min:
    symbol: \eta_{t,min}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Least thermal efficiency
      nl: Minimaal thermisch rendement
      fr: Rendement thermique minimal
      de: Mindestrückwärmzahl
  efficiency_bonus:
    symbol: E
    unit: W/(m3/s)
    range: ">= 0"
    label: {en: Efficiency bonus, nl: Rendementsbonus, fr: Bonus de rendement, de: Effizienzbonus}

equations:
  - id: eu1253.least-efficiency
    section: III
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Least efficiency by kind of recovery
      nl: Minimaal rendement per soort terugwinning
      fr: Rendement minimal par type de récupération
      de: Mindestrückwärmzahl nach Art der Rückgewinnung
    when: unit_type == "bvu"
    lookup:
      by: [run_around]
      gives: [eta_t_min]
      rows:
        - [yes, 0.63]
        - [no, 0.67]

  - id: eu1253.least-efficiency
    section: III
    from: 2018-01-01
    label:
      en: Least efficiency by kind of recovery
      nl: Minimaal rendement per soort terugwinning
      fr: Rendement minimal par type de récupération
      de: Mindestrückwärmzahl nach Art der Rückgewinnung
    when: unit_type == "bvu"
    lookup:
      by: [run_around]
      gives: [eta_t_min]
      rows:
        - [yes, 0.68]
        - [no, 0.73]

  - id: eu1253.1
    section: III
    number: "01"
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Bonus above the least efficiency
      nl: Bonus boven het minimale rendement
      fr: Bonus au-delà du rendement minimal
      de: Bonus über der Mindestrückwärmzahl
    when: unit_type == "bvu" and not run_around and eta_t >= eta_t_min
    formula: efficiency_bonus = (eta_t - 0.67) * 3000[W/(m3/s)]

  - id: eu1253.1
    section: III
    number: "01"
    from: 2018-01-01
    label:
      en: Bonus above the least efficiency
      nl: Bonus boven het minimale rendement
      fr: Bonus au-delà du rendement minimal
      de: Bonus über der Mindestrückwärmzahl
    when: unit_type == "bvu" and not run_around and eta_t >= eta_t_min
    formula: efficiency_bonus = (eta_t - 0.73) * 3000[W/(m3/s)]

  - id: eu1253.bonus-run-around
    section: III
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Bonus of a run-around system
      nl: Bonus van een twin-coilsysteem
      fr: Bonus d'un système à boucle d'eau
      de: Bonus eines Kreislaufverbundsystems
    when: unit_type == "bvu" and run_around and eta_t >= eta_t_min
    formula: efficiency_bonus = (eta_t - 0.63) * 3000[W/(m3/s)]

  - id: eu1253.bonus-run-around
    section: III
    from: 2018-01-01
    label:
      en: Bonus of a run-around system
      nl: Bonus van een twin-coilsysteem
      fr: Bonus d'un système à boucle d'eau
      de: Bonus eines Kreislaufverbundsystems
    when: unit_type == "bvu" and run_around and eta_t >= eta_t_min
    formula: efficiency_bonus = (eta_t - 0.68) * 3000[W/(m3/s)]

  - id: eu1253.no-bonus
    section: III
    from: 2016-01-01
    label:
      en: No bonus below the least efficiency
      nl: Geen bonus onder het minimale rendement
      fr: Pas de bonus sous le rendement minimal
      de: Kein Bonus unter der Mindestrückwärmzahl
    when: unit_type == "bvu" and eta_t < eta_t_min
    formula: efficiency_bonus = 0

examples:
  - name: Wheel, 2016 tier
    date: 2017-12-31
    given: {exchanger: wheel, eta_t: 0.787}
    expect: {eta_t_min: 0.67000000, efficiency_bonus: 351}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Wheel, 2016 tier, on the least efficiency
    date: 2016-01-01
    given: {exchanger: wheel, eta_t: 0.67}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Wheel, 2016 tier, below the least efficiency
    date: 2016-01-01
    given: {exchanger: wheel, eta_t: 0.669}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Run-around, 2016 tier
    date: 2017-12-31
    given: {exchanger: twin_coil, eta_t: 0.787}
    expect: {eta_t_min: 0.63000000, efficiency_bonus: 471}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around, 2016 tier, on the least efficiency
    date: 2016-01-01
    given: {exchanger: twin_coil, eta_t: 0.63}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Run-around, 2016 tier, below the least efficiency
    date: 2016-01-01
    given: {exchanger: twin_coil, eta_t: 0.629}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Wheel, 2018 tier
    date: 2018-01-01
    given: {exchanger: wheel, eta_t: 0.787}
    expect: {eta_t_min: 0.73000000, efficiency_bonus: 171}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Wheel, 2018 tier, on the least efficiency
    date: 2018-01-01
    given: {exchanger: wheel, eta_t: 0.73}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Wheel, 2018 tier, below the least efficiency
    date: 2018-01-01
    given: {exchanger: wheel, eta_t: 0.729}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Run-around, 2018 tier
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.787}
    expect: {eta_t_min: 0.68000000, efficiency_bonus: 321}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around, 2018 tier, on the least efficiency
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.68}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Run-around, 2018 tier, below the least efficiency
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.679}
    expect: {efficiency_bonus: 0}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: One point earns 30 W/(m³/s); no exchanger counts as other
    date: 2018-01-01
    given: {eta_t: 0.74}
    expect: {run_around: no, efficiency_bonus: 30}
    origin: Hoval, text under Formel 01
