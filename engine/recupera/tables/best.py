"""Of the rows that belong together, such as the test points of one unit, the best of the highest standing."""

from collections.abc import Iterable, Iterator, Sequence

import polars as pl

from recupera.answer.choice import NO_VALUE, REFUSED, order_of_choice
from recupera.compile.standing import INVALID
from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.files.table.sheet import BLANKS
from recupera.rules.model import STANDINGS
from recupera.tables.cases import ERROR, NOTICES, NUMBER, CaseTable
from recupera.tables.computing import RANK, result_key
from recupera.tables.sheet import as_text

_GROUP, _SCORE, _PLACE = "group", "score", "place"
_TIER, _CLAIM = "tier", "claim"  # the two keys of the order of choice
_TOP = "top"  # of a row's group so far: the highest score, with the number and the rank of its row
_IS_INVALID = pl.col(RANK) == STANDINGS.index(INVALID)


class Best:
    """A row is chosen as a case chooses among its points. If it fails or is invalid, its group has no result."""

    def __init__(self, table: CaseTable, target: str, by: Sequence[str]) -> None:
        quantity = table.names.quantities[target]
        if not quantity.numeric or quantity.list:
            raise InputError(Problem("bad-value", f"{target} is not a single number, so no row is the best by it."))
        self.target, self.keys = target, [_key_of(table, heading) for heading in by]

    def of(self, chunks: Iterable[pl.DataFrame], targets: list[str]) -> Iterator[pl.DataFrame]:
        """One row for each group, in the order in which the groups begin."""
        kept: list[pl.DataFrame] = []
        for chunk in chunks:
            kept.append(_winners(self._scored(chunk)))
            if sum(part.height for part in kept) > 2 * kept[0].height:
                kept = [_winners(pl.concat(kept))]
        valid = pl.col(_SCORE).is_not_null()
        unmet = pl.when(_IS_INVALID).then(pl.lit("A requirement is not met."))
        cause = pl.coalesce(ERROR, unmet, pl.lit("It has no value."))
        top = pl.col(_TOP).struct
        standing = top[RANK].replace_strict(dict(enumerate(STANDINGS)), return_dtype=pl.String)
        passed_over = pl.format("best: row {} gives more, but is {}.", top[NUMBER], standing)
        notices = pl.concat_str(NOTICES, passed_over, separator=" | ", ignore_nulls=True)
        which = pl.when(top[_SCORE].is_null()).then(pl.lit("")).otherwise(pl.lit(" with more than 0"))
        yield (
            _winners(pl.concat(kept))
            .sort(_PLACE)
            .with_columns(
                *(pl.when(valid).then(result_key(name)) for name in targets),
                pl.when(top[_SCORE] > pl.col(_SCORE)).then(notices).otherwise(NOTICES).alias(NOTICES),
                pl.when(~valid)
                .then(pl.format("No row of this group is valid{}. Row {}: {}", which, NUMBER, cause))
                .alias(ERROR),
            )
        )

    def _scored(self, chunk: pl.DataFrame) -> pl.DataFrame:
        """A row whose cells in those columns are empty belongs to no other."""
        labels = [as_text(chunk[key]).str.strip_chars(BLANKS).fill_null("") for key in self.keys]
        alone = pl.all_horizontal(label == "" for label in labels) if labels else pl.lit(False)
        value = pl.col(result_key(self.target)).cast(pl.Float64)
        rank = pl.when(pl.col(ERROR).is_not_null()).then(REFUSED).when(value.is_null()).then(NO_VALUE).otherwise(RANK)
        tier, claim = order_of_choice(rank.cast(pl.Int64), value.fill_null(0.0))
        return chunk.with_columns(
            tier.alias(_TIER),
            claim.alias(_CLAIM),
            pl.struct(*labels, pl.when(alone).then(NUMBER).otherwise(0)).alias(_GROUP),
            pl.when(pl.col(ERROR).is_null() & ~_IS_INVALID).then(result_key(self.target)).alias(_SCORE),
            pl.col(NUMBER).alias(_PLACE),
        ).with_columns(pl.struct(_SCORE, NUMBER, RANK).alias(_TOP))


def _winners(rows: pl.DataFrame) -> pl.DataFrame:
    top = pl.col(_TOP).struct
    rows = rows.sort(top[_SCORE], top[NUMBER], descending=[True, False], nulls_last=True)
    rows = rows.with_columns(pl.col(_TOP).first().over(_GROUP), pl.col(_PLACE).min().over(_GROUP))
    return rows.sort(_TIER, _CLAIM, NUMBER).unique(_GROUP, keep="first", maintain_order=True)


def _key_of(table: CaseTable, wanted: str) -> str:
    headings = [heading.strip(BLANKS) for heading in table.sheet.headings]
    if wanted in headings:
        return str(headings.index(wanted))
    if wanted in table.used:
        return table.used[wanted].key
    fits = [n for n, heading in enumerate(headings) if heading.casefold() == wanted.casefold()]
    if len(fits) == 1:
        return str(fits[0])
    hint = suggest(wanted, headings, list_all=True)
    raise InputError(Problem("unknown-name", f"There is no column {quoted(wanted)}.", Place(table.sheet.name), hint))
