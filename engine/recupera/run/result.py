"""What a calculation gives. Everything but the values is worked out when it is first asked for."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera.errors import CalculationError, RecuperaError
from recupera.rules.model import READINGS, Entry, Erratum, Value, in_language
from recupera.run.deep import unwound
from recupera.run.missing import MissingInputs, needs_of
from recupera.run.numerals import json_value, with_unit
from recupera.run.scope import Scope
from recupera.run.trace import Step, branches_taken, build_trace

if TYPE_CHECKING:
    from recupera.run.calculator import Calculator


class Requirement(NamedTuple):
    """`status` is met, not_met or not_checked; `missing` holds what one that was not checked lacks."""

    id: str
    status: str
    label: str
    citation: str
    missing: tuple[str, ...] = ()


class Notice(NamedTuple):
    """`code` is that of an erratum, or the id of an equation.

    For an erratum, `reading` is the one used, and `alternatives` holds the values and statuses that differ under the
    other one, or `reason` why that reading gives none.
    """

    code: str
    message: str
    reading: str | None = None
    alternatives: Mapping[str, Value] | None = None
    reason: str | None = None


def differ(one: Value, other: Value) -> bool:
    """Whether two values differ by more than the rounding of floats."""
    if isinstance(one, list) and isinstance(other, list):
        return len(one) != len(other) or any(map(differ, one, other))
    if isinstance(one, float) and isinstance(other, float) and one != other:
        return not abs(one - other) <= 1e-12 * min(abs(one), abs(other)) + 1e-15
    return bool(one != other)


def other_reading(reading: str) -> str:
    return READINGS[reading == READINGS[0]]


class Result(Mapping[str, Value]):
    """The values by name. `skipped` holds the headline results that were begun, with the inputs that each lacks."""

    def __init__(self, calculator: "Calculator", values: dict[str, Value], work_out: Callable[[], Scope]) -> None:
        self._calculator, self._values, self._work_out = calculator, values, work_out
        self.skipped: dict[str, list[str]] = {}
        self._set_aside: list[Notice] = []

    def __getitem__(self, name: str) -> Value:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"Result({self._values})"

    def __reduce__(self) -> tuple[Any, ...]:
        """A scope cannot be pickled, so it is worked out again from the inputs."""
        state = {"skipped": self.skipped, "_set_aside": self._set_aside}
        return type(self._calculator).evaluate, (self._calculator, self._scope.given, list(self)), state

    @cached_property
    def _scope(self) -> Scope:
        return self._work_out()

    @cached_property
    def trace(self) -> tuple[Step, ...]:
        return build_trace(self._scope, self._values)

    @cached_property
    def details(self) -> dict[str, dict[str, Value]]:
        """By result: the quantities that its rules list under `details`, where they can be computed."""
        found: dict[str, dict[str, Value]] = {name: {} for name in self}
        for name in (name for name, value in self.items() if value is not None):
            for detail in self._calculator.edition.quantities[name].details:
                try:
                    if (value := unwound(self._scope.__getitem__, detail)) is not None:
                        found[name][detail] = value
                except CalculationError:
                    continue
        return found

    @cached_property
    def _shown(self) -> dict[str, Value]:
        return self._values | {name: value for details in self.details.values() for name, value in details.items()}

    @cached_property
    def _used(self) -> tuple[Step, ...]:
        return build_trace(self._scope, self._shown)

    @cached_property
    def requirements(self) -> tuple[Requirement, ...]:
        used = {step.quantity for step in self._used}
        concerned = (entry for entry in self._calculator.edition.requirements if used.intersection(entry.concerns))
        return tuple(filter(None, map(self._requirement, concerned)))

    def _requirement(self, entry: Entry) -> Requirement | None:
        calculator, scope = self._calculator, self._scope
        verdicts = [(applies, holds) for _, applies, holds in calculator.judge(entry, scope) if applies is not False]
        if not verdicts:
            return None
        label, citation = in_language(entry.label), calculator.edition.citation(entry.id)
        if (True, False) in verdicts:
            return Requirement(entry.id, "not_met", label, citation)
        if all(holds for _, holds in verdicts):
            return Requirement(entry.id, "met", label, citation)
        missing = needs_of(calculator.code, scope, (), [entry.condition, entry.when]).missing
        return Requirement(entry.id, "not_checked", label, citation, missing)

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        edition = self._calculator.edition
        taken = (branch for step in self._used for branch in branches_taken(self._scope, step.quantity))
        entries = {branch.equation: edition.entries[branch.equation] for branch in taken}
        texts = ((entry.id, text) for entry in entries.values() for text in (entry.message, entry.notice) if text)
        notices = [Notice(code, in_language(text)) for code, text in texts]
        # The other reading of a guard may switch on an entry that was not used.
        names = {step.quantity for step in self._used}
        reached = (entry for entry in edition.entries.values() if entry.erratum)
        codes = dict.fromkeys(entry.erratum for entry in reached if names.intersection(entry.targets + entry.concerns))
        weighed = (self._under_other_reading(edition.ruleset.errata[code]) for code in codes if code)
        return (*filter(None, weighed), *notices, *self._set_aside)

    def _under_other_reading(self, erratum: Erratum) -> Notice | None:
        edition = self._calculator.edition
        reading = edition.readings[erratum.code]
        other = other_reading(reading)
        subject = in_language(erratum.label).rstrip(".") or erratum.code
        opening = f"{subject}. The {reading} reading was used; the {other} one gives"
        calculator = self._calculator.with_reading(erratum.code, other)
        try:
            result = calculator.evaluate(self._scope.given, list(self))
        except RecuperaError as error:
            reason = error.problems[0].message
            if isinstance(error, MissingInputs):
                reason = f"it needs {', '.join(dict.fromkeys(error.missing))}."
            return Notice(erratum.code, f"{opening} no result: {reason}", reading, None, reason)
        theirs = result._shown
        changed = {name: theirs.get(name) for name, value in self._shown.items() if differ(value, theirs.get(name))}
        parts = [f"{name} = {with_unit(value, edition.quantities[name])}" for name, value in changed.items()]
        statuses = {requirement.id: requirement.status for requirement in self.requirements}
        for requirement in result.requirements:
            if statuses.get(requirement.id, requirement.status) != requirement.status:
                changed[requirement.id] = requirement.status
                parts.append(f"{requirement.id}: {requirement.status.replace('_', ' ')}")
        return Notice(erratum.code, f"{opening} {', '.join(parts)}.", reading, changed) if changed else None

    def _json_values(self, values: Mapping[str, Value]) -> dict[str, Value]:
        quantities = self._calculator.edition.quantities
        return {name: json_value(v, quantities[name]) if name in quantities else v for name, v in values.items()}

    def to_json(self, steps: bool = False) -> dict[str, Any]:
        """What `calc --json` prints; with `steps`, what `explain --json` prints."""
        edition = self._calculator.edition
        values, by_name = self._json_values(self._shown), {step.quantity: step for step in self._used}

        def described(name: str) -> dict[str, Any]:
            return {"value": values[name], "unit": by_name[name].unit, "equation": by_name[name].equation}

        results = {name: described(name) for name in self}
        for name, details in self.details.items():
            if details:
                results[name]["details"] = {detail: described(detail) for detail in details}
        document: dict[str, Any] = {
            "region": edition.ruleset.region,
            "date": edition.date.isoformat(),
            "results": results,
            "requirements": [item._asdict() | {"missing": list(item.missing)} for item in self.requirements],
            "notices": [
                item._asdict() | {"alternatives": item.alternatives and self._json_values(item.alternatives)}
                for item in self.notices
            ],
            "skipped": self.skipped,
        }
        if steps:
            document["steps"] = list(map(self._step_json, self.trace))
        return document

    def _step_json(self, step: Step) -> dict[str, Any]:
        return step._asdict() | {
            "value": json_value(step.value, self._calculator.edition.quantities[step.quantity]),
            "inputs": self._json_values(step.inputs),
            "conditions": self._json_values(step.conditions),
        }
