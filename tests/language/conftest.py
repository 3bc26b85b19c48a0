import json

import pytest

import recupera

# A made-up law on permits for roofs, which uses dates, angles and `if`.
RULES = """
format: 2
source: law
quantities:
  granted: {type: date, label: Day of the permit}
  started: {type: date, label: Start of the works}
  asked: {type: date, label: Day of the request, default: 2020-01-01}
  years: {unit: year, label: Term, default: 1}
  months: {type: integer, unit: "-", label: Extension, default: 0}
  expires: {type: date, label: Last day}
  in_time: {type: yes/no, label: Started in time}
  waited: {unit: day, label: Wait}
  regime: {choices: [old, new], label: Regime}
  pitch: {unit: deg, label: Pitch}
  turn: {unit: rad, label: Turn}
  length: {unit: m, label: Rafter}
  rise: {unit: m, label: Rise}
  sway: {unit: "-", label: Sway}
  slope: {unit: "-", label: Slope}
  back: {unit: "°", label: Pitch from the slope}
  steep: {type: yes/no, label: Steep}
  upright: {type: yes/no, label: Upright}
  listed: {type: yes/no, label: Listed}
  area: {unit: m2, label: Area}
  floors: {unit: "-", label: Floors}
  fee: {unit: "-", label: Fee}
  due: {type: date, label: Day of payment}
  weight: {unit: "-", label: Weight}
equations:
  - {id: expires, formula: "expires = add_months(add_years(granted, years), months)"}
  - {id: in_time, formula: in_time = granted <= started <= expires}
  - {id: waited, formula: "waited = days_between(asked, min(granted, started))"}
  - id: regime
    lookup: {by: [granted], gives: [regime], rows: [["< 2026-07-24", old], [">= 2026-07-24", new]]}
  - {id: rise, formula: rise = length * sin(pitch)}
  - {id: sway, formula: sway = cos(turn)}
  - {id: slope, formula: slope = tan(pitch)}
  - {id: back, formula: 'back = asin(1[m] / length)'}
  - {id: steep, formula: steep = sin(pitch) >= 0.5}
  - {id: upright, formula: upright = cos(pitch) <= 0}
  - {id: fee, formula: "fee = 10 + if(listed, 100[m2] / area, if(floors > 2, 3 * floors, 1))"}
  - id: due
    formula: due = if(listed, date("2030-01-01"), add_days(granted, 30))
  - {id: weight, formula: weight = floors ^ sway}
requirements:
  - {id: small, concerns: [area], holds: area < 500, label: Small}
datasheets:
  permit:
    title: Permit
    when: granted >= date("2000-01-01") and sin(pitch) >= 0.5
    rows: [{item: a, show: expires}]
"""
REGION = """
format: 2
results: [in_time]
sources:
  law: {title: Roof law, url: "https://example.org/law?a=1&b=2"}
"""


@pytest.fixture
def law(small_tree):
    """`law(old, new)` gives the folder of the law with that text replaced."""

    def write(old="", new="", name="tree"):
        assert old in RULES + REGION
        return small_tree(RULES.replace(old, new), REGION.replace(old, new), name)

    return write


@pytest.fixture
def book(law):
    return recupera.load("test", rules=law())


@pytest.fixture
def run(cli, law):
    """A command on the law. Keywords are inputs."""

    def command(*arguments, rules=None, **inputs):
        given = (part for name, value in inputs.items() for part in ("--set", f"{name}={value}"))
        return cli(*arguments, "--rules", rules or law(), "--region", "test", *given)

    return command


@pytest.fixture
def faults(cli):
    def of(tree, *codes):
        found = json.loads(cli("check", "--rules", tree, "--json").stdout)["faults"]
        return [fault for fault in found if not codes or fault["code"].startswith(codes)]

    return of
