# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "Part load: goodness of fit"
  nl: "Deellast: aanpassingsgraad"
  fr: "Charge partielle : qualité d'ajustement"
  de: "Teillast: Grad der Anpassung"
source: huber_kaup

lists:
  fit_points:
    label:
      en: Data points of one exchanger, without its reference point
      nl: Meetpunten van één wisselaar, zonder het referentiepunt
      fr: Points d'un échangeur, sans son point de référence
      de: Datenpunkte eines Übertragers, ohne den Referenzpunkt
  fit_exchangers:
    label:
      en: Exchangers of one type
      nl: Wisselaars van één type
      fr: Échangeurs d'un même type
      de: Übertrager einer Bauart

quantities:
  phi_fit_model:
    symbol: \Phi_{Model,p}
    unit: "-"
    range: ">= 0 and < 2"
    label:
      en: Efficiency by the model
      nl: Rendement volgens het model
      fr: Rendement selon le modèle
      de: Änderungsgrad nach dem Modell
    list: fit_points
  phi_fit_data:
    symbol: \Phi_{Data,p}
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Trusted efficiency
      nl: Betrouwbaar rendement
      fr: Rendement de confiance
      de: Vertrauenswürdiger Änderungsgrad
    list: fit_points
  n_fit_points:
    symbol: n_i
    unit: "-"
    range: ">= 0"
    label: {en: Number of data points, nl: Aantal meetpunten, fr: Nombre de points, de: Anzahl der Datenpunkte}
    type: integer
  s_fit_exchanger:
    symbol: s_{b,i}
    unit: "-"
    range: ">= 0"
    label:
      en: Goodness of fit for one exchanger
      nl: Aanpassingsgraad voor één wisselaar
      fr: Qualité d'ajustement pour un échangeur
      de: Grad der Anpassung für einen Übertrager
  s_fit_each:
    symbol: s_{b,i}
    unit: "-"
    range: ">= 0 and < 1"
    label:
      en: Goodness of fit of each exchanger
      nl: Aanpassingsgraad van elke wisselaar
      fr: Qualité d'ajustement de chaque échangeur
      de: Grad der Anpassung jedes Übertragers
    list: fit_exchangers
  n_fit_exchangers:
    symbol: m_b
    unit: "-"
    range: ">= 0"
    label: {en: Number of exchangers, nl: Aantal wisselaars, fr: Nombre d'échangeurs, de: Anzahl der Übertrager}
    type: integer
  s_fit_type:
    symbol: s_b
    unit: "-"
    range: ">= 0"
    label:
      en: Goodness of fit for the type
      nl: Aanpassingsgraad voor het type
      fr: Qualité d'ajustement pour le type
      de: Grad der Anpassung für die Bauart

equations:
  - id: en308.fit-counts
    section: Parameter
    label:
      en: Points and exchangers counted
      nl: Getelde punten en wisselaars
      fr: Points et échangeurs comptés
      de: Gezählte Punkte und Übertrager
    formula:
      - n_fit_points = count(phi_fit_data)
      - n_fit_exchangers = count(s_fit_each)

  - id: en308.fit-type
    section: Parameter
    label:
      en: Goodness of fit over a type
      nl: Aanpassingsgraad over een type
      fr: Qualité d'ajustement d'un type
      de: Grad der Anpassung einer Bauart
    formula: s_fit_type = sqrt(sum(s_fit_each^2) / n_fit_exchangers)

  - id: en308.fit-exchanger
    section: Parameter
    label:
      en: Goodness of fit over one exchanger
      nl: Aanpassingsgraad over één wisselaar
      fr: Qualité d'ajustement d'un échangeur
      de: Grad der Anpassung eines Übertragers
    note:
      en: The article prints its square.
      nl: Het artikel drukt het kwadraat af.
      fr: L'article en imprime le carré.
      de: Der Artikel druckt das Quadrat.
    formula: s_fit_exchanger = sqrt(sum((phi_fit_model - phi_fit_data)^2) / n_fit_points)

constraints:
  - id: en308.fit-has-points
    section: Parameter
    label: {en: There are data points, nl: Er zijn meetpunten, fr: Il y a des points, de: Es gibt Datenpunkte}
    concerns: [s_fit_exchanger]
    holds: n_fit_points >= 1
    message:
      en: Give at least one data point.
      nl: Geef minstens één meetpunt op.
      fr: Donnez au moins un point.
      de: Geben Sie mindestens einen Datenpunkt an.

  - id: en308.fit-has-exchangers
    section: Parameter
    label: {en: There are exchangers, nl: Er zijn wisselaars, fr: Il y a des échangeurs, de: Es gibt Übertrager}
    concerns: [s_fit_type]
    holds: n_fit_exchangers >= 1
    message:
      en: Give at least one exchanger.
      nl: Geef minstens één wisselaar op.
      fr: Donnez au moins un échangeur.
      de: Geben Sie mindestens einen Übertrager an.

examples:
  - name: Four points and three exchangers
    given: {phi_fit_model: [0.781, 0.764, 0.738, 0.722], phi_fit_data: [0.775, 0.766, 0.741, 0.713],
      s_fit_each: [0.004, 0.009, 0.006]}
    expect: {s_fit_exchanger: 0.00570087713, s_fit_type: 0.00665832812}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: One point and one exchanger
    given: {phi_fit_model: [0.75], phi_fit_data: [0.762], s_fit_each: [0.007]}
    expect: {s_fit_exchanger: 0.01200000, s_fit_type: 0.00700000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No points
    given: {phi_fit_model: [], phi_fit_data: []}
    refused: en308.fit-has-points
    targets: [s_fit_exchanger]
    origin: A mean over nothing has no value
  - name: No exchangers
    given: {s_fit_each: []}
    refused: en308.fit-has-exchangers
    targets: [s_fit_type]
    origin: A mean over nothing has no value
