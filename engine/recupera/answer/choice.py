"""The one policy by which a case, a table, a curve or a workbook chooses among sets of inputs, such as test points."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from recupera.answer.result import Candidate, Choice, Result
from recupera.compile.standing import is_below, worst
from recupera.errors import CalculationError, InputError, MissingInputs, Problem, RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import STANDINGS, Alternatives

T = TypeVar("T")
REFUSED = len(STANDINGS)  # the rank of a candidate that is incomplete, or that the rules refuse
NO_VALUE = 3 * (REFUSED + 1)  # that of one to which they give no value


def order_of_choice(rank: Any, value: Any) -> tuple[Any, Any]:
    """The keys to sort candidates by, the best first; of numbers, columns or terms. Of equal ones, the first wins.

    The `rank` counts before the value. It is the index of a standing, or else REFUSED or NO_VALUE with a value of 0.
    Rules give 0 where nothing may be claimed, and that needs no proof. So a 0 comes after every candidate that makes
    a claim, even one that is invalid or refused, whose reason it would hide; and a valid 0 after one that is not.

    >>> candidates = [(NO_VALUE, 0), (0, 0.0), (2, 0.0), (REFUSED, 0), (3, 0.9), (1, 0.8), (0, 0.6), (0, 0.7)]
    >>> sorted(candidates, key=lambda one: order_of_choice(*one)) == candidates[::-1]
    True
    """
    is_zero = (abs(value) <= 0) & (rank < REFUSED)
    return rank + is_zero * (REFUSED + 1) + (is_zero & (rank <= 0)) * (REFUSED + 1), value * -1


def outcome_of(compute: Callable[[T], Result], case: T) -> Result | RecuperaError:
    try:
        return compute(case)
    except RecuperaError as error:
        return error.with_traceback(None)


def choose(
    edition: Edition,
    among: Alternatives,
    outcomes: Mapping[str, Result | RecuperaError],
    standing: Callable[[Result], str] = lambda result: worst(result.standing.values()),
) -> Choice:
    """`outcomes` are those for `among.highest`. A candidate that is typed wrongly stops the case."""
    target = among.highest
    results = {name: outcome for name, outcome in outcomes.items() if isinstance(outcome, Result)}
    errors = {name: outcome for name, outcome in outcomes.items() if isinstance(outcome, RecuperaError)}
    for name, error in errors.items():
        if not isinstance(error, CalculationError | MissingInputs) and error.code not in edition.entries:
            raise InputError(*_named(among, name, error))

    def merit(name: str) -> tuple[int, float]:
        if name in errors or results[name][target] is None:
            return order_of_choice(REFUSED if name in errors else NO_VALUE, 0.0)
        return order_of_choice(STANDINGS.index(standing(results[name])), results[name][target])

    best = min(outcomes, key=merit)

    def verdict(name: str) -> str:
        if name == best or name in errors:
            return "chosen" if name == best else "refused"
        if best in errors:
            return "lower"
        if merit(name) == merit(best):
            return "tied"
        if is_below(standing(results[name]), standing(results[best])):
            return "lower standing"
        return "same" if results[name][target] == results[best][target] else "lower"

    return Choice(
        among, tuple(Candidate(name, verdict(name), results.get(name), errors.get(name)) for name in outcomes)
    )


def refusal_of(choice: Choice) -> InputError:
    """Why there is no result when the candidate that leads has none. What all of them lack is said once."""
    errors = {one.name: one.error for one in choice.candidates if one.error}
    is_shared = len({error.problems for error in errors.values()}) == 1 and errors[choice.chosen.name].code == "missing"
    told = list(errors.items())[: 1 if is_shared else None]
    return InputError(*(problem for name, error in told for problem in _named(choice.among, name, error)))


def _named(among: Alternatives, name: str, error: RecuperaError) -> list[Problem]:
    opening = f"{among.name}, {name}: "
    return [one._replace(message=opening + one.message, names=(among.name, *one.names)) for one in error.problems]
