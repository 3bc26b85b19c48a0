# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load: where Model C holds"
  nl: "Deellast: waar model C geldt"
  fr: "Charge partielle : domaine du modèle C"
  de: "Teillast: wo Modell C gilt"
source: huber_kaup

quantities:
  m1_ratio_min:
    symbol: r_{1,min}
    unit: "-"
    range: "> 0"
    label:
      en: Least extract flow over the 1:1 flow
      nl: Kleinste afvoerdebiet gedeeld door het 1:1-debiet
      fr: Débit extrait minimal rapporté au débit 1:1
      de: Kleinster Abluftstrom bezogen auf den 1:1-Strom
  m1_ratio_max:
    symbol: r_{1,max}
    unit: "-"
    range: "> 0"
    label:
      en: Greatest extract flow over the 1:1 flow
      nl: Grootste afvoerdebiet gedeeld door het 1:1-debiet
      fr: Débit extrait maximal rapporté au débit 1:1
      de: Größter Abluftstrom bezogen auf den 1:1-Strom
  m2_ratio_min:
    symbol: r_{2,min}
    unit: "-"
    range: "> 0"
    label:
      en: Least supply flow over the 1:1 flow
      nl: Kleinste toevoerdebiet gedeeld door het 1:1-debiet
      fr: Débit soufflé minimal rapporté au débit 1:1
      de: Kleinster Zuluftstrom bezogen auf den 1:1-Strom
  m2_ratio_max:
    symbol: r_{2,max}
    unit: "-"
    range: "> 0"
    label:
      en: Greatest supply flow over the 1:1 flow
      nl: Grootste toevoerdebiet gedeeld door het 1:1-debiet
      fr: Débit soufflé maximal rapporté au débit 1:1
      de: Größter Zuluftstrom bezogen auf den 1:1-Strom

equations:
  - id: en308.c-ranges
    table: "1"
    label:
      en: Flows at which Model C stays within about 0.01 of Model A
      nl: Debieten waarbij model C binnen ongeveer 0,01 van model A blijft
      fr: Débits où le modèle C reste à environ 0,01 du modèle A
      de: Ströme, bei denen Modell C etwa 0,01 von Modell A abweicht
    note:
      en: >-
        The printed rows start at 0.71 and 0.81; we close the gaps below them. With Table 2's parameters we find up to
        0.02 at the edges if one flow changes, and up to 0.04 if both do.
      nl: >-
        De gedrukte rijen beginnen bij 0,71 en 0,81; wij sluiten de gaten eronder. Met de parameters van tabel 2 vinden
        wij aan de randen tot 0,02 als één debiet wijzigt, en tot 0,04 als beide wijzigen.
      fr: >-
        Les lignes imprimées commencent à 0,71 et 0,81 ; nous comblons les vides en dessous. Avec les paramètres du
        tableau 2, nous trouvons aux bords jusqu'à 0,02 si un débit change, et jusqu'à 0,04 si les deux changent.
      de: >-
        Die gedruckten Zeilen beginnen bei 0,71 und 0,81; wir schließen die Lücken darunter. Mit den Parametern aus
        Tabelle 2 finden wir an den Rändern bis 0,02, wenn sich ein Strom ändert, und bis 0,04, wenn sich beide ändern.
    lookup:
      by: [phi_balanced_c]
      gives: [m1_ratio_min, m1_ratio_max, m2_ratio_min, m2_ratio_max]
      rows:
        - ["<= 0.70", 0.80, 1.25, 0.80, 1.25]
        - ["> 0.70 and <= 0.80", 0.85, 1.20, 0.90, 1.25]
        - ["> 0.80 and <= 0.90", 0.90, 1.10, 0.90, 1.10]

  - id: en308.c-no-range
    table: "1"
    label: {en: Beyond Table 1, nl: Buiten tabel 1, fr: Au-delà du tableau 1, de: Jenseits von Tabelle 1}
    when: phi_balanced_c > 0.90
    gives: [m1_ratio_min, m1_ratio_max, m2_ratio_min, m2_ratio_max]
    no_value:
      en: Table 1 ends at an efficiency of 0.90.
      nl: Tabel 1 eindigt bij een rendement van 0,90.
      fr: Le tableau 1 s'arrête à un rendement de 0,90.
      de: Tabelle 1 endet bei einem Änderungsgrad von 0,90.

