import csv
import json
import math
from xml.etree import ElementTree

import openpyxl
import pytest
from pytest import approx

import recupera
from recupera.render.analyses.chart import chart_bytes


def breaks(book, low, high):
    return book.sweep({}, "x", low, high, "y").curves[0].breaks


def chart_svg(sweep, *options, **named):
    return chart_bytes(sweep, "svg", *options, **named).decode()


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_points_are_the_decimals_that_one_would_type(rules):
    sweep = rules("x y", "y = floor(10 * x)").sweep({}, "x", 0, 0.7, "y", points=8)
    assert sweep.x == [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]
    assert sweep.curves[0].values == list(range(8))


def test_takeovers_cliffs_and_edges_are_told_apart(rules):
    book = rules("x y", "y = 1 if x < 1.234", "y = x / 1.234 if 1.234 <= x <= 2.468", "y = 7 if 2.468 < x < 3.3")
    curve = book.sweep({}, "x", 0, 4, "y", points=5).curves[0]
    assert curve.breaks == [
        (1.234, "takeover", 1, 1, 1, ("e1",), ("e2",)),
        (2.468, "cliff", 2, 2, 7, ("e2",), ("e3",)),
        (3.3, "edge", 7, None, None, ("e3",), ()),
    ]
    assert (curve.values[4], list(curve.errors)) == (None, [4])
    assert [(part[0][0], part[-1][0]) for part in curve.segments] == [(0, 2.468), approx((2.468, 3.3))]


def test_an_equation_for_a_removable_point_is_no_break(rules):
    assert breaks(rules("x y", "y = ln(x) / (x - 1) if x != 1", "y = 1 if x == 1"), 0.5, 1.5) == []
    (spike,) = breaks(rules("x y", "y = 0 if x != 1", "y = 5 if x == 1"), 0.5, 1.5)
    assert spike[:5] == (1, "cliff", 0, 5, 0)


def test_steps_and_poles_break_the_curve(rules):
    steps = rules("x y", "y = floor(x / 0.3)")
    assert [(item.at, item.value) for item in breaks(steps, 0.1, 1)] == [(0.3, 1), (0.6, 2), (0.9, 3)]
    many = steps.sweep({}, "x", 0, 1000, "y").curves[0]
    assert (many.breaks, [notice.code for notice in many.notices]) == ([], ["many-steps"])
    assert [item.at for item in breaks(rules("x y", "y = 1 / (x^2 - 2)"), 1, 2)] == approx([math.sqrt(2)])
    assert breaks(rules("x y", "y = sqrt(x) + exp(-1000 * x)"), 0, 2) == []


def test_a_pole_does_not_flatten_the_chart(rules):
    ticks = texts(chart_svg(rules("x y", "y = 1 / x").sweep({}, "x", -1, 1, "y")))
    assert {"−100", "100"} <= set(ticks)  # the nearest points lie at ±0.01


