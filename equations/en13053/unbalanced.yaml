# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Conversion to unbalanced flow
  nl: Omrekening naar ongelijke debieten
  fr: Conversion à des débits déséquilibrés
  de: Umrechnung auf ungleiche Massenströme
source: kaup

quantities:
  m_extract:
    symbol: \dot{m}_1
    unit: kg/s
    range: "> 0"
    label:
      en: Mass flow of extract air, with the supply flow unchanged
      nl: Massadebiet van de afvoerlucht, bij ongewijzigde toevoer
      fr: Débit massique d'air extrait, à soufflage inchangé
      de: Massenstrom der Abluft bei unveränderter Zuluft
  flow_ratio:
    symbol: \mu
    unit: "-"
    range: "> 0"
    label:
      en: Supply mass flow over extract mass flow
      nl: Massadebiet van de toevoer gedeeld door dat van de afvoer
      fr: Débit massique soufflé sur débit massique extrait
      de: Zuluftmassenstrom durch Abluftmassenstrom
  NTU_balanced:
    symbol: NTU_{1:1}
    unit: "-"
    range: ">= 0"
    label:
      en: Number of transfer units at balanced flow
      nl: Aantal overdrachtseenheden bij gelijke debieten
      fr: Nombre d'unités de transfert à débits égaux
      de: Anzahl der Übertragungseinheiten bei gleichen Massenströmen
  # These two have no upper bound, so that the misprint and a stretched fit can show what they give.
  phi_unbalanced:
    symbol: \phi_{tats}
    unit: "-"
    label:
      en: Temperature efficiency at unbalanced flow, for pure counterflow
      nl: Temperatuurrendement bij ongelijke debieten, voor zuivere tegenstroom
      fr: Rendement en température à débits déséquilibrés, en contre-courant pur
      de: Temperaturänderungsgrad bei ungleichen Massenströmen, im reinen Gegenstrom
    details: [flow_ratio, phi_empirical]
  phi_empirical:
    symbol: \phi_{emp}
    unit: "-"
    range: ">= 0"
    label:
      en: Temperature efficiency at unbalanced flow, by Kaup's fit
      nl: Temperatuurrendement bij ongelijke debieten, volgens Kaups benadering
      fr: Rendement en température à débits déséquilibrés, selon l'approximation de Kaup
      de: Temperaturänderungsgrad bei ungleichen Massenströmen, nach Kaups Näherung

errata:
  - code: kaup-counterflow-sign
    default: corrected
    label:
      en: The exponent of the counterflow formula has the wrong sign
      nl: De exponent van de tegenstroomformule heeft het verkeerde teken
      fr: L'exposant de la formule du contre-courant a le mauvais signe
      de: Der Exponent der Gegenstromformel hat das falsche Vorzeichen
    evidence:
      en: At μ = 0.8 and NTU = 3 the printed form gives 1.80; the corrected one gives the textbook's 0.8043.
      nl: Bij μ = 0,8 en NTU = 3 geeft de gedrukte vorm 1,80; de verbeterde geeft de handboekwaarde 0,8043.
      fr: Pour μ = 0,8 et NTU = 3, la forme imprimée donne 1,80 ; la forme corrigée donne la valeur classique 0,8043.
      de: Bei μ = 0,8 und NTU = 3 ergibt die gedruckte Form 1,80, die berichtigte den Lehrbuchwert 0,8043.

