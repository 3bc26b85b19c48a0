"""The findings of `check` for a terminal."""

from typing import TYPE_CHECKING

from recupera.errors import Problem
from recupera.render.terminal import inert, styled, width, wrapped

if TYPE_CHECKING:
    from recupera.verify.check import Report
    from recupera.verify.mutate import Mutation


def counted(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def fault_text(report: "Report", problem: Problem) -> str:
    """The place and the code, the source line with a mark under the column, what is wrong, and what to do."""
    place = problem.place
    heading = f"{inert(str(report.tree.located(place)))}: " if place else ""
    lines = [styled(heading, "bold") + styled(problem.code, "red")]
    if place and (source := report.source.line(place)) and source.strip():
        margin = f"  {place.line} | "
        source, room = inert(source).replace("\t", " ").rstrip(), width() - len(margin)
        start = len(source) - len(source.lstrip())
        column = max(place.column - 1, start)
        if len(source) - start > room and column - start > room * 2 // 3:
            start = column - room // 3
            source = source[:start] + "…" + source[start + 1 :]
        shown = source[start:] if len(source) - start <= room else source[start : start + room - 1] + "…"
        lines += [styled(margin, "dim") + shown, " " * (len(margin) + column - start) + styled("^", "red")]
    lines += [wrapped(" ".join(text.split()), "  ") for text in (problem.message, problem.hint) if text]
    return "\n".join(lines)


def check_text(report: "Report", mutation: "Mutation | None" = None) -> str:
    counts = report.counts
    parts = [counted(counts["regions"], "region"), counted(counts["quantities"], "quantity", "quantities")]
    parts += [counted(counts["entries"], "entry", "entries"), counted(counts["examples"], "example")]
    verdict = counted(len(report.faults), "fault") if report.faults else "no faults"
    summary = [wrapped(f"{', '.join(parts)}: {verdict}.", style="red" if report.faults else "green")]
    if not report.complete:
        summary.append(wrapped("What depends on a faulty entry was not checked. Run again when these are corrected."))
    survivors = mutation.survivors if mutation else []
    if mutation:
        shares = f"{mutation.noticed:,} noticed by an example, {len(mutation.equivalent):,} proved equivalent"
        left = counted(len(survivors), "survivor") if survivors else "no survivors"
        summary.append(
            wrapped(f"{counted(mutation.total, 'mutant')}: {shares}, {left}.", style="red" if survivors else "green")
        )
    return "\n\n".join([*(fault_text(report, problem) for problem in (*report.faults, *survivors)), "\n".join(summary)])
