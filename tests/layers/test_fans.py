"""The example layer of Regulation (EU) 2024/1834: against a second reading, and in every way in."""

import csv
import io
import json
import re
from collections import Counter
from datetime import date
from pathlib import Path

import pytest

import recupera
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.layers import fan_reading
from tests.layers.folders import contents, edit
from tests.reference import regulation_1834 as second

LAYER = Path(__file__).parents[2] / "docs" / "examples" / "fans"
FAN = "fans/examples/fan.yaml"
# The example fan draws 1.5 kW for 900 W of air power, times 1.0663 for its drive: 63.98 %, where 55.35 % are due.
# At 500 Pa that is 53.31 %.
CHANGES = {
    "conforms": {},
    "fails": {"dp_bep": 500},
    "out_of_scope": {"fan_use": "nuclear"},
    "not_yet": {"placed": date(2026, 7, 23)},
    "transitional": {"placed": date(2027, 7, 23), "model_placed": date(2020, 1, 1), "meets_327": "yes"},
}


@pytest.fixture
def fans(cli):
    assert cli("init", "fans", "--example", "fans").exit_code == 0
    return "--rules", "fans"


def settings(changes):
    return [part for name, value in changes.items() for part in ("--set", f"{name}={value}")]


def test_it_agrees_with_a_second_reading_but_for_the_last_day_of_the_first_year(monkeypatch):
    book = recupera.load("fans", rules=LAYER)
    drawn = list(filter(fan_reading.is_plausible, map(fan_reading.off_the_ties, second.random_fans(4000, 1834))))
    readings = list(map(second.assess, drawn))
    outcomes = Counter(one["verification"]["outcome"] for one in readings if one["verification"])
    verdicts, types = (Counter(one[key] for one in readings) for key in ("verdict", "fan_type"))
    assert (len(outcomes), len(verdicts), len(types)) == (4, 6, 7)
    assert min((outcomes + verdicts + types).values()) >= 20

    differing = [fan for fan in drawn if fan_reading.differences(book, fan)]
    exempt = (fan for fan, one in zip(drawn, readings, strict=True) if one["reasons"] == ["Annex II integrated fan"])
    assert differing == [fan for fan in exempt if fan["placed_on"] == "2027-07-24"] != []
    monkeypatch.setattr(second, "FIRST_YEAR_LAST_DAY", date(2027, 7, 23))
    assert not any(fan_reading.differences(book, fan) for fan in differing)


def test_init_copies_it_ready_to_check(cli, fans):
    copied = contents("fans")
    assert copied.items() >= contents(LAYER).items() and "equations/rules.schema.json" in copied
    done = cli("check", *fans, "--region", "fans")
    assert (done.exit_code, done.stderr) == (0, "") and contents("fans") == copied
    wrong = cli("init", "other", "--example", "../fans")
    assert wrong.exit_code == 2 and "no example layer" in wrong.stderr and not Path("other").exists()


@pytest.mark.parametrize("verdict", CHANGES)
def test_calc_gives_the_verdict_and_a_minimum_only_where_one_binds(cli, fans, verdict):
    text = cli("calc", FAN, *fans, *settings(CHANGES[verdict])).stdout
    assert f"fan_verdict = {verdict}  (valid)" in text
    assert ("efficiency_due = 55.3489 %" in text) == (verdict in ("conforms", "fails"))
    assert ("EU 2024/1834, Article" in text) == (verdict in ("out_of_scope", "not_yet"))


def test_a_fraction_for_a_percentage_is_doubted(cli, fans):
    jet = {"fan_type": "jet", "measurement_category": "E", "P_e_max": 2, "eta_jet": 0.36}
    text = cli("calc", FAN, *fans, *settings(jet)).stdout
    assert "fails  (doubtful)" in text and "With eta_jet = 36 %, fan_verdict would be conforms" in text


def test_batch_gives_the_verdicts(cli, fans):
    rows = list(csv.DictReader(io.StringIO(cli("batch", "fans/examples/fans.csv", *fans).stdout)))
    verdicts = ["conforms", "fails", "transitional", "conforms", "out_of_scope", "not_yet"]
    assert [row["fan_verdict"] for row in rows] == verdicts
    assert "fan_efficiency = 31.25 %, limit >= 40.4825" in rows[1]["unmet"]  # 4.56 ln 0.8 - 10.5 + 52
    assert {row["caveats"] for row in rows} == {"Layers: the shipped rules + fans 1"}


def test_the_form_gives_the_verdict_and_waits_with_the_authoritys_test(fans):
    client = create_app("fans").test_client()
    page = client.get("/en/calculate?example=fan.yaml&form=fans").text
    assert re.search('data-quantity="fan_verdict"[^>]*>Conforms<', page)
    assert 'name="q.eta_found"' in page and 'href="#q.eta_found"' not in page

    fan = {"fan_type": "axial", "measurement_category": "A", "P_e": 1, "q_bep": 1, "dp_bep": 390, "fan_speed": 1400}
    fan |= {"vsd_assessed": "no", "placed": "2026-08-01", "eta_found": 39}
    page = client.get("/en/calculate", query_string={"form": "fans"} | {f"q.{k}": v for k, v in fan.items()}).text
    for name in ("fan_verdict", "fan_test_outcome"):  # 39 % are under 50 - 10.5
        assert re.search(f'data-quantity="{name}"[^>]*>Fails<', page)


@pytest.mark.parametrize("query", ["form=fans", "form=ecodesign", "form=fans&region=nowhere"])
def test_a_form_opens_without_a_region(fans, query):
    answer = create_app("fans").test_client().get(f"/en/calculate?{query}")
    assert answer.status_code == 200
    assert ('name="q.' in answer.text) == ("nowhere" not in query)


def test_the_recalculated_workbook_gives_the_verdict(cli, fans, tmp_path):
    assert cli("export", FAN, *fans, "-t", "fan_verdict", "-o", "fan.xlsx").exit_code == 0
    exported = Path("fan.xlsx").read_bytes()
    typed = {verdict: layouts.typed_case(exported, changes) for verdict, changes in CHANGES.items()}
    found = office.recalculated(typed, tmp_path)
    assert {verdict: layouts.case_shown(sheets)["fan_verdict"] for verdict, sheets in found.items()} == {
        verdict: verdict for verdict in CHANGES
    }
    statuses = {cells[1].partition(":")[0]: cells[2] for cells in found["conforms"][0] if not cells[0]}
    assert statuses["information_given"] == statuses["fan_efficiency_met"] == "met"  # an input, and a formula


def test_a_hint_of_mutate_names_what_the_changed_case_gives(cli, fans):
    edit("fans/equations/fans/7-verification.yaml", "noise_found: 35.001", "noise_found: 50")
    done = cli("check", *fans, "--region", "fans", "--mutate", "--json")
    hints = [one["hint"] for one in json.loads(done.stdout)["mutants"]["survivors"]]
    assert hints and all(hint.startswith("Add an example that expects noise_ok") for hint in hints)


def test_names_of_its_own_are_no_overrides(cli, fans):
    Path("fans/recupera.lock").unlink()
    assert cli("check", *fans, "--region", "fans").stderr.startswith("Recorded 3 new names in")
