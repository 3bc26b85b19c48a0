quantities:
  x: {unit: m, range: "> 0", label: Length}
  y: {unit: m, label: Result}
  kind: {choices: [plate, wheel, pipe], label: Kind}
equations:
  - {id: t.1, when: kind == "plaet", formula: y = 2 * x}
  - {id: t.2, when: kind != "plate", formula: y = x}
examples:
  - {given: {x: 1, kind: plate}, expect: {y: 2}, origin: By definition}
