# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: "A year: the load profile"
  nl: "Een jaar: het belastingsprofiel"
  fr: "Une année : le profil de charge"
  de: "Ein Jahr: das Lastprofil"
source: kaup

quantities:
  load_day:
    symbol: L_{day}
    unit: "-"
    range: ">= 0 and <= 1"
    label: {en: Load by day, nl: Belasting overdag, fr: Charge de jour, de: Last am Tag}
    default: 1
    assumption: yes
  load_night:
    symbol: L_{night}
    unit: "-"
    range: ">= 0 and <= 1"
    label: {en: Load by night, nl: Belasting 's nachts, fr: Charge de nuit, de: Last in der Nacht}
    default: 1
    assumption: yes
  days_per_week:
    symbol: n_{days}
    unit: "-"
    range: ">= 0 and <= 7"
    label:
      en: Running days a week
      nl: Draaidagen per week
      fr: Jours de marche par semaine
      de: Betriebstage pro Woche
    default: 7
    assumption: yes
  weeks_per_year:
    symbol: n_{weeks}
    unit: "-"
    range: ">= 0 and <= 52"
    label:
      en: Running weeks a year
      nl: Draaiweken per jaar
      fr: Semaines de marche par an
      de: Betriebswochen pro Jahr
    default: 52
    assumption: yes
  hours_run:
    symbol: t_{x,y}
    unit: h
    range: ">= 0"
    label:
      en: Full-load hours in the bin
      nl: Vollasturen in de klasse
      fr: Heures à pleine charge dans la classe
      de: Volllaststunden in der Klasse
    list: bins

equations:
  - id: annual.running-hours
    source: own
    section: Kaup 2009, Bild 6
    label:
      en: Full-load hours from the load profile
      nl: Vollasturen uit het belastingsprofiel
      fr: Heures à pleine charge selon le profil
      de: Volllaststunden aus dem Lastprofil
    note:
      en: >-
        Our reading of Figure 6, which prints no formula: a load shortens the time at nominal flow. A unit that turns
        its fans down uses less electricity than this.
      nl: >-
        Onze lezing van figuur 6, die geen formule geeft: een belasting verkort de tijd bij nominaal debiet. Een unit
        die haar ventilatoren terugregelt, verbruikt minder elektriciteit.
      fr: >-
        Notre lecture de la figure 6, qui ne donne pas de formule : la charge réduit la durée au débit nominal. Une
        unité qui ralentit ses ventilateurs consomme moins d'électricité.
      de: >-
        Unsere Lesart von Bild 6, das keine Formel nennt: Die Last verkürzt die Zeit bei Nennvolumenstrom. Ein Gerät,
        das seine Ventilatoren drosselt, braucht weniger Strom.
    formula: hours_run = (hours_day * load_day + hours_night * load_night) * days_per_week / 7 * weeks_per_year / 52

constraints:
  - id: annual.night-known
    source: own
    section: Kaup 2009, Bild 6
    label:
      en: Different loads need night hours
      nl: Verschillende belastingen vragen nachturen
      fr: Des charges différentes exigent les heures de nuit
      de: Verschiedene Lasten brauchen Nachtstunden
    concerns: [hours_run]
    when: given(hours) and not given(hour_of_day) and not given(hours_night)
    holds: load_day == load_night
    message:
      en: load_day and load_night differ, but the bins do not tell day from night. Give hours_day and hours_night.
      nl: >-
        load_day en load_night verschillen, maar de klassen scheiden dag en nacht niet. Geef hours_day en hours_night
        op.
      fr: >-
        load_day et load_night diffèrent, mais les classes ne séparent pas le jour de la nuit. Donnez hours_day et
        hours_night.
      de: >-
        load_day und load_night sind verschieden, doch die Klassen trennen Tag und Nacht nicht. Geben Sie hours_day und
        hours_night an.

examples:
  - name: An office
    given: {hours_day: [310, 120], hours_night: [450, 35], load_day: 0.9, load_night: 0.2, days_per_week: 5,
      weeks_per_year: 48}
    expect: {hours_run: [243.296703, 75.8241758]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Always on
    given: {hours: [310, 120]}
    expect: {hours_run: [310, 120]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Off at night, from weather records
    given: {hours: [1, 1], hour_of_day: [3, 12], load_night: 0}
    expect: {hours_run: [0, 1]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: Half load at night
    given: {hours: [100], hours_night: [40], load_night: 0.5}
    expect: {hours_run: [80]}
    origin: Separate calculation in exact arithmetic (model-written)
  - name: A night load without night hours
    given: {hours: [310, 120], load_night: 0.2}
    refused: annual.night-known
    targets: [hours_run]
    origin: The night's share is unknown
