# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "A year: key figures"
  nl: "Een jaar: kengetallen"
  fr: "Une année : indicateurs"
  de: "Ein Jahr: Kennzahlen"
source: kaup

quantities:
  cop_annual:
    symbol: \epsilon_a
    unit: "-"
    range: ">= 0"
    label:
      en: Annual coefficient of performance
      nl: Jaarprestatiecoëfficiënt
      fr: Coefficient de performance annuel
      de: Jahresarbeitszahl
    infinite: {en: unbounded, nl: onbegrensd, fr: illimité, de: unbegrenzt}
  phi_annual:
    symbol: \phi_a
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Share of the potential recovered in a year
      nl: In een jaar teruggewonnen deel van het potentieel
      fr: Part du potentiel récupérée en un an
      de: Im Jahr zurückgewonnener Anteil des Potenzials
  eta_annual:
    symbol: \eta_a
    unit: "-"
    range: "<= 1"
    label:
      en: Annual energy efficiency
      nl: Energetisch jaarrendement
      fr: Efficacité énergétique annuelle
      de: Energetischer Jahreswirkungsgrad
  eta_annual_primary:
    symbol: \eta_{a,f}
    unit: "-"
    range: "<= 1"
    label:
      en: Annual efficiency with the primary-energy factor
      nl: Jaarrendement met de primaire-energiefactor
      fr: Efficacité annuelle avec le facteur d'énergie primaire
      de: Jahreswirkungsgrad mit Primärenergiefaktor
  coverage_annual:
    symbol: D_a
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Share of the demand that recovery covers
      nl: Deel van de vraag dat de terugwinning dekt
      fr: Part du besoin couverte par la récupération
      de: Energetischer Deckungsgrad

equations:
  - id: annual.cop
    section: Jahresenergiebetrachtung
    label:
      en: Recovered energy over electricity
      nl: Teruggewonnen energie gedeeld door elektriciteit
      fr: Énergie récupérée sur électricité
      de: Zurückgewonnene Energie durch Strom
    cases:
      - when: W_el > 0
        formula: cop_annual = W_WRG / W_el
      - when: W_el == 0 and W_WRG > 0
        formula: cop_annual = infinity
      - when: W_el == 0 and W_WRG == 0
        formula: cop_annual = 0

  - id: annual.thermal-efficiency
    section: Jahresenergiebetrachtung
    label:
      en: Recovered energy over potential
      nl: Teruggewonnen energie gedeeld door potentieel
      fr: Énergie récupérée sur potentiel
      de: Zurückgewonnene Energie durch Potenzial
    when: W_potential > 0
    formula: phi_annual = W_WRG / W_potential

  - id: annual.primary-efficiency
    section: Jahresenergiebetrachtung
    label:
      en: Weighted net benefit over potential
      nl: Gewogen nettobaat gedeeld door potentieel
      fr: Gain net pondéré sur potentiel
      de: Gewichteter Nettonutzen durch Potenzial
    note:
      en: As printed, a power is taken from an energy; the factor of one hour only makes the units fit.
      nl: Zoals gedrukt gaat een vermogen van een energie af; de factor één uur laat alleen de eenheden kloppen.
      fr: Tel qu'imprimé, une puissance est ôtée d'une énergie ; le facteur d'une heure ne sert qu'aux unités.
      de: Wie gedruckt wird eine Leistung von einer Energie abgezogen; der Faktor eine Stunde dient nur den Einheiten.
    erratum: kaup-annual-power
    when: W_potential > 0
    formula:
      printed: eta_annual_primary = (W_WRG - f_primary * P_el * 1[h]) / W_potential
      corrected: eta_annual_primary = (W_WRG - f_primary * W_el) / W_potential

  - id: annual.no-potential
    section: Jahresenergiebetrachtung
    label: {en: Nothing to recover, nl: Niets terug te winnen, fr: Rien à récupérer, de: Nichts zurückzugewinnen}
    when: W_potential == 0
    gives: [phi_annual, eta_annual_primary]
    no_value:
      en: In no running hour can the extract air help.
      nl: In geen enkel draaiuur kan de afvoerlucht helpen.
      fr: L'air extrait n'est utile à aucune heure de marche.
      de: In keiner Betriebsstunde kann die Abluft helfen.

  - id: annual.efficiency
    section: Jahresenergiebetrachtung
    label:
      en: Annual efficiency from the two ratios, with f = 1
      nl: Jaarrendement uit de twee verhoudingen, met f = 1
      fr: Efficacité annuelle d'après les deux rapports, avec f = 1
      de: Jahreswirkungsgrad aus beiden Kennzahlen, mit f = 1
    when: cop_annual > 0
    formula: eta_annual = phi_annual * (1 - 1 / cop_annual)

  - id: annual.no-recovery
    section: Jahresenergiebetrachtung
    label: {en: Nothing recovered, nl: Niets teruggewonnen, fr: Rien de récupéré, de: Nichts zurückgewonnen}
    when: cop_annual == 0
    gives: [eta_annual]
    no_value:
      en: Nothing is recovered in the year.
      nl: In het jaar wordt niets teruggewonnen.
      fr: Rien n'est récupéré dans l'année.
      de: Im Jahr wird nichts zurückgewonnen.

  - id: annual.coverage
    section: Bild 7
    label:
      en: Recovered energy over demand
      nl: Teruggewonnen energie gedeeld door vraag
      fr: Énergie récupérée sur besoin
      de: Zurückgewonnene Energie durch Bedarf
    when: W_WRG + W_E + W_E_cooling > 0
    formula: coverage_annual = W_WRG / (W_WRG + W_E + W_E_cooling)

  - id: annual.no-demand
    section: Bild 7
    label: {en: No demand, nl: Geen vraag, fr: Aucun besoin, de: Kein Bedarf}
    when: W_WRG + W_E + W_E_cooling == 0
    gives: [coverage_annual]
    no_value:
      en: The air needs neither heating nor cooling.
      nl: De lucht hoeft niet verwarmd of gekoeld te worden.
      fr: L'air n'a besoin ni de chauffage ni de refroidissement.
      de: Die Luft muss weder erwärmt noch gekühlt werden.

