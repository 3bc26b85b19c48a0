# yaml-language-server: $schema=../../equations/case.schema.json
# An invented unit that was tested whole under EN 308 (§ 4 of the Belgian annex).
#   recupera calc docs/examples/tested-unit.yaml
name: Aria 400, tested as a whole unit
region: flanders

method: tested
q_v_proj: 450 m3/h          # the design flow; above the test flow, so Eq. 3 takes a little off

# From the test report
test_object: ahu            # hx if only the bare exchanger was tested
t11: 25.1 °C                # extract air, from the rooms
t12: 8.9 °C                 # exhaust air, to the outside
t21: 5.0 °C                 # outdoor air
t22: 22.4 °C                # supply air, to the rooms
q_v11_test: 405 m3/h
q_v22_test: 398 m3/h
P_elec_ahu_test: 128 W      # fans and controls together
exhaust_fan: 12             # 11 before the exchanger, 12 after it
supply_fan: 22              # 21 before the exchanger, 22 after it

# Optional: the test conditions of § 6.1. They are checked and never change the result.
measured_to_en308: yes
tested_unmodified: yes
test_category: I
t11_wet: 13.2 °C
