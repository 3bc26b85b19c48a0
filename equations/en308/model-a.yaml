# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load, Model A: counterflow with a corrected k"
  nl: "Deellast, model A: tegenstroom met gecorrigeerde k"
  fr: "Charge partielle, modèle A : contre-courant à k corrigé"
  de: "Teillast, Modell A: Gegenstrom mit korrigiertem k"
source: huber_kaup

quantities:
  phi_model_a:
    symbol: \Phi_{kor,A}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Efficiency at the wanted flows, Model A
      nl: Rendement bij de gezochte debieten, model A
      fr: Rendement aux débits recherchés, modèle A
      de: Änderungsgrad bei den gesuchten Strömen, Modell A
    note:
      en: The most accurate of the three models, over the widest range.
      nl: Het nauwkeurigste van de drie modellen, over het grootste bereik.
      fr: Le plus précis des trois modèles, sur la plage la plus large.
      de: Das genaueste der drei Modelle, im weitesten Bereich.
    details: [NTU_cor, k_cor, s_model_a, s_fit_exchanger, s_fit_type]
  NTU_te:
    symbol: NTU_{Te}
    unit: "-"
    range: "> 0"
    label:
      en: Transfer units in the known state
      nl: Overdrachtseenheden in de gekende toestand
      fr: Unités de transfert à l'état connu
      de: Übertragungseinheiten im bekannten Zustand
  NTU_cor:
    symbol: NTU_{kor}
    unit: "-"
    range: "> 0"
    label:
      en: Transfer units in the wanted state
      nl: Overdrachtseenheden in de gezochte toestand
      fr: Unités de transfert à l'état recherché
      de: Übertragungseinheiten im gesuchten Zustand

equations:
  - id: en308.a-ntu
    section: Modell A
    label:
      en: Step 1, unequal flows
      nl: Stap 1, ongelijke debieten
      fr: Étape 1, débits inégaux
      de: Schritt 1, ungleiche Ströme
    when: mu_te != 1
    formula: NTU_te = 1 / (1 - mu_te) * ln((1 - mu_te * phi_te) / (1 - phi_te))

  - id: en308.a-ntu-balanced
    section: Modell A
    label:
      en: Step 1, equal flows
      nl: Stap 1, gelijke debieten
      fr: Étape 1, débits égaux
      de: Schritt 1, gleiche Ströme
    when: mu_te == 1
    formula: NTU_te = phi_te / (1 - phi_te)

  - id: en308.a-ntu-wanted
    section: Modell A
    label:
      en: Step 2, to the wanted flows
      nl: Stap 2, naar de gezochte debieten
      fr: Étape 2, vers les débits recherchés
      de: Schritt 2, auf die gesuchten Ströme
    formula: NTU_cor = NTU_te * m2_te / m2_cor * (m1_cor / m1_te)^k_exponent * (m2_cor / m2_te)^k_exponent

  - id: en308.a-efficiency
    section: Modell A
    label:
      en: Step 3, unequal flows
      nl: Stap 3, ongelijke debieten
      fr: Étape 3, débits inégaux
      de: Schritt 3, ungleiche Ströme
    erratum: model-a-ratio
    when:
      printed: mu_te != 1
      corrected: mu_cor != 1
    formula:
      printed: phi_model_a = (1 - exp((mu_te - 1) * NTU_cor)) / (1 - mu_te * exp((mu_te - 1) * NTU_cor))
      corrected: phi_model_a = (1 - exp((mu_cor - 1) * NTU_cor)) / (1 - mu_cor * exp((mu_cor - 1) * NTU_cor))

  - id: en308.a-efficiency-balanced
    section: Modell A
    label:
      en: Step 3, equal flows
      nl: Stap 3, gelijke debieten
      fr: Étape 3, débits égaux
      de: Schritt 3, gleiche Ströme
    erratum: model-a-ratio
    when:
      printed: mu_te == 1
      corrected: mu_cor == 1
    formula: phi_model_a = NTU_cor / (1 + NTU_cor)

requirements:
  - id: en308.a-valid-known
    section: Modell A
    concerns: [phi_model_a]
    holds: 0.4 < mu_te < 1.6
    label:
      en: "Model A: the known flow ratio lies between 0.4 and 1.6"
      nl: "Model A: de gekende debietverhouding ligt tussen 0,4 en 1,6"
      fr: "Modèle A : le rapport des débits connus est entre 0,4 et 1,6"
      de: "Modell A: das bekannte Stromverhältnis liegt zwischen 0,4 und 1,6"

  - id: en308.a-valid-wanted
    section: Modell A
    concerns: [phi_model_a]
    holds: 0.4 < mu_cor < 1.6
    label:
      en: "Model A: the wanted flow ratio lies between 0.4 and 1.6"
      nl: "Model A: de gezochte debietverhouding ligt tussen 0,4 en 1,6"
      fr: "Modèle A : le rapport des débits recherchés est entre 0,4 et 1,6"
      de: "Modell A: das gesuchte Stromverhältnis liegt zwischen 0,4 und 1,6"