requirements:
  - id: en308.c-valid-efficiency
    table: "1"
    concerns: [phi_balanced_c]
    holds: phi_balanced_c <= 0.90
    label:
      en: "Model C: the 1:1 efficiency is at most 0.90"
      nl: "Model C: het 1:1-rendement is hoogstens 0,90"
      fr: "Modèle C : le rendement 1:1 est d'au plus 0,90"
      de: "Modell C: der 1:1-Änderungsgrad ist höchstens 0,90"

  - id: en308.c-valid-known
    table: "1"
    concerns: [phi_balanced_c]
    when: phi_balanced_c <= 0.90
    holds: m1_ratio_min <= m1_te / m_balanced <= m1_ratio_max and m2_ratio_min <= m2_te / m_balanced <= m2_ratio_max
    label:
      en: "Model C: the known flows lie within Table 1"
      nl: "Model C: de gekende debieten liggen binnen tabel 1"
      fr: "Modèle C : les débits connus respectent le tableau 1"
      de: "Modell C: die bekannten Ströme liegen in Tabelle 1"

  - id: en308.c-valid-extract
    table: "1"
    concerns: [phi_model_c]
    when: phi_balanced_c <= 0.90
    holds: m1_ratio_min <= m1_cor / m_balanced <= m1_ratio_max
    label:
      en: "Model C: the wanted extract flow lies within Table 1"
      nl: "Model C: het gezochte afvoerdebiet ligt binnen tabel 1"
      fr: "Modèle C : le débit extrait recherché respecte le tableau 1"
      de: "Modell C: der gesuchte Abluftstrom liegt in Tabelle 1"

  - id: en308.c-valid-supply
    table: "1"
    concerns: [phi_model_c]
    when: phi_balanced_c <= 0.90
    holds: m2_ratio_min <= m2_cor / m_balanced <= m2_ratio_max
    label:
      en: "Model C: the wanted supply flow lies within Table 1"
      nl: "Model C: het gezochte toevoerdebiet ligt binnen tabel 1"
      fr: "Modèle C : le débit soufflé recherché respecte le tableau 1"
      de: "Modell C: der gesuchte Zuluftstrom liegt in Tabelle 1"

