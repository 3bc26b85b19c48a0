# yaml-language-server: $schema=../../equations/case.schema.json
# How much does a unit recover in a year? The run-around system of Kaup 2009, Figures 4 to 7, in Munich.
#   recupera calc docs/examples/annual.yaml -t W_WRG
# Figure 6 prints 275,794 kWh of heating. Its 10,900 kWh of cooling need an evaporative cooler, which this case lacks.
name: A year of heat recovery in Munich
region: europe

q_nom: 10000 m3/h
eta_t: 0.75
dp_hrs: 346  # Pa, both air streams together
P_aux: 0.4  # kW, the pump

# The hours of Figure 6 by outdoor temperature. It has two rows for 0 °C, and a few cells are misread in our copy, so
# do not plan with it. Instead, name a weather file (bins: munich.epw), or write lists:
# t_outdoor: [-5, 5, 15] and hours: [900, 4100, 3760].
bins: bins.csv

# °C. Each may also be a list, or a column of the table, with a value for each bin.
t_extract: 20
t_supply_set: 20
t_extract_cooling: 24  # t_extract if absent
t_supply_set_cooling: 18  # t_supply_set if absent

# Frost protection keeps the exhaust air above this. Leave it out if there is none.
t_exhaust_min: -2

# The load profile. These are the defaults: always on.
load_day: 1
load_night: 1
days_per_week: 7
weeks_per_year: 52

# To count recovered moisture, give psi_annual and x_extract (g/kg), and x_outdoor unless a weather file has it.
