"""Two editions side by side: what changed, what merely looks different, and what each change reaches."""

import copy
import datetime
import functools
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any

from recupera.analysis.diff.aspects import (
    branches_for,
    declaration_changes,
    entry_aspects,
    gravest,
    lines_of,
    quantity_aspects,
    quantity_lines,
)
from recupera.analysis.diff.meaning import Meaning, reads
from recupera.analysis.diff.pair import Pair, starting_points
from recupera.analysis.diff.records import KINDS, ONE_SIDED, Aspect, Change, Elsewhere, RuleComparison, Witness
from recupera.analysis.diff.renames import renamed, renames
from recupera.analysis.diff.start_cases import StartCases, example_cases
from recupera.analysis.diff.witness import find_witness, renewed
from recupera.files.case import Case
from recupera.rules.edition import Edition
from recupera.rules.model import READINGS, Entry, Quantity
from recupera.run.calculator import Calculator

_NOT_FOUND = "No input was found on which it moves a result, nor a proof that there is none."
_STANDING = "It moves no value, but it can change the standing of a result."
_NEW_NAME = "Cases and tables must use the new name."


class EarlierFindings:
    """What the comparisons of other days or regions have found, so that a change that lasts is worked out once."""

    def __init__(self) -> None:
        self.proved: dict[Hashable, bool] = {}
        self.witnesses: dict[Hashable, Witness | None] = {}  # by a change's identity, and the latest by its id
        self._equal: dict[tuple[int, int], tuple[object, object, bool]] = {}  # both are kept, and with them their ids
        self._start_cases: dict[Hashable, StartCases] = {}

    def are_equal(self, one: object, other: object) -> bool:
        key = id(one), id(other)
        if key not in self._equal:
            self._equal[key] = one, other, one == other
        return self._equal[key][2]

    def start_cases(self, pair: Pair, cases: Iterable[Case | Mapping[str, Any]] | None) -> StartCases:
        """They are read again only for sides with other examples, or other inputs."""
        editions = (side.edition for side in pair.calculators)
        key = tuple(
            (
                id(one.ruleset.examples),
                frozenset(one.branches),
                *((q.name, q.unit, q.ask) for q in one.quantities.values()),
            )
            for one in editions
        )
        if key not in self._start_cases:
            self._start_cases[key] = StartCases(pair, example_cases() if cases is None else cases)
        own = copy.copy(self._start_cases[key])
        own.pair = pair
        return own


def compare(
    left: Calculator, right: Calculator, cases: Iterable[Case | Mapping[str, Any]] | None = None, witnesses: bool = True
) -> RuleComparison:
    """`cases` are realistic inputs for witnesses to start from, beside the rules' examples; by default the shipped."""
    pair, earlier = Pair(left, right), EarlierFindings()
    comparison = compare_editions(pair, earlier)._replace(elsewhere=tuple(_elsewhere(left.edition, right.edition)))
    return with_witnesses(comparison, pair, cases, earlier) if witnesses else comparison


def compare_editions(pair: Pair, earlier: EarlierFindings) -> RuleComparison:
    """The changes and what they reach, without witnesses."""
    one, other = pair.left.edition, pair.right.edition
    old_names = renames(one, other)
    found = [
        *_apart_from_names(list(_entry_changes(one, other, earlier)), one, other, old_names),
        *_renamed_quantities(one, other, old_names),
        *_quantity_changes(one, other),
        *declaration_changes(one.ruleset, other.ruleset),
    ]
    changes = []
    for change in sorted(found, key=lambda change: KINDS.index(change.kind)):
        if _may_move_a_value(change):
            reached = pair.downstream(starting_points(change))
            change = change._replace(downstream=tuple(name for name in pair.headlines if name in reached))
            if not reached & pair.shared or _needs_own_inputs(pair, change):
                change = change._replace(remark=ONE_SIDED)
            elif _moves_only_standing(change):
                change = change._replace(remark=_STANDING)
        changes.append(change)
    return RuleComparison(one, other, tuple(changes))


