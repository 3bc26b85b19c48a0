"""Finds what the rules compare a value with, and how many digits keep it on its own side when it is written out."""

import functools
import math
from collections.abc import Iterable, Mapping

from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Name
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Value
from recupera.rules.numbers import nodes_of
from recupera.run.calculation import Calculation
from recupera.words.numbers import ALL_DIGITS, format_number, safe_digits


def _tests_by_name(nodes: Iterable[Expr]) -> dict[str, list[Expr]]:
    """The single comparisons and the roundings that each quantity stands in."""
    tests: dict[Expr, None] = {}
    for node in nodes:
        if isinstance(node, Compare):
            tests |= dict.fromkeys(Compare((op,), (left, right)) for op, left, right in node.pairs())
        elif syntax.is_call(node, "rounding"):
            tests[node] = None
    found: dict[str, list[Expr]] = {}
    for test in tests:
        for name in syntax.names(test):
            found.setdefault(name, []).append(test)
    return found


@functools.lru_cache(16)
def _tests_of(edition: Edition) -> Mapping[str, list[Expr]]:
    return _tests_by_name(node for entry in edition.entries.values() for node in nodes_of(entry))


class Thresholds:
    """Those of an edition, or of just some `entries`. With a `calculation`, those that depend on the case are known."""

    def __init__(
        self, edition: Edition, calculation: Calculation | None = None, entries: Iterable[Entry] | None = None
    ) -> None:
        self.edition, self.calculation = edition, calculation
        self._entries = entries

    @functools.cached_property
    def _tests(self) -> dict[str, list[Expr]]:
        if self._entries is None:
            return dict(_tests_of(self.edition))
        return _tests_by_name(node for entry in self._entries for node in nodes_of(entry))

    def add(self, condition: Expr) -> None:
        """Count a condition that a user has put as well."""
        for name, tests in _tests_by_name(syntax.walk(condition)).items():
            self._tests[name] = [*self._tests.get(name, ()), *tests]

    def compared_with(self, name: str) -> list[Expr]:
        """What the quantity itself is compared with."""
        sides = (test.operands for test in self._tests.get(name, ()) if isinstance(test, Compare))
        pairs = (pair for left, right in sides for pair in ((left, right), (right, left)))
        return list(dict.fromkeys(other for one, other in pairs if one == Name(name)))

    def limits(self, name: str, value: float) -> list[float]:
        """The numbers that a quantity is compared with."""
        found, calculation = [], self.calculation
        for other in self.compared_with(name):
            limit = _constant(other) if calculation is None else calculation.outcome(other)
            if isinstance(limit, float) and math.isfinite(limit):
                # Floats may differ in their last digits where the exact values, which decide, are equal.
                near = limit != value and math.isclose(limit, value, rel_tol=1e-12, abs_tol=1e-15)
                equal = near and (calculation is None or calculation.outcome(Compare(("==",), (Name(name), other))))
                found.append(value if equal else limit)
        return found

    def digits(self, name: str, value: Value, least: int = 6) -> int:
        """The significant digits with which a reader who redoes a comparison or a rounding gets the same outcome."""
        if not isinstance(value, float) or not math.isfinite(value) or float(format_number(value, least)) == value:
            return least
        digits = safe_digits(value, self.limits(name, value), least)
        if self.calculation is not None and self.calculation.get(name) == value:
            digits = max([digits, *(self._redone(test, least) for test in self._tests.get(name, ()))])
        return digits

    def precision(self, values: Mapping[str, Value]) -> dict[str, int]:
        """The digits for each of the values that are put into a formula."""
        return {name: self.digits(name, value) for name, value in values.items()}

    def _redone(self, test: Expr, least: int) -> int:
        """The fewest digits of its quantities from which a test comes out as it does."""
        calculation, names = self.calculation, syntax.names(test)
        assert calculation is not None
        if any(self.edition.quantities[name].list for name in names):
            return least
        outcome, values = calculation.outcome(test), {name: calculation.outcome(Name(name)) for name in names}
        if outcome is None or not all(isinstance(value, float) for value in values.values()):
            return least
        for digits in range(least, ALL_DIGITS + 1):
            shown = {name: float(format_number(value, digits)) for name, value in values.items()}
            if Calculation(calculation.operations, shown).outcome(test) == outcome:
                return digits
        return least


def _constant(expr: Expr) -> float | None:
    if isinstance(expr, syntax.Unary) and expr.op == "-" and isinstance(expr.operand, syntax.Number):
        return -float(expr.operand.text)
    return float(expr.text) if type(expr) is syntax.Number else None
