# yaml-language-server: $schema=../equations/region.schema.json
format: 1
label: {en: Europe, nl: Europa, fr: Europe, de: Europa}
include: [common, en13053, en308, eu1253, eu1254, economy, printed/europe-hoval-2018-01-01]
results:
  - ecodesign_compliant
  - dp_hrs_allowed
  - hr_class
  - phi_t
  - phi_unbalanced
  - phi_reference
  - phi_model_a
  - phi_model_b
  - phi_model_c
  - W_WRG
  - net_present_value
  - payback
  - ecodesign_verdict
  - SEC.average
  - SEC_class
  - tolerance_outcome
  - figures_follow
  - SEC_audit
  - AHS_audit
  - class_audit

dates:
  market_date:
    label:
      en: Date of placing on the market
      nl: Datum van het in de handel brengen
      fr: Date de mise sur le marché
      de: Datum des Inverkehrbringens
    governs: [eu1253, eu1254]

sources:
  eu1253:
    title:
      en: Commission Regulation (EU) No 1253/2014
      nl: Verordening (EU) nr. 1253/2014 van de Commissie
      fr: Règlement (UE) n° 1253/2014 de la Commission
      de: Verordnung (EU) Nr. 1253/2014 der Kommission
    short: EU 1253/2014
    section: {en: "Annex {}", nl: "bijlage {}", fr: "annexe {}", de: "Anhang {}"}
    numbered_as: hoval
    equation:  # the regulation does not number its formulas
      {en: "cf. Hoval formula {}", nl: "vgl. Hoval formule {}", fr: "cf. Hoval formule {}", de: "vgl. Hoval Formel {}"}
    note: &consolidated
      en: >-
        The consolidated English text of 30 July 2020, in a copy without its displayed equations. Check whether it has
        been amended since.
      nl: >-
        De geconsolideerde Engelse tekst van 30 juli 2020, in een exemplaar zonder de vergelijkingen. Ga na of hij
        sindsdien gewijzigd is.
      fr: >-
        Le texte consolidé anglais du 30 juillet 2020, dans une copie sans ses équations. Vérifiez s'il a été modifié
        depuis.
      de: >-
        Der konsolidierte englische Text vom 30. Juli 2020, in einer Kopie ohne seine Gleichungen. Prüfen Sie, ob er
        seither geändert wurde.
  eu1254:
    title:
      en: Commission Delegated Regulation (EU) No 1254/2014
      nl: Gedelegeerde Verordening (EU) nr. 1254/2014 van de Commissie
      fr: Règlement délégué (UE) n° 1254/2014 de la Commission
      de: Delegierte Verordnung (EU) Nr. 1254/2014 der Kommission
    short: EU 1254/2014
    section: {en: "Annex {}", nl: "bijlage {}", fr: "annexe {}", de: "Anhang {}"}
    note: *consolidated
  hoval:
    title: Hoval, "Rückwärmzahl und Druckverlust nach EU 1253"
    short: Hoval
    equation: {en: "formula {}", nl: "formule {}", fr: "formule {}", de: "Formel {}"}
    note:
      en: >-
        A manufacturer's note on the 2018 tier, without run-around systems. Its fan efficiency rests on Regulation
        (EU) 327/2011, which Regulation (EU) 2024/1834 replaced on 24 July 2026.
      nl: >-
        Nota van een fabrikant over de eisen van 2018, zonder twin-coilsystemen. Het ventilatorrendement steunt op
        Verordening (EU) 327/2011, op 24 juli 2026 vervangen door Verordening (EU) 2024/1834.
      fr: >-
        Note d'un fabricant sur le palier de 2018, hors systèmes à boucle d'eau. Son rendement de ventilateur repose
        sur le règlement (UE) 327/2011, remplacé le 24 juillet 2026 par le règlement (UE) 2024/1834.
      de: >-
        Herstellerinformation zur Stufe 2018, ohne Kreislaufverbundsysteme. Ihr Ventilatorwirkungsgrad beruht auf der
        Verordnung (EU) 327/2011, die am 24. Juli 2026 durch die Verordnung (EU) 2024/1834 ersetzt wurde.
  kaup:
    title: C. Kaup, "Effizienz der Wärmerückgewinnung", TGA-Fachplaner, June 2009
    short: Kaup 2009
    section: {en: "“{}”", nl: "‘{}’", fr: "« {} »", de: "{}"}  # its headings are German
    note:
      en: Describes the 2009 draft amendment to EN 13053. Later editions may differ; we have not seen them.
      nl: Beschrijft de ontwerpwijziging van EN 13053 uit 2009. Latere uitgaven kunnen afwijken; die zagen wij niet.
      fr: >-
        Décrit le projet d'amendement de 2009 à l'EN 13053. Les éditions suivantes peuvent différer ; nous ne les
        avons pas vues.
      de: >-
        Beschreibt den Änderungsentwurf 2009 zur EN 13053. Spätere Ausgaben können abweichen; sie lagen uns nicht vor.
  huber_kaup:
    title: >-
      H. Huber and C. Kaup, "Näherungsgleichungen zur Vorhersage von Temperaturübertragungsgraden an Wärmeübertragern"
    short: Huber/Kaup
    section: {en: "“{}”", nl: "‘{}’", fr: "« {} »", de: "{}"}
    note:
      en: Approximations from an article of 2021 or later, not a standard. It cites a draft of EN 308.
      nl: Benaderingen uit een vakartikel, geen norm. Het is van 2021 of later en citeert een ontwerp van EN 308.
      fr: Approximations tirées d'un article, non d'une norme. Il date de 2021 ou après et cite un projet d'EN 308.
      de: Näherungen aus einem Artikel von 2021 oder später, keine Norm. Er zitiert einen Entwurf der EN 308.
  own:
    title:
      en: Added by Recupera where the sources print no formula
      nl: Door Recupera toegevoegd waar de bronnen geen formule geven
      fr: Ajouté par Recupera là où les sources ne donnent pas de formule
      de: Von Recupera ergänzt, wo die Quellen keine Formel nennen
    short: {en: Our addition, nl: Onze aanvulling, fr: Notre ajout, de: Unsere Ergänzung}
    section: {en: "cf. {}", nl: "vgl. {}", fr: "cf. {}", de: "vgl. {}"}
