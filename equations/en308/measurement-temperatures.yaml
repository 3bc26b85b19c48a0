# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Measurement: temperatures"
  nl: "Meting: temperaturen"
  fr: "Mesure : températures"
  de: "Messung: Temperaturen"
source: huber_kaup

quantities:
  theta_22_s:
    symbol: \theta_{22,S}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Supply temperature at the measuring plane
      nl: Toevoertemperatuur in het meetvlak
      fr: Température de l'air soufflé au plan de mesure
      de: Zulufttemperatur in der Messebene
  theta_11_s:
    symbol: \theta_{11,S}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Extract temperature at the measuring plane
      nl: Afvoertemperatuur in het meetvlak
      fr: Température de l'air extrait au plan de mesure
      de: Ablufttemperatur in der Messebene
  theta_21_s:
    symbol: \theta_{21,S}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Outdoor temperature at the measuring plane
      nl: Buitentemperatuur in het meetvlak
      fr: Température de l'air neuf au plan de mesure
      de: Außenlufttemperatur in der Messebene
  d_theta_22:
    symbol: \Delta\theta_{22}
    unit: K
    range: "> -20 and < 20"
    label:
      en: Cooling of the supply air before its measuring plane
      nl: Afkoeling van de toevoerlucht vóór het meetvlak
      fr: Refroidissement de l'air soufflé avant son plan de mesure
      de: Abkühlung der Zuluft vor ihrer Messebene
    default: 0
    assumption: yes
  d_theta_11:
    symbol: \Delta\theta_{11}
    unit: K
    range: "> -20 and < 20"
    label:
      en: Cooling of the extract air after its measuring plane
      nl: Afkoeling van de afvoerlucht na het meetvlak
      fr: Refroidissement de l'air extrait après son plan de mesure
      de: Abkühlung der Abluft nach ihrer Messebene
    default: 0
    assumption: yes
  d_theta_21:
    symbol: \Delta\theta_{21}
    unit: K
    range: "> -20 and < 20"
    label:
      en: Warming of the outdoor air after its measuring plane
      nl: Opwarming van de buitenlucht na het meetvlak
      fr: Réchauffement de l'air neuf après son plan de mesure
      de: Erwärmung der Außenluft nach ihrer Messebene
    default: 0
    assumption: yes
  theta_22:
    symbol: \theta_{22}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Supply temperature at the exchanger
      nl: Toevoertemperatuur aan de wisselaar
      fr: Température de l'air soufflé à l'échangeur
      de: Zulufttemperatur am Übertrager
  theta_11:
    symbol: \theta_{11}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Extract temperature at the exchanger
      nl: Afvoertemperatuur aan de wisselaar
      fr: Température de l'air extrait à l'échangeur
      de: Ablufttemperatur am Übertrager
  theta_21:
    symbol: \theta_{21}
    unit: degC
    range: "> -100 and < 200"
    label:
      en: Outdoor temperature at the exchanger
      nl: Buitentemperatuur aan de wisselaar
      fr: Température de l'air neuf à l'échangeur
      de: Außenlufttemperatur am Übertrager
  phi_measured:
    symbol: \Phi
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Temperature efficiency at the measured flows
      nl: Temperatuurrendement bij de gemeten debieten
      fr: Rendement en température aux débits mesurés
      de: Temperaturänderungsgrad bei den gemessenen Strömen

equations:
  - id: en308.temperature-losses
    table: "3"
    label:
      en: Temperatures at the exchanger (signs assumed)
      nl: Temperaturen aan de wisselaar (tekens aangenomen)
      fr: Températures à l'échangeur (signes supposés)
      de: Temperaturen am Übertrager (Vorzeichen angenommen)
    note:
      en: >-
        Our assumption: the article gives the size of each loss but no sign. We let every stream move towards a
        laboratory that is warmer than the outdoor air and cooler than the other two.
      nl: >-
        Onze aanname: het artikel geeft elk verlies zonder teken. Wij laten elke stroom naar een labo toe bewegen dat
        warmer is dan de buitenlucht en koeler dan de andere twee.
      fr: >-
        Notre hypothèse : l'article donne chaque perte sans signe. Chaque flux tend vers un laboratoire plus chaud que
        l'air neuf et plus frais que les deux autres.
      de: >-
        Unsere Annahme: Der Artikel nennt jeden Verlust ohne Vorzeichen. Jeder Strom nähert sich einem Labor, das wärmer
        als die Außenluft und kühler als die beiden anderen ist.
    formula:
      - theta_22 = theta_22_s + d_theta_22
      - theta_11 = theta_11_s - d_theta_11
      - theta_21 = theta_21_s + d_theta_21

  - id: en308.efficiency
    section: Thermische Güte
    label:
      en: Temperature efficiency
      nl: Temperatuurrendement
      fr: Rendement en température
      de: Temperaturänderungsgrad
    formula: phi_measured = (theta_22 - theta_21) / (theta_11 - theta_21)

constraints:
  - id: en308.supply-between
    section: Thermische Güte
    label:
      en: The temperatures are in order
      nl: De temperaturen liggen op volgorde
      fr: Les températures sont dans l'ordre
      de: Die Temperaturen sind geordnet
    concerns: [phi_measured]
    holds: theta_21 < theta_22 < theta_11 or theta_11 < theta_22 < theta_21
    message:
      en: The supply temperature must lie between the outdoor and the extract temperature.
      nl: De toevoertemperatuur moet tussen de buiten- en de afvoertemperatuur liggen.
      fr: La température de l'air soufflé doit se situer entre celles de l'air neuf et de l'air extrait.
      de: Die Zulufttemperatur muss zwischen der Außenluft- und der Ablufttemperatur liegen.

examples:
  - name: Three different losses
    given: {theta_22_s: 19.2, theta_11_s: 25, theta_21_s: 5, d_theta_22: 0.15, d_theta_11: 0.07, d_theta_21: 0.04}
    expect: {phi_measured: 0.719457014}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A summer point without losses
    given: {theta_22_s: 27.3, theta_11_s: 25, theta_21_s: 35}
    expect: {phi_measured: 0.770000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Supply at 5 °C, outdoor air at 5 °C, extract at 25 °C
    given: {theta_21: 5, theta_22: 5, theta_11: 25}
    refused: en308.supply-between
    targets: [phi_measured]
    origin: An efficiency of 0 or 1 is no test result
  - name: Supply at 25 °C, outdoor air at 5 °C, extract at 25 °C
    given: {theta_21: 5, theta_22: 25, theta_11: 25}
    refused: en308.supply-between
    targets: [phi_measured]
    origin: An efficiency of 0 or 1 is no test result
  - name: Supply at 35 °C, outdoor air at 35 °C, extract at 25 °C
    given: {theta_21: 35, theta_22: 35, theta_11: 25}
    refused: en308.supply-between
    targets: [phi_measured]
    origin: An efficiency of 0 or 1 is no test result
  - name: Supply at 25 °C, outdoor air at 35 °C, extract at 25 °C
    given: {theta_21: 35, theta_22: 25, theta_11: 25}
    refused: en308.supply-between
    targets: [phi_measured]
    origin: An efficiency of 0 or 1 is no test result
