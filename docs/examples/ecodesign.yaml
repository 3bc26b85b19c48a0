# yaml-language-server: $schema=../../equations/case.schema.json
# Does a unit meet the ecodesign limits of Regulation (EU) 1253/2014?
#
#   recupera calc docs/examples/ecodesign.yaml
#   recupera calc docs/examples/ecodesign.yaml --date 2017-06-01      the 2016 tier
#   recupera explain docs/examples/ecodesign.yaml -t ecodesign_compliant
name: Office unit with a wheel (invented)
region: europe

exchanger: wheel        # twin_coil, a run-around system, has limits of its own
eta_t: 78 %             # dry, at balanced mass flow
q_nom: 5400 m3/h
filters: both           # or fine_only, medium_only, none

# Heat recovery, clean filter and casing of each air stream, and the fan that drives it.
# At the planning stage, give dp_hrs instead of these four: fans and filters are then estimated.
dp_int_sup: 265 Pa
dp_int_eha: 230 Pa
eta_fan_sup: 0.61
eta_fan_eha: 0.58

# Replaces the estimated filter resistance in the permitted pressure drop.
dp_filter: 125 Pa

# Duties beside the numeric limits. ecodesign_verdict needs them all.
speed_control: yes
thermal_bypass: yes
# filter_warning: yes

# A unidirectional unit needs unit_type: uvu, q_nom, filters, dp_int_sup, eta_fan_sup and P_nominal.
