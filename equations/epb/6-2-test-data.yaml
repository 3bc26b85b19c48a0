# yaml-language-server: $schema=../rules.schema.json
# The annex prints none of these constraints. They refuse test data that no unit can have given.
format: 1
title:
  en: Test data that cannot be right
  nl: Proefgegevens die niet kunnen kloppen
  fr: Données d’essai impossibles
  de: Prüfdaten, die nicht stimmen können
source: own

constraints:
  - id: epb.outlets-hx
    label:
      en: The outlet temperatures are possible, bare exchanger
      nl: De uitlaattemperaturen zijn mogelijk, afzonderlijke warmtewisselaar
      fr: Les températures de sortie sont possibles, échangeur seul
      de: Die Austrittstemperaturen sind möglich, Wärmetauscher allein
    concerns: [eta_hx_test_sup, eta_hx_test_eha]
    when: t11 != t21
    holds: min(t11, t21) - min(t12, t22) <= t_tolerance and max(t12, t22) - max(t11, t21) <= t_tolerance
    message:
      en: >-
        Air cannot leave an exchanger (t12, t22) warmer or colder than both streams that enter it (t11, t21). Check
        which temperature is which: 11 extract, 12 exhaust, 21 outdoor, 22 supply.
      nl: >-
        Lucht kan een warmtewisselaar niet warmer of kouder verlaten (t12, t22) dan beide instromende luchtstromen (t11,
        t21). Controleer de posities: 11 afvoerlucht, 12 afgevoerde lucht, 21 buitenlucht, 22 toevoerlucht.
      fr: >-
        L’air ne peut sortir d’un échangeur (t12, t22) plus chaud ou plus froid que les deux flux entrants (t11, t21).
        Vérifiez les positions : 11 air extrait, 12 air rejeté, 21 air neuf, 22 air fourni.
      de: >-
        Luft kann einen Wärmetauscher nicht wärmer oder kälter verlassen (t12, t22), als beide Ströme eintreten (t11,
        t21). Prüfen Sie die Positionen: 11 Abluft, 12 Fortluft, 21 Frischluft, 22 Zuluft.

  - id: epb.outlets-ahu
    label:
      en: The outlet temperatures are possible, whole unit
      nl: De uitlaattemperaturen zijn mogelijk, volledige luchtbehandelingsgroep
      fr: Les températures de sortie sont possibles, centrale complète
      de: Die Austrittstemperaturen sind möglich, komplette Luftbehandlungseinheit
    concerns: [eta_ahu_test_sup, eta_ahu_test_eha]
    when: t11 != t21
    holds: >-
      min(t11, t21) - min(t12, t22) <= t_tolerance
      and max(t12, t22) - max(t11, t21) <= dt11 + dt12 + dt21 + dt22 + t_tolerance
    message:
      en: >-
        Air cannot leave a unit (t12, t22) colder than both streams that enter it (t11, t21), nor warmer than the fans
        can make them. Check which temperature is which: 11 extract, 12 exhaust, 21 outdoor, 22 supply.
      nl: >-
        Lucht kan een luchtbehandelingsgroep niet kouder verlaten (t12, t22) dan beide instromende luchtstromen (t11,
        t21), en niet warmer dan de ventilatoren die kunnen maken. Controleer de posities: 11 afvoerlucht, 12 afgevoerde
        lucht, 21 buitenlucht, 22 toevoerlucht.
      fr: >-
        L’air ne peut sortir d’une centrale (t12, t22) plus froid que les deux flux entrants (t11, t21), ni plus chaud
        que les ventilateurs ne peuvent les rendre. Vérifiez les positions : 11 air extrait, 12 air rejeté, 21 air neuf,
        22 air fourni.
      de: >-
        Luft kann eine Luftbehandlungseinheit nicht kälter verlassen (t12, t22), als beide Ströme eintreten (t11, t21),
        und nicht wärmer, als die Ventilatoren sie machen können. Prüfen Sie die Positionen: 11 Abluft, 12 Fortluft, 21
        Frischluft, 22 Zuluft.

  - id: epb.fan-heat-fits
    label:
      en: The fan heat is part of the supply air’s warming
      nl: De ventilatorwarmte is een deel van de opwarming van de toevoerlucht
      fr: La chaleur du ventilateur fait partie de l’échauffement de l’air fourni
      de: Die Ventilatorwärme ist ein Teil der Erwärmung der Zuluft
    concerns: [eta_ahu_test_sup]
    when: t21 < min(t11, t22)
    holds: dt21 + dt22 <= t22 - t21
    message:
      en: >-
        The fan alone would warm the supply air more than the test measured. Check that P_elec_ahu_test is in W and the
        test flows in m³/h, and check t21 and t22.
      nl: >-
        De ventilator alleen zou de toevoerlucht meer opwarmen dan in de proef gemeten is. Controleer of P_elec_ahu_test
        in W is en de proefdebieten in m³/h, en controleer t21 en t22.
      fr: >-
        Le ventilateur seul échaufferait l’air fourni plus que ce que l’essai a mesuré. Vérifiez que P_elec_ahu_test est
        en W et les débits d’essai en m³/h, ainsi que t21 et t22.
      de: >-
        Der Ventilator allein würde die Zuluft stärker erwärmen, als die Prüfung gemessen hat. Prüfen Sie, ob
        P_elec_ahu_test in W und die Prüfvolumenströme in m³/h angegeben sind, sowie t21 und t22.

  - id: epb.power-unit
    label:
      en: The electric power is in W
      nl: Het elektrisch vermogen is in W
      fr: La puissance électrique est en W
      de: Die elektrische Leistung ist in W
    concerns: [dt11, dt12, dt21, dt22]
    when: P_elec_ahu_test > 0
    holds: P_elec_ahu_test >= 0.002[Wh/m3] * q_v_test
    message:
      en: No fan moves the test flow on so little power. If P_elec_ahu_test is in kW, write that unit after the number.
      nl: >-
        Geen ventilator verplaatst het proefdebiet met zo weinig vermogen. Is P_elec_ahu_test in kW, schrijf die eenheid
        dan achter het getal.
      fr: >-
        Aucun ventilateur ne déplace le débit d’essai avec si peu de puissance. Si P_elec_ahu_test est en kW, écrivez
        cette unité après le nombre.
      de: >-
        Kein Ventilator fördert den Prüfvolumenstrom mit so wenig Leistung. Ist P_elec_ahu_test in kW, schreiben Sie
        diese Einheit hinter die Zahl.

  - id: epb.test-flow-unit
    label:
      en: The test flows are in m³/h
      nl: De proefdebieten zijn in m³/h
      fr: Les débits d’essai sont en m³/h
      de: Die Prüfvolumenströme sind in m³/h
    holds: min(q_v11_test, q_v22_test) >= 1
    message:
      en: A test flow under 1 m³/h ventilates nothing. If it is in m³/s, write that unit after the number.
      nl: Een proefdebiet onder 1 m³/h ventileert niets. Is het in m³/s, schrijf die eenheid dan achter het getal.
      fr: Un débit d’essai inférieur à 1 m³/h ne ventile rien. S’il est en m³/s, écrivez cette unité après le nombre.
      de: Ein Prüfvolumenstrom unter 1 m³/h lüftet nichts. Ist er in m³/s, schreiben Sie diese Einheit hinter die Zahl.

