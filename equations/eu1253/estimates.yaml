# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Short cuts to the permitted pressure drop
  nl: Vuistformules voor het toegestane drukverlies
  fr: Formules rapides pour la perte de charge admise
  de: Näherungen für den zulässigen Druckverlust
source: hoval

quantities:
  hoval_applies:
    type: yes/no
    label:
      en: Hoval's note covers this unit
      nl: De nota van Hoval dekt deze unit
      fr: La note de Hoval couvre cette unité
      de: Die Hoval-Information deckt dieses Gerät ab
  dp_hrs_estimate:
    symbol: \Delta p_{HRS,est}
    unit: Pa
    label:
      en: Permitted pressure drop with Hoval's typical fans
      nl: Toegestaan drukverlies met de typische ventilatoren van Hoval
      fr: Perte de charge admise avec les ventilateurs types de Hoval
      de: Zulässiger Druckverlust mit Hovals typischen Ventilatoren
    details: [dp_hrs_fit, dp_hrs_rule_of_thumb]
  dp_hrs_fit:
    symbol: \Delta p_{HRS,fit}
    unit: Pa
    range: "> 0"
    label:
      en: Permitted pressure drop by Hoval's curve for both filters and 73 %
      nl: Toegestaan drukverlies volgens Hovals kromme voor beide filters en 73 %
      fr: Perte de charge admise selon la courbe de Hoval pour deux filtres et 73 %
      de: Zulässiger Druckverlust nach Hovals Kurve für beide Filter und 73 %
  dp_hrs_rule_of_thumb:
    symbol: \Delta p_{HRS,0}
    unit: Pa
    range: "> 0"
    label:
      en: Permitted pressure drop if nothing is known of the unit
      nl: Toegestaan drukverlies als over de unit niets bekend is
      fr: Perte de charge admise si l'on ne sait rien de l'unité
      de: Zulässiger Druckverlust, wenn über das Gerät nichts bekannt ist

errata:
  - code: hoval-bonus-floor
    default: corrected
    label:
      en: Formulas 09 and 11 let the bonus go negative
      nl: In formules 09 en 11 kan de bonus negatief worden
      fr: Les formules 09 et 11 laissent le bonus devenir négatif
      de: In den Formeln 09 und 11 kann der Bonus negativ werden
    evidence:
      en: Under Formula 01 the note itself sets the bonus to 0 below an efficiency of 0.73.
      nl: Onder formule 01 stelt de nota zelf de bonus op 0 bij een rendement onder 0,73.
      fr: Sous la formule 01, la note fixe elle-même le bonus à 0 pour un rendement inférieur à 0,73.
      de: Unter Formel 01 setzt der Text selbst den Bonus bei einer Rückwärmzahl unter 0,73 auf 0.

