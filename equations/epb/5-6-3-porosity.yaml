# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Porosity and surface of a matrix
  nl: Porositeit en oppervlakte van een matrix
  fr: Porosité et surface d’une matrice
  de: Porosität und Oberfläche einer Speichermasse
source: annex

quantities:
  matrix:
    label:
      en: Shape of the matrix plates
      nl: Vorm van de matrixplaten
      fr: Forme des plaques de la matrice
      de: Form der Platten der Speichermasse
    note:
      en: For both units. If the series unit has the other shape, give its sigma_ser and beta_ser.
      nl: >-
        Voor beide luchtbehandelingsgroepen. Heeft de luchtbehandelingsgroep uit dezelfde serie de andere vorm, geef dan
        haar sigma_ser en beta_ser op.
      fr: Pour les deux centrales. Si celle de la série a l’autre forme, indiquez ses sigma_ser et beta_ser.
      de: >-
        Für beide Luftbehandlungseinheiten. Hat die der gleichen Serie die andere Form, geben Sie deren sigma_ser und
        beta_ser an.
    choices:
      corrugated: {en: Corrugated, nl: Gegolfd, fr: Ondulées, de: Gewellt}
      flat: {en: Flat, nl: Vlak, fr: Plates, de: Flach}
  b_ref:
    symbol: b_{ref}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Clear height of a channel, reference unit
      nl: Vrije hoogte van een kanaal, referentieluchtbehandelingsgroep
      fr: Hauteur libre d’un canal, centrale de référence
      de: Lichte Höhe eines Kanals, Referenzluftbehandlungseinheit
    note:
      en: See figures 2 and 3 of the annex.
      nl: Zie figuren 2 en 3 van de bijlage.
      fr: Voir les figures 2 et 3 de l’annexe.
      de: Siehe Abbildungen 2 und 3 der Anlage.
  b_ser:
    symbol: b_{ser}
    unit: m
    range: "> 0 and <= 0.1"
    label:
      en: Clear height of a channel, series unit
      nl: Vrije hoogte van een kanaal, luchtbehandelingsgroep uit dezelfde serie
      fr: Hauteur libre d’un canal, centrale de la série
      de: Lichte Höhe eines Kanals, Luftbehandlungseinheit der gleichen Serie
    note:
      en: See figures 2 and 3 of the annex.
      nl: Zie figuren 2 en 3 van de bijlage.
      fr: Voir les figures 2 et 3 de l’annexe.
      de: Siehe Abbildungen 2 und 3 der Anlage.
  delta_ref:
    symbol: \delta_{ref}
    unit: m
    range: "> 0 and <= 0.01"
    label:
      en: Thickness of the matrix plates, reference unit
      nl: Dikte van de matrixplaten, referentieluchtbehandelingsgroep
      fr: Épaisseur des plaques de la matrice, centrale de référence
      de: Plattendicke der Speichermasse, Referenzluftbehandlungseinheit
    note:
      en: See figures 2 and 3 of the annex.
      nl: Zie figuren 2 en 3 van de bijlage.
      fr: Voir les figures 2 et 3 de l’annexe.
      de: Siehe Abbildungen 2 und 3 der Anlage.
  delta_ser:
    symbol: \delta_{ser}
    unit: m
    range: "> 0 and <= 0.01"
    label:
      en: Thickness of the matrix plates, series unit
      nl: Dikte van de matrixplaten, luchtbehandelingsgroep uit dezelfde serie
      fr: Épaisseur des plaques de la matrice, centrale de la série
      de: Plattendicke der Speichermasse, Luftbehandlungseinheit der gleichen Serie
    note:
      en: See figures 2 and 3 of the annex.
      nl: Zie figuren 2 en 3 van de bijlage.
      fr: Voir les figures 2 et 3 de l’annexe.
      de: Siehe Abbildungen 2 und 3 der Anlage.
  sigma_ref:
    symbol: \sigma_{ref}
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Porosity, reference unit
      nl: Porositeit, referentieluchtbehandelingsgroep
      fr: Porosité, centrale de référence
      de: Porosität, Referenzluftbehandlungseinheit
  sigma_ser:
    symbol: \sigma_{ser}
    unit: "-"
    range: "> 0 and < 1"
    label:
      en: Porosity, series unit
      nl: Porositeit, luchtbehandelingsgroep uit dezelfde serie
      fr: Porosité, centrale de la série
      de: Porosität, Luftbehandlungseinheit der gleichen Serie
  beta_ref:
    symbol: \beta_{ref}
    unit: m2/m3
    range: "> 0"
    label:
      en: Surface per volume, reference unit
      nl: Oppervlaktedensiteit, referentieluchtbehandelingsgroep
      fr: Surface par volume, centrale de référence
      de: Oberflächendichte, Referenzluftbehandlungseinheit
  beta_ser:
    symbol: \beta_{ser}
    unit: m2/m3
    range: "> 0"
    label:
      en: Surface per volume, series unit
      nl: Oppervlaktedensiteit, luchtbehandelingsgroep uit dezelfde serie
      fr: Surface par volume, centrale de la série
      de: Oberflächendichte, Luftbehandlungseinheit der gleichen Serie

