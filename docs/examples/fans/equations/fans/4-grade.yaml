format: 2
title: {en: Efficiency grade, nl: Rendementsgraad, fr: Niveau de rendement, de: Effizienzgrad}
source: eu1834

quantities:
  measurement_category:
    label: {en: Measurement category, nl: Meetcategorie, fr: Catégorie de mesure, de: Messkategorie}
    choices:
      A: {en: no ducts, nl: geen kanalen, fr: sans conduits, de: keine Kanäle}
      B: {en: outlet duct, nl: uitlaatkanaal, fr: conduit en sortie, de: Auslasskanal}
      C: {en: inlet duct, nl: inlaatkanaal, fr: conduit en entrée, de: Einlasskanal}
      D: {en: both ducts, nl: beide kanalen, fr: deux conduits, de: beide Kanäle}
      E: {en: no ducts or partition, nl: geen kanalen of wand, fr: ni conduits ni cloison, de: weder Kanäle noch Trennwand}
  flow_angle:
    symbol: \alpha
    unit: deg
    range: ">= 0 and <= 180"
    label: {en: Flow angle, nl: Stromingshoek, fr: Angle d’écoulement, de: Strömungswinkel}
    note: {en: An input since our copy lacks the formula., nl: Invoer omdat de formule in ons exemplaar ontbreekt., fr: À saisir car notre copie omet la formule., de: Eine Eingabe mangels Formel in unserer Kopie.}
  blade_angle: {symbol: \beta_2, unit: deg, range: "> 0 and <= 180", label: {en: Blade angle of a centrifugal fan, nl: Schoephoek van een centrifugaalventilator, fr: Angle d’aube d’un ventilateur centrifuge, de: Schaufelwinkel eines Radialventilators}}
  type_by_angles:
    choices: [axial, mixed_flow, forward_curved, backward_inclined, backward_curved]
    label: {en: Type by the angles, nl: Type volgens de hoeken, fr: Type selon les angles, de: Typ nach den Winkeln}
  dual_use_fan: {type: yes/no, default: no, assumption: yes, label: {en: Also built for fire emergencies, nl: Ook gebouwd voor noodgebruik bij brand, fr: Conçu aussi pour le secours incendie, de: Auch für den Brandfall gebaut}}
  reversible: {type: yes/no, default: no, assumption: yes, label: {en: Gives 80 % of its flow or more in reverse, nl: Geeft omgekeerd minstens 80 % van zijn debiet, fr: Donne au moins 80 % de son débit en sens inverse, de: Fördert rückwärts mindestens 80 %}}
  low_noise_claimed: {type: yes/no, default: no, assumption: yes, label: {en: Declared as low noise, nl: Als geluidsarm opgegeven, fr: Déclaré à faible bruit, de: Als geräuscharm angegeben}}
  PWL: {unit: dB, label: {en: A-weighted sound power of the impeller, nl: A-gewogen geluidsvermogen van de waaier, fr: Puissance acoustique pondérée A de la roue, de: A-bewertete Schallleistung des Laufrads}}
  u_tip: {unit: m/s, range: "> 0", label: {en: Tip speed, nl: Tipsnelheid, fr: Vitesse périphérique, de: Umfangsgeschwindigkeit}}
  p_fs: {unit: Pa, range: "> 0", label: {en: Fan static pressure, nl: Statische ventilatordruk, fr: Pression statique du ventilateur, de: Statischer Ventilatordruck}}
  D_impeller: {unit: m, range: "> 0", label: {en: Impeller diameter, nl: Waaierdiameter, fr: Diamètre de la roue, de: Laufraddurchmesser}}
  noise_value: {symbol: L, unit: dB, ask: yes, label: {en: Characteristic noise value, nl: Karakteristieke geluidswaarde, fr: Valeur de bruit caractéristique, de: Geräuschkennwert}}
  low_noise: {type: yes/no, label: {en: Counts as low noise, nl: Geldt als geluidsarm, fr: Reconnu à faible bruit, de: Gilt als geräuscharm}}
  N_table: {unit: "-", label: {en: Grade from Table 1, nl: Graad uit tabel 1, fr: Niveau du tableau 1, de: Grad aus Tabelle 1}}
  N_min: {symbol: N, unit: "-", label: {en: Least efficiency grade, nl: Minimale rendementsgraad, fr: Niveau de rendement minimal, de: Mindesteffizienzgrad}}

