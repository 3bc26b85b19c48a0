"""Prepares the reasons for a result's standing: in the page's units and symbols, each with the fields behind it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from recupera.answer.reasons import Reason, Wording, inputs_to_settle
from recupera.answer.result import Result
from recupera.rules.model import Value
from recupera.run.trace import Trace
from recupera.web.figures import Figures
from recupera.web.messages import about_failure
from recupera.web.view import RegionView

_FIELDS_LINKED = 6
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}


class Explained(NamedTuple):
    """A reason on a page. `ways` holds the fields to look at; if it is not checked, each set that settles it."""

    reason: Reason
    text: Markup
    ways: Sequence[Sequence[str]]


class Rival(NamedTuple):
    """One of the sets of inputs that a case offered. `why` says what is wrong with one that lost."""

    name: str
    outcome: str
    verdict: str
    amount: str
    why: list[Markup]
    given: dict[str, Value]


class _InPageUnits(Wording):
    def __init__(self, result: Result, name: str, figures: Figures) -> None:
        super().__init__(result.calculator, result.calculation, [name], figures.t.code)
        self.figures = figures

    def amount(self, name: str, value: Value, beside: Sequence[float] = ()) -> str:
        if isinstance(value, float) and value == self.calculation.given.get(name):
            return self.figures.given(name, value)
        own = self.calculation.get(name)  # another value is rounded so that it stays on its side of the case's
        return self.figures.amount(name, value, beside or ([own] if isinstance(own, float) and own != value else None))


def fields_behind(result: Result, names: list[str]) -> list[str]:
    """List the names that the case gives or lacks, and for computed ones the given inputs, nearest first."""
    calculation, branches = result.calculation, result.calculator.edition.branches
    computed = [name for name in names if name in branches and name not in calculation.given]
    calculation.compute(*computed)
    used = Trace(calculation, computed).names()[::-1]
    behind = (name for name in used if name in calculation.given)
    return list(dict.fromkeys([*(name for name in names if name not in computed), *behind]))[:_FIELDS_LINKED]


def explained(result: Result, name: str, rules: RegionView, figures: Figures) -> list[Explained]:
    wording, found = _InPageUnits(result, name, figures), []
    for reason in map(wording.reason, result.standing_reasons(name)):
        if reason.kind == "not_checked" and reason.inputs:  # the links say what to give
            entry = figures.edition.entries[reason.code]
            text = Markup.escape(figures.t("Not shown: {label}.", label=rules.label(entry).rstrip(".")))
            found.append(Explained(reason, text, inputs_to_settle(result.calculation, entry)))
        else:
            fields = reason.inputs or fields_behind(result, list(reason.values))
            found.append(Explained(reason, _with_symbols(reason.message, rules), [fields] if fields else []))
    return found


def rivals(result: Result, rules: RegionView, figures: Figures) -> list[Rival]:
    found, t = [], figures.t
    for name, outcome, own, error in result.choice.candidates if result.choice else ():
        if own is None:
            why = [Markup.escape(about_failure(error.problems[0], figures.edition, t))] if error else []
            found.append(Rival(name, outcome, t.term("test point", outcome), "", why, {}))
            continue
        ((target, value),) = own.items()
        standing, branch = own.standing[target], own.branch(target)
        theirs = Figures(figures.forms, figures.edition, t, own.calculation)
        why = [one.text for one in explained(own, target, rules, theirs)] if outcome == "lower standing" else []
        notice = t.text(figures.edition.entries[branch.equation].notice) if branch else ""
        if notice and outcome != "chosen":
            why.append(Markup.escape(notice))
        verdict = t.term("test point", outcome, standing=t.term("standing", standing))
        amount = theirs.amount(target, value)
        found.append(Rival(name, outcome, verdict, amount, why, dict(own.calculation.given)))
    return found


def _with_symbols(message: str, rules: RegionView) -> Markup:
    """Put symbols or labels for a message's names: those with a digit or an underscore, which are no words."""

    def shown(part: str) -> str:
        if part not in rules.quantities or not re.search("[0-9_]", part):
            return _SIGNS.get(part, part)
        return rules.symbol(part) if rules.quantities[part].symbol else f"“{rules.label(part)}”"

    return Markup("").join(map(shown, re.split(r"([A-Za-z]\w*(?:\.[a-z]\w*)?|[<>!]=)", message)))
