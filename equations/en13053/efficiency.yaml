# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Energy efficiency at the reference state
  nl: Energetisch rendement in de referentietoestand
  fr: Efficacité énergétique à l'état de référence
  de: Energetischer Wirkungsgrad im Referenzzustand
source: kaup

quantities:
  eta_t:
    symbol: \eta_t
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Dry temperature efficiency at balanced mass flow
      nl: Droog temperatuurrendement bij gelijke massadebieten
      fr: Rendement en température à sec, à débits massiques égaux
      de: Trockene Rückwärmzahl bei gleichen Massenströmen
  dp_hrs:
    symbol: \Delta p_{HRS}
    unit: Pa
    range: ">= 0 and <= 5000"
    label:
      en: Pressure drop of the heat recovery, both air streams together
      nl: Drukverlies van de warmteterugwinning, beide luchtstromen samen
      fr: Perte de charge du récupérateur, somme des deux flux d'air
      de: Druckverlust der Wärmerückgewinnung, beide Luftströme zusammen
  eta_drive:
    symbol: \eta_D
    unit: "-"
    range: "> 0 and <= 1"
    default: 0.6
    label:
      en: Overall efficiency of the fan drive (EN 13053)
      nl: Totaalrendement van de ventilatoraandrijving (EN 13053)
      fr: Rendement global de l'entraînement des ventilateurs (EN 13053)
      de: Gesamtwirkungsgrad des Ventilatorantriebs (EN 13053)
  P_aux:
    symbol: P_{aux}
    unit: kW
    range: ">= 0"
    default: 0
    label:
      en: Other electric power, such as a pump or a wheel's motor
      nl: Overig elektrisch vermogen, zoals een pomp of wielmotor
      fr: Autre puissance électrique, telle qu'une pompe ou le moteur d'une roue
      de: Weitere elektrische Leistung, etwa Pumpe oder Rotorantrieb
  P_el:
    symbol: P_{el}
    unit: kW
    range: ">= 0"
    label:
      en: Electric power for the heat recovery
      nl: Elektrisch vermogen voor de warmteterugwinning
      fr: Puissance électrique due à la récupération
      de: Elektrische Leistung für die Wärmerückgewinnung
  Q_potential:
    symbol: \dot{Q}_p
    unit: kW
    range: "> 0"
    label:
      en: Recoverable power between 25 °C and 5 °C
      nl: Terugwinbaar vermogen tussen 25 °C en 5 °C
      fr: Puissance récupérable entre 25 °C et 5 °C
      de: Rückgewinnbare Leistung zwischen 25 °C und 5 °C
  Q_hrs:
    symbol: \dot{Q}_{WRG}
    unit: kW
    range: ">= 0"
    label:
      en: Recovered power at 25 °C and 5 °C
      nl: Teruggewonnen vermogen bij 25 °C en 5 °C
      fr: Puissance récupérée à 25 °C et 5 °C
      de: Rückgewonnene Leistung bei 25 °C und 5 °C
  cop:
    symbol: \epsilon
    unit: "-"
    range: ">= 0"
    infinite: {en: unbounded, nl: onbegrensd, fr: illimité, de: unbegrenzt}
    label:
      en: Coefficient of performance
      nl: Prestatiecoëfficiënt
      fr: Coefficient de performance
      de: Leistungsziffer
  eta_e:
    symbol: \eta_e
    unit: "-"
    range: "<= 1"
    label:
      en: Energy efficiency
      nl: Energetisch rendement
      fr: Efficacité énergétique
      de: Energetischer Wirkungsgrad
    note:
      en: Holds for 25 °C and 5 °C only. It is negative if the fans take more than is recovered.
      nl: Geldt alleen bij 25 °C en 5 °C. Negatief als de ventilatoren meer vragen dan wordt teruggewonnen.
      fr: Ne vaut qu'à 25 °C et 5 °C. Négative si les ventilateurs consomment plus que ce qui est récupéré.
      de: Gilt nur für 25 °C und 5 °C. Negativ, wenn die Ventilatoren mehr brauchen, als zurückgewonnen wird.
  f_primary:
    symbol: f
    unit: "-"
    range: ">= 0 and <= 10"
    label:
      en: Primary-energy factor of electricity
      nl: Primaire-energiefactor van elektriciteit
      fr: Facteur d'énergie primaire de l'électricité
      de: Primärenergiefaktor des Stroms
  eta_e_primary:
    symbol: \eta_{e,f}
    unit: "-"
    range: "<= 1"
    label:
      en: Energy efficiency with the primary-energy factor
      nl: Energetisch rendement met de primaire-energiefactor
      fr: Efficacité énergétique avec le facteur d'énergie primaire
      de: Energetischer Wirkungsgrad mit Primärenergiefaktor
    note:
      en: For information; the class does not use it.
      nl: Ter informatie; de klasse gebruikt dit niet.
      fr: À titre indicatif ; la classe n'en dépend pas.
      de: Zur Information; die Klasse hängt nicht davon ab.

