# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Measurement: mass flows"
  nl: "Meting: massadebieten"
  fr: "Mesure : débits massiques"
  de: "Messung: Massenströme"
source: huber_kaup

quantities:
  q_v2:
    symbol: q_{v2}
    unit: m3/s
    range: "> 0"
    label:
      en: Supply flow at the measuring plane
      nl: Toevoerdebiet in het meetvlak
      fr: Débit soufflé au plan de mesure
      de: Zuluftvolumenstrom in der Messebene
  q_v1:
    symbol: q_{v1}
    unit: m3/s
    range: "> 0"
    label:
      en: Extract flow at the measuring plane
      nl: Afvoerdebiet in het meetvlak
      fr: Débit extrait au plan de mesure
      de: Abluftvolumenstrom in der Messebene
  q_leak_2:
    symbol: \Delta q_{v2}
    unit: m3/s
    label:
      en: Supply air lost before its measuring plane
      nl: Toevoerlucht die weglekt vóór het meetvlak
      fr: Air soufflé perdu avant son plan de mesure
      de: Zuluftleckage vor der Messebene
    default: 0
    assumption: yes
  q_leak_1:
    symbol: \Delta q_{v1}
    unit: m3/s
    label:
      en: Extract air lost after its measuring plane
      nl: Afvoerlucht die weglekt na het meetvlak
      fr: Air extrait perdu après son plan de mesure
      de: Abluftleckage nach der Messebene
    default: 0
    assumption: yes
  p_ambient:
    symbol: p_a
    unit: Pa
    range: ">= 30000 and <= 120000"
    label: {en: Barometric pressure, nl: Luchtdruk, fr: Pression barométrique, de: Umgebungsdruck}
  rh_11:
    symbol: \varphi_{11}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Relative humidity of the extract air
      nl: Relatieve vochtigheid van de afvoerlucht
      fr: Humidité relative de l'air extrait
      de: Relative Feuchte der Abluft
  rh_22:
    symbol: \varphi_{22}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Relative humidity of the supply air
      nl: Relatieve vochtigheid van de toevoerlucht
      fr: Humidité relative de l'air soufflé
      de: Relative Feuchte der Zuluft
  dp_11:
    symbol: \Delta p_{11}
    unit: Pa
    range: "> -10000 and < 10000"
    label:
      en: Pressure below ambient at the extract inlet
      nl: Onderdruk aan de afvoerinlaat
      fr: Dépression à l'entrée de l'air extrait
      de: Unterdruck am Ablufteintritt
    default: 0
    assumption: yes
  dp_22:
    symbol: \Delta p_{22}
    unit: Pa
    range: "> -10000 and < 10000"
    label:
      en: Pressure above ambient at the supply outlet
      nl: Overdruk aan de toevoeruitlaat
      fr: Surpression à la sortie de l'air soufflé
      de: Überdruck am Zuluftaustritt
    default: 0
    assumption: yes
  p_vapour_11:
    symbol: p_{v,11}
    unit: Pa
    range: ">= 0"
    label:
      en: Vapour pressure of the extract air
      nl: Dampdruk van de afvoerlucht
      fr: Pression de vapeur de l'air extrait
      de: Dampfdruck der Abluft
  p_vapour_22:
    symbol: p_{v,22}
    unit: Pa
    range: ">= 0"
    label:
      en: Vapour pressure of the supply air
      nl: Dampdruk van de toevoerlucht
      fr: Pression de vapeur de l'air soufflé
      de: Dampfdruck der Zuluft
  rho_11:
    symbol: \rho_{11}
    unit: kg/m3
    range: "> 0"
    label:
      en: Density of the extract air
      nl: Dichtheid van de afvoerlucht
      fr: Masse volumique de l'air extrait
      de: Dichte der Abluft
  rho_22:
    symbol: \rho_{22}
    unit: kg/m3
    range: "> 0"
    label:
      en: Density of the supply air
      nl: Dichtheid van de toevoerlucht
      fr: Masse volumique de l'air soufflé
      de: Dichte der Zuluft
  m1_measured:
    symbol: \dot{m}_1
    unit: kg/s
    range: "> 0"
    label:
      en: Extract mass flow through the exchanger
      nl: Afvoermassadebiet door de wisselaar
      fr: Débit massique extrait dans l'échangeur
      de: Abluftmassenstrom durch den Übertrager
  m2_measured:
    symbol: \dot{m}_2
    unit: kg/s
    range: "> 0"
    label:
      en: Supply mass flow through the exchanger
      nl: Toevoermassadebiet door de wisselaar
      fr: Débit massique soufflé dans l'échangeur
      de: Zuluftmassenstrom durch den Übertrager

