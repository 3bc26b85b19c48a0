"""The entries of one document on one day, and the comparison of a printed equation with some of them."""

import datetime
import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from recupera.catalogue import in_all_languages
from recupera.errors import InputError, Problem, quoted, suggest
from recupera.gazette.symbols import key_of
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Logic, Name, Truth
from recupera.proof.algebra import rewritten
from recupera.proof.meaning import Arbiter
from recupera.proof.records import Discrepancy, Guarded, Pairing, Verdict, document_of
from recupera.proof.translation import SymbolTable, Translation, is_equality, reader_for, symbol_for
from recupera.rules.edition import Edition
from recupera.rules.loading.references import NUMBER, TRUTH, check_expression
from recupera.rules.model import READINGS, Branch, Entry, Ruleset
from recupera.rules.printed import Printed, PrintedEquation


class EntryPart(NamedTuple):
    """One formula of an entry, or without a branch the condition that it holds."""

    entry: Entry
    branch: Branch | None

    @property
    def statement(self) -> Guarded:
        if self.branch and self.branch.right:
            return Guarded(Compare(("==",), (self.branch.left, self.branch.right)), self.branch.when)
        return Guarded(self.entry.condition or Truth(True), self.entry.when)

    @property
    def key(self) -> tuple[str, int]:
        return self.entry.id, self.entry.branches.index(self.branch) if self.branch else 0


def parts_of(*entries: Entry) -> list[EntryPart]:
    """A statement that there is no value is no formula."""
    return [
        EntryPart(one, branch) for one in entries for branch in one.branches or (None,) if not branch or branch.right
    ]


def number_key(number: str | None) -> str:
    """06 is 6."""
    return (number or "").strip().lstrip("0").casefold()


def choose_document(edition: Edition, printed: Printed, source: str | None) -> str:
    """The one that is named, or else the one in which most of the printed equations have their quantity and number."""
    if source is not None:
        known = dict.fromkeys(document_of(entry, edition.ruleset) for entry in edition.entries.values())
        if source not in known:
            message = f"No entry of {edition.ruleset.region} comes from a source {quoted(source)} on {edition.date}."
            raise InputError(Problem("unknown-name", message, None, suggest(source, filter(None, known), True)))
        return source
    gives: dict[str, set[tuple[str, str]]] = {}
    for entry in edition.entries.values():
        names = (name for name in entry.targets or entry.needs if name in edition.quantities)
        symbols = [*(symbol_for(edition.quantities[name]) for name in names), *(d.printed for d in entry.departures)]
        own = gives.setdefault(document_of(entry, edition.ruleset), set())
        own |= {(key_of(one), number) for one in symbols if one for number in ("", number_key(entry.number))}
    lefts = [(key_of(one.formulas[0].latex.partition("=")[0]), number_key(one.number)) for one in printed.equations]
    scores = {key: sum((one in own) + ((one[0], "") in own) for one in lefts) for key, own in gives.items()}
    if len(scores) != 1 and not any(scores.values()):
        message = f"The text's formulas match those of no source of {edition.ruleset.region}."
        hint = f"Name one with --source: {', '.join(gives)}. For a text that has no rules yet, run `recupera import`."
        raise InputError(Problem("no-match", message, None, hint))
    return max(scores, key=lambda key: scores[key])