equations:
  - id: en13053.electric-power
    label:
      en: Fan power against the pressure drop, plus other drives
      nl: Ventilatorvermogen voor het drukverlies, plus overige aandrijvingen
      fr: Puissance des ventilateurs pour la perte de charge, plus les auxiliaires
      de: Ventilatorleistung für den Druckverlust, zuzüglich weiterer Antriebe
    formula: P_el = q_nom * dp_hrs * 1 / eta_drive / 1000[W/kW] + P_aux

  - id: en13053.reference-potential
    label:
      en: Potential at the test temperatures of EN 308
      nl: Potentieel bij de proeftemperaturen van EN 308
      fr: Potentiel aux températures d'essai de l'EN 308
      de: Potenzial bei den Prüftemperaturen der EN 308
    formula: Q_potential = m_supply * c_p_air * (25[degC] - 5[degC])

  - id: en13053.reference-power
    label:
      en: Share of the potential that is recovered
      nl: Teruggewonnen deel van het potentieel
      fr: Part récupérée du potentiel
      de: Rückgewonnener Teil des Potenzials
    formula: Q_hrs = eta_t * Q_potential

  - id: en13053.cop
    label:
      en: Recovered power over electric power
      nl: Teruggewonnen vermogen gedeeld door elektrisch vermogen
      fr: Puissance récupérée sur puissance électrique
      de: Rückgewonnene Leistung durch elektrische Leistung
    cases:
      - when: P_el > 0
        formula: cop = Q_hrs / P_el
      - when: P_el == 0
        formula: cop = infinity

  - id: en13053.energy-efficiency
    label:
      en: Temperature efficiency less the electric share
      nl: Temperatuurrendement min het elektrische aandeel
      fr: Rendement en température moins la part électrique
      de: Rückwärmzahl abzüglich des elektrischen Anteils
    when: cop > 0
    formula: eta_e = eta_t * (1 - 1 / cop)

  - id: en13053.primary-efficiency
    label:
      en: Temperature efficiency less the weighted electric share
      nl: Temperatuurrendement min het gewogen elektrische aandeel
      fr: Rendement en température moins la part électrique pondérée
      de: Rückwärmzahl abzüglich des gewichteten elektrischen Anteils
    when: cop > 0
    formula: eta_e_primary = eta_t * (1 - f_primary / cop)

  # The two forms above follow from these by dividing by Q_hrs, so they fail where nothing is recovered.
  - id: en13053.net-benefit
    label:
      en: Net benefit over potential
      nl: Netto-opbrengst gedeeld door potentieel
      fr: Gain net sur potentiel
      de: Nettonutzen durch Potenzial
    when: cop == 0
    formula: eta_e = (Q_hrs - P_el) / Q_potential

  - id: en13053.primary-net-benefit
    label:
      en: Weighted net benefit over potential
      nl: Gewogen netto-opbrengst gedeeld door potentieel
      fr: Gain net pondéré sur potentiel
      de: Gewichteter Nettonutzen durch Potenzial
    when: cop == 0
    formula: eta_e_primary = (Q_hrs - f_primary * P_el) / Q_potential

examples:
  - name: Run-around system with a pump
    given: {eta_t: 0.69, q_nom: 2.35, dp_hrs: 415, P_aux: 0.37, f_primary: 2.6}
    expect: {P_el: 1.9954167, Q_hrs: 39.305160, cop: 19.697721, eta_e: 0.65497057, eta_e_primary: 0.59892347}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Electric power of the article's example
    given: {q_nom: 10000 m3/h, dp_hrs: 346, P_aux: 0.4}
    expect: {P_el: 2.0}
    origin: Kaup 2009, Bild 7 (112 + 234 Pa, pump 0.4 kW) with Bild 5 (74.1 kW at a COP of 37.0)
  - name: A known coefficient of performance
    given: {eta_t: 0.75, cop: 19.5, f_primary: 1}
    expect: {eta_e: 0.71153846, eta_e_primary: 0.71153846}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No pressure drop costs no efficiency
    given: {eta_t: 0.74, q_nom: 1.3, dp_hrs: 0}
    expect: {P_el: 0, cop: infinity, eta_e: 0.74000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Almost no electric power
    given: {Q_hrs: 3, P_el: 0.0001}
    expect: {cop: 30000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Almost no recovery
    given: {eta_t: 0.002, cop: 0.001, f_primary: 1}
    expect: {eta_e: -1.9980000, eta_e_primary: -1.9980000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No recovery
    given: {eta_t: 0, q_nom: 1.3, dp_hrs: 170, f_primary: 2.6}
    expect: {P_el: 0.36833333, Q_hrs: 0, cop: 0, eta_e: -0.011688669, eta_e_primary: -0.030390539}
    origin: Separate calculation in exact arithmetic (model-written)
