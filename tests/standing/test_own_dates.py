"""The dates of single texts count in every command, and lie within their region's own days."""

import json

import pytest

import recupera

UNIT = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.9, "q_v_test": 400, "q_v_proj": 350}
ACT = "format: 2\ntitle: An act\nfrom: 2030-01-01\nreplace:\n  - {id: epb.2, formula: eta_test = 0.80 * eta_hx_test}\n"


@pytest.fixture
def amended(shipped_copy):
    (shipped_copy / "regions" / "flanders").mkdir(exist_ok=True)
    (shipped_copy / "regions" / "flanders" / "act.yaml").write_text(ACT)
    return shipped_copy


@pytest.mark.parametrize(("permit", "factor"), [("2020-01-01", 0.85), ("2031-01-01", 0.80)])
def test_diff_takes_the_permit_date_of_a_case_and_of_a_row(cli, amended, tmp_path, permit, factor):
    (tmp_path / "case.json").write_text(json.dumps(UNIT | {"permit_date": permit, "market_date": "2017-06-01"}))
    sides = "diff", "flanders", f"{amended}:flanders", "--date", "2030-06-01", "--json"
    found = json.loads(cli(*sides, "--case", tmp_path / "case.json").stdout)["case"]["results"]["eta_test"]
    assert (found["left"], found["right"]) == pytest.approx((0.85 * 0.9, factor * 0.9))
    (tmp_path / "rows.csv").write_text(f"permit_date,{','.join(UNIT)}\n{permit},{','.join(map(str, UNIT.values()))}\n")
    assert json.loads(cli(*sides, "--cases", tmp_path / "rows.csv").stdout)["cases"]["moved"] == (factor != 0.85)


def test_diff_says_when_a_cases_own_date_makes_two_days_one(cli):
    case = "--set", "unit_type=bvu", "--set", "run_around=no", "--set", "market_date=2017-06-01", "-t", "eta_t_min"
    done = cli("diff", "europe@2016-06-01", "europe@2018-06-01", *case)
    assert "0.67 on both sides" in done.stdout and "market_date governs" in " ".join(done.stderr.split())


def test_diff_chooses_among_a_cases_points(cli, examples):
    done = cli("diff", "flanders", "wallonia", "--case", examples / "test-report.yaml", "--json")
    calc = json.loads(cli("calc", examples / "test-report.yaml", "--json").stdout)
    assert json.loads(done.stdout)["case"]["results"]["eta_test"]["left"] == calc["results"]["eta_test"]["value"]


def test_the_methods_of_a_rulebook_take_a_cases_own_dates(amended):
    book, case = recupera.load("flanders", "2024-01-01", amended), UNIT | {"permit_date": "2031-01-01"}
    assert book.evaluate_many(case | {"eta_hx_test": [0.5, 0.9]}, "eta_test")["eta_test"] == pytest.approx([0.4, 0.72])
    assert book.sweep(case, "eta_hx_test", 0.5, 0.9, points=2).curves[0].values == pytest.approx([0.4, 0.72])
    assert book.solve(case, "eta_hx_test", "eta_test >= 0.4").intervals[0].low == pytest.approx(0.5)
    assert book.uncertainty(case | {"uncertainty": {"eta_hx_test": {"normal": 0.01, "k": 1}}}).u == pytest.approx(0.008)


def test_a_permit_lies_within_its_regions_own_days(shipped_copy):
    (shipped_copy / "regions" / "northland.yaml").write_text(
        "format: 2\nextends: flanders\nfrom: 2026-07-01\nuntil: 2039-12-31\n"
    )
    book = recupera.load("northland", "2027-01-01", shipped_copy)
    assert book.evaluate(UNIT | {"permit_date": "2026-07-01"})["eta_test"] == pytest.approx(0.85 * 0.9)
    for day in ("2020-01-01", "2026-06-30", "2040-01-01"):
        with pytest.raises(recupera.RecuperaError, match="from 2026-07-01 until 2039-12-31"):
            book.evaluate(UNIT | {"permit_date": day})
    # The Union's regulation bound a unit before Northland had any rules.
    unit = {"unit_type": "bvu", "run_around": False, "market_date": "2017-06-01"}
    assert book.evaluate(unit, "eta_t_min")["eta_t_min"] == 0.67
