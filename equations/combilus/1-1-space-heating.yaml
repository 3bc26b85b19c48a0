# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Combilus: system efficiency for space heating"
  nl: "Combilus: systeemrendement voor ruimteverwarming"
  fr: "Combilus : rendement du système de chauffage"
  de: "Combilus: Systemwirkungsgrad der Raumheizung"
source: combilus

lists:
  sectors:
    label:
      en: Energy sectors that the combilus serves
      nl: Energiesectoren die de combilus bedient
      fr: Secteurs énergétiques desservis par le combilus
      de: Vom Combilus versorgte Energiesektoren

quantities:
  eta_combi:
    symbol: \eta_{combi,m}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Efficiency of the combilus in the month
      nl: Rendement van de combilus in de maand
      fr: Rendement du combilus pour le mois
      de: Wirkungsgrad des Combilus im Monat
    note:
      en: >-
        A combilus is one shared loop for both heating and hot water; a case covers one month. The value follows from §
        1.3, which we do not have.
      nl: >-
        Een combilus is één gemeenschappelijke leiding voor verwarming en warm water; een berekening betreft één maand.
        De waarde volgt uit § 1.3, die wij niet hebben.
      fr: >-
        Un combilus est une boucle commune au chauffage et à l’eau chaude ; un cas porte sur un mois. La valeur découle
        du § 1.3, dont nous ne disposons pas.
      de: >-
        Ein Combilus ist eine gemeinsame Ringleitung für Heizung und Warmwasser; ein Fall gilt für einen Monat. Der Wert
        folgt aus § 1.3, der uns nicht vorliegt.
  eta_sys_heat:
    symbol: \eta_{sys,heat,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sectors
    label:
      en: System efficiency for space heating
      nl: Systeemrendement voor ruimteverwarming
      fr: Rendement du système de chauffage
      de: Systemwirkungsgrad der Raumheizung
  eta_em_heat:
    symbol: \eta_{em,heat,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sectors
    label: {en: Emission efficiency, nl: Afgifterendement, fr: Rendement d’émission, de: Übergabewirkungsgrad}
  eta_em_central:
    symbol: \eta_{em,central}
    unit: "-"
    range: "> 0 and <= 1"
    list: sectors
    label:
      en: Emission efficiency for central heating
      nl: Afgifterendement voor centrale verwarming
      fr: Rendement d’émission du chauffage central
      de: Übergabewirkungsgrad bei Zentralheizung
    note:
      en: >-
        From § 9.2.2.2 of Annex V to the Energy Decision of 19 November 2010. Leave out the multipliers for collective
        heating.
      nl: >-
        Uit § 9.2.2.2 van bijlage V bij het Energiebesluit van 19 november 2010. Laat de factoren voor
        gemeenschappelijke verwarming weg.
      fr: >-
        D’après le § 9.2.2.2 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Sans les facteurs du
        chauffage collectif.
      de: >-
        Aus § 9.2.2.2 der Anlage V zum Energieerlass vom 19. November 2010. Ohne die Faktoren für Gemeinschaftsheizung.
  individual_metering:
    type: yes/no
    list: sectors
    label:
      en: Heating is billed to each unit by its metered use
      nl: De verwarming wordt per eenheid afgerekend volgens gemeten verbruik
      fr: Le chauffage est facturé à chaque unité selon sa consommation mesurée
      de: Die Heizung wird je Einheit nach gemessenem Verbrauch abgerechnet
  eta_distr_heat:
    symbol: \eta_{distr,heat,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sectors
    label:
      en: Distribution efficiency
      nl: Verdeelrendement
      fr: Rendement de distribution
      de: Verteilungswirkungsgrad
    note:
      en: >-
        From § 9.2.2.3 of Annex V to the Energy Decision of 19 November 2010. Count only the heating pipes after the
        branch from the combilus.
      nl: >-
        Uit § 9.2.2.3 van bijlage V bij het Energiebesluit van 19 november 2010. Tel alleen de verwarmingsleidingen na
        de aftakking van de combilus.
      fr: >-
        D’après le § 9.2.2.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Ne compter que les
        conduites de chauffage après le piquage sur le combilus.
      de: >-
        Aus § 9.2.2.3 der Anlage V zum Energieerlass vom 19. November 2010. Nur die Heizleitungen nach dem Abzweig vom
        Combilus zählen.
  eta_EPstock_heat:
    symbol: \eta_{EPstock,heat,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sectors
    label:
      en: Storage efficiency for space heating
      nl: Opslagrendement voor ruimteverwarming
      fr: Rendement de stockage du chauffage
      de: Speicherwirkungsgrad der Raumheizung
    note:
      en: >-
        From § 9.2.2.4 of Annex V to the Energy Decision of 19 November 2010. Count only heating tanks after the
        combilus.
      nl: >-
        Uit § 9.2.2.4 van bijlage V bij het Energiebesluit van 19 november 2010. Tel alleen verwarmingsvaten na de
        combilus.
      fr: >-
        D’après le § 9.2.2.4 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Ne compter que les
        ballons de chauffage après le combilus.
      de: >-
        Aus § 9.2.2.4 der Anlage V zum Energieerlass vom 19. November 2010. Nur Heizungsspeicher nach dem Combilus
        zählen.

equations:
  - id: combilus.heating-system
    section: "1.1"
    label:
      en: System efficiency for space heating
      nl: Systeemrendement voor ruimteverwarming
      fr: Rendement du système de chauffage
      de: Systemwirkungsgrad der Raumheizung
    note:
      en: Our copy spells the storage efficiency both EPstick and EPstock; it is one quantity.
      nl: Ons exemplaar schrijft het opslagrendement als EPstick en als EPstock; het is één grootheid.
      fr: Notre exemplaire écrit le rendement de stockage EPstick et EPstock ; c’est une seule grandeur.
      de: Unser Exemplar schreibt den Speicherwirkungsgrad EPstick und EPstock; es ist eine Größe.
    formula: eta_sys_heat = eta_em_heat * eta_distr_heat * eta_EPstock_heat * eta_combi

  - id: combilus.emission
    section: "1.1"
    label:
      en: Emission efficiency, reduced without individual metering
      nl: Afgifterendement, verlaagd zonder individuele meting
      fr: Rendement d’émission, réduit sans comptage individuel
      de: Übergabewirkungsgrad, ohne Einzelmessung gemindert
    cases:
      - when: individual_metering
        formula: eta_em_heat = eta_em_central
      - when: not individual_metering
        formula: eta_em_heat = 0.9 * eta_em_central

examples:
  - name: One sector with individual metering and one without
    given: {eta_combi: 0.83, eta_em_central: [0.87, 0.89], individual_metering: [yes, no], eta_distr_heat: [0.95, 0.98],
      eta_EPstock_heat: [0.97, 1]}
    expect: {eta_em_heat: [0.87000000, 0.80100000], eta_sys_heat: [0.66541515, 0.65153340]}
    origin: Separate calculation in exact arithmetic (model-written)
