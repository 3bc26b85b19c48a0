"""A shortcut for a long table whose rows are alike: the whole calculation as one tape.

What the shared values decide is decided here, once. Where rows part ways, each way is computed for all rows, which
costs less than sorting them. The tape never judges a row: one that fails anywhere goes to the general path.
"""

import functools
import math
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from recupera.compile.kernels import implicit_form, is_operand, operands_of
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Given, Logic, Name, Number, Unary, Word
from recupera.rules.model import Branch, Quantity
from recupera.rules.references import NUMBER, TRUTH, expression_kind
from recupera.run import exact
from recupera.run.arrays.arithmetic import FUNCTIONS
from recupera.run.arrays.blocks import array_code, raising, root_frame
from recupera.run.arrays.encoded import Encoded, unusable
from recupera.run.arrays.playing import RUN, Run, choose, least, most
from recupera.run.arrays.tape import Node, Player, Tape
from recupera.run.calculator import Calculator
from recupera.run.deep import TooDeep
from recupera.run.scalar import is_typed

Term = Any  # a Node, a number that all rows share, or None for what cannot be had
Mask = Node | bool
_TESTS = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_UNPLANNED = object()  # a formula that a tape cannot hold


class _NoPlan(Exception):
    pass


def plan(calculator: Calculator, table: Encoded, names: list[str]) -> Player | None:
    """None if the table has to take the general path."""
    try:
        with raising():
            planner = _Planner(calculator, table)
            results = [planner.value(name) for name in names]
            planner.check_constraints()
    except (_NoPlan, ArithmeticError, RecursionError, TooDeep):
        return None
    return None if any(result is None for result in results) else planner.tape.player(results)


