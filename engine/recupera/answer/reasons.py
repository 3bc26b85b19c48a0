"""Words the reasons for the standing of a single case: what is wrong, with which values, and what to do about it."""

import copy
import datetime
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from recupera.answer.criteria import MIRRORED
from recupera.answer.jumps import Crossing, crossings
from recupera.backends.values import FAILED, first_of
from recupera.compile.conditions import NearJump
from recupera.compile.standing import StandingReason, statuses_of
from recupera.errors import RecuperaError
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Logic, Name, Unary
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Value, in_language, other_reading
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.missing import needs_of
from recupera.run.thresholds import Thresholds
from recupera.run.trace import Trace
from recupera.words.language import Language, language
from recupera.words.numbers import format_number, json_value, safe_digits


class Limit(NamedTuple):
    """A comparison that does not hold: `subject`, a name or a formula, is `value` and should be `operator` `limit`."""

    subject: str
    value: Value  # a number or a date, as is the limit
    operator: str
    limit: Value

    def to_json(self) -> dict[str, Any]:
        return {key: str(own) if isinstance(own, datetime.date) else own for key, own in self._asdict().items()}


class Reason(NamedTuple):
    """Why a result is not simply valid.

    `kind` is not_met, not_checked, reading, assumption or caution, with an entry's id as `code`; or contradiction,
    not_compared or near_jump, with an input's name. `values` are the quantities behind it, and `inputs` those to give
    or to look at. `instead` holds other inputs that are worth a try, such as the computed value, and the result with
    them.
    """

    code: str
    standing: str
    kind: str
    message: str
    citation: str
    values: Mapping[str, Value] = {}
    limits: tuple[Limit, ...] = ()
    inputs: tuple[str, ...] = ()
    instead: Mapping[str, Value] = {}

    def to_json(self, quantities: Mapping[str, Any]) -> dict[str, Any]:
        def plain(values: Mapping[str, Value]) -> dict[str, Value]:
            return {name: json_value(value, quantities[name]) for name, value in values.items()}

        return self._asdict() | {
            "values": plain(self.values),
            "limits": [limit.to_json() for limit in self.limits],
            "inputs": list(self.inputs),
            "instead": plain(self.instead),
        }


def in_short(edition: Edition, kind: str, code: str, lang: str = "en") -> str:
    """A doubt without the values of any one case."""
    text = in_language(edition.entries[code].message, lang) if kind == "caution" else language(lang).term("doubt", kind)
    return " ".join(text.split())


def near_jump_text(t: Language, crossing: Crossing, target: str, amount: str) -> str:
    """`amount` is the result on the other side."""
    given = f"{crossing.name} = {crossing.given!r}"
    opening = t("{given} misses a jump in the rules by a computer's rounding error.", given=given)
    if crossing.value is None:
        return opening + " " + t("On the other side, {name} would have no value.", name=target)
    return opening + " " + t("On the other side, {name} would be {value}.", name=target, value=amount)


def _parts_against(calculation: Calculation, condition: Expr, item: int, wanted: bool = True) -> Iterator[Expr]:
    """The single tests that come out against a condition. A computed yes/no gives way to those of its formula."""
    condition = syntax.as_logic(condition)
    if calculation.outcome(condition, item) in (wanted, None):
        return
    if isinstance(condition, Logic):
        for operand in condition.operands:
            yield from _parts_against(calculation, operand, item, wanted)
    elif isinstance(condition, Unary):
        yield from _parts_against(calculation, condition.operand, item, not wanted)
    elif isinstance(condition, Name) and (ways := Trace(calculation, [condition.name]).branches(condition.name)):
        deeper = list(_parts_against(calculation, ways[0].right, item, wanted)) if ways[0].right else []
        yield from [part for part in deeper if syntax.names(part)] or [condition]
    elif isinstance(condition, Compare) and not wanted:
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
        yield Compare((opposite[condition.ops[0]],), condition.operands)
    else:
        yield condition


