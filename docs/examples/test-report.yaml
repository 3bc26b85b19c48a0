# A test report with several points. What stands outside `test_points` holds for all of them.
name: Brisa 250, tested at four flows
region: flanders
method: tested
q_v_proj: 250 m3/h

test_object: ahu
exhaust_fan: 12
supply_fan: 22
measured_to_en308: yes
tested_unmodified: yes
test_category: I
t11_wet: 13.2 °C

test_points:
  - {name: A, q_v11_test: 122, q_v22_test: 120, P_elec_ahu_test: 24, t11: 25.0, t12: 6.9, t21: 5.0, t22: 23.6}
  - {name: B, q_v11_test: 180, q_v22_test: 178, P_elec_ahu_test: 41, t11: 25.0, t12: 7.4, t21: 5.0, t22: 23.0}
  - {name: C, q_v11_test: 255, q_v22_test: 252, P_elec_ahu_test: 76, t11: 25.0, t12: 8.4, t21: 5.0, t22: 22.3}
  - {name: D, q_v11_test: 260, q_v22_test: 258, P_elec_ahu_test: 79, t11: 30.0, t12: 12.4, t21: 10.0, t22: 28.4}