equations:
  - id: en308.vapour-pressure
    table: "3"
    label:
      en: Vapour pressure (formula assumed)
      nl: Dampdruk (formule aangenomen)
      fr: Pression de vapeur (formule supposée)
      de: Dampfdruck (Formel angenommen)
    note:
      en: "Our assumption: the Magnus formula over water. The article names none."
      nl: "Onze aanname: de formule van Magnus boven water. Het artikel noemt er geen."
      fr: "Notre hypothèse : la formule de Magnus sur l'eau. L'article n'en cite aucune."
      de: "Unsere Annahme: die Magnus-Formel über Wasser. Der Artikel nennt keine."
    empirical: yes
    formula:
      - p_vapour_11 = rh_11 * 611.2 * exp((17.62 * theta_11_s) / (243.12 + theta_11_s))
      - p_vapour_22 = rh_22 * 611.2 * exp((17.62 * theta_22_s) / (243.12 + theta_22_s))

  - id: en308.density
    table: "3"
    label:
      en: Density of moist air (formula assumed)
      nl: Dichtheid van vochtige lucht (formule aangenomen)
      fr: Masse volumique de l'air humide (formule supposée)
      de: Dichte feuchter Luft (Formel angenommen)
    note:
      en: "Our assumption: ideal gases, with suction on the extract side and pressure on the supply side."
      nl: "Onze aanname: ideale gassen, met onderdruk aan de afvoer en overdruk aan de toevoer."
      fr: "Notre hypothèse : gaz parfaits, dépression à l'extraction et surpression au soufflage."
      de: "Unsere Annahme: ideale Gase, mit Unterdruck in der Abluft und Überdruck in der Zuluft."
    formula:
      - rho_11 = (p_ambient - dp_11 - 0.378 * p_vapour_11) / (287.042[J/(kg*K)] * (theta_11_s + 273.15[K]))
      - rho_22 = (p_ambient + dp_22 - 0.378 * p_vapour_22) / (287.042[J/(kg*K)] * (theta_22_s + 273.15[K]))

  - id: en308.mass-flows
    table: "3"
    label:
      en: Mass flows with leakage (signs assumed)
      nl: Massadebieten met lek (tekens aangenomen)
      fr: Débits massiques avec fuites (signes supposés)
      de: Massenströme mit Leckage (Vorzeichen angenommen)
    note:
      en: "Our assumption: both leaks go out of the duct. Give a negative value for air that leaks in."
      nl: "Onze aanname: beide lekken gaan het kanaal uit. Geef een negatieve waarde voor lucht die binnenlekt."
      fr: "Notre hypothèse : les deux fuites sortent du conduit. Donnez une valeur négative pour de l'air qui entre."
      de: "Unsere Annahme: Beide Leckagen treten aus dem Kanal aus. Eintretende Luft ist negativ anzugeben."
    formula:
      - m1_measured = rho_11 * (q_v1 - q_leak_1)
      - m2_measured = rho_22 * (q_v2 + q_leak_2)

examples:
  - name: Densities at the states of Table 3
    given: {theta_11_s: 25, theta_22_s: 19.2, p_ambient: 101325, rh_11: 0.28, rh_22: 0.32, dp_11: 100, dp_22: 100}
    expect: {rho_11: 1.17886969, rho_22: 1.20543043}
    tolerance: 0.005 %
    origin: psychrolib 2.5.0, GetMoistAirDensity; its saturation formula differs slightly from Magnus's
  - name: Humid air at altitude
    given: {theta_11_s: 27, theta_22_s: 16.5, p_ambient: 95400, rh_11: 0.8, rh_22: 0.6, dp_11: 250, dp_22: 140,
      q_v1: 0.83, q_v2: 0.79, q_leak_1: 0.012, q_leak_2: 0.007}
    expect: {rho_11: 1.09191202, rho_22: 1.14401323, m1_measured: 0.893184034, m2_measured: 0.911778542}
    origin: Separate calculation in exact arithmetic (model-written)
