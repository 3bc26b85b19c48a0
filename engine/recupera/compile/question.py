"""Lowers what goes with some results beside their standing: details, requirements, notices, criteria and refusals."""

from collections.abc import Iterable
from functools import cached_property

from recupera.compile.asking import asking_for
from recupera.compile.conditions import FALSE, GAP, TRUE, Condition, all_of, any_of, gives, in_row, is_, not_
from recupera.compile.program import Operations, lowered_once
from recupera.compile.reading import Steps, Where, always, reads, steps_of, takes
from recupera.compile.standing import Standing, Statuses, standing_of, statuses_of
from recupera.language.syntax import Truth
from recupera.rules.model import Entry


class Question:
    """Each part is lowered when it is first asked for, and holds only what can be so for these `targets`."""

    def __init__(self, operations: Operations, targets: tuple[str, ...]) -> None:
        self.operations, self.edition, self.targets = operations, operations.edition, targets

    def has_value(self, name: str) -> Condition:
        return not_(in_row(is_(self.operations[name], GAP)))

    def standing(self, given: Iterable[str]) -> Standing:
        """In cases that give no quantities but these."""
        return standing_of(self.operations, self.targets, tuple(filter(self.edition.branches.__contains__, given)))

    def details(self, name: str) -> Where:
        """The quantities that the rules show beneath a result, with the rows in which both have a value."""
        details = self.edition.quantities[name].details
        return Where({detail: all_of(self.has_value(name), self.has_value(detail)) for detail in details})

    @cached_property
    def shown(self) -> Steps:
        """The steps of the targets and of their details."""
        roots = Where(always(self.targets))
        for name in self.targets:
            roots |= {detail: any_of(roots[detail], rows) for detail, rows in self.details(name).items()}
        return steps_of(self.operations, tuple(roots.items()))

    @cached_property
    def statuses(self) -> dict[str, Statuses]:
        """By id of a requirement or a caution, its status in the rows that show what it concerns."""
        entries = (*self.edition.requirements, *self.edition.cautions)
        concerned = ((entry.id, self.shown.using(entry.concerns)) for entry in entries)
        return {key: statuses_of(self.operations, key).within(rows) for key, rows in concerned if rows is not FALSE}

    def notices_of(self, name: str) -> list[tuple[Entry, Condition]]:
        """The equations with a notice or a message that may give a quantity, and the rows that show it from them."""
        entries = self.edition.entries
        return [
            (entry, all_of(self.shown.used[name], in_row(items)))
            for branch, items in self.shown.taken(name)
            if (entry := entries[branch.equation]).notice or (entry.message and branch.right is None)
        ]

    @cached_property
    def errata(self) -> Where:
        """By code, the rows that the other reading could change. That of a guard may switch on an unused entry."""
        reached = Where()
        for entry in self.edition.disputed:
            code = entry.erratum or ""
            reached[code] = any_of(reached[code], self.shown.using(entry.targets + entry.concerns))
        return reached

    def criteria(self, name: str) -> Where:
        """By limit or duty of a verdict, the rows whose equation for the verdict rests on it, and does not waive it."""
        operations, found = self.operations, Where()
        for one in self.edition.quantities[name].criteria:
            relevant = [way for way in self.edition.branches.get(name, ()) if operations.may_need(way.needs, [one])]
            is_waived = takes(operations, one, lambda branch: branch.right in (Truth(True), None))
            found[one] = all_of(takes(operations, name, relevant.__contains__), not_(is_waived))
        return found

    def is_tried(self, constraint: Entry) -> Condition:
        """The rows that a constraint is tried on: those that give or read what it `concerns`."""
        concerns = constraint.concerns
        if not concerns or not set(concerns).isdisjoint(self.targets):
            return TRUE
        read = reads(self.operations, always(self.targets))
        return any_of(*map(gives, concerns), in_row(*map(read.__getitem__, concerns)))

    def lacks_inputs(self, name: str) -> Condition:
        """The rows in which a target has no value for want of an input. Where a rule gives none, that is an answer."""
        return all_of(not_(self.has_value(name)), asking_for(self.operations, (name,)).lacks)


@lowered_once
def question_of(operations: Operations, targets: tuple[str, ...]) -> Question:
    return Question(operations, targets)
