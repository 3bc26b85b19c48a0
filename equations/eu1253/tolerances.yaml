# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Tolerances of market surveillance
  nl: Toleranties van het markttoezicht
  fr: Tolérances de la surveillance du marché
  de: Toleranzen der Marktaufsicht
source: eu1253

lists:
  further_unit:
    label: {en: Three further units, nl: Drie verdere units, fr: Trois unités supplémentaires, de: Drei weitere Geräte}
    keys:
      first: {en: first unit, nl: eerste unit, fr: première unité, de: erstes Gerät}
      second: {en: second unit, nl: tweede unit, fr: deuxième unité, de: zweites Gerät}
      third: {en: third unit, nl: derde unit, fr: troisième unité, de: drittes Gerät}

quantities:
  SPI_measured:
    symbol: SPI_{m}
    unit: W/(m3/h)
    range: "> 0"
    label:
      en: SPI of the unit that the authority tested
      nl: SPI van de unit die de overheid testte
      fr: SPI de l'unité essayée par l'autorité
      de: SPI des von der Behörde geprüften Geräts
  SPI_further:
    symbol: SPI_{f}
    unit: W/(m3/h)
    list: further_unit
    range: "> 0"
    label:
      en: SPI in the further test
      nl: SPI in de verdere test
      fr: SPI au nouvel essai
      de: SPI in der Nachprüfung
  SPI_within:
    type: yes/no
    label:
      en: SPI within tolerance
      nl: SPI binnen de tolerantie
      fr: SPI dans la tolérance
      de: SPI innerhalb der Toleranz
  SPI_mean_within:
    type: yes/no
    label:
      en: SPI within tolerance, as the mean of three
      nl: SPI binnen de tolerantie, als gemiddelde van drie
      fr: SPI dans la tolérance, en moyenne sur trois
      de: SPI innerhalb der Toleranz, als Mittel aus drei
  eta_t_measured:
    symbol: \eta_{t,m}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Thermal efficiency of the unit that the authority tested
      nl: Thermisch rendement van de unit die de overheid testte
      fr: Rendement thermique de l'unité essayée par l'autorité
      de: Rückwärmzahl des von der Behörde geprüften Geräts
  eta_t_further:
    symbol: \eta_{t,f}
    unit: "-"
    list: further_unit
    range: ">= 0 and <= 1"
    label:
      en: Thermal efficiency in the further test
      nl: Thermisch rendement in de verdere test
      fr: Rendement thermique au nouvel essai
      de: Rückwärmzahl in der Nachprüfung
  eta_t_within:
    type: yes/no
    label:
      en: Thermal efficiency within tolerance
      nl: Thermisch rendement binnen de tolerantie
      fr: Rendement thermique dans la tolérance
      de: Rückwärmzahl innerhalb der Toleranz
  eta_t_mean_within:
    type: yes/no
    label:
      en: Thermal efficiency within tolerance, as the mean of three
      nl: Thermisch rendement binnen de tolerantie, als gemiddelde van drie
      fr: Rendement thermique dans la tolérance, en moyenne sur trois
      de: Rückwärmzahl innerhalb der Toleranz, als Mittel aus drei
  SFP_int_measured:
    symbol: SFP_{int,m}
    unit: W/(m3/s)
    range: ">= 0"
    label:
      en: SFP_int of the unit that the authority tested
      nl: SFP_int van de unit die de overheid testte
      fr: SFP_int de l'unité essayée par l'autorité
      de: SFP_int des von der Behörde geprüften Geräts
  SFP_int_further:
    symbol: SFP_{int,f}
    unit: W/(m3/s)
    list: further_unit
    range: ">= 0"
    label:
      en: SFP_int in the further test
      nl: SFP_int in de verdere test
      fr: SFP_int au nouvel essai
      de: SFP_int in der Nachprüfung
  SFP_int_within:
    type: yes/no
    label:
      en: SFP_int within tolerance
      nl: SFP_int binnen de tolerantie
      fr: SFP_int dans la tolérance
      de: SFP_int innerhalb der Toleranz
  SFP_int_mean_within:
    type: yes/no
    label:
      en: SFP_int within tolerance, as the mean of three
      nl: SFP_int binnen de tolerantie, als gemiddelde van drie
      fr: SFP_int dans la tolérance, en moyenne sur trois
      de: SFP_int innerhalb der Toleranz, als Mittel aus drei
  eta_vu_measured:
    symbol: \eta_{vu,m}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Fan efficiency of the unit that the authority tested
      nl: Ventilatorrendement van de unit die de overheid testte
      fr: Rendement du ventilateur de l'unité essayée par l'autorité
      de: Ventilatorwirkungsgrad des von der Behörde geprüften Geräts
  eta_vu_further:
    symbol: \eta_{vu,f}
    unit: "-"
    list: further_unit
    range: "> 0 and <= 1"
    label:
      en: Fan efficiency in the further test
      nl: Ventilatorrendement in de verdere test
      fr: Rendement du ventilateur au nouvel essai
      de: Ventilatorwirkungsgrad in der Nachprüfung
  eta_vu_within:
    type: yes/no
    label:
      en: Fan efficiency within tolerance
      nl: Ventilatorrendement binnen de tolerantie
      fr: Rendement du ventilateur dans la tolérance
      de: Ventilatorwirkungsgrad innerhalb der Toleranz
  eta_vu_mean_within:
    type: yes/no
    label:
      en: Fan efficiency within tolerance, as the mean of three
      nl: Ventilatorrendement binnen de tolerantie, als gemiddelde van drie
      fr: Rendement du ventilateur dans la tolérance, en moyenne sur trois
      de: Ventilatorwirkungsgrad innerhalb der Toleranz, als Mittel aus drei
  L_WA_measured:
    symbol: L_{WA,m}
    unit: dB
    range: ">= 0 and <= 150"
    label:
      en: Sound power level of the unit that the authority tested
      nl: Geluidsvermogensniveau van de unit die de overheid testte
      fr: Puissance acoustique de l'unité essayée par l'autorité
      de: Schallleistungspegel des von der Behörde geprüften Geräts
  L_WA_further:
    symbol: L_{WA,f}
    unit: dB
    list: further_unit
    range: ">= 0 and <= 150"
    label:
      en: Sound power level in the further test
      nl: Geluidsvermogensniveau in de verdere test
      fr: Puissance acoustique au nouvel essai
      de: Schallleistungspegel in der Nachprüfung
  L_WA_within:
    type: yes/no
    label:
      en: Sound power level within tolerance
      nl: Geluidsvermogensniveau binnen de tolerantie
      fr: Puissance acoustique dans la tolérance
      de: Schallleistungspegel innerhalb der Toleranz
  L_WA_mean_within:
    type: yes/no
    label:
      en: Sound power level within tolerance, as the mean of three
      nl: Geluidsvermogensniveau binnen de tolerantie, als gemiddelde van drie
      fr: Puissance acoustique dans la tolérance, en moyenne sur trois
      de: Schallleistungspegel innerhalb der Toleranz, als Mittel aus drei
  L_WA_tolerance:
    symbol: \Delta L_{WA}
    unit: dB
    label:
      en: Tolerance on the sound power level
      nl: Tolerantie op het geluidsvermogensniveau
      fr: Tolérance sur la puissance acoustique
      de: Toleranz des Schallleistungspegels
  rvu_tolerances:
    type: yes/no
    label:
      en: The tolerances for a residential unit apply
      nl: De toleranties voor een residentiële unit gelden
      fr: Les tolérances d'une unité résidentielle s'appliquent
      de: Die Toleranzen für Wohnraumgeräte gelten
  nrvu_tolerances:
    type: yes/no
    label:
      en: The tolerances for a non-residential unit apply
      nl: De toleranties voor een niet-residentiële unit gelden
      fr: Les tolérances d'une unité non résidentielle s'appliquent
      de: Die Toleranzen für Nichtwohnraumgeräte gelten

