# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Heat recovery classes
  nl: Klassen van warmteterugwinning
  fr: Classes de récupération de chaleur
  de: Wärmerückgewinnungsklassen
source: kaup

quantities:
  hr_class:
    label:
      en: Heat recovery class (EN 13053, 2009 draft amendment)
      nl: Warmteterugwinningsklasse (EN 13053, ontwerpwijziging 2009)
      fr: Classe de récupération (EN 13053, projet d'amendement de 2009)
      de: Wärmerückgewinnungsklasse (EN 13053, Änderungsentwurf 2009)
    choices: [H1, H2, H3, H4, H5, H6]
    details: [eta_e, eta_e_primary, cop, Q_hrs, P_el, meets_eewaermeg]
  eta_e_rated:
    symbol: \eta_{e,1:1}
    unit: "-"
    range: "<= 1"
    label:
      en: Energy efficiency as compared with the class limits
      nl: Energetisch rendement zoals getoetst aan de klassegrenzen
      fr: Efficacité énergétique comparée aux limites de classe
      de: Energetischer Wirkungsgrad für den Vergleich mit den Klassengrenzen
  meets_eewaermeg:
    type: yes/no
    label:
      en: Counts as a substitute measure under the German EEWärmeG (as of 2009)
      nl: Telt als vervangende maatregel onder de Duitse EEWärmeG (stand 2009)
      fr: Vaut mesure de substitution selon la loi allemande EEWärmeG (état 2009)
      de: Gilt als Ersatzmaßnahme nach dem EEWärmeG (Stand 2009)

errata:
  - code: class-rounding
    default: corrected
    label:
      en: The energy efficiency is rounded to a whole per cent before it is classed
      nl: Het energetisch rendement wordt vóór de indeling afgerond op een heel procent
      fr: L'efficacité énergétique est arrondie au pour cent avant le classement
      de: Der energetische Wirkungsgrad wird vor der Einstufung auf ganze Prozent gerundet
    evidence:
      en: Table 1's own rows for H2, H3 and H5 give 63.8, 54.7 and 35.6 %, short of their limits of 64, 55 and 36 %.
      nl: De rijen H2, H3 en H5 van tabel 1 geven zelf 63,8, 54,7 en 35,6 %, onder hun grenzen van 64, 55 en 36 %.
      fr: Les lignes H2, H3 et H5 du tableau 1 donnent 63,8, 54,7 et 35,6 %, sous leurs limites de 64, 55 et 36 %.
      de: Die Zeilen H2, H3 und H5 der Tabelle 1 ergeben 63,8, 54,7 und 35,6 %, weniger als die Grenzen 64, 55 und 36 %.

equations:
  - id: en13053.rounding
    table: "1"
    erratum: class-rounding
    label:
      en: Precision of the class limits
      nl: Nauwkeurigheid van de klassegrenzen
      fr: Précision des limites de classe
      de: Genauigkeit der Klassengrenzen
    formula:
      printed: eta_e_rated = eta_e
      corrected: eta_e_rated = round(eta_e, 2)

  - id: en13053.class
    table: "1"
    label:
      en: Class by energy efficiency
      nl: Klasse volgens energetisch rendement
      fr: Classe selon l'efficacité énergétique
      de: Klasse nach energetischem Wirkungsgrad
    notice:
      en: The class limits are those of the 2009 draft amendment to EN 13053. Later editions may differ.
      nl: De klassegrenzen zijn die van de ontwerpwijziging van EN 13053 uit 2009. Latere uitgaven kunnen afwijken.
      fr: Limites de classe du projet d'amendement de 2009 à l'EN 13053. Les éditions suivantes peuvent différer.
      de: Die Klassengrenzen stammen aus dem Änderungsentwurf 2009 zur EN 13053. Spätere Ausgaben können abweichen.
    lookup:
      by: [eta_e_rated]
      gives: [hr_class]
      rows:
        - [">= 0.71", '"H1"']
        - [">= 0.64 and < 0.71", '"H2"']
        - [">= 0.55 and < 0.64", '"H3"']
        - [">= 0.45 and < 0.55", '"H4"']
        - [">= 0.36 and < 0.45", '"H5"']
        - ["< 0.36", '"H6"']

  - id: en13053.eewaermeg
    label:
      en: Least performance under the EEWärmeG
      nl: Minimale prestatie volgens de EEWärmeG
      fr: Performance minimale selon l'EEWärmeG
      de: Mindestwerte nach dem EEWärmeG
    formula: meets_eewaermeg = cop >= 10 and eta_t >= 0.70

requirements:
  - id: en13053.standard-drive
    concerns: [hr_class]
    when: given(eta_drive)
    holds: eta_drive == 0.6
    label:
      en: The class is rated with the standard's drive efficiency of 0.6
      nl: De klasse is bepaald met het aandrijfrendement 0,6 van de norm
      fr: La classe est établie avec le rendement d'entraînement normalisé de 0,6
      de: Die Klasse ist mit dem Antriebswirkungsgrad 0,6 der Norm bestimmt

examples:
  - name: Base values of class H1
    given: {eta_t: 0.75, q_nom: 1, dp_hrs: 560}
    expect: {cop: 19.5, eta_e: 0.71, hr_class: H1}
    origin: Kaup 2009, Tabelle 1
  - name: Base values of class H2
    given: {eta_t: 0.67, q_nom: 1, dp_hrs: 460}
    expect: {cop: 21.2, eta_e: 0.64, hr_class: H2}
    origin: Kaup 2009, Tabelle 1
  - name: Base values of class H3
    given: {eta_t: 0.57, q_nom: 1, dp_hrs: 340}
    expect: {eta_e: 0.55, hr_class: H3}
    origin: Kaup 2009, Tabelle 1
  - name: Base values of class H4
    given: {eta_t: 0.47, q_nom: 1, dp_hrs: 250}
    expect: {cop: 27.3, eta_e: 0.45, hr_class: H4}
    origin: Kaup 2009, Tabelle 1
  - name: Base values of class H5
    given: {eta_t: 0.37, q_nom: 1, dp_hrs: 200}
    expect: {cop: 26.9, eta_e: 0.36, hr_class: H5}
    origin: Kaup 2009, Tabelle 1
  - name: The base values of H3 give 24.4, where Tabelle 1 prints 24.2
    given: {eta_t: 0.57, q_nom: 1, dp_hrs: 340}
    expect: {cop: 24.382588}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: 72 % at 2 × 150 Pa is class H2, where the article says 71 % and H1
    given: {eta_t: 0.72, q_nom: 1, dp_hrs: 300}
    expect: {eta_e: 0.69937294, hr_class: H2}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Unrounded, the base values of H2 miss their own class
    reading: printed
    given: {eta_t: 0.67, q_nom: 1, dp_hrs: 460}
    expect: {eta_e_rated: 0.63837184, hr_class: H3}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Rounds up to H1
    given: {eta_e: 0.705}
    expect: {hr_class: H1}
    origin: Kaup 2009, Tabelle 1
  - name: Just short of H1, unrounded
    reading: printed
    given: {eta_e: 0.7099}
    expect: {hr_class: H2}
    origin: Kaup 2009, Tabelle 1
  - name: Rounds up to H2
    given: {eta_e: 0.635}
    expect: {hr_class: H2}
    origin: Kaup 2009, Tabelle 1
  - name: Just short of H2, unrounded
    reading: printed
    given: {eta_e: 0.6399}
    expect: {hr_class: H3}
    origin: Kaup 2009, Tabelle 1
  - name: Rounds up to H3
    given: {eta_e: 0.545}
    expect: {hr_class: H3}
    origin: Kaup 2009, Tabelle 1
  - name: Just short of H3, unrounded
    reading: printed
    given: {eta_e: 0.5499}
    expect: {hr_class: H4}
    origin: Kaup 2009, Tabelle 1
  - name: Rounds up to H4
    given: {eta_e: 0.445}
    expect: {hr_class: H4}
    origin: Kaup 2009, Tabelle 1
  - name: Just short of H4, unrounded
    reading: printed
    given: {eta_e: 0.4499}
    expect: {hr_class: H5}
    origin: Kaup 2009, Tabelle 1
  - name: Rounds up to H5
    given: {eta_e: 0.355}
    expect: {hr_class: H5}
    origin: Kaup 2009, Tabelle 1
  - name: Just short of H5, unrounded
    reading: printed
    given: {eta_e: 0.3599}
    expect: {hr_class: H6}
    origin: Kaup 2009, Tabelle 1
  - name: Rounds down to H2
    given: {eta_e: 0.7049}
    expect: {hr_class: H2}
    origin: Kaup 2009, Tabelle 1
  - name: EEWärmeG on both limits
    given: {eta_t: 0.70, cop: 10}
    expect: {meets_eewaermeg: yes}
    origin: Kaup 2009, on the EEWärmeG
  - name: EEWärmeG with too low an efficiency
    given: {eta_t: 0.699, cop: 25}
    expect: {meets_eewaermeg: no}
    origin: Kaup 2009, on the EEWärmeG
  - name: EEWärmeG with too much electricity
    given: {eta_t: 0.8, cop: 9.99}
    expect: {meets_eewaermeg: no}
    origin: Kaup 2009, on the EEWärmeG
  - name: The standard's drive
    given: {eta_t: 0.75, q_nom: 1, dp_hrs: 560, eta_drive: 0.6}
    expect: {hr_class: H1}
    requirements: {en13053.standard-drive: met}
    origin: Kaup 2009, Tabelle 1
  - name: A better drive flatters the class
    given: {eta_t: 0.72, q_nom: 1, dp_hrs: 300, eta_drive: 0.9}
    expect: {hr_class: H1}
    requirements: {en13053.standard-drive: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
