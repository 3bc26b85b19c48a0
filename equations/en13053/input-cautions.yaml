# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of flows, powers and air states
  nl: Onze eigen controles van debieten, vermogens en luchttoestanden
  fr: Nos propres contrôles des débits, puissances et états de l’air
  de: Unsere eigenen Prüfungen von Strömen, Leistungen und Luftzuständen
source: own

cautions:
  - id: en13053.large-flow
    concerns: [q_nom]
    holds: q_nom <= 50
    instead: q_nom = q_nom / 3600
    message:
      en: Hardly any unit has so large a flow. Was it typed in m³/h instead of m³/s?
      nl: Haast geen groep heeft zo’n groot debiet. Is het in m³/h getypt in plaats van m³/s?
      fr: Presque aucune centrale n’a un débit aussi grand. La valeur est-elle en m³/h au lieu de m³/s ?
      de: Kaum ein Gerät hat einen so großen Volumenstrom. Wurde der Wert in m³/h statt in m³/s eingegeben?

  - id: en13053.large-mass-flow
    concerns: [m_supply]
    when: given(m_supply)
    holds: m_supply <= 60
    instead: m_supply = m_supply / 3600
    message:
      en: Hardly any unit has so large a flow. Was it typed in kg/h instead of kg/s?
      nl: Haast geen groep heeft zo’n groot debiet. Is het in kg/h getypt in plaats van kg/s?
      fr: Presque aucune centrale n’a un débit aussi grand. La valeur est-elle en kg/h au lieu de kg/s ?
      de: Kaum ein Gerät hat einen so großen Volumenstrom. Wurde der Wert in kg/h statt in kg/s eingegeben?

  - id: en13053.unequal-flows
    concerns: [m_extract]
    holds: 0.2 <= m_supply / m_extract <= 5
    message:
      en: The mass flows differ more than fivefold. A bare number is in kg/s.
      nl: De massadebieten verschillen meer dan een factor vijf. Een getal zonder eenheid is in kg/s.
      fr: Les débits massiques diffèrent de plus d’un facteur cinq. Un nombre sans unité est en kg/s.
      de: Die Massenströme unterscheiden sich um mehr als das Fünffache. Eine Zahl ohne Einheit ist in kg/s.

  - id: en13053.near-perfect
    concerns: [eta_t]
    holds: eta_t <= 0.98
    message:
      en: Hardly any heat recovery is so efficient. Give the dry efficiency at balanced flows.
      nl: Haast geen warmteterugwinning heeft zo’n hoog rendement. Geef het droge rendement bij gelijke debieten.
      fr: Presque aucune récupération n’a un tel rendement. Indiquez le rendement sec à débits équilibrés.
      de: Kaum eine Wärmerückgewinnung ist so wirksam. Geben Sie den trockenen Übertragungsgrad bei gleichen Strömen an.

  - id: en13053.small-pressure-drop
    concerns: [dp_hrs]
    holds: dp_hrs >= 2
    instead: dp_hrs = dp_hrs * 1000
    message:
      en: No heat recovery loses so little pressure. Was it typed in kPa instead of Pa?
      nl: Geen warmteterugwinning verliest zo weinig druk. Is het in kPa getypt in plaats van Pa?
      fr: Aucune récupération ne perd si peu de pression. La valeur est-elle en kPa au lieu de Pa ?
      de: Keine Wärmerückgewinnung verliert so wenig Druck. Wurde der Wert in kPa statt in Pa eingegeben?

  - id: en13053.large-auxiliary
    concerns: [P_aux]
    holds: P_aux <= 1 + 1[kW/(m3/s)] * q_nom
    instead: P_aux = P_aux / 1000
    message:
      en: The power is far too high for this flow. Was it typed in W instead of kW?
      nl: Het vermogen is veel te hoog voor dit debiet. Is het in W getypt in plaats van kW?
      fr: La puissance est bien trop élevée pour ce débit. La valeur est-elle en W au lieu de kW ?
      de: Die Leistung ist für diesen Volumenstrom viel zu hoch. Wurde der Wert in W statt in kW eingegeben?

  - id: en13053.auxiliary-unknown
    concerns: [P_aux]
    when: exchanger in ("twin_coil", "wheel", "static_regenerator")
    holds: given(P_aux)
    standing: unproven
    message:
      en: This system has a pump or a motor, whose power is taken as 0. Give P_aux.
      nl: Dit systeem heeft een pomp of een motor, waarvan het vermogen op 0 is gezet. Geef P_aux op.
      fr: Ce système a une pompe ou un moteur, dont la puissance est prise égale à 0. Indiquez P_aux.
      de: Dieses System hat eine Pumpe oder einen Motor, dessen Leistung mit 0 angesetzt ist. Geben Sie P_aux an.

  - id: en13053.humid-point
    concerns: [humidity_extract, humidity_outdoor, humidity_supply]
    holds: >-
      humidity_extract <= 4.5[g/kg] * exp(17.62 * theta_extract / (243.12 + theta_extract)) and humidity_outdoor <=
      4.5[g/kg] * exp(17.62 * theta_outdoor / (243.12 + theta_outdoor)) and humidity_supply <= 4.5[g/kg] * exp(17.62 *
      theta_supply / (243.12 + theta_supply))
    message: &saturated
      en: >-
        Air of this temperature cannot hold so much water. Was a relative humidity in % typed instead of g/kg? Air at 20
        °C holds 15 g/kg.
      nl: >-
        Lucht van deze temperatuur kan niet zoveel water bevatten. Is een relatieve vochtigheid in % getypt in plaats
        van g/kg? Lucht van 20 °C bevat hoogstens 15 g/kg.
      fr: >-
        L’air à cette température ne peut contenir autant d’eau. Est-ce une humidité relative en % au lieu de g/kg ? À
        20 °C, l’air en contient au plus 15 g/kg.
      de: >-
        Luft dieser Temperatur kann nicht so viel Wasser aufnehmen. Wurde eine relative Feuchte in % statt g/kg
        eingegeben? Luft von 20 °C fasst 15 g/kg.

  - id: en13053.humid-extract
    concerns: [x_extract]
    holds: >-
      x_extract <= 4.5[g/kg] * exp(17.62 * t_extract / (243.12 + t_extract)) or x_extract <= 4.5[g/kg] * exp(17.62 *
      t_extract_cooling / (243.12 + t_extract_cooling))
    message: *saturated

  - id: en13053.humid-outdoor
    concerns: [x_outdoor]
    when: given(x_outdoor)
    holds: largest(x_outdoor) <= 4.5[g/kg] * exp(17.62 * largest(t_outdoor) / (243.12 + largest(t_outdoor)))
    message: *saturated

  - id: en13053.fahrenheit
    concerns: [t_outdoor, t_supply_set, t_extract, t_supply_set_cooling, t_extract_cooling]
    holds: >-
      t_outdoor <= 55 and t_supply_set <= 55 and t_extract <= 55 and t_supply_set_cooling <= 55 and t_extract_cooling <=
      55 and t_exhaust_min <= 20
    message: &fahrenheit
      en: The temperature is very high for ventilation. Was it typed in °F instead of °C?
      nl: De temperatuur is zeer hoog voor ventilatie. Is ze in °F getypt in plaats van °C?
      fr: La température est très élevée pour une ventilation. Est-elle en °F au lieu de °C ?
      de: Die Temperatur ist für eine Lüftung sehr hoch. Wurde sie in °F statt in °C eingegeben?

  - id: en13053.fahrenheit-point
    concerns: [theta_extract, theta_outdoor, theta_supply]
    holds: theta_extract <= 55 and theta_outdoor <= 55 and theta_supply <= 55
    message: *fahrenheit

  - id: en13053.part-of-a-year
    concerns: [hours_day]
    when: not given(hour_of_day)
    holds: hours_total >= 8700
    standing: notice
    message:
      en: The bins cover less than a year, so the results are for those hours only. Is a column or a row missing?
      nl: >-
        De klassen dekken minder dan een jaar, dus gelden de resultaten alleen voor die uren. Ontbreekt een kolom of een
        rij?
      fr: >-
        Les classes couvrent moins d’un an ; les résultats ne valent que pour ces heures. Manque-t-il une colonne ou une
        ligne ?
      de: >-
        Die Klassen decken weniger als ein Jahr ab, die Ergebnisse gelten also nur für diese Stunden. Fehlt eine Spalte
        oder Zeile?

  - id: en13053.dry-air
    concerns: [x_extract, x_outdoor, humidity_extract]
    holds: >-
      largest(x_extract) >= 0.1 and largest(x_outdoor) >= 0.1 and (humidity_extract == 0 or humidity_extract >= 0.1)
    message:
      en: Hardly any air is so dry. Was the humidity typed in kg/kg instead of g/kg?
      nl: Haast geen lucht is zo droog. Is de vochtigheid in kg/kg getypt in plaats van g/kg?
      fr: Presque aucun air n’est aussi sec. L’humidité est-elle en kg/kg au lieu de g/kg ?
      de: Kaum eine Luft ist so trocken. Wurde die Feuchte in kg/kg statt in g/kg eingegeben?

  - id: en13053.odd-pressure-drop
    concerns: [dp_hrs]
    when: dp_hrs >= 2 and eta_t >= 0.6 and q_nom >= 0.25
    holds: 50 <= dp_hrs <= 2000
    message:
      en: >-
        Such a heat recovery mostly loses 100 to 800 Pa in its two streams together. Has the decimal point slipped, or
        is this in mm of water?
      nl: >-
        Zo’n warmteterugwinning verliest meestal 100 tot 800 Pa in beide stromen samen. Is het decimaalteken verschoven,
        of is dit in mm waterkolom?
      fr: >-
        Une telle récupération perd en général 100 à 800 Pa dans ses deux flux réunis. Le séparateur décimal a-t-il
        glissé, ou est-ce en mm d’eau ?
      de: >-
        Eine solche Wärmerückgewinnung verliert in beiden Strömen zusammen meist 100 bis 800 Pa. Ist das Dezimalzeichen
        verrutscht, oder sind es mm Wassersäule?

  - id: en13053.cold-rooms
    concerns: [t_extract, t_supply_set, t_extract_cooling, t_supply_set_cooling]
    holds: t_extract >= 4 and t_supply_set >= 4 and t_extract_cooling >= 4 and t_supply_set_cooling >= 4
    message:
      en: The extract or the supply air is very cold for a building. Has the decimal point slipped?
      nl: De afvoerlucht of de toevoerlucht is zeer koud voor een gebouw. Is het decimaalteken verschoven?
      fr: L’air extrait ou l’air fourni est très froid pour un bâtiment. Le séparateur décimal a-t-il glissé ?
      de: Die Abluft oder die Zuluft ist für ein Gebäude sehr kalt. Ist das Dezimalzeichen verrutscht?