# The declared values are the case's own SPI, eta_t, SFP_int, eta_vu and L_WA. What was not measured is not judged.
equations:
  # Only Annex IV has SPI declared, and only Annex V SFP_int. Table 1 itself limits the fan efficiency to the latter.
  - id: eu1253.tolerances-by-kind
    section: VI
    table: "1"
    from: 2016-01-01
    when: given(q_maximum) or given(q_nom) or given(unit_category) or given(ecodesign_scope)
    formula: [rvu_tolerances = unit_category == "rvu", nrvu_tolerances = unit_category == "nrvu"]

  - id: eu1253.tolerances-kind-unknown
    source: own
    from: 2016-01-01
    when: not (given(q_maximum) or given(q_nom) or given(unit_category) or given(ecodesign_scope))
    fallback: yes
    formula: [rvu_tolerances = yes, nrvu_tolerances = yes]
    notice:
      en: No flow is given, so the unit is taken to be of the kind for which the measured value is verified.
      nl: Er is geen debiet opgegeven; de unit geldt als van de soort waarbij de meetwaarde wordt gecontroleerd.
      fr: Aucun débit n'est indiqué ; l'unité est supposée du type pour lequel la valeur mesurée est vérifiée.
      de: Ohne Volumenstrom gilt das Gerät als eines der Art, bei der der Messwert nachgeprüft wird.

  - id: eu1253.tolerance-spi
    section: VI
    table: "1"
    from: 2016-01-01
    cases:
      - when: given(SPI_measured) and rvu_tolerances
        formula: SPI_within = SPI_measured <= 1.07 * SPI
      - when: not (given(SPI_measured) and rvu_tolerances)
        formula: SPI_within = yes
      - when: (given(SPI_further) and rvu_tolerances) or not SPI_within
        formula: SPI_mean_within = sum(SPI_further) / 3 <= 1.07 * SPI
      - when: not (given(SPI_further) and rvu_tolerances) and SPI_within
        formula: SPI_mean_within = yes

  - id: eu1253.tolerance-thermal
    section: VI
    table: "1"
    from: 2016-01-01
    cases:
      - when: given(eta_t_measured)
        formula: eta_t_within = eta_t_measured >= 0.93 * eta_t
      - when: not given(eta_t_measured)
        formula: eta_t_within = yes
      - when: given(eta_t_further) or not eta_t_within
        formula: eta_t_mean_within = sum(eta_t_further) / 3 >= 0.93 * eta_t
      - when: not given(eta_t_further) and eta_t_within
        formula: eta_t_mean_within = yes

  - id: eu1253.tolerance-fan-power
    section: VI
    table: "1"
    from: 2016-01-01
    cases:
      - when: given(SFP_int_measured) and nrvu_tolerances
        formula: SFP_int_within = SFP_int_measured <= 1.07 * SFP_int
      - when: not (given(SFP_int_measured) and nrvu_tolerances)
        formula: SFP_int_within = yes
      - when: (given(SFP_int_further) and nrvu_tolerances) or not SFP_int_within
        formula: SFP_int_mean_within = sum(SFP_int_further) / 3 <= 1.07 * SFP_int
      - when: not (given(SFP_int_further) and nrvu_tolerances) and SFP_int_within
        formula: SFP_int_mean_within = yes

  - id: eu1253.tolerance-fan
    section: VI
    table: "1"
    from: 2016-01-01
    cases:
      - when: given(eta_vu_measured) and nrvu_tolerances
        formula: eta_vu_within = eta_vu_measured >= 0.93 * eta_vu
      - when: not (given(eta_vu_measured) and nrvu_tolerances)
        formula: eta_vu_within = yes
      - when: (given(eta_vu_further) and nrvu_tolerances) or not eta_vu_within
        formula: eta_vu_mean_within = sum(eta_vu_further) / 3 >= 0.93 * eta_vu
      - when: not (given(eta_vu_further) and nrvu_tolerances) and eta_vu_within
        formula: eta_vu_mean_within = yes

  - id: eu1253.tolerance-sound
    section: VI
    table: "1"
    from: 2016-01-01
    cases:
      - when: given(L_WA_measured)
        formula: L_WA_within = L_WA_measured <= L_WA + L_WA_tolerance
      - when: not given(L_WA_measured)
        formula: L_WA_within = yes
      - when: given(L_WA_further) or not L_WA_within
        formula: L_WA_mean_within = sum(L_WA_further) / 3 <= L_WA + L_WA_tolerance
      - when: not given(L_WA_further) and L_WA_within
        formula: L_WA_mean_within = yes

  - id: eu1253.sound-tolerance
    section: VI
    table: "1"
    from: 2016-01-01
    lookup:
      by: [unit_category]
      gives: [L_WA_tolerance]
      rows:
        - [rvu, 2]
        - [nrvu, 5]

