"""Whether a result may be used, and why not, as formulas. It follows `run.standing`."""

from collections.abc import Iterator
from typing import NamedTuple

from recupera.answer.standing import DOUBTFUL, INVALID, UNPROVEN, VALID, needs_proof, other_reading
from recupera.backends.spreadsheet.compiler import Compiler, is_gap
from recupera.backends.spreadsheet.terms import Operand, Term, all_of, any_of, call, total, when
from recupera.export.answers import Answers, Status, has_text
from recupera.export.contradictions import Contradictions
from recupera.rules.model import STANDINGS, Entry


class _Ground(NamedTuple):
    """A result that rests on any of `names` has this standing, or this notice, where `holds`."""

    standing: str
    names: tuple[str, ...]
    holds: Term
    message: str


class Verdict(NamedTuple):
    standing: Term  # in words; empty where there is no result
    reasons: list[tuple[Term, Operand]]  # each text with its condition, the worst first


class Standing:
    def __init__(self, answers: Answers) -> None:
        self.answers, self.t, self.edition = answers, answers.t, answers.edition
        conditions = list(self._of_conditions())
        self._grounds = [*conditions, *self._of_given_values(conditions)]

    def _label(self, entry: Entry) -> str:
        return self.t.text(entry.label).rstrip(".") or entry.id

    def of(self, target: str) -> Verdict:
        answers, cells, title = self.answers, self.answers.cells, f"{target}: {self.t.term('column', 'standing')}"
        reasons: list[tuple[Term, Operand]] = []
        levels = []
        for standing in (*STANDINGS[:0:-1], "notice"):
            grounds = (ground for ground in self._grounds if ground.standing == standing)
            own = [(all_of(answers.rests_on(target, one.names), one.holds), one.message) for one in grounds]
            text = cells.joined([*own, *(self._unchecked(target) if standing == UNPROVEN else ())], " ", title)
            reasons.append((has_text(text), text))
            if standing in STANDINGS:
                levels.append((has_text(text), self.t.term("standing", standing)))
        worst = cells.first(levels, self.t.term("standing", VALID), title)
        return Verdict(when(answers.is_answered(target), worst, ""), reasons)

    def _unchecked(self, target: str) -> Iterator[tuple[Term, Operand]]:
        """One reason for all requirements that are not checked, with the inputs that would settle them."""
        answers, t = self.answers, self.t
        concerned = {entry.id: answers.rests_on(target, entry.concerns) for entry in answers.contents.requirements}
        title = f"{target}, {t('Requirements')}"
        lacking = answers.lacking(answers.unsettled(concerned, title), title)
        each = (all_of(concerned[one.id], answers.status(one).not_checked) for one in answers.contents.requirements)
        advice = when(
            has_text(lacking), total([t("Give: "), lacking, "."], "&"), t("It cannot be computed from these inputs.")
        )
        yield any_of(*each), total([t("Not all requirements are checked. "), advice], "&")
        if target in answers.entries and needs_proof(self.edition, target):
            is_bare = all_of(answers.compiler.is_given(target), is_gap(answers.compiler.computed(target)))
            yield is_bare, f"{target}: {t.term('doubt', 'not_compared')}."

    def _of_conditions(self) -> Iterator[_Ground]:
        answers, contents, t = self.answers, self.answers.contents, self.t
        for entry in contents.requirements:
            message = f"{t('Not met: {label}.', label=self._label(entry))} {t.text(entry.message)}".rstrip()
            yield _Ground(INVALID, entry.concerns, answers.status(entry).not_met, message)
            yield from self._only_by_reading(entry)
            yield from self._only_by_assumption(entry)
        for entry in contents.constraints:
            yield from self._only_by_assumption(entry)
        for entry in contents.cautions:
            message = t.text(entry.message).rstrip(".") + ". " + t("Our own check, not the law's") + "."
            yield _Ground(entry.standing, entry.concerns, answers.status(entry).not_met, message)

    def _met_only_here(self, entry: Entry, otherwise: Status) -> Term:
        return all_of(self.answers.status(entry).met, any_of(otherwise.not_met, otherwise.not_checked))

    def _only_by_reading(self, entry: Entry) -> Iterator[_Ground]:
        answers, behind = self.answers, self.edition.upstream(entry.needs)
        disputed = (one for one in self.edition.entries.values() if one is entry or behind.intersection(one.targets))
        for code in dict.fromkeys(one.erratum for one in disputed if one.erratum):
            reading = self.edition.readings[code]
            other = answers.contents.calculator.with_reading(code, other_reading(reading))
            compiler = Compiler(other.operations, answers.cells, answers.compiler.typed)
            status = answers.status(other.edition.entries[entry.id], compiler)
            holds = self._met_only_here(entry, status)
            message = self.t(
                "Met only under the {reading} reading of {erratum}, which is disputed: {label}.",
                label=self._label(entry),
                reading=self.t.term("reading", reading),
                erratum=code,
            )
            yield _Ground(DOUBTFUL, entry.concerns, holds, message)

    def _only_by_assumption(self, entry: Entry) -> Iterator[_Ground]:
        answers, is_constraint = self.answers, entry.kind == "constraint"
        typed, behind = answers.compiler.typed, entry.needs if is_constraint else self.edition.upstream(entry.needs)
        quantities = (self.edition.quantities[name] for name in typed if name in behind)
        ours = [one.name for one in quantities if one.assumption and one.default is not None]
        if ours:
            kept = {name: cell for name, cell in typed.items() if name not in ours}
            status = answers.status(entry, Compiler(answers.operations, answers.cells, kept))
            fails = status.not_met if is_constraint else self._met_only_here(entry, status)
            holds = all_of(any_of(*map(answers.compiler.is_given, ours)), fails)
            message = self.t(
                "Met only because {names} is not what we assume: {label}.",
                names=" / ".join(ours),
                label=self._label(entry),
            )
            yield _Ground(DOUBTFUL, entry.concerns or entry.needs, holds, message)

    def _of_given_values(self, conditions: list[_Ground]) -> Iterator[_Ground]:
        answers, compiler, t = self.answers, self.answers.compiler, self.t
        contradictions = Contradictions(answers)
        requirements = answers.contents.requirements
        unchecked = [_Ground(UNPROVEN, one.concerns, answers.status(one).not_checked, "") for one in requirements]
        unproven, doubts, unmet = (self._behind_steps([*conditions, *unchecked], level) for level in STANDINGS[1:])
        for name in filter(answers.entries.__contains__, answers.contents.steps):
            differs, unknown = contradictions.of(name), is_gap(compiler.computed(name))
            stands = all_of(compiler.is_given(name), contradictions.is_evidence(name), call("NOT", differs))
            agrees, why = (
                all_of(stands, call("NOT", unknown)),
                t("Giving {name} does not change this, since the case also gives what it follows from.", name=name),
            )
            broken = f"{name}: {t.term('doubt', 'not_met')}. {why}"
            for standing, holds, message in (
                (DOUBTFUL, differs, f"{name}: {t.term('doubt', 'contradiction')}."),
                (INVALID, all_of(agrees, unmet[name]), broken),
                (DOUBTFUL, all_of(stands, unknown, unmet[name]), broken),
                (DOUBTFUL, all_of(agrees, doubts[name]), f"{name}: {t.term('standing', DOUBTFUL)}. {why}"),
                (UNPROVEN, all_of(agrees, unproven[name]), f"{name}: {t.term('doubt', 'not_checked')}. {why}"),
            ):
                yield _Ground(standing, (name, *self._checked_with(name)), holds, message)

    def _checked_with(self, name: str) -> Iterator[str]:
        """What the requirements concern that read a quantity which is itself no step towards that."""
        for entry in (*self.answers.contents.requirements, *self.answers.contents.cautions):
            is_read = entry.standing != "notice" and name in self.edition.upstream(entry.needs)
            yield from entry.concerns if is_read and name not in self.edition.upstream(entry.concerns) else ()

    def _behind_steps(self, conditions: list[_Ground], standing: str) -> dict[str, Term]:
        """By step, whether what its equation reads has a ground of this standing."""
        compiler, found = self.answers.compiler, dict[str, Term]()

        def at(name: str) -> Term:
            own = any_of(*(one.holds for one in conditions if one.standing == standing and name in one.names))
            is_step = any_of(compiler.is_given(name), call("NOT", is_gap(compiler[name])), name in found)
            return any_of(all_of(own, is_step), all_of(call("NOT", compiler.is_given(name)), found.get(name, False)))

        for name in self.answers.contents.steps:
            branches = enumerate(self.edition.branches[name], 1)
            ways = (all_of(compiler.holds(name, [n]), any_of(*map(at, branch.needs))) for n, branch in branches)
            found[name] = self.answers.cells.add(any_of(*ways), f"{name}: {self.t.term('standing', standing)}")
        return found
