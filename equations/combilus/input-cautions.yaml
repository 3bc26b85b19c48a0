# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Our own checks of a combilus
  nl: Onze eigen controles van een combilus
  fr: Nos propres contrôles d’un combilus
  de: Unsere eigenen Prüfungen eines Combilus
source: own

cautions:
  # In summer a loop may lose most of its heat, so only what a slipped decimal point gives is doubted.
  - id: combilus.low-loop
    concerns: [eta_combi]
    holds: eta_combi > 0.1
    instead: eta_combi = eta_combi * 10
    message: &low
      en: The efficiency is very low. Has the decimal point slipped? Write 0.84 or 84 %.
      nl: Het rendement is zeer laag. Is het decimaalteken verschoven? Schrijf 0.84 of 84 %.
      fr: Le rendement est très faible. Le séparateur décimal a-t-il glissé ? Écrivez 0.84 ou 84 %.
      de: Der Wirkungsgrad ist sehr niedrig. Ist das Dezimalzeichen verrutscht? Schreiben Sie 0.84 oder 84 %.

  - id: combilus.low-heating
    concerns: [eta_em_central, eta_em_heat, eta_distr_heat, eta_EPstock_heat]
    holds: eta_em_heat > 0.1 and eta_distr_heat > 0.1 and eta_EPstock_heat > 0.1
    message: *low

  - id: combilus.low-bath
    concerns: [eta_tubing_bath, eta_gen_water_bath, eta_stock_water_bath]
    holds: eta_tubing_bath > 0.1 and eta_gen_water_bath > 0.1 and eta_stock_water_bath > 0.1
    message: *low

  - id: combilus.low-sink
    concerns: [eta_tubing_sink, eta_gen_water_sink, eta_stock_water_sink]
    holds: eta_tubing_sink > 0.1 and eta_gen_water_sink > 0.1 and eta_stock_water_sink > 0.1
    message: *low

  - id: combilus.odd-generator
    concerns: [eta_gen_heat, eta_gen_water, eta_stock_water]
    holds: 0.25 <= eta_gen_heat <= 7 and 0.25 <= eta_gen_water <= 6 and eta_stock_water > 0.1
    message:
      en: A boiler or a tank has an efficiency near 0.9, and a heat pump one of 2 to 6. Has the decimal point slipped?
      nl: >-
        Een ketel of een vat heeft een rendement rond 0.9, een warmtepomp van 2 tot 6. Is het decimaalteken verschoven?
      fr: >-
        Une chaudière ou un ballon a un rendement proche de 0.9, une pompe à chaleur de 2 à 6. Le séparateur décimal
        a-t-il glissé ?
      de: >-
        Ein Kessel oder Speicher hat einen Wirkungsgrad um 0.9, eine Wärmepumpe von 2 bis 6. Ist das Dezimalzeichen
        verrutscht?

  - id: combilus.large-demand
    concerns: [Q_heat_gross]
    holds: Q_heat_gross <= 500000
    instead: Q_heat_gross = Q_heat_gross / 1000
    message:
      en: The demand is very high for one sector in one month. Was it typed in kJ or Wh instead of MJ?
      nl: De behoefte is zeer hoog voor één sector in één maand. Is ze in kJ of Wh getypt in plaats van MJ?
      fr: Le besoin est très élevé pour un secteur en un mois. Est-il en kJ ou en Wh au lieu de MJ ?
      de: Der Bedarf ist für einen Sektor in einem Monat sehr hoch. Wurde er in kJ oder Wh statt in MJ eingegeben?

  - id: combilus.odd-bath-demand
    concerns: [Q_water_bath_gross]
    holds: Q_water_bath_gross == 0 or 2 <= Q_water_bath_gross <= 20000
    message: &tap
      en: A tap mostly needs some hundreds of MJ a month. Was the demand typed in kJ, Wh or GJ?
      nl: Een tappunt vraagt meestal enkele honderden MJ per maand. Is de behoefte in kJ, Wh of GJ getypt?
      fr: >-
        Un point de puisage demande en général quelques centaines de MJ par mois. Le besoin est-il en kJ, en Wh ou en GJ
        ?
      de: Eine Zapfstelle braucht meist einige hundert MJ im Monat. Wurde der Bedarf in kJ, Wh oder GJ eingegeben?

  - id: combilus.odd-sink-demand
    concerns: [Q_water_sink_gross]
    holds: Q_water_sink_gross == 0 or 2 <= Q_water_sink_gross <= 20000
    message: *tap

examples:
  - name: A heat pump in summer
    given: {Q_heat_gross: [0, 3], Q_water_bath_gross: [410], Q_water_sink_gross: [], eta_gen_heat: 5.4,
      eta_gen_water: 2.9, eta_stock_water: 0.9, eta_combi: 0.22}
    targets: [eta_gen_combi, eta_combi]
    cautions: []
    origin: An invented case (model-written)
  - name: Slipped decimal points
    given: {eta_combi: 0.084, eta_em_heat: [0.89], eta_distr_heat: 0.095, eta_EPstock_heat: 1, eta_tubing_bath: [0.83,
      0.076], tank_before_bath: no, eta_tubing_sink: [0.041], tank_before_sink: no}
    targets: [eta_sys_heat, eta_sys_bath, eta_sys_sink]
    cautions: [combilus.low-loop, combilus.low-heating, combilus.low-bath, combilus.low-sink]
    origin: An invented case (model-written)
  - name: Demands in kJ and GJ, and a boiler ten times too good
    given: {Q_heat_gross: [5200000], Q_water_bath_gross: [410000], Q_water_sink_gross: [0.38], eta_gen_heat: 9.2,
      eta_gen_water: 0.86, eta_stock_water: 0.9}
    targets: [eta_gen_combi]
    cautions: [combilus.odd-generator, combilus.large-demand, combilus.odd-bath-demand, combilus.odd-sink-demand]
    origin: An invented case (model-written)
