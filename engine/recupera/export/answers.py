"""All that a workbook says about one case, as formulas: results, what is missing or impossible, and requirements."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from recupera.backends.spreadsheet.compiler import Compiler, equals, is_gap
from recupera.backends.spreadsheet.entries import FAILED, MISSING, NO, YES, checked, in_cell
from recupera.backends.spreadsheet.numbers import INFINITY
from recupera.backends.spreadsheet.terms import Cells, Operand, Term, all_of, any_of, call, infix, term, total, when
from recupera.export.contents import Contents
from recupera.export.demand import Demand, reads, uses
from recupera.export.words import allowed_text
from recupera.language.syntax import Truth
from recupera.rules.model import Entry, Value
from recupera.words.language import Language


class Status(NamedTuple):
    """Of a requirement, whatever rests on it. None of them holds where it does not apply."""

    met: Term
    not_met: Term
    not_checked: Term


def has_text(text: Term) -> Term:
    return infix(text, "<>", "")


def _roots(ways: Iterable[tuple[str, Term]]) -> Demand:
    """Each key, under any of its conditions."""
    roots = Demand()
    for key, condition in ways:
        roots[key] = any_of(roots[key], condition)
    return roots


class Answers:
    """`entries` are the cells that the user types in, by name."""

    def __init__(self, contents: Contents, t: Language) -> None:
        self.contents, self.t, self.cells = contents, t, Cells()
        self.edition, self.operations = contents.edition, contents.operations
        self.quantities = self.edition.quantities
        self.entries = {name: self.cells.entry(name) for name in (*contents.inputs, *contents.overrides)}
        typed = {
            name: checked(self.cells, entry, self.quantities[name], t("{name}: as typed", name=name))
            for name, entry in self.entries.items()
        }
        self.compiler = Compiler(self.operations, self.cells, typed)
        roots = {name: {name: term(True)} for name in contents.targets}
        self.read = {name: self._reads(root, name) for name, root in roots.items()}
        self.asked = {name: self.asks(root, name) for name, root in roots.items()}
        self.used = {name: self._uses(root, self.read[name], name) for name, root in roots.items()}

    def typed(self, given: Mapping[str, Value]) -> dict[int, Any]:
        """What the entries hold for a case, by the number of their cell."""
        shown = {name: "infinity" if in_cell(value) == INFINITY else in_cell(value) for name, value in given.items()}
        return {entry.references()[0]: shown[name] for name, entry in self.entries.items() if name in given}

    def _reads(self, roots: Mapping[str, Term], name: str) -> Demand:
        return reads(self.compiler, roots, self.t("{{}}: read by {name}", name=name))

    def _uses(self, roots: Mapping[str, Term], read: Demand, name: str) -> Demand:
        return uses(self.compiler, roots, read, self.t("{{}}: a step of {name}", name=name))

    def asks(self, roots: Mapping[str, Term], name: str) -> Demand:
        return reads(self.compiler, roots, self.t("{{}}: needed for {name}", name=name), stepwise=True)

    def has_value(self, name: str) -> Term:
        return call("NOT", is_gap(self.compiler[name]))

    @cached_property
    def refusal(self) -> Term:
        """Why the case is impossible, or an empty text. As in `calc`, such a case gets no result at all."""
        compiler, t = self.compiler, self.t
        cases: list[tuple[Operand, Operand]] = [
            (
                equals(typed, FAILED),
                t("{name} must be: {allowed}.", name=name, allowed=allowed_text(self.quantities[name], t)),
            )
            for name, typed in compiler.typed.items()
        ]
        for entry in self.contents.constraints:
            reached = [read[name] for read in self.read.values() for name in entry.concerns]
            concerned = any_of(not entry.concerns, *map(compiler.is_given, entry.concerns), *reached)
            broken = equals(compiler[self.operations.check(entry).broken], YES)
            cases.append((all_of(broken, concerned), f"{t.text(entry.message).rstrip('.')} [{entry.id}]."))
        return self.cells.joined(cases, " ", t("impossible input"))

    def is_lacking(self, name: str, asked: Demand) -> Term:
        """Whether the user should give this input."""
        if name not in asked or (name in self.contents.steps and not self.quantities[name].ask):
            return term(False)
        return all_of(asked[name], equals(self.compiler[name], MISSING))

    def lacking(self, asked: Demand, name: str) -> Term:
        """The names of the inputs that are asked for and missing."""
        cases = [(self.is_lacking(one, asked), one) for one in self.contents.inputs]
        return self.cells.joined(cases, ", ", f"{name}: {self.t('input missing')}")

    def shown(self, name: str) -> Term:
        """A quantity's value, with its word for infinity."""
        value, word = self.compiler[name], self.t.text(self.quantities[name].infinite)
        return when(infix(value, "=", INFINITY), word, value) if word else value

    def is_answered(self, target: str) -> Term:
        return all_of(equals(self.refusal, ""), self.has_value(target))

    def result(self, target: str) -> Term:
        """The value, or in a few words why there is none."""
        t, value = self.t, self.compiler[target]
        gap = when(has_text(self.lacking(self.asked[target], target)), t("input missing"), t("no value"))
        found = when(
            equals(value, FAILED), t("cannot be computed"), when(equals(value, MISSING), gap, self.shown(target))
        )
        return when(has_text(self.refusal), t("impossible input"), found)

    def remarks(self, target: str, reasons: list[tuple[Term, Operand]]) -> Term:
        """Why there is no result; or else its unmet criteria, the reasons for its standing, and notices."""
        value, lacking = self.compiler[target], self.lacking(self.asked[target], target)
        notices = self.cells.joined(
            [*self._unmet(target), *reasons, *self._notices(target)],
            " ",
            f"{target}: {self.t.term('column', 'remarks')}",
        )
        give = total([self.t("Give: "), lacking], "&")
        found = when(all_of(equals(value, MISSING), has_text(lacking)), give, notices)
        return when(has_text(self.refusal), self.refusal, when(equals(value, FAILED), self._failure(target), found))

    def criteria(self, target: str) -> dict[str, Term]:
        """By name, the limits and duties behind a verdict: yes, no, a gap, or an empty text where one does not bind."""
        compiler, found = self.compiler, {}
        branches = list(enumerate(self.edition.branches.get(target, ()), 1))
        for name in filter(self.contents.steps.__contains__, self.quantities[target].criteria):
            relevant = [position for position, branch in branches if name in self.edition.upstream(branch.needs)]
            own = enumerate(self.edition.branches[name], 1)
            waived = compiler.takes(name, (position for position, one in own if one.right in (Truth(True), None)))
            binds = all_of(self.is_answered(target), compiler.takes(target, relevant), call("NOT", waived))
            found[name] = self.cells.add(when(binds, compiler[name], ""), f"{target}: {name}")
        return found

    def _unmet(self, target: str) -> list[tuple[Term, str]]:
        t, criteria = self.t, self.criteria(target)
        labels = {name: t.text(self.quantities[name].label).rstrip(".") or name for name in criteria}
        return [(equals(truth, NO), t("Not met: {label}.", label=labels[name])) for name, truth in criteria.items()]

    def _failure(self, target: str) -> Term:
        """Names the first step on the way that has failed."""
        compiler, t, asked = self.compiler, self.t, self.asked[target]
        cases = []
        for name in filter(asked.__contains__, self.contents.steps):
            failed = all_of(asked[name], equals(compiler[name], FAILED))
            out_of_range = t(
                "These inputs put {name} out of its range: {allowed}.",
                name=name,
                allowed=allowed_text(self.quantities[name], t),
            )
            has_number = all_of(self.quantities[name].numeric, call("ISNUMBER", compiler.unchecked[name]))
            cases.append(
                (
                    failed,
                    when(
                        has_number,
                        out_of_range,
                        t("The rules give {name} no single value for these inputs.", name=name),
                    ),
                )
            )
        title = f"{target}: {t('cannot be computed')}"
        return self.cells.add(self.cells.first(cases, "", title), title)

    def _notices(self, target: str) -> list[tuple[Term, str]]:
        taken: dict[str, list[Term]] = {}
        for name in filter(self.used[target].__contains__, self.contents.steps):
            for position, branch in enumerate(self.edition.branches[name], 1):
                entry = self.edition.entries[branch.equation]
                for text in filter(None, (entry.message, entry.notice)):
                    applies = all_of(self.used[target][name], self.compiler.takes(name, [position]))
                    taken.setdefault(self.t.text(text), []).append(applies)
        return [(any_of(*ways), text) for text, ways in taken.items()]

    def rests_on(self, target: str, names: Iterable[str]) -> Term:
        return any_of(*(self.used[target][name] for name in names))

    @cached_property
    def _used_by_details(self) -> Demand:
        shown, title = self.contents.details, self.t("Results")
        roots = _roots((one, all_of(self.has_value(key), self.has_value(one))) for key in shown for one in shown[key])
        return self._uses(roots, self._reads(roots, title), title)

    def is_used(self, name: str) -> Term:
        """Whether a result or one of its details has this quantity among its steps."""
        return any_of(*(used[name] for used in (*self.used.values(), self._used_by_details)))

    def status(self, requirement: Entry, compiler: Compiler | None = None) -> Status:
        compiler = compiler or self.compiler
        check = compiler.operations.check(requirement)
        applies, not_met = compiler[check.applies], equals(compiler[check.broken], YES)
        met = all_of(infix(applies, "<>", NO), infix(applies, "<>", FAILED), equals(compiler[check.holds], YES))
        cases = [(not_met, "not_met"), (met, "met"), (infix(applies, "<>", NO), "not_checked")]
        word = self.cells.add(self.cells.first(cases, "", requirement.id), requirement.id)
        return Status(*(equals(word, status) for status in Status._fields))

    def is_concerned(self, requirement: Entry) -> Term:
        return all_of(equals(self.refusal, ""), any_of(*map(self.is_used, requirement.concerns)))

    def verdict(self, requirement: Entry) -> Term:
        """Its status in words; empty where `calc` does not report it."""
        cases = [(holds, self.t.term("status", word)) for word, holds in self.status(requirement)._asdict().items()]
        return when(self.is_concerned(requirement), self.cells.first(cases, "", requirement.id), "")

    def unsettled(self, requirements: Mapping[str, Term], name: str) -> Demand:
        """What those requirements ask for that are not checked, each by its id and under its condition."""
        ways = []
        for entry in (entry for entry in self.contents.requirements if entry.id in requirements):
            check = self.operations.check(entry)
            is_open = self.cells.add(all_of(requirements[entry.id], self.status(entry).not_checked), f"{entry.id}: ?")
            ways += [(check.applies, is_open), (check.holds, is_open)]
        return self.asks(_roots(ways), name)

    @cached_property
    def checking(self) -> Demand:
        """What the requirements and cautions that concern the case ask for."""
        ways = []
        for entry in (*self.contents.requirements, *self.contents.cautions):
            check = self.operations.check(entry)
            concerned = self.is_concerned(entry)
            applies = all_of(concerned, infix(self.compiler[check.applies], "<>", NO))
            ways += [(check.applies, concerned), (check.holds, applies)]
        return self.asks(_roots(ways), self.t("Requirements"))

    @cached_property
    def open_requirements(self) -> Demand:
        """What would settle the requirements that are not checked."""
        concerned = {entry.id: self.is_concerned(entry) for entry in self.contents.requirements}
        return self.unsettled(concerned, self.t.term("status", "not_checked"))

    @cached_property
    def for_details(self) -> Demand:
        """What the details and the criteria beneath the results ask for."""
        roots = {detail: term(True) for details in self.contents.details.values() for detail in details}
        for target in self.contents.targets:
            roots |= {name: has_text(truth) for name, truth in self.criteria(target).items()}
        return self.asks(roots, self.t("Results"))
