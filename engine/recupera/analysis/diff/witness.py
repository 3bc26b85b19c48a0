"""The search for inputs on which one change moves a result.

It starts from a realistic case, steers it to where the change applies, and then follows the difference from quantity
to quantity up to a headline result. Nothing is trusted but the last step, which evaluates both sides.
"""

import contextlib
import functools
import itertools
import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from recupera.analysis.diff.goals import Goal, conjuncts, goals, mentioned, turning_points
from recupera.analysis.diff.input_search import EvaluationAllowance, Exhausted, InputSearch
from recupera.analysis.diff.meaning import ALWAYS
from recupera.analysis.diff.pair import Inputs, Pair, SideOutcome, apart, starting_points, status_in
from recupera.analysis.diff.records import Change, Witness
from recupera.analysis.diff.start_cases import StartCase, StartCases
from recupera.errors import MissingInputs, RecuperaError
from recupera.language import syntax
from recupera.language.syntax import Name
from recupera.rules.model import Branch, Entry, Quantity
from recupera.run.calculator import Calculator
from recupera.run.failures import checked_value

# In evaluations: for one change, for one start, and to improve on a witness that has reached a headline result.
_IN_ALL, _EACH_START, _TO_IMPROVE = 12_000, 1_500, 1_000
_A_GLANCE = 60  # for a better variation, or at each start that is left when all else has failed
_STARTS = 6  # for each goal
_MOST_STEPS = 30  # to a headline result that are taken one by one


class _Flaws(NamedTuple):
    """What makes a witness less telling, the worst first."""

    one_side_fails: bool
    stops_short: bool  # of a headline result
    shortcuts: bool  # gives quantities that are usually computed
    unmet: bool  # fails a requirement


class _SearchOver(Exception):
    """No better witness is to be had."""


def find_witness(start_cases: StartCases, change: Change, earlier: Witness | None = None) -> Witness | None:
    """`earlier` showed another change to the same rule, and is tried first."""
    pair = start_cases.pair
    reached = pair.downstream(starting_points(change))
    sizes = (len(pair.left.edition.upstream([name])) for name in pair.headlines if name in reached)
    best = _BestWitness(EvaluationAllowance(max(sizes, default=len(reached))))
    searches = [_WitnessSearch(start_cases, change, calculator, best) for calculator in pair.calculators]
    again = earlier and not pair.rescaled and renewed(pair, earlier)
    if again and searches[0].shows(dict(again.inputs), again.result):
        return again
    starts = [search.starts(goal, name) for search in searches for name, goal in search.goals()]
    in_turn = filter(None, itertools.chain.from_iterable(itertools.zip_longest(*starts)))
    unfinished: list[Callable[[], None]] = []
    with contextlib.suppress(_SearchOver):
        for start in in_turn:
            if best.budget.spent < best.deadline:
                unfinished += [] if best.attempt(start, _EACH_START) else [start]
            elif best.witness:
                break
            else:  # an example that sits on an exact tie may be all that shows it
                best.attempt(start, _A_GLANCE, overtime=True)
        if unfinished and not best.witness:
            best.attempt(unfinished[0], _IN_ALL)
    return best.witness


def renewed(pair: Pair, witness: Witness) -> Witness | None:
    """With what the sides of another comparison make of its inputs; None if they do not disagree in the same way."""
    requirement = witness.target if witness.target != witness.result else None
    one, other = (pair.outcome(side, witness.inputs, witness.result, requirement) for side in pair.calculators)
    is_apart = one.error or other.error or apart(one.value, other.value)
    if not is_apart or (one.reason, other.reason) != (witness.left_error, witness.right_error):
        return None
    left, right = (s.result[witness.result] if s.result and not requirement else s.value for s in (one, other))
    return witness._replace(left=left, right=right)


