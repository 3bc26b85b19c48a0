"""Lowers the standing: each reason why a result may not simply be valid, with the condition under which it holds."""

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from recupera.compile.conditions import (
    FAILURE,
    FALSE,
    GAP,
    TRUE,
    YES,
    Condition,
    Contradicts,
    NearJump,
    Searched,
    all_of,
    any_of,
    gives,
    in_row,
    is_,
    not_,
    over,
)
from recupera.compile.operations import CloseCall, Comparison, Rounding
from recupera.compile.program import Operations, lowered_once
from recupera.compile.reading import Behind, Steps, Where, always, holding, reads, steps_of, takes
from recupera.compile.variants import in_other_reading, without
from recupera.language import syntax
from recupera.rules.model import STANDINGS

VALID, UNPROVEN, DOUBTFUL, INVALID = STANDINGS


class Statuses(NamedTuple):
    """Where a requirement, a constraint or a caution has each status. Elsewhere it does not apply."""

    met: Condition
    not_met: Condition
    not_checked: Condition

    def within(self, rows: Condition) -> "Statuses":
        return Statuses(*(all_of(rows, status) for status in self))


class StandingReason(NamedTuple):
    """Why a result has a standing in the rows where this `holds`.

    `kind` is not_met, not_checked, reading, assumption or caution, with an entry's id as `code`; or contradiction or
    not_compared, with the name of the given quantity; or near_jump, with that of the result. `cause` holds the erratum,
    or the assumptions, on which a condition turns. With `behind`, it is one of the equations for that given quantity.
    """

    standing: str
    kind: str
    code: str
    holds: Condition
    cause: tuple[str, ...] = ()
    behind: str = ""

    @property
    def is_status(self) -> bool:
        """Whether it is the status of one of the result's own requirements, which is reported by itself."""
        return self.kind in ("not_met", "not_checked") and not self.behind


class Standing(NamedTuple):
    """`reasons` come the worst first. `levels` says where any of them gives each standing, in the same order."""

    reasons: Sequence[StandingReason]
    levels: Mapping[str, Condition]
    searches: Sequence[Searched]


def worst(standings: Iterable[str]) -> str:
    """
    >>> worst(["unproven", "doubtful"]), worst([])
    ('doubtful', 'valid')
    """
    return max(standings, key=STANDINGS.index, default=VALID)


def is_below(standing: str, level: str) -> bool:
    return STANDINGS.index(standing) > STANDINGS.index(level)


def may_apply(operations: Operations, entry_id: str) -> Condition:
    """The rows, or items, in which an entry's guard is not known to be false."""
    check = operations.check(operations.edition.entries[entry_id])
    return over(is_(operations[check.applies], YES | GAP), check.list)


@lowered_once
def statuses_of(operations: Operations, entry_id: str) -> Statuses:
    """Over a list it must hold for every item. If it fails to compute, it is not checked."""
    check, applies = operations.check(operations.edition.entries[entry_id]), may_apply(operations, entry_id)
    unproved = any_of(is_(operations[check.applies], FAILURE), not_(is_(operations[check.holds], YES)))
    is_open, not_met = in_row(all_of(applies, unproved)), in_row(is_(operations[check.broken], YES))
    return Statuses(all_of(in_row(applies), not_(is_open)), not_met, all_of(is_open, not_(not_met)))


def marginal_passes(operations: Operations, entry_id: str) -> Iterator[StandingReason]:
    """Where a condition is met only by a disputed reading, or only because a default of ours has been replaced."""
    edition = operations.edition
    entry, met = edition.entries[entry_id], statuses_of(operations, entry_id).met
    disputed = (one for one in edition.disputed if one is entry or operations.may_need(entry.needs, one.targets))
    for code in dict.fromkeys(one.erratum for one in disputed if one.erratum):
        variant = in_other_reading(operations, code)
        _, not_met, not_checked = statuses_of(variant.source, entry_id)
        fails = variant.condition(any_of(not_met, not_checked))
        yield StandingReason(DOUBTFUL, "reading", entry_id, all_of(met, fails), (code,))
    yield from _by_assumption(operations, entry_id)


