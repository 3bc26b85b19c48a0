format: 1
label: The hills
extends: valley
until: 2099-12-31
replace:
  - {id: tariff.2, from: 2024-01-01, formula: standing = 70}
remove: [tariff.known]
amend:
  residents: {default: 3}
examples:
  - {given: {customer: home, volume: 10, social: yes}, date: 2024-01-01, expect: {bill: 60}, origin: 20 + 70 − 30}
