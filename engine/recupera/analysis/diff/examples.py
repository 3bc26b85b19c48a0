"""Finds the worked examples that were changed, deleted or added. Such an edit can hide a slip in the rules."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from recupera.rules.model import Example, Ruleset


class ExampleChange(NamedTuple):
    """`left` is None for one that was added, and `right` for one that was deleted."""

    left: Example | None
    right: Example | None

    @property
    def kind(self) -> str:
        return "added" if self.left is None else "removed" if self.right is None else "changed"

    @property
    def example(self) -> Example:
        example = self.right or self.left
        assert example
        return example

    @property
    def lines(self) -> tuple[list[str], list[str]]:
        """What only the left one says, and what only the right one does."""
        old, new = (lines_of(side) if side else [] for side in self)
        return [line for line in old if line not in new], [line for line in new if line not in old]

    def to_json(self) -> dict[str, Any]:
        place, (left, right) = self.example.place, self.lines
        where = {"file": place.file, "line": place.line}
        return {"example": self.example.name, "kind": self.kind, **where, "left": left, "right": right}


def weakens(changes: Iterable[ExampleChange]) -> int:
    """How many were changed or deleted. A new one takes nothing away."""
    return sum(change.left is not None for change in changes)


def lines_of(example: Example) -> list[str]:
    """A line for each thing that decides whether it passes. Its name and its origin do not."""

    def shown(value: Any) -> str:
        if isinstance(value, Mapping):
            return f"{{{', '.join(f'{key}: {shown(part)}' for key, part in value.items())}}}"
        return f"[{', '.join(map(shown, value))}]" if isinstance(value, list | tuple) else str(value or "none")

    lines: list[str] = []
    for key in ("given", "expect", "tolerance", "requirements", "cautions", "refused", "targets", "date", "reading"):
        value = getattr(example, key)
        if isinstance(value, Mapping):
            lines += (f"{key} {name}: {shown(part)}" for name, part in value.items())
        elif value or (key == "cautions" and value is not None):
            lines.append(f"{key}: {shown(value)}")
    return lines


def example_changes(left: Iterable[Ruleset], right: Iterable[Ruleset]) -> list[ExampleChange]:
    """One that has only moved, or has another name, is the same. Others are paired by name, and else by inputs."""
    old, new = (list({one.place: one for own in side for one in own.examples}.values()) for side in (left, right))
    changes: list[ExampleChange] = []

    def pair(key: Callable[[Example], object]) -> None:
        waiting: dict[object, list[Example]] = {}
        for example in new:
            waiting.setdefault(key(example), []).append(example)
        pairs = [ExampleChange(one, own.pop(0) if (own := waiting.get(key(one))) else None) for one in old]
        old[:] = (change.example for change in pairs if change.right is None)
        new[:] = (one for own in waiting.values() for one in own)
        changes.extend(change for change in pairs if change.right and any(change.lines))

    pair(lambda example: (example.name, frozenset(lines_of(example))))
    pair(lambda example: frozenset(lines_of(example)))
    pair(lambda example: example.name if example.name != f"line {example.place.line}" else id(example))
    pair(lambda example: repr(sorted(example.given.items())))
    return [*changes, *(ExampleChange(one, None) for one in old), *(ExampleChange(None, one) for one in new)]
