"""A condition that a user types, such as `x >= 0.75`, in the language of guards."""

import datetime
import functools
import operator
import re
from collections.abc import Callable, Iterator
from typing import Any

from recupera.errors import InputError, Problem, RecuperaError, quoted
from recupera.inputs.reader import read_value
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.language.syntax import Compare, Expr, Logic, Name, Number, Truth, Unary, Word
from recupera.rules.edition import Edition
from recupera.rules.loading.references import NUMBER, TRUTH, check_expression, expression_kind, free_lists
from recupera.rules.model import units_of

_NAME_AND_VALUE = re.compile(r"\s*([\w.]+)\s*(<=|>=|==|!=|<|>)\s*(.+)")


class StatedCondition:
    """`atoms` are its single tests: comparisons of two sides, and yes/no quantities.

    `numeric` holds the positions of those that compare numbers.
    """

    def __init__(self, edition: Edition, text: str) -> None:
        self.edition, self.text = edition, " ".join(str(text).split())
        try:
            self.expr = self._read(re.sub(r"(?<![<>=!])=(?!=)", "==", self.text))
        except RecuperaError as error:
            problem = error.problems[0]
            raise InputError(problem._replace(message=f"In {quoted(self.text)}: {problem.message}", names=())) from None
        self.names = syntax.names(self.expr)
        self.atoms = list(dict.fromkeys(atoms_of(self.expr)))
        self.numeric = [index for index, atom in enumerate(self.atoms) if compares_numbers(atom, edition)]

    def _read(self, text: str) -> Expr:
        try:
            return self._checked(parse_expression(text, None, units_of(self.edition.quantities)))
        except RecuperaError as error:
            # Each part of a plain chain may use the short form below.
            for op in ("or", "and") if "(" not in text else ():
                if f" {op} " in text:
                    return self._checked(Logic(op, tuple(map(self._read, text.split(f" {op} ")))))
            # One quantity may also be compared with a value as a case file would give it: 75 %, 300 Pa, a bare choice.
            found = _NAME_AND_VALUE.fullmatch(text.translate({ord("≥"): ">=", ord("≤"): "<="}))
            if not found or found[1] not in self.edition.quantities or re.search(r"[<>=\"'\[]", found[3]):
                raise
            quantity = self.edition.quantities[found[1]]
            if quantity.numeric and found[3][0].isalpha() and not quantity.infinite:
                raise error from None
            anywhere = quantity._replace(range=quantity.range._replace(low=-float("inf"), high=float("inf")))
            return self._checked(Compare((found[2],), (Name(found[1]), _literal(read_value(anywhere, found[3])))))

    def _checked(self, expr: Expr) -> Expr:
        quantities = self.edition.quantities
        for name in self.edition.ruleset.keyed.keys() & syntax.names(expr):
            self.edition.quantity(name)  # says that an item must be named
        problems = check_expression(expr, TRUTH, quantities, None)
        if problems:
            hint = "Write a comparison, such as `x >= 1`." if expression_kind(expr, quantities) == NUMBER else ""
            raise InputError(problems[0]._replace(hint=hint or problems[0].hint.replace("Declare it.", "")))
        if free_lists(expr, quantities):
            message, hint = "It has one outcome for each item of a list.", "Use sum(), largest() or smallest()."
        elif any(isinstance(node, Number) and node.unit for node in syntax.walk(expr)):
            message, hint = "A unit in brackets is not converted.", "Write it without them, or use the declared unit."
        elif not syntax.names(expr):
            message, hint = "It names no quantity.", ""
        else:
            return expr
        raise InputError(Problem("bad-value", message, None, hint))

    def as_operand(self) -> str:
        """As a formula that can be joined to others with `and`."""
        text = syntax.to_text(self.expr)
        return f"({text})" if isinstance(self.expr, Logic) and self.expr.op == "or" else text


def compares_numbers(atom: Expr, edition: Edition) -> bool:
    return isinstance(atom, Compare) and expression_kind(atom.operands[0], edition.quantities) == NUMBER


def atoms_of(expr: Expr) -> Iterator[Expr]:
    expr = syntax.as_logic(expr)
    if isinstance(expr, Logic) or (isinstance(expr, Unary) and expr.op == "not"):
        for part in syntax.children(expr):
            yield from atoms_of(part)
    else:
        yield expr


def holds(expr: Expr, truth_of: Callable[[Expr], Any]) -> Any:
    """From the truth of each atom, as bools or as arrays of them."""
    match expr := syntax.as_logic(expr):
        case Unary("not", operand):
            return holds(operand, truth_of) ^ True
        case Logic(op, operands):
            truths = (holds(operand, truth_of) for operand in operands)
            return functools.reduce(operator.and_ if op == "and" else operator.or_, truths)
    return truth_of(expr)


def _literal(value: Any) -> Expr:
    if isinstance(value, datetime.date):
        return syntax.Day.of(value)
    if not isinstance(value, float):
        return Truth(value) if isinstance(value, bool) else Word(value)
    number = Number(repr(abs(value)).replace("inf", "infinity"))
    return Unary("-", number) if value < 0 else number
