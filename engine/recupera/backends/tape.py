"""Runs a formula's kernel on arrays. A result that is used up is written over, and one that formulas share is kept."""

import functools
import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from recupera.backends import floats, kernels
from recupera.backends.buffers import Array, Buffers, bounds_of, pack
from recupera.backends.values import CANCELLED, Mask
from recupera.compile.operations import Arithmetic, Operation
from recupera.language.functions import FUNCTIONS, Function

_NEUTRAL = {"+": 0.0, "-": 0.0, "*": 1.0, "/": 1.0}  # on the right, these change nothing


def _operator(name: str, swapped: bool = False) -> Callable[[Any, Any], Any]:
    return lambda term, other: Term.of(FUNCTIONS[name], *((other, term) if swapped else (term, other)))


class Term:
    """A part of a kernel: a function of terms and floats. Equal parts of different kernels have the same key.

    Without a function it is an operand of the formula or, if it has operands itself, the kernel's `watch`.
    """

    def __init__(self, key: str, function: Function | None = None, operands: tuple[Any, ...] = ()) -> None:
        self.key, self.function, self.operands = key, function, operands

    @classmethod
    def of(cls, function: Function | None, *operands: Any) -> "Term":
        keys = (operand.key if isinstance(operand, Term) else repr(operand) for operand in operands)
        return cls(f"<{function.name if function else ''}|{'|'.join(keys)}>", function, operands)

    __add__, __sub__, __mul__, __truediv__ = map(_operator, "+-*/")
    __radd__, __rsub__, __rmul__, __rtruediv__ = map(_operator, "+-*/", [True] * 4)


def term_of(operation: Arithmetic) -> Any:
    """What its kernel does, found by running it on terms. A formula without names may give a float."""
    if "term" not in operation.cache:
        kernel = kernels.bound(operation, lambda row: functools.partial(Term.of, row), functools.partial(Term.of, None))
        try:
            operation.cache["term"] = kernel(*map(Term, operation.operands))
        except ArithmeticError:  # between two numbers of the formula
            operation.cache["term"] = math.nan
    return operation.cache["term"]


def repeats(operations: Iterable[Operation]) -> dict[str, int]:
    """How often the formulas need each part that they need more than once."""
    counts: Counter[str] = Counter()
    pending = [term_of(operation) for operation in operations if isinstance(operation, Arithmetic)]
    for term in pending:
        if isinstance(term, Term) and term.operands:
            counts[term.key] += bool(term.function)
            pending += () if counts[term.key] > 1 else term.operands if term.function else term.operands[:1]
    return {key: count for key, count in counts.items() if count > 1}


class Shared:
    """The parts that formulas have in common, each kept until it has been read as often as `repeats` says."""

    def __init__(self, repeats: Mapping[str, int]) -> None:
        self.unread, self.kept = dict(repeats), dict[str, Array]()


