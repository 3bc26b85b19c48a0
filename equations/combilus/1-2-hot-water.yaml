# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Combilus: system efficiency for hot water"
  nl: "Combilus: systeemrendement voor warm tapwater"
  fr: "Combilus : rendement du système d’eau chaude"
  de: "Combilus: Systemwirkungsgrad für Warmwasser"
source: combilus

lists:
  baths:
    label:
      en: Baths and showers that the combilus serves
      nl: Baden en douches die de combilus bedient
      fr: Bains et douches desservis par le combilus
      de: Vom Combilus versorgte Bäder und Duschen
  sinks:
    label:
      en: Kitchen sinks that the combilus serves
      nl: Keukenaanrechten die de combilus bedient
      fr: Éviers desservis par le combilus
      de: Vom Combilus versorgte Küchenspülen

quantities:
  eta_sys_bath:
    symbol: \eta_{sys,bath,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: baths
    label:
      en: System efficiency for hot water, bath or shower
      nl: Systeemrendement voor warm tapwater, bad of douche
      fr: Rendement du système d’eau chaude, bain ou douche
      de: Systemwirkungsgrad für Warmwasser, Bad oder Dusche
  eta_tubing_bath:
    symbol: \eta_{tubing,bath}
    unit: "-"
    range: "> 0 and <= 1"
    list: baths
    label:
      en: Efficiency of the tap pipes, bath or shower
      nl: Rendement van de tapleidingen, bad of douche
      fr: Rendement des conduites de puisage, bain ou douche
      de: Wirkungsgrad der Zapfleitungen, Bad oder Dusche
    note:
      en: From § 9.3.2.2 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 9.3.2.2 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 9.3.2.2 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 9.3.2.2 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_EPstor_water_bath:
    symbol: \eta_{EPstor,water,bath,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: baths
    label:
      en: Storage efficiency after the combilus, bath or shower
      nl: Opslagrendement na de combilus, bad of douche
      fr: Rendement de stockage après le combilus, bain ou douche
      de: Speicherwirkungsgrad nach dem Combilus, Bad oder Dusche
  tank_before_bath:
    type: yes/no
    list: baths
    label:
      en: A tank lies between the combilus and the tap, bath or shower
      nl: Er staat een vat tussen de combilus en het tappunt, bad of douche
      fr: Un ballon se trouve entre le combilus et le puisage, bain ou douche
      de: Zwischen Combilus und Zapfstelle liegt ein Speicher, Bad oder Dusche
  eta_sys_sink:
    symbol: \eta_{sys,sink,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sinks
    label:
      en: System efficiency for hot water, kitchen sink
      nl: Systeemrendement voor warm tapwater, keukenaanrecht
      fr: Rendement du système d’eau chaude, évier
      de: Systemwirkungsgrad für Warmwasser, Küchenspüle
  eta_tubing_sink:
    symbol: \eta_{tubing,sink}
    unit: "-"
    range: "> 0 and <= 1"
    list: sinks
    label:
      en: Efficiency of the tap pipes, kitchen sink
      nl: Rendement van de tapleidingen, keukenaanrecht
      fr: Rendement des conduites de puisage, évier
      de: Wirkungsgrad der Zapfleitungen, Küchenspüle
    note:
      en: From § 9.3.2.2 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 9.3.2.2 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 9.3.2.2 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 9.3.2.2 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_EPstor_water_sink:
    symbol: \eta_{EPstor,water,sink,m}
    unit: "-"
    range: "> 0 and <= 1"
    list: sinks
    label:
      en: Storage efficiency after the combilus, kitchen sink
      nl: Opslagrendement na de combilus, keukenaanrecht
      fr: Rendement de stockage après le combilus, évier
      de: Speicherwirkungsgrad nach dem Combilus, Küchenspüle
  tank_before_sink:
    type: yes/no
    list: sinks
    label:
      en: A tank lies between the combilus and the tap, kitchen sink
      nl: Er staat een vat tussen de combilus en het tappunt, keukenaanrecht
      fr: Un ballon se trouve entre le combilus et le puisage, évier
      de: Zwischen Combilus und Zapfstelle liegt ein Speicher, Küchenspüle

equations:
  - id: combilus.bath-system
    section: "1.2"
    label:
      en: System efficiency for hot water, bath or shower
      nl: Systeemrendement voor warm tapwater, bad of douche
      fr: Rendement du système d’eau chaude, bain ou douche
      de: Systemwirkungsgrad für Warmwasser, Bad oder Dusche
    formula: eta_sys_bath = eta_tubing_bath * eta_combi * eta_EPstor_water_bath

  - id: combilus.bath-storage
    section: "1.2"
    label:
      en: Storage efficiency after the combilus, bath or shower
      nl: Opslagrendement na de combilus, bad of douche
      fr: Rendement de stockage après le combilus, bain ou douche
      de: Speicherwirkungsgrad nach dem Combilus, Bad oder Dusche
    cases:
      - when: tank_before_bath
        formula: eta_EPstor_water_bath = 0.9
      - when: not tank_before_bath
        formula: eta_EPstor_water_bath = 1

  - id: combilus.sink-system
    section: "1.2"
    label:
      en: System efficiency for hot water, kitchen sink
      nl: Systeemrendement voor warm tapwater, keukenaanrecht
      fr: Rendement du système d’eau chaude, évier
      de: Systemwirkungsgrad für Warmwasser, Küchenspüle
    formula: eta_sys_sink = eta_tubing_sink * eta_combi * eta_EPstor_water_sink

  - id: combilus.sink-storage
    section: "1.2"
    label:
      en: Storage efficiency after the combilus, kitchen sink
      nl: Opslagrendement na de combilus, keukenaanrecht
      fr: Rendement de stockage après le combilus, évier
      de: Speicherwirkungsgrad nach dem Combilus, Küchenspüle
    cases:
      - when: tank_before_sink
        formula: eta_EPstor_water_sink = 0.9
      - when: not tank_before_sink
        formula: eta_EPstor_water_sink = 1

examples:
  - name: One bath behind a tank and one without
    given: {eta_combi: 0.83, eta_tubing_bath: [0.72, 0.81], tank_before_bath: [yes, no]}
    expect: {eta_sys_bath: [0.53784000, 0.67230000]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One sink behind a tank and one without
    given: {eta_combi: 0.83, eta_tubing_sink: [0.24, 0.39], tank_before_sink: [yes, no]}
    expect: {eta_sys_sink: [0.17928000, 0.32370000]}
    origin: Separate calculation in exact arithmetic (model-written)
