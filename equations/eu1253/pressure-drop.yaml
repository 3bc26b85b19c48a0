# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Permitted pressure drop of the heat recovery
  nl: Toegestaan drukverlies van de warmteterugwinning
  fr: Perte de charge admise du récupérateur
  de: Zulässiger Druckverlust der Wärmerückgewinnung
source: hoval

quantities:
  dp_hrs_allowed:
    symbol: \Delta p_{HRS,max}
    unit: Pa
    label:
      en: Permitted pressure drop of the heat recovery, both air streams together
      nl: Toegestaan drukverlies van de warmteterugwinning, beide luchtstromen samen
      fr: Perte de charge admise du récupérateur, somme des deux flux d'air
      de: Zulässiger Druckverlust der Wärmerückgewinnung, beide Luftströme zusammen
    note:
      en: Any loss in the casing must fit within it too. If it is negative, the filters alone exceed the limit.
      nl: Ook verliezen in de kast moeten erin passen. Is het negatief, dan overschrijden de filters al de grens.
      fr: Les pertes du caisson doivent aussi y tenir. Si elle est négative, les filtres dépassent déjà la limite.
      de: Auch Gehäuseverluste müssen darin Platz finden. Ist er negativ, überschreiten schon die Filter den Grenzwert.
    details: [eta_fan, dp_filter, dp_hrs_estimate]

equations:
  - id: eu1253.8
    number: "08"
    from: 2018-01-01
    label:
      en: Permitted pressure drop below 2 m³/s
      nl: Toegestaan drukverlies onder 2 m³/s
      fr: Perte de charge admise sous 2 m³/s
      de: Zulässiger Druckverlust unter 2 m³/s
    when: hoval_applies and not given(SFP_int_limit) and q_nom < 2
    formula: >-
      dp_hrs_allowed = eta_fan * ((1100 - 150[W*s2/m6] * q_nom) + efficiency_bonus - filter_correction) - dp_filter
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_allowed
        reason: &drop
          en: The note uses one symbol for the permitted pressure drop and for its estimates.
          nl: De nota gebruikt één symbool voor het toegelaten drukverlies en de schattingen ervan.
          fr: La note emploie un symbole pour la perte de charge admise et ses estimations.
          de: Die Herstellerinformation nutzt ein Symbol für den zulässigen Druckverlust und dessen Schätzungen.

  - id: eu1253.10
    number: "10"
    from: 2018-01-01
    label:
      en: Permitted pressure drop from 2 m³/s
      nl: Toegestaan drukverlies vanaf 2 m³/s
      fr: Perte de charge admise à partir de 2 m³/s
      de: Zulässiger Druckverlust ab 2 m³/s
    when: hoval_applies and not given(SFP_int_limit) and q_nom >= 2
    formula: dp_hrs_allowed = eta_fan * (800 + efficiency_bonus - filter_correction) - dp_filter
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_allowed
        reason: *drop

  # Formulas 02 and 05 solved for the pressure drop, for the limits that the note does not write out.
  - id: eu1253.pressure-drop
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: What the limit leaves after the filters
      nl: Wat de grens overlaat na de filters
      fr: Ce que la limite laisse après les filtres
      de: Was der Grenzwert nach den Filtern übrig lässt
    when: ecodesign_scope == "non_residential" and unit_type == "bvu"
    formula: dp_hrs_allowed = eta_fan * SFP_int_limit - dp_filter

  - id: eu1253.pressure-drop
    from: 2018-01-01
    label:
      en: What the limit leaves after the filters
      nl: Wat de grens overlaat na de filters
      fr: Ce que la limite laisse après les filtres
      de: Was der Grenzwert nach den Filtern übrig lässt
    when: ecodesign_scope == "non_residential" and unit_type == "bvu" and (run_around or given(SFP_int_limit))
    formula: dp_hrs_allowed = eta_fan * SFP_int_limit - dp_filter

requirements:
  - id: eu1253.efficiency-first
    source: eu1253
    section: III
    from: 2016-01-01
    concerns: [dp_hrs_allowed, dp_hrs_estimate]
    when: ecodesign_scope == "non_residential" and unit_type == "bvu"
    holds: eta_t >= eta_t_min
    label:
      en: The least thermal efficiency is reached; no pressure drop is low enough to make up for it
      nl: Het minimale thermische rendement is gehaald; geen drukverlies is laag genoeg om dat te vervangen
      fr: Le rendement thermique minimal est atteint ; aucune perte de charge n'est assez basse pour y suppléer
      de: Die Mindestrückwärmzahl ist erreicht; kein Druckverlust ist niedrig genug, um sie zu ersetzen

examples:
  - name: Estimated fans and filters at 1.99 m³/s
    date: 2018-01-01
    given: {eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {dp_hrs_allowed: 373.11661}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Estimated fans and filters at 2 m³/s
    date: 2018-01-01
    given: {eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {dp_hrs_allowed: 372.46310}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Known fans and filters, on the least efficiency
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 1.4, filters: both, eta_fan: 0.62, dp_filter: 115}
    expect: {dp_hrs_allowed: 436.80000}
    requirements: {eu1253.efficiency-first: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Below the least efficiency
    date: 2018-01-01
    given: {eta_t: 0.729, q_nom: 3.4, filters: both}
    expect: {dp_hrs_allowed: 318.71885}
    requirements: {eu1253.efficiency-first: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: 2016 tier
    date: 2016-01-01
    given: {eta_t: 0.71, q_nom: 1.4, filters: medium_only}
    expect: {dp_hrs_allowed: 427.87997}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Run-around system
    date: 2018-01-01
    given: {exchanger: twin_coil, eta_t: 0.71, q_nom: 3.4, filters: both}
    expect: {dp_hrs_allowed: 657.02401}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A declared limit
    date: 2018-01-01
    given: {q_nom: 1.4, SFP_int_limit: 1040, eta_fan: 0.62, dp_filter: 115}
    expect: {dp_hrs_allowed: 529.80000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Nothing to ask of a unidirectional unit
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 1.4}
    expect: {dp_hrs_allowed: none}
    requirements: {eu1253.efficiency-first: not_reported}
    origin: Regulation (EU) 1253/2014, Annex III
