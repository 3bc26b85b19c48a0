# yaml-language-server: $schema=../rules.schema.json
format: 2
title: {en: Exempt units, nl: Vrijgestelde units, fr: Unités exemptées, de: Ausgenommene Geräte}
source: eu1253

quantities:
  exemption:
    default: none
    label:
      en: Exemption of Article 1
      nl: Vrijstelling van artikel 1
      fr: Exemption de l'article 1
      de: Ausnahme nach Artikel 1
    note:
      en: >-
        An exemption for conditions of use holds only for a unit specified for nothing else. For low power, give
        P_maximum.
      nl: >-
        Een vrijstelling voor gebruiksomstandigheden geldt alleen voor een unit die uitsluitend daarvoor bestemd is.
        Geef voor laag vermogen P_maximum op.
      fr: >-
        Une exemption liée aux conditions d'emploi ne vaut que pour une unité prévue exclusivement pour elles. Pour une
        faible puissance, indiquez P_maximum.
      de: >-
        Eine Ausnahme für Einsatzbedingungen gilt nur für Geräte, die ausschließlich dafür bestimmt sind. Bei geringer
        Leistung P_maximum angeben.
    choices:
      none: {en: None, nl: Geen, fr: Aucune, de: Keine}
      housed_fan:
        en: An axial or centrifugal fan with only a housing
        nl: Een axiaal- of centrifugaalventilator met alleen een behuizing
        fr: Un ventilateur axial ou centrifuge muni d'une simple enveloppe
        de: Ein Axial- oder Radialventilator nur mit Gehäuse
      explosive_atmosphere:
        en: For a potentially explosive atmosphere
        nl: Voor een explosiegevaarlijke omgeving
        fr: Pour atmosphère explosible
        de: Für explosionsgefährdete Bereiche
      emergency_use:
        en: For short emergency use, meeting the fire safety rules for construction products
        nl: Voor kort noodgebruik, volgens de brandveiligheidsregels voor bouwproducten
        fr: Pour un bref usage d'urgence, conforme aux règles incendie des produits de construction
        de: Für kurzen Notbetrieb, gemäß den Brandschutzregeln für Bauprodukte
      hot_air:
        en: For air above 100 °C
        nl: Voor lucht boven 100 °C
        fr: Pour de l'air à plus de 100 °C
        de: Für Luft über 100 °C
      hot_motor:
        en: For a motor outside the air stream at above 65 °C
        nl: Voor een motor buiten de luchtstroom bij meer dan 65 °C
        fr: Pour un moteur hors du flux d'air à plus de 65 °C
        de: Für einen Motor außerhalb des Luftstroms bei über 65 °C
      extreme_cold:
        en: For air, or a motor outside the air stream, below −40 °C
        nl: Voor lucht, of een motor buiten de luchtstroom, onder −40 °C
        fr: Pour de l'air, ou un moteur hors du flux d'air, sous −40 °C
        de: Für Luft, oder einen Motor außerhalb des Luftstroms, unter −40 °C
      high_voltage:
        en: For a supply above 1000 V AC or 1500 V DC
        nl: Voor een voeding boven 1000 V AC of 1500 V DC
        fr: Pour une alimentation de plus de 1000 V CA ou 1500 V CC
        de: Für eine Versorgung über 1000 V AC oder 1500 V DC
      hazardous_environment:
        en: For toxic, highly corrosive, flammable or abrasive surroundings
        nl: Voor een giftige, sterk corrosieve, ontvlambare of schurende omgeving
        fr: Pour un milieu toxique, très corrosif, inflammable ou abrasif
        de: Für giftige, stark korrosive, entzündliche oder abrasive Umgebung
      heat_pump:
        en: A heat exchanger with a heat pump, or with further heat transfer that is not against frost
        nl: Een warmtewisselaar met warmtepomp, of met verdere warmteoverdracht die niet tegen vorst dient
        fr: Un échangeur avec pompe à chaleur, ou avec un autre transfert de chaleur qui ne sert pas contre le gel
        de: Ein Wärmetauscher mit Wärmepumpe, oder mit weiterer Wärmeübertragung, die nicht dem Frostschutz dient
      range_hood: {en: A range hood, nl: Een afzuigkap, fr: Une hotte de cuisine, de: Eine Dunstabzugshaube}
  P_maximum:
    symbol: P_{max}
    unit: W
    range: "> 0"
    label:
      en: Electric power input of the fan drives at maximum flow
      nl: Elektrisch ingangsvermogen van de ventilatoraandrijving bij maximaal debiet
      fr: Puissance électrique absorbée par la motorisation au débit maximal
      de: Elektrische Eingangsleistung des Ventilatorantriebs bei höchstem Volumenstrom
  P_stream:
    symbol: P_{stream}
    unit: W
    range: "> 0"
    label:
      en: Electric power input of the air stream that takes more
      nl: Elektrisch ingangsvermogen van de luchtstroom die het meest vraagt
      fr: Puissance électrique absorbée par le flux d'air le plus gourmand
      de: Elektrische Eingangsleistung des Luftstroms, der mehr aufnimmt
  in_scope_by_kind:
    type: yes/no
    label:
      en: In scope by its kind and use
      nl: Binnen het toepassingsgebied naar soort en gebruik
      fr: Dans le champ par sa nature et son usage
      de: Nach Art und Einsatz im Geltungsbereich
  in_scope_by_power:
    type: yes/no
    label:
      en: In scope by its power input
      nl: Binnen het toepassingsgebied naar vermogen
      fr: Dans le champ par sa puissance
      de: Nach der Leistung im Geltungsbereich
    note:
      en: A unit that is exempt for its low power still needs the information of Annex IV or V.
      nl: Een unit die wegens laag vermogen is vrijgesteld, heeft toch de informatie van bijlage IV of V nodig.
      fr: Une unité exemptée pour sa faible puissance doit tout de même avoir les informations de l'annexe IV ou V.
      de: Auch ein wegen geringer Leistung ausgenommenes Gerät braucht die Angaben nach Anhang IV oder V.