def _may_move_a_value(change: Change) -> bool:
    is_settled = change.remark in (_NEW_NAME, ONE_SIDED, _STANDING)
    return change.of_substance and bool(change.left or change.right) and not is_settled


def with_witnesses(
    comparison: RuleComparison,
    pair: Pair,
    cases: Iterable[Case | Mapping[str, Any]] | None,
    earlier: EarlierFindings,
) -> RuleComparison:
    """A change keeps the inputs that have shown it on other days, as long as the sides still disagree on them."""

    def witnessed(change: Change) -> Change:
        known = earlier.witnesses.get(change.identity)
        witness = known and renewed(pair, known)
        if not witness and (known or change.identity not in earlier.witnesses):
            witness = find_witness(earlier.start_cases(pair, cases), change, earlier.witnesses.get(change.id))
            earlier.witnesses[change.identity] = earlier.witnesses[change.id] = witness
        return change._replace(witness=witness, remark="" if witness else change.remark or _NOT_FOUND)

    return comparison._replace(changes=tuple(witnessed(c) if _may_move_a_value(c) else c for c in comparison.changes))


def _moves_only_standing(change: Change) -> bool:
    changed = {aspect.name for aspect in change.aspects if aspect.kind == "changed"}
    return change.subject == "caution" or (bool(changed) and changed <= {"fallback", "leeway"})


def _needs_own_inputs(pair: Pair, change: Change) -> bool:
    """Whether it is one side's constraint, and can refuse no case that the other side could read."""
    if change.subject != "constraint" or (change.left and change.right):
        return False
    calculator = pair.left if change.left else pair.right
    return all(
        check.entry.id != change.id
        for check in calculator.constraints_for(pair.opposite(calculator).edition.quantities)
    )


def _entry_changes(left: Edition, right: Edition, earlier: EarlierFindings) -> Iterator[Change]:
    meaning = Meaning(left, right, earlier.proved)

    @functools.cache
    def same_overall(name: str) -> bool:
        """Entries may be renamed, split or merged, or hand cases to one another."""
        known = name in left.branches and name in right.branches
        return known and meaning.same_branches(left.branches[name], right.branches[name])

    for entry_id in left.entries | right.entries:
        one, other = left.entries.get(entry_id), right.entries.get(entry_id)
        if earlier.are_equal(one, other):
            continue
        entry = other or one
        assert entry
        aspects = entry_aspects(one, other, meaning) if one and other else []
        if one and other and not aspects:
            continue
        kind = gravest(aspects) if aspects else "added" if other else "removed"
        change = Change(entry_id, entry.kind, kind, tuple(aspects), one, other)
        if change.of_substance and all(side.kind == "equation" for side in (one, other) if side):
            targets = starting_points(change)
            if all(map(same_overall, targets)) and not (one and other and one.fallback != other.fallback):
                remark = f"The equations for {', '.join(targets)} together give the same value as before."
                change = _as_rewritten(change, remark)
            elif one and other:
                change = change._replace(remark=_other_reads(one, other))
        yield change


def _as_rewritten(change: Change, remark: str = "") -> Change:
    aspects = (item._replace(kind="rewritten") if item.kind == "changed" else item for item in change.aspects)
    return change._replace(kind="rewritten", aspects=tuple(aspects), remark=remark)


def _apart_from_names(changes: list[Change], left: Edition, right: Edition, old_names: dict[str, str]) -> list[Change]:
    """An entry that merely follows a quantity's new name is rewritten."""
    if not old_names:
        return changes
    others = _entry_changes(left, renamed(right, old_names), EarlierFindings())
    real = {change.id for change in others if change.of_substance}
    return [_as_rewritten(change) if change.of_substance and change.id not in real else change for change in changes]


