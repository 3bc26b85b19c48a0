"""What a comparison finds."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Quantity, Value
from recupera.words.numbers import json_value

KINDS = ("changed", "added", "removed", "rewritten", "wording")
OF_SUBSTANCE = KINDS[:3]
ONE_SIDED = "Nothing that both sides compute depends on it."


class Aspect(NamedTuple):
    """One respect in which two versions differ, such as formula, guard, range or label (nl).

    `kind` is changed, rewritten or wording. A side that has nothing to show holds empty text.
    """

    name: str
    kind: str
    left: str
    right: str


class Witness(NamedTuple):
    """Inputs on which the two sides disagree when `result` is asked for.

    `target` is that result, or the id of a requirement; `left` and `right` are its values or statuses. A side that
    refuses the inputs has None, and says why in its error. A side is not given names that only the other one knows.
    """

    inputs: Mapping[str, Value]
    target: str
    left: Value
    right: Value
    result: str
    left_error: str | None = None
    right_error: str | None = None


class Change(NamedTuple):
    """`subject` is the kind of an entry or of a declaration, such as equation, quantity or source; `id` names it.

    `left` and `right` are set for entries and quantities. `downstream` holds the headline results that may move.
    """

    id: str
    subject: str
    kind: str
    aspects: tuple[Aspect, ...] = ()
    left: Entry | Quantity | None = None
    right: Entry | Quantity | None = None
    downstream: tuple[str, ...] = ()
    witness: Witness | None = None
    remark: str = ""  # why there is no witness, or how a rewrite was recognised

    @property
    def of_substance(self) -> bool:
        return self.kind in OF_SUBSTANCE

    @property
    def identity(self) -> tuple[Any, ...]:
        """The same on other days and in other regions. An entry that only one side has shows no aspects."""
        side = None if self.aspects else self.left or self.right
        return self.id, self.subject, self.kind, self.aspects, side and side.place

    @property
    def errata(self) -> tuple[str, ...]:
        codes = (side.erratum for side in (self.left, self.right) if isinstance(side, Entry))
        return tuple(dict.fromkeys(filter(None, codes)))


class Elsewhere(NamedTuple):
    """Entries whose text differs on other days or under other readings than those compared."""

    date: str
    reading: str | None
    ids: tuple[str, ...]


class RuleComparison(NamedTuple):
    """`changes` come in the order of KINDS. Added means that only the right side has it."""

    left: Edition
    right: Edition
    changes: tuple[Change, ...]
    elsewhere: tuple[Elsewhere, ...] = ()

    @property
    def differs(self) -> bool:
        return any(change.of_substance for change in self.changes)

    def to_json(self) -> dict[str, Any]:
        return {
            "left": _edition_json(self.left),
            "right": _edition_json(self.right),
            "changes": [self._change_json(change) for change in self.changes],
            "elsewhere": [item._asdict() | {"ids": list(item.ids)} for item in self.elsewhere],
        }

    def _change_json(self, change: Change) -> dict[str, Any]:
        witness = change.witness
        return {
            "equation": change.id,
            "kind": change.kind,
            "subject": change.subject,
            "aspects": [aspect._asdict() for aspect in change.aspects],
            "errata": list(change.errata),
            "downstream": list(change.downstream),
            "witness": witness
            and witness._asdict()
            | {
                "inputs": {name: plain(value, name, self.left, self.right) for name, value in witness.inputs.items()},
                "left": plain(witness.left, witness.target, self.left),
                "right": plain(witness.right, witness.target, self.right),
            },
            "remark": change.remark or None,
        }


def _edition_json(edition: Edition) -> dict[str, Any]:
    return {"region": edition.ruleset.region, "date": edition.date.isoformat(), "readings": edition.readings}


def plain(value: Value, name: str, *editions: Edition) -> Value:
    """A value as JSON can hold it."""
    quantity = next((edition.quantities[name] for edition in editions if name in edition.quantities), None)
    return json_value(value, quantity) if quantity and not isinstance(value, str) else value
