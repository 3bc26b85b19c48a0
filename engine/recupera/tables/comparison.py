"""A table under two sets of rules, computed as `batch` computes it."""

import functools
import math
from collections.abc import Iterable, Sequence

import polars as pl

from recupera.analysis.diff.case import ComparedResult, checked_targets
from recupera.analysis.diff.pair import Pair, apart
from recupera.analysis.diff.sides import Side
from recupera.analysis.diff.table import Move, TableComparison, Tally
from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.case import Case
from recupera.rules.document import Scalar
from recupera.rules.model import Value
from recupera.run.calculator import Calculator
from recupera.tables.cases import ERROR, CaseTable, parse_table, read_table
from recupera.tables.computing import Computation, result_key
from recupera.tables.sheet import LINE
from recupera.tables.targets import headline_targets

_OPTION = Place("--cases")
_Cell = tuple[Value, str | None]  # a result, or why there is none


def compare_table(
    sides: Sequence[Side],
    path: str,
    base: Case,
    targets: Iterable[str] = (),
    sheet: str | None = None,
    decimal: str | None = None,
    data: bytes | None = None,
    own_rules: bool = False,
) -> TableComparison:
    """Without targets, a row is compared in each headline result that either side gives it.

    It is an error if no row can be computed. With `data`, that is the table, `path` only its name, and no file is read.
    With `own_rules`, the sides' region and day are only for the rows that name none.
    """
    pair = Pair(sides[0].calculator, sides[1].calculator)
    names = checked_targets(pair, targets)
    read = functools.partial(read_table, path) if data is None else functools.partial(parse_table, data, path)
    left, right = (
        _OneSide(read(side.tree, _base_for(pair, side.calculator, base, own_rules), sheet, decimal), names)
        for side in sides
    )
    # A base case that just one side refuses is a difference in every row.
    try:
        left.table.check_base()
    except InputError:
        right.table.check_base()
    count = _Count(pair, left, right, names)
    for chunk, _ in left.table.chunks():
        count.add(chunk)
    found = count.found
    if found.failures and not found.results:
        raise InputError(found.failures[0])
    for key in (key for key in sides[0].calculator.edition.ruleset.dates if base.values.get(key)):
        if left.table.base.places[key] == _OPTION:
            message = f"LEFT and RIGHT override the case's {key}."
            found.warnings.append(Problem("table", message, base.places.get(key)))
    # A column that one side has no use for may be just what the other needs.
    warnings = [warning for warning in left.table.warnings if warning in right.table.warnings]
    found.warnings += [
        warning._replace(message=warning.message.replace(f"{_OPTION} overrides", "LEFT and RIGHT override"))
        for warning in dict.fromkeys([*warnings, *left.table.base.warnings, *right.table.base.warnings])
    ]
    return found


def _base_for(pair: Pair, calculator: Calculator, base: Case, own_rules: bool) -> Case:
    """With the side's region, date and readings, and without what only the other side knows.

    The dates of single texts give way only where the sides are two days, which they would make one.
    """
    edition = calculator.edition
    foreign = pair.foreign_keys(calculator)
    values = {name: value for name, value in pair.inputs_for(calculator, base.values).items() if name not in foreign}
    case = base.replaced(values=values, reserved={}, places=dict(base.places))
    settings = {"region": edition.ruleset.region, "date": str(edition.date)}
    if not own_rules:
        settings["reading"] = ",".join(["printed", *map("=".join, edition.readings.items())])
    if pair.left.edition.date != pair.right.edition.date:
        settings |= dict.fromkeys(edition.ruleset.dates, settings["date"])
    place = Place(base.file) if own_rules else _OPTION
    for key, text in settings.items():
        case.put(key, Scalar(place, text, plain=False), place)
    return case


class _OneSide:
    def __init__(self, table: CaseTable, targets: list[str]) -> None:
        self.table = table
        table.drop_old_results(targets)
        self._computation = functools.cache(lambda name: Computation(table, [name], headlines=False, lang="en"))

    def cells(self, name: str, chunk: pl.DataFrame) -> list[_Cell]:
        quantity = self.table.names.quantities.get(name)
        if not quantity:
            return [(None, f"{self.table.base.text('region')} has no quantity {quoted(name)}.")] * chunk.height
        results = self._computation(name).results(chunk)
        values = results[result_key(name)]
        if quantity.numeric:
            values = values.cast(pl.List(pl.Float64) if quantity.list else pl.Float64)
        return list(zip(values.to_list(), results[ERROR].to_list(), strict=True))


class _Count:
    def __init__(self, pair: Pair, left: _OneSide, right: _OneSide, targets: list[str]) -> None:
        self.pair, self.left, self.right, self.targets = pair, left, right, targets
        self.found = TableComparison()

    def add(self, chunk: pl.DataFrame) -> None:
        """Rows are known by their position in the chunk."""
        moves: dict[int, list[ComparedResult]] = {}
        faults: dict[int, str] = {}
        computed: set[int] = set()
        for name in self.targets or self._headlines(chunk):
            cells = zip(self.left.cells(name, chunk), self.right.cells(name, chunk), strict=True)
            tally = self.found.results.get(name, Tally())
            for row, ((one, one_error), (other, other_error)) in enumerate(cells):
                if one_error and other_error:
                    faults.setdefault(row, one_error if name in self.pair.left.edition.quantities else other_error)
                    continue
                computed.add(row)
                tally.rows += 1
                if one_error or other_error or apart(one, self.pair.in_left_unit(self.pair.right, name, other)):
                    moves.setdefault(row, []).append(ComparedResult(name, one, other, True, one_error, other_error))
            if tally.rows:
                self.found.results[name] = tally
        self._record(chunk, moves)
        # A row need not have every headline result, but it must have all that was asked for.
        failed = sorted(faults.keys() if self.targets else faults.keys() - computed)
        lines, file = chunk[LINE].to_list(), self.left.table.sheet.name
        self.found.failures += [Problem("bad-row", faults[row], Place(file, lines[row])) for row in failed]

    def _headlines(self, chunk: pl.DataFrame) -> list[str]:
        names, errors = [], []
        for side in (self.left, self.right):
            try:
                names += headline_targets(side.table, chunk)
            except InputError as error:
                errors.append(error)
        if not names:
            raise errors[0]
        return list(dict.fromkeys(names))

    def _record(self, chunk: pl.DataFrame, moves: dict[int, list[ComparedResult]]) -> None:
        self.found.rows += chunk.height
        self.found.moved += len(moves)
        moved = sorted(moves)
        for row, unit in zip(moved, self.left.table.rows_of(chunk[moved]) if moved else (), strict=True):
            for values in moves[row]:
                one, other = values.left, self.pair.in_left_unit(self.pair.right, values.name, values.right)
                numbers = isinstance(one, float) and isinstance(other, float)
                change = other - one if numbers and math.isfinite(other - one) else None
                self.found.results[values.name].moves.append(Move(unit.number, unit.title, values, change))
