# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Parameters of the specific energy consumption
  nl: Parameters van het specifieke energieverbruik
  fr: Paramètres de la consommation d'énergie spécifique
  de: Parameter des spezifischen Energieverbrauchs
source: eu1253

lists:
  climate:
    label: {en: Climates, nl: Klimaten, fr: Climats, de: Klimazonen}
    keys:
      cold: {en: cold climate, nl: koud klimaat, fr: climat froid, de: kaltes Klima}
      average: {en: average climate, nl: gematigd klimaat, fr: climat moyen, de: durchschnittliches Klima}
      warm: {en: warm climate, nl: warm klimaat, fr: climat chaud, de: warmes Klima}

quantities:
  MISC:
    symbol: MISC
    unit: "-"
    range: "> 0"
    label:
      en: General typology factor
      nl: Algemene typologiefactor
      fr: Facteur de typologie générale
      de: Allgemeiner Typologiefaktor
  CTRL:
    symbol: CTRL
    unit: "-"
    range: "> 0"
    label: {en: Control factor, nl: Regelingsfactor, fr: Facteur de régulation, de: Steuerungsfaktor}
  x_drive:
    symbol: x
    unit: "-"
    range: "> 0"
    label:
      en: Exponent of the drive
      nl: Exponent van de aandrijving
      fr: Exposant de la motorisation
      de: Exponent des Antriebs
  t_h:
    symbol: t_h
    unit: h/a
    list: climate
    label:
      en: Length of the heating season
      nl: Duur van het stookseizoen
      fr: Durée de la saison de chauffe
      de: Dauer der Heizperiode
  dT_h:
    symbol: \Delta T_h
    unit: K
    list: climate
    label:
      en: Mean temperature difference in the heating season
      nl: Gemiddeld temperatuurverschil in het stookseizoen
      fr: Écart moyen de température en saison de chauffe
      de: Mittlere Temperaturdifferenz in der Heizperiode
  Q_defr:
    symbol: Q_{defr}
    unit: kWh/(m2*a)
    list: climate
    label: {en: Energy for defrosting, nl: Energie voor ontdooien, fr: Énergie de dégivrage, de: Energie zum Abtauen}
  c_air:
    symbol: c_{air}
    unit: kWh/(m3*K)
    label:
      en: Heat capacity of air
      nl: Warmtecapaciteit van lucht
      fr: Capacité thermique de l'air
      de: Wärmekapazität der Luft
  q_net:
    symbol: q_{net}
    unit: m3/(h*m2)
    label:
      en: Net ventilation need per floor area
      nl: Netto ventilatiebehoefte per vloeroppervlak
      fr: Besoin net de ventilation par surface
      de: Netto-Lüftungsbedarf je Fläche
  q_ref:
    symbol: q_{ref}
    unit: m3/(h*m2)
    label:
      en: Natural ventilation of reference per floor area
      nl: Natuurlijke referentieventilatie per vloeroppervlak
      fr: Ventilation naturelle de référence par surface
      de: Natürliche Bezugslüftung je Fläche
  t_a:
    symbol: t_a
    unit: h/a
    label: {en: Operating hours, nl: Bedrijfsuren, fr: Heures de fonctionnement, de: Betriebsstunden}
  pef:
    symbol: pef
    unit: "-"
    label:
      en: Primary energy factor of electricity
      nl: Primaire-energiefactor van elektriciteit
      fr: Facteur d'énergie primaire de l'électricité
      de: Primärenergiefaktor des Stroms
  eta_h:
    symbol: \eta_h
    unit: "-"
    range: "> 0"
    label:
      en: Efficiency of space heating
      nl: Rendement van de ruimteverwarming
      fr: Rendement du chauffage des locaux
      de: Wirkungsgrad der Raumheizung

