"""Finds the entry for each printed equation: by its number, or without one by its quantity, section and meaning."""

import collections
import datetime
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal

from recupera.gazette.symbols import key_of
from recupera.gazette.tex import Unread
from recupera.language import syntax
from recupera.language.syntax import Expr, Number
from recupera.proof.document import EntryPart, SourceEntries, number_key, parts_of
from recupera.proof.records import NOT_COMPARED, PROVED, Guarded, Pairing, ProseRule, TextProof, Verdict
from recupera.proof.translation import statements_of
from recupera.rules.model import Entry, Ruleset, Text
from recupera.rules.printed import Printed, PrintedEquation


def prove(
    ruleset: Ruleset, date: datetime.date, printed: Printed, source: str | None = None, legend: Iterable[str] = ()
) -> TextProof:
    """`source` is the key of the document; without it, the one that matches best is taken."""
    document = SourceEntries(ruleset, date, printed, source, legend)
    matching = Matching(document, printed)
    matching.by_number()
    matching.without_number()
    verdicts = [*matching.in_order(), *matching.not_printed()]
    prose = tuple(_prose_rules(document, printed, verdicts))
    return TextProof(document.edition.ruleset, date, document.source, printed, tuple(verdicts), prose)


def left_key(statements: list[Guarded]) -> str:
    """That of the first symbol, which is the result's unless the formula is implicit."""
    return key_of(next(iter(syntax.names(statements[0].expr)), ""))


