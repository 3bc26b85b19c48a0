quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
  t: {unit: s, label: Time}
equations:
  - id: t.1
    formula: y = x + t
examples:
  - {given: {x: 1, t: 1}, expect: {y: 2}, origin: By definition}
