"""What goes with the results of a case, or of each row of a table: details, requirements and notices, as masks."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from recupera.backends.values import Mask
from recupera.rules.model import Entry
from recupera.run.calculation import Calculation
from recupera.run.trace import Trace


class Statuses(NamedTuple):
    """The rows in which a requirement has each status. In the others it is not reported."""

    met: Mask
    not_met: Mask
    not_checked: Mask


def may_apply(calculation: Calculation, requirement: Entry) -> Mask:
    """The rows in which its guard is not known to be false."""
    check = calculation.operations.check(requirement)
    calculation.compute(check.applies)
    applies, undecided, _ = calculation.masks(check.applies, check.list)
    return calculation.converted(applies | undecided, check.list, None)


def statuses_of(calculation: Calculation, entry: Entry, concerned: Mask) -> Statuses:
    """Of a condition in some rows. Over a list it must hold for every item. If it fails to compute, it is unchecked."""
    if not concerned:
        return Statuses(0, 0, 0)
    check = calculation.operations.check(entry)
    calculation.compute(check.applies, check.broken)
    level, everything = check.list, calculation.everything(check.list)
    applies, undecided, failed = calculation.masks(check.applies, level)
    holds = calculation.masks(check.holds, level)[0]
    reported, unproved = applies | undecided, failed | (everything ^ holds)
    rows, open_rows, not_met = (
        concerned & calculation.converted(items, level, None)
        for items in (reported, reported & unproved, calculation.masks(check.broken, level)[0])
    )
    return Statuses(rows ^ open_rows, not_met, open_rows ^ not_met)


class Findings:
    """The targets have been computed."""

    def __init__(self, calculation: Calculation, targets: Sequence[str]) -> None:
        self.calculation, self.targets, self.edition = calculation, targets, calculation.operations.edition

    def _with_value(self, name: str) -> Mask:
        self.calculation.compute(name)
        return self.calculation.everything() ^ self.calculation.masks(name)[1]

    def details(self, name: str) -> dict[str, Mask]:
        """The quantities that the rules show beneath a result, with the rows in which both have a value."""
        rows, details = self._with_value(name), self.edition.quantities[name].details
        self.calculation.compute(*details if rows else ())
        found = ((detail, rows & self._with_value(detail)) for detail in details if rows)
        return {detail: own for detail, own in found if own}

    @cached_property
    def trace(self) -> Trace:
        """Of all that is shown: the targets and their details."""
        shown = dict.fromkeys(self.targets, self.calculation.everything())
        for name in self.targets:
            for detail, rows in self.details(name).items():
                shown[detail] = shown.get(detail, 0) | rows
        return Trace(self.calculation, shown)

    def statuses(self, requirement: Entry) -> Statuses:
        return statuses_of(self.calculation, requirement, self.trace.using(requirement.concerns))

    def raised(self, standing: str | None = None) -> Iterator[tuple[Entry, Mask]]:
        """The cautions that do not hold, and in which rows. With `standing`, only those that give it."""
        for entry in self.edition.cautions:
            rows = self.statuses(entry).not_met if standing in (None, entry.standing) else 0
            if rows:
                yield entry, rows

    def noticed(self, names: Sequence[str]) -> Iterator[tuple[Entry, Mask]]:
        """The equations with a notice or a message that gave these quantities, and in which rows."""
        calculation, trace = self.calculation, self.trace
        for name in names:
            for branch, items in trace.taken(name):
                entry = self.edition.entries[branch.equation]
                if entry.notice or (entry.message and branch.right is None):
                    yield (
                        entry,
                        trace.used[name] & calculation.converted(items, calculation.operations[name].list, None),
                    )

    def errata(self) -> dict[str, Mask]:
        """By code, the rows that the other reading could change. That of a guard may switch on an unused entry."""
        reached: dict[str, Mask] = {}
        for entry in self.edition.entries.values():
            rows = self.trace.using(entry.targets + entry.concerns) if entry.erratum else 0
            if rows and entry.erratum:
                reached[entry.erratum] = reached.get(entry.erratum, 0) | rows
        return reached