equations:
  - id: eu1253.exempt-kind
    from: 2016-01-01
    label:
      en: Article 1(c) to (h)
      nl: Artikel 1, c) tot h)
      fr: Article 1, points c) à h)
      de: Artikel 1 Buchstaben c bis h
    formula: in_scope_by_kind = exemption == "none"

  - id: eu1253.exempt-power
    from: 2016-01-01
    label:
      en: Article 1(a) and (b)
      nl: Artikel 1, a) en b)
      fr: Article 1, points a) et b)
      de: Artikel 1 Buchstaben a und b
    cases:
      - when: given(P_stream) or given(P_maximum)
        formula: in_scope_by_power = P_stream >= 30
      - when: not given(P_stream) and not given(P_maximum)
        formula: in_scope_by_power = yes

  - id: eu1253.power-per-stream
    source: own
    fallback: yes
    from: 2016-01-01
    note:
      en: >-
        Article 1 does not say at which flow the power counts. We take the maximum flow, and halve the total of a
        bidirectional unit. Give P_stream to decide otherwise.
      nl: >-
        Artikel 1 zegt niet bij welk debiet het vermogen telt. Wij nemen het maximale debiet en halveren het totaal van
        een tweerichtingsunit. Geef anders P_stream op.
      fr: >-
        L'article 1 ne dit pas à quel débit la puissance compte. Nous prenons le débit maximal et la moitié du total
        d'une unité double flux. Sinon, indiquez P_stream.
      de: >-
        Artikel 1 sagt nicht, bei welchem Volumenstrom die Leistung zählt. Wir nehmen den höchsten und halbieren die
        Summe einer Zwei-Richtung-Anlage. Sonst P_stream angeben.
    cases:
      - when: unit_type == "uvu"
        formula: P_stream = P_maximum
      - when: unit_type == "bvu"
        formula: P_stream = P_maximum / 2

examples:
  - name: Nothing shows an exemption
    date: 2016-01-01
    given: {}
    expect: {in_scope_by_kind: yes, in_scope_by_power: yes}
    origin: Regulation (EU) 1253/2014, Article 1
  - name: A range hood
    date: 2016-01-01
    given: {exemption: range_hood, thermal_bypass: no}
    expect: {in_scope_by_kind: no, ecodesign_verdict: exempt}
    origin: Regulation (EU) 1253/2014, Article 1
  - name: One stream, exactly 30 W
    date: 2016-01-01
    given: {unit_type: uvu, P_maximum: 30}
    expect: {in_scope_by_power: yes}
    origin: Regulation (EU) 1253/2014, Article 1
  - name: Two streams, exactly 30 W each
    date: 2016-01-01
    given: {P_maximum: 60}
    expect: {P_stream: 30, in_scope_by_power: yes}
    origin: Regulation (EU) 1253/2014, Article 1
  - name: Just under 30 W
    date: 2016-01-01
    given: {P_stream: 29.99}
    expect: {in_scope_by_power: no, ecodesign_verdict: exempt}
    origin: Regulation (EU) 1253/2014, Article 1
