"""Prepares a result's steps, requirements and notices in one language, for the calculator and the report."""

from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from recupera.answer.reasons import inputs_to_settle
from recupera.answer.result import Notice, Requirement, Result, evaluate
from recupera.errors import InputError, RecuperaError
from recupera.inputs.reader import read_value
from recupera.language import syntax
from recupera.render.formulas.mathml import MathWriter
from recupera.render.guards import guard_values
from recupera.rules.forms import Forms
from recupera.rules.model import Branch, Entry, Value, other_reading
from recupera.run.trace import Step, Trace
from recupera.web.figures import Figures
from recupera.web.form.answers import meaning
from recupera.web.messages import about_answer, about_failure
from recupera.web.result.margins import Margin, margins
from recupera.web.result.reasons import Explained, Rival, explained, rivals
from recupera.web.view import RegionView

_STATUSES = ("not_met", "not_checked", "met")


class Application(NamedTuple):
    """One branch as a step applied it: the formula, and the same with numbers put in.

    `facts` are the values that its guard read and does not spell out.
    """

    entry: Entry
    branch: Branch
    lines: list[tuple[Markup, Markup]]
    facts: dict[str, Value]


class Working:
    """The working behind a result: its inputs, computed steps, requirements and notices."""

    def __init__(self, rules: RegionView, result: Result, forms: Forms) -> None:
        self.rules, self.result, self.t = rules, result, rules.t
        self.edition = result.calculator.edition
        self.figures = Figures(forms, self.edition, self.t, result.calculation)
        # Details are shown beside the results, so their steps belong to the evidence too.
        details = (detail for details in result.details.values() for detail in details)
        self.trace = Trace(result.calculation, [*details, *result])
        self.steps = {step.quantity: step for step in self.trace.steps()}
        self.computed = [step for step in self.steps.values() if step.origin == "computed"]
        self.numbers = {step.quantity: number for number, step in enumerate(self.computed, 1)}
        order = dict.fromkeys((*result.calculation.given, *self.steps))
        self.inputs = [self.steps[name] for name in order if name in self.steps and name not in self.numbers]
        self.others = {name: value for name, value in result.calculation.given.items() if name not in self.steps}

    def amount(self, name: str, value: Value) -> str:
        """Write a value of the working with its unit. What was typed keeps its digits."""
        digits = self.figures.thresholds.digits(name, value, 6 if name in self.numbers else 12)
        return self.t.typeset_amount(value, self.rules.quantities[name], digits)

    def read(self, name: str, text: str) -> tuple[Value, str]:
        """Read what is typed for a quantity beside its unit of display: the value, or else None and what is wrong."""
        quantity = self.edition.quantities[name]
        unit = self.figures.forms.display(quantity).unit
        text, doubt = meaning(text, quantity, unit, self.t) if quantity.numeric else (text, "")
        try:
            return (None, doubt) if doubt else (read_value(quantity, text), "")
        except InputError as error:
            return None, about_answer(error.problems[0], quantity, self.t, unit)

    def tone(self, name: str) -> str:
        return self.figures.forms.tone(name, self.result.shown.get(name))

    def standing(self, name: str) -> str:
        """Return a result's standing; nothing for one without a value, where `valid` would read as a pass."""
        standing = self.result.standing[name]
        return "" if standing == "valid" and self.result[name] is None else standing

    def use(self, name: str) -> str:
        """Say what a result's standing allows. Superseded or edited rules cannot allow it outright."""
        standing = self.result.standing[name]
        if standing != "valid":
            return self.t.term("use of a result", standing)
        edited = [self.t("These are edited rules.")] * (self.result.calculator.program.edited_in is not None)
        return " ".join([*edited, self._use_of_valid(name)])

    def _use_of_valid(self, name: str) -> str:
        if name in self.figures.forms.verdicts:
            return self.t("The inputs bear this verdict out.")
        texts = [self.t.text(one.short or one.title) for one in Trace(self.result.calculation, [name]).superseded()]
        if texts:
            return self.t("It may be used only where this text still applies: {texts}.", texts="; ".join(texts))
        return self.t("It may be used.")

    @cached_property
    def unmet_duties(self) -> list[str]:
        """The labels of the criteria that no number can mend."""
        duties = (one.criterion for found in self.margins.values() for one in found if not (one.test or one.is_scope))
        return [duty.label for duty in duties if duty.status == "not_met"]

    @cached_property
    def margins(self) -> dict[str, list[Margin]]:
        """The limits and duties that decide each result that is a verdict."""
        return {name: margins(self.result, name, self.figures) for name in self.result}

    @cached_property
    def single_values(self) -> dict[str, Value]:
        """What a chart or the solver can be about: the results, what their limits bind, and their details."""
        bound = (margin.criterion for found in self.margins.values() for margin in found if margin.numbers)
        values = {
            **self.result,
            **{one.subject: one.value for one in bound if one.subject in self.numbers},
            **self.result.shown,
        }
        return {name: value for name, value in values.items() if name and not self.edition.quantities[name].list}

    @cached_property
    def reasons(self) -> dict[str, list[Explained]]:
        return {name: explained(self.result, name, self.rules, self.figures) for name in self.result}

    @cached_property
    def candidates(self) -> list[Rival]:
        return rivals(self.result, self.rules, self.figures)

    @cached_property
    def entries_on_the_way(self) -> list[Entry]:
        """The requirements that were judged, and every equation for a step, taken or not."""
        judged = {item.id for item in self.result.requirements}
        steps = {*self.steps, *(margin.criterion.name for found in self.margins.values() for margin in found)}
        entries = self.edition.entries.values()
        return [entry for entry in entries if entry.id in judged or not steps.isdisjoint(entry.targets)]

    def origin(self, step: Step) -> str:
        assumed = step.origin == "default" and self.rules.quantities[step.quantity].assumption
        overriding = step.origin == "given" and step.quantity in self.edition.branches
        if assumed or overriding:
            return self.t("Default, our assumption") if assumed else self.t("Given, not computed")
        return self.t("Given") if step.origin == "given" else self.t("Default")

    def applications(self, step: Step) -> list[Application]:
        branches = self.trace.branches(step.quantity)
        # Where the items take different branches, no branch is applied to the whole of a list.
        values = {name: v for name, v in step.inputs.items() if len(branches) == 1 or not isinstance(v, list)}
        filled = MathWriter(self.rules.quantities, self.t, values, precision=self.figures.thresholds.precision(values))
        return [self._applied(step, branch, filled) for branch in branches]

    def _applied(self, step: Step, branch: Branch, filled: MathWriter) -> Application:
        plain = self.rules.math
        stated = branch.right and not isinstance(branch.right, syntax.Number | syntax.Word | syntax.Truth)
        # A bare constant would only be repeated by the value.
        shown = stated or branch.implicit or self.rules.quantities[step.quantity].list
        lines = [plain.sides(branch.left, branch.right)] if branch.right and shown else []
        if branch.right and branch.implicit:
            lines.append(filled.sides(branch.left, branch.right))
        elif branch.right and syntax.children(branch.right) and filled(branch.right) != plain(branch.right):
            lines.append((Markup(), filled.sides(branch.left, branch.right)[1]))
        facts = {name: value for name, value in guard_values(step, branch).items() if isinstance(value, float | str)}
        return Application(self.edition.entries[branch.equation], branch, lines, facts)

    @property
    def requirements(self) -> list[tuple[Requirement, Entry, list[tuple[str, ...]]]]:
        """The requirements, the worst first, each with the ways to check it if it lacks inputs."""
        ordered = sorted(self.result.requirements, key=lambda item: _STATUSES.index(item.status))
        pairs = ((item, self.edition.entries[item.id]) for item in ordered)
        return [
            (item, entry, inputs_to_settle(self.result.calculation, entry) if item.missing else [])
            for item, entry in pairs
        ]

    def compared(self, entry: Entry) -> dict[str, Value]:
        """Return the numbers that a requirement was judged on."""
        values = ((name, self.result.calculation.get(name)) for name in syntax.names(entry.condition))
        return {name: value for name, value in values if isinstance(value, float)}

    @property
    def tally(self) -> list[tuple[str, int]]:
        statuses = [item.status for item in self.result.requirements]
        return [(status, statuses.count(status)) for status in _STATUSES if status in statuses]

    def notice_text(self, notice: Notice) -> str:
        """Word a notice. An erratum's stops before the other values, which the page adds in its own units."""
        if not notice.reading:
            return self.result.notice_text(notice, self.t.code)
        t, other, reason = self.t, other_reading(notice.reading), notice.reason or ""
        if reason and t.code != "en":  # the notice has the cause in English only
            calculator = self.result.calculator.with_other_reading(notice.code)
            try:
                evaluate(calculator, self.result.calculation.given, list(self.result))
            except RecuperaError as error:
                reason = about_failure(error.problems[0], calculator.edition, t)
        label = t.text(self.edition.ruleset.errata[notice.code].label).rstrip(".") or notice.code
        ways = {"used": t.term("reading label", notice.reading), "other": t.term("reading label", other)}
        if reason:
            return f"{label}. {t('Reading used: {used}. The other one ({other}) gives no result:', **ways)} {reason}"
        return f"{label}. {t('Reading used: {used}. The other one ({other}) gives', **ways)}"

    @property
    def applied_entries(self) -> list[Entry]:
        taken = (branch for step in self.computed for branch in self.trace.branches(step.quantity))
        ids = dict.fromkeys([*(branch.equation for branch in taken), *(item.id for item in self.result.requirements)])
        return [self.edition.entries[entry_id] for entry_id in ids]

    @property
    def errata(self) -> list[str]:
        codes = [entry.erratum for entry in self.applied_entries]
        codes += [notice.code for notice in self.result.notices if notice.reading]
        return list(dict.fromkeys(filter(None, codes)))
