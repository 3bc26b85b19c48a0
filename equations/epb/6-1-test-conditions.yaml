# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Conditions for a valid test
  nl: Voorwaarden voor een geldige proef
  fr: Conditions de validité de l’essai
  de: Bedingungen für eine gültige Prüfung
source: annex

quantities:
  measured_to_en308:
    type: yes/no
    label:
      en: The test follows § 5.5 and § 6.4 of EN 308
      nl: De proef volgt § 5.5 en § 6.4 van EN 308
      fr: L’essai suit les § 5.5 et 6.4 de l’EN 308
      de: Die Prüfung folgt § 5.5 und § 6.4 der EN 308
    note:
      en: The annex waives the heat balance, the leakage limits and the prescribed set of flows.
      nl: De bijlage eist geen warmtebalans, geen lekgrenzen en geen vaste reeks debieten.
      fr: L’annexe n’exige ni bilan thermique, ni limites de fuite, ni série imposée de débits.
      de: Die Anlage verzichtet auf Wärmebilanz, Leckgrenzen und die vorgeschriebene Reihe von Volumenströmen.
  tested_unmodified:
    type: yes/no
    label:
      en: The unit was tested complete and unmodified
      nl: De luchtbehandelingsgroep is volledig en ongewijzigd beproefd
      fr: La centrale a été testée complète et sans modification
      de: Die Luftbehandlungseinheit wurde vollständig und unverändert geprüft
  rh11:
    symbol: \phi_{11}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Relative humidity of the extract air in the test
      nl: Relatieve vochtigheid van de afvoerlucht bij de proef
      fr: Humidité relative de l’air extrait lors de l’essai
      de: Relative Feuchte der Abluft bei der Prüfung

requirements:
  - id: epb.test-standard
    section: "6.1"
    label:
      en: The test follows § 5.5 and § 6.4 of EN 308
      nl: De proef volgt § 5.5 en § 6.4 van EN 308
      fr: L’essai suit les § 5.5 et 6.4 de l’EN 308
      de: Die Prüfung folgt § 5.5 und § 6.4 der EN 308
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: measured_to_en308
    message: &unusable-test
      en: So this test cannot be used. Without another, § 2 gives the efficiency.
      nl: Deze proef is dus niet bruikbaar. Zonder andere proef geeft § 2 het rendement.
      fr: Cet essai est donc inutilisable. Faute d’un autre, le § 2 donne le rendement.
      de: Diese Prüfung ist also nicht verwendbar. Ohne eine andere gibt § 2 den Wirkungsgrad an.
    instead: method = "default"

  - id: epb.test-unmodified
    section: "6.1.1"
    label:
      en: The unit was tested complete and unmodified
      nl: De luchtbehandelingsgroep is volledig en ongewijzigd beproefd
      fr: La centrale a été testée complète et sans modification
      de: Die Luftbehandlungseinheit wurde vollständig und unverändert geprüft
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    when: test_object == "ahu"
    holds: tested_unmodified
    message: *unusable-test
    instead: method = "default"

  - id: epb.test-temperatures
    section: "6.1"
    label:
      en: Inlets at 25 °C and 5 °C, or 20 K apart within 21–31 °C and 1–11 °C
      nl: Inlaten op 25 °C en 5 °C, of 20 K uit elkaar binnen 21–31 °C en 1–11 °C
      fr: Entrées à 25 °C et 5 °C, ou écartées de 20 K entre 21–31 °C et 1–11 °C
      de: Eintritt bei 25 °C und 5 °C oder mit 20 K Abstand innerhalb 21–31 °C und 1–11 °C
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: at_table_temperatures or (abs(t11 - t21 - 20) <= t_tolerance and 21 <= t11 <= 31 and 1 <= t21 <= 11)
    message: *unusable-test
    instead: method = "default"

  - id: epb.test-humidity
    section: "6.1"
    label:
      en: Humidity as in the table, or extract air at 50 % at most
      nl: Vochtigheid volgens de tabel, of afvoerlucht op hoogstens 50 %
      fr: Humidité selon le tableau, ou air extrait à 50 % au plus
      de: Feuchte nach Tabelle oder Abluft mit höchstens 50 %
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: at_table_humidity or rh11 <= 0.50
    message: *unusable-test
    instead: method = "default"

examples:
  - name: A proper test
    given: {test_object: ahu, eta_ahu_test: 0.8, measured_to_en308: yes, tested_unmodified: yes}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-standard: met, epb.test-unmodified: met, epb.test-temperatures: not_checked}
    origin: The wording of the annex
  - name: A test by other rules, on a modified unit
    given: {test_object: ahu, eta_ahu_test: 0.8, measured_to_en308: no, tested_unmodified: no}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-standard: not_met, epb.test-unmodified: not_met}
    origin: The wording of the annex
  - name: Both inlets at the edge of the table
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 25.5, t21: 4.5}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: met}
    origin: The wording of the annex
  - name: The coldest test allowed
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 21, t21: 1}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: met}
    origin: The wording of the annex
  - name: The warmest test allowed
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 31, t21: 11}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: met}
    origin: The wording of the annex
  - name: Extract air too cold
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 20.99, t21: 1.2}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Outdoor air too cold
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 21.2, t21: 0.999}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Extract air too warm
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 31.01, t21: 10.8}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Outdoor air too warm
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 30.8, t21: 11.01}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Inlets 20.5 K apart
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 7.5}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: met}
    origin: The wording of the annex
  - name: Inlets too far apart
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 28, t21: 7.49}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Inlets too close
    given: {test_object: ahu, eta_ahu_test: 0.8, t11: 27.49, t21: 8}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-temperatures: not_met}
    origin: The wording of the annex
  - name: Humidity as in the table
    given: {test_object: ahu, eta_ahu_test: 0.8, test_category: I, t11_wet: 13}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-humidity: met}
    origin: The wording of the annex
  - name: Extract air at 50 %
    given: {test_object: ahu, eta_ahu_test: 0.8, test_category: I, t11_wet: 18, rh11: 0.5}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-humidity: met}
    origin: The wording of the annex
  - name: Extract air just too humid
    given: {test_object: ahu, eta_ahu_test: 0.8, test_category: I, t11_wet: 18, rh11: 0.501}
    expect: {eta_ahu_ref: 0.8}
    requirements: {epb.test-humidity: not_met}
    origin: The wording of the annex
