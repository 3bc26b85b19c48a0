"""Cases on which the ways in have disagreed, with their answers worked out by hand."""

import csv
import io
import json
import re

import pytest
import yaml

import recupera
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.standing import ways
from tests.standing.ways import NO_VALUE, Answer, lacking

BOTH = """
quantities:
  a: {type: yes/no}
  b: {type: yes/no}
  both: {type: yes/no}
  y: {unit: "-"}
equations:
  - {id: e.1, formula: both = a and b}
  - {id: e.2, when: both, formula: y = 1}
  - {id: e.3, when: not both, formula: y = 2}
"""
JET = """
quantities:
  jet: {type: yes/no}
  s: {unit: "-"}
  low: {type: yes/no}
  y: {unit: "-"}
equations:
  - {id: e.1, formula: low = not jet and s < 0.12}
  - {id: e.2, when: low, formula: y = 1}
  - {id: e.3, when: not jet and not low, formula: y = 2}
  - {id: e.4, when: jet, gives: [y], no_value: A jet has none.}
"""
# By name: the rules (the shipped ones if None), the case, the target and the answer.
CASES = {
    # EN 13053 takes the class from eta_t, less what the pressure drop costs at the flow q_nom.
    "class without flow and efficiency": (None, {"dp_hrs": 219.0}, "hr_class", lacking({"q_nom", "eta_t"})),
    # A unit with one air stream recovers no heat, and no requirement or caution speaks of it.
    "no value": (None, {"unit_type": "uvu", "q_nom": 1.4}, "dp_hrs_allowed", Answer(NO_VALUE, "valid")),
    "one side settles it": (BOTH, {"a": False}, "y", Answer(2.0, "valid")),
    "the other side settles it": (BOTH, {"b": False}, "y", Answer(2.0, "valid")),
    "one side leaves it open": (BOTH, {"a": True}, "y", lacking({"b"})),
    "a jet": (JET, {"jet": True}, "y", Answer(NO_VALUE, "valid")),
    "no jet": (JET, {"jet": False}, "y", lacking({"s"})),
}


def book_for(rules, small_tree, name="tree"):
    """The rulebook, and the folder of its rules."""
    folder = rules and small_tree(rules, "results: [y]", name)
    return recupera.load("test" if rules else "europe", "2024-01-01", folder), folder


@pytest.mark.parametrize("way", ["one case", "table", "batch", "form", "template"])
@pytest.mark.parametrize("name", CASES)
def test_each_way_in(small_tree, cli, tmp_path, name, way):
    rules, inputs, target, expected = CASES[name]
    book, folder = book_for(rules, small_tree)
    options = ("--rules", folder) if folder else ()
    found = {
        "one case": lambda: ways.one_case(book, inputs, target),
        "table": lambda: ways.table(book, [inputs], target)[0],
        "batch": lambda: ways.batch(cli, tmp_path, book, [inputs], target, options)[0],
        "form": lambda: ways.form(create_app(folder and str(folder)).test_client(), book, inputs, target),
        "template": lambda: ways.template(cli, tmp_path, book, inputs, target, options),
    }[way]()
    expected = lacking(expected.missing) if way == "template" else expected
    assert found[1:] == expected[1:] and ways.shows(found.value, expected.value, {})


def test_both_layouts_of_the_workbook(small_tree, tmp_path):
    workbooks = {}
    for name, (rules, inputs, target, _) in CASES.items():
        book, _ = book_for(rules, small_tree, name)
        workbooks[name, "case"] = layouts.typed_case(book.export({}, target), inputs)
        workbooks[name, "rows"] = layouts.typed_rows(book.export({}, target, rows=2), [inputs])
    found = {}
    for (name, layout), sheets in office.recalculated(workbooks, tmp_path).items():
        shown = layouts.case_shown(sheets) if layout == "case" else layouts.rows_shown(sheets)[1]
        found[name, layout] = ways.workbook(shown, CASES[name][2])
    assert found == {key: CASES[key[0]][3] for key in workbooks}


COMMON = {"method": "tested", "test_object": "hx", "q_v_proj": 300, "q_v11_test": 400, "q_v22_test": 400}
COMMON |= {"t11": 25, "t21": 5}
POINTS = [{"name": "A", "t12": 11, "t22": 19}, {"name": "B", "t12": 7}, {"name": "C", "t12": 9, "t22": 21}]
# B lacks t22. Of 20 K, A passes 14 K and C 16 K on both sides, and Eq. 2 takes 85 % of that.
OF_A, OF_C = 0.85 * 14 / 20, 0.85 * 16 / 20