errata:
  - code: model-a-ratio
    label:
      en: Step 3 of Model A prints the flow ratio of the known state
      nl: Stap 3 van model A drukt de debietverhouding van de gekende toestand af
      fr: L'étape 3 du modèle A imprime le rapport des débits de l'état connu
      de: Schritt 3 von Modell A nennt das Stromverhältnis des bekannten Zustands
    default: corrected
    evidence:
      en: >-
        Table 1 promises about 0.01 between Models A and C. For plates with one flow varied, the wanted state's ratio
        gives up to 0.016 and the printed one 0.03 to 0.06. Table 3 gives the flows 21.9 % and 12.0 % of the budget:
        corrected 20 % and 11 %, as printed 4 % and 0.5 %.
      nl: >-
        Tabel 1 belooft ongeveer 0,01 tussen model A en C. Bij platen met één gewijzigd debiet geeft de gezochte
        verhouding tot 0,016 en de gedrukte 0,03 tot 0,06. Tabel 3 geeft de debieten 21,9 % en 12,0 % van het budget:
        verbeterd 20 % en 11 %, zoals gedrukt 4 % en 0,5 %.
      fr: >-
        Le tableau 1 annonce environ 0,01 entre les modèles A et C. Pour des plaques dont un débit varie, le rapport
        recherché donne jusqu'à 0,016 et le rapport imprimé 0,03 à 0,06. Le tableau 3 attribue aux débits 21,9 % et 12,0
        % du budget : corrigé 20 % et 11 %, tel qu'imprimé 4 % et 0,5 %.
      de: >-
        Tabelle 1 nennt etwa 0,01 zwischen Modell A und C. Bei Platten mit einem geänderten Strom ergibt das gesuchte
        Verhältnis bis 0,016, das gedruckte 0,03 bis 0,06. Tabelle 3 gibt den Strömen 21,9 % und 12,0 % des Budgets:
        korrigiert 20 % und 11 %, wie gedruckt 4 % und 0,5 %.

examples:
  - name: Less supply than extract, then more
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m1_cor: 0.7, m2_cor: 0.9, k_exponent: 0.35}
    expect: {NTU_te: 2.82956746, NTU_cor: 2.59580347, phi_model_a: 0.647000838}
    origin: >-
      ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow; step 2 calculated separately (model-
      written)
  - name: More supply than extract, then equal flows
    given: {phi_te: 0.66, m1_te: 1.1, m2_te: 1.3, m1_cor: 0.7, m2_cor: 0.7, k_exponent: 0.18}
    expect: {NTU_te: 2.39424939, NTU_cor: 3.66681928, phi_model_a: 0.785721293}
    origin: >-
      ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow; step 2 calculated separately (model-
      written)
  - name: Equal flows, then less supply
    given: {phi_te: 0.75, m1_te: 1.2, m2_te: 1.2, m1_cor: 1.1, m2_cor: 0.8, k_exponent: 0.48}
    expect: {NTU_te: 3, NTU_cor: 3.55263181, phi_model_a: 0.857043982}
    origin: >-
      ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow; step 2 calculated separately (model-
      written)
  - name: One float step above equal flows
    given: {phi_te: 0.73, mu_te: 1.0000000000000002, mu_cor: 1.0000000000000002, NTU_cor: 2.3}
    expect: {NTU_te: 2.7037037037037033, phi_model_a: 0.6969696969696969}
    tolerance: 1e-12
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow at a ratio of 1
  - name: One float step below equal flows
    given: {phi_te: 0.73, mu_te: 0.9999999999999999, mu_cor: 0.9999999999999999, NTU_cor: 2.3}
    expect: {NTU_te: 2.7037037037037033, phi_model_a: 0.6969696969696969}
    tolerance: 1e-12
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow at a ratio of 1
  - name: As printed, from unequal flows
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m1_cor: 0.7, m2_cor: 0.9, k_exponent: 0.35}
    expect: {phi_model_a: 0.761370804}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed, from equal flows
    given: {phi_te: 0.75, m1_te: 1.2, m2_te: 1.2, m1_cor: 1.1, m2_cor: 0.8, k_exponent: 0.48}
    expect: {phi_model_a: 0.780346832}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Validity at a ratio of 0.4
    given: {phi_te: 0.55, mu_te: 0.4, mu_cor: 0.4, NTU_cor: 2}
    expect: {phi_model_a: 0.794528775}
    requirements: {en308.a-valid-known: not_met, en308.a-valid-wanted: not_met}
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow
  - name: Validity at a ratio of 0.401
    given: {phi_te: 0.55, mu_te: 0.401, mu_cor: 0.401, NTU_cor: 2}
    expect: {phi_model_a: 0.794333586}
    requirements: {en308.a-valid-known: met, en308.a-valid-wanted: met}
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow
  - name: Validity at a ratio of 1.599
    given: {phi_te: 0.55, mu_te: 1.599, mu_cor: 1.599, NTU_cor: 2}
    expect: {phi_model_a: 0.538237197}
    requirements: {en308.a-valid-known: met, en308.a-valid-wanted: met}
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow
  - name: Validity at a ratio of 1.6
    given: {phi_te: 0.55, mu_te: 1.6, mu_cor: 1.6, NTU_cor: 2}
    expect: {phi_model_a: 0.538037168}
    requirements: {en308.a-valid-known: not_met, en308.a-valid-wanted: not_met}
    origin: ht 1.2.0, NTU_from_effectiveness and effectiveness_from_NTU for counterflow
