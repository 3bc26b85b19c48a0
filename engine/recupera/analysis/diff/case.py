"""One case under both sides: the two values of each result, and the first step at which the calculations part."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from recupera.analysis.diff.pair import Pair, SideOutcome, apart
from recupera.analysis.diff.records import plain
from recupera.answer.choice import outcome_of
from recupera.errors import InputError, Problem, RecuperaError, quoted, suggest
from recupera.files.case import Case, note_keys
from recupera.files.whole_case import WholeCase, whole_case
from recupera.language.syntax import Name
from recupera.rules.items import items_of
from recupera.rules.model import Value
from recupera.run.calculator import Calculator
from recupera.run.failures import checked_value
from recupera.run.trace import Step, Trace

_Cases = Sequence[WholeCase | RecuperaError]  # of the left and the right side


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


def _case_on(pair: Pair, calculator: Calculator, source: Case) -> WholeCase:
    """One side's reading of a case, without the names, lists and dates that only the other side knows."""
    ours, theirs = calculator.edition.ruleset, pair.opposite(calculator).edition.ruleset
    foreign = pair.foreign_keys(calculator)
    inputs = source.inputs(theirs) | source.inputs(ours)  # the columns of a file that only one side reads
    kept = {key: value for key, value in inputs.items() if key not in (*foreign, *ours.lists, *note_keys(ours))}
    case = whole_case(calculator, source, pair.inputs_for(calculator, kept))
    return replace(case, points={point: pair.inputs_for(calculator, own) for point, own in case.points.items()})


def _outcome(pair: Pair, calculator: Calculator, case: WholeCase | RecuperaError, name: str) -> SideOutcome:
    result = case if isinstance(case, RecuperaError) else outcome_of(case.evaluate, name)
    if isinstance(result, RecuperaError):
        return SideOutcome(error=result)
    return SideOutcome(pair.in_left_unit(calculator, name, result[name]), None, result)


def _outcomes(pair: Pair, cases: _Cases, targets: list[str]) -> dict[str, tuple[SideOutcome, SideOutcome]]:
    """By target, or else by result that either side gives the case. It is an error if neither side has a result."""
    names, errors = list(targets), []
    for case in () if targets else cases:
        result = case if isinstance(case, RecuperaError) else outcome_of(case.evaluate, None)
        if isinstance(result, RecuperaError):
            errors.append(result)
        else:
            names += result
    if not names:
        raise next((error for error in errors if error.code != "no-result"), errors[0])
    found = {
        name: (_outcome(pair, pair.left, cases[0], name), _outcome(pair, pair.right, cases[1], name)) for name in names
    }
    for name, (one, other) in found.items():
        if one.error and other.error:
            raise one.error if name in pair.left.edition.quantities else other.error
    return found


def compare_case(left: Calculator, right: Calculator, source: Case, targets: Iterable[str] = ()) -> CaseComparison:
    """Each side reads the case as `calc` would, under its own dates. A side may refuse those, and the other not."""
    pair = Pair(left, right)
    cases: list[WholeCase | RecuperaError] = []
    for calculator in pair.calculators:
        try:
            cases.append(_case_on(pair, calculator, source))
        except InputError as error:
            cases.append(error)
    results = []
    statuses: dict[str, tuple[str, str]] = {}
    for name, (one, other) in _outcomes(pair, cases, checked_targets(pair, targets)).items():
        a, b = (side.result[name] if side.result else None for side in (one, other))
        differs = bool(one.error or other.error) or apart(one.value, other.value)
        parting = _parting(pair, cases, one, other) if differs else None
        results.append(ComparedResult(name, a, b, differs, one.reason, other.reason, parting))
        if one.result and other.result:
            ours, theirs = ({item.id: item.status for item in side.requirements} for side in (one.result, other.result))
            pairs = {key: (ours.get(key, "not_reported"), theirs.get(key, "not_reported")) for key in ours | theirs}
            # One that a side has no need of matters only if the other side fails it.
            telling = (key for key, both in pairs.items() if "not_met" in both or "not_reported" not in both)
            statuses |= {key: pairs[key] for key in telling if pairs[key][0] != pairs[key][1]}
    return CaseComparison(tuple(results), statuses)


def _parting(pair: Pair, cases: _Cases, one: SideOutcome, other: SideOutcome) -> Parting | None:
    """The first step that both calculations take, and that does not come out the same."""
    if one.result and other.result:
        theirs = {step.quantity: step for step in other.result.trace}
        steps = ((step, theirs[step.quantity]) for step in one.result.trace if step.quantity in theirs)
        return next((Parting(a.quantity, a, b) for a, b in steps if _steps_differ(pair, a, b)), None)
    working, case = (one.result, cases[1]) if one.result else (other.result, cases[0])
    if isinstance(case, RecuperaError):
        return None
    failing, point = case.calculator, working.choice.chosen.name if working and working.choice else ""
    try:
        calculation = failing.calculation({**case.inputs, **case.points.get(point, {})})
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
