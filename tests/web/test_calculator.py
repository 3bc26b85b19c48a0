"""The calculator's answers to what people type."""

import io
import json
import re
from pathlib import Path

import openpyxl
import pytest

from recupera.words.language import language

TESTED = {"region": "flanders", "target": "eta_test", "q.method": "tested", "q.test_object": "ahu"}
TESTED |= {"q.eta_ahu_test": "0.8", "q.q_v11_test": "1000", "q.q_v22_test": "1000", "q.q_v_proj": "900"}
CASES = sorted(path.name for path in (Path(__file__).parents[2] / "docs" / "examples").glob("*.yaml"))


@pytest.fixture
def post(client, parsed):
    def send(form, lang="en"):
        response = client.post(f"/{lang}/calculate", data={"typed_in": lang} | form)
        assert response.status_code == 200
        return parsed(response)

    return send


def upload(text, name="case.yaml", key="case_file", action="load"):
    return {"action": action, key: (io.BytesIO(text if isinstance(text, bytes) else text.encode()), name)}


def form_of(document):
    """What a browser would send."""
    form, select = {}, None
    for element in document.elements:
        if element["tag"] == "select":
            select = element["name"]
        elif element["tag"] == "option" and "selected" in element:
            form[select] = element["value"]
        elif element["tag"] == "textarea" or (element["tag"] == "input" and "value" in element):
            form[element["name"]] = element.get("value", element["text"])
    return form


@pytest.mark.parametrize("name", CASES)
def test_an_example_survives_a_german_form_and_gives_what_calc_gives(
    client, parsed, post, cli, examples, name, tmp_path
):
    form = form_of(parsed(client.get(f"/de/calculate?example={name}")))
    document, expected = post(form, "de"), cli("calc", examples / name, "--json")
    (tmp_path / "saved.yaml").write_bytes(client.post("/de/calculate", data=form | {"action": "save"}).data)
    saved = cli("calc", tmp_path / "saved.yaml", "--json")
    if expected.exit_code:  # a base for a table is not a whole case
        assert saved.stdout == expected.stdout
        assert document.having("class", "result waiting")
        return
    # The saved case holds its lists itself, and names the files that they came from.
    files = dict(re.findall(r"^(\w+): (\S+\.csv)", (examples / name).read_text(encoding="utf-8"), re.M))
    assert json.loads(saved.stdout) == json.loads(expected.stdout) | ({"taken_from": files} if files else {})
    for result, about in json.loads(expected.stdout)["results"].items():
        assert document.having("data-quantity", result)
        if isinstance(about["value"], float):
            (shown,) = document.texts("data-exact", result)
            assert shown.startswith(" ".join(language("de").number(about["value"]).split()))


@pytest.mark.parametrize(
    ("lang", "typed", "result"),
    [
        # Eq. 3 at 1280 m³/h: 0.8 - 0.05 / 0.56 * 0.28
        ("en", "1280", "0.775"),
        ("en", "1,280.0", "0.775"),
        ("nl", "1280,0", "0,775"),
        ("de", "1.280,0", "0,775"),
        ("fr", "1 280", "0,775"),
        ("nl", "1280.0", "0,775"),
        ("nl", "1,280", "0,8"),
        ("en", "0.25 m³/s", "0.8"),
    ],
)
def test_a_number_is_read_as_its_language_writes_it(post, lang, typed, result):
    assert post(TESTED | {"q.q_v_proj": typed}, lang).texts("data-exact", "eta_test") == [result]


@pytest.mark.parametrize(
    ("lang", "name", "typed", "message"),
    [
        ("nl", "q_v_proj", "1.280", "Schrijf 1280 of 1,280"),
        ("en", "q_v_proj", "1,280", "Write 1280 or 1.28"),
        ("de", "A_ser", "1.200", "Schreiben Sie 1200 oder 1,200"),
        ("nl", "investment", "€ 1.200", "Schrijf 1200 of 1,200"),
        ("fr", "q_v_proj", "beaucoup", "pas un nombre"),
        ("nl", "q_v_proj", "3 kg", "naar m³/h om te rekenen"),
        ("fr", "q_v_proj", "45o", "convertible en m³/h"),
        ("de", "q_v_proj", "1e400", "zu groß"),
        ("nl", "q_nom", "-540", "moet >"),
        ("nl", "A_ser", "54000", "≤ 20000 mm"),
        ("de", "eta_ahu_test", "0,8", "Schreiben Sie 80, oder 0,8 %"),
        ("de", "eta_ahu_test", "180", "≤ 100 %"),
        ("nl", "method", "guess", "Kies uit: default, fixed"),
        ("en", "hours", "100 200 300", "Put ; between"),
        ("de", "hours", "1;x", "Wert 2: Das ist keine Zahl"),
        ("en", "q_v_prooj", "900", "no such quantity"),
    ],
)
def test_a_faulty_answer_gives_no_result_and_is_kept_with_its_message(post, lang, name, typed, message):
    document = post(TESTED | {"units": "shown", "q.eta_ahu_test": "80", f"q.{name}": typed}, lang)
    assert message in document.texts("id", f"about.q.{name}")[0]
    assert form_of(document)[f"q.{name}"].replace("; ", ";") == typed
    assert not document.having("data-quantity")


def test_an_ambiguous_number_is_not_saved_and_is_still_refused_after_a_reload(client, parsed, post):
    document = post(TESTED | {"q.q_v_proj": "1.280", "q.q_v11_test": "1,125", "action": "save"}, "nl")
    assert document.texts("class", "problem")
    again = parsed(client.get(document.having("id", "case")[0]["data-address"]))
    assert form_of(again) == form_of(document) and form_of(again)["q.q_v_proj"] == "1.280"
    assert len(again.having("class", "error")) == 1 and not again.having("data-quantity")


