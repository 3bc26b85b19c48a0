# yaml-language-server: $schema=../../equations/case.schema.json
# An invented unit with all that its ecodesign verdict and its heat recovery class need.
#   recupera calc docs/examples/office-unit.yaml -t ecodesign_verdict -t hr_class
name: Vento 54, an office unit with a wheel
region: europe

exchanger: wheel
q_nom: 5400 m3/h
eta_t: 78 %
dp_hrs: 340 Pa
P_aux: 90 W
filters: both

dp_int_sup: 265 Pa
dp_int_eha: 230 Pa
eta_fan_sup: 61 %
eta_fan_eha: 58 %

speed_control: yes
thermal_bypass: yes
filter_warning: yes
