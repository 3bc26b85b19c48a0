# What the columns and words of a list from the EU's product register EPREL stand for.
#   recupera batch docs/examples/register/list.csv --region europe --map docs/examples/register/map.yaml
columns:
  typology: unit_type
  heatrecoverysystem: heat_recovery
  thermalefficiencyheatrecovery: eta_t [%]
  specificpowerinput: SPI
  drivetype: drive
  ductedunit: ducted
  controltypology: ventilation_control
  specificenergyconsumptioncold: SEC_declared.cold
  specificenergyconsumptionaverage: SEC_declared.average
  specificenergyconsumptionwarm: SEC_declared.warm
  annualheatingsavedcoldclimate: AHS_declared.cold
  annualheatingsavedaverageclimate: AHS_declared.average
  annualheatingsavedwarmclimate: AHS_declared.warm
  energyclass: SEC_class_declared
  # Not to be used. The register often has the reference flow in m³/h, and all its units are declared residential.
  maximumflowrate:
  referenceflowrate:
words:
  drive: {MULTI_SPEED_DRIVE: multi_speed, VARIABLE_SPEED_DRIVE: variable_speed}
  ventilation_control:
    MANUAL_CONTROL: manual
    CLOCK_CONTROL: clock
    CENTRAL_DEMAND_CONTROL: central_demand
    LOCAL_DEMAND_CONTROL: local_demand
  SEC_class_declared: {AP: A+}
