"""Whether a value that is typed over a computed one contradicts it, as formulas. It follows `run.contradiction`."""

from typing import NamedTuple

from recupera.backends.spreadsheet.compiler import Compiler, is_gap
from recupera.backends.spreadsheet.numbers import is_infinite
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, call, infix, term, total, when
from recupera.export.answers import Answers
from recupera.language import syntax

# Each figure that is moved costs two more copies of what it feeds. With more than these, or with a solver on the way,
# none is moved. Then a value may be doubted that `calc` lets pass.
MOST_FIGURES = 8


class _Origin(NamedTuple):
    """What a value comes from: a fallback, an assumption of ours, something that the case states."""

    estimated: Term
    guessed: Term
    stated: Term


def _half_a_digit(x: Term, first: Term) -> Term:
    """`first` is the place value of its first digit."""
    digit = infix(first, "/", 1000)
    for share in (100, 10):
        coarser = call("MIN", infix(first, "/", share), 1)
        steps = infix(x, "/", coarser)
        digit = when(infix(call("ABS", infix(steps, "-", call("ROUND", steps, 0))), "<", 1e-7), coarser, digit)
    return infix(digit, "/", 2)


class Contradictions:
    def __init__(self, answers: Answers) -> None:
        self.answers, self.compiler, self.cells = answers, answers.compiler, answers.cells
        self.edition, self.quantities = answers.edition, answers.quantities
        self._moved: dict[tuple[str, str], Compiler] = {}
        self._computed_from: dict[str, _Origin] = {}
        for name in answers.contents.steps:
            self._computed_from[name] = self._trace_back(name)

    def _origin(self, name: str) -> _Origin:
        given, nothing = self.compiler.is_given(name), _Origin(term(False), term(False), term(False))
        estimated, guessed, stated = self._computed_from.get(name, nothing)
        return _Origin(
            all_of(call("NOT", given), estimated),
            any_of(self.quantities[name].assumption, guessed),
            any_of(given, stated),
        )

    def _trace_back(self, name: str) -> _Origin:
        ways: tuple[list[Term], ...] = ([], [], [])
        for position, branch in enumerate(self.edition.branches[name], 1):
            holds, origins = self.compiler.holds(name, [position]), list(map(self._origin, branch.needs))
            estimates = (self._origin(operand).estimated for operand in branch.operands)
            ways[0].append(all_of(holds, any_of(self.edition.entries[branch.equation].fallback, *estimates)))
            ways[1].append(all_of(holds, any_of(*(origin.guessed for origin in origins))))
            ways[2].append(all_of(holds, any_of(*(origin.stated for origin in origins))))
        t = self.answers.t
        titles = [
            t("{name}: from an estimate", name=name),
            t("{name}: from an assumption", name=name),
            t("{name}: from an input", name=name),
        ]
        return _Origin(*(self.cells.add(any_of(*own), title) for own, title in zip(ways, titles, strict=True)))

    def is_evidence(self, name: str) -> Term:
        """A computed value says nothing if it comes from a fallback, or only from assumptions and what is left out."""
        estimated, guessed, stated = self._computed_from[name]
        branches = enumerate(self.edition.branches[name], 1)
        by_absence = (position for position, branch in branches if syntax.optional_names(branch.when, branch.right))
        guessed = any_of(guessed, self.compiler.holds(name, by_absence))
        return all_of(call("NOT", estimated), any_of(call("NOT", guessed), stated))

    def _rounding(self, name: str, x: Term) -> Term:
        has_digits = when(call("ISNUMBER", x), all_of(infix(x, "<>", 0), call("NOT", is_infinite(x))), False)
        first = call("POWER", 10, call("INT", call("LOG10", call("ABS", x))))
        return self.cells.add(when(has_digits, _half_a_digit(x, first), 0), f"{name}: ±")

    def _with_moved(self, figure: str, sign: str) -> Compiler:
        """The program with one figure at an end of what rounds to it."""
        if (figure, sign) not in self._moved:
            quantity, typed = self.quantities[figure], self.compiler.typed
            x = self.compiler[figure] if quantity.assumption and figure not in self.edition.branches else typed[figure]
            moved = infix(x, sign, self._rounding(figure, x))
            for operator, bound in quantity.range.bounds:
                if (sign == "+") == operator.startswith("<"):
                    moved = call("MIN" if sign == "+" else "MAX", moved, float(bound))
            cell = self.cells.add(when(call("ISNUMBER", x), moved, x), f"{figure} {sign} ½")
            self._moved[figure, sign] = Compiler(self.answers.operations, self.cells, {**typed, figure: cell})
        return self._moved[figure, sign]

    def _shifted(self, name: str) -> list[list[Term]]:
        """The computed value with each figure moved up and down."""
        upstream = self.edition.upstream([name]) - {name}
        figures = [
            one for one in self.answers.contents.inputs if one in upstream and self.quantities[one].type == "number"
        ]
        is_solved = any(branch.implicit for one in (name, *upstream) for branch in self.edition.branches.get(one, ()))
        moved = figures if len(figures) <= MOST_FIGURES and not is_solved else []
        pairs = ([self._with_moved(figure, sign).computed(name) for sign in "+-"] for figure in moved)
        return [pair for pair in pairs if not pair[0].is_fixed]

    def of(self, name: str) -> Term:
        """Whether this quantity is given, and differs from its computed value by more than rounding explains."""
        quantity, given, computed = self.quantities[name], self.compiler.typed[name], self.compiler.computed(name)
        title, shifted = f"{name}: ≠", self._shifted(name)
        are_known = call("NOT", any_of(is_gap(given), is_gap(computed)))
        same = (call("EXACT", given, other) for other in (computed, *(x for pair in shifted for x in pair)))
        differs = call("NOT", any_of(*same))
        if quantity.numeric:
            least, most = quantity.leeway[:2] if quantity.leeway else (0, 0)
            own = self._rounding(name, given) if quantity.type == "number" else 0
            slack = total([own, infix(1e-9, "*", call("ABS", computed))])

            def reach(extreme: str, leeway: float) -> Term:
                # MIN and MAX pass over the text of a cell that has no value.
                ends = (infix(call(extreme, *pair, computed), "-", computed) for pair in shifted)
                return total([computed, *ends, max(-1e300, min(leeway, 1e300)) if abs(leeway) > 1e-300 else 0])

            too_low = infix(given, "<", infix(reach("MIN", least), "-", slack))
            differs = any_of(too_low, infix(given, ">", infix(reach("MAX", most), "+", slack)))
        return self.cells.add(when(all_of(are_known, self.is_evidence(name)), differs, False), title)
