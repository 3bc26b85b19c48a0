# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "A year: outdoor states and running hours"
  nl: "Een jaar: buitentoestanden en draaiuren"
  fr: "Une année : états extérieurs et heures de marche"
  de: "Ein Jahr: Außenluftzustände und Laufzeiten"
source: kaup

lists:
  bins:
    label:
      en: Outdoor states of a year
      nl: Buitentoestanden van een jaar
      fr: États extérieurs d'une année
      de: Außenluftzustände eines Jahres
    weather:
      {dry_bulb: t_outdoor, dew_point: t_dew_outdoor, pressure: p_outdoor, hour: hour_of_day, duration: hours,
       month: month_of_year}

quantities:
  t_outdoor:
    symbol: \vartheta_{AUL}
    unit: degC
    range: ">= -90 and <= 70"
    label:
      en: Outdoor temperature of the bin
      nl: Buitentemperatuur van de klasse
      fr: Température extérieure de la classe
      de: Außentemperatur der Klasse
    list: bins
  hours:
    symbol: t_{bin}
    unit: h
    range: ">= 0 and <= 8784"
    label:
      en: Hours a year in the bin
      nl: Uren per jaar in de klasse
      fr: Heures par an dans la classe
      de: Stunden pro Jahr in der Klasse
    list: bins
    note:
      en: Or give hours_day and hours_night.
      nl: Of geef hours_day en hours_night op.
      fr: Ou donnez hours_day et hours_night.
      de: Oder hours_day und hours_night angeben.
  hour_of_day:
    symbol: t_{clock}
    unit: h
    range: ">= 1 and <= 24"
    label:
      en: Time of day at which the hour ends
      nl: Tijdstip waarop het uur eindigt
      fr: Heure à laquelle la période se termine
      de: Uhrzeit, zu der die Stunde endet
    list: bins
  month_of_year:
    type: integer
    unit: "-"
    range: ">= 1 and <= 12"
    label: {en: Month of the bin, nl: Maand van de klasse, fr: Mois de la classe, de: Monat der Klasse}
    list: bins
  hours_day:
    symbol: t_{day}
    unit: h
    range: ">= 0 and <= 8784"
    label:
      en: Daytime hours in the bin
      nl: Daguren in de klasse
      fr: Heures de jour dans la classe
      de: Tagstunden in der Klasse
    list: bins
  hours_night:
    symbol: t_{night}
    unit: h
    range: ">= 0 and <= 8784"
    label:
      en: Night hours in the bin
      nl: Nachturen in de klasse
      fr: Heures de nuit dans la classe
      de: Nachtstunden in der Klasse
    list: bins
  day_start:
    symbol: t_{start}
    unit: h
    range: ">= 0 and <= 24"
    label: {en: Start of the day, nl: Begin van de dag, fr: Début du jour, de: Beginn des Tages}
    type: integer
    default: 6
  day_end:
    symbol: t_{end}
    unit: h
    range: ">= 0 and <= 24"
    label: {en: End of the day, nl: Einde van de dag, fr: Fin du jour, de: Ende des Tages}
    type: integer
    default: 18
  hours_total:
    symbol: t_{year}
    unit: h
    range: ">= 0"
    label:
      en: Hours in all bins
      nl: Uren in alle klassen
      fr: Heures de toutes les classes
      de: Stunden aller Klassen

equations:
  - id: annual.night-hours
    section: Wirtschaftlichkeitsberechnung
    label: {en: Night hours, nl: Nachturen, fr: Heures de nuit, de: Nachtstunden}
    cases:
      - when: given(hour_of_day) and (hour_of_day <= day_start or hour_of_day > day_end)
        formula: hours_night = hours
      - when: not given(hour_of_day) or day_start < hour_of_day <= day_end
        formula: hours_night = 0

  - id: annual.day-hours
    section: Wirtschaftlichkeitsberechnung
    label: {en: Daytime hours, nl: Daguren, fr: Heures de jour, de: Tagstunden}
    formula: hours_day = hours - hours_night

  - id: annual.total-hours
    section: Bild 6
    label:
      en: Hours in all bins
      nl: Uren in alle klassen
      fr: Heures de toutes les classes
      de: Stunden aller Klassen
    formula: hours_total = sum(hours_day + hours_night)