def _renamed_quantities(left: Edition, right: Edition, old_names: dict[str, str]) -> Iterator[Change]:
    """A name is of substance if people type it or read it: that of an input, or of a headline result."""
    for new, old in old_names.items():
        one, other = left.quantities[old], right.quantities[new]
        public = old not in left.branches or one.ask or old in left.ruleset.results
        kind, remark = ("changed", _NEW_NAME) if public else ("rewritten", "")
        aspects = (Aspect("name", kind, old, new), *quantity_aspects(one, other))
        yield Change(new, "quantity", kind, aspects, one, other, remark=remark)


def _other_reads(one: Entry, other: Entry) -> str:
    """The remark for want of a witness, if the two do not read the same quantities."""
    differences = (reads(branches_for(one, name)) ^ reads(branches_for(other, name)) for name in one.targets)
    names = sorted(set[str]().union(*differences))
    return f"{_NOT_FOUND} Only one side reads {', '.join(names)}." if names else ""


def _quantity_changes(left: Edition, right: Edition) -> Iterator[Change]:
    for name in {**left.quantities, **right.quantities}:
        one, other = left.quantities.get(name), right.quantities.get(name)
        if one and other:
            aspects = quantity_aspects(one, other) if one != other else []
            states = [side.branches.get(name) for side in (left, right)]
            if None in states and [] in states:
                texts = ("an input" if state is None else "by equations that are not in force" for state in states)
                aspects.append(Aspect("origin", "changed", *texts))
            if aspects:
                yield Change(name, "quantity", gravest(aspects), tuple(aspects), one, other)
        # A quantity that comes or goes with the entries that use it is no change of its own.
        elif not any(name in (*e.targets, *e.needs) for e in (left if one else right).ruleset.entries):
            yield Change(name, "quantity", "removed" if one else "added", (), one, other)


def _substance(item: Entry | Quantity | None) -> tuple[Any, ...] | None:
    if isinstance(item, Entry):
        fields = item.kind, item.standing, item.fallback, item.when, item.condition, frozenset(item.concerns)
        return *fields, *sorted(lines_of(item))
    return item and (*quantity_lines(item), bool(item.infinite))


def _texts_that_differ(left: Edition, right: Edition) -> set[tuple[str, Any, Any]]:
    entries = ((key, left.entries.get(key), right.entries.get(key)) for key in left.entries | right.entries)
    shared = ((name, one, right.quantities[name]) for name, one in left.quantities.items() if name in right.quantities)
    texts = ((key, _substance(one), _substance(other)) for key, one, other in (*entries, *shared) if one != other)
    return {(key, one, other) for key, one, other in texts if one != other}


def _elsewhere(left: Edition, right: Edition) -> Iterator[Elsewhere]:
    """An amendment that starts next year, or an edit to the reading that is not in use, must not pass unseen."""
    sides = (left, right)
    ours, theirs = ((side.ruleset.entries, side.ruleset.versions) for side in sides)
    if left.date != right.date or ours == theirs:
        return
    seen = _texts_that_differ(left, right)
    starts = {period.start for side in sides for period in side.ruleset.periods()}
    if datetime.date.min in starts:  # no day to ask for; the last day of that stretch stands for it
        starts.remove(datetime.date.min)
        starts |= {min(starts) - datetime.timedelta(days=1)} if starts else set()
    days = [day for day in sorted(starts) if all(side.ruleset.period.covers(day) for side in sides)]
    for reading in (None, *READINGS):
        for day in (left.date, *days):
            fresh = _texts_that_differ(*(Edition(side.ruleset, day, reading or side.readings) for side in sides))
            # What one side lacks altogether is told once.
            lacking = {key for key, one, other in seen if not (one and other)}
            ids = sorted(key for key, one, other in fresh - seen if (one and other) or key not in lacking)
            if ids:
                yield Elsewhere(day.isoformat(), reading, tuple(ids))
            seen |= fresh
