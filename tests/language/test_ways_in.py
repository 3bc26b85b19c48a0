"""Dates, angles and `if` give one answer in every back end. Expected values are worked out by hand."""

import json
import math
import re
from datetime import date, datetime

import pytest
import xlsxwriter

import recupera
from recupera.language.functions import FUNCTIONS
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.standing import ways
from tests.standing.ways import REFUSED, lacking

CASES = {
    "expires": [
        ({"granted": date(2028, 2, 29)}, date(2029, 2, 28)),
        ({"granted": date(2028, 2, 29), "years": 4}, date(2032, 2, 29)),
        ({"granted": date(2096, 2, 29), "years": 4}, date(2100, 2, 28)),
        ({"granted": date(2027, 1, 31), "months": 1}, date(2028, 2, 29)),
        ({"granted": date(2026, 2, 28), "years": 0, "months": 1}, date(2026, 3, 28)),
        ({"granted": date(2026, 3, 31), "years": -1.5}, date(2024, 9, 30)),
        ({"granted": date(2026, 3, 31), "years": 0.3}, REFUSED),
        ({"granted": date(9999, 3, 31)}, REFUSED),
        ({"years": 2}, {"granted"}),
    ],
    "in_time": [
        ({"granted": date(2026, 7, 24), "started": date(2027, 7, 24)}, True),
        ({"granted": date(2026, 7, 24), "started": date(2027, 7, 25)}, False),
        ({"granted": date(2026, 7, 24), "started": date(2026, 7, 23)}, False),
        ({"granted": date(2026, 7, 24)}, {"started"}),
    ],
    "waited": [({"granted": date(2021, 3, 1), "started": date(2021, 1, 1)}, 366.0)],
    "regime": [({"granted": date(2026, 7, 23)}, "old"), ({"granted": date(2026, 7, 24)}, "new")],
    "rise": [({"pitch": 30, "length": 4}, 2.0), ({"pitch": -60, "length": 2}, -math.sqrt(3))],
    "slope": [({"pitch": 45}, 1.0), ({"pitch": 90}, REFUSED), ({"pitch": 180}, 0.0)],
    "back": [({"length": 2}, 30.0), ({"length": 0.5}, REFUSED)],
    "steep": [({"pitch": 30}, True), ({"pitch": 150}, True), ({"pitch": 390}, True), ({"pitch": 29.999999}, False)],
    "upright": [({"pitch": 90}, True), ({"pitch": 89.99999}, False), ({"pitch": 270}, True)],
    "weight": [({"floors": 0, "turn": math.pi / 2}, 1.0), ({"floors": 2, "turn": 0}, 2.0)],
    "fee": [
        ({"listed": True, "area": 50}, 12.0),
        ({"listed": True, "area": 0}, REFUSED),
        ({"listed": False, "area": 0, "floors": 3}, 19.0),
        ({"listed": False, "area": 900, "floors": 2}, 11.0),  # the requirement on the area does not concern it
        ({"listed": False}, {"floors"}),
        ({"listed": True, "floors": 1}, {"area"}),
        ({"floors": 1}, {"listed"}),
    ],
    "due": [({"listed": True}, date(2030, 1, 1)), ({"listed": False, "granted": date(2028, 2, 1)}, date(2028, 3, 2))],
}


def agrees(answer, expected):
    if isinstance(expected, set):
        return answer == lacking(expected)
    if expected == REFUSED or answer.standing != "valid":
        return answer.value == expected == REFUSED
    if isinstance(expected, date):
        return answer.value in (expected, str(expected), f"{expected.day} {expected:%B %Y}")
    return ways.shows(answer.value, expected, {"unit": ""}, rounded=isinstance(answer.value, str))


@pytest.mark.parametrize("target", CASES)
def test_one_case_a_table_batch_and_the_form(book, cli, law, tmp_path, target):
    rows, expected = zip(*CASES[target], strict=True)
    client = create_app(law()).test_client()
    found = {
        "one": [ways.one_case(book, row, target) for row in rows],
        "generated code": [[ways.one_case(book, row, target) for _ in range(40)][-1] for row in rows],
        "arrays": ways.table(book, rows * 30, target)[-len(rows) :],
        "batch": ways.batch(cli, tmp_path, book, rows, target, ("--rules", law())),
        "form": [ways.form(client, book, row, target) for row in rows],
    }
    for way, answers in found.items():
        assert all(map(agrees, answers, expected)), (way, answers)


def test_the_workbook(run, tmp_path):
    def serial(row):
        return {name: (x - date(1899, 12, 30)).days if isinstance(x, date) else x for name, x in row.items()}

    targets = [part for target in CASES for part in ("-t", target)]
    rows = [(target, *case) for target, cases in CASES.items() for case in cases]
    run("export", *targets, "--rows", len(rows) + 1, "-o", tmp_path / "rows.xlsx")
    run("export", "-t", "expires", "-o", tmp_path / "one.xlsx", granted="2028-02-29")
    saved = (tmp_path / "one.xlsx").read_bytes()
    books = {
        "rows": layouts.typed_rows((tmp_path / "rows.xlsx").read_bytes(), [serial(row) for _, row, _ in rows]),
        "one": layouts.typed_case(saved, {}),
    }
    sheets = office.recalculated(books, tmp_path)
    for shown, (target, row, expected) in zip(layouts.rows_shown(sheets["rows"])[1:], rows, strict=True):
        assert agrees(ways.workbook(shown, target), expected), (target, row, shown[target])
    for shown in map(layouts.case_shown, (sheets["one"], office.sheets_of(saved))):
        assert (shown["granted"], shown["expires"]) == (date(2028, 2, 29), date(2029, 2, 28))


