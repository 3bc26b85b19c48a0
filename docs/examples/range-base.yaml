# yaml-language-server: $schema=../../equations/case.schema.json
# What all sizes of an invented series share: the tested reference unit. range.csv has a row for each size.
#   recupera batch docs/examples/range.csv --base docs/examples/range-base.yaml
region: flanders
method: series
exchanger: counterflow

test_object: ahu
t11: 25.1 °C
t12: 8.9 °C
t21: 5.0 °C
t22: 22.4 °C
q_v11_test: 405 m3/h
q_v22_test: 398 m3/h
P_elec_ahu_test: 128 W
exhaust_fan: 12
supply_fan: 22

A_ref: 500 mm
B_ref: 280 mm
C_ref: 380 mm
D_ref: 185 mm
E_ref: 260 mm
F11_ref: 2.2 mm
F22_ref: 2.2 mm
G_ref: 0.2 mm

# Every size has the same plate pitch and thickness.
F11_ser: 2.3 mm
F22_ser: 2.3 mm
G_ser: 0.2 mm
