# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Filters, nl: Filters, fr: Filtres, de: Filter}
source: eu1253

quantities:
  filters:
    label: {en: Filters fitted, nl: Aanwezige filters, fr: Filtres installés, de: Eingebaute Filter}
    note:
      en: For a unidirectional unit, any choice but none means that it is meant for use with a filter.
      nl: Bij een eenrichtingsunit betekent elke keuze behalve none dat ze voor gebruik met een filter bedoeld is.
      fr: Pour une unité simple flux, tout choix autre que none signifie qu'elle est prévue pour un filtre.
      de: Bei einer Ein-Richtung-Anlage heißt jede Wahl außer none, dass sie für den Betrieb mit Filter bestimmt ist.
    choices:
      both: {en: Fine and medium, nl: Fijn en medium, fr: Fin et moyen, de: Fein und mittelfein}
      fine_only: {en: Fine filter only, nl: Alleen fijn filter, fr: Filtre fin seul, de: Nur feiner Filter}
      medium_only: {en: Medium filter only, nl: Alleen mediumfilter, fr: Filtre moyen seul, de: Nur mittelfeiner Filter}
      none: {en: No filter, nl: Geen filter, fr: Aucun filtre, de: Kein Filter}
  filter_correction:
    symbol: F
    unit: W/(m3/s)
    range: ">= 0"
    label: {en: Filter correction, nl: Filtercorrectie, fr: Correction de filtre, de: Filterkorrektur}
    note:
      en: Our copy of Annex IX drops these figures. Hoval's note confirms those of 2018; those of 2016 are second-hand.
      nl: >-
        Ons exemplaar van bijlage IX mist deze cijfers. De nota van Hoval bevestigt die van 2018; die van 2016 zijn uit
        de tweede hand.
      fr: >-
        Notre copie de l'annexe IX omet ces chiffres. La note de Hoval confirme ceux de 2018 ; ceux de 2016 sont de
        seconde main.
      de: >-
        In unserer Kopie von Anhang IX fehlen diese Zahlen. Hoval bestätigt die von 2018; die von 2016 sind aus zweiter
        Hand.
  dp_filter:
    symbol: \Delta p_F
    unit: Pa
    range: ">= 0 and <= 5000"
    label:
      en: Pressure drop of the clean filters, both air streams together
      nl: Drukverlies van de schone filters, beide luchtstromen samen
      fr: Perte de charge des filtres propres, somme des deux flux d'air
      de: Anfangswiderstand der Filter, beide Luftströme zusammen

equations:
  - id: eu1253.filter-correction
    section: IX
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Correction for missing filters
      nl: Correctie voor ontbrekende filters
      fr: Correction pour filtres absents
      de: Korrektur für fehlende Filter
    when: unit_type == "bvu"
    lookup:
      by: [filters]
      gives: [filter_correction]
      rows:
        - [both, 0]
        - [fine_only, 160]
        - [medium_only, 200]
        - [none, 360]

  - id: eu1253.filter-correction
    section: IX
    from: 2018-01-01
    label:
      en: Correction for missing filters
      nl: Correctie voor ontbrekende filters
      fr: Correction pour filtres absents
      de: Korrektur für fehlende Filter
    when: unit_type == "bvu"
    lookup:
      by: [filters]
      gives: [filter_correction]
      rows:
        - [both, 0]
        - [fine_only, 150]
        - [medium_only, 190]
        - [none, 340]

  - id: eu1253.filter-resistance
    source: hoval
    from: 2016-01-01
    label:
      en: Estimated filter resistance
      nl: Geschatte filterweerstand
      fr: Résistance estimée des filtres
      de: Geschätzter Filterwiderstand
    notice:
      en: The filter resistance is Hoval's estimate. Give dp_filter if you know it.
      nl: De filterweerstand is een schatting van Hoval. Geef dp_filter op als u die kent.
      fr: La résistance des filtres est une estimation de Hoval. Indiquez dp_filter si vous la connaissez.
      de: Der Filterwiderstand ist eine Schätzung von Hoval. Geben Sie dp_filter an, wenn er bekannt ist.
    fallback: yes
    lookup:
      by: [filters]
      gives: [dp_filter]
      rows:
        - [both, 140]
        - [fine_only, 80]
        - [medium_only, 60]
        - [none, 0]

examples:
  - name: Filters both, 2016 tier
    date: 2016-01-01
    given: {filters: both}
    expect: {filter_correction: 0}
    origin: Regulation (EU) 1253/2014, Annex IX
  - name: Filters fine_only, 2016 tier
    date: 2016-01-01
    given: {filters: fine_only}
    expect: {filter_correction: 160}
    origin: Regulation (EU) 1253/2014, Annex IX
  - name: Filters medium_only, 2016 tier
    date: 2016-01-01
    given: {filters: medium_only}
    expect: {filter_correction: 200}
    origin: Regulation (EU) 1253/2014, Annex IX
  - name: Filters none, 2016 tier
    date: 2016-01-01
    given: {filters: none}
    expect: {filter_correction: 360}
    origin: Regulation (EU) 1253/2014, Annex IX
  - name: Filters both, 2018 tier
    date: 2018-01-01
    given: {filters: both}
    expect: {filter_correction: 0, dp_filter: 140}
    origin: Hoval, filter table
  - name: Filters fine_only, 2018 tier
    date: 2018-01-01
    given: {filters: fine_only}
    expect: {filter_correction: 150, dp_filter: 80}
    origin: Hoval, filter table
  - name: Filters medium_only, 2018 tier
    date: 2018-01-01
    given: {filters: medium_only}
    expect: {filter_correction: 190, dp_filter: 60}
    origin: Hoval, filter table
  - name: Filters none, 2018 tier
    date: 2018-01-01
    given: {filters: none}
    expect: {filter_correction: 340, dp_filter: 0}
    origin: Hoval, filter table
