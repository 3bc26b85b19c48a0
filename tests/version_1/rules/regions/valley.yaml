format: 1
label: The valley
from: 2015-01-01
include: [water]
results: [bill]
sources:
  tariff:
    title: An invented water tariff
    short: Tariff
    note: For tests only.
    date: 2014-12-01
    equation: Formula {}
    table: Schedule {}
    section: Article {}
  guide: {title: An invented guide}
examples:
  - {expect: {levy: 5}, origin: The tariff}
