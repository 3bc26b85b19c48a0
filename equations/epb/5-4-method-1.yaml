# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Method 1: scaling as a cross-flow exchanger"
  nl: "Methode 1: omrekening als kruisstroomwarmtewisselaar"
  fr: "Méthode 1 : transposition en courants croisés"
  de: "Methode 1: Umrechnung als Kreuzstromtauscher"
source: annex

quantities:
  eta_ser1:
    symbol: \eta_{ser1}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Efficiency of the series unit, method 1
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 1
      fr: Rendement de la centrale de la série, méthode 1
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 1
  NTU_ser1:
    symbol: NTU_{ser1}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, series unit, method 1
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 1
      fr: Nombre d’unités de transfert, centrale de la série, méthode 1
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 1
  NTU_ref1:
    symbol: NTU_{ref1}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, reference unit, method 1
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 1
      fr: Nombre d’unités de transfert, centrale de référence, méthode 1
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 1

equations:
  - id: epb.13
    section: "5.4"
    label:
      en: Efficiency of the series unit, method 1
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 1
      fr: Rendement de la centrale de la série, méthode 1
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 1
    formula: eta_ser1 = 1 - exp(NTU_ser1^0.22 * (exp(-NTU_ser1^0.78) - 1))

  - id: epb.14
    section: "5.4"
    label:
      en: Number of transfer units, series unit, method 1
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 1
      fr: Nombre d’unités de transfert, centrale de la série, méthode 1
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 1
    formula: >-
      NTU_ser1 = NTU_ref1 * (S_ser * (n_channels_ser * 2 - 2) * min(q_v11_ref, q_v22_ref))
      / (S_ref * (n_channels_ref * 2 - 2) * q_v_ser)

  - id: epb.15
    section: "5.4"
    label:
      en: Number of transfer units, reference unit, method 1
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 1
      fr: Nombre d’unités de transfert, centrale de référence, méthode 1
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 1
    note:
      en: The annex iterates until the deviation is under 0.0001. The exact root, used here, meets that.
      nl: De bijlage itereert tot de afwijking onder 0,0001 ligt. De exacte oplossing, hier gebruikt, voldoet daaraan.
      fr: L’annexe itère jusqu’à un écart inférieur à 0,0001. La racine exacte, utilisée ici, y satisfait.
      de: Die Anlage iteriert bis zu einer Abweichung unter 0,0001. Die hier verwendete exakte Lösung erfüllt das.
    formula: eta_ahu_ref = 1 - exp(NTU_ref1^0.22 * (exp(-NTU_ref1^0.78) - 1))
    solve_for: NTU_ref1

examples:
  - name: Efficiency at NTU 0.7
    given: {NTU_ser1: 0.7}
    expect: {eta_ser1: 0.38793748}
    origin: ht 1.2.0, effectiveness_from_NTU, crossflow approximate, Cr = 1
  - name: Efficiency at NTU 3.4
    given: {NTU_ser1: 3.4}
    expect: {eta_ser1: 0.70224715}
    origin: ht 1.2.0, effectiveness_from_NTU, crossflow approximate, Cr = 1
  - name: NTU at an efficiency of 0.55
    given: {eta_ahu_ref: 0.55}
    expect: {NTU_ref1: 1.4456076}
    origin: ht 1.2.0, NTU_from_effectiveness, crossflow approximate, Cr = 1
  - name: NTU at an efficiency of 0.8
    given: {eta_ahu_ref: 0.8}
    expect: {NTU_ref1: 8.8641457}
    origin: ht 1.2.0, NTU_from_effectiveness, crossflow approximate, Cr = 1
  - name: The root is far out at an efficiency of 0.99
    given: {eta_ahu_ref: 0.99}
    expect: {NTU_ref1: 1034.5539}
    origin: Separate bisection with mpmath (model-written)
  - name: Scaling to the series unit
    given: {NTU_ref1: 4.3, S_ref: 0.132, S_ser: 0.171, n_channels_ref: 61, n_channels_ser: 83, q_v11_ref: 412,
      q_v22_ref: 398, q_v_ser: 655}
    expect: {NTU_ser1: 4.6258869}
    origin: Separate calculation in exact arithmetic (model-written)
