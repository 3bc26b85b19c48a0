name: Bare exchanger
region: wallonia
date: 2020-01-01
reading: wallonia-eq2=corrected
method: tested
test_object: hx
q_v_proj: 0,1 m³/s
q_v11_test: 400
q_v22_test: 400 m3/h
t11: 25 °C
t12: 9
t21: 5
t22: 21
uncertainty:
  t22: {normal: 0.2, k: 2}
  t12: {rectangular: 0.3 K}
  q_v_proj: {triangular: 5}
correlations: [[t22, t12, 0.5]]
