# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load, Model B: EN 13053:2020"
  nl: "Deellast, model B: EN 13053:2020"
  fr: "Charge partielle, modèle B : EN 13053:2020"
  de: "Teillast, Modell B: EN 13053:2020"
source: huber_kaup

quantities:
  phi_model_b:
    symbol: \Phi_{kor,B}
    unit: "-"
    range: "> 0 and < 2"
    label:
      en: Efficiency at the wanted flows, Model B
      nl: Rendement bij de gezochte debieten, model B
      fr: Rendement aux débits recherchés, modèle B
      de: Änderungsgrad bei den gesuchten Strömen, Modell B
    note:
      en: "Sees only the ratio of the flows: changing both alike changes nothing."
      nl: "Ziet alleen de debietverhouding: beide evenveel wijzigen verandert niets."
      fr: "Ne voit que le rapport des débits : les modifier ensemble ne change rien."
      de: "Sieht nur das Verhältnis der Ströme: beide gleich zu ändern bewirkt nichts."
    details: [phi_balanced_b, s_model_b]
  phi_balanced_b:
    symbol: \Phi_{1:1,B}
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Efficiency at equal flows, Model B
      nl: Rendement bij gelijke debieten, model B
      fr: Rendement à débits égaux, modèle B
      de: Änderungsgrad bei gleichen Strömen, Modell B

equations:
  - id: en308.b-balanced
    section: Modell B
    label:
      en: From the known state to 1:1
      nl: Van de gekende toestand naar 1:1
      fr: De l'état connu vers 1:1
      de: Vom bekannten Zustand auf 1:1
    formula: phi_balanced_b = phi_te * (1 + m2_te / m1_te) / 2

  - id: en308.b-efficiency
    section: Modell B
    label:
      en: From 1:1 to the wanted state
      nl: Van 1:1 naar de gezochte toestand
      fr: De 1:1 vers l'état recherché
      de: Von 1:1 auf den gesuchten Zustand
    note:
      en: The printed formula, turned round.
      nl: De gedrukte formule, omgekeerd.
      fr: La formule imprimée, inversée.
      de: Die gedruckte Formel, umgestellt.
    formula: phi_model_b = phi_balanced_b * 2 / (1 + m2_cor / m1_cor)

requirements:
  - id: en308.b-possible
    source: own
    concerns: [phi_model_b]
    holds: phi_model_b <= 1 and phi_model_b * mu_cor <= 1
    label:
      en: "Model B: the result is physically possible"
      nl: "Model B: het resultaat is fysisch mogelijk"
      fr: "Modèle B : le résultat est physiquement possible"
      de: "Modell B: das Ergebnis ist physikalisch möglich"
    note:
      en: The standard sets no range, and the article warns of nonsense at very unequal flows. This test is ours.
      nl: >-
        De norm geeft geen bereik en het artikel waarschuwt voor onzin bij zeer ongelijke debieten. Deze toets is van
        ons.
      fr: >-
        La norme ne fixe aucune plage et l'article met en garde contre les débits très inégaux. Ce contrôle est le
        nôtre.
      de: >-
        Die Norm nennt keinen Bereich, und der Artikel warnt vor sehr ungleichen Strömen. Diese Prüfung stammt von uns.

examples:
  - name: To 1:1 and back to another ratio
    given: {phi_te: 0.78, m1_te: 1.3, m2_te: 1.1, m1_cor: 0.7, m2_cor: 0.9}
    expect: {phi_balanced_b: 0.720000000, phi_model_b: 0.630000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plausibility at a ratio of 0.5
    given: {phi_balanced_b: 0.75, m1_cor: 1, m2_cor: 0.5}
    expect: {phi_model_b: 1}
    requirements: {en308.b-possible: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plausibility at a ratio of 0.499
    given: {phi_balanced_b: 0.75, m1_cor: 1, m2_cor: 0.499}
    expect: {phi_model_b: 1.00066711}
    requirements: {en308.b-possible: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plausibility at a ratio of 2
    given: {phi_balanced_b: 0.75, m1_cor: 1, m2_cor: 2}
    expect: {phi_model_b: 0.500000000}
    requirements: {en308.b-possible: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Plausibility at a ratio of 2.01
    given: {phi_balanced_b: 0.75, m1_cor: 1, m2_cor: 2.01}
    expect: {phi_model_b: 0.498338870}
    requirements: {en308.b-possible: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
