format: 1
title: An invented rule for home loans
source: act
quantities:
  price: {unit: EUR, range: "> 0", label: Price of the home}
  first_home: {type: yes/no, default: no, label: It is the buyer's first home}
  duty: {unit: EUR, range: ">= 0", label: Registration duty}
  principal: {unit: EUR, range: "> 0", label: Amount borrowed}
  instalment: {unit: EUR, range: "> 0", label: Monthly instalment}
  months: {type: integer, unit: "-", range: ">= 1", label: Number of instalments}
  rate: {unit: "-", range: "> 0 and < 1", label: Monthly rate of interest}
  wage: {list: earners, unit: EUR, range: ">= 0", label: Monthly wage}
  income: {unit: EUR, range: ">= 0", label: Monthly income of the household}
  burden: {unit: "-", range: ">= 0", label: Share of the income that goes to the loan}
lists:
  earners: {label: Members of the household}
equations:
  - id: act.1
    label: Ordinary duty
    when: not first_home or price > 250000
    formula: duty = round(0.12 * price, 2)
  - id: act.2
    label: Reduced duty
    when: first_home and price <= 250000
    formula: duty = round(0.03 * price, 2)
  - id: act.3
    label: Rate of an annuity
    formula: principal = instalment * (1 - (1 + rate)^-months) / rate
    solve_for: rate
  - id: act.4
    label: Income
    formula: income = sum(wage)
  - id: act.5
    label: Burden
    formula: burden = instalment / income
constraints:
  - id: act.repaid
    holds: instalment * months > principal
    message: The instalments must add up to more than the loan.
requirements:
  - id: act.affordable
    concerns: rate
    holds: burden <= 1 / 3
    label: At most a third of the income goes to the loan
examples:
  - {given: {price: 300000}, expect: {duty: 36000}, origin: 12 % of the price}
  - {given: {price: 250000, first_home: yes}, expect: {duty: 7500}, origin: 3 % of the price}
  - given: {principal: 100, instalment: 110, months: 1, wage: [200, 240]}
    expect: {rate: 0.1000000, burden: 0.2500000}
    requirements: {act.affordable: met}
    origin: one instalment of 110 for 100, out of 440
  - {given: {principal: 100, instalment: 10, months: 10}, targets: rate, refused: act.repaid, origin: 10 · 10 = 100}
