format: 2
title: {en: Fan efficiency, nl: Ventilatorrendement, fr: Rendement du ventilateur, de: Ventilatorwirkungsgrad}
source: eu1834

quantities:
  q_bep: {symbol: q_v, unit: m3/s, range: "> 0", label: {en: Flow at best efficiency, nl: Debiet bij het beste rendement, fr: Débit au meilleur rendement, de: Volumenstrom im Bestpunkt}}
  dp_bep:
    symbol: \Delta p
    unit: Pa
    range: "> 0"
    label: {en: Pressure at best efficiency, nl: Druk bij het beste rendement, fr: Pression au meilleur rendement, de: Druck im Bestpunkt}
    note: {en: Static for A and C; total for B and D., nl: Statisch bij A en C; totaal bij B en D., fr: Statique pour A et C ; totale pour B et D., de: Statisch bei A und C; total bei B und D.}
  low_voltage_dc: {type: yes/no, default: no, assumption: yes, label: {en: DC motor under 100 V without its own AC converter, nl: DC-motor onder 100 V zonder eigen AC-omvormer, fr: Moteur CC sous 100 V sans son convertisseur CA, de: DC-Motor unter 100 V ohne eigenen AC-Wandler}}
  vsd_assessed: {type: yes/no, label: {en: Assessed with its variable speed drive, nl: Beoordeeld met zijn toerenregelaar, fr: Évalué avec son variateur, de: Mit seiner Drehzahlregelung bewertet}}
  fixed_guard: {type: yes/no, default: no, assumption: yes, label: {en: Has a guard that it cannot run without, nl: Heeft een rooster waarzonder hij niet werkt, fr: A une grille sans laquelle il ne tourne pas, de: Hat ein Gitter ohne das er nicht läuft}}
  guard_opening: {symbol: e, unit: mm, range: "> 0", label: {en: Opening of the guard, nl: Opening van het rooster, fr: Ouverture de la grille, de: Öffnung des Gitters}}
  C_p: {symbol: C_p, unit: "-", label: {en: Factor for power conversion, nl: Factor voor stroomomzetting, fr: Facteur de conversion électrique, de: Faktor für Stromwandlung}}
  C_c: {symbol: C_c, unit: "-", label: {en: Factor for part load, nl: Factor voor deellast, fr: Facteur de charge partielle, de: Faktor für Teillast}}
  C_guard: {symbol: "C_{guard}", unit: "-", label: {en: Factor for the guard, nl: Factor voor het rooster, fr: Facteur de grille, de: Faktor für das Gitter}}
  eta_jet:
    symbol: \eta_r
    unit: "%"
    range: "> 0 and <= 100"
    label: {en: Jet fan efficiency with its three factors, nl: Stuwkrachtrendement met de drie factoren, fr: Rendement de l’accélérateur avec ses trois facteurs, de: Strahlwirkungsgrad mit den drei Faktoren}
    note: {en: An input since our copy lacks the formula., nl: Invoer omdat de formule in ons exemplaar ontbreekt., fr: À saisir car notre copie omet la formule., de: Eine Eingabe mangels Formel in unserer Kopie.}
  fan_efficiency: {symbol: \eta, unit: "%", range: "> 0", label: {en: Corrected fan efficiency, nl: Gecorrigeerd ventilatorrendement, fr: Rendement corrigé du ventilateur, de: Korrigierter Ventilatorwirkungsgrad}}

equations:
  - {id: fans.conversion, section: III.6.1, formula: "C_p = if(low_voltage_dc, 0.9, 1)"}
  - id: fans.part-load
    section: III.6.1
    cases:
      - {when: not vsd_assessed, formula: C_c = 1}
      - {when: vsd_assessed and P_e >= 5, formula: C_c = 1.04}
      - {when: vsd_assessed and P_e < 5, formula: "C_c = 1 + 0.0812 / sqrt(P_e / 1[kW])"}
  - id: fans.guard
    section: III.6.1
    lookup:
      by: [fixed_guard, guard_opening]
      gives: [C_guard]
      rows:
        - [no, any, 1]
        - [yes, "> 30", 1]
        - [yes, "> 20 and <= 30", "1 + (30 - guard_opening) * 0.004[1/mm]"]
        - [yes, "> 10 and <= 20", "1.04 + (20 - guard_opening) * 0.0035[1/mm]"]
        - [yes, "> 8 and <= 10", "1.075 + (10 - guard_opening) * 0.0375[1/mm]"]
        - [yes, "<= 8", 1.15]
  - id: fans.efficiency
    section: III.6
    cases:
      - when: fan_type != "jet"
        formula: fan_efficiency = 100[%] * C_p * C_c * C_guard * (q_bep * dp_bep) / (1000[W/kW] * P_e)
      - when: fan_type == "jet"
        formula: fan_efficiency = eta_jet

