# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Electricity used and heating saved in a year
  nl: Elektriciteitsverbruik en bespaarde verwarming per jaar
  fr: Électricité consommée et chauffage économisé par an
  de: Stromverbrauch und eingesparte Heizenergie im Jahr
source: eu1254

quantities:
  AEC:
    symbol: AEC
    unit: kWh/a
    list: climate
    label:
      en: Annual electricity consumption per 100 m²
      nl: Jaarlijks elektriciteitsverbruik per 100 m²
      fr: Consommation d'électricité annuelle pour 100 m²
      de: Jährlicher Stromverbrauch je 100 m²
    note:
      en: Q_defr counts in full, as on fiches, although Table 1 has already multiplied it by the primary energy factor.
      nl: >-
        Q_defr telt volledig mee, zoals op productkaarten, al heeft tabel 1 het al met de primaire-energiefactor
        vermenigvuldigd.
      fr: >-
        Q_defr compte en entier, comme sur les fiches, bien que le tableau 1 l'ait déjà multiplié par le facteur
        d'énergie primaire.
      de: >-
        Q_defr zählt voll, wie in Datenblättern, obwohl Tabelle 1 es schon mit dem Primärenergiefaktor multipliziert
        hat.
  AHS:
    symbol: AHS
    unit: kWh/a
    list: climate
    label:
      en: Annual heating saved per 100 m²
      nl: Jaarlijks bespaarde verwarming per 100 m²
      fr: Économie annuelle de chauffage pour 100 m²
      de: Jährliche Einsparung an Heizenergie je 100 m²

equations:
  - id: eu1254.aec
    section: VIII
    label:
      en: Reconstructed from the list of symbols
      nl: Gereconstrueerd uit de symbolenlijst
      fr: Reconstituée d'après la liste des symboles
      de: Aus der Symbolliste rekonstruiert
    note: &rebuilt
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
    formula: AEC = 100[m2] * (t_a * q_net * MISC * CTRL^x_drive * SPI / 1000[W/kW] + Q_defr)

  - id: eu1254.ahs
    section: VIII
    label:
      en: Reconstructed from the list of symbols
      nl: Gereconstrueerd uit de symbolenlijst
      fr: Reconstituée d'après la liste des symboles
      de: Aus der Symbolliste rekonstruiert
    note: *rebuilt
    formula: AHS = 100[m2] * t_h * dT_h / eta_h * c_air * (q_ref - q_net * CTRL * MISC * (1 - eta_recovery))

examples:
  - name: Counterflow plates
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed}
    expect: {AEC: [847.0527, 310.0527, 265.0527], AHS: [8845.0183, 4521.3830, 2044.5097]}
    origin: Separate calculation (model-written)
  - name: An extract fan
    given: {SPI: 0.11, unit_type: uvu, ducted: no, ventilation_control: clock, drive: two_speed}
    expect: {AEC: [142.5259, 142.5259, 142.5259], AHS: [3074.8817, 1571.8134, 710.7533]}
    origin: Separate calculation (model-written)
  - name: Smarty 2X P 1.2
    given: {SPI: 0.33, eta_t: 82.2 %, heat_recovery: recuperative, ducted: yes, ventilation_control: central_demand,
      drive: variable_speed}
    expect: {AEC: [878, 341, 296], AHS: [8641, 4417, 1997]}
    tolerance: {AEC: 5.0, AHS: 3.2}
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: Smarty 3X P 1.1
    given: {SPI: 0.28, eta_t: 81.3 %, heat_recovery: recuperative, ducted: yes, ventilation_control: local_demand,
      drive: variable_speed}
    expect: {AEC: [729, 192, 147], AHS: [8827, 4512, 2040]}
    tolerance: {AEC: 3.2, AHS: 2.5}
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: RIRS 500
    given: {SPI: 0.29, eta_t: 82.3 %, heat_recovery: regenerative, ducted: yes, ventilation_control: local_demand,
      drive: variable_speed}
    expect: {AEC: 151, AHS: [8872, 4535, 2051]}
    tolerance: {AEC: 3.2, AHS: 2.5}
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
  - name: VKAP 100
    given: {SPI: 0.20, unit_type: uvu, ducted: yes, ventilation_control: local_demand, drive: multi_speed}
    expect: {AEC: 134, AHS: [5536, 2830, 1280]}
    tolerance: {AEC: 3.8, AHS: 0.5}
    origin: Salda's fiche; the tolerance is what the rounding of its figures allows
