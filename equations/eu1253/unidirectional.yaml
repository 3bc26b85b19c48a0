# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Unidirectional units, nl: Eenrichtingsunits, fr: Unités simple flux, de: Ein-Richtung-Lüftungsanlagen}
source: eu1253

quantities:
  eta_vu:
    symbol: \eta_{vu}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Fan efficiency of the unidirectional unit
      nl: Ventilatorrendement van de eenrichtingsunit
      fr: Rendement du ventilateur de l'unité simple flux
      de: Ventilatorwirkungsgrad der Ein-Richtung-Anlage
    note:
      en: At nominal flow and pressure, with the losses of the casing. Give it if it differs from eta_fan_sup.
      nl: Bij nominaal debiet en nominale druk, met de kastverliezen. Geef het op als het afwijkt van eta_fan_sup.
      fr: Aux débit et pression nominaux, pertes du caisson comprises. Indiquez-le s'il diffère de eta_fan_sup.
      de: Im Nennpunkt, mit den Gehäuseverlusten. Angeben, wenn er von eta_fan_sup abweicht.
  eta_vu_min:
    symbol: \eta_{vu,min}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Least fan efficiency
      nl: Minimaal ventilatorrendement
      fr: Rendement minimal du ventilateur
      de: Mindestwirkungsgrad des Ventilators
  P_drives:
    symbol: P
    unit: kW
    range: "> 0"
    label:
      en: Nominal electric input of all the fan drives
      nl: Nominaal opgenomen elektrisch vermogen van alle ventilatoraandrijvingen
      fr: Puissance électrique nominale absorbée par tous les entraînements de ventilateur
      de: Elektrische Nenneingangsleistung aller Ventilatorantriebe

equations:
  - id: eu1253.all-fan-drives
    section: I.2(1)
    from: 2016-01-01
    label: {en: All fans together, nl: Alle ventilatoren samen, fr: Tous les ventilateurs, de: Alle Ventilatoren zusammen}
    when: given(P_nominal) or not given(P_fan)
    formula: P_drives = P_nominal

  - id: eu1253.one-fan-drive
    source: own
    from: 2016-01-01
    label:
      en: One fan stands in for all
      nl: Eén ventilator geldt voor alle
      fr: Un ventilateur tient lieu de tous
      de: Ein Ventilator steht für alle
    notice:
      en: The unit is taken to have one fan. If it has more, give their total input as P_nominal, which raises the limit.
      nl: >-
        Er is aangenomen dat de unit één ventilator heeft. Geef bij meer hun totale vermogen op als P_nominal; dat
        verhoogt de grens.
      fr: >-
        L'unité est supposée n'avoir qu'un ventilateur. Sinon, indiquez leur puissance totale dans P_nominal, ce qui
        relève la limite.
      de: >-
        Es ist ein einziger Ventilator angenommen. Geben Sie bei mehreren ihre Gesamtleistung als P_nominal an; das hebt
        den Grenzwert.
    when: not given(P_nominal) and given(P_fan)
    fallback: yes
    formula: P_drives = P_fan

  - id: eu1253.uvu-fan
    source: own
    from: 2016-01-01
    label: {en: The only fan, nl: De enige ventilator, fr: Le seul ventilateur, de: Der einzige Ventilator}
    when: unit_type == "uvu"
    formula: eta_vu = eta_fan_sup

  - id: eu1253.uvu-least-efficiency
    section: III
    from: 2016-01-01
    until: 2017-12-31
    label:
      en: Least fan efficiency by electric input
      nl: Minimaal ventilatorrendement volgens opgenomen vermogen
      fr: Rendement minimal du ventilateur selon la puissance absorbée
      de: Mindestwirkungsgrad nach Eingangsleistung
    when: unit_type == "uvu"
    cases:
      - when: P_drives <= 30
        formula: eta_vu_min = 0.062 * ln(P_drives / 1[kW]) + 0.350
      - when: P_drives > 30
        formula: eta_vu_min = 0.561

  - id: eu1253.uvu-least-efficiency
    section: III
    from: 2018-01-01
    label:
      en: Least fan efficiency by electric input
      nl: Minimaal ventilatorrendement volgens opgenomen vermogen
      fr: Rendement minimal du ventilateur selon la puissance absorbée
      de: Mindestwirkungsgrad nach Eingangsleistung
    when: unit_type == "uvu"
    cases:
      - when: P_drives <= 30
        formula: eta_vu_min = 0.062 * ln(P_drives / 1[kW]) + 0.420
      - when: P_drives > 30
        formula: eta_vu_min = 0.631

  - id: eu1253.uvu-limit
    section: III
    from: 2016-01-01
    until: 2017-12-31
    label: {en: Limit with a filter, nl: Grens met filter, fr: Limite avec filtre, de: Grenzwert mit Filter}
    when: ecodesign_scope == "non_residential" and unit_type == "uvu" and filters != "none"
    formula: SFP_int_limit = 250

  - id: eu1253.uvu-limit
    section: III
    from: 2018-01-01
    label: {en: Limit with a filter, nl: Grens met filter, fr: Limite avec filtre, de: Grenzwert mit Filter}
    when: ecodesign_scope == "non_residential" and unit_type == "uvu" and filters != "none"
    formula: SFP_int_limit = 230

  - id: eu1253.uvu-no-filter
    section: III
    from: 2016-01-01
    label: {en: Without a filter, nl: Zonder filter, fr: Sans filtre, de: Ohne Filter}
    when: ecodesign_scope == "non_residential" and unit_type == "uvu" and filters == "none"
    gives: [SFP_int_limit]
    no_value:
      en: A unidirectional unit that is not meant for use with a filter has no limit on its fan power.
      nl: Een eenrichtingsunit die niet voor een filter bedoeld is, heeft geen grens voor het ventilatorvermogen.
      fr: Une unité simple flux non prévue pour un filtre n'a pas de limite de puissance spécifique.
      de: Eine Ein-Richtung-Anlage, die nicht für Filter bestimmt ist, hat keinen Grenzwert der Ventilatorleistung.

  - id: eu1253.uvu-no-recovery
    from: 2016-01-01
    label: {en: No heat recovery, nl: Geen warmteterugwinning, fr: Pas de récupération, de: Keine Wärmerückgewinnung}
    when: ecodesign_scope == "non_residential" and unit_type == "uvu"
    gives: [dp_hrs_allowed]
    no_value:
      en: A unidirectional unit has no heat recovery.
      nl: Een eenrichtingsunit heeft geen warmteterugwinning.
      fr: Une unité simple flux n'a pas de récupérateur de chaleur.
      de: Eine Ein-Richtung-Anlage hat keine Wärmerückgewinnung.

