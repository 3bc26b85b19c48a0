# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: The reference unit
  nl: De referentieluchtbehandelingsgroep
  fr: La centrale de référence
  de: Die Referenzluftbehandlungseinheit
source: annex

quantities:
  eta_ahu_ref:
    symbol: \eta_{ahu,ref}
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Efficiency of the reference unit
      nl: Rendement van de referentieluchtbehandelingsgroep
      fr: Rendement de la centrale de référence
      de: Wirkungsgrad der Referenzluftbehandlungseinheit
  q_v11_ref:
    symbol: q_{v11,ref}
    unit: m3/h
    range: "> 0"
    label:
      en: Extract air flow, reference unit
      nl: Afvoerdebiet, referentieluchtbehandelingsgroep
      fr: Débit d’air extrait, centrale de référence
      de: Abluftvolumenstrom, Referenzluftbehandlungseinheit
  q_v22_ref:
    symbol: q_{v22,ref}
    unit: m3/h
    range: "> 0"
    label:
      en: Supply air flow, reference unit
      nl: Toevoerdebiet, referentieluchtbehandelingsgroep
      fr: Débit d’air fourni, centrale de référence
      de: Zuluftvolumenstrom, Referenzluftbehandlungseinheit

equations:
  - id: epb.11
    section: "5.3"
    label:
      en: Efficiency of the reference unit (whole unit tested)
      nl: Rendement van de referentieluchtbehandelingsgroep (volledige luchtbehandelingsgroep beproefd)
      fr: Rendement de la centrale de référence (essai de la centrale complète)
      de: Wirkungsgrad der Referenzluftbehandlungseinheit (komplette Luftbehandlungseinheit geprüft)
    when: test_object == "ahu"
    formula: eta_ahu_ref = eta_ahu_test

  - id: epb.12
    section: "5.3"
    label:
      en: Efficiency of the reference unit (bare exchanger tested)
      nl: Rendement van de referentieluchtbehandelingsgroep (afzonderlijke warmtewisselaar beproefd)
      fr: Rendement de la centrale de référence (essai de l’échangeur seul)
      de: Wirkungsgrad der Referenzluftbehandlungseinheit (nur Wärmetauscher geprüft)
    when: test_object == "hx"
    formula: eta_ahu_ref = 0.85 * eta_hx_test

  - id: epb.reference-flows
    section: "5.3"
    label:
      en: The reference flows are those of the test
      nl: De referentiedebieten zijn die van de proef
      fr: Les débits de référence sont ceux de l’essai
      de: Die Referenzvolumenströme sind die der Prüfung
    formula:
      - q_v11_ref = q_v11_test
      - q_v22_ref = q_v22_test

examples:
  - name: Whole unit tested
    given: {test_object: ahu, eta_ahu_test: 0.837}
    expect: {eta_ahu_ref: 0.83700000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger tested
    given: {test_object: hx, eta_hx_test: 0.873}
    expect: {eta_ahu_ref: 0.74205000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Reference flows
    given: {q_v11_test: 412, q_v22_test: 398}
    expect: {q_v11_ref: 412, q_v22_ref: 398}
    origin: Separate calculation in exact arithmetic (model-written)
