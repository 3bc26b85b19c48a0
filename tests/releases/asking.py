"""Puts jobs to whichever release this interpreter imports, through the public API alone.

Jobs come pickled on standard input, and answers leave pickled on standard output, as plain data.
"""

import pickle
import signal
import sys
import warnings

import numpy as np
import polars as pl

import recupera
from tests.releases.changes import is_number
from tests.releases.tables import columns_of

SECONDS_FOR_A_CASE, SECONDS_FOR_A_TABLE = 120, 1800
# An error's code may cost a whole evaluation, so a long table gives all its failed rows but only so many codes.
MOST_CODES = 200
STEP = ("unit", "origin", "equation", "citation", "when", "formula", "inputs", "conditions")
REASON = ("code", "standing", "kind", "message", "citation", "values", "limits", "inputs", "instead")
CRITERION = ("name", "status", "label", "citation", "value", "operator", "limit", "margin", "unit", "missing")


def fields(item, *names):
    return {name: getattr(item, name) for name in names}


def plain(value):
    """Containers become dicts and lists. A type that the API does not promise becomes a text, and so differs."""
    if value is None or type(value) in (float, int, bool, str):
        return value
    if hasattr(value, "keys"):
        return {key: plain(value[key]) for key in value}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return f"{type(value).__name__} {value!r}"


def refusal(error):
    problems = error.problems
    return {
        "outcome": error.code,
        "error class": type(error).__name__,
        "error codes": [problem.code for problem in problems],
        "error messages": [problem.message for problem in problems],
        "error hints": [problem.hint for problem in problems],
        "error names": [problem.names for problem in problems if problem.code != "missing"],
        "missing inputs": [problem.names for problem in problems if problem.code == "missing"],
    }


def attempt(function, *arguments, seconds=SECONDS_FOR_A_CASE):
    """The parts of an answer, by name. Only a RecuperaError is a refusal; anything else is a crash."""
    signal.alarm(seconds)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            answer = plain(function(*arguments))
        except recupera.RecuperaError as error:
            answer = plain(refusal(error))
        except Exception as error:
            answer = {"outcome": f"CRASH {type(error).__name__}", "crash": str(error)[:300]}
    signal.alarm(0)
    return answer | {"warnings": sorted({f"{one.category.__name__}: {one.message}" for one in caught})}


def reasons_in(described):
    return [{name: reason[name] for name in REASON} for reason in described["reasons"]]


def judgement(result, lang):
    """What release 1.0 does not have."""
    if not hasattr(result, "standing"):
        return {}
    document = result.to_json()
    choice = document.get("choice")
    candidates = [
        {name: one[name] for name in ("name", "outcome", "value", "standing", "error")} | {"reasons": reasons_in(one)}
        for one in (choice["candidates"] if choice else ())
    ]
    return {
        "standing": result.standing,
        "reasons": {name: reasons_in(document["results"][name]) for name in result},
        "translated reasons": {name: [one.message for one in result.reasons_for(name, lang)] for name in result},
        "criteria": {name: [fields(one, *CRITERION) for one in result.criteria(name)] for name in result},
        "chosen point": result.choice and result.choice.chosen.name,
        "candidates": candidates,
    }


def evaluate(book, inputs, targets):
    result = book.evaluate(inputs, targets)
    values = dict(result)  # before the trace, which may be computed by another path
    steps = sorted(result.trace, key=lambda step: (step.quantity, step.equation or "", step.when or ""))
    return {
        "outcome": "computed",
        "values": values,
        "order of values": list(values),
        "skipped": result.skipped,
        "details": result.details,
        "requirements": [fields(one, "id", "status", "label", "citation", "missing") for one in result.requirements],
        "notices": [fields(one, "code", "message", "reading", "alternatives", "reason") for one in result.notices],
        "trace": [{step.quantity: step.value} | fields(step, *STEP) for step in steps],
        "order of the trace": [step.quantity for step in result.trace],
    } | judgement(result, ("nl", "fr", "de")[len(inputs) % 3])


def as_array(cells):
    if all(cell is None or is_number(cell) for cell in cells):
        return np.array(cells, dtype=float)
    is_matrix = all(type(cell) is list and len(cell) == len(cells[0]) and all(map(is_number, cell)) for cell in cells)
    return np.array(cells, dtype=float) if is_matrix else cells


def as_series(cells):
    """A frame's column has one type, so a column of several becomes text, as it would in a sheet."""
    filled = [cell for cell in cells if cell is not None]
    if all(map(is_number, filled)):
        return pl.Series(cells, dtype=pl.Float64)
    if all(type(cell) is bool for cell in filled):
        return pl.Series(cells, dtype=pl.Boolean)
    if not any(type(cell) is list for cell in filled):
        return pl.Series([None if cell is None else str(cell) for cell in cells], dtype=pl.String)
    lists = [cell if cell is None or type(cell) is list else [cell] for cell in cells]
    if all(is_number(item) for cell in lists for item in cell or ()):
        return pl.Series([cell and list(map(float, cell)) for cell in lists], dtype=pl.List(pl.Float64))
    return pl.Series([cell and list(map(str, cell)) for cell in lists], dtype=pl.List(pl.String))


def evaluate_many(book, table):
    columns = columns_of(table)
    if table["form"] == "frame":
        columns = pl.DataFrame({name: as_series(cells) for name, cells in columns.items()})
    elif table["form"] == "arrays":
        columns = {name: as_array(cells) for name, cells in columns.items()} | table["shared"]
    else:
        columns = columns | table["shared"]
    found = book.evaluate_many(columns, table["targets"])
    failed = sorted(map(int, found.errors))
    errors = {row: found.errors[row] for row in failed[:: 1 + len(failed) // MOST_CODES]}
    answer = {
        "outcome": "computed",
        "values": {name: found[name].tolist() for name in found},
        "column types": {name: str(found[name].dtype) for name in found},
        "failed rows": dict.fromkeys(failed, True),
        "row codes": {row: error.code for row, error in errors.items()},
        "missing inputs": {row: refusal(error)["missing inputs"] for row, error in errors.items()},
    }
    if hasattr(found, "standing"):
        answer["standing"] = {name: found.standing[name].tolist() for name in found}
    return answer


def answer(job):
    """Each job loads its own rulebook, so that it can be replayed alone."""
    books = []

    def load():
        books.append(recupera.load(**job["load"]))
        return {"outcome": "loaded"}

    answers = {"load": [attempt(load)], "evaluate": [], "evaluate_many": []}
    for book in books:
        answers["evaluate"] = [attempt(evaluate, book, *case) for case in job["cases"]]
        answers["evaluate_many"] = [
            attempt(evaluate_many, book, table, seconds=SECONDS_FOR_A_TABLE) for table in job["tables"]
        ]
    return answers


def give_up(*_):
    raise TimeoutError("no answer in time")


def main():
    signal.signal(signal.SIGALRM, give_up)
    output, sys.stdout = sys.stdout.buffer, sys.stderr
    while sys.stdin.buffer.peek(1):
        pickle.dump(answer(pickle.load(sys.stdin.buffer)), output)
        output.flush()


if __name__ == "__main__":
    main()