constraints:
  - id: eu1253.fan-tolerance-scope
    section: VI
    table: "1"
    from: 2016-01-01
    when: given(eta_vu_measured) or given(eta_vu_further)
    holds: unit_type == "uvu"
    message:
      en: The fan efficiency is verified only for a unidirectional unit.
      nl: Het ventilatorrendement wordt alleen bij een eenrichtingsunit gecontroleerd.
      fr: Le rendement du ventilateur n'est vérifié que pour une unité simple flux.
      de: Der Ventilatorwirkungsgrad wird nur bei einer Ein-Richtung-Anlage nachgeprüft.

examples:
  - name: A fan efficiency for two streams
    date: 2016-01-01
    given: {eta_vu_measured: 0.5}
    refused: eu1253.fan-tolerance-scope
    targets: [eta_vu_within]
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Nothing measured
    date: 2016-01-01
    given: {}
    expect: {SPI_within: yes, eta_t_within: yes, SFP_int_within: yes, eta_vu_within: yes, L_WA_within: yes,
      SPI_mean_within: yes, eta_t_mean_within: yes, SFP_int_mean_within: yes, eta_vu_mean_within: yes,
      L_WA_mean_within: yes}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Exactly on each tolerance
    date: 2016-01-01
    given: {unit_type: uvu, L_WA_tolerance: 2,
      SPI: 0.3, eta_t: 0.9, SFP_int: 800, eta_vu: 0.5, L_WA: 38, SPI_measured: 0.321,
      eta_t_measured: 0.837, SFP_int_measured: 856, eta_vu_measured: 0.465, L_WA_measured: 40, SPI_further: 0.3211,
      eta_t_further: 0.8369, SFP_int_further: 856.1, eta_vu_further: 0.4649, L_WA_further: 40.01}
    expect: {SPI_within: yes, eta_t_within: yes, SFP_int_within: yes, eta_vu_within: yes, L_WA_within: yes,
      SPI_mean_within: no, eta_t_mean_within: no, SFP_int_mean_within: no, eta_vu_mean_within: no, L_WA_mean_within: no}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: Just beyond, but the means are exactly on them
    date: 2016-01-01
    given: {unit_type: uvu, L_WA_tolerance: 2,
      SPI: 0.3, eta_t: 0.9, SFP_int: 800, eta_vu: 0.5, L_WA: 38, SPI_measured: 0.3211,
      eta_t_measured: 0.8369, SFP_int_measured: 856.1, eta_vu_measured: 0.4649, L_WA_measured: 40.01,
      SPI_further: [0.311, 0.326, 0.326], eta_t_further: [0.827, 0.842, 0.842], SFP_int_further: [846, 861, 861],
      eta_vu_further: [0.455, 0.47, 0.47], L_WA_further: [38, 41, 41]}
    expect: {SPI_within: no, eta_t_within: no, SFP_int_within: no, eta_vu_within: no, L_WA_within: no,
      SPI_mean_within: yes, eta_t_mean_within: yes, SFP_int_mean_within: yes, eta_vu_mean_within: yes,
      L_WA_mean_within: yes}
    origin: Regulation (EU) 1253/2014, Annex VI
  - name: A residential unit is held to its SPI alone
    date: 2016-01-01
    given: {unit_type: uvu, q_maximum: 200, SPI: 0.3, SFP_int: 200, eta_vu: 0.5, SPI_measured: 0.4,
      SFP_int_measured: 300, eta_vu_measured: 0.4, SPI_further: 0.4, SFP_int_further: 300, eta_vu_further: 0.4}
    expect: {SPI_within: no, SFP_int_within: yes, eta_vu_within: yes, SPI_mean_within: no, SFP_int_mean_within: yes,
      eta_vu_mean_within: yes, L_WA_tolerance: 2}
    origin: Regulation (EU) 1253/2014, Annexes IV and VI
  - name: A non-residential unit is held to all but its SPI
    date: 2016-01-01
    given: {unit_type: uvu, q_nom: 1, SPI: 0.3, SFP_int: 200, eta_vu: 0.5, SPI_measured: 0.4,
      SFP_int_measured: 300, eta_vu_measured: 0.4, SPI_further: 0.4, SFP_int_further: 300, eta_vu_further: 0.4}
    expect: {SPI_within: yes, SFP_int_within: no, eta_vu_within: no, SPI_mean_within: yes, SFP_int_mean_within: no,
      eta_vu_mean_within: no}
    origin: Regulation (EU) 1253/2014, Annexes V and VI
  - name: Non-residential sound
    date: 2016-01-01
    given: {q_maximum: 2000}
    expect: {L_WA_tolerance: 5}
    origin: Regulation (EU) 1253/2014, Annex VI