def _by_assumption(operations: Operations, entry_id: str) -> Iterator[StandingReason]:
    entry, assumptions = operations.edition.entries[entry_id], operations.edition.assumptions
    met, fails, not_checked = statuses_of(operations, entry_id)
    if entry.kind == "constraint":  # measured values may well get a case past it, so only what it names itself counts
        names, met = [name for name in assumptions if name in entry.needs], TRUE
    else:
        names = [name for name in assumptions if operations.may_need(entry.needs, [name])]
        fails = any_of(fails, not_checked)
    if names:
        holds = all_of(any_of(*map(gives, names)), met, without(operations, *names).condition(fails))
        yield StandingReason(DOUBTFUL, "assumption", entry_id, holds, tuple(names))


@lowered_once
def _reasons_of(operations: Operations, entry_id: str) -> list[StandingReason]:
    """Those that an entry gives to whatever rests on it."""
    entry, statuses = operations.edition.entries[entry_id], statuses_of(operations, entry_id)
    if entry.kind == "caution":
        return [StandingReason(entry.standing, "caution", entry_id, statuses.not_met)]
    if entry.kind == "constraint":
        return list(_by_assumption(operations, entry_id))
    return [
        StandingReason(INVALID, "not_met", entry_id, statuses.not_met),
        StandingReason(UNPROVEN, "not_checked", entry_id, statuses.not_checked),
        *marginal_passes(operations, entry_id),
    ]


@lowered_once
def _concerns(operations: Operations) -> dict[str, tuple[str, ...]]:
    """By entry that can lower a standing, the quantities that a result must rest on for that."""
    edition = operations.edition
    loosened = (entry for entry in edition.constraints if not set(entry.needs).isdisjoint(edition.assumptions))
    cautions = (entry for entry in edition.cautions if entry.standing in STANDINGS)
    return {
        entry.id: entry.concerns or (entry.needs if entry.kind == "constraint" else ())
        for entry in (*edition.requirements, *loosened, *cautions)
    }


def _of_conditions(operations: Operations, steps: Steps) -> Iterator[StandingReason]:
    for entry_id, names in _concerns(operations).items():
        rests_on_it = steps.using(names)
        for reason in _reasons_of(operations, entry_id) if rests_on_it is not FALSE else ():
            yield reason._replace(holds=all_of(rests_on_it, reason.holds))


def close_calls_in(operations: Operations, name: str) -> list[CloseCall]:
    """Those that a quantity's own guards and formulas can make."""
    deciding = (part for part in operations[name].parts if isinstance(part, Comparison | Rounding) and not part.list)
    keys = (operations.close_call(part) for part in deciding if operations[part.operands[0]].type == "number")
    return [call for call in map(operations.__getitem__, keys) if isinstance(call, CloseCall)]


@lowered_once
def _near_jump(operations: Operations, name: str) -> list[StandingReason]:
    read, found = reads(operations, always([name])), dict[str, Condition]()
    for step in filter(operations.edition.branches.__contains__, read):
        calls = [all_of(read[call.of.key], is_(call, YES)) for call in close_calls_in(operations, step)]
        found |= {step: in_row(all_of(read[step], any_of(*calls)))} if calls else {}
    is_open = found and not operations[name].list
    return [StandingReason(DOUBTFUL, "near_jump", name, NearJump(name, found))] if is_open else []


@lowered_once
def standing_of(operations: Operations, targets: tuple[str, ...], given: tuple[str, ...]) -> Standing:
    """Of the targets together, in cases that give no computed quantity but those in `given`."""
    steps = steps_of(operations, always(targets))
    groups = [
        list(_of_conditions(operations, steps)),
        [one for name in targets for one in _near_jump(operations, name)],
    ]
    if given:
        typed = _TypedValues(operations, steps)
        groups += (list(typed.reasons(name)) for name in given)
    reasons = [reason for group in groups for reason in group if reason.holds is not FALSE]
    reasons.sort(key=lambda reason: (-STANDINGS.index(reason.standing), reason.kind != "contradiction"))
    levels = {
        level: any_of(*(any_of(*(one.holds for one in group if one.standing == level)) for group in groups))
        for level in STANDINGS[:0:-1]
    }
    return Standing(reasons, levels, [one.holds for one in reasons if isinstance(one.holds, Searched)])


