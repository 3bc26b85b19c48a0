quantities:
  share: {unit: "-", range: ">= 0 and <= 1", label: Share}
  y: {unit: "-", label: Result}
equations:
  - id: t.1
    formula: y = 2 * share
requirements:
  - id: t.limit
    label: At most 70 %
    concerns: [y]
    holds: share <= 70
examples:
  - {given: {share: 0.5}, expect: {y: 1}, origin: By definition}