examples:
  - name: Table 1 at 0.70
    given: {phi_balanced_c: 0.70}
    expect: {m1_ratio_min: 0.8000, m1_ratio_max: 1.2500, m2_ratio_min: 0.8000, m2_ratio_max: 1.2500}
    origin: Huber and Kaup, Table 1
  - name: Table 1 at 0.701
    given: {phi_balanced_c: 0.701}
    expect: {m1_ratio_min: 0.8500, m1_ratio_max: 1.2000, m2_ratio_min: 0.9000, m2_ratio_max: 1.2500}
    origin: Huber and Kaup, Table 1
  - name: Table 1 at 0.80
    given: {phi_balanced_c: 0.80}
    expect: {m1_ratio_min: 0.8500, m1_ratio_max: 1.2000, m2_ratio_min: 0.9000, m2_ratio_max: 1.2500}
    origin: Huber and Kaup, Table 1
  - name: Table 1 at 0.801
    given: {phi_balanced_c: 0.801}
    expect: {m1_ratio_min: 0.9000, m1_ratio_max: 1.1000, m2_ratio_min: 0.9000, m2_ratio_max: 1.1000}
    origin: Huber and Kaup, Table 1
  - name: Table 1 at 0.90
    given: {phi_balanced_c: 0.90}
    expect: {m1_ratio_min: 0.9000, m1_ratio_max: 1.1000, m2_ratio_min: 0.9000, m2_ratio_max: 1.1000}
    origin: Huber and Kaup, Table 1
  - name: Table 1 at 0.901
    given: {phi_balanced_c: 0.901}
    expect: {m1_ratio_min: none, m1_ratio_max: none, m2_ratio_min: none, m2_ratio_max: none}
    origin: Huber and Kaup, Table 1
  - name: On the lower limits
    given: {phi_balanced_c: 0.75, m_balanced: 2, m2_te: 2, m1_te: 1.7, m1_cor: 1.7, m2_cor: 1.8, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_model_c: 0.737239247}
    requirements: {en308.c-valid-efficiency: met, en308.c-valid-known: met, en308.c-valid-extract: met,
      en308.c-valid-supply: met}
    origin: Table 1; the value by separate calculation (model-written)
  - name: Below the lower limits
    given: {phi_balanced_c: 0.75, m_balanced: 2, m2_te: 2, m1_te: 1.698, m1_cor: 1.698, m2_cor: 1.798, f_u1: 1.2,
      f_u2: 0.85}
    expect: {phi_model_c: 0.737284133}
    requirements: {en308.c-valid-efficiency: met, en308.c-valid-known: not_met, en308.c-valid-extract: not_met,
      en308.c-valid-supply: not_met}
    origin: Table 1; the value by separate calculation (model-written)
  - name: On the upper limits
    given: {phi_balanced_c: 0.9, m_balanced: 2, m2_te: 2, m1_te: 2.2, m1_cor: 2.2, m2_cor: 2.2, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_model_c: 0.906240525}
    requirements: {en308.c-valid-efficiency: met, en308.c-valid-known: met, en308.c-valid-extract: met,
      en308.c-valid-supply: met}
    origin: Table 1; the value by separate calculation (model-written)
  - name: Above the upper limits
    given: {phi_balanced_c: 0.75, m_balanced: 2, m2_te: 2, m1_te: 2.402, m1_cor: 2.402, m2_cor: 2.502, f_u1: 1.2,
      f_u2: 0.85}
    expect: {phi_model_c: 0.723082200}
    requirements: {en308.c-valid-efficiency: met, en308.c-valid-known: not_met, en308.c-valid-extract: not_met,
      en308.c-valid-supply: not_met}
    origin: Table 1; the value by separate calculation (model-written)
  - name: Above the last row
    given: {phi_balanced_c: 0.901, m_balanced: 2, m2_te: 2, m1_te: 2, m1_cor: 2.1, m2_cor: 2.04, f_u1: 1.2, f_u2: 0.85}
    expect: {phi_model_c: 0.916564011}
    requirements: {en308.c-valid-efficiency: not_met, en308.c-valid-known: not_reported,
      en308.c-valid-extract: not_reported, en308.c-valid-supply: not_reported}
    origin: Table 1; the value by separate calculation (model-written)
  - name: A known supply flow of 0.9 times the 1:1 flow
    given: {phi_balanced_c: 0.75, m_balanced: 2, m1_te: 2, m2_te: 1.8}
    expect: {m2_ratio_min: 0.9000}
    requirements: {en308.c-valid-known: met}
    origin: Huber and Kaup, Table 1
  - name: A known supply flow of 1.25 times the 1:1 flow
    given: {phi_balanced_c: 0.75, m_balanced: 2, m1_te: 2, m2_te: 2.5}
    expect: {m2_ratio_min: 0.9000}
    requirements: {en308.c-valid-known: met}
    origin: Huber and Kaup, Table 1
  - name: A known supply flow of 1.251 times the 1:1 flow
    given: {phi_balanced_c: 0.75, m_balanced: 2, m1_te: 2, m2_te: 2.502}
    expect: {m2_ratio_min: 0.9000}
    requirements: {en308.c-valid-known: not_met}
    origin: Huber and Kaup, Table 1
