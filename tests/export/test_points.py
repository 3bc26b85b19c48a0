"""A workbook holds every test point, and chooses among them when it is recalculated."""

import pytest
import yaml

import recupera
from recupera.words.language import ENGLISH
from tests.export import layouts, office
from tests.reference.annex import annex

COLUMNS = ["name", "q_v11_test", "q_v22_test", "P_elec_ahu_test", "t11", "t12", "t21", "t22"]
LARGE = dict(zip(COLUMNS, ["E", 420, 415, 150, 25.0, 8.9, 5.0, 21.9], strict=True))
# What is typed on the first sheet and, by position, in the points; then the point that wins, and its standing.
EDITS = {
    "the lowest flow": ({"q_v_proj": 100}, {}, "A", "valid"),
    "just beyond the second": ({"q_v_proj": 278}, {}, "C", "valid"),
    "only an unproven point covers it": ({"q_v_proj": 400}, {}, "D", "unproven"),
    "a point is added": ({"q_v_proj": 400}, {4: LARGE}, "E", "valid"),
    "none covers it": ({"q_v_proj": 900}, {}, "A", "doubtful"),  # a caution: over six times its test flow
    "incomplete and refused": ({"q_v_proj": 100}, {0: {"t12": None}, 1: {"t22": 60}}, "C", "valid"),
}
SLIP = {3: {"q_v11_test": -1}}


@pytest.fixture(scope="module")
def case(examples):
    found = yaml.safe_load((examples / "test-report.yaml").read_text(encoding="utf-8"))
    del found["region"]
    return found | {"q_v_proj": 250, "t11_wet": 13.2, "project": "Mill Lane", "permit_date": "2020-03-01"}


@pytest.fixture(scope="module")
def shown(case, tmp_path_factory):
    workbook = recupera.load("flanders").export(case, "eta_test")
    sheet = office.sheets_of(workbook)[1]
    top = next(row for row, cells in enumerate(sheet) if cells[0] == "A")
    columns = {"name": 0} | {heading.partition(" [")[0]: column for column, heading in enumerate(sheet[top - 1])}

    def edited(shared, points):
        cells = {(top + row, columns[name]): value for row, own in points.items() for name, value in own.items()}
        return office.typed_into(layouts.typed_case(workbook, shared), cells, sheet=2)

    books = {key: edited(*edit[:2]) for key, edit in EDITS.items()} | {"slip": edited({}, SLIP)}
    found = office.recalculated(books, tmp_path_factory.mktemp("points"))
    return {key: (layouts.case_shown(sheets), sheets[1][top:]) for key, sheets in found.items()}


@pytest.mark.parametrize("key", EDITS)
def test_the_choice_is_made_again(case, shown, key):
    shared, changes, winner, standing = EDITS[key]
    points = [point | changes.get(row, {}) for row, point in enumerate([*case["test_points"], {}])]
    points = [{name: value for name, value in point.items() if value is not None} for point in points if point]
    edited, (first, rows) = case | shared | {"test_points": points}, shown[key]
    unit = edited | next(point for point in points if point["name"] == winner)
    unit = {name: unit[name] for name in unit.keys() - {"test_points", "name", "project", "permit_date"}}
    assert first["eta_test"] == pytest.approx(annex(unit)["eta_test"], rel=1e-12)
    assert first["eta_test standing"] == standing
    assert [row[0] for row in rows if row[-2] == "used"] == [winner]
    book = recupera.load("flanders")
    layouts.assert_as_calc(first, book, edited, ["eta_test"])
    for row, candidate in zip(rows, book.evaluate(edited, "eta_test").choice.candidates, strict=False):
        own = candidate.result and candidate.result.standing["eta_test"]
        assert row[-2] == ENGLISH.term("test point", candidate.outcome, standing=own)


def test_it_carries_the_heading_the_dates_and_the_caveat(shown):
    head = " ".join(shown["slip"][0])
    assert all(text in head for text in ("Project: Mill Lane", "(flanders)", "2020-03-01", "has been superseded"))


def test_a_point_that_loses_says_why(shown):
    incomplete, refused, *_ = shown["incomplete and refused"][1]
    assert (incomplete[-4], refused[-4]) == ("input missing", "impossible input")
    assert "t12" in incomplete[-1] and "Air cannot leave" in refused[-1]


def test_a_slip_in_a_point_that_is_not_used_stops_the_case(shown):
    first, _ = shown["slip"]
    assert first["eta_test"] == "impossible input"
    assert first["eta_test remarks"].startswith("Test points, D: q_v11_test must be")


def test_a_case_on_each_row_says_that_it_holds_one_point(cli, examples, tmp_path):
    result = cli("export", examples / "test-report.yaml", "--set=q_v_proj=100", "--rows=2", "-o", tmp_path / "a.xlsx")
    head = " ".join(str(row[0]) for row in office.sheets_of((tmp_path / "a.xlsx").read_bytes())[0])
    for text in (head, result.stderr):
        assert "does not choose again when you change it: A in case 1." in text
