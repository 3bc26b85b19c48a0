# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of a unit’s figures
  nl: Onze eigen controles van de cijfers van een unit
  fr: Nos propres contrôles des données d’une unité
  de: Unsere eigenen Prüfungen der Gerätedaten
source: own

cautions:
  - id: eu1253.small-maximum-flow
    concerns: [q_maximum]
    when: given(q_maximum)
    holds: q_maximum >= 10
    instead: q_maximum = q_maximum * 3600
    message:
      en: No unit has so small a flow. Was it typed in m³/s instead of m³/h?
      nl: Geen groep heeft zo’n klein debiet. Is het in m³/s getypt in plaats van m³/h?
      fr: Aucune centrale n’a un débit aussi faible. La valeur est-elle en m³/s au lieu de m³/h ?
      de: Kein Gerät hat einen so kleinen Volumenstrom. Wurde der Wert in m³/s statt in m³/h eingegeben?

  - id: eu1253.small-fan-power
    concerns: [SFP_int]
    when: given(SFP_int)
    holds: SFP_int >= 10
    instead: SFP_int = SFP_int * 1000
    message:
      en: No unit needs so little fan power. Was it typed in kW/(m³/s) instead of W/(m³/s)?
      nl: Geen unit heeft zo weinig ventilatorvermogen nodig. Is het in kW/(m³/s) getypt in plaats van W/(m³/s)?
      fr: Aucune unité ne demande si peu de puissance. La valeur est-elle en kW/(m³/s) au lieu de W/(m³/s) ?
      de: Kein Gerät braucht so wenig Ventilatorleistung. Wurde der Wert in kW/(m³/s) statt in W/(m³/s) eingegeben?

  - id: eu1253.large-fan
    concerns: [P_fan]
    holds: P_fan <= 10[kW/(m3/s)] * q_nom
    instead: P_fan = P_fan / 1000
    message:
      en: The power is far too high for this flow. Was it typed in W instead of kW?
      nl: Het vermogen is veel te hoog voor dit debiet. Is het in W getypt in plaats van kW?
      fr: La puissance est bien trop élevée pour ce débit. La valeur est-elle en W au lieu de kW ?
      de: Die Leistung ist für diesen Volumenstrom viel zu hoch. Wurde der Wert in W statt in kW eingegeben?

  - id: eu1253.weak-fan
    concerns: [P_drives]
    holds: P_drives * 1000[W/kW] >= 0.8 * q_nom * dp_int_sup / eta_fan_sup and P_drives >= 0.01[kW/(m3/s)] * q_nom
    message:
      en: The fan’s power cannot move this flow through the unit. Check the power and the flow.
      nl: Het vermogen van de ventilator krijgt dit debiet niet door de unit. Controleer vermogen en debiet.
      fr: La puissance du ventilateur ne peut faire passer ce débit dans l’unité. Vérifiez la puissance et le débit.
      de: Die Leistung des Ventilators kann diesen Volumenstrom nicht durch das Gerät fördern. Prüfen Sie beide.

  - id: eu1253.fan-efficiency
    concerns: [eta_fan_sup, eta_fan_eha, eta_fan, eta_vu]
    holds: >-
      eta_fan_sup <= 0.85 and eta_fan_eha <= 0.85 and (not given(eta_fan) or eta_fan <= 0.85) and (not given(eta_vu) or
      eta_vu <= 0.85)
    message:
      en: No fan is so efficient overall. Is this the motor’s efficiency alone?
      nl: Geen ventilator heeft zo’n hoog totaalrendement. Is dit alleen het rendement van de motor?
      fr: Aucun ventilateur n’a un tel rendement global. Est-ce celui du moteur seul ?
      de: Kein Ventilator hat einen so hohen Gesamtwirkungsgrad. Ist es nur der des Motors?

  - id: eu1253.small-pressure-drop
    concerns: [dp_int_sup, dp_int_eha, dp_int, dp_filter]
    holds: >-
      dp_int_sup >= 2 and dp_int_eha >= 2 and (not given(dp_int) or dp_int >= 2) and (dp_filter == 0 or dp_filter >= 2)
    message:
      en: No air stream loses so little pressure. Was it typed in kPa instead of Pa?
      nl: Geen luchtstroom verliest zo weinig druk. Is het in kPa getypt in plaats van Pa?
      fr: Aucun flux d’air ne perd si peu de pression. La valeur est-elle en kPa au lieu de Pa ?
      de: Kein Luftstrom verliert so wenig Druck. Wurde der Wert in kPa statt in Pa eingegeben?

  - id: eu1253.parts-exceed-whole
    from: 2016-01-01
    concerns: [dp_int_sup, dp_int_eha, dp_int, dp_hrs]
    when: given(dp_int_sup) or given(dp_int)
    holds: >-
      dp_hrs <= dp_int + 2 and (not given(dp_filter) or (dp_filter <= dp_int + 2 and dp_hrs + dp_filter <= dp_int + 2))
    message:
      en: >-
        The heat recovery and the filters are parts of the two air streams, so they cannot lose more pressure than
        those.
      nl: >-
        De warmteterugwinning en de filters zijn delen van de twee luchtstromen en kunnen dus niet meer druk verliezen
        dan die.
      fr: >-
        La récupération de chaleur et les filtres font partie des deux flux d’air et ne peuvent donc perdre plus de
        pression qu’eux.
      de: >-
        Wärmerückgewinnung und Filter sind Teile der beiden Luftströme und können daher nicht mehr Druck verlieren als
        diese.

  - id: eu1253.too-little-fan-power
    concerns: [SFP_int]
    when: given(SFP_int) and SFP_int >= 10
    holds: >-
      SFP_int >= dp_hrs / 0.85 and SFP_int >= dp_int_sup / 0.85 and SFP_int >= dp_int_eha / 0.85 and SFP_int >=
      (dp_int_sup + dp_int_eha) / 0.85 and (not given(dp_int) or SFP_int >= dp_int / 0.85) and (not given(dp_filter) or
      SFP_int >= (dp_hrs + dp_filter) / 0.85)
    message:
      en: No fan overcomes this pressure drop with so little power. Check SFP_int and the pressure drops.
      nl: Geen ventilator overwint deze drukval met zo weinig vermogen. Controleer SFP_int en de drukvallen.
      fr: Aucun ventilateur ne vainc cette perte de charge avec si peu de puissance. Vérifiez SFP_int et les pertes.
      de: Kein Ventilator überwindet diesen Druckverlust mit so wenig Leistung. Prüfen Sie SFP_int und die Druckverluste.

  - id: eu1253.filters-disagree
    concerns: [filters, dp_filter]
    when: given(dp_filter)
    holds: (filters == "none" and dp_filter == 0) or (filters != "none" and dp_filter > 0)
    message:
      en: A unit has a pressure drop over its filters if, and only if, it has filters.
      nl: Een unit heeft een drukval over de filters als, en alleen als, ze filters heeft.
      fr: Une unité a une perte de charge dans ses filtres si, et seulement si, elle a des filtres.
      de: Ein Gerät hat genau dann einen Druckverlust an den Filtern, wenn es Filter hat.

  - id: eu1253.fans-estimated
    from: 2016-01-01
    concerns: [SFP_int]
    when: not given(SFP_int) and unit_type == "bvu" and SFP_from_totals
    holds: given(eta_fan) or given(eta_fan_sup) or given(eta_fan_eha)
    standing: unproven
    message:
      en: The fan power rests on an estimate of the fans’ efficiency. Give eta_fan, or eta_fan_sup and eta_fan_eha.
      nl: Het ventilatorvermogen steunt op een geschat rendement. Geef eta_fan op, of eta_fan_sup en eta_fan_eha.
      fr: La puissance repose sur un rendement estimé des ventilateurs. Indiquez eta_fan, ou eta_fan_sup et eta_fan_eha.
      de: >-
        Die Ventilatorleistung beruht auf einem geschätzten Wirkungsgrad. Geben Sie eta_fan an, oder eta_fan_sup und
        eta_fan_eha.

  - id: eu1253.filters-estimated
    from: 2016-01-01
    concerns: [SFP_int]
    when: >-
      not given(SFP_int) and unit_type == "bvu" and SFP_from_totals and not dp_by_stream and not given(dp_int) and
      filters != "none"
    holds: given(dp_filter)
    standing: unproven
    message:
      en: The fan power rests on an estimate of the filters’ pressure drop. Give dp_filter.
      nl: Het ventilatorvermogen steunt op een geschatte drukval van de filters. Geef dp_filter op.
      fr: La puissance repose sur une perte de charge estimée des filtres. Indiquez dp_filter.
      de: Die Ventilatorleistung beruht auf einem geschätzten Druckverlust der Filter. Geben Sie dp_filter an.

  - id: eu1253.low-efficiency
    concerns: [eta_t]
    when: eta_t > 0 and unit_type == "bvu" and (not given(heat_recovery) or heat_recovery != "none")
    holds: eta_t > 0.1
    instead: eta_t = eta_t * 10
    message: &low
      en: The efficiency is very low. Has the decimal point slipped? Write 0.84 or 84 %.
      nl: Het rendement is zeer laag. Is het decimaalteken verschoven? Schrijf 0.84 of 84 %.
      fr: Le rendement est très faible. Le séparateur décimal a-t-il glissé ? Écrivez 0.84 ou 84 %.
      de: Der Wirkungsgrad ist sehr niedrig. Ist das Dezimalzeichen verrutscht? Schreiben Sie 0.84 oder 84 %.

  - id: eu1253.low-fan-efficiency
    concerns: [eta_fan_sup, eta_fan_eha, eta_fan, eta_vu, eta_drive]
    holds: >-
      eta_fan_sup > 0.085 and eta_fan_eha > 0.085 and (not given(eta_fan) or eta_fan > 0.085) and (not given(eta_vu) or
      eta_vu > 0.085) and eta_drive > 0.085
    message: *low

  - id: eu1253.unequal-streams
    concerns: [dp_int_sup, dp_int_eha]
    when: unit_type == "bvu" and min(dp_int_sup, dp_int_eha) >= 2
    holds: 1 / 5 <= dp_int_sup / dp_int_eha <= 5
    message:
      en: One air stream loses more than five times the pressure of the other. Has a decimal point slipped?
      nl: De ene luchtstroom verliest meer dan vijf keer zoveel druk als de andere. Is een decimaalteken verschoven?
      fr: Un flux d’air perd plus de cinq fois la pression de l’autre. Un séparateur décimal a-t-il glissé ?
      de: Ein Luftstrom verliert mehr als fünfmal so viel Druck wie der andere. Ist ein Dezimalzeichen verrutscht?

  - id: eu1253.odd-fan-power
    concerns: [SFP_int]
    when: unit_type == "bvu" and eta_t >= 0.5 and SFP_int >= 10
    holds: 150 <= SFP_int <= 5000
    message:
      en: >-
        A unit with heat recovery mostly needs 400 to 1500 W/(m³/s). Has a decimal point slipped, or are the pressure
        drops in mm of water?
      nl: >-
        Een unit met warmteterugwinning vraagt meestal 400 tot 1500 W/(m³/s). Is een decimaalteken verschoven, of staan
        de drukvallen in mm waterkolom?
      fr: >-
        Une unité à récupération demande en général 400 à 1500 W/(m³/s). Un séparateur décimal a-t-il glissé, ou les
        pertes de charge sont-elles en mm d’eau ?
      de: >-
        Ein Gerät mit Wärmerückgewinnung braucht meist 400 bis 1500 W/(m³/s). Ist ein Dezimalzeichen verrutscht, oder
        sind die Druckverluste in mm Wassersäule?

