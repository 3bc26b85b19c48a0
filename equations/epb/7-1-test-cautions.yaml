# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of a test report
  nl: Onze eigen controles van een proefverslag
  fr: Nos propres contrôles d’un rapport d’essai
  de: Unsere eigenen Prüfungen eines Prüfberichts
source: own

cautions:
  - id: epb.small-design-flow
    concerns: [q_v_proj]
    holds: q_v_proj >= 10
    instead: q_v_proj = q_v_proj * 3600
    message: &small-flow
      en: No unit has so small a flow. Was it typed in m³/s instead of m³/h?
      nl: Geen luchtbehandelingsgroep heeft zo’n klein debiet. Is het in m³/s getypt in plaats van m³/h?
      fr: Aucune centrale n’a un débit aussi faible. La valeur est-elle en m³/s au lieu de m³/h ?
      de: >-
        Keine Luftbehandlungseinheit hat einen so kleinen Volumenstrom. Wurde der Wert in m³/s statt in m³/h eingegeben?

  - id: epb.small-test-flow
    concerns: [q_v11_test, q_v22_test]
    holds: q_v11_test >= 10 or q_v22_test >= 10
    instead: [q_v11_test = q_v11_test * 3600, q_v22_test = q_v22_test * 3600]
    message: *small-flow

  - id: epb.unequal-test-flows
    concerns: [q_v11_test, q_v22_test]
    holds: 0.5 <= q_v11_test / q_v22_test <= 2
    message:
      en: One test flow is more than twice the other. Check their digits and units.
      nl: Het ene proefdebiet is meer dan het dubbele van het andere. Controleer cijfers en eenheden.
      fr: Un débit d’essai dépasse le double de l’autre. Vérifiez les chiffres et les unités.
      de: Ein Prüfvolumenstrom ist mehr als doppelt so groß wie der andere. Prüfen Sie Ziffern und Einheiten.

  - id: epb.outlets-swapped
    concerns: [eta_ahu_test_sup, eta_ahu_test_eha, eta_hx_test_sup, eta_hx_test_eha]
    when: not (given(exchanger) and exchanger in ("twin_coil", "heat_pipe"))
    holds: (t22 - t21 + t11 - t12) / (2 * (t11 - t21)) >= 0.45
    instead: [t12 = t22, t22 = t12]
    message: &swapped
      en: Very little heat is recovered. Are the outlets swapped? t12 is the exhaust air and t22 the supply air.
      nl: >-
        Er wordt zeer weinig warmte teruggewonnen. Zijn de uitlaten verwisseld? t12 is de afgevoerde lucht en t22 de
        toevoerlucht.
      fr: >-
        Très peu de chaleur est récupérée. Les sorties sont-elles inversées ? t12 est l’air rejeté et t22 l’air fourni.
      de: >-
        Es wird sehr wenig Wärme zurückgewonnen. Sind die Austritte vertauscht? t12 ist die Fortluft und t22 die Zuluft.

  - id: epb.coil-outlets-swapped
    concerns: [eta_ahu_test_sup, eta_ahu_test_eha, eta_hx_test_sup, eta_hx_test_eha]
    when: given(exchanger) and exchanger in ("twin_coil", "heat_pipe")
    holds: (t22 - t21 + t11 - t12) / (2 * (t11 - t21)) >= 0.30
    instead: [t12 = t22, t22 = t12]
    message: *swapped

  - id: epb.unit-balance
    concerns: [eta_ahu_test_sup]
    holds: abs(eta_ahu_test_sup * q_v22_test - eta_ahu_test_eha * q_v11_test) / q_v_test <= 0.25
    message: &balance
      en: The heat that one stream gains is far from what the other loses. Check the temperatures and the flows.
      nl: >-
        De warmte die de ene stroom wint, wijkt sterk af van wat de andere verliest. Controleer temperaturen en
        debieten.
      fr: La chaleur gagnée par un flux est loin de celle que perd l’autre. Vérifiez les températures et les débits.
      de: >-
        Die Wärme, die ein Strom aufnimmt, weicht stark von der ab, die der andere abgibt. Prüfen Sie Temperaturen und
        Volumenströme.

  - id: epb.exchanger-balance
    concerns: [eta_hx_test_sup]
    holds: abs(eta_hx_test_sup * q_v22_test - eta_hx_test_eha * q_v11_test) / q_v_test <= 0.25
    message: *balance

  - id: epb.test-power
    concerns: [P_elec_ahu_test]
    holds: 0.04[Wh/m3] * q_v_test <= P_elec_ahu_test <= 2.5[Wh/m3] * q_v_test
    message:
      en: No unit draws this power at this flow. Give the measured power of the whole unit in W, and the flows in m³/h.
      nl: >-
        Geen luchtbehandelingsgroep neemt dit vermogen op bij dit debiet. Geef het gemeten vermogen van de hele
        luchtbehandelingsgroep in W en de debieten in m³/h.
      fr: >-
        Aucune centrale n’absorbe cette puissance à ce débit. Indiquez la puissance mesurée de toute la centrale en W et
        les débits en m³/h.
      de: >-
        Keine Luftbehandlungseinheit nimmt bei diesem Volumenstrom diese Leistung auf. Geben Sie die gemessene Leistung
        der kompletten Luftbehandlungseinheit in W und die Volumenströme in m³/h an.

  - id: epb.near-perfect
    concerns: [eta_ahu_test, eta_hx_test]
    holds: (test_object == "ahu" and eta_ahu_test <= 0.98) or (test_object == "hx" and eta_hx_test <= 0.98)
    message:
      en: Hardly any test gives so high an efficiency. Check the test report.
      nl: Haast geen proef geeft zo’n hoog rendement. Controleer het proefverslag.
      fr: Presque aucun essai ne donne un rendement aussi élevé. Vérifiez le rapport d’essai.
      de: Kaum eine Prüfung ergibt einen so hohen Wirkungsgrad. Prüfen Sie den Prüfbericht.

  - id: epb.category
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: >-
      (exchanger in ("wheel", "static_regenerator") and test_category in ("IIIa", "IIIb")) or (exchanger in
      ("twin_coil", "heat_pipe") and test_category == "II") or (exchanger in ("single_crossflow", "double_crossflow",
      "counterflow") and test_category in ("I", "IIIb"))
    message:
      en: The category does not fit the exchanger. Plates are I, twin coils and heat pipes II, and regenerators III.
      nl: >-
        De categorie past niet bij de warmtewisselaar. Platen zijn I, twin coils en heat pipes II, en regeneratoren III.
      fr: >-
        La catégorie ne correspond pas à l’échangeur. Les plaques sont en I, les boucles d’eau et caloducs en II, les
        régénérateurs en III.
      de: >-
        Die Kategorie passt nicht zum Wärmetauscher. Platten sind I, Kreislaufverbund und Wärmerohre II, Regeneratoren
        III.

  - id: epb.low-efficiency
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: >-
      (not given(eta_ahu_test) or (given(test_object) and test_object == "hx") or eta_ahu_test > 0.1) and (not
      given(eta_hx_test) or (given(test_object) and test_object == "ahu") or eta_hx_test > 0.1) and (not
      given(eta_ahu_ref) or eta_ahu_ref > 0.1)
    message:
      en: The efficiency is very low. Has the decimal point slipped? Write 0.84 or 84 %.
      nl: Het rendement is zeer laag. Is het decimaalteken verschoven? Schrijf 0.84 of 84 %.
      fr: Le rendement est très faible. Le séparateur décimal a-t-il glissé ? Écrivez 0.84 ou 84 %.
      de: Der Wirkungsgrad ist sehr niedrig. Ist das Dezimalzeichen verrutscht? Schreiben Sie 0.84 oder 84 %.

  - id: epb.far-design-flow
    concerns: [q_v_proj]
    when: method == "tested" and q_v_proj >= 10 and q_v_test >= 10
    holds: q_v_test / 6 <= q_v_proj <= 6 * q_v_test
    message:
      en: The design flow is far from the test flow. Has one of them a digit too many or too few, or is it not in m³/h?
      nl: >-
        Het ontwerpdebiet ligt ver van het proefdebiet. Heeft een van beide een cijfer te veel of te weinig, of staat
        het niet in m³/h?
      fr: >-
        Le débit de conception est loin du débit d’essai. L’un des deux a-t-il un chiffre en trop ou en moins, ou
        n’est-il pas en m³/h ?
      de: >-
        Der Auslegungsvolumenstrom liegt weit vom Prüfvolumenstrom. Hat einer eine Ziffer zu viel oder zu wenig, oder
        ist er nicht in m³/h?

