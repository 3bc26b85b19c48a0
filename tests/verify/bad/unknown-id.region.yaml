include: [main]
replace:
  - {id: t.11, formula: y = 3 * x}
