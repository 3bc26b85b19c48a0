quantities:
  x: {unit: "-", label: X}
  y: {unit: "-", label: Y}
equations:
  - {id: one, formula: y = 2 * x}
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
