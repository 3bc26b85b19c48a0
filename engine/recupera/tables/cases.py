"""A table as cases: each row laid over a base case."""

import dataclasses
import functools
import itertools
import os
from collections.abc import Collection, Iterable, Iterator
from typing import Any

import polars as pl

from recupera.errors import InputError, Place, Problem, RecuperaError, quoted
from recupera.files import limits
from recupera.files.case import LACKING, Case
from recupera.files.source import InputFile
from recupera.files.table import open_sheet
from recupera.files.table.cells import CellReader, cleaned
from recupera.files.table.headings import TableColumn
from recupera.files.table.mapping import TableMapping
from recupera.files.table.sheet import BLANKS
from recupera.files.whole_case import WholeCase, whole_case
from recupera.files.words import Words
from recupera.inputs.columns import looks_like_a_date
from recupera.inputs.dates import is_a_date
from recupera.rules.document import Scalar
from recupera.rules.files import check_size, read_bytes
from recupera.rules.model import RESERVED, Value
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.tables.cells import ColumnReader
from recupera.tables.chunks import ChunkMark, Chunks
from recupera.tables.editions import Editions
from recupera.tables.headings import RENAMED, SETTINGS, Names
from recupera.tables.sheet import FAULT, LINE, MIXED, Style, as_text, split_cells

NUMBER = "number"  # in a chunk: the row's number, from 1
ERROR, NOTICES, STANDING = "error", "notices", "standing"
UNMET, CAVEATS = "unmet", "caveats"  # an output has these only where they can hold something


def _holds_dates(column: pl.Series) -> bool:
    """Going by its first rows."""
    cells = list(filter(None, map(cleaned, as_text(column.head(20)))))
    return bool(cells) and all(map(is_a_date, cells))


