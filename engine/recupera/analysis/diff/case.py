"""One case under both sides: the two values of each result, and the first step at which the calculations part."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from recupera.analysis.diff.pair import Pair, SideOutcome, apart
from recupera.analysis.diff.records import plain
from recupera.answer.result import evaluate
from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.language.syntax import Name
from recupera.rules.items import items_of
from recupera.rules.model import Value
from recupera.run.calculator import Calculator
from recupera.run.failures import checked_value
from recupera.run.trace import Step, Trace


class Parting(NamedTuple):
    """A side that does not get as far as the quantity has no step."""

    quantity: str
    left: Step | None
    right: Step | None


class ComparedResult(NamedTuple):
    """One result, each side in its own unit. A side without it has None, and says why in its error."""

    name: str
    left: Value
    right: Value
    differs: bool
    left_error: str | None
    right_error: str | None
    parting: Parting | None = None

    def to_json(self, left: Calculator, right: Calculator) -> dict[str, Any]:
        return {
            "left": plain(self.left, self.name, left.edition),
            "right": plain(self.right, self.name, right.edition),
            "left_error": self.left_error,
            "right_error": self.right_error,
        }


class CaseComparison(NamedTuple):
    """`requirements` holds the two statuses of each requirement on which the sides disagree."""

    results: tuple[ComparedResult, ...]
    requirements: Mapping[str, tuple[str, str]]

    def to_json(self, left: Calculator, right: Calculator) -> dict[str, Any]:
        def step(step: Step | None, calculator: Calculator) -> dict[str, Any] | None:
            if step is None:
                return None
            fields = {key: getattr(step, key) for key in ("unit", "origin", "equation", "citation", "formula")}
            return {"value": plain(step.value, step.quantity, calculator.edition), **fields}

        def result(item: ComparedResult) -> dict[str, Any]:
            at = item.parting
            parting = at and {"quantity": at.quantity, "left": step(at.left, left), "right": step(at.right, right)}
            return item.to_json(left, right) | {"differs": item.differs, "parting": parting}

        return {
            "results": {item.name: result(item) for item in self.results},
            "requirements": [{"id": key, "left": a, "right": b} for key, (a, b) in self.requirements.items()],
        }


def checked_targets(pair: Pair, targets: Iterable[str]) -> list[str]:
    keyed = {name: own for one in pair.calculators for name, own in one.edition.ruleset.keyed.items()}
    names = list(items_of(keyed, targets))
    for name in names:
        if name not in pair.quantities:
            message = f"Neither side has a quantity {quoted(name)}."
            raise InputError(Problem("unknown-name", message, None, suggest(name, pair.quantities)))
    return names


def _outcomes(pair: Pair, inputs: Mapping[str, Any], targets: list[str]) -> dict[str, tuple[SideOutcome, SideOutcome]]:
    """By target, or else by headline result that either side gives. It is an error if neither side has a result."""
    names, errors = list(targets), []
    for calculator in () if targets else pair.calculators:
        try:
            names += evaluate(calculator, pair.inputs_for(calculator, inputs))
        except RecuperaError as error:
            errors.append(error)
    if not names:
        raise next((error for error in errors if error.code != "no-result"), errors[0])
    found = {name: (pair.outcome(pair.left, inputs, name), pair.outcome(pair.right, inputs, name)) for name in names}
    for name, (one, other) in found.items():
        if one.error and other.error:
            raise one.error if name in pair.left.edition.quantities else other.error
    return found


def compare_case(
    left: Calculator, right: Calculator, inputs: Mapping[str, Any], targets: Iterable[str] = ()
) -> CaseComparison:
    """Each side reads the inputs as `calc` would, but passes over names that only the other side knows."""
    pair = Pair(left, right)
    results = []
    statuses: dict[str, tuple[str, str]] = {}
    for name, (one, other) in _outcomes(pair, inputs, checked_targets(pair, targets)).items():
        a, b = (side.result[name] if side.result else None for side in (one, other))
        differs = bool(one.error or other.error) or apart(one.value, other.value)
        parting = _parting(pair, inputs, one, other) if differs else None
        results.append(ComparedResult(name, a, b, differs, one.reason, other.reason, parting))
        if one.result and other.result:
            ours, theirs = ({item.id: item.status for item in side.requirements} for side in (one.result, other.result))
            pairs = {key: (ours.get(key, "not_reported"), theirs.get(key, "not_reported")) for key in ours | theirs}
            # One that a side has no need of matters only if the other side fails it.
            telling = (key for key, both in pairs.items() if "not_met" in both or "not_reported" not in both)
            statuses |= {key: pairs[key] for key in telling if pairs[key][0] != pairs[key][1]}
    return CaseComparison(tuple(results), statuses)


def _parting(pair: Pair, inputs: Mapping[str, Any], one: SideOutcome, other: SideOutcome) -> Parting | None:
    """The first step that both calculations take, and that does not come out the same."""
    if one.result and other.result:
        theirs = {step.quantity: step for step in other.result.trace}
        steps = ((step, theirs[step.quantity]) for step in one.result.trace if step.quantity in theirs)
        return next((Parting(a.quantity, a, b) for a, b in steps if _steps_differ(pair, a, b)), None)
    working, failing = (one.result, pair.right) if one.result else (other.result, pair.left)
    try:
        calculation = failing.calculation(pair.inputs_for(failing, inputs))
    except RecuperaError:
        return None
    for step in working.trace if working else ():
        name = step.quantity
        if name in failing.edition.quantities:
            try:
                checked_value(calculation, Name(name))
                rival = Trace(calculation, [name]).step(name)
            except RecuperaError:
                rival = None
            a, b = (step, rival) if one.result else (rival, step)
            if not (a and b) or _steps_differ(pair, a, b):
                return Parting(name, a, b)
    return None


def _steps_differ(pair: Pair, one: Step, other: Step) -> bool:
    ours, theirs = one.value, pair.in_left_unit(pair.right, other.quantity, other.value)
    if isinstance(ours, list) and isinstance(theirs, list):  # an item that one side did not need is no difference
        return any(apart(a, b) for a, b in zip(ours, theirs, strict=False) if a is not None and b is not None)
    return apart(ours, theirs)
