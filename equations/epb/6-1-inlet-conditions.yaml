# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Standard inlet conditions
  nl: Standaard inlaatcondities
  fr: Conditions d’entrée normalisées
  de: Norm-Eintrittsbedingungen
source: annex

quantities:
  test_category:
    label:
      en: Category under EN 308
      nl: Categorie volgens EN 308
      fr: Catégorie selon EN 308
      de: Kategorie nach EN 308
    choices:
      I: {en: Recuperator, nl: Recuperator, fr: Récupérateur, de: Rekuperator}
      II:
        en: With an intermediate medium
        nl: Met een tussenmedium
        fr: À fluide intermédiaire
        de: Mit Zwischenmedium
      IIIa:
        en: Regenerator, not hygroscopic
        nl: Regenerator, niet hygroscopisch
        fr: Régénérateur non hygroscopique
        de: Regenerator, nicht hygroskopisch
      IIIb:
        en: Regenerator, hygroscopic
        nl: Regenerator, hygroscopisch
        fr: Régénérateur hygroscopique
        de: Regenerator, hygroskopisch
  t11_wet:
    symbol: t_{11,wet}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Wet-bulb temperature of the extract air in the test
      nl: Natteboltemperatuur van de afvoerlucht bij de proef
      fr: Température humide de l’air extrait lors de l’essai
      de: Feuchttemperatur der Abluft bei der Prüfung
  t21_wet:
    symbol: t_{21,wet}
    unit: degC
    range: ">= -60 and <= 100"
    label:
      en: Wet-bulb temperature of the outdoor air in the test
      nl: Natteboltemperatuur van de buitenlucht bij de proef
      fr: Température humide de l’air neuf lors de l’essai
      de: Feuchttemperatur der Frischluft bei der Prüfung
  t_tolerance:
    symbol: \Delta t_{tol}
    unit: K
    range: ">= 0 and <= 5"
    default: 0.5
    assumption: yes
    label:
      en: Tolerance on the test temperatures
      nl: Tolerantie op de proeftemperaturen
      fr: Tolérance sur les températures d’essai
      de: Toleranz der Prüftemperaturen
    note:
      en: >-
        The annex gives none for its temperatures, its 20 K difference or equal dew points. The default is our
        assumption. An outlet may also lie this far beyond the possible before the test is refused.
      nl: >-
        De bijlage geeft er geen voor haar temperaturen, het verschil van 20 K of gelijke dauwpunten. De standaardwaarde
        is onze aanname. Een uitlaat mag ook zoveel buiten het mogelijke liggen voordat de proef geweigerd wordt.
      fr: >-
        L’annexe n’en donne pas pour ses températures, l’écart de 20 K ou l’égalité des points de rosée. La valeur par
        défaut est notre hypothèse. Une sortie peut aussi dépasser d’autant le possible avant que l’essai soit refusé.
      de: >-
        Die Anlage nennt keine für ihre Temperaturen, die Differenz von 20 K oder gleiche Taupunkte. Der Vorgabewert ist
        unsere Annahme. Ebenso weit darf ein Austritt jenseits des Möglichen liegen, bevor die Prüfung abgelehnt wird.
  at_table_temperatures:
    type: yes/no
    label:
      en: The inlet temperatures are those of the table
      nl: De inlaattemperaturen zijn die van de tabel
      fr: Les températures d’entrée sont celles du tableau
      de: Die Eintrittstemperaturen entsprechen der Tabelle
  at_table_humidity:
    type: yes/no
    label:
      en: The wet-bulb temperatures are those of the table
      nl: De natteboltemperaturen zijn die van de tabel
      fr: Les températures humides sont celles du tableau
      de: Die Feuchttemperaturen entsprechen der Tabelle

