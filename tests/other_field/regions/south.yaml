format: 1
label: South
extends: north
replace:
  - id: act.2
    from: 2025-01-01
    formula: duty = round(0.02 * price, 2)
examples:
  - {given: {price: 200000, first_home: yes}, date: 2025-01-01, expect: {duty: 4000}, origin: 2 % of the price}
