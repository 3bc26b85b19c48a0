"""Lists what differs between two versions of an entry, a quantity or a source, field by field."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from recupera.analysis.diff.meaning import Meaning
from recupera.analysis.diff.records import KINDS, Aspect, Change
from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import Branch, Datasheet, DatasheetRow, Entry, Quantity, Ruleset, Text
from recupera.units import parse_unit

CITATION = ("source", "article", "section", "number", "table")
_ENTRY_WORDING = ("label", "note", "notice", "message", *CITATION, "empirical")
_QUANTITY_WORDING = ("label", "note", "symbol", "assumption", "details", "criteria", "offered_with")
_SOURCE_WORDING = (
    "title",
    "applies",
    "short",
    "date",
    "url",
    "note",
    "superseded",
    "equation",
    "table",
    "section",
    "article",
)


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ", ".join(value) if isinstance(value, tuple) else "" if value is None else str(value)


def _typed(expr: Expr | None) -> str:
    return syntax.to_text(expr) if expr else ""


def _aspect(name: str, one: Any, other: Any, same: bool = False) -> Iterator[Aspect]:
    if one != other:
        yield Aspect(name, "rewritten" if same else "changed", _shown(one), _shown(other))


def _texts(name: str, one: Text, other: Text) -> Iterator[Aspect]:
    for lang in dict.fromkeys([*one, *other]):
        if one.get(lang, "").split() != other.get(lang, "").split():
            yield Aspect(f"{name} ({lang})", "wording", one.get(lang, ""), other.get(lang, ""))


def _wording(one: Any, other: Any, fields: Iterable[str]) -> Iterator[Aspect]:
    for field in fields:
        a, b = getattr(one, field), getattr(other, field)
        if isinstance(a, Mapping):
            yield from _texts(field, a, b)
        elif a != b:
            yield Aspect(field, "wording", _shown(a), _shown(b))


def lines_of(entry: Entry) -> list[str]:
    """A line for each branch, with the guards that it has beside the entry's own."""

    def line(branch: Branch) -> str:
        own = syntax.conjunction(*(guard.expr for guard in branch.guards[bool(entry.guard) :]))
        formula = branch.formula or f"{branch.target} has no value"
        return formula + (f", for {branch.target}" if branch.implicit else "") + (f"  if {_typed(own)}" if own else "")

    return [line(branch) for branch in entry.branches]


def entry_lines(entry: Entry) -> list[str]:
    """All its substance: the guard, then the formulas or the condition."""
    lines = [f"when {_typed(entry.when)}"] if entry.when else []
    return lines + ([f"holds {_typed(entry.condition)}"] if entry.condition else lines_of(entry))


def quantity_lines(quantity: Quantity) -> list[str]:
    """All its substance, a key a line."""
    facts = {
        "unit" if quantity.numeric else "type": quantity.unit or quantity.type,
        "range": str(quantity.range),
        "choices": tuple(quantity.choices),
        "default": _default(quantity),
        "leeway": str(quantity.leeway or ""),
        "list": quantity.list,
        "ask": quantity.ask or None,
    }
    return [f"{key}: {_shown(value)}" for key, value in facts.items() if value]


def _default(quantity: Quantity) -> str:
    value = quantity.default
    return repr(value).removesuffix(".0") if isinstance(value, float) else _shown(value)


def branches_for(entry: Entry | None, target: str) -> list[Branch]:
    return [branch for branch in (entry.branches if entry else ()) if branch.target == target]


def entry_aspects(one: Entry, other: Entry, meaning: Meaning) -> list[Aspect]:
    aspects = list(_aspect("kind", one.kind, other.kind))
    both = syntax.conjunction(one.when, other.when)
    if one.when != other.when:
        aspects += _aspect("guard", _typed(one.when), _typed(other.when), meaning.same_condition(one.when, other.when))
    if one.condition != other.condition:
        same = meaning.same_condition(one.condition, other.condition, both)
        aspects += _aspect("condition", _typed(one.condition), _typed(other.condition), same)
    aspects += _aspect("concerns", tuple(sorted(one.concerns)), tuple(sorted(other.concerns)))
    aspects += _aspect("standing", one.standing, other.standing)
    aspects += _aspect("fallback", one.fallback, other.fallback)
    if one.trials != other.trials:
        aspects.append(Aspect("instead", "wording", _shown(one.trials), _shown(other.trials)))
    ours, theirs = lines_of(one), lines_of(other)
    if sorted(ours) != sorted(theirs):
        targets = dict.fromkeys(one.targets + other.targets)
        same = all(meaning.same_branches(branches_for(one, name), branches_for(other, name), both) for name in targets)
        gone = [line for line in ours if ours.count(line) > theirs.count(line)]
        new = [line for line in theirs if theirs.count(line) > ours.count(line)]
        aspects += _aspect("formula", "\n".join(gone), "\n".join(new), same)
    return aspects + list(_wording(one, other, _ENTRY_WORDING))