class _BestWitness:
    def __init__(self, budget: EvaluationAllowance) -> None:
        self.witness: Witness | None = None
        self.flaws: _Flaws | None = None
        self.budget, self.deadline = budget, float(_IN_ALL)

    def attempt(self, start: Callable[[], None], evaluations: int, overtime: bool = False) -> bool:
        """Whether it came to its end."""
        self.budget.limit = min(math.inf if overtime else self.deadline, self.budget.spent + evaluations)
        try:
            start()
        except Exhausted:
            return False
        return True

    def offer(self, witness: Witness, flaws: _Flaws) -> None:
        if self.flaws is None or flaws < self.flaws:
            self.witness, self.flaws = witness, flaws
        if not any(flaws):
            raise _SearchOver
        if not flaws.stops_short:
            self.deadline = min(self.deadline, self.budget.spent + _TO_IMPROVE)


class _WitnessSearch:
    """From the side `calculator`."""

    def __init__(self, start_cases: StartCases, change: Change, calculator: Calculator, best: _BestWitness) -> None:
        self.pair, self.start_cases, self.change = start_cases.pair, start_cases, change
        self.calculator, self.best = calculator, best
        self.input_search = InputSearch(start_cases, calculator, best.budget)
        self.entries = [side for side in (change.left, change.right) if isinstance(side, Entry)]
        self.requirement = change.id if change.subject == "requirement" else None
        one, other = change.left, change.right
        new_default = isinstance(one, Quantity) and isinstance(other, Quantity) and one.default != other.default
        # An equation or a default shows only in a case that leaves its quantity out.
        self._supplied = set(starting_points(change) if new_default or change.subject == "equation" else ())
        self._grafted = functools.cache(lambda base: self.pair.grafted(base, change))

    def goals(self) -> Iterator[tuple[str, Goal]]:
        for name in starting_points(self.change):
            if name in self.calculator.edition.quantities:
                found = goals(self.change, self.calculator is self.pair.left, name)
                for goal in dict.fromkeys(tuple(filter(self.input_search.understands, goal)) for goal in found):
                    yield name, list(goal)

    def starts(self, goal: Goal, name: str) -> Iterator[Callable[[], None]]:
        """Case files and the examples that are nearest to the goal; at first without their shortcuts."""
        edition = self.calculator.edition
        behind = edition.upstream([name, *mentioned(*goal)])
        ahead = edition.upstream(self.pair.downstream([name]) & edition.quantities.keys())
        judge = InputSearch(self.start_cases, self.calculator, EvaluationAllowance())

        def distance(case: StartCase) -> tuple[int, ...]:
            calculation = judge.calculation(self._without(case.inputs, [name]))
            met = sum(judge.value(calculation, condition) is True for condition in goal)
            open_end = judge.value(calculation, Name(name)) is None
            return -met, open_end, case.standing, -len(behind & case.inputs.keys()), -len(case.inputs)

        related = [case for case in self.start_cases.all if behind & case.inputs.keys()]
        files = sorted((case for case in related if case.standing == 0 and ahead & case.inputs.keys()), key=distance)[
            :2
        ]
        yield from (functools.partial(self.follow, case.inputs, goal, [name]) for case in files[:1])
        others = sorted((case for case in related if case not in files), key=distance)
        chosen = [case.inputs for case in [*others[:_STARTS], *files[1:]]]
        plain = [{key: value for key, value in inputs.items() if key in self.start_cases.usual} for inputs in chosen]
        mixed = [*plain[:2], *chosen[:2], *plain[2:], *chosen[2:], {}]
        for inputs in {repr(inputs): inputs for inputs in mixed}.values():
            yield functools.partial(self.follow, inputs, goal, [name])

    def _withheld(self, path: list[str]) -> list[str]:
        """A quantity that is given cuts off the equations behind it."""
        return path if self._supplied else path[1:]

    def _without(self, inputs: Inputs, path: list[str]) -> Inputs:
        return {name: value for name, value in inputs.items() if name not in self._withheld(path)}

    def follow(self, inputs: Inputs, goal: Goal, path: list[str]) -> None:
        """Carry the difference to the last quantity of `path`, and from there on."""
        name, input_search = path[-1], self.input_search
        steps_on = name not in self.pair.headlines and name in self.pair.steps_to_headline
        input_search.withheld = self._withheld(path)
        steered = input_search.steered(self._without(inputs, path), goal)
        if steered is None:
            return
        inputs = input_search.completed(steered, path, self._conditions() + goal)
        # A new unit shows only in the formulas that use the number.
        if name in self.pair.shared and not (name == self.change.id and name in self.pair.rescaled and steps_on):
            exposed = self._exposed(inputs, path)
            if exposed is None:
                return
            inputs = exposed
            self._offer(inputs, name)
            if self.pair.steps_to_headline.get(name, 0) > _MOST_STEPS:
                inputs, path = self._carried(inputs, path)
                name = path[-1]
        if name not in self.pair.headlines or name not in self.pair.shared:
            for branch in self._next_steps(inputs, path):
                guard = [part for part in conjuncts(branch.when) if name not in syntax.names(part)]
                self.follow(inputs, conjuncts(*goal, *guard), [*path, branch.target])

    def _carried(self, inputs: Inputs, path: list[str]) -> tuple[Inputs, list[str]]:
        """Along a long chain: as far as the sides already differ, but not to its end."""
        steps, input_search, path = self.pair.steps_to_headline, self.input_search, list(path)
        nearest = min(self.pair.downstream(path[-1:]) & steps.keys(), key=lambda name: (steps[name], name))
        inputs = input_search.completed(inputs, [nearest], [])
        calculations = [input_search.calculation(inputs, calculator) for calculator in self.pair.calculators]

        def differs(name: str) -> bool:
            with contextlib.suppress(RecuperaError):
                values = [
                    checked_value(calculation, Name(name)) for calculation in calculations if calculation is not None
                ]
                return len(values) == 2 and None not in values and apart(*values)
            return False

        while steps[path[-1]] > 1:
            users = sorted(self.pair.shared.intersection(self.pair.graph[path[-1]], steps))
            step = next((name for name in users if steps[name] < steps[path[-1]] and differs(name)), None)
            if step is None:
                break
            path.append(step)
        return inputs, path

    def _exposed(self, inputs: Inputs, path: list[str]) -> Inputs | None:
        """The case or a variation on which the last quantity differs; if near, one with a value on both sides."""
        name, tries = path[-1], itertools.chain([inputs], self._variations(inputs, path))
        first = next((new for new in tries if self.shows(new, name)), None)
        if first is None or not self._fails(first, name) or (path[:-1] and self._fails(first, path[-2])):
            return first
        further = itertools.islice(tries, _A_GLANCE)
        return next((new for new in further if self.shows(new, name) and not self._fails(new, name)), first)

    def _fails(self, inputs: Inputs, name: str) -> bool:
        """That is no flaw in a witness for a constraint, which can only show as a refusal."""
        return self.change.subject != "constraint" and any(self._failing(inputs, name))

    def _failing(self, inputs: Inputs, name: str) -> list[bool]:
        return [bool(self._outcome(calculator, inputs, name).error) for calculator in self.pair.calculators]

    def _conditions(self) -> Goal:
        parts = (part for entry in self.entries if entry.condition for part in (entry.when, entry.condition))
        return [part for part in parts if part and self.input_search.understands(part)]

    def _variations(self, inputs: Inputs, path: list[str]) -> Iterator[Inputs]:
        name = path[-1]
        branches = [branch for side in self.pair.calculators for branch in side.edition.branches.get(name, ())]
        parts = [part for branch in branches for part in (branch.when, branch.right)] + self._conditions()
        names = [name, *syntax.names(*self._conditions()), *(need for branch in branches for need in branch.needs)]
        for moved in self.input_search.moves(inputs, names, turning_points(parts)):
            same_choices = all(
                isinstance(value, float | list) or inputs.get(key) == value for key, value in moved.items()
            )
            yield moved if same_choices else self.input_search.completed(moved, path, [])

    def _next_steps(self, inputs: Inputs, path: list[str]) -> list[Branch]:
        """The branches that use the last quantity: those that apply already, and then the nearest to a headline."""
        steps, calculation = self.pair.steps_to_headline, self.input_search.calculation(inputs)
        branches = (branch for branches in self.calculator.edition.branches.values() for branch in branches)
        users = [branch for branch in branches if path[-1] in branch.needs and branch.right]
        if path[-1] in steps:
            users = [branch for branch in users if branch.target in steps]
        elif path[-1] in self.pair.shared:
            return []

        def remoteness(branch: Branch) -> tuple[int, int]:
            truths = [self.input_search.value(calculation, part) for part in conjuncts(branch.when)]
            return truths.count(False), steps.get(branch.target, 0)

        return sorted(users, key=remoteness)

    def _outcome(self, calculator: Calculator, inputs: Inputs, name: str) -> SideOutcome:
        return self.pair.outcome(calculator, self.pair.spelt(inputs), name, self.requirement)

    def _disagree(self, one: SideOutcome, other: SideOutcome) -> bool:
        errors = [outcome.error for outcome in (one, other) if outcome.error]
        if not errors:
            return apart(one.value, other.value)
        # To lack an input is a difference only where the other side supplies that very quantity.
        if isinstance(errors[0], MissingInputs) and not self._supplied.issuperset(errors[0].missing):
            return False
        return len(errors) == 1 and not self.requirement

    def shows(self, inputs: Inputs, name: str) -> bool:
        """Whether the sides disagree, and making or undoing this change alone has an effect too."""
        self.best.budget.spend(inputs)
        outcomes = {calculator: self._outcome(calculator, inputs, name) for calculator in self.pair.calculators}
        if not self._disagree(*outcomes.values()) or not self._applies(inputs):
            return False
        return any(self._disagree(outcomes[b], self._outcome(self._grafted(b), inputs, name)) for b in outcomes)

    def _applies(self, inputs: Inputs) -> bool:
        """Of several changed equations for one quantity, a witness speaks only for those whose guard it meets."""
        if self.change.subject != "equation":
            return True
        for calculator, entry in zip(self.pair.calculators, (self.change.left, self.change.right), strict=True):
            calculation = self.input_search.calculation(inputs, calculator) if entry else None
            if isinstance(entry, Entry) and calculation is not None:
                guards = [calculation.operations.key(branch.when or ALWAYS) for branch in entry.branches]
                calculation.compute(*guards)
                if any(calculation.masks(guard)[0] for guard in guards):
                    return True
        return False

    def _offer(self, inputs: Inputs, name: str) -> None:
        short = name not in self.pair.headlines and name in self.pair.steps_to_headline
        fails = self._fails(inputs, name)
        if short and self.best.flaws and (fails, short) >= self.best.flaws[:2]:
            return
        with self.best.budget.suspended():
            inputs = self._pruned(inputs, name)
        left, right = (self._outcome(calculator, inputs, name) for calculator in self.pair.calculators)
        checked = ((side.result, key) for side in (left, right) if side.result for key in side.result.question.statuses)
        unmet = any(key != self.requirement and status_in(result, key) == "not_met" for result, key in checked)
        one, other = (s.result[name] if s.result and not self.requirement else s.value for s in (left, right))
        witness = Witness(
            self.pair.spelt(inputs), self.requirement or name, one, other, name, left.reason, right.reason
        )
        self.best.offer(witness, _Flaws(fails, short, not self.start_cases.usual.issuperset(inputs), unmet))

    def _pruned(self, inputs: Inputs, name: str) -> Inputs:
        """Without the inputs that play no part."""
        asked: set[str] = set()
        for calculator in self.pair.calculators:
            with contextlib.suppress(RecuperaError):
                asked.update(calculator.needs(self.pair.inputs_for(calculator, self.pair.spelt(inputs)), name).asked)
        spare = [key for key in inputs if key not in asked]
        failing = self._failing(inputs, name)
        for group in [spare, *([key] for key in spare)]:
            fewer = {key: value for key, value in inputs.items() if key not in group}
            if len(fewer) < len(inputs) and self._failing(fewer, name) == failing and self.shows(fewer, name):
                inputs = fewer
        return inputs
