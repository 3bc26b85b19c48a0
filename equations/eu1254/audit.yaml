# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: "Audit: the findings and their likely causes"
  nl: "Audit: de bevindingen en hun waarschijnlijke oorzaken"
  fr: "Audit : les constats et leurs causes probables"
  de: "Prüfung: die Befunde und ihre wahrscheinlichen Ursachen"
source: own

quantities:
  figures_follow:
    offered_with: [SEC_declared, AHS_declared, SEC_class_declared]
    type: yes/no
    label:
      en: The declared figures follow from the unit's own inputs within rounding
      nl: De opgegeven cijfers volgen binnen de afronding uit de eigen invoer van de unit
      fr: Les valeurs déclarées découlent des données de l'unité à l'arrondi près
      de: Die angegebenen Werte folgen im Rahmen der Rundung aus den Eingaben des Geräts
  figures_declared:
    type: yes/no
    ask: yes
    label:
      en: The case has SEC_declared, AHS_declared or SEC_class_declared
      nl: Het geval heeft SEC_declared, AHS_declared of SEC_class_declared
      fr: Le cas a SEC_declared, AHS_declared ou SEC_class_declared
      de: Der Fall hat SEC_declared, AHS_declared oder SEC_class_declared
  SEC_audit:
    offered_with: [SEC_declared]
    details: [SEC_deviation]
    label:
      en: Audit of the declared SEC
      nl: Audit van de opgegeven SEC
      fr: Audit de la SEC déclarée
      de: Prüfung des angegebenen SEC
    choices:
      follows:
        en: Follows from the inputs
        nl: Volgt uit de invoer
        fr: Découle des données
        de: Folgt aus den Eingaben
      not_declared: {en: Not declared, nl: Niet opgegeven, fr: Non déclarée, de: Nicht angegeben}
      wrong_sign:
        en: Follows but for a sign
        nl: Volgt op een teken na
        fr: Découle au signe près
        de: Folgt bis auf ein Vorzeichen
      other_climate:
        en: The average climate follows, another does not
        nl: Het gematigde klimaat volgt, een ander niet
        fr: Le climat moyen découle, un autre non
        de: Das durchschnittliche Klima folgt, ein anderes nicht
      other_control:
        en: Would follow with another control factor
        nl: Zou volgen met een andere regelingsfactor
        fr: Découlerait avec un autre facteur de régulation
        de: Würde mit einem anderen Steuerungsfaktor folgen
      other_ducting:
        en: Would follow with ducted and non-ducted swapped
        nl: Zou volgen als met en zonder kanalen verwisseld zijn
        fr: Découlerait en inversant avec et sans conduits
        de: Würde folgen, wenn mit und ohne Kanalanschluss vertauscht sind
      other_drive:
        en: Would follow with another drive
        nl: Zou volgen met een andere aandrijving
        fr: Découlerait avec une autre motorisation
        de: Würde mit einem anderen Antrieb folgen
      unexplained:
        en: Differs for no cause that we know
        nl: Wijkt af zonder ons bekende oorzaak
        fr: S'écarte sans cause connue
        de: Weicht ohne bekannte Ursache ab
  AHS_audit:
    offered_with: [AHS_declared]
    label:
      en: Audit of the declared AHS
      nl: Audit van de opgegeven AHS
      fr: Audit de l'AHS déclarée
      de: Prüfung der angegebenen AHS
    choices:
      follows:
        en: Follows from the inputs
        nl: Volgt uit de invoer
        fr: Découle des données
        de: Folgt aus den Eingaben
      not_declared: {en: Not declared, nl: Niet opgegeven, fr: Non déclarée, de: Nicht angegeben}
      per_m2:
        en: Follows, but per m² instead of per 100 m²
        nl: Volgt, maar per m² in plaats van per 100 m²
        fr: Découle, mais par m² au lieu de 100 m²
        de: Folgt, aber je m² statt je 100 m²
      other_climate:
        en: The average climate follows, another does not
        nl: Het gematigde klimaat volgt, een ander niet
        fr: Le climat moyen découle, un autre non
        de: Das durchschnittliche Klima folgt, ein anderes nicht
      other_control:
        en: Would follow with another control factor
        nl: Zou volgen met een andere regelingsfactor
        fr: Découlerait avec un autre facteur de régulation
        de: Würde mit einem anderen Steuerungsfaktor folgen
      other_ducting:
        en: Would follow with ducted and non-ducted swapped
        nl: Zou volgen als met en zonder kanalen verwisseld zijn
        fr: Découlerait en inversant avec et sans conduits
        de: Würde folgen, wenn mit und ohne Kanalanschluss vertauscht sind
      unexplained:
        en: Differs for no cause that we know
        nl: Wijkt af zonder ons bekende oorzaak
        fr: S'écarte sans cause connue
        de: Weicht ohne bekannte Ursache ab
  SEC_all_fit:
    type: yes/no
    label:
      en: SEC follows in every climate
      nl: SEC volgt in elk klimaat
      fr: La SEC découle dans chaque climat
      de: Der SEC folgt in jedem Klima
  SEC_all_sizes_fit:
    type: yes/no
    label:
      en: SEC follows in every climate if signs are ignored
      nl: SEC volgt in elk klimaat als tekens niet tellen
      fr: La SEC découle dans chaque climat aux signes près
      de: Der SEC folgt ohne Rücksicht auf Vorzeichen in jedem Klima
  SEC_average_fits:
    type: yes/no
    label:
      en: SEC is declared and follows in the average climate
      nl: SEC is opgegeven en volgt in het gematigde klimaat
      fr: La SEC est déclarée et découle en climat moyen
      de: Der SEC ist angegeben und folgt im durchschnittlichen Klima
  SEC_by_control:
    type: yes/no
    label:
      en: Some control factor gives the declared SEC
      nl: Een regelingsfactor geeft de opgegeven SEC
      fr: Un facteur de régulation donne la SEC déclarée
      de: Ein Steuerungsfaktor ergibt den angegebenen SEC
  AHS_all_fit:
    type: yes/no
    label:
      en: AHS follows in every climate
      nl: AHS volgt in elk klimaat
      fr: L'AHS découle dans chaque climat
      de: Die AHS folgt in jedem Klima
  AHS_any_per_m2:
    type: yes/no
    label:
      en: An AHS seems declared per m²
      nl: Een AHS lijkt per m² opgegeven
      fr: Une AHS semble déclarée par m²
      de: Eine AHS scheint je m² angegeben
  AHS_average_fits:
    type: yes/no
    label:
      en: AHS is declared and follows in the average climate
      nl: AHS is opgegeven en volgt in het gematigde klimaat
      fr: L'AHS est déclarée et découle en climat moyen
      de: Die AHS ist angegeben und folgt im durchschnittlichen Klima
  AHS_by_control:
    type: yes/no
    label:
      en: Some control factor gives the declared AHS
      nl: Een regelingsfactor geeft de opgegeven AHS
      fr: Un facteur de régulation donne l'AHS déclarée
      de: Ein Steuerungsfaktor ergibt die angegebene AHS

