# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Flow of the series unit
  nl: Debiet van de luchtbehandelingsgroep uit dezelfde serie
  fr: Débit de la centrale de la série
  de: Volumenstrom der Luftbehandlungseinheit der gleichen Serie
source: annex

quantities:
  q_v_ser:
    symbol: q_{v,ser}
    unit: m3/h
    range: "> 0"
    label:
      en: Flow up to which the series unit’s efficiency holds
      nl: Debiet tot waar het rendement van de luchtbehandelingsgroep uit dezelfde serie geldt
      fr: Débit jusqu’auquel vaut le rendement de la centrale de la série
      de: Volumenstrom, bis zu dem der Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie gilt
  q_v11_ser:
    symbol: q_{v11,ser}
    unit: m3/h
    range: "> 0"
    label:
      en: Extract air flow, series unit
      nl: Afvoerdebiet, luchtbehandelingsgroep uit dezelfde serie
      fr: Débit d’air extrait, centrale de la série
      de: Abluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie
  q_v22_ser:
    symbol: q_{v22,ser}
    unit: m3/h
    range: "> 0"
    label:
      en: Supply air flow, series unit
      nl: Toevoerdebiet, luchtbehandelingsgroep uit dezelfde serie
      fr: Débit d’air fourni, centrale de la série
      de: Zuluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie
  S_free_ref:
    symbol: S_{free,ref}
    unit: m2
    range: "> 0 and <= 200"
    label:
      en: Free flow area, reference unit
      nl: Vrije doorstroomoppervlakte, referentieluchtbehandelingsgroep
      fr: Section libre de passage, centrale de référence
      de: Freier Strömungsquerschnitt, Referenzluftbehandlungseinheit
  S_free_ser:
    symbol: S_{free,ser}
    unit: m2
    range: "> 0 and <= 200"
    label:
      en: Free flow area, series unit
      nl: Vrije doorstroomoppervlakte, luchtbehandelingsgroep uit dezelfde serie
      fr: Section libre de passage, centrale de la série
      de: Freier Strömungsquerschnitt, Luftbehandlungseinheit der gleichen Serie

equations:
  - id: epb.41
    section: "5.7"
    label:
      en: Flow up to which the series unit’s efficiency holds
      nl: Debiet tot waar het rendement van de luchtbehandelingsgroep uit dezelfde serie geldt
      fr: Débit jusqu’auquel vaut le rendement de la centrale de la série
      de: Volumenstrom, bis zu dem der Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie gilt
    formula: q_v_ser = max(q_v11_ser, q_v22_ser)
    departures:
      - printed: q_{v,scr}
        means: q_v_ser
        reason: &flemish
          en: Our Flemish copy has this index misread; its legend has it right.
          nl: In ons Vlaamse exemplaar is deze index verkeerd gelezen; in de legende staat hij juist.
          fr: Notre exemplaire flamand a mal lu cet indice ; sa légende le donne correctement.
          de: In unserem flämischen Exemplar ist dieser Index verlesen; in der Legende steht er richtig.
      - printed: q_{v11,scr}
        means: q_v11_ser
        reason: *flemish
      - printed: q_{v22,scr}
        means: q_v22_ser
        reason: *flemish

  - id: epb.42
    section: "5.7"
    label:
      en: Extract air flow, series unit (cross-flow)
      nl: Afvoerdebiet, luchtbehandelingsgroep uit dezelfde serie (kruisstroom)
      fr: Débit d’air extrait, centrale de la série (courants croisés)
      de: Abluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Kreuzstrom)
    when: exchanger in ("single_crossflow", "double_crossflow")
    formula: >-
      q_v11_ser = q_v11_ref * (A_ser * (F11_ser - G_ser) * n_channels_ser)
      / (A_ref * (F11_ref - G_ref) * n_channels_ref)

  - id: epb.43
    section: "5.7"
    label:
      en: Supply air flow, series unit (cross-flow)
      nl: Toevoerdebiet, luchtbehandelingsgroep uit dezelfde serie (kruisstroom)
      fr: Débit d’air fourni, centrale de la série (courants croisés)
      de: Zuluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Kreuzstrom)
    when: exchanger in ("single_crossflow", "double_crossflow")
    formula: >-
      q_v22_ser = q_v22_ref * (B_ser * (F22_ser - G_ser) * n_channels_ser)
      / (B_ref * (F22_ref - G_ref) * n_channels_ref)

  - id: epb.44
    section: "5.7"
    label:
      en: Extract air flow, series unit (counterflow, scaled by D)
      nl: Afvoerdebiet, luchtbehandelingsgroep uit dezelfde serie (tegenstroom, geschaald met D)
      fr: Débit d’air extrait, centrale de la série (contre-courant, selon D)
      de: Abluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Gegenstrom, skaliert mit D)
    when: exchanger == "counterflow" and B_ser / B_ref <= D_ser / D_ref
    formula: >-
      q_v11_ser = q_v11_ref * (D_ser * (F11_ser - G_ser) * n_channels_ser)
      / (D_ref * (F11_ref - G_ref) * n_channels_ref)

  - id: epb.45
    section: "5.7"
    label:
      en: Supply air flow, series unit (counterflow, scaled by D)
      nl: Toevoerdebiet, luchtbehandelingsgroep uit dezelfde serie (tegenstroom, geschaald met D)
      fr: Débit d’air fourni, centrale de la série (contre-courant, selon D)
      de: Zuluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Gegenstrom, skaliert mit D)
    when: exchanger == "counterflow" and B_ser / B_ref <= D_ser / D_ref
    formula: >-
      q_v22_ser = q_v22_ref * (D_ser * (F22_ser - G_ser) * n_channels_ser)
      / (D_ref * (F22_ref - G_ref) * n_channels_ref)

  - id: epb.46
    section: "5.7"
    label:
      en: Extract air flow, series unit (counterflow, scaled by B)
      nl: Afvoerdebiet, luchtbehandelingsgroep uit dezelfde serie (tegenstroom, geschaald met B)
      fr: Débit d’air extrait, centrale de la série (contre-courant, selon B)
      de: Abluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Gegenstrom, skaliert mit B)
    when: exchanger == "counterflow" and B_ser / B_ref > D_ser / D_ref
    formula: >-
      q_v11_ser = q_v11_ref * (B_ser * (F11_ser - G_ser) * n_channels_ser)
      / (B_ref * (F11_ref - G_ref) * n_channels_ref)

  - id: epb.47
    section: "5.7"
    label:
      en: Supply air flow, series unit (counterflow, scaled by B)
      nl: Toevoerdebiet, luchtbehandelingsgroep uit dezelfde serie (tegenstroom, geschaald met B)
      fr: Débit d’air fourni, centrale de la série (contre-courant, selon B)
      de: Zuluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Gegenstrom, skaliert mit B)
    when: exchanger == "counterflow" and B_ser / B_ref > D_ser / D_ref
    formula: >-
      q_v22_ser = q_v22_ref * (B_ser * (F22_ser - G_ser) * n_channels_ser)
      / (B_ref * (F22_ref - G_ref) * n_channels_ref)

  - id: epb.48
    section: "5.7"
    label:
      en: Extract air flow, series unit (regenerator)
      nl: Afvoerdebiet, luchtbehandelingsgroep uit dezelfde serie (regenerator)
      fr: Débit d’air extrait, centrale de la série (régénérateur)
      de: Abluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Regenerator)
    when: exchanger in ("wheel", "static_regenerator")
    formula: q_v11_ser = q_v11_ref * S_free_ser / S_free_ref
    departures:
      - printed: S_{froc,ser}
        means: S_free_ser
        reason: *flemish

  - id: epb.49
    section: "5.7"
    label:
      en: Supply air flow, series unit (regenerator)
      nl: Toevoerdebiet, luchtbehandelingsgroep uit dezelfde serie (regenerator)
      fr: Débit d’air fourni, centrale de la série (régénérateur)
      de: Zuluftvolumenstrom, Luftbehandlungseinheit der gleichen Serie (Regenerator)
    when: exchanger in ("wheel", "static_regenerator")
    formula: q_v22_ser = q_v22_ref * S_free_ser / S_free_ref

