# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "A year: the supply temperature in each bin"
  nl: "Een jaar: de toevoertemperatuur per klasse"
  fr: "Une année : la température de soufflage par classe"
  de: "Ein Jahr: die Zulufttemperatur je Klasse"
source: kaup

# The article shows output control and frost protection in Figure 4 but prints no formulas for them. These are ours,
# for balanced flows and without condensation.

quantities:
  t_extract:
    symbol: \vartheta_{ABL}
    unit: degC
    range: ">= -90 and <= 200"
    label:
      en: Extract temperature through the year
      nl: Afvoertemperatuur door het jaar
      fr: Température de l'air extrait sur l'année
      de: Ablufttemperatur im Jahresverlauf
    list: bins
    note:
      en: One value, or one for each bin.
      nl: Eén waarde, of één per klasse.
      fr: Une valeur, ou une par classe.
      de: Ein Wert oder einer je Klasse.
  t_supply_set:
    symbol: \vartheta_{WS}
    unit: degC
    range: ">= -90 and <= 200"
    label:
      en: Set point of the supply air
      nl: Instelwaarde van de toevoerlucht
      fr: Consigne de l'air soufflé
      de: Sollwert der Zuluft
    list: bins
    note:
      en: One value, or one for each bin. Colder outdoor air is heated.
      nl: Eén waarde, of één per klasse. Koudere buitenlucht wordt verwarmd.
      fr: Une valeur, ou une par classe. L'air neuf plus froid est chauffé.
      de: Ein Wert oder einer je Klasse. Kältere Außenluft wird erwärmt.
  t_extract_cooling:
    symbol: \vartheta_{ABL,K}
    unit: degC
    range: ">= -90 and <= 200"
    label:
      en: Extract temperature when cooling
      nl: Afvoertemperatuur bij koelen
      fr: Température de l'air extrait en refroidissement
      de: Ablufttemperatur beim Kühlen
    list: bins
    note:
      en: With an evaporative cooler in the extract air, give the temperature behind it.
      nl: Geef bij een verdampingskoeler in de afvoer de temperatuur erachter op.
      fr: Avec un refroidisseur adiabatique sur l'air extrait, donnez la température en aval.
      de: Bei Verdunstungskühlung in der Abluft die Temperatur dahinter angeben.
  t_supply_set_cooling:
    symbol: \vartheta_{WS,K}
    unit: degC
    range: ">= -90 and <= 200"
    label:
      en: Set point of the supply air when cooling
      nl: Instelwaarde van de toevoerlucht bij koelen
      fr: Consigne de l'air soufflé en refroidissement
      de: Sollwert der Zuluft beim Kühlen
    list: bins
    note:
      en: For a unit that never cools, give a value above every outdoor temperature.
      nl: Geef voor een unit die nooit koelt een waarde boven elke buitentemperatuur op.
      fr: Pour une unité qui ne refroidit jamais, donnez une valeur supérieure à toute température extérieure.
      de: Für ein Gerät ohne Kühlung einen Wert über jeder Außentemperatur angeben.
  t_exhaust_min:
    symbol: \vartheta_{FOL,min}
    unit: degC
    range: ">= -60 and <= 30"
    label:
      en: "Frost limit: lowest exhaust temperature"
      nl: "Vorstgrens: laagste afblaastemperatuur"
      fr: "Limite de givre : température minimale de l'air rejeté"
      de: "Frostgrenze: niedrigste Fortlufttemperatur"
    note:
      en: Leave it out if there is no frost protection. Figure 4 fits −2 °C.
      nl: Laat weg als er geen vorstbeveiliging is. Figuur 4 past bij −2 °C.
      fr: À omettre sans protection antigivre. La figure 4 correspond à −2 °C.
      de: Ohne Vereisungsschutz weglassen. Zu Bild 4 passen −2 °C.
  bin_mode:
    label:
      en: What the outdoor air needs
      nl: Wat de buitenlucht nodig heeft
      fr: Besoin de l'air neuf
      de: Bedarf der Außenluft
    list: bins
    choices:
      heating: {en: Heating, nl: Verwarmen, fr: Chauffage, de: Heizen}
      cooling: {en: Cooling, nl: Koelen, fr: Refroidissement, de: Kühlen}
      idle: {en: Neither, nl: Geen van beide, fr: Ni l'un ni l'autre, de: Keines von beiden}
  dt_available:
    symbol: \Delta\vartheta_p
    unit: K
    range: ">= 0"
    label:
      en: Useful difference between extract and outdoor air
      nl: Nuttig verschil tussen afvoer- en buitenlucht
      fr: Écart utile entre air extrait et air neuf
      de: Nutzbare Differenz zwischen Abluft und Außenluft
    list: bins
  t_recovered:
    symbol: \vartheta_{ZUL}
    unit: degC
    range: ">= -90 and <= 200"
    label:
      en: Supply temperature behind the heat recovery
      nl: Toevoertemperatuur na de warmteterugwinning
      fr: Température de soufflage après le récupérateur
      de: Zulufttemperatur nach der Wärmerückgewinnung
    list: bins