equations:
  - id: audit.declared
    when: given(SEC_declared) or given(AHS_declared) or given(SEC_class_declared)
    formula: figures_declared = yes

  - id: audit.nothing-declared
    when: not figures_declared
    gives: [figures_follow, SEC_audit, AHS_audit, class_audit]
    no_value:
      en: No figure is declared.
      nl: Er is geen cijfer opgegeven.
      fr: Aucune valeur n'est déclarée.
      de: Kein Wert ist angegeben.

  - id: audit.clues
    formula:
      - SEC_all_fit = SEC_fits.cold and SEC_fits.average and SEC_fits.warm
      - SEC_all_sizes_fit = SEC_size_fits.cold and SEC_size_fits.average and SEC_size_fits.warm
      - SEC_average_fits = given(SEC_declared.average) and SEC_fits.average
      - >-
        SEC_by_control = SEC_explained.manual or SEC_explained.clock
        or SEC_explained.central_demand or SEC_explained.local_demand
      - AHS_all_fit = AHS_fits.cold and AHS_fits.average and AHS_fits.warm
      - AHS_any_per_m2 = AHS_per_m2.cold or AHS_per_m2.average or AHS_per_m2.warm
      - AHS_average_fits = given(AHS_declared.average) and AHS_fits.average
      - >-
        AHS_by_control = AHS_explained.manual or AHS_explained.clock
        or AHS_explained.central_demand or AHS_explained.local_demand

  - id: audit.sec
    when: figures_declared and given(SEC_declared)
    lookup:
      by:
        [SEC_all_fit, SEC_all_sizes_fit, SEC_average_fits, SEC_by_control, SEC_explained.other_ducting,
         SEC_explained.other_drive]
      gives: [SEC_audit]
      rows:
        - [yes, any, any, any, any, any, follows]
        - [no, yes, any, any, any, any, wrong_sign]
        - [no, no, yes, any, any, any, other_climate]
        - [no, no, no, yes, any, any, other_control]
        - [no, no, no, no, yes, any, other_ducting]
        - [no, no, no, no, no, yes, other_drive]
        - [no, no, no, no, no, no, unexplained]

  - id: audit.ahs
    when: figures_declared and given(AHS_declared)
    lookup:
      by: [AHS_all_fit, AHS_any_per_m2, AHS_average_fits, AHS_by_control, AHS_explained.other_ducting]
      gives: [AHS_audit]
      rows:
        - [yes, no, any, any, any, follows]
        - [yes, yes, any, any, any, per_m2]
        - [no, any, yes, any, any, other_climate]
        - [no, any, no, yes, any, other_control]
        - [no, any, no, no, yes, other_ducting]
        - [no, any, no, no, no, unexplained]

  - id: audit.not-declared
    when: figures_declared
    cases:
      - when: not given(SEC_declared)
        formula: SEC_audit = "not_declared"
      - when: not given(AHS_declared)
        formula: AHS_audit = "not_declared"

  - id: audit.all
    when: figures_declared
    formula: >-
      figures_follow = SEC_audit in ("follows", "not_declared") and AHS_audit in ("follows", "not_declared")
      and class_audit in ("follows", "not_declared")

