# yaml-language-server: $schema=../../equations/case.schema.json
# Which heat recovery class does a unit reach under the 2009 draft amendment to EN 13053?
#
#   recupera calc docs/examples/en13053-class.yaml
#   recupera explain docs/examples/en13053-class.yaml -t hr_class
name: Counterflow plate exchanger (invented)
region: europe

# These three are enough for the class.
eta_t: 76 %             # dry, at balanced mass flow
q_nom: 7200 m3/h
dp_hrs: 380 Pa          # supply and exhaust side together

# P_aux: 0.2 kW         # a pump, or the motor of a wheel
f_primary: 1.8          # weights electricity in eta_e_primary; the class does not depend on it

# Optional: the efficiency with less extract air and the same supply flow (2.4 kg/s).
m_extract: 2.1 kg/s

# Optional: efficiency, power and COP at a measured operating point.
theta_extract: 21 °C
theta_outdoor: -3 °C
theta_supply: 15.1 °C