def quantity_aspects(one: Quantity, other: Quantity) -> list[Aspect]:
    same_unit = bool(one.unit and other.unit) and parse_unit(one.unit) == parse_unit(other.unit)
    aspects = [
        *_aspect("type", one.type, other.type),
        *_aspect("unit", one.unit, other.unit, same_unit),
        *_aspect("range", str(one.range), str(other.range), one.range[:2] == other.range[:2]),
        *_aspect("choices", tuple(one.choices), tuple(other.choices), one.choices.keys() == other.choices.keys()),
        *_aspect("default", _default(one), _default(other)),
        *_aspect("leeway", str(one.leeway or ""), str(other.leeway or "")),
        *_aspect("list", one.list, other.list),
        *_aspect("ask", one.ask, other.ask),
        *_aspect("infinite", bool(one.infinite), bool(other.infinite)),
    ]
    if one.infinite and other.infinite:
        aspects += _texts("infinite", one.infinite, other.infinite)
    for choice in (choice for choice in one.choices if choice in other.choices):
        aspects += _texts(f"choice {choice}", one.choices[choice], other.choices[choice])
    return aspects + list(_wording(one, other, _QUANTITY_WORDING))


def gravest(aspects: Iterable[Aspect]) -> str:
    """The kind of a change with these aspects."""
    return min((aspect.kind for aspect in aspects), key=KINDS.index)


def declaration_changes(one: Ruleset, other: Ruleset) -> Iterator[Change]:
    """Of all but the entries and the quantities. A source is reported once, not with each entry that cites it."""
    groups = [
        ("source", "sources", _SOURCE_WORDING),
        ("erratum", "errata", ("label", "evidence", "default")),
        ("list", "lists", ("label",)),
        *([("date", "dates", ("label",)), ("alternatives", "alternatives", ("label",))] * (one.region == other.region)),
        ("datasheet", "datasheets", ("title", "source", "section")),
    ]
    for subject, group, fields in groups:
        ours, theirs = getattr(one, group), getattr(other, group)
        for key in {**ours, **theirs}:
            a, b = ours.get(key), theirs.get(key)
            aspects = [*_substance(subject, a, b), *(_wording(a, b, fields) if a and b else ())]
            if aspects:
                yield Change(key, subject, gravest(aspects), tuple(aspects))
    shared = one.quantities.keys() & other.quantities.keys()
    results = [", ".join(sorted(shared.intersection(side.results))) for side in (one, other)]
    aspects = [Aspect("results", "wording", *results)] if results[0] != results[1] else []
    if one.region == other.region:
        aspects += [*_wording(one, other, ["label"]), *_aspect("in force", str(one.period), str(other.period))]
    if aspects:
        yield Change(other.region, "region", gravest(aspects), tuple(aspects))


def _substance(subject: str, one: Any, other: Any) -> Iterator[Aspect]:
    """Either side may be None. A datasheet's layout changes what is declared, though no value."""
    if subject == "list" and one and other and one.weather != other.weather:
        yield Aspect("weather", "changed", *(", ".join(map(": ".join, side.weather.items())) for side in (one, other)))
    elif subject in ("date", "alternatives"):
        field = "governs" if subject == "date" else "highest"
        yield from _aspect(field, getattr(one, field, None), getattr(other, field, None))
    elif subject == "datasheet":
        old, new = (_datasheet_lines(sheet) if sheet else [] for sheet in (one, other))
        only = [[line for line in own if line not in rest] for own, rest in ((old, new), (new, old))]
        before, after = map("; ".join, only if any(only) else (old, new))  # the same rows may be in another order
        yield from _aspect("rows", before, after)


def _datasheet_lines(sheet: Datasheet) -> list[str]:
    def line(row: DatasheetRow) -> str:
        facts = {"unit": row.unit, "decimals": row.decimals, "when": row.when and syntax.to_text(row.when.expr)}
        facts |= {"optional": "yes" if row.optional else None, "label": " / ".join(row.label.values()) or None}
        stated = (f"{key} {fact}" for key, fact in facts.items() if fact is not None)
        return ", ".join([f"({row.item}) {' '.join(row.names)}", *stated])

    return [f"when {syntax.to_text(sheet.when.expr) if sheet.when else 'yes'}", *map(line, sheet.rows)]