equations:
  - id: eu1253.typology-factor
    section: VIII
    table: "1"
    lookup:
      by: [counts_as_ducted]
      gives: [MISC]
      rows:
        - [yes, 1.1]
        - [no, 1.21]

  - id: eu1253.control-factor
    section: VIII
    table: "1"
    lookup:
      by: [ventilation_control]
      gives: [CTRL]
      rows:
        - [manual, 1]
        - [clock, 0.95]
        - [central_demand, 0.85]
        - [local_demand, 0.65]

  - id: eu1253.drive-exponent
    section: VIII
    table: "1"
    note:
      en: >-
        Regulation 1254/2014 calls the row of 1.5 "3-speed". Both texts define multi-speed as three speeds or more, so
        we use it for the label too.
      nl: >-
        Verordening 1254/2014 noemt de rij van 1,5 "3 snelheden". Beide teksten verstaan onder meerdere snelheden drie
        of meer; wij gebruiken ze dus ook voor het etiket.
      fr: >-
        Le règlement 1254/2014 intitule la ligne de 1,5 « 3 vitesses ». Les deux textes entendent par plusieurs vitesses
        trois ou plus ; nous l'appliquons donc aussi à l'étiquette.
      de: >-
        Die Verordnung 1254/2014 nennt die Zeile mit 1,5 „3 Drehzahlen“. Beide Texte verstehen unter mehrstufig drei
        oder mehr Stufen; wir wenden sie daher auch auf das Etikett an.
    lookup:
      by: [drive]
      gives: [x_drive]
      rows:
        - [single_speed, 1]
        - [two_speed, 1.2]
        - [multi_speed, 1.5]
        - [variable_speed, 2]

  - id: eu1253.climates
    section: VIII
    table: "1"
    lookup:
      by: [climate]
      gives: [t_h, dT_h]
      rows:
        - [cold, 6552, 14.5]
        - [average, 5112, 9.5]
        - [warm, 4392, 5]

  - id: eu1253.defrosting
    section: VIII
    table: "1"
    note:
      en: These are the printed values, which fiches use too. The table's own footnote gives 5.831 and 0.4508.
      nl: >-
        Dit zijn de gedrukte waarden, die ook productkaarten gebruiken. De voetnoot van de tabel geeft 5,831 en 0,4508.
      fr: Ce sont les valeurs imprimées, que les fiches utilisent aussi. La note du tableau donne 5,831 et 0,4508.
      de: >-
        Dies sind die gedruckten Werte, die auch Datenblätter verwenden. Die Fußnote der Tabelle ergibt 5,831 und
        0,4508.
    lookup:
      by: [climate, heat_recovery]
      gives: [Q_defr]
      rows:
        - [cold, recuperative, 5.82]
        - [average, recuperative, 0.45]
        - [[cold, average], [regenerative, none], 0]
        - [warm, any, 0]

  - id: eu1253.defaults
    section: VIII
    table: "1"
    formula:
      - c_air = 0.000344
      - q_net = 1.3
      - q_ref = 2.2
      - t_a = 8760
      - pef = 2.5
      - eta_h = 0.75

examples:
  - name: Defaults
    given: {}
    expect: {c_air: 0.000344000, q_net: 1.3000, q_ref: 2.2000, t_a: 8760, pef: 2.5000, eta_h: 0.75000, t_h: [6552, 5112,
      4392], dT_h: [14.500, 9.5000, 5]}
    origin: Regulation (EU) 1253/2014, Annex VIII, Table 1
  - name: First rows
    given: {ducted: yes, ventilation_control: manual, drive: single_speed, heat_recovery: recuperative}
    expect: {MISC: 1.1000, CTRL: 1, x_drive: 1, Q_defr: [5.8200, 0.45000, 0]}
    origin: Regulation (EU) 1253/2014, Annex VIII, Table 1
  - name: Second rows
    given: {ducted: no, ventilation_control: clock, drive: two_speed, heat_recovery: regenerative}
    expect: {MISC: 1.2100, CTRL: 0.95000, x_drive: 1.2000, Q_defr: 0}
    origin: Regulation (EU) 1253/2014, Annex VIII, Table 1
  - name: Third rows
    given: {ventilation_control: central_demand, drive: multi_speed, heat_recovery: none}
    expect: {CTRL: 0.85000, x_drive: 1.5000, Q_defr: 0}
    origin: Regulation (EU) 1253/2014, Annex VIII, Table 1
  - name: Fourth rows
    given: {ventilation_control: local_demand, drive: variable_speed}
    expect: {CTRL: 0.65000, x_drive: 2}
    origin: Regulation (EU) 1253/2014, Annex VIII, Table 1
