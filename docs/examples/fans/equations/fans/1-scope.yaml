format: 2
title: {en: Scope, nl: Toepassingsgebied, fr: Champ d’application, de: Anwendungsbereich}
source: eu1834

quantities:
  fan_type:
    label: {en: Fan type, nl: Ventilatortype, fr: Type de ventilateur, de: Ventilatortyp}
    choices:  # as declared; Article 2(18) to (26)
      axial: {en: Axial, nl: Axiaal, fr: Axial, de: Axial}
      mixed_flow: {en: Mixed flow, nl: Diagonaal, fr: Hélico-centrifuge, de: Diagonal}
      forward_curved: {en: Forward curved, nl: Voorwaarts gebogen, fr: À aubes courbées vers l’avant, de: Vorwärts gekrümmt}
      backward_inclined: {en: Backward inclined, nl: Achterwaarts hellend, fr: À aubes inclinées vers l’arrière, de: Rückwärts geneigt}
      backward_curved: {en: Backward curved, nl: Achterwaarts gebogen, fr: À aubes courbées vers l’arrière, de: Rückwärts gekrümmt}
      cross_flow: {en: Cross flow, nl: Dwarsstroom, fr: Tangentiel, de: Querstrom}
      jet: {en: Jet fan, nl: Stuwkrachtventilator, fr: Accélérateur, de: Strahlventilator}
  P_e: {symbol: P_e, unit: kW, range: "> 0", label: {en: Electric input power, nl: Elektrisch ingangsvermogen, fr: Puissance électrique absorbée, de: Elektrische Eingangsleistung}}
  P_e_max:
    unit: kW
    range: "> 0"
    label: {en: Highest electric input power, nl: Hoogste ingangsvermogen, fr: Puissance absorbée maximale, de: Höchste Eingangsleistung}
    note:
      en: For a hood, that of all its fans together. For a laundry dryer we take that of the appliance.
      nl: Bij een afzuigkap dat van alle ventilatoren samen. Bij een droger nemen wij dat van het toestel.
      fr: Pour une hotte, celle de tous ses ventilateurs. Pour un sèche-linge, nous prenons celle de l’appareil.
      de: Bei einer Haube die aller Ventilatoren zusammen. Bei einem Trockner nehmen wir die des Geräts.
  fan_speed: {unit: 1/min, range: "> 0", label: {en: Speed at best efficiency, nl: Toerental bij het beste rendement, fr: Vitesse au meilleur rendement, de: Drehzahl im Bestpunkt}}
  specific_ratio: {unit: "-", range: ">= 1", label: {en: Stagnation pressure ratio, nl: Stuwdrukverhouding, fr: Rapport des pressions d’arrêt, de: Totaldruckverhältnis}}
  outlet_velocity: {unit: m/s, range: "> 0", label: {en: Air speed at the outlet, nl: Luchtsnelheid aan de uitlaat, fr: Vitesse de l’air en sortie, de: Luftgeschwindigkeit am Auslass}}
  fan_complete: {type: yes/no, default: yes, assumption: yes, label: {en: "Has impeller, motor and stator", nl: "Heeft waaier, motor en stator", fr: "A une roue, un moteur et un stator", de: "Hat Laufrad, Motor und Stator"}}
  fan_use:
    default: general
    assumption: yes
    label: {en: Special use, nl: Bijzonder gebruik, fr: Usage particulier, de: Besondere Verwendung}
    note:
      en: A lettered use counts only if the fan is built, specified and sold for nothing else. Check its full terms under that letter of Article 1(3).
      nl: Een gebruik met een letter telt alleen als de ventilator voor niets anders is gebouwd, bestemd en verkocht. Zie die letter van artikel 1(3) voor alle voorwaarden.
      fr: Un usage marqué d’une lettre ne compte que si le ventilateur n’est construit, prévu et vendu pour rien d’autre. Voir cette lettre de l’article 1(3) pour ses conditions.
      de: Eine Verwendung mit Buchstaben zählt nur, wenn der Ventilator für nichts anderes gebaut, bestimmt und verkauft wird. Alle Bedingungen nennt dieser Buchstabe in Artikel 1(3).
    choices:
      general: {en: None, nl: Geen, fr: Aucun, de: Keine}
      motor_cooling: {en: Only cools the motor that carries it, nl: Koelt alleen de eigen motor, fr: Refroidit seulement son moteur, de: Kühlt nur den eigenen Motor}
      laundry: {en: In a laundry dryer or washer-dryer, nl: In een droger of was-droogcombinatie, fr: Dans un sèche-linge ou une lavante-séchante, de: In einem Trockner oder Waschtrockner}
      kitchen_hood: {en: In a kitchen hood, nl: In een afzuigkap, fr: Dans une hotte de cuisine, de: In einer Dunstabzugshaube}
      explosive: {en: (a) Explosion risk, nl: (a) Explosiegevaar, fr: (a) Risque d’explosion, de: (a) Explosionsgefahr}
      emergency: {en: (b) Fire emergencies, nl: (b) Noodgebruik bij brand, fr: (b) Secours incendie, de: (b) Notbetrieb bei Brand}
      nuclear: {en: (c) Nuclear sites, nl: (c) Kerninstallaties, fr: (c) Sites nucléaires, de: (c) Kernanlagen}
      shelter: {en: (d) Bunkers and shelters, nl: (d) Bunkers en schuilkelders, fr: (d) Bunkers et abris, de: (d) Bunker und Schutzräume}
      gas_temperature: {en: (e) Gas beyond −40 to 100 °C, nl: (e) Gas buiten −40 tot 100 °C, fr: (e) Gaz hors de −40 à 100 °C, de: (e) Gas außerhalb −40 bis 100 °C}
      motor_temperature: {en: (f) Air at the motor beyond −30 to 60 °C, nl: (f) Lucht bij de motor buiten −30 tot 60 °C, fr: (f) Air au moteur hors de −30 à 60 °C, de: (f) Luft am Motor außerhalb −30 bis 60 °C}
      high_voltage: {en: (g) Over 1000 V AC or 1500 V DC, nl: (g) Boven 1000 V AC of 1500 V DC, fr: (g) Plus de 1000 V CA ou 1500 V CC, de: (g) Über 1000 V AC oder 1500 V DC}
      hazardous_gas: {en: (h) Hazardous gases, nl: (h) Gevaarlijke gassen, fr: (h) Gaz dangereux, de: (h) Gefährliche Gase}
      solids: {en: (i) Conveying solids, nl: (i) Transport van vaste stoffen, fr: (i) Transport de solides, de: (i) Feststoffförderung}
      biohazard: {en: (j) Biohazards, nl: (j) Biologisch gevaar, fr: (j) Risque biologique, de: (j) Biogefährdung}
      carcinogens: {en: (k) Carcinogens or mutagens, nl: (k) Carcinogenen of mutagenen, fr: (k) Cancérogènes ou mutagènes, de: (k) Karzinogene oder Mutagene}
      compressibility: {en: (l) Non-ideal gases, nl: (l) Niet-ideale gassen, fr: (l) Gaz non parfaits, de: (l) Nichtideale Gase}
      cordless: {en: (m) Cordless or on batteries, nl: (m) Snoerloos of op accu, fr: (m) Sans fil ou sur batterie, de: (m) Kabellos oder mit Akku}
      handheld: {en: (n) Held in the hand, nl: (n) In de hand gehouden, fr: (n) Tenu à la main, de: (n) In der Hand gehalten}
      hand_guided: {en: (o) Moved by hand in use, nl: (o) Met de hand geleid, fr: (o) Guidé à la main, de: (o) Von Hand geführt}
      circulating: {en: (p) Air circulation, nl: (p) Luchtcirculatie, fr: (p) Brassage d’air, de: (p) Luftumwälzung}
  is_fan: {type: yes/no, label: {en: Counts as a fan, nl: Geldt als ventilator, fr: Est un ventilateur, de: Gilt als Ventilator}}
  power_covered: {type: yes/no, label: {en: Power in scope, nl: Vermogen valt eronder, fr: Puissance couverte, de: Leistung erfasst}}
  speed_covered: {type: yes/no, label: {en: Speed in scope, nl: Toerental valt eronder, fr: Vitesse couverte, de: Drehzahl erfasst}}
  use_covered: {type: yes/no, label: {en: Use in scope, nl: Gebruik valt eronder, fr: Usage couvert, de: Verwendung erfasst}}
  fan_in_scope: {type: yes/no, label: {en: In scope, nl: Valt onder de verordening, fr: Dans le champ d’application, de: Im Anwendungsbereich}}

