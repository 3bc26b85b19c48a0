"""All that a workbook says about one case: words for the conditions that `compile` has lowered."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from recupera.answer.criteria import LimitTest, limits_in
from recupera.answer.unmet import unmet_tests
from recupera.backends.spreadsheet.compiler import Compiler, equals
from recupera.backends.spreadsheet.conditions import ConditionFormulas
from recupera.backends.spreadsheet.entries import FAILED, MISSING, checked, in_cell
from recupera.backends.spreadsheet.numbers import INFINITY, significant
from recupera.backends.spreadsheet.terms import (
    Cells,
    Operand,
    Term,
    all_of,
    any_of,
    call,
    choose,
    date_text,
    infix,
    term,
    total,
    unless_error,
    when,
)
from recupera.backends.spreadsheet.tolerance import MovedFigures
from recupera.compile import conditions
from recupera.compile.asking import Asking, asking_for, to_decide
from recupera.compile.conditions import FALSE, TRUE, Condition, NearJump
from recupera.compile.foresight import missing_for
from recupera.compile.question import question_of
from recupera.compile.reading import Where, always, steps_of
from recupera.compile.standing import UNPROVEN, VALID, Standing, StandingReason, Statuses, statuses_of
from recupera.export.contents import Contents
from recupera.export.words import allowed_text, demand_text
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import STANDINGS, Entry, Value
from recupera.units import pretty_unit
from recupera.words.language import Language

Texts = Iterator[tuple[Term, Operand]]  # each with the condition under which it is shown


def has_text(text: Term) -> Term:
    return infix(text, "<>", "")


def as_typed(entries: Mapping[str, Term], given: Mapping[str, Value]) -> dict[int, Any]:
    """What the entries hold for a case, by the number of their cell."""
    shown = {name: "infinity" if in_cell(value) == INFINITY else in_cell(value) for name, value in given.items()}
    return {entry.references()[0]: shown[name] for name, entry in entries.items() if name in given}


class Answers:
    """`entries` are the cells that the user types in, by name. `holds` makes a formula of a condition.

    Answers in the same `cells` share their entries, but for the checked values that one has `instead`. `slips` are
    further conditions under which the case is refused, each with its text.
    """

    def __init__(
        self,
        contents: Contents,
        t: Language,
        cells: Cells,
        instead: Mapping[str, Term] | None = None,
        slips: Sequence[tuple[Operand, Operand]] = (),
    ) -> None:
        self.contents, self.t, self.cells, self._slips = contents, t, cells, slips
        self.edition, self.operations = contents.edition, contents.operations
        self.quantities = self.edition.quantities
        self.entries = {name: self.cells.entry(name) for name in (*contents.inputs, *contents.overrides)}
        typed = {
            name: checked(self.cells, entry, self.quantities[name], t("{name}: as typed", name=name))
            for name, entry in self.entries.items()
        }
        self.compiler = Compiler(self.operations, self.cells, {**typed, **(instead or {})})
        self._formulas = ConditionFormulas(self.compiler, MovedFigures(self.compiler, contents.inputs).contradicts)
        self.holds = self._formulas.of
        self.question = question_of(self.operations, tuple(contents.targets))
        self.missing = {name: missing_for(self.operations, (name,)) for name in contents.targets}

    def has_value(self, name: str) -> Term:
        return self.holds(self.question.has_value(name), name)

    @cached_property
    def refusal(self) -> Term:
        """Why the case is impossible, or an empty text. As in `calc`, such a case gets no result at all."""
        compiler, t = self.compiler, self.t
        cases = list(self._slips)
        cases += (
            (equals(typed, FAILED), demand_text(self.quantities[name], t)) for name, typed in compiler.typed.items()
        )
        for entry in self.contents.constraints:
            is_broken = statuses_of(self.operations, entry.id).not_met
            refuses = self.holds(conditions.all_of(is_broken, self.question.is_tried(entry)), entry.id)
            cases.append((refuses, f"{t.text(entry.message).rstrip('.')} [{entry.id}]."))
        return self.cells.joined(cases, " ", t("impossible input"))

    def lacking(self, missing: Where, title: str) -> Term:
        """The names of the inputs that are missing."""
        title = f"{title}: {self.t('input missing')}"
        names = (name for name in dict.fromkeys([*self.contents.inputs, *missing]) if missing[name] is not FALSE)
        return self.cells.joined([(self.holds(missing[name], title), name) for name in names], ", ", title)

    @cached_property
    def _lacking(self) -> dict[str, Term]:
        return {name: self.lacking(missing, name) for name, missing in self.missing.items()}

    def _lacks_inputs(self, target: str) -> Term:
        return all_of(equals(self.compiler[target], MISSING), has_text(self._lacking[target]))

    def shown(self, name: str) -> Term:
        """A quantity's value, with its word for infinity."""
        value, word = self.compiler[name], self.t.text(self.quantities[name].infinite)
        return when(infix(value, "=", INFINITY), word, value) if word else value

    def is_answered(self, target: str) -> Term:
        """That a rule gives no value is an answer too."""
        is_open = any_of(equals(self.compiler[target], FAILED), self._lacks_inputs(target))
        return self.cells.add(all_of(equals(self.refusal, ""), call("NOT", is_open)), f"{target}: ?")

    def result(self, target: str) -> Term:
        """The value, or in a few words why there is none."""
        t, value = self.t, self.compiler[target]
        cases: list[tuple[Operand, Operand]] = [
            (has_text(self.refusal), t("impossible input")),
            (equals(value, FAILED), t("cannot be computed")),
            (self._lacks_inputs(target), t("input missing")),
            (equals(value, MISSING), t("no value")),
        ]
        return self.cells.first(cases, self.shown(target), target)

    def _standing(self, target: str) -> Standing:
        return question_of(self.operations, (target,)).standing(self.entries)

    def rank(self, target: str) -> Term:
        """The position of its standing among the STANDINGS."""
        title, levels = f"{target}: {self.t.term('column', 'standing')}", self._standing(target).levels
        cases = [(self.holds(condition, title), STANDINGS.index(level)) for level, condition in levels.items()]
        return self.cells.add(self.cells.first(cases, STANDINGS.index(VALID), title), title)

    def standing(self, target: str) -> Term:
        """In words; empty where there is no answer."""
        words = [self.t.term("standing", level) for level in STANDINGS]
        return when(self.is_answered(target), choose(self.rank(target) + 1, words), "")

    def remarks(self, target: str) -> Term:
        """Why there is no result; or else its unmet criteria, the reasons for its standing, and notices."""
        title = f"{target}: {self.t.term('column', 'remarks')}"
        texts = [*self._unmet(target, of_scope=False), *self._reasons(target, title), *self._notices(target, title)]
        texts += self._unmet(target, of_scope=True)
        cases: list[tuple[Operand, Operand]] = [
            (has_text(self.refusal), self.refusal),
            (equals(self.compiler[target], FAILED), self._failure(target)),
            (self._lacks_inputs(target), total([self.t("Give: "), self._lacking[target]], "&")),
        ]
        return self.cells.first(cases, self.cells.joined(texts, " ", title), title)

    def _once_each(self, texts: Iterable[tuple[Condition, str]], title: str) -> Texts:
        ways: dict[str, list[Condition]] = {}
        for condition, text in texts:
            ways.setdefault(text, []).append(condition)
        return ((self.holds(conditions.any_of(*own), title), text) for text, own in ways.items())

    def _reasons(self, target: str, title: str) -> Texts:
        """The requirements that are not checked make one reason, with the inputs that would settle them."""
        t, reasons = self.t, self._standing(target).reasons
        unchecked = [one for one in reasons if one.is_status and one.standing == UNPROVEN]
        others = (
            one for one in reasons if one.kind != "near_jump" and not (one.is_status and one.standing == UNPROVEN)
        )
        yield from self._once_each(((one.holds, self._worded(one)) for one in others), title)
        yield from (
            text for one in reasons if isinstance(one.holds, NearJump) for text in self._jumps(one.holds, title)
        )
        asking = self._to_decide((self.edition.entries[one.code], one.holds) for one in unchecked)
        lacking = self.lacking(asking.missing, f"{target}, {t('Requirements')}")
        give = total([t("Give: "), lacking, "."], "&")
        advice = when(has_text(lacking), give, t("It cannot be computed from these inputs."))
        is_unchecked = self.holds(conditions.any_of(*(one.holds for one in unchecked)), title)
        yield is_unchecked, total([t("Not all requirements are checked. "), advice], "&")

    def _jumps(self, condition: NearJump, title: str) -> Texts:
        """Of the step that jumps, since the result on the other side would take a second copy of all the cells."""
        t = self.t
        for name, jumps, other in self._formulas.jumps(condition, title):
            before, _, after = t("On the other side, {name} would be {value}.", name=name, value="\0").partition("\0")
            value = when(equals(other, MISSING), t("no value"), significant(other, 6))
            yield jumps, total([f"{name}: {t.term('doubt', 'near_jump')}. {before}", value, after], "&")

    def _worded(self, reason: StandingReason) -> str:
        """Without the values of any one case."""
        t, kind = self.t, reason.kind
        if reason.behind:
            cause = t.term("doubt", kind) if kind in ("not_met", "not_checked") else t.term("standing", reason.standing)
            why = t(
                "Giving {name} does not change this, since the case also gives what it follows from.",
                name=reason.behind,
            )
            return f"{reason.behind}: {cause}. {why}"
        if kind in ("contradiction", "not_compared"):
            return f"{reason.code}: {t.term('doubt', kind)}."
        entry = self.edition.entries[reason.code]
        label = t.text(entry.label).rstrip(".") or entry.id
        if kind == "reading":
            reading = t.term("reading", self.edition.readings[reason.cause[0]])
            return t(
                "Met only under the {reading} reading of {erratum}, which is disputed: {label}.",
                label=label,
                reading=reading,
                erratum=reason.cause[0],
            )
        if kind == "assumption":
            names = " / ".join(filter(self.entries.__contains__, reason.cause))
            return t("Met only because {names} is not what we assume: {label}.", names=names, label=label)
        if kind == "caution":
            return self._caution(entry)
        return f"{t('Not met: {label}.', label=label)} {t.text(entry.message)}".rstrip()

    def _caution(self, entry: Entry) -> str:
        return self.t.text(entry.message).rstrip(".") + ". " + self.t("Our own check, not the law's") + "."

    def _notices(self, target: str, title: str) -> Texts:
        question, t = question_of(self.operations, (target,)), self.t
        cautions = (one for one in self.contents.cautions if one.standing == "notice" and one.id in question.statuses)
        texts = [(question.statuses[entry.id].not_met, self._caution(entry)) for entry in cautions]
        for entry, is_shown in (notice for name in self.contents.steps for notice in question.notices_of(name)):
            texts += [(is_shown, t.text(text)) for text in (entry.message, entry.notice) if text]
        return self._once_each(texts, title)

    def criteria(self, target: str) -> dict[str, Term]:
        """By name, the limits and duties behind a verdict: yes, no, a gap, or an empty text where one does not bind."""
        found = {}
        for name, binds in self.question.criteria(target).items():
            if name in self.contents.steps or name in self.contents.inputs:
                is_shown = all_of(self.is_answered(target), self.holds(binds, title := f"{target}: {name}"))
                found[name] = self.cells.add(when(is_shown, self.compiler[name], ""), title)
        return found

    def _unmet(self, target: str, of_scope: bool) -> Texts:
        before, _, after = self.t("Not met: {label}.", label="\n").partition("\n")
        tests = unmet_tests(self.operations, (target,))
        for name, test, rows, *_ in (one for one in tests if one.is_scope == of_scope):
            label, facts = self.t.text(self.quantities[name].label).rstrip(".") or name, self.against_limit(test)
            bracketed = when(has_text(facts), total([" (", facts, ")"], "&"), "")
            yield self.holds(rows, f"{target}: {name}"), total([before + label, bracketed, after], "&")

    def against_limit(self, test: Expr | None) -> Term:
        """The value and the limit of a comparison, of two limits the broken or the nearer; else an empty text."""
        found = list(filter(None, map(self._against, limits_in(test, self.quantities))))
        if len(found) < 2:
            return found[0][0] if found else term("")
        (first, first_margin), (second, second_margin) = found
        is_first = unless_error(infix(first_margin, "<=", second_margin), has_text(first))
        return self.cells.add(when(is_first, first, second), self.t("limit"))

    def _against(self, test: LimitTest) -> tuple[Term, Term] | None:
        """Its text, with more digits where six look equal, and its margin."""
        title = syntax.to_text(test.subject)
        sides = [self.compiler[self.operations.key(side)] for side in (test.subject, test.bound)]
        if any(side.is_fixed and not isinstance(side.fixed, float) for side in sides):
            return None
        if test.of_dates:
            value, limit = map(date_text, sides)
        else:
            short = [self.cells.add(significant(side, 6), title) for side in sides]
            value, limit = (when(infix(short[0], "=", short[1]), *pair) for pair in zip(sides, short, strict=True))
        between = f" {pretty_unit(test.unit)}".rstrip() + f", {self.t('limit')} {test.operator} "
        are_numbers = all_of(*(call("ISNUMBER", side) for side in sides))
        low, high = sides if test.operator.startswith("<") else sides[::-1]
        text = self.cells.add(when(are_numbers, total([f"{title} = ", value, between, limit], "&"), ""), title)
        return text, infix(high, "-", low)

    def _failure(self, target: str) -> Term:
        """Names the first step on the way that has failed."""
        compiler, t, read = self.compiler, self.t, steps_of(self.operations, always([target])).read
        cases, title = [], f"{target}: {t('cannot be computed')}"
        for name in filter(read.__contains__, self.contents.steps):
            failed = all_of(equals(compiler[name], FAILED), self.holds(read[name], title))
            allowed = allowed_text(self.quantities[name], t)
            out_of_range = t("These inputs put {name} out of its range: {allowed}.", name=name, allowed=allowed)
            undefined = t("The rules give {name} no single value for these inputs.", name=name)
            has_number = all_of(self.quantities[name].numeric, call("ISNUMBER", compiler.unchecked[name]))
            cases.append((failed, when(has_number, out_of_range, undefined)))
        return self.cells.add(self.cells.first(cases, "", title), title)

    def statuses(self, entry: Entry) -> Statuses:
        return self.question.statuses.get(entry.id, Statuses(FALSE, FALSE, FALSE))

    def status(self, requirement: Entry) -> Term:
        """In words; empty where `calc` does not report it."""
        statuses = self.statuses(requirement)._asdict().items()
        cases = [(self.holds(holds, requirement.id), self.t.term("status", word)) for word, holds in statuses]
        return when(has_text(self.refusal), "", self.cells.first(cases, "", requirement.id))

    def _to_decide(self, entries: Iterable[tuple[Entry, Condition]]) -> Asking:
        """What some requirements or cautions ask for, each in its own rows."""
        parts = ((part, rows) for entry, rows in entries for part in (entry.when, entry.condition))
        return Asking(self.operations, [way for part, rows in parts for way in to_decide(self.operations, part, rows)])

    def unchecked(self, requirements: Iterable[Entry]) -> Where:
        """The inputs that would settle those of the requirements that are not checked."""
        return self._to_decide((entry, self.statuses(entry).not_checked) for entry in requirements).missing

    @cached_property
    def _askings(self) -> list[Asking]:
        checks = (*self.contents.requirements, *self.contents.cautions)
        beneath = [(detail, TRUE) for details in self.contents.details.values() for detail in details]
        beneath += (way for target in self.contents.targets for way in self.question.criteria(target).items())
        checking = self._to_decide((entry, conditions.any_of(*self.statuses(entry))) for entry in checks)
        return [
            *(asking_for(self.operations, (name,)) for name in self.contents.targets),
            checking,
            Asking(self.operations, beneath),
        ]

    def is_reached(self, name: str) -> Term:
        """Whether a result, what stands beneath it, or one of its requirements and cautions may need a quantity."""
        return self.holds(conditions.any_of(*(asking.reached[name] for asking in self._askings)), f"{name}: ?")
