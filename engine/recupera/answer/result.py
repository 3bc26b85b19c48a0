"""The result of one case. Everything but the values is worked out when it is first asked for."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera.answer.criteria import Criterion, criteria_of
from recupera.answer.findings import Findings
from recupera.answer.standing import Ground, Judge, other_reading, worst
from recupera.errors import RecuperaError
from recupera.rules.model import Branch, Entry, Erratum, Source, Value, in_language
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculated, Calculator, Targets
from recupera.run.missing import needs_of
from recupera.run.trace import Step, Trace
from recupera.words.language import language
from recupera.words.numbers import json_value

if TYPE_CHECKING:
    from recupera.answer.choice import Choice
    from recupera.answer.reasons import Reason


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


class Result(Mapping[str, Value]):
    """The values by name. `skipped` holds the headline results that were begun, with the inputs that each lacks."""

    choice: "Choice | None" = None  # if the case held several sets of inputs

    def __init__(self, calculator: Calculator, calculated: Calculated) -> None:
        self.calculator, self._calculate, self._values = calculator, calculated.calculation, calculated.values
        self.skipped = dict(calculated.skipped)
        errors = calculated.not_in_force.items()
        self.set_aside = {Notice(error.code, f"{name}: {error}"): name for name, error in errors}

    def __getitem__(self, name: str) -> Value:
        """A quantity over fixed keys gives a dict by key, if each item was asked for."""
        if name in self._values or name not in self.calculator.edition.ruleset.keyed:
            return self._values[name]
        return {item.partition(".")[2]: self._values[item] for item in self.calculator.edition.ruleset.keyed[name]}

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"Result({self._values})"

    def __reduce__(self) -> tuple[Any, ...]:
        """A calculation cannot be pickled, so it is worked out again from the inputs."""
        state = {"skipped": self.skipped, "set_aside": self.set_aside, "choice": self.choice}
        return evaluate, (self.calculator, self.calculation.given, list(self)), state

    @cached_property
    def calculation(self) -> Calculation:
        return self._calculate()

    @cached_property
    def findings(self) -> Findings:
        return Findings(self.calculation, list(self))

    @cached_property
    def own_trace(self) -> Trace:
        """That of the results alone. `findings.trace` covers their details too."""
        if any(self.calculator.edition.quantities[name].details for name in self):
            return Trace(self.calculation, list(self))
        return self.findings.trace

    def _trace_of(self, name: str) -> Trace:
        return self.own_trace if len(self) == 1 else Trace(self.calculation, [name])

    @cached_property
    def trace(self) -> tuple[Step, ...]:
        return self.own_trace.steps()

    def branch(self, name: str) -> Branch | None:
        """The one that gave a result or a detail; for a list, that of its first item."""
        return next(iter(self.findings.trace.branches(name)), None)

    @cached_property
    def details(self) -> dict[str, dict[str, Value]]:
        """By result: the quantities that its rules list under `details`, where they can be computed."""
        plain = self.calculation.plain
        return {name: {detail: plain(detail) for detail in self.findings.details(name)} for name in self}

    def criteria(self, name: str, lang: str = "en") -> tuple[Criterion, ...]:
        """The limits and duties that decide a verdict, each with its value, limit and margin; the unmet ones first."""
        return criteria_of(self.calculation, name, lang)

    @cached_property
    def shown(self) -> dict[str, Value]:
        """The results and their details."""
        return self._values | {name: value for details in self.details.values() for name, value in details.items()}

    @cached_property
    def requirements(self) -> tuple[Requirement, ...]:
        return tuple(filter(None, map(self._requirement, self.calculator.edition.requirements)))

    def _status(self, entry: Entry) -> str | None:
        statuses = self.findings.statuses(entry)
        return statuses._fields[statuses.index(1)] if any(statuses) else None

    def _requirement(self, entry: Entry) -> Requirement | None:
        status = self._status(entry)
        if status is None:
            return None
        lacks = status == "not_checked"
        missing = needs_of(self.calculation, (), [entry.condition, entry.when]).missing if lacks else ()
        return Requirement(
            entry.id, status, in_language(entry.label), self.calculator.edition.citation(entry.id), missing
        )

    @cached_property
    def grounds(self) -> dict[str, list[Ground]]:
        """By result: what keeps it from being valid. Only its own trace counts, not that of its details."""
        judge = Judge(self.calculator, self.calculation)
        return {name: judge.grounds(self._trace_of(name)) for name in self}

    @cached_property
    def standing(self) -> dict[str, str]:
        """By result: valid, unproven, doubtful or invalid."""
        return {name: worst(ground.standing for ground in grounds) for name, grounds in self.grounds.items()}

    @cached_property
    def reasons(self) -> dict[str, tuple["Reason", ...]]:
        """By result: why it is not valid, the worst first."""
        return {name: self.reasons_for(name) for name in self}

    def reasons_for(self, name: str, lang: str = "en") -> tuple["Reason", ...]:
        return tuple(self._worded(ground, [name], lang) for ground in self.grounds[name])

    def _worded(self, ground: Ground, names: list[str], lang: str) -> "Reason":
        from recupera.answer.reasons import Wording

        return Wording(Judge(self.calculator, self.calculation), names, lang).reason(ground)

    def notice_text(self, notice: Notice, lang: str) -> str:
        edition = self.calculator.edition
        if lang == "en":
            return notice.message
        if notice.reading:
            return (self._under_other_reading(edition.ruleset.errata[notice.code], lang) or notice).message
        if notice in self.set_aside:
            t = language(lang)
            return t("{name}: no equation for it is in force on this date.", name=self.set_aside[notice])
        entry = edition.entries[notice.code]
        if entry.kind == "caution":
            return self._caution_text(entry, lang)
        return in_language(entry.message if notice.message == in_language(entry.message) else entry.notice, lang)

    def _caution_text(self, entry: Entry, lang: str = "en") -> str:
        names = [name for name in self if self._trace_of(name).using(entry.concerns)]
        return self._worded(Ground(entry.standing, "caution", entry.id, 1), names, lang).message

    @cached_property
    def superseded(self) -> list[Source]:
        """The texts behind the results that a later one is known to have replaced."""
        return self.own_trace.superseded()

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        findings, errata = self.findings, self.calculator.edition.ruleset.errata
        entries = {entry.id: entry for entry, _ in findings.noticed(findings.trace.names())}
        texts = ((entry.id, text) for entry in entries.values() for text in (entry.message, entry.notice) if text)
        notices = [Notice(code, in_language(text)) for code, text in texts]
        notices += (Notice(entry.id, self._caution_text(entry)) for entry, _ in findings.raised("notice"))
        weighed = (self._under_other_reading(errata[code]) for code in findings.errata())
        return (*filter(None, weighed), *notices, *self.set_aside)

    def _under_other_reading(self, erratum: Erratum, lang: str = "en") -> Notice | None:
        edition, t = self.calculator.edition, language(lang)
        reading = edition.readings[erratum.code]
        other = other_reading(reading)
        other_word = t.term("reading", other)
        subject = in_language(erratum.label, lang).rstrip(".") or erratum.code
        opening = t("{subject}. The {reading} reading was used;", subject=subject, reading=t.term("reading", reading))
        calculator = self.calculator.with_reading(erratum.code, other)
        kinds, result = {one.kind for one in edition.ruleset.entries if one.erratum == erratum.code}, self
        try:
            if kinds != {"requirement"}:  # or no value can change
                result = Result(
                    calculator, calculator.complete(calculator.calculation_of(self.calculation.given), list(self))
                )
        except RecuperaError as error:
            reason = t.failure(error, calculator.edition)
            return Notice(
                erratum.code,
                f"{opening} {t('the {reading} one gives no result: {cause}', reading=other_word, cause=reason)}",
                reading,
                None,
                reason,
            )
        theirs = result.shown
        changed = {name: theirs.get(name) for name, value in self.shown.items() if differ(value, theirs.get(name))}
        parts = [f"{name} = {t.plain_amount(value, edition.quantities[name])}" for name, value in changed.items()]
        statuses = {requirement.id: requirement.status for requirement in self.requirements}
        for entry in (entry for entry in calculator.edition.requirements if entry.id in statuses):
            if (status := result._status(entry)) and status != statuses[entry.id]:
                changed[entry.id] = status
                parts.append(f"{entry.id}: {t.term('status', status)}")
        message = f"{opening} {t('the {reading} one gives {values}.', reading=other_word, values=', '.join(parts))}"
        return Notice(erratum.code, message, reading, changed) if changed else None

    def _json_values(self, values: Mapping[str, Value]) -> dict[str, Value]:
        quantities = self.calculator.edition.quantities
        return {name: json_value(v, quantities[name]) if name in quantities else v for name, v in values.items()}

    def to_json(self, steps: bool = False) -> dict[str, Any]:
        """What `calc --json` prints; with `steps`, what `explain --json` prints."""
        edition = self.calculator.edition
        values = self._json_values(self.shown)

        def described(name: str) -> dict[str, Any]:
            branch = self.branch(name)
            return {
                "value": values[name],
                "unit": edition.quantities[name].unit,
                "equation": branch and branch.equation,
            }

        results = {name: described(name) for name in self}
        for name, reasons in self.reasons.items():
            results[name]["standing"] = self.standing[name]
            results[name]["reasons"] = [reason.to_json(edition.quantities) for reason in reasons]
        for name, details in self.details.items():
            if details:
                results[name]["details"] = {detail: described(detail) for detail in details}
            if edition.quantities[name].criteria:
                results[name]["criteria"] = [one.to_json(edition.quantities) for one in self.criteria(name)]
        document: dict[str, Any] = {
            "region": edition.ruleset.region,
            "date": edition.date.isoformat(),
            "dates": {key: day.isoformat() for key, day in edition.dates.items()},
            "rules": {
                "edited": self.calculator.program.edited_in is not None,
                "fingerprint": self.calculator.program.fingerprint,
                "superseded": {source.key: in_language(source.superseded) for source in self.superseded},
            },
            "results": results,
            "requirements": [item._asdict() | {"missing": list(item.missing)} for item in self.requirements],
            "notices": [
                item._asdict() | {"alternatives": item.alternatives and self._json_values(item.alternatives)}
                for item in self.notices
            ],
            "skipped": self.skipped,
        }
        if self.choice:
            document["choice"] = self.choice.to_json()
        if steps:
            document["steps"] = list(map(self._step_json, self.trace))
        return document

    def _step_json(self, step: Step) -> dict[str, Any]:
        return step._asdict() | {
            "value": json_value(step.value, self.calculator.edition.quantities[step.quantity]),
            "inputs": self._json_values(step.inputs),
            "conditions": self._json_values(step.conditions),
        }


def evaluate(calculator: Calculator, inputs: Mapping[str, Any], targets: Targets = None) -> Result:
    """One case. Without targets, each headline result that the inputs allow."""
    return Result(calculator, calculator.calculate(inputs, targets))
