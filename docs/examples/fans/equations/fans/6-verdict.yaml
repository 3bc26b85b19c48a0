format: 2
title: {en: Verdict, nl: Oordeel, fr: Verdict, de: Befund}
source: eu1834

quantities:
  information_given: {type: yes/no, label: {en: Product information given (Annex II.2), nl: Productinformatie verstrekt (bijlage II.2), fr: Informations produit fournies (annexe II.2), de: Produktangaben gemacht (Anhang II.2)}}
  part_load_given: {type: yes/no, label: {en: Any part-load data due are given (Annex II.3), nl: Vereiste deellastgegevens verstrekt (bijlage II.3), fr: Données dues à charge partielle fournies (annexe II.3), de: Geforderte Teillastdaten angegeben (Anhang II.3)}}
  repair_duties_met: {type: yes/no, label: {en: Repair and recycling duties met (Annex II.4–5), nl: Herstel- en recyclingplichten vervuld (bijlage II.4–5), fr: Obligations de réparation et recyclage remplies (annexe II.4–5), de: Reparatur- und Recyclingpflichten erfüllt (Anhang II.4–5)}}
  fan_efficiency_met: {type: yes/no, label: {en: Efficiency high enough, nl: Rendement hoog genoeg, fr: Rendement suffisant, de: Wirkungsgrad hoch genug}}
  part_load_met: {type: yes/no, label: {en: Part-load duty met, nl: Deellastplicht vervuld, fr: Obligation de charge partielle remplie, de: Teillastpflicht erfüllt}}
  fan_bound: {type: yes/no, label: {en: The requirements bind this fan, nl: De eisen gelden voor deze ventilator, fr: Les exigences visent ce ventilateur, de: Die Anforderungen gelten für diesen Ventilator}}
  efficiency_due: {unit: "%", label: {en: Efficiency required, nl: Vereist rendement, fr: Rendement exigé, de: Geforderter Wirkungsgrad}}
  grade_due: {unit: "-", label: {en: Grade required, nl: Vereiste graad, fr: Niveau exigé, de: Geforderter Grad}}
  fan_verdict:
    label: {en: Verdict under EU 2024/1834, nl: Oordeel volgens EU 2024/1834, fr: Verdict selon UE 2024/1834, de: Befund nach EU 2024/1834}
    criteria: [fan_rules_apply, is_fan, use_covered, power_covered, speed_covered, fan_efficiency_met, information_given, part_load_met, repair_duties_met]
    details: [fan_efficiency, efficiency_due, grade_due]
    choices:
      conforms: {en: Conforms, nl: Voldoet, fr: Conforme, de: Konform}
      fails: {en: Fails, nl: Voldoet niet, fr: Non conforme, de: Nicht konform}
      transitional: {en: Exempt under the transition, nl: Vrijgesteld in de overgang, fr: Exempté à titre transitoire, de: Übergangsweise ausgenommen}
      out_of_scope: {en: Out of scope, nl: Valt er niet onder, fr: Hors champ, de: Nicht erfasst}
      not_yet: {en: Predates these rules, nl: Van vóór deze regels, fr: Antérieur à ces règles, de: Älter als diese Regeln}

equations:
  - id: fans.efficiency-met
    section: II.1
    cases:
      - {when: fan_type != "jet" or P_e >= 0.75, formula: fan_efficiency_met = fan_efficiency >= fan_efficiency_min}
      - {when: fan_type == "jet" and P_e < 0.75, formula: fan_efficiency_met = yes}
  - id: fans.part-load-met
    section: II.3
    cases:
      - {when: placed < date("2027-07-24"), formula: part_load_met = yes}
      - {when: placed >= date("2027-07-24"), formula: part_load_met = part_load_given}
  - {id: fans.bound, section: II, formula: fan_bound = fan_rules_apply and fan_in_scope and not in_transition}
  - {id: fans.due, section: II.1, when: fan_bound, formula: [efficiency_due = fan_efficiency_min, grade_due = N_min]}
  - id: fans.nothing-due
    section: II
    when: not fan_bound
    gives: [efficiency_due, grade_due]
    no_value: {en: The requirements do not bind this fan., nl: De eisen gelden niet voor deze ventilator., fr: Les exigences ne visent pas ce ventilateur., de: Die Anforderungen gelten nicht für diesen Ventilator.}
  # A criterion that an entry's own `when` names decides the scope: to miss it is not to fail.
  - {id: fans.not-yet, article: "10", when: not fan_rules_apply, formula: fan_verdict = "not_yet"}
  - id: fans.out-of-scope
    article: "1"
    when: fan_rules_apply and not (use_covered and is_fan and power_covered and speed_covered)
    formula: fan_verdict = "out_of_scope"
  - {id: fans.exempt, section: II, when: fan_rules_apply and fan_in_scope and in_transition, formula: fan_verdict = "transitional"}
  - id: fans.verdict
    section: II
    when: fan_rules_apply and use_covered and is_fan and power_covered and speed_covered and not in_transition
    formula: fan_verdict = if(fan_efficiency_met and information_given and part_load_met and repair_duties_met, "conforms", "fails")

examples:
  - {given: {placed: 2026-07-23}, expect: {fan_verdict: not_yet, efficiency_due: none}, origin: Article 10}
  - {given: {placed: 2026-07-24, fan_use: nuclear}, expect: {fan_verdict: out_of_scope, fan_bound: no}, origin: Article 1(3)(c)}
  - {given: {placed: 2026-07-24, fan_use: circulating, fan_type: axial, measurement_category: E}, expect: {fan_verdict: out_of_scope}, origin: Article 2(31)}
  - given: {placed: 2027-01-01, fan_type: axial, P_e: 1, fan_speed: 1400, supplied_as: built_in, model_placed: 2020-01-01, meets_327: yes}
    expect: {fan_verdict: transitional, fan_bound: no}
    origin: Annex II (a) to (d)
  - given: {placed: 2027-07-23, fan_type: axial, measurement_category: A, P_e: 1, fan_speed: 1400, q_bep: 1, dp_bep: 395, vsd_assessed: no, information_given: yes, repair_duties_met: yes}
    expect: {fan_verdict: conforms, efficiency_due: 39.5, grade_due: 50}
    origin: 395 / 1000 is just the 39.5 % of 0 − 10.5 + 50
  - given: {placed: 2027-07-24, fan_type: axial, measurement_category: A, P_e: 1, fan_speed: 1400, q_bep: 1, dp_bep: 395, vsd_assessed: no, information_given: yes, repair_duties_met: yes, part_load_given: no}
    expect: {fan_verdict: fails}
    origin: Annex II.3
  - {given: {fan_type: jet, measurement_category: E, P_e: 0.75, eta_jet: 26.6}, expect: {fan_efficiency: 26.6, fan_efficiency_met: no}, origin: 26.6 is under 26.644}
  - {given: {fan_type: jet, P_e: 0.7499}, expect: {fan_efficiency_met: yes}, origin: Annex II.1(2)}
