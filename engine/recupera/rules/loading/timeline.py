"""The versions of an entry, a quantity or a source over time: what was first written, and the edits since."""

import datetime
import itertools
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from recupera.errors import Place, Problem
from recupera.rules.layers import layer_of
from recupera.rules.loading.schema import WORDING
from recupera.rules.model import NO_TEXT, Act, Period, Text
from recupera.rules.shapes import Record, Typed


class Edit(NamedTuple):
    """A `replace`, an `amend` or a `substitute`, in an act or in a region's own file."""

    region: str
    act: Act | None
    period: Period
    place: Place
    apply: Callable[[Record], Record]
    keys: frozenset[str] = frozenset()  # that it writes; a substitution may touch any
    is_substitution: bool = False

    @property
    def layer(self) -> str:
        return layer_of(self.place.file)


class Draft(NamedTuple):
    """One version, on the days of its `period`, as it was read and not yet parsed."""

    kind: str  # that of an entry, quantity, or a group of declarations such as sources
    name: str
    original: Record
    period: Period = Period()
    added_by: Act | None = None
    source: str | None = None
    heading: Text = NO_TEXT
    edits: tuple[Edit, ...] = ()

    @property
    def record(self) -> Record:
        return _applied(self.original, self.edits)

    @property
    def acts(self) -> tuple[Act, ...]:
        return tuple({edit.act.place: edit.act for edit in self.edits if edit.act}.values())

    @property
    def layers(self) -> tuple[str, ...]:
        """Those that have declared it, or changed more than its wording."""
        edits = (edit for edit in self.edits if edit.is_substitution or not edit.keys.issubset(WORDING))
        return tuple(dict.fromkeys([layer_of(self.original.place.file), *(edit.layer for edit in edits)]))

    @property
    def written_at(self) -> Place:
        """Where its substance was last written out. Substitutions and new wording do not count."""
        records = [*itertools.accumulate(self.edits, lambda record, edit: edit.apply(record), initial=self.original)]
        steps = reversed([*zip(self.edits, itertools.pairwise(records), strict=True)])
        rewrites = (e for e, (old, new) in steps if not e.is_substitution and substance_of(old) != substance_of(new))
        return next(rewrites, self.original).place

    def without_idle_acts(self) -> "Draft":
        """Without the edits of acts that find nothing to change, or whose change a region's own file overrides."""
        kept, record = [], self.original
        for index, edit in enumerate(self.edits):
            changed = edit.apply(record)
            if edit.act and not changed.damaged:
                # Wording that only follows an overridden formula is no change either.
                said = wording_of if substance_of(changed) == substance_of(record) else substance_of
                overrides = [later for later in self.edits[index + 1 :] if not later.act]
                if said(_applied(changed, overrides)) == said(_applied(record, overrides)):
                    continue
            kept.append(edit)
            record = changed
        return self._replace(edits=tuple(kept))

    def position_of(self, edit: Edit) -> int:
        """An act goes before the edits of later dates. A region's own file goes after all that it inherits.

        What a layer has corrected on all dates holds an act back only if both write the same keys.
        """
        position = len(self.edits)
        for index, other in reversed(list(enumerate(self.edits))) if edit.act else ():
            if other.period.start > edit.period.start:
                position = index
            elif other.act or not other.layer or other.keys & edit.keys or edit.is_substitution:
                break
        return position

    def edited(self, edit: Edit) -> "Draft":
        position = self.position_of(edit)
        return self._replace(edits=(*self.edits[:position], edit, *self.edits[position:]))

    def rivals_of(self, edit: Edit) -> list[Edit]:
        """The edits of the same region and day: those of its own layer, and for an act all other acts."""
        return [
            other
            for other in self.edits[: self.position_of(edit)]
            if (other.region, other.period.start) == (edit.region, edit.period.start)
            and (other.act is None or other.act is not edit.act)
            and (other.layer == edit.layer or (other.act and edit.act))
        ]

    def as_found_by(self, edit: Edit) -> Record:
        """The text on the eve of the edit."""
        rivals = self.rivals_of(edit)
        return _applied(self.original, (one for one in self.edits[: self.position_of(edit)] if one not in rivals))

    def conflict_with(self, edit: Edit) -> Edit | None:
        """An edit of the same day that gives a key another value, or for which it matters which comes first."""
        for rival in self.rivals_of(edit):
            text = self.as_found_by(edit)
            if edit.period.start == datetime.date.min:
                return rival
            old, one, other = (wording_of(_applied(text, edits)) for edits in ((), (rival,), (edit,)))
            disagree = any(old.get(key) != one.get(key) != other.get(key) != old.get(key) for key in one | other)
            if disagree and not (rival.is_substitution and edit.is_substitution):
                return rival
            if wording_of(_applied(text, (rival, edit))) != wording_of(_applied(text, (edit, rival))):
                return rival
        return None

    def outside(self, period: Period) -> list["Draft"]:
        """What is left of it on other days."""
        return [self._replace(period=days) for days in self.period.split([period]) if not days.overlap(period)]