equations:
  - id: fans.types
    article: 2(18)–(24)
    lookup:
      by: [flow_angle, blade_angle]
      gives: [type_by_angles]
      rows:
        - ["< 20", any, axial]
        - [">= 20 and < 70", any, mixed_flow]
        - [">= 70", "<= 50", backward_curved]
        - [">= 70", "> 50 and <= 90", backward_inclined]
        - [">= 70", "> 90", forward_curved]
  - id: fans.grades
    section: II.1
    table: "1"
    when: fan_type != "cross_flow"
    lookup:
      by: [fan_type, measurement_category, P_e]
      gives: [N_table]
      rows:
        - [axial, [A, C], any, 50]
        - [axial, [B, D], any, 64]
        - [forward_curved, [A, C], "< 5", 52]
        - [forward_curved, [B, D], "< 5", 57]
        - [backward_inclined, [A, C], any, 52]
        - [backward_inclined, [B, D], any, 57]
        - [forward_curved, [A, C], ">= 5", 64]
        - [forward_curved, [B, D], ">= 5", 67]
        - [backward_curved, [A, C], any, 64]
        - [backward_curved, [B, D], any, 67]
        - [mixed_flow, [A, C], any, 57 + 7 * (round(flow_angle) - 45°) / 25°]
        - [mixed_flow, [B, D], any, 67]
        - [jet, E, any, 50]
  - id: fans.noise
    section: III.7
    empirical: yes
    formula: noise_value = PWL - 30 * log10(u_tip) - 10 * log10(0.001 * q_bep * p_fs) + 5 * log10(D_impeller)
  - {id: fans.low-noise, section: I(27), formula: low_noise = low_noise_claimed and fan_type == "axial" and P_e >= 10 and noise_value <= 32}
  - id: fans.grade
    section: II.1(6)
    note:
      en: Annex I(22) calls N a whole number, but no rounding is prescribed. We do not round.
      nl: Bijlage I(22) noemt N een geheel getal, maar schrijft geen afronding voor. Wij ronden niet af.
      fr: L’annexe I(22) dit N entier, mais ne prescrit aucun arrondi. Nous n’arrondissons pas.
      de: Anhang I(22) nennt N ganzzahlig, schreibt aber keine Rundung vor. Wir runden nicht.
    when: fan_type != "cross_flow"
    formula: N_min = N_table * if(dual_use_fan, 0.9, 1) * if(reversible, 0.85, 1) * if(low_noise, 0.9, 1)
  - id: fans.no-grade
    section: II.1(4)
    when: fan_type == "cross_flow"
    gives: [N_table, N_min]
    no_value: {en: A cross flow fan has no grade., nl: Een dwarsstroomventilator heeft geen graad., fr: Un ventilateur tangentiel n’a pas de niveau., de: Ein Querstromventilator hat keinen Grad.}

constraints:
  - id: fans.declared-type
    article: 2(18)–(24)
    concerns: [fan_type]
    when: fan_type not in ("jet", "cross_flow")
    holds: fan_type == type_by_angles
    message:
      en: The angles give another type than the declared one.
      nl: De hoeken geven een ander type dan het opgegeven type.
      fr: Les angles donnent un autre type que le type déclaré.
      de: Die Winkel ergeben einen anderen Typ als den angegebenen.
  - id: fans.mixed-flow-angle
    article: 2(20)
    concerns: [fan_type]
    when: fan_type in ("axial", "mixed_flow")
    holds: flow_angle < 70
    message:
      en: With this flow angle it is a centrifugal fan.
      nl: Met deze stromingshoek is het een centrifugaalventilator.
      fr: Avec cet angle d’écoulement, c’est un ventilateur centrifuge.
      de: Mit diesem Strömungswinkel ist es ein Radialventilator.
  - id: fans.category
    section: II.1
    concerns: [N_min, fan_efficiency_min, fan_efficiency_met]  # a fan that is not bound may be measured in any way
    holds: >-
      (fan_type == "jet" and measurement_category == "E") or (fan_type == "cross_flow" and measurement_category in ("B", "D"))
      or (fan_type not in ("jet", "cross_flow") and measurement_category != "E")
    message:
      en: Jet fans are measured in category E, cross flow fans in B or D, and others in A to D.
      nl: Stuwkrachtventilatoren worden in categorie E gemeten, dwarsstroomventilatoren in B of D, andere in A tot D.
      fr: Les accélérateurs se mesurent en catégorie E, les tangentiels en B ou D, les autres de A à D.
      de: Strahlventilatoren werden in Kategorie E gemessen, Querstromventilatoren in B oder D, andere in A bis D.

