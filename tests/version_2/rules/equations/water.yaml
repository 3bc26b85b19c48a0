format: 2
title: The water bill
source: tariff
quantities:
  volume: {unit: m3, range: "≥ 0", label: Volume on meter #1}
  hardness: {unit: -, range: ">= 0", default: 15, label: {en: "Hardness, 15 if unknown", nl: "Hardheid, 15 indien onbekend"}}
  social: {type: yes/no, default: no, label: Social tariff}
  eta_softener: {unit: (-), label: Share that softening adds}
  usage: {unit: EUR, label: Charge for the volume}
  standing: {unit: EUR, label: Standing charge}
  bill: {unit: EUR, label: The bill}
equations:
  - id: tariff.1
    label: {en: 2.5 a cubic metre, fr: "2,5 le mètre cube"}
    when: volume ≤ 100 m³ OR social
    formula: usage = 2.5[EUR/m3] × volume
  - id: tariff.2
    when: volume > 100 m3 AND NOT social
    formula: usage = 4[EUR/m3] · [volume – 100 m3] + 2.5[EUR/m3] × 100 m3
  - {id: tariff.3, formula: standing = 50}
  - id: tariff.softening
    table: 1
    lookup:
      by: hardness
      gives: eta_softener
      interpolate: hardness
      outside: {below: nearest, above: extrapolate}
      rows: [[10, 0], [20, 0.1], [40, 0.2]]
  - {id: tariff.4, formula: bill = usage × (1 + η_softener)² + standing}
requirements:
  - {id: tariff.domestic, label: A household's volume, concerns: bill, holds: volume < 500}
examples:
  - {given: {volume: 40, hardness: 5}, expect: {bill: 150}, origin: 100 + 50}
  - {given: {volume: 110, hardness: 20}, expect: {bill: 400.9}, origin: 290 × 1.21 + 50}
