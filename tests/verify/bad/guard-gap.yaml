quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
equations:
  - {id: t.1, when: x < 1.56, formula: y = 2 * x}
  - {id: t.2, when: x > 1.56, formula: y = x}
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
  - {given: {x: 50}, expect: {y: 50}, origin: By definition}
