"""The columns of a batch's output: the input's, then the targets, then what is said about each row."""

import sys

import polars as pl

from recupera.answer.unmet import is_verdict
from recupera.rules.model import STANDINGS, Range, in_language
from recupera.tables.cases import CAVEATS, ERROR, NOTICES, STANDING, UNMET, CaseTable
from recupera.tables.cells import ColumnReader, plain_numbers
from recupera.tables.computing import RANK, result_key
from recupera.tables.headings import RENAMED
from recupera.tables.sheet import MIXED, as_text, mixed, without_noise

_ANY_NUMBER = Range(-sys.float_info.max, sys.float_info.max)
_WITHOUT_UNIT = r"^[-+−0-9.,'’\seE]+$"
_AMOUNT = r"^(?:-(?:0|[1-9][0-9]*)[.,]|(?:0|[1-9][0-9]*),)[0-9]{1,4}$"


def _further_columns(table: CaseTable, targets: list[str]) -> list[str]:
    """Those that the rules of any row's region could fill."""
    programs = list(map(table.editions.program, table.names.regions))
    has_verdict = any(is_verdict(program.ruleset, name) for program in programs for name in targets)
    is_superseded = any(source.superseded for program in programs for source in program.ruleset.sources.values())
    return [UNMET] * has_verdict + [CAVEATS] * (is_superseded or table.editions.tree.edited)


class OutputLayout:
    """CSV keeps each cell as it was typed. In a format with types, the numbers among the inputs become numbers."""

    def __init__(self, table: CaseTable, targets: list[str], suffix: str, lang: str) -> None:
        self.table, self.targets, self.suffix, self.lang = table, targets, suffix, lang
        kept = {str(n): text for n, text in enumerate(table.sheet.headings) if n not in table.dropped}
        self._further = _further_columns(table, targets)
        added = [*targets, ERROR, NOTICES, STANDING, *self._further]
        self.keys = list(kept)
        self.headings = [RENAMED + text.strip() if text.strip() in added else text for text in kept.values()] + added
        self._readers = {}
        for key, (quantity, unit) in table.names.numeric(table.used).items():
            if not quantity.list:
                unbounded = quantity._replace(type="number", range=_ANY_NUMBER, unit=unit or quantity.unit)
                self._readers[key] = ColumnReader(unbounded, "", table.marks)

    def arranged(self, chunk: pl.DataFrame) -> pl.DataFrame:
        inputs = [self._input(chunk[key]).alias(key) for key in self.keys]
        results = [self._result(chunk, name) for name in self.targets]
        standing = pl.Series(STANDING, STANDINGS).gather(chunk[RANK])
        return pl.DataFrame([*inputs, *results, chunk[ERROR], chunk[NOTICES], standing, *chunk.select(self._further)])

    def _input(self, cells: pl.Series) -> pl.Series:
        reader, mark = self._readers.get(cells.name), self.table.marks.mark
        if self.suffix in (".parquet", ".jsonl") and reader and cells.dtype in (pl.String, MIXED):
            return pl.Series(reader.numbers(cells)[0], nan_to_null=True)
        if self.suffix != ".xlsx" or not self.table.sheet.separator:
            return cells
        if reader:
            numbers = pl.Series(reader.numbers(cells)[0], nan_to_null=True)
            return mixed(numbers, cells, numbers.is_finite() & cells.str.contains(_WITHOUT_UNIT))
        numbers = plain_numbers(cells, mark)
        # An article number such as 007 or 1.10 would not survive being a number. None looks like 12,50 or -1.10.
        exact = (as_text(numbers, mark) == cells) | cells.str.contains(_AMOUNT)
        return mixed(numbers, cells, exact & (numbers.abs() < 1e11))

    def _result(self, chunk: pl.DataFrame, name: str) -> pl.Series:
        values, word = without_noise(chunk[result_key(name)]), self.table.names.quantities[name].infinite
        if word and self.suffix != ".parquet" and values.dtype == pl.Float64 and values.is_infinite().any():
            words = pl.select(pl.when(values.is_infinite()).then(pl.lit(in_language(word, self.lang)))).to_series()
            return mixed(values, words, values.is_finite())
        return values
