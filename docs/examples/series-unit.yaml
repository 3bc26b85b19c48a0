# yaml-language-server: $schema=../../equations/case.schema.json
# An invented counterflow unit that was not tested itself. Its efficiency follows from the test of a smaller unit
# of the same series, the reference unit (§ 5 of the Belgian annex).
#   recupera calc docs/examples/series-unit.yaml
#   recupera explain docs/examples/series-unit.yaml
name: Aria 600, from the test of the Aria 400
region: flanders

method: series
exchanger: counterflow
q_v_proj: 650 m3/h          # the design flow of the Aria 600

# The test report of the reference unit
test_object: ahu
t11: 25.1 °C                # extract air, from the rooms
t12: 8.9 °C                 # exhaust air, to the outside
t21: 5.0 °C                 # outdoor air
t22: 22.4 °C                # supply air, to the rooms
q_v11_test: 405 m3/h
q_v22_test: 398 m3/h
P_elec_ahu_test: 128 W      # fans and controls together
exhaust_fan: 12             # 11 before the exchanger, 12 after it
supply_fan: 22              # 21 before the exchanger, 22 after it

# The exchanger of the reference unit. The meaning of A to E is inferred: see figure 6 of the annex.
A_ref: 500 mm               # whole length of a plate
B_ref: 280 mm               # width of a plate
C_ref: 380 mm               # height of the stack
D_ref: 185 mm               # inlet edge
E_ref: 260 mm               # length of the rectangular part
F11_ref: 2.2 mm             # plate pitch on the extract side, centre to centre
F22_ref: 2.2 mm             # plate pitch on the supply side
G_ref: 0.2 mm               # plate thickness

# The exchanger of the unit to declare
A_ser: 540 mm
B_ser: 320 mm
C_ser: 500 mm
D_ser: 205 mm
E_ser: 280 mm
F11_ser: 2.3 mm
F22_ser: 2.3 mm
G_ser: 0.2 mm

# All below is optional. It is checked and never changes the result.
counterflow_share: 66 %     # § 1: at least 30 % of the plate area

# § 5.1: both units belong to one series
same_unit_maker: yes
same_exchanger_maker: yes
same_exchanger_type: yes
same_orientation: yes
same_casing: yes
same_fan_positions: yes

# § 6.1: the test conditions
measured_to_en308: yes
tested_unmodified: yes
test_category: I
t11_wet: 13.2 °C