equations:
  - id: epb.inlet-ahu
    section: "6.1.1"
    table: 2
    label:
      en: Standard inlet conditions (whole unit tested)
      nl: Standaard inlaatcondities (volledige luchtbehandelingsgroep beproefd)
      fr: Conditions d’entrée normalisées (essai de la centrale complète)
      de: Norm-Eintrittsbedingungen (komplette Luftbehandlungseinheit geprüft)
    when: test_object == "ahu"
    cases:
      - when: yes
        formula: at_table_temperatures = abs(t11 - 25) <= t_tolerance and abs(t21 - 5) <= t_tolerance
      - when: test_category != "IIIb"
        formula: at_table_humidity = t11_wet < 14
      - when: test_category == "IIIb"
        formula: at_table_humidity = abs(t11_wet - 18) <= t_tolerance and abs(t21_wet - 3) <= t_tolerance

  - id: epb.inlet-hx
    section: "6.1.2"
    table: 3
    label:
      en: Standard inlet conditions (bare exchanger tested)
      nl: Standaard inlaatcondities (afzonderlijke warmtewisselaar beproefd)
      fr: Conditions d’entrée normalisées (essai de l’échangeur seul)
      de: Norm-Eintrittsbedingungen (nur Wärmetauscher geprüft)
    when: test_object == "hx"
    cases:
      - when: yes
        formula: at_table_temperatures = abs(t11 - 25) <= t_tolerance and abs(t21 - 5) <= t_tolerance
      - when: test_category != "IIIb"
        formula: at_table_humidity = t11_wet < 14
      - when: test_category == "IIIb"
        formula: at_table_humidity = abs(t11_wet - 18) <= t_tolerance and abs(t21_wet - 3) <= t_tolerance

examples:
  - name: Table 2, at the upper edge
    given: {test_object: ahu, t11: 25.5, t21: 5.5, test_category: IIIb, t11_wet: 18.5, t21_wet: 3.5}
    expect: {at_table_temperatures: yes, at_table_humidity: yes}
    origin: Table 2 of the annex, with our tolerance of 0.5 K
  - name: Table 2, extract air just too warm
    given: {test_object: ahu, t11: 25.51, t21: 5, test_category: IIIb, t11_wet: 18.51, t21_wet: 3}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 2 of the annex, with our tolerance of 0.5 K
  - name: Table 2, outdoor air just too warm
    given: {test_object: ahu, t11: 25, t21: 5.51, test_category: IIIb, t11_wet: 18, t21_wet: 3.51}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 2 of the annex, with our tolerance of 0.5 K
  - name: Table 2, at the lower edge, dry
    given: {test_object: ahu, t11: 24.5, t21: 4.5, test_category: I, t11_wet: 13.99}
    expect: {at_table_temperatures: yes, at_table_humidity: yes}
    origin: Table 2 of the annex, with our tolerance of 0.5 K
  - name: Table 2, cold, with a wet bulb of 14 °C
    given: {test_object: ahu, t11: 24.49, t21: 5, test_category: IIIa, t11_wet: 14}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 2 of the annex, with our tolerance of 0.5 K
  - name: Table 3, at the upper edge
    given: {test_object: hx, t11: 25.5, t21: 5.5, test_category: IIIb, t11_wet: 18.5, t21_wet: 3.5}
    expect: {at_table_temperatures: yes, at_table_humidity: yes}
    origin: Table 3 of the annex, with our tolerance of 0.5 K
  - name: Table 3, extract air just too warm
    given: {test_object: hx, t11: 25.51, t21: 5, test_category: IIIb, t11_wet: 18.51, t21_wet: 3}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 3 of the annex, with our tolerance of 0.5 K
  - name: Table 3, outdoor air just too warm
    given: {test_object: hx, t11: 25, t21: 5.51, test_category: IIIb, t11_wet: 18, t21_wet: 3.51}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 3 of the annex, with our tolerance of 0.5 K
  - name: Table 3, at the lower edge, dry
    given: {test_object: hx, t11: 24.5, t21: 4.5, test_category: I, t11_wet: 13.99}
    expect: {at_table_temperatures: yes, at_table_humidity: yes}
    origin: Table 3 of the annex, with our tolerance of 0.5 K
  - name: Table 3, cold, with a wet bulb of 14 °C
    given: {test_object: hx, t11: 24.49, t21: 5, test_category: IIIa, t11_wet: 14}
    expect: {at_table_temperatures: no, at_table_humidity: no}
    origin: Table 3 of the annex, with our tolerance of 0.5 K