examples:
  - name: Bare exchanger, supply air at the edge of the possible
    given: {t11: 25, t12: 15, t21: 5, t22: 25.5}
    expect: {eta_hx_test: 0.76250000}
    origin: (20.5 / 20 + 10 / 20) / 2
  - name: Bare exchanger, exhaust air at the edge of the possible
    given: {t11: 25, t12: 4.5, t21: 5, t22: 15}
    expect: {eta_hx_test: 0.76250000}
    origin: (10 / 20 + 20.5 / 20) / 2
  - name: Bare exchanger, supply air warmer than the extract air
    given: {t11: 25, t12: 15, t21: 5, t22: 25.51}
    targets: [eta_hx_test]
    refused: epb.outlets-hx
    origin: Heat flows from warm to cold
  - name: Bare exchanger, exhaust air colder than the outdoor air
    given: {t11: 25, t12: 4.49, t21: 5, t22: 15}
    targets: [eta_hx_test]
    refused: epb.outlets-hx
    origin: Heat flows from warm to cold
  - name: Whole unit, supply air at the edge of the possible
    given: {t11: 25, t12: 15, t21: 5, t22: 26.5, dt11: 0.1, dt12: 0.2, dt21: 0.3, dt22: 0.4}
    expect: {eta_ahu_test: 0.78535354}
    origin: (20.8 / 19.8 + 10.3 / 19.8) / 2
  - name: Whole unit, exhaust air at the edge of the possible
    given: {t11: 25, t12: 4.5, t21: 5, t22: 15, dt11: 0.1, dt12: 0.2, dt21: 0.3, dt22: 0.4}
    expect: {eta_ahu_test: 0.76010101}
    origin: (9.3 / 19.8 + 20.8 / 19.8) / 2
  - name: Whole unit, supply air warmer than the fans can make it
    given: {t11: 25, t12: 15, t21: 5, t22: 26.51, dt11: 0.1, dt12: 0.2, dt21: 0.3, dt22: 0.4}
    targets: [eta_ahu_test]
    refused: epb.outlets-ahu
    origin: Heat flows from warm to cold
  - name: Whole unit, exhaust air colder than the outdoor air
    given: {t11: 25, t12: 4.49, t21: 5, t22: 15, dt11: 0.1, dt12: 0.2, dt21: 0.3, dt22: 0.4}
    targets: [eta_ahu_test]
    refused: epb.outlets-ahu
    origin: Heat flows from warm to cold
  - name: The fan gives all of the warming
    given: {t11: 25, t21: 5, t22: 5.75, dt11: 0, dt21: 0.25, dt22: 0.5}
    expect: {eta_ahu_test_sup: 0}
    origin: 0 / 19.75
  - name: The fan gives more than all of the warming
    given: {t11: 25, t21: 5, t22: 5.74, dt11: 0, dt21: 0.25, dt22: 0.5}
    targets: [eta_ahu_test_sup]
    refused: epb.fan-heat-fits
    origin: Equation 59 would be negative
  - name: In a test with warm outdoor air, the exchanger may undo part of the fan heat
    given: {t11: 25, t21: 35, t22: 35.2, dt11: 0, dt21: 0, dt22: 0.5}
    expect: {eta_ahu_test_sup: 0.03000000}
    origin: 0.3 / 10
  - name: Supply air that gained nothing is not blamed on the fan
    given: {t11: 25, t21: 5, t22: 5, dt11: 0, dt21: 0, dt22: 0.5}
    targets: [eta_ahu_test_sup]
    refused: result-out-of-range
    origin: Equation 59 gives -0.5 / 20
  - name: The least power
    given: {exhaust_fan: 11, supply_fan: 21, q_v11_test: 400, q_v22_test: 400, P_elec_ahu_test: 0.8}
    expect: {dt11: 0.0029411765}
    origin: 0.4 / 136
  - name: A power typed in kW
    given: {exhaust_fan: 11, supply_fan: 21, q_v11_test: 400, q_v22_test: 400, P_elec_ahu_test: 0.7999}
    targets: [dt11]
    refused: epb.power-unit
    origin: It would leave each fan under 4 Pa
  - name: A small unit’s power typed in kW
    given: {exhaust_fan: 11, supply_fan: 21, q_v11_test: 30, q_v22_test: 30, P_elec_ahu_test: 0.005}
    targets: [dt11]
    refused: epb.power-unit
    origin: It would leave each fan under 1 Pa
  - name: No power is a value
    given: {exhaust_fan: 11, supply_fan: 21, q_v11_test: 400, q_v22_test: 400, P_elec_ahu_test: 0}
    expect: {dt11: 0}
    origin: Table 4 of the annex
  - name: The least test flow
    given: {q_v11_test: 1, q_v22_test: 2}
    expect: {q_v_test: 1}
    origin: § 6.1 of the annex
  - name: A test flow typed in m³/s
    given: {q_v11_test: 3600, q_v22_test: 0.9999}
    targets: [q_v_test]
    refused: epb.test-flow-unit
    origin: Any design flow would lie beyond 1.56 times it