class CaseTable:
    """`used` holds the columns that take part in a calculation. Without a `folder`, a cell may name no file."""

    def __init__(
        self,
        source: InputFile,
        folder: str | None,
        tree: RuleTree,
        base: Case | None,
        sheet: str | None,
        mark: str | None,
        mapping: TableMapping | None = None,
    ) -> None:
        self.folder, self.base = folder, base or Case()
        self.base.rules = tree.root
        self.editions = Editions(tree, self.base)
        with self.base.locating():
            region = self.base.text("region")
            regions = [tree.region_named(region)] if region else list(tree.regions)
        words = Words(tree.root)
        self.names = Names(map(self.editions.ruleset, regions), words, mapping)
        self.sheet = open_sheet(source, self.names, sheet)
        has_regions = ["region"] in map(self.names.named, self.sheet.headings)
        if has_regions and len(regions) < len(tree.regions) and not self.base.is_option("region"):
            self.names = Names(map(self.editions.ruleset, tree.regions), words, mapping)
        self.names.mapping.check_names(self.names.quantities, self.names.known)
        self.names.mapping.check_headings(self.sheet)
        self.dropped: set[int] = set()  # the positions of what an earlier run added
        self._maybe_results = self._find_earlier_run()
        self.used, self.warnings = self.names.columns(self.sheet, self.dropped)
        headings = (text.strip(BLANKS) for n, text in enumerate(self.sheet.headings) if n not in self.dropped)
        self._strange = [heading for heading in headings if heading and not self.names.is_understood(heading)]
        self._missing: set[str] = set()
        self._warn_of_near_misses()
        if "region" in self.used:
            self.editions.errata.update(*(self.editions.ruleset(region).errata for region in self.names.regions))
        taken = self.dropped.union(int(column.key) for column in self.used.values())
        self._unused = [position for position in range(len(self.sheet.headings)) if position not in taken]
        self._warn_of_unused_dates(n for n in self._unused if looks_like_a_date(self.sheet.headings[n]))
        for text in self.sheet.warnings:
            self.warn(text)
        for name in [name for name in self.used if self.base.is_option(name)]:
            self.warn(f"{self.base.places[name].file} overrides the column {name}.")
            del self.used[name]
        self._drop(self.names.results)
        self.frames = Chunks(self.sheet)
        self.marks = ChunkMark(self.frames, self.names.numeric(self.used), mark)
        separator = self.sheet.separator or ("," if self.marks.mark == "." else ";")
        self.style = Style(separator, self.marks.mark, self.sheet.bom)
        self.warnings += self.marks.warnings
        self.reader = functools.cache(self._reader)

    def warn(self, message: str) -> None:
        self.add_warnings([Problem("table", message, Place(self.sheet.name))])

    def add_warnings(self, warnings: Iterable[Problem]) -> None:
        self.warnings += [warning for warning in warnings if warning not in self.warnings]

    def _warn_of_unused_dates(self, positions: Iterable[int]) -> None:
        """Such a column may be meant to choose the rules, and the wrong ones give figures that look right."""
        hint = f"If it should, head it {' or '.join(['date', *self.names.settings[len(SETTINGS) :]])}."
        for heading in (self.sheet.headings[position].strip() for position in positions):
            message = f"The column {heading!r} does not choose the rules."
            self.add_warnings([Problem("unused-date", message, Place(self.sheet.name), hint, (), {"heading": heading})])

    def _warn_of_near_misses(self) -> None:
        place = self.sheet.header_place
        for heading in self._strange:
            hint = self.names.near_miss(heading)
            if hint:
                message = f"The column {quoted(heading)} is not used."
                self.warnings.append(Problem("unknown-name", message, place, hint, (), {"heading": heading}))

    def understood(self, columns: Iterable[TableColumn]) -> None:
        """These have a use of their own."""
        headings = {self.sheet.headings[int(column.key)].strip(BLANKS) for column in columns}
        self._strange = [heading for heading in self._strange if heading not in headings]

    def not_understood(self, missing: Collection[str]) -> str:
        """A sentence that names the columns without a meaning, each with its likely quantity."""
        listed = self.names.with_guesses(self._strange, missing, self.used)
        return f"Columns that were not understood: {listed}." if listed else ""

    def note_missing(self, error: RecuperaError) -> None:
        """Keeps one warning up to date, for all rows that lack inputs for which the table has no column."""
        names = {name for problem in error.problems if problem.code in LACKING for name in problem.names}
        if not self._strange or names <= self._missing.union(self.used):
            return
        self._missing |= names - self.used.keys()
        place, hint = self.sheet.header_place, "To use one, head it with the quantity's name."
        warning = Problem("not-understood", self.not_understood(self._missing), place, hint)
        self.warnings[:] = [*(other for other in self.warnings if other.code != warning.code), warning]

    @property
    def question(self) -> tuple[str, ...]:
        """The results that the base case asks for."""
        return self.base.notes(self.editions.ruleset(self.names.regions[0])).question

    def check_base(self) -> None:
        """What is wrong with the base case or the options is refused once, and not in every row."""
        with self.base.locating():
            if "region" in self.used and not self.base.text("region"):
                return
            region = self.editions.tree.region_named(self.base.text("region"))
            case = self.editions.base_case(region)
            case.refuse_overridden(dict.fromkeys(self.used, "column"))
            self.add_warnings(self.base.warnings)
            if "date" not in self.used:
                dataclasses.replace(case, calculator=self.editions.calculator()).check()

    def drop_old_results(self, targets: list[str]) -> None:
        """In the output of an earlier run, the results must not pass for inputs: they may be out of date."""
        doubtful = self._drop(targets)
        if doubtful:
            self.warn(f"Taken as given, though an earlier run may have computed it: {', '.join(doubtful)}.")

    def _find_earlier_run(self) -> list[str]:
        """Undoes what the headings show a run to have added. Gives the names that may be its results or its inputs."""
        headings = self.sheet.headings
        pairs = list(itertools.pairwise(headings))
        if (ERROR, NOTICES) not in pairs:
            return []
        end = pairs.index((ERROR, NOTICES))
        first_of: dict[str, int] = {}
        for position, heading in enumerate(headings[:end]):
            if heading in first_of:  # a target that the input gave too
                self.dropped.add(position)
                headings[first_of[heading]] = headings[first_of[heading]].removeprefix(RENAMED)
            elif quantity := self.names.quantity_of(heading.removeprefix(RENAMED)):
                first_of.setdefault(quantity.name, position)
        # Columns of the user's own may have been put between the results.
        named = [headings[n] for n in range(end) if n not in self.dropped and self.names.named(headings[n])]
        given_too = {headings[position] for position in self.dropped}
        last = list(itertools.takewhile(self.names.computed.__contains__, reversed(named)))
        if last or given_too:
            after = end + 2
            for heading in (STANDING, UNMET, CAVEATS):
                after += headings[after : after + 1] == [heading]
            self.dropped.update(range(end, after))
        return [name for name in last if name not in given_too]

    def _drop(self, targets: list[str]) -> list[str]:
        """Gives the other columns that stand where results would."""
        for name in self._maybe_results:
            if name in targets and name in self.used:
                self.dropped.add(int(self.used.pop(name).key))
                self.warn(f"The column {name} is the result of an earlier run, and is not used.")
        return [name for name in self._maybe_results if name in self.used]

    def _reader(self, region: str, name: str) -> ColumnReader:
        quantities = (self.editions.ruleset(region) if region else self.names).quantities
        return ColumnReader(quantities[name], self.used[name].unit, self.marks, self.names, self.warn)

    def chunks(self) -> Iterator[tuple[pl.DataFrame, float]]:
        """The rows that are not empty, with their NUMBER; and the share of the file that is done."""
        count = 0
        for chunk, done in self.frames:
            if chunk.height:
                if not count:
                    self._warn_of_unused_dates(n for n in self._unused if _holds_dates(chunk[str(n)]))
                yield chunk.with_columns(pl.int_range(count + 1, count + 1 + chunk.height).alias(NUMBER)), done
                count += chunk.height
        if not count:
            raise InputError(Problem("empty-file", "The table has no rows below its header.", self.sheet.header_place))

    def rows(self) -> "Iterator[CaseRow]":
        self.marks.settle()
        for chunk, _ in self.chunks():
            yield from self.rows_of(chunk)

    def rows_of(self, chunk: pl.DataFrame) -> "Iterator[CaseRow]":
        cells = {}
        for name, column in self.used.items():
            numeric = self.names.is_numeric(name)
            stored, typed = split_cells(chunk[column.key]) if numeric else (None, as_text(chunk[column.key]))
            cells[name] = [
                [None] * chunk.height if part is None else as_text(part).to_list() for part in (stored, typed)
            ]
        keys = {column.key for column in self.used.values()}
        others = (chunk[str(n)] for n in range(len(self.sheet.headings)) if str(n) not in keys)
        labels = next((as_text(column).to_list() for column in others if column.dtype in (pl.String, MIXED)), None)
        for index, (number, line, fault) in enumerate(chunk.select(NUMBER, LINE, FAULT).iter_rows()):
            own = {name: (stored[index], typed[index]) for name, (stored, typed) in cells.items()}
            yield CaseRow(self, number, Place(self.sheet.name, line), own, fault, cleaned(labels and labels[index]))  # type: ignore[arg-type]

    def row(self, number: int) -> "CaseRow":
        self.marks.settle()
        for chunk, _ in self.chunks():
            last = chunk[NUMBER][-1]
            if 0 < number <= last:
                return next(self.rows_of(chunk.filter(pl.col(NUMBER) == number)))
        message, hint = f"There is no row {number}.", f"The rows below the header count from 1 to {last}."
        raise InputError(Problem("no-row", message, Place(self.sheet.name), hint))