class SourceEntries:
    """Under the printed reading of each erratum. `legend` holds the symbols that the text explains."""

    def __init__(
        self, ruleset: Ruleset, date: datetime.date, printed: Printed, source: str | None, legend: Iterable[str] = ()
    ) -> None:
        self.edition = edition = Edition(ruleset, date, READINGS[0])
        self.source = choose_document(edition, printed, source)
        own = (one for one in edition.entries.values() if document_of(one, edition.ruleset) == self.source)
        self.entries = [entry for entry in own if entry.kind != "caution"]
        self._corrected = {e.id: e for e in ruleset.entries if e.reading == READINGS[1] and e.period.covers(date)}
        names = {name for entry in self.entries for name in (*entry.targets, *entry.needs)} & edition.quantities.keys()
        self.table = SymbolTable(edition.quantities, names)
        symbols = [symbol_for(edition.quantities[name]) for name in names if edition.quantities[name].numeric]
        symbols += (one.printed for entry in self.entries for one in entry.departures if one.printed)
        self.reader = reader_for(printed, [*symbols, *legend])
        self.arbiter = Arbiter(edition)
        self._pairings: dict[tuple[Guarded, tuple[str, int], bool], Pairing] = {}

    def symbols_given_by(self, part: EntryPart) -> set[str]:
        """The keys of the symbols under which a text may print its result."""
        names = {part.branch.target, *syntax.names(part.branch.left)} if part.branch else set(part.entry.needs)
        symbols = [symbol_for(self.edition.quantities[name]) for name in names if name in self.edition.quantities]
        symbols += (d.printed for d in part.entry.departures if d.printed and names & set(syntax.names(d.means)))
        return set(map(key_of, symbols))

    def verdict(
        self, equation: PrintedEquation, statements: Sequence[Guarded], parts: Sequence[EntryPart], whole: bool = True
    ) -> Verdict:
        """Each statement needs a part that means the same. If `whole`, each part needs a statement too."""
        for statement, part in itertools.product(statements, parts):
            if (key := (statement, part.key, equation.in_words)) not in self._pairings:
                self._pairings[key] = self._pairing(statement, part, equation.in_words)
        tried = [[self._pairings[one, part.key, equation.in_words] for part in parts] for one in statements]
        chosen: dict[int, int] = {}
        for tolerated in ((), ("condition", "unit"), ("condition", "unit", "formula", "symbol")):
            for row in (row for row in range(len(statements)) if row not in chosen):
                fits = [i for i, one in enumerate(tried[row]) if all(d.kind in tolerated for d in one.discrepancies)]
                free = [i for i in fits if i not in chosen.values()]
                free.sort(key=lambda i, row=row: not _same_left(tried[row][i]))  # type: ignore[misc]
                if free:
                    chosen[row] = free[0]
        pairings = [
            tried[row][chosen[row]]
            if row in chosen
            else Pairing(one, None, None, None, None, (Discrepancy("only_printed"),))
            for row, one in enumerate(statements)
        ]
        for part in (part for index, part in enumerate(parts) if whole and index not in chosen.values()):
            alone = Discrepancy("only_ruled", subject=part.branch.target if part.branch else part.entry.id)
            pairings.append(Pairing(None, None, part.statement, *part, (alone,)))
        entries = tuple({part.entry.id: part.entry for part in parts}.values())
        verdict = Verdict("differs", equation, entries, tuple(pairings))
        if verdict.discrepancies:
            has_if = any(
                syntax.is_call(one, "conditional") for part in parts for one in syntax.walk(part.statement.expr)
            )
            if has_if and len(statements) > len(parts) and all(one.when for one in statements):
                cause = in_all_languages("Printed cases are not compared with if(…). Write the rule with `cases`.")
                return verdict._replace(cause=cause)
            return verdict
        errata = (self.edition.ruleset.errata.get(entry.erratum or "") for entry in entries)
        is_corrected = any(erratum and erratum.default == READINGS[1] for erratum in errata)
        departs = is_corrected or any(one.reading is None for one in verdict.departures)
        return verdict._replace(status="declared" if departs else "same")

    def _pairing(self, printed: Guarded, part: EntryPart, in_words: bool) -> Pairing:
        """A corrected reading is proved too, where the entry says what the correction is."""
        pairing = self._compared(printed, part, in_words)
        twin = self._corrected.get(part.entry.id)
        if pairing.discrepancies or not twin or not any(one.reading for one in twin.departures):
            return pairing
        target = part.branch and part.branch.target
        rivals = [one for one in parts_of(twin) if (one.branch and one.branch.target) == target] or [part]
        best = min((self._compared(printed, one, in_words) for one in rivals), key=lambda one: len(one.discrepancies))
        faults = tuple(one._replace(reading=twin.reading) for one in best.discrepancies)
        return best._replace(discrepancies=faults) if faults else pairing._replace(departures=best.departures)

    def _compared(self, printed: Guarded, part: EntryPart, in_words: bool) -> Pairing:
        translation, ruled = Translation(self.table, self.reader, part.entry), part.statement
        meant = translation.statement(printed)
        numeric, other = self.split_guard(ruled.when, meant.when)
        faults = list(dict.fromkeys(translation.faults))
        if numeric and in_words and not meant.when:
            numeric, other = None, ruled.when
        if not any(one.kind == "symbol" for one in faults):
            faults += self._discrepancies(meant, Guarded(ruled.expr, numeric), part.branch is not None)
        return Pairing(printed, meant, ruled, *part, tuple(faults), tuple(translation.applied), other)

    def _discrepancies(self, meant: Guarded, ruled: Guarded, is_formula: bool) -> Iterator[Discrepancy]:
        quantities = self.edition.quantities
        sides = [(one, TRUTH) for one in (meant.expr, meant.when, ruled.when) if one]
        sides += [(one, NUMBER) for one in syntax.children(ruled.expr)] if is_formula else [(ruled.expr, TRUTH)]
        if any(check_expression(expr, kind, quantities, None) for expr, kind in sides):
            yield Discrepancy("formula")
            return
        is_same, witness = self.arbiter.conditions(meant.when, ruled.when)
        if not is_same:
            yield Discrepancy("condition", witness)
        if not is_formula:
            is_same, witness = self.arbiter.conditions(meant.expr, ruled.expr)
        elif isinstance(meant.expr, Compare) and is_equality(meant.expr) and isinstance(ruled.expr, Compare):
            is_same, witness = self.arbiter.equalities(meant.expr, ruled.expr, meant.when if is_same else None)
        else:
            is_same, witness = False, None
        if not is_same:
            yield Discrepancy("formula", witness)

    def split_guard(self, guard: Expr | None, printed: Expr | None = None) -> tuple[Expr | None, Expr | None]:
        """The part on numbers, which a text can print in signs, and the part on choices, which it has in words.

        A yes/no quantity that stands for a comparison of the printed quantities is written out.
        """

        def written_out(node: Expr) -> Expr | None:
            own = self.edition.branches.get(node.name, ()) if isinstance(node, Name) else ()
            if len(own) != 1 or own[0].when or self._is_numeric(own[0].target):
                return None
            return own[0].right if set(own[0].operands) & set(syntax.names(printed)) else None

        numeric: list[Expr] = []
        other: list[Expr] = []
        for part in _conjuncts(guard and rewritten(guard, written_out)):
            is_numeric = any(map(self._is_numeric, syntax.names(part)))
            (numeric if is_numeric or not (syntax.names(part) or syntax.optional_names(part)) else other).append(part)
        return syntax.conjunction(*numeric), syntax.conjunction(*other)

    def _is_numeric(self, name: str) -> bool:
        return name not in self.edition.quantities or self.edition.quantities[name].numeric


def _conjuncts(expr: Expr | None) -> Iterator[Expr]:
    inner = expr and syntax.bare(expr)
    if isinstance(inner, Logic) and inner.op == "and":
        for operand in inner.operands:
            yield from _conjuncts(operand)
    elif expr and inner != Truth(True):
        yield expr


def _same_left(pairing: Pairing) -> bool:
    lefts = (syntax.children(one.expr)[:1] for one in (pairing.meant, pairing.ruled) if one)
    return len(set(lefts)) == 1
