# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Combilus: demand and heaters of the taps"
  nl: "Combilus: behoefte en opwekkers van de tappunten"
  fr: "Combilus : besoins et générateurs des puisages"
  de: "Combilus: Bedarf und Erzeuger der Zapfstellen"
source: combilus

quantities:
  Q_water_bath_gross:
    symbol: Q_{water,bath,gross,m}
    unit: MJ
    range: ">= 0"
    list: baths
    label:
      en: Gross hot-water demand in the month, bath or shower
      nl: Bruto behoefte aan warm tapwater in de maand, bad of douche
      fr: Besoin brut d’eau chaude du mois, bain ou douche
      de: Brutto-Warmwasserbedarf im Monat, Bad oder Dusche
    note:
      en: >-
        From § 9.3.1 of Annex V to the Energy Decision of 19 November 2010. For each tap, not the total; write [] if
        there is none.
      nl: >-
        Uit § 9.3.1 van bijlage V bij het Energiebesluit van 19 november 2010. Per tappunt, niet het totaal; schrijf []
        als er geen is.
      fr: >-
        D’après le § 9.3.1 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Par puisage, et non le
        total ; écrivez [] s’il n’y en a aucun.
      de: >-
        Aus § 9.3.1 der Anlage V zum Energieerlass vom 19. November 2010. Je Zapfstelle, nicht die Summe; schreiben Sie
        [], wenn es keine gibt.
  f_water_bath_pref:
    symbol: f_{water,bath,m,pref}
    unit: "-"
    range: ">= 0 and <= 1"
    list: baths
    label:
      en: Share of the preferred generator, bath or shower
      nl: Aandeel van de preferente opwekker, bad of douche
      fr: Part du générateur préférentiel, bain ou douche
      de: Anteil des bevorzugten Erzeugers, Bad oder Dusche
  f_as_water_bath:
    symbol: f_{as,water,bath,m}
    unit: "-"
    range: ">= 0 and <= 1"
    list: baths
    label:
      en: Share covered by solar heat, bath or shower
      nl: Aandeel gedekt door zonnewarmte, bad of douche
      fr: Part couverte par le solaire thermique, bain ou douche
      de: Solar gedeckter Anteil, Bad oder Dusche
    note:
      en: From § 10.4 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.4 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.4 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.4 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_gen_water_bath:
    symbol: \eta_{gen,water,bath,m,pref}
    unit: "-"
    range: "> 0 and <= 1"
    list: baths
    label:
      en: Generation efficiency of the electric heater, bath or shower
      nl: Opwekkingsrendement van de elektrische weerstand, bad of douche
      fr: Rendement de production de la résistance électrique, bain ou douche
      de: Erzeugungswirkungsgrad des Heizstabs, Bad oder Dusche
    note:
      en: From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_stock_water_bath:
    symbol: \eta_{stock,water,bath,m,pref}
    unit: "-"
    range: "> 0 and <= 1"
    list: baths
    label:
      en: Storage efficiency of the electrically heated tank, bath or shower
      nl: Opslagrendement van het elektrisch verwarmde vat, bad of douche
      fr: Rendement de stockage du ballon électrique, bain ou douche
      de: Speicherwirkungsgrad des elektrisch beheizten Speichers, Bad oder Dusche
    note:
      en: From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010.
  Q_water_sink_gross:
    symbol: Q_{water,sink,gross,m}
    unit: MJ
    range: ">= 0"
    list: sinks
    label:
      en: Gross hot-water demand in the month, kitchen sink
      nl: Bruto behoefte aan warm tapwater in de maand, keukenaanrecht
      fr: Besoin brut d’eau chaude du mois, évier
      de: Brutto-Warmwasserbedarf im Monat, Küchenspüle
    note:
      en: >-
        From § 9.3.1 of Annex V to the Energy Decision of 19 November 2010. For each tap, not the total; write [] if
        there is none.
      nl: >-
        Uit § 9.3.1 van bijlage V bij het Energiebesluit van 19 november 2010. Per tappunt, niet het totaal; schrijf []
        als er geen is.
      fr: >-
        D’après le § 9.3.1 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010. Par puisage, et non le
        total ; écrivez [] s’il n’y en a aucun.
      de: >-
        Aus § 9.3.1 der Anlage V zum Energieerlass vom 19. November 2010. Je Zapfstelle, nicht die Summe; schreiben Sie
        [], wenn es keine gibt.
  f_water_sink_pref:
    symbol: f_{water,sink,m,pref}
    unit: "-"
    range: ">= 0 and <= 1"
    list: sinks
    label:
      en: Share of the preferred generator, kitchen sink
      nl: Aandeel van de preferente opwekker, keukenaanrecht
      fr: Part du générateur préférentiel, évier
      de: Anteil des bevorzugten Erzeugers, Küchenspüle
  f_as_water_sink:
    symbol: f_{as,water,sink,m}
    unit: "-"
    range: ">= 0 and <= 1"
    list: sinks
    label:
      en: Share covered by solar heat, kitchen sink
      nl: Aandeel gedekt door zonnewarmte, keukenaanrecht
      fr: Part couverte par le solaire thermique, évier
      de: Solar gedeckter Anteil, Küchenspüle
    note:
      en: From § 10.4 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.4 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.4 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.4 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_gen_water_sink:
    symbol: \eta_{gen,water,sink,m,pref}
    unit: "-"
    range: "> 0 and <= 1"
    list: sinks
    label:
      en: Generation efficiency of the electric heater, kitchen sink
      nl: Opwekkingsrendement van de elektrische weerstand, keukenaanrecht
      fr: Rendement de production de la résistance électrique, évier
      de: Erzeugungswirkungsgrad des Heizstabs, Küchenspüle
    note:
      en: From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010.
  eta_stock_water_sink:
    symbol: \eta_{stock,water,sink,m,pref}
    unit: "-"
    range: "> 0 and <= 1"
    list: sinks
    label:
      en: Storage efficiency of the electrically heated tank, kitchen sink
      nl: Opslagrendement van het elektrisch verwarmde vat, keukenaanrecht
      fr: Rendement de stockage du ballon électrique, évier
      de: Speicherwirkungsgrad des elektrisch beheizten Speichers, Küchenspüle
    note:
      en: From § 10.3.3 of Annex V to the Energy Decision of 19 November 2010.
      nl: Uit § 10.3.3 van bijlage V bij het Energiebesluit van 19 november 2010.
      fr: D’après le § 10.3.3 de l’annexe V de l’arrêté relatif à l’énergie du 19 novembre 2010.
      de: Aus § 10.3.3 der Anlage V zum Energieerlass vom 19. November 2010.
