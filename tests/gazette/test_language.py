"""The proof and `import` on if(…), dates and angles."""

import math

import pytest

import recupera
from recupera.errors import Place
from recupera.gazette.legend import meanings

RULES = """
format: 2
source: order
quantities:
  x: {unit: "-", label: X}
  y: {unit: "-", label: Y}
  alpha: {unit: deg, label: Tilt}
  beta: {unit: rad, label: Turn}
  site: {choices: [indoors, outdoors], label: Site}
  placed: {type: date, label: Placed}
equations:
  - id: order.1
    formula: y = FORMULA
"""
CASES = r"\begin{cases} x & x > 1 \\ 1 & x \le 1 \end{cases}"


@pytest.mark.parametrize(
    ("printed", "formula", "status", "cause"),
    [
        (r"x \sin(\alpha)", "sin(alpha) * x", "same", ""),
        (r"x \sin(\beta)", "sin(beta) * x", "same", ""),
        (r"\sin(\alpha \cdot \pi / 180)", "sin(alpha)", "same", ""),
        (r"x \cos(\alpha)", "sin(alpha) * x", "differs", "formulas differ"),
        (r"x \sin(30)", "sin(30°) * x", "differs", "formulas differ"),
        (r"\max(x; 1)", "if(x > 1, x, 1)", "same", ""),
        ("x", "if(x > 1, x, 1)", "differs", "formulas differ"),
        ("x", "if(x == 12345.678, 0, x)", "differs", "345.678"),
        ("x", 'if(site == "indoors", x, 1)', "differs", "formulas"),
        ("x", 'if(placed < date("2030-01-01"), x, 1)', "differs", "formulas"),
        ("x", 'x * days_between(placed, date("2030-01-01")) / 1[d]', "differs", "formulas"),
        ("x", 'x\n    when: placed < add_years(date("2030-01-01"), 1)', "same", ""),
        (CASES, "if(x > 1, x, 1)", "differs", "Write the rule with `cases`"),
    ],
)
def test_the_proof(small_tree, against, tmp_path, printed, formula, status, cause):
    path, page = tmp_path / "order.md", tmp_path / "proof.html"
    path.write_text(rf"$$y = {printed} \tag{{1}}$$", encoding="utf-8")
    tree = small_tree(RULES.replace("FORMULA", formula), "sources: {order: {title: Order}}\n")
    (found,) = against(path, tree, "-o", page)["equations"]
    assert found["status"] == status and cause in (found["cause"] or "") and page.exists()
    assert bool(found["not_compared"]) == ("when" in formula)


def test_an_imported_angle_is_in_the_unit_of_the_legend(cli, against, tmp_path):
    path, tree = tmp_path / "order.md", tmp_path / "rules"
    legend = "where:\n\n$\\alpha$ the tilt, in °;\n\n$x$ the share (-)."
    path.write_text(f"$$y = x \\sin(\\alpha) \\tag{{1}}$$\n\n{legend}\n\n$$z = {CASES} \\tag{{2}}$$", encoding="utf-8")
    assert cli("import", path, "--rules", tree, "--region", "test").exit_code == 0
    result = recupera.load("test", rules=tree).evaluate({"x": 2, "alpha": 60})
    assert (result["y"], result["z"]) == pytest.approx((math.sqrt(3), 2))
    assert against(path, tree)["failing"] == {}


def test_a_degree_sign_before_a_scale_is_no_angle():
    (line,) = meanings("$t$ the temperature, in ° C;", Place("a.md"), in_legend=True)
    assert line.unit != "deg"
