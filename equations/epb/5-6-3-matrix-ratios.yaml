# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Comparing the two matrices
  nl: Vergelijking van de twee matrices
  fr: Comparaison des deux matrices
  de: Vergleich der beiden Speichermassen
source: annex

quantities:
  same_matrix:
    type: yes/no
    label:
      en: Both units have the same matrix
      nl: Beide luchtbehandelingsgroepen hebben dezelfde matrix
      fr: Les deux centrales ont la même matrice
      de: Beide Luftbehandlungseinheiten haben die gleiche Speichermasse
    note:
      en: >-
        The same plate thickness and material, and the same wave length and height (corrugated) or plate distance
        (flat).
      nl: >-
        Dezelfde plaatdikte en hetzelfde materiaal, en dezelfde golflengte en -hoogte (gegolfd) of plaatafstand (vlak).
      fr: Mêmes épaisseur et matériau, et mêmes longueur et hauteur d’onde (ondulé) ou même écartement (plat).
      de: >-
        Gleiche Plattendicke und gleiches Material sowie gleiche Wellenlänge und -höhe (gewellt) oder gleicher
        Plattenabstand (flach).
  phi_star:
    symbol: \phi^*
    unit: "-"
    range: "> 0"
    label:
      en: Heat capacity per volume, series unit over reference unit
      nl: Warmtecapaciteit per volume, serie ten opzichte van referentie
      fr: Capacité thermique par volume, série par rapport à la référence
      de: Wärmekapazität je Volumen, Serie im Verhältnis zur Referenz
  beta_star:
    symbol: \beta^*
    unit: "-"
    range: "> 0"
    label:
      en: Surface per volume, series unit over reference unit
      nl: Oppervlaktedensiteit, serie ten opzichte van referentie
      fr: Surface par volume, série par rapport à la référence
      de: Oberflächendichte, Serie im Verhältnis zur Referenz
  D_h_star:
    symbol: D_h^*
    unit: "-"
    range: ">= 1"
    label:
      en: Factor for the hydraulic diameter
      nl: Factor voor de hydraulische diameter
      fr: Facteur de diamètre hydraulique
      de: Faktor für den hydraulischen Durchmesser
  sigma_star:
    symbol: \sigma^*
    unit: "-"
    range: "> 0"
    label:
      en: Porosity, series unit over reference unit
      nl: Porositeit, serie ten opzichte van referentie
      fr: Porosité, série par rapport à la référence
      de: Porosität, Serie im Verhältnis zur Referenz
  rho_w_ref:
    symbol: \rho_{w,ref}
    unit: kg/m3
    range: ">= 25 and <= 25000"
    label:
      en: Density of the matrix material, reference unit
      nl: Dichtheid van het regeneratormateriaal, referentieluchtbehandelingsgroep
      fr: Masse volumique du matériau de la matrice, centrale de référence
      de: Dichte des Regeneratormaterials, Referenzluftbehandlungseinheit
  rho_w_ser:
    symbol: \rho_{w,ser}
    unit: kg/m3
    range: ">= 25 and <= 25000"
    label:
      en: Density of the matrix material, series unit
      nl: Dichtheid van het regeneratormateriaal, luchtbehandelingsgroep uit dezelfde serie
      fr: Masse volumique du matériau de la matrice, centrale de la série
      de: Dichte des Regeneratormaterials, Luftbehandlungseinheit der gleichen Serie
  c_w_ref:
    symbol: c_{w,ref}
    unit: kJ/(kg*K)
    range: "> 0 and <= 20"
    label:
      en: Specific heat of the matrix material, reference unit
      nl: Soortelijke warmte van het regeneratormateriaal, referentieluchtbehandelingsgroep
      fr: Chaleur massique du matériau de la matrice, centrale de référence
      de: Spezifische Wärme des Regeneratormaterials, Referenzluftbehandlungseinheit
  c_w_ser:
    symbol: c_{w,ser}
    unit: kJ/(kg*K)
    range: "> 0 and <= 20"
    label:
      en: Specific heat of the matrix material, series unit
      nl: Soortelijke warmte van het regeneratormateriaal, luchtbehandelingsgroep uit dezelfde serie
      fr: Chaleur massique du matériau de la matrice, centrale de la série
      de: Spezifische Wärme des Regeneratormaterials, Luftbehandlungseinheit der gleichen Serie

