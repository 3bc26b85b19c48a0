"""What the form files make of the calculator: units, digits, rows, charts and jobs."""

import io
import operator
from decimal import Decimal

import openpyxl
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from recupera.web.app import create_app
from recupera.words.numbers import safe_decimals

TESTED = {"region": "flanders", "target": "form:epb", "q.method": "tested", "q.test_object": "ahu", "q.q_v_proj": "900"}
COLUMNS = "q_v11_test q_v22_test t11 t12 t21 t22 P_elec_ahu_test eta_ahu_test"
UNIT = {"region": "europe", "target": "form:ecodesign", "q.q_nom": "2.5", "q.filters": "both", "q.exchanger": "wheel"}
UNIT |= {"q.speed_control": "yes", "q.thermal_bypass": "yes", "q.filter_warning": "yes"}
TAX_FORMS = """
title: Your tax
jobs:
  - {who: Payers, label: Work it out, lead: In a minute, starts: [{label: Begin, form: tax}]}
show: [{quantities: [rate], unit: "%"}, {declared: [EUR], decimals: 2}]
forms:
  tax: {label: The return, region: test, results: [tax], groups: [{label: Earnings, fields: [income, rate]}]}
"""


@pytest.fixture
def post(client, parsed):
    def send(form, lang="en"):
        return parsed(client.post(f"/{lang}/calculate", data={"typed_in": lang, "units": "shown"} | form))

    return send


def cells(document):
    return {one["id"]: one["value"] for one in document.having("tag", "input") if one.get("id", "").startswith("row.")}


def test_another_field_gets_its_own_jobs_forms_and_units(tax_tree, parsed, cli):
    (folder := tax_tree / "equations" / "forms").mkdir()
    (folder / "tax.form.yaml").write_text(TAX_FORMS)
    client = create_app(str(tax_tree)).test_client()
    home = parsed(client.get("/en/index.html"))
    assert home.texts("tag", "h1") == ["Your tax"]
    page = parsed(client.get(home.having("class", "button primary")[0]["href"] + "&q.income=3000"))
    assert "Earnings" in page.texts("tag", "h2") and page.texts("data-quantity", "tax") == ["500.00 €"]
    assert page.having("id", "q.rate")[0]["placeholder"] == "25"
    assert cli("check", "--rules", tax_tree).exit_code == 0
    (folder / "tax.form.yaml").write_text(TAX_FORMS.replace("[income,", "[incme,").replace("lead:", "leed:"))
    output = cli("check", "--rules", tax_tree).output
    assert "tax.form.yaml:7" in output and "Did you mean income?" in output and "Did you mean lead?" in output
    assert client.get("/en/calculate?form=tax&region=test").status_code == 200


def test_every_start_on_the_home_page_opens_and_each_example_has_all_its_results(client, parsed):
    links = [one["href"] for one in parsed(client.get("/fr/index.html")).having("data-background")]
    assert len(links) == 8
    for document in (parsed(client.get(link)) for link in links if "calculate" in link and "example" in link):
        assert set(document.texts("data-standing")) == {"valable"} and not document.having("class", "note skipped")


def test_a_bare_number_is_in_the_shown_unit_on_the_page_and_in_the_declared_one_in_an_address(client, parsed):
    typed = {"region": "flanders", "typed_in": "nl", "units": "shown", "q.F11_ref": "2,2", "q.eta_ahu_test": "85"}
    saved = yaml.safe_load(client.post("/nl/calculate", data=typed | {"action": "save"}).data)
    assert (saved["F11_ref"], saved["eta_ahu_test"]) == ("2.2 mm", "85 %")
    page = parsed(client.get("/nl/calculate?region=flanders&q.F11_ref=0.0022&q.eta_ahu_test=0.85&q.price_rise=0.01"))
    shown = [page.having("id", f"q.{name}")[0]["value"] for name in ("F11_ref", "eta_ahu_test", "price_rise")]
    assert shown == ["2,2", "85", "1 %"]


