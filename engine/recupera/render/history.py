"""The versions of a rule as `history` prints them."""

import datetime
import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from recupera.analysis.diff.aspects import entry_lines, quantity_lines
from recupera.render.terminal import wrapped
from recupera.rules.history import Event, History, Version, calendar
from recupera.rules.model import Act, Entry, Ruleset, in_language
from recupera.rules.tree import RuleTree

_PROSE = ("label", "note", "notice", "message")
_MOST_LABELLED = 20


def _act_json(act: Act, tree: RuleTree, lang: str) -> dict[str, Any]:
    dates = {"date": _day(act.date), "from": _day(act.period.start), "until": _day(act.period.end)}
    layer = tree.layers[tree.rank_of(act.place.file)]
    where = {"url": act.url, "file": tree.located(act.place).file, "layer": str(layer) if layer.version else None}
    return {"title": in_language(act.title, lang), **dates, **where}


def calendar_json(rulesets: Sequence[Ruleset], tree: RuleTree, lang: str) -> list[dict[str, Any]]:
    """By date. What happens alike in several regions is listed once."""
    found: dict[tuple[Any, ...], tuple[Event, list[str]]] = {}
    for ruleset in rulesets:
        for event in calendar(ruleset):
            key = *event[:4], event.act and event.act.place, event.kind in ("source", "result") or event.place
            found.setdefault(key, (event, []))[1].append(ruleset.region)
    return [
        {
            "date": event.day.isoformat(),
            "regions": regions,
            "change": event.change,
            "kind": event.kind,
            "id": event.name or None,
            "label": in_language(event.label, lang),
            "act": event.act and _act_json(event.act, tree, lang),
            "place": str(tree.located(event.place)._replace(column=0)),
        }
        for event, regions in sorted(found.values(), key=lambda item: item[0].day)
    ]


def calendar_text(events: list[dict[str, Any]]) -> str:
    """Under each date its regions and acts, and under each of those what it changes."""
    lines = []
    for day, of_day in itertools.groupby(events, lambda event: event["date"]):
        lines += ["", wrapped(day, style="bold")]
        groups: dict[tuple[str, str], list[dict[str, Any]]] = {}
        for event in of_day:
            groups.setdefault((", ".join(event["regions"]), (event["act"] or {}).get("file", "")), []).append(event)
        for (regions, _), own in groups.items():
            lines.append(wrapped(f"{regions}: {_cause(own, day)}", "  ", "      ", "cyan"))
            for change in ("added", "amended", "restored", "repealed"):
                lines += (
                    wrapped(text, f"    {change:9}") for text in _named([e for e in own if e["change"] == change])
                )
    return "\n".join(lines[1:]) or "Nothing in these rules changes by date."


def _named(events: list[dict[str, Any]]) -> Iterator[str]:
    """A line for each, or one for all where a whole law starts."""
    if len(events) > _MOST_LABELLED:
        yield ", ".join(event["id"] for event in events)
        return
    for event in events:
        kind = "" if event["kind"] == "equation" else f"{event['kind']} "
        yield f"{kind}{event['id']}" + (f": {event['label']}" if event["label"] else "")


def _cause(events: list[dict[str, Any]], day: str) -> str:
    act, first = events[0]["act"], events[0]
    if first["kind"] == "region":
        return "in force" if first["change"] == "starts" else "no longer in force"
    if not act:
        return "by the dates of the text itself"
    title = act["title"] + (f" ({act['layer']})" if act["layer"] else "")
    return f"{title} has ended" if act["until"] and act["until"] < day else title


def history_json(ruleset: Ruleset, tree: RuleTree, history: History, lang: str) -> dict[str, Any]:
    def version_json(version: Version) -> dict[str, Any]:
        item, dated = version.item, ruleset.on(version.period.start)
        return {
            "from": _day(version.period.start),
            "until": _day(version.period.end),
            "in_force": item is not None,
            "acts": [_act_json(act, tree, lang) for act in version.acts],
            "expired": [_act_json(act, tree, lang) for act in version.expired],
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
