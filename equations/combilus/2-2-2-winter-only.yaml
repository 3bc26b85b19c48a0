# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Combilus: hot water while the loop is off"
  nl: "Combilus: warm tapwater wanneer de lus uit staat"
  fr: "Combilus : eau chaude lorsque la boucle est à l’arrêt"
  de: "Combilus: Warmwasser bei abgeschalteter Ringleitung"
source: combilus

quantities:
  Q_water_final:
    symbol: Q_{water,final,m}
    unit: MJ
    range: ">= 0"
    details: [Q_water_bath_final_pref, Q_water_sink_final_pref]
    label:
      en: Final energy for hot water in a month without heating
      nl: Eindenergie voor warm tapwater in een maand zonder verwarming
      fr: Énergie finale pour l’eau chaude, mois sans chauffage
      de: Endenergie für Warmwasser in einem Monat ohne Heizung
  combilus_winter_only:
    type: yes/no
    label:
      en: The combilus runs in winter only, and the units’ tanks have electric heaters
      nl: De combilus werkt alleen in de winter en de vaten van de eenheden hebben elektrische weerstanden
      fr: Le combilus ne fonctionne qu’en hiver et les ballons des unités ont des résistances électriques
      de: Der Combilus läuft nur im Winter, und die Speicher der Einheiten haben Heizstäbe
  Q_heat_net:
    symbol: Q_{heat,net,m}
    unit: MJ
    range: ">= 0"
    label:
      en: Net heating demand in the month
      nl: Netto warmtebehoefte voor verwarming in de maand
      fr: Besoin net de chauffage du mois
      de: Netto-Heizbedarf im Monat
    note:
      en: Of the energy sector that the taps belong to. For several sectors, give the sum.
      nl: Van de energiesector waartoe de tappunten behoren. Geef bij meerdere sectoren de som op.
      fr: Du secteur énergétique dont relèvent les puisages. Pour plusieurs secteurs, indiquez la somme.
      de: Des Energiesektors, zu dem die Zapfstellen gehören. Bei mehreren Sektoren die Summe angeben.
  Q_water_bath_final_pref:
    symbol: Q_{water,bath,final,m,pref}
    unit: MJ
    range: ">= 0"
    list: baths
    label:
      en: Final energy of the preferred generator, bath or shower
      nl: Eindenergie van de preferente opwekker, bad of douche
      fr: Énergie finale du générateur préférentiel, bain ou douche
      de: Endenergie des bevorzugten Erzeugers, Bad oder Dusche
  Q_water_bath_final_npref:
    symbol: Q_{water,bath,final,m,npref}
    unit: MJ
    range: ">= 0"
    list: baths
    label:
      en: Final energy of other generators, bath or shower
      nl: Eindenergie van andere opwekkers, bad of douche
      fr: Énergie finale des autres générateurs, bain ou douche
      de: Endenergie anderer Erzeuger, Bad oder Dusche
  Q_water_sink_final_pref:
    symbol: Q_{water,sink,final,m,pref}
    unit: MJ
    range: ">= 0"
    list: sinks
    label:
      en: Final energy of the preferred generator, kitchen sink
      nl: Eindenergie van de preferente opwekker, keukenaanrecht
      fr: Énergie finale du générateur préférentiel, évier
      de: Endenergie des bevorzugten Erzeugers, Küchenspüle
  Q_water_sink_final_npref:
    symbol: Q_{water,sink,final,m,npref}
    unit: MJ
    range: ">= 0"
    list: sinks
    label:
      en: Final energy of other generators, kitchen sink
      nl: Eindenergie van andere opwekkers, keukenaanrecht
      fr: Énergie finale des autres générateurs, évier
      de: Endenergie anderer Erzeuger, Küchenspüle

