"""Every way in chooses among a case's test points again, at each flow. Values are those of `tests.reference`."""

import csv
import io
import json
import math
import re

import numpy as np
import pytest
import yaml

import recupera
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.reference.annex import annex

# Around each flow at which a point's range begins to fall or ends: 1.56 times 120, 178, 252 and 258.
FLOWS = [100, 156, 158, 187.2, 187.3, 250, 277.68, 277.69, 300, 390, 393.12, 393.13, 402.48, 402.49, 450]
# By case: what is changed in the example, and the standing of each point where it gives more than 0.
CASES = {
    "as shipped": ({}, {"A": "valid", "B": "valid", "C": "valid", "D": "unproven"}),
    "all shown dry": ({"reported_dry": True}, dict.fromkeys("ABCD", "valid")),
    "not to EN 308": ({"measured_to_en308": False}, dict.fromkeys("ABCD", "invalid")),
}


@pytest.fixture(scope="module")
def report(examples):
    found = yaml.safe_load((examples / "test-report.yaml").read_text(encoding="utf-8"))
    return found | {"q_v_proj": 250, "t11_wet": 13.2, "date": "2024-01-01"}


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def efficiency(case, point, flow):
    unit = {key: case[key] for key in ("method", "test_object", "exhaust_fan", "supply_fan")}
    return annex(unit | point | {"q_v_proj": flow})["eta_test"]


def best(case, standings, flow):
    """Of the points that cover the flow, the highest of the best standing: its value, standing and name."""
    values = {one["name"]: efficiency(case, one, flow) for one in case["test_points"]}
    for standing in ("valid", "unproven", "invalid"):
        if covering := [name for name, value in values.items() if value and standings[name] == standing]:
            name = max(covering, key=values.get)
            return values[name], standing, name
    return 0.0, "valid", None


def saved(folder, case):
    (folder / "case.json").write_text(json.dumps(case))
    return folder / "case.json"


def opened(client, case):
    """The address of the page that shows a case."""
    upload = {"action": "load", "case_file": (io.BytesIO(json.dumps(case).encode()), "case.json")}
    page = client.post("/en/calculate", data=upload).text
    return re.search(r'data-address="([^"]*)"', page)[1].replace("&amp;", "&")


@pytest.mark.parametrize("key", CASES)
def test_every_way_in_makes_the_same_choice(report, key, cli, client, books, tmp_path):
    case, standings = report | CASES[key][0], CASES[key][1]
    values, words, names = map(list, zip(*(best(case, standings, flow) for flow in FLOWS), strict=True))
    assert len(set(names)) >= 4
    values, path, book = pytest.approx(values, rel=1e-12), saved(tmp_path, case), books["flanders"]

    calcs = [json.loads(cli("calc", path, "--set", f"q_v_proj={flow}", "--json").stdout) for flow in FLOWS]
    assert [one["results"]["eta_test"]["value"] for one in calcs] == values
    assert [one["results"]["eta_test"]["standing"] for one in calcs] == words
    assert [name and one["choice"]["chosen"] for one, name in zip(calcs, names, strict=True)] == names

    table = book.evaluate_many(case | {"q_v_proj": FLOWS}, ["eta_test", "q_v_test"])
    assert (table["eta_test"].tolist(), table.standing["eta_test"].tolist()) == (values, words)
    assert table.result(8).choice.chosen.name == names[8]

    (tmp_path / "flows.csv").write_text("name,q_v_proj\n" + "".join(f"unit,{flow}\n" for flow in FLOWS))
    rows = list(csv.DictReader(io.StringIO(cli("batch", tmp_path / "flows.csv", "--base", path).stdout)))
    assert ([float(row["eta_test"]) for row in rows], [row["standing"] for row in rows]) == (values, words)
    assert f"test_points: {names[8]} used" in rows[8]["notices"]

    swept = json.loads(cli("sweep", path, "--vary", "q_v_proj=100:450", "--points", 36, "--json").stdout)
    along = [best(case, standings, flow) for flow in swept["vary"]["values"]]
    assert swept["curves"][0]["values"] == pytest.approx([one[0] for one in along], rel=1e-12)
    takeovers = [(one["at"], one["chosen"]) for one in swept["curves"][0]["breaks"] if "chosen" in one]
    assert [name for _, name in takeovers] == [name for name in dict.fromkeys(names) if name][1:]
    assert all(
        best(case, standings, at - 1e-6)[2] != name == best(case, standings, at + 1e-6)[2] for at, name in takeovers
    )

    question = "--for", "q_v_proj=100:450", "--so-that", "eta_test >= 0.835", "--json"
    intervals = json.loads(cli("solve", path, *question).stdout)["intervals"]
    for flow in [*FLOWS, *range(101, 450, 3)]:
        inside = [one for one in intervals if one["low"] < flow < one["high"]]
        inside += (one for one in intervals for end in ("low", "high") if one[end] == flow and one[f"includes_{end}"])
        assert bool(inside) == (best(case, standings, flow)[0] >= 0.835), flow

    address = opened(client, case)
    pages = [client.get(address.replace("q.q_v_proj=250", f"q.q_v_proj={flow}")).text for flow in FLOWS]
    shown = [float(re.search(r'data-exact="eta_test">([^<]*)', page)[1]) for page in pages]
    assert shown == pytest.approx(values.expected, abs=1e-6)
    assert [re.search(r'data-standing="eta_test"[^>]*>([^<]*)', page)[1] for page in pages] == words

    workbook = client.get(address + "&action=workbook").data
    typed = {str(n): layouts.typed_case(workbook, {"q_v_proj": flow}) for n, flow in enumerate(FLOWS)}
    found = office.recalculated(typed, tmp_path)
    cells = [layouts.case_shown(found[key]) for key in typed]
    assert ([one["eta_test"] for one in cells], [one["eta_test standing"] for one in cells]) == (values, words)


