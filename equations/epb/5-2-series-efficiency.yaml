# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Efficiency of the series unit
  nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie
  fr: Rendement de la centrale de la série
  de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie
source: annex

quantities:
  eta_ser:
    symbol: \eta_{ser}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Efficiency of the series unit
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie
      fr: Rendement de la centrale de la série
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie

equations:
  - id: epb.7
    section: "5.2"
    label:
      en: Efficiency of the series unit (single cross-flow)
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie (enkele kruisstroom)
      fr: Rendement de la centrale de la série (courants croisés simple)
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie (einfacher Kreuzstrom)
    when: exchanger == "single_crossflow"
    formula: eta_ser = 0.90 * eta_ser1

  - id: epb.8
    section: "5.2"
    label:
      en: Efficiency of the series unit (double cross-flow)
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie (dubbele kruisstroom)
      fr: Rendement de la centrale de la série (courants croisés double)
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie (doppelter Kreuzstrom)
    when: exchanger == "double_crossflow"
    formula: eta_ser = 0.90 * min(eta_ser1, (eta_ser1 + eta_ser2) / 2)

  - id: epb.9
    section: "5.2"
    label:
      en: Efficiency of the series unit (counterflow)
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie (tegenstroom)
      fr: Rendement de la centrale de la série (contre-courant)
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie (Gegenstrom)
    when: exchanger == "counterflow"
    formula: eta_ser = 0.95 * min(eta_ahu_ref, (eta_ser1 + eta_ser2) / 2)

  - id: epb.10
    section: "5.2"
    label:
      en: Efficiency of the series unit (regenerator)
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie (regenerator)
      fr: Rendement de la centrale de la série (régénérateur)
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie (Regenerator)
    when: exchanger in ("wheel", "static_regenerator")
    formula: eta_ser = 0.95 * min(eta_ahu_ref, eta_ser3)

examples:
  - name: Single cross-flow
    given: {exchanger: single_crossflow, eta_ser1: 0.613}
    expect: {eta_ser: 0.55170000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Double cross-flow, method 1 decides
    given: {exchanger: double_crossflow, eta_ser1: 0.713, eta_ser2: 0.741}
    expect: {eta_ser: 0.64170000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Double cross-flow, the mean decides
    given: {exchanger: double_crossflow, eta_ser1: 0.713, eta_ser2: 0.688}
    expect: {eta_ser: 0.63045000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow, capped by the reference unit
    given: {exchanger: counterflow, eta_ahu_ref: 0.812, eta_ser1: 0.823, eta_ser2: 0.839}
    expect: {eta_ser: 0.77140000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow, the mean decides
    given: {exchanger: counterflow, eta_ahu_ref: 0.812, eta_ser1: 0.793, eta_ser2: 0.778}
    expect: {eta_ser: 0.74622500}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Wheel, capped by the reference unit
    given: {exchanger: wheel, eta_ahu_ref: 0.771, eta_ser3: 0.794}
    expect: {eta_ser: 0.73245000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Static regenerator, method 3 decides
    given: {exchanger: static_regenerator, eta_ahu_ref: 0.871, eta_ser3: 0.834}
    expect: {eta_ser: 0.79230000}
    origin: Separate calculation in exact arithmetic (model-written)
