# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: A tested unit or exchanger
  nl: Een beproefde luchtbehandelingsgroep of warmtewisselaar
  fr: Centrale ou échangeur testé
  de: Geprüfte Luftbehandlungseinheit oder geprüfter Wärmetauscher
source: annex

quantities:
  q_v_proj:
    symbol: q_{v,proj}
    unit: m3/h
    range: "> 0"
    label: {en: Design flow, nl: Ontwerpdebiet, fr: Débit de conception, de: Auslegungsvolumenstrom}
    note:
      en: The flow for which the efficiency is declared in the building’s energy calculation.
      nl: Het debiet waarvoor het rendement in de energieberekening van het gebouw wordt opgegeven.
      fr: Le débit pour lequel le rendement est déclaré dans le calcul énergétique du bâtiment.
      de: Der Volumenstrom, für den der Wirkungsgrad in der Energieberechnung des Gebäudes angegeben wird.
  test_object:
    label: {en: What was tested, nl: Wat beproefd is, fr: Objet de l’essai, de: Was geprüft wurde}
    choices:
      ahu:
        en: The whole unit
        nl: De volledige luchtbehandelingsgroep
        fr: La centrale complète
        de: Die komplette Luftbehandlungseinheit
      hx:
        en: The bare exchanger
        nl: De afzonderlijke warmtewisselaar
        fr: L’échangeur seul
        de: Nur der Wärmetauscher

equations:
  - id: epb.1
    section: "4"
    label:
      en: Up to the test flow (whole unit tested)
      nl: Tot het proefdebiet (volledige luchtbehandelingsgroep beproefd)
      fr: Jusqu’au débit d’essai (essai de la centrale complète)
      de: Bis zum Prüfvolumenstrom (komplette Luftbehandlungseinheit geprüft)
    when: method == "tested" and test_object == "ahu" and q_v_proj <= q_v_test
    formula: eta_test = eta_ahu_test

  - id: epb.2
    section: "4"
    label:
      en: Up to the test flow (bare exchanger tested)
      nl: Tot het proefdebiet (afzonderlijke warmtewisselaar beproefd)
      fr: Jusqu’au débit d’essai (essai de l’échangeur seul)
      de: Bis zum Prüfvolumenstrom (nur Wärmetauscher geprüft)
    when: method == "tested" and test_object == "hx" and q_v_proj <= q_v_test
    formula: eta_test = 0.85 * eta_hx_test

  - id: epb.3
    section: "4"
    label:
      en: Above the test flow (whole unit tested)
      nl: Boven het proefdebiet (volledige luchtbehandelingsgroep beproefd)
      fr: Au-delà du débit d’essai (essai de la centrale complète)
      de: Über dem Prüfvolumenstrom (komplette Luftbehandlungseinheit geprüft)
    when: method == "tested" and test_object == "ahu" and q_v_test < q_v_proj <= 1.56 * q_v_test
    formula: >-
      eta_test = eta_ahu_test - 0.05 / (1.56 - 1) * (q_v_proj - min(q_v11_test, q_v22_test))
      / min(q_v11_test, q_v22_test)

  - id: epb.4
    section: "4"
    label:
      en: Above the test flow (bare exchanger tested)
      nl: Boven het proefdebiet (afzonderlijke warmtewisselaar beproefd)
      fr: Au-delà du débit d’essai (essai de l’échangeur seul)
      de: Über dem Prüfvolumenstrom (nur Wärmetauscher geprüft)
    when: method == "tested" and test_object == "hx" and q_v_test < q_v_proj <= 1.56 * q_v_test
    formula: >-
      eta_test = 0.85 * eta_hx_test - 0.05 / (1.56 - 1) * (q_v_proj - min(q_v11_test, q_v22_test))
      / min(q_v11_test, q_v22_test)

  - id: epb.tested-beyond
    section: "4"
    label:
      en: Beyond 1.56 times the test flow
      nl: Boven 1,56 maal het proefdebiet
      fr: Au-delà de 1,56 fois le débit d’essai
      de: Über dem 1,56-Fachen des Prüfvolumenstroms
    when: method == "tested" and q_v_proj > 1.56 * q_v_test
    formula: eta_test = 0
    notice:
      en: The design flow is more than 1.56 times the test flow, so the annex sets the efficiency to zero.
      nl: Het ontwerpdebiet is meer dan 1,56 maal het proefdebiet; de bijlage stelt het rendement dan op nul.
      fr: Le débit de conception dépasse 1,56 fois le débit d’essai ; l’annexe fixe alors le rendement à zéro.
      de: >-
        Der Auslegungsvolumenstrom übersteigt das 1,56-Fache des Prüfvolumenstroms; die Anlage setzt den Wirkungsgrad
        dann auf null.

