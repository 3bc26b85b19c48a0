# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Fan efficiency, nl: Ventilatorrendement, fr: Rendement des ventilateurs, de: Ventilatorwirkungsgrad}
source: eu1253

quantities:
  eta_fan_sup:
    symbol: \eta_{fan,sup}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Overall efficiency of the supply fan, or of the only fan
      nl: Totaalrendement van de toevoerventilator, of van de enige ventilator
      fr: Rendement global du ventilateur de soufflage, ou du seul ventilateur
      de: Gesamtwirkungsgrad des Zuluftventilators oder des einzigen Ventilators
  eta_fan_eha:
    symbol: \eta_{fan,eha}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Overall efficiency of the exhaust fan
      nl: Totaalrendement van de afvoerventilator
      fr: Rendement global du ventilateur d'extraction
      de: Gesamtwirkungsgrad des Fortluftventilators
  eta_fan:
    symbol: \eta_{fan}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Overall efficiency of the fans together
      nl: Totaalrendement van de ventilatoren samen
      fr: Rendement global de l'ensemble des ventilateurs
      de: Gesamtwirkungsgrad der Ventilatoren zusammen
    details: [eta_fan_target]
  P_fan:
    symbol: P
    unit: kW
    range: "> 0 and <= 500"
    label:
      en: Nominal electric input of one fan
      nl: Nominaal opgenomen elektrisch vermogen van één ventilator
      fr: Puissance électrique nominale absorbée par un ventilateur
      de: Elektrische Nenneingangsleistung eines Ventilators
  eta_fan_target:
    symbol: \eta_{target}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Target efficiency of a backward-curved plug fan (EU 327/2011)
      nl: Streefrendement van een vrijblazende ventilator met achterovergebogen schoepen (EU 327/2011)
      fr: Rendement cible d'une roue libre à aubes courbées vers l'arrière (UE 327/2011)
      de: Zielwirkungsgrad eines freilaufenden, rückwärts gekrümmten Radialventilators (EU 327/2011)

