# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Twin coil and heat pipe, nl: Twin coil en heat pipe, fr: Twin coil et caloduc, de: Twin Coil und Wärmerohr}
source: annex

equations:
  - id: epb.fixed
    section: "3"
    table: 1
    label:
      en: Fixed value for a twin coil or heat pipe
      nl: Vaste waarde voor twin coil of heat pipe
      fr: Valeur fixe pour twin coil ou caloduc
      de: Festwert für Twin Coil oder Wärmerohr
    when: method == "fixed"
    lookup:
      by: [exchanger]
      gives: [eta_test]
      rows:
        - [twin_coil, 0.30]
        - [heat_pipe, 0.30]

constraints:
  - id: epb.fixed-exchanger
    section: "3"
    label:
      en: Scope of the fixed value
      nl: Toepassingsgebied van de vaste waarde
      fr: Champ d’application de la valeur fixe
      de: Geltungsbereich des Festwerts
    when: method == "fixed"
    holds: exchanger in ("twin_coil", "heat_pipe")
    message:
      en: >-
        The fixed value is only for a twin coil or a heat pipe. For this exchanger, choose the method tested, series or
        default.
      nl: >-
        De vaste waarde geldt alleen voor een twin coil of heat pipe. Kies voor deze warmtewisselaar de methode tested,
        series of default.
      fr: >-
        La valeur fixe ne vaut que pour un twin coil ou un caloduc. Pour cet échangeur, choisissez la méthode tested,
        series ou default.
      de: >-
        Der Festwert gilt nur für Twin Coil oder Wärmerohr. Wählen Sie für diesen Wärmetauscher die Methode tested,
        series oder default.

examples:
  - name: Twin coil
    given: {method: fixed, exchanger: twin_coil}
    expect: {eta_test: 0.30000000}
    origin: Table 1 of the annex
  - name: Heat pipe
    given: {method: fixed, exchanger: heat_pipe}
    expect: {eta_test: 0.30000000}
    origin: Table 1 of the annex
  - name: A wheel has no fixed value
    given: {method: fixed, exchanger: wheel}
    targets: [eta_test]
    refused: epb.fixed-exchanger
    origin: Table 1 of the annex
