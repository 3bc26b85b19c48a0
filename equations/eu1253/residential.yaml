# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: What describes a residential unit
  nl: Wat een residentiële unit beschrijft
  fr: Ce qui décrit une unité résidentielle
  de: Was ein Wohnraumgerät beschreibt
source: eu1253

quantities:
  SPI:
    symbol: SPI
    unit: W/(m3/h)
    range: "> 0"
    ask: yes
    label:
      en: Specific power input
      nl: Specifiek ingangsvermogen
      fr: Puissance absorbée spécifique
      de: Spezifische Eingangsleistung
    note:
      en: As a fiche prints it, such as 0.28. Or give P_effective and q_reference.
      nl: Zoals op de productkaart, bijvoorbeeld 0,28. Of geef P_effective en q_reference op.
      fr: Comme sur la fiche, par exemple 0,28. Ou indiquez P_effective et q_reference.
      de: Wie im Datenblatt, etwa 0,28. Oder P_effective und q_reference angeben.
  P_effective:
    symbol: P_{eff}
    unit: W
    range: "> 0"
    label:
      en: Power input of fans and controls at the reference flow
      nl: Ingangsvermogen van ventilatoren en regeling bij het referentiedebiet
      fr: Puissance absorbée par les ventilateurs et la régulation au débit de référence
      de: Eingangsleistung von Ventilatoren und Steuerung beim Bezugsvolumenstrom
  q_reference:
    symbol: q_{reference}
    unit: m3/s
    range: "> 0 and <= 1"
    label: {en: Reference flow rate, nl: Referentiedebiet, fr: Débit de référence, de: Bezugs-Luftvolumenstrom}
  ducted:
    type: yes/no
    label:
      en: The unit is meant to be connected to ducts
      nl: De unit is bedoeld voor aansluiting op kanalen
      fr: L'unité est prévue pour être raccordée à des conduits
      de: Das Gerät ist für den Kanalanschluss bestimmt
  one_duct_connection:
    type: yes/no
    default: no
    assumption: yes
    label:
      en: The unit is meant for one duct connection only, on the supply or the extract side
      nl: De unit is bedoeld voor slechts één kanaalaansluiting, aan de toevoer- of de afvoerzijde
      fr: L'unité est prévue pour un seul raccord de conduit, au soufflage ou à l'extraction
      de: Das Gerät ist für nur einen Kanalanschluss bestimmt, auf der Zu- oder der Abluftseite
  counts_as_ducted:
    type: yes/no
    label:
      en: The unit counts as ducted
      nl: De unit geldt als unit met kanalen
      fr: L'unité compte comme unité avec conduits
      de: Das Gerät gilt als Gerät mit Kanalanschluss
  ventilation_control:
    label: {en: Type of control, nl: Type regeling, fr: Type de régulation, de: Art der Steuerung}
    note:
      en: Central demand control has one sensor for a ducted unit. Local has several, or one in a non-ducted unit.
      nl: Centrale sturing heeft één sensor bij een unit met kanalen. Lokale heeft er meer, of één zonder kanalen.
      fr: La modulation centrale a un capteur, avec conduits. La locale en a plusieurs, ou un seul sans conduits.
      de: Zentral heißt ein Fühler bei Kanalanschluss. Örtlich heißt mehrere, oder einer ohne Kanalanschluss.
    choices:
      manual: {en: Manual control, nl: Handbediening, fr: Régulation manuelle, de: Handsteuerung}
      clock: {en: Clock control, nl: Klokregeling, fr: Régulation par horloge, de: Zeitsteuerung}
      central_demand:
        en: Central demand control
        nl: Centrale behoeftegestuurde regeling
        fr: Régulation modulée centrale
        de: Zentrale Bedarfssteuerung
      local_demand:
        en: Local demand control
        nl: Lokale behoeftegestuurde regeling
        fr: Régulation modulée locale
        de: Steuerung nach örtlichem Bedarf
  drive:
    label: {en: Type of drive, nl: Type aandrijving, fr: Type de motorisation, de: Art des Antriebs}
    choices:
      single_speed: {en: One speed, nl: Eén snelheid, fr: Une vitesse, de: Eine Drehzahl}
      two_speed: {en: Two speeds, nl: Twee snelheden, fr: Deux vitesses, de: Zwei Drehzahlen}
      multi_speed:
        en: Multi-speed (three or more)
        nl: Meerdere snelheden (drie of meer)
        fr: Plusieurs vitesses (trois ou plus)
        de: Mehrstufig (drei oder mehr Stufen)
      variable_speed: {en: Variable speed, nl: Variabele snelheid, fr: Vitesse variable, de: Drehzahlregelung}
  heat_recovery:
    ask: yes
    label:
      en: Principle of heat recovery
      nl: Principe van de warmteterugwinning
      fr: Principe de récupération de chaleur
      de: Prinzip der Wärmerückgewinnung
    note:
      en: It follows from exchanger, if that is given. A unidirectional unit has none.
      nl: Volgt uit exchanger, als die is opgegeven. Een eenrichtingsunit heeft er geen.
      fr: Il découle de exchanger, s'il est indiqué. Une unité simple flux n'en a pas.
      de: Folgt aus exchanger, falls angegeben. Eine Ein-Richtung-Anlage hat keine.
    choices:
      recuperative: {en: Recuperative, nl: Recuperatief, fr: À récupération, de: Rekuperativ}
      regenerative: {en: Regenerative, nl: Regeneratief, fr: À régénération, de: Regenerativ}
      none: {en: None, nl: Geen, fr: Aucune, de: Keine}
  eta_recovery:
    symbol: \eta_t
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Thermal efficiency that counts in Annex VIII
      nl: Thermisch rendement dat in bijlage VIII telt
      fr: Rendement thermique retenu à l'annexe VIII
      de: Temperaturänderungsgrad, der in Anhang VIII zählt
    note:
      en: For a residential unit, eta_t is measured dry and balanced, at the reference flow and 13 K.
      nl: Bij een residentiële unit wordt eta_t droog en in balans gemeten, bij het referentiedebiet en 13 K.
      fr: Pour une unité résidentielle, eta_t se mesure à sec, à débits équilibrés, au débit de référence et à 13 K.
      de: Bei Wohnraumgeräten wird eta_t trocken und ausgeglichen gemessen, beim Bezugsvolumenstrom und 13 K.

