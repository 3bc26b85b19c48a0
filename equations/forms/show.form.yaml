# How the workbench and the report show numbers. Case files, formulas and JSON keep the declared units.
# A result gets more decimals than these wherever fewer would put it on the other side of a limit.
show:
  - unit: "%"
    decimals: 1
    quantities: [eta_test, eta_ser*, eta_ahu_*, eta_hx_*, eta_t, eta_t_*, eta_e, eta_e_*, eta_vu*, eta_fan*,
                 eta_drive, eta_annual*,
                 phi_t, phi_h, phi_te, phi_annual, phi_unbalanced, phi_empirical, phi_reference, phi_measured,
                 phi_model_*, coverage_annual, crossflow_share, counterflow_share, interest_rate, price_rise, load_day,
                 load_night, leakage_*, carry_over, mixing_rate]
  - unit: mm
    quantities: [A_ref, A_ser, B_ref, B_ser, C_ref, C_ser, D_ref, D_ser, E_ref, E_ser, F11_*, F22_*, G_ref, G_ser, L_ref,
                 L_ser, b_ref, b_ser, delta_ref, delta_ser]
  - {quantities: [SEC.*, SEC_limit, L_WA*], decimals: 1}
  - {declared: [kWh, kWh/a, EUR, Pa, m3/h, W/(m3/s)], decimals: 0}
  - {declared: [year], quantities: [cop, cop_annual], decimals: 1}

verdicts:
  ecodesign_verdict: {good: conforms, bad: fails}
  ecodesign_compliant: {good: yes, bad: no}
  figures_follow: {good: yes, bad: no}