constraints:
  - id: epb.design-flow-unit
    source: own
    label:
      en: The design flow is in m³/h
      nl: Het ontwerpdebiet is in m³/h
      fr: Le débit de conception est en m³/h
      de: Der Auslegungsvolumenstrom ist in m³/h
    holds: q_v_proj >= 1
    message:
      en: A design flow under 1 m³/h ventilates nothing. If q_v_proj is in m³/s, write that unit after the number.
      nl: Een debiet onder 1 m³/h ventileert niets. Is q_v_proj in m³/s, schrijf die eenheid dan achter het getal.
      fr: Un débit inférieur à 1 m³/h ne ventile rien. Si q_v_proj est en m³/s, écrivez cette unité après le nombre.
      de: Weniger als 1 m³/h lüftet nichts. Ist q_v_proj in m³/s, schreiben Sie diese Einheit hinter die Zahl.

examples:
  - name: Whole unit below the test flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v11_test: 412.5, q_v22_test: 401.9, q_v_proj: 350}
    expect: {eta_test: 0.83700000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Whole unit at the test flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v11_test: 412.5, q_v22_test: 401.9,
      q_v_proj: 401.9}
    expect: {eta_test: 0.83700000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Whole unit just above the test flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v11_test: 412.5, q_v22_test: 401.9, q_v_proj: 402}
    expect: {eta_test: 0.83697778}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Whole unit at exactly 1.56 times the test flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v11_test: 412.5, q_v22_test: 401.9,
      q_v_proj: 626.964}
    expect: {eta_test: 0.78700000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Whole unit just beyond 1.56 times the test flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v11_test: 412.5, q_v22_test: 401.9,
      q_v_proj: 626.965}
    expect: {eta_test: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger below the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 350}
    expect: {eta_test: 0.74205000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger at the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 401.9}
    expect: {eta_test: 0.74205000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger just above the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2, q_v_proj: 402}
    expect: {eta_test: 0.74202778}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger at exactly 1.56 times the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2,
      q_v_proj: 626.964}
    expect: {eta_test: 0.69205000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Bare exchanger just beyond 1.56 times the test flow
    given: {method: tested, test_object: hx, eta_hx_test: 0.873, q_v11_test: 401.9, q_v22_test: 418.2,
      q_v_proj: 626.965}
    expect: {eta_test: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The deduction exceeds a tiny efficiency
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.03, q_v11_test: 400, q_v22_test: 400, q_v_proj: 624}
    targets: [eta_test]
    refused: result-out-of-range
    origin: Equation 3 gives 0.03 - 0.05, which is no efficiency
  - name: The least design flow
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v_test: 400, q_v_proj: 1}
    expect: {eta_test: 0.83700000}
    origin: Equation 1 of the annex
  - name: A design flow typed in m³/s
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.837, q_v_test: 400, q_v_proj: 0.9999}
    targets: [eta_test]
    refused: epb.design-flow-unit
    origin: 0.9999 m³/s is nine times the test flow, and would pass for less than it
