"""batch agrees with calc row for row: values, errors, notices and unmet requirements."""

import csv
import functools
import io
import json
import random
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from recupera.cli import selection
from recupera.compile.standing import worst
from recupera.files.case import read_case
from recupera.pipeline import load_program
from recupera.render.case_file import case_text
from recupera.rules.tree import RuleTree
from tests.reference.units import random_units

TREE = RuleTree.read()
program_of = functools.cache(functools.partial(load_program, TREE))
UNITS = random_units(300, seed=5)
CHECKED = {"same_casing": ["yes", "nee"], "counterflow_share": ["25 %", 0.6], "t11_dew": [3.0, 9.0], "rh11": [0.4, 0.7]}
EXAMPLES = ["ecodesign", "economics", "en13053-class", "measurement", "part-load"]
SPOILS = [None, None, "0", "-1", "n/a", 1e-3, 10.0, 1.1]


def spoilt(row, rng, spoils):
    """A number as a spoil is a factor."""
    row = dict(row)
    for spoil in spoils:
        name = rng.choice([name for name in row if name != "region"])
        if not isinstance(spoil, float):
            row[name] = spoil
        elif isinstance(row[name], float):
            row[name] = float(f"{row[name] * spoil:.6g}")
    return row


def number_or_text(text):
    return float(text) if re.fullmatch(r"-?[0-9.]+", text) and "." in text else text


@pytest.fixture
def compare(batch, cli, tmp_path, monkeypatch):
    # calc would read the rules again for each row.
    monkeypatch.setattr(selection, "load_program", lambda tree, region: program_of(region))
    monkeypatch.setattr(selection.RuleOptions, "tree", TREE)

    def check(rows, *flags):
        file = io.StringIO()
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
        found = batch(file.getvalue(), *flags, region=None)
        assert len(found.rows) == len(rows), found.stderr
        for row, ours in zip(rows, found.rows, strict=True):
            (tmp_path / "case.yaml").write_text(case_text(row), encoding="utf-8")
            assert_same(ours, cli("calc", tmp_path / "case.yaml", "--json", *flags))

    return check


def assert_same(ours, calc):
    if calc.exit_code:
        assert ours["error"], calc.stderr
        words = set(re.findall(r"[\w.-]*\w", calc.stderr))
        assert set(re.findall(r"[\w.-]*\w", ours["error"])) <= words, calc.stderr
        return
    assert not ours["error"]
    document = json.loads(calc.stdout)
    for name, result in document["results"].items():
        if isinstance(value := result["value"], float):
            assert float(ours[name]) == pytest.approx(value, rel=1e-11)
        else:
            assert ours[name] == {None: "", True: "yes", False: "no"}.get(value, value)
    notices = dict(part.split(": ", 1) for part in ours["notices"].split(" | ") if part)
    notices.pop("skipped", None)
    unmet = {item["id"] for item in document["requirements"] if item["status"] == "not_met"}
    assert {code for code, text in notices.items() if text.startswith("not met")} == unmet
    reasons = [reason for result in document["results"].values() for reason in result["reasons"]]
    doubts = {reason["code"] for reason in reasons if reason["kind"] not in ("not_met", "not_checked")}
    assert notices.keys() - unmet == {notice["code"] for notice in document["notices"]} | doubts
    assert ours["standing"] == worst(result["standing"] for result in document["results"].values())
    for notice in document["notices"]:
        for name, value in (notice["alternatives"] or {}).items():
            shown = re.search(rf"(?<![\w.]){re.escape(name)} (?:= )?([^\s,]+)", notices[notice["code"]])
            assert shown and (not isinstance(value, float) or float(shown[1]) == pytest.approx(value, rel=1e-5))


@settings(max_examples=4, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(
    picks=st.lists(
        st.tuples(st.sampled_from(UNITS), st.lists(st.sampled_from(SPOILS), max_size=2)), min_size=15, max_size=25
    ),
    seed=st.integers(0, 1000),
    reading=st.sampled_from(["printed", "corrected"]),
)
def test_units_of_the_annex(compare, picks, seed, reading):
    rng, rows = random.Random(seed), []
    for unit, spoils in picks:
        checked = {name: rng.choice(values) for name, values in CHECKED.items() if rng.random() < 0.5}
        rows.append(spoilt({"region": rng.choice(["flanders", "wallonia"])} | unit | checked, rng, spoils))
    compare(rows, "-t", "eta_test", "--reading", reading)


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_example_cases_with_their_headline_results(compare, examples, example):
    case, rng = read_case(examples / f"{example}.yaml"), random.Random(example)
    row = {name: number_or_text(text) for name, text in case.values.items()}
    row["region"] = case.text("region")
    compare([row, *(spoilt(row, rng, [spoil]) for spoil in SPOILS * 2)])
