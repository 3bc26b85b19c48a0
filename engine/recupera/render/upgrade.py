"""What `upgrade` prints."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from recupera.render.terminal import counted, wrapped
from recupera.rules.review.review import Shift
from recupera.rules.review.texts import DatedText, as_yaml, joined, squeezed

if TYPE_CHECKING:
    from recupera.upgrade.conversion import Conversion
    from recupera.upgrade.status import LayerStatus

_STATES = {
    "changed": "the rules beneath have changed",
    "gone": "the rules beneath no longer have it",
    "taken": "the rules beneath now have it too",
    "unrecorded": "the rules beneath have changed since the last review, and this was not recorded then",
}


def conversion_text(conversion: "Conversion", old: str, new: str) -> str:
    origin = f"release {conversion.release}" if conversion.release else "the installed rules"
    changes = f"your changes, in {counted(len(conversion.files), 'file')}:" if conversion.files else "no changes."
    lines = [wrapped(f"{old} is a copy of {origin}. Wrote the layer {new} with {changes}")]
    lines += (wrapped(path, "  ") for path in conversion.files)
    lines += ["", wrapped("Not placed:", style="yellow")] if conversion.unplaced else []
    return "\n".join([*lines, *(wrapped(str(problem), "  ", "    ") for problem in conversion.unplaced)])


def _indented(text: dict[str, Any], style: str) -> Iterator[str]:
    for line in as_yaml(text, width=10_000).splitlines() if text else ():
        margin = " " * (4 + len(line) - len(line.lstrip()))
        yield wrapped(line.strip(), margin, margin + "    ", style)


def _shift(status: "LayerStatus", shift: Shift) -> Iterator[str]:
    """Of the texts beneath it shows the keys that have changed, and those that the layer writes."""
    where = f" in {shift.region}" if shift.region and shift.thing.kind != "region" else ""
    heading = f"{shift.thing}{where}: {_STATES[shift.state]}."
    yield wrapped(heading.removeprefix("the "), "", "    ", "bold")
    seen = [
        joined(text for one in shift.overrides for text in one.seen_in(side)) for side in (shift.old or [], shift.new)
    ]
    old, new = ([text for text in own if text not in other] for own, other in (seen, seen[::-1]))
    texts = [squeezed(text) for _, text in (*old, *new)]
    shown = {key for text in texts for key in text if not (old and new) or any(o.get(key) != text[key] for o in texts)}
    shown |= {key for one in shift.overrides for key in one.own}
    sides: list[tuple[str, list[DatedText], str]] = [
        ("old base", old or seen[0], "red"),
        ("new base", new or seen[1], "green"),
    ]
    for title, versions, style in sides[shift.old is None :]:
        yield from () if versions else [f"  {title}: nothing"]
        for days, text in versions:
            yield f"  {title}{f', {days}' if str(days) else ''}:"
            yield from _indented({key: value for key, value in text.items() if key in shown}, style)
    for one in shift.overrides:
        yield wrapped(f"own{f', {one.period}' if str(one.period) else ''} ({status.where(one.place)}):", "  ", "      ")
        yield from _indented(one.own, "cyan")
    if shift.state == "taken":
        yield wrapped(f"Yours now changes theirs. To keep them apart, add --rename {shift.thing.name}=NEW_NAME.", "  ")


def status_text(status: "LayerStatus", folder: str, accepted: bool) -> str:
    """`folder` is as it is typed in a shell."""
    review, shifts = status.review, status.review.shifts
    parts = ["\n".join(_shift(status, shift)) for shift in shifts]
    for thing, place, other in status.twins:
        lines = [
            wrapped(f"{thing}: {_STATES['taken']}.".removeprefix("the "), "", "    ", "bold"),
            wrapped(f"new base: {status.where(other)}", "  ", "      "),
            wrapped(f"own: {status.where(place)}", "  ", "      "),
            wrapped(f"If they are the same, delete yours. If not, add --rename {thing.name}=NEW_NAME.", "  "),
        ]
        parts.append("\n".join(lines))
    if status.faults:
        faults = (str(one._replace(place=one.place and review.tree.located(one.place))) for one in status.faults)
        heading = wrapped("The layer does not load:", style="red")
        parts.append("\n".join([heading, *(wrapped(fault, "  ", "    ") for fault in faults)]))
    summary = [
        f"The layer beneath in {lower} awaits a review: run `recupera upgrade {lower}`." for lower in status.lower
    ]
    if status.twins:
        summary.append(f"{review.layer.name} shares {counted(len(status.twins), 'name')} with the rules beneath.")
    if accepted:
        summary.append(
            f"Recorded that {review.layer.name} was reviewed, with {counted(len(shifts), 'change')} beneath it."
        )
    elif shifts:
        summary.append(
            f"{counted(len(shifts), 'override')} of {review.layer.name} to review. "
            f"Bring each in line with the new base, or keep it, and then run `recupera upgrade {folder} --accept`."
        )
    else:
        advice = f" Other rules have; `recupera upgrade {folder} --accept` records that." * review.has_moved
        summary.append(f"Nothing has changed beneath the overrides of {review.layer.name}.{advice}")
    if review.fresh and not accepted:
        count = len({(one.thing, one.region) for one in review.fresh})
        summary.append(f"{counted(count, 'new override')} will be recorded by `recupera check --rules {folder}`.")
    return "\n\n".join([*parts, "\n".join(map(wrapped, summary))])
