# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: "Audit: do declared figures follow from the inputs?"
  nl: "Audit: volgen de opgegeven cijfers uit de invoer?"
  fr: "Audit : les valeurs déclarées découlent-elles des données ?"
  de: "Prüfung: Folgen die angegebenen Werte aus den Eingaben?"
source: own

quantities:
  SEC_declared:
    symbol: SEC_d
    unit: kWh/(m2*a)
    list: climate
    label: {en: Declared SEC, nl: Opgegeven SEC, fr: SEC déclarée, de: Angegebener SEC}
  AHS_declared:
    symbol: AHS_d
    unit: kWh/a
    list: climate
    label: {en: Declared AHS, nl: Opgegeven AHS, fr: AHS déclarée, de: Angegebene AHS}
  SEC_deviation:
    symbol: \Delta SEC
    unit: kWh/(m2*a)
    list: climate
    label:
      en: Declared less computed SEC
      nl: Opgegeven min berekende SEC
      fr: SEC déclarée moins calculée
      de: Angegebener minus berechneter SEC
  SPI_rounding:
    symbol: \delta SPI
    unit: W/(m3/h)
    range: ">= 0"
    label:
      en: Half the last digit of SPI
      nl: De helft van het laatste cijfer van SPI
      fr: La moitié du dernier chiffre de SPI
      de: Die Hälfte der letzten Stelle von SPI
  eta_t_rounding:
    symbol: \delta \eta_t
    unit: "-"
    range: ">= 0"
    label:
      en: Half the last digit of the thermal efficiency
      nl: De helft van het laatste cijfer van het thermische rendement
      fr: La moitié du dernier chiffre du rendement thermique
      de: Die Hälfte der letzten Stelle der Rückwärmzahl
  SEC_decimals:
    symbol: r_1
    unit: kWh/(m2*a)
    list: climate
    label:
      en: Decimals of the declared SEC
      nl: Decimalen van de opgegeven SEC
      fr: Décimales de la SEC déclarée
      de: Nachkommateil des angegebenen SEC
  AHS_over_tens:
    symbol: r_{10}
    unit: kWh/a
    list: climate
    label:
      en: Declared AHS beyond whole tens
      nl: Opgegeven AHS boven hele tientallen
      fr: AHS déclarée au-delà des dizaines
      de: Angegebene AHS über volle Zehner
  AHS_over_hundreds:
    symbol: r_{100}
    unit: kWh/a
    list: climate
    label:
      en: Declared AHS beyond whole hundreds
      nl: Opgegeven AHS boven hele honderdtallen
      fr: AHS déclarée au-delà des centaines
      de: Angegebene AHS über volle Hunderter
  SEC_rounding:
    symbol: \delta SEC_d
    unit: kWh/(m2*a)
    list: climate
    range: ">= 0"
    label:
      en: Half the last digit of the declared SEC
      nl: De helft van het laatste cijfer van de opgegeven SEC
      fr: La moitié du dernier chiffre de la SEC déclarée
      de: Die Hälfte der letzten Stelle des angegebenen SEC
  AHS_rounding:
    symbol: \delta AHS_d
    unit: kWh/a
    list: climate
    range: ">= 0"
    label:
      en: Half the last digit of the declared AHS, per 100 m²
      nl: De helft van het laatste cijfer van de opgegeven AHS, per 100 m²
      fr: La moitié du dernier chiffre de l'AHS déclarée, pour 100 m²
      de: Die Hälfte der letzten Stelle der angegebenen AHS, je 100 m²
  AHS_slack:
    symbol: s_{AHS}
    unit: kWh/a
    list: climate
    label:
      en: How far the rounding of the inputs can move AHS
      nl: Hoeveel de afronding van de invoer AHS kan verschuiven
      fr: De combien l'arrondi des données peut déplacer l'AHS
      de: Wie weit die Rundung der Eingaben die AHS verschieben kann
  SEC_slack:
    symbol: s_{SEC}
    unit: kWh/(m2*a)
    list: climate
    label:
      en: How far the rounding of the inputs can move SEC
      nl: Hoeveel de afronding van de invoer SEC kan verschuiven
      fr: De combien l'arrondi des données peut déplacer la SEC
      de: Wie weit die Rundung der Eingaben den SEC verschieben kann
  AHS_meant:
    symbol: AHS_m
    unit: kWh/a
    list: climate
    label:
      en: Declared AHS, brought to 100 m²
      nl: Opgegeven AHS, omgerekend naar 100 m²
      fr: AHS déclarée, ramenée à 100 m²
      de: Angegebene AHS, auf 100 m² bezogen
  AHS_per_m2:
    type: yes/no
    list: climate
    label:
      en: AHS seems declared per m²
      nl: AHS lijkt per m² opgegeven
      fr: L'AHS semble déclarée par m²
      de: Die AHS scheint je m² angegeben
    note:
      en: Per 100 m² it is never below 600, and per m² never above 100.
      nl: Per 100 m² is ze nooit lager dan 600, en per m² nooit hoger dan 100.
      fr: Pour 100 m², elle n'est jamais sous 600, et par m² jamais au-dessus de 100.
      de: Je 100 m² liegt sie nie unter 600, je m² nie über 100.
  SEC_fits:
    type: yes/no
    list: climate
    label:
      en: SEC is not declared or follows within rounding
      nl: SEC is niet opgegeven of volgt binnen de afronding
      fr: La SEC n'est pas déclarée ou découle à l'arrondi près
      de: Der SEC ist nicht angegeben oder folgt im Rahmen der Rundung
  SEC_size_fits:
    type: yes/no
    list: climate
    label:
      en: The same if signs are ignored
      nl: Hetzelfde als tekens niet tellen
      fr: De même sans tenir compte des signes
      de: Dasselbe ohne Rücksicht auf Vorzeichen
  AHS_fits:
    type: yes/no
    list: climate
    label:
      en: AHS is not declared or follows within rounding
      nl: AHS is niet opgegeven of volgt binnen de afronding
      fr: L'AHS n'est pas déclarée ou découle à l'arrondi près
      de: Die AHS ist nicht angegeben oder folgt im Rahmen der Rundung

