# yaml-language-server: $schema=../../equations/case.schema.json
# Does it pay? Kaup 2009, Figure 7, which prints a net present value of 134,464 € from these lines.
#   recupera calc docs/examples/economics.yaml
# If you know the saving, four lines are enough: annual_saving, investment, interest_rate and lifetime.
name: Economics of a run-around system
region: europe

# kWh a year. Or replace these three by the inputs of annual.yaml.
W_WRG_heating: 275794
W_WRG_cooling: 10900
W_el: 17480

price_heat: 0.045  # €/kWh of fuel
eta_heat_generator: 0.85
price_electricity: 0.15  # €/kWh
cop_chiller: 3

# € a year: 900 for maintenance and 366 for water. Or give maintenance_cost, water_use and price_water.
E_U: 1266

investment: 40000  # €
# A smaller boiler and chiller. Or give heating_plant_cost and cooling_plant_cost in €/kW.
avoided_investment: 29120

interest_rate: 5 %
price_rise: 3 %
lifetime: 15  # years
prices_rise_in_first_year: yes  # as in Figure 7; the article's formula is "no"

# For -t coverage_monetary -t co2_value. The article prints neither CO₂ factor; these fit its results.
W_E: 95695  # kWh a year of reheating
W_E_cooling: 1315
water_cost: 386.5  # €: 77.3 m³ at 5 €, where the figure's own line says 366
co2_factor: 0.280  # kg/kWh of oil
co2_price: 25  # €/t
