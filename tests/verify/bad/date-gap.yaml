quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
equations:
  - {id: t.1, until: 2019-12-30, formula: y = 2 * x}
  - {id: t.1, from: 2020-01-01, formula: y = x}
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
  - {given: {x: 1}, expect: {y: 1}, date: 2020-01-01, origin: By definition}
