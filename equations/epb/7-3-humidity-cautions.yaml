# yaml-language-server: $schema=../rules.schema.json
format: 1
title:
  en: Our own checks of the humidity in a test
  nl: Onze eigen controles van de vochtigheid bij een proef
  fr: Nos propres contrôles de l’humidité lors d’un essai
  de: Unsere eigenen Prüfungen der Feuchte bei einer Prüfung
source: own

quantities:
  rh11_from_wet:
    symbol: \phi_{11,wet}
    unit: "-"
    label:
      en: Relative humidity of the extract air, from its wet bulb
      nl: Relatieve vochtigheid van de afvoerlucht, uit haar natte bol
      fr: Humidité relative de l’air extrait, d’après son bulbe humide
      de: Relative Feuchte der Abluft, aus ihrer Feuchttemperatur
  rh11_from_dew:
    symbol: \phi_{11,dew}
    unit: "-"
    label:
      en: Relative humidity of the extract air, from its dew point
      nl: Relatieve vochtigheid van de afvoerlucht, uit haar dauwpunt
      fr: Humidité relative de l’air extrait, d’après son point de rosée
      de: Relative Feuchte der Abluft, aus ihrem Taupunkt

# Vapour pressures are in units of 611.2 Pa (Magnus). A psychrometer at sea level takes off 67 Pa for each K that the
# wet bulb lies below the air, which is one unit for 9.1 K.
equations:
  - id: epb.relative-humidity
    label:
      en: Relative humidity by the formula of Magnus
      nl: Relatieve vochtigheid volgens de formule van Magnus
      fr: Humidité relative selon la formule de Magnus
      de: Relative Feuchte nach der Magnus-Formel
    formula:
      - rh11_from_wet = (exp(17.62 * t11_wet / (243.12 + t11_wet)) - (t11 - t11_wet) / 9.1[K])
        / exp(17.62 * t11 / (243.12 + t11))
      - rh11_from_dew = exp(17.62 * t11_dew / (243.12 + t11_dew)) / exp(17.62 * t11 / (243.12 + t11))

