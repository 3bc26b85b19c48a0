"""An entry or a quantity as `show` prints it."""

from collections.abc import Iterator
from typing import Any

from recupera.language import syntax
from recupera.render.guards import own_condition
from recupera.render.printed import printed_rule
from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Quantity, in_language
from recupera.rules.search import dependents, renumbered
from recupera.rules.tree import RuleTree
from recupera.run.missing import describe
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH, language
from recupera.words.numbers import json_value


def entry_json(edition: Edition, tree: RuleTree, entry: Entry, lang: str) -> dict[str, Any]:
    ruleset = edition.ruleset
    source, erratum = ruleset.sources.get(entry.source or ""), ruleset.errata.get(entry.erratum or "")
    twins = [other for other in ruleset.entries if (other.id, other.period) == (entry.id, entry.period)]
    printed = printed_rule(entry, ruleset, language(lang))
    return {
        "id": entry.id,
        "kind": entry.kind,
        "label": in_language(entry.label, lang),
        "citation": ruleset.citation(entry, lang),
        "number": entry.number,
        "formerly": [{"number": one.number, "until": str(one.period.end)} for one in renumbered(edition, entry)],
        "source": source
        and f"{in_language(source.title, lang)}. {in_language(source.applies, lang)}".rstrip()
        + f" {in_language(source.note, lang)}".rstrip(),
        "url": source.url if source else "",
        "in_force": str(entry.period),
        "superseded": in_language(source and source.superseded, lang),
        "standing": entry.standing,
        "instead": list(entry.trials),
        "fallback": entry.fallback,
        "when": entry.when and syntax.to_text(entry.when),
        "text": _statements(entry),
        "proof": printed and {key: getattr(printed, key) for key in ("proved", "said", "latex", "text", "departures")},
        "note": " ".join(filter(None, (in_language(text, lang) for text in (entry.message, entry.note, entry.notice)))),
        "erratum": erratum
        and {
            "code": erratum.code,
            "reading": entry.reading,
            "evidence": in_language(erratum.evidence, lang),
            **{str(twin.reading): _statements(twin, with_guard=twins[0].when != twins[-1].when) for twin in twins},
        },
        "gives": list(entry.targets),
        "uses": [name for name in entry.needs if name not in entry.targets],
        "used_by": _users(edition, entry.targets),
        "downstream": dependents(edition, entry)._asdict(),
        "place": str(tree.located(entry.place)._replace(column=0)),
    }


def _statements(entry: Entry, with_guard: bool = False) -> list[str]:
    lines = [f"when {syntax.to_text(entry.when)}"] if with_guard and entry.when else []
    for branch in entry.branches:
        own = own_condition(entry, branch)
        text = branch.formula or f"{branch.target} has no value"
        text += f", solved for {branch.target}" if branch.implicit else ""
        lines.append(f"{text}  if {syntax.to_text(own)}" if own else text)
    return [*lines, syntax.to_text(entry.condition)] if entry.condition else lines


def _users(edition: Edition, names: tuple[str, ...]) -> list[str]:
    return [entry.id for entry in edition.entries.values() if set(names) & set(entry.needs) - set(entry.targets)]


def quantity_json(edition: Edition, tree: RuleTree, quantity: Quantity, lang: str) -> dict[str, Any]:
    branches = edition.branches.get(quantity.name, [])
    return {
        "id": quantity.name,
        "kind": "quantity",
        "label": in_language(quantity.label, lang),
        "type": quantity.type,
        "unit": quantity.unit,
        "range": str(quantity.range),
        "choices": {choice: in_language(text, lang) for choice, text in quantity.choices.items()},
        "default": json_value(quantity.default, quantity),
        "leeway": str(quantity.leeway or ""),
        "list": quantity.list,
        "note": in_language(quantity.note, lang),
        "equations": list(dict.fromkeys(branch.equation for branch in branches)),
        "uses": list(dict.fromkeys(name for branch in branches for name in branch.needs)),
        "used_by": _users(edition, (quantity.name,)),
        "downstream": dependents(edition, quantity)._asdict(),
        "place": str(tree.located(quantity.place)._replace(column=0)),
    }


