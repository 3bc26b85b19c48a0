"""A case keeps its dates, region, question, weather and heading through pages, links and saved files."""

import html
import io
import json
import re
from pathlib import Path

import pytest

import recupera
from tests.standing.test_own_dates import ACT
from tests.web.test_report import write_case

EXAMPLES = sorted(path.name for path in (Path(__file__).parents[2] / "docs" / "examples").glob("*.yaml"))
HEAD = {"report.project": "Elm Street: lot #2", "report.author": "Zoë", "report.reference": "0042"}


def address_of(response):
    return html.unescape(re.search(r'data-address="([^"]*)"', response.text)[1])


def pressed(client, address, action, **more):
    path, _, query = address.partition("?")
    fields = client.application.test_request_context(query_string=query).request.args.to_dict()
    return client.post(path, data=fields | more | {"action": action})


def reopened(client, data):
    return address_of(client.post("/en/calculate", data={"action": "load", "case_file": (io.BytesIO(data), "x.yaml")}))


def assert_survives_saving(client, cli, address, folder):
    """Gives the report."""
    report, saved = pressed(client, address, "report").text, pressed(client, address, "save").data
    assert "Calculation report" in report and all(html.escape(text) in report for text in HEAD.values())
    assert pressed(client, reopened(client, saved), "report").text == report
    (folder / "saved.yaml").write_bytes(saved)
    assert cli("report", folder / "saved.yaml", "-o", folder / "report.html").exit_code == 0
    assert (folder / "report.html").read_text(encoding="utf-8") == report
    return report


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_gives_the_same_report_when_saved_and_reopened(client, cli, name, tmp_path):
    page = client.get("/en/calculate", query_string={"example": name})
    address = address_of(pressed(client, address_of(page), "calculate", **HEAD))
    if "result waiting" not in page.text:
        assert_survives_saving(client, cli, address, tmp_path)
    else:  # only the base of a table
        assert cli("calc", Path(__file__).parents[2] / "docs" / "examples" / name).exit_code == 2
        again = reopened(client, pressed(client, address, "save").data)
        assert sorted(again.partition("?")[2].split("&")) == sorted(address.partition("?")[2].split("&"))


@pytest.mark.parametrize("target", ["", "eta_ahu_test", "eta_ahu_test eta_test"])
def test_the_question_is_saved(client, cli, target, tmp_path):
    address = address_of(client.get("/en/calculate?example=test-report.yaml"))
    address = address_of(pressed(client, address, "calculate", **HEAD, target=target, form=""))
    assert_survives_saving(client, cli, address, tmp_path)
    results = json.loads(cli("calc", tmp_path / "saved.yaml", "--json").stdout)["results"]
    assert list(results) == (target.split() or ["eta_test"])


def test_the_weather_is_saved_with_its_station_period_and_file(client, cli, tmp_path):
    case = write_case(tmp_path)
    (weather,) = json.loads(cli("calc", case, "--json").stdout)["weather"].values()
    form = {"region": "europe", "target": "eta_annual", "q.q_nom": "1.5", "q.eta_t": "0.78", "q.t_extract": "21"}
    form |= {"q.t_supply_set": "19", "q.dp_hrs": "300", **HEAD}
    upload = {"action": "list", "list.bins": (io.BytesIO(case.with_suffix(".epw").read_bytes()), "year.epw")}
    report = assert_survives_saving(client, cli, address_of(client.post("/en/calculate", data=form | upload)), tmp_path)
    assert all(text in html.unescape(report) for text in ("year.epw", "Nowhere", weather["period"]))
    assert "Nowhere" in cli("explain", tmp_path / "saved.yaml").stdout


def test_a_quantity_keeps_a_name_that_notes_use(small_tree):
    rules = "quantities: {project: {unit: m}, form: {unit: m}}\nequations: [{id: a, formula: form = 2 * project}]"
    tree = small_tree(rules)
    (region,) = (path.stem for path in (tree / "regions").glob("*.yaml"))
    assert recupera.load(region, rules=tree).evaluate({"project": "1.5", "author": "Zoë"}, "form")["form"] == 3


@pytest.mark.parametrize("line", ["project: [a]", "question: {a: b}", "question: nothing", "taken_from: bins.csv"])
def test_a_faulty_note_is_refused(cli, examples, tmp_path, line):
    (tmp_path / "case.yaml").write_text((examples / "tested-unit.yaml").read_text("utf-8") + line, "utf-8")
    done = cli("calc", tmp_path / "case.yaml")
    assert done.exit_code == 2 and "case.yaml" in done.stderr


def test_a_sheets_row_opens_with_its_own_date(client):
    """Annex III asks 67 % from 2016, and 73 % from 2018."""
    sheet = b"name,region,market_date,unit_type,run_around\nold,europe,2017-06-01,bvu,no\nnew,europe,,bvu,no\n"
    page = client.post(
        "/en/sheet", data={"target": "eta_t_min", "region": "europe", "sheet_file": (io.BytesIO(sheet), "units.csv")}
    ).text
    links = [html.unescape(link) for link in re.findall(r'href="([^"]*calculate\?name=[^"]*)"', page)]
    limits = [re.search(r'data-exact="eta_t_min">([^<]*)', client.get(link).text)[1] for link in links]
    assert limits == ["0.67", "0.73"]


def test_a_draft_moves_only_the_rows_that_it_governs(client):
    rows = ["moves,flanders,", "elsewhere,wallonia,", "earlier,flanders,2020-01-01", "later,,2031-01-01"]
    table = "name,region,permit_date,method,test_object,eta_hx_test,q_v_test,q_v_proj\n"
    table += "".join(f"unit-{row},tested,hx,0.9,400,350\n" for row in rows)
    data = {"region": "flanders", "act": ACT, "units_file": (io.BytesIO(table.encode()), "units.csv")}
    page = client.post("/en/compare/edit.html", data=data, follow_redirects=True).text
    assert set(re.findall(r"unit-(\w+)", page)) == {"moves", "later"}
