"""Criteria and requirements on dates, between two limits, and decided by a guard, in every way in."""

import csv
import html
import io
import json
import re
from datetime import date

import pytest

from recupera.web.app import create_app
from tests.export import layouts, office

RULES = """
format: 2
quantities:
  granted: {type: date, label: Permit}
  started: {type: date, label: Start}
  area: {unit: m2, label: Area}
  use: {choices: [home, shop], label: Use}
  in_time: {type: yes/no, label: In time}
  fits: {type: yes/no, label: Fits}
  lived_in: {type: yes/no, label: Lived in}
  quiet: {type: yes/no, label: Quiet}
  allowed: {type: yes/no, label: Allowed, criteria: [in_time, fits, lived_in, quiet]}
equations:
  - {id: time, formula: "in_time = granted <= started <= add_years(granted, 1)"}
  - {id: fits, formula: fits = 10 <= area <= 500}
  - id: use
    cases:
      - {when: use == "home", formula: [lived_in = yes, quiet = yes]}
      - {when: use == "shop", formula: [lived_in = no, quiet = no]}
  - {id: allowed, formula: allowed = in_time and fits and lived_in and quiet}
requirements:
  - {id: recent, concerns: [granted], holds: 'granted >= date("2020-01-01")', label: Recent}
"""
GOOD = {"granted": "2026-03-05", "started": "2026-03-07", "area": 490, "use": "home"}
UNMET = [
    ({"started": date(2027, 3, 8)}, "In time (started = 2027-03-08, limit <= 2027-03-05", "-3 d"),
    ({"started": date(2026, 3, 4)}, "In time (started = 2026-03-04, limit >= 2026-03-05", "-1 d"),
    ({"area": 501}, "Fits (area = 501 m², limit <= 500", "-1"),
    ({"area": 8}, "Fits (area = 8 m², limit >= 10", "-2"),
]


@pytest.fixture
def tree(small_tree):
    return small_tree(RULES, "results: [allowed]")


@pytest.fixture
def ask(cli, tree):
    def command(*arguments, **changes):
        given = (part for name, value in (GOOD | changes).items() for part in ("--set", f"{name}={value}"))
        return cli(*arguments, "--rules", tree, "--region", "test", *given).stdout

    return command


@pytest.mark.parametrize(("changes", "facts", "margin"), UNMET)
def test_calc_names_the_broken_limit(ask, changes, facts, margin):
    assert f"not met: {facts}, margin {margin})" in ask("calc", **changes)


def test_of_two_limits_that_are_met_the_nearer_shows(ask):
    criteria = json.loads(ask("calc", "--json"))["results"]["allowed"]["criteria"]
    found = [tuple(one[key] for key in ("value", "operator", "limit", "margin")) for one in criteria]
    assert found == [("2026-03-07", ">=", "2026-03-05", 2), (490, "<=", 500, 10)]


def test_a_criterion_that_its_guard_decides_names_what_that_read(ask):
    assert "not met: Lived in (use = shop)" in ask("calc", use="shop")


def test_a_reason_holds_a_date_against_its_limit(ask):
    assert "granted = 2019-12-31, where it must be >= 2020-01-01" in ask("calc", granted="2019-12-31")
    (reason,) = json.loads(ask("calc", "--json", granted="2019-12-31"))["results"]["allowed"]["reasons"]
    assert reason["limits"] == [{"subject": "granted", "value": "2019-12-31", "operator": ">=", "limit": "2020-01-01"}]


@pytest.mark.parametrize("copies", [1, 50])
def test_the_column_unmet(cli, tree, tmp_path, copies):
    rows = [GOOD | changes for changes in (*(one[0] for one in UNMET), {"use": "shop"}, {})] * copies
    (tmp_path / "rows.csv").write_text("\n".join(",".join(map(str, row)) for row in (GOOD, *map(dict.values, rows))))
    done = cli("batch", tmp_path / "rows.csv", "--rules", tree, "--region", "test", "-t", "allowed")
    unmet = [row["unmet"] for row in csv.DictReader(io.StringIO(done.stdout))]
    assert unmet[:4] == [f"{facts})" for _, facts, _ in UNMET] and not unmet[5]
    assert "Lived in (use = shop)" in unmet[4] and "Quiet (use = shop)" in unmet[4]


def test_the_page_and_the_report(ask, tree, tmp_path):
    fields = {f"q.{name}": value for name, value in (GOOD | {"started": "2027-03-08", "area": 8}).items()}
    client, query = create_app(str(tree)).test_client(), fields | {"region": "test", "target": "allowed"}
    ask("report", "-o", tmp_path / "report.html", started="2027-03-08", area=8)
    for page in (client.get("/en/calculate", query_string=query).text, (tmp_path / "report.html").read_text("utf-8")):
        row = re.search('data-margin="in_time".*?</tr>', page, re.DOTALL)[0]
        cells = [" ".join(html.unescape(cell).split()) for cell in re.findall('class="value[^>]*>([^<]*)', row)]
        assert cells == ["2027-03-08", "≤ 2027-03-05", "−3 d"]
    for part in ("advice", "chart"):
        assert client.get("/en/calculate", query_string=query | {"part": part}).status_code == 200


def test_the_recalculated_workbook(ask, tmp_path):
    ask("export", "-t", "allowed", "-o", tmp_path / "case.xlsx")
    exported = (tmp_path / "case.xlsx").read_bytes()
    typed = {facts: layouts.typed_case(exported, changes) for changes, facts, _ in UNMET}
    for facts, sheets in office.recalculated(typed, tmp_path).items():
        shown = layouts.case_shown(sheets)
        assert shown["granted"] == date(2026, 3, 5)
        assert shown["allowed"] == "no" and f"Not met: {facts})" in shown["allowed remarks"]
        assert ["not met", facts.partition("(")[2]] in [[cells[2], cells[5]] for cells in sheets[0]]
    assert "started = 2026-03-07, limit >= 2026-03-05" in [cells[5] for cells in office.sheets_of(exported)[0]]
