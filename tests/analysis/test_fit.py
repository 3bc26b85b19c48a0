import json

import ht
import numpy as np
import openpyxl
import polars as pl
import pytest
from pytest import approx
from scipy import stats

from recupera import RecuperaError

HEAD = ["name", "phi_te", "m1_te", "m2_te", "m1_cor", "m2_cor", "measured"]
TO = ("--adjust", "k_exponent", "--to", "phi_model_a=measured")


def counterflow(phi, extract, supply, n):
    """Model A from equal flows of 1, by the ht package."""
    ntu = phi / (1 - phi) / supply * (extract * supply) ** n
    return ht.temperature_effectiveness_basic(supply / extract, ntu, "counterflow")


def test_a_known_exponent_comes_back_from_noisy_data(shipped):
    dice = np.random.default_rng(5)
    phi, extract, supply = dice.uniform(0.6, 0.85, 100), *dice.uniform(0.6, 1.4, (2, 100))
    measured = [counterflow(*point, 0.23) + dice.normal(0, 0.004) for point in zip(phi, extract, supply, strict=True)]
    columns = {"phi_te": phi, "m1_te": 1, "m2_te": 1, "m1_cor": extract, "m2_cor": supply, "measured": measured}
    fit = shipped("europe").fit(columns, "k_exponent", "phi_model_a", "measured")
    found = fit.parameters["k_exponent"]
    assert abs(found.value - 0.23) < 3 * found.u < 0.02
    assert fit.s == approx(0.004, rel=0.15)


@pytest.mark.parametrize("scale", [1, 1e-7, 1e7])
def test_a_straight_line_agrees_with_scipy(rules, scale):
    x = np.arange(12.0)
    y = scale * (3 - 0.5 * x + np.random.default_rng(1).normal(0, 0.2, 12))
    book, theirs = rules("a b x y", "y = a + b * x"), stats.linregress(x, y)
    fit = book.fit(pl.DataFrame({"x": x, "y": y, "note": ["-"] * 12}), ["a", "b"], "y", "y")
    assert fit.parameters["a"][:2] == approx((theirs.intercept, theirs.intercept_stderr), rel=1e-6)
    assert fit.parameters["b"][:2] == approx((theirs.slope, theirs.stderr), rel=1e-6)
    assert [row.residual for row in fit.rows] == approx(theirs.intercept + theirs.slope * x - y, abs=1e-6 * scale)


def test_groups_weigh_the_same(rules):
    columns = {"seen": [1, 1, 1, 5], "unit": ["p", "p", "p", "q"]}
    book = rules("a y", "y = a")
    assert book.fit({"seen": columns["seen"]}, "a", "y", "seen").parameters["a"].value == approx(2)
    fit = book.fit(columns, {"a": 10}, "y", "seen", by="unit")
    assert (fit.parameters["a"].value, fit.s) == approx((3, 2))
    assert fit.groups == {"p": (3, approx(2)), "q": (1, approx(2))}


def test_the_goodness_of_fit_is_that_of_the_article(cli, examples, shipped):
    fit = json.loads(
        cli("fit", examples / "part-load-points.csv", "--region", "europe", *TO, "--by", "name", "--json").stdout
    )
    for name, group in fit["groups"].items():
        rows = [row for row in fit["rows"] if row["group"] == name]
        points = {"phi_fit_model": [row["model"] for row in rows], "phi_fit_data": [row["data"] for row in rows]}
        assert group["s"] == approx(shipped("europe").evaluate(points, "s_fit_exchanger")["s_fit_exchanger"])
    each = {"s_fit_each": [group["s"] for group in fit["groups"].values()]}
    assert (len(fit["groups"]), fit["s"]) == (3, approx(shipped("europe").evaluate(each, "s_fit_type")["s_fit_type"]))


def test_a_parameter_stays_within_its_range_and_says_so(rules):
    fit = rules("y", "y = a", a={"range": "> 0 and <= 1"}).fit({"seen": [2, 3]}, "a", "y", "seen")
    assert (fit.parameters["a"].value, [notice.code for notice in fit.notices]) == (approx(1), ["at-bound"])


@pytest.mark.parametrize(
    ("columns", "adjust", "told"),
    [
        ({"x": [1, 2, 3], "seen": [1, 2, 4]}, ["a", "b"], "do not determine a apart from b"),
        ({"x": [0, 0], "b": 1, "seen": [1, 2]}, "a", "do not determine a"),
        ({"x": [1], "seen": [1]}, ["a", "b"], "at least as many rows"),
        ({"x": [1, None], "b": 1, "seen": [1, 2]}, "a", "Row 1: y lacks"),
        ({"x": [1, 2], "b": 1, "seen": [1, None]}, "a", "Row 1: seen is empty"),
        ({"x": [1, 2], "b": 1, "seen": [1, 2, 3]}, "a", "differ in length"),
        ({"x": [1, 2], "b": 1, "seen": [1, 2]}, "x", "cannot be adjusted"),
        ({"x": [1, 2], "b": 1, "y": 3, "seen": [1, 2]}, "a", "would not compute it"),
        ({"x": [1, 2], "b": 1, "sen": [1, 2]}, "a", "Did you mean sen?"),
    ],
)
def test_what_cannot_be_fitted_is_refused(rules, columns, adjust, told):
    with pytest.raises(RecuperaError) as caught:
        rules("a b x y", "y = a * b * x").fit(columns, adjust, "y", "seen")
    assert told in str(caught.value)


def test_a_table_as_people_save_it_gives_the_same_exponent(cli, tmp_path):
    rows = [[7, 0.75, 1, 1, *flows, counterflow(0.75, *flows, 0.3)] for flows in ((1, 2), (2, 2), (3, 2))]
    german = [[*HEAD[:-1], "Measured [%]"], *([*row[:-1], 100 * row[-1]] for row in rows)]
    text = "\r\n".join(";".join(str(cell).replace(".", ",") for cell in row) for row in german)
    (tmp_path / "points.csv").write_text(text, encoding="utf-16")
    workbook = openpyxl.Workbook()
    for row in (["Test report"], HEAD, *rows):
        workbook.active.append(row)
    workbook.save(tmp_path / "points.xlsx")
    for name in ("points.csv", "points.xlsx"):
        fit = json.loads(cli("fit", tmp_path / name, "--region", "europe", *TO, "--by", "name", "--json").stdout)
        assert (fit["parameters"]["k_exponent"]["value"], list(fit["groups"])) == (approx(0.3, abs=1e-8), ["7"])


@pytest.mark.parametrize(
    ("row", "told"),
    [("b,0.7,1,1,1,1,", "measured is empty"), ("b,0.7,1,1,1,1,71", "per cent"), ("b,0.7,1,1,,1,0.7", "m1_cor")],
)
def test_a_bad_row_is_never_left_out(cli, tmp_path, row, told):
    (tmp_path / "points.csv").write_text(f"{','.join(HEAD)}\na,0.7,1,1,2,2,0.66\n{row}\n")
    done = cli("fit", tmp_path / "points.csv", "--region", "europe", *TO)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "points.csv:3" in done.stderr
    assert told in done.stderr
