"""For each quantity, a function of a Frame. It mirrors the scalar path; a branch runs on its own rows only."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any

import numpy as np

from recupera.compile.kernels import implicit_form, is_operand, operands_of
from recupera.language import syntax
from recupera.language.syntax import Call, Compare, Expr, Given, Logic, Name, Number, Truth, Unary, Word
from recupera.rules.model import Branch, Quantity
from recupera.rules.references import NUMBER, TRUTH, expression_kind
from recupera.run import exact
from recupera.run.arrays import roots
from recupera.run.arrays.arithmetic import FUNCTIONS, exact_floats, exact_sign, near_band, run_carefully
from recupera.run.arrays.conditions import CONDITION, NO, TRUTH_AS_FLOAT, YES, flattened, open_rows, truth_of
from recupera.run.arrays.frame import NAN, Array, Frame, as_float
from recupera.run.scalar import UNWATCHED, ScalarCode, is_typed

Resolver = Callable[[Frame], Array]


class ArrayCode(dict[str, Resolver]):
    def __init__(self, scalar: ScalarCode) -> None:
        self.scalar, self.edition, self.kernels = scalar, scalar.edition, scalar.kernels
        self._guards: dict[str, list[tuple[Branch, list[str]]]] = {}
        self._inverses: dict[int, roots.Inverse] = {}

    def __missing__(self, name: str) -> Resolver:
        quantity = self.edition.quantities[name]
        self[name] = resolver = self._dispatch(quantity) if name in self.edition.branches else self._default(quantity)
        return resolver

    def _default(self, quantity: Quantity) -> Resolver:
        def default(frame: Frame) -> Array:
            frame.block.needed.setdefault(quantity.name, []).append(frame)
            given, fallback = frame.own(frame.block.given.get(quantity.name, NAN)), quantity.default
            if fallback is None:
                frame.block.holes.add(quantity.name)
                return given
            return np.where(np.isnan(given), as_float(fallback, frame.block.words), given)[()]

        return default

    def number(self, expr: Expr) -> Resolver:
        """Any expression, as floats."""
        expr = syntax.bare(expr)
        match expr:
            case Number(text):
                number = np.float64(text)
                return lambda frame: number
            case Word(text):
                return lambda frame: as_float(text, frame.block.words)
        if is_operand(expr):
            return itemgetter(self._key(expr))
        if expression_kind(expr, self.edition.quantities) == TRUTH:
            key = self.condition(expr)
            return lambda frame: TRUTH_AS_FLOAT[frame[key]]
        return self._arithmetic(expr)

    def condition(self, expr: Expr) -> str:
        """The key under which a frame has a condition's truth."""
        key = CONDITION + syntax.to_text(expr := syntax.as_logic(expr))
        if key not in self:
            self[key] = self._condition(expr)
        return key

    def _condition(self, expr: Expr) -> Resolver:
        match expr:
            case Truth(value):
                return lambda frame: YES if value else NO
            case Name(name):
                return lambda frame: truth_of(frame[name] == 1, np.isnan(frame[name]))
            case Given(name):
                return lambda frame: truth_of(~np.isnan(frame.own(frame.block.given.get(name, NAN))))
            case Unary("not", operand):
                inner = self.condition(operand)
                return lambda frame: YES - frame[inner]
            case Logic(op):
                keys, deciding = self.parts(expr, op), NO if op == "and" else YES

                def logic(frame: Frame) -> Array:
                    part, truth = open_rows(frame, keys, deciding)
                    return deciding if part is None else frame.merged(deciding, part, truth)

                return logic
        assert isinstance(expr, Compare)
        return self._comparison(expr)

    def parts(self, expr: Expr | None, op: str = "and") -> list[str]:
        return [self.condition(part) for part in flattened(expr, op)] if expr else []

    def _key(self, operand: Expr) -> str:
        key = syntax.to_text(operand)
        if isinstance(operand, Call) and key not in self:
            self[key] = self._rounding(operand) if operand.function in syntax.ROUNDINGS else _left_to_scalars(key)
        return key

    def _redone(self, frame: Frame, key: str, rows: Array, values: Array, expr: Expr) -> Array:
        """`values`, with some rows worked out exactly. Those that still have no value fail."""
        if (part := frame.where("exact " + key, rows)) is None:
            return values
        precise = exact_floats(part, self.partition, expr)
        part.fail(f"undefined {key}", np.isnan(precise))
        return frame.merged(values, part, precise)

    def _arithmetic(self, expr: Expr) -> Resolver:
        kernel, text = self.kernels.bind(expr, FUNCTIONS), syntax.to_text(expr)
        keys = [self._key(operand) for operand in operands_of(expr)]

        def arithmetic(frame: Frame) -> Array:
            values = [frame[key] for key in keys]
            if not any(map(frame.has_holes, keys)):
                try:
                    return kernel(*values) if keys else np.float64(kernel())
                except ArithmeticError:
                    pass
            result, suspect = run_carefully(kernel, values, frame.size)
            return self._redone(frame, text, suspect, result, expr)

        return arithmetic

    def _comparison(self, expr: Compare) -> Resolver:
        ((op, left, right),) = expr.pairs()
        test, first, second = exact.COMPARISONS[op], self.number(left), self.number(right)
        numeric = expression_kind(left, self.edition.quantities) == NUMBER
        delicate = numeric and not (is_typed(left, self.edition) and is_typed(right, self.edition))
        key = "near " + syntax.to_text(expr)

        def comparison(frame: Frame) -> Array:
            a, b = first(frame), second(frame)
            holds = test(a, b)
            if delicate:
                with np.errstate(all="ignore"):
                    gap, band = np.abs(a - b), near_band(b)
                if (gap > band).all():
                    return truth_of(holds)
                if (near := frame.where(key, gap <= band)) is not None:
                    sign = exact_sign(near, self.partition, left, right)
                    holds = frame.merged(holds, near, test(sign, 0.0))
            return truth_of(holds, np.isnan(a) | np.isnan(b) if np.isnan(a.min()) or np.isnan(b.min()) else None)

        return comparison

    def _rounding(self, call: Call) -> Resolver:
        inner, scale, key = self.number(call.operands[0]), 10.0 ** exact.decimals_of(call), syntax.to_text(call)

        def rounding(frame: Frame) -> Array:
            value = inner(frame)
            with np.errstate(all="ignore"):
                value = value * scale + 0.5 if call.function == "round" else value
                whole = np.ceil(value) if call.function == "ceil" else np.floor(value)
                extent = np.abs(whole).max()
                if np.isnan(extent):
                    frame.block.holes.add(key)
                    extent = whole
                near = np.abs(value - np.rint(value)) <= near_band(extent)
            return self._redone(frame, key, near, whole / scale if scale > 1 else whole, call)

        return rounding

    def partition(self, frame: Frame, name: str) -> list[tuple[Branch | None, Frame]]:
        """Each branch with the rows on which it applies; None for the rows that give the value."""
        return self._partition(frame, name)[0]

    def _partition(self, frame: Frame, name: str) -> tuple[list[tuple[Branch | None, Frame]], list[Frame]]:
        if name not in self.edition.branches:
            return [(None, frame)], []
        parts: list[tuple[Branch | None, Frame]] = []
        undecided: list[Frame] = []
        absent = np.isnan(frame.own(frame.block.given.get(name, NAN)))
        if (given := frame.where(f"{name} is given", ~absent)) is not None:
            parts.append((None, given))
        if (rest := frame.where(f"{name} is absent", absent)) is None:
            return parts, undecided
        if name not in self._guards:
            self._guards[name] = [(branch, self.parts(branch.when)) for branch in self.edition.branches[name]]
        for branch, keys in self._guards[name]:
            part, truth = open_rows(rest, keys)
            if part is not None and not (truth == YES).all():
                undecided.append(part)
                part = part.where(" ".join(keys), truth == YES)
            if part is not None:
                parts.append((branch, part))
        return parts, undecided

    def _dispatch(self, quantity: Quantity) -> Resolver:
        name = quantity.name
        formulas = {id(branch): self._formula(quantity, branch) for branch in self.edition.branches[name]}

        def dispatch(frame: Frame) -> Array:
            block = frame.block
            parts, undecided = self._partition(frame, name)
            pieces = [formulas[id(branch)](part) if branch else part.own(block.given[name]) for branch, part in parts]
            block.needed.setdefault(name, []).append(frame)
            block.taken.setdefault(name, []).extend((branch, part) for branch, part in parts if branch)
            if len(parts) == 1 and parts[0][1] is frame:
                return pieces[0]
            result = np.full(frame.size, np.nan)
            for (_, part), piece in zip(parts, pieces, strict=True):
                result[part.index_in(frame)] = piece
            if sum(part.size for _, part in parts) != frame.size or np.isnan(result.min()):
                block.holes.add(name)
                applying, excused = np.zeros(frame.size, int), np.full(frame.size, quantity.ask)
                for _, part in parts:
                    applying[part.index_in(frame)] += 1
                for part in undecided:
                    excused[part.index_in(frame)] = True
                frame.fail(f"overlap {name}", applying > 1)
                frame.fail(f"gap {name}", (applying == 0) & ~excused)
            return result

        return dispatch

    def _formula(self, quantity: Quantity, branch: Branch) -> Resolver:
        right, name = branch.right, quantity.name
        if right is None:
            return _left_to_scalars(name)
        compute = self._implicit(quantity, branch) if branch.implicit else self.number(right)
        low, high, _ = quantity.range
        rounded = syntax.is_call(right, "rounding") and not exact.decimals_of(right)
        whole = quantity.type == "integer" and not rounded

        def fits(values: Array) -> Array:
            inside = (values >= low) & (values <= high) & (values == np.floor(values) if whole else True)
            return inside | (values == np.inf) if quantity.infinite else inside

        def formula(frame: Frame) -> Array:
            values = compute(frame)
            if low <= values.min() and values.max() <= high and not whole:
                return values
            frame.block.holes.add(name)
            outside = ~fits(values) & ~np.isnan(values)
            if not branch.implicit:
                edge = np.rint(values) if whole else np.clip(values, low, high)
                with np.errstate(all="ignore"):
                    near = np.abs(values - edge) <= near_band(edge)
                values = self._redone(frame, f"range of {name}", outside & near, values, right)
                outside &= ~fits(values)
            frame.fail(f"range {name}", outside)
            return np.where(outside, np.nan, values)[()]

        return formula

    def inverse(self, branch: Branch) -> roots.Inverse:
        """For an implicit equation in which the unknown has one side to itself."""
        if id(branch) not in self._inverses:
            kernel = self.kernels.bind(implicit_form(branch)[0], FUNCTIONS | UNWATCHED)
            self._inverses[id(branch)] = roots.Inverse(kernel, self.scalar.inverse(branch))
        return self._inverses[id(branch)]

    def _implicit(self, quantity: Quantity, branch: Branch) -> Resolver:
        side, other = implicit_form(branch)
        goal_of, kernel = self.number(other), self.kernels.bind(side, FUNCTIONS | UNWATCHED)
        keys = [self._key(operand) for operand in operands_of(side)]
        slot = keys.index(branch.target)
        del keys[slot]
        inverse = None if keys else self.inverse(branch)

        def curve(x: Array, *known: Array) -> Any:
            return kernel(*known[:slot], x, *known[slot:])

        def implicit(frame: Frame) -> Array:
            operands = [goal_of(frame), *(frame[key] for key in keys)]
            goal, *known = np.broadcast_arrays(*map(np.atleast_1d, operands))
            with np.errstate(all="ignore"):
                found = inverse(goal) if inverse else roots.solve(curve, goal, known, *quantity.range[:2])
            if keys or np.isnan(found.min()):
                lacking = np.isnan([goal, *known]).any(axis=0)
                frame.fail(f"root {branch.target}", np.isnan(found) & ~lacking)
                found[lacking] = np.nan
            return found if any(operand.ndim for operand in operands) else found[0]

        return implicit


def _left_to_scalars(key: str) -> Resolver:
    """A sum, or a rule that gives no value. If the result turns on it, the row goes to the scalar path."""

    def unsure(frame: Frame) -> Array:
        frame.block.holes.add(key)
        frame.mark(frame.block.unsure)
        return NAN

    return unsure
