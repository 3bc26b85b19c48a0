"""Two editions side by side: what changed, what merely looks different, and what each change reaches."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from recupera.analysis.diff.aspects import (
    branches_for,
    case_key_changes,
    datasheet_changes,
    entry_aspects,
    lines_of,
    quantity_aspects,
    quantity_lines,
    wording,
)
from recupera.analysis.diff.meaning import Meaning, reads
from recupera.analysis.diff.pair import Pair, starting_points
from recupera.analysis.diff.records import KINDS, ONE_SIDED, Aspect, Change, Comparison, Elsewhere
from recupera.analysis.diff.renames import renamed, renames
from recupera.analysis.diff.start_cases import StartCases, example_cases
from recupera.analysis.diff.witness import find_witness
from recupera.files.case import Case
from recupera.rules.edition import Edition
from recupera.rules.model import READINGS, Entry
from recupera.run.calculator import Calculator

_NOT_FOUND = "No input was found on which it moves a result, nor a proof that there is none."
_STANDING = "It moves no value, but it can change the standing of a result."
_OF_A_SOURCE = ("title", "applies", "short", "date", "note", "superseded", "equation", "table", "section")
_NEW_NAME = "Cases and tables must use the new name."


def compare(
    left: Calculator, right: Calculator, cases: Iterable[Case | Mapping[str, Any]] | None = None, witnesses: bool = True
) -> Comparison:
    """`cases` are realistic inputs for witnesses to start from, beside the rules' examples; by default the shipped."""
    pair = Pair(left, right)
    one, other = left.edition, right.edition
    old_names = renames(one, other)
    found = [
        *_apart_from_names(list(_entry_changes(one, other)), one, other, old_names),
        *_renamed_quantities(one, other, old_names),
        *_quantity_changes(one, other),
        *_other_changes(one, other),
    ]
    start_cases = None
    changes = []
    for change in sorted(found, key=lambda change: KINDS.index(change.kind)):
        if change.of_substance and (change.left or change.right) and change.remark != _NEW_NAME:
            reached = pair.downstream(starting_points(change))
            change = change._replace(downstream=tuple(name for name in pair.headlines if name in reached))
            if not reached & pair.shared or _needs_own_inputs(pair, change):
                change = change._replace(remark=ONE_SIDED)
            elif _moves_only_standing(change):
                change = change._replace(remark=_STANDING)
            elif witnesses:
                start_cases = start_cases or StartCases(pair, example_cases() if cases is None else cases)
                witness = find_witness(pair, start_cases, change)
                change = change._replace(witness=witness, remark="" if witness else change.remark or _NOT_FOUND)
        changes.append(change)
    return Comparison(one, other, tuple(changes), tuple(_elsewhere(one, other)))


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


def _kind(aspects: Sequence[Aspect]) -> str:
    return min((aspect.kind for aspect in aspects), key=KINDS.index)


def _entry_changes(left: Edition, right: Edition) -> Iterator[Change]:
    meaning = Meaning(left, right)
    verdicts: dict[str, bool] = {}

    def same_overall(name: str) -> bool:
        """Entries may be renamed, split or merged, or hand cases to one another."""
        if name not in verdicts:
            known = name in left.branches and name in right.branches
            verdicts[name] = known and meaning.same_branches(left.branches[name], right.branches[name])
        return verdicts[name]

    for entry_id in left.entries | right.entries:
        one, other = left.entries.get(entry_id), right.entries.get(entry_id)
        if one == other:
            continue
        entry = other or one
        assert entry
        aspects = entry_aspects(one, other, meaning) if one and other else []
        if one and other and not aspects:
            continue
        kind = _kind(aspects) if aspects else "added" if other else "removed"
        change = Change(entry_id, entry.kind, kind, tuple(aspects), one, other)
        if change.of_substance and all(side.kind == "equation" for side in (one, other) if side):
            targets = starting_points(change)
            if all(map(same_overall, targets)) and not (one and other and one.fallback != other.fallback):
                remark = f"The equations for {', '.join(targets)} together give the same value as before."
                change = _as_rewritten(change, remark)
            elif one and other and (names := _other_reads(one, other)):
                change = change._replace(remark=f"{_NOT_FOUND} Only one side reads {', '.join(names)}.")
        yield change


