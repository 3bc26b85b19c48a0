forms:
  ecodesign:
    label:
      en: Ecodesign of a non-residential unit
      nl: Ecodesign van een niet-residentiële unit
      fr: Écoconception d’une unité non résidentielle
      de: Ökodesign eines Nichtwohnraumgeräts
    lead:
      en: Each limit and duty of Regulation (EU) 1253/2014 with its margin, and the heat recovery class.
      nl: Elke grens en plicht van Verordening (EU) 1253/2014 met haar marge, en de klasse van de warmteterugwinning.
      fr: Chaque limite et obligation du règlement (UE) 1253/2014 avec sa marge, et la classe de récupération.
      de: Jeder Grenzwert und jede Pflicht der Verordnung (EU) 1253/2014 mit Reserve, dazu die Wärmerückgewinnungsklasse.
    region: europe
    results: [ecodesign_verdict, hr_class]
    datasheet: yes
    reference: &data-sheet {en: Data sheet, nl: Technische fiche, fr: Fiche technique, de: Datenblatt}
    chart: {of: SFP_int, over: dp_int_sup}
    change: [eta_t, dp_int_sup, dp_int_eha, eta_fan_sup, eta_fan_eha, dp_hrs]
    groups:
      - label: {en: The unit, nl: De unit, fr: L’unité, de: Das Gerät}
        fields: [unit_type, residential_only, exchanger, q_nom, eta_t, dp_hrs, filters, P_nominal, P_fan, P_aux,
                 eta_drive]
      - label: {en: The air streams, nl: De luchtstromen, fr: Les flux d’air, de: Die Luftströme}
        help:
          en: At the planning stage leave these empty. They are then estimated from the pressure drop of the heat recovery.
          nl: Laat deze in de ontwerpfase leeg. Ze worden dan geschat uit het drukverlies van de warmteterugwinning.
          fr: Au stade du projet, laissez-les vides. Ils sont alors estimés d’après la perte de charge du récupérateur.
          de: In der Planung leer lassen. Sie werden dann aus dem Druckverlust der Wärmerückgewinnung geschätzt.
        always: yes
        columns:
          - {en: Supply, nl: Toevoer, fr: Soufflage, de: Zuluft}
          - {en: Extract, nl: Afvoer, fr: Extraction, de: Abluft}
        rows:
          - fields: [dp_int_sup, dp_int_eha]
            label:
              en: Pressure drop of heat recovery, clean filter and casing
              nl: Drukverlies van warmteterugwinning, schoon filter en omkasting
              fr: Perte de charge du récupérateur, du filtre propre et du caisson
              de: Druckverlust von Wärmerückgewinnung, sauberem Filter und Gehäuse
          - fields: [eta_fan_sup, eta_fan_eha]
            label: {en: Fan efficiency, nl: Ventilatorrendement, fr: Rendement du ventilateur, de: Ventilatorwirkungsgrad}
      - label: &equipment {en: Equipment, nl: Uitrusting, fr: Équipement, de: Ausstattung}
        fields: [speed_control, drive, thermal_bypass, filter_warning]
      - &scope
        label: {en: Exemptions, nl: Vrijstellingen, fr: Exemptions, de: Ausnahmen}
        folded: yes
        always: yes
        fields: [exemption, P_maximum, dual_use]
      - label: &for-the-fiche
          en: Only for the product fiche
          nl: Alleen voor de productkaart
          fr: Seulement pour la fiche produit
          de: Nur für das Produktdatenblatt
        folded: yes
        always: yes
        fields: [supplier, model_identifier, drive, P_nominal, face_velocity, dp_external, dp_additional, eta_fan_static,
                 leakage_internal, leakage_external, carry_over, filter_energy, filter_warning_text, for_indoor_use, L_WA,
                 small_series, disassembly_url]

  residential:
    label:
      en: Ecodesign and energy class of a residential unit
      nl: Ecodesign en energieklasse van een residentiële unit
      fr: Écoconception et classe énergétique d’une unité résidentielle
      de: Ökodesign und Energieklasse eines Wohnraumgeräts
    lead:
      en: The verdict under Regulation (EU) 1253/2014, the specific energy consumption and the class on the label.
      nl: Het oordeel volgens Verordening (EU) 1253/2014, het specifieke energieverbruik en de klasse op het etiket.
      fr: Le verdict selon le règlement (UE) 1253/2014, la consommation d’énergie spécifique et la classe de l’étiquette.
      de: Der Befund nach Verordnung (EU) 1253/2014, der spezifische Energieverbrauch und die Klasse auf dem Etikett.
    region: europe
    results: [ecodesign_verdict, SEC_class, SEC.average]
    datasheet: yes
    reference: *data-sheet
    chart: {of: SEC.average, over: SPI}
    change: [SPI, eta_t, L_WA]
    groups:
      - label: {en: The unit, nl: De unit, fr: L’unité, de: Das Gerät}
        always: yes
        fields: [unit_type, q_maximum, residential_only, exchanger, eta_t, SPI, ducted, ventilation_control, L_WA]
      - label: *equipment
        fields: [heat_recovery, drive, speed_control, thermal_bypass, filter_warning, one_duct_connection]
      - *scope
      - label: *for-the-fiche
        folded: yes
        always: yes
        fields: [supplier, model_identifier, q_reference, dp_reference, leakage_internal, leakage_external, carry_over,
                 mixing_rate, filter_warning_text, grille_instructions, small_series, disassembly_url,
                 airflow_sensitivity, air_tightness]
