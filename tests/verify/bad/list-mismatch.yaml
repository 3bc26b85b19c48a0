lists:
  parts: {label: Parts}
quantities:
  x: {list: parts, unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
equations:
  - id: t.1
    formula: y = 2 * x
examples:
  - {given: {x: 1}, expect: {y: 2}, origin: By definition}