def once(apply: Callable[[Record], Record]) -> Callable[[Record], Record]:
    """For an edit. Each later version of a text goes through it again, with the same record."""
    results: dict[int, tuple[Record, Record]] = {}  # the record is kept, so that its id stays its own

    def applied(record: Record) -> Record:
        if id(record) not in results:
            results[id(record)] = record, apply(record)
        return results[id(record)][1]

    return applied


def _applied(record: Record, edits: Iterable[Edit]) -> Record:
    for edit in edits:
        record = edit.apply(record)
    return record


def voided_substitutions(drafts: Iterable[Draft]) -> Iterator[Problem]:
    """Where a layer has changed a text so that an act beneath it no longer finds its number."""
    for draft in drafts:
        record, others = draft.original, list[Edit]()
        for edit in draft.edits:
            before, record = record, edit.apply(record)
            own = next((other for other in reversed(others) if other.layer not in ("", edit.layer)), None)
            if own and edit.is_substitution and before == record:
                message = f"After this, the act at {edit.place} leaves {draft.name} as it is {edit.period}."
                yield Problem("rival", message, own.place, "If it should, write that change in an act of your own.")
            others.append(edit)


def is_whole(draft: Draft, keys: tuple[str, ...], problems: list[Problem]) -> bool:
    """Whether a declaration had these keys when it was first made. Only a later change may leave them out."""
    first = draft.original
    lacking = [f"`{key}`" for key in keys if key not in first]
    if lacking and not first.damaged:
        message = f"This lacks {' and '.join(lacking)}, and there is no {draft.name} yet to change."
        problems.append(Problem("missing-key", message, first.place, "Add what it lacks, or correct its key."))
    return not lacking


def hint_for_twins(name: str, place: Place, other: Place) -> str:
    """What to do where two layers declare one name; nothing if it is the same layer."""
    if layer_of(place.file) == layer_of(other.file):
        return ""
    return (
        "To change the one beneath, use `replace` or `amend`. "
        f"To keep both, run `recupera upgrade DIR --rename {name}=NEW_NAME`."
    )


def wording_of(value: Any) -> Any:
    """What a record says, apart from where and for which days it was typed."""
    if isinstance(value, Typed):
        return "".join(value.text.split())
    if isinstance(value, dict):
        return {key: wording_of(part) for key, part in value.items() if key not in ("from", "until")}
    return list(map(wording_of, value)) if isinstance(value, list) else value


def substance_of(record: Record) -> Any:
    return wording_of({key: value for key, value in record.items() if key not in WORDING})


def distinct_versions(drafts: Iterable[Draft]) -> list[Draft]:
    """The drafts without idle acts. Neighbours that only such an act had parted are one again."""
    result: list[Draft] = []
    for draft in map(Draft.without_idle_acts, drafts):
        last = result[-1] if result else None
        is_same = last and last.original is draft.original and (last.name, last.edits) == (draft.name, draft.edits)
        if last and is_same and (draft.period.start - last.period.end).days == 1:
            result[-1] = last._replace(period=Period(last.period.start, draft.period.end))
        else:
            result.append(draft)
    return result


def with_edit(drafts: list[Draft], name: str, edit: Edit) -> list[Draft]:
    """The drafts, with those of this name split where the edit starts and ends."""
    result = []
    for draft in drafts:
        if draft.name != name or not draft.period.overlap(edit.period):
            result.append(draft)
            continue
        for days in draft.period.split([edit.period]):
            part = draft._replace(period=days)
            result.append(part.edited(edit) if days.overlap(edit.period) else part)
    return result
