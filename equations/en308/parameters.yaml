# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load: parameters by exchanger type"
  nl: "Deellast: parameters per type wisselaar"
  fr: "Charge partielle : paramètres par type d'échangeur"
  de: "Teillast: Parameter je Bauart"
source: huber_kaup

quantities:
  k_exponent:
    symbol: n
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Exponent of the heat transfer coefficient
      nl: Exponent van de warmtedoorgangscoëfficiënt
      fr: Exposant du coefficient de transfert
      de: Exponent des Wärmedurchgangskoeffizienten
    ask: yes
    note:
      en: >-
        Usually 0.1 to 0.5. Table 2 has values for plates, wheels and run-around coils; give it for any other type. Kaup
        earlier proposed 0.4 for plates and run-around coils.
      nl: >-
        Meestal 0,1 tot 0,5. Tabel 2 heeft waarden voor platen, wielen en twin-coils; geef hem op voor elk ander type.
        Kaup stelde eerder 0,4 voor bij platen en twin-coils.
      fr: >-
        En général 0,1 à 0,5. Le tableau 2 couvre plaques, roues et boucles d'eau ; à fournir pour tout autre type. Kaup
        proposait auparavant 0,4 pour les plaques et les boucles d'eau.
      de: >-
        Meist 0,1 bis 0,5. Tabelle 2 nennt Werte für Platten, Rotoren und KVS; für andere Bauarten angeben. Kaup schlug
        früher 0,4 für Platten und KVS vor.
  f_u1:
    symbol: f_{U1}
    unit: "-"
    range: "> 0 and <= 2"
    label:
      en: Model C's factor for the extract side
      nl: Factor van model C voor de afvoerzijde
      fr: Facteur du modèle C côté extraction
      de: Faktor von Modell C für die Abluftseite
    ask: yes
    note:
      en: Table 2 has values for plates, wheels and run-around coils; give it for any other type.
      nl: Tabel 2 heeft waarden voor platen, wielen en twin-coils; geef het op voor elk ander type.
      fr: Le tableau 2 couvre plaques, roues et boucles d'eau ; à fournir pour tout autre type.
      de: Tabelle 2 nennt Werte für Platten, Rotoren und KVS; für andere Bauarten angeben.
  f_u2:
    symbol: f_{U2}
    unit: "-"
    range: "> 0 and <= 2"
    label:
      en: Model C's factor for the supply side
      nl: Factor van model C voor de toevoerzijde
      fr: Facteur du modèle C côté soufflage
      de: Faktor von Modell C für die Zuluftseite
    ask: yes
    note:
      en: Table 2 has values for plates, wheels and run-around coils; give it for any other type.
      nl: Tabel 2 heeft waarden voor platen, wielen en twin-coils; geef het op voor elk ander type.
      fr: Le tableau 2 couvre plaques, roues et boucles d'eau ; à fournir pour tout autre type.
      de: Tabelle 2 nennt Werte für Platten, Rotoren und KVS; für andere Bauarten angeben.
  s_model_a:
    symbol: s_{b,A}
    unit: "-"
    range: ">= 0 and < 1"
    label:
      en: Typical deviation of Model A for this type
      nl: Typische afwijking van model A voor dit type
      fr: Écart typique du modèle A pour ce type
      de: Typische Abweichung von Modell A für diese Bauart
  s_model_b:
    symbol: s_{b,B}
    unit: "-"
    range: ">= 0 and < 1"
    label:
      en: Typical deviation of Model B for this type
      nl: Typische afwijking van model B voor dit type
      fr: Écart typique du modèle B pour ce type
      de: Typische Abweichung von Modell B für diese Bauart
  s_model_c:
    symbol: s_{b,C}
    unit: "-"
    range: ">= 0 and < 1"
    label:
      en: Typical deviation of Model C for this type
      nl: Typische afwijking van model C voor dit type
      fr: Écart typique du modèle C pour ce type
      de: Typische Abweichung von Modell C für diese Bauart

