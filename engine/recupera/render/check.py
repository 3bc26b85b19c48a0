"""The findings of `check` for a terminal."""

import datetime
from collections.abc import Iterator
from typing import TYPE_CHECKING

from recupera.errors import Place, Problem
from recupera.render.terminal import counted, inert, styled, width, wrapped

if TYPE_CHECKING:
    from recupera.verify.check import Report
    from recupera.verify.mutation.mutate import Mutation
    from recupera.verify.set_aside import SetAside


def fault_text(report: "Report", problem: Problem, style: str = "red") -> str:
    """The place and the code, the source line with a mark under the column, what is wrong, and what to do."""
    place = problem.place
    heading = f"{inert(str(report.tree.located(place)))}: " if place else ""
    lines = [styled(heading, "bold") + styled(problem.code, style)]
    source = place and report.source.line(place)
    if place and source and source.strip():
        margin = f"  {place.line} | "
        source, room = inert(source).replace("\t", " ").rstrip(), width() - len(margin)
        start = len(source) - len(source.lstrip())
        column = max(place.column - 1, start)
        if len(source) - start > room and column - start > room * 2 // 3:
            start = column - room // 3
            source = source[:start] + "…" + source[start + 1 :]
        shown = source[start:] if len(source) - start <= room else source[start : start + room - 1] + "…"
        lines += [styled(margin, "dim") + shown, " " * (len(margin) + column - start) + styled("^", style)]
    lines += [wrapped(" ".join(text.split()), "  ") for text in (problem.message, problem.hint) if text]
    return "\n".join(lines)


def _set_aside(report: "Report") -> Iterator[str]:
    """A paragraph for each region and day."""

    def at(place: Place) -> str:
        return str(report.tree.located(place)._replace(column=0))

    groups: dict[tuple[str, datetime.date | None], list[SetAside]] = {}
    for item in report.set_aside:
        groups.setdefault((item.region, item.since), []).append(item)
    for (region, since), items in groups.items():
        edits: dict[str, dict[str, None]] = {}
        for name, place in (cause for item in items for cause in item.causes):
            edits.setdefault(report.tree.located(place).file, {})[name] = None
        causes = "; ".join(f"{', '.join(names)} in {file}" for file, names in edits.items())
        days = f"from {since}" if since else "on all dates"
        heading = f"Set aside in {region}, {days}, by " + (f"the change to {causes}:" if causes else "its own rules:")
        examples = (wrapped(f"{at(item.example.place)}: {item.example.name}", "  ", "    ") for item in items)
        yield "\n".join([wrapped(heading, "", "    ", "yellow"), *examples])


def _unreached(report: "Report") -> Iterator[str]:
    """One paragraph, with a line for each."""
    lines = (
        f"{report.tree.located(one.place)._replace(column=0)}: {', '.join(one.names)} in {one.values['id']} "
        f"where {one.values['when']}"
        for one in report.unreached
        if one.place
    )
    if report.unreached:
        heading = "No example reaches these rows and cases, so a typing error in them would pass unseen:"
        yield "\n".join([wrapped(heading, "", "    ", "yellow"), *(wrapped(line, "  ", "    ") for line in lines)])


def check_text(report: "Report", mutation: "Mutation | None" = None) -> str:
    counts = report.counts
    parts = [counted(counts["regions"], "region"), counted(counts["quantities"], "quantity", "quantities")]
    parts += [counted(counts["entries"], "entry", "entries"), counted(counts["examples"], "example")]
    parts[1:1] = [counted(counts["acts"], "act")] if counts["acts"] else []
    verdict = counted(len(report.faults), "fault") if report.faults else "no faults"
    summary = [wrapped(f"{', '.join(parts)}: {verdict}.", style="red" if report.faults else "green")]
    todos = sum(problem.code == "todo" for problem in report.faults)
    summary += [wrapped(f"Of these, {todos:,} marked `todo`. Examples are asked for once those are settled.")] * bool(
        todos
    )
    summary += [wrapped(f"{counted(counts['proved'], 'printed equation')} proved.")] * bool(counts["proved"])
    asides = [counted(counts["set_aside"], "example") + " set aside in a region"] if report.set_aside else []
    asides += [counted(len(report.remarks), "remark")] if report.remarks else []
    rows = len(report.unreached)
    asides += [counted(rows, "unreached row or case", "unreached rows or cases")] if rows else []
    if asides:
        summary.append(wrapped(f"Listed above: {' and '.join(asides)}.", style="yellow"))
    if not report.complete:
        summary.append(wrapped("What depends on a faulty entry was not checked. Run again when these are corrected."))
    survivors = mutation.survivors if mutation else []
    if mutation:
        shares = f"{mutation.noticed:,} noticed by an example, {len(mutation.equivalent):,} proved equivalent"
        left = counted(len(survivors), "survivor") if survivors else "no survivors"
        summary.append(
            wrapped(f"{counted(mutation.total, 'mutant')}: {shares}, {left}.", style="red" if survivors else "green")
        )
    remarks = (fault_text(report, problem, "yellow") for problem in report.remarks)
    faults = (fault_text(report, problem) for problem in (*report.faults, *survivors))
    return "\n\n".join([*_set_aside(report), *_unreached(report), *remarks, *faults, "\n".join(summary)])
