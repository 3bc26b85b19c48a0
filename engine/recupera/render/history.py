"""The versions of a rule as `history` prints them."""

import datetime
from collections.abc import Iterator
from typing import Any

from recupera.analysis.diff.aspects import entry_lines, quantity_lines
from recupera.render.terminal import wrapped
from recupera.rules.history import History, Version
from recupera.rules.model import Act, Entry, Ruleset, in_language
from recupera.rules.tree import RuleTree

_PROSE = ("label", "note", "notice", "message")


def history_json(ruleset: Ruleset, tree: RuleTree, history: History, lang: str) -> dict[str, Any]:
    def act_json(act: Act) -> dict[str, Any]:
        dates = {"date": _day(act.date), "from": _day(act.period.start), "until": _day(act.period.end)}
        return {"title": in_language(act.title, lang), **dates, "url": act.url, "file": tree.located(act.place).file}

    def version_json(version: Version) -> dict[str, Any]:
        item, dated = version.item, ruleset.on(version.period.start)
        return {
            "from": _day(version.period.start),
            "until": _day(version.period.end),
            "in_force": item is not None,
            "acts": list(map(act_json, version.acts)),
            "expired": list(map(act_json, version.expired)),
            "citation": dated.citation(item, lang) if isinstance(item, Entry) else None,
            "text": [] if item is None else entry_lines(item) if isinstance(item, Entry) else quantity_lines(item),
            **{key: in_language(getattr(item, key, None), lang) for key in _PROSE},
            "place": version.place and str(tree.located(version.place)._replace(column=0)),
        }

    versions = list(map(version_json, history.versions))
    return {"region": ruleset.region, "id": history.name, "kind": history.kind, "versions": versions}


def _day(day: datetime.date | None) -> str | None:
    return day.isoformat() if day and datetime.date.min < day < datetime.date.max else None


def history_text(history: dict[str, Any]) -> str:
    """A version's texts are shown where they differ from those of the version before."""
    first = history["versions"][0]
    lines = [wrapped(f"{history['id']} in {history['region']}  {first['label']}", "", "  ", "bold")]
    before = first
    for version in history["versions"]:
        days = " ".join(f"{key} {version[key]}" for key in ("from", "until") if version[key]) or "on all days"
        lines.append(wrapped(f"{days}: {', '.join(_origin(version, version is first))}", "  ", "      ", "cyan"))
        lines += (wrapped(text, "    ", "        ") for text in version["text"])
        changed = (key for key in _PROSE if version["in_force"] and version[key] != before[key])
        lines += (wrapped(f"{key}: {version[key] or 'none'}", "    ", "        ") for key in changed)
        links = (act["url"] for act in version["acts"])
        lines += (wrapped(text, "    ", style="dim") for text in (version["place"], *links) if text)
        before = version if version["in_force"] else before
    return "\n".join(lines)


def _origin(version: dict[str, Any], is_first: bool) -> Iterator[str]:
    titles = "; ".join(act["title"] for act in version["acts"])
    if not version["in_force"]:
        yield f"repealed by {titles}" if titles else "not in force"
    elif titles and not is_first:
        yield f"amended by {titles}"
    elif is_first or not version["expired"]:
        yield version["citation"] or (f"as declared by {titles}" if titles else "as declared")
    if version["expired"]:
        yield f"after the end of {'; '.join(act['title'] for act in version['expired'])}"