examples:
  - name: All in order
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared: [-76.0, -38.1, -13.8], AHS_declared: [8845, 4521, 2045], SEC_class_declared: A}
    expect: {figures_follow: yes, SEC_audit: follows, AHS_audit: follows, class_audit: follows}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Only a class
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_class_declared: A+}
    expect: {figures_follow: no, SEC_audit: not_declared, AHS_audit: not_declared}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: A lost sign, and one AHS per m²
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared: [-76.0, -38.1, 13.8], AHS_declared.warm: 20.4}
    expect: {SEC_audit: wrong_sign, AHS_audit: per_m2}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: One climate is off
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared: [-70.0, -38.1, -13.8], AHS_declared: [8000, 4521, 2045]}
    expect: {SEC_audit: other_climate, AHS_audit: other_climate}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Local instead of central control
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared: [-79.9, -41.2, -16.4], AHS_declared: [9019, 4611, 2085]}
    expect: {SEC_audit: other_control, AHS_audit: other_control}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Computed as non-ducted
    given: {SPI: 0.4, unit_type: uvu, ducted: yes, ventilation_control: local_demand, drive: multi_speed,
      SEC_declared: [-44.1, -19.0, -4.6], AHS_declared: [5131, 2623, 1186]}
    expect: {SEC_audit: other_ducting, AHS_audit: other_ducting}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Computed with a variable speed
    given: {SPI: 0.4, unit_type: uvu, ducted: yes, ventilation_control: local_demand, drive: multi_speed,
      SEC_declared: [-50.1, -23.0, -7.5], AHS_declared: [5536, 2830, 1280]}
    expect: {SEC_audit: other_drive, AHS_audit: follows}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Nothing fits
    given: {SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes, ventilation_control: central_demand,
      drive: multi_speed, SEC_declared.average: -5, AHS_declared.average: 900}
    expect: {SEC_audit: unexplained, AHS_audit: unexplained}
    origin: Figures by separate calculation (model-written), rounded as on a fiche
  - name: Nothing declared
    given: {figures_declared: no}
    expect: {figures_follow: none, SEC_audit: none, AHS_audit: none, class_audit: none}
    origin: By definition
