"""The result of one case. Everything but the values is worked out when it is first asked for."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from recupera.answer.criteria import Criterion, criteria_of
from recupera.answer.errata import OtherReading, other_readings
from recupera.answer.judging import reasons_holding, rows_by_standing, status_of
from recupera.answer.reasons import Reason, Wording
from recupera.compile.conditions import TRUE
from recupera.compile.question import Question, question_of
from recupera.compile.standing import Standing, StandingReason
from recupera.errors import RecuperaError
from recupera.rules.model import Alternatives, Branch, Entry, Source, Value, in_language, other_reading
from recupera.run.calculator import Calculated, Calculator, Targets
from recupera.run.missing import needs_of
from recupera.run.thresholds import Thresholds
from recupera.run.trace import Step, Trace
from recupera.words.language import language
from recupera.words.numbers import json_value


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


class Result(Mapping[str, Value]):
    """The values by name. `skipped` holds the headline results that were begun, with the inputs that each lacks.

    `choice` says which of the case's sets of inputs they come from, if it held several.
    """

    def __init__(self, calculator: Calculator, calculated: Calculated, choice: "Choice | None" = None) -> None:
        self.choice = choice
        self.calculator, self.calculation, self._values = calculator, calculated.calculation, calculated.values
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
        state = {"skipped": self.skipped, "set_aside": self.set_aside}
        return evaluate, (self.calculator, self.calculation.given, list(self), self.choice), state

    @cached_property
    def question(self) -> Question:
        return question_of(self.calculator.operations, tuple(self))

    @cached_property
    def thresholds(self) -> Thresholds:
        return Thresholds(self.calculator.edition, self.calculation)

    @cached_property
    def own_trace(self) -> Trace:
        return Trace(self.calculation, list(self))

    @cached_property
    def shown_trace(self) -> Trace:
        """That of the results and their details."""
        return Trace(self.calculation, self.question.shown)

    @cached_property
    def trace(self) -> tuple[Step, ...]:
        return self.own_trace.steps()

    def branch(self, name: str) -> Branch | None:
        """The one that gave a result or a detail; for a list, that of its first item."""
        return next(iter(self.shown_trace.branches(name)), None)

    @cached_property
    def details(self) -> dict[str, dict[str, Value]]:
        """By result: the quantities that its rules list under `details`, where they can be computed."""
        plain, where = self.calculation.plain, self.calculation.where
        shown = {name: self.question.details(name).items() for name in self}
        return {name: {detail: plain(detail) for detail, rows in shown[name] if where(rows)} for name in self}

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

    def _requirement(self, entry: Entry) -> Requirement | None:
        status = status_of(self.calculation, self.question.statuses.get(entry.id))
        if status is None:
            return None
        lacks = status == "not_checked"
        missing = needs_of(self.calculation, (), [entry.condition, entry.when]).missing if lacks else ()
        return Requirement(
            entry.id, status, in_language(entry.label), self.calculator.edition.citation(entry.id), missing
        )

    @cached_property
    def cautions(self) -> list[Entry]:
        """Those that are raised on a result or one of its details."""
        statuses = self.question.statuses
        concerned = (entry for entry in self.calculator.edition.cautions if entry.id in statuses)
        return [entry for entry in concerned if self.calculation.where(statuses[entry.id].not_met)]

    def _lowered_standing(self, name: str) -> Standing:
        """Only a result's own steps count, not those of its details."""
        if name not in self._values:
            raise KeyError(name)
        return question_of(self.calculator.operations, (name,)).standing(self.calculation.given)

    @cached_property
    def standing(self) -> dict[str, str]:
        """By result: valid, unproven, doubtful or invalid."""
        rows = {
            name: rows_by_standing(self.calculator, self.calculation, self._lowered_standing(name)) for name in self
        }
        return {name: max(own, key=own.__getitem__) for name, own in rows.items()}

    def standing_reasons(self, name: str) -> list[StandingReason]:
        """What keeps a result from being valid, the worst first and not yet worded."""
        return [
            reason for reason, _ in reasons_holding(self.calculator, self.calculation, self._lowered_standing(name))
        ]

    @cached_property
    def reasons(self) -> dict[str, tuple[Reason, ...]]:
        """By result: why it is not valid, the worst first."""
        return {name: self.reasons_for(name) for name in self}

    def reasons_for(self, name: str, lang: str = "en") -> tuple[Reason, ...]:
        return tuple(map(Wording(self.calculator, self.calculation, [name], lang).reason, self.standing_reasons(name)))

    def notice_text(self, notice: Notice, lang: str) -> str:
        edition = self.calculator.edition
        if lang == "en":
            return notice.message
        if notice.reading:
            return self._erratum_notice(self._other_readings[notice.code], lang).message
        if notice in self.set_aside:
            t = language(lang)
            return t("{name}: no equation for it is in force on this date.", name=self.set_aside[notice])
        entry = edition.entries[notice.code]
        if entry.kind == "caution":
            return self._caution_text(entry, lang)
        return in_language(entry.message if notice.message == in_language(entry.message) else entry.notice, lang)

    def _caution_text(self, entry: Entry, lang: str = "en") -> str:
        names = [name for name in self if Trace(self.calculation, [name]).using(entry.concerns)]
        reason = StandingReason(entry.standing, "caution", entry.id, TRUE)
        return Wording(self.calculator, self.calculation, names, lang).reason(reason).message

    @cached_property
    def superseded(self) -> list[Source]:
        """The texts behind the results that a later one is known to have replaced."""
        return self.own_trace.superseded()

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        noticed = (notice for name in self.shown_trace.names() for notice in self.question.notices_of(name))
        entries = {entry.id: entry for entry, is_shown in noticed if self.calculation.where(is_shown)}
        texts = ((entry.id, text) for entry in entries.values() for text in (entry.message, entry.notice) if text)
        notices = [Notice(code, in_language(text)) for code, text in texts]
        notices += (Notice(one.id, self._caution_text(one)) for one in self.cautions if one.standing == "notice")
        return (*map(self._erratum_notice, self._other_readings.values()), *notices, *self.set_aside)

    @cached_property
    def _other_readings(self) -> dict[str, OtherReading]:
        """By erratum, those that would change something."""
        others = other_readings(self.calculator, self.calculation, self.question)
        return {other.code: other for other in others if other.unanswered or other.values or other.statuses}

    def _erratum_notice(self, other: OtherReading, lang: str = "en") -> Notice:
        edition, t = self.calculator.edition, language(lang)
        reading = edition.readings[other.code]
        other_word = t.term("reading", other_reading(reading))
        subject = t.text(edition.ruleset.errata[other.code].label).rstrip(".") or other.code
        opening = t("{subject}. The {reading} reading was used;", subject=subject, reading=t.term("reading", reading))
        if other.unanswered:
            calculator = self.calculator.with_other_reading(other.code)
            try:
                calculator.complete(other.calculation.restart(), list(self))
            except RecuperaError as error:
                cause = t.failure(error, calculator.edition)
                ending = t("the {reading} one gives no result: {cause}", reading=other_word, cause=cause)
                return Notice(other.code, f"{opening} {ending}", reading, None, cause)
        values = {name: other.calculation.plain(name) if other.shown[name] else None for name in other.values}
        statuses = {key: status for key, status, _ in other.statuses}
        parts = [f"{name} = {t.plain_amount(value, edition.quantities[name])}" for name, value in values.items()]
        parts += (f"{key}: {t.term('status', status)}" for key, status in statuses.items())
        ending = t("the {reading} one gives {values}.", reading=other_word, values=", ".join(parts))
        return Notice(other.code, f"{opening} {ending}", reading, values | statuses)

    def _json_values(self, values: Mapping[str, Value]) -> dict[str, Value]:
        quantities = self.calculator.edition.quantities
        return {name: json_value(v, quantities[name]) if name in quantities else v for name, v in values.items()}

    @property
    def layers(self) -> list[dict[str, Any]]:
        """The `name`, `version` and `reviewed` of each layer of the rules, the lowest first. A whole tree is none."""
        layers = (layer for layer in self.calculator.program.layers if layer.version)
        return [{"name": one.name, "version": one.version, "reviewed": one.is_reviewed} for one in layers]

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
                "layers": self.layers,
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