equations:
  - id: fans.is-fan
    article: 2(1)
    formula: >-  # a machine counts as a fan unless these figures show otherwise
      is_fan = fan_complete and (not given(specific_ratio) or specific_ratio < 1.1)
      and (not given(outlet_velocity) or outlet_velocity < 65)
  - id: fans.power
    article: "1"
    cases:
      - {when: fan_type != "jet", formula: power_covered = 0.125 <= P_e <= 500}
      - {when: fan_type == "jet", formula: power_covered = 0.125 <= P_e <= 500 and P_e_max >= 0.75}
  - {id: fans.speed, article: 1(2), formula: speed_covered = fan_speed < 8000}
  - id: fans.use
    article: 1(2)–(3)
    cases:
      - {when: fan_use == "general", formula: use_covered = yes}
      - {when: fan_use == "laundry", formula: use_covered = P_e_max > 3}
      - {when: fan_use == "kitchen_hood", formula: use_covered = P_e_max >= 0.28}
      - {when: 'fan_use not in ("general", "laundry", "kitchen_hood")', formula: use_covered = no}
  - {id: fans.scope, article: "1", formula: fan_in_scope = use_covered and is_fan and power_covered and speed_covered}

examples:
  - {given: {specific_ratio: 1.0999, outlet_velocity: 64.999}, expect: {is_fan: yes}, origin: Article 2(1)}
  - {given: {fan_complete: no}, expect: {is_fan: no}, origin: Article 2(1)}
  - {given: {specific_ratio: 1.1}, expect: {is_fan: no}, origin: Article 2(1)}
  - {given: {specific_ratio: 1.01, outlet_velocity: 65}, expect: {is_fan: no}, origin: Article 2(1)}
  - {given: {fan_type: axial, P_e: 0.1249}, expect: {fan_in_scope: no}, origin: The title}
  - {given: {fan_type: axial, P_e: 0.125, fan_speed: 7999.9}, expect: {fan_in_scope: yes}, origin: The title; Article 1(2)(d)}
  - {given: {fan_type: axial, P_e: 500, fan_speed: 8000}, expect: {power_covered: yes, fan_in_scope: no}, origin: The title; Article 1(2)(d)}
  - {given: {fan_type: axial, P_e: 500.01}, expect: {power_covered: no}, origin: The title}
  - {given: {fan_type: jet, P_e: 0.1249, P_e_max: 1}, expect: {power_covered: no}, origin: The title}
  - {given: {fan_type: jet, P_e: 0.125, P_e_max: 0.75}, expect: {power_covered: yes}, origin: Article 1(2)(e)}
  - {given: {fan_type: jet, P_e: 0.7, P_e_max: 0.7499}, expect: {power_covered: no}, origin: Article 1(2)(e)}
  - {given: {fan_type: jet, P_e: 500, P_e_max: 510}, expect: {power_covered: yes}, origin: The title}
  - {given: {fan_type: jet, P_e: 500.01, P_e_max: 510}, expect: {power_covered: no}, origin: The title}
  - {given: {fan_use: laundry, P_e_max: 3}, expect: {use_covered: no}, origin: Article 1(2)(b)}
  - {given: {fan_use: laundry, P_e_max: 3.0001}, expect: {use_covered: yes}, origin: Article 1(2)(b)}
  - {given: {fan_use: kitchen_hood, P_e_max: 0.2799}, expect: {use_covered: no}, origin: Article 1(2)(c)}
  - {given: {fan_use: kitchen_hood, P_e_max: 0.28}, expect: {use_covered: yes}, origin: Article 1(2)(c)}
  - {given: {fan_use: explosive}, expect: {fan_in_scope: no}, origin: Article 1(3)(a)}
