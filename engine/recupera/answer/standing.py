"""Whether a result may be used: the grounds on which it is not simply valid, in one case or in each row of a table."""

import functools
from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from recupera.answer.findings import statuses_of
from recupera.backends.values import Mask
from recupera.language import syntax
from recupera.rules.edition import Edition
from recupera.rules.model import READINGS, STANDINGS, Entry
from recupera.run.calculation import Calculation
from recupera.run.demand import reads
from recupera.run.trace import Trace

if TYPE_CHECKING:
    from recupera.inputs.encoded import Encoded
    from recupera.run.calculator import Calculator

VALID, UNPROVEN, DOUBTFUL, INVALID = STANDINGS


class Ground(NamedTuple):
    """Why some rows have a standing.

    `kind` is not_met, not_checked, reading, assumption or caution, with an entry's id as `code`; or contradiction or
    not_compared, with the name of the given quantity. `cause` holds the erratum, or the given assumptions, on which a
    condition turns. With `behind`, the condition is one of the equations for that given quantity.
    """

    standing: str
    kind: str
    code: str
    rows: Mask
    cause: tuple[str, ...] = ()
    behind: str = ""

    @property
    def is_status(self) -> bool:
        """Whether it is the status of one of the result's own requirements, which is reported by itself."""
        return self.kind in ("not_met", "not_checked") and not self.behind


def worst(standings: Iterable[str]) -> str:
    """
    >>> worst(["unproven", "doubtful"]), worst([])
    ('doubtful', 'valid')
    """
    return max(standings, key=STANDINGS.index, default=VALID)


def is_below(standing: str, level: str) -> bool:
    return STANDINGS.index(standing) > STANDINGS.index(level)


def other_reading(reading: str) -> str:
    return READINGS[reading == READINGS[0]]


class Judge:
    """Finds the grounds for a single case. `table_standing.BlockJudge` does the same for rows.

    The two differ only in how they start a calculation over again, so a row cannot get another standing than its case.
    """

    def __init__(self, calculator: "Calculator", calculation: Calculation) -> None:
        self.calculator, self.calculation, self.edition = calculator, calculation, calculator.edition

    def anew(self, calculator: "Calculator", without: Collection[str] = ()) -> Calculation:
        """The same inputs but some, with nothing computed."""
        given = {name: value for name, value in self.calculation.given.items() if name not in without}
        calculation = calculator.calculation_of(given)
        calculation.counts.update(self.calculation.counts)
        return calculation

    def encoded(self) -> "Encoded":
        from recupera.inputs.encoded import Encoded

        rows = Encoded(self.edition.quantities, 1)
        for name, value in self.calculation.given.items():
            rows.share(name, value)
        return rows

    def grounds(self, trace: Trace) -> list[Ground]:
        """Those of the trace's targets, the worst first."""
        found = [one for one in self._of_conditions(trace) if one.rows]
        for name in filter(self.edition.branches.__contains__, self.calculation.given):
            for ground in self._of_given(name, self._relying_on(name, trace), trace.targets.get(name, 0)):
                said = (one.rows for one in found if (one.kind, one.code) == (ground.kind, ground.code))
                rows = functools.reduce(lambda rows, other: rows ^ (rows & other), said, ground.rows)
                found += [ground._replace(rows=rows)] if rows else []
        return sorted(found, key=lambda one: (-STANDINGS.index(one.standing), one.kind != "contradiction"))

    def without(self, name: str) -> "Judge":
        """For the same inputs, but with a given quantity computed."""
        import copy

        other = copy.copy(self)
        other.calculation = self.anew(self.calculator, [name])
        other.calculation.compute(name)
        return other

    def _of_conditions(self, trace: Trace) -> Iterator[Ground]:
        calculation, edition = self.calculation, self.edition
        for entry in edition.requirements:
            met, not_met, not_checked = statuses_of(calculation, entry, trace.using(entry.concerns))
            yield Ground(INVALID, "not_met", entry.id, not_met)
            yield Ground(UNPROVEN, "not_checked", entry.id, not_checked)
            yield from self.only_just(entry, met) if met else ()
        for entry in edition.constraints if self._assumptions() else ():
            rows = trace.using(entry.concerns or entry.needs)
            yield from self._only_by_assumption(entry, rows) if rows else ()
        for entry in edition.cautions:
            if entry.standing in STANDINGS:
                rows = statuses_of(calculation, entry, trace.using(entry.concerns)).not_met
                yield Ground(entry.standing, "caution", entry.id, rows)

    def only_just(self, entry: Entry, met: Mask) -> Iterator[Ground]:
        """The rows that meet a condition only by a disputed reading or a loosened assumption."""
        yield from self._only_by_reading(entry, met)
        yield from self._only_by_assumption(entry, met)

    def _only_by_reading(self, entry: Entry, met: Mask) -> Iterator[Ground]:
        for code in _behind(self.calculator, entry.id)[1]:
            other = self.calculator.with_reading(code, other_reading(self.edition.readings[code]))
            changes_values = any(one.erratum == code and one.branches for one in self.edition.entries.values())
            calculation = self.anew(other) if changes_values else self.calculation
            _, not_met, not_checked = statuses_of(calculation, other.edition.entries[entry.id], met)
            yield Ground(DOUBTFUL, "reading", entry.id, not_met | not_checked, (code,))

    def _assumptions(self) -> list[str]:
        """The inputs that replace a default of ours."""
        quantities = map(self.edition.quantities.__getitem__, self.calculation.given)
        return [one.name for one in quantities if one.assumption and one.default is not None]

    def _only_by_assumption(self, entry: Entry, rows: Mask) -> Iterator[Ground]:
        """Measured values may well get a case past a constraint, so there only what it names itself counts."""
        is_constraint = entry.kind == "constraint"
        behind = entry.needs if is_constraint else _behind(self.calculator, entry.id)[0]
        loosened = tuple(name for name in self._assumptions() if name in behind)
        if loosened:
            _, not_met, not_checked = statuses_of(self.anew(self.calculator, loosened), entry, rows)
            yield Ground(DOUBTFUL, "assumption", entry.id, not_met | (0 if is_constraint else not_checked), loosened)

    def _relying_on(self, name: str, trace: Trace) -> Mask:
        """The rows that give a quantity, and read it for a result or for one of that result's conditions."""
        calculation, asked = self.calculation, dict[str, Mask]()
        for entry in (*self.edition.requirements, *self.edition.cautions):
            rows = trace.using(entry.concerns) if entry.standing != "notice" else 0
            if rows and name in _behind(self.calculator, entry.id)[0]:
                key = calculation.operations.check(entry).broken
                asked[key] = asked.get(key, 0) | rows
        read = calculation.converted(reads(calculation, asked).get(name, 0), self.edition.quantities[name].list, None)
        return (trace.used.get(name, 0) | read) & calculation.given_in(name)

    def _of_given(self, name: str, rows: Mask, asked: Mask) -> Iterator[Ground]:
        """A value that is given is compared with what its equations make of the other inputs.

        If the two agree, it has the standing of the computed one. If the inputs do not suffice, a requirement that they
        already break makes it doubtful, and a result that is `asked` for proves nothing by being typed in.
        """
        edition = self.edition
        if not rows or all(edition.entries[branch.equation].fallback for branch in edition.branches[name]):
            return
        other = self.without(name)
        trace, unknown = Trace(other.calculation, {name: rows}), other.calculation.masks(name)[1]
        if rows & asked & unknown and needs_proof(edition, name):
            yield Ground(UNPROVEN, "not_compared", name, rows & asked & unknown)
        rows, figures = _evidence(trace, name)
        compared, differing = rows ^ (rows & unknown), 0
        if compared:
            from recupera.answer.contradiction import beyond_rounding

            differing = beyond_rounding(self.calculator, self.encoded(), name, figures, compared)
            yield Ground(DOUBTFUL, "contradiction", name, differing)
        for ground in other._of_conditions(trace) if rows ^ differing else ():
            yield ground._replace(rows=ground.rows & (compared ^ differing), behind=name)
            if ground.kind == "not_met":
                yield ground._replace(standing=DOUBTFUL, rows=ground.rows & rows & unknown, behind=name)