equations:
  - id: epb.27
    section: "5.6.3"
    label:
      en: Ratios for the same matrix
      nl: Verhoudingen bij dezelfde matrix
      fr: Rapports pour une même matrice
      de: Verhältnisse bei gleicher Speichermasse
    when: same_matrix
    formula:
      - beta_star = 1
      - D_h_star = 1
      - phi_star = 1

  - id: epb.same-porosity
    section: "5.6.3"
    label:
      en: Porosity ratio for the same matrix
      nl: Porositeitsverhouding bij dezelfde matrix
      fr: Rapport de porosité pour une même matrice
      de: Porositätsverhältnis bei gleicher Speichermasse
    note:
      en: >-
        Not printed: equation 27 leaves this ratio unset and equation 40 needs it. The same matrix has the same
        porosity.
      nl: >-
        Niet gedrukt: vergelijking 27 laat deze verhouding open en vergelijking 40 heeft ze nodig. Dezelfde matrix heeft
        dezelfde porositeit.
      fr: >-
        Non imprimé : l’équation 27 ne fixe pas ce rapport, dont l’équation 40 a besoin. Une même matrice a la même
        porosité.
      de: >-
        Nicht gedruckt: Gleichung 27 lässt dieses Verhältnis offen, Gleichung 40 braucht es. Die gleiche Speichermasse
        hat die gleiche Porosität.
    when: same_matrix
    formula: sigma_star = 1

  - id: epb.28
    section: "5.6.3"
    label:
      en: Heat capacity per volume, series unit over reference unit
      nl: Warmtecapaciteit per volume, serie ten opzichte van referentie
      fr: Capacité thermique par volume, série par rapport à la référence
      de: Wärmekapazität je Volumen, Serie im Verhältnis zur Referenz
    when: not same_matrix
    formula: phi_star = (1 - sigma_ser) / (1 - sigma_ref) * c_w_ser / c_w_ref * rho_w_ser / rho_w_ref

  - id: epb.29
    section: "5.6.3"
    label:
      en: Surface per volume, series unit over reference unit
      nl: Oppervlaktedensiteit, serie ten opzichte van referentie
      fr: Surface par volume, série par rapport à la référence
      de: Oberflächendichte, Serie im Verhältnis zur Referenz
    when: not same_matrix
    formula: beta_star = beta_ser / beta_ref

  - id: epb.30
    section: "5.6.3"
    label:
      en: Factor for the hydraulic diameter
      nl: Factor voor de hydraulische diameter
      fr: Facteur de diamètre hydraulique
      de: Faktor für den hydraulischen Durchmesser
    when: not same_matrix
    formula: D_h_star = max(sigma_star / beta_star, 1)

  - id: epb.31
    section: "5.6.3"
    label:
      en: Porosity, series unit over reference unit
      nl: Porositeit, serie ten opzichte van referentie
      fr: Porosité, série par rapport à la référence
      de: Porosität, Serie im Verhältnis zur Referenz
    when: not same_matrix
    formula: sigma_star = sigma_ser / sigma_ref

requirements:
  - id: epb.matrix-data
    section: "5.6.3"
    label:
      en: The figures given bear out that the matrix is the same
      nl: De opgegeven cijfers bevestigen dat de matrix dezelfde is
      fr: Les valeurs données confirment que la matrice est la même
      de: Die angegebenen Werte bestätigen die gleiche Speichermasse
    concerns: [sigma_star, beta_star, phi_star]
    when: same_matrix and (given(b_ser) or given(delta_ser) or given(rho_w_ser) or given(c_w_ser))
    holds: b_ser == b_ref and delta_ser == delta_ref and rho_w_ser == rho_w_ref and c_w_ser == c_w_ref

examples:
  - name: The same matrix
    given: {same_matrix: yes}
    expect: {beta_star: 1, D_h_star: 1, phi_star: 1}
    origin: Equation 27 of the annex
  - name: A coarser steel matrix
    given: {same_matrix: no, sigma_ref: 0.87, sigma_ser: 0.91, beta_ref: 2900, beta_ser: 2450, rho_w_ref: 2700,
      rho_w_ser: 7900, c_w_ref: 0.9, c_w_ser: 0.48}
    expect: {phi_star: 1.0803419, beta_star: 0.84482759, sigma_star: 1.0459770, D_h_star: 1.2380952}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A finer matrix earns no credit for its diameter
    given: {same_matrix: no, sigma_star: 0.97, beta_star: 1.15}
    expect: {D_h_star: 1}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: The same matrix, without figures
    given: {same_matrix: yes}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: not_reported}
    origin: The wording of the annex
  - name: The same matrix, with equal figures
    given: {same_matrix: yes, b_ref: 0.0018, b_ser: 0.0018, delta_ref: 0.00008, delta_ser: 0.00008, rho_w_ref: 2700,
      rho_w_ser: 2700, c_w_ref: 0.9, c_w_ser: 0.9}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: met}
    origin: The wording of the annex
  - name: Declared the same, with another channel height
    given: {same_matrix: yes, b_ref: 0.0018, b_ser: 0.002}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: not_met}
    origin: The wording of the annex
  - name: Declared the same, with another thickness
    given: {same_matrix: yes, delta_ref: 0.00008, delta_ser: 0.0001}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: not_met}
    origin: The wording of the annex
  - name: Declared the same, with another density
    given: {same_matrix: yes, rho_w_ref: 2700, rho_w_ser: 7900}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: not_met}
    origin: The wording of the annex
  - name: Declared the same, with another specific heat
    given: {same_matrix: yes, c_w_ref: 0.9, c_w_ser: 0.48}
    expect: {sigma_star: 1}
    requirements: {epb.matrix-data: not_met}
    origin: The wording of the annex