def test_excel_is_never_asked_for_zero_to_the_power_of_zero():
    """LibreOffice gives 1 for it, so a recalculation cannot show this."""
    power = FUNCTIONS["^"].spreadsheet
    assert power("A1", "B1").startswith("IF(B1=0,1+") and power("A1", "0").startswith("IF(0=0,1+")


def test_batch_takes_date_cells_and_writes_them(run, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as workbook:
        sheet, style = workbook.add_worksheet(), workbook.add_format({"num_format": "dd/mm/yyyy"})
        sheet.write_column(0, 0, ["granted", date(2026, 2, 1), datetime(2026, 2, 1, 23, 30)], style)
        sheet.write_column(3, 0, ["1.2.2026", "1 février 2026", "13/02/2026", "01/02/2026", 46054])
    run("batch", tmp_path / "in.xlsx", "-t", "expires", "-o", tmp_path / "out.xlsx")
    headings, *rows = office.sheets_of((tmp_path / "out.xlsx").read_bytes())[0]
    assert [row[headings.index("expires")] for row in rows] == [*[date(2027, 2, 1)] * 4, date(2027, 2, 13), "", ""]
    assert "may be 2026-02-01 or 2026-01-02" in rows[-2][headings.index("error")]
    assert "format the column as dates" in rows[-1][headings.index("error")]


def test_case_files_json_and_explain(run, tmp_path):
    (tmp_path / "case.yaml").write_text("granted: 2026-07-24\nstarted: '24.07.2027'\n")
    answer = json.loads(run("calc", tmp_path / "case.yaml", "-t", "expires", "-t", "in_time", "--json").stdout)
    assert [result["value"] for result in answer["results"].values()] == ["2027-07-24", True]
    assert "2026-07-24 <= 2027-07-24 <= 2027-07-24" in run("explain", tmp_path / "case.yaml").stdout
    assert "2027-07-24" in run("explain", tmp_path / "case.yaml", "--json").stdout
    case = {"listed": "yes", "pitch": "30°", "length": 2}
    assert "2 * sin(30°)" in run("explain", "-t", "rise", **case).stdout
    latex = run("explain", "-t", "due", "-t", "rise", "--format", "latex", **case).stdout
    assert r"\text{2030-01-01}" in latex and r"\sin\left(" in latex and r"\mathrm{if}" in latex


def test_templates(run, tmp_path):
    assert "year-month-day" in run("template", granted="2026-07-24").stdout
    run("template", "-o", tmp_path / "empty.xlsx", granted="2026-07-24")
    assert date(2026, 7, 24) in office.sheets_of((tmp_path / "empty.xlsx").read_bytes())[0][2]


def test_a_data_sheet(run, tmp_path):
    run("datasheet", "-o", tmp_path / "steep.html", granted="2026-07-24", pitch=30)
    assert "24 July 2027" in (tmp_path / "steep.html").read_text()
    assert run("datasheet", "-o", tmp_path / "flat.html", granted="2026-07-24", pitch=20).exit_code


def test_the_form_has_a_date_field_and_keeps_a_faulty_answer(law):
    client = create_app(law()).test_client()

    def field(text):
        page = client.get("/en/calculate", query_string={"region": "test", "target": "expires", "q.granted": text}).text
        return re.search(r'<input[^>]*id="q.granted"[^>]*>', page)[0]

    assert re.search('type="date".*value="2026-07-24"', field("24.07.2026"))
    assert re.search('type="date".*value="0002-07-24"', field("0002-07-24"))
    assert 'value="01/02/2026"' in field("01/02/2026") and 'type="date"' not in field("01/02/2026")


@pytest.mark.parametrize(("url", "is_link"), [("https://example.org/law", True), ("javascript:alert(1)", False)])
def test_the_url_of_a_source(law, run, tmp_path, url, is_link):
    tree = law("https://example.org/law?a=1&b=2", url)
    assert url in run("show", "due", rules=tree).stdout + run("show", "small", rules=tree).stdout
    run("report", "-o", tmp_path / "report.html", rules=tree, granted="2026-07-24", started="2026-08-01")
    client = create_app(tree).test_client()
    for page in (
        (tmp_path / "report.html").read_text(),
        client.get("/en/read/test/index.html", follow_redirects=True).text,
    ):
        assert url in page and (f'href="{url}"' in page) == is_link


def test_what_makes_no_sense_for_a_date_says_so(book):
    case = {"granted": date(2026, 7, 24), "started": date(2026, 8, 1)}
    with pytest.raises(recupera.RecuperaError, match="is a date, so it cannot be varied"):
        book.sweep(case, "granted", 1, 2, targets="in_time")
    with pytest.raises(recupera.RecuperaError, match="can have no uncertainty"):
        book.uncertainty(case | {"uncertainty": {"granted": {"normal": 1, "k": 1}}}, "waited")
