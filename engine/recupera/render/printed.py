"""The printed formula beside a rule: side by side for a proof, and in a line for `show`, `explain` and the pages."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from markupsafe import Markup

from recupera.gazette.tex import latex_of, marks_of, readable
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.proof import wording
from recupera.proof.records import PROVED, Pairing, Verdict
from recupera.proof.sheets import verdicts_on
from recupera.render.formulas.mathml import MathWriter, differing
from recupera.rules.model import Branch, Entry, Quantity, Ruleset
from recupera.words.language import Language


class SideBySide(NamedTuple):
    """The typeset lines of the print and of the rule, with what is said of them."""

    heading: str
    status: str
    ids: str
    text: str
    printed: list[Markup]
    ruled: list[Markup]
    findings: list[str]
    departures: list[str]
    unproved: list[str]


class PrintedRule(NamedTuple):
    """What the text prints for an entry: as `latex`, as plain `text` and `typeset`. `said` is whether it is proved.

    `tidy` has each formula that could be read, in LaTeX of our own writing.
    """

    proved: bool
    said: str
    latex: list[str]
    tidy: list[str]
    text: list[str]
    typeset: list[Markup]
    departures: list[str]


def printed_rule(entry: Entry, ruleset: Ruleset, t: Language, branch: Branch | None = None) -> PrintedRule | None:
    """None for a rule that no sheet speaks of. With a `branch`, only the formula that stands for it is given."""
    verdicts = verdicts_on(entry, ruleset)
    is_changed = entry.added_by or (entry.replaced_in and not entry.reworded) or entry.layers[1:]
    if verdicts is None or not (verdicts or is_changed):
        return None
    proved = bool(verdicts) and all(one.status in PROVED for one in verdicts)
    if branch and len(entry.branches) > 1:
        parts = (one._replace(pairings=tuple(p for p in one.pairings if _is_for(p, branch))) for one in verdicts)
        verdicts = [one for one in parts if one.pairings]
        if proved and not verdicts:
            return None
    departures = list(dict.fromkeys(wording.departure_text(d, t) for one in verdicts for d in one.departures))
    if not proved:
        said = t("Not proved: these rules hold no printed text for this version.")
    elif any(one.status == "declared" for one in verdicts):
        said = t("Proved against the printed text, with a stated departure.")
    else:
        said = t("Proved against the printed text.")
    shown = [one for one in verdicts if one.equation]
    latex = [line for one in shown for line in wording.printed_lines(one, t)]
    tidy = [
        latex_of(marks_of(own.latex))
        for one in shown
        if one.equation and not one.cause
        for own in one.equation.formulas
    ]
    text = [line for one in shown for line in wording.printed_lines(one, t, readable)]
    typeset = [line for one in shown for line in side_by_side(one, ruleset, t).printed]
    return PrintedRule(proved, said, latex, tidy, text, typeset, departures if proved else [])


def _is_for(pairing: Pairing, branch: Branch) -> bool:
    return bool(pairing.branch and (pairing.branch.target, pairing.branch.when) == (branch.target, branch.when))


class _PrintWriter(MathWriter):
    """Its names are the symbols themselves."""

    def symbol_of(self, name: str) -> str | None:
        return name


def _marks(printed: Expr | None, meant: Expr | None, ruled: Expr | None) -> tuple[set[int], set[int]]:
    """The parts of the print and of the rule that the other lacks. `meant` is the print in the rule's names."""
    if not (printed and meant and ruled):
        return {id(syntax.bare(printed))} if printed else set(), {id(syntax.bare(ruled))} if ruled else set()
    ours, found = differing(meant, ruled), set()
    pending = [(printed, meant)]
    while pending:
        own, twin = pending.pop()
        parts, twins = syntax.children(own), syntax.children(twin)
        if id(twin) in ours or (len(parts) != len(twins) and not ours.isdisjoint(map(id, syntax.walk(twin)))):
            found.add(id(own))
        elif len(parts) == len(twins):
            pending += zip(parts, twins, strict=True)
    return found, differing(ruled, meant)


def _typeset(pairing: Pairing, quantities: Mapping[str, Quantity], t: Language) -> Iterator[tuple[int, str, Markup]]:
    """Each line with its side, 0 for the print and 1 for the rule, and whether it is a `when` or an `expr`."""
    kinds = {one.kind for one in pairing.discrepancies}
    for field, kind in (("when", "condition"), ("expr", "formula")):
        printed, meant, ruled = (one and getattr(one, field) for one in (pairing.printed, pairing.meant, pairing.ruled))
        is_lone = field == "expr" and kinds & {"only_printed", "only_ruled"}
        differs = kind in kinds or is_lone or (printed and kinds & {"symbol", "unit"})
        marks = _marks(printed, meant, ruled) if differs else (set(), set())
        marks[1].difference_update(map(id, syntax.walk(pairing.unproved)))
        for side, (expr, writer) in enumerate(((printed, _PrintWriter), (ruled, MathWriter))):
            if expr and (side == 0 or quantities.keys() >= {*syntax.names(expr), *syntax.optional_names(expr)}):
                yield side, field, writer(quantities, t, marked=marks[side])(expr)


def side_by_side(verdict: Verdict, ruleset: Ruleset, t: Language) -> SideBySide:
    """A condition stands once, above the formulas that share it."""
    sides: tuple[list[Markup], list[Markup]] = ([], [])
    conditions = [Markup(), Markup()]
    for pairing in verdict.pairings:
        for side, field, line in _typeset(pairing, ruleset.quantities, t):
            if field == "expr":
                sides[side].append(line)
            elif line != conditions[side]:
                sides[side].append(Markup("<small>{}</small> {}").format(t("if"), line))
                conditions[side] = line
    unproved = dict.fromkeys(t.formula(syntax.to_text(one.unproved)) for one in verdict.pairings if one.unproved)
    return SideBySide(
        heading=wording.heading(verdict, t),
        status=verdict.status,
        ids=", ".join(entry.id for entry in verdict.entries),
        text="; ".join(wording.printed_lines(verdict, t, readable)),
        printed=sides[0],
        ruled=sides[1],
        findings=wording.findings(verdict, t),
        departures=wording.departures(verdict, ruleset, t),
        unproved=list(unproved),
    )
