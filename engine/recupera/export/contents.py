"""What a workbook holds for its targets: every input, step and check that any of their branches can reach."""

import copy
from collections.abc import Collection, Iterable, Sequence

from recupera.answer.result import evaluate
from recupera.backends.spreadsheet.compiler import Compiler
from recupera.backends.spreadsheet.entries import NO
from recupera.backends.spreadsheet.terms import Cells, unexportable
from recupera.compile.graph import nearest_first
from recupera.compile.operations import Aggregate, IsGiven, Selection
from recupera.rules.model import Entry
from recupera.run.calculator import Calculator

_NO_LISTS = "a workbook holds no lists"


class Contents:
    """`inputs` are asked for. `overrides`, if they are wanted, are entries for all else that is computed.

    `steps` are the computed quantities, each after those that it needs. `given` names what the cases give. The
    quantities `beside` the targets are computed too, but are no results.
    """

    def __init__(
        self,
        calculator: Calculator,
        targets: Sequence[str],
        given: Collection[str],
        overrides: bool,
        beside: Sequence[str] = (),
    ) -> None:
        self.calculator, self.edition, self.operations = calculator, calculator.edition, calculator.operations
        self.targets = list(targets)
        quantities = self.edition.quantities
        for name in (*targets, *beside):
            self._check_target(name)
        self.details = {name: list(filter(self._is_shown, quantities[name].details)) for name in targets}
        self.steps: dict[str, None] = {}
        self._names: dict[str, None] = {}  # all that has an entry or a step
        self.optional: set[str] = set()  # the rules ask whether these are given
        self._visited: set[str] = set()
        self._lists: dict[str, str] = {}  # what may be summed, and the quantity that sums it
        self._add([*targets, *beside])
        self._add(detail for details in self.details.values() for detail in details)
        rested_on = set(self._names)
        self.requirements = [entry for entry in self.edition.requirements if rested_on.intersection(entry.concerns)]
        self._add(self.operations.check(entry).broken for entry in self.requirements)
        self.cautions = [entry for entry in self.edition.cautions if rested_on.intersection(entry.concerns)]
        self._add(self.operations.check(entry).broken for entry in self.cautions)
        self.constraints = self._constraints()
        self._refuse_lists(given)
        is_asked = {
            name: name not in self.steps or quantities[name].ask or name in given or name in self.optional
            for name in self._names
        }
        self.inputs = self.edition.as_declared(filter(is_asked.get, self._names))
        self.left_out = [name for name in given if name not in self._names]
        self.overrides = [name for name in self.steps if overrides and name not in targets and not is_asked[name]]

    def about(self, target: str) -> "Contents":
        """With the same entries, for one of the quantities that it holds."""
        narrowed = copy.copy(self)
        narrowed.targets = [target]
        return narrowed

    def _check_target(self, target: str) -> None:
        """A sum over a list may stand behind it only in a quantity that the rules ask for by name."""
        if self.edition.branches.get(target) == []:
            evaluate(self.calculator, {}, target)  # raises that it is not in force
        quantities = self.edition.quantities

        def needed(name: str) -> Sequence[str]:
            if quantities[name].list:
                cause = f"it needs the list {quantities[name].list}, and {_NO_LISTS}"
                raise unexportable(target, cause, "`recupera calc` computes it.")
            is_typed = name != target and quantities[name].ask and self._summed_list(name)
            return () if is_typed else self.operations[name].names

        list(nearest_first([target], needed))

    def _summed_list(self, name: str) -> str | None:
        """The list that each of a quantity's formulas sums over, if so. Such a quantity can only be typed in."""
        selection = self.operations[name]
        formulas = map(self.operations.__getitem__, selection.formulas if isinstance(selection, Selection) else ())
        parts = (() if formula.key in self.edition.quantities else formula.parts for formula in formulas)
        lists = [next((part.over for part in own if isinstance(part, Aggregate)), None) for own in parts]
        return lists[0] if lists and all(lists) else None

    def _is_shown(self, detail: str) -> bool:
        upstream = self.edition.upstream([detail]) - self.edition.upstream(self.targets)
        return detail not in self.targets and not any(self.edition.quantities[name].list for name in upstream)

    def _add(self, keys: Iterable[str]) -> None:
        operations, quantities = self.operations, self.edition.quantities
        for root in keys:
            live, ordered = {root}, operations.in_order([root], self._visited)
            for operation in reversed(ordered):
                key = operation.key
                if key in live and (isinstance(operation, Aggregate) or (key in quantities and self._summed_list(key))):
                    self._lists = dict.fromkeys(self.edition.upstream(operation.names), key) | self._lists
                elif key in live:
                    live.update(operation.operands)
            for operation in (operation for operation in ordered if operation.key in live):
                self._visited.add(operation.key)
                name = operation.name if isinstance(operation, IsGiven) else operation.key
                if isinstance(operation, IsGiven):
                    self.optional.add(name)
                if name in quantities and not quantities[name].list:
                    self._names[name] = None
                    if isinstance(operation, Selection) and not self._summed_list(name):
                        self.steps[name] = None

    def _constraints(self) -> list[Entry]:
        """Those that could refuse what is typed in. Each may bring further inputs, and so further constraints."""
        found: dict[str, Entry] = {}
        while True:
            fresh = [
                entry
                for entry in (check.entry for check in self.calculator.constraints_for(self._names) if not check.list)
                if entry.id not in found
                if self._names.keys() & (entry.concerns or entry.needs) and self._may_apply(entry)
            ]
            if not fresh:
                return list(found.values())
            found |= {entry.id: entry for entry in fresh}
            self._add(self.operations.check(entry).broken for entry in fresh)

    def _may_apply(self, constraint: Entry) -> bool:
        """One that waits for an input to be given does not, if that has no entry."""
        cells = Cells()
        compiler = Compiler(self.operations, cells, {name: cells.entry(name) for name in self._names})
        return bool(compiler[self.operations.check(constraint).applies].fixed != NO)

    def _refuse_lists(self, given: Collection[str]) -> None:
        """Leaving a case's list out would change its result, unless what is summed from it is given too."""
        for name in given:
            over = self.edition.quantities[name].list
            if over and (name in self.optional or (name in self._lists and self._lists[name] not in given)):
                sums = [other for other in self._names if self._summed_list(other) == over]
                hint = f"In place of that list, give what you need of {', '.join(sums)}." if sums else ""
                raise unexportable(name, f"it belongs to the list {over}, and {_NO_LISTS}", hint)

    def entries(self) -> list[Entry]:
        """The equations and requirements that the workbook applies."""
        branches = (branch for name in self.steps for branch in self.edition.branches[name])
        return [*(self.edition.entries[branch.equation] for branch in branches), *self.requirements]
