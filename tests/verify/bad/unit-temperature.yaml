quantities:
  t1: {unit: degC, label: Inlet}
  t2: {unit: degC, label: Outlet}
  rise: {unit: degC, label: Rise}
equations:
  - id: t.1
    formula: rise = t2 - t1
examples:
  - {given: {t1: 5, t2: 20}, expect: {rise: 15}, origin: By definition}