constraints:
  - id: annual.has-hours
    source: own
    label:
      en: The bins hold some hours
      nl: De klassen bevatten uren
      fr: Les classes contiennent des heures
      de: Die Klassen enthalten Stunden
    concerns:
      [hours_total, W_WRG_heating, W_WRG_cooling, W_E, W_E_cooling, W_el, W_potential, Q_heating_peak, Q_cooling_peak]
    holds: hours_total > 0
    message:
      en: The bins are empty or hold no hours. Give at least one outdoor temperature with its hours.
      nl: De klassen zijn leeg of bevatten geen uren. Geef minstens één buitentemperatuur met haar uren op.
      fr: Les classes sont vides ou sans heures. Donnez au moins une température extérieure avec ses heures.
      de: Die Klassen sind leer oder ohne Stunden. Geben Sie mindestens eine Außentemperatur mit ihren Stunden an.

  - id: annual.hours-add-up
    source: own
    label:
      en: Day and night add up
      nl: Dag en nacht kloppen samen
      fr: Le jour et la nuit font le total
      de: Tag und Nacht ergeben die Summe
    concerns: [hours_day]
    when: given(hours_day)
    holds: hours == hours_day + hours_night
    message:
      en: hours must equal hours_day plus hours_night. Give hours alone, or both of the others.
      nl: hours moet gelijk zijn aan hours_day plus hours_night. Geef alleen hours op, of beide andere.
      fr: hours doit valoir hours_day plus hours_night. Donnez hours seul, ou les deux autres.
      de: hours muss hours_day plus hours_night ergeben. Geben Sie nur hours an oder die beiden anderen.

  - id: annual.day-order
    source: own
    label:
      en: The day starts before it ends
      nl: De dag begint vóór hij eindigt
      fr: Le jour commence avant de finir
      de: Der Tag beginnt vor seinem Ende
    concerns: [day_start]
    holds: day_start < day_end
    message:
      en: day_start must be earlier than day_end.
      nl: day_start moet vóór day_end liggen.
      fr: day_start doit précéder day_end.
      de: day_start muss vor day_end liegen.

requirements:
  - id: annual.at-most-a-year
    source: own
    concerns: [hours_day]
    holds: hours_total <= 8784
    label:
      en: The bins hold no more than one year
      nl: De klassen omvatten hoogstens één jaar
      fr: Les classes couvrent au plus une année
      de: Die Klassen umfassen höchstens ein Jahr

  - id: annual.whole-year
    source: own
    concerns: [hours_day]
    when: given(hour_of_day)
    holds: hours_total >= 8760
    label:
      en: The weather records cover a whole year
      nl: De weergegevens omvatten een heel jaar
      fr: Les données météo couvrent une année entière
      de: Die Wetterdaten umfassen ein ganzes Jahr

examples:
  - name: The day runs from 6:00 to 18:00
    given: {hour_of_day: [6, 7, 18, 19], hours: [1, 2, 4, 8]}
    expect: {hours_day: [0, 2, 4, 0], hours_night: [1, 0, 0, 8], hours_total: 15}
    requirements: {annual.whole-year: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Office hours from 8:00 to 17:00
    given: {hour_of_day: [8, 9, 17, 18], hours: [1, 2, 4, 8], day_start: 8, day_end: 17}
    expect: {hours_day: [0, 2, 4, 0]}
    origin: A record is named after the hour that ends it
  - name: Exactly a year of records
    given: {hour_of_day: [3, 12], hours: [4000, 4760]}
    expect: {hours_total: 8760}
    requirements: {annual.whole-year: met, annual.at-most-a-year: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A leap year without times of day
    given: {hours: [4000, 4784]}
    expect: {hours_night: [0, 0], hours_total: 8784}
    requirements: {annual.whole-year: not_reported, annual.at-most-a-year: met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: An hour too many
    given: {hours: [4000, 4785], hours_day: [1500, 2000], hours_night: [2500, 2785]}
    expect: {hours_total: 8785}
    requirements: {annual.at-most-a-year: not_met}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Day hours are what the night leaves
    given: {hours: [0.005], hours_night: [0.001]}
    expect: {hours_day: [0.00400000], hours_total: 0.00500000}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: No hours
    given: {hours: [0, 0]}
    refused: annual.has-hours
    targets: [hours_total]
    origin: A year without hours has no result
  - name: No bins
    given: {hours: []}
    refused: annual.has-hours
    targets: [hours_total]
    origin: A year without hours has no result
  - name: Hours that do not add up
    given: {hours: [10], hours_day: [4], hours_night: [5]}
    refused: annual.hours-add-up
    targets: [hours_total]
    origin: 4 + 5 is not 10
  - name: A day without length
    given: {hours: [1], hour_of_day: [9], day_start: 8, day_end: 8}
    refused: annual.day-order
    targets: [hours_total]
    origin: A day needs a length
  - name: An hour short of a year
    given: {hour_of_day: [3, 12], hours: [4000, 4759]}
    expect: {hours_total: 8759}
    requirements: {annual.whole-year: not_met}
    origin: 365 days have 8760 hours
  - name: Hours by day and by night need no total
    given: {hours_day: [3, 5], hours_night: [4, 0]}
    expect: {hours_total: 12}
    origin: By definition
