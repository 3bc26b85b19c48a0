format: 2
title: {en: Minimum efficiency, nl: Minimumrendement, fr: Rendement minimal, de: Mindestwirkungsgrad}
source: eu1834

quantities:
  specific_speed:
    symbol: \sigma_{BEP}
    unit: "-"
    range: "> 0"
    label: {en: Specific speed, nl: Specifiek toerental, fr: Vitesse spécifique, de: Schnelllaufzahl}
    note: {en: An input since our copy lacks the formula., nl: Invoer omdat de formule in ons exemplaar ontbreekt., fr: À saisir car notre copie omet la formule., de: Eine Eingabe mangels Formel in unserer Kopie.}
  low_specific_speed: {type: yes/no, label: {en: The limit follows the specific speed, nl: De grens volgt het specifieke toerental, fr: La limite suit la vitesse spécifique, de: Der Grenzwert folgt der Schnelllaufzahl}}
  fan_efficiency_min: {symbol: '\eta_{min}', unit: "%", label: {en: Least fan efficiency, nl: Minimaal ventilatorrendement, fr: Rendement minimal du ventilateur, de: Mindestwirkungsgrad des Ventilators}}

equations:
  - id: fans.specific-speed
    section: II.1(7)
    formula: >-
      low_specific_speed = fan_type in ("forward_curved", "backward_inclined", "backward_curved")
      and measurement_category in ("B", "D") and P_e < 10 and specific_speed < 0.12
  - id: fans.minimum
    section: II.1(1)
    when: fan_type not in ("jet", "cross_flow") and not low_specific_speed
    cases:
      - {when: P_e < 10, formula: "fan_efficiency_min = (4.56 * ln(P_e / 1[kW]) - 10.5 + N_min) * 1[%]"}
      - {when: P_e >= 10, formula: "fan_efficiency_min = (1.1 * ln(P_e / 1[kW]) - 2.6 + N_min) * 1[%]"}
  - id: fans.minimum-jet
    section: II.1(2)
    when: fan_type == "jet"
    cases:
      - {when: 0.75 <= P_e < 10, formula: "fan_efficiency_min = (7.32 * ln(P_e / 1[kW]) - 21.25 + N_min) * 1[%]"}
      - {when: P_e >= 10, formula: "fan_efficiency_min = (1.73 * ln(P_e / 1[kW]) - 8.35 + N_min) * 1[%]"}
  - id: fans.minimum-small-jet
    section: II.1(2)
    when: fan_type == "jet" and P_e < 0.75
    gives: [fan_efficiency_min]
    no_value: {en: No limit is set for a jet fan under 750 W., nl: Onder 750 W is er geen grens voor een stuwkrachtventilator., fr: Aucune limite pour un accélérateur sous 750 W., de: Unter 750 W gibt es für Strahlventilatoren keinen Grenzwert.}
  - {id: fans.minimum-cross-flow, section: II.1(3), when: fan_type == "cross_flow", formula: fan_efficiency_min = 21}
  - {id: fans.minimum-specific-speed, section: II.1(7), when: low_specific_speed, formula: "fan_efficiency_min = (2.95 * specific_speed + 0.2) * 100[%]"}

examples:
  - {given: {fan_type: axial, measurement_category: A, P_e: 9.999}, expect: {fan_efficiency_min: 49.99933}, origin: 4.56 × 2.302485 − 10.5 + 50}
  - {given: {fan_type: backward_curved, measurement_category: B, P_e: 10}, expect: {fan_efficiency_min: 66.93284}, origin: 1.1 × 2.302585 − 2.6 + 67}
  - {given: {fan_type: backward_curved, measurement_category: B, P_e: 1, specific_speed: 0.12}, expect: {fan_efficiency_min: 56.50000}, origin: 0 − 10.5 + 67}
  - {given: {fan_type: backward_curved, measurement_category: D, P_e: 9.999, specific_speed: 0.1199}, expect: {fan_efficiency_min: 55.37050}, origin: 2.95 × 0.1199 + 0.2}
  - {given: {fan_type: jet, P_e: 0.7499}, expect: {fan_efficiency_min: none}, origin: Annex II.1(2)}
  - {given: {fan_type: jet, measurement_category: E, P_e: 0.75}, expect: {fan_efficiency_min: 26.64417}, origin: 7.32 × −0.287682 − 21.25 + 50}
  - {given: {fan_type: jet, measurement_category: E, P_e: 9.999}, expect: {fan_efficiency_min: 45.60419}, origin: 7.32 × 2.302485 − 21.25 + 50}
  - {given: {fan_type: jet, measurement_category: E, P_e: 10}, expect: {fan_efficiency_min: 45.63347}, origin: 1.73 × 2.302585 − 8.35 + 50}
  - {given: {fan_type: cross_flow}, expect: {fan_efficiency_min: 21}, origin: Annex II.1(3)}