# A list does not keep trailing zeros, so a figure counts as rounded to the last digit that it shows.
equations:
  - id: audit.spi-rounding
    cases:
      - when: SPI == round(SPI, 2)
        formula: SPI_rounding = 0.005
      - when: SPI != round(SPI, 2)
        formula: SPI_rounding = 0.0005

  - id: audit.efficiency-rounding
    cases:
      - when: heat_recovery == "none"
        formula: eta_t_rounding = 0
      - when: heat_recovery != "none" and eta_t == round(eta_t, 2)
        formula: eta_t_rounding = 0.005
      - when: heat_recovery != "none" and eta_t != round(eta_t, 2)
        formula: eta_t_rounding = 0.0005

  - id: audit.last-digits
    formula:
      - SEC_decimals = SEC_declared - floor(SEC_declared)
      - AHS_over_tens = AHS_meant - 10 * floor(AHS_meant / 10)
      - AHS_over_hundreds = AHS_meant - 100 * floor(AHS_meant / 100)

  - id: audit.sec-rounding
    cases:
      - when: SEC_decimals == 0
        formula: SEC_rounding = 0.5
      - when: SEC_decimals != 0
        formula: SEC_rounding = 0.05

  - id: audit.ahs-rounding
    cases:
      - when: AHS_over_hundreds == 0
        formula: AHS_rounding = 50
      - when: AHS_over_hundreds != 0 and AHS_over_tens == 0
        formula: AHS_rounding = 5
      - when: AHS_over_hundreds != 0 and AHS_over_tens != 0
        formula: AHS_rounding = 0.5

  - id: audit.slack
    formula:
      - AHS_slack = 100[m2] * t_h * dT_h / eta_h * c_air * q_net * CTRL * MISC * eta_t_rounding
      - SEC_slack = t_a * pef * q_net * MISC * CTRL^x_drive * SPI_rounding / 1000[W/kW] + AHS_slack / 100[m2]

  - id: audit.floor-area
    cases:
      - when: AHS_per_m2
        formula: AHS_meant = 100 * AHS_declared
      - when: not AHS_per_m2
        formula: AHS_meant = AHS_declared

  - id: audit.deviation
    cases:
      - when: given(SEC_declared)
        formula: SEC_deviation = SEC_declared - SEC

  - id: audit.no-deviation
    when: not given(SEC_declared)
    gives: [SEC_deviation]
    no_value:
      en: No SEC is declared for this climate.
      nl: Voor dit klimaat is geen SEC opgegeven.
      fr: Aucune SEC n'est déclarée pour ce climat.
      de: Für dieses Klima ist kein SEC angegeben.

  - id: audit.fits
    formula:
      - AHS_per_m2 = given(AHS_declared) and AHS_declared < 200
      - SEC_fits = not given(SEC_declared) or abs(SEC_declared - SEC) <= SEC_slack + SEC_rounding
      - SEC_size_fits = not given(SEC_declared) or abs(abs(SEC_declared) - abs(SEC)) <= SEC_slack + SEC_rounding
      - AHS_fits = not given(AHS_declared) or abs(AHS_meant - AHS) <= AHS_slack + AHS_rounding

