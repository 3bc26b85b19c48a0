# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Conformity with all limits and duties
  nl: Overeenstemming met alle grenzen en plichten
  fr: Conformité à toutes les limites et obligations
  de: Übereinstimmung mit allen Grenzwerten und Pflichten
source: eu1253

quantities:
  ecodesign_verdict:
    offered_with:
      [SPI, P_effective, SEC, L_WA, drive, speed_control, thermal_bypass, filter_warning, dual_use, heat_recovery,
       exemption, P_maximum, P_stream]
    criteria:
      [in_scope_by_kind, in_scope_by_power, SEC_met, sound_met, eta_t_met, SFP_int_met, eta_vu_met, drive_met,
       recovery_met, bypass_met, filter_warning_met]
    label:
      en: Verdict under EU 1253/2014
      nl: Oordeel volgens EU 1253/2014
      fr: Verdict selon le règlement UE 1253/2014
      de: Befund nach EU 1253/2014
    note:
      en: >-
        It covers Annexes II and III. recupera datasheet shows whether the information of Annexes IV and V is complete.
      nl: >-
        Het omvat de bijlagen II en III. recupera datasheet toont of de informatie van de bijlagen IV en V volledig is.
      fr: >-
        Il couvre les annexes II et III. recupera datasheet montre si les informations des annexes IV et V sont
        complètes.
      de: >-
        Er umfasst die Anhänge II und III. recupera datasheet zeigt, ob die Angaben nach Anhang IV und V vollständig
        sind.
    choices:
      conforms: {en: Conforms, nl: Voldoet, fr: Conforme, de: Erfüllt die Anforderungen}
      fails: {en: Fails, nl: Voldoet niet, fr: Non conforme, de: Erfüllt die Anforderungen nicht}
      exempt: {en: Exempt, nl: Vrijgesteld, fr: Exemptée, de: Ausgenommen}
  unit_category:
    label: {en: Category of unit, nl: Categorie van de unit, fr: Catégorie de l'unité, de: Gerätekategorie}
    choices:
      rvu: {en: Residential (RVU), nl: Residentieel (RVE), fr: Résidentielle (UVR), de: Wohnraumlüftungsanlage (WLA)}
      nrvu:
        en: Non-residential (NRVU)
        nl: Niet-residentieel (NRVE)
        fr: Non résidentielle (UVNR)
        de: Nichtwohnraumlüftungsanlage (NWLA)
  ecodesign_met:
    type: yes/no
    label:
      en: Every limit and duty is met
      nl: Elke grens en plicht is gehaald
      fr: Chaque limite et obligation est respectée
      de: Jeder Grenzwert und jede Pflicht ist erfüllt
  eta_t_met:
    type: yes/no
    label:
      en: Thermal efficiency high enough
      nl: Thermisch rendement hoog genoeg
      fr: Rendement thermique suffisant
      de: Rückwärmzahl hoch genug
  SFP_int_met:
    type: yes/no
    label:
      en: Internal specific fan power within its limit
      nl: Intern specifiek ventilatorvermogen binnen de grens
      fr: Puissance spécifique interne dans sa limite
      de: Innere spezifische Ventilatorleistung im Grenzwert
  eta_vu_met:
    type: yes/no
    label:
      en: Fan efficiency high enough
      nl: Ventilatorrendement hoog genoeg
      fr: Rendement du ventilateur suffisant
      de: Ventilatorwirkungsgrad hoch genug

equations:
  - id: eu1253.category
    from: 2016-01-01
    label:
      en: Article 2(2) and (3)
      nl: Artikel 2, punten 2 en 3
      fr: Article 2, points 2 et 3
      de: Artikel 2 Nummern 2 und 3
    lookup:
      by: [ecodesign_scope]
      gives: [unit_category]
      rows:
        - [[small, declared_residential], rvu]
        - [non_residential, nrvu]

  - id: eu1253.thermal-met
    section: III
    from: 2016-01-01
    cases:
      - when: unit_category == "nrvu" and unit_type == "bvu" and recovery_met
        formula: eta_t_met = eta_t >= eta_t_min
      - when: unit_category == "rvu" or unit_type == "uvu" or not recovery_met
        formula: eta_t_met = yes

  - id: eu1253.fan-power-met
    section: III
    from: 2016-01-01
    cases:
      - when: unit_category == "nrvu" and (unit_type == "bvu" or filters != "none") and recovery_met
        formula: SFP_int_met = SFP_int <= SFP_int_limit
      - when: unit_category == "rvu" or (unit_type == "uvu" and filters == "none") or not recovery_met
        formula: SFP_int_met = yes

  - id: eu1253.fan-met
    section: III
    from: 2016-01-01
    cases:
      - when: unit_category == "nrvu" and unit_type == "uvu"
        formula: eta_vu_met = eta_vu >= eta_vu_min
      - when: unit_category == "rvu" or unit_type == "bvu"
        formula: eta_vu_met = yes

  - id: eu1253.all-met
    section: II, III
    from: 2016-01-01
    formula: >-
      ecodesign_met = SEC_met and sound_met and eta_t_met and SFP_int_met and eta_vu_met
      and drive_met and recovery_met and bypass_met and filter_warning_met

  - id: eu1253.conformity
    section: II, III
    from: 2016-01-01
    when: in_scope_by_kind and in_scope_by_power
    lookup:
      by: [ecodesign_met]
      gives: [ecodesign_verdict]
      rows:
        - [yes, conforms]
        - [no, fails]

  - id: eu1253.exempt
    from: 2016-01-01
    label:
      en: Exempt by Article 1
      nl: Vrijgesteld door artikel 1
      fr: Exemptée par l'article 1
      de: Nach Artikel 1 ausgenommen
    notice:
      en: Article 1 exempts the unit. If only its low power does, it still needs the information of Annex IV or V.
      nl: >-
        Artikel 1 stelt de unit vrij. Komt dat alleen door het lage vermogen, dan blijft de informatie van bijlage IV of
        V nodig.
      fr: >-
        L'article 1 exempte l'unité. Si c'est pour sa seule faible puissance, les informations de l'annexe IV ou V
        restent dues.
      de: >-
        Artikel 1 nimmt das Gerät aus. Liegt das nur an der geringen Leistung, bleiben die Angaben nach Anhang IV oder V
        nötig.
    when: not in_scope_by_kind or not in_scope_by_power
    formula: ecodesign_verdict = "exempt"

examples:
  - name: A residential unit
    date: 2018-01-01
    given: {q_maximum: 325, residential_only: yes, SPI: 0.27, eta_t: 0.86, exchanger: counterflow, ducted: yes,
      ventilation_control: central_demand, drive: multi_speed, thermal_bypass: yes, filter_warning: yes}
    expect: {ecodesign_verdict: conforms}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: One duty is enough to fail
    date: 2018-01-01
    given: {thermal_bypass: no}
    expect: {ecodesign_verdict: fails}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: Two streams, on both limits
    date: 2018-01-01
    given: {q_nom: 2.5, eta_t: 0.73, filters: none, SFP_int: 460, speed_control: yes, thermal_bypass: yes}
    expect: {ecodesign_verdict: conforms}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: Two streams, beyond both limits
    date: 2018-01-01
    given: {q_nom: 2.5, eta_t: 0.729, filters: none, SFP_int: 460.1}
    expect: {eta_t_met: no, SFP_int_met: no, eta_vu_met: yes, ecodesign_verdict: fails}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: One stream without a filter, on the limit
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: none, eta_vu: 0.631, speed_control: yes}
    expect: {ecodesign_verdict: conforms}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: One stream with a filter, beyond both limits
    date: 2018-01-01
    given: {unit_type: uvu, q_nom: 19, P_fan: 37, filters: fine_only, eta_vu: 0.63, SFP_int: 230.1}
    expect: {eta_t_met: yes, SFP_int_met: no, eta_vu_met: no}
    origin: Regulation (EU) 1253/2014, Annexes II and III
  - name: Without recovery there is no efficiency or fan power to judge
    date: 2018-01-01
    given: {q_nom: 2.5, heat_recovery: none}
    expect: {eta_t_met: yes, SFP_int_met: yes, ecodesign_verdict: fails}
    origin: Regulation (EU) 1253/2014, Annex III
