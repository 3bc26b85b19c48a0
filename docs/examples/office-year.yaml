# yaml-language-server: $schema=../../equations/case.schema.json
# What does an invented office unit save in a year?
#   recupera calc docs/examples/office-year.yaml -t annual_saving -t payback
name: Office unit with a wheel, in an invented climate
region: europe

# Hours by month and temperature, spread around invented monthly means. To plan, name a weather file instead.
bins: months.csv

q_nom: 5400 m3/h
eta_t: 78 %
dp_hrs: 340 Pa
P_aux: 90 W

load_night: 0
days_per_week: 5

t_extract: 22 °C
t_supply_set: 19 °C
t_extract_cooling: 24 °C
t_supply_set_cooling: 22 °C

price_heat: 0.09            # €/kWh of fuel
eta_heat_generator: 0.92
price_electricity: 0.27     # €/kWh
cop_chiller: 3.5
maintenance_cost: 300       # € a year
investment: 16000           # €
interest_rate: 4 %
lifetime: 15                # years
