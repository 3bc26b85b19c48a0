# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: "A year: humidity", nl: "Een jaar: vocht", fr: "Une année : humidité", de: "Ein Jahr: Feuchte"}
source: kaup

quantities:
  psi_annual:
    symbol: \psi_a
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Humidity efficiency through the year
      nl: Vochtrendement door het jaar
      fr: Rendement en humidité sur l'année
      de: Feuchteänderungsgrad im Jahresverlauf
    list: bins
    note:
      en: One value, or one for each bin. Leave it and x_extract out to count sensible heat only.
      nl: Eén waarde, of één per klasse. Laat dit en x_extract weg om alleen voelbare warmte te tellen.
      fr: Une valeur, ou une par classe. Omettez-le, ainsi que x_extract, pour ne compter que la chaleur sensible.
      de: Ein Wert oder einer je Klasse. Ohne ihn und x_extract zählt nur fühlbare Wärme.
  x_extract:
    symbol: x_{ABL}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity of the extract air in the bin
      nl: Vochtgehalte van de afvoerlucht in de klasse
      fr: Teneur en eau de l'air extrait dans la classe
      de: Wassergehalt der Abluft in der Klasse
    list: bins
  x_outdoor:
    symbol: x_{AUL}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity of the outdoor air in the bin
      nl: Vochtgehalte van de buitenlucht in de klasse
      fr: Teneur en eau de l'air neuf dans la classe
      de: Wassergehalt der Außenluft in der Klasse
    list: bins
    ask: yes
  t_dew_outdoor:
    symbol: \vartheta_{dew}
    unit: degC
    range: ">= -100 and <= 70"
    label: {en: Outdoor dew point, nl: Dauwpunt buiten, fr: Point de rosée extérieur, de: Taupunkt der Außenluft}
    list: bins
  p_outdoor:
    symbol: p_{AUL}
    unit: Pa
    range: ">= 30000 and <= 120000"
    label: {en: Outdoor air pressure, nl: Luchtdruk buiten, fr: Pression de l'air extérieur, de: Luftdruck außen}
    list: bins
    default: 101325
    assumption: yes
  p_vapour_outdoor:
    symbol: p_{v,AUL}
    unit: Pa
    range: ">= 0"
    label: {en: Outdoor vapour pressure, nl: Dampdruk buiten, fr: Pression de vapeur extérieure, de: Dampfdruck außen}
    list: bins
  counts_moisture:
    type: yes/no
    label:
      en: The year counts recovered moisture
      nl: Het jaar telt teruggewonnen vocht mee
      fr: L'année compte l'humidité récupérée
      de: Das Jahr zählt zurückgewonnene Feuchte
  dx_available:
    symbol: \Delta x_p
    unit: g/kg
    label:
      en: Useful difference in humidity
      nl: Nuttig vochtverschil
      fr: Écart d'humidité utile
      de: Nutzbare Feuchtedifferenz
    list: bins
  x_recovered:
    symbol: x_{ZUL}
    unit: g/kg
    range: ">= 0 and <= 500"
    label:
      en: Humidity behind the heat recovery
      nl: Vochtgehalte na de warmteterugwinning
      fr: Teneur en eau après le récupérateur
      de: Wassergehalt nach der Wärmerückgewinnung
    list: bins
  h_outdoor:
    symbol: h_{AUL}
    unit: kJ/kg
    label:
      en: Enthalpy of the outdoor air in the bin
      nl: Enthalpie van de buitenlucht in de klasse
      fr: Enthalpie de l'air neuf dans la classe
      de: Enthalpie der Außenluft in der Klasse
    list: bins
  h_recovered:
    symbol: h_{ZUL}
    unit: kJ/kg
    label:
      en: Enthalpy behind the heat recovery
      nl: Enthalpie na de warmteterugwinning
      fr: Enthalpie après le récupérateur
      de: Enthalpie nach der Wärmerückgewinnung
    list: bins
  h_ideal:
    symbol: h_p
    unit: kJ/kg
    label:
      en: Enthalpy behind an ideal heat recovery
      nl: Enthalpie na een ideale warmteterugwinning
      fr: Enthalpie après un récupérateur idéal
      de: Enthalpie nach einer idealen Wärmerückgewinnung
    list: bins

equations:
  - id: annual.moisture-counted
    source: own
    label:
      en: Moisture counts if the case describes it
      nl: Vocht telt mee als het geval het beschrijft
      fr: L'humidité compte si le cas la décrit
      de: Feuchte zählt, wenn der Fall sie beschreibt
    formula: counts_moisture = given(psi_annual) or given(x_extract)

  - id: annual.dew-point
    source: own
    label:
      en: Vapour pressure from the dew point
      nl: Dampdruk uit het dauwpunt
      fr: Pression de vapeur d'après le point de rosée
      de: Dampfdruck aus dem Taupunkt
    note:
      en: "Our addition for weather files: the Magnus formula over water."
      nl: "Onze aanvulling voor weerbestanden: de formule van Magnus boven water."
      fr: "Notre ajout pour les fichiers météo : la formule de Magnus sur l'eau."
      de: "Unsere Ergänzung für Wetterdateien: die Magnus-Formel über Wasser."
    empirical: yes
    formula: p_vapour_outdoor = 611.2 * exp((17.62 * t_dew_outdoor) / (243.12 + t_dew_outdoor))

  - id: annual.outdoor-humidity
    source: own
    label:
      en: Humidity from the vapour pressure
      nl: Vochtgehalte uit de dampdruk
      fr: Teneur en eau d'après la pression de vapeur
      de: Wassergehalt aus dem Dampfdruck
    when: given(t_dew_outdoor) or given(p_vapour_outdoor)
    formula: x_outdoor = 622[g/kg] * p_vapour_outdoor / (p_outdoor - p_vapour_outdoor)

  - id: annual.moisture-available
    source: own
    label:
      en: Moisture counts only in the useful direction
      nl: Vocht telt alleen in de nuttige richting
      fr: L'humidité ne compte que dans le sens utile
      de: Feuchte zählt nur in der nützlichen Richtung
    note:
      en: "Our assumption: adding moisture is worth its enthalpy when heating, and removing it when cooling."
      nl: "Onze aanname: bevochtigen is zijn enthalpie waard bij verwarmen, ontvochtigen bij koelen."
      fr: "Notre hypothèse : humidifier vaut son enthalpie en chauffage, déshumidifier en refroidissement."
      de: "Unsere Annahme: Befeuchten ist beim Heizen seine Enthalpie wert, Entfeuchten beim Kühlen."
    cases:
      - when: bin_mode == "heating" and dt_available > 0
        formula: dx_available = max(0, x_extract - x_outdoor)
      - when: bin_mode == "cooling" and dt_available > 0
        formula: dx_available = min(0, x_extract - x_outdoor)
      - when: bin_mode == "idle" or dt_available == 0
        formula: dx_available = 0

  - id: annual.supply-humidity
    source: own
    label:
      en: Humidity behind the heat recovery
      nl: Vochtgehalte na de warmteterugwinning
      fr: Teneur en eau après le récupérateur
      de: Wassergehalt nach der Wärmerückgewinnung
    note:
      en: "Our assumption: control and frost protection cut moisture and heat in the same proportion."
      nl: "Onze aanname: regeling en vorstbeveiliging beperken vocht en warmte in gelijke mate."
      fr: "Notre hypothèse : régulation et antigivre réduisent l'humidité et la chaleur dans la même proportion."
      de: "Unsere Annahme: Regelung und Vereisungsschutz mindern Feuchte und Wärme im selben Maß."
    cases:
      - when: t_recovered != t_outdoor
        formula: >-
          x_recovered = x_outdoor + psi_annual * dx_available * abs(t_recovered - t_outdoor) / (eta_t * dt_available)
      - when: t_recovered == t_outdoor
        formula: x_recovered = x_outdoor

  - id: annual.enthalpy
    section: Wirtschaftlichkeitsberechnung
    label:
      en: Enthalpies in the bin
      nl: Enthalpieën in de klasse
      fr: Enthalpies dans la classe
      de: Enthalpien in der Klasse
    formula:
      - h_outdoor = c_p_air * t_outdoor + x_outdoor / 1000[g/kg] * (c_p_vapour * t_outdoor + r_0)
      - h_recovered = c_p_air * t_recovered + x_recovered / 1000[g/kg] * (c_p_vapour * t_recovered + r_0)

  - id: annual.ideal-enthalpy
    source: own
    label:
      en: Enthalpy if all that is useful were recovered
      nl: Enthalpie als al het nuttige werd teruggewonnen
      fr: Enthalpie si tout l'utile était récupéré
      de: Enthalpie, wenn alles Nutzbare zurückgewonnen würde
    cases:
      - when: bin_mode == "heating" and dt_available > 0
        formula: >-
          h_ideal = c_p_air * t_extract + (x_outdoor + dx_available) / 1000[g/kg] * (c_p_vapour * t_extract + r_0)
      - when: bin_mode == "cooling" and dt_available > 0
        formula: >-
          h_ideal = c_p_air * t_extract_cooling + (x_outdoor + dx_available) / 1000[g/kg] * (c_p_vapour *
          t_extract_cooling + r_0)
      - when: bin_mode == "idle" or dt_available == 0
        formula: h_ideal = h_outdoor

examples:
  - name: Humidity from the dew point
    given: {t_dew_outdoor: [2, 11, 21], p_outdoor: [101325, 95400, 99800]}
    expect: {x_outdoor: [4.36363546, 8.67760084, 15.8992399]}
    tolerance: 0.3 %
    origin: psychrolib 2.5.0, GetHumRatioFromTDewPoint; its saturation formula differs slightly from Magnus's
  - name: The same at standard pressure
    given: {t_dew_outdoor: [-8, 17]}
    expect: {x_outdoor: [2.06694109, 12.0985500]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Small differences in temperature, and none
    given: {t_outdoor: [10, 10, 30, 30], t_extract: [10.005, 9, 29.995, 31], t_supply_set: 20,
      x_outdoor: [4, 4, 13, 13], x_extract: [7, 7, 9, 9]}
    expect: {counts_moisture: yes, dx_available: [3, 0, -4, 0],
      h_ideal: [27.7423151, 20.1784000, 53.3060663, 63.5384000]}
    origin: Separate calculation in exact arithmetic (model-written)
