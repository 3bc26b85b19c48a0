# An invented water tariff that uses every key of rule format 1.
format: 1
title: {en: Water bill, nl: Waterfactuur, fr: Facture d'eau, de: Wasserrechnung}
source: tariff
lists:
  meters: {label: Meters}
  days: {label: Weather, weather: {dry_bulb: t_air, duration: span}}
quantities:
  reading_m3: {list: meters, symbol: 'V_{i}', unit: m3, range: ">= 0", label: Use on a meter, note: In one year}
  t_air: {list: days, unit: degC, label: Air temperature}
  span: {list: days, unit: h, range: "> 0", label: Duration}
  hottest: {unit: degC, label: Highest temperature}
  drought_hours: {unit: h, label: Hours of heat}
  volume: {unit: m3, range: ">= 0", ask: yes, label: Total use}
  customer: {choices: {home: A household, farm: A farm, shop: A shop}, label: Kind of customer}
  band: {choices: [low, high], label: Band}
  social: {type: yes/no, default: no, label: Social tariff}
  residents: {type: integer, unit: "-", range: ">= 1 and <= 20", default: 2, assumption: yes, label: Residents}
  reference: {type: text, default: none, label: Reference of the customer}
  rebate: {unit: EUR, range: ">= 0", label: Rebate}
  price: {unit: EUR/m3, label: Price}
  standing: {unit: EUR, label: Standing charge}
  relief: {unit: EUR, label: Relief}
  bill: {unit: EUR, details: [price, standing], label: Bill}
  side: {unit: m, range: "> 0", label: Side of a cubic tank for a year}
  pressure: {unit: Pa, label: Pressure needed}
  tank_years: {unit: "-", infinite: for ever, label: Years that 10 m³ last}
  levy: {unit: EUR, label: Farm levy}
equations:
  - {id: tariff.1, section: 1.10, label: Total use, note: Over all meters, formula: volume = sum(reading_m3)}
  - id: tariff.prices
    table: A
    lookup:
      by: [customer, volume]
      gives: [price, band]
      rows:
        - [home, "<= 100", 2, low]
        - [home, "> 100", 4, high]
        - [[farm, shop], any, 3, high]
  - {id: tariff.2, until: 2019-12-31, formula: standing = 40}
  - {id: tariff.2, from: 2020-01-01, formula: standing = 50}
  - id: tariff.relief
    number: 3a
    cases:
      - {when: given(rebate), formula: relief = rebate}
      - {when: not given(rebate) and social, formula: "relief = 10[EUR] * min(residents, 4)"}
      - {when: not given(rebate) and not social, formula: relief = 0}
  - id: tariff.4
    erratum: sign
    formula:
      printed: bill = round(price * volume + standing + relief, 2)
      corrected: bill = round(price * volume + standing - relief, 2)
  - {id: tariff.5, when: volume > 0, formula: volume = side^3, solve_for: side}
  - {id: tariff.no-tank, when: volume == 0, no_value: No tank is needed., gives: side}
  - id: guide.1
    source: guide
    empirical: yes
    notice: A rule of thumb.
    formula: pressure = 1e3 * sqrt(volume) + ln(residents)
  - id: tariff.6
    cases:
      - {when: volume > 0, formula: "tank_years = 10[m3] / volume"}
      - {when: volume == 0, formula: tank_years = infinity}
  - id: tariff.7
    formula: [hottest = largest(t_air), drought_hours = sum(span)]
  - {id: tariff.8, formula: levy = 5}
constraints:
  - id: tariff.social-homes
    concerns: bill
    when: social
    holds: customer in ("home")
    message: Only a household gets the social tariff.
requirements:
  - {id: tariff.thrift, concerns: [bill], when: customer == "home", holds: "0 < volume <= 60[m3] * residents", label: Thrift}
  - {id: tariff.known, concerns: [bill], holds: reference != "none", label: The customer is known}
errata:
  - {code: sign, label: The relief is added, default: corrected, evidence: A relief lowers a bill.}
examples:
  - name: A household
    given: {customer: home, reading_m3: [30, 50], social: yes}
    expect: {bill: 190, band: low, side: 4.309, pressure: 8945, tank_years: 0.125}
    tolerance: {pressure: 0.1 %}
    requirements: {tariff.thrift: met, tariff.known: not_met}
    date: 2020-01-01
    origin: 2 · 80 + 50 − 20; the cube root and the square root of 80; 10 / 80
  - given: {customer: shop, volume: 0, rebate: 5}
    expect: {bill: 45, side: none, tank_years: for ever}
    tolerance: 0.01
    reading: sign=printed
    origin: 40 + 5
  - {given: {customer: farm, volume: 1, social: yes}, targets: bill, refused: tariff.social-homes, origin: The tariff}
  - {given: {t_air: [28, 31], span: 12}, expect: {hottest: 31, drought_hours: 24}, origin: By inspection}
