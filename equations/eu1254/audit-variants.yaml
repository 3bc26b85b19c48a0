# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: "Audit: what another row of Table 1 would give"
  nl: "Audit: wat een andere rij van tabel 1 zou geven"
  fr: "Audit : ce que donnerait une autre ligne du tableau 1"
  de: "Prüfung: Was eine andere Zeile der Tabelle 1 ergäbe"
source: own

lists:
  variant:
    label:
      en: Rows that may have been used
      nl: Rijen die gebruikt kunnen zijn
      fr: Lignes qui ont pu servir
      de: Zeilen, die verwendet sein könnten
    keys:
      manual: {en: with manual control, nl: met handbediening, fr: en régulation manuelle, de: mit Handsteuerung}
      clock: {en: with clock control, nl: met klokregeling, fr: avec horloge, de: mit Zeitsteuerung}
      central_demand:
        en: with central demand control
        nl: met centrale behoeftesturing
        fr: en modulation centrale
        de: mit zentraler Bedarfssteuerung
      local_demand:
        en: with local demand control
        nl: met lokale behoeftesturing
        fr: en modulation locale
        de: mit örtlicher Bedarfssteuerung
      other_ducting:
        en: with the other typology
        nl: met de andere typologie
        fr: avec l'autre typologie
        de: mit der anderen Typologie
      other_drive:
        en: with the other drive
        nl: met de andere aandrijving
        fr: avec l'autre motorisation
        de: mit dem anderen Antrieb

quantities:
  CTRL_variant:
    symbol: CTRL_v
    unit: "-"
    list: variant
    label: {en: Control factor, nl: Regelingsfactor, fr: Facteur de régulation, de: Steuerungsfaktor}
  MISC_variant:
    symbol: MISC_v
    unit: "-"
    list: variant
    label: {en: Typology factor, nl: Typologiefactor, fr: Facteur de typologie, de: Typologiefaktor}
  x_variant:
    symbol: x_v
    unit: "-"
    list: variant
    label:
      en: Exponent of the drive
      nl: Exponent van de aandrijving
      fr: Exposant de la motorisation
      de: Exponent des Antriebs
  SEC_variant:
    symbol: SEC_v
    unit: kWh/(m2*a)
    list: variant
    label:
      en: SEC in the average climate
      nl: SEC in het gematigde klimaat
      fr: SEC en climat moyen
      de: SEC im durchschnittlichen Klima
  AHS_variant:
    symbol: AHS_v
    unit: kWh/a
    list: variant
    label:
      en: AHS in the average climate
      nl: AHS in het gematigde klimaat
      fr: AHS en climat moyen
      de: AHS im durchschnittlichen Klima
  SEC_explained:
    type: yes/no
    list: variant
    label:
      en: The declared SEC would follow
      nl: De opgegeven SEC zou volgen
      fr: La SEC déclarée découlerait
      de: Der angegebene SEC würde folgen
  AHS_explained:
    type: yes/no
    list: variant
    label:
      en: The declared AHS would follow
      nl: De opgegeven AHS zou volgen
      fr: L'AHS déclarée découlerait
      de: Die angegebene AHS würde folgen

# These repeat Table 1 and Annex VIII. They only name a likely cause, and never decide whether a figure follows.
equations:
  - id: audit.other-control
    lookup:
      by: [variant]
      gives: [CTRL_variant]
      rows:
        - [manual, 1]
        - [clock, 0.95]
        - [central_demand, 0.85]
        - [local_demand, 0.65]
        - [[other_ducting, other_drive], CTRL]

  - id: audit.other-ducting
    cases:
      - when: variant == "other_ducting" and counts_as_ducted
        formula: MISC_variant = 1.21
      - when: variant == "other_ducting" and not counts_as_ducted
        formula: MISC_variant = 1.1
      - when: variant != "other_ducting"
        formula: MISC_variant = MISC

  - id: audit.other-drive
    cases:
      - when: variant == "other_drive" and drive == "multi_speed"
        formula: x_variant = 2
      - when: variant == "other_drive" and drive != "multi_speed"
        formula: x_variant = 1.5
      - when: variant != "other_drive"
        formula: x_variant = x_drive

  - id: audit.variants
    formula:
      - >-
        AHS_variant = 100[m2] * t_h.average * dT_h.average / eta_h * c_air
        * (q_ref - q_net * CTRL_variant * MISC_variant * (1 - eta_recovery))
      - >-
        SEC_variant = t_a * pef * q_net * MISC_variant * CTRL_variant^x_variant * SPI / 1000[W/kW]
        - AHS_variant / 100[m2] + Q_defr.average

  - id: audit.explained
    formula:
      - >-
        SEC_explained = given(SEC_declared.average)
        and abs(SEC_declared.average - SEC_variant) <= SEC_slack.average + SEC_rounding.average
      - >-
        AHS_explained = given(AHS_declared.average)
        and abs(AHS_meant.average - AHS_variant) <= AHS_slack.average + AHS_rounding.average

examples:
  - name: With ducts
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed}
    expect: {SEC_variant: [-35.639331, -36.488475, -38.137511, -41.224584, -37.095831, -38.654666],
      AHS_variant: [4454.4921, 4476.7891, 4521.3830, 4610.5708, 4483.4782, 4521.3830]}
    origin: Separate calculation (model-written)
  - name: Without ducts
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: no, ventilation_control: local_demand,
      drive: variable_speed}
    expect: {SEC_variant: [-34.347833, -35.499961, -37.664701, -41.436112, -42.083222, -40.491611],
      AHS_variant: [4409.8982, 4434.4248, 4483.4782, 4581.5848, 4610.5708, 4581.5848]}
    origin: Separate calculation (model-written)
  - name: On the edge and beyond it
    given: {SEC_declared.average: -36.3, SEC_slack: 0.25, SEC_variant: [-36, -35.9, -36.6, -36.7, 0, 0],
      AHS_declared.average: 4403, AHS_slack: 2.5, AHS_variant: [4400, 4399, 4406, 4407, 0, 0]}
    expect: {SEC_explained: [yes, no, yes, no, no, no], AHS_explained: [yes, no, yes, no, no, no]}
    origin: By definition
