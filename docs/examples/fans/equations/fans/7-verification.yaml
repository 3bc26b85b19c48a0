format: 2
title: {en: Verification tolerances, nl: Controletoleranties, fr: Tolérances de vérification, de: Prüftoleranzen}
source: eu1834

quantities:
  tested_at:
    default: best_point
    assumption: yes
    label: {en: Point tested, nl: Beproefd punt, fr: Point essayé, de: Geprüfter Punkt}
    choices:
      best_point: {en: Best efficiency or measured thrust, nl: Beste rendement of gemeten stuwkracht, fr: Meilleur rendement ou poussée mesurée, de: Bestpunkt oder gemessener Schub}
      part_load: {en: Part load, nl: Deellast, fr: Charge partielle, de: Teillast}
  units_tested:
    default: first
    assumption: yes
    label: {en: Units tested, nl: Beproefde exemplaren, fr: Unités essayées, de: Geprüfte Exemplare}
    choices:
      first: {en: The first, nl: Het eerste, fr: La première, de: Das erste}
      three_more: {en: The mean of three more, nl: Het gemiddelde van drie extra, fr: La moyenne de trois autres, de: Das Mittel dreier weiterer}
      on_site: {en: One large fan on site (Annex IV.12–13), nl: Eén grote ventilator ter plaatse (bijlage IV.12–13), fr: Un grand ventilateur sur place (annexe IV.12–13), de: Ein großer Ventilator vor Ort (Anhang IV.12–13)}
  made_yearly: {type: integer, unit: "-", range: ">= 0", label: {en: Units made a year with equivalent models, nl: Jaarproductie met gelijkwaardige modellen, fr: Production annuelle avec les modèles équivalents, de: Jahresstückzahl mit gleichwertigen Modellen}}
  eta_stated: {unit: "%", range: "> 0", ask: yes, label: {en: Declared efficiency at that point, nl: Opgegeven rendement in dat punt, fr: Rendement déclaré en ce point, de: Angegebener Wirkungsgrad an diesem Punkt}}
  P_stated: {unit: kW, range: "> 0", ask: yes, label: {en: Declared power at that point, nl: Opgegeven vermogen in dat punt, fr: Puissance déclarée en ce point, de: Angegebene Leistung an diesem Punkt}}
  q_stated: {unit: m3/s, range: "> 0", ask: yes, label: {en: Declared flow at that point, nl: Opgegeven debiet in dat punt, fr: Débit déclaré en ce point, de: Angegebener Volumenstrom an diesem Punkt}}
  dp_stated: {unit: Pa, range: "> 0", ask: yes, label: {en: Declared pressure at that point, nl: Opgegeven druk in dat punt, fr: Pression déclarée en ce point, de: Angegebener Druck an diesem Punkt}}
  eta_found: {unit: "%", range: "> 0", label: {en: Efficiency found, nl: Vastgesteld rendement, fr: Rendement constaté, de: Ermittelter Wirkungsgrad}}
  P_found: {unit: kW, range: "> 0", label: {en: Power found, nl: Vastgesteld vermogen, fr: Puissance constatée, de: Ermittelte Leistung}}
  q_found: {unit: m3/s, range: "> 0", label: {en: Flow found, nl: Vastgesteld debiet, fr: Débit constaté, de: Ermittelter Volumenstrom}}
  dp_found: {unit: Pa, range: "> 0", label: {en: Pressure found, nl: Vastgestelde druk, fr: Pression constatée, de: Ermittelter Druck}}
  speed_found: {unit: 1/min, range: "> 0", label: {en: Speed found, nl: Vastgesteld toerental, fr: Vitesse constatée, de: Ermittelte Drehzahl}}
  noise_found: {unit: dB, label: {en: Noise value found, nl: Vastgestelde geluidswaarde, fr: Valeur de bruit constatée, de: Ermittelter Geräuschkennwert}}
  flow_angle_found: {unit: deg, range: ">= 0", label: {en: Flow angle found, nl: Vastgestelde stromingshoek, fr: Angle d’écoulement constaté, de: Ermittelter Strömungswinkel}}
  blade_angle_found: {unit: deg, range: "> 0", label: {en: Blade angle found, nl: Vastgestelde schoephoek, fr: Angle d’aube constaté, de: Ermittelter Schaufelwinkel}}
  eta_ok: {type: yes/no, label: {en: Efficiency within tolerance, nl: Rendement binnen de tolerantie, fr: Rendement dans la tolérance, de: Wirkungsgrad in der Toleranz}}
  P_ok: {type: yes/no, label: {en: Power within tolerance, nl: Vermogen binnen de tolerantie, fr: Puissance dans la tolérance, de: Leistung in der Toleranz}}
  q_ok: {type: yes/no, label: {en: Flow within tolerance, nl: Debiet binnen de tolerantie, fr: Débit dans la tolérance, de: Volumenstrom in der Toleranz}}
  dp_ok: {type: yes/no, label: {en: Pressure within tolerance, nl: Druk binnen de tolerantie, fr: Pression dans la tolérance, de: Druck in der Toleranz}}
  speed_ok: {type: yes/no, label: {en: Speed within tolerance, nl: Toerental binnen de tolerantie, fr: Vitesse dans la tolérance, de: Drehzahl in der Toleranz}}
  noise_ok: {type: yes/no, label: {en: Noise within tolerance, nl: Geluid binnen de tolerantie, fr: Bruit dans la tolérance, de: Geräusch in der Toleranz}}
  type_ok: {type: yes/no, label: {en: Declared type confirmed, nl: Opgegeven type bevestigd, fr: Type déclaré confirmé, de: Angegebener Typ bestätigt}}
  N_found: {unit: "-", label: {en: Grade for the flow angle found, nl: Graad bij de vastgestelde stromingshoek, fr: Niveau pour l’angle constaté, de: Grad für den ermittelten Strömungswinkel}}
  declared_ok: {type: yes/no, label: {en: Declared efficiency high enough, nl: Opgegeven rendement hoog genoeg, fr: Rendement déclaré suffisant, de: Angegebener Wirkungsgrad hoch genug}}
  fan_test_outcome:
    label: {en: Outcome of the authority's test, nl: Uitkomst van de controleproef, fr: Résultat de l’essai de contrôle, de: Ergebnis der Nachprüfung}
    note:
      en: Covers the declared efficiency and Annex IV.3(b)(iv) and (v), but not the documents.
      nl: Omvat het opgegeven rendement en bijlage IV.3(b)(iv) en (v), maar niet de documenten.
      fr: Couvre le rendement déclaré et l’annexe IV.3(b)(iv) et (v), mais pas les documents.
      de: Umfasst den angegebenen Wirkungsgrad und Anhang IV.3(b)(iv) und (v), nicht aber die Unterlagen.
    offered_with: [eta_found, P_found, q_found, dp_found, speed_found]
    criteria: [declared_ok, eta_ok, P_ok, q_ok, dp_ok, speed_ok, noise_ok, type_ok]
    choices:
      passes: {en: Within the tolerances, nl: Binnen de toleranties, fr: Dans les tolérances, de: Innerhalb der Toleranzen}
      not_bound: {en: No requirement to test, nl: Geen eis te toetsen, fr: Aucune exigence à contrôler, de: Keine Anforderung zu prüfen}
      test_three_more: {en: Test three more, nl: Beproef er nog drie, fr: En essayer trois autres, de: Drei weitere prüfen}
      fails: {en: Fails, nl: Voldoet niet, fr: Non conforme, de: Nicht konform}

equations:
  - id: fans.tolerances
    section: IV
    table: "3"
    cases:
      - when: tested_at == "best_point"
        formula:
          - eta_stated = fan_efficiency
          - P_stated = P_e
          - q_stated = q_bep
          - dp_stated = dp_bep
          - eta_ok = eta_found >= 0.93 * eta_stated
          - P_ok = P_found <= 1.07 * P_stated
          - q_ok = abs(q_found - q_stated) <= 0.05 * q_stated
      - when: tested_at == "part_load"
        formula:
          - eta_ok = eta_found >= 0.85 * eta_stated
          - P_ok = P_found <= 1.10 * P_stated
          - q_ok = abs(q_found - q_stated) <= 0.10 * q_stated
      - when: tested_at == "best_point" and fan_type != "jet"  # a jet fan has a thrust instead
        formula:
          - dp_ok = abs(dp_found - dp_stated) <= 0.05 * dp_stated
          - speed_ok = abs(speed_found - fan_speed) <= 0.05 * fan_speed
      - when: tested_at == "part_load" and fan_type != "jet"
        formula: [dp_ok = abs(dp_found - dp_stated) <= 0.10 * dp_stated, speed_ok = yes]
      - {when: fan_type == "jet", formula: [dp_ok = yes, speed_ok = yes]}
      - {when: tested_at == "best_point" and low_noise_claimed, formula: noise_ok = noise_found <= 32 + 3}
      - {when: tested_at == "part_load" or not low_noise_claimed, formula: noise_ok = yes}
  - id: fans.type-found
    section: IV.8
    lookup:
      by: [fan_type, measurement_category, P_e]
      gives: [type_ok]
      rows:
        - [[backward_inclined, forward_curved], any, "< 5", blade_angle_found >= 47]
        - [backward_inclined, any, ">= 5", 47 <= blade_angle_found <= 93]
        - [forward_curved, any, ">= 5", yes]
        - [axial, [B, D], any, flow_angle_found <= 23]
        - [axial, [A, C, E], any, yes]
        - [[backward_curved, mixed_flow, cross_flow, jet], any, any, yes]
  - id: fans.grade-found
    section: IV.8(d)
    note:
      en: The text does not say what follows from this grade. We hold the declared efficiency against its minimum, and keep the angle between 20° and 70°, where the line of Table 1 meets the axial and the centrifugal grade.
      nl: De tekst zegt niet wat uit deze graad volgt. Wij toetsen het opgegeven rendement aan zijn minimum en houden de hoek tussen 20° en 70°, waar de lijn van tabel 1 de axiale en de centrifugale graad raakt.
      fr: Le texte ne dit pas ce qui découle de ce niveau. Nous comparons le rendement déclaré à son minimum, et bornons l’angle entre 20° et 70°, où la droite du tableau 1 rejoint les niveaux axial et centrifuge.
      de: Der Text sagt nicht, was aus diesem Grad folgt. Wir messen den angegebenen Wirkungsgrad an dessen Minimum und halten den Winkel zwischen 20° und 70°, wo die Gerade der Tabelle 1 den axialen und den radialen Grad trifft.
    cases:
      - when: fan_type in ("axial", "mixed_flow") and measurement_category in ("A", "C") and given(flow_angle_found)
        formula: N_found = (57 + 7 * (round(min(max(flow_angle_found, 20°), 70°)) - 45°) / 25°) * N_min / N_table
      - when: not (fan_type in ("axial", "mixed_flow") and measurement_category in ("A", "C") and given(flow_angle_found))
        formula: N_found = N_min
  - id: fans.declared
    section: IV.3(b)(ii)
    cases:
      - when: tested_at == "best_point" and fan_type not in ("jet", "cross_flow")
        formula: declared_ok = eta_stated >= fan_efficiency_min + (N_found - N_min) * 1[%]
      - when: tested_at == "best_point" and (fan_type == "cross_flow" or (fan_type == "jet" and P_e >= 0.75))
        formula: declared_ok = eta_stated >= fan_efficiency_min
      - when: tested_at == "part_load" or (fan_type == "jet" and P_e < 0.75)
        formula: declared_ok = fan_efficiency_met
  - {id: fans.nothing-to-test, section: IV.3, when: not fan_bound, formula: fan_test_outcome = "not_bound"}
  - id: fans.test-outcome
    section: IV.3–7
    when: fan_bound
    formula: >-  # point 6 judges three more units by Table 3 and their type alone
      fan_test_outcome = if(units_tested != "three_more" and not declared_ok, "fails",
      if(eta_ok and P_ok and q_ok and dp_ok and speed_ok and noise_ok and type_ok, "passes",
      if(units_tested != "first" or made_yearly < 25, "fails", "test_three_more")))

examples:
  - {given: {placed: 2026-07-23}, expect: {fan_test_outcome: not_bound}, origin: Article 10}
  - given: {fan_bound: yes, fan_type: axial, measurement_category: A, P_e: 1, eta_stated: 40.339, flow_angle_found: 23.4}
    expect: {N_found: 50.8400, declared_ok: no, fan_test_outcome: fails}
    origin: 57 − 7 × 22 / 25 − 10.5 is 40.34; points 4 and 8(d)
  - {given: {fan_type: axial, measurement_category: A, P_e: 1, eta_stated: 40.34, flow_angle_found: 22.6}, expect: {N_found: 50.8400, declared_ok: yes}, origin: Point 8(d)}
  - {given: {fan_type: axial, measurement_category: C, reversible: yes, flow_angle_found: 5}, expect: {N_found: 42.5000}, origin: 50 × 0.85}
  - {given: {fan_type: mixed_flow, measurement_category: C, flow_angle: 69, flow_angle_found: 72}, expect: {N_found: 64.0000}, origin: The centrifugal grade}
  - {given: {fan_type: axial, measurement_category: B, flow_angle_found: 22}, expect: {N_found: 64}, origin: Point 8(d) is for static efficiency}
  - given: {fan_bound: yes, units_tested: three_more, declared_ok: no, eta_ok: yes, P_ok: yes, q_ok: yes, dp_ok: yes, speed_ok: yes, type_ok: yes}
    expect: {fan_test_outcome: passes}
    origin: Point 6
  - {given: {fan_type: cross_flow, eta_stated: 21}, expect: {declared_ok: yes}, origin: Annex II.1(3)}
  - {given: {fan_type: jet, measurement_category: E, P_e: 0.75, eta_stated: 26.6}, expect: {declared_ok: no}, origin: 26.6 is under 26.644}
  - {given: {fan_type: jet, P_e: 0.7499}, expect: {declared_ok: yes}, origin: Annex II.1(2)}
  - given: {fan_bound: yes, declared_ok: yes, fan_type: axial, measurement_category: B, P_e: 10, q_bep: 10, dp_bep: 600, vsd_assessed: no, fan_speed: 1000, low_noise_claimed: yes,
            eta_found: 55.8, P_found: 10.7, q_found: 9.5, dp_found: 630, speed_found: 950, noise_found: 35, flow_angle_found: 23}
    expect: {fan_test_outcome: passes}
    origin: Each value lies on its limit; 0.93 × 60 % is 55.8 %
  - given: {fan_bound: yes, declared_ok: yes, fan_type: axial, measurement_category: B, P_e: 10, q_bep: 10, dp_bep: 600, vsd_assessed: no, fan_speed: 1000, low_noise_claimed: yes, made_yearly: 25,
            eta_found: 55.799, P_found: 10.701, q_found: 10.5001, dp_found: 569.99, speed_found: 1050.01, noise_found: 35.001, flow_angle_found: 23.001}
    expect: {eta_ok: no, P_ok: no, q_ok: no, dp_ok: no, speed_ok: no, noise_ok: no, type_ok: no, fan_test_outcome: test_three_more}
    origin: Each value lies just beyond its limit; point 5(b)
  - given: {fan_bound: yes, fan_efficiency_met: yes, tested_at: part_load, fan_type: mixed_flow, eta_stated: 40, P_stated: 2, q_stated: 4, dp_stated: 200, eta_found: 34, P_found: 2.2, q_found: 4.4, dp_found: 180}
    expect: {fan_test_outcome: passes}
    origin: Each value lies on its limit
  - given: {fan_bound: yes, fan_efficiency_met: yes, tested_at: part_load, fan_type: mixed_flow, eta_stated: 40, P_stated: 2, q_stated: 4, dp_stated: 200, eta_found: 33.999, P_found: 2.2001, q_found: 3.5999, dp_found: 220.01, made_yearly: 24}
    expect: {eta_ok: no, P_ok: no, q_ok: no, dp_ok: no, fan_test_outcome: fails}
    origin: Each value lies just beyond its limit; point 5(a)
  - {given: {fan_bound: yes, fan_type: jet, measurement_category: E, P_e: 1, eta_jet: 40, eta_found: 37, units_tested: on_site}, expect: {dp_ok: yes, speed_ok: yes, fan_test_outcome: fails}, origin: 37 is under 0.93 × 40; point 7}
  - {given: {fan_type: forward_curved, P_e: 4.999, blade_angle_found: 46.999}, expect: {type_ok: no}, origin: Point 8(a)}
  - {given: {fan_type: backward_inclined, P_e: 4.999, blade_angle_found: 47}, expect: {type_ok: yes}, origin: Point 8(a)}
  - {given: {fan_type: backward_inclined, P_e: 5, blade_angle_found: 46.999}, expect: {type_ok: no}, origin: Point 8(a)}
  - {given: {fan_type: backward_inclined, P_e: 5, blade_angle_found: 47}, expect: {type_ok: yes}, origin: Point 8(a)}
  - {given: {fan_type: backward_inclined, P_e: 5, blade_angle_found: 93}, expect: {type_ok: yes}, origin: Point 8(b)}
  - {given: {fan_type: backward_inclined, P_e: 5, blade_angle_found: 93.001}, expect: {type_ok: no}, origin: Point 8(b)}
  - {given: {fan_type: forward_curved, P_e: 5}, expect: {type_ok: yes}, origin: Point 8 has no test for it}
  - {given: {fan_type: axial, measurement_category: A}, expect: {type_ok: yes}, origin: Point 3(b)(v) leaves out 8(d)}
  - {given: {tested_at: best_point, low_noise_claimed: no}, expect: {noise_ok: yes}, origin: Table 3 tests the noise of low noise fans only}
  - {given: {tested_at: part_load, low_noise_claimed: yes}, expect: {noise_ok: yes}, origin: Annex III.7 defines L at the best point only}