class Candidate(NamedTuple):
    """`outcome` is chosen, or why it lost: lower, tied, same, lower standing, or refused with an `error`."""

    name: str
    outcome: str
    result: Result | None
    error: RecuperaError | None = None


class Choice(NamedTuple):
    among: Alternatives
    candidates: tuple[Candidate, ...]

    @property
    def chosen(self) -> Candidate:
        return next(one for one in self.candidates if one.outcome == "chosen")

    @property
    def claimant(self) -> str:
        """The name of the chosen one, unless it gives 0 or nothing, as any other then does."""
        chosen = self.chosen
        return chosen.name if chosen.result and chosen.result[self.among.highest] else ""

    def to_json(self) -> dict[str, Any]:
        name, listed = self.among.highest, []
        for candidate in self.candidates:
            result, error = candidate.result, candidate.error
            found: dict[str, Any] = {"value": None, "standing": None, "reasons": [], "error": error and str(error)}
            if result is not None:
                quantities = result.calculator.edition.quantities
                found["value"], found["standing"] = json_value(result[name], quantities[name]), result.standing[name]
                found["reasons"] = [reason.to_json(quantities) for reason in result.reasons[name]]
            listed.append({"name": candidate.name, "outcome": candidate.outcome, **found})
        return {"among": self.among.name, "highest": name, "chosen": self.chosen.name, "candidates": listed}


def evaluate(
    calculator: Calculator, inputs: Mapping[str, Any], targets: Targets = None, choice: Choice | None = None
) -> Result:
    """One set of inputs. Without targets, each headline result that the inputs allow."""
    return Result(calculator, calculator.calculate(inputs, targets), choice)
