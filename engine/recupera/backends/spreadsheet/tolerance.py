"""Gives `backends.tolerance` the cells of a workbook, to tell whether a typed value contradicts the computed one."""

import functools
import itertools
import types
from collections.abc import Iterable

from recupera.backends import tolerance
from recupera.backends.spreadsheet.compiler import Compiler
from recupera.backends.spreadsheet.numbers import is_infinite
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, call, infix, when
from recupera.compile.conditions import Contradicts

# Each figure that is moved costs two more copies of what it feeds. With more than these, or with a solver on the way,
# none is moved. Then a value may be doubted that `calc` lets pass.
MOST_FIGURES = 8
# MIN and MAX pass over the text of a cell that has no value, as numpy's pass over NaN.
_FUNCTIONS = {"fmin": "MIN", "fmax": "MAX", "floor": "INT", "log10": "LOG10", "power": "POWER"}
_NUMBERS = types.SimpleNamespace(
    where=when, rint=lambda x: call("ROUND", x, 0), **{key: functools.partial(call, f) for key, f in _FUNCTIONS.items()}
)


class MovedFigures:
    """Moves the numbers among the `inputs` by their rounding. A workbook cannot search for jumps on the way."""

    def __init__(self, compiler: Compiler, inputs: Iterable[str]) -> None:
        self.compiler, self.cells, self.edition = compiler, compiler.cells, compiler.operations.edition
        self._figures = frozenset(name for name in inputs if self.edition.quantities[name].type == "number")
        self._solved = frozenset(name for name, own in self.edition.branches.items() if any(x.implicit for x in own))
        self._moved = functools.cache(self._with_moved)

    def _rounding(self, name: str, x: Term) -> Term:
        has_digits = when(call("ISNUMBER", x), all_of(infix(x, "<>", 0), call("NOT", is_infinite(x))), False)
        return self.cells.add(when(has_digits, tolerance.half_a_digit(_NUMBERS, x), 0), f"{name}: ±")

    def _with_moved(self, figure: str, sign: str) -> Compiler:
        """The program with one figure at an end of what rounds to it."""
        quantity, typed = self.edition.quantities[figure], self.compiler.typed
        x = self.compiler[figure] if quantity.assumption and figure not in self.edition.branches else typed[figure]
        moved = infix(x, sign, self._rounding(figure, x))
        for operator, bound in quantity.range.bounds:
            if (sign == "+") == operator.startswith("<"):
                moved = call("MIN" if sign == "+" else "MAX", moved, float(bound))
        cell = self.cells.add(when(call("ISNUMBER", x), moved, x), f"{figure} {sign} ½")
        return Compiler(self.compiler.operations, self.cells, {**typed, figure: cell})

    def contradicts(self, condition: Contradicts) -> Term:
        """For a case in which both values are known."""
        name, key, operations = condition.name, condition.computed, self.compiler.operations
        quantity, given, computed = self.edition.quantities[name], self.compiler.typed[name], self.compiler[key]
        figures = list(itertools.islice(operations.needed_among(key, self._figures), MOST_FIGURES + 1))
        figures = [] if figures[MOST_FIGURES:] or operations.may_need([name], self._solved) else figures
        ends = [(self._moved(figure, "+")[key], self._moved(figure, "-")[key]) for figure in figures]
        if not quantity.numeric:
            return call("NOT", any_of(*(call("EXACT", given, x) for x in (computed, *itertools.chain(*ends)))))
        low = high = computed
        for up, down in ends:
            low, high = tolerance.widened(_NUMBERS, low, high, computed, up, down)
        rounding = self._rounding(name, given) if quantity.type == "number" else 0
        return call("NOT", tolerance.is_explained(quantity, given, rounding, computed, low, high))
