region: flanders
permit_date: 2024-05-01
method: tested
test_object: hx
q_v_proj: 300
test_points:
  - {name: low, q_v11_test: 100, q_v22_test: 100, t11: 25, t12: 7, t21: 5, t22: 23}
  - {name: high, q_v11_test: 400, q_v22_test: 400, t11: 25, t12: 9, t21: 5, t22: 21}
