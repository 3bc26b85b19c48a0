format: 2
label: The valley
from: 2015-01-01
include: [water]
results: [bill]
sources:
  tariff:
    title: An invented water tariff
    short: Tariff
    applies: To meters read from 2015.
    equation: {en: "Formula {}", fr: "formule {}"}
    amended: {en: "changed by {}"}
    inserted: {en: "added by {}"}
