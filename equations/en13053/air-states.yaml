# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Temperature, humidity and enthalpy efficiency
  nl: Temperatuur-, vocht- en enthalpierendement
  fr: Rendements en température, en humidité et en enthalpie
  de: Temperatur-, Feuchte- und Enthalpieänderungsgrad
source: kaup

quantities:
  theta_extract:
    symbol: \theta_{11}
    unit: degC
    range: ">= -60 and <= 200"
    label:
      en: Extract air temperature at the operating point
      nl: Temperatuur van de afvoerlucht in het werkpunt
      fr: Température de l'air extrait au point de fonctionnement
      de: Ablufttemperatur im Betriebspunkt
  theta_outdoor:
    symbol: \theta_{21}
    unit: degC
    range: ">= -60 and <= 200"
    label:
      en: Outdoor air temperature at the operating point
      nl: Temperatuur van de buitenlucht in het werkpunt
      fr: Température de l'air neuf au point de fonctionnement
      de: Außenlufttemperatur im Betriebspunkt
  theta_supply:
    symbol: \theta_{22}
    unit: degC
    range: ">= -60 and <= 200"
    label:
      en: Supply air temperature after the heat recovery
      nl: Temperatuur van de toevoerlucht na de warmteterugwinning
      fr: Température de l'air soufflé après le récupérateur
      de: Zulufttemperatur nach der Wärmerückgewinnung
  humidity_extract:
    symbol: x_{11}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity ratio of the extract air
      nl: Vochtgehalte van de afvoerlucht
      fr: Teneur en eau de l'air extrait
      de: Wassergehalt der Abluft
  humidity_outdoor:
    symbol: x_{21}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity ratio of the outdoor air
      nl: Vochtgehalte van de buitenlucht
      fr: Teneur en eau de l'air neuf
      de: Wassergehalt der Außenluft
  humidity_supply:
    symbol: x_{22}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity ratio of the supply air
      nl: Vochtgehalte van de toevoerlucht
      fr: Teneur en eau de l'air soufflé
      de: Wassergehalt der Zuluft
  humidity_saturated:
    symbol: x_{2s}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity ratio of the cold air if it were saturated
      nl: Vochtgehalte van de koude lucht bij verzadiging
      fr: Teneur en eau de l'air froid à saturation
      de: Sättigungswassergehalt der Kaltluft
  humidity_known:
    type: yes/no
    label:
      en: The case states humidities
      nl: Het geval vermeldt vochtgehalten
      fr: Le cas indique des teneurs en eau
      de: Der Fall nennt Wassergehalte
  enthalpy_extract:
    symbol: h_{11}
    unit: kJ/kg
    label:
      {en: Enthalpy of extract air, nl: Enthalpie afvoerlucht, fr: Enthalpie de l'air extrait, de: Enthalpie der Abluft}
  enthalpy_outdoor:
    symbol: h_{21}
    unit: kJ/kg
    label:
      {en: Enthalpy of outdoor air, nl: Enthalpie buitenlucht, fr: Enthalpie de l'air neuf, de: Enthalpie der Außenluft}
  enthalpy_supply:
    symbol: h_{22}
    unit: kJ/kg
    label:
      {en: Enthalpy of supply air, nl: Enthalpie toevoerlucht, fr: Enthalpie de l'air soufflé, de: Enthalpie der Zuluft}
  phi_t:
    symbol: \phi_t
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Temperature efficiency at the operating point
      nl: Temperatuurrendement in het werkpunt
      fr: Rendement en température au point de fonctionnement
      de: Temperaturänderungsgrad im Betriebspunkt
    details: [psi, phi_h, moisture_potential, Q_point, Q_point_total, cop_point, eta_e_point]
  psi:
    symbol: \psi
    unit: "-"
    label: {en: Humidity efficiency, nl: Vochtrendement, fr: Rendement en humidité, de: Feuchteänderungsgrad}
  phi_h:
    symbol: \phi_h
    unit: "-"
    label: {en: Enthalpy efficiency, nl: Enthalpierendement, fr: Rendement en enthalpie, de: Enthalpieänderungsgrad}
  moisture_potential:
    symbol: \kappa
    unit: g/kg
    label: {en: Moisture potential, nl: Vochtpotentieel, fr: Potentiel d'humidité, de: Feuchtepotenzial}

equations:
  - id: en13053.temperature-efficiency
    label:
      en: Change in temperature over the largest possible one
      nl: Temperatuurverandering gedeeld door de grootst mogelijke
      fr: Variation de température sur la plus grande possible
      de: Temperaturänderung durch die größtmögliche
    formula: phi_t = (theta_supply - theta_outdoor) / (theta_extract - theta_outdoor)

  - id: en13053.humidity-efficiency
    label:
      en: Change in humidity over the largest possible one
      nl: Vochtverandering gedeeld door de grootst mogelijke
      fr: Variation d'humidité sur la plus grande possible
      de: Feuchteänderung durch die größtmögliche
    when: humidity_extract != humidity_outdoor
    formula: psi = (humidity_supply - humidity_outdoor) / (humidity_extract - humidity_outdoor)

  - id: en13053.equal-humidity
    label: {en: Equal humidities, nl: Gelijke vochtgehalten, fr: Teneurs en eau égales, de: Gleiche Wassergehalte}
    when: humidity_extract == humidity_outdoor
    gives: [psi]
    no_value:
      en: Extract and outdoor air are equally humid.
      nl: Afvoer- en buitenlucht zijn even vochtig.
      fr: L'air extrait et l'air neuf ont la même teneur en eau.
      de: Abluft und Außenluft sind gleich feucht.

  - id: en13053.moisture-potential
    label:
      en: Extract humidity above saturation of the cold air
      nl: Afvoervocht boven de verzadiging van de koude lucht
      fr: Humidité de l'air extrait au-delà de la saturation de l'air froid
      de: Abluftfeuchte über der Sättigung der Kaltluft
    formula: moisture_potential = humidity_extract - humidity_saturated

  - id: en13053.humidity-known
    label: {en: Moist or dry air, nl: Vochtige of droge lucht, fr: Air humide ou sec, de: Feuchte oder trockene Luft}
    formula: humidity_known = given(humidity_extract) or given(humidity_outdoor) or given(humidity_supply)

  - id: en13053.enthalpy
    label:
      en: Enthalpy of moist air
      nl: Enthalpie van vochtige lucht
      fr: Enthalpie de l'air humide
      de: Enthalpie feuchter Luft
    when: humidity_known
    formula:
      - enthalpy_extract = c_p_air * theta_extract + humidity_extract / 1000[g/kg] * (c_p_vapour * theta_extract + r_0)
      - enthalpy_outdoor = c_p_air * theta_outdoor + humidity_outdoor / 1000[g/kg] * (c_p_vapour * theta_outdoor + r_0)
      - enthalpy_supply = c_p_air * theta_supply + humidity_supply / 1000[g/kg] * (c_p_vapour * theta_supply + r_0)

  - id: en13053.dry-enthalpy
    label:
      {en: Enthalpy of dry air, nl: Enthalpie van droge lucht, fr: Enthalpie de l'air sec, de: Enthalpie trockener Luft}
    when: not humidity_known
    formula:
      - enthalpy_extract = c_p_air * theta_extract
      - enthalpy_outdoor = c_p_air * theta_outdoor
      - enthalpy_supply = c_p_air * theta_supply

  - id: en13053.enthalpy-efficiency
    label:
      en: Change in enthalpy over the difference at the inlets
      nl: Enthalpieverandering gedeeld door het verschil aan de inlaten
      fr: Variation d'enthalpie sur l'écart aux entrées
      de: Enthalpieänderung durch die Differenz an den Eintritten
    when: enthalpy_extract != enthalpy_outdoor
    formula: phi_h = (enthalpy_supply - enthalpy_outdoor) / (enthalpy_extract - enthalpy_outdoor)

  - id: en13053.equal-enthalpy
    label: {en: Equal enthalpies, nl: Gelijke enthalpieën, fr: Enthalpies égales, de: Gleiche Enthalpien}
    when: enthalpy_extract == enthalpy_outdoor
    gives: [phi_h]
    no_value:
      en: Extract and outdoor air have the same enthalpy.
      nl: Afvoer- en buitenlucht hebben dezelfde enthalpie.
      fr: L'air extrait et l'air neuf ont la même enthalpie.
      de: Abluft und Außenluft haben dieselbe Enthalpie.

constraints:
  - id: en13053.temperatures-differ
    concerns: [phi_t]
    holds: theta_extract != theta_outdoor
    label:
      en: A temperature difference is needed
      nl: Er is een temperatuurverschil nodig
      fr: Il faut un écart de température
      de: Eine Temperaturdifferenz ist nötig
    message:
      en: Extract and outdoor air must differ in temperature.
      nl: Afvoer- en buitenlucht moeten in temperatuur verschillen.
      fr: L'air extrait et l'air neuf doivent avoir des températures différentes.
      de: Abluft und Außenluft müssen verschiedene Temperaturen haben.

examples:
  - name: Enthalpy of moist air
    given:
      theta_extract: 22
      theta_outdoor: -4
      theta_supply: 15.7
      humidity_extract: 7.4
      humidity_outdoor: 2.1
      humidity_supply: 5.3
      c_p_air: 1.006
    expect: {enthalpy_extract: 40.942208, enthalpy_outdoor: 1.2124760, enthalpy_supply: 29.204271, phi_h: 0.70455533}
    origin: PsychroLib 2.5.0, GetMoistAirEnthalpy
  - name: A wheel in winter
    given:
      theta_extract: 22
      theta_outdoor: -4
      theta_supply: 15.7
      humidity_extract: 7.4
      humidity_outdoor: 2.1
      humidity_supply: 5.3
      humidity_saturated: 2.7
    expect: {phi_t: 0.75769231, psi: 0.60377358, moisture_potential: 4.7000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: In dry air the enthalpy efficiency is the temperature efficiency
    given: {theta_extract: 24, theta_outdoor: 33, theta_supply: 26.2}
    expect: {enthalpy_supply: 26.462000, phi_t: 0.75555556, phi_h: 0.75555556}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The extract humidity alone makes the air moist
    given: {humidity_extract: 6}
    expect: {humidity_known: yes}
    origin: By definition
  - name: The outdoor humidity alone makes the air moist
    given: {humidity_outdoor: 6}
    expect: {humidity_known: yes}
    origin: By definition
  - name: The supply humidity alone makes the air moist
    given: {humidity_supply: 6}
    expect: {humidity_known: yes}
    origin: By definition
  - name: Equal humidities
    given: {humidity_extract: 6, humidity_outdoor: 6, humidity_supply: 6}
    expect: {psi: none}
    origin: By definition
  - name: Equal enthalpies
    given: {enthalpy_extract: 50, enthalpy_outdoor: 50, enthalpy_supply: 47}
    expect: {phi_h: none}
    origin: By definition
  - name: Equal temperatures
    given: {theta_extract: 20, theta_outdoor: 20, theta_supply: 20}
    refused: en13053.temperatures-differ
    targets: [phi_t]
    origin: By definition
