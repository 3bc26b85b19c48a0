# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Ideal efficiency of a regenerator
  nl: Ideaal rendement van een regenerator
  fr: Rendement idéal d’un régénérateur
  de: Idealer Wirkungsgrad eines Regenerators
source: annex

quantities:
  eta_ser_id:
    symbol: \eta_{ser,id}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Ideal efficiency, series unit
      nl: Ideaal rendement, luchtbehandelingsgroep uit dezelfde serie
      fr: Rendement idéal, centrale de la série
      de: Idealer Wirkungsgrad, Luftbehandlungseinheit der gleichen Serie
  NTU_ser:
    symbol: NTU_{ser}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, series unit, method 3
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 3
      fr: Nombre d’unités de transfert, centrale de la série, méthode 3
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 3
  NTU_ref:
    symbol: NTU_{ref}
    unit: "-"
    range: "> 0"
    label:
      en: Number of transfer units, reference unit, method 3
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 3
      fr: Nombre d’unités de transfert, centrale de référence, méthode 3
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 3

equations:
  - id: epb.24
    section: "5.6.2"
    label:
      en: Ideal efficiency, series unit
      nl: Ideaal rendement, luchtbehandelingsgroep uit dezelfde serie
      fr: Rendement idéal, centrale de la série
      de: Idealer Wirkungsgrad, Luftbehandlungseinheit der gleichen Serie
    formula: eta_ser_id = NTU_ser / (1 + NTU_ser)

  - id: epb.25
    section: "5.6.2"
    label:
      en: Number of transfer units, series unit, method 3
      nl: Aantal overdrachtseenheden, luchtbehandelingsgroep uit dezelfde serie, methode 3
      fr: Nombre d’unités de transfert, centrale de la série, méthode 3
      de: Anzahl der Übertragungseinheiten, Luftbehandlungseinheit der gleichen Serie, Methode 3
    formula: >-
      NTU_ser = NTU_ref * min(q_v11_ref, q_v22_ref) / (A_fr_ref * L_ref) * (A_fr_ser * L_ser) / q_v_ser_id * beta_star
      / D_h_star
    departures:
      - printed: q_{v,ser}
        means: q_v_ser_id
        reason:
          en: The text uses one symbol for two flows. Here it is that of § 5.6.4.
          nl: De tekst gebruikt één symbool voor twee debieten. Hier is het dat van § 5.6.4.
          fr: Le texte emploie un symbole pour deux débits. Il s’agit ici de celui du § 5.6.4.
          de: Der Text nutzt ein Symbol für zwei Volumenströme. Hier ist es der aus § 5.6.4.

  - id: epb.26
    section: "5.6.2"
    label:
      en: Number of transfer units, reference unit, method 3
      nl: Aantal overdrachtseenheden, referentieluchtbehandelingsgroep, methode 3
      fr: Nombre d’unités de transfert, centrale de référence, méthode 3
      de: Anzahl der Übertragungseinheiten, Referenzluftbehandlungseinheit, Methode 3
    formula: NTU_ref = eta_ahu_ref / (1 - eta_ahu_ref)

examples:
  - name: From the reference unit to the series unit
    given: {eta_ahu_ref: 0.783, q_v11_ref: 2050, q_v22_ref: 1980, A_fr_ref: 0.48, A_fr_ser: 0.77, L_ref: 0.2,
      L_ser: 0.25, q_v_ser_id: 3310, beta_star: 0.91, D_h_star: 1.12}
    expect: {NTU_ref: 3.6082949, NTU_ser: 3.5165929, eta_ser_id: 0.77859417}
    origin: Separate calculation in exact arithmetic (model-written)