equations:
  - id: eu1253.6
    source: hoval
    number: "06"
    from: 2016-01-01
    label:
      en: Target efficiency by electric input
      nl: Streefrendement volgens opgenomen vermogen
      fr: Rendement cible selon la puissance absorbée
      de: Zielwirkungsgrad nach Eingangsleistung
    notice:
      en: This target is from Regulation (EU) 327/2011, which Regulation (EU) 2024/1834 replaced on 24 July 2026.
      nl: Deze streefwaarde komt uit Verordening (EU) 327/2011, op 24 juli 2026 vervangen door (EU) 2024/1834.
      fr: Cette cible vient du règlement (UE) 327/2011, remplacé le 24 juillet 2026 par le règlement (UE) 2024/1834.
      de: Dieser Zielwert stammt aus der Verordnung (EU) 327/2011, am 24. Juli 2026 ersetzt durch (EU) 2024/1834.
    empirical: yes
    formula: eta_fan_target = 0.0456 * ln(P_fan) + 0.515
    departures:
      - printed: \eta_{Ziel}
        means: eta_fan_target
        reason:
          en: The note has the German abbreviation.
          nl: De nota gebruikt de Duitse afkorting.
          fr: La note emploie l’abréviation allemande.
          de: Die Herstellerinformation verwendet die deutsche Abkürzung.

  - id: eu1253.7
    source: hoval
    number: "07"
    from: 2016-01-01
    label:
      en: Fan efficiency estimated from the flow, at 600 Pa
      nl: Ventilatorrendement geschat uit het debiet, bij 600 Pa
      fr: Rendement des ventilateurs estimé d'après le débit, à 600 Pa
      de: Ventilatorwirkungsgrad, aus dem Volumenstrom geschätzt, bei 600 Pa
    notice:
      en: >-
        The fan efficiency is Hoval's estimate, fit for planning but not for a declaration. Give eta_fan_sup and
        eta_fan_eha, or eta_fan.
      nl: >-
        Het ventilatorrendement is een schatting van Hoval, bruikbaar voor ontwerp maar niet voor een verklaring. Geef
        eta_fan_sup en eta_fan_eha op, of eta_fan.
      fr: >-
        Le rendement des ventilateurs est une estimation de Hoval, bonne pour une étude mais non pour une déclaration.
        Indiquez eta_fan_sup et eta_fan_eha, ou eta_fan.
      de: >-
        Der Ventilatorwirkungsgrad ist eine Schätzung von Hoval, geeignet zur Planung, nicht zur Deklaration. Geben
        Sie eta_fan_sup und eta_fan_eha oder eta_fan an.
    when: unit_type == "bvu" and not given(eta_fan_sup) and not given(eta_fan_eha)
    empirical: yes
    fallback: yes
    formula: eta_fan = 0.042 * ln(q_nom) + 0.522

  # With this mean, Formula 02 gives the same SFP_int as the regulation's sum over both air streams.
  - id: eu1253.fans-weighted
    source: own
    from: 2016-01-01
    label:
      en: Mean of the two fans, weighted by their pressure drops
      nl: Gemiddelde van beide ventilatoren, gewogen naar hun drukverlies
      fr: Moyenne des deux ventilateurs, pondérée par leurs pertes de charge
      de: Mittel beider Ventilatoren, gewichtet nach ihren Druckverlusten
    when: unit_type == "bvu" and (given(eta_fan_sup) or given(eta_fan_eha)) and dp_by_stream
    formula: eta_fan = (dp_int_sup + dp_int_eha) / (dp_int_sup / eta_fan_sup + dp_int_eha / eta_fan_eha)

  - id: eu1253.fans-even
    source: own
    from: 2016-01-01
    label:
      en: Mean of the two fans, for equal pressure drops
      nl: Gemiddelde van beide ventilatoren, bij gelijk drukverlies
      fr: Moyenne des deux ventilateurs, à pertes de charge égales
      de: Mittel beider Ventilatoren bei gleichen Druckverlusten
    notice:
      en: Both air streams are taken to have the same pressure drop. Give dp_int_sup and dp_int_eha if they do not.
      nl: Voor beide luchtstromen is hetzelfde drukverlies aangenomen. Geef anders dp_int_sup en dp_int_eha op.
      fr: Les deux flux d'air sont supposés avoir la même perte de charge. Sinon, indiquez dp_int_sup et dp_int_eha.
      de: Für beide Luftströme ist derselbe Druckverlust angenommen. Geben Sie sonst dp_int_sup und dp_int_eha an.
    when: unit_type == "bvu" and (given(eta_fan_sup) or given(eta_fan_eha)) and not dp_by_stream
    fallback: yes
    formula: eta_fan = 2 / (1 / eta_fan_sup + 1 / eta_fan_eha)

examples:
  - name: Target efficiency
    date: 2018-01-01
    given: {P_fan: 3.7}
    expect: {eta_fan_target: 0.57465998}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Estimate
    date: 2018-01-01
    given: {q_nom: 3.4}
    expect: {eta_fan: 0.57339857}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Known fans and pressure drops
    date: 2018-01-01
    given: {dp_int_sup: 265, dp_int_eha: 205, eta_fan_sup: 0.61, eta_fan_eha: 0.54}
    expect: {eta_fan: 0.57735596}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Known fans
    date: 2018-01-01
    given: {q_nom: 3.4, eta_fan_sup: 0.61, eta_fan_eha: 0.54}
    expect: {eta_fan: 0.57286957}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: eta_fan_sup alone does not fall back on the estimate
    date: 2018-01-01
    given: {q_nom: 3.4, eta_fan_sup: 0.61}
    refused: missing
    targets: [eta_fan]
    origin: By definition
  - name: eta_fan_eha alone does not fall back on the estimate
    date: 2018-01-01
    given: {q_nom: 3.4, eta_fan_eha: 0.61}
    refused: missing
    targets: [eta_fan]
    origin: By definition
  - name: One known fan is not enough with known pressure drops either
    date: 2018-01-01
    given: {q_nom: 3.4, dp_int_sup: 265, dp_int_eha: 205, eta_fan_sup: 0.61}
    refused: missing
    targets: [eta_fan]
    origin: By definition
