"""A result as `calc` prints it."""

from collections.abc import Iterable, Iterator

from recupera.answer.caveats import caveats
from recupera.answer.criteria import Criterion
from recupera.answer.result import Result
from recupera.render.terminal import section, styled, wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import Value, in_language
from recupera.units import pretty_unit
from recupera.words.language import Language, language
from recupera.words.numbers import format_number, safe_digits

_STATUS_STYLES = {"not_met": "red", "not_checked": "yellow", "met": "green"}
_STANDING_STYLES = {"invalid": "red", "doubtful": "red", "unproven": "yellow", "valid": "green"}


def heading(edition: Edition, name: str | None, lang: str) -> str:
    rules = f"{in_language(edition.ruleset.label, lang)}, {edition.date}"
    rules += "".join(f"; {key} {day}" for key, day in edition.dates.items())
    return f"{name} ({rules})" if name else rules


def law_lines(result: Result, lang: str) -> list[str]:
    """What a reader must know of the rules that were applied."""
    return caveats(result.calculator.program, result.superseded, language(lang))


def reason_lines(result: Result, name: str, lang: str) -> list[str]:
    reasons, t = result.reasons_for(name, lang), language(lang)
    return [f"{t.term('standing', reason.standing)}: {reason.message} [{reason.citation}]" for reason in reasons]


def choice_lines(result: Result, lang: str) -> list[tuple[str, list[str]]]:
    """For each set of inputs that the case offered: its value and why it won or lost, then what is wrong with it."""
    lines, t = [], language(lang)
    for name, outcome, own, error in result.choice.candidates if result.choice else ():
        if own is None:
            cause = t.failure(error, result.calculator.edition) if error and lang != "en" else str(error)
            lines.append((f"{name}: {t.term('test point', outcome)}", [" ".join(cause.split())]))
            continue
        ((target, value),) = own.items()
        edition, branch = own.calculator.edition, own.branch(target)
        standing = t.term("standing", own.standing[target])
        origin = f"; {edition.citation(branch.equation, lang)}" if branch else ""
        stated = f"{_stated(own, target, value, t)} ({standing}{origin})"
        notice = in_language(edition.entries[branch.equation].notice, lang) if branch else ""
        why = reason_lines(own, target, lang) if outcome == "lower standing" else []
        verdict = t.term("test point", outcome, standing=standing)
        lines.append((f"{name}: {stated}, {verdict}", [*why, *filter(None, [notice])]))
    return lines


def _stated(result: Result, name: str, value: Value, t: Language) -> str:
    quantity = result.calculator.edition.quantities[name]
    return f"{name} = {t.plain_amount(value, quantity, result.thresholds.digits(name, value))}"


def _criterion_facts(result: Result, criterion: Criterion, t: Language) -> str:
    """Its value against its limit, what it read, or what it lacks."""
    if criterion.missing:
        return f"{t('lacks')} {', '.join(criterion.missing)}"
    if criterion.value is None or criterion.limit is None or criterion.margin is None:
        return ", ".join(_stated(result, name, value, t) for name, value in criterion.values.items())
    if criterion.of_dates:
        limit = f"{t('limit')} {criterion.operator} {criterion.limit}"
        return f"{criterion.subject} = {criterion.value}, {limit}, {t('margin')} {criterion.margin:.0f} d"
    digits = safe_digits(criterion.value, [criterion.limit] if criterion.margin else [])
    value = f"{format_number(criterion.value, digits)} {pretty_unit(criterion.unit)}".rstrip()
    limit = f"{t('limit')} {criterion.operator} {format_number(criterion.limit, digits)}"
    return f"{criterion.subject} = {value}, {limit}, {t('margin')} {format_number(criterion.margin)}"


def criterion_line(result: Result, criterion: Criterion, t: Language) -> str:
    facts = _criterion_facts(result, criterion, t)
    return f"{t.term('status', criterion.status)}: {criterion.label}" + (f" ({facts})" if facts else "")


def result_lines(
    edition: Edition, result: Result, lang: str = "en", names: Iterable[str] | None = None
) -> Iterator[str]:
    t = language(lang)
    for name in result if names is None else names:
        quantity, value, branch = edition.quantities[name], result[name], result.branch(name)
        standing = styled(f"({t.term('standing', result.standing[name])})", _STANDING_STYLES[result.standing[name]])
        yield wrapped(_stated(result, name, value, t), "", "    ", "bold") + "  " + standing
        origin = edition.citation(branch.equation, lang) if branch else t("an input")
        yield wrapped("; ".join(filter(None, [in_language(quantity.label, lang), origin])), "  ", style="dim")
        yield from (wrapped(line, "  ! ", "    ") for line in reason_lines(result, name, lang))
        for criterion in result.criteria(name, lang):
            yield wrapped(criterion_line(result, criterion, t), "  ", "      ", _STATUS_STYLES[criterion.status])
        for detail, detail_value in result.details[name].items():
            line = f"{_stated(result, detail, detail_value, t)}  ({t.text(edition.quantities[detail].label)})"
            yield wrapped(line, "  ", "      ")


def remark_lines(edition: Edition, result: Result, lang: str = "en") -> Iterator[str]:
    """The choice between sets of inputs, requirements, notices and skipped results."""
    t = language(lang)
    column = max(13, *(len(t.term("status", status)) + 2 for status in _STATUS_STYLES))
    if result.choice:
        yield "\n" + in_language(result.choice.among.label, lang)
    for line, remarks in choice_lines(result, lang):
        yield wrapped(line, "  ", "      ")
        yield from (wrapped(remark, "    ! ", "      ") for remark in remarks)
    if result.requirements:
        yield "\n" + t("Requirements")
    for status, style in _STATUS_STYLES.items():
        for requirement in (item for item in result.requirements if item.status == status):
            label = in_language(edition.entries[requirement.id].label, lang) or requirement.id
            lacks = " " + t("(give {names})", names=", ".join(requirement.missing)) if requirement.missing else ""
            yield wrapped(label + lacks, f"  {t.term('status', status):{column}}", style=style)
    notices = (f"{notice.code}: {result.notice_text(notice, lang)}" for notice in result.notices)
    skipped = (t("{name} lacks {names}", name=name, names=", ".join(gaps)) for name, gaps in result.skipped.items())
    for title, texts in ((t("Notices"), notices), (t("Skipped"), skipped)):
        yield from section(title, (wrapped(text, "  ", "    ") for text in texts))


def calc_text(edition: Edition, result: Result, name: str | None, lang: str = "en") -> str:
    title = map(wrapped, [heading(edition, name, lang), *law_lines(result, lang)])
    return "\n".join([*title, "", *result_lines(edition, result, lang), *remark_lines(edition, result, lang)])
