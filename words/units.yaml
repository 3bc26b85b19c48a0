# yaml-language-server: $schema=words.schema.json
# How makers' lists and test reports head their columns and name their choices, in English, Dutch, French and German.
# Labels match without being listed. Case, accents, spaces and punctuation do not count. The words are model-written.
format: 1

headings:
  exchanger:
    [heat exchanger, exchanger type, heat exchanger type, heat recovery type, type of heat recovery, HRS type,
     type of heat recovery system, warmtewisselaar, type warmtewisselaar, type WTW, échangeur, type d'échangeur,
     échangeur de chaleur, type de récupérateur, Wärmetauscher, Wärmeübertrager, Wärmetauschertyp, WRG-Typ, WRG-System,
     Art der Wärmerückgewinnung]
  eta_t:
    [thermal efficiency, temperature efficiency, dry efficiency, heat recovery efficiency, ηt, ηt_nrvu,
     thermal efficiency of heat recovery, thermisch rendement, temperatuurrendement, droog rendement,
     rendement thermique, efficacité thermique, rendement en température, Rückwärmzahl, trockene Rückwärmzahl,
     Temperaturänderungsgrad, thermischer Übertragungsgrad, thermischer Wirkungsgrad]
  q_nom:
    [nominal flow, nominal flow rate, nominal air flow rate, rated air flow, qnom, nominaal debiet, nominaal luchtdebiet,
     nominale luchthoeveelheid, débit nominal, débit d'air nominal, Nennluftvolumenstrom, Nennluftmenge, Nennluftstrom]
  q_maximum:
    [maximum flow, maximum flow rate, max flow, max air flow, qmax, maximaal debiet, maximumdebiet, débit maximal,
     débit max, höchster Luftvolumenstrom, maximaler Volumenstrom, max Volumenstrom]
  dp_hrs:
    [pressure drop, pressure loss, drukval, drukverlies, perte de charge, pertes de charge, Druckverlust,
     Druckverlust WRG]
  dp_int_sup:
    [internal pressure drop supply, Δps int supply, interne drukval toevoer, perte de charge interne soufflage,
     interner Druckverlust Zuluft]
  dp_int_eha:
    [internal pressure drop exhaust, internal pressure drop extract, Δps int exhaust, interne drukval afvoer,
     perte de charge interne extraction, interner Druckverlust Abluft, interner Druckverlust Fortluft]
  eta_fan_sup:
    [supply fan efficiency, fan efficiency supply, rendement toevoerventilator, rendement ventilateur soufflage,
     Wirkungsgrad Zuluftventilator]
  eta_fan_eha:
    [exhaust fan efficiency, extract fan efficiency, fan efficiency exhaust, rendement afvoerventilator,
     rendement ventilateur extraction, Wirkungsgrad Abluftventilator, Wirkungsgrad Fortluftventilator]
  SFP_int: [SFPint, internal SFP, SVLint, innere spezifische Ventilatorleistung]
  SPI: [SEL, specifiek opgenomen vermogen]
  L_WA: [LWA, sound power level, sound power, geluidsvermogensniveau, puissance acoustique, Schallleistungspegel]
  ventilation_control: [control typology, regelingstypologie, typologie de régulation, Steuerungstypologie]
  P_aux: [auxiliary power, hulpvermogen, puissance auxiliaire, Hilfsleistung]
  filters: [filter, filtres, filtration]
  unit_type: [typology, typologie]
  thermal_bypass: [bypass, thermische bypass, bipasse, dérivation thermique, thermische Umgehung]
  q_v_proj: [design air flow, design flow rate, ontwerpluchtdebiet, débit de conception, Auslegungsluftmenge]
  t_outdoor:
    [outdoor temperature, outside temperature, dry bulb temperature, buitentemperatuur, température extérieure,
     Außentemperatur, Außenlufttemperatur]
  hours: [hours a year, hours per year, uren, aantal uren, uren per jaar, heures, heures par an, Stunden, Jahresstunden]

# A word under two choices is refused, with both named.
choices:
  exchanger:
    wheel:
      [rotor, rotary, rotary heat exchanger, thermal wheel, heat wheel, warmtewiel, roterend, roue, rotatif,
       échangeur rotatif, Rotationswärmetauscher, Rotationswärmeübertrager, Wärmerad]
    counterflow:
      [counter-flow, countercurrent, counterflow plate, tegenstroom, tegenstroomwisselaar, contre-courant, contre-flux,
       Gegenstrom, Gegenstromwärmetauscher, plate, platenwisselaar, plaques, Plattenwärmetauscher]
    single_crossflow:
      [cross-flow, crossflow plate, kruisstroom, kruisstroomwisselaar, courants croisés, flux croisé, Kreuzstrom,
       Kreuzstromwärmetauscher, plate, platenwisselaar, plaques, Plattenwärmetauscher]
    double_crossflow: [double cross-flow, dubbele kruisstroom, double flux croisé, Doppelkreuzstrom]
    twin_coil: [run-around, run-around coil, RAC, batteries à eau glycolée, KVS, Kreislaufverbundsystem]
    heat_pipe: [heat pipes, caloduc, Wärmerohr]
  unit_type:
    bvu: [bidirectional, tweerichtings, TVE, double flux, UVDF, ZLA, Zwei-Richtung-Lüftungsanlage]
    uvu: [unidirectional, eenrichtings, EVE, simple flux, UVSF, ELA, Ein-Richtung-Lüftungsanlage]
  filters:
    both: [beide, les deux, F7/M5, M5/F7]
    none: [geen, aucun, keine]
  drive:
    multi_speed: [multi-speed drive, 3-speed, MSD, meerdere snelheden, plusieurs vitesses, Mehrstufenantrieb]
    variable_speed: [variable speed drive, VSD, toerenregeling, variateur de vitesse, stufenlos]
