# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load, Model C: FprEN 308:2021"
  nl: "Deellast, model C: FprEN 308:2021"
  fr: "Charge partielle, modèle C : FprEN 308:2021"
  de: "Teillast, Modell C: FprEN 308:2021"
source: huber_kaup

quantities:
  phi_model_c:
    symbol: \Phi_{kor,C}
    unit: "-"
    range: "> 0"
    label:
      en: Efficiency at the wanted flows, Model C
      nl: Rendement bij de gezochte debieten, model C
      fr: Rendement aux débits recherchés, modèle C
      de: Änderungsgrad bei den gesuchten Strömen, Modell C
    note:
      en: Holds only near the known flows; far outside Table 1 it can exceed 1.
      nl: Geldt alleen nabij de gekende debieten; ver buiten tabel 1 kan het boven 1 uitkomen.
      fr: Ne vaut que près des débits connus ; loin du tableau 1, il peut dépasser 1.
      de: Gilt nur nahe den bekannten Strömen; weit außerhalb von Tabelle 1 kann es 1 übersteigen.
    details: [phi_balanced_c, s_model_c]
  phi_balanced_c:
    symbol: \Phi_{1:1,Te}
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Efficiency at equal flows, Model C
      nl: Rendement bij gelijke debieten, model C
      fr: Rendement à débits égaux, modèle C
      de: Änderungsgrad bei gleichen Strömen, Modell C
  m_balanced:
    symbol: \dot{m}_{1:1,Te}
    unit: kg/s
    range: "> 0"
    label:
      en: Mass flow of the 1:1 state
      nl: Massadebiet van de 1:1-toestand
      fr: Débit massique de l'état 1:1
      de: Massenstrom des 1:1-Zustands

equations:
  - id: en308.c-balanced-flow
    source: own
    label:
      en: The 1:1 state keeps the supply flow
      nl: De 1:1-toestand behoudt het toevoerdebiet
      fr: L'état 1:1 garde le débit soufflé
      de: Der 1:1-Zustand behält den Zuluftstrom
    note:
      en: Our assumption, since the efficiency refers to the supply side. The article leaves it open.
      nl: Onze aanname, want het rendement slaat op de toevoerzijde. Het artikel laat dit open.
      fr: Notre hypothèse, le rendement se rapportant au soufflage. L'article ne le précise pas.
      de: Unsere Annahme, da sich der Änderungsgrad auf die Zuluft bezieht. Der Artikel lässt es offen.
    fallback: yes
    formula: m_balanced = m2_te

  - id: en308.c-already-balanced
    section: Modell C
    label:
      en: The known state is 1:1
      nl: De gekende toestand is 1:1
      fr: L'état connu est 1:1
      de: Der bekannte Zustand ist 1:1
    when: m1_te == m_balanced and m2_te == m_balanced
    formula: phi_balanced_c = phi_te

  - id: en308.c-balanced
    section: Diskussion
    label:
      en: From unequal known flows to 1:1
      nl: Van ongelijke gekende debieten naar 1:1
      fr: De débits connus inégaux vers 1:1
      de: Von ungleichen bekannten Strömen auf 1:1
    note:
      en: The 1:1 efficiency from which Model C gives the known state.
      nl: Het 1:1-rendement waaruit model C de gekende toestand geeft.
      fr: Le rendement 1:1 dont le modèle C tire l'état connu.
      de: Der 1:1-Änderungsgrad, aus dem Modell C den bekannten Zustand ergibt.
    when: m1_te != m_balanced or m2_te != m_balanced
    formula: >-
      phi_te = phi_balanced_c * (m1_te / m_balanced)^(f_u1 * 0.5 * phi_balanced_c) * (m2_te / m_balanced)^(f_u2 * (0.5 *
      phi_balanced_c - 1))
    solve_for: phi_balanced_c

  - id: en308.c-efficiency
    section: Modell C
    label:
      en: From 1:1 to the wanted state
      nl: Van 1:1 naar de gezochte toestand
      fr: De 1:1 vers l'état recherché
      de: Von 1:1 auf den gesuchten Zustand
    formula: >-
      phi_model_c = phi_balanced_c * (m1_cor / m_balanced)^(f_u1 * 0.5 * phi_balanced_c) * (m2_cor / m_balanced)^(f_u2 *
      (0.5 * phi_balanced_c - 1))

examples:
  - name: From equal flows
    given: {phi_te: 0.75, m1_te: 1.2, m2_te: 1.2, m1_cor: 1.3, m2_cor: 1.1, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_balanced_c: 0.750000000, phi_model_c: 0.814290530}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: From less supply than extract
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m1_cor: 1.2, m2_cor: 1.05, f_u1: 1.05, f_u2: 0.88}
    expect: {phi_balanced_c: 0.731528642, phi_model_c: 0.776283206}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: From more supply than extract
    given: {phi_te: 0.66, m1_te: 1.1, m2_te: 1.3, m1_cor: 1.4, m2_cor: 1.2, f_u1: 1.2, f_u2: 0.8}
    expect: {phi_balanced_c: 0.708579678, phi_model_c: 0.762129788}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: There and back gives the known state
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m1_cor: 1.3, m2_cor: 1.1, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_model_c: 0.7800000000}
    origin: The wanted state is the known one
  - name: To 1:1 at a flow of one's own choice
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m_balanced: 1.2, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_balanced_c: 0.718665501}
    origin: Separate calculation in exact arithmetic (model-written)
