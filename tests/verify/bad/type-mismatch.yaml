quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
  kind: {choices: [plate, wheel, pipe], label: Kind}
equations:
  - id: t.1
    formula: y = kind * x
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
