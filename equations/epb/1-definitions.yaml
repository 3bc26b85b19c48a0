# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: What counts as cross-flow and counterflow
  nl: Wat als kruisstroom en tegenstroom geldt
  fr: Définition des courants croisés et du contre-courant
  de: Was als Kreuzstrom und Gegenstrom gilt
source: annex

quantities:
  crossflow_share:
    symbol: s_{cross}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Share of the plate area in cross-flow
      nl: Aandeel van de plaatoppervlakte in kruisstroom
      fr: Part de la surface des plaques à courants croisés
      de: Anteil der Plattenfläche im Kreuzstrom
    note:
      en: Seen in the plane of the air flows; count only the part that is plainly of this kind.
      nl: Gezien in het vlak van de luchtstromen; tel alleen het deel dat duidelijk van dit type is.
      fr: Vue dans le plan des flux d’air ; ne compter que la partie nettement de ce type.
      de: In der Ebene der Luftströme gesehen; nur der eindeutig so durchströmte Teil zählt.
  counterflow_share:
    symbol: s_{counter}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Share of the plate area in counterflow
      nl: Aandeel van de plaatoppervlakte in tegenstroom
      fr: Part de la surface des plaques à contre-courant
      de: Anteil der Plattenfläche im Gegenstrom
    note:
      en: Seen in the plane of the air flows; count only the part that is plainly of this kind.
      nl: Gezien in het vlak van de luchtstromen; tel alleen het deel dat duidelijk van dit type is.
      fr: Vue dans le plan des flux d’air ; ne compter que la partie nettement de ce type.
      de: In der Ebene der Luftströme gesehen; nur der eindeutig so durchströmte Teil zählt.

requirements:
  - id: epb.crossflow-share
    section: "1"
    label:
      en: At least 70 % of the plate area is in cross-flow
      nl: Minstens 70 % van de plaatoppervlakte werkt in kruisstroom
      fr: Au moins 70 % de la surface des plaques est à courants croisés
      de: Mindestens 70 % der Plattenfläche liegen im Kreuzstrom
    note:
      en: "A double cross-flow exchanger is two single ones: give the smaller share."
      nl: "Een dubbele kruisstroomwarmtewisselaar bestaat uit twee enkele: geef het kleinste aandeel op."
      fr: "Un échangeur double se compose de deux échangeurs simples : indiquez la plus petite part."
      de: "Ein doppelter Kreuzstromtauscher besteht aus zwei einfachen: Geben Sie den kleineren Anteil an."
    concerns: [eta_ser, q_v_ser]
    when: exchanger in ("single_crossflow", "double_crossflow")
    holds: crossflow_share >= 0.70
    message: &outside-series
      en: So § 5 does not apply to this unit. Without a test of its own, § 2 gives its efficiency.
      nl: Dus geldt § 5 niet voor deze luchtbehandelingsgroep. Zonder eigen proef geeft § 2 het rendement.
      fr: Le § 5 ne s’applique donc pas à cette centrale. Sans essai propre, le § 2 donne son rendement.
      de: § 5 gilt also nicht für dieses Luftbehandlungseinheit. Ohne eigene Prüfung gibt § 2 den Wirkungsgrad an.
    instead: method = "default"

  - id: epb.counterflow-share
    section: "1"
    label:
      en: At least 30 % of the plate area is in counterflow
      nl: Minstens 30 % van de plaatoppervlakte werkt in tegenstroom
      fr: Au moins 30 % de la surface des plaques est à contre-courant
      de: Mindestens 30 % der Plattenfläche liegen im Gegenstrom
    concerns: [eta_ser, q_v_ser]
    when: exchanger == "counterflow"
    holds: counterflow_share >= 0.30
    message: *outside-series
    instead: method = "default"

examples:
  - name: Exactly 70 % cross-flow
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: single_crossflow,
      crossflow_share: 0.7}
    expect: {eta_test: 0.74000000}
    requirements: {epb.crossflow-share: met, epb.counterflow-share: not_reported}
    origin: The wording of the annex
  - name: Just under 70 % cross-flow
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: double_crossflow,
      crossflow_share: 0.699}
    expect: {eta_test: 0.74000000}
    requirements: {epb.crossflow-share: not_met}
    origin: The wording of the annex
  - name: Exactly 30 % counterflow
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: counterflow, counterflow_share: 0.3}
    expect: {eta_test: 0.74000000}
    requirements: {epb.counterflow-share: met, epb.crossflow-share: not_reported}
    origin: The wording of the annex
  - name: Just under 30 % counterflow
    given: {method: series, eta_ser: 0.74, q_v_ser: 800, q_v_proj: 700, exchanger: counterflow,
      counterflow_share: 0.299}
    expect: {eta_test: 0.74000000}
    requirements: {epb.counterflow-share: not_met}
    origin: The wording of the annex
