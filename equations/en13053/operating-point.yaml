# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Power and energy efficiency at any operating point
  nl: Vermogen en energetisch rendement in een willekeurig werkpunt
  fr: Puissance et efficacité énergétique en un point de fonctionnement
  de: Leistung und energetischer Wirkungsgrad in einem Betriebspunkt
source: kaup

quantities:
  Q_point:
    symbol: \dot{Q}_{WRG,op}
    unit: kW
    label:
      en: Sensible power recovered (negative when cooling)
      nl: Teruggewonnen voelbaar vermogen (negatief bij koeling)
      fr: Puissance sensible récupérée (négative en refroidissement)
      de: Rückgewonnene sensible Leistung (negativ beim Kühlen)
  Q_point_total:
    symbol: \dot{Q}_{WRG,h}
    unit: kW
    label:
      en: Sensible and latent power recovered
      nl: Teruggewonnen voelbaar en latent vermogen
      fr: Puissance sensible et latente récupérée
      de: Rückgewonnene sensible und latente Leistung
  cop_point:
    symbol: \epsilon_{op}
    unit: "-"
    range: ">= 0"
    infinite: {en: unbounded, nl: onbegrensd, fr: illimité, de: unbegrenzt}
    label:
      en: Coefficient of performance at the operating point
      nl: Prestatiecoëfficiënt in het werkpunt
      fr: Coefficient de performance au point de fonctionnement
      de: Leistungsziffer im Betriebspunkt
  eta_e_point:
    symbol: \eta_{WRG,op}
    unit: "-"
    range: "<= 1"
    label:
      en: Energy efficiency at the operating point
      nl: Energetisch rendement in het werkpunt
      fr: Efficacité énergétique au point de fonctionnement
      de: Energetischer Wirkungsgrad im Betriebspunkt

equations:
  - id: en13053.power
    label:
      en: Power from the temperatures
      nl: Vermogen uit de temperaturen
      fr: Puissance d'après les températures
      de: Leistung aus den Temperaturen
    cases:
      - when: not given(phi_t)
        formula: Q_point = m_supply * c_p_air * (theta_supply - theta_outdoor)
      - when: given(phi_t)
        formula: Q_point = phi_t * m_supply * c_p_air * (theta_extract - theta_outdoor)

  - id: en13053.total-power
    label:
      en: Power from the enthalpies
      nl: Vermogen uit de enthalpieën
      fr: Puissance d'après les enthalpies
      de: Leistung aus den Enthalpien
    formula: Q_point_total = m_supply * (enthalpy_supply - enthalpy_outdoor)

  - id: en13053.point-cop
    label:
      en: Recovered heating or cooling power over electric power
      nl: Teruggewonnen warmte- of koelvermogen gedeeld door elektrisch vermogen
      fr: Puissance de chaud ou de froid récupérée sur puissance électrique
      de: Rückgewonnene Wärme- oder Kälteleistung durch elektrische Leistung
    cases:
      - when: P_el > 0
        formula: cop_point = abs(Q_point) / P_el
      - when: P_el == 0
        formula: cop_point = infinity

  - id: en13053.point-efficiency
    label:
      en: Temperature efficiency less the electric share
      nl: Temperatuurrendement min het elektrische aandeel
      fr: Rendement en température moins la part électrique
      de: Temperaturänderungsgrad abzüglich des elektrischen Anteils
    when: cop_point > 0
    formula: eta_e_point = phi_t * (1 - 1 / cop_point)

  - id: en13053.point-idle
    label: {en: No recovery, nl: Geen terugwinning, fr: Pas de récupération, de: Keine Rückgewinnung}
    when: cop_point == 0
    gives: [eta_e_point]
    no_value:
      en: Nothing is recovered at this operating point.
      nl: In dit werkpunt wordt niets teruggewonnen.
      fr: Rien n'est récupéré en ce point de fonctionnement.
      de: In diesem Betriebspunkt wird nichts zurückgewonnen.

examples:
  - name: Power from air states
    given: {m_supply: 2.7, theta_extract: 22, theta_outdoor: -4, theta_supply: 15.7, P_el: 1.9}
    expect: {Q_point: 53.721900, cop_point: 28.274684, eta_e_point: 0.73089476}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Power from enthalpies
    given: {m_supply: 2.7, enthalpy_outdoor: 1.2, enthalpy_supply: 29.3}
    expect: {Q_point_total: 75.870000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Cooling
    given: {m_supply: 2.7, phi_t: 0.76, theta_extract: 24, theta_outdoor: 33, P_el: 1.9}
    expect: {Q_point: -18.652680, cop_point: 9.8172000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The article's example at 15 °C, from its inputs
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, phi_t: 0.75, theta_extract: 20, theta_outdoor: 15}
    expect: {Q_point: 12.6, cop_point: 6.3, eta_e_point: 0.631}
    tolerance: {Q_point: 0.1, cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at 10 °C, from its inputs
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, phi_t: 0.75, theta_extract: 20, theta_outdoor: 10}
    expect: {Q_point: 25.2, cop_point: 12.6, eta_e_point: 0.690}
    tolerance: {Q_point: 0.1, cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at 5 °C, from its inputs
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, phi_t: 0.75, theta_extract: 20, theta_outdoor: 5}
    expect: {Q_point: 37.8, cop_point: 18.9, eta_e_point: 0.710}
    tolerance: {Q_point: 0.1, cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at 0 °C, from its inputs
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, phi_t: 0.75, theta_extract: 20, theta_outdoor: 0}
    expect: {Q_point: 50.5, cop_point: 25.2, eta_e_point: 0.720}
    tolerance: {Q_point: 0.1, cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at -3 °C, from its inputs
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4, phi_t: 0.75, theta_extract: 20, theta_outdoor: -3}
    expect: {Q_point: 58.1, cop_point: 29.0, eta_e_point: 0.724}
    tolerance: {Q_point: 0.1, cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at 32 °C, from its power
    given: {phi_t: 0.76, Q_point: -38.2, P_el: 2.0}
    expect: {cop_point: 19.1, eta_e_point: 0.720}
    tolerance: {cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: The article's example at -18 °C, from its power
    given: {phi_t: 0.63, Q_point: 73.9, P_el: 2.0}
    expect: {cop_point: 36.9, eta_e_point: 0.613}
    tolerance: {cop_point: 0.1, eta_e_point: 0.001}
    origin: Kaup 2009, Bild 5, to one unit of its last printed digit
  - name: No electric power
    given: {phi_t: 0.74, Q_point: 12, P_el: 0}
    expect: {cop_point: infinity, eta_e_point: 0.74000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Almost no electric power
    given: {Q_point: 3, P_el: 0.0001}
    expect: {cop_point: 30000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Almost no recovery
    given: {phi_t: 0.002, cop_point: 0.001}
    expect: {eta_e_point: -1.9980000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Full bypass
    given: {phi_t: 0, Q_point: 0, P_el: 2}
    expect: {cop_point: 0, eta_e_point: none}
    origin: By definition