examples:
  - name: A sound unit
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, dp_int_sup: 265, dp_int_eha: 230,
            eta_fan_sup: 0.61, eta_fan_eha: 0.58, dp_hrs: 340, dp_filter: 125}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: []
    origin: An invented case (model-written)
  - name: A maximum flow in m³/s
    given: {q_maximum: 1.5}
    targets: [ecodesign_scope]
    date: 2018-01-01
    cautions: [eu1253.small-maximum-flow]
    origin: An invented case (model-written)
  - name: Fan power in kW/(m³/s)
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, SFP_int: 1.6}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.small-fan-power]
    origin: An invented case (model-written)
  - name: Fan power that the exchanger alone exceeds
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, SFP_int: 300, dp_hrs: 340}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.too-little-fan-power]
    origin: An invented case (model-written)
  - name: A fan in W
    given: {unit_type: uvu, q_nom: 0.2, filters: none, eta_fan_sup: 0.45, P_fan: 160}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.large-fan]
    origin: An invented case (model-written)
  - name: A fan too weak, with its motor's efficiency
    given: {unit_type: uvu, q_nom: 0.2, filters: none, eta_fan_sup: 0.9, P_fan: 0.016, dp_int_sup: 200}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.weak-fan, eu1253.fan-efficiency]
    origin: An invented case (model-written)
  - name: A pressure drop in kPa, and filters without any
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, dp_int_sup: 265, dp_int_eha: 0.23,
            eta_fan_sup: 0.61, eta_fan_eha: 0.58, dp_filter: 0}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.small-pressure-drop, eu1253.filters-disagree]
    origin: An invented case (model-written)
  - name: An exchanger that loses more than both streams
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, dp_int_sup: 265, dp_int_eha: 230,
            eta_fan_sup: 0.61, eta_fan_eha: 0.58, dp_hrs: 900}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.parts-exceed-whole]
    origin: An invented case (model-written)
  - name: Estimated fans and filters
    given: {exchanger: wheel, eta_t: 0.78, q_nom: 1.5, filters: both, dp_hrs: 340}
    targets: [ecodesign_compliant]
    date: 2018-01-01
    cautions: [eu1253.fans-estimated, eu1253.filters-estimated]
    origin: An invented case (model-written)
  - name: Efficiencies and one pressure drop ten times too small
    date: 2018-01-01
    given: {eta_t: 0.078, dp_int_sup: 26.5, dp_int_eha: 230, eta_fan_sup: 0.061, eta_fan_eha: 0.58}
    targets: [eta_t, SFP_int]
    cautions: [eu1253.low-efficiency, eu1253.low-fan-efficiency, eu1253.unequal-streams]
    origin: An invented case (model-written)
  - name: Pressure drops in mm of water
    date: 2018-01-01
    given: {eta_t: 0.78, dp_int_sup: 27, dp_int_eha: 23, eta_fan_sup: 0.61, eta_fan_eha: 0.58}
    targets: [SFP_int]
    cautions: [eu1253.odd-fan-power]
    origin: An invented case (model-written)
