# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Specific energy consumption
  nl: Specifiek energieverbruik
  fr: Consommation d'énergie spécifique
  de: Spezifischer Energieverbrauch
source: eu1253

quantities:
  SEC:
    offered_with: [SPI, P_effective, ventilation_control, ducted]
    symbol: SEC
    unit: kWh/(m2*a)
    list: climate
    label:
      en: Specific energy consumption
      nl: Specifiek energieverbruik
      fr: Consommation d'énergie spécifique
      de: Spezifischer Energieverbrauch
    note:
      en: Primary energy per m² of heated floor, against natural ventilation. Lower is better.
      nl: Primaire energie per m² verwarmde vloer, tegenover natuurlijke ventilatie. Lager is beter.
      fr: Énergie primaire par m² chauffé, par rapport à la ventilation naturelle. Plus bas vaut mieux.
      de: Primärenergie je m² beheizter Fläche, gegenüber natürlicher Lüftung. Niedriger ist besser.

equations:
  - id: eu1253.sec
    section: VIII
    label:
      en: Reconstructed from the list of symbols
      nl: Gereconstrueerd uit de symbolenlijst
      fr: Reconstituée d'après la liste des symboles
      de: Aus der Symbolliste rekonstruiert
    note:
      en: >-
        Our copy of the text drops its displayed equations. This one is rebuilt from the annex's list of symbols, and
        reproduces published fiches. The text takes SPI in kW/(m³/h).
      nl: >-
        Ons exemplaar van de tekst mist de vergelijkingen. Deze is opgebouwd uit de symbolenlijst van de bijlage en
        geeft gepubliceerde productkaarten terug. De tekst neemt SPI in kW/(m³/h).
      fr: >-
        Notre copie du texte omet les équations. Celle-ci est reconstituée d'après la liste des symboles de l'annexe et
        retrouve des fiches publiées. Le texte prend SPI en kW/(m³/h).
      de: >-
        In unserer Kopie des Textes fehlen die Gleichungen. Diese ist aus der Symbolliste des Anhangs erschlossen und
        gibt veröffentlichte Datenblätter wieder. Der Text nimmt SPI in kW/(m³/h).
    formula: >-
      SEC = t_a * pef * q_net * MISC * CTRL^x_drive * SPI / 1000[W/kW]
      - t_h * dT_h / eta_h * c_air * (q_ref - q_net * CTRL * MISC * (1 - eta_recovery)) + Q_defr

requirements:
  - id: eu1253.sec-is-residential
    section: VIII
    from: 2016-01-01
    concerns: [SEC, AEC, AHS, SEC_class]
    when: given(q_maximum) or given(q_nom)
    holds: unit_category == "rvu"
    label:
      en: The unit is residential (Article 2)
      nl: De unit is residentieel (artikel 2)
      fr: L'unité est résidentielle (article 2)
      de: Das Gerät ist ein Wohnraumgerät (Artikel 2)

examples:
  - name: Counterflow plates
    date: 2016-01-01
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, q_maximum: 250}
    expect: {SEC: [-76.003865, -38.137511, -13.818779]}
    requirements: {eu1253.sec-is-residential: met}
    origin: Separate calculation (model-written)
  - name: An extract fan that is too large
    date: 2016-01-01
    given: {SPI: 0.11, unit_type: uvu, ducted: no, ventilation_control: clock, drive: two_speed, q_nom: 0.1}
    expect: {SEC: [-27.185669, -12.154986, -3.544385]}
    requirements: {eu1253.sec-is-residential: not_met}
    origin: Separate calculation (model-written)
  - name: Smarty 2X P 1.2
    given: {SPI: 0.33, eta_t: 82.2 %, heat_recovery: recuperative, ducted: yes, ventilation_control: central_demand,
      drive: variable_speed}
    expect: {SEC: [-73.2, -36.3, -12.6]}
    tolerance: 0.18
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: Smarty 3X P 1.1
    given: {SPI: 0.28, eta_t: 81.3 %, heat_recovery: recuperative, ducted: yes, ventilation_control: local_demand,
      drive: variable_speed}
    expect: {SEC: [-78.8, -41.0, -16.7]}
    tolerance: 0.13
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: RIRS 500
    given: {SPI: 0.29, eta_t: 82.3 %, heat_recovery: regenerative, ducted: yes, ventilation_control: local_demand,
      drive: variable_speed}
    expect: {SEC: [-84.9, -41.6, -16.7]}
    tolerance: 0.13
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: VKAP 100
    given: {SPI: 0.20, unit_type: uvu, ducted: yes, ventilation_control: local_demand, drive: multi_speed}
    expect: {SEC: [-52.0, -24.9, -9.44]}
    tolerance: 0.13
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
