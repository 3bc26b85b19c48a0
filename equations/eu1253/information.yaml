# yaml-language-server: $schema=../rules.schema.json
format: 2
title:
  en: Further product information
  nl: Verdere productinformatie
  fr: Autres informations sur le produit
  de: Weitere Produktangaben
source: eu1253

quantities:
  supplier:
    type: text
    label:
      en: Name or trade mark of the supplier
      nl: Naam of handelsmerk van de leverancier
      fr: Nom ou marque du fournisseur
      de: Name oder Warenzeichen des Lieferanten
  model_identifier:
    type: text
    label: {en: Model identifier, nl: Typeaanduiding, fr: Référence du modèle, de: Modellkennung}
  dp_reference:
    symbol: \Delta p_{reference}
    unit: Pa
    range: ">= 0"
    label:
      en: Reference pressure difference
      nl: Referentiedrukverschil
      fr: Différence de pression de référence
      de: Bezugsdruckdifferenz
  leakage_internal:
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Maximum internal leakage rate
      nl: Maximale interne lekkage
      fr: Taux de fuite interne maximal
      de: Höchste innere Leckluftquote
  leakage_external:
    unit: "-"
    range: ">= 0 and <= 1"
    label:
      en: Maximum external leakage rate
      nl: Maximale externe lekkage
      fr: Taux de fuite externe maximal
      de: Höchste äußere Leckluftquote
  carry_over:
    unit: "-"
    range: ">= 0 and <= 1"
    label: {en: Carry over, nl: Overdracht van afvoerlucht, fr: Recirculation par la roue, de: Übertragung}
  mixing_rate:
    unit: "-"
    range: ">= 0 and <= 1"
    label: {en: Mixing rate, nl: Mengpercentage, fr: Taux de mélange, de: Mischquote}
  filter_warning_text:
    type: text
    label:
      en: Filter warning, and why filters must be changed regularly
      nl: Filtermelding, en waarom filters regelmatig vervangen moeten worden
      fr: Alerte de filtre, et pourquoi changer les filtres régulièrement
      de: Filterwarnanzeige, und warum Filter regelmäßig zu wechseln sind
    note:
      en: For a residential unit, also say where the signal is.
      nl: Vermeld bij een residentiële unit ook waar het signaal zit.
      fr: Pour une unité résidentielle, dites aussi où se trouve le signal.
      de: Bei Wohnraumgeräten auch angeben, wo die Anzeige sitzt.
  grille_instructions:
    type: text
    label:
      en: How to fit regulated grilles in the façade
      nl: Hoe regelbare roosters in de gevel te plaatsen
      fr: Comment poser des grilles réglables en façade
      de: Wie regelbare Gitter in der Fassade anzubringen sind
  disassembly_url:
    type: text
    label:
      en: Internet address of the disassembly instructions
      nl: Internetadres van de demontage-instructies
      fr: Adresse internet des instructions de démontage
      de: Internetadresse der Zerlegungsanleitung
  airflow_sensitivity:
    unit: "-"
    range: ">= 0 and <= 2"
    label:
      en: Sensitivity of the air flow to +20 Pa and −20 Pa
      nl: Gevoeligheid van het debiet voor +20 Pa en −20 Pa
      fr: Sensibilité du débit à +20 Pa et −20 Pa
      de: Empfindlichkeit des Luftstroms bei +20 Pa und −20 Pa
  air_tightness:
    unit: m3/h
    range: ">= 0"
    label:
      en: Indoor/outdoor air tightness
      nl: Luchtdichtheid tussen binnen en buiten
      fr: Étanchéité à l'air entre intérieur et extérieur
      de: Luftdichtheit zwischen innen und außen
  P_nominal:
    symbol: P_{nom}
    unit: kW
    range: "> 0 and <= 1000"
    label:
      en: Effective electric power input of the unit
      nl: Werkelijk elektrisch ingangsvermogen van de unit
      fr: Puissance électrique effective absorbée par l'unité
      de: Tatsächliche elektrische Eingangsleistung des Geräts
    note:
      en: All fan drives together, with their motor controls, at the nominal flow and pressure.
      nl: Alle ventilatoraandrijvingen samen, met hun motorregeling, bij nominaal debiet en nominale druk.
      fr: Tous les entraînements de ventilateur, commande des moteurs comprise, aux débit et pression nominaux.
      de: Alle Ventilatorantriebe zusammen, mit ihrer Motorsteuerung, bei Nennvolumenstrom und Nenndruck.
  face_velocity:
    unit: m/s
    range: "> 0 and <= 50"
    label:
      en: Face velocity at the design flow
      nl: Aanstroomsnelheid bij het ontwerpdebiet
      fr: Vitesse frontale au débit de conception
      de: Anströmgeschwindigkeit beim Auslegungsvolumenstrom
  dp_external:
    symbol: \Delta p_{s,ext}
    unit: Pa
    range: ">= 0 and <= 10000"
    label: {en: Nominal external pressure, nl: Nominale externe druk, fr: Pression externe nominale, de: Nennaußendruck}
  dp_additional:
    symbol: \Delta p_{s,add}
    unit: Pa
    range: ">= 0 and <= 5000"
    label:
      en: Internal pressure drop of components not for ventilation
      nl: Intern drukverlies van niet-ventilatieonderdelen
      fr: Perte de charge interne des composants hors ventilation
      de: Innerer Druckverlust von Nichtlüftungsbauteilen
  eta_fan_static:
    symbol: \eta_{fan,s}
    unit: "-"
    range: "> 0 and <= 1"
    label:
      en: Static efficiency of the fans under Regulation (EU) 327/2011
      nl: Statisch rendement van de ventilatoren volgens Verordening (EU) 327/2011
      fr: Rendement statique des ventilateurs selon le règlement (UE) 327/2011
      de: Statischer Wirkungsgrad der Ventilatoren nach Verordnung (EU) 327/2011
  filter_energy:
    type: text
    label:
      en: Energy performance or class of the filters
      nl: Energieprestatie of -klasse van de filters
      fr: Performance ou classe énergétique des filtres
      de: Energetische Eigenschaften oder Klasse der Filter
  for_indoor_use:
    type: yes/no
    default: yes
    assumption: yes
    label:
      en: The unit is specified for use indoors
      nl: De unit is bestemd voor binnenopstelling
      fr: L'unité est prévue pour l'intérieur
      de: Das Gerät ist für Innenräume bestimmt
  recovery_system:
    label:
      en: Type of heat recovery system
      nl: Type warmteterugwinningssysteem
      fr: Type de système de récupération de chaleur
      de: Art des Wärmerückgewinnungssystems
    choices:
      run_around: {en: Run-around, nl: Met tussenmedium, fr: À fluide caloporteur, de: Kreislaufverbund}
      other: {en: Other, nl: Ander, fr: Autre, de: Anderes}
      none: {en: None, nl: Geen, fr: Aucun, de: Keines}
  has_filter:
    type: yes/no
    label:
      en: The unit is meant for use with a filter
      nl: De unit is bedoeld voor gebruik met een filter
      fr: L'unité est prévue pour un filtre
      de: Das Gerät ist für den Betrieb mit Filter bestimmt

equations:
  - id: eu1253.recovery-system
    section: V.1(e)
    from: 2016-01-01
    cases:
      - when: heat_recovery == "none"
        formula: recovery_system = "none"
      - when: heat_recovery != "none" and exchanger == "twin_coil"
        formula: recovery_system = "run_around"
      - when: heat_recovery != "none" and exchanger != "twin_coil"
        formula: recovery_system = "other"

  - id: eu1253.has-filter
    source: own
    formula: has_filter = not given(filters) or filters != "none"

examples:
  - name: A twin coil
    date: 2016-01-01
    given: {exchanger: twin_coil, filters: both}
    expect: {recovery_system: run_around, has_filter: yes}
    origin: Regulation (EU) 1253/2014, Annex V
  - name: A wheel
    date: 2016-01-01
    given: {exchanger: wheel}
    expect: {recovery_system: other, has_filter: yes}
    origin: Regulation (EU) 1253/2014, Annex V
  - name: A fan
    date: 2016-01-01
    given: {unit_type: uvu, filters: none}
    expect: {recovery_system: none, has_filter: no}
    origin: Regulation (EU) 1253/2014, Annex V