def test_a_long_sweep_gives_the_same_values_and_errors(rules):
    sweep = rules("x y", "y = floor(10 * x) if x < 0.9").sweep({}, "x", 0, 1, "y", points=10_001)
    assert sweep.curves[0].values == [step // 1000 for step in range(9000)] + [None] * 1001
    assert (list(sweep.curves[0].errors), sweep.curves[0].errors[9000].code) == ([*range(9000, 10_001)], "no-equation")


def test_a_jump_within_a_sum_is_a_cliff(rules):
    listed = {"list": "items"}
    formulas = ("part = x if x < top", "part = x + 1 if x >= top", "y = sum(part)")
    book = rules("x y", *formulas, top=listed, part=listed, more={"lists": {"items": {"label": "Items"}}})
    found = book.sweep({"top": [0.333, 0.777]}, "x", 0, 1, "y").curves[0].breaks
    assert [(item.at, item.kind) for item in found] == [(0.333, "cliff"), (0.777, "cliff")]


def test_regions_share_a_sweep(shipped):
    case = {"method": "tested", "test_object": "hx", "eta_hx_test": 0.8, "q_v11_test": 400, "q_v22_test": 400}
    sweep = shipped("flanders").sweep(case, "q_v_proj", 100, 900, points=3, beside=[shipped("wallonia")])
    flanders, wallonia = sweep.curves
    above = 0.85 * 0.8 - 0.05 / 0.56 * 0.25
    assert (flanders.name, flanders.values) == ("eta_test flanders", approx([0.68, above, 0]))
    assert (wallonia.name, wallonia.values) == ("eta_test wallonia", approx([0, above, 0]))
    assert [item[:2] for item in flanders.breaks] == [(400, "takeover"), (624, "cliff")]
    assert [item[:2] for item in wallonia.breaks] == [(400, "cliff"), (624, "cliff")]
    assert "(seen at q_v_proj = 100 to 400 m³/h)" in wallonia.notices[0].message


def test_the_allowed_pressure_drop_peaks_near_057(shipped):
    sweep = shipped("europe").sweep({"eta_t": 0.73, "filters": "both"}, "q_nom", 0.1, 2, "dp_hrs_allowed", points=191)
    assert max(zip(sweep.curves[0].values, sweep.x, strict=True))[1] == approx(0.57, abs=0.011)


def test_a_chart_has_labels_units_and_marks_in_its_language(shipped, example):
    sweep = shipped("flanders").sweep(example("tested-unit"), "q_v_proj", 100, 900, "eta_test")
    svg = chart_svg(sweep, "nl")
    assert {"Ontwerpdebiet, q_v_proj (m³/h)", "→ epb.3", "620,88", "0,8"} <= set(texts(svg))
    assert svg == chart_svg(sweep, "nl")


def test_text_from_a_rule_file_stays_text_in_a_chart(rules):
    label = "<script>$\\frac{$ & \x01"
    book = rules("x", 'y = "_$a$" if x < 1', 'y = "<b>" if x >= 1', y={"label": label, "type": "text"})
    svg = chart_svg(book.sweep({}, "x", 0, 2, "y"), title="</svg>$^$")
    assert {"<script>$\\frac{$ & ?, y", "_$a$", "<b>", "</svg>$^$"} <= set(texts(svg))
    assert "<script" not in svg


def test_the_command_writes_each_kind_of_file(cli, examples, tmp_path):
    asked = ("sweep", examples / "tested-unit.yaml", "--vary", "q_v_proj=0,1:0,2 m³/s", "--points", 3)
    case = ("--set", "eta_ahu_test=0.8")
    expected = [[360, 0.8], [540, 0.8 - 0.05 / 0.56 * 142 / 398], [720, 0]]
    for suffix in ("csv", "xlsx", "PNG"):
        assert cli(*asked, *case, "-o", tmp_path / f"out.{suffix}").exit_code == 0
    head, *rows = csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert head == ["q_v_proj [m³/h]", "eta_test", "error"]
    assert [[float(cell) for cell in row[:2]] for row in rows] == [approx(row) for row in expected]
    cells = list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)[1:]
    assert [list(row[:2]) for row in cells] == [approx(row) for row in expected]
    assert (tmp_path / "out.PNG").read_bytes().startswith(b"\x89PNG")
    document = json.loads(cli(*asked, *case, "--json").stdout)
    assert document["curves"][0]["values"] == approx([row[1] for row in expected])


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ("--vary q_v_proj=-1:900", "must be > 0"),
        ("--vary q_v_proj=100:900:50", "NAME=LOW:HIGH"),
        ("--vary q_v_proj=1:2 --vary t11=1:2", "only once"),
        ("--vary q_v_proj=100:900 --points 1", "2 to 100,000"),
        ("--vary q_v_proj=100:900 --points 100001", "2 to 100,000"),
        ("--vary q_v_proj=100:900 -o chart.pdf", ".svg, .png"),
        ("--vary q_v_proj=100:900 --set t21=warm", "--set t21"),
        ("--vary q_v_proj=100:900 -t eta_test --set method=series", "lacks"),
    ],
)
def test_bad_sweeps_are_refused(cli, examples, options, told):
    done = cli("sweep", examples / "tested-unit.yaml", *options.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert told in done.stderr


def test_dates_share_a_sweep():
    old, new = (recupera.load("europe", day) for day in ("2017-01-01", "2018-01-01"))
    sweep = old.sweep({"eta_t": 0.73, "filters": "both"}, "q_nom", 1, 3, "SFP_int_limit", points=2, beside=[new])
    # Annex III: 1200 or 900 with a bonus of (0.73 - 0.67) × 3000, then 1100 or 800 without one.
    assert {curve.name: curve.values for curve in sweep.curves} == {
        "SFP_int_limit 2017-01-01": approx([1230, 1080]),
        "SFP_int_limit 2018-01-01": approx([950, 800]),
    }