def test_the_pages_chart_and_solver_use_every_point(report, client):
    address = opened(client, report)
    chart = client.get(address + "&picture=svg").text
    assert all(re.search(f">{name}[:<]", chart) for name in "ABCD")
    answer = client.get(address + "&part=solution&solve.for=q_v_proj&solve.is=%3E%3D&solve.value=78").text
    assert "402" in answer and "D is used, and the result is unproven" in answer  # 1.56 times 258


def test_a_long_sweep_chooses_too(report, books):
    found = books["flanders"].sweep(report, "q_v_proj", 100, 450, points=3501)
    expected = [best(report, CASES["as shipped"][1], flow)[0] for flow in found.x[::50]]
    assert found.curves[0].values[::50] == pytest.approx(expected, rel=1e-12)


def test_an_input_of_the_points_varies_in_the_one_that_is_used(report, books):
    found = books["flanders"].sweep(report, "t12", 7, 9, points=5)
    for t12, value in zip(found.x, found.curves[0].values, strict=True):
        points = [one | {"t12": t12} if one["name"] == "B" else one for one in report["test_points"]]
        assert value == pytest.approx(best(report | {"test_points": points}, CASES["as shipped"][1], 250)[0])
    assert "C" in found.curves[0].takeovers.values()
    assert "only B has its t12 varied" in str(found.curves[0].notices)


def test_each_draw_chooses_its_point(report, cli, tmp_path):
    case = report | {"q_v_proj": 270, "uncertainty": {"q_v_proj": {"rectangular": 40}}}
    done = cli("uncertainty", saved(tmp_path, case), "--monte-carlo", 40_000, "--limit", "eta_test > 0.835", "--json")
    budget = json.loads(done.stdout)
    values = np.array([best(case, CASES["as shipped"][1], flow)[0] for flow in np.linspace(230, 310, 801)])
    assert budget["choice"]["chosen"] == "B"
    assert budget["monte_carlo"]["mean"] == pytest.approx(values.mean(), abs=3e-4)
    assert budget["monte_carlo"]["probability"] == pytest.approx((values > 0.835).mean(), abs=0.012)
    assert "this budget is that of B" in cli("uncertainty", tmp_path / "case.json").stdout


def test_a_points_own_input_is_drawn_around_its_own_value(report, books):
    """At 270 m³/h, B leads C by 0.003. Were only B's t12 drawn, or B's value given to C, the spread would differ."""
    case = report | {"q_v_proj": 270, "uncertainty": {"t12": {"normal": 0.4, "k": 1}}}
    found = books["flanders"].uncertainty(case, monte_carlo=40_000).monte_carlo
    assert found.mean == pytest.approx(best(case, CASES["as shipped"][1], 270)[0], abs=3e-4)
    assert found.u == pytest.approx(0.4 / 20 / 2, rel=0.03)  # half of the extract side's slope, over 20 K