equations:
  - id: combilus.bath-final
    section: "2.2.2"
    label:
      en: Final energy of the preferred generator, bath or shower
      nl: Eindenergie van de preferente opwekker, bad of douche
      fr: Énergie finale du générateur préférentiel, bain ou douche
      de: Endenergie des bevorzugten Erzeugers, Bad oder Dusche
    when: combilus_winter_only and Q_heat_net == 0
    formula: >-
      Q_water_bath_final_pref = (f_water_bath_pref * (1 - f_as_water_bath) * Q_water_bath_gross)
      / (eta_gen_water_bath * eta_stock_water_bath)

  - id: combilus.bath-final-other
    section: "2.2.2"
    label:
      en: Final energy of other generators, bath or shower
      nl: Eindenergie van andere opwekkers, bad of douche
      fr: Énergie finale des autres générateurs, bain ou douche
      de: Endenergie anderer Erzeuger, Bad oder Dusche
    when: combilus_winter_only and Q_heat_net == 0
    formula: Q_water_bath_final_npref = 0

  - id: combilus.bath-share
    section: "2.2.2"
    label:
      en: Share of the preferred generator, bath or shower
      nl: Aandeel van de preferente opwekker, bad of douche
      fr: Part du générateur préférentiel, bain ou douche
      de: Anteil des bevorzugten Erzeugers, Bad oder Dusche
    formula: f_water_bath_pref = 1

  - id: combilus.sink-final
    section: "2.2.2"
    label:
      en: Final energy of the preferred generator, kitchen sink
      nl: Eindenergie van de preferente opwekker, keukenaanrecht
      fr: Énergie finale du générateur préférentiel, évier
      de: Endenergie des bevorzugten Erzeugers, Küchenspüle
    when: combilus_winter_only and Q_heat_net == 0
    formula: >-
      Q_water_sink_final_pref = (f_water_sink_pref * (1 - f_as_water_sink) * Q_water_sink_gross)
      / (eta_gen_water_sink * eta_stock_water_sink)

  - id: combilus.sink-final-other
    section: "2.2.2"
    label:
      en: Final energy of other generators, kitchen sink
      nl: Eindenergie van andere opwekkers, keukenaanrecht
      fr: Énergie finale des autres générateurs, évier
      de: Endenergie anderer Erzeuger, Küchenspüle
    when: combilus_winter_only and Q_heat_net == 0
    formula: Q_water_sink_final_npref = 0

  - id: combilus.sink-share
    section: "2.2.2"
    label:
      en: Share of the preferred generator, kitchen sink
      nl: Aandeel van de preferente opwekker, keukenaanrecht
      fr: Part du générateur préférentiel, évier
      de: Anteil des bevorzugten Erzeugers, Küchenspüle
    formula: f_water_sink_pref = 1

  - id: combilus.water-final
    section: "2.2.2"
    label:
      en: Final energy for hot water in a month without heating
      nl: Eindenergie voor warm tapwater in een maand zonder verwarming
      fr: Énergie finale pour l’eau chaude, mois sans chauffage
      de: Endenergie für Warmwasser in einem Monat ohne Heizung
    note:
      en: "Not printed: the decree gives the energy of each tap, and we add them up."
      nl: "Niet gedrukt: het besluit geeft de energie per tappunt en wij tellen die op."
      fr: "Non imprimé : l’arrêté donne l’énergie de chaque puisage et nous en faisons la somme."
      de: "Nicht gedruckt: Der Erlass nennt die Energie je Zapfstelle, wir addieren sie."
    when: combilus_winter_only and Q_heat_net == 0
    formula: >-
      Q_water_final = sum(Q_water_bath_final_pref + Q_water_bath_final_npref)
      + sum(Q_water_sink_final_pref + Q_water_sink_final_npref)

  - id: combilus.heating-month
    section: "2.2.2"
    label:
      en: A month with heating demand
      nl: Een maand met verwarmingsbehoefte
      fr: Un mois avec besoin de chauffage
      de: Ein Monat mit Heizbedarf
    gives: [Q_water_final, Q_water_bath_final_pref, Q_water_bath_final_npref, Q_water_sink_final_pref,
      Q_water_sink_final_npref]
    when: combilus_winter_only and Q_heat_net > 0
    no_value:
      en: >-
        For Q_heat,net > 0 the decree points to a § 2.2.1 that we do not have, so the final energy for hot water in this
        month cannot be computed here.
      nl: >-
        Voor Q_heat,net > 0 verwijst het besluit naar een § 2.2.1 die wij niet hebben; de eindenergie voor warm tapwater
        in deze maand kan hier dus niet worden berekend.
      fr: >-
        Pour Q_heat,net > 0, l’arrêté renvoie à un § 2.2.1 dont nous ne disposons pas ; l’énergie finale pour l’eau
        chaude de ce mois ne peut donc pas être calculée ici.
      de: >-
        Für Q_heat,net > 0 verweist der Erlass auf einen § 2.2.1, der uns nicht vorliegt; die Endenergie für Warmwasser
        in diesem Monat lässt sich hier daher nicht berechnen.

  - id: combilus.other-operation
    section: "2.2.2"
    label:
      en: Any other combilus
      nl: Elke andere combilus
      fr: Tout autre combilus
      de: Jeder andere Combilus
    gives: [Q_water_final, Q_water_bath_final_pref, Q_water_bath_final_npref, Q_water_sink_final_pref,
      Q_water_sink_final_npref]
    when: not combilus_winter_only
    no_value:
      en: >-
        § 2.2.2 covers only a combilus that runs in winter alone, with electric heaters in the units’ tanks. We do not
        have the text for any other case.
      nl: >-
        § 2.2.2 geldt alleen voor een combilus die enkel in de winter werkt, met elektrische weerstanden in de vaten van
        de eenheden. Voor andere gevallen hebben wij de tekst niet.
      fr: >-
        Le § 2.2.2 ne vise qu’un combilus limité à l’hiver, avec des résistances électriques dans les ballons des
        unités. Nous n’avons pas le texte pour les autres cas.
      de: >-
        § 2.2.2 gilt nur für einen Combilus, der allein im Winter läuft, mit Heizstäben in den Speichern der Einheiten.
        Für andere Fälle liegt uns der Text nicht vor.

