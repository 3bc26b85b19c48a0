name: Plug fan in a ventilation unit (invented)
region: fans

fan_type: backward_curved
measurement_category: A
P_e: 1.5 kW
q_bep: 5400 m3/h
dp_bep: 600 Pa
fan_speed: 2400
vsd_assessed: yes

placed: 2027-09-01
supplied_as: built_in  # its first year has passed by then
information_given: yes
part_load_given: yes
repair_duties_met: yes