equations:
  - id: en13053.flow-ratio
    label:
      en: Ratio of the heat capacity flows
      nl: Verhouding van de warmtecapaciteitsstromen
      fr: Rapport des débits de capacité thermique
      de: Verhältnis der Wärmekapazitätsströme
    formula: flow_ratio = (m_supply * c_p_air) / (m_extract * c_p_air)

  - id: en13053.ntu
    label:
      en: Transfer units of a balanced counterflow exchanger
      nl: Overdrachtseenheden van een tegenstroomwisselaar in balans
      fr: Unités de transfert d'un échangeur à contre-courant équilibré
      de: Übertragungseinheiten eines Gegenströmers bei gleichen Massenströmen
    formula: NTU_balanced = eta_t / (1 - eta_t)

  - id: en13053.counterflow
    erratum: kaup-counterflow-sign
    label:
      en: Counterflow at unbalanced flow
      nl: Tegenstroom bij ongelijke debieten
      fr: Contre-courant à débits déséquilibrés
      de: Gegenstrom bei ungleichen Massenströmen
    notice:
      en: The conversion assumes pure counterflow, an unchanged supply flow and a constant k·A.
      nl: De omrekening veronderstelt zuivere tegenstroom, een ongewijzigd toevoerdebiet en een constante k·A.
      fr: La conversion suppose un contre-courant pur, un débit soufflé inchangé et un k·A constant.
      de: Die Umrechnung setzt reinen Gegenstrom, unveränderten Zuluftstrom und konstantes k·A voraus.
    when: flow_ratio != 1
    formula:
      printed: >-
        phi_unbalanced = (1 - exp(-(flow_ratio - 1) * NTU_balanced))
        / (1 - flow_ratio * exp(-(flow_ratio - 1) * NTU_balanced))
      corrected: >-
        phi_unbalanced = (1 - exp((flow_ratio - 1) * NTU_balanced))
        / (1 - flow_ratio * exp((flow_ratio - 1) * NTU_balanced))

  - id: en13053.balanced
    label: {en: Balanced flow, nl: Gelijke debieten, fr: Débits égaux, de: Gleiche Massenströme}
    when: flow_ratio == 1
    formula: phi_unbalanced = eta_t

  - id: en13053.empirical
    label: {en: Kaup's fit, nl: Benadering van Kaup, fr: Approximation de Kaup, de: Näherung nach Kaup}
    formula: phi_empirical = eta_t * (1 / flow_ratio)^0.4

constraints:
  - id: en13053.finite-exchanger
    concerns: [NTU_balanced]
    holds: eta_t < 1
    label: {en: A finite exchanger, nl: Een eindige wisselaar, fr: Un échangeur fini, de: Ein endlicher Wärmeübertrager}
    message:
      en: An efficiency of 1 would take an endless exchanger and cannot be converted.
      nl: Een rendement van 1 vergt een oneindige wisselaar en kan niet worden omgerekend.
      fr: Un rendement de 1 exigerait un échangeur infini et ne peut être converti.
      de: Eine Rückwärmzahl von 1 verlangt einen unendlichen Wärmeübertrager und lässt sich nicht umrechnen.

requirements:
  - id: en13053.empirical-range
    concerns: [phi_empirical]
    holds: 0.67 <= flow_ratio <= 1.25 and eta_t <= 0.8
    label:
      en: Kaup's fit is used for a flow ratio of 0.67 to 1.25 and an efficiency up to 0.8
      nl: Kaups benadering wordt gebruikt bij een debietverhouding van 0,67 tot 1,25 en een rendement tot 0,8
      fr: L'approximation de Kaup sert pour un rapport de débits de 0,67 à 1,25 et un rendement d'au plus 0,8
      de: Kaups Näherung wird für ein Massenstromverhältnis von 0,67 bis 1,25 und eine Rückwärmzahl bis 0,8 verwendet

examples:
  - name: More extract than supply air
    given: {eta_t: 0.75, m_supply: 2.4, m_extract: 3}
    expect: {flow_ratio: 0.80000000, NTU_balanced: 3, phi_unbalanced: 0.80432803}
    origin: ht 1.2.0, temperature_effectiveness_basic (counterflow)
  - name: More supply than extract air
    given: {eta_t: 0.68, flow_ratio: 1.3}
    expect: {phi_unbalanced: 0.61109050}
    origin: ht 1.2.0, temperature_effectiveness_basic (counterflow)
  - name: As printed, the efficiency exceeds 1
    reading: printed
    given: {eta_t: 0.75, flow_ratio: 0.8}
    expect: {phi_unbalanced: 1.7962152}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Balanced flow
    given: {eta_t: 0.77, flow_ratio: 1}
    expect: {phi_unbalanced: 0.77000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One float step from balanced flow
    given: {eta_t: 0.77, flow_ratio: 1.0000000000000002}
    expect: {phi_unbalanced: 0.77}
    tolerance: 1e-12
    origin: The limit at balanced flow
  - name: The fit at its lowest ratio and highest efficiency
    given: {eta_t: 0.8, flow_ratio: 0.67}
    expect: {phi_empirical: 0.93898805}
    requirements: {en13053.empirical-range: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The fit at its highest ratio
    given: {eta_t: 0.71, flow_ratio: 1.25}
    expect: {phi_empirical: 0.64937317}
    requirements: {en13053.empirical-range: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The fit below its ratios
    given: {eta_t: 0.71, flow_ratio: 0.669}
    expect: {phi_empirical: 0.83384994}
    requirements: {en13053.empirical-range: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The fit above its ratios
    given: {eta_t: 0.71, flow_ratio: 1.251}
    expect: {phi_empirical: 0.64916549}
    requirements: {en13053.empirical-range: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The fit above its efficiencies
    given: {eta_t: 0.801, flow_ratio: 0.9}
    expect: {phi_empirical: 0.83547895}
    requirements: {en13053.empirical-range: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Nearly perfect exchanger
    given: {eta_t: 0.999}
    expect: {NTU_balanced: 999}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Perfect exchanger
    given: {eta_t: 1, flow_ratio: 0.8}
    refused: en13053.finite-exchanger
    targets: [phi_unbalanced]
    origin: By definition
