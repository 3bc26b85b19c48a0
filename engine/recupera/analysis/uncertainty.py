"""The uncertainty budget of a result, by JCGM 100, and its check by Monte Carlo."""

import numbers
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from recupera import limits
from recupera.analysis.condition import StatedCondition
from recupera.analysis.deviations import DeviatingCase
from recupera.analysis.distributions import Sources, read_sources
from recupera.analysis.line import is_number
from recupera.analysis.monte_carlo import MonteCarlo, Simulation
from recupera.analysis.notices import notices_json
from recupera.analysis.sensitivities import Linearised
from recupera.answer.result import Notice, Result, evaluate
from recupera.backends.values import differ
from recupera.errors import InputError, Problem, quoted
from recupera.files.whole_case import WholeCase
from recupera.rules.model import Value
from recupera.run.calculator import Calculator
from recupera.words.language import ENGLISH

FEWEST_DRAWS, USUAL_DRAWS = 1_000, 1_000_000


class Contribution(NamedTuple):
    """One input. `u` is its standard uncertainty, and `contribution` that times `sensitivity`.

    `share` is its part of the variance, with half of each covariance term that it is in. The shares add up to 1.
    """

    name: str
    value: float
    unit: str
    distribution: str
    u: float
    sensitivity: float
    contribution: float
    share: float


@dataclass(frozen=True)
class Budget:
    """`u` is the combined standard uncertainty and `U` is k times that. `result` is the case itself, evaluated."""

    target: str
    value: float
    unit: str
    u: float
    k: float
    U: float
    inputs: tuple[Contribution, ...]
    correlations: tuple[tuple[str, str, float], ...]
    monte_carlo: MonteCarlo | None
    warnings: tuple[Notice, ...]
    result: Result = field(repr=False)

    def to_json(self) -> dict[str, Any]:
        case = self.result.to_json()
        return {
            **{key: case[key] for key in ("region", "date")},
            **{key: getattr(self, key) for key in ("target", "value", "unit", "u", "k", "U")},
            "inputs": [item._asdict() for item in self.inputs],
            "correlations": [list(row) for row in self.correlations],
            "monte_carlo": self.monte_carlo and self.monte_carlo._asdict(),
            "warnings": notices_json(self.warnings),
            **{key: case[key] for key in ("requirements", "notices", "choice") if key in case},
        }


def budget(
    case: WholeCase,
    target: str | None = None,
    k: float = 2.0,
    draws: float | None = None,
    seed: int = 1,
    limit: str | None = None,
) -> Budget:
    """The budget is that of the set of inputs that is used. A limit without `draws` takes a million."""
    calculator = case.calculator
    condition = None if limit is None else StatedCondition(calculator.edition, limit)
    draws = USUAL_DRAWS if draws is None and condition else draws
    _check_options(k, draws, seed)
    asked = [calculator.edition.quantity(target).name, *(condition.names if condition else ())] if target else []
    inputs, choice = case.chosen(asked)
    given = calculator.calculation(inputs).given
    sources = read_sources(calculator.edition, given, case.statistics, case.source.reserved)
    target = asked[0] if asked else _only_headline(case, sources)
    result = evaluate(calculator, given, [target], choice)
    value, quantity = result[target], calculator.edition.quantities[target]
    if not is_number(value):
        shown = quoted(ENGLISH.plain_amount(value, quantity))
        message = f"{target} is {shown}, and a budget needs a single finite number."
        hint = "Take the number behind it as the target; a limit gives the probability of a verdict."
        raise InputError(Problem("bad-value", message, None, "" if quantity.numeric else hint))
    _check_defaults(calculator, given, sources, target, value)
    model = Linearised(calculator, target, result.calculation, sources)
    deviating = DeviatingCase(case, sources, [target])
    u, warnings, outcome = sources.u_of(model.slopes), [*model.notices, *model.breaks_within(deviating, float(k))], None
    if not u:
        message = f"To first order, the stated uncertainties do not change {target}. Monte Carlo shows higher orders."
        warnings.append(Notice("no-sensitivity", message))
    if draws:
        if condition:  # an input that the limit lacks is an error, not a probability of 0
            evaluate(calculator, given, condition.names)
        _check_work(int(draws), sum(result.calculation.counts.values()))
        simulation = Simulation(DeviatingCase(case, sources, asked), target, condition)
        outcome = simulation.run(sources, int(draws), int(seed), value, u, k)
        warnings += simulation.notices(outcome)
    names = [source.name for source in sources.items]
    pairs = ((names[i], name, float(sources.correlation[i, j])) for j, name in enumerate(names) for i in range(j))
    return Budget(
        target=target,
        value=value,
        unit=quantity.unit,
        u=u,
        k=float(k),
        U=float(k) * u,
        inputs=tuple(_contributions(calculator, sources, model.slopes, u)),
        correlations=tuple(pair for pair in pairs if pair[2]),
        monte_carlo=outcome,
        warnings=tuple(warnings),
        result=result,
    )


def _contributions(
    calculator: Calculator, sources: Sources, slopes: Mapping[str, float], u: float
) -> Iterator[Contribution]:
    covariances = sources.covariance_with(slopes)
    for (name, value, distribution, own), covariance in zip(sources.items, covariances, strict=True):
        slope, unit = slopes[name], calculator.edition.quantities[name].unit
        share = float(slope * covariance / u**2) + 0.0 if u else 0.0
        yield Contribution(name, value, unit, distribution, own, slope, slope * own, share)


def _check_options(k: Any, draws: Any, seed: Any) -> None:
    most = limits.MONTE_CARLO_DRAWS
    if not (isinstance(k, numbers.Real) and 0 < float(k) <= 10):
        raise InputError(Problem("bad-value", f"The coverage factor must be above 0 and at most 10, not {quoted(k)}."))
    if draws is not None and not (isinstance(draws, numbers.Real) and FEWEST_DRAWS <= float(draws) <= most):
        raise InputError(
            Problem("limit", f"Monte Carlo takes {FEWEST_DRAWS:,} to {most:,} draws, not {quoted(draws)}.")
        )
    if not (isinstance(seed, numbers.Integral) and int(seed) >= 0):
        raise InputError(Problem("bad-value", f"The seed must be a whole number from 0 up, not {quoted(seed)}."))


def _check_defaults(
    calculator: Calculator, given: Mapping[str, Value], sources: Sources, target: str, value: float
) -> None:
    """To vary an input is to give it, and a rule may ask whether it is given."""
    defaults = {source.name: source.value for source in sources.items if source.name not in given}
    if defaults and differ(evaluate(calculator, {**given, **defaults}, target)[target], value):
        message = f"{target} depends on whether the case gives {' or '.join(defaults)}."
        raise InputError(Problem("bad-uncertainty", message, None, "Give each uncertain input its value."))


def _check_work(draws: int, items: int) -> None:
    if draws * items > limits.MONTE_CARLO_DRAWS:
        message = f"With {items:,} items in its lists, this case allows {limits.MONTE_CARLO_DRAWS // items:,} draws."
        raise InputError(Problem("limit", message, None, "Ask for fewer."))


def _only_headline(case: WholeCase, sources: Sources) -> str:
    uncertain = {source.name for source in sources.items}
    results, upstream = case.evaluate(), case.calculator.edition.upstream
    names = [name for name in results if is_number(results[name]) and uncertain & upstream([name])]
    if len(names) != 1:
        hint = f"Name one with -t{': ' + ', '.join(names) if names else ''}."
        raise InputError(Problem("no-result", "It is not clear which result the budget is for.", None, hint))
    return names[0]
