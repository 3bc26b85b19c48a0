# yaml-language-server: $schema=../../equations/case.schema.json
# One invented unit for a house: EPB efficiency, ecodesign verdict, SEC, class and fiche.
#   recupera calc docs/examples/residential.yaml
#   recupera solve docs/examples/residential.yaml --for SPI --so-that "SEC_class = A+"
#   recupera datasheet docs/examples/residential.yaml -o fiche.html --lang nl
name: House unit with counterflow plates, 325 m³/h
region: flanders            # has all of Europe's rules, and the EPB annex

# Scope. Above 250 m³/h, a unit is residential only if its maker says so.
q_maximum: 325 m3/h
residential_only: yes
P_maximum: 118 W            # both fans

# SEC and class
exchanger: counterflow
eta_t: 88 %                 # dry and balanced, at the reference flow and 13 K
SPI: 0.24                   # W/(m³/h)
ducted: yes
ventilation_control: central_demand
drive: variable_speed

# Duties
thermal_bypass: yes
filter_warning: yes

# EPB: the test report of the exchanger, and the flow in this house
method: tested
test_object: hx
t11: 25.0 °C
t12: 7.8 °C
t21: 5.0 °C
t22: 22.2 °C
q_v11_test: 300 m3/h
q_v22_test: 300 m3/h
q_v_proj: 275 m3/h
measured_to_en308: yes
test_category: I
t11_wet: 13.5 °C

# Only for the information sheet and the fiche
supplier: Example Air
model_identifier: HR 325
L_WA: 44.6 dB
q_reference: 0.063 m3/s
dp_reference: 50 Pa
leakage_internal: 1.2 %
leakage_external: 0.9 %
filter_warning_text: A red light on the control panel. Dirty filters lower the air flow and raise the power drawn.
disassembly_url: https://example.com/hr-325/disassembly