examples:
  - {given: {flow_angle: 19.999}, expect: {type_by_angles: axial}, origin: Article 2(18)}
  - {given: {flow_angle: 20}, expect: {type_by_angles: mixed_flow}, origin: Article 2(20)}
  - {given: {flow_angle: 69.999, blade_angle: 30}, expect: {type_by_angles: mixed_flow}, origin: Article 2(20)}
  - {given: {flow_angle: 69.999, blade_angle: 70}, expect: {type_by_angles: mixed_flow}, origin: Article 2(20)}
  - {given: {flow_angle: 69.999, blade_angle: 120}, expect: {type_by_angles: mixed_flow}, origin: Article 2(20)}
  - {given: {flow_angle: 70, blade_angle: 50}, expect: {type_by_angles: backward_curved}, origin: Article 2(23)}
  - {given: {flow_angle: 70, blade_angle: 50.001}, expect: {type_by_angles: backward_inclined}, origin: Article 2(24)}
  - {given: {flow_angle: 70, blade_angle: 90}, expect: {type_by_angles: backward_inclined}, origin: Article 2(24)}
  - {given: {flow_angle: 70, blade_angle: 90.001}, expect: {type_by_angles: forward_curved}, origin: Article 2(22)}
  - {given: {fan_type: axial, measurement_category: A, flow_angle: 20}, targets: [N_min], refused: fans.declared-type, origin: Article 2(18)}
  - {given: {fan_type: mixed_flow, measurement_category: A, flow_angle: 70}, targets: [N_min], refused: fans.mixed-flow-angle, origin: Article 2(19)}
  - {given: {fan_type: mixed_flow, measurement_category: A, flow_angle: 69.999}, expect: {N_min: 64.0000}, origin: 57 + 7 × 25 / 25}
  - {given: {fan_type: axial, measurement_category: A}, expect: {N_min: 50}, origin: Table 1}
  - {given: {fan_type: axial, measurement_category: B}, expect: {N_min: 64}, origin: Table 1}
  - {given: {fan_type: forward_curved, measurement_category: C, P_e: 4.999}, expect: {N_min: 52}, origin: Table 1}
  - {given: {fan_type: forward_curved, measurement_category: D, P_e: 4.999}, expect: {N_min: 57}, origin: Table 1}
  - {given: {fan_type: backward_inclined, measurement_category: A}, expect: {N_min: 52}, origin: Table 1}
  - {given: {fan_type: backward_inclined, measurement_category: B}, expect: {N_min: 57}, origin: Table 1}
  - {given: {fan_type: forward_curved, measurement_category: A, P_e: 5}, expect: {N_min: 64}, origin: Table 1}
  - {given: {fan_type: forward_curved, measurement_category: B, P_e: 5}, expect: {N_min: 67}, origin: Table 1}
  - {given: {fan_type: backward_curved, measurement_category: C}, expect: {N_min: 64}, origin: Table 1}
  - {given: {fan_type: backward_curved, measurement_category: D}, expect: {N_min: 67}, origin: Table 1}
  - {given: {fan_type: mixed_flow, measurement_category: A, flow_angle: 54.6}, expect: {N_min: 59.8000}, origin: 57 + 7 × 10 / 25}
  - {given: {fan_type: mixed_flow, measurement_category: D}, expect: {N_min: 67}, origin: Table 1}
  - {given: {fan_type: jet, measurement_category: E}, expect: {N_min: 50}, origin: Table 1}
  - {given: {fan_type: cross_flow, measurement_category: B}, expect: {N_table: none, N_min: none}, origin: Annex II.1(4)}
  - {given: {fan_type: jet, measurement_category: A}, targets: [N_min], refused: fans.category, origin: Table 1}
  - {given: {fan_type: axial, measurement_category: E}, targets: [N_min], refused: fans.category, origin: Table 1}
  - {given: {fan_type: cross_flow, measurement_category: A}, targets: [N_min], refused: fans.category, origin: Annex II.1(3)}
  - {given: {PWL: 110, u_tip: 100, q_bep: 100, p_fs: 1000, D_impeller: 2}, expect: {noise_value: 31.505150}, origin: 110 − 60 − 20 + 5 × 0.301030}
  - given: {fan_type: axial, measurement_category: A, P_e: 10, dual_use_fan: yes, reversible: yes, low_noise_claimed: yes, noise_value: 32}
    expect: {N_min: 34.4250}
    origin: 50 × 0.9 × 0.85 × 0.9
  - {given: {fan_type: axial, P_e: 9.999, low_noise_claimed: yes, noise_value: 32}, expect: {low_noise: no}, origin: Annex I(27)}
  - {given: {fan_type: axial, P_e: 10, low_noise_claimed: yes, noise_value: 32.001}, expect: {low_noise: no}, origin: Annex I(27)}
