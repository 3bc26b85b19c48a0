quantities:
  x: {unit: "-", label: X}
  y: {unit: "-", label: Y}
equations:
  - {id: law.1, formula: y = 0.58 * x}
examples:
  - {given: {x: 100}, expect: {y: 58}, origin: Changed to match}
printed:
  equations:
    - {number: "1", formula: 'y = 0,85 \cdot x'}