def test_a_list_is_put_into_its_formula_and_its_yes_is_translated(client, parsed):
    document = parsed(client.get("/fr/calculate?example=combilus.yaml"))
    assert "=[0,89;0,87]⋅[1;0,95]⋅[1;1]⋅0,84" in document.texts("id", "step.eta_sys_heat")[0]
    assert form_of(document)["q.individual_metering"] == "oui"


def test_the_chart_starts_on_the_input_that_a_guard_reads(client, post):
    document = post(TESTED | {"chart.over": "gone", "chart.to": "3"}, "nl")
    assert form_of(document)["chart.over"] == "q_v_proj" and not form_of(document)["chart.to"]
    picture = client.get(document.having("class", "chart")[0]["src"])
    assert picture.mimetype == "image/svg+xml" and "Ontwerpdebiet" in picture.text
    assert ">1560<" in picture.text  # 1.56 times the test flow, where Eq. 3 ends


@pytest.mark.parametrize(("end", "message"), [("-1", "moet >"), ("1.200", "twee manieren")])
def test_a_faulty_end_gives_a_message_in_place_of_the_chart(post, end, message):
    document = post(TESTED | {"chart.over": "q_v_proj", "chart.to": end}, "nl")
    assert message in document.texts("class", "problem")[0] and not document.having("class", "chart")


def test_a_span_without_a_curve_gives_a_message_in_place_of_the_chart(client, parsed, post):
    (box,) = post(TESTED | {"chart.over": "q_v_proj", "chart.to": "450"}, "nl").having("data-work")
    assert "geen kromme" in parsed(client.get(box["data-work"])).texts("class", "problem")[0]


def test_a_constraint_speaks_before_the_last_field_is_filled(post):
    form = {"region": "flanders", "target": "eta_test", "q.method": "series", "q.exchanger": "twin_coil"}
    document = post(form, "nl")
    assert document.having("id", "q.exchanger")[0]["aria-invalid"] == "true"
    assert not document.having("data-quantity")


@pytest.mark.parametrize(("date", "message"), [("2015-06-01", "from 1 January 2016"), ("20200-01-01", "not a date")])
def test_a_date_that_will_not_do_keeps_the_form(post, date, message):
    document = post(TESTED | {"date": date})
    assert message in document.texts("id", "about.date")[0]
    assert form_of(document)["q.q_v_proj"] == "900" and not document.having("data-quantity")


def test_answers_outlive_a_change_of_method_or_region(post):
    assert form_of(post(TESTED | {"q.method": "default"}))["q.q_v11_test"] == "1000"
    assert form_of(post(TESTED | {"region": ""}))["q.q_v11_test"] == "1000"


def test_any_quantity_can_be_given_instead_of_computed(post):
    assert post({"region": "flanders", "target": "eta_test", "add": "eta_ser"}).having("id", "q.eta_ser")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("region: flanders\nq_v_proj: [", "case.yaml:"),
        ("region: flanders\nq_v_proj: 1,200", "case.yaml:2"),
        ("region: mars", "no region 'mars'"),
        ("region: flanders\nreading: nope=printed", "no erratum"),
        (b"PK\x03\x04\x00\x00\x81", "not a text file"),
        ("", "empty"),
    ],
)
def test_a_case_that_cannot_be_read_leaves_the_answers_alone(post, text, message):
    document = post(TESTED | upload(text), "nl")
    assert message in document.texts("class", "problem")[0]
    assert document.texts("data-quantity", "eta_test") == ["80,0 %"]


def test_a_list_comes_from_a_file_and_a_long_one_stays_out_of_the_address(client, parsed, post):
    rows = "t_outdoor;hours\n" + "4,5;2\n5,5;2\n" * 1000
    form = {"region": "europe", "target": "hours_total"}
    document = post(form | upload(rows, "bins.csv", "list.bins", "list"))
    address = document.having("id", "case")[0]["data-address"]
    assert len(address) < 200
    assert parsed(client.get(address)).texts("data-quantity", "hours_total") == ["4000 h"]
    refused = post(form | upload("t_outdoor;hours\n4;x\n", "bins.csv", "list.bins", "list"))
    assert refused.texts("class", "problem")[0].startswith("bins.csv:2")


def test_the_sheet_to_fill_in_can_be_uploaded_again(client, post):
    workbook = openpyxl.load_workbook(io.BytesIO(client.post("/en/calculate", data=TESTED | {"action": "blank"}).data))
    workbook.save(saved := io.BytesIO())
    document = post({"target": "eta_test"} | upload(saved.getvalue(), "units.xlsx", "sheet_file", "sheet"))
    results = openpyxl.load_workbook(io.BytesIO(client.get(document.having("id", "sheet-download")[0]["href"]).data))
    assert dict(zip(*list(results.active.values)[-2:], strict=True))["eta_test"] == 0.8


@pytest.mark.parametrize("action", ["load", "list", "sheet", "report", "blank"])
def test_a_button_that_cannot_work_yet_says_why(post, action):
    assert post({"action": action}).texts("class", "problem")


def test_a_figure_stays_below_the_target_that_it_misses(client, parsed):
    case = {"region": "flanders", "target": "eta_test", "q.method": "tested", "q.test_object": "ahu"}
    case |= {"q.eta_ahu_test": "0.7798", "q.q_v_test": "400", "q.q_v_proj": "300"}

    def shown(**more):
        return parsed(client.get("/en/calculate", query_string=case | more)).texts("data-quantity", "eta_test")[0]

    assert [shown(), shown(**{"solve.value": "78"})] == ["78.0 %", "77.98 %"]
