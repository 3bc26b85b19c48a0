# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load: the heat transfer coefficient"
  nl: "Deellast: de warmtedoorgangscoëfficiënt"
  fr: "Charge partielle : le coefficient de transfert"
  de: "Teillast: der Wärmedurchgangskoeffizient"
source: huber_kaup

quantities:
  k_te:
    symbol: k_{Te}
    unit: W/(m2*K)
    range: "> 0"
    label:
      en: Heat transfer coefficient in the known state
      nl: Warmtedoorgangscoëfficiënt in de gekende toestand
      fr: Coefficient de transfert à l'état connu
      de: Wärmedurchgangskoeffizient im bekannten Zustand
  k_cor:
    symbol: k_{kor}
    unit: W/(m2*K)
    range: "> 0"
    label:
      en: Heat transfer coefficient in the wanted state
      nl: Warmtedoorgangscoëfficiënt in de gezochte toestand
      fr: Coefficient de transfert à l'état recherché
      de: Wärmedurchgangskoeffizient im gesuchten Zustand
  w1_te:
    symbol: w_{1,Te}
    unit: m/s
    range: "> 0"
    label:
      en: Velocity of the extract air, known state
      nl: Snelheid van de afvoerlucht, gekende toestand
      fr: Vitesse de l'air extrait, état connu
      de: Geschwindigkeit der Abluft, bekannter Zustand
  w2_te:
    symbol: w_{2,Te}
    unit: m/s
    range: "> 0"
    label:
      en: Velocity of the supply air, known state
      nl: Snelheid van de toevoerlucht, gekende toestand
      fr: Vitesse de l'air soufflé, état connu
      de: Geschwindigkeit der Zuluft, bekannter Zustand
  w1_cor:
    symbol: w_{1,kor}
    unit: m/s
    range: "> 0"
    label:
      en: Velocity of the extract air, wanted state
      nl: Snelheid van de afvoerlucht, gezochte toestand
      fr: Vitesse de l'air extrait, état recherché
      de: Geschwindigkeit der Abluft, gesuchter Zustand
  w2_cor:
    symbol: w_{2,kor}
    unit: m/s
    range: "> 0"
    label:
      en: Velocity of the supply air, wanted state
      nl: Snelheid van de toevoerlucht, gezochte toestand
      fr: Vitesse de l'air soufflé, état recherché
      de: Geschwindigkeit der Zuluft, gesuchter Zustand

equations:
  - id: en308.a-heat-transfer
    section: Modell A
    label:
      en: Heat transfer at other velocities
      nl: Warmtedoorgang bij andere snelheden
      fr: Transfert à d'autres vitesses
      de: Wärmedurchgang bei anderen Geschwindigkeiten
    note:
      en: Step 2 of Model A rests on this, with velocity proportional to mass flow.
      nl: Stap 2 van model A steunt hierop, met de snelheid evenredig aan het massadebiet.
      fr: L'étape 2 du modèle A en découle, la vitesse étant proportionnelle au débit massique.
      de: Darauf beruht Schritt 2 von Modell A, mit der Geschwindigkeit proportional zum Massenstrom.
    formula: k_cor = k_te * (w1_cor / w1_te)^k_exponent * (w2_cor / w2_te)^k_exponent

examples:
  - name: Slower air on both sides
    given: {k_te: 42, w1_te: 1.9, w2_te: 1.7, w1_cor: 1.2, w2_cor: 1.4, k_exponent: 0.4}
    expect: {k_cor: 32.3364243}
    origin: Separate calculation in exact arithmetic (model-written)
