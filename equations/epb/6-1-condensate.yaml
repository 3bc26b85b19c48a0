# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: No condensate in a test that departs from the table
  nl: Geen condensaat bij een proef die van de tabel afwijkt
  fr: Pas de condensat si l’essai s’écarte du tableau
  de: Kein Kondensat bei einer Prüfung abseits der Tabelle
source: annex

quantities:
  t11_dew:
    symbol: t_{11,dew}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Dew point of the extract air in the test
      nl: Dauwpunt van de afvoerlucht bij de proef
      fr: Point de rosée de l’air extrait lors de l’essai
      de: Taupunkt der Abluft bei der Prüfung
  t12_dew:
    symbol: t_{12,dew}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Dew point of the exhaust air in the test
      nl: Dauwpunt van de afgevoerde lucht bij de proef
      fr: Point de rosée de l’air rejeté lors de l’essai
      de: Taupunkt der Fortluft bei der Prüfung
  t21_dew:
    symbol: t_{21,dew}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Dew point of the outdoor air in the test
      nl: Dauwpunt van de buitenlucht bij de proef
      fr: Point de rosée de l’air neuf lors de l’essai
      de: Taupunkt der Frischluft bei der Prüfung
  t22_dew:
    symbol: t_{22,dew}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Dew point of the supply air in the test
      nl: Dauwpunt van de toevoerlucht bij de proef
      fr: Point de rosée de l’air fourni lors de l’essai
      de: Taupunkt der Zuluft bei der Prüfung
  reported_dry:
    type: yes/no
    label:
      en: The test report states that the heat transfer was dry
      nl: Het proefverslag vermeldt dat de warmteoverdracht droog was
      fr: Le rapport d’essai indique un transfert de chaleur sec
      de: Der Prüfbericht nennt die Wärmeübertragung ausdrücklich trocken

requirements:
  - id: epb.no-condensate
    section: "6.1"
    label:
      en: The test keeps to the table, or is shown to be free of condensate
      nl: De proef volgt de tabel of is aantoonbaar vrij van condensaat
      fr: L’essai respecte le tableau ou l’absence de condensat est démontrée
      de: Die Prüfung folgt der Tabelle oder ist nachweislich kondensatfrei
    note:
      en: >-
        One of three proofs is enough: unchanged dew points in both streams, the extract dew point against the outdoor
        temperature, or a statement in the report.
      nl: >-
        Eén van drie bewijzen volstaat: ongewijzigde dauwpunten in beide stromen, het dauwpunt van de afvoerlucht
        tegenover de buitentemperatuur, of een vermelding in het verslag.
      fr: >-
        Une preuve sur trois suffit : points de rosée inchangés dans les deux flux, point de rosée de l’air extrait
        comparé à la température extérieure, ou mention dans le rapport.
      de: >-
        Einer von drei Nachweisen genügt: unveränderte Taupunkte in beiden Strömen, der Ablufttaupunkt im Vergleich zur
        Außentemperatur oder ein Vermerk im Bericht.
    erratum: epb-dew-point
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds:
      printed: >-
        (at_table_temperatures and at_table_humidity)
        or (abs(t11_dew - t12_dew) <= t_tolerance and abs(t21_dew - t22_dew) <= t_tolerance) or t11_dew > t21
        or reported_dry
      corrected: >-
        (at_table_temperatures and at_table_humidity)
        or (abs(t11_dew - t12_dew) <= t_tolerance and abs(t21_dew - t22_dew) <= t_tolerance) or t11_dew < t21
        or reported_dry
    message: &unusable-test
      en: So this test cannot be used. Without another, § 2 gives the efficiency.
      nl: Deze proef is dus niet bruikbaar. Zonder andere proef geeft § 2 het rendement.
      fr: Cet essai est donc inutilisable. Faute d’un autre, le § 2 donne le rendement.
      de: Diese Prüfung ist also nicht verwendbar. Ohne eine andere gibt § 2 den Wirkungsgrad an.
    instead: method = "default"

