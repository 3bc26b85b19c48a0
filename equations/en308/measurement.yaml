# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Measurement: efficiency at the reference flow"
  nl: "Meting: rendement bij het referentiedebiet"
  fr: "Mesure : rendement au débit de référence"
  de: "Messung: Änderungsgrad beim Referenzstrom"
source: huber_kaup

# The article prints the inputs and the budget of its Table 3, but not the model between them. This is Model A,
# taken from the measured state to equal flows, so that one case can hold a measurement and a part-load question.

quantities:
  phi_reference:
    symbol: \Phi_{ref}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Measured efficiency at the reference flow
      nl: Gemeten rendement bij het referentiedebiet
      fr: Rendement mesuré ramené au débit de référence
      de: Gemessener Änderungsgrad beim Referenzstrom
    details: [phi_measured, m1_measured, m2_measured]
  m_reference:
    symbol: \dot{m}_{ref}
    unit: kg/s
    range: "> 0"
    label:
      en: Reference mass flow, on both sides
      nl: Referentiemassadebiet, aan beide zijden
      fr: Débit massique de référence, des deux côtés
      de: Referenzmassenstrom, auf beiden Seiten
  mu_measured:
    symbol: \mu_2
    unit: "-"
    range: "> 0"
    label:
      en: Measured ratio of supply to extract
      nl: Gemeten verhouding van toevoer tot afvoer
      fr: Rapport soufflage/extraction mesuré
      de: Gemessenes Verhältnis von Zuluft zu Abluft
  NTU_measured:
    symbol: NTU_{meas}
    unit: "-"
    range: "> 0"
    label:
      en: Transfer units at the measured flows
      nl: Overdrachtseenheden bij de gemeten debieten
      fr: Unités de transfert aux débits mesurés
      de: Übertragungseinheiten bei den gemessenen Strömen
  NTU_reference:
    symbol: NTU_{ref}
    unit: "-"
    range: "> 0"
    label:
      en: Transfer units at the reference flow
      nl: Overdrachtseenheden bij het referentiedebiet
      fr: Unités de transfert au débit de référence
      de: Übertragungseinheiten beim Referenzstrom

equations:
  - id: en308.measured-ratio
    section: Modell A
    label:
      en: Capacity ratio of the measurement
      nl: Capaciteitsverhouding van de meting
      fr: Rapport de capacité de la mesure
      de: Kapazitätsstromverhältnis der Messung
    note:
      en: "Our assumption: both streams have the same specific heat."
      nl: "Onze aanname: beide stromen hebben dezelfde soortelijke warmte."
      fr: "Notre hypothèse : les deux flux ont la même chaleur massique."
      de: "Unsere Annahme: Beide Ströme haben dieselbe spezifische Wärme."
    formula: mu_measured = m2_measured / m1_measured

  - id: en308.measured-ntu
    section: Modell A
    label:
      en: Step 1 for the measurement
      nl: Stap 1 voor de meting
      fr: Étape 1 pour la mesure
      de: Schritt 1 für die Messung
    cases:
      - when: mu_measured != 1
        formula: NTU_measured = 1 / (1 - mu_measured) * ln((1 - mu_measured * phi_measured) / (1 - phi_measured))
      - when: mu_measured == 1
        formula: NTU_measured = phi_measured / (1 - phi_measured)

  - id: en308.reference-ntu
    section: Modell A
    label:
      en: Step 2, to the reference flow
      nl: Stap 2, naar het referentiedebiet
      fr: Étape 2, vers le débit de référence
      de: Schritt 2, auf den Referenzstrom
    formula: >-
      NTU_reference = NTU_measured * m2_measured / m_reference * (m_reference / m1_measured)^k_exponent * (m_reference /
      m2_measured)^k_exponent

  - id: en308.reference-efficiency
    section: Modell A
    label:
      en: Step 3, at the reference flow
      nl: Stap 3, bij het referentiedebiet
      fr: Étape 3, au débit de référence
      de: Schritt 3, beim Referenzstrom
    note:
      en: The reference flows are equal, so the measured ratio matters only in the printed reading.
      nl: De referentiedebieten zijn gelijk; de gemeten verhouding telt dus alleen in de gedrukte lezing.
      fr: Les débits de référence étant égaux, le rapport mesuré ne joue que dans la lecture imprimée.
      de: Die Referenzströme sind gleich; das gemessene Verhältnis zählt daher nur in der gedruckten Lesart.
    erratum: model-a-ratio
    cases:
      - when: mu_measured != 1
        formula:
          printed: >-
            phi_reference = (1 - exp((mu_measured - 1) * NTU_reference)) / (1 - mu_measured * exp((mu_measured - 1) *
            NTU_reference))
          corrected: phi_reference = NTU_reference / (1 + NTU_reference)
      - when: mu_measured == 1
        formula: phi_reference = NTU_reference / (1 + NTU_reference)