equations:
  - id: epb.32
    section: "5.6.3"
    label:
      en: Porosity, reference unit (corrugated)
      nl: Porositeit, referentieluchtbehandelingsgroep (gegolfd)
      fr: Porosité, centrale de référence (ondulé)
      de: Porosität, Referenzluftbehandlungseinheit (gewellt)
    when: matrix == "corrugated"
    formula: sigma_ref = (4 * b_ref^2) / (2 * b_ref + 3 * delta_ref)^2

  - id: epb.33
    section: "5.6.3"
    label:
      en: Porosity, series unit (corrugated)
      nl: Porositeit, luchtbehandelingsgroep uit dezelfde serie (gegolfd)
      fr: Porosité, centrale de la série (ondulé)
      de: Porosität, Luftbehandlungseinheit der gleichen Serie (gewellt)
    when: matrix == "corrugated"
    formula: sigma_ser = (4 * b_ser^2) / (2 * b_ser + 3 * delta_ser)^2

  - id: epb.34
    section: "5.6.3"
    label:
      en: Surface per volume, reference unit (corrugated)
      nl: Oppervlaktedensiteit, referentieluchtbehandelingsgroep (gegolfd)
      fr: Surface par volume, centrale de référence (ondulé)
      de: Oberflächendichte, Referenzluftbehandlungseinheit (gewellt)
    when: matrix == "corrugated"
    formula: beta_ref = (24 * b_ref) / (2 * b_ref + 3 * delta_ref)^2

  - id: epb.35
    section: "5.6.3"
    label:
      en: Surface per volume, series unit (corrugated)
      nl: Oppervlaktedensiteit, luchtbehandelingsgroep uit dezelfde serie (gegolfd)
      fr: Surface par volume, centrale de la série (ondulé)
      de: Oberflächendichte, Luftbehandlungseinheit der gleichen Serie (gewellt)
    when: matrix == "corrugated"
    formula: beta_ser = (24 * b_ser) / (2 * b_ser + 3 * delta_ser)^2

  - id: epb.36
    section: "5.6.3"
    label:
      en: Porosity, reference unit (flat)
      nl: Porositeit, referentieluchtbehandelingsgroep (vlak)
      fr: Porosité, centrale de référence (plat)
      de: Porosität, Referenzluftbehandlungseinheit (flach)
    when: matrix == "flat"
    formula: sigma_ref = b_ref / (b_ref + delta_ref)

  - id: epb.37
    section: "5.6.3"
    label:
      en: Porosity, series unit (flat)
      nl: Porositeit, luchtbehandelingsgroep uit dezelfde serie (vlak)
      fr: Porosité, centrale de la série (plat)
      de: Porosität, Luftbehandlungseinheit der gleichen Serie (flach)
    when: matrix == "flat"
    formula: sigma_ser = b_ser / (b_ser + delta_ser)

  - id: epb.38
    section: "5.6.3"
    label:
      en: Surface per volume, reference unit (flat)
      nl: Oppervlaktedensiteit, referentieluchtbehandelingsgroep (vlak)
      fr: Surface par volume, centrale de référence (plat)
      de: Oberflächendichte, Referenzluftbehandlungseinheit (flach)
    when: matrix == "flat"
    formula: beta_ref = 2 / (b_ref + delta_ref)

  - id: epb.39
    section: "5.6.3"
    label:
      en: Surface per volume, series unit (flat)
      nl: Oppervlaktedensiteit, luchtbehandelingsgroep uit dezelfde serie (vlak)
      fr: Surface par volume, centrale de la série (plat)
      de: Oberflächendichte, Luftbehandlungseinheit der gleichen Serie (flach)
    when: matrix == "flat"
    formula: beta_ser = 2 / (b_ser + delta_ser)

examples:
  - name: Corrugated plates
    given: {matrix: corrugated, b_ref: 0.0019, delta_ref: 0.00008, b_ser: 0.0015, delta_ser: 0.00011}
    expect: {sigma_ref: 0.88471718, sigma_ser: 0.81162243, beta_ref: 2793.8437, beta_ser: 3246.4897}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Flat plates
    given: {matrix: flat, b_ref: 0.0019, delta_ref: 0.00008, b_ser: 0.0015, delta_ser: 0.00011}
    expect: {sigma_ref: 0.95959596, sigma_ser: 0.93167702, beta_ref: 1010.1010, beta_ser: 1242.2360}
    origin: Separate calculation in exact arithmetic (model-written)
