# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Characteristic exchange area
  nl: Karakteristieke warmtewisselende oppervlakte
  fr: Surface d’échange caractéristique
  de: Typische Wärmeaustauschfläche
source: annex

quantities:
  S_ref:
    symbol: S_{ref}
    unit: m2
    range: "> 0"
    label:
      en: Characteristic exchange area, reference unit
      nl: Karakteristieke warmtewisselende oppervlakte, referentieluchtbehandelingsgroep
      fr: Surface d’échange caractéristique, centrale de référence
      de: Typische Wärmeaustauschfläche, Referenzluftbehandlungseinheit
  S_ser:
    symbol: S_{ser}
    unit: m2
    range: "> 0"
    label:
      en: Characteristic exchange area, series unit
      nl: Karakteristieke warmtewisselende oppervlakte, luchtbehandelingsgroep uit dezelfde serie
      fr: Surface d’échange caractéristique, centrale de la série
      de: Typische Wärmeaustauschfläche, Luftbehandlungseinheit der gleichen Serie

equations:
  - id: epb.50
    section: "5.8"
    label:
      en: Characteristic exchange area, reference unit (single cross-flow)
      nl: Karakteristieke warmtewisselende oppervlakte, referentieluchtbehandelingsgroep (enkele kruisstroom)
      fr: Surface d’échange caractéristique, centrale de référence (courants croisés simple)
      de: Typische Wärmeaustauschfläche, Referenzluftbehandlungseinheit (einfacher Kreuzstrom)
    when: exchanger == "single_crossflow"
    formula: S_ref = A_ref * B_ref

  - id: epb.51
    section: "5.8"
    label:
      en: Characteristic exchange area, series unit (single cross-flow)
      nl: Karakteristieke warmtewisselende oppervlakte, luchtbehandelingsgroep uit dezelfde serie (enkele kruisstroom)
      fr: Surface d’échange caractéristique, centrale de la série (courants croisés simple)
      de: Typische Wärmeaustauschfläche, Luftbehandlungseinheit der gleichen Serie (einfacher Kreuzstrom)
    when: exchanger == "single_crossflow"
    formula: S_ser = A_ser * B_ser

  - id: epb.52
    section: "5.8"
    label:
      en: Characteristic exchange area, reference unit (double cross-flow)
      nl: Karakteristieke warmtewisselende oppervlakte, referentieluchtbehandelingsgroep (dubbele kruisstroom)
      fr: Surface d’échange caractéristique, centrale de référence (courants croisés double)
      de: Typische Wärmeaustauschfläche, Referenzluftbehandlungseinheit (doppelter Kreuzstrom)
    when: exchanger == "double_crossflow"
    formula: S_ref = 2 * A_ref * B_ref

  - id: epb.53
    section: "5.8"
    label:
      en: Characteristic exchange area, series unit (double cross-flow)
      nl: Karakteristieke warmtewisselende oppervlakte, luchtbehandelingsgroep uit dezelfde serie (dubbele kruisstroom)
      fr: Surface d’échange caractéristique, centrale de la série (courants croisés double)
      de: Typische Wärmeaustauschfläche, Luftbehandlungseinheit der gleichen Serie (doppelter Kreuzstrom)
    when: exchanger == "double_crossflow"
    formula: S_ser = 2 * A_ser * B_ser

  - id: epb.54
    section: "5.8"
    label:
      en: Characteristic exchange area, reference unit (counterflow)
      nl: Karakteristieke warmtewisselende oppervlakte, referentieluchtbehandelingsgroep (tegenstroom)
      fr: Surface d’échange caractéristique, centrale de référence (contre-courant)
      de: Typische Wärmeaustauschfläche, Referenzluftbehandlungseinheit (Gegenstrom)
    when: exchanger == "counterflow"
    formula: S_ref = B_ref * E_ref + ((A_ref - E_ref) * B_ref) / 2

  - id: epb.55
    section: "5.8"
    label:
      en: Characteristic exchange area, series unit (counterflow)
      nl: Karakteristieke warmtewisselende oppervlakte, luchtbehandelingsgroep uit dezelfde serie (tegenstroom)
      fr: Surface d’échange caractéristique, centrale de la série (contre-courant)
      de: Typische Wärmeaustauschfläche, Luftbehandlungseinheit der gleichen Serie (Gegenstrom)
    when: exchanger == "counterflow"
    formula: S_ser = B_ser * E_ser + ((A_ser - E_ser) * B_ser) / 2

constraints:
  - id: epb.core-length-ref
    section: "5.8"
    label:
      en: E fits within A, reference unit
      nl: E past binnen A, referentieluchtbehandelingsgroep
      fr: E tient dans A, centrale de référence
      de: E passt in A, Referenzluftbehandlungseinheit
    when: exchanger == "counterflow"
    holds: E_ref <= A_ref
    message:
      en: E_ref, the rectangular part of the plate, cannot be longer than the whole plate, A_ref.
      nl: E_ref, het rechthoekige deel van de plaat, kan niet langer zijn dan de hele plaat, A_ref.
      fr: E_ref, la partie rectangulaire de la plaque, ne peut dépasser la plaque entière, A_ref.
      de: E_ref, der rechteckige Teil der Platte, kann nicht länger sein als die ganze Platte, A_ref.

  - id: epb.core-length-ser
    section: "5.8"
    label:
      en: E fits within A, series unit
      nl: E past binnen A, luchtbehandelingsgroep uit dezelfde serie
      fr: E tient dans A, centrale de la série
      de: E passt in A, Luftbehandlungseinheit der gleichen Serie
    when: exchanger == "counterflow"
    holds: E_ser <= A_ser
    message:
      en: E_ser, the rectangular part of the plate, cannot be longer than the whole plate, A_ser.
      nl: E_ser, het rechthoekige deel van de plaat, kan niet langer zijn dan de hele plaat, A_ser.
      fr: E_ser, la partie rectangulaire de la plaque, ne peut dépasser la plaque entière, A_ser.
      de: E_ser, der rechteckige Teil der Platte, kann nicht länger sein als die ganze Platte, A_ser.

examples:
  - name: Single cross-flow
    given: {exchanger: single_crossflow, A_ref: 0.54, B_ref: 0.31, A_ser: 0.67, B_ser: 0.39}
    expect: {S_ref: 0.16740000, S_ser: 0.26130000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Double cross-flow
    given: {exchanger: double_crossflow, A_ref: 0.54, B_ref: 0.31, A_ser: 0.67, B_ser: 0.39}
    expect: {S_ref: 0.33480000, S_ser: 0.52260000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow
    given: {exchanger: counterflow, A_ref: 0.54, B_ref: 0.31, A_ser: 0.67, B_ser: 0.39, E_ref: 0.27, E_ser: 0.36}
    expect: {S_ref: 0.12555000, S_ser: 0.20085000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Counterflow with rectangular plates
    given: {exchanger: counterflow, A_ref: 0.54, B_ref: 0.31, A_ser: 0.67, B_ser: 0.39, E_ref: 0.54, E_ser: 0.67}
    expect: {S_ref: 0.16740000, S_ser: 0.26130000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: E_ref longer than A_ref
    given: {exchanger: counterflow, A_ref: 0.54, B_ref: 0.31, E_ref: 0.541}
    targets: [S_ref]
    refused: epb.core-length-ref
    origin: The inputs contradict each other
  - name: E_ser longer than A_ser
    given: {exchanger: counterflow, A_ser: 0.54, B_ser: 0.31, E_ser: 0.541}
    targets: [S_ser]
    refused: epb.core-length-ser
    origin: The inputs contradict each other
