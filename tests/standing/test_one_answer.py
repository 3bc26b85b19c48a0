"""A case has one answer: the same value, standing and missing inputs, whichever way it comes in."""

import functools
import re
from decimal import Decimal

import pytest

import recupera
from recupera.web.app import create_app
from tests.export import layouts, office
from tests.standing import ways
from tests.standing.drawing import HEADLINES, book_of, declared, drawn, is_list
from tests.standing.ways import NO_VALUE, REFUSED

# How many cases of a headline go in a table, and how many of those also go the slower ways.
IN_TABLES, IN_ALL = 18, 4
MORE = {("flanders", "eta_test"): 3, ("europe", "ecodesign_compliant"): 2}
# These are also typed into the layout for a single case.
SINGLE = [("flanders", "eta_test"), ("europe", "hr_class"), ("europe", "phi_model_c")]
STANDINGS = {"valid", "unproven", "doubtful", "invalid"}


def figures_of(steps):
    return {step.quantity: step.value for step in steps if not step.equation and type(step.value) is float}


def is_beside_a_jump(book, inputs, name, steps):
    """Whether a formula counts in steps, or the rounding of one figure reaches another equation, word or yes/no."""

    def equations(steps):
        return {(one.equation, one.when, type(one.value) is float or str(one.value)) for one in steps if one.equation}

    def with_one_off(figure, value, sign):
        number = Decimal(ways.typed(value))
        digit = min(max(number.as_tuple().exponent, number.adjusted() - 3), number.adjusted() - 1, 0)
        try:
            return equations(book.evaluate(inputs | {figure: value + sign * 0.5 * 10**digit}, name).trace)
        except recupera.RecuperaError:
            return equations(steps)

    others = (with_one_off(*figure, sign) for figure in figures_of(steps).items() for sign in (-1, 1))
    counts = any(re.search(r"\b(floor|ceil|round)\(", step.formula or "") for step in steps)
    return counts or any(other != equations(steps) for other in others)


def comes_through_a_solver(book, inputs, name, steps):
    return any(
        step.formula and not re.match(rf"{step.quantity.partition('.')[0]}\S* = ", step.formula) for step in steps
    )


# A workbook cannot know whether the rounding of figures explains a value that is typed over a computed one, if it…
WORKBOOK_CANNOT_KNOW = {
    "lies beside a jump": is_beside_a_jump,
    "comes through a solver": comes_through_a_solver,
    "comes from more than 8 figures": lambda book, inputs, name, steps: len(figures_of(steps)) > 8,
    "depends on typed trailing zeros": lambda book, inputs, name, steps: any(
        isinstance(value, str) and re.fullmatch(r"-?\d+\.\d*0( .+)?", value) for value in inputs.values()
    ),
}


def cannot_know(book, case):
    """Whether the workbook may be in doubt about the case where `calc` is not, or the other way round."""
    for name, value in case.inputs.items():
        others = {other: value for other, value in case.inputs.items() if other != name}
        try:
            computed = book.evaluate(others, name)
        except recupera.RecuperaError:
            continue
        is_off = computed.trace[-1].equation and value != pytest.approx(computed[name], rel=1e-11)
        if is_off and any(holds(book, others, name, computed.trace) for holds in WORKBOOK_CANNOT_KNOW.values()):
            return True
    return False


@functools.cache
def answered(region, target):
    """The cases of a headline, each with what `evaluate` makes of it."""
    cases = drawn(region, target, IN_TABLES * MORE.get((region, target), 1))
    return [(case, ways.one_case(book_of(region), case.inputs, target)) for case in cases]


def first(region, target):
    """The first few, and the first with each standing, with no value, and that is refused."""
    pairs = answered(region, target)
    sorts = {}
    for index, (_, answer) in enumerate(pairs):
        sorts.setdefault((answer.standing, answer.value in (NO_VALUE, REFUSED)), index)
    return [pairs[index] for index in sorted({*range(IN_ALL * MORE.get((region, target), 1)), *sorts.values()})]


def without_lists(pairs):
    return [(case, answer) for case, answer in pairs if not any(map(is_list, [*case.inputs, *answer.missing]))]


def is_in_range(book, inputs):
    """`export` refuses to write any other value into a workbook."""
    try:
        book.evaluate(inputs, list(inputs))
    except recupera.RecuperaError as error:
        return error.code not in ("out-of-range", "bad-value")
    return True


