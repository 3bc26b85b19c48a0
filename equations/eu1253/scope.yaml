# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Which units the ecodesign limits apply to
  nl: Voor welke units de ecodesigngrenzen gelden
  fr: Unités soumises aux limites d'écoconception
  de: Für welche Geräte die Ökodesign-Grenzwerte gelten
source: eu1253

quantities:
  unit_type:
    default: bvu
    label: {en: Type of unit, nl: Type unit, fr: Type d'unité, de: Geräteart}
    choices:
      bvu: {en: Bidirectional, nl: Tweerichtingsunit, fr: Double flux, de: Zwei-Richtung-Lüftungsanlage}
      uvu: {en: Unidirectional, nl: Eenrichtingsunit, fr: Simple flux, de: Ein-Richtung-Lüftungsanlage}
  q_maximum:
    symbol: q_{max}
    unit: m3/h
    range: "> 0"
    label: {en: Maximum air flow, nl: Maximaal luchtdebiet, fr: Débit d'air maximal, de: Höchster Volumenstrom}
    note:
      en: It decides the scope. Give it if it exceeds the nominal flow of a small unit.
      nl: Bepaalt het toepassingsgebied. Geef het op als het bij een kleine unit boven het nominale debiet ligt.
      fr: Il fixe le champ d'application. Indiquez-le s'il dépasse le débit nominal d'une petite unité.
      de: Er bestimmt den Geltungsbereich. Angeben, wenn er bei einem kleinen Gerät über dem Nennwert liegt.
  residential_only:
    type: yes/no
    default: no
    label:
      en: The manufacturer declares the unit for residential use only
      nl: De fabrikant verklaart de unit uitsluitend voor woningen bestemd
      fr: Le fabricant déclare l'unité à usage exclusivement résidentiel
      de: Der Hersteller erklärt das Gerät ausschließlich für Wohnräume bestimmt
  ecodesign_scope:
    label: {en: Scope, nl: Toepassingsgebied, fr: Champ d'application, de: Geltungsbereich}
    note:
      en: Judged by flow and declaration only. ecodesign_verdict tests the exemptions.
      nl: Alleen volgens debiet en verklaring. ecodesign_verdict toetst de vrijstellingen.
      fr: Selon le débit et la déclaration seulement. ecodesign_verdict vérifie les exemptions.
      de: Nur nach Volumenstrom und Erklärung. ecodesign_verdict prüft die Ausnahmen.
    choices:
      non_residential: {en: Non-residential, nl: Niet-residentieel, fr: Non résidentielle, de: Nichtwohnraumgerät}
      small:
        en: Residential by its flow
        nl: Residentieel door het debiet
        fr: Résidentielle par son débit
        de: Wohnraumgerät nach Volumenstrom
      declared_residential:
        en: Residential by declaration
        nl: Residentieel door verklaring
        fr: Résidentielle par déclaration
        de: Wohnraumgerät nach Erklärung
  run_around:
    type: yes/no
    label:
      en: The heat recovery is a run-around system
      nl: De warmteterugwinning is een twin-coilsysteem
      fr: La récupération se fait par boucle d'eau
      de: Die Wärmerückgewinnung ist ein Kreislaufverbundsystem

equations:
  - id: eu1253.maximum-flow
    source: own
    from: 2016-01-01
    label:
      en: The nominal flow stands in for the maximum flow
      nl: Het nominale debiet geldt als maximaal debiet
      fr: Le débit nominal tient lieu de débit maximal
      de: Der Nennvolumenstrom steht für den höchsten Volumenstrom
    fallback: yes
    formula: q_maximum = q_nom * 3600[s/h]

  - id: eu1253.scope
    from: 2016-01-01
    label:
      en: Residential or not (Article 2)
      nl: Residentieel of niet (artikel 2)
      fr: Résidentielle ou non (article 2)
      de: Wohnraumgerät oder nicht (Artikel 2)
    cases:
      - when: q_maximum <= 250
        formula: ecodesign_scope = "small"
      - when: 250 < q_maximum <= 1000 and residential_only
        formula: ecodesign_scope = "declared_residential"
      - when: q_maximum > 1000 or (q_maximum > 250 and not residential_only)
        formula: ecodesign_scope = "non_residential"

  - id: eu1253.small-unit
    from: 2016-01-01
    label: {en: Small unit, nl: Kleine unit, fr: Petite unité, de: Kleines Gerät}
    when: ecodesign_scope == "small"
    gives: [ecodesign_compliant, SFP_int_limit, dp_hrs_allowed]
    no_value:
      en: A unit of at most 250 m³/h is residential, so Annex III does not apply.
      nl: Een unit van hoogstens 250 m³/h is residentieel; bijlage III geldt dus niet.
      fr: Une unité d'au plus 250 m³/h est résidentielle ; l'annexe III ne s'applique donc pas.
      de: Ein Gerät bis 250 m³/h ist ein Wohnraumgerät; Anhang III gilt daher nicht.

  - id: eu1253.residential-unit
    from: 2016-01-01
    label: {en: Residential unit, nl: Residentiële unit, fr: Unité résidentielle, de: Wohnraumgerät}
    when: ecodesign_scope == "declared_residential"
    gives: [ecodesign_compliant, SFP_int_limit, dp_hrs_allowed]
    no_value:
      en: The unit has at most 1000 m³/h and is declared for residential use only, so Annex III does not apply.
      nl: De unit haalt hoogstens 1000 m³/h en is alleen voor woningen bestemd; bijlage III geldt dus niet.
      fr: L'unité fait au plus 1000 m³/h et est déclarée à seul usage résidentiel ; l'annexe III ne s'applique pas.
      de: Das Gerät hat höchstens 1000 m³/h und ist nur für Wohnräume bestimmt; Anhang III gilt daher nicht.

  - id: eu1253.run-around
    section: I.2(14)
    from: 2016-01-01
    label: {en: Kind of recovery, nl: Soort terugwinning, fr: Type de récupération, de: Art der Rückgewinnung}
    when: given(exchanger)
    formula: run_around = exchanger == "twin_coil"

  - id: eu1253.exchanger-unknown
    source: own
    from: 2016-01-01
    label:
      en: Exchanger not stated
      nl: Wisselaar niet opgegeven
      fr: Échangeur non indiqué
      de: Wärmeübertrager nicht angegeben
    when: not given(exchanger)
    formula: run_around = no
    notice:
      en: No exchanger is given, so the limits for systems other than run-around (twin_coil) are used.
      nl: Er is geen wisselaar opgegeven; de grenzen voor andere systemen dan twin_coil zijn gebruikt.
      fr: Aucun échangeur n'est indiqué ; les limites des systèmes autres que la boucle d'eau (twin_coil) sont retenues.
      de: Ohne Angabe des Wärmeübertragers gelten die Grenzwerte für andere Systeme als Kreislaufverbund (twin_coil).

constraints:
  - id: eu1253.maximum-above-nominal
    from: 2016-01-01
    when: given(q_maximum)
    # A data sheet rounds the flow in m³/s: 500 m³/h is printed as 0.14.
    holds: q_maximum >= (q_nom - 0.005) * 3600[s/h]
    label:
      en: Maximum and nominal flow
      nl: Maximaal en nominaal debiet
      fr: Débits maximal et nominal
      de: Höchster Volumenstrom und Nennvolumenstrom
    message:
      en: The maximum flow (m³/h) cannot be below the nominal flow (m³/s).
      nl: Het maximale debiet (m³/h) kan niet lager zijn dan het nominale (m³/s).
      fr: Le débit maximal (m³/h) ne peut être inférieur au débit nominal (m³/s).
      de: Der höchste Volumenstrom (m³/h) kann nicht unter dem Nennvolumenstrom (m³/s) liegen.

examples:
  - name: Exactly 250 m³/h
    date: 2016-01-01
    given: {q_nom: 250 m3/h}
    expect: {ecodesign_scope: small, ecodesign_compliant: none, SFP_int_limit: none, dp_hrs_allowed: none}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Exactly 250 m³/h, declared residential
    date: 2018-01-01
    given: {q_maximum: 250, residential_only: yes}
    expect: {ecodesign_scope: small}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Just above 250 m³/h
    date: 2018-01-01
    given: {q_nom: 0.0695}
    expect: {q_maximum: 250.20000, ecodesign_scope: non_residential}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Just above 250 m³/h, declared residential
    date: 2018-01-01
    given: {q_maximum: 250.1, residential_only: yes}
    expect: {ecodesign_scope: declared_residential}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Exactly 1000 m³/h, declared residential
    date: 2018-01-01
    given: {q_nom: 1000 m3/h, residential_only: yes}
    expect:
      ecodesign_scope: declared_residential
      ecodesign_compliant: none
      SFP_int_limit: none
      dp_hrs_allowed: none
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Above 1000 m³/h the declaration does not count
    date: 2018-01-01
    given: {q_maximum: 1000.1, residential_only: yes}
    expect: {ecodesign_scope: non_residential}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: The maximum flow decides
    date: 2018-01-01
    given: {q_nom: 0.06, q_maximum: 320}
    expect: {ecodesign_scope: non_residential}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: The same flow twice, once rounded up as far as it can be
    date: 2018-01-01
    given: {q_nom: 0.5, q_maximum: 1782}
    expect: {ecodesign_scope: non_residential}
    origin: Regulation (EU) 1253/2014, Article 2
  - name: Maximum below nominal flow
    date: 2018-01-01
    given: {q_nom: 0.5, q_maximum: 1781.99}
    refused: eu1253.maximum-above-nominal
    targets: [ecodesign_scope]
    origin: By definition