class _Planner:
    def __init__(self, calculator: Calculator, table: Encoded) -> None:
        self.calculator, self.table, self.edition, self.code = (
            calculator,
            table,
            calculator.edition,
            array_code(calculator),
        )
        self.tape = Tape()
        self.run = self.tape.outside(RUN)
        self.values: dict[str, Term] = {}
        self.functions = {name: self._lifted(name) for name in FUNCTIONS} | {"infinity": FUNCTIONS["infinity"]}
        # The general path works out what no column bears on. It needs to know only that the columns are given.
        stand_ins = {name: np.float64(1) if cells.ndim else cells for name, cells in table.given.items()}
        self.shared = root_frame(self.code, table.take(slice(1)), stand_ins, set())

    def value(self, name: str) -> Term:
        if name not in self.values:
            quantity, cells = self.edition.quantities[name], self.table.given.get(name)
            if cells is not None and cells.ndim:
                self.values[name] = self._checked(self.tape.outside(name), quantity, given=True)
            elif cells is not None:
                self.values[name] = self._checked(cells, quantity)
            elif name not in self.edition.branches:
                self.values[name] = self._from_general_path(Name(name))
            else:
                self.values[name] = self._dispatched(quantity)
        return self.values[name]

    def check_constraints(self) -> None:
        for name in self.table.given:
            self.value(name)
        needed = set(self.values)
        for entry in self.calculator.constraints_for(self.table.given):
            if entry.condition and (not entry.concerns or needed.intersection(entry.concerns)):
                applies = self._truth(entry.when)[0] if entry.when else True
                if applies is not False:
                    self._set_aside(self._all([applies, self._truth(entry.condition)[1]]))

    def _from_general_path(self, expr: Expr) -> Term:
        value = self.code.number(expr)(self.shared)
        if self.shared.block.failed.any() or self.shared.block.unsure.any() or np.isinf(value).any():
            raise _NoPlan
        return None if np.isnan(value).any() else np.ravel(value)[0]

    def _set_aside(self, rows: Mask) -> None:
        if rows is True:
            raise _NoPlan
        if rows is not False:
            self.tape.check(Run.set_aside, self.run, rows)

    def _checked(self, term: Term, quantity: Quantity, given: bool = False) -> Term:
        """A computed value that is not finite has tripped numpy already, so an open end needs no look."""
        low, high = (None if abs(end) >= sys.float_info.max and not given else end for end in quantity.range[:2])
        if not isinstance(term, Node):
            if term is not None and (np.any(unusable(quantity, term)) or np.isinf(term)):
                raise _NoPlan
            return term
        if given or (quantity.numeric and (low, high) != (None, None)):
            self.tape.check(Run.check_range, self.run, term, low, high)
        rounded = term.operation is Run.rounded and not exact.decimals_of(term.operands[2])
        if quantity.type == "integer" and not rounded:
            self.tape.check(Run.check_whole, self.run, term)
        return term

    def _dispatched(self, quantity: Quantity) -> Term:
        ways: list[tuple[Mask, Term]] = []
        ruled_out: list[Mask] = []
        for branch in self.edition.branches[quantity.name]:
            holds, fails = self._truth(branch.when) if branch.when else (True, False)
            ruled_out.append(fails)
            if holds is not False:
                ways.append((holds, self._formula(branch)))
        if not ways:
            self._set_aside(not quantity.ask and self._all(ruled_out))
            return None
        if len(ways) == 1 and ways[0][0] is True:
            if ways[0][1] is _UNPLANNED:
                raise _NoPlan
            return self._checked(ways[0][1], quantity)
        taken: Mask = False
        result: Term = None
        for holds, term in ways:
            self._set_aside(self._all([taken, holds]))
            taken = self._any([taken, holds])
            if term is None or term is _UNPLANNED:
                self._set_aside(holds)
            else:
                result = term if result is None else self.tape.record(choose, holds, term, result)
        self._set_aside(self._not(taken))
        if result is not None and not isinstance(result, Node):  # it holds for some rows only, so it is not shared
            result = self.tape.record(choose, taken, result, result)
        return self._checked(result, quantity)

    def _formula(self, branch: Branch) -> Term:
        if branch.right is None or any(node == Number("infinity") for node in syntax.walk(branch.right)):
            return _UNPLANNED
        if not branch.implicit:
            return self._number(branch.right)
        terms = [self.value(name) for name in branch.operands]
        if not any(isinstance(term, Node) for term in terms):
            return _UNPLANNED if any(term is None for term in terms) else self._shared_root(branch)
        side, other = implicit_form(branch)
        if len(operands_of(side)) > 1 or (goal := self._number(other)) is None:
            return _UNPLANNED
        return self.tape.record(Run.root, self.run, self.code.inverse(branch).with_table(), goal)

    def _shared_root(self, branch: Branch) -> Term:
        taken = [one for one, _ in self.code.partition(self.shared, branch.target)]
        return self._from_general_path(Name(branch.target)) if taken == [branch] else _UNPLANNED

    def _number(self, expr: Expr) -> Term:
        expr = syntax.bare(expr)
        if isinstance(expr, Name):
            return self.value(expr.name)
        if isinstance(expr, Number | Word):
            return self._from_general_path(expr)
        if expression_kind(expr, self.edition.quantities) == TRUTH:
            holds, fails = self._truth(expr)
            if not isinstance(holds, Node) and not isinstance(fails, Node):
                return np.float64(holds) if holds or fails else None
            self._set_aside(self._not(self._any([holds, fails])))
            return self.tape.record(choose, self._not(fails), 1.0, 0.0)
        if syntax.is_call(expr, "aggregate"):
            raise _NoPlan
        terms = [
            self._number(operand) for operand in (syntax.children(expr)[:1] if is_operand(expr) else operands_of(expr))
        ]
        if any(term is None for term in terms):
            return None
        if not any(isinstance(term, Node) for term in terms):
            return self._from_general_path(expr)
        if is_operand(expr):
            return self.tape.record(Run.rounded, self.run, terms[0], expr)
        return self.code.kernels.bind(expr, self.functions)(*terms)

    def _lifted(self, name: str) -> Callable[..., Term]:
        """One of a kernel's functions, for nodes too."""
        plain: Any = FUNCTIONS[name]
        record = self.tape.record

        def lifted(*terms: Term) -> Term:
            first, last = terms[0], terms[-1]
            if not any(isinstance(term, Node) for term in terms):
                return plain(*map(np.float64, terms))
            if name == "watch":
                for term in terms[1:]:
                    self.tape.check(Run.check_cancelled, self.run, first, term)
                return first
            if name in ("least", "most"):
                return functools.reduce(functools.partial(record, least if name == "least" else most), terms)
            if name == "power" and not isinstance(last, Node):
                if last in (0.5, 2):
                    return record(np.sqrt if last == 0.5 else np.square, first)
                if last != math.floor(last):  # numpy takes longer over a power than over these two
                    return record(np.exp, record(np.log, first) * last)
            return record(plain, *terms)

        return lifted

    def _truth(self, expr: Expr) -> tuple[Mask, Mask]:
        """Where a condition holds, and where it does not. Elsewhere it is undecided."""
        match expr := syntax.as_logic(expr):
            case Unary("not", operand):
                holds, fails = self._truth(operand)
                return fails, holds
            case Logic(op, operands):
                parts = []
                for operand in operands:
                    parts.append(self._truth(operand))
                    if parts[-1][op == "and"] is True:
                        break
                joints = (self._all, self._any) if op == "and" else (self._any, self._all)
                return joints[0]([part[0] for part in parts]), joints[1]([part[1] for part in parts])
            case Compare((op,), (left, right)):
                verdict = self._compared(expr, op, left, right)
            case Name(name):
                verdict = self.value(name)
                verdict = self.tape.record(np.equal, verdict, 1.0, kind=bool) if isinstance(verdict, Node) else verdict
            case _:
                verdict = expr.name in self.table.given if isinstance(expr, Given) else self._from_general_path(expr)
        if verdict is None:
            return False, False
        mask = verdict if isinstance(verdict, Node) else bool(verdict)
        return mask, self._not(mask)

    def _compared(self, expr: Expr, op: str, left: Expr, right: Expr) -> Term:
        a, b = self._number(left), self._number(right)
        if a is None or b is None:
            return None
        exact_already = is_typed(left, self.edition) and is_typed(right, self.edition)
        if exact_already or expression_kind(left, self.edition.quantities) != NUMBER:
            is_shared = not isinstance(a, Node) and not isinstance(b, Node)
            return _TESTS[op](a, b) if is_shared else self.tape.record(_TESTS[op], a, b, kind=bool)
        if not isinstance(a, Node) and not isinstance(b, Node):
            return self._from_general_path(expr)
        if (Run.difference, self.run, b, a, right, left) in self.tape.nodes:
            a, b, left, right, op = b, a, right, left, _MIRRORED.get(op, op)
        return self.tape.record(
            _TESTS[op], self.tape.record(Run.difference, self.run, a, b, left, right), 0.0, kind=bool
        )

    def _not(self, mask: Mask) -> Mask:
        return self.tape.record(np.logical_not, mask, kind=bool) if isinstance(mask, Node) else not mask

    def _all(self, masks: list[Mask]) -> Mask:
        return self._joined(masks, np.logical_and, False)

    def _any(self, masks: list[Mask]) -> Mask:
        return self._joined(masks, np.logical_or, True)

    def _joined(self, masks: list[Mask], operation: np.ufunc, deciding: bool) -> Mask:
        nodes = [mask for mask in masks if isinstance(mask, Node)]
        if deciding in masks or not nodes:
            return (deciding in masks) == deciding
        return functools.reduce(functools.partial(self.tape.record, operation, kind=bool), nodes)
