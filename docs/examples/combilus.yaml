# yaml-language-server: $schema=../../equations/case.schema.json
# An invented house of two flats on a combilus: one loop for both heating and hot water (Flanders only).
# A case covers one month. A list has a value for each sector, bath or sink; a single value holds for all of them.
# Most inputs come from Annex V to the Flemish Energy Decision: `recupera show NAME` says from which section.
#   recupera calc docs/examples/combilus.yaml
name: Two flats on a combilus, January
region: flanders

eta_combi: 0.84                     # the loop's own efficiency in this month

# § 1.1: space heating, for each energy sector
eta_em_central: [0.89, 0.87]
individual_metering: yes            # no takes 10 % off the emission efficiency
eta_distr_heat: [1, 0.95]
eta_EPstock_heat: 1

# § 1.2: hot water, for each bath or shower and each kitchen sink
eta_tubing_bath: [0.83, 0.76, 0.72]
tank_before_bath: yes               # each flat has its own tank
eta_tubing_sink: [0.41, 0.36]
tank_before_sink: yes

# § 2.3: generation. Write [] where there are no baths or no sinks.
Q_heat_gross: [5200, 4350]          # MJ in this month, for each sector
Q_water_bath_gross: [410, 450, 690]
Q_water_sink_gross: [380, 350]
eta_gen_heat: 0.92
eta_gen_water: 0.86
eta_stock_water: 0.90

# § 2.2.2: a summer month in which the loop is off and electric heaters warm the tanks. To get Q_water_final,
# give that month's demands above and remove the # below. For a month with heating demand, the decree points to a
# § 2.2.1 that we do not have.
# combilus_winter_only: yes
# Q_heat_net: 0
# f_as_water_bath: 0                # no solar heat
# f_as_water_sink: 0
# eta_gen_water_bath: 1
# eta_gen_water_sink: 1
# eta_stock_water_bath: 0.75
# eta_stock_water_sink: 0.75