def _rows(rows: list[tuple[str, Any]]) -> Iterator[str]:
    for key, value in rows:
        for index, line in enumerate(value if isinstance(value, list) else [value] if value else []):
            yield wrapped(line, f"  {'' if index else key:11}", " " * 15)


def number_text(number: str, matches: list[dict[str, Any]]) -> str:
    """Where a number stands, and the list of those places as an act would name them."""
    lines = []
    by_id: dict[str, dict[tuple[str, ...], list[dict[str, Any]]]] = {}
    for shown in matches:
        by_id.setdefault(shown["id"], {}).setdefault(tuple(shown["found_in"]), []).append(shown)
    for name, versions in by_id.items():
        for texts, (shown, *others) in versions.items():
            regions = ", ".join(one["region"] for one in (shown, *others))
            lines.append(wrapped(f"{name} ({regions})  {shown['label']}", "", "    ", "bold"))
            lines += (wrapped(text, "    ", "      ") for text in texts)
    holders = [name for name, versions in by_id.items() if any(versions)]
    return "\n".join(
        [*lines, "", wrapped(f"{number} stands in: [{', '.join(holders)}]", "", "    ")] if holders else lines
    )


def show_text(edition: Edition, shown: dict[str, Any], lang: str) -> str:
    if shown["kind"] == "quantity":
        quantity = edition.quantities[shown["id"]]
        default = "" if quantity.default is None else ENGLISH.plain_value(quantity.default, quantity)
        rows = [
            ("unit", pretty_unit(quantity.unit) or quantity.unit or quantity.type),
            ("range", shown["range"]),
            ("choices", [f"{choice}: {text}".rstrip(": ") for choice, text in shown["choices"].items()]),
            ("default", default + " (our assumption)" * quantity.assumption),
            ("leeway", shown["leeway"]),
            ("list", shown["list"]),
            ("given by", [f"{one}: {in_language(edition.entries[one].label, lang)}" for one in shown["equations"]]),
            ("uses", ", ".join(shown["uses"])),
        ]
    else:
        erratum, proof = shown["erratum"] or {}, shown["proof"] or {}
        now = f", and now Eq. {shown['number']}" if shown["number"] else ""
        rows = [
            ("citation", shown["citation"]),
            ("renumbered", [f"Eq. {one['number']} until {one['until']}{now}" for one in shown["formerly"]]),
            ("dates" if shown["superseded"] else "in force", shown["in_force"]),
            ("superseded", shown["superseded"] and f"by {shown['superseded']}"),
            ("when", shown["when"]),
            ("formula" if shown["gives"] else "holds", shown["text"]),
            ("gazette", proof.get("text")),
            ("proof", proof and [proof["said"], *proof["departures"]]),
            ("otherwise", shown["standing"] and f"{shown['standing']}; this is our own check, not the law's"),
            ("instead", shown["instead"]),
            ("fallback", shown["fallback"] and "a given value is not compared with this one"),
            ("erratum", erratum and f"{erratum['code']}, read as {erratum['reading']}. {erratum['evidence']}"),
            ("printed", erratum.get("printed")),
            ("corrected", erratum.get("corrected")),
            *(
                (key, [f"{name}: {describe(edition.quantities[name], lang)}" for name in shown[key]])
                for key in ("gives", "uses")
            ),
            ("source", shown["source"]),
            ("url", shown["url"]),
        ]
    below = shown["downstream"]
    rows += [
        ("used by", ", ".join(shown["used_by"])),
        (
            "then by",
            ", ".join(one for one in (*below["equations"], *below["conditions"]) if one not in shown["used_by"]),
        ),
        ("affects", ", ".join(below["quantities"])),
        ("results", ", ".join(below["results"])),
    ]
    rows += [("note", shown["note"]), ("file", shown["place"])]
    return "\n".join([wrapped(f"{shown['id']}  {shown['label']}", "", "  ", "bold"), *_rows(rows)])
