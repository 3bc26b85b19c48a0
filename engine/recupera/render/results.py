"""A result as `calc` prints it."""

from collections.abc import Iterator

from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import in_language
from recupera.run.numerals import with_unit
from recupera.run.result import Result

_STATUS_STYLES = {"not_met": "red", "not_checked": "yellow", "met": "green"}


def heading(edition: Edition, name: str | None, lang: str) -> str:
    rules = f"{in_language(edition.ruleset.label, lang)}, {edition.date}"
    return f"{name} ({rules})" if name else rules


def result_lines(edition: Edition, result: Result, lang: str = "en") -> Iterator[str]:
    for name, value in result.items():
        quantity, branch = edition.quantities[name], result.branch(name)
        yield wrapped(f"{name} = {with_unit(value, quantity)}", "", "    ", "bold")
        origin = edition.citation(branch.equation, lang) if branch else "an input"
        yield wrapped("; ".join(filter(None, [in_language(quantity.label, lang), origin])), "  ", style="dim")
        for detail, detail_value in result.details[name].items():
            about = edition.quantities[detail]
            yield wrapped(
                f"{detail} = {with_unit(detail_value, about)}  ({in_language(about.label, lang)})", "  ", "      "
            )


def remark_lines(edition: Edition, result: Result, lang: str = "en") -> Iterator[str]:
    """Requirements, notices and skipped results."""
    if result.requirements:
        yield "\nRequirements"
    for status, style in _STATUS_STYLES.items():
        for requirement in (item for item in result.requirements if item.status == status):
            label = in_language(edition.entries[requirement.id].label, lang) or requirement.id
            lacks = f" (give {', '.join(requirement.missing)})" if requirement.missing else ""
            yield wrapped(label + lacks, f"  {status.replace('_', ' '):13}", style=style)
    if result.notices:
        yield "\nNotices"
    for notice in result.notices:
        entry = None if notice.reading else edition.entries.get(notice.code)
        message = in_language(entry.notice or entry.message, lang) if entry and lang != "en" else notice.message
        yield wrapped(f"{notice.code}: {message}", "  ", "    ")
    if result.skipped:
        yield "\nSkipped"
    for name, missing in result.skipped.items():
        yield wrapped(f"{name} lacks {', '.join(missing)}", "  ", "    ")


def calc_text(edition: Edition, result: Result, name: str | None, lang: str = "en") -> str:
    title = wrapped(heading(edition, name, lang))
    return "\n".join([title, "", *result_lines(edition, result, lang), *remark_lines(edition, result, lang)])
