"""Applies what a case gives beside its inputs: its own dates, and sets of inputs of which one is to be used."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from recupera.answer.result import Candidate, Choice, Result, evaluate
from recupera.compile.standing import is_below
from recupera.errors import CalculationError, InputError, MissingInputs, Problem, RecuperaError
from recupera.rules.model import STANDINGS, Alternatives, Ruleset
from recupera.rules.shapes import parse_date
from recupera.run.calculator import Calculator

Inputs = Mapping[str, Any]


def order_of_choice(rank: Any, value: Any) -> tuple[Any, Any]:
    """The keys to sort candidates by, the best first; of numbers or of columns. Of equal ones, the first wins.

    The standing, by its `rank` among the STANDINGS, counts before the value. But rules give 0 where nothing may be
    claimed. That needs no proof, so a valid 0 must not beat an unproven value.

    >>> sorted([(2, 0.9), (0, 0.0), (1, 0.8), (0, 0.6), (0, 0.7)], key=lambda one: order_of_choice(*one))
    [(0, 0.7), (0, 0.6), (1, 0.8), (0, 0.0), (2, 0.9)]
    """
    return 2 * rank + 3 * ((value == 0) & (rank == 0)), -value


def own_dates(ruleset: Ruleset, inputs: Inputs) -> dict[str, datetime.date]:
    dates = {}
    for key in (key for key in ruleset.dates if inputs.get(key) not in (None, "")):
        try:
            dates[key] = parse_date(str(inputs[key])[: 10 if isinstance(inputs[key], datetime.date) else None])
        except RecuperaError as error:
            problem = error.problems[0]
            raise InputError(problem._replace(message=f"{key}: {problem.message}", names=(key,))) from None
    return dates


def settled(
    calculator: Calculator, inputs: Inputs, targets: Sequence[str], read: Callable[[Inputs], Inputs]
) -> tuple[Calculator, dict[str, Any], Choice | None]:
    """The rules of the case's own dates, and its inputs with those of the best candidate.

    `read` takes the same care over a candidate's values as was taken over the case's. A choice that cannot matter to
    the `targets` is not made.
    """
    calculator = calculator.with_dates(own_dates(calculator.edition.ruleset, inputs))
    ruleset = calculator.edition.ruleset
    common = {
        key: value for key, value in inputs.items() if key not in ruleset.dates and key not in ruleset.alternatives
    }
    offered = [among for among in ruleset.alternatives.values() if inputs.get(among.name) is not None]
    if not offered:
        return calculator, common, None
    if len(offered) > 1:
        names = tuple(among.name for among in offered)
        raise InputError(Problem("bad-value", f"A case can hold only one of {', '.join(names)}.", None, "", names))
    sets = _sets_of(offered[0], inputs[offered[0].name])
    varying = {key for own in sets.values() for key in own}
    if targets and varying <= ruleset.quantities.keys() and not calculator.operations.may_need(targets, varying):
        return calculator, common, None
    cases = {name: {**common, **own} for name, own in sets.items()}
    choice = _choose(calculator, offered[0], cases, read)
    return calculator, dict(read(cases[choice.chosen.name])), choice


def _sets_of(among: Alternatives, listed: Any) -> dict[str, Inputs]:
    """By name. One without a `name` goes by its number."""
    if not (isinstance(listed, list | tuple) and listed and all(isinstance(own, Mapping) for own in listed)):
        message, hint = f"{among.name} must be a list of sets of inputs.", "Start each set with a dash: - {name: A, …}."
        raise InputError(Problem("bad-value", message, None, hint, (among.name,)))
    sets: dict[str, Inputs] = {}
    for number, own in enumerate(listed, 1):
        name = str(own.get("name") or number)
        if name in sets:
            raise InputError(Problem("duplicate-key", f"{among.name} has {name} twice.", None, "", (among.name,)))
        sets[name] = {key: value for key, value in own.items() if key != "name" and value is not None}
    return sets


def _choose(
    calculator: Calculator, among: Alternatives, cases: Mapping[str, Inputs], read: Callable[[Inputs], Inputs]
) -> Choice:
    """A candidate that is incomplete, or that the rules refuse, loses. One that is typed wrongly stops the case."""
    target, results, errors = among.highest, dict[str, Result](), dict[str, RecuperaError]()

    def named(name: str, error: RecuperaError) -> list[Problem]:
        opening = f"{among.name}, {name}: "
        return [one._replace(message=opening + one.message, names=(among.name, *one.names)) for one in error.problems]

    for name, inputs in cases.items():
        try:
            results[name] = evaluate(calculator, read(inputs), target)
        except RecuperaError as error:
            if not (isinstance(error, CalculationError | MissingInputs) or error.code in calculator.edition.entries):
                raise InputError(*named(name, error)) from None
            errors[name] = error
    if not results:
        shared = (
            len({error.problems for error in errors.values()}) == 1 and next(iter(errors.values())).code == "missing"
        )
        told = list(errors.items())[: 1 if shared else None]
        raise InputError(*(problem for name, error in told for problem in named(name, error)))

    def merit(name: str) -> tuple[bool, tuple[int, float]]:
        value, rank = results[name][target], STANDINGS.index(results[name].standing[target])
        return value is None, order_of_choice(rank, value or 0.0)

    best = min(results, key=merit)

    def outcome(name: str) -> str:
        if name in errors or name == best:
            return "chosen" if name == best else "refused"
        mine, winning = merit(name), merit(best)
        stands_lower = is_below(results[name].standing[target], results[best].standing[target])
        return "tied" if mine == winning else "lower standing" if stands_lower else "lower"

    return Choice(among, tuple(Candidate(name, outcome(name), results.get(name), errors.get(name)) for name in cases))
