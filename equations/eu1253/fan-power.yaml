# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Internal specific fan power
  nl: Intern specifiek ventilatorvermogen
  fr: Puissance spécifique interne des ventilateurs
  de: Innere spezifische Ventilatorleistung
source: eu1253

quantities:
  dp_int_sup:
    symbol: \Delta p_{int,sup}
    unit: Pa
    range: "> 0 and <= 5000"
    label:
      en: Internal pressure drop of the supply stream, or of the only stream
      nl: Intern drukverlies van de toevoer, of van de enige luchtstroom
      fr: Perte de charge interne au soufflage, ou du seul flux d'air
      de: Innerer Druckverlust der Zuluft oder des einzigen Luftstroms
  dp_int_eha:
    symbol: \Delta p_{int,eha}
    unit: Pa
    range: ">= 0 and <= 5000"
    label:
      en: Internal pressure drop of the exhaust stream
      nl: Intern drukverlies van de afvoer
      fr: Perte de charge interne à l'extraction
      de: Innerer Druckverlust der Fortluft
  dp_int:
    symbol: \Delta p_{int}
    unit: Pa
    range: ">= 0"
    label:
      en: Internal pressure drop, both air streams together
      nl: Intern drukverlies, beide luchtstromen samen
      fr: Perte de charge interne, somme des deux flux d'air
      de: Innerer Druckverlust, beide Luftströme zusammen
  dp_by_stream:
    type: yes/no
    label:
      en: The case states pressure drops for each air stream
      nl: Het geval vermeldt drukverliezen per luchtstroom
      fr: Le cas indique les pertes de charge par flux d'air
      de: Der Fall nennt Druckverluste je Luftstrom
  SFP_from_totals:
    type: yes/no
    label:
      en: The fan power is found from figures for the whole unit
      nl: Het ventilatorvermogen volgt uit cijfers voor de hele unit
      fr: La puissance des ventilateurs découle de valeurs pour l'unité entière
      de: Die Ventilatorleistung folgt aus Werten für das ganze Gerät
  SFP_int:
    symbol: SFP_{int}
    unit: W/(m3/s)
    range: ">= 0"
    label:
      en: Internal specific fan power
      nl: Intern specifiek ventilatorvermogen
      fr: Puissance spécifique interne des ventilateurs
      de: Innere spezifische Ventilatorleistung

equations:
  - id: eu1253.data-by-stream
    source: own
    from: 2016-01-01
    label:
      en: Which pressure drops are known
      nl: Welke drukverliezen bekend zijn
      fr: Pertes de charge connues
      de: Welche Druckverluste bekannt sind
    formula: dp_by_stream = given(dp_int_sup) or given(dp_int_eha)

  - id: eu1253.data-as-totals
    source: own
    from: 2016-01-01
    label:
      en: Totals or separate air streams
      nl: Totalen of afzonderlijke luchtstromen
      fr: Totaux ou flux d'air séparés
      de: Summen oder einzelne Luftströme
    formula: SFP_from_totals = given(dp_int) or given(eta_fan) or (given(dp_hrs) and not dp_by_stream)

  - id: eu1253.fan-power
    section: I.2(12)
    from: 2016-01-01
    label:
      en: Pressure drop over fan efficiency, for each air stream
      nl: Drukverlies gedeeld door ventilatorrendement, per luchtstroom
      fr: Perte de charge sur rendement du ventilateur, par flux d'air
      de: Druckverlust durch Ventilatorwirkungsgrad, je Luftstrom
    cases:
      - when: unit_type == "bvu" and not SFP_from_totals
        formula: SFP_int = dp_int_sup / eta_fan_sup + dp_int_eha / eta_fan_eha
      - when: unit_type == "uvu"
        formula: SFP_int = dp_int_sup / eta_fan_sup

  - id: eu1253.2
    source: hoval
    number: "02"
    from: 2016-01-01
    label:
      en: Pressure drop over fan efficiency, for the whole unit
      nl: Drukverlies gedeeld door ventilatorrendement, voor de hele unit
      fr: Perte de charge sur rendement des ventilateurs, pour l'unité entière
      de: Druckverlust durch Ventilatorwirkungsgrad, für das ganze Gerät
    when: unit_type == "bvu" and SFP_from_totals
    formula: SFP_int = dp_int / eta_fan
    departures:
      - printed: SVL_{int}
        means: SFP_int
        reason: &german
          en: The note has the German abbreviation.
          nl: De nota gebruikt de Duitse afkorting.
          fr: La note emploie l’abréviation allemande.
          de: Die Herstellerinformation verwendet die deutsche Abkürzung.

  - id: eu1253.5
    source: hoval
    number: "05"
    from: 2016-01-01
    label:
      en: Heat recovery plus filters
      nl: Warmteterugwinning plus filters
      fr: Récupérateur plus filtres
      de: Wärmerückgewinnung plus Filter
    when: not dp_by_stream
    formula: dp_int = dp_hrs + dp_filter
    departures:
      - printed: \Delta p_{WRS}
        means: dp_hrs
        reason: *german

  - id: eu1253.both-streams
    section: I.2(9)
    from: 2016-01-01
    label: {en: Supply plus exhaust, nl: Toevoer plus afvoer, fr: Soufflage plus extraction, de: Zuluft plus Fortluft}
    when: dp_by_stream
    formula: dp_int = dp_int_sup + dp_int_eha

examples:
  - name: Each air stream; dp_hrs is not needed
    date: 2018-01-01
    given: {dp_int_sup: 265, dp_int_eha: 205, eta_fan_sup: 0.61, eta_fan_eha: 0.54, dp_hrs: 300}
    expect: {SFP_int: 814.05586}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One efficiency for both fans
    date: 2018-01-01
    given: {dp_int_sup: 265, dp_int_eha: 205, eta_fan: 0.58}
    expect: {dp_int: 470, SFP_int: 810.34483}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A known total
    date: 2018-01-01
    given: {dp_int: 470, q_nom: 3.4}
    expect: {SFP_int: 819.67418}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: From the heat recovery, with estimated fans and filters
    date: 2018-01-01
    given: {dp_hrs: 310, filters: both, q_nom: 3.4}
    expect: {dp_int: 450, SFP_int: 784.79443}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One pressure drop is enough to go by air stream
    date: 2018-01-01
    given: {dp_int_eha: 205}
    expect: {dp_by_stream: yes}
    origin: By definition
  - name: Without any pressure drop, those of the air streams are asked for
    date: 2018-01-01
    given: {}
    expect: {SFP_from_totals: no}
    origin: By definition
  - name: Unidirectional unit
    date: 2016-01-01
    given: {unit_type: uvu, dp_int_sup: 115, eta_fan_sup: 0.53}
    expect: {SFP_int: 216.98113}
    origin: Separate calculation in exact arithmetic (model-written)