equations:
  - id: eu1253.specific-power
    section: I.1(13)
    when: given(P_effective)
    formula: SPI = P_effective / (q_reference * 3600[s/h])

  - id: eu1253.ducting
    section: II.1
    formula: counts_as_ducted = not one_duct_connection and ducted

  - id: eu1253.recovery-type
    section: I.1(5, 30, 31)
    cases:
      - when: unit_type == "uvu"
        formula: heat_recovery = "none"
      - when: unit_type == "bvu" and exchanger == "wheel"
        formula: heat_recovery = "regenerative"
      - when: unit_type == "bvu" and exchanger in ("single_crossflow", "double_crossflow", "counterflow", "heat_pipe")
        formula: heat_recovery = "recuperative"

  - id: eu1253.recovery-type-assumed
    source: own
    section: EU 1253/2014, I.1(30, 31)
    fallback: yes
    notice:
      en: >-
        Annex I calls only rotary exchangers regenerative, and only those without moving parts recuperative. We count a
        static regenerator as the first and a twin coil as the second. For the regenerator, give heat_recovery
        to decide otherwise.
      nl: >-
        Bijlage I noemt alleen roterende wisselaars regeneratief, en alleen die zonder bewegende delen recuperatief. Wij
        rekenen een statische regenerator tot de eerste en een twin coil tot de tweede. Geef voor de regenerator anders
        heat_recovery op.
      fr: >-
        L'annexe I réserve la régénération aux échangeurs rotatifs, et la récupération à ceux sans pièce mobile. Nous
        rangeons le régénérateur statique dans la première et le twin coil dans la seconde. Sinon, pour le régénérateur,
        donnez heat_recovery.
      de: >-
        Anhang I nennt nur Rotoren regenerativ und nur Übertrager ohne bewegte Teile rekuperativ. Wir zählen statische
        Regeneratoren zu den ersten und Kreislaufverbundsysteme zu den zweiten. Für den Regenerator sonst
        heat_recovery angeben.
    when: unit_type == "bvu"
    lookup:
      by: [exchanger]
      gives: [heat_recovery]
      rows:
        - [static_regenerator, regenerative]
        - [twin_coil, recuperative]

  - id: eu1253.recovery-efficiency
    section: VIII
    cases:
      - when: heat_recovery != "none"
        formula: eta_recovery = eta_t
      - when: heat_recovery == "none"
        formula: eta_recovery = 0

constraints:
  - id: eu1253.recovery-needs-two-streams
    section: I.1(5)
    when: given(heat_recovery) and unit_type == "uvu"
    holds: heat_recovery == "none"
    message:
      en: Only a bidirectional unit has heat recovery.
      nl: Alleen een tweerichtingsunit heeft warmteterugwinning.
      fr: Seule une unité double flux a une récupération de chaleur.
      de: Nur eine Zwei-Richtung-Anlage hat eine Wärmerückgewinnung.

examples:
  - name: SPI from the test
    given: {P_effective: 54, q_reference: 210 m3/h}
    expect: {SPI: 0.25714286}
    origin: Separate calculation (model-written)
  - name: One duct connection
    given: {ducted: yes, one_duct_connection: yes}
    expect: {counts_as_ducted: no, MISC: 1.2100}
    origin: Regulation (EU) 1253/2014, Annexes II and VIII
  - name: A wheel
    given: {exchanger: wheel, eta_t: 0.823}
    expect: {heat_recovery: regenerative, eta_recovery: 0.82300000}
    origin: Regulation (EU) 1253/2014, Annex I
  - name: Plates
    given: {exchanger: counterflow}
    expect: {heat_recovery: recuperative}
    origin: Regulation (EU) 1253/2014, Annex I
  - name: A static regenerator
    given: {exchanger: static_regenerator}
    expect: {heat_recovery: regenerative}
    origin: Our assumption
  - name: A twin coil
    given: {exchanger: twin_coil}
    expect: {heat_recovery: recuperative}
    origin: Our assumption
  - name: One air stream recovers nothing
    given: {unit_type: uvu, exchanger: twin_coil}
    expect: {heat_recovery: none, eta_recovery: 0}
    origin: Regulation (EU) 1253/2014, Annex I
  - name: Nor if it says so
    given: {unit_type: uvu, heat_recovery: none}
    expect: {eta_recovery: 0}
    origin: Regulation (EU) 1253/2014, Annex I
  - name: Two air streams, the type given
    given: {heat_recovery: recuperative, eta_t: 0.9}
    expect: {eta_recovery: 0.90000000}
    origin: Regulation (EU) 1253/2014, Annex VIII
  - name: One air stream with recovery
    given: {unit_type: uvu, heat_recovery: recuperative, eta_t: 0.8}
    refused: eu1253.recovery-needs-two-streams
    targets: [eta_recovery]
    origin: Regulation (EU) 1253/2014, Annex I
