"""A rounded figure never contradicts what stands beside it."""

import re

import pytest

from recupera.words.numbers import format_number, safe_digits

# SEC of residential.yaml by hand from Annex VIII, as a straight line in SPI.
SLOPE = 8.76 * 2.5 * 1.3 * 1.1 * 0.85**2
OFFSET = 0.45 - 5112 * 9.5 / 0.75 * 0.000344 * (2.2 - 1.3 * 0.85 * 1.1 * 0.12)
JUST_A_PLUS = f"SPI={(-42.000004 - OFFSET) / SLOPE:.10f}"
OVER_THE_CLIFF = ["method=tested", "test_object=ahu", "eta_ahu_test=0.8", "q_v_test=60", "q_v_proj=93.60000000000001"]
THIRDS = """
    quantities: {x: {unit: "-", label: X}, third: {unit: "-", label: T}, n: {unit: "-", label: N}}
    equations: [{id: a, formula: third = x / 3}, {id: b, formula: n = floor(2 * third)}]
    requirements: [{id: c, concerns: [n], label: Enough, holds: 3 * third >= 3}]
"""


def settings(*pairs):
    return [f"--set={pair}" for pair in pairs]


@pytest.mark.parametrize(
    ("number", "limit", "text"),
    [(0.78, 0.78, "0.78"), (0.77999996, 0.78, "0.77999996"), (93.60000000000001, 93.6, "93.60000000000001")],
)
def test_digits_are_added_only_near_a_limit(number, limit, text):
    assert format_number(number, safe_digits(number, [limit])) == text


def test_the_fiche_shows_why_the_class_is_the_best(cli, examples, tmp_path):
    page = tmp_path / "fiche.html"
    cli("datasheet", examples / "residential.yaml", *settings("SPI=0.145", "L_WA=40.3"), "-o", page)
    cells = re.findall("<td>([^<]*)</td></tr>", page.read_text(encoding="utf-8"))
    assert cells[3:6:2] == [f"−{-(SLOPE * 0.145 + OFFSET):.2f} kWh/(m²·a)", "A+"]
    assert "40 dB" in cells  # Annex IV prescribes a whole number


def test_calc_and_sweep_keep_a_figure_in_its_class(cli, examples):
    case, targets = examples / "residential.yaml", ["-t", "SEC.average", "-t", "SEC_class"]
    text = cli("calc", case, *targets, *settings(JUST_A_PLUS)).stdout
    assert ("SEC.average = -42.000004 kWh" in text, "SEC_class = A+" in text) == (True, True)
    table = cli("sweep", case, *targets, "--vary", f"{JUST_A_PLUS}:0.2").stdout
    assert re.search(r"-42\.000004 +A\+", table)


@pytest.mark.parametrize("form", ["text", "markdown", "latex"])
def test_a_guard_shows_the_digit_that_decides(cli, form):
    text = cli("explain", "--region", "flanders", *settings(*OVER_THE_CLIFF), "--format", form).stdout
    assert "93.60000000000001" in text
    assert not re.search(r"proj\}? = 93\.6(?!0)", text)


def test_a_formula_with_numbers_put_in_can_be_redone(cli, small_tree):
    text = cli("explain", "--rules", small_tree(THIRDS), "--region", "test", "-t", "n", "--set", "x=2.9999999").stdout
    assert "floor(2 * 0.99999997)" in text
    assert "3 * third = 2.9999999, where it must be >= 3" in text


def test_a_limit_that_is_missed_by_a_float_step_says_so(cli, examples):
    loud = settings("ducted=no", "L_WA=40.00000000000001")
    text = cli("calc", examples / "residential.yaml", "-t", "ecodesign_verdict", *loud).stdout
    assert "(L_WA = 40.00000000000001 dB, limit <= 40, margin -7" in text


def test_the_nearest_miss_is_not_shown_as_a_hit(cli):
    case = settings(*OVER_THE_CLIFF[:2], "eta_ahu_test=0.77999996", "q_v_test=60")
    text = cli("solve", "--region", "flanders", *case, "--for", "q_v_proj", "--so-that", "eta_test >= 0.78").stdout
    assert "The nearest is eta_test = 0.77999996" in text