@pytest.mark.parametrize(
    ("eta_t", "SFP_int", "criterion", "row"),
    [
        # Annex III from 2018: at least 73 %, and at most 800 W/(m³/s) at that efficiency
        ("72.96", "500", "eta_t_met", ["72.96", "≥ 73.00", "−0.04"]),
        ("72.9999", "500", "eta_t_met", ["72.9999", "≥ 73.0000", "−0.0001"]),
        ("73", "500", "eta_t_met", ["73.0", "≥ 73.0", "0.0"]),
        ("78.26", "500", "eta_t_met", ["78.3", "≥ 73.0", "+5.3"]),
        ("73", "800.4", "SFP_int_met", ["800.4", "≤ 800.0", "−0.4"]),
    ],
)
def test_rounding_never_carries_a_value_over_its_limit(post, eta_t, SFP_int, criterion, row):
    (text,) = post(UNIT | {"q.eta_t": eta_t, "q.SFP_int": SFP_int}).texts("data-margin", criterion)
    assert text.endswith(" ".join(row))


@given(*[st.decimals(-2, 2, places=6)] * 2, st.integers(0, 3))
def test_a_rounded_pair_compares_as_the_exact_one(value, limit, least):
    step = Decimal(1).scaleb(-safe_decimals(value, least, [limit]))
    shown = [number.quantize(step, "ROUND_HALF_UP") for number in (value, limit)]
    assert all(test(*shown) == test(value, limit) for test in (operator.lt, operator.gt))


@pytest.mark.parametrize(
    "text",
    [
        "A\t1000\t990\t\t\t\t\t\t80\nB\t500\t500\t\t\t\t\t\t85,5\n",
        "Point;eta_ahu_test [%];q_v22_test;Extract air flow in the test (m³/h)\r\nA;80;990;1000\r\nB;85,5;500;500",
    ],
)
def test_points_are_pasted_by_position_or_under_their_headings(post, text):
    document = post(TESTED | {"action": "paste", "paste": text, "paste_at": "q.q_v11_test", "columns": COLUMNS})
    found = cells(document)
    assert [found[key] for key in ("row.0.name", "row.0.q_v22_test", "row.1.eta_ahu_test")] == ["A", "990", "85.5"]
    assert document.texts("data-quantity", "eta_test") == ["80.0 %"]  # B is more than 1.56 times away


@pytest.mark.parametrize(("text", "message"), [("1\t2\t3\n", "room for 2 columns"), ("a\tb\n1\t2\n", "none of these")])
def test_a_paste_that_does_not_fit_changes_nothing(post, text, message):
    paste = {"action": "paste", "paste": text, "paste_at": "q.P_elec_ahu_test", "columns": COLUMNS}
    document = post(TESTED | {"q.t11": "25"} | paste)
    assert message in document.texts("class", "problem")[0] and document.having("id", "q.t11")[0]["value"] == "25"


def test_a_faulty_or_missing_cell_is_named_and_gives_no_result(post):
    rows = {f"row.{row}.{name}": "1000" for row in (0, 1) for name in ("q_v11_test", "q_v22_test")}
    rows |= {"row.0.eta_ahu_test": "80", "row.1.eta_ahu_test": "70"}
    wrong = post(TESTED | rows | {"row.1.q_v11_test": "1.200"}, "nl")
    assert "twee manieren" in wrong.texts("id", "about.row.1.q_v11_test")[0] and not wrong.having("data-quantity")
    too_small = {"row.0.q_v11_test": "500"}  # so the first row gives 0, and cannot stand in for the second
    lacking = post(TESTED | rows | too_small | {"row.1.q_v22_test": ""})
    assert lacking.having("data-for", "q.q_v22_test")[0]["id"] == "row.1.q_v22_test"
    assert lacking.having("href", "#q.q_v22_test") and not lacking.having("data-quantity")


def test_a_texts_own_date_decides_its_tier(post):
    unit = UNIT | {"q.eta_t": "70", "q.SFP_int": "500"}  # 67 % was enough until 2018
    verdicts = [
        post(unit | more).texts("data-quantity", "ecodesign_verdict")
        for more in ({}, {"date.market_date": "2017-06-01"})
    ]
    assert verdicts == [["Fails"], ["Conforms"]]


@pytest.mark.parametrize(
    ("chart", "marks"),
    [
        ({"chart.of": "SFP_int", "chart.over": "dp_int_sup"}, ["Your case: 700", "limit 950"]),  # 800 + 0.05 * 3000
        ({"chart.of": "ecodesign_verdict", "chart.over": "eta_t"}, ["Your case: Conforms", ">73<"]),
    ],
)
def test_a_chart_marks_the_case_and_the_limit(client, post, chart, marks):
    streams = {"q.dp_int_sup": "200", "q.dp_int_eha": "150", "q.eta_fan_sup": "50", "q.eta_fan_eha": "50"}
    picture = client.get(post(UNIT | streams | {"q.eta_t": "78"} | chart).having("class", "chart")[0]["src"]).text
    assert [mark for mark in marks if mark not in picture] == []


