# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Verification by market surveillance
  nl: Controle door het markttoezicht
  fr: Vérification par la surveillance du marché
  de: Nachprüfung durch die Marktaufsicht
source: eu1253

quantities:
  tolerance_outcome:
    offered_with: [SPI_measured, eta_t_measured, SFP_int_measured, eta_vu_measured, L_WA_measured]
    details: [surveillance_outcome]
    criteria:
      [SPI_within, eta_t_within, SFP_int_within, eta_vu_within, L_WA_within,
       SPI_mean_within, eta_t_mean_within, SFP_int_mean_within, eta_vu_mean_within, L_WA_mean_within]
    label:
      en: Measured against declared values
      nl: Gemeten tegenover opgegeven waarden
      fr: Valeurs mesurées face aux valeurs déclarées
      de: Gemessene gegenüber angegebenen Werten
    note:
      en: >-
        These tolerances are the authority's. A maker may not use them in declaring values. Annex IX to Regulation
        1254/2014 has the same for the label, without the rule for small series.
      nl: >-
        Deze toleranties zijn van de overheid. Een fabrikant mag ze niet gebruiken bij het opgeven van waarden. Bijlage
        IX bij Verordening 1254/2014 heeft dezelfde voor het etiket, zonder de regel voor kleine reeksen.
      fr: >-
        Ces tolérances sont celles de l'autorité. Un fabricant ne peut s'en servir pour déclarer ses valeurs. L'annexe
        IX du règlement 1254/2014 a les mêmes pour l'étiquette, sans la règle des petites séries.
      de: >-
        Diese Toleranzen sind die der Behörde. Ein Hersteller darf sie für seine Angaben nicht nutzen. Anhang IX der
        Verordnung 1254/2014 hat dieselben für das Etikett, ohne die Regel für Kleinserien.
    choices:
      within:
        en: Within the tolerances
        nl: Binnen de toleranties
        fr: Dans les tolérances
        de: Innerhalb der Toleranzen
      test_three_more:
        en: Three further units must be tested
        nl: Drie verdere units moeten getest worden
        fr: Trois autres unités doivent être essayées
        de: Drei weitere Geräte sind zu prüfen
      outside:
        en: Outside the tolerances
        nl: Buiten de toleranties
        fr: Hors tolérances
        de: Außerhalb der Toleranzen
  surveillance_outcome:
    details: [ecodesign_verdict, documentation_supported, tolerance_outcome]
    label:
      en: Outcome of market surveillance
      nl: Uitkomst van het markttoezicht
      fr: Issue de la surveillance du marché
      de: Ergebnis der Marktaufsicht
    choices:
      complies:
        en: The model complies
        nl: Het model voldoet
        fr: Le modèle est conforme
        de: Das Modell erfüllt die Anforderungen
      test_three_more:
        en: Three further units must be tested
        nl: Drie verdere units moeten getest worden
        fr: Trois autres unités doivent être essayées
        de: Drei weitere Geräte sind zu prüfen
      does_not_comply:
        en: The model does not comply
        nl: Het model voldoet niet
        fr: Le modèle n'est pas conforme
        de: Das Modell erfüllt die Anforderungen nicht
      exempt:
        en: The model is exempt
        nl: Het model is vrijgesteld
        fr: Le modèle est exempté
        de: Das Modell ist ausgenommen
  documentation_supported:
    type: yes/no
    default: yes
    assumption: yes
    label:
      en: No declared value is more favourable than the maker's measurements, and no published one than the declared
      nl: Geen opgegeven waarde is gunstiger dan de metingen van de fabrikant, en geen gepubliceerde dan de opgegeven
      fr: Aucune valeur déclarée n'est plus favorable que les mesures du fabricant, ni aucune publiée que la déclarée
      de: >-
        Kein angegebener Wert ist günstiger als die Messungen des Herstellers, kein veröffentlichter als der angegebene
  small_series:
    type: yes/no
    default: no
    label:
      en: Fewer than five units of the model are made a year
      nl: Van het model worden minder dan vijf units per jaar gemaakt
      fr: Moins de cinq unités du modèle sont produites par an
      de: Vom Modell werden weniger als fünf Stück im Jahr gebaut
  unit_measured:
    type: yes/no
    ask: yes
    label:
      en: The case has a measured value, such as SPI_measured, eta_t_measured or L_WA_measured
      nl: Het geval heeft een meetwaarde, zoals SPI_measured, eta_t_measured of L_WA_measured
      fr: Le cas a une valeur mesurée, telle que SPI_measured, eta_t_measured ou L_WA_measured
      de: Der Fall hat einen Messwert, etwa SPI_measured, eta_t_measured oder L_WA_measured
  tolerance_applies:
    type: yes/no
    label:
      en: A measured value has a tolerance for this kind of unit
      nl: Een meetwaarde heeft een tolerantie voor deze soort unit
      fr: Une valeur mesurée a une tolérance pour ce type d'unité
      de: Ein Messwert hat eine Toleranz für diese Geräteart
  further_units_measured:
    type: yes/no
    label:
      en: Three further units were tested
      nl: Drie verdere units zijn getest
      fr: Trois autres unités ont été essayées
      de: Drei weitere Geräte wurden geprüft
  first_unit_within:
    type: yes/no
    label:
      en: The first unit is within every tolerance
      nl: De eerste unit ligt binnen elke tolerantie
      fr: La première unité respecte chaque tolérance
      de: Das erste Gerät liegt in jeder Toleranz
  means_within:
    type: yes/no
    label:
      en: The means of the three are within every tolerance
      nl: De gemiddelden van de drie liggen binnen elke tolerantie
      fr: Les moyennes des trois respectent chaque tolérance
      de: Die Mittel der drei liegen in jeder Toleranz

