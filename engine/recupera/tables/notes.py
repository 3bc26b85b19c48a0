"""The columns `error` and `notices`, gathered for many rows at a time."""

import functools
from collections.abc import Sequence

import numpy as np
import polars as pl

from recupera.answer.reasons import in_short, near_jump_text
from recupera.answer.remarks import Remark
from recupera.backends.buffers import Array
from recupera.compile.standing import DOUBTFUL
from recupera.errors import RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import in_language, other_reading
from recupera.words.language import language

SEPARATOR = " | "  # between the texts in one cell
_KINDS = ("not_met", "doubt", "jump", "erratum", "notice", "skipped")


def in_one_line(error: RecuperaError, hints: bool = True) -> str:
    """An error as it stands in a cell."""
    texts = []
    for problem in error.problems:
        if "target" in problem.values:
            count = f"{len(problem.names)} input{'s' * (len(problem.names) > 1)}"
            texts.append(f"{problem.values['target']} lacks {count}: {', '.join(problem.names)}.")
        else:
            texts.append(" ".join(f"{problem.message} {problem.hint * hints}".split()))
    return " ".join(texts)


class Texts:
    """A column of text that is filled in for groups of rows."""

    def __init__(self, size: int) -> None:
        self._texts: list[str | None] = [None]
        self._index = np.zeros(size, np.uint32)

    def put(self, rows: Array, texts: Sequence[str | None], positions: Array = 0) -> "Texts":
        self._index[rows] = np.add(positions, len(self._texts), dtype=np.int64)
        self._texts += texts
        return self

    def series(self) -> pl.Series:
        return pl.Series(self._texts, dtype=pl.String).gather(self._index)


def joined(size: int, parts: list[pl.Series], separator: str) -> pl.Series:
    """Text columns side by side, without their empty cells."""
    parts = [part for part in parts if part.null_count() < size]
    if len(parts) <= 1:
        return parts[0] if parts else pl.repeat(None, size, dtype=pl.String, eager=True)
    text = pl.concat_str(parts, separator=separator, ignore_nulls=True)
    return pl.select(pl.when(text != "").then(text)).to_series()


class Notices:
    """Each notice starts with its code. They come in one order, whichever path computed the row."""

    def __init__(self, edition: Edition, size: int, lang: str) -> None:
        self.edition, self.size, self.lang = edition, size, lang
        self.unmet = np.zeros(size, bool)
        self._columns: dict[tuple[int, str], dict[str, Texts]] = {}

    def _column(self, kind: str, code: str, subject: str = "") -> Texts:
        by_subject = self._columns.setdefault((_KINDS.index(kind), code), {})
        if subject not in by_subject:
            by_subject[subject] = Texts(self.size)
        return by_subject[subject]

    def add(self, remark: Remark, rows: Array) -> None:
        """`rows` says where the remark's own rows are in the table."""
        rows = rows[remark.rows]
        self._column(remark.kind, remark.code, remark.subject).put(rows, self._worded(remark), remark.positions)
        self.unmet[rows] |= remark.kind == "not_met"

    def add_skipped(self, rows: Array, text: str) -> None:
        if text:
            self._column("skipped", "skipped").put(rows, [text])

    def add_choice(self, rows: Array, among: str, name: str) -> None:
        self._column("notice", among).put(rows, [f"{name} {language(self.lang).term('test point', 'chosen')}"])

    def _worded(self, remark: Remark) -> list[str]:
        subject, lang, t = remark.subject, self.lang, language(self.lang)
        if remark.kind == "doubt":
            return [f"{t.term('standing', remark.values[0])}: {in_short(self.edition, subject, remark.code, lang)}"]
        if remark.kind == "jump":
            amount = functools.partial(t.plain_amount, quantity=self.edition.quantities[remark.code])
            doubt = t.term("standing", DOUBTFUL)
            return [f"{doubt}: {near_jump_text(t, one, remark.code, amount(one.value))}" for one in remark.values]
        if remark.kind != "erratum":
            entry = self.edition.entries[remark.code]
            texts = [entry.label] if remark.kind == "not_met" else [entry.message, entry.notice]
            return [" ".join(" ".join(in_language(text, lang) for text in texts).split())]
        if quantity := self.edition.quantities.get(subject):
            return [f"{subject} = {t.plain_amount(value, quantity)}" for value in remark.values]
        return [f"{subject} {t.term('status', str(status))}" if subject else t("no result") for status in remark.values]

    def series(self) -> pl.Series:
        parts = []
        for (kind, code), by_subject in sorted(self._columns.items()):
            opening = f"{code}: not met: " if _KINDS[kind] == "not_met" else f"{code}: "
            if _KINDS[kind] == "erratum":
                opening += f"the {other_reading(self.edition.readings[code])} reading gives "
            parts.append(opening + joined(self.size, [by_subject[key].series() for key in sorted(by_subject)], ", "))
        return joined(self.size, parts, SEPARATOR)