examples:
  - name: A sound test
    given: {test_object: ahu, t11: 25, t12: 9, t21: 5, t22: 22, q_v11_test: 400, q_v22_test: 400, P_elec_ahu_test: 130,
            exhaust_fan: 12, supply_fan: 22, exchanger: counterflow, test_category: I, t11_wet: 13, t11_dew: 2,
            rh11: 0.22, reported_dry: yes}
    targets: [eta_ahu_test]
    cautions: []
    origin: An invented case (model-written)
  - name: Flows in m³/s
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.85, q_v11_test: 1.5, q_v22_test: 1.5, q_v_proj: 1.4}
    targets: [eta_test]
    cautions: [epb.small-design-flow, epb.small-test-flow]
    origin: An invented case (model-written)
  - name: A flow that lost a digit, and an efficiency near 1
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.99, q_v11_test: 400, q_v22_test: 40, q_v_proj: 35}
    targets: [eta_test]
    cautions: [epb.unequal-test-flows, epb.near-perfect]
    origin: An invented case (model-written)
  - name: Swapped outlets
    given: {test_object: hx, t11: 25, t12: 21, t21: 5, t22: 9, q_v11_test: 400, q_v22_test: 400}
    targets: [eta_hx_test]
    cautions: [epb.outlets-swapped]
    origin: An invented case (model-written)
  - name: A twin coil may well reach only 0.40
    given: {test_object: hx, t11: 25, t12: 17, t21: 5, t22: 13, q_v11_test: 400, q_v22_test: 400, exchanger: twin_coil}
    targets: [eta_hx_test]
    cautions: []
    origin: An invented case (model-written)
  - name: Swapped outlets of a twin coil
    given: {test_object: hx, t11: 25, t12: 20, t21: 5, t22: 10, q_v11_test: 400, q_v22_test: 400, exchanger: twin_coil}
    targets: [eta_hx_test]
    cautions: [epb.coil-outlets-swapped]
    origin: An invented case (model-written)
  - name: A mistyped outlet of an exchanger
    given: {test_object: hx, t11: 25, t12: 16, t21: 5, t22: 21, q_v11_test: 400, q_v22_test: 400}
    targets: [eta_hx_test]
    cautions: [epb.exchanger-balance]
    origin: An invented case (model-written)
  - name: A mistyped outlet of a unit without power
    given: {test_object: ahu, t11: 25, t12: 16, t21: 5, t22: 22, q_v11_test: 400, q_v22_test: 400, P_elec_ahu_test: 0,
            exhaust_fan: 12, supply_fan: 22}
    targets: [eta_ahu_test]
    cautions: [epb.unit-balance, epb.test-power]
    origin: An invented case (model-written)
  - name: A relative humidity typed as a wet bulb, for a wheel in category I
    given: {test_object: hx, t11: 25, t12: 9, t21: 5, t22: 21, q_v11_test: 400, q_v22_test: 400, t11_wet: 28,
            exchanger: wheel, test_category: I}
    targets: [eta_hx_test]
    cautions: [epb.wetter-than-saturated, epb.too-humid, epb.category]
    origin: An invented case (model-written)
  - name: A design flow and an efficiency ten times too small
    given: {method: tested, test_object: ahu, eta_ahu_test: 0.085, q_v11_test: 400, q_v22_test: 400, q_v_proj: 45}
    targets: [eta_test]
    cautions: [epb.far-design-flow, epb.low-efficiency]
    origin: An invented case (model-written)
