# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Limits for residential units
  nl: Grenzen voor residentiële units
  fr: Limites des unités résidentielles
  de: Grenzwerte für Wohnraumgeräte
source: eu1253

quantities:
  L_WA:
    symbol: L_{WA}
    unit: dB
    range: ">= 0 and <= 150"
    label:
      en: Sound power level of the casing
      nl: Geluidsvermogensniveau van de behuizing
      fr: Niveau de puissance acoustique du caisson
      de: Schallleistungspegel des Gehäuses
  SEC_limit:
    symbol: SEC_{limit}
    unit: kWh/(m2*a)
    label:
      en: Highest permitted SEC in the average climate
      nl: Hoogst toegestane SEC in het gematigde klimaat
      fr: SEC maximale admise en climat moyen
      de: Höchstzulässiger SEC im durchschnittlichen Klima
  L_WA_limit:
    symbol: L_{WA,limit}
    unit: dB
    label:
      en: Highest permitted sound power level without ducts
      nl: Hoogst toegestaan geluidsvermogensniveau zonder kanalen
      fr: Puissance acoustique maximale admise sans conduits
      de: Höchstzulässiger Schallleistungspegel ohne Kanalanschluss
  SEC_met:
    type: yes/no
    label:
      en: Specific energy consumption within its limit
      nl: Specifiek energieverbruik binnen de grens
      fr: Consommation d'énergie spécifique dans sa limite
      de: Spezifischer Energieverbrauch im Grenzwert
  sound_met:
    type: yes/no
    label:
      en: Sound power level within its limit
      nl: Geluidsvermogensniveau binnen de grens
      fr: Puissance acoustique dans sa limite
      de: Schallleistungspegel im Grenzwert

equations:
  - id: eu1253.residential-limits
    section: II.1
    from: 2016-01-01
    until: 2017-12-31
    formula: [SEC_limit = 0, L_WA_limit = 45]

  - id: eu1253.residential-limits
    section: II.2
    from: 2018-01-01
    formula: [SEC_limit = -20, L_WA_limit = 40]

  - id: eu1253.sec-met
    section: II
    from: 2016-01-01
    cases:
      - when: unit_category == "rvu"
        formula: SEC_met = SEC.average <= SEC_limit
      - when: unit_category == "nrvu"
        formula: SEC_met = yes

  - id: eu1253.sound-met
    section: II
    from: 2016-01-01
    cases:
      - when: unit_category == "rvu" and not counts_as_ducted
        formula: sound_met = L_WA <= L_WA_limit
      - when: unit_category == "nrvu" or counts_as_ducted
        formula: sound_met = yes

examples:
  - name: On both limits of 2016
    date: 2017-12-31
    given: {q_maximum: 90, SEC.average: 0, ducted: no, L_WA: 45}
    expect: {SEC_limit: 0, L_WA_limit: 45, SEC_met: yes, sound_met: yes}
    origin: Regulation (EU) 1253/2014, Annex II
  - name: Just over both limits of 2018
    date: 2018-01-01
    given: {q_maximum: 90, SEC.average: -19.99, ducted: yes, one_duct_connection: yes, L_WA: 40.01}
    expect: {SEC_limit: -20, L_WA_limit: 40, SEC_met: no, sound_met: no}
    origin: Regulation (EU) 1253/2014, Annex II
  - name: A loud unit without ducts
    date: 2018-01-01
    given: {q_maximum: 90, ducted: no, L_WA: 52}
    expect: {sound_met: no}
    origin: Regulation (EU) 1253/2014, Annex II
  - name: No sound limit with ducts
    date: 2018-01-01
    given: {q_maximum: 90, ducted: yes, L_WA: 52}
    expect: {sound_met: yes}
    origin: Regulation (EU) 1253/2014, Annex II
  - name: Neither binds a non-residential unit
    date: 2018-01-01
    given: {q_maximum: 900, SEC.average: 3, ducted: no, L_WA: 52}
    expect: {SEC_met: yes, sound_met: yes}
    origin: Regulation (EU) 1253/2014, Annex II