errata:
  - code: epb-dew-point
    label:
      en: The dew-point condition of § 6.1 is the wrong way round
      nl: De dauwpuntvoorwaarde van § 6.1 staat omgekeerd
      fr: La condition de point de rosée du § 6.1 est inversée
      de: Die Taupunktbedingung in § 6.1 ist verkehrt herum
    default: printed
    evidence:
      en: >-
        Both decrees accept an extract dew point above the outdoor temperature as proof of a dry test. That is just when
        water can condense; only a dew point below it rules that out.
      nl: >-
        Beide besluiten aanvaarden een dauwpunt van de afvoerlucht boven de buitentemperatuur als bewijs van een droge
        proef. Juist dan kan water condenseren; alleen een lager dauwpunt sluit dat uit.
      fr: >-
        Les deux arrêtés admettent comme preuve d’un essai sec un point de rosée de l’air extrait supérieur à la
        température extérieure. C’est justement alors que l’eau peut condenser ; seul un point de rosée inférieur
        l’exclut.
      de: >-
        Beide Erlasse lassen einen Ablufttaupunkt über der Außentemperatur als Nachweis einer trockenen Prüfung gelten.
        Gerade dann kann Wasser kondensieren; nur ein Taupunkt darunter schließt das aus.

examples:
  - name: A test at the table’s conditions needs no proof
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 25, t21: 5, test_category: I, t11_wet: 13}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    origin: The wording of the annex
  - name: The table’s temperatures with other humidity need a proof
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 25, t21: 5, test_category: I, t11_wet: 14.5, reported_dry: no,
      t11_dew: 5, t12_dew: 3, t21_dew: 1, t22_dew: 1}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    origin: The wording of the annex
  - name: The report states a dry test
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: yes}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    origin: The wording of the annex
  - name: Dew points unchanged within the tolerance
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8, t12_dew: 7.5,
      t21_dew: 2, t22_dew: 2.5}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    origin: The wording of the annex
  - name: The extract dew point falls
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8, t12_dew: 7.49,
      t21_dew: 2, t22_dew: 2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    origin: The wording of the annex
  - name: The supply dew point rises
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8, t12_dew: 8, t21_dew: 2,
      t22_dew: 2.51}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    origin: The wording of the annex
  - name: Dew point just above the outdoor temperature, printed
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8.01, t12_dew: 6,
      t21_dew: 2, t22_dew: 2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    reading: printed
    origin: The wording of the annex
  - name: Dew point just below the outdoor temperature, printed
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 7.99, t12_dew: 6,
      t21_dew: 2, t22_dew: 2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    reading: printed
    origin: The wording of the annex
  - name: Dew point just above the outdoor temperature, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8.01, t12_dew: 6,
      t21_dew: 2, t22_dew: 2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    reading: corrected
    origin: The wording of the annex
  - name: Dew point just below the outdoor temperature, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 7.99, t12_dew: 6,
      t21_dew: 2, t22_dew: 2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    reading: corrected
    origin: The wording of the annex
  - name: At the table’s conditions, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 25, t21: 5, test_category: I, t11_wet: 13}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    reading: corrected
    origin: § 6.1 of the annex; these conditions are the same in both readings
  - name: Other humidity without a proof, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 25, t21: 5, test_category: I, t11_wet: 14.5, reported_dry: no,
      t11_dew: 5, t12_dew: 3, t21_dew: 1, t22_dew: 1}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    reading: corrected
    origin: § 6.1 of the annex; these conditions are the same in both readings
  - name: Dew points unchanged, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8, t12_dew: 7.5,
      t21_dew: 2, t22_dew: 2.5}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    reading: corrected
    origin: § 6.1 of the annex; these conditions are the same in both readings
  - name: The supply dew point rises, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: no, t11_dew: 8, t12_dew: 8, t21_dew: 2,
      t22_dew: 2.51}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: not_met}
    reading: corrected
    origin: § 6.1 of the annex; these conditions are the same in both readings
  - name: The report states a dry test, corrected
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 8, reported_dry: yes}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.no-condensate: met}
    reading: corrected
    origin: § 6.1 of the annex; these conditions are the same in both readings
