forms:
  fans:
    label: &label {en: Ecodesign of a fan, nl: Ecodesign van een ventilator, fr: Écoconception d’un ventilateur, de: Ökodesign eines Ventilators}
    lead: &lead
      en: The verdict under Regulation (EU) 2024/1834, with each criterion.
      nl: Het oordeel volgens Verordening (EU) 2024/1834, met elk criterium.
      fr: Le verdict selon le règlement (UE) 2024/1834, avec chaque critère.
      de: Der Befund nach Verordnung (EU) 2024/1834, mit jedem Kriterium.
    region: fans
    results: [fan_verdict, fan_test_outcome]
    change: [P_e, q_bep, dp_bep]
    groups:
      - label: {en: The fan, nl: De ventilator, fr: Le ventilateur, de: Der Ventilator}
        fields: [fan_type, measurement_category, P_e, q_bep, dp_bep, fan_speed, flow_angle, specific_speed, eta_jet]
      - label: {en: Corrections, nl: Correcties, fr: Corrections, de: Korrekturen}
        fields: [vsd_assessed, low_voltage_dc, fixed_guard, guard_opening, dual_use_fan, reversible, low_noise_claimed, noise_value, PWL, u_tip, p_fs, D_impeller]
      - label: {en: On the market, nl: In de handel, fr: Sur le marché, de: Auf dem Markt}
        fields: [placed, fan_use, P_e_max, supplied_as, model_placed, replaced_placed, replaced_exempt, compliant_fan_fits, spare_marked, meets_327,
                 information_given, part_load_given, repair_duties_met]
      - label: {en: Is it a fan?, nl: Is het een ventilator?, fr: Est-ce un ventilateur ?, de: Ist es ein Ventilator?}
        folded: yes
        always: yes
        fields: [fan_complete, specific_ratio, outlet_velocity]
      - label: {en: The authority's test, nl: De controleproef, fr: L’essai de contrôle, de: Die Nachprüfung}
        folded: yes
        fields: [tested_at, eta_found, P_found, q_found, dp_found, speed_found, noise_found, flow_angle_found, blade_angle_found,
                 eta_stated, P_stated, q_stated, dp_stated, made_yearly, units_tested]

jobs:
  - who: {en: For fan makers, nl: Voor ventilatorfabrikanten, fr: Pour les fabricants de ventilateurs, de: Für Ventilatorhersteller}
    label: *label
    lead: *lead
    starts:
      - {label: {en: Open a fan, nl: Open een ventilator, fr: Ouvrir un ventilateur, de: Ventilator öffnen}, form: fans, case: fan.yaml}
      - {label: {en: Open a range, nl: Open een gamma, fr: Ouvrir une gamme, de: Baureihe öffnen}, form: fans, sheet: fans.csv}

show:
  - {quantities: [fan_efficiency, fan_efficiency_min, efficiency_due, N_min, grade_due], decimals: 1}

verdicts:
  fan_verdict: {good: conforms, bad: fails}
  fan_test_outcome: {good: passes, bad: fails}