constraints:
  - id: fans.gas-power
    concerns: [fan_efficiency]
    when: fan_type != "jet"
    holds: q_bep * dp_bep < 1000[W/kW] * P_e
    message:
      en: The air would gain more power than the fan draws. Is the flow in m³/s?
      nl: De lucht zou meer vermogen krijgen dan de ventilator opneemt. Staat het debiet in m³/s?
      fr: L’air recevrait plus de puissance que le ventilateur n’en absorbe. Le débit est-il en m³/s ?
      de: Die Luft erhielte mehr Leistung, als der Ventilator aufnimmt. Steht der Volumenstrom in m³/s?

cautions:
  - id: fans.jet-fraction
    concerns: [eta_jet]
    holds: eta_jet > 1
    instead: eta_jet = 100 * eta_jet
    message:
      en: No jet fan is so inefficient. Was a fraction typed instead of a percentage?
      nl: Geen stuwkrachtventilator heeft zo’n laag rendement. Is een breuk getypt in plaats van een percentage?
      fr: Aucun accélérateur n’a un rendement si bas. A-t-on saisi une fraction au lieu d’un pourcentage ?
      de: Kein Strahlventilator ist so ineffizient. Wurde ein Bruchteil statt eines Prozentwerts eingegeben?

examples:
  - {given: {fan_type: jet, eta_jet: 0.36}, expect: {fan_efficiency: 0.36}, cautions: [fans.jet-fraction], origin: A fraction typed for 36 %}
  - given: {fan_type: axial, P_e: 4, q_bep: 4, dp_bep: 500, vsd_assessed: yes, low_voltage_dc: yes, fixed_guard: yes, guard_opening: 25}
    expect: {fan_efficiency: 47.763540}
    origin: 0.9 × 1.0406 × 1.02 × 2000 / 4000
  - {given: {fan_type: axial, P_e: 1, q_bep: 1, dp_bep: 999.9, vsd_assessed: no}, expect: {fan_efficiency: 99.990000}, origin: 999.9 / 1000}
  - {given: {fan_type: axial, P_e: 1, q_bep: 1, dp_bep: 1000, vsd_assessed: no}, targets: [fan_efficiency], refused: fans.gas-power, origin: No fan is free of losses}
  - {given: {vsd_assessed: yes, P_e: 5}, expect: {C_c: 1.040000}, origin: Annex III.6.1}
  - {given: {vsd_assessed: yes, P_e: 4.999}, expect: {C_c: 1.036317}, origin: 1 + 0.0812 / 2.235844}
  - {given: {fixed_guard: yes, guard_opening: 30.01}, expect: {C_guard: 1}, origin: Annex III.6.1}
  - {given: {fixed_guard: yes, guard_opening: 30}, expect: {C_guard: 1}, origin: 1 + 0}
  - {given: {fixed_guard: yes, guard_opening: 20.01}, expect: {C_guard: 1.039960}, origin: 1 + 9.99 × 0.004}
  - {given: {fixed_guard: yes, guard_opening: 20}, expect: {C_guard: 1.040000}, origin: 1.04 + 0}
  - {given: {fixed_guard: yes, guard_opening: 10.01}, expect: {C_guard: 1.074965}, origin: 1.04 + 9.99 × 0.0035}
  - {given: {fixed_guard: yes, guard_opening: 10}, expect: {C_guard: 1.075000}, origin: 1.075 + 0}
  - {given: {fixed_guard: yes, guard_opening: 8.01}, expect: {C_guard: 1.149625}, origin: 1.075 + 1.99 × 0.0375}
  - {given: {fixed_guard: yes, guard_opening: 8}, expect: {C_guard: 1.150000}, origin: Annex III.6.1}
