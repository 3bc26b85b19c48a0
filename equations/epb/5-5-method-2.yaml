# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Method 2: scaling as a counterflow exchanger"
  nl: "Methode 2: omrekening als tegenstroomwarmtewisselaar"
  fr: "Méthode 2 : transposition en contre-courant"
  de: "Methode 2: Umrechnung als Gegenstromtauscher"
source: annex

quantities:
  eta_ser2:
    symbol: \eta_{ser2}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Efficiency of the series unit, method 2
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 2
      fr: Rendement de la centrale de la série, méthode 2
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 2
  NTU_ser2:
    symbol: NTU_{ser2}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, series unit, method 2
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 2
      fr: Nombre d’unités de transfert, centrale de la série, méthode 2
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 2
  NTU_ref2:
    symbol: NTU_{ref2}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, reference unit, method 2
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 2
      fr: Nombre d’unités de transfert, centrale de référence, méthode 2
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 2

equations:
  - id: epb.16
    section: "5.5"
    label:
      en: Efficiency of the series unit, method 2
      nl: Rendement van de luchtbehandelingsgroep uit dezelfde serie, methode 2
      fr: Rendement de la centrale de la série, méthode 2
      de: Wirkungsgrad der Luftbehandlungseinheit der gleichen Serie, Methode 2
    formula: eta_ser2 = NTU_ser2 / (1 + NTU_ser2)

  - id: epb.17
    section: "5.5"
    label:
      en: Number of transfer units, series unit, method 2
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 2
      fr: Nombre d’unités de transfert, centrale de la série, méthode 2
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 2
    formula: >-
      NTU_ser2 = NTU_ref2 * (S_ser * (n_channels_ser * 2 - 2) * min(q_v11_ref, q_v22_ref))
      / (S_ref * (n_channels_ref * 2 - 2) * q_v_ser)

  - id: epb.18
    section: "5.5"
    label:
      en: Number of transfer units, reference unit, method 2
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 2
      fr: Nombre d’unités de transfert, centrale de référence, méthode 2
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 2
    formula: NTU_ref2 = eta_ahu_ref / (1 - eta_ahu_ref)

examples:
  - name: Efficiency at NTU 3.4
    given: {NTU_ser2: 3.4}
    expect: {eta_ser2: 0.77272727}
    origin: ht 1.2.0, effectiveness_from_NTU, counterflow, Cr = 1
  - name: From the reference unit to the series unit
    given: {eta_ahu_ref: 0.812, S_ref: 0.132, S_ser: 0.171, n_channels_ref: 61, n_channels_ser: 83, q_v11_ref: 412,
      q_v22_ref: 398, q_v_ser: 655}
    expect: {NTU_ref2: 4.3191489, NTU_ser2: 4.6464871, eta_ser2: 0.82289874}
    origin: Separate calculation in exact arithmetic (model-written)