equations:
  - id: eu1253.measured
    source: own
    from: 2016-01-01
    when: >-
      given(SPI_measured) or given(eta_t_measured) or given(SFP_int_measured) or given(eta_vu_measured) or
      given(L_WA_measured)
    formula: unit_measured = yes

  - id: eu1253.not-measured
    source: own
    from: 2016-01-01
    when: not unit_measured
    gives: [tolerance_outcome, surveillance_outcome]
    no_value:
      en: No unit was measured.
      nl: Er is geen unit gemeten.
      fr: Aucune unité n'a été mesurée.
      de: Kein Gerät wurde gemessen.

  - id: eu1253.all-tolerances
    section: VI
    from: 2016-01-01
    formula:
      - first_unit_within = SPI_within and eta_t_within and SFP_int_within and eta_vu_within and L_WA_within
      - >-
        means_within = SPI_mean_within and eta_t_mean_within and SFP_int_mean_within and eta_vu_mean_within and
        L_WA_mean_within
      - >-
        tolerance_applies = given(eta_t_measured) or given(L_WA_measured) or (given(SPI_measured) and rvu_tolerances)
        or ((given(SFP_int_measured) or given(eta_vu_measured)) and nrvu_tolerances)
      - >-
        further_units_measured = given(eta_t_further) or given(L_WA_further) or (given(SPI_further) and rvu_tolerances)
        or ((given(SFP_int_further) or given(eta_vu_further)) and nrvu_tolerances)

  - id: eu1253.nothing-to-verify
    section: VI
    table: "1"
    from: 2016-01-01
    when: unit_measured and not tolerance_applies
    gives: [tolerance_outcome]
    no_value: &nothing-to-verify
      en: Nothing that was measured has a tolerance for this kind of unit.
      nl: Niets van wat gemeten is, heeft een tolerantie voor deze soort unit.
      fr: Aucune grandeur mesurée n'a de tolérance pour ce type d'unité.
      de: Keine der gemessenen Größen hat eine Toleranz für diese Geräteart.

  - id: eu1253.three-more-units
    section: VI(2c, 4, 5)
    from: 2016-01-01
    when: unit_measured and tolerance_applies
    cases:
      - when: first_unit_within
        formula: tolerance_outcome = "within"
      - when: not first_unit_within and small_series
        formula: tolerance_outcome = "outside"
      - when: not first_unit_within and not small_series and not further_units_measured
        formula: tolerance_outcome = "test_three_more"
      - when: not first_unit_within and not small_series and further_units_measured and means_within
        formula: tolerance_outcome = "within"
      - when: not first_unit_within and not small_series and further_units_measured and not means_within
        formula: tolerance_outcome = "outside"

  - id: eu1253.surveillance
    section: VI(2, 3)
    from: 2016-01-01
    when: unit_measured and (tolerance_applies or ecodesign_verdict != "conforms" or not documentation_supported)
    lookup:
      by: [ecodesign_verdict, documentation_supported, tolerance_outcome]
      gives: [surveillance_outcome]
      rows:
        - [exempt, any, any, exempt]
        - [fails, any, any, does_not_comply]
        - [conforms, no, any, does_not_comply]
        - [conforms, yes, within, complies]
        - [conforms, yes, test_three_more, test_three_more]
        - [conforms, yes, outside, does_not_comply]

  - id: eu1253.surveillance-open
    section: VI(2)
    from: 2016-01-01
    when: unit_measured and not tolerance_applies and ecodesign_verdict == "conforms" and documentation_supported
    gives: [surveillance_outcome]
    no_value: *nothing-to-verify