def _as_rewritten(change: Change, remark: str = "") -> Change:
    aspects = (item._replace(kind="rewritten") if item.kind == "changed" else item for item in change.aspects)
    return change._replace(kind="rewritten", aspects=tuple(aspects), remark=remark)


def _apart_from_names(changes: list[Change], left: Edition, right: Edition, old_names: dict[str, str]) -> list[Change]:
    """An entry that merely follows a quantity's new name is rewritten."""
    if not old_names:
        return changes
    real = {change.id for change in _entry_changes(left, renamed(right, old_names)) if change.of_substance}
    return [_as_rewritten(change) if change.of_substance and change.id not in real else change for change in changes]


def _renamed_quantities(left: Edition, right: Edition, old_names: dict[str, str]) -> Iterator[Change]:
    """A name is of substance if people type it or read it: that of an input, or of a headline result."""
    for new, old in old_names.items():
        one, other = left.quantities[old], right.quantities[new]
        public = old not in left.branches or one.ask or old in left.ruleset.results
        kind, remark = ("changed", _NEW_NAME) if public else ("rewritten", "")
        aspects = (Aspect("name", kind, old, new), *quantity_aspects(one, other))
        yield Change(new, "quantity", kind, aspects, one, other, remark=remark)


def _other_reads(one: Entry, other: Entry) -> list[str]:
    differences = (reads(branches_for(one, name)) ^ reads(branches_for(other, name)) for name in one.targets)
    return sorted(set[str]().union(*differences))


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
                yield Change(name, "quantity", _kind(aspects), tuple(aspects), one, other)
        # A quantity that comes or goes with the entries that use it is no change of its own.
        elif not any(name in (*e.targets, *e.needs) for e in (left if one else right).ruleset.entries):
            yield Change(name, "quantity", "removed" if one else "added", (), one, other)


def _other_changes(left: Edition, right: Edition) -> Iterator[Change]:
    """A source is reported once, not with each entry that cites it."""
    one, other = left.ruleset, right.ruleset
    groups: list[tuple[str, Mapping[str, Any], Mapping[str, Any], tuple[str, ...]]] = [
        ("source", one.sources, other.sources, _OF_A_SOURCE),
        ("erratum", one.errata, other.errata, ("label", "evidence", "default")),
        ("list", one.lists, other.lists, ("label",)),
    ]
    for subject, ours, theirs, fields in groups:
        for key in (key for key in ours if key in theirs):
            aspects = list(wording(ours[key], theirs[key], fields))
            if subject == "list" and ours[key].weather != theirs[key].weather:
                texts = (", ".join(map(": ".join, side[key].weather.items())) for side in (ours, theirs))
                aspects.insert(0, Aspect("weather", "changed", *texts))
            if aspects:
                yield Change(key, subject, _kind(aspects), tuple(aspects))
    yield from case_key_changes(one, other)
    yield from datasheet_changes(one, other)
    shared = one.quantities.keys() & other.quantities.keys()
    results = [", ".join(sorted(shared.intersection(side.results))) for side in (one, other)]
    aspects = [Aspect("results", "wording", *results)] if results[0] != results[1] else []
    if one.region == other.region:
        aspects += wording(one, other, ["label"])
        if one.period != other.period:
            aspects.append(Aspect("in force", "changed", str(one.period), str(other.period)))
    if aspects:
        yield Change(other.region, "region", _kind(aspects), tuple(aspects))


def _texts_that_differ(left: Edition, right: Edition) -> set[tuple[str, Any, Any]]:
    def text(entry: Entry | None) -> Any:
        return entry and (
            entry.kind,
            entry.standing,
            entry.when,
            entry.condition,
            frozenset(entry.concerns),
            *sorted(lines_of(entry)),
        )

    pairs = ((key, left.entries.get(key), right.entries.get(key)) for key in left.entries | right.entries)
    texts = ((key, text(one), text(other)) for key, one, other in pairs if one != other)
    shared = ((name, one, right.quantities[name]) for name, one in left.quantities.items() if name in right.quantities)
    declared = ((name, (*quantity_lines(one),), (*quantity_lines(other),)) for name, one, other in shared)
    return {(key, one, other) for key, one, other in (*texts, *declared) if one != other}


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