def test_a_fit_chooses_in_each_row(report, books):
    flows = [150, 250, 350]
    data = [best(report, CASES["as shipped"][1], flow)[0] for flow in flows]
    found = books["flanders"].fit(report | {"q_v_proj": flows, "measured": data}, None, "eta_test", "measured")
    assert found.s == pytest.approx(0, abs=1e-12)


def test_a_column_that_the_points_would_override_is_refused(report, books, cli, tmp_path):
    with pytest.raises(recupera.RecuperaError, match="t12 is given in test_points too"):
        books["flanders"].evaluate_many(report | {"t12": [7, 8]}, "eta_test")
    (tmp_path / "rows.csv").write_text("name,t12\nunit,7\n")
    done = cli("batch", tmp_path / "rows.csv", "--base", saved(tmp_path, report))
    assert done.exit_code == 2 and "t12 is given in test_points too" in done.stderr


@pytest.mark.parametrize(
    ("fault", "standing", "field"),
    [
        ({"measured_to_en308": False}, "invalid", "measured_to_en308"),
        ({"eta_ahu_test": 0.6}, "doubtful", "eta_ahu_test"),
    ],
)
def test_a_zero_does_not_hide_why_the_others_are_not_used(report, books, client, cli, tmp_path, fault, standing, field):
    case = report | fault | {"test_points": report["test_points"][:2]}  # at 250 m³/h, only B covers the flow
    result = books["flanders"].evaluate(case)
    assert (result.choice.chosen.name, result.standing["eta_test"]) == ("B", standing)
    assert field in result.reasons["eta_test"][0].message
    page = client.get(opened(client, case)).text
    assert re.search(f'data-standing="eta_test"[^>]*>{standing}<', page) and f'name="q.{field}"' in page
    assert 'name="q.tested_unmodified"' in page
    row = best_row(cli, tmp_path, case)
    assert (row["name"], row["standing"]) == ("B", standing)
    assert standing == "doubtful" or (not row["eta_test"] and "EN 308" in row["notices"])


def best_row(cli, folder, case):
    with open(folder / "points.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, list(case["test_points"][0]))
        writer.writeheader()
        writer.writerows(case["test_points"])
    base = saved(folder, {key: value for key, value in case.items() if key != "test_points"})
    (row,) = csv.DictReader(
        io.StringIO(cli("batch", folder / "points.csv", "--base", base, "--best", "eta_test").stdout)
    )
    return row


def test_a_zero_does_not_hide_that_the_covering_point_is_incomplete(report, books, client, cli, tmp_path):
    a, b = report["test_points"][:2]
    case = report | {"test_points": [a, b | {"t12": None}]}
    with pytest.raises(recupera.RecuperaError, match=r"(?s)test_points, B: .*t12"):
        books["flanders"].evaluate(case)
    table = books["flanders"].evaluate_many(case | {"q_v_proj": [150, 250]}, "eta_test")
    assert list(table.errors) == [1] and math.isnan(table["eta_test"][1]) and "t12" in str(table.errors[1])
    assert table["eta_test"][0] == pytest.approx(efficiency(case, a, 150))
    assert re.search(r'(?s)Still needed.*href="#q.t12"', client.get(opened(client, case)).text)
    row = best_row(cli, tmp_path, case)
    assert row["name"] == "B" and "t12" in row["error"] and not row["eta_test"]


def test_a_template_keeps_every_point(report, cli, tmp_path):
    path = saved(tmp_path, report | {"permit_date": "2020-02-03", "project": "Elm Street"})
    (tmp_path / "again.yaml").write_text(cli("template", path).stdout, encoding="utf-8")
    assert cli("calc", tmp_path / "again.yaml", "--json").stdout == cli("calc", path, "--json").stdout
    cli("template", path, "-o", tmp_path / "sheet.xlsx")
    (row,) = csv.DictReader(io.StringIO(cli("batch", tmp_path / "sheet.xlsx", "--best", "eta_test").stdout))
    assert (row["point"], row["permit_date"]) == ("B", "2020-02-03")