class Matching:
    """`verdicts` and `statements` go by the index of the printed equation, and `of_entry` gives those by id."""

    def __init__(self, document: SourceEntries, printed: Printed) -> None:
        self.document, self.equations = document, printed.equations
        self.verdicts: dict[int, Verdict] = {}
        self.statements: dict[int, list[Guarded]] = {}
        self.causes: dict[int, Text] = {}
        for index, equation in enumerate(self.equations):
            try:
                self.statements[index] = statements_of(equation, document.reader)
            except Unread as unread:
                self.causes[index] = unread.cause
        self.of_entry: dict[str, list[int]] = {}
        self.numbered: dict[str, list[Entry]] = {}
        for entry in (entry for entry in document.entries if entry.number):
            self.numbered.setdefault(number_key(entry.number), []).append(entry)
        self.used: set[tuple[str, int]] = set()
        self.by_result: dict[str, dict[tuple[str, Expr | None], list[EntryPart]]] = {}
        for entry in document.entries:
            cases: dict[Expr | None, list[EntryPart]] = {}
            for part in parts_of(entry):
                case = cases.setdefault(part.statement.when, [])
                case.append(part)
                for key in document.symbols_given_by(part):
                    self.by_result.setdefault(key, {})[entry.id, part.statement.when] = case
        self.sections = {entry.section for entry in document.entries} | {e.section for e in self.equations if e.number}

    def settle(self, index: int, verdict: Verdict) -> None:
        self.verdicts[index] = verdict
        for entry in verdict.entries:
            self.of_entry.setdefault(entry.id, []).append(index)
        self.used |= {EntryPart(one.entry, one.branch).key for one in verdict.pairings if one.entry}

    def compare(self, index: int, entries: list[Entry]) -> Verdict:
        if index in self.causes:
            return Verdict(
                "unread", self.equations[index], tuple(entries), _alone(parts_of(*entries)), self.causes[index]
            )
        return self.document.verdict(self.equations[index], self.statements[index], parts_of(*entries))

    def by_number(self) -> None:
        """Entries with one number are one equation, unless the text too has that number more than once."""
        counts = collections.Counter(number_key(one.number) for one in self.equations)
        for exact in (True, False):
            for index, equation in enumerate(self.equations):
                rivals = self.numbered.get(number_key(equation.number), []) if equation.number else []
                own = [entry for entry in rivals if entry.id not in self.of_entry]
                if index in self.verdicts or not own:
                    continue
                options = [own] if counts[number_key(equation.number)] == 1 else [[entry] for entry in own]
                for verdict in (self.compare(index, option) for option in options):
                    if (
                        verdict.status in PROVED
                        or not exact
                        or len(options) == counts[number_key(equation.number)] == 1
                    ):
                        self.settle(index, verdict)
                        break

    def without_number(self) -> None:
        def is_near(equation: PrintedEquation, entry: Entry) -> bool:
            return equation.section == entry.section or not (equation.section and entry.section)

        def is_free(case: list[EntryPart]) -> list[EntryPart]:
            return [part for part in case if part.key not in self.used and not part.entry.number]

        self._match(lambda one, case: is_free(case) if is_near(one, case[0].entry) else [], exact=True)
        self._match(lambda one, case: is_free(case), exact=True)
        self._match(lambda one, case: is_free(case) if is_near(one, case[0].entry) else [], exact=False)
        # The text may say a second time what it has said already.
        self._match(lambda one, case: case if is_near(one, case[0].entry) and not one.table else [], exact=True)

    def _match(self, offered: Callable[[PrintedEquation, list[EntryPart]], list[EntryPart]], exact: bool) -> None:
        for index, statements in self.statements.items():
            equation = self.equations[index]
            if equation.number or index in self.verdicts:
                continue
            cases = (offered(equation, case) for case in self.by_result.get(left_key(statements), {}).values())
            options = [case for case in cases if case]
            # The formulas of one display may be several cases of an entry.
            if len(statements) > 1 and not equation.table:
                for entry in {case[0].entry.id: case[0].entry for case in options}.values():
                    options.append(offered(equation, parts_of(entry)))
            verdicts = [self.document.verdict(equation, statements, case, whole=False) for case in options]
            best = min(verdicts, key=lambda one: len(one.discrepancies), default=None)
            is_remark = equation.running and not (equation.when or equation.section)
            if best and (best.status in PROVED or not (exact or is_remark)):
                self.settle(index, best)

    def is_inside(self, equation: PrintedEquation) -> bool:
        """Whether it is a rule of this document, and not of another one in the same file, or a mere remark."""
        is_remark = equation.running and not equation.when
        has_sections = any(self.sections) and any(one.number for one in self.equations)
        return bool(equation.number) or (not is_remark and (equation.section in self.sections or not has_sections))

    def in_order(self) -> Iterator[Verdict]:
        for index, equation in enumerate(self.equations):
            pairings = tuple(Pairing(one, None, None) for one in self.statements.get(index, ()))
            status = "unread" if index in self.causes else "not_entered"
            status = status if index in self.verdicts or self.is_inside(equation) else NOT_COMPARED
            yield self.verdicts.get(index) or Verdict(status, equation, (), pairings, self.causes.get(index, {}))

    def not_printed(self) -> Iterator[Verdict]:
        """Numbered entries that the text lacks, and the cases that a table of formulas lacks."""
        tables = {one.table for one in self.equations if one.table}
        for entry in self.document.entries:
            left = [part for part in parts_of(entry) if part.key not in self.used]
            if entry.id not in self.of_entry if entry.number else entry.table in tables and left:
                yield Verdict("not_printed", None, (entry,), _alone(left))


def _alone(parts: list[EntryPart]) -> tuple[Pairing, ...]:
    return tuple(Pairing(None, None, part.statement, *part) for part in parts)


def _prose_rules(document: SourceEntries, printed: Printed, verdicts: list[Verdict]) -> Iterator[ProseRule]:
    """All that was not compared with a printed formula, with its constants looked up in its section."""
    unproved = {EntryPart(p.entry, p.branch).key: p.unproved for one in verdicts for p in one.pairings if p.entry}
    for entry in document.entries:
        parts = [part for part in parts_of(entry) if part.key not in unproved and not entry.number]
        exprs = [expr for part in parts for expr in part.statement] + [unproved.get(p.key) for p in parts_of(entry)]
        typed = (one.text for expr in exprs for one in syntax.walk(expr) if isinstance(one, Number))
        constants = tuple(dict.fromkeys(text for text in typed if text not in ("infinity", syntax.PI)))
        if not (parts or constants):
            continue
        found = {Decimal(number) for key in printed.sections_under(entry.section) for number in printed.numbers[key]}
        absent = [text for text in constants if Decimal(text) not in found]
        ours = {
            Decimal(d.constant): d
            for d in entry.departures
            if d.constant and Decimal(d.constant) in map(Decimal, absent)
        }
        yield ProseRule(entry, constants, tuple(x for x in absent if Decimal(x) not in ours), tuple(ours.values()))
