# yaml-language-server: $schema=../../equations/case.schema.json
# One file for one invented unit: EPB efficiency, ecodesign verdict, class, part load, a year and the economics.
#   recupera calc docs/examples/whole-unit.yaml
name: Office unit with a wheel, 5400 m³/h
region: flanders            # has all of Europe's rules, and the EPB annex

# The unit
exchanger: wheel
eta_t: 78 %                 # dry, at balanced mass flow
q_nom: 5400 m3/h
dp_hrs: 340 Pa              # the wheel, both air streams together
P_aux: 90 W                 # its motor

# EPB: the test report, and the flow in this building
method: tested
test_object: hx
t11: 25.0 °C
t12: 9.4 °C
t21: 5.0 °C
t22: 20.6 °C
q_v11_test: 5400 m3/h
q_v22_test: 5400 m3/h
q_v_proj: 5000 m3/h
measured_to_en308: yes
test_category: IIIa
t11_wet: 13.5 °C

# Ecodesign: wheel, clean filter and casing of each air stream, and the fan that drives it
filters: both
dp_filter: 125 Pa
dp_int_sup: 265 Pa
dp_int_eha: 230 Pa
eta_fan_sup: 0.61
eta_fan_eha: 0.58
speed_control: yes
thermal_bypass: yes
filter_warning: yes

# Part load: the wanted mass flows, extract and supply. The known state is eta_t at q_nom (1.8 kg/s).
m1_cor: 1.60 kg/s
m2_cor: 1.67 kg/s

# A year of office hours in Munich
bins: bins.csv
t_extract: 22 °C
t_supply_set: 19 °C
t_extract_cooling: 26 °C
t_supply_set_cooling: 22 °C
load_night: 0
days_per_week: 5

# Economics
price_heat: 0.09            # €/kWh of fuel
eta_heat_generator: 0.92
price_electricity: 0.27     # €/kWh
cop_chiller: 3.5
maintenance_cost: 300       # € a year
investment: 16000           # €
interest_rate: 4 %
lifetime: 15                # years