equations:
  - id: eu1253.note-scope
    from: 2018-01-01
    label:
      en: Units that the note covers
      nl: Units die de nota dekt
      fr: Unités couvertes par la note
      de: Geräte, die der Text abdeckt
    formula: hoval_applies = ecodesign_scope == "non_residential" and unit_type == "bvu" and not run_around

  - id: eu1253.9
    number: "09"
    from: 2018-01-01
    erratum: hoval-bonus-floor
    label:
      en: Formula 08 with the estimated fan efficiency
      nl: Formule 08 met het geschatte ventilatorrendement
      fr: Formule 08 avec le rendement estimé des ventilateurs
      de: Formel 08 mit dem geschätzten Ventilatorwirkungsgrad
    when: hoval_applies and q_nom < 2
    empirical: yes
    formula:
      printed: >-
        dp_hrs_estimate = (0.042 * ln(q_nom) + 0.522)
        * ((1100 - 150 * q_nom) + (eta_t - 0.73) * 3000 - filter_correction) - dp_filter
      corrected: >-
        dp_hrs_estimate = (0.042 * ln(q_nom) + 0.522)
        * ((1100 - 150 * q_nom) + max(eta_t - 0.73, 0) * 3000 - filter_correction) - dp_filter
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_estimate
        reason: &drop
          en: The note uses one symbol for the permitted pressure drop and for its estimates.
          nl: De nota gebruikt één symbool voor het toegelaten drukverlies en de schattingen ervan.
          fr: La note emploie un symbole pour la perte de charge admise et ses estimations.
          de: Die Herstellerinformation nutzt ein Symbol für den zulässigen Druckverlust und dessen Schätzungen.
      - printed: \eta_t
        means: max(eta_t, 0.73)
        reading: corrected

  - id: eu1253.11
    number: "11"
    from: 2018-01-01
    erratum: hoval-bonus-floor
    label:
      en: Formula 10 with the estimated fan efficiency
      nl: Formule 10 met het geschatte ventilatorrendement
      fr: Formule 10 avec le rendement estimé des ventilateurs
      de: Formel 10 mit dem geschätzten Ventilatorwirkungsgrad
    when: hoval_applies and q_nom >= 2
    empirical: yes
    formula:
      printed: >-
        dp_hrs_estimate = (0.042 * ln(q_nom) + 0.522) * (800 + (eta_t - 0.73) * 3000 - filter_correction) - dp_filter
      corrected: >-
        dp_hrs_estimate = (0.042 * ln(q_nom) + 0.522)
        * (800 + max(eta_t - 0.73, 0) * 3000 - filter_correction) - dp_filter
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_estimate
        reason: *drop
      - printed: \eta_t
        means: max(eta_t, 0.73)
        reading: corrected

  - id: eu1253.12
    number: "12"
    from: 2018-01-01
    label: {en: Curve below 2 m³/s, nl: Kromme onder 2 m³/s, fr: Courbe sous 2 m³/s, de: Kurve unter 2 m³/s}
    when: hoval_applies and 0.1 < q_nom < 2.0
    empirical: yes
    formula: dp_hrs_fit = -48.849 * q_nom^4 + 246.27 * q_nom^3 - 453.53 * q_nom^2 + 315.44 * q_nom + 295.49
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_fit
        reason: *drop

  - id: eu1253.13
    number: "13"
    from: 2018-01-01
    label: {en: Curve from 2 m³/s, nl: Kromme vanaf 2 m³/s, fr: Courbe à partir de 2 m³/s, de: Kurve ab 2 m³/s}
    when: hoval_applies and q_nom >= 2.0
    empirical: yes
    formula: dp_hrs_fit = 33.6 * ln(q_nom) + 277.6
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs_fit
        reason: *drop

  - id: eu1253.below-curve
    from: 2018-01-01
    label: {en: Below the curve's range, nl: Onder het bereik, fr: Sous le domaine de la courbe, de: Unter dem Bereich}
    when: hoval_applies and q_nom <= 0.1
    gives: [dp_hrs_fit]
    no_value:
      en: Hoval's curve holds only above 0.1 m³/s.
      nl: De kromme van Hoval geldt alleen boven 0,1 m³/s.
      fr: La courbe de Hoval ne vaut qu'au-dessus de 0,1 m³/s.
      de: Hovals Kurve gilt nur über 0,1 m³/s.

  - id: eu1253.outside-note
    from: 2018-01-01
    label: {en: Outside the note, nl: Buiten de nota, fr: Hors du champ de la note, de: Nicht abgedeckt}
    when: not hoval_applies
    gives: [dp_hrs_estimate, dp_hrs_fit]
    no_value:
      en: Hoval's formulas hold only for non-residential bidirectional units without a run-around system.
      nl: De formules van Hoval gelden alleen voor niet-residentiële tweerichtingsunits zonder twin-coilsysteem.
      fr: Les formules de Hoval ne valent que pour les unités double flux non résidentielles sans boucle d'eau.
      de: Hovals Formeln gelten nur für Zwei-Richtung-Nichtwohnraumgeräte ohne Kreislaufverbundsystem.

  - id: eu1253.rule-of-thumb
    from: 2018-01-01
    label: {en: Rule of thumb, nl: Vuistregel, fr: Règle empirique, de: Faustwert}
    fallback: yes
    formula: dp_hrs_rule_of_thumb = 340

requirements:
  - id: eu1253.curve-configuration
    from: 2018-01-01
    concerns: [dp_hrs_fit]
    when: hoval_applies
    holds: filters == "both" and eta_t == 0.73
    label:
      en: The unit has both filters and an efficiency of 0.73, as Hoval's curve assumes
      nl: De unit heeft beide filters en een rendement van 0,73, zoals de kromme van Hoval aanneemt
      fr: L'unité a les deux filtres et un rendement de 0,73, comme le suppose la courbe de Hoval
      de: Das Gerät hat beide Filter und die Rückwärmzahl 0,73, wie es Hovals Kurve voraussetzt

examples:
  - name: With a bonus at 1.99 m³/s
    date: 2018-01-01
    given: {eta_t: 0.787, q_nom: 1.99, filters: fine_only}
    expect: {dp_hrs_estimate: 373.11661}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: With a bonus at 2 m³/s
    date: 2018-01-01
    given: {eta_t: 0.787, q_nom: 2, filters: fine_only}
    expect: {dp_hrs_estimate: 372.46310}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No bonus at 1.4 m³/s
    date: 2018-01-01
    given: {eta_t: 0.69, q_nom: 1.4, filters: fine_only}
    expect: {dp_hrs_estimate: 316.73756}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed, a negative bonus at 1.4 m³/s
    date: 2018-01-01
    reading: printed
    given: {eta_t: 0.69, q_nom: 1.4, filters: fine_only}
    expect: {dp_hrs_estimate: 252.40174}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No bonus at 3.4 m³/s
    date: 2018-01-01
    given: {eta_t: 0.69, q_nom: 3.4, filters: fine_only}
    expect: {dp_hrs_estimate: 292.70907}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed, a negative bonus at 3.4 m³/s
    date: 2018-01-01
    reading: printed
    given: {eta_t: 0.69, q_nom: 3.4, filters: fine_only}
    expect: {dp_hrs_estimate: 223.90124}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Formula 12 at its upper end
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 1.99, filters: both}
    expect: {dp_hrs_fit: 301.87740}
    requirements: {eu1253.curve-configuration: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Formula 12 follows Formula 09 at 0.1005 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 0.1005, filters: both}
    expect: {dp_hrs_estimate: 321.63657, dp_hrs_fit: 321.63657}
    tolerance: {dp_hrs_fit: 4}
    origin: Formula 09 by separate calculation (model-written); Formula 12 is a fit to it
  - name: Formula 12 follows Formula 09 at 0.2 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 0.2, filters: both}
    expect: {dp_hrs_estimate: 346.21186, dp_hrs_fit: 346.21186}
    tolerance: {dp_hrs_fit: 4}
    origin: Formula 09 by separate calculation (model-written); Formula 12 is a fit to it
  - name: Formula 12 follows Formula 09 at 0.5 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 0.5, filters: both}
    expect: {dp_hrs_estimate: 365.21001, dp_hrs_fit: 365.21001}
    tolerance: {dp_hrs_fit: 4}
    origin: Formula 09 by separate calculation (model-written); Formula 12 is a fit to it
  - name: Formula 12 follows Formula 09 at 1 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 1, filters: both}
    expect: {dp_hrs_estimate: 355.90000, dp_hrs_fit: 355.90000}
    tolerance: {dp_hrs_fit: 4}
    origin: Formula 09 by separate calculation (model-written); Formula 12 is a fit to it
  - name: Formula 12 follows Formula 09 at 1.5 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 1.5, filters: both}
    expect: {dp_hrs_estimate: 331.65084, dp_hrs_fit: 331.65084}
    tolerance: {dp_hrs_fit: 4}
    origin: Formula 09 by separate calculation (model-written); Formula 12 is a fit to it
  - name: Formula 13 equals Formula 11 at 2 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 2, filters: both}
    expect: {dp_hrs_estimate: 300.88975, dp_hrs_fit: 300.88975}
    origin: Formula 11 by separate calculation (model-written)
  - name: Formula 13 equals Formula 11 at 7.5 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 7.5, filters: both}
    expect: {dp_hrs_estimate: 345.30074, dp_hrs_fit: 345.30074}
    origin: Formula 11 by separate calculation (model-written)
  - name: The curve with another efficiency
    date: 2018-01-01
    given: {eta_t: 0.8, q_nom: 2, filters: both}
    expect: {dp_hrs_fit: 300.88975}
    requirements: {eu1253.curve-configuration: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The curve starts above 0.1 m³/s
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 0.1, filters: both}
    expect: {dp_hrs_fit: none}
    origin: Hoval, Formel 12
  - name: Run-around systems are not covered
    date: 2018-01-01
    given: {eta_t: 0.73, q_nom: 1.4, filters: both, exchanger: twin_coil}
    expect: {dp_hrs_estimate: none, dp_hrs_fit: none}
    origin: The note writes out only the limits for other systems
  - name: Rule of thumb
    date: 2018-01-01
    given: {}
    expect: {dp_hrs_rule_of_thumb: 340}
    origin: Hoval, text under Formel 13
