# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Our own checks of a residential unit’s figures
  nl: Onze eigen controles op de cijfers van een residentiële unit
  fr: Nos propres contrôles des valeurs d’une unité résidentielle
  de: Unsere eigenen Prüfungen der Werte eines Wohnraumgeräts
source: own

cautions:
  - id: eu1253.small-spi
    concerns: [SPI]
    when: given(SPI)
    holds: SPI >= 0.005
    instead: SPI = SPI * 1000
    message:
      en: No unit needs so little power. Was SPI typed in kW/(m³/h) instead of W/(m³/h)?
      nl: Geen unit vraagt zo weinig vermogen. Is SPI in kW/(m³/h) getypt in plaats van W/(m³/h)?
      fr: Aucune unité ne consomme si peu. SPI a-t-il été saisi en kW/(m³/h) au lieu de W/(m³/h) ?
      de: Kein Gerät braucht so wenig Leistung. Wurde SPI in kW/(m³/h) statt W/(m³/h) eingegeben?

  - id: eu1253.large-spi
    concerns: [SPI]
    when: given(SPI) or given(P_effective)
    holds: SPI <= 3
    message:
      en: No unit needs so much power. Is this the power in W, or is it per m³/s instead of per m³/h?
      nl: Geen unit vraagt zoveel vermogen. Is dit het vermogen in W, of is het per m³/s in plaats van per m³/h?
      fr: Aucune unité ne consomme autant. Est-ce la puissance en W, ou est-ce par m³/s au lieu de m³/h ?
      de: Kein Gerät braucht so viel Leistung. Ist das die Leistung in W, oder gilt es je m³/s statt je m³/h?

  - id: eu1253.reference-above-maximum
    concerns: [q_reference]
    when: given(q_reference) and given(q_maximum)
    holds: (q_reference - 0.005) * 3600[s/h] <= q_maximum
    message:
      en: The reference flow (m³/s) cannot exceed the maximum flow (m³/h).
      nl: Het referentiedebiet (m³/s) kan niet hoger zijn dan het maximale debiet (m³/h).
      fr: Le débit de référence (m³/s) ne peut dépasser le débit maximal (m³/h).
      de: Der Bezugsvolumenstrom (m³/s) kann den höchsten Volumenstrom (m³/h) nicht übersteigen.

  - id: eu1253.efficiency-without-recovery
    concerns: [eta_recovery]
    when: given(eta_t) and heat_recovery == "none"
    holds: eta_t <= 0.01
    message:
      en: The unit has no heat recovery, so its efficiency does not count. Check unit_type and heat_recovery.
      nl: De unit heeft geen warmteterugwinning, dus haar rendement telt niet. Controleer unit_type en heat_recovery.
      fr: L’unité n’a pas de récupération ; son rendement ne compte donc pas. Vérifiez unit_type et heat_recovery.
      de: >-
        Das Gerät hat keine Wärmerückgewinnung; seine Rückwärmzahl zählt daher nicht. Prüfen Sie unit_type und
        heat_recovery.

  - id: eu1253.small-power
    concerns: [P_maximum]
    when: given(P_maximum)
    holds: P_maximum >= 1
    instead: P_maximum = P_maximum * 1000
    message:
      en: No unit takes so little power. Was it typed in kW instead of W?
      nl: Geen unit neemt zo weinig vermogen op. Is het in kW getypt in plaats van W?
      fr: Aucune unité n’absorbe si peu. La puissance a-t-elle été saisie en kW au lieu de W ?
      de: Kein Gerät nimmt so wenig Leistung auf. Wurde sie in kW statt W eingegeben?

  - id: eu1253.streams-taken-as-equal
    concerns: [P_stream]
    when: unit_type == "bvu" and 30 <= P_maximum < 60
    holds: given(P_stream)
    from: 2016-01-01
    standing: unproven
    message:
      en: The unit is exempt only if neither air stream takes 30 W, which the total does not show.
      nl: De unit is alleen vrijgesteld als geen van beide luchtstromen 30 W opneemt; dat blijkt niet uit het totaal.
      fr: L’unité n’est exemptée que si aucun flux d’air n’absorbe 30 W, ce que le total ne montre pas.
      de: Das Gerät ist nur ausgenommen, wenn kein Luftstrom 30 W aufnimmt; das zeigt die Summe nicht.

examples:
  - name: A sound unit
    date: 2018-01-01
    given: {SPI: 0.24, q_reference: 0.063, q_maximum: 325, P_maximum: 60, unit_type: bvu, heat_recovery: none,
      eta_t: 0.01}
    targets: [SPI, q_reference, eta_recovery, P_stream]
    cautions: []
    origin: An invented case (model-written)
  - name: Figures in kW
    date: 2018-01-01
    given: {SPI: 0.00024, P_maximum: 0.118}
    targets: [SPI, P_stream]
    cautions: [eu1253.small-spi, eu1253.small-power]
    origin: An invented case (model-written)
  - name: A power for SPI, and too high a reference flow
    date: 2018-01-01
    given: {SPI: 54, q_reference: 0.63, q_maximum: 325}
    targets: [SPI, q_reference]
    cautions: [eu1253.large-spi, eu1253.reference-above-maximum]
    origin: An invented case (model-written)
  - name: One stream with an efficiency
    date: 2018-01-01
    given: {unit_type: uvu, eta_t: 0.85}
    targets: [eta_recovery]
    cautions: [eu1253.efficiency-without-recovery]
    origin: An invented case (model-written)
  - name: A total that may hide a stream of 30 W
    date: 2018-01-01
    given: {P_maximum: 50}
    targets: [ecodesign_verdict]
    cautions: [eu1253.streams-taken-as-equal]
    origin: An invented case (model-written)
