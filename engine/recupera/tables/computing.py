"""The results of a chunk of rows.

Rows with results stay in arrays. The others are sorted into kinds that fail alike, and one row of each kind is
computed as a single case, which words its error.
"""

import functools
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from recupera.answer.remarks import ranks_of, remarks_of
from recupera.answer.result import Result
from recupera.answer.table import grouped
from recupera.backends.buffers import Array, unpack
from recupera.backends.values import Mask, without
from recupera.errors import RecuperaError, RuleError
from recupera.files.table.cells import cleaned
from recupera.inputs.encoded import Encoded
from recupera.inputs.frames import distinct_of
from recupera.rules.model import Quantity
from recupera.run.block import Block, blocks_of
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.constraints import unanswered_rows
from recupera.tables.cases import CAVEATS, ERROR, NOTICES, UNMET, CaseRow, CaseTable
from recupera.tables.notes import Notices, Texts, in_one_line, joined
from recupera.tables.sheet import FAULT, as_text
from recupera.tables.verdicts import VerdictNotes
from recupera.words.language import language

BROKEN, SKIPPED = "broken", "skipped"  # whether a row breaks a requirement, and whether it skips a result
RANK = "rank"  # the position among the STANDINGS of the worst of a row's results
_TYPES = {"number": pl.Float64, "integer": pl.Int64, "yes/no": pl.Boolean, "date": pl.Date}
# So many errors quote their own row's values. Later ones point to a row with the same fault.
WORDED_IN_FULL = 1000


def result_key(name: str) -> str:
    return f"={name}"


def result_type(quantity: Quantity) -> Any:
    kind = _TYPES.get(quantity.type, pl.String) if not quantity.infinite else pl.Float64
    return pl.List(kind) if quantity.list else kind


class KindOutcome(NamedTuple):
    """What holds for all rows of a kind."""

    error: str = ""
    quotes_values: bool = False
    results: tuple[str, ...] = ()
    skipped: str = ""
    lacks_inputs: bool = False


class Computation:
    """With `headlines`, a row gets those of the targets that its inputs allow, as from `calc` without -t.

    With `all_skipped`, a row that has every target is also searched for results that it begins and that have no column.
    """

    def __init__(
        self, table: CaseTable, targets: list[str], headlines: bool, lang: str, all_skipped: bool = False
    ) -> None:
        self.table, self.targets, self.lang = table, targets, lang
        self.headlines, self.all_skipped = headlines or all_skipped, all_skipped
        self.outcomes: dict[tuple[Calculator, int], KindOutcome] = {}
        self.to_word_in_full = WORDED_IN_FULL

    def results(self, chunk: pl.DataFrame) -> pl.DataFrame:
        """A column for each target, then ERROR, NOTICES, UNMET, CAVEATS, BROKEN, SKIPPED and RANK."""
        if len(self.outcomes) > 100_000:
            self.outcomes.clear()
        groups = self._by_rules(chunk)
        if len(groups) == 1:
            return self._of_group(groups[0][0], chunk)
        frames = [self._of_group(rules, chunk[rows]) for rules, rows in groups]
        return pl.concat(frames)[np.argsort(np.concatenate([rows for _, rows in groups]))]

    def _by_rules(self, chunk: pl.DataFrame) -> list[tuple[Calculator | str, Array]]:
        """Each calculator with its rows; an error's text for rows that select none."""
        keys = self.table.names.settings
        used, combined = self.table.used, np.zeros(chunk.height, np.int64)
        settings = {key: distinct_of(as_text(chunk[used[key].key])) for key in keys if key in used}
        if not settings:
            return [(self._rules({}), None)]
        for distinct, positions in settings.values():
            combined = combined * len(distinct) + positions
        _, firsts, inverse = np.unique(combined, return_index=True, return_inverse=True)
        rules: dict[Calculator | str, int] = {}
        groups = []
        for first in firsts:
            texts = {key: cleaned(distinct[positions[first]]) for key, (distinct, positions) in settings.items()}
            groups.append(rules.setdefault(self._rules(texts), len(rules)))
        return list(zip(rules, grouped(np.array(groups)[inverse])[1], strict=True))

    def _rules(self, settings: dict[str, str]) -> Calculator | str:
        try:
            return self.table.editions.alike(**settings)
        except RuleError:
            raise
        except RecuperaError as error:
            return in_one_line(error)

    def _of_group(self, rules: Calculator | str, chunk: pl.DataFrame) -> pl.DataFrame:
        if isinstance(rules, Calculator):
            try:
                names = [name for name in self.targets if not self.headlines or name in rules.program.feeds]
                base = self.table.editions.base_case(rules.edition.ruleset.region)
                shared = rules.inputs.read(base.inputs)
                group = _Group(self, rules, chunk, rules.target_names(names))
            except RecuperaError as error:
                rules = in_one_line(error)
            else:
                return group.run(shared, bool(base.points))
        quantities = self.table.names.quantities
        columns = {result_key(name): pl.lit(None, result_type(quantities[name])) for name in self.targets}
        columns |= {ERROR: pl.lit(rules)} | dict.fromkeys((NOTICES, UNMET, CAVEATS), pl.lit(None, pl.String))
        columns |= {BROKEN: pl.lit(False), SKIPPED: pl.lit(False), RANK: pl.lit(None, pl.UInt8)}
        return chunk.with_columns(**columns).select(*columns)

    def evaluate(self, row: CaseRow) -> Result | RecuperaError:
        """Just as `calc` would."""
        try:
            result = row.case().evaluate(None if self.headlines else self.targets)
        except RecuperaError as error:
            self.table.note_missing(error)
            return error
        for name in result.keys() - set(self.targets):
            self.table.warn(f"Later rows also give {name}, which has no column. Ask for it with -t.")
        return result