equations:
  - id: en308.a-exponent
    table: "2"
    label: {en: Model A's exponent, nl: Exponent van model A, fr: Exposant du modèle A, de: Exponent von Modell A}
    fallback: yes
    lookup:
      by: [exchanger]
      gives: [k_exponent]
      rows:
        - [[single_crossflow, double_crossflow, counterflow], 0.35]
        - [wheel, 0.18]
        - [twin_coil, 0.48]

  - id: en308.c-factors
    table: "2"
    label: {en: Model C's factors, nl: Factoren van model C, fr: Facteurs du modèle C, de: Faktoren von Modell C}
    fallback: yes
    lookup:
      by: [exchanger]
      gives: [f_u1, f_u2]
      rows:
        - [[single_crossflow, double_crossflow, counterflow], 1.20, 0.85]
        - [wheel, 1.05, 0.88]
        - [twin_coil, 1.20, 0.80]

  - id: en308.model-fit
    table: "2"
    label:
      en: Goodness of fit of the three models
      nl: Aanpassingsgraad van de drie modellen
      fr: Qualité d'ajustement des trois modèles
      de: Grad der Anpassung der drei Modelle
    note:
      en: Found on 16 products, with the parameters of Table 2.
      nl: Bepaald op 16 producten, met de parameters van tabel 2.
      fr: Établie sur 16 produits, avec les paramètres du tableau 2.
      de: An 16 Produkten bestimmt, mit den Parametern aus Tabelle 2.
    fallback: yes
    lookup:
      by: [exchanger]
      gives: [s_model_a, s_model_b, s_model_c]
      rows:
        - [[single_crossflow, double_crossflow, counterflow], 0.006, 0.010, 0.015]
        - [wheel, 0.009, 0.029, 0.023]
        - [twin_coil, 0.005, 0.012, 0.021]

  - id: en308.not-studied
    table: "2"
    label: {en: Other types, nl: Andere types, fr: Autres types, de: Andere Bauarten}
    when: exchanger in ("static_regenerator", "heat_pipe")
    gives: [s_model_a, s_model_b, s_model_c]
    no_value:
      en: The article did not study this type of exchanger.
      nl: Het artikel onderzocht dit type wisselaar niet.
      fr: L'article n'a pas étudié ce type d'échangeur.
      de: Der Artikel hat diese Bauart nicht untersucht.

examples:
  - name: Table 2, single_crossflow
    given: {exchanger: single_crossflow}
    expect: {k_exponent: 0.35, f_u1: 1.2, f_u2: 0.85, s_model_a: 0.006, s_model_b: 0.01, s_model_c: 0.015}
    tolerance: 1e-9
    origin: Huber and Kaup, Table 2
  - name: Table 2, double_crossflow
    given: {exchanger: double_crossflow}
    expect: {k_exponent: 0.35, f_u1: 1.2, f_u2: 0.85, s_model_a: 0.006, s_model_b: 0.01, s_model_c: 0.015}
    tolerance: 1e-9
    origin: Huber and Kaup, Table 2
  - name: Table 2, counterflow
    given: {exchanger: counterflow}
    expect: {k_exponent: 0.35, f_u1: 1.2, f_u2: 0.85, s_model_a: 0.006, s_model_b: 0.01, s_model_c: 0.015}
    tolerance: 1e-9
    origin: Huber and Kaup, Table 2
  - name: Table 2, wheel
    given: {exchanger: wheel}
    expect: {k_exponent: 0.18, f_u1: 1.05, f_u2: 0.88, s_model_a: 0.009, s_model_b: 0.029, s_model_c: 0.023}
    tolerance: 1e-9
    origin: Huber and Kaup, Table 2
  - name: Table 2, twin_coil
    given: {exchanger: twin_coil}
    expect: {k_exponent: 0.48, f_u1: 1.2, f_u2: 0.8, s_model_a: 0.005, s_model_b: 0.012, s_model_c: 0.021}
    tolerance: 1e-9
    origin: Huber and Kaup, Table 2
  - name: Table 2 lacks static_regenerator
    given: {exchanger: static_regenerator}
    expect: {s_model_a: none, s_model_b: none, s_model_c: none}
    origin: Huber and Kaup, Table 2
  - name: Table 2 lacks heat_pipe
    given: {exchanger: heat_pipe}
    expect: {s_model_a: none, s_model_b: none, s_model_c: none}
    origin: Huber and Kaup, Table 2