class _TypedValues:
    """A value that is given is compared with what its equations make of the other inputs.

    If the two agree, it has the standing of the computed one. If the inputs do not suffice, a requirement that they
    already break makes it doubtful, and a headline with requirements behind it proves nothing by being typed in.
    """

    def __init__(self, operations: Operations, steps: Steps) -> None:
        self.operations, self.edition, self.steps = operations, operations.edition, steps
        self._behind = functools.cache(lambda names: Behind(operations, lambda name: TRUE, names))
        self._checked = self._read_by_checks()
        quantities, entries = self.edition.quantities, self.edition.entries
        estimates = [name for entry in entries.values() if entry.fallback for name in entry.targets]
        self._guessed = self._behind(tuple(name for name in quantities if quantities[name].assumption))
        self._stated = Behind(operations, gives, quantities)
        self._estimated = Behind(operations, self._takes_fallback, estimates, _operands_taken)

    def _takes_fallback(self, name: str) -> Condition:
        return takes(self.operations, name, lambda branch: self.edition.entries[branch.equation].fallback)

    def _read_by_checks(self) -> Where:
        """What the requirements and cautions read that bear on a standing."""
        entries = map(self.edition.entries.__getitem__, _concerns(self.operations))
        checks = ((entry, self.steps.using(entry.concerns)) for entry in entries if entry.kind != "constraint")
        roots = ((self.operations.check(entry).broken, rows) for entry, rows in checks if rows is not FALSE)
        return reads(self.operations, tuple(roots))

    def reasons(self, name: str) -> Iterator[StandingReason]:
        operations, edition, steps = self.operations, self.edition, self.steps
        relied_on = all_of(gives(name), any_of(steps.used[name], in_row(self._checked[name])))
        if relied_on is FALSE or all(edition.entries[branch.equation].fallback for branch in edition.branches[name]):
            return
        variant = without(operations, name)
        unknown = in_row(is_(operations[variant.key(name)], GAP))
        concerned = (one for entry in edition.requirements for one in entry.concerns)
        is_headline = name in steps.roots and name in edition.ruleset.results
        if is_headline and operations.may_need(operations[name].operands, concerned):
            yield StandingReason(UNPROVEN, "not_compared", name, all_of(relied_on, unknown))
        # What stands behind the quantity changes only if a rule there asks whether it is given.
        is_tested = operations.may_need(operations[name].operands, [name], or_test=True)
        as_computed = variant.condition if is_tested else lambda condition: condition
        is_evidence = all_of(relied_on, as_computed(self._is_evidence(name)))
        compared = all_of(is_evidence, not_(unknown))
        differs = Contradicts(name, variant.key(name), compared)
        yield StandingReason(DOUBTFUL, "contradiction", name, differs)
        agrees, is_bare = all_of(compared, not_(differs)), all_of(is_evidence, unknown)
        for entry_id, names in _concerns(operations).items():
            rests_on_it = TRUE if name in names else as_computed(self._behind(names)[name])
            for reason in _reasons_of(operations, entry_id) if rests_on_it is not FALSE else ():
                holds = all_of(rests_on_it, variant.condition(reason.holds))
                yield reason._replace(holds=all_of(agrees, holds), behind=name)
                if reason.kind == "not_met":
                    yield reason._replace(standing=DOUBTFUL, holds=all_of(is_bare, holds), behind=name)

    def _is_evidence(self, name: str) -> Condition:
        """A computed value says nothing if it comes from a fallback, or only from assumptions and what is left out."""
        entries, ways = self.edition.entries, holding(self.operations, name)
        estimated = in_row(*(holds for branch, holds in ways if entries[branch.equation].fallback))
        by_absence = in_row(*(holds for branch, holds in ways if syntax.optional_names(branch.when, branch.right)))
        guessed = TRUE if self.edition.quantities[name].assumption else any_of(by_absence, self._guessed[name])
        return all_of(not_(any_of(estimated, self._estimated[name])), any_of(not_(guessed), self._stated[name]))


def _operands_taken(operations: Operations, name: str) -> Mapping[str, Condition]:
    """By quantity, the rows in which it stands in the formula for this one."""
    found = Where()
    for branch, holds in holding(operations, name):
        found |= {operand: any_of(found[operand], in_row(holds)) for operand in branch.operands}
    return found