def inputs_to_settle(calculation: Calculation, entry: Entry) -> list[tuple[str, ...]]:
    """The sets of inputs of which any one could settle a requirement."""
    condition = syntax.as_logic(entry.condition or syntax.Truth(True))
    is_choice = isinstance(condition, Logic) and condition.op == "or"
    ways = [way for way in syntax.children(condition) if calculation.outcome(way) is None] if is_choice else []
    found = (needs_of(calculation, (), [way, entry.when]).missing for way in ways or [condition])
    return sorted(dict.fromkeys(filter(None, found)), key=len)


class Wording:
    """In one language, for the results `names`."""

    def __init__(self, calculator: Calculator, calculation: Calculation, names: Sequence[str], lang: str) -> None:
        self.calculator, self.names, self.lang, self.t = calculator, names, lang, language(lang)
        self.calculation, self.edition = calculation, calculator.edition
        self.thresholds = Thresholds(self.edition, calculation)

    def amount(self, name: str, value: Value, beside: Sequence[float] = ()) -> str:
        """With the digits that tell it from the numbers `beside` it, or else from the rules' thresholds."""
        digits = safe_digits(value, beside) if beside else self.thresholds.digits(name, value)
        return self.t.plain_amount(value, self.edition.quantities[name], digits)

    def stated(self, values: Mapping[str, Value]) -> str:
        return ", ".join(f"{name} = {self.amount(name, value)}" for name, value in values.items())

    def reason(self, lowered: StandingReason) -> Reason:
        if lowered.behind:
            wording = copy.copy(self)
            wording.calculation, wording.names = self._with_computed(lowered.behind), []
            reason = wording.reason(lowered._replace(behind=""))
            message = (
                reason.message
                + " "
                + self.t(
                    "Giving {name} does not change this, since the case also gives what it follows from.",
                    name=lowered.behind,
                )
            )
            return reason._replace(message=message, inputs=(lowered.behind, *reason.inputs))
        blank = Reason(lowered.code, lowered.standing, lowered.kind, "", "")
        if isinstance(lowered.holds, NearJump):
            return self._near_jump(blank, crossings(self.calculation, lowered.holds)[0])
        if lowered.kind == "contradiction":
            return self._contradiction(blank)
        if lowered.kind == "not_compared":
            return self._not_compared(blank)
        entry, t = self.edition.entries[lowered.code], self.t
        blank = blank._replace(citation=self.edition.citation(entry.id, self.lang))
        label = in_language(entry.label, self.lang).rstrip(".") or entry.id
        advice = in_language(entry.message, self.lang)
        if lowered.kind == "caution":
            return self._with_instead(
                self._found(blank._replace(citation=t("Our own check, not the law's")), entry, advice), entry
            )
        if lowered.kind == "not_met":
            return self._with_instead(self._found(blank, entry, t("Not met: {label}.", label=label)), entry, advice)
        if lowered.kind == "not_checked":
            return self._found(blank, entry, t("Not shown: {label}.", label=label))
        if lowered.kind == "reading":
            (code,) = lowered.cause
            reading = self.edition.readings[code]
            other = self.calculator.with_other_reading(code)
            dispute = in_language(self.edition.ruleset.errata[code].label, self.lang).rstrip(".")
            opening = t(
                "Met only under the {reading} reading of {erratum}, which is disputed: {label}.",
                label=label,
                reading=t.term("reading", reading),
                erratum=f"{code} ({dispute})" if dispute else code,
            )
            opening += " " + t("Under the {reading} reading:", reading=t.term("reading", other_reading(reading)))
            return self._found(
                blank, other.edition.entries[entry.id], opening, self.calculation.restart(operations=other.operations)
            )
        given = {name: value for name, value in self.calculation.given.items() if name in lowered.cause}
        ours = ", ".join(self.amount(name, self.edition.quantities[name].default) for name in given)
        opening = t(
            "Met only with {given}, where we assume {ours}: {label}.", label=label, given=self.stated(given), ours=ours
        )
        opening += " " + t("With ours:")
        reason = self._found(blank, entry, opening, self.calculation.restart(given))
        return reason._replace(values={**reason.values, **given}, inputs=(*given, *reason.inputs))

    def _with_computed(self, name: str) -> Calculation:
        """A new calculation in which a given quantity is computed instead."""
        calculation = self.calculation.restart([name])
        calculation.compute(name)
        return calculation

    def _found(self, reason: Reason, entry: Entry, opening: str, calculation: Calculation | None = None) -> Reason:
        """With the values against their limits, or with the inputs that are lacking."""
        calculation = self.calculation if calculation is None else calculation
        assert entry.condition is not None
        if not calculation.where(statuses_of(calculation.operations, entry.id).not_met):
            ways = inputs_to_settle(calculation, entry)
            advice = self.t("Give {names}.", names=self.t("; or ").join(map(", ".join, ways)))
            advice = advice if ways else self.t("It cannot be computed from these inputs.")
            inputs = tuple(dict.fromkeys(name for way in ways for name in way))
            return reason._replace(message=self._continued(opening, advice), inputs=inputs)
        check = calculation.operations.check(entry)
        item = first_of(calculation.masks(check.broken, check.list)[0])
        parts = list(dict.fromkeys(_parts_against(calculation, entry.condition, item)))
        known = ((name, calculation.outcome(Name(name), item)) for name in syntax.names(*parts))
        values = {name: value for name, value in known if value is not None}
        for name in values:
            if self.edition.quantities[name].list not in (None, check.list):  # it stands in a sum
                values[name] = calculation.plain(name)
        limits = _tightest(limit for part in parts if (limit := _limit(calculation, part, item, entry.concerns)))
        spelt = {limit.subject for limit in limits}
        facts = [self._against(limit, entry) for limit in limits]
        others = {name: value for name, value in values.items() if name not in spelt and not isinstance(value, list)}
        found = "; ".join(filter(None, [*facts, self.stated(others)]))
        if found and calculation.size(check.list) > 1:
            found = self.t("{facts} (item {number})", facts=found, number=item + 1)
        absent = [name for name in syntax.optional_names(*parts) if name not in calculation.given]
        message = self._continued(opening, self.t("Here {facts}.", facts=found)) if found else opening
        inputs = tuple(absent or (name for name in values if name in calculation.given))
        return reason._replace(message=message, values=values, limits=tuple(limits), inputs=inputs)

    @staticmethod
    def _continued(opening: str, sentence: str) -> str:
        return f"{opening} {sentence[0].lower() + sentence[1:] if opening.endswith(':') else sentence}"

    def _against(self, limit: Limit, entry: Entry) -> str:
        value, bound = (limit.value, limit.limit) if isinstance(limit.value, datetime.date) else self._amounts(limit)
        bound = f"{limit.operator} {bound}".removeprefix("== ")
        if entry.kind == "caution":
            return self.t("{found}, where we expect {limit}", found=f"{limit.subject} = {value}", limit=bound)
        return self.t("{found}, where it must be {limit}", found=f"{limit.subject} = {value}", limit=bound)

    def _amounts(self, limit: Limit) -> tuple[str, str]:
        is_name = limit.subject in self.edition.quantities
        # Where the exact values are equal, the last bits of their floats must not part them.
        is_on_it = limit.operator in ("<", ">", "!=") and math.isclose(limit.value, limit.limit, rel_tol=1e-14)
        own = limit.limit if is_on_it else limit.value
        value, bound = (
            self.amount(limit.subject, x, [other]) if is_name else format_number(x, safe_digits(x, [other]))
            for x, other in ((own, limit.limit), (limit.limit, own))
        )
        return value, bound

    def _with_instead(self, reason: Reason, entry: Entry, advice: str = "") -> Reason:
        changes = {}
        for name, value in entry.instead:
            key = self.calculation.operations.key(value.expr)
            self.calculation.compute(key)
            changes[name] = self.calculation.plain(key)
        reason = reason._replace(message=f"{reason.message} {advice}".rstrip())
        is_known = changes and not any(value is None or value is FAILED for value in changes.values())
        return self._tried(reason, changes, changes) if is_known else reason

    def _tried(self, reason: Reason, changes: Mapping[str, Value], shown: Mapping[str, Value]) -> Reason:
        """With what the results would be if the inputs were changed."""
        names = [name for name in self.names if name not in shown]
        try:
            results = self.calculator.calculate({**self.calculation.given, **changes}, names).values if names else {}
        except RecuperaError:
            results = {}
        sentences = (
            self.t("With {given}, {name} would have no value.", given=self.stated(shown), name=name)
            if value is None
            else self.t(
                "With {given}, {name} would be {value}.",
                given=self.stated(shown),
                name=name,
                value=self.amount(name, value),
            )
            for name, value in results.items()
        )
        return reason._replace(message=" ".join([reason.message, *sentences]), instead={**shown, **results})

    def _near_jump(self, reason: Reason, crossing: Crossing) -> Reason:
        target, name = reason.code, crossing.name
        message = near_jump_text(self.t, crossing, target, self.amount(target, crossing.value))
        return reason._replace(
            code=name,
            message=f"{message} {self.t('Give it with the digits that you mean.')}",
            citation=self.t("Our own check, not the law's"),
            values={name: crossing.given},
            inputs=(name,),
            instead={name: crossing.moved, target: crossing.value},
        )

    def _not_compared(self, reason: Reason) -> Reason:
        name = reason.code
        given = {name: self.calculation.given[name]}
        missing = needs_of(self._with_computed(name), [name]).missing
        advice = (
            self.t("Give {names}.", names=", ".join(missing))
            if missing
            else self.t("It cannot be computed from these inputs.")
        )
        message = (
            self.t("The case itself gives {given}, and too little to check it.", given=self.stated(given))
            + " "
            + advice
        )
        return reason._replace(
            message=message, citation=self.t("Our own check, not the law's"), values=given, inputs=missing
        )

    def _contradiction(self, reason: Reason) -> Reason:
        name, without = reason.code, self._with_computed(reason.code)
        given, computed, trace = self.calculation.given[name], without.plain(name), Trace(without, [name])
        reason = reason._replace(
            message=self.t(
                "The case gives {given}, but its other inputs give {computed}. Correct them, or leave {name} out.",
                given=self.stated({name: given}),
                computed=self.amount(name, computed),
                name=name,
            ),
            citation=self.edition.citation(trace.branches(name)[0].equation, self.lang),
            values={name: given},
            inputs=(name, *(other for other in without.given if other in trace.used)),
        )
        return self._tried(reason, {name: None}, {name: computed})


def _tightest(limits: Iterable[Limit]) -> list[Limit]:
    """Of several that bound one subject from the same side, that which it misses by most."""
    sides: dict[tuple[Any, ...], list[Limit]] = {}
    for limit in limits:
        sides.setdefault(limit if limit.operator in ("==", "!=") else (limit.subject, limit.operator), []).append(limit)
    return [max(side, key=lambda limit: abs(limit.value - limit.limit)) for side in sides.values()]


def _limit(calculation: Calculation, test: Expr, item: int, concerns: Sequence[str]) -> Limit | None:
    if not isinstance(test, Compare):
        return None
    (operator,), (subject, bound) = test.ops, test.operands
    names = set(syntax.names(subject))
    if not names or (isinstance(bound, Name) and bound.name in concerns and names.isdisjoint(concerns)):
        operator, subject, bound = MIRRORED[operator], bound, subject
    value, limit = calculation.outcome(subject, item), calculation.outcome(bound, item)
    are_numbers = all(isinstance(side, float) and side - side == 0 for side in (value, limit))
    are_dates = all(isinstance(side, datetime.date) for side in (value, limit))
    return Limit(syntax.to_text(subject), value, operator, limit) if are_numbers or are_dates else None
