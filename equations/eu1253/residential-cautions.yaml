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
    holds: P_maximum >= 1 and P_maximum >= 0.0025[Wh/m3] * q_maximum
    instead: P_maximum = P_maximum * 1000
    message: &kilowatts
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
      en: The unit is exempt only if neither air stream takes 30 W, which the total does not show. Give P_stream.
      nl: >-
        De unit is alleen vrijgesteld als geen van beide luchtstromen 30 W opneemt; dat blijkt niet uit het totaal. Geef
        P_stream op.
      fr: L’unité n’est exemptée que si aucun flux d’air n’absorbe 30 W, ce que le total ne montre pas. Donnez P_stream.
      de: >-
        Das Gerät ist nur ausgenommen, wenn kein Luftstrom 30 W aufnimmt; das zeigt die Summe nicht. Geben Sie P_stream
        an.

  - id: eu1253.small-stream-power
    concerns: [P_stream]
    when: given(P_stream)
    holds: P_stream >= 0.5 and P_stream >= 0.00125[Wh/m3] * q_maximum
    instead: P_stream = P_stream * 1000
    message: *kilowatts

  # From 30 W on, neither figure can exempt the unit.
  - id: eu1253.stream-against-total
    concerns: [P_stream]
    when: given(P_stream) and min(P_stream, P_maximum) < 30
    holds: P_maximum / 2 - 1 <= P_stream <= P_maximum + 1 and (unit_type == "bvu" or P_stream >= P_maximum - 1)
    message:
      en: >-
        The stream that takes more takes from half to all of P_maximum, and the only stream all of it. Is P_stream for a
        lower flow, or has a decimal point slipped?
      nl: >-
        De stroom die het meest opneemt, neemt de helft tot het geheel van P_maximum op, en een enige stroom alles.
        Geldt P_stream voor een lager debiet, of is een decimaalteken verschoven?
      fr: >-
        Le flux qui absorbe le plus prend de la moitié à la totalité de P_maximum, et un flux unique la totalité.
        P_stream vaut-il pour un débit plus faible, ou un séparateur décimal a-t-il glissé ?
      de: >-
        Der stärkere Luftstrom nimmt die Hälfte bis das Ganze von P_maximum auf, ein einziger alles. Gilt P_stream für
        einen kleineren Volumenstrom, oder ist ein Dezimalzeichen verrutscht?

  # One stream takes at least half of the power, and the reference flow is mostly 70 % of the maximum. The rest is room
  # for the controls and for rounding.
  - id: eu1253.power-below-specific
    from: 2016-01-01
    concerns: [P_stream, P_maximum, SPI]
    when: given(P_stream) or given(P_maximum)
    holds: >-
      (P_stream >= 0.2 * (SPI - 0.005) * q_maximum or (given(q_reference) and P_stream >= 0.35 * (SPI - 0.005) *
      (q_reference - 0.005) * 3600[s/h])) and P_stream >= 0.25 * SFP_int * q_nom
    message:
      en: >-
        The power input is far below what SPI or SFP_int gives at its flow. Has a decimal point slipped, or is the power
        in kW instead of W?
      nl: >-
        Het opgenomen vermogen ligt ver onder wat SPI of SFP_int bij zijn debiet geeft. Is een decimaalteken verschoven,
        of staat het vermogen in kW in plaats van W?
      fr: >-
        La puissance absorbée est bien inférieure à ce que donne SPI ou SFP_int à son débit. Un séparateur décimal
        a-t-il glissé, ou la puissance est-elle en kW au lieu de W ?
      de: >-
        Die Leistungsaufnahme liegt weit unter dem, was SPI oder SFP_int beim zugehörigen Volumenstrom ergibt. Ist ein
        Dezimalzeichen verrutscht, oder ist die Leistung in kW statt W?

  - id: eu1253.low-spi
    concerns: [SPI]
    when: not given(SPI) or SPI >= 0.005
    holds: SPI >= 0.005 and P_maximum <= 7 * (SPI + 0.005) * q_maximum
    message: &spi
      en: >-
        SPI is very low for such a unit, or beside its P_maximum. Has a decimal point slipped, or is a power in kW
        instead of W?
      nl: >-
        SPI is zeer laag voor zo’n unit, of naast haar P_maximum. Is een decimaalteken verschoven, of staat een vermogen
        in kW in plaats van W?
      fr: >-
        SPI est très faible pour une telle unité, ou au regard de son P_maximum. Un séparateur décimal a-t-il glissé, ou
        une puissance est-elle en kW au lieu de W ?
      de: >-
        SPI ist für ein solches Gerät oder neben seinem P_maximum sehr niedrig. Ist ein Dezimalzeichen verrutscht, oder
        ist eine Leistung in kW statt W?

  # Only small units in a wall recover heat with less.
  - id: eu1253.low-spi-with-recovery
    concerns: [SPI]
    when: SPI >= 0.005 and q_maximum > 100 and heat_recovery != "none"
    holds: SPI >= 0.06
    instead: SPI = SPI * 10
    message: *spi

  - id: eu1253.far-below-maximum
    concerns: [q_maximum, q_reference, q_nom]
    when: given(q_maximum)
    holds: q_maximum <= 7 * (q_reference + 0.005) * 3600[s/h] and q_maximum <= 7 * q_nom * 3600[s/h]
    message:
      en: The maximum flow (m³/h) is many times the reference or nominal flow (m³/s). Has a decimal point slipped?
      nl: >-
        Het maximale debiet (m³/h) is een veelvoud van het referentiedebiet of nominale debiet (m³/s). Is een
        decimaalteken verschoven?
      fr: >-
        Le débit maximal (m³/h) vaut plusieurs fois le débit de référence ou nominal (m³/s). Un séparateur décimal
        a-t-il glissé ?
      de: >-
        Der höchste Volumenstrom (m³/h) ist ein Vielfaches des Bezugs- oder Nennvolumenstroms (m³/s). Ist ein
        Dezimalzeichen verrutscht?

  - id: eu1253.quiet
    concerns: [L_WA]
    holds: L_WA >= 12
    instead: L_WA = L_WA * 10
    message:
      en: No unit is so quiet. Was the level typed in bels instead of dB, or has the decimal point slipped?
      nl: Geen unit is zo stil. Is het niveau in bel getypt in plaats van dB, of is het decimaalteken verschoven?
      fr: >-
        Aucune unité n’est aussi silencieuse. Le niveau est-il en bels au lieu de dB, ou le séparateur décimal a-t-il
        glissé ?
      de: Kein Gerät ist so leise. Wurde der Pegel in Bel statt dB eingegeben, oder ist das Dezimalzeichen verrutscht?

  # For the other exchangers, the given principle is compared with the one that Annex I gives.
  - id: eu1253.recovery-against-exchanger
    concerns: [heat_recovery, run_around]
    when: given(heat_recovery) and unit_type == "bvu"
    holds: >-
      (exchanger != "twin_coil" or heat_recovery == "recuperative") and (exchanger != "static_regenerator" or
      heat_recovery != "none")
    message:
      en: >-
        heat_recovery does not fit the exchanger. Is one of them left from another unit? Annex I calls only a wheel
        regenerative, and not a twin coil as some handbooks do.
      nl: >-
        heat_recovery past niet bij de wisselaar. Is een van beide van een andere unit blijven staan? Bijlage I noemt
        alleen een wiel regeneratief, en geen twin coil zoals sommige handboeken.
      fr: >-
        heat_recovery ne correspond pas à l’échangeur. L’un des deux vient-il d’une autre unité ? L’annexe I réserve la
        régénération à la roue, sans y ranger le twin coil comme certains manuels.
      de: >-
        heat_recovery passt nicht zum Wärmetauscher. Stammt eine der Angaben von einem anderen Gerät? Anhang I nennt nur
        Rotoren regenerativ, nicht wie manche Handbücher auch den Kreislaufverbund.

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
  - name: Kilowatts for a large unit
    date: 2018-01-01
    given: {q_nom: 1.5, SFP_int: 830, P_maximum: 2.5}
    targets: [in_scope_by_power]
    cautions: [eu1253.small-power, eu1253.power-below-specific]
    origin: An invented case (model-written)
  - name: One stream in kW beside the total in W
    date: 2018-01-01
    given: {q_nom: 1.5, P_stream: 1.3, P_maximum: 2500}
    targets: [in_scope_by_power]
    cautions: [eu1253.small-stream-power, eu1253.stream-against-total]
    origin: An invented case (model-written)
  - name: SPI, reference flow and sound level ten times too small
    date: 2018-01-01
    given: {SPI: 0.024, q_reference: 0.0063, q_maximum: 325, P_maximum: 118, L_WA: 4.46, exchanger: counterflow}
    targets: [SPI, q_reference, L_WA]
    cautions: [eu1253.low-spi, eu1253.low-spi-with-recovery, eu1253.far-below-maximum, eu1253.quiet]
    origin: An invented case (model-written)
  - name: A small unit in a wall may well need so little
    date: 2018-01-01
    given: {SPI: 0.05, q_reference: 0.01, q_maximum: 60, P_maximum: 3.8, heat_recovery: regenerative,
      exchanger: static_regenerator}
    targets: [SPI, q_reference, heat_recovery, in_scope_by_power]
    cautions: []
    origin: An invented case (model-written)
  - name: A twin coil called regenerative
    date: 2018-01-01
    given: {exchanger: twin_coil, heat_recovery: regenerative}
    targets: [run_around]
    cautions: [eu1253.recovery-against-exchanger]
    origin: An invented case (model-written)
