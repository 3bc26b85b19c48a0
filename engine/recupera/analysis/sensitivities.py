"""The linear model of a target around a case, and the cliffs and edges within reach that it cannot see."""

import math
from collections.abc import Iterator, Mapping, Sequence

from recupera.analysis.breaks import find_breaks
from recupera.analysis.choosing import choosing
from recupera.analysis.condition import atoms_of, compares_numbers
from recupera.analysis.derivatives import Derivatives
from recupera.analysis.deviations import DeviatingCase
from recupera.analysis.distributions import Sources, UncertainInput
from recupera.analysis.line import InputLine, Reader, evenly, is_number, path_of
from recupera.answer.result import Notice, evaluate
from recupera.errors import CalculationError, Problem, RecuperaError
from recupera.language import syntax
from recupera.language.syntax import Binary, Expr, Name
from recupera.rules.model import Value
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.trace import Trace
from recupera.words.language import ENGLISH

_NUDGE = 1e-9


class Linearised:
    """`slopes` holds the sensitivity to each source, and `notices` what makes them unsafe."""

    def __init__(self, calculator: Calculator, target: str, calculation: Calculation, sources: Sources) -> None:
        self.calculator, self.given, self.target = calculator, calculation.given, target
        self.calculation, self.sources = calculation, sources
        self.notices: list[Notice] = []
        self._trace = Trace(calculation, [target])
        self._own_route = self._route(calculation)
        self._here = Derivatives(calculation, {source.name for source in sources.items})
        on_path = self._here.of(Name(target))
        self.slopes = {source.name: self._slope(source, on_path.get(source.name, 0.0)) for source in sources.items}

    def _route(self, calculation: Calculation) -> object:
        quantities = self.calculator.edition.quantities
        lists = [name for name in self._trace.read if name in quantities and quantities[name].list]
        of_items = list(map(Trace(calculation, [self.target]).taken, lists)) if lists else []
        return path_of(calculation, [self.target]), of_items

    def _slope(self, source: UncertainInput, on_path: float) -> float:
        """On a boundary, the formula at the point may not hold on either side, so the slopes beside it count."""
        name, step = source.name, _NUDGE * (abs(source.value) or source.u or 1.0)
        beside = list(filter(None, (self._moved(name, source.value + shift) for shift in (-step, step))))
        value, slopes = self.calculation[self.target], []
        if name in self._here.tied or any(self._route(side) != self._own_route for side in beside):
            for side in beside:
                slope = Derivatives(side, [name]).of(Name(self.target)).get(name, 0.0)
                jumps = abs(side[self.target] - value) > 4 * step * abs(slope) + 1e-12 * abs(value)
                slopes += [] if jumps else [slope]
        slopes = slopes or [on_path]
        if not all(map(math.isfinite, slopes)):
            if not source.u:
                return 0.0
            message = f"{self.target} has no finite derivative by {name} at {self._shown(name, source.value)}."
            hint = "A budget needs one. Move the value off that point."
            raise CalculationError(Problem("no-derivative", message, None, hint, (name,)))
        steepest, spread = max(slopes, key=abs), max(slopes) - min(slopes)
        if spread <= 1e-4 * abs(steepest) or spread * source.u <= 1e-8 * abs(value):
            return sum(slopes) / len(slopes)
        message = f"{self.target} has a corner at {self._shown(name, source.value)}. The steeper side was used."
        self.notices.append(Notice("corner", message))
        return steepest

    def _moved(self, name: str, x: float) -> Calculation | None:
        try:
            result = evaluate(self.calculator, {**self.given, name: x}, [self.target])
        except RecuperaError:
            return None
        return result.calculation if is_number(result[self.target]) else None

    def _shown(self, name: str, value: Value) -> str:
        return f"{name} = {ENGLISH.plain_amount(value, self.calculator.edition.quantities[name])}"

    def breaks_within(self, case: DeviatingCase, k: float) -> list[Notice]:
        """Looks k standard uncertainties along each input, and towards each threshold that lies that near."""
        directions = [{source.name: source.u} for source in self.sources.items if source.u]
        for slopes in self._thresholds_within(k):
            u = self._u_of(slopes)
            if u > 0:
                steps = zip(self.sources.items, self.sources.covariance_with(slopes) / u, strict=True)
                directions.append({source.name: float(step) for source, step in steps if step})
        found: dict[object, Notice] = {}
        for direction in directions:
            for cause, notice in self._breaks_along(case, direction, k):
                found.setdefault(cause, notice)
        return list(found.values())

    def _thresholds_within(self, k: float) -> Iterator[dict[str, float]]:
        """The sensitivities of the distance to each near threshold of a guard, and of what each rounding takes."""
        edition, calculation = self.calculator.edition, self.calculation
        taken = {name: self._trace.branches(name) for name in reversed(self._trace.read) if name in edition.branches}
        formulas = [own[0] for name, own in taken.items() if own and not edition.quantities[name].list]
        guards = (branch.when for own in formulas for branch in edition.branches[own.target] if branch.when)
        flags = (branch.right for branch in formulas if branch.right and not edition.quantities[branch.target].numeric)
        tests = (one.operands[0] for own in formulas for one in syntax.conditionals(own.right or own.left))
        for atom in dict.fromkeys(atom for condition in (*guards, *flags, *tests) for atom in atoms_of(condition)):
            sides = syntax.children(atom)
            if compares_numbers(atom, edition) and all(map(self._is_known, sides)):
                slopes = self._here.of(Binary("-", *sides))
                left, right = map(calculation.outcome, sides)
                if abs(left - right) <= 1.5 * k * self._u_of(slopes):
                    yield slopes
        for node in (node for branch in formulas for side in (branch.left, branch.right) for node in syntax.walk(side)):
            if syntax.is_call(node, "rounding") and self._is_known(node):
                yield self._here.of(node.operands[0])

    def _u_of(self, slopes: Mapping[str, float]) -> float:
        return self.sources.u_of(slopes) if all(map(math.isfinite, slopes.values())) else math.nan

    def _is_known(self, expr: Expr) -> bool:
        calculation = self.calculation
        names = (name for name in syntax.names(expr) if name not in calculation.given and name not in self._trace.read)
        numbers = (calculation.plain(name) for name in syntax.names(expr))
        return not any(names) and all(map(is_number, numbers)) and is_number(calculation.outcome(expr))

    def _breaks_along(
        self, case: DeviatingCase, direction: Mapping[str, float], k: float
    ) -> Iterator[tuple[object, Notice]]:
        """Each notice comes with its cause, which other directions may meet too."""
        moving = [source for source in self.sources.items if source.name in direction]

        def case_at(t: float) -> dict[str, Value]:
            return {s.name: s.value + max(-s.reach, min(s.reach, t * direction[s.name])) for s in moving}

        def line_of(point: str, targets: Sequence[str], read: Reader | None) -> InputLine:
            return InputLine(self.calculator, lambda t: case.inputs(point, case_at(t)), targets)

        line = choosing(case.case, line_of, [self.target])
        points = [line.at(t) for t in evenly(-k, k, 5)]
        crossings, with_steps = find_breaks(line, points)
        quantity = self.calculator.edition.quantities[self.target]
        for crossing in sorted(crossings, key=lambda crossing: abs(crossing.summary.at)):
            found, before, after = crossing
            moved = case_at(found.at)
            where = ", ".join(self._shown(source.name, moved[source.name]) for source in moving[:4])
            if found.kind == "cliff":
                jump = " to ".join(ENGLISH.plain_amount(value, quantity) for value in (found.before, found.after))
                rules = (
                    ", ".join(dict.fromkeys(found.ends[:1] + found.begins[:1]))
                    or "a rounding or a condition in a formula"
                )
                rules = f"point {crossing.taking_over} takes over" if crossing.taking_over else rules
                text = f"The interval reaches a cliff: at {where}, {self.target} jumps from {jump} ({rules})."
                yield frozenset(found.ends + found.begins), Notice("cliff", f"{text} U does not cover that.")
            elif found.kind == "takeover" and crossing.taking_over:
                message = f"Within the interval, another point takes over at {where}. U does not cover that."
                yield frozenset((before.chosen, after.chosen)), Notice("another-point", message)
            elif found.kind == "edge":
                error = next((line.error(side) for side in (before, after) if side.fault), None)
                reason = f" {error.problems[0].message}" if error else ""
                message = f"Within the interval, {self.target} has no value beyond {where}.{reason}"
                yield error and (error.code, error.problems[0].names), Notice("edge", message)
        if not with_steps:
            message = f"The interval holds many steps of a rounding. U does not cover what they do to {self.target}."
            yield frozenset(), Notice("cliff", message)