examples:
  - name: Two baths and a sink in summer
    given: {combilus_winter_only: yes, Q_heat_net: 0, Q_water_bath_gross: [610, 455], f_as_water_bath: [0.35, 0],
      eta_gen_water_bath: 0.97, eta_stock_water_bath: [0.78, 0.82], Q_water_sink_gross: [290], f_as_water_sink: 0.2,
      eta_gen_water_sink: 0.96, eta_stock_water_sink: 0.74}
    expect: {Q_water_bath_final_pref: [524.05498, 572.03923], Q_water_bath_final_npref: [0, 0],
      Q_water_sink_final_pref: [326.57658], Q_water_sink_final_npref: [0], Q_water_final: 1422.6708}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No sinks
    given: {combilus_winter_only: yes, Q_heat_net: 0, Q_water_bath_gross: [610, 455], f_as_water_bath: [0.35, 0],
      eta_gen_water_bath: 0.97, eta_stock_water_bath: [0.78, 0.82], Q_water_sink_gross: []}
    expect: {Q_water_final: 1096.0942}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The total counts every generator
    given: {combilus_winter_only: yes, Q_heat_net: 0, Q_water_bath_final_pref: [520, 570],
      Q_water_bath_final_npref: [11, 13], Q_water_sink_final_pref: [320], Q_water_sink_final_npref: [7]}
    expect: {Q_water_final: 1441}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A month with heating demand
    given: {combilus_winter_only: yes, Q_heat_net: 0.001, Q_water_bath_gross: [610], Q_water_sink_gross: [290]}
    expect: {Q_water_final: none, Q_water_bath_final_pref: none, Q_water_bath_final_npref: none,
      Q_water_sink_final_pref: none, Q_water_sink_final_npref: none}
    origin: § 2.2.2 of the decree has no formula for it
  - name: A combilus that runs all year
    given: {combilus_winter_only: no, Q_heat_net: 0, Q_water_bath_gross: [610], Q_water_sink_gross: [290]}
    expect: {Q_water_final: none, Q_water_bath_final_pref: none, Q_water_bath_final_npref: none,
      Q_water_sink_final_pref: none, Q_water_sink_final_npref: none}
    origin: § 2.2.2 of the decree has no formula for it
