# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: When two units belong to one series
  nl: Wanneer twee luchtbehandelingsgroepen tot één serie behoren
  fr: Quand deux centrales forment une même série
  de: Wann zwei Luftbehandlungseinheiten zu einer Serie gehören
source: annex

quantities:
  same_unit_maker:
    type: yes/no
    label:
      en: Both units come from the same manufacturer
      nl: Beide luchtbehandelingsgroepen komen van dezelfde fabrikant
      fr: Les deux centrales sont du même fabricant
      de: Beide Luftbehandlungseinheiten stammen vom selben Hersteller
  same_exchanger_maker:
    type: yes/no
    label:
      en: Both exchangers come from the same manufacturer
      nl: Beide warmtewisselaars komen van dezelfde fabrikant
      fr: Les deux échangeurs sont du même fabricant
      de: Beide Wärmetauscher stammen vom selben Hersteller
  same_exchanger_type:
    type: yes/no
    label:
      en: Both exchangers are of the same EN 308 category and type
      nl: Beide warmtewisselaars hebben dezelfde EN 308-categorie en hetzelfde type
      fr: Les deux échangeurs ont la même catégorie EN 308 et le même type
      de: Beide Wärmetauscher haben dieselbe EN-308-Kategorie und Bauart
  same_contact:
    type: yes/no
    label:
      en: The two cross-flow blocks touch in the same way in both units
      nl: De twee kruisstroomblokken raken elkaar in beide luchtbehandelingsgroepen op dezelfde wijze
      fr: Les deux blocs se touchent de la même façon dans les deux centrales
      de: Die zwei Kreuzstromblöcke berühren sich in beiden Luftbehandlungseinheiten gleich
    note:
      en: Along an edge or over a face; see figure 1 of the annex.
      nl: Langs een lijn of over een vlak; zie figuur 1 van de bijlage.
      fr: Par une arête ou par une face ; voir la figure 1 de l’annexe.
      de: An einer Kante oder über eine Fläche; siehe Abbildung 1 der Anlage.
  same_orientation:
    type: yes/no
    label:
      en: The exchanger lies the same way in both units
      nl: De warmtewisselaar ligt in beide luchtbehandelingsgroepen in dezelfde richting
      fr: L’échangeur a la même orientation dans les deux centrales
      de: Der Wärmetauscher ist in beiden Luftbehandlungseinheiten gleich ausgerichtet
    note:
      en: Across or along the air flow.
      nl: Dwars op of langs de luchtstroom.
      fr: En travers ou dans le sens du flux d’air.
      de: Quer oder längs zum Luftstrom.
  same_casing:
    type: yes/no
    label:
      en: Both casings are built the same way
      nl: Beide omkastingen zijn op dezelfde wijze opgebouwd
      fr: Les deux caissons sont de même construction
      de: Beide Gehäuse sind gleich aufgebaut
    note:
      en: Framed or self-supporting panels, with the same skin and insulation materials.
      nl: Panelen in een frame of zelfdragend, met dezelfde plaat- en isolatiematerialen.
      fr: Panneaux sur châssis ou autoportants, avec les mêmes matériaux de paroi et d’isolation.
      de: Paneele im Rahmen oder selbsttragend, mit denselben Wand- und Dämmstoffen.
  same_fan_positions:
    type: yes/no
    label:
      en: The fans sit at the same positions in both units
      nl: De ventilatoren staan in beide luchtbehandelingsgroepen op dezelfde posities
      fr: Les ventilateurs occupent les mêmes positions dans les deux centrales
      de: Die Ventilatoren sitzen in beiden Luftbehandlungseinheiten an denselben Positionen