errata:
  - code: kaup-annual-power
    label:
      en: The annual efficiency subtracts a power from an energy
      nl: Het jaarrendement trekt een vermogen van een energie af
      fr: L'efficacité annuelle soustrait une puissance d'une énergie
      de: Der Jahreswirkungsgrad zieht eine Leistung von einer Energie ab
    default: corrected
    evidence:
      en: The article prints P_el, in kW, beside W_WRG, in kWh. Its next line has W_el.
      nl: Het artikel drukt P_el, in kW, naast W_WRG, in kWh. De volgende regel heeft W_el.
      fr: L'article imprime P_el, en kW, à côté de W_WRG, en kWh. La ligne suivante porte W_el.
      de: Der Artikel druckt P_el in kW neben W_WRG in kWh. Die nächste Zeile hat W_el.

examples:
  - name: Figure 7 from its printed energies and its 73.4 %
    given: {W_WRG_heating: 275794, W_WRG_cooling: 10900, phi_annual: 0.734, hours: [8751], q_nom: 10000 m3/h,
      dp_hrs: 346, P_aux: 0.4}
    expect: {P_el: 2.0, cop_annual: 16.4, eta_annual: 0.689}
    origin: Kaup 2009, Bild 6 and 7, with the standard's drive efficiency of 0.6 and not the 90 % in the footer
  - name: Figure 7, coverage
    given: {W_WRG: 286694, W_E: 95695, W_E_cooling: 1315}
    expect: {coverage_annual: 0.747}
    origin: Kaup 2009, Bild 7, from the totals of Bild 6
  - name: Figure 5, one hour at 5 °C
    given: {q_nom: 10000 m3/h, eta_t: 0.75, t_extract: 20, t_supply_set: 20, t_exhaust_min: -2, t_outdoor: [5],
      hours: [1], P_el: 2.0}
    expect: {cop_annual: 18.9, eta_annual: 0.710, coverage_annual: 0.746}
    tolerance: {cop_annual: 0.05, eta_annual: 0.0005, coverage_annual: 0.005}
    origin: Kaup 2009, Bild 5
  - name: All key figures
    given: {W_WRG: 84300, W_el: 6100, W_potential: 118000, W_E: 21500, W_E_cooling: 3900, f_primary: 2.6}
    expect: {cop_annual: 13.8196721, phi_annual: 0.714406780, eta_annual: 0.662711864, eta_annual_primary: 0.580000000,
      coverage_annual: 0.768459435}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As printed
    given: {W_WRG: 84300, P_el: 1.4, W_potential: 118000, f_primary: 2.6}
    expect: {eta_annual_primary: 0.714375932}
    reading: printed
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Very small energies
    given: {W_WRG: 0.000002, W_el: 0.001, W_potential: 0.004, W_E: 0, W_E_cooling: 0, f_primary: 1}
    expect: {cop_annual: 0.00200000, phi_annual: 0.00050000, eta_annual: -0.24950000, eta_annual_primary: -0.24950000,
      coverage_annual: 1}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: As much reheating as further cooling
    given: {W_WRG: 0, W_E: 570, W_E_cooling: 570}
    expect: {coverage_annual: 0}
    origin: By definition
  - name: Only reheating
    given: {W_WRG: 0, W_E: 5, W_E_cooling: 0}
    expect: {coverage_annual: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Only further cooling
    given: {W_WRG: 0, W_E: 0, W_E_cooling: 5}
    expect: {coverage_annual: 0}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No electricity
    given: {W_WRG: 0.003, W_el: 0, W_potential: 0.004}
    expect: {cop_annual: infinity, eta_annual: 0.75000000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: All totals are zero
    given: {W_WRG: 0, W_el: 0, W_potential: 0, W_E: 0, W_E_cooling: 0}
    expect: {cop_annual: 0, phi_annual: none, eta_annual: none, eta_annual_primary: none, coverage_annual: none}
    origin: A share of nothing has no value