examples:
  - name: Figures with few digits
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared: {cold: -76, average: -38.5}, AHS_declared: [88, 4520, 2047]}
    expect: {SEC_rounding.cold: 0.50000, SEC_rounding.average: 0.050000, AHS_rounding: [50, 5, 0.50000],
      AHS_meant: [8800, 4520, 2047], AHS_slack: [26.482808, 13.537442, 6.121452], SEC_slack: [0.38753768, 0.25808402,
      0.18392413], SEC_deviation.average: -0.362489, SEC_deviation.warm: none}
    origin: Separate calculation (model-written)
  - name: Figures with more digits
    given: {SPI: 0.276, eta_t: 0.867, exchanger: wheel, SEC_declared: -38.4, AHS_meant: [8870, 4527, 2040]}
    expect: {SPI_rounding: 0.00050000, eta_t_rounding: 0.00050000, SEC_rounding: 0.050000, AHS_rounding: [5, 0.50000,
      5]}
    origin: By definition
  - name: No recovery
    given: {unit_type: uvu}
    expect: {eta_t_rounding: 0}
    origin: By definition
  - name: Per m² or not
    given: {AHS_declared: {cold: 200, average: 199.9}}
    expect: {AHS_per_m2: [no, yes, no]}
    origin: By definition
  - name: On the edge, beyond it, and with the wrong sign
    given: {SEC: [-70, -36, -12], SEC_slack: 0.25, SEC_declared: [-70.3, -36.4, 12.3], AHS: 4400, AHS_slack: 2.5,
      AHS_declared: {cold: 4403, average: 4396}}
    expect: {SEC_fits: [yes, no, no], SEC_size_fits: [yes, no, yes], AHS_fits: [yes, no, yes]}
    origin: By definition
  - name: Nothing declared
    given: {}
    expect: {SEC_fits: yes, SEC_size_fits: yes}
    origin: By definition
  - name: Last digits
    given: {SEC_declared: -38.4, AHS_declared: 4527}
    expect: {SEC_decimals: 0.60000, AHS_over_tens: 7, AHS_over_hundreds: 27}
    origin: By definition
  - name: Hundreds decide before tens
    given: {AHS_over_hundreds: 0, AHS_over_tens: 2}
    expect: {AHS_rounding: 50}
    origin: By definition
