# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Flow for the ideal efficiency
  nl: Debiet voor het ideale rendement
  fr: Débit du rendement idéal
  de: Volumenstrom für den idealen Wirkungsgrad
source: annex

quantities:
  q_v_ser_id:
    symbol: q_{v,ser,id}
    unit: m3/h
    range: "> 0"
    label:
      en: Flow at which the ideal efficiency holds
      nl: Debiet waarbij het ideale rendement geldt
      fr: Débit auquel vaut le rendement idéal
      de: Volumenstrom, bei dem der ideale Wirkungsgrad gilt
    note:
      en: The annex gives this flow the same symbol as that of equation 41. This one feeds equations 22 and 25 only.
      nl: >-
        De bijlage geeft dit debiet hetzelfde symbool als dat van vergelijking 41. Dit debiet dient alleen voor
        vergelijkingen 22 en 25.
      fr: >-
        L’annexe donne à ce débit le même symbole qu’à celui de l’équation 41. Celui-ci ne sert qu’aux équations 22 et
        25.
      de: >-
        Die Anlage bezeichnet ihn wie den Volumenstrom der Gleichung 41. Dieser geht nur in die Gleichungen 22 und 25
        ein.

equations:
  - id: epb.40
    section: "5.6.4"
    label:
      en: Flow at which the ideal efficiency holds
      nl: Debiet waarbij het ideale rendement geldt
      fr: Débit auquel vaut le rendement idéal
      de: Volumenstrom, bei dem der ideale Wirkungsgrad gilt
    note:
      en: The annex marks the result as unitless; it is in m³/h.
      nl: De bijlage vermeldt geen eenheid; het resultaat is in m³/h.
      fr: L’annexe indique un résultat sans unité ; il est en m³/h.
      de: Die Anlage nennt das Ergebnis einheitenlos; es ist in m³/h.
    formula: q_v_ser_id = max(q_v11_ref, q_v22_ref) * A_fr_ser / A_fr_ref * sigma_star
    departures:
      - printed: q_{v,ser}
        means: q_v_ser_id
        reason:
          en: The text uses one symbol for two flows. Here it is that of § 5.6.4.
          nl: De tekst gebruikt één symbool voor twee debieten. Hier is het dat van § 5.6.4.
          fr: Le texte emploie un symbole pour deux débits. Il s’agit ici de celui du § 5.6.4.
          de: Der Text nutzt ein Symbol für zwei Volumenströme. Hier ist es der aus § 5.6.4.

examples:
  - name: A larger, more open wheel
    given: {q_v11_ref: 2050, q_v22_ref: 1980, A_fr_ref: 0.48, A_fr_ser: 0.77, sigma_star: 1.04}
    expect: {q_v_ser_id: 3420.0833}
    origin: Separate calculation in exact arithmetic (model-written)