examples:
  - name: Four fans of 1.5 kW
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 4, P_fan: 1.5, P_nominal: 6, filters: none, eta_fan_sup: 0.50}
    expect: {eta_vu_min: 0.53108909, ecodesign_compliant: no}
    origin: Separate calculation (model-written)
  - name: One fan of 1.5 kW
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 1, P_fan: 1.5, filters: none, eta_fan_sup: 0.50}
    expect: {eta_vu_min: 0.44513884, ecodesign_compliant: yes}
    origin: Separate calculation (model-written)
  - name: No power is given
    date: 2018-01-01
    given: {unit_type: uvu}
    refused: missing
    targets: [eta_vu_min]
    origin: By definition
  - name: On 30 kW, with a filter, 2016 tier
    date: 2016-01-01
    given: {unit_type: uvu, q_nom: 19, P_nominal: 30, filters: fine_only}
    expect: {eta_vu_min: 0.56087424, SFP_int_limit: 250, dp_hrs_allowed: none}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Above 30 kW, without a filter, 2016 tier
    date: 2016-01-01
    given: {unit_type: uvu, q_nom: 19, P_nominal: 30.1, filters: none}
    expect: {eta_vu_min: 0.56100000, SFP_int_limit: none}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Small unit, 2016 tier
    date: 2016-01-01
    given: {unit_type: uvu, q_nom: 0.05, filters: fine_only}
    expect: {SFP_int_limit: none}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: On 30 kW, with a filter, 2018 tier
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_nominal: 30, filters: fine_only}
    expect: {eta_vu_min: 0.63087424, SFP_int_limit: 230, dp_hrs_allowed: none}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Above 30 kW, without a filter, 2018 tier
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_nominal: 30.1, filters: none}
    expect: {eta_vu_min: 0.63100000, SFP_int_limit: none}
    origin: Regulation (EU) 1253/2014, Annex III
  - name: Small unit, 2018 tier
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 0.05, filters: fine_only}
    expect: {SFP_int_limit: none}
    origin: Regulation (EU) 1253/2014, Annex III
