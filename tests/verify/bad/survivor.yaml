quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
equations:
  - id: t.1
    formula: y = max(2 * x, 0.5)
examples:
  - {given: {x: 3}, expect: {y: 6}, origin: By definition}
