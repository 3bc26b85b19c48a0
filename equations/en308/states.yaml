# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load: the known and the wanted state"
  nl: "Deellast: de gekende en de gezochte toestand"
  fr: "Charge partielle : état connu et état recherché"
  de: "Teillast: bekannter und gesuchter Zustand"
source: huber_kaup

quantities:
  phi_te:
    symbol: \Phi_{Te}
    ask: yes
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Temperature efficiency in the known state
      nl: Temperatuurrendement in de gekende toestand
      fr: Rendement en température à l'état connu
      de: Temperaturänderungsgrad im bekannten Zustand
    note:
      en: Taken on the supply side, without condensation or ice.
      nl: Aan de toevoerzijde, zonder condensatie of ijs.
      fr: Côté air soufflé, sans condensation ni givre.
      de: Auf der Zuluftseite, ohne Kondensat und Eis.
  m1_te:
    symbol: \dot{m}_{1,Te}
    ask: yes
    unit: kg/s
    range: "> 0"
    label:
      en: Extract mass flow in the known state
      nl: Afvoermassadebiet in de gekende toestand
      fr: Débit massique extrait à l'état connu
      de: Abluftmassenstrom im bekannten Zustand
  m2_te:
    symbol: \dot{m}_{2,Te}
    ask: yes
    unit: kg/s
    range: "> 0"
    label:
      en: Supply mass flow in the known state
      nl: Toevoermassadebiet in de gekende toestand
      fr: Débit massique soufflé à l'état connu
      de: Zuluftmassenstrom im bekannten Zustand
  m1_cor:
    symbol: \dot{m}_{1,kor}
    unit: kg/s
    range: "> 0"
    label:
      en: Extract mass flow in the wanted state
      nl: Afvoermassadebiet in de gezochte toestand
      fr: Débit massique extrait à l'état recherché
      de: Abluftmassenstrom im gesuchten Zustand
  m2_cor:
    symbol: \dot{m}_{2,kor}
    unit: kg/s
    range: "> 0"
    label:
      en: Supply mass flow in the wanted state
      nl: Toevoermassadebiet in de gezochte toestand
      fr: Débit massique soufflé à l'état recherché
      de: Zuluftmassenstrom im gesuchten Zustand
  W1_te:
    symbol: W_{1,Te}
    unit: kW/K
    range: "> 0"
    label:
      en: Extract capacity rate in the known state
      nl: Capaciteitsstroom van de afvoer in de gekende toestand
      fr: Débit de capacité extrait à l'état connu
      de: Wärmekapazitätsstrom der Abluft im bekannten Zustand
  W2_te:
    symbol: W_{2,Te}
    unit: kW/K
    range: "> 0"
    label:
      en: Supply capacity rate in the known state
      nl: Capaciteitsstroom van de toevoer in de gekende toestand
      fr: Débit de capacité soufflé à l'état connu
      de: Wärmekapazitätsstrom der Zuluft im bekannten Zustand
  mu_te:
    symbol: \mu_{2,Te}
    unit: "-"
    range: "> 0"
    label:
      en: Ratio of supply to extract in the known state
      nl: Verhouding van toevoer tot afvoer in de gekende toestand
      fr: Rapport soufflage/extraction à l'état connu
      de: Verhältnis von Zuluft zu Abluft im bekannten Zustand
  mu_cor:
    symbol: \mu_{2,kor}
    unit: "-"
    range: "> 0"
    label:
      en: Ratio of supply to extract in the wanted state
      nl: Verhouding van toevoer tot afvoer in de gezochte toestand
      fr: Rapport soufflage/extraction à l'état recherché
      de: Verhältnis von Zuluft zu Abluft im gesuchten Zustand