def test_a_sheet_shows_its_worst_rows_first_even_from_its_end(client, parsed):
    rows = "".join(f"good {number},tested,ahu,0.8,1000,1000,900,yes\n" for number in range(300))
    table = "model,method,test_object,eta_ahu_test,q_v11_test,q_v22_test,q_v_proj,measured_to_en308\n" + rows
    table += "untested,tested,ahu,0.8,1000,1000,900,no\nbroken,tested,ahu,0.8,1000,1000,-1,yes\n"
    form = {"region": "flanders", "sheet_file": (io.BytesIO(table.encode()), "units.csv")}
    document = parsed(client.post("/en/sheet", data=form))
    assert document.texts("scope", "row")[:3] == ["broken", "untested", "good 0"]
    assert document.texts("data-grade") == ["1 not computed", "1 invalid", "300 unproven"]


def test_only_what_a_form_names_is_served_as_a_drawing_or_an_example(client):
    assert "sandbox" in client.get("/en/drawings/counterflow.svg").headers["Content-Security-Policy"]
    for path in (
        "drawings/epb.form.yaml",
        "sheet?example=../../pyproject.toml",
        "compare/edit.html?example=../range.csv",
    ):
        assert client.get(f"/en/{path}").status_code == 404


def test_a_residential_unit_has_its_class_and_its_fiche(client, parsed):
    page = parsed(client.get("/nl/calculate?form=residential&example=residential.yaml"))
    assert page.having("data-margin", "SEC_met") and page.having("value", "datasheet")
    fiche = client.get(page.having("id", "case")[0]["data-address"] + "&action=datasheet")
    assert "HR 325" in fiche.text and f">{page.texts('data-quantity', 'SEC_class')[0]}<" in fiche.text


def test_a_sheet_without_the_inputs_of_a_forms_second_result_still_gets_the_first(client, parsed):
    table = "q_nom,eta_t,SFP_int,filters,speed_control,thermal_bypass,filter_warning\n2.5,0.75,500,both,yes,no,yes\n"
    form = {"region": "europe", "target": "form:ecodesign", "sheet_file": (io.BytesIO(table.encode()), "units.csv")}
    document = parsed(client.post("/en/sheet", data=form))
    assert document.texts("class", "amount bad") == ["Fails"]
    assert document.texts("class", "not_met-text") == ["Thermal bypass: not met"]


def test_a_unit_outside_the_scope_is_exempt_and_not_marked_as_failing(post):
    document = post(UNIT | {"q.P_maximum": "40 W"})  # Article 1: under 30 W for each air stream
    assert document.texts("data-quantity", "ecodesign_verdict") == ["Exempt"]
    assert document.having("data-margin", "in_scope_by_power") and not document.having("class", "status not_met")


def test_the_live_workbook_holds_the_answers_and_a_formula(client):
    form = TESTED | {"q.q_v11_test": "1000", "q.q_v22_test": "1000", "q.eta_ahu_test": "0.8", "action": "workbook"}
    sheet = openpyxl.load_workbook(io.BytesIO(client.post("/en/calculate", data=form).data)).worksheets[0]
    values = {row[0]: row[2] for row in sheet.values}
    assert values["q_v_proj"] == 900 and values["eta_test"].startswith("=")


def test_what_to_change_names_a_duty_that_no_number_mends(post):
    passing = UNIT | {"q.eta_t": "80", "q.SFP_int": "700"}
    assert not post(passing).having("id", "advice")
    assert "bypass" in post(passing | {"q.thermal_bypass": "no"}).texts("id", "advice")[0]


def graded(client, parsed, table, **form):
    upload = {"region": "europe", "sheet_file": (io.BytesIO(table.encode()), "units.csv")}
    return parsed(client.post("/en/sheet", data=upload | form))


@pytest.mark.parametrize(("SFP_int", "marked"), [(500, ["invalid"]), (5000, [])])
def test_a_row_that_fails_a_duty_is_failing_and_its_verdict_is_not_called_invalid(client, parsed, SFP_int, marked):
    table = "q_nom,eta_t,SFP_int,filters,speed_control,thermal_bypass,filter_warning\n"
    document = graded(client, parsed, table + f"2.5,0.75,{SFP_int},both,yes,no,yes\n")
    assert document.texts("class", "amount bad")[-1] == "Fails" and document.texts("data-row-grade") == ["failing"]
    assert document.texts("data-grade") == ["1 failing"]
    # Without a bypass, meeting the numeric limits is no pass.
    assert document.texts("data-standing") == document.texts("data-standing", "ecodesign_compliant") == marked


