"""A comparison as one HTML page to print or attach: the old text with the new one marked in it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from recupera.analysis.diff.all_dates import Stretch
from recupera.analysis.diff.aspects import quantity_lines
from recupera.analysis.diff.examples import ExampleChange
from recupera.analysis.diff.records import Aspect, Change, RuleComparison
from recupera.analysis.diff.trees import TreeComparison
from recupera.render.documents import document
from recupera.render.formulas.marked import Line, marked_lines, marked_text
from recupera.render.guards import own_condition
from recupera.rules.history import acts_behind
from recupera.rules.model import Act, Entry, Quantity, in_language
from recupera.rules.tree import RuleTree
from recupera.words.language import Language, language

_TYPESET = ("guard", "formula", "condition")
_NUMERIC = ("range", "default")


class _Item(NamedTuple):
    """One changed rule. Each row has a name and its lines."""

    id: str
    citation: str
    label: Markup
    kind: str
    rows: list[tuple[str, list[Markup]]]


class _Part(NamedTuple):
    heading: str
    remark: str
    items: list[_Item]


def redline(stretches: Sequence[Stretch], trees: Sequence[RuleTree], lang: str, all_dates: bool) -> str:
    """Of one region on each side. Unless `all_dates`, there is one stretch, for two given days."""
    t = language(lang)
    comparisons = [comparison for stretch in stretches for comparison in stretch.comparisons]
    sides = []
    for side in ("left", "right"):
        edition = getattr(comparisons[0], side) if comparisons else None
        facts = [in_language(edition.ruleset.label, lang)] if edition else []
        sides.append(facts + ([t.day(edition.date)] if edition and not all_dates else []))
    return _page(comparisons, list(_parts(stretches, t, all_dates)), trees, sides, t)


def trees_redline(comparison: TreeComparison, trees: Sequence[RuleTree], lang: str) -> str:
    """Of all regions, on all dates."""
    t, parts, shown = language(lang), list[_Part](), list[_Item]()
    for one in comparison.regions:
        if one.only:
            only = t("Only the old text is in force.") if one.only == "left" else t("Only the new text is in force.")
            parts.append(_Part(one.region, only, []))
        own = list(_parts([stretch for stretch in one.stretches if stretch.has_changes], t, True, shown))
        parts += (part._replace(heading=f"{one.region}: {part.heading}") for part in own)
        shown += (item for part in own for item in part.items)
    if examples := [_example(change, t) for change in comparison.examples if change.left]:
        parts.append(_Part(t("Changed or deleted examples"), "", examples))
    comparisons = [own for one in comparison.regions for stretch in one.stretches for own in stretch.comparisons]
    return _page(comparisons, parts or [_Part("", t("No difference."), [])], trees, [[], []], t)


def _example(change: ExampleChange, t: Language) -> _Item:
    old, new = change.lines
    lines = [*map(Markup("<del>{}</del>").format, old), *map(Markup("<ins>{}</ins>").format, new)]
    return _Item(change.example.place.file, change.example.name, Markup(), t("example"), [("", lines)])


def _page(
    comparisons: list[RuleComparison],
    parts: list[_Part],
    trees: Sequence[RuleTree],
    facts: list[list[str]],
    t: Language,
) -> str:
    """`facts` say what each side is."""
    sides = [
        (", ".join([*own, *(str(layer) for layer in tree.layers if layer.version)]), tree.fingerprint[:12])
        for own, tree in zip(facts, trees, strict=True)
    ]
    acts = {act.place: act for comparison in comparisons for act in _acts_of(comparison)}.values()
    return document(
        "redline.html",
        t=t,
        sides=sides,
        acts=[
            (t.text(act.title), t.period(act.period) or t("on all dates"), act.url)
            for act in sorted(acts, key=lambda act: act.period)
        ],
        parts=parts,
    )


def _acts_of(comparison: RuleComparison) -> Iterator[Act]:
    """Those behind a change on one side only."""
    for change in comparison.changes:
        ours, theirs = (acts_behind(side) if side else [] for side in (change.left, change.right))
        yield from (act for act in (*ours, *theirs) if (act in ours) != (act in theirs))
        for edition, side in ((comparison.left, change.left), (comparison.right, change.right)):
            repeals = (one for one in edition.ruleset.repeals if one.id == change.id and side is None)
            yield from (one.act for one in repeals if one.act and one.period.covers(edition.date))


def _parts(stretches: Sequence[Stretch], t: Language, all_dates: bool, shown: Sequence[_Item] = ()) -> Iterator[_Part]:
    """What has been `shown`, or what a stretch has in common with the one before, is only named."""
    before = list(shown)
    for stretch in stretches:
        days = t.period(stretch.period) or t("on all dates")
        heading = days[0].upper() + days[1:] if all_dates else ""
        if stretch.comparison is None:
            only = (
                t("Only the old text is in force.") if stretch.only == "left" else t("Only the new text is in force.")
            )
            yield _Part(heading, only, [])
            before = list(shown)
            continue
        items = _items(stretch.comparison, t)
        again = ", ".join(item.id for item in items if item in before)
        remark = t("Also as shown above: {ids}.", ids=again) if again else "" if items else t("No difference.")
        yield _Part(heading, remark, [item for item in items if item not in before])
        before = [*shown, *items]
        if stretch.other_reading:
            yield _Part(t("With each erratum read the other way"), "", _items(stretch.other_reading, t))


def _items(comparison: RuleComparison, t: Language) -> list[_Item]:
    """In the order of the text: quantities and sources last."""

    def position(change: Change) -> tuple[Any, ...]:
        entry = change.left or change.right
        if not isinstance(entry, Entry):
            return (1,)
        parts = re.findall("[0-9]+|[^0-9. ]+", entry.section or "")
        return 0, entry.source or "", [part.zfill(9) for part in parts]

    changes = [*comparison.changes, *_new_quantities(comparison)]
    return [_item(comparison, change, t) for change in sorted(changes, key=position)]


def _new_quantities(comparison: RuleComparison) -> Iterator[Change]:
    """`diff` takes them for a part of the entries that use them, but a draft must define them."""
    left, right = comparison.left, comparison.right
    entries = (change.right for change in comparison.changes if isinstance(change.right, Entry))
    listed = {change.id for change in comparison.changes}
    for name in dict.fromkeys(name for entry in entries for name in (*entry.targets, *entry.needs)):
        old = left.quantities.get(name)
        if name not in listed and (old is None or (old.added_by and left.date < old.added_by.period.start)):
            yield Change(name, "quantity", "added", (), None, right.quantities[name])


def _item(comparison: RuleComparison, change: Change, t: Language) -> _Item:
    old, new = change.left, change.right
    side, edition = (old, comparison.left) if old else (new, comparison.right)
    quantities = {**comparison.left.quantities, **comparison.right.quantities}
    rows: list[tuple[str, list[Markup]]] = []
    citation = t.term("kind", change.subject)
    if isinstance(side, Entry):
        citation = edition.citation(side.id, t.code)
        versions = [_statement(one if isinstance(one, Entry) else None, t) for one in (old, new)]
        for name, lines in versions[0].items():
            rows.append((t.term("aspect", name), list(marked_lines(lines, versions[1][name], quantities, t))))
    aspects = [aspect for aspect in change.aspects if aspect.name not in _TYPESET]
    labels = [in_language(one.label, t.code) if one else "" for one in (old, new)]
    if labels[0] != labels[1]:  # it is marked in the heading
        aspects = [aspect for aspect in aspects if not aspect.name.startswith("label (")]
    if side and not (old and new):
        aspects += _whole(side, t.code, is_new=old is None)
    rows += _aspect_rows(aspects, t)
    affected = (f"{in_language(quantities[name].label, t.code)} ({name})" for name in change.downstream)
    rows.append((t("affects"), [escape("; ".join(affected))] if change.downstream else []))
    label = marked_text(*labels)
    kind = t.term("change in a redline", change.kind)
    return _Item(change.id, citation, label, kind, [row for row in rows if row[1]])


def _statement(entry: Entry | None, t: Language) -> dict[str, list[Line]]:
    formulas: list[Line] = []
    for branch in entry.branches if entry else ():
        own = entry and own_condition(entry, branch)
        line: Line = (branch.left, " = ", branch.right) if branch.right else (branch.left, f": {t('no value')}")
        formulas.append((*line, f"\u2003{t('if')}\u2002", own) if own else line)
    return {
        "applies if": [(entry.when,)] if entry and entry.when else [],
        "formula": formulas,
        "condition": [(entry.condition,)] if entry and entry.condition else [],
    }


def _whole(item: Entry | Quantity, lang: str, is_new: bool) -> Iterator[Aspect]:
    """All that there is to say of something that only one side has."""
    facts = [line.split(": ", 1) for line in quantity_lines(item)] if isinstance(item, Quantity) else []
    facts += [[key, in_language(getattr(item, key, None), lang)] for key in ("message", "notice", "note")]
    for name, text in facts:
        yield from [Aspect(name, "changed", "" if is_new else text, text if is_new else "")] if text else []


def _aspect_rows(aspects: list[Aspect], t: Language) -> Iterator[tuple[str, list[Markup]]]:
    """A text stands in the page's language. If it changes only in others, those are shown and named."""
    by_name: dict[str, dict[str, Aspect]] = {}
    for aspect in aspects:
        name, _, lang = aspect.name.removesuffix(")").partition(" (")
        by_name.setdefault(name, {})[lang] = aspect
    for name, versions in by_name.items():
        word, space, rest = name.partition(" ")
        title = t.term("aspect", word) + space + rest if word == "choice" else t.term("aspect", name)
        for lang, aspect in ({"": versions[t.code]} if t.code in versions else versions).items():
            texts = [aspect.left, aspect.right]
            if name in _NUMERIC:
                texts = [
                    re.sub(r"(?<=[0-9])\.", t.decimal_mark, text).replace(" and ", f" {t('and')} ") for text in texts
                ]
            yield f"{title} ({lang})" if lang else title, [marked_text(*texts)]