cautions:
  - id: epb.wetter-than-saturated
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: >-
      t11_wet <= t11 and t21_wet <= t21 and t11_dew <= t11 and t21_dew <= t21 and t12_dew <= t12 + 0.5[K] and t22_dew <=
      t22 and t11_dew <= t11_wet
    message:
      en: >-
        A dew point cannot lie above the wet bulb, nor either above the air’s temperature. Was a relative humidity
        typed?
      nl: >-
        Een dauwpunt ligt nooit boven de natte bol, en geen van beide boven de luchttemperatuur. Is een relatieve
        vochtigheid getypt?
      fr: >-
        Le point de rosée ne peut dépasser le bulbe humide, ni l’un ou l’autre la température de l’air. Est-ce une
        humidité relative ?
      de: >-
        Der Taupunkt liegt nie über der Feuchttemperatur, und beide nie über der Lufttemperatur. Wurde eine
        relative Feuchte eingegeben?

  - id: epb.humidities-disagree
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: >-
      abs(rh11 - rh11_from_dew) <= 0.10 and abs(rh11 - rh11_from_wet) <= 0.10 and abs(rh11_from_wet - rh11_from_dew) <=
      0.10 and abs(exp(17.62 * t21_wet / (243.12 + t21_wet)) - (t21 - t21_wet) / 9.1[K] - exp(17.62 * t21_dew / (243.12
      + t21_dew))) / exp(17.62 * t21 / (243.12 + t21)) <= 0.20
    message:
      en: >-
        Wet bulb, dew point and relative humidity do not describe the same air. Was one typed for another, or taken from
        another test point?
      nl: >-
        Natte bol, dauwpunt en relatieve vochtigheid beschrijven niet dezelfde lucht. Is de ene voor de andere getypt,
        of van een ander proefpunt genomen?
      fr: >-
        Bulbe humide, point de rosée et humidité relative ne décrivent pas le même air. L’un a-t-il été saisi pour
        l’autre, ou pris à un autre point d’essai ?
      de: >-
        Feuchttemperatur, Taupunkt und relative Feuchte beschreiben nicht dieselbe Luft. Wurden sie verwechselt, oder
        stammt ein Wert von einem anderen Prüfpunkt?

  - id: epb.drier-than-dry
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    holds: rh11_from_wet >= -0.02
    message:
      en: Even perfectly dry air has a higher wet bulb. Is this the dew point, or has the decimal point slipped?
      nl: >-
        Zelfs volkomen droge lucht heeft een hogere natte bol. Is dit het dauwpunt, of is het decimaalteken verschoven?
      fr: >-
        Même un air parfaitement sec a un bulbe humide plus élevé. Est-ce le point de rosée, ou le séparateur décimal
        a-t-il glissé ?
      de: >-
        Selbst völlig trockene Luft hat eine höhere Feuchttemperatur. Ist das der Taupunkt, oder ist das Dezimalzeichen
        verrutscht?

  - id: epb.not-dry
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    when: reported_dry and test_category != "IIIb"
    holds: >-
      t11_dew <= t12 + 0.5[K] and rh11 <= exp(17.62 * t12 / (243.12 + t12)) / exp(17.62 * t11 / (243.12 + t11)) + 0.05
      and rh11_from_wet <= exp(17.62 * t12 / (243.12 + t12)) / exp(17.62 * t11 / (243.12 + t11)) + 0.05
    message:
      en: The test is reported as dry, but the extract air is cooled below its dew point.
      nl: De proef heet droog, maar de afvoerlucht koelt af tot onder haar dauwpunt.
      fr: L’essai est déclaré sec, mais l’air extrait est refroidi sous son point de rosée.
      de: Die Prüfung gilt als trocken, aber die Abluft wird unter ihren Taupunkt gekühlt.

  # With both t11_wet and rh11, the requirement itself decides. The table's most humid air, in category IIIb, has 56 %.
  - id: epb.too-humid
    concerns: [eta_ahu_test, eta_hx_test, eta_ahu_ref]
    when: not (given(t11_wet) and given(rh11)) and (t11 >= 24.5 or test_category != "IIIb")
    holds: rh11 <= 0.60 and rh11_from_wet <= 0.60 and rh11_from_dew <= 0.60
    message:
      en: Extract air this humid can keep neither to the table of § 6.1 nor to its 50 %. Check the test report.
      nl: Zo vochtige afvoerlucht kan noch aan de tabel van § 6.1, noch aan de 50 % voldoen. Controleer het verslag.
      fr: Un air extrait aussi humide ne peut respecter ni le tableau du § 6.1 ni ses 50 %. Vérifiez le rapport d’essai.
      de: So feuchte Abluft kann weder die Tabelle in § 6.1 noch die 50 % einhalten. Prüfen Sie den Prüfbericht.

examples:
  - name: Humidity from a wet bulb and from a dew point
    given: {t11: 25, t11_wet: 13, t11_dew: 2}
    expect: {rh11_from_wet: 0.21798856, rh11_from_dew: 0.22331884}
    origin: A separate calculation (model-written)
  - name: Air at 80 %, without its wet bulb
    given: {test_object: hx, eta_hx_test: 0.8, t11: 25, test_category: I, rh11: 0.8}
    targets: [eta_hx_test]
    cautions: [epb.too-humid]
    origin: An invented case (model-written)
  - name: Humid air that is called dry
    given: {test_object: hx, t11: 25, t12: 9, t21: 5, t22: 21, q_v11_test: 400, q_v22_test: 400, t11_dew: 14,
            rh11: 0.25, reported_dry: yes, test_category: I}
    targets: [eta_hx_test]
    cautions: [epb.humidities-disagree, epb.not-dry]
    origin: An invented case (model-written)
  - name: A wet bulb that means 92 %, beside 30 %
    given: {test_object: hx, t11: 25, t12: 9, t21: 5, t22: 21, q_v11_test: 400, q_v22_test: 400, t11_wet: 24, rh11: 0.3}
    targets: [eta_hx_test]
    cautions: [epb.humidities-disagree]
    origin: An invented case (model-written)
  - name: A dew point typed as a wet bulb
    given: {test_object: hx, t11: 25, t12: 9, t21: 5, t22: 21, q_v11_test: 400, q_v22_test: 400, t11_wet: 2}
    targets: [eta_hx_test]
    cautions: [epb.drier-than-dry]
    origin: An invented case (model-written)
