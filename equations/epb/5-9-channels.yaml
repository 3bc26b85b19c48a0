# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Number of channels, nl: Aantal kanalen, fr: Nombre de canaux, de: Anzahl der Kanäle}
source: annex

quantities:
  n_channels_ref:
    symbol: n_{channels,ref}
    unit: "-"
    range: ">= 0"
    type: integer
    label:
      en: Number of channels, reference unit
      nl: Aantal kanalen, referentieluchtbehandelingsgroep
      fr: Nombre de canaux, centrale de référence
      de: Anzahl der Kanäle, Referenzluftbehandlungseinheit
    note:
      en: "Of one air stream: an extract channel and a supply channel together count as one."
      nl: "Van één luchtstroom: een afvoerkanaal en een toevoerkanaal tellen samen als één."
      fr: "Pour un seul flux d’air : un canal d’extraction et un canal d’alimentation comptent ensemble pour un."
      de: "Je Luftstrom: Ein Abluft- und ein Zuluftkanal zählen zusammen als einer."
  n_channels_ser:
    symbol: n_{channels,ser}
    unit: "-"
    range: ">= 0"
    type: integer
    label:
      en: Number of channels, series unit
      nl: Aantal kanalen, luchtbehandelingsgroep uit dezelfde serie
      fr: Nombre de canaux, centrale de la série
      de: Anzahl der Kanäle, Luftbehandlungseinheit der gleichen Serie
    note:
      en: "Of one air stream: an extract channel and a supply channel together count as one."
      nl: "Van één luchtstroom: een afvoerkanaal en een toevoerkanaal tellen samen als één."
      fr: "Pour un seul flux d’air : un canal d’extraction et un canal d’alimentation comptent ensemble pour un."
      de: "Je Luftstrom: Ein Abluft- und ein Zuluftkanal zählen zusammen als einer."

equations:
  - id: epb.56
    section: "5.9"
    label:
      en: Number of channels, reference unit (rounded down)
      nl: Aantal kanalen, referentieluchtbehandelingsgroep (naar beneden afgerond)
      fr: Nombre de canaux, centrale de référence (arrondi vers le bas)
      de: Anzahl der Kanäle, Referenzluftbehandlungseinheit (abgerundet)
    formula: n_channels_ref = floor((C_ref - G_ref) / (F11_ref + F22_ref))
    departures:
      - rounded: down
        reason: &down
          en: The sentence before the formula has the result rounded down.
          nl: De zin vóór de formule laat het resultaat naar beneden afronden.
          fr: La phrase qui précède la formule fait arrondir le résultat vers le bas.
          de: Der Satz vor der Formel lässt das Ergebnis abrunden.
      - printed: C_{ref}
        means: C_ref
        reason:
          en: Here it is the height of the stack, not the capacity ratio.
          nl: Hier is het de stapelhoogte, niet de capaciteitsverhouding.
          fr: Il s’agit ici de la hauteur de l’empilement, non du rapport des capacités.
          de: Hier ist es die Stapelhöhe, nicht das Kapazitätsverhältnis.

  - id: epb.57
    section: "5.9"
    label:
      en: Number of channels, series unit (rounded down)
      nl: Aantal kanalen, luchtbehandelingsgroep uit dezelfde serie (naar beneden afgerond)
      fr: Nombre de canaux, centrale de la série (arrondi vers le bas)
      de: Anzahl der Kanäle, Luftbehandlungseinheit der gleichen Serie (abgerundet)
    formula: n_channels_ser = floor((C_ser - G_ser) / (F11_ser + F22_ser))
    departures:
      - rounded: down
        reason: *down

