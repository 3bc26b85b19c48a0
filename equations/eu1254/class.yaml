# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Energy class and label
  nl: Energieklasse en etiket
  fr: Classe énergétique et étiquette
  de: Energieklasse und Etikett
source: eu1254

quantities:
  SEC_class:
    offered_with: [SEC, SPI, P_effective, ventilation_control, ducted]
    choices: [A+, A, B, C, D, E, F, G]
    details: [SEC.cold, SEC.warm, AEC, AHS]
    label:
      en: Class of specific energy consumption
      nl: Klasse van specifiek energieverbruik
      fr: Classe de consommation d'énergie spécifique
      de: Klasse des spezifischen Energieverbrauchs
  label_required:
    type: yes/no
    label:
      en: The unit needs an energy label and a fiche
      nl: De unit heeft een energie-etiket en een productkaart nodig
      fr: L'unité doit avoir une étiquette énergétique et une fiche
      de: Das Gerät braucht ein Energieetikett und ein Datenblatt
    note:
      en: >-
        Unlike the ecodesign limits, the label covers bidirectional units under 30 W, and does not name fans in a
        housing as exempt.
      nl: >-
        Anders dan de ecodesigngrenzen geldt het etiket ook voor tweerichtingsunits onder 30 W, en stelt het
        ventilatoren in een behuizing niet vrij.
      fr: >-
        Contrairement aux limites d'écoconception, l'étiquette vise les unités double flux de moins de 30 W et n'exempte
        pas les ventilateurs sous enveloppe.
      de: >-
        Anders als die Ökodesign-Grenzwerte gilt das Etikett auch für Zwei-Richtung-Anlagen unter 30 W und nimmt
        Ventilatoren im Gehäuse nicht aus.

equations:
  - id: eu1254.class
    section: II
    note:
      en: The text does not round SEC first.
      nl: De tekst rondt SEC niet eerst af.
      fr: Le texte n'arrondit pas SEC au préalable.
      de: Der Text rundet SEC nicht vorher.
    lookup:
      by: [SEC.average]
      gives: [SEC_class]
      rows:
        - ["< -42", A+]
        - [">= -42 and < -34", A]
        - [">= -34 and < -26", B]
        - [">= -26 and < -23", C]
        - [">= -23 and < -20", D]
        - [">= -20 and < -10", E]
        - [">= -10 and < 0", F]
        - [">= 0", G]

  - id: eu1254.scope
    from: 2016-01-01
    label:
      en: Scope (Article 1)
      nl: Toepassingsgebied (artikel 1)
      fr: Champ d'application (article 1)
      de: Geltungsbereich (Artikel 1)
    formula: >-
      label_required = unit_category == "rvu" and exemption in ("none", "housed_fan")
      and (unit_type == "bvu" or in_scope_by_power)

examples:
  - name: Just below -42
    given: {SEC.average: -42.001}
    expect: {SEC_class: A+}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -42
    given: {SEC.average: -42}
    expect: {SEC_class: A}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below -34
    given: {SEC.average: -34.001}
    expect: {SEC_class: A}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -34
    given: {SEC.average: -34}
    expect: {SEC_class: B}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below -26
    given: {SEC.average: -26.001}
    expect: {SEC_class: B}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -26
    given: {SEC.average: -26}
    expect: {SEC_class: C}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below -23
    given: {SEC.average: -23.001}
    expect: {SEC_class: C}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -23
    given: {SEC.average: -23}
    expect: {SEC_class: D}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below -20
    given: {SEC.average: -20.001}
    expect: {SEC_class: D}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -20
    given: {SEC.average: -20}
    expect: {SEC_class: E}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below -10
    given: {SEC.average: -10.001}
    expect: {SEC_class: E}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly -10
    given: {SEC.average: -10}
    expect: {SEC_class: F}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Just below 0
    given: {SEC.average: -0.001}
    expect: {SEC_class: F}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Exactly 0
    given: {SEC.average: 0}
    expect: {SEC_class: G}
    origin: Regulation (EU) 1254/2014, Annex II
  - name: Two streams under 30 W
    date: 2016-01-01
    given: {q_maximum: 60, P_maximum: 12}
    expect: {label_required: yes}
    origin: Regulation (EU) 1254/2014, Article 1
  - name: One stream under 30 W
    date: 2016-01-01
    given: {q_maximum: 60, P_maximum: 12, unit_type: uvu}
    expect: {label_required: no}
    origin: Regulation (EU) 1254/2014, Article 1
  - name: With a heat pump
    date: 2016-01-01
    given: {q_maximum: 200, exemption: heat_pump}
    expect: {label_required: no}
    origin: Regulation (EU) 1254/2014, Article 1