@dataclasses.dataclass
class CaseRow:
    """`cells` holds, by name, what the file stores as a number and what as text. A bad row raises when it is read."""

    table: CaseTable
    number: int
    place: Place
    cells: dict[str, tuple[str | None, str | None]]
    fault: str | None
    label: str
    _calculator: Calculator | None = dataclasses.field(default=None, init=False)
    _source: Case | None = dataclasses.field(default=None, init=False)

    def _text(self, name: str) -> str:
        return cleaned(self.cells[name][1]) if name in self.cells else ""

    @property
    def name(self) -> str:
        return self._text("name") or self.label

    @property
    def title(self) -> str:
        return f"{self.name} (row {self.number})" if self.name else f"Row {self.number}"

    def _settings(self) -> dict[str, str]:
        return {key: self._text(key) for key in self.table.names.settings if self._text(key)}

    def calculator(self) -> Calculator:
        if self._calculator is None:
            with Case().replaced(places=dict.fromkeys(self.table.names.settings, self.place)).locating():
                self._calculator = self.table.editions.calculator(**self._settings())
        return self._calculator

    def value(self, name: str, reader: CellReader) -> Value:
        stored, typed = self.cells[name]
        return reader.value(typed if stored is None else stored, stored is not None)

    def values(self) -> dict[str, Any]:
        """The row's own inputs. A column that the row's region does not know takes no part."""
        if self.fault:
            raise InputError(Problem("bad-value", self.fault, self.place))
        region = self._text("region") or self.table.base.text("region")
        ruleset = self.calculator().edition.ruleset if region else None
        known = ruleset or self.table.names
        values: dict[str, Any] = {}
        problems: list[Problem] = []
        for name in self.cells:
            try:
                if name in known.quantities:
                    values[name] = self.value(name, self.table.reader(ruleset.region if ruleset else "", name))
                elif name in known.lists and self._text(name):
                    values[name] = self._path(name)
            except InputError as error:
                problems += (problem._replace(place=problem.place or self.place) for problem in error.problems)
        if problems:
            raise InputError(*problems)
        return {name: value for name, value in values.items() if value is not None}

    def _path(self, name: str) -> str:
        if self.table.folder is None:
            raise InputError(Problem("list-file", f"{name}: a file can only be named in a table on disk."))
        return os.path.join(self.table.folder, self._text(name))

    def source(self) -> Case:
        """The base case with this row laid over it, as if it had been typed so."""
        if self._source:
            return self._source
        base, values = self.table.base, self.values()
        case = base.replaced(
            folder=base.folder if base.folder is not None or self.table.folder is None else "",
            values=base.values | values,
            reserved=dict(base.reserved),
            places=base.places | dict.fromkeys(values, self.place),
            when_lacking=self.table.not_understood,
        )
        case.put("name", Scalar(self.place, self.title, False), self.place)
        for key in self._settings():
            known = key == "date" and (self._text("region") or base.text("region"))
            text = str(self.calculator().edition.date) if known else self._text(key)
            if key not in RESERVED:  # a date for one text, which the row's calculator has applied
                case.values.pop(key, None)
                continue
            if key == "reading" and "=" in text:
                text = ",".join([*base.reading, text])
            case.put(key, Scalar(self.place, text, False), self.place)
        self._source = case
        return case

    def case(self) -> WholeCase:
        calculator, values = self.calculator(), self.values()
        ruleset, table = calculator.edition.ruleset, self.table
        if values.keys() & ruleset.lists:
            case = whole_case(calculator, self.source())
            table.add_warnings(case.source.warnings)
        else:
            case = table.editions.base_case(ruleset.region).with_inputs(values)
        case.refuse_overridden(dict.fromkeys(values, "column"))
        return dataclasses.replace(case, calculator=calculator, heading={**case.heading, "name": self.name})


def read_table(
    path: str | os.PathLike[str],
    tree: RuleTree,
    base: Case | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    mapping: TableMapping | None = None,
) -> CaseTable:
    """`decimal` is "." or ","; without it, the cells decide."""
    name = os.fspath(path)
    # A pipe can be read only once.
    source = InputFile(name, None if os.path.isfile(name) else read_bytes(name, limits.UNPACKED_BYTES))
    return CaseTable(source, os.path.dirname(name), tree, base, sheet, decimal, mapping)


def parse_table(
    data: bytes,
    name: str,
    tree: RuleTree,
    base: Case | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    mapping: TableMapping | None = None,
) -> CaseTable:
    """A table that did not come from disk, and so may name no files."""
    check_size(data, limits.UNPACKED_BYTES, name)
    return CaseTable(InputFile(name, data), None, tree, base, sheet, decimal, mapping)
