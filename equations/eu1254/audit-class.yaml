# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: "Audit: the declared class"
  nl: "Audit: de opgegeven klasse"
  fr: "Audit : la classe déclarée"
  de: "Prüfung: die angegebene Klasse"
source: own

lists:
  basis:
    label:
      en: Values that a class may rest on
      nl: Waarden waarop een klasse kan steunen
      fr: Valeurs sur lesquelles une classe peut reposer
      de: Werte, auf denen eine Klasse beruhen kann
    keys:
      computed: {en: as computed, nl: zoals berekend, fr: telle que calculée, de: wie berechnet}
      declared: {en: as declared, nl: zoals opgegeven, fr: telle que déclarée, de: wie angegeben}

quantities:
  SEC_class_declared:
    choices: [A+, A, B, C, D, E, F, G]
    label: {en: Declared class, nl: Opgegeven klasse, fr: Classe déclarée, de: Angegebene Klasse}
  SEC_basis:
    symbol: SEC_b
    unit: kWh/(m2*a)
    list: basis
    label:
      en: SEC in the average climate
      nl: SEC in het gematigde klimaat
      fr: SEC en climat moyen
      de: SEC im durchschnittlichen Klima
  class_distance:
    symbol: d
    unit: kWh/(m2*a)
    list: basis
    label:
      en: How far SEC lies outside the declared class
      nl: Hoever SEC buiten de opgegeven klasse ligt
      fr: De combien la SEC sort de la classe déclarée
      de: Wie weit der SEC außerhalb der angegebenen Klasse liegt
  class_fits:
    type: yes/no
    list: basis
    label:
      en: The declared class holds SEC within rounding
      nl: De opgegeven klasse bevat SEC binnen de afronding
      fr: La classe déclarée contient la SEC à l'arrondi près
      de: Die angegebene Klasse enthält den SEC im Rahmen der Rundung
  class_audit:
    offered_with: [SEC_class_declared]
    label:
      en: Audit of the declared class
      nl: Audit van de opgegeven klasse
      fr: Audit de la classe déclarée
      de: Prüfung der angegebenen Klasse
    choices:
      follows:
        en: Follows from the inputs
        nl: Volgt uit de invoer
        fr: Découle des données
        de: Folgt aus den Eingaben
      not_declared: {en: Not declared, nl: Niet opgegeven, fr: Non déclarée, de: Nicht angegeben}
      from_declared_SEC:
        en: Fits only the declared SEC
        nl: Past alleen bij de opgegeven SEC
        fr: Ne correspond qu'à la SEC déclarée
        de: Passt nur zum angegebenen SEC
      wrong_class:
        en: Fits neither the computed nor the declared SEC
        nl: Past bij de berekende noch bij de opgegeven SEC
        fr: Ne correspond ni à la SEC calculée ni à la déclarée
        de: Passt weder zum berechneten noch zum angegebenen SEC

equations:
  - id: audit.class-distance
    section: EU 1254/2014, II
    lookup:
      by: [SEC_class_declared]
      gives: [class_distance]
      rows:
        - [A+, SEC_basis + 42]
        - [A, "max(-42 - SEC_basis, SEC_basis + 34)"]
        - [B, "max(-34 - SEC_basis, SEC_basis + 26)"]
        - [C, "max(-26 - SEC_basis, SEC_basis + 23)"]
        - [D, "max(-23 - SEC_basis, SEC_basis + 20)"]
        - [E, "max(-20 - SEC_basis, SEC_basis + 10)"]
        - [F, "max(-10 - SEC_basis, SEC_basis)"]
        - [G, -SEC_basis]

  - id: audit.class-fits
    formula:
      - SEC_basis.computed = SEC.average
      - SEC_basis.declared = SEC_declared.average
      - class_fits.computed = class_distance.computed <= SEC_slack.average
      - class_fits.declared = given(SEC_declared.average) and class_distance.declared <= SEC_rounding.average

  - id: audit.class
    when: figures_declared
    cases:
      - when: not given(SEC_class_declared)
        formula: class_audit = "not_declared"
      - when: given(SEC_class_declared) and class_fits.computed
        formula: class_audit = "follows"
      - when: given(SEC_class_declared) and not class_fits.computed and class_fits.declared
        formula: class_audit = "from_declared_SEC"
      - when: given(SEC_class_declared) and not class_fits.computed and not class_fits.declared
        formula: class_audit = "wrong_class"

examples:
  - name: Around class A+
    given: {SEC_class_declared: A+, SEC_basis: [-45, -40]}
    expect: {class_distance: [-3, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class A
    given: {SEC_class_declared: A, SEC_basis: [-43, -32]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class B
    given: {SEC_class_declared: B, SEC_basis: [-35, -24]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class C
    given: {SEC_class_declared: C, SEC_basis: [-27, -21]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class D
    given: {SEC_class_declared: D, SEC_basis: [-24, -18]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class E
    given: {SEC_class_declared: E, SEC_basis: [-21, -8]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class F
    given: {SEC_class_declared: F, SEC_basis: [-11, 2]}
    expect: {class_distance: [1, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Around class G
    given: {SEC_class_declared: G, SEC_basis: [3, -2]}
    expect: {class_distance: [-3, 2]}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just within rounding
    given: {SEC_class_declared: A+, SEC.average: -41.75, SEC_slack: 0.25}
    expect: {class_audit: follows}
    origin: By definition
  - name: Only the declared SEC is
    given: {SEC_class_declared: A+, SEC.average: -41.7, SEC_slack: 0.25, SEC_declared.average: -41.95}
    expect: {class_audit: from_declared_SEC}
    origin: By definition
  - name: Neither is
    given: {SEC_class_declared: A+, SEC.average: -41.7, SEC_slack: 0.25, SEC_declared.average: -41.9}
    expect: {class_audit: wrong_class}
    origin: By definition
  - name: No class
    given: {SEC_declared.average: -41.9, SEC.average: -41.9, SEC_slack: 0.25}
    expect: {class_audit: not_declared}
    origin: By definition
