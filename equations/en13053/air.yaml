# yaml-language-server: $schema=../rules.schema.json
format: 1
title: {en: Properties of air, nl: Eigenschappen van lucht, fr: Propriétés de l'air, de: Stoffwerte der Luft}
source: kaup

quantities:
  rho_air:
    symbol: \rho
    unit: kg/m3
    range: ">= 0.5 and <= 2"
    default: 1.2
    assumption: yes
    label: {en: Density of air, nl: Dichtheid van lucht, fr: Masse volumique de l'air, de: Dichte der Luft}
    note:
      en: The article prints no value. 1.2 kg/m³ and 1.01 kJ/(kg·K) together fit its Table 1.
      nl: Het artikel geeft geen waarde. 1,2 kg/m³ en 1,01 kJ/(kg·K) passen samen bij zijn tabel 1.
      fr: L'article ne donne pas de valeur. 1,2 kg/m³ et 1,01 kJ/(kg·K) concordent avec son tableau 1.
      de: Der Artikel nennt keinen Wert. 1,2 kg/m³ und 1,01 kJ/(kg·K) passen zusammen zu seiner Tabelle 1.
  c_p_air:
    symbol: c_{pL}
    unit: kJ/(kg*K)
    range: ">= 0.5 and <= 2"
    default: 1.01
    assumption: yes
    label:
      en: Specific heat of dry air
      nl: Soortelijke warmte van droge lucht
      fr: Capacité thermique massique de l'air sec
      de: Spezifische Wärmekapazität trockener Luft
  c_p_vapour:
    symbol: c_{pD}
    unit: kJ/(kg*K)
    range: ">= 1 and <= 3"
    default: 1.86
    assumption: yes
    label:
      en: Specific heat of water vapour
      nl: Soortelijke warmte van waterdamp
      fr: Capacité thermique massique de la vapeur d'eau
      de: Spezifische Wärmekapazität von Wasserdampf
  r_0:
    symbol: r_0
    unit: kJ/kg
    range: ">= 2000 and <= 3000"
    default: 2501
    assumption: yes
    label:
      en: Heat of vaporisation of water at 0 °C
      nl: Verdampingswarmte van water bij 0 °C
      fr: Chaleur de vaporisation de l'eau à 0 °C
      de: Verdampfungswärme von Wasser bei 0 °C
  q_nom:
    symbol: q_{nom}
    unit: m3/s
    range: "> 0 and <= 200"
    label: {en: Nominal air flow, nl: Nominaal luchtdebiet, fr: Débit d'air nominal, de: Nennvolumenstrom}
    note:
      en: Of one air stream, at standard density. For m³/h, type the unit too, as in 3600 m3/h.
      nl: Van één luchtstroom, bij normdichtheid. Typ bij m³/h ook de eenheid, zoals 3600 m3/h.
      fr: D'un seul flux d'air, à la masse volumique normale. Pour des m³/h, tapez l'unité, comme 3600 m3/h.
      de: Eines Luftstroms, bei Normdichte. Für m³/h die Einheit mit angeben, etwa 3600 m3/h.
  m_supply:
    symbol: \dot{m}_2
    unit: kg/s
    range: "> 0"
    label:
      en: Mass flow of supply air
      nl: Massadebiet van de toevoerlucht
      fr: Débit massique d'air soufflé
      de: Massenstrom der Zuluft

equations:
  - id: en13053.mass-flow
    label:
      en: Mass flow at the nominal air flow
      nl: Massadebiet bij het nominale debiet
      fr: Débit massique au débit nominal
      de: Massenstrom beim Nennvolumenstrom
    formula: m_supply = rho_air * q_nom

examples:
  - name: Mass flow at standard density
    given: {q_nom: 2.35}
    expect: {m_supply: 2.8200000}
    origin: Separate calculation in exact arithmetic (model-written)
