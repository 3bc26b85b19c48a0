format: 2
title: Levy Act
from: 2022-01-01
results: [levy]
quantities:
  levy: {unit: EUR, label: The levy}
equations:
  - {id: levy.1, source: tariff, formula: levy = 0.1 × usage}
replace:
  - {id: tariff.4, formula: bill = usage × (1 + η_softener)² + standing + levy}
  - {id: tariff.1, drop: label}
remove: [tariff.domestic]
amend:
  volume: {range: ">= 0 and <= 1000"}
constraints:
  - {id: levy.social, when: social, holds: volume <= 200, message: The social tariff ends at 200 m³.}
examples:
  - {given: {volume: 40}, expect: {bill: 182}, origin: 120 + 50 + 12}
