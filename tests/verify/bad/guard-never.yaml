quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
equations:
  - id: t.1
    cases:
      - {when: x > 0, formula: y = 2 * x}
      - {when: x < 0, formula: y = 0}
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
