"""The formulas and declarations of an edition as z3 terms over exact real numbers.

A list quantity stands for one arbitrary item. What z3 cannot express (exp, ln, fractional powers, sums) becomes a
variable of which only true things are said, so `unsat` is always a proof.

    theory = Theory(Prover(), edition)
    claim = theory.term(guard)
    answer = theory.prover.solve(claim, *theory.background(claim, depth=2))
"""

import datetime
import functools
import math
from collections.abc import Iterable
from fractions import Fraction
from typing import assert_never

import sympy
import z3

from recupera.backends.prover import Answer, Prover, Term, fraction_in
from recupera.backends.symbolic import Form, applied, form_of
from recupera.language import days, syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.rules.edition import Edition
from recupera.rules.loading.references import DATE, expression_kind
from recupera.rules.model import READINGS, Branch, Entry, Value

_BEYOND_FLOATS, _INFINITY = 10**309, 10**400


def _word_number(text: str) -> int:
    """Words are numbers too, which keeps every question within the one theory that z3 can decide."""
    return int.from_bytes(b"\1" + text.encode(errors="replace"))


class Theory:
    """Two theories of one prover share their variables.

    With `any_reading`, both readings of each erratum count, and a variable chooses between them.
    """

    def __init__(self, prover: Prover, edition: Edition, any_reading: bool = False) -> None:
        self.prover, self.edition, self.quantities = prover, edition, edition.quantities
        self._any_reading = any_reading
        both = (entry for entry in edition.ruleset.entries if entry.period.covers(edition.date))
        self.entries = list(both if any_reading else edition.entries.values())
        self.branches: dict[str, list[tuple[Entry, Branch]]] = {name: [] for name in edition.branches}
        for entry in self.entries:
            for branch in entry.branches:
                self.branches[branch.target].append((entry, branch))
        self.term = functools.cache(self._term)
        self._leaves: dict[Form, Expr] = {}  # what each symbol of a form stands for
        self._number = functools.cache(self._number_of)
        self.defined = functools.cache(self._defined)
        self.in_range = functools.cache(self._in_range)
        self.definition = functools.cache(self._definition)

    def variable(self, name: str) -> Term:
        kind = self.quantities[name].type
        if kind in ("integer", "date"):
            return z3.ToReal(z3.Int(name, self.prover.context))
        return (z3.Bool if kind == "yes/no" else z3.Real)(name, self.prover.context)

    def given(self, name: str) -> Term:
        return z3.Bool(f"given({name})", self.prover.context)

    def corrected(self, code: str) -> Term:
        return z3.Bool(f"corrected({code})", self.prover.context)

    def literal(self, value: Value) -> Term:
        """A value of any type, to compare a variable with."""
        if isinstance(value, bool):
            return self.prover.true if value else self.prover.false
        if isinstance(value, datetime.date):
            return self.prover.number(int(days.day_number(value)))
        if isinstance(value, str):
            return self.prover.number(_word_number(value))
        return self.prover.number(_INFINITY if value == math.inf else repr(value))

    def _term(self, expr: Expr) -> Term:
        prover = self.prover
        match expr := syntax.as_logic(expr):
            case Word(value) | Truth(value):
                return self.literal(value)
            case Name(name):
                return self.variable(name)
            case Given(name):
                return self.given(name)
            case Unary("not", operand):
                return z3.Not(self.term(operand))
            case Logic(op, operands):
                return (prover.all_of if op == "and" else prover.any_of)(map(self.term, operands))
            case Compare() | Member():
                function = syntax.function_of(expr)
                assert function and function.z3.term
                sides = list(map(self.term, expr.operands))
                if expression_kind(expr.operands[0], self.quantities) == DATE:  # no day lies between two days
                    sides = [z3.simplify(z3.ToInt(side)) for side in sides]
                return function.z3.term(prover, *sides)
            case Call() if syntax.is_call(expr, "conditional"):
                return prover.choose(*map(self.term, expr.operands))
            case Number() | Unary() | Binary() | Call():
                return self._number(form_of(expr, self._symbol))
            case _:
                assert_never(expr)

    def _symbol(self, node: Expr) -> Form | None:
        if not (isinstance(node, Name) or syntax.is_call(node, "aggregate", "conditional")):
            return None
        self._leaves[symbol := sympy.Symbol(syntax.to_text(node))] = node
        return symbol

    def _number_of(self, form: Form) -> Term:
        """Arithmetic, by each row's own term. Without one, the value is a variable that no proof can rest on."""
        prover = self.prover
        if form.is_Number:
            return prover.number(Fraction(form.p, form.q) if form.is_Rational else _INFINITY)
        if form.is_Symbol:
            leaf = self._leaves[form]
            if syntax.is_call(leaf, "aggregate"):
                return self._unless_infinite(form, self._aggregate(leaf))
            return self.term(leaf)
        function, parts = applied(form)
        operands = list(map(self._number, parts))
        if function.z3.term is None or (function.name == "^" and _height(form) > 2):
            term = prover.unknown(function.name, *operands)
        elif function.kind == "rounding" and len(parts) > 1:
            term = function.z3.term(prover, operands[0] * 10 ** int(parts[1])) / 10 ** int(parts[1])
        else:
            term = function.z3.term(prover, *operands)
        return term if function.name == "negative" else self._unless_infinite(form, term)

    def _unless_infinite(self, form: Form, term: Term) -> Term:
        """The number that stands for infinity compares like it, but does not compute like it."""
        prover, leaves = self.prover, [self._leaves[symbol] for symbol in form.free_symbols]
        endless = [self.variable(name) for name in sorted(syntax.names(*leaves)) if self.quantities[name].infinite]
        is_written = form.has(sympy.oo) or any(Number("infinity") in syntax.walk(leaf) for leaf in leaves)
        if not (endless or is_written):
            return term
        met = prover.true if is_written else prover.any_of(x == self.literal(math.inf) for x in endless)
        return z3.If(met, prover.unknown(sympy.srepr(form, order="none")), term)

    def _aggregate(self, call: Call) -> Term:
        """Any number, but no negative one where no item is negative."""
        total, item = self.prover.unknown(syntax.to_text(call)), self.term(call.operands[0])
        function = FUNCTIONS[call.function]
        keeps_sign = function.adds or function.picks
        signed = function.unit != "count" and not (keeps_sign and self.never(item < 0))
        return total if signed else z3.If(total >= 0, total, -total)

    def _defined(self, expr: Expr) -> Term:
        """Where working it out divides by no zero and takes no root or logarithm that does not exist."""
        expr, prover = syntax.as_logic(expr), self.prover
        function = syntax.function_of(expr)
        if function and function.kind not in ("comparison", "logic", "conditional"):
            return self._has_value(form_of(expr, self._symbol))
        parts = [self.defined(child) for child in syntax.children(expr)]
        if syntax.is_call(expr, "conditional"):
            parts[1:] = [prover.unless_settled(prover.choose(self.term(expr.operands[0]), *parts[1:]))]
        if isinstance(expr, Logic):
            for index, part in enumerate(parts):
                if index and part is not prover.true:
                    before = self.term(Logic(expr.op, expr.operands[:index]))
                    parts[index] = z3.Implies(before if expr.op == "and" else z3.Not(before), part)
        return prover.all_of(parts)

    def _has_value(self, form: Form) -> Term:
        prover = self.prover
        if form.is_Atom:
            leaf = self._leaves.get(form)
            return self.defined(leaf) if leaf and syntax.is_call(leaf, "conditional") else prover.true
        function, parts = applied(form)
        inner, operands, domain = list(map(self._has_value, parts)), list(map(self._number, parts)), function.z3.domain
        own = domain(prover, *operands) if domain else prover.unknown(f"has {function.name}", *operands) > 0
        return prover.all_of([*inner, own])

    def in_force(self, entry: Entry) -> Term:
        if not (self._any_reading and entry.erratum):
            return self.prover.true
        return self.corrected(entry.erratum) == (entry.reading == READINGS[1])

    def applies(self, entry: Entry, branch: Branch | None = None) -> Term:
        """Where an entry, or one of its branches, is the one to use."""
        when = (branch or entry).when
        return self.prover.all_of([self.in_force(entry), self.term(when) if when else self.prover.true])

    def _in_range(self, name: str) -> Term:
        """The quantity's range or choices."""
        quantity, variable = self.quantities[name], self.variable(name)
        if quantity.choices:
            return self.prover.any_of(variable == self.literal(word) for word in quantity.choices)
        prover = self.prover
        if quantity.type == "date":
            return z3.And(variable >= days.LOWEST, variable <= days.HIGHEST)
        bounds = prover.all_of(
            FUNCTIONS[op].form("floats")(variable, prover.number(x)) for op, x in quantity.range.bounds
        )
        if quantity.infinite:
            finite = z3.And(bounds, variable < self.prover.number(_BEYOND_FLOATS))
            return z3.Or(finite, variable == self.literal(math.inf))
        return bounds

    @functools.cached_property
    def _tested_for(self) -> set[str]:
        """The quantities that some rule puts in `given()`."""
        return {name for entry in self.entries for name in entry.optional}

    def _definition(self, name: str) -> Term:
        """What its equations or its default say of a quantity.

        It counts as computed, unless it is marked `ask` or tested with `given()`: then only where it is not given.
        """
        quantity, prover = self.quantities[name], self.prover
        facts = [
            z3.Implies(self.applies(entry, branch), self.term(branch.left) == self.term(branch.right))
            for entry, branch in self.branches.get(name, ())
            if branch.right
        ]
        if quantity.default is not None and name in self._tested_for:
            facts.append(self.variable(name) == self.literal(quantity.default))
        if facts and (quantity.ask or name in self._tested_for):
            return z3.Or(self.given(name), prover.all_of(facts))
        return prover.all_of(facts)

    def accepts(self, constraint: Entry) -> Term:
        """Where a constraint does not refuse a case that has all of its inputs."""
        assert constraint.condition
        return z3.Implies(self.applies(constraint), self.term(constraint.condition))

    def names_in(self, *terms: Term) -> list[str]:
        """The quantities of this theory that the terms hold."""
        labels = frozenset[str]().union(*map(self.prover.variables, terms))
        return sorted(label for label in labels if label in self.quantities)

    def background(self, *terms: Term, depth: int = 0) -> list[Term]:
        """The ranges of all that the terms hold, and the definitions of those quantities, `depth` equations deep."""
        seen = dict.fromkeys(fresh := self.names_in(*terms))
        definitions: list[Term] = []
        for _ in range(depth):
            level = [self.definition(name) for name in fresh]
            fresh = [name for name in self.names_in(*level) if name not in seen]
            definitions += level
            seen |= dict.fromkeys(fresh)
        return [fact for fact in (*map(self.in_range, seen), *definitions) if fact is not self.prover.true]

    def never(self, *claims: Term) -> bool:
        """Whether it is proved, from the declared ranges alone, that the claims cannot all hold."""
        return self.prover.solve(*claims, *self.background(*claims)).status == "unsat"

    def values(self, answer: Answer, names: Iterable[str]) -> dict[str, Value]:
        """A model's values as a case would give them."""
        return {name: self._value(answer, name) for name in names}

    def _value(self, answer: Answer, name: str) -> Value:
        quantity = self.quantities[name]
        if quantity.type == "yes/no":
            return holds_in(answer, self.variable(name))
        number = fraction_in(answer.model, self.variable(name))
        if quantity.type == "date":
            return days.date_of(max(days.LOWEST, min(int(number), days.HIGHEST)))
        if quantity.numeric:
            return float(number) if abs(number) < 1e308 else math.inf if number > 0 else -math.inf
        encoded = abs(number.numerator).to_bytes((number.numerator.bit_length() + 7) // 8)
        if number.denominator == 1 and encoded[:1] == b"\1" and encoded[1:]:
            return encoded[1:].decode(errors="replace")
        return next(iter(quantity.choices), f"other {number}")


def holds_in(answer: Answer, condition: Term) -> bool:
    return bool(z3.is_true(answer.model.eval(condition, model_completion=True)))


def _height(form: Form) -> int:
    """How many powers stand inside one another. z3 would multiply out a tower of them without counting its steps."""
    if form.is_Atom:
        return 0
    function, parts = applied(form)
    return (function.name == "^") + max(map(_height, parts))
