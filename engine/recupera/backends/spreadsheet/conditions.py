"""Writes lowered conditions as formulas. A workbook holds no lists, so a list's conditions are those of one item."""

from collections import Counter
from collections.abc import Callable, Iterator

from recupera.backends.spreadsheet.compiler import Compiler, equals
from recupera.backends.spreadsheet.entries import FAILED, MISSING, YES
from recupera.backends.spreadsheet.terms import Term, all_of, any_of, call, infix, total, when
from recupera.compile import conditions
from recupera.compile.conditions import Condition, Contradicts, Fewer, Gate, Gives, Is, NearJump
from recupera.compile.operations import operands_first
from recupera.compile.standing import close_calls_in

_STANDS_FOR = {conditions.YES: YES, conditions.ABSENT: MISSING, conditions.FAILURE: FAILED}
# The longest text that is written out where it is used once, and where it is used again; else it gets a cell.
_LONGEST_INLINE, _LONGEST_REPEATED = 300, 24
_MOST_OPERANDS, _DEEPEST = 16, 8


class ConditionFormulas:
    def __init__(self, compiler: Compiler, contradicts: Callable[[Contradicts], Term]) -> None:
        self.compiler, self._contradicts = compiler, contradicts
        self._terms: dict[Condition, Term] = {}
        self._cells: dict[str, Term] = {}  # by formula

    def of(self, condition: Condition, title: str) -> Term:
        """`title` goes to the cells that it is the first to need."""
        new = list(operands_first([condition], lambda part: part.operands, self._terms))
        uses = Counter(operand for part in new for operand in part.operands)
        for old in (one for one in (*uses, condition) if one in self._terms):
            self._terms[old] = self._short(self._terms[old], _LONGEST_REPEATED, title)
        for part in new:
            longest = _LONGEST_INLINE if uses[part] < 2 else _LONGEST_REPEATED
            self._terms[part] = self._short(self._formula(part, title), longest, title)
        return self._terms[condition]

    def _short(self, formula: Term, longest: int, title: str) -> Term:
        if len(formula.text) <= longest and formula.depth <= _DEEPEST:
            return formula
        if formula.text not in self._cells:
            self._cells[formula.text] = self.compiler.cells.add(formula, title)
        return self._cells[formula.text]

    def _formula(self, condition: Condition, title: str) -> Term:
        operands = [self._terms[operand] for operand in condition.operands]
        if isinstance(condition, Is):
            cell, outcomes = self.compiler[condition.key], condition.outcomes
            if not outcomes & conditions.OTHER:
                return any_of(*(equals(cell, word) for outcome, word in _STANDS_FOR.items() if outcome & outcomes))
            return all_of(*(infix(cell, "<>", word) for outcome, word in _STANDS_FOR.items() if not outcome & outcomes))
        if isinstance(condition, Gives):
            return self.compiler.is_given(condition.name)
        if isinstance(condition, Gate):
            return self._joined(operands, lambda terms: (any_of if condition.is_any else all_of)(*terms), title)
        if isinstance(condition, Fewer):
            sides = (operands[: condition.count], operands[condition.count :])
            these, those = (self._joined([when(one, 1, 0) for one in side], total, title) for side in sides)
            return these < those
        if isinstance(condition, Contradicts):
            return operands[0] if operands[0].fixed is False else when(operands[0], self._contradicts(condition), False)
        if isinstance(condition, NearJump):
            return self._joined(
                [jumps for _, jumps, _ in self.jumps(condition, title)], lambda own: any_of(*own), title
            )
        return call("NOT", operands[0])

    def jumps(self, condition: NearJump, title: str) -> Iterator[tuple[str, Term, Term]]:
        """Each step with whether it jumps at a close call, and its value on the other side."""
        compiler = self.compiler
        for name, is_close in condition.steps.items():
            close = self.of(is_close, title)
            if close.fixed is not False:
                own, other = compiler[name], compiler.across(name, close_calls_in(compiler.operations, name))
                are_numbers = infix(call("COUNT", own, other), "=", 2)
                differs = when(are_numbers, abs(own) * 1e-9 + 1e-12 < abs(own - other), infix(own, "<>", other))
                yield name, self._short(all_of(close, differs, infix(other, "<>", FAILED)), 0, title), other

    def _joined(self, terms: list[Term], join: Callable[[list[Term]], Term], title: str) -> Term:
        while len(terms) > _MOST_OPERANDS:
            parts = (terms[start : start + _MOST_OPERANDS] for start in range(0, len(terms), _MOST_OPERANDS))
            terms = [self._short(join(part), _LONGEST_INLINE, title) for part in parts]
        return join(terms)
