# yaml-language-server: $schema=../rules.schema.json
format: 2
title: {en: Information sheets, nl: Informatiebladen, fr: Fiches d'information, de: Informationsblätter}
source: eu1253

datasheets:
  residential:
    title:
      en: Product information for a residential ventilation unit
      nl: Productinformatie voor een residentiële ventilatie-eenheid
      fr: Informations sur une unité de ventilation résidentielle
      de: Produktinformation für eine Wohnraumlüftungsanlage
    section: IV
    when: in_scope_by_kind and unit_category == "rvu"
    rows:
      - {item: a, show: supplier}
      - {item: b, show: model_identifier}
      - {item: c, show: [SEC, SEC_class], decimals: 1}
      - {item: d, show: [unit_category, unit_type]}
      - {item: e, show: drive}
      - {item: f, show: heat_recovery}
      - {item: g, show: eta_t, unit: "%", when: heat_recovery != "none"}
      - {item: h, show: q_maximum}
      - {item: i, show: P_maximum}
      - {item: j, show: L_WA, decimals: 0}
      - {item: k, show: q_reference}
      - {item: l, show: dp_reference}
      - {item: m, show: SPI}
      - {item: n, show: [CTRL, ventilation_control]}
      - item: o
        show: leakage_internal
        unit: "%"
        when: &internal unit_type == "bvu" and (not given(carry_over) or heat_recovery != "regenerative")
      - {item: o, show: carry_over, unit: "%", when: &carried given(carry_over) and heat_recovery == "regenerative"}
      - {item: o, show: leakage_external, unit: "%", when: unit_type == "bvu" or counts_as_ducted}
      - {item: p, show: mixing_rate, unit: "%", when: unit_type == "bvu" and not one_duct_connection and not ducted}
      - {item: q, show: filter_warning_text, when: has_filter}
      - {item: r, show: grille_instructions, when: unit_type == "uvu"}
      - &disassembly {item: s, show: disassembly_url, when: given(disassembly_url) or not small_series}  # point 3
      - {item: t, show: airflow_sensitivity, unit: "%", when: not counts_as_ducted}
      - {item: u, show: air_tightness, when: not counts_as_ducted}

  non-residential:
    title:
      en: Product information for a non-residential ventilation unit
      nl: Productinformatie voor een niet-residentiële ventilatie-eenheid
      fr: Informations sur une unité de ventilation non résidentielle
      de: Produktinformation für eine Nichtwohnraumlüftungsanlage
    section: V
    when: in_scope_by_kind and unit_category == "nrvu"
    rows:
      - item: a
        show: supplier
        label:
          en: Name or trade mark of the manufacturer
          nl: Naam of handelsmerk van de fabrikant
          fr: Nom ou marque du fabricant
          de: Name oder Warenzeichen des Herstellers
      - {item: b, show: model_identifier}
      - {item: c, show: [unit_category, unit_type]}
      - {item: d, show: drive}
      - {item: e, show: recovery_system}
      - {item: f, show: eta_t, unit: "%", when: heat_recovery != "none"}
      - {item: g, show: q_nom}
      - {item: h, show: P_nominal}
      - {item: i, show: SFP_int, decimals: 0}
      - {item: j, show: face_velocity}
      - {item: k, show: dp_external}
      - {item: l, show: dp_int, when: unit_type == "bvu"}
      - {item: l, show: dp_int_sup, when: unit_type == "uvu"}
      - {item: m, show: dp_additional, optional: yes}
      - {item: n, show: eta_fan_static, unit: "%"}
      - {item: o, show: leakage_external, unit: "%"}
      - {item: o, show: leakage_internal, unit: "%", when: *internal}
      - {item: o, show: carry_over, unit: "%", when: *carried}
      - {item: p, show: filter_energy, when: has_filter}
      - {item: q, show: filter_warning_text, when: has_filter}
      - {item: r, show: L_WA, decimals: 0, when: for_indoor_use}
      - *disassembly