constraints:
  - id: epb.plates-fit-ref
    section: "5.9"
    label:
      en: The plates fit their pitch, reference unit
      nl: De platen passen in hun steek, referentieluchtbehandelingsgroep
      fr: Les plaques tiennent dans leur pas, centrale de référence
      de: Die Platten passen in ihre Teilung, Referenzluftbehandlungseinheit
    holds: G_ref < F11_ref and G_ref < F22_ref
    message:
      en: The plates (G_ref) must be thinner than their pitch (F11_ref and F22_ref), or no air can pass.
      nl: De platen (G_ref) moeten dunner zijn dan hun steek (F11_ref en F22_ref), anders kan er geen lucht door.
      fr: Les plaques (G_ref) doivent être plus minces que leur pas (F11_ref et F22_ref), sinon l’air ne passe pas.
      de: >-
        Die Platten (G_ref) müssen dünner sein als ihre Teilung (F11_ref und F22_ref), sonst kommt keine Luft hindurch.

  - id: epb.two-channels-ref
    section: "5.9"
    label:
      en: At least two channels, reference unit
      nl: Minstens twee kanalen, referentieluchtbehandelingsgroep
      fr: Au moins deux canaux, centrale de référence
      de: Mindestens zwei Kanäle, Referenzluftbehandlungseinheit
    concerns: [n_channels_ref]
    holds: n_channels_ref >= 2
    message:
      en: >-
        The stack needs at least 2 channels: equations 14 and 17 count 2·n − 2 plates that pass heat, and with fewer
        there are none. Check C_ref, F11_ref and F22_ref and their units.
      nl: >-
        Het pakket moet minstens 2 kanalen hebben: vergelijkingen 14 en 17 tellen 2·n − 2 platen die warmte doorgeven,
        en met minder zijn er geen. Controleer C_ref, F11_ref en F22_ref en hun eenheden.
      fr: >-
        L’empilement doit compter au moins 2 canaux : les équations 14 et 17 comptent 2·n − 2 plaques d’échange, et en
        deçà il n’y en a aucune. Vérifiez C_ref, F11_ref et F22_ref et leurs unités.
      de: >-
        Der Stapel braucht mindestens 2 Kanäle: Die Gleichungen 14 und 17 zählen 2·n − 2 wärmeübertragende Platten, und
        darunter bleibt keine. Prüfen Sie C_ref, F11_ref und F22_ref samt Einheiten.
    departures:
      - constant: 2
        reason: &two
          en: With fewer channels, Eq. 14 and 17 have no meaning.
          nl: Met minder kanalen hebben Eq. 14 en 17 geen betekenis.
          fr: Avec moins de canaux, les équations 14 et 17 n’ont pas de sens.
          de: Mit weniger Kanälen ergeben Gleichung 14 und 17 keinen Sinn.

  - id: epb.plates-fit-ser
    section: "5.9"
    label:
      en: The plates fit their pitch, series unit
      nl: De platen passen in hun steek, luchtbehandelingsgroep uit dezelfde serie
      fr: Les plaques tiennent dans leur pas, centrale de la série
      de: Die Platten passen in ihre Teilung, Luftbehandlungseinheit der gleichen Serie
    holds: G_ser < F11_ser and G_ser < F22_ser
    message:
      en: The plates (G_ser) must be thinner than their pitch (F11_ser and F22_ser), or no air can pass.
      nl: De platen (G_ser) moeten dunner zijn dan hun steek (F11_ser en F22_ser), anders kan er geen lucht door.
      fr: Les plaques (G_ser) doivent être plus minces que leur pas (F11_ser et F22_ser), sinon l’air ne passe pas.
      de: >-
        Die Platten (G_ser) müssen dünner sein als ihre Teilung (F11_ser und F22_ser), sonst kommt keine Luft hindurch.

  - id: epb.two-channels-ser
    section: "5.9"
    label:
      en: At least two channels, series unit
      nl: Minstens twee kanalen, luchtbehandelingsgroep uit dezelfde serie
      fr: Au moins deux canaux, centrale de la série
      de: Mindestens zwei Kanäle, Luftbehandlungseinheit der gleichen Serie
    concerns: [n_channels_ser]
    holds: n_channels_ser >= 2
    message:
      en: >-
        The stack needs at least 2 channels: equations 14 and 17 count 2·n − 2 plates that pass heat, and with fewer
        there are none. Check C_ser, F11_ser and F22_ser and their units.
      nl: >-
        Het pakket moet minstens 2 kanalen hebben: vergelijkingen 14 en 17 tellen 2·n − 2 platen die warmte doorgeven,
        en met minder zijn er geen. Controleer C_ser, F11_ser en F22_ser en hun eenheden.
      fr: >-
        L’empilement doit compter au moins 2 canaux : les équations 14 et 17 comptent 2·n − 2 plaques d’échange, et en
        deçà il n’y en a aucune. Vérifiez C_ser, F11_ser et F22_ser et leurs unités.
      de: >-
        Der Stapel braucht mindestens 2 Kanäle: Die Gleichungen 14 und 17 zählen 2·n − 2 wärmeübertragende Platten, und
        darunter bleibt keine. Prüfen Sie C_ser, F11_ser und F22_ser samt Einheiten.
    departures:
      - constant: 2
        reason: *two

examples:
  - name: Stacks that fit exactly
    given: {C_ref: 0.3052, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, C_ser: 0.4651, F11_ser: 0.0029,
      F22_ser: 0.0027, G_ser: 0.0003}
    expect: {n_channels_ref: 61, n_channels_ser: 83}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Stacks a tenth of a millimetre short
    given: {C_ref: 0.3051, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, C_ser: 0.465, F11_ser: 0.0029,
      F22_ser: 0.0027, G_ser: 0.0003}
    expect: {n_channels_ref: 60, n_channels_ser: 82}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The smallest stacks
    given: {C_ref: 0.0102, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002, C_ser: 0.0102, F11_ser: 0.0024,
      F22_ser: 0.0026, G_ser: 0.0002}
    expect: {n_channels_ref: 2, n_channels_ser: 2}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One channel only in n_channels_ref
    given: {C_ref: 0.0101, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0002}
    targets: [n_channels_ref]
    refused: epb.two-channels-ref
    origin: Equation 14 has no meaning with one channel
  - name: G_ref as thick as F11_ref
    given: {C_ref: 0.3, F11_ref: 0.0024, F22_ref: 0.0026, G_ref: 0.0024}
    targets: [n_channels_ref]
    refused: epb.plates-fit-ref
    origin: The inputs contradict each other
  - name: G_ref as thick as F22_ref
    given: {C_ref: 0.3, F11_ref: 0.0028, F22_ref: 0.0026, G_ref: 0.0026}
    targets: [n_channels_ref]
    refused: epb.plates-fit-ref
    origin: The inputs contradict each other
  - name: One channel only in n_channels_ser
    given: {C_ser: 0.0101, F11_ser: 0.0024, F22_ser: 0.0026, G_ser: 0.0002}
    targets: [n_channels_ser]
    refused: epb.two-channels-ser
    origin: Equation 14 has no meaning with one channel
  - name: G_ser as thick as F11_ser
    given: {C_ser: 0.3, F11_ser: 0.0024, F22_ser: 0.0026, G_ser: 0.0024}
    targets: [n_channels_ser]
    refused: epb.plates-fit-ser
    origin: The inputs contradict each other
  - name: G_ser as thick as F22_ser
    given: {C_ser: 0.3, F11_ser: 0.0028, F22_ser: 0.0026, G_ser: 0.0026}
    targets: [n_channels_ser]
    refused: epb.plates-fit-ser
    origin: The inputs contradict each other