constraints:
  - id: en308.measured-balance
    section: Modell A
    label:
      en: The measured state is possible
      nl: De gemeten toestand is mogelijk
      fr: L'état mesuré est possible
      de: Der gemessene Zustand ist möglich
    concerns: [NTU_measured]
    holds: phi_measured * m2_measured < m1_measured
    message:
      en: The supply air gains more heat than the extract air holds. Check the flows and the temperatures.
      nl: De toevoer neemt meer warmte op dan de afvoer bevat. Controleer de debieten en de temperaturen.
      fr: L'air soufflé gagne plus de chaleur que n'en contient l'air extrait. Vérifiez les débits et les températures.
      de: Die Zuluft nimmt mehr Wärme auf, als die Abluft enthält. Prüfen Sie die Ströme und die Temperaturen.

requirements:
  - id: en308.reference-valid
    section: Modell A
    concerns: [phi_reference]
    holds: 0.4 < mu_measured < 1.6
    label:
      en: "Model A: the measured flow ratio lies between 0.4 and 1.6"
      nl: "Model A: de gemeten debietverhouding ligt tussen 0,4 en 1,6"
      fr: "Modèle A : le rapport des débits mesurés est entre 0,4 et 1,6"
      de: "Modell A: das gemessene Stromverhältnis liegt zwischen 0,4 und 1,6"

examples:
  - name: Table 3 from its inputs as printed
    given: {theta_11_s: 25, theta_22_s: 19.2, p_ambient: 101325, rh_11: 0.28, rh_22: 0.32, dp_11: 100, dp_22: 100,
      theta_21_s: 5, d_theta_22: 0.15, d_theta_11: 0.05, d_theta_21: 0.05, q_v2: 1.00, q_v1: 1.05, q_leak_2: 0.01,
      q_leak_1: 0.01, k_exponent: 0.35, m_reference: 1.2}
    expect: {phi_reference: 0.717188028}
    origin: >-
      Separate calculation in exact arithmetic (model-written). Table 3 prints 0.748, which needs a supply temperature
      near 19.8 °C
  - name: Equal measured flows
    given: {phi_measured: 0.74, m1_measured: 1.3, m2_measured: 1.3, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.724219519}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed
    given: {phi_measured: 0.74, m1_measured: 1.4, m2_measured: 1.1, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.686028146}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed, equal flows
    given: {phi_measured: 0.74, m1_measured: 1.3, m2_measured: 1.3, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.724219519}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Validity at a ratio of 0.4
    given: {phi_measured: 0.55, m1_measured: 2, m2_measured: 0.8, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.346658362}
    requirements: {en308.reference-valid: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Validity at a ratio of 0.401
    given: {phi_measured: 0.55, m1_measured: 2, m2_measured: 0.802, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.347113243}
    requirements: {en308.reference-valid: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Validity at a ratio of 1.599
    given: {phi_measured: 0.55, m1_measured: 2, m2_measured: 3.198, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.758017432}
    requirements: {en308.reference-valid: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Validity at a ratio of 1.6
    given: {phi_measured: 0.55, m1_measured: 2, m2_measured: 3.2, m_reference: 1.7, k_exponent: 0.35}
    expect: {phi_reference: 0.758421476}
    requirements: {en308.reference-valid: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The extract air would have to give all of its heat
    given: {phi_measured: 0.8, m1_measured: 1, m2_measured: 1.25}
    refused: en308.measured-balance
    targets: [NTU_measured]
    origin: Energy balance, 0.8 × 1.25 = 1