requirements:
  - id: epb.same-unit-maker
    section: "5.1"
    label:
      en: Both units come from the same manufacturer
      nl: Beide luchtbehandelingsgroepen komen van dezelfde fabrikant
      fr: Les deux centrales sont du même fabricant
      de: Beide Luftbehandlungseinheiten stammen vom selben Hersteller
    concerns: [eta_ser, q_v_ser]
    holds: same_unit_maker
    message: &outside-series
      en: So § 5 does not apply to this unit. Without a test of its own, § 2 gives its efficiency.
      nl: Dus geldt § 5 niet voor deze luchtbehandelingsgroep. Zonder eigen proef geeft § 2 het rendement.
      fr: Le § 5 ne s’applique donc pas à cette centrale. Sans essai propre, le § 2 donne son rendement.
      de: § 5 gilt also nicht für dieses Luftbehandlungseinheit. Ohne eigene Prüfung gibt § 2 den Wirkungsgrad an.
    instead: method = "default"

  - id: epb.same-exchanger-maker
    section: "5.1"
    label:
      en: Both exchangers come from the same manufacturer
      nl: Beide warmtewisselaars komen van dezelfde fabrikant
      fr: Les deux échangeurs sont du même fabricant
      de: Beide Wärmetauscher stammen vom selben Hersteller
    concerns: [eta_ser, q_v_ser]
    holds: same_exchanger_maker
    message: *outside-series
    instead: method = "default"

  - id: epb.same-exchanger-type
    section: "5.1"
    label:
      en: Both exchangers are of the same EN 308 category and type
      nl: Beide warmtewisselaars hebben dezelfde EN 308-categorie en hetzelfde type
      fr: Les deux échangeurs ont la même catégorie EN 308 et le même type
      de: Beide Wärmetauscher haben dieselbe EN-308-Kategorie und Bauart
    concerns: [eta_ser, q_v_ser]
    holds: same_exchanger_type
    message: *outside-series
    instead: method = "default"

  - id: epb.same-contact
    section: "5.1"
    label:
      en: The two cross-flow blocks touch in the same way in both units
      nl: De twee kruisstroomblokken raken elkaar in beide luchtbehandelingsgroepen op dezelfde wijze
      fr: Les deux blocs se touchent de la même façon dans les deux centrales
      de: Die zwei Kreuzstromblöcke berühren sich in beiden Luftbehandlungseinheiten gleich
    concerns: [eta_ser, q_v_ser]
    when: exchanger == "double_crossflow"
    holds: same_contact
    message: *outside-series
    instead: method = "default"

  - id: epb.same-orientation
    section: "5.1"
    label:
      en: The exchanger lies the same way in both units
      nl: De warmtewisselaar ligt in beide luchtbehandelingsgroepen in dezelfde richting
      fr: L’échangeur a la même orientation dans les deux centrales
      de: Der Wärmetauscher ist in beiden Luftbehandlungseinheiten gleich ausgerichtet
    concerns: [eta_ser, q_v_ser]
    holds: same_orientation
    message: *outside-series
    instead: method = "default"

  - id: epb.same-casing
    section: "5.1"
    label:
      en: Both casings are built the same way
      nl: Beide omkastingen zijn op dezelfde wijze opgebouwd
      fr: Les deux caissons sont de même construction
      de: Beide Gehäuse sind gleich aufgebaut
    concerns: [eta_ser, q_v_ser]
    holds: same_casing
    message: *outside-series
    instead: method = "default"

  - id: epb.same-fan-positions
    section: "5.1"
    label:
      en: The fans sit at the same positions in both units
      nl: De ventilatoren staan in beide luchtbehandelingsgroepen op dezelfde posities
      fr: Les ventilateurs occupent les mêmes positions dans les deux centrales
      de: Die Ventilatoren sitzen in beiden Luftbehandlungseinheiten an denselben Positionen
    concerns: [eta_ser, q_v_ser]
    holds: same_fan_positions
    message: *outside-series
    instead: method = "default"

examples:
  - name: All seven criteria hold
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: double_crossflow,
      same_unit_maker: yes, same_exchanger_maker: yes, same_exchanger_type: yes, same_contact: yes,
      same_orientation: yes, same_casing: yes, same_fan_positions: yes}
    expect: {eta_test: 0.74000000}
    requirements: {epb.same-unit-maker: met, epb.same-exchanger-maker: met, epb.same-exchanger-type: met,
      epb.same-contact: met, epb.same-orientation: met, epb.same-casing: met, epb.same-fan-positions: met}
    origin: The wording of the annex
  - name: None of the seven criteria hold
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: double_crossflow,
      same_unit_maker: no, same_exchanger_maker: no, same_exchanger_type: no, same_contact: no, same_orientation: no,
      same_casing: no, same_fan_positions: no}
    expect: {eta_test: 0.74000000}
    requirements: {epb.same-unit-maker: not_met, epb.same-exchanger-maker: not_met, epb.same-exchanger-type: not_met,
      epb.same-contact: not_met, epb.same-orientation: not_met, epb.same-casing: not_met,
      epb.same-fan-positions: not_met}
    origin: The wording of the annex
  - name: The contact matters for double cross-flow only
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: counterflow}
    expect: {eta_test: 0.74000000}
    requirements: {epb.same-contact: not_reported, epb.same-casing: not_checked}
    origin: The wording of the annex
