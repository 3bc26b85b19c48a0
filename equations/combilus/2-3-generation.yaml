# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Combilus: generation efficiency"
  nl: "Combilus: opwekkingsrendement"
  fr: "Combilus : rendement de production"
  de: "Combilus: Erzeugungswirkungsgrad"
source: combilus

quantities:
  eta_gen_combi:
    symbol: \eta_{gen,combi,m}
    unit: "-"
    range: "> 0 and <= 10"
    label:
      en: Generation efficiency of the combilus in the month
      nl: Opwekkingsrendement van de combilus in de maand
      fr: Rendement de production du combilus pour le mois
      de: Erzeugungswirkungsgrad des Combilus im Monat
  Q_heat_gross:
    symbol: Q_{heat,gross,m}
    unit: MJ
    range: ">= 0"
    list: sectors
    label:
      en: Gross heating demand in the month
      nl: Bruto warmtebehoefte voor verwarming in de maand
      fr: Besoin brut de chauffage du mois
      de: Brutto-Heizbedarf im Monat
    note:
      en: >-
        From § 9.2.1 of Annex V to the Energy Decision of 19 November 2010. For each sector, not the total: a single
        value counts once for every sector.
      nl: >-
        Uit § 9.2.1 van bijlage V bij het Energiebesluit van 19 november 2010. Per sector, niet het totaal: één enkele
        waarde telt voor elke sector mee.
      fr: >-
        D’après le § 9.2.1 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Par secteur, et non le
        total : une valeur unique compte pour chaque secteur.
      de: >-
        Aus § 9.2.1 der Anlage V zum Energieerlass vom 19. November 2010. Je Sektor, nicht die Summe: Ein einzelner Wert
        zählt für jeden Sektor.
  eta_gen_heat:
    symbol: \eta_{gen,heat}
    unit: "-"
    range: "> 0 and <= 10"
    label:
      en: Generation efficiency for space heating
      nl: Opwekkingsrendement voor ruimteverwarming
      fr: Rendement de production du chauffage
      de: Erzeugungswirkungsgrad der Raumheizung
    note:
      en: From § 10.2.3 of Annex V to the Energy Decision of 19 November 2010. Above 1 for a heat pump.
      nl: Uit § 10.2.3 van bijlage V bij het Energiebesluit van 19 november 2010. Boven 1 voor een warmtepomp.
      fr: >-
        D’après le § 10.2.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Supérieur à 1 pour une
        pompe à chaleur.
      de: Aus § 10.2.3 der Anlage V zum Energieerlass vom 19. November 2010. Über 1 bei einer Wärmepumpe.
  eta_gen_water:
    symbol: \eta_{gen,water}
    unit: "-"
    range: "> 0 and <= 10"
    label:
      en: Generation efficiency for hot water
      nl: Opwekkingsrendement voor warm tapwater
      fr: Rendement de production d’eau chaude
      de: Erzeugungswirkungsgrad für Warmwasser
    note:
      en: From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_stock_water:
    symbol: \eta_{stock,water,m}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Storage efficiency of the hot-water tank
      nl: Opslagrendement van het warmwatervat
      fr: Rendement de stockage du ballon d’eau chaude
      de: Speicherwirkungsgrad des Warmwasserspeichers
    note:
      en: >-
        From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010. The tank may lie before or after the
        combilus.
      nl: >-
        Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010. Het vat mag vóór of na de combilus
        staan.
      fr: >-
        D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Le ballon peut se trouver
        avant ou après le combilus.
      de: >-
        Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010. Der Speicher kann vor oder nach dem Combilus
        liegen.

equations:
  - id: combilus.generation
    section: "2.3"
    label:
      en: Generation efficiency of the combilus in the month
      nl: Opwekkingsrendement van de combilus in de maand
      fr: Rendement de production du combilus pour le mois
      de: Erzeugungswirkungsgrad des Combilus im Monat
    formula: >-
      eta_gen_combi = (sum(Q_heat_gross) + sum(Q_water_bath_gross) + sum(Q_water_sink_gross))
      * (sum(Q_heat_gross) / eta_gen_heat + sum(Q_water_bath_gross) / (eta_gen_water * eta_stock_water)
      + sum(Q_water_sink_gross) / (eta_gen_water * eta_stock_water))^(-1)

constraints:
  - id: combilus.some-demand
    section: "2.3"
    label:
      en: The combilus delivers heat in the month
      nl: De combilus levert warmte in de maand
      fr: Le combilus fournit de la chaleur durant le mois
      de: Der Combilus liefert im Monat Wärme
    concerns: [eta_gen_combi]
    holds: sum(Q_heat_gross) + sum(Q_water_bath_gross) + sum(Q_water_sink_gross) > 0
    message:
      en: >-
        The gross demands of all sectors, baths and sinks add up to zero. The generation efficiency is a mean weighted
        by them, so this month has none.
      nl: >-
        De bruto behoeften van alle sectoren, baden en aanrechten zijn samen nul. Het opwekkingsrendement is een daarmee
        gewogen gemiddelde, dus deze maand heeft er geen.
      fr: >-
        La somme des besoins bruts des secteurs, bains et éviers est nulle. Le rendement de production est une moyenne
        pondérée par ces besoins : il n’existe pas pour ce mois.
      de: >-
        Der Bruttobedarf aller Sektoren, Bäder und Spülen ist zusammen null. Der Erzeugungswirkungsgrad ist ein damit
        gewichtetes Mittel; für diesen Monat gibt es keinen.

examples:
  - name: Three sectors, two baths and a sink
    given: {Q_heat_gross: [4200, 3150, 980], Q_water_bath_gross: [610, 455], Q_water_sink_gross: [290],
      eta_gen_heat: 0.91, eta_gen_water: 0.84, eta_stock_water: 0.88}
    expect: {eta_gen_combi: 0.88150362}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No baths
    given: {Q_heat_gross: [4200], Q_water_bath_gross: [], Q_water_sink_gross: [290, 310], eta_gen_heat: 0.91,
      eta_gen_water: 0.84, eta_stock_water: 0.88}
    expect: {eta_gen_combi: 0.88445467}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Hot water for sinks only
    given: {Q_heat_gross: [0], Q_water_bath_gross: [], Q_water_sink_gross: [0.001], eta_gen_heat: 0.91,
      eta_gen_water: 0.84, eta_stock_water: 0.88}
    expect: {eta_gen_combi: 0.73920000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Baths only
    given: {Q_heat_gross: [], Q_water_bath_gross: [610], Q_water_sink_gross: [], eta_gen_heat: 0.91,
      eta_gen_water: 0.84, eta_stock_water: 0.88}
    expect: {eta_gen_combi: 0.73920000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No demand at all
    given: {Q_heat_gross: [0, 0], Q_water_bath_gross: [0], Q_water_sink_gross: [], eta_gen_heat: 0.91,
      eta_gen_water: 0.84, eta_stock_water: 0.88}
    targets: [eta_gen_combi]
    refused: combilus.some-demand
    origin: The formula of § 2.3 divides zero by zero