def needs_proof(edition: Edition, name: str) -> bool:
    """Whether it is a headline result, and the steps towards it have requirements."""
    if name not in edition.ruleset.results:
        return False
    steps = edition.upstream([name]) - {name}
    return any(not steps.isdisjoint(entry.concerns) for entry in edition.requirements)


@functools.lru_cache(512)
def _behind(calculator: "Calculator", entry_id: str) -> tuple[set[str], list[str]]:
    """The quantities and the errata that a condition may depend on."""
    edition, operations = calculator.edition, calculator.operations
    names = {one.key for one in operations.in_order(edition.entries[entry_id].needs)}
    disputed = ((one, one.erratum) for one in edition.entries.values() if one.erratum)
    behind = (code for one, code in disputed if one.id == entry_id or not names.isdisjoint(one.targets))
    return names, list(dict.fromkeys(behind))


def _evidence(trace: Trace, name: str) -> tuple[Mask, list[str]]:
    """The rows whose computed value says something about the given one, and the figures that it comes from.

    It says nothing if it is worked out from a fallback, or only from our assumptions or from what is left out.
    """
    computed, edition, rows = trace.values, trace.edition, trace.targets[name]
    flowing, estimated, guessed, stated = {name: rows}, 0, 0, 0
    for operation in reversed(computed.operations.upstream((name,))):
        for branch, items in trace.taken(operation.key) if flowing.get(operation.key) else ():
            taken = flowing[operation.key] & computed.converted(items, operation.list, None)
            for operand in branch.operands:
                flowing[operand] = flowing.get(operand, 0) | taken
            if edition.entries[branch.equation].fallback:
                estimated |= taken
            if operation.key == name and syntax.optional_names(branch.when, branch.right):
                guessed |= taken
    figures = []
    for other, using in trace.used.items():
        quantity, given = edition.quantities[other], using & computed.given_in(other)
        stated |= given
        guessed |= using if quantity.assumption else 0
        if quantity.type == "number" and (given or quantity.assumption):
            figures.append(other)
    silent = estimated | (guessed ^ (guessed & stated))
    return rows ^ (rows & silent), figures