def _skipped(result: Result) -> str:
    lacking = [f"{name} lacks {', '.join(missing)}." for name, missing in result.skipped.items()]
    return " ".join([*lacking, *(notice.message for notice in result.notices if notice.code == "not-in-force")])


class _Group:
    """The rows of a chunk that have one calculator."""

    def __init__(self, computation: Computation, calculator: Calculator, chunk: pl.DataFrame, names: list[str]) -> None:
        self.computation, self.table = computation, computation.table
        self.calculator, self.chunk, self.names = calculator, chunk, names
        self.quantities = {name: self.table.names.quantities[name] for name in computation.targets}
        self.values = {
            name: np.full(chunk.height, np.nan if quantity.numeric and not quantity.list else None)
            for name, quantity in self.quantities.items()
        }
        self.errors, self.notices = Texts(chunk.height), Notices(calculator.edition, chunk.height, computation.lang)
        self.verdicts = VerdictNotes(calculator, chunk.height, language(computation.lang))
        self.ranks, self.skipped = np.zeros(chunk.height, np.uint8), np.zeros(chunk.height, bool)
        self.alone = np.zeros(chunk.height, bool)  # the rows that are computed as single cases

    def run(self, shared: dict[str, Any], has_points: bool) -> pl.DataFrame:
        table, size, ruleset = self.table, self.chunk.height, self.calculator.edition.ruleset
        own = [name for name in table.used if name in ruleset.quantities]
        faults = self.chunk[FAULT].clear(size)
        if has_points or table.used.keys() & ruleset.lists or self._has_own_lists(shared, own):
            self.alone[:] = True
        else:
            faults = self.chunk[FAULT].fill_null(joined(size, self._read(shared, own), " "))
            rest = np.flatnonzero(faults.is_null().to_numpy())
            rest = rest if self.computation.all_skipped else self._compute(rest, self.names)
            if len(rest):
                self._settle(rest)
        self._compute_alone()
        columns = {result_key(name): self._series(name) for name in self.values}
        errors = faults.fill_null(self.errors.series())
        ranks = pl.select(pl.when(errors.is_null()).then(pl.Series(self.ranks))).to_series()
        columns |= {ERROR: errors, NOTICES: self.notices.series()}
        columns |= {UNMET: self.verdicts.unmet(), CAVEATS: self.verdicts.caveats()}
        return pl.DataFrame(columns | {BROKEN: self.notices.unmet, SKIPPED: self.skipped, RANK: ranks})

    def _has_own_lists(self, shared: dict[str, Any], own: list[str]) -> bool:
        """Whether a row shows, holds or replaces a list, or the columns of one differ in length."""
        quantities = self.calculator.edition.quantities
        shown = (quantities[other] for name in self.names for other in (name, *quantities[name].details))
        lengths = {(quantities[name].list, len(value)) for name, value in shared.items() if isinstance(value, list)}
        cells = (as_text(self.chunk[self.table.used[name].key]) for name in own if quantities[name].list)
        replaced = any(isinstance(shared.get(name), list) for name in own)
        replaced = replaced or any(texts.str.contains("[", literal=True).any() for texts in cells)
        return any(one.list for one in shown) or replaced or len(lengths) > len(dict(lengths))

    def _read(self, shared: dict[str, Any], own: list[str]) -> list[pl.Series]:
        """Fills `columns`, and gives what is wrong with the cells. An empty cell takes the base case's value."""
        self.columns = columns = Encoded(self.calculator.edition.quantities, self.chunk.height)
        for name, value in shared.items():
            columns.share(name, value)
        faults = []
        for name in own:
            reader = self.table.reader(self.calculator.edition.ruleset.region, name)
            cells = self.chunk[self.table.used[name].key]
            floats, found = reader.floats(cells, columns)
            columns.cells[name] = functools.partial(reader.as_read, cells, shared.get(name))
            if name in shared:
                fallback: np.ndarray[Any, Any] = np.asarray(columns.encode(shared[name]))
                floats = np.where(np.isnan(floats), fallback, floats)[()]
            columns.given[name] = floats
            faults += found
        return faults

    def _series(self, name: str) -> pl.Series:
        values, kind = self.values[name], result_type(self.quantities[name])
        if values.dtype == object:
            return pl.Series(values.tolist(), dtype=kind, strict=False)
        return pl.Series(values, nan_to_null=True).cast(kind)

    def _compute(self, rows: Array, names: list[str], with_void: bool = False, skipped: str = "") -> Array:
        """Fills in the rows that have a value for each name, or `with_void` any answer, and gives the others."""
        rest, calculator = [rows[:0] if names else rows], self.calculator
        columns = self.columns if len(rows) == self.chunk.height else self.columns.take(rows)
        for part in blocks_of(columns) if names else ():
            index, block = rows[part], Block(calculator.operations, columns.take(part))
            block.follow(plan := calculator.judging_plan(block, names))
            left = 0
            for name in () if with_void else names:
                left |= block.masks(name)[1]
            answered = without(block.everything(), left | unanswered_rows(block, plan, left))
            good = unpack(answered, len(index))
            rest.append(index[~good])
            if answered:
                for name in names:
                    self.values[name][index[good]] = block.column(name)[good]
                self._remark_on(calculator, block, names, index, answered)
                self.notices.add_skipped(index[good], skipped)
        return np.concatenate(rest)

    def _remark_on(
        self, calculator: Calculator, calculation: Calculation, names: list[str], index: Array, rows: Mask
    ) -> None:
        """`index` says where the calculation's rows are in the chunk."""
        self.ranks[index] = ranks_of(calculator, calculation, names)
        for remark in remarks_of(calculator, calculation, names, rows):
            self.notices.add(remark, index)
        self.verdicts.add(calculation, names, index, rows)

    def _settle(self, rows: Array) -> None:
        computation, calculator = self.computation, self.calculator
        sought = calculator.headlines_for(self.columns.given) if computation.headlines else self.names
        if self.columns.lists:  # what such a row lacks depends on each of its items
            self.alone[rows] = True
            return
        columns = self.columns.take(rows)
        blocks = (Block(calculator.operations, columns.take(part)) for part in blocks_of(columns))
        hashes = np.concatenate([block.kinds(sought, calculator.constraints_for(block.given)) for block in blocks])
        kinds = {(calculator, kind): rows[members] for kind, members in zip(*grouped(hashes), strict=True)}
        new = [kind for kind in kinds if kind not in computation.outcomes]
        for kind, row in zip(new, self._rows([kinds[kind][0] for kind in new]), strict=True):
            computation.outcomes[kind] = self._outcome(row)
        by_outcome: dict[KindOutcome, list[Array]] = {}
        for kind, members in kinds.items():
            by_outcome.setdefault(computation.outcomes[kind], []).append(members)
        quoting = np.zeros(self.chunk.height, bool)
        for outcome, parts in by_outcome.items():
            members = np.sort(np.concatenate(parts))
            self.skipped[members] = outcome.lacks_inputs
            if outcome.error:
                self.errors.put(members, [outcome.error])
                quoting[members] = outcome.quotes_values
            elif set(outcome.results) <= set(self.names):
                self.alone[self._compute(members, list(outcome.results), True, outcome.skipped)] = True
            else:
                self.alone[members] = True
        in_full = np.flatnonzero(quoting)[: computation.to_word_in_full]
        computation.to_word_in_full -= len(in_full)
        self.alone[in_full] = True

    def _outcome(self, row: CaseRow) -> KindOutcome:
        outcome = self.computation.evaluate(row)
        if isinstance(outcome, Result):
            return KindOutcome(results=tuple(outcome), skipped=_skipped(outcome), lacks_inputs=bool(outcome.skipped))
        if outcome.code in ("missing", "no-result"):
            return KindOutcome(in_one_line(outcome))
        return KindOutcome(f"As in row {row.number}: {in_one_line(outcome, hints=False)}", quotes_values=True)

    def _rows(self, index: Array) -> Iterator[CaseRow]:
        return self.table.rows_of(self.chunk[index]) if len(index) else iter(())

    def _compute_alone(self) -> None:
        rows = np.flatnonzero(self.alone)
        for index, row in zip(rows.reshape(-1, 1), self._rows(rows), strict=True):
            outcome = self.computation.evaluate(row)
            self.errors.put(index, [None if isinstance(outcome, Result) else in_one_line(outcome)])
            if isinstance(outcome, Result):
                for name in self.values.keys() & outcome.keys():
                    self.values[name][index[0]] = outcome[name]
                self._remark_on(outcome.calculator, outcome.calculation, list(outcome), index, 1)
                self.notices.add_skipped(index, _skipped(outcome))
                self.skipped[index] = bool(outcome.skipped)
                if outcome.choice and outcome.choice.claimant:
                    self.notices.add_choice(index, outcome.choice.among.name, outcome.choice.claimant)