examples:
  - name: Single cross-flow
    given: {exchanger: single_crossflow, A_ref: 0.4, A_ser: 0.55, B_ref: 0.35, B_ser: 0.42, q_v11_ref: 412,
      q_v22_ref: 398, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, F11_ser: 0.0029, F22_ser: 0.0027, G_ser: 0.0003,
      n_channels_ref: 61, n_channels_ser: 83}
    expect: {q_v11_ser: 910.95902, q_v22_ser: 649.84918, q_v_ser: 910.95902}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Double cross-flow
    given: {exchanger: double_crossflow, A_ref: 0.4, A_ser: 0.43, B_ref: 0.35, B_ser: 0.52, q_v11_ref: 412,
      q_v22_ref: 398, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, F11_ser: 0.0029, F22_ser: 0.0027, G_ser: 0.0003,
      n_channels_ref: 61, n_channels_ser: 83}
    expect: {q_v11_ser: 712.20432, q_v22_ser: 804.57518, q_v_ser: 804.57518}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow, D grows more
    given: {exchanger: counterflow, B_ref: 0.3, B_ser: 0.36, D_ref: 0.2, D_ser: 0.241, q_v11_ref: 412, q_v22_ref: 398,
      F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, F11_ser: 0.0029, F22_ser: 0.0027, G_ser: 0.0003,
      n_channels_ref: 61, n_channels_ser: 83}
    expect: {q_v11_ser: 798.33136, q_v22_ser: 652.55689, q_v_ser: 798.33136}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow, B and D grow alike
    given: {exchanger: counterflow, B_ref: 0.3, B_ser: 0.36, D_ref: 0.2, D_ser: 0.24, q_v11_ref: 412, q_v22_ref: 398,
      F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, F11_ser: 0.0029, F22_ser: 0.0027, G_ser: 0.0003,
      n_channels_ref: 61, n_channels_ser: 83}
    expect: {q_v11_ser: 795.01878, q_v22_ser: 649.84918, q_v_ser: 795.01878}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow, B grows more
    given: {exchanger: counterflow, B_ref: 0.3, B_ser: 0.361, D_ref: 0.2, D_ser: 0.24, q_v11_ref: 412, q_v22_ref: 398,
      F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, F11_ser: 0.0029, F22_ser: 0.0027, G_ser: 0.0003,
      n_channels_ref: 61, n_channels_ser: 83}
    expect: {q_v11_ser: 797.22716, q_v22_ser: 651.65432, q_v_ser: 797.22716}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Wheel
    given: {exchanger: wheel, q_v11_ref: 2050, q_v22_ref: 1980, S_free_ref: 0.21, S_free_ser: 0.34}
    expect: {q_v11_ser: 3319.0476, q_v22_ser: 3205.7143, q_v_ser: 3319.0476}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Static regenerator
    given: {exchanger: static_regenerator, q_v11_ref: 1980, q_v22_ref: 2050, S_free_ref: 0.21, S_free_ser: 0.17}
    expect: {q_v11_ser: 1602.8571, q_v22_ser: 1659.5238, q_v_ser: 1659.5238}
    origin: Separate calculation in exact arithmetic (model-written)