examples:
  - name: A sound wheel
    given: {eta_t: 0.76, q_nom: 2, dp_hrs: 380, exchanger: wheel, P_aux: 0.09}
    targets: [hr_class]
    cautions: []
    origin: An invented case (model-written)
  - name: A wheel without its motor
    given: {eta_t: 0.76, q_nom: 2, dp_hrs: 380, exchanger: wheel}
    targets: [hr_class]
    cautions: [en13053.auxiliary-unknown]
    origin: An invented case (model-written)
  - name: A motor in W, and a pressure drop in kPa
    given: {eta_t: 0.76, q_nom: 2, dp_hrs: 0.38, P_aux: 90}
    targets: [hr_class]
    cautions: [en13053.large-auxiliary, en13053.small-pressure-drop]
    origin: An invented case (model-written)
  - name: A flow in m³/h, and an efficiency near 1
    given: {eta_t: 0.99, q_nom: 180, dp_hrs: 380}
    targets: [hr_class]
    cautions: [en13053.large-flow, en13053.near-perfect]
    origin: An invented case (model-written)
  - name: A mass flow in kg/h
    given: {eta_t: 0.76, m_supply: 8640, m_extract: 2.1}
    targets: [flow_ratio]
    cautions: [en13053.large-mass-flow, en13053.unequal-flows]
    origin: An invented case (model-written)
  - name: Relative humidities at an operating point
    given: {theta_extract: 21, theta_outdoor: 0, theta_supply: 15, humidity_extract: 45, humidity_outdoor: 80,
            humidity_supply: 60}
    targets: [psi]
    cautions: [en13053.humid-point]
    origin: An invented case (model-written)
  - name: A sound humid year
    given: {eta_t: 0.75, q_nom: 2, t_extract: 20, t_supply_set: 20, t_outdoor: [-5, 5, 15], hours: [760, 4000, 4000],
            psi_annual: 0.7, x_extract: 8, x_outdoor: [2, 4, 8]}
    targets: [W_WRG]
    cautions: []
    origin: An invented case (model-written)
  - name: Relative humidities through a year
    given: {eta_t: 0.75, q_nom: 2, t_extract: 20, t_supply_set: 20, t_outdoor: [-5, 5, 15], hours: [760, 4000, 4000],
            psi_annual: 0.7, x_extract: 45, x_outdoor: [80, 75, 60]}
    targets: [W_WRG]
    cautions: [en13053.humid-extract, en13053.humid-outdoor]
    origin: An invented case (model-written)
  - name: Half a year in °F
    given: {eta_t: 0.75, q_nom: 2, t_extract: 68, t_supply_set: 68, t_outdoor: [23, 41, 59], hours: [400, 2000, 1600]}
    targets: [W_WRG]
    cautions: [en13053.fahrenheit, en13053.part-of-a-year]
    origin: An invented case (model-written)
  - name: An operating point in °F and kg/kg
    given: {theta_extract: 70, theta_outdoor: 27, theta_supply: 59, humidity_extract: 0.008, humidity_outdoor: 0.002,
      humidity_supply: 0.006}
    targets: [phi_h]
    cautions: [en13053.fahrenheit-point, en13053.dry-air]
    origin: An invented case (model-written)
  - name: A room ten times too cold
    given: {eta_t: 0.75, q_nom: 2, t_extract: 2.2, t_supply_set: 20, t_outdoor: 5, hours: 8760}
    targets: [W_WRG]
    cautions: [en13053.cold-rooms]
    origin: An invented case (model-written)
  - name: A pressure drop in mm of water
    given: {eta_t: 0.76, q_nom: 2, dp_hrs: 38}
    targets: [hr_class]
    cautions: [en13053.odd-pressure-drop]
    origin: An invented case (model-written)