def differing(pairs, found, target, rounded=False, is_excused=lambda case: False):
    """Describes each case whose answer in some way is not that of `evaluate`."""
    wrong = []
    for (case, expected), answer in zip(pairs, found, strict=True):
        standings = {expected.standing, answer.standing}
        is_same = ways.shows(answer.value, expected.value, declared(target), rounded)
        is_same &= answer.missing == expected.missing
        is_same &= len(standings) == 1 or ("doubtful" in standings and standings <= STANDINGS and is_excused(case))
        wrong += [] if is_same else [f"{target}, {case.inputs}\n  one case: {expected}\n  this way: {answer}"]
    return wrong


def assert_none(wrong):
    if wrong:
        pytest.fail(f"{len(wrong)} cases differ:\n" + "\n".join(wrong), pytrace=False)


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """The cases and what LibreOffice shows for each, by region, headline and layout."""
    workbooks, pairs = {}, {}
    for region, target in HEADLINES:
        book, own = book_of(region), without_lists(first(region, target))
        own = [pair for pair in own if pair[1].value != REFUSED or is_in_range(book, pair[0].inputs)]
        if own and not is_list(target):
            try:
                workbook = book.export([case.inputs | {"name": "A unit"} for case, _ in own], target)
            except recupera.RecuperaError as error:
                assert error.code == "unexportable" and "holds no lists" in str(error)
                continue
            workbooks[region, target, "rows"], pairs[region, target, "rows"] = office.typed_into(workbook, {}), own
    for region, target in SINGLE:
        workbook = book_of(region).export({}, target)
        names = layouts.case_shown(office.sheets_of(workbook))
        typed = [pair for pair in answered(region, target) if pair[0].typed not in (None, target)]
        for number, pair in enumerate([pair for pair in typed if pair[0].inputs.keys() <= names.keys()][:2]):
            workbooks[region, target, number] = layouts.typed_case(workbook, pair[0].inputs)
            pairs[region, target, number] = [pair]
    sheets = office.recalculated(workbooks, tmp_path_factory.mktemp("workbooks"))
    return {
        key: (own, layouts.rows_shown(sheets[key])[: len(own)] if "rows" in key else [layouts.case_shown(sheets[key])])
        for key, own in pairs.items()
    }


each_headline = pytest.mark.parametrize(("region", "target"), HEADLINES)


@each_headline
def test_the_draw_has_complete_and_incomplete_cases(region, target):
    answers = [answer for _, answer in first(region, target)]
    assert any(answer.standing and answer.value != NO_VALUE for answer in answers)
    assert any(answer.missing for answer in answers)


def test_the_draw_has_every_standing():
    for pairs in (first, lambda *headline: without_lists(first(*headline))):
        drawn = [pair for headline in HEADLINES for pair in pairs(*headline)]
        assert {answer.standing for _, answer in drawn} == STANDINGS | {None}
        assert {answer.standing for case, answer in drawn if case.typed} >= {"valid", "unproven", "doubtful"}
        assert any(answer.value == NO_VALUE for _, answer in drawn)
        assert any(answer.value == REFUSED for _, answer in drawn)


@each_headline
def test_a_table(region, target):
    pairs = answered(region, target)
    found = ways.table(book_of(region), [case.inputs for case, _ in pairs], target)
    assert_none(differing(pairs, found, target))


@each_headline
def test_the_batch_command(cli, tmp_path, region, target):
    pairs = answered(region, target)
    found = ways.batch(cli, tmp_path, book_of(region), [case.inputs for case, _ in pairs], target)
    assert_none(differing(pairs, found, target))


@each_headline
def test_the_form(client, region, target):
    pairs = first(region, target)
    found = [ways.form(client, book_of(region), case.inputs, target) for case, _ in pairs]
    assert_none(differing(pairs, found, target, rounded=True))


@each_headline
def test_the_template(cli, tmp_path, region, target):
    """It has no value and no standing, and refuses nothing."""
    pairs = answered(region, target)[: IN_ALL * MORE.get((region, target), 1)]
    pairs = [(case, ways.lacking(answer.missing)) for case, answer in pairs if answer.value != REFUSED]
    found = [ways.template(cli, tmp_path, book_of(region), case.inputs, target) for case, _ in pairs]
    assert_none(differing(pairs, found, target))


def test_the_workbooks(recalculated):
    """One test for all, so that LibreOffice runs once however the tests are shared out."""
    assert {key[:2] for key in recalculated if "rows" not in key} == set(SINGLE)
    left_out = {target for region, target in HEADLINES if (region, target, "rows") not in recalculated}
    assert left_out <= {"eta_sys_heat", "eta_sys_bath", "eta_sys_sink", "Q_water_final", "eta_gen_combi"}  # of lists
    wrong = []
    for (region, target, _), (pairs, shown) in recalculated.items():
        found = [ways.workbook(cells, target) for cells in shown]
        wrong += differing(pairs, found, target, is_excused=functools.partial(cannot_know, book_of(region)))
    assert_none(wrong)