examples:
  - name: Within
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SPI_measured: 0.288}
    expect: {tolerance_outcome: within, surveillance_outcome: complies}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Beyond
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SPI_measured: 0.29}
    expect: {tolerance_outcome: test_three_more, surveillance_outcome: test_three_more}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Saved by three further units
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SPI_measured: 0.29, SPI_further: [0.28, 0.29, 0.295]}
    expect: {tolerance_outcome: within, surveillance_outcome: complies}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Not saved by them
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SPI_measured: 0.29, SPI_further: [0.285, 0.29, 0.295]}
    expect: {tolerance_outcome: outside, surveillance_outcome: does_not_comply}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: A small series has no second chance
    date: 2018-01-01
    given: {SPI: 0.27, SPI_measured: 0.29, SPI_further: 0.27, small_series: yes}
    expect: {tolerance_outcome: outside}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Declared better than the maker measured
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SPI_measured: 0.27, documentation_supported: no}
    expect: {surveillance_outcome: does_not_comply}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: The declared values fail
    date: 2018-01-01
    given: {thermal_bypass: no, SPI: 0.27, SPI_measured: 0.27}
    expect: {surveillance_outcome: does_not_comply}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Exempt
    date: 2018-01-01
    given: {exemption: heat_pump, SPI: 0.27, SPI_measured: 0.4}
    expect: {surveillance_outcome: exempt}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Not measured
    date: 2018-01-01
    given: {unit_measured: no}
    expect: {tolerance_outcome: none, surveillance_outcome: none}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Only what is not verified for a residential unit was measured
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes,
      SFP_int_measured: 900}
    expect: {tolerance_outcome: none, surveillance_outcome: none}
    origin: Regulation (EU) 1253/2014, Annexes IV and VI
  - name: Nothing to verify, but the declared values have no support
    date: 2018-01-01
    given: {q_maximum: 200, ecodesign_verdict: conforms, documentation_supported: no, SFP_int_measured: 900}
    expect: {surveillance_outcome: does_not_comply}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Nothing to verify, but the declared values fail
    date: 2018-01-01
    given: {q_maximum: 200, thermal_bypass: no, SFP_int_measured: 900}
    expect: {surveillance_outcome: does_not_comply}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Not measured, though the declared values fail
    date: 2018-01-01
    given: {unit_measured: no, thermal_bypass: no}
    expect: {surveillance_outcome: none}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: The fan of a non-residential unit, saved by three further units
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 1, eta_vu: 0.5, eta_vu_measured: 0.46, eta_vu_further: 0.47}
    expect: {tolerance_outcome: within}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: A further SPI is no further test of a non-residential unit
    date: 2018-01-01
    given: {q_nom: 1, SFP_int: 800, SFP_int_measured: 900, SPI_further: 0.3}
    expect: {tolerance_outcome: test_three_more}
    origin: Regulation (EU) 1253/2014, Annex VI