class Run:
    """One run of a kernel. `suspect` gathers the rows whose floats cannot be trusted, if numpy is set to raise.

    A run with `shared` parts is known to have no such rows, and does not watch for them.
    """

    def __init__(self, buffers: Buffers, size: int, term: Any, operands: dict[str, Any], shared: Shared | None) -> None:
        self.term = term
        self.buffers, self.size, self.operands, self.shared = buffers, size, operands, shared
        self.bounds: dict[str, tuple[float, float] | None] = {}  # of the operands, where they are known
        self.suspect: Mask = 0
        self._powers: dict[str, tuple[Array, float, Array]] = {}  # by base: its logarithm, an exponent and that power

    def value(self, term: Any) -> tuple[Any, bool]:
        """An array or a float, and whether it is spare: a result that nothing else reads."""
        if type(term) is not Term:
            return term, False
        shared, key = self.shared, term.key
        if not term.operands:
            return self.operands[key], False
        if term.function is None:
            found = self.value(term.operands[0])
            if not shared:
                self._watch(found[0], term.operands[1:])
            return found
        if not (shared and shared.unread.get(key)):
            return self._applied(term, term.function)
        if key not in shared.kept:
            shared.kept[key] = self._applied(term, term.function)[0]
        shared.unread[key] -= 1
        return shared.kept[key] if shared.unread[key] else shared.kept.pop(key), False

    def skip(self, terms: Iterable[Term]) -> None:
        """It will not read these, so they need not be kept for it."""
        for term in terms:
            if self.shared and self.shared.unread.get(term.key):
                self.shared.unread[term.key] -= 1

    def _applied(self, term: Term, function: Function) -> tuple[Any, bool]:
        left, *others = map(self.value, term.operands)
        if len(others) != 1 and not (others and function.picks):
            return self._apply(function, left, *others)
        for right in others:
            a, b, name = left[0], right[0], function.name
            if type(a) is float or type(b) is not float:
                is_neutral = type(a) is float and name in ("+", "*") and a == _NEUTRAL[name]
                left = right if is_neutral else self._apply(function, left, right)
            elif name == "^":
                left = self._power(term.operands[0], left, b)
            elif name == "/" and b == 2:
                left = self._apply(FUNCTIONS["*"], left, (0.5, False))
            elif b != _NEUTRAL.get(name):
                left = self._apply(function, left, right)
        return left

    def _apply(self, function: Function, *operands: tuple[Any, bool]) -> tuple[Any, bool]:
        out, arguments, has_array = None, [], False
        for value, is_spare in operands:
            if type(value) is not float:
                out, has_array = value if is_spare else out, True
            elif value - value:
                raise OverflowError
            arguments.append(value)
        if not has_array:
            return function.form("floats")(*arguments), False
        out = self.buffers.new(self.size) if out is None else out
        try:
            function.form("arrays")(np)(*arguments, out=out)
        except FloatingPointError:  # raised when all rows are done. A later operation, such as 1/x, may hide the fault.
            self.suspect |= pack(~np.isfinite(out))
        return out, True

    def _bounds_of(self, term: Any, value: Any) -> tuple[float, float]:
        return (value, value) if type(value) is float else self.bounds.get(term.key) or bounds_of(value)

    def _power(self, term: Term, base: tuple[Array, bool], exponent: float) -> tuple[Array, bool]:
        """numpy takes several times as long over a power as over these."""
        if exponent in (0.5, 2):
            return self._apply(FUNCTIONS["sqrt"], base) if exponent < 1 else self._apply(FUNCTIONS["*"], base, base)
        if not exponent % 1 or (term.key not in self._powers and not self._bounds_of(term, base[0])[0] > 0):
            return self._apply(FUNCTIONS["^"], base, (exponent, False))
        logarithm, other, power = self._powers.get(term.key) or (None, 0.0, None)
        logarithm = self._apply(FUNCTIONS["ln"], (base[0], False))[0] if logarithm is None else logarithm
        if other + exponent == 1:
            return self._apply(FUNCTIONS["/"], base, (power, False))
        power = self._apply(FUNCTIONS["exp"], self._apply(FUNCTIONS["*"], (logarithm, False), (exponent, False)))[0]
        self._powers[term.key] = logarithm, exponent, power
        return power, False

    def _watch(self, difference: Any, terms: tuple[Any, ...]) -> None:
        if type(difference) is float:
            floats.watch(difference, *(self.value(term)[0] for term in terms))
            return
        least = np.fmin.reduce(difference) if terms else 0
        for term in terms:
            value = self.value(term)[0]
            low, high = self._bounds_of(term, value)
            if not least > CANCELLED * max(-low, high):
                self.suspect |= pack(np.abs(difference) < CANCELLED * np.abs(value))


def kernel_for_arrays(operation: Arithmetic) -> Callable[..., Any]:
    """On plain arrays and unwatched, for the search for a root."""

    def form(function: Function) -> Callable[..., Any]:
        ufunc = function.form("arrays")(np)
        return lambda *operands: functools.reduce(ufunc, operands) if len(operands) > ufunc.nin else ufunc(*operands)

    return kernels.bound(operation, form, floats.unwatched)