equations:
  # All or nothing: half of a measured state is never filled up with rated figures.
  - id: en308.rated-state
    source: own
    label:
      en: The rated point stands in for the known state
      nl: Het nominale punt geldt als gekende toestand
      fr: Le point nominal tient lieu d'état connu
      de: Der Nennpunkt steht für den bekannten Zustand
    when: >-
      (given(m1_cor) or given(m2_cor)) and given(eta_t) and not (given(phi_te) or given(m1_te) or given(m2_te))
    fallback: yes
    formula:
      - phi_te = eta_t
      - m1_te = m_supply
      - m2_te = m_supply

  - id: en308.capacity-rates
    section: Modell A
    label: {en: Capacity rates, nl: Capaciteitsstromen, fr: Débits de capacité, de: Wärmekapazitätsströme}
    formula:
      - W1_te = m1_te * c_p_air
      - W2_te = m2_te * c_p_air

  - id: en308.ratio-known
    section: Modell A
    label:
      en: Capacity ratio, known state
      nl: Capaciteitsverhouding, gekende toestand
      fr: Rapport de capacité, état connu
      de: Kapazitätsstromverhältnis, bekannter Zustand
    formula: mu_te = W2_te / W1_te

  - id: en308.ratio-wanted
    section: Modell A
    label:
      en: Capacity ratio, wanted state
      nl: Capaciteitsverhouding, gezochte toestand
      fr: Rapport de capacité, état recherché
      de: Kapazitätsstromverhältnis, gesuchter Zustand
    note:
      en: Both streams have the same specific heat, so it cancels.
      nl: Beide stromen hebben dezelfde soortelijke warmte; die valt weg.
      fr: La chaleur massique, égale des deux côtés, se simplifie.
      de: Die spezifische Wärme ist beidseits gleich und kürzt sich.
    formula: mu_cor = m2_cor / m1_cor

constraints:
  - id: en308.energy-balance
    source: own
    label:
      en: The known state is possible
      nl: De gekende toestand is mogelijk
      fr: L'état connu est possible
      de: Der bekannte Zustand ist möglich
    concerns: [NTU_te, phi_balanced_b, phi_balanced_c]
    holds: phi_te * m2_te < m1_te
    message:
      en: "The supply air cannot gain more heat than the extract air holds: phi_te must be below m1_te / m2_te."
      nl: "De toevoer kan niet meer warmte opnemen dan de afvoer bevat: phi_te moet kleiner zijn dan m1_te / m2_te."
      fr: >-
        L'air soufflé ne peut gagner plus de chaleur que n'en contient l'air extrait : phi_te doit être inférieur à
        m1_te / m2_te.
      de: >-
        Die Zuluft kann nicht mehr Wärme aufnehmen, als die Abluft enthält: phi_te muss kleiner als m1_te / m2_te sein.

examples:
  - name: Capacity rates and ratios
    given: {m1_te: 1.3, m2_te: 1.1, m1_cor: 0.8, m2_cor: 0.9, c_p_air: 1.006}
    expect: {W1_te: 1.30780000, W2_te: 1.10660000, mu_te: 0.846153846, mu_cor: 1.12500000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The extract air would have to give all of its heat
    given: {phi_te: 0.8, m1_te: 1, m2_te: 1.25}
    refused: en308.energy-balance
    targets: [NTU_te]
    origin: Energy balance, 0.8 × 1.25 = 1
  - name: Just within the energy balance
    given: {phi_te: 0.799, m1_te: 1, m2_te: 1.25}
    expect: {NTU_te: 20.3206454}
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow
  - name: The rated point as the known state
    given: {eta_t: 0.78, q_nom: 1.5, m1_cor: 1}
    expect: {phi_te: 0.78000000, m1_te: 1.8000000, m2_te: 1.8000000}
    origin: 1.5 m³/s at 1.2 kg/m³
  - name: Either wanted flow calls for it
    given: {eta_t: 0.78, m2_cor: 1}
    expect: {phi_te: 0.78000000}
    origin: By definition
  - name: A measured phi_te is not mixed with rated figures
    given: {eta_t: 0.78, q_nom: 1.5, m1_cor: 1, phi_te: 0.7}
    refused: missing
    targets: [m1_te]
    origin: By definition
  - name: A measured m1_te is not mixed with rated figures
    given: {eta_t: 0.78, q_nom: 1.5, m1_cor: 1, m1_te: 0.7}
    refused: missing
    targets: [m2_te]
    origin: By definition
  - name: A measured m2_te is not mixed with rated figures
    given: {eta_t: 0.78, q_nom: 1.5, m1_cor: 1, m2_te: 0.7}
    refused: missing
    targets: [phi_te]
    origin: By definition
