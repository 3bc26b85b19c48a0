# yaml-language-server: $schema=../../equations/case.schema.json
# An invented unit with a heat wheel. Its efficiency follows from the test of a smaller wheel of the same series,
# which has a finer matrix (§ 5.6 of the Belgian annex).
#   recupera calc docs/examples/series-wheel.yaml
name: Rota 5000, from the test of the Rota 3000's wheel
region: wallonia

method: series
exchanger: wheel
q_v_proj: 4800 m3/h

# The test report of the reference wheel
test_object: hx             # tested outside its unit, so Gleichung 12 takes 85 % of its efficiency
t11: 25.0 °C                # extract air
t12: 8.8 °C                 # exhaust air
t21: 5.1 °C                 # outdoor air
t22: 21.5 °C                # supply air
q_v11_test: 3020 m3/h
q_v22_test: 2980 m3/h

same_matrix: no             # with yes, the default capacity ratio needs no matrix, b_, delta_, rho_w_ or c_w_
matrix: corrugated
Cr_ref_method: detailed     # Gleichung 23, which has an erratum; leave it out for the default ratio of 2

# The reference wheel
L_ref: 200 mm               # depth
A_fr_ref: 0.71 m2           # frontal area
S_free_ref: 0.33 m2         # free flow area
N_ref: 0.2                  # turns per second: 12 a minute
b_ref: 1.6 mm               # clear height of a channel
delta_ref: 0.07 mm          # foil thickness
rho_w_ref: 2700 kg/m3       # aluminium
c_w_ref: 0.9                # kJ/(kg·K)

# The wheel of the unit to declare
L_ser: 200 mm
A_fr_ser: 1.13 m2
S_free_ser: 0.54 m2
N_ser: 0.18
b_ser: 1.8 mm
delta_ser: 0.07 mm
rho_w_ser: 2700 kg/m3
c_w_ser: 0.9

# All below is optional. It is checked and never changes the result.
# § 5.1: both units belong to one series
same_unit_maker: yes
same_exchanger_maker: yes
same_exchanger_type: yes
same_orientation: yes
same_casing: yes
same_fan_positions: yes

# § 6.1: the test conditions
measured_to_en308: yes
test_category: IIIa
t11_wet: 13.5 °C
