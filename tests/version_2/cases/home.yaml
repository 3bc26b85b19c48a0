region: europe
market_date: 2024-05-01
q_maximum: 200 m3/h
P_maximum: 90 W
exchanger: counterflow
eta_t: 80 %
SPI: 0.3
ducted: yes
ventilation_control: manual
drive: variable_speed
thermal_bypass: no
filter_warning: yes