equations:
  - id: annual.cooling-temperatures
    source: own
    section: Kaup 2009, Bild 4
    label:
      en: The same temperatures when cooling, unless given
      nl: Dezelfde temperaturen bij koelen, tenzij opgegeven
      fr: Mêmes températures en refroidissement, sauf indication
      de: Dieselben Temperaturen beim Kühlen, wenn nicht angegeben
    fallback: yes
    formula:
      - t_extract_cooling = t_extract
      - t_supply_set_cooling = t_supply_set

  - id: annual.mode
    source: own
    section: Kaup 2009, Bild 4
    label:
      en: Heating, cooling or neither
      nl: Verwarmen, koelen of geen van beide
      fr: Chauffage, refroidissement ou aucun
      de: Heizen, Kühlen oder keines
    cases:
      - when: t_outdoor < t_supply_set
        formula: bin_mode = "heating"
      - when: t_outdoor >= t_supply_set and t_outdoor > t_supply_set_cooling
        formula: bin_mode = "cooling"
      - when: t_supply_set <= t_outdoor <= t_supply_set_cooling
        formula: bin_mode = "idle"

  - id: annual.available
    source: own
    section: Kaup 2009, Bild 4
    label:
      en: Extract air helps only in the needed direction
      nl: Afvoerlucht helpt alleen in de gevraagde richting
      fr: L'air extrait n'aide que dans le sens voulu
      de: Die Abluft hilft nur in der benötigten Richtung
    cases:
      - when: bin_mode == "heating"
        formula: dt_available = max(0, t_extract - t_outdoor)
      - when: bin_mode == "cooling"
        formula: dt_available = max(0, t_outdoor - t_extract_cooling)
      - when: bin_mode == "idle"
        formula: dt_available = 0

  - id: annual.supply
    source: own
    section: Kaup 2009, Bild 4
    label:
      en: Recovery up to the set point
      nl: Terugwinning tot de instelwaarde
      fr: Récupération jusqu'à la consigne
      de: Rückgewinnung bis zum Sollwert
    cases:
      - when: bin_mode == "heating" and not given(t_exhaust_min)
        formula: t_recovered = min(t_outdoor + eta_t * dt_available, t_supply_set)
      - when: bin_mode == "cooling"
        formula: t_recovered = max(t_outdoor - eta_t * dt_available, t_supply_set_cooling)
      - when: bin_mode == "idle"
        formula: t_recovered = t_outdoor

  - id: annual.frost
    source: own
    section: Kaup 2009, Bild 4
    label:
      en: Recovery up to the set point or the frost limit
      nl: Terugwinning tot de instelwaarde of de vorstgrens
      fr: Récupération jusqu'à la consigne ou la limite de givre
      de: Rückgewinnung bis zum Sollwert oder zur Frostgrenze
    when: bin_mode == "heating" and given(t_exhaust_min)
    formula: t_recovered = min(t_outdoor + min(eta_t * dt_available, max(0, t_extract - t_exhaust_min)), t_supply_set)

examples:
  - name: Frost, set points and a dead band
    given: {eta_t: 0.76, t_outdoor: [-14, -2, 11, 18.5, 19, 22, 23.5, 25, 33], t_extract: 21, t_supply_set: 19,
      t_extract_cooling: 24, t_supply_set_cooling: 23, t_exhaust_min: -1.5}
    expect: {t_recovered: [8.50000000, 15.4800000, 18.6000000, 19, 19, 22, 23.5000000, 24.2400000, 26.1600000]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Temperatures by bin, and extract air that cannot help
    given: {eta_t: 0.81, t_outdoor: [-9, 14, 17, 27, 31], t_extract: [22, 13, 17, 20, 21],
      t_supply_set: [20, 20, 20, 24, 17]}
    expect: {t_recovered: [16.1100000, 14, 17, 24, 22.9000000], dt_available: [31, 0, 0, 7, 10]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: On the set points
    given: {t_outdoor: [18.9, 19, 23, 23.1], t_supply_set: 19, t_supply_set_cooling: 23, t_extract: 21}
    expect: {bin_mode: [heating, idle, idle, cooling], dt_available: [2.1000000, 0, 0, 2.1000000]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Heating goes first where the set points overlap
    given: {t_outdoor: [19, 20], t_supply_set: 20, t_supply_set_cooling: 18}
    expect: {bin_mode: [heating, cooling]}
    origin: Kaup 2009, Bild 4, rows for 19 °C and 20 °C
  - name: Extract air below the frost limit gives nothing
    given: {t_outdoor: [-10], t_extract: 2, t_supply_set: 15, t_exhaust_min: 3, eta_t: 0.8}
    expect: {t_recovered: [-10]}
    origin: Separate calculation in exact arithmetic (model-written)
