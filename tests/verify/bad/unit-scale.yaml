quantities:
  q1: {unit: m3/h, label: First flow}
  q2: {unit: m3/s, label: Second flow}
  q: {unit: m3/h, label: Total flow}
equations:
  - id: t.1
    formula: q = q1 + q2
examples:
  - {given: {q1: 1, q2: 0}, expect: {q: 1}, origin: By definition}