@pytest.fixture(params=[(0, 1, 2), (1, 2, 0)], ids=["in the middle", "first"])
def points(request):
    return [POINTS[index] for index in request.param]


def test_the_api_passes_over_an_incomplete_point(books, points):
    result = books["flanders"].evaluate(COMMON | {"test_points": points}, "eta_test")
    a, b, c = sorted(result.choice.candidates, key=lambda one: one.name)
    assert (result["eta_test"], a.result["eta_test"]) == pytest.approx((OF_C, OF_A))
    assert (result.choice.chosen.name, a.outcome, c.outcome) == ("C", "lower", "chosen")
    assert (b.result, b.error.code) == (None, "missing") and "t22" in b.error.problems[0].names


def test_calc_passes_over_an_incomplete_point(cli, tmp_path, points):
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(COMMON | {"region": "flanders", "test_points": points}))
    done = cli("calc", tmp_path / "case.yaml")
    assert done.exit_code == 0 and "eta_test = 0.68" in done.stdout
    assert re.search(r"\bB: .*t22", " ".join(done.stdout.split()))
    document = json.loads(cli("calc", tmp_path / "case.yaml", "--json").stdout)
    errors = {one["name"]: one["error"] for one in document["choice"]["candidates"]}
    assert document["results"]["eta_test"]["value"] == pytest.approx(OF_C) and document["choice"]["chosen"] == "C"
    assert "t22" in errors["B"] and errors["A"] is errors["C"] is None


def test_the_form_passes_over_an_incomplete_point(points):
    fields = {"region": "flanders", "target": "eta_test"} | {f"q.{name}": value for name, value in COMMON.items()}
    fields |= {f"row.{row}.{name}": value for row, point in enumerate(points) for name, value in point.items()}
    page = create_app().test_client().get("/en/calculate", query_string=fields).text
    assert re.findall(r'data-exact="eta_test">([^<]*)', page)[:1] == ["0.68"]
    said = re.findall(r'<p data-choice="([^"]*)">(.*?)</p>', page, re.DOTALL)
    said = dict(zip((point["name"] for point in points), said, strict=True))
    assert (said["A"][0], said["C"][0]) == ("lower", "chosen")
    assert re.search("t22|Temperature of the supply air", said["B"][1])


def test_batch_passes_over_an_incomplete_point(cli, tmp_path, points):
    with open(tmp_path / "points.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, [*POINTS[0], *COMMON])
        writer.writeheader()
        writer.writerows(point | COMMON for point in points)
    done = cli("batch", tmp_path / "points.csv", "--region", "flanders", "--best", "eta_test")
    (row,) = csv.DictReader(io.StringIO(done.stdout))
    assert (row["name"], float(row["eta_test"])) == ("C", pytest.approx(OF_C))
    assert "lacks 1 input: t22" in done.stderr


def test_no_point_is_chosen_if_each_is_incomplete(books):
    with pytest.raises(recupera.RecuperaError) as caught:
        books["flanders"].evaluate(COMMON | {"test_points": [POINTS[1], {"name": "D", "t22": 20}]}, "eta_test")
    assert caught.value.code == "missing"
    assert {"t12", "t22"} <= {name for problem in caught.value.problems for name in problem.names}


def test_a_verdict_that_is_decided_keeps_the_fields_of_its_other_limits():
    """Annex III wants 73 % of a plate exchanger. It also wants a bypass, a speed control and a filter warning."""
    fields = {"region": "europe", "form": "ecodesign", "q.q_nom": 1.4, "q.exchanger": "counterflow", "q.eta_t": "54 %"}
    page = create_app().test_client().get("/en/calculate", query_string=fields).text
    assert {"thermal_bypass", "speed_control", "filter_warning", "filters"} <= set(re.findall(r'name="q\.(\w+)"', page))
    assert (
        ways.form(
            create_app().test_client(),
            recupera.load("europe"),
            {"q_nom": 1.4, "exchanger": "counterflow", "eta_t": 0.54},
            "ecodesign_verdict",
        ).missing
        == frozenset()
    )