def test_what_has_no_value_is_not_called_valid(client, parsed, post):
    table = "q_nom [m3/h],eta_t,SFP_int,filters,speed_control,thermal_bypass,filter_warning\n"
    table += "9000,0.75,500,both,yes,yes,yes\n200,0.75,500,both,yes,yes,yes\n"  # Annex III starts above 250 m³/h
    document = graded(client, parsed, table, target="ecodesign_compliant")
    assert document.texts("data-grade") == ["1 without a value", "1 valid"]
    assert document.texts("data-row-grade") == ["without a value", "valid"]
    page = post(UNIT | {"target": "ecodesign_compliant", "q.q_nom": "200 m3/h", "q.eta_t": "75", "q.SFP_int": "500"})
    assert page.texts("data-quantity", "ecodesign_compliant") == ["no value"]
    assert not page.having("class", "badge valid") and not page.having("class", "verdict")


def test_an_unchecked_requirement_says_which_inputs_are_enough(small_tree, parsed):
    rules = """
    quantities:
      x: {unit: "-"}
      y: {unit: "-"}
      signed: {type: yes/no, label: Signed}
      low: {unit: "-", label: Low}
      high: {unit: "-", label: High}
    equations: [{id: e, formula: y = 2 * x}]
    requirements: [{id: r, label: Vouched for, concerns: [y], holds: low < high or signed}]
    """
    client = create_app(str(small_tree(rules, "label: Test\nresults: [y]\n"))).test_client()
    for action in ("", "report"):
        document = parsed(client.get(f"/en/calculate?region=test&q.x=1&action={action}"))
        assert document.texts("class", "fields") == ["One of these is enough to show it: Signed or Low + High"]
        assert document.texts("data-requirement", "r")[0].endswith("lacks Signed or Low + High")
    document = parsed(client.get("/en/calculate?region=test&q.x=1&q.signed=no"))
    assert document.texts("class", "fields") == ["To give: Low + High"]


def test_a_superseded_text_does_not_allow_a_result_outright(post):
    flemish, walloon = (
        post({"region": region, "target": "eta_test", "q.method": "fixed", "q.exchanger": "heat_pipe"})
        for region in ("flanders", "wallonia")
    )
    assert "superseded" in flemish.texts("data-law")[0] and not walloon.having("data-law")
    assert flemish.texts("class", "verdict")[0].startswith("It may be used only where this text still applies: Flemish")
    assert walloon.texts("class", "verdict")[0].startswith("It may be used.")


def test_a_number_in_doubt_moves_with_its_row(post):
    rows = {f"row.{row}.q_v11_test": text for row, text in enumerate(("900", "1.200", "1000"))}
    document = post(TESTED | rows | {"action": "row:0"}, "nl")
    assert [cells(document)[f"row.{row}.q_v11_test"] for row in (0, 1)] == ["1.200", "1000"]
    assert [one["id"] for one in document.having("aria-invalid", "true")] == ["row.0.q_v11_test"]


def test_advice_and_a_sheet_under_edited_rules_say_so(shipped_copy, parsed):
    with open(shipped_copy / "regions" / "wallonia.yaml", "a", encoding="utf-8") as file:
        file.write("# ours\n")
    client = create_app(str(shipped_copy)).test_client()
    page = parsed(client.get("/en/calculate?region=wallonia&target=eta_test&q.method=fixed&q.exchanger=heat_pipe"))
    assert page.texts("class", "verdict")[0].startswith("These are edited rules. It may be used.")
    table = b"q_nom,exchanger,filters,eta_t,SFP_int\n2.5,counterflow,both,0.7,800\n"
    form = {"sheet_file": (io.BytesIO(table), "units.csv"), "region": "europe", "target": "ecodesign_compliant"}
    sheet = parsed(client.post("/en/sheet", data=form))
    assert sheet.texts("data-law")[0].startswith("Edited rules")
    assert "eta_t = 0.7, limit >= 0.73" in sheet.texts("class", "not_met-text")[0]
    download = client.get(sheet.having("id", "sheet-download")[0]["href"]).data.decode()
    assert "eta_t = 0.7, limit >= 0.73" in download and "Edited rules" in download
