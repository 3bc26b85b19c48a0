"""Finds the cells of both layouts as a user does, by their names, and says what `calc` would have them show."""

import math

import pytest

import recupera
from tests.export.office import sheets_of, typed_into

MESSAGES = ("impossible input", "input missing", "cannot be computed")
STATUSES = ("met", "not met", "not checked")


def _spelt(value):
    return ("no", "yes")[value] if isinstance(value, bool) else value


def _header(sheet):
    """The row of names in the layout with a case on each row, and the column of each."""
    row = next(row for row, cells in enumerate(sheet) if cells[0] == "name")
    return row, {heading.partition(" [")[0]: column for column, heading in enumerate(sheet[row]) if heading}


def typed_case(workbook, case):
    rows = {cells[0]: row for row, cells in enumerate(sheets_of(workbook)[0])}
    return typed_into(workbook, {(rows.get(f"input {name}") or rows[name], 2): _spelt(case[name]) for name in case})


def typed_rows(workbook, cases):
    """Below the first row, which holds the case that was exported."""
    top, columns = _header(sheets_of(workbook)[0])
    values = {
        (row, columns.get(f"input {name}") or columns[name]): _spelt(value)
        for row, case in enumerate(cases, top + 2)
        for name, value in case.items()
    }
    return typed_into(workbook, values)


def case_shown(sheets):
    """By name: the value, and for a result also `NAME standing` and `NAME remarks`."""
    rows = [cells for cells in sheets[0] if cells[0]]
    beside = {f"{cells[0]} {key}": cells[column] for cells in rows for key, column in (("standing", 4), ("remarks", 5))}
    return {cells[0]: cells[2] for cells in rows} | beside


def rows_shown(sheets):
    top, columns = _header(sheets[0])
    return [{name: cells[column] for name, column in columns.items()} for cells in sheets[0][top + 1 :]]


def assert_as_calc(shown, book, case, targets):
    """Gives what `calc` made of the case: a standing for each result, or "error"."""
    try:
        result = book.evaluate(case, targets)
    except recupera.RecuperaError as error:
        if len(targets) > 1 and error.code in ("missing", "undefined", "no-root", "many-roots", "result-out-of-range"):
            return [word for name in targets for word in _alone(shown, book, case, name)]
        for name in targets:
            is_failure = type(error).__name__ == "CalculationError"
            assert shown[name] == MESSAGES[2 if is_failure else error.code == "missing"], (case, error)
            assert shown[f"{name} remarks"] and not shown[f"{name} standing"]
        return ["error"]
    statuses = {key: value for key, value in shown.items() if value in STATUSES}
    assert statuses == {one.id: one.status.replace("_", " ") for one in result.requirements}, case
    return [_assert_result(shown, result, name, case) for name in targets]


def _alone(shown, book, case, name):
    """Unlike `calc`, a workbook shows one result though another is lacking."""
    try:
        return [_assert_result(shown, book.evaluate(case, name), name, case)]
    except recupera.RecuperaError:
        assert shown[name] in MESSAGES, case
        return ["error"]


def _assert_result(shown, result, name, case):
    value = result[name]
    if value is None:
        assert shown[name] == "no value", case
        return "no value"
    if value == math.inf:
        value = result.to_json()["results"][name]["value"]
    assert shown[name] == (pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else _spelt(value)), case
    for criterion in result.criteria(name):
        assert (f"Not met: {criterion.label}" in shown[f"{name} remarks"]) == (criterion.status == "not_met"), case
    assert shown[f"{name} standing"] == result.standing[name], (case, shown[f"{name} remarks"], result.reasons[name])
    return result.standing[name]
