quantities:
  x: {unit: "-", label: X, todo: The text gives no unit.}
  y: {unit: "-", label: Y}
equations:
  - {id: double, formula: y = 2 * x}
