"""What goes with an answer that spans many cases: the requirements that some of them miss, and their notices."""

from collections.abc import Iterable, Iterator
from typing import Any

from recupera.analysis.line import InputLine, standing_along
from recupera.answer.reasons import in_short
from recupera.answer.result import Notice, Result
from recupera.compile.standing import VALID
from recupera.errors import RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, in_language
from recupera.units import pretty_unit
from recupera.words.numbers import format_number


def remarks_of(edition: Edition, result: Result) -> Iterator[tuple[str, str]]:
    """Codes with their wording, which holds no value of this one case."""
    if result.choice and result.choice.claimant:
        standing = standing_along(result)
        doubt = "" if standing == VALID else f", and the result is {standing}"
        yield "choice", f"Of the {result.choice.among.name}, {result.choice.claimant} is used{doubt}"
    for requirement in result.requirements:
        if requirement.status == "not_met":
            yield requirement.id, f"Not met: {requirement.label.rstrip('.')}"
    for reason in (reason for name in result for reason in result.standing_reasons(name)):
        if not reason.is_status and reason.kind != "near_jump":  # the search for an edge ends right beside it
            yield (
                reason.code,
                f"{reason.standing.capitalize()}: {in_short(edition, reason.kind, reason.code).rstrip('.')}",
            )
    for notice in result.notices:
        if notice.reading:
            label = in_language(edition.ruleset.errata[notice.code].label).rstrip(".")
            yield notice.code, f"{label}. The {notice.reading} reading was used, and the other one differs"
        elif notice.code in edition.entries and edition.entries[notice.code].kind == "caution":
            yield notice.code, in_short(edition, "caution", notice.code).rstrip(".")
        else:
            yield notice.code, notice.message.rstrip(".")


def notices_along(line: InputLine, quantity: Quantity, stretches: Iterable[Iterable[float]]) -> list[Notice]:
    """Each remark once. One that is not made at every point says where it was seen."""
    runs: dict[tuple[str, str], list[list[float]]] = {}
    count = 0
    for stretch in stretches:
        previous = None
        for x in sorted(set(stretch)):
            try:
                result = line.result(x)
            except RecuperaError:
                previous = None
                continue
            for remark in dict.fromkeys(remarks_of(line.calculator.edition, result)):
                found = runs.setdefault(remark, [])
                if not found or found[-1][-1] != previous:
                    found.append([])
                found[-1].append(x)
            if not count:
                line.keep(result)
            previous, count = x, count + 1

    def where(found: list[list[float]]) -> str:
        spans = (" to ".join(dict.fromkeys(format_number(x) for x in (run[0], run[-1]))) for run in found)
        seen = f"seen at {quantity.name} = {', '.join(spans)} {pretty_unit(quantity.unit)}".rstrip()
        return "" if sum(map(len, found)) == count else f" ({seen})"

    return [Notice(code, f"{text}{where(found)}.") for (code, text), found in runs.items()]


def rules_json(edition: Edition) -> dict[str, Any]:
    return {"region": edition.ruleset.region, "date": edition.date.isoformat()}


def notices_json(notices: Iterable[Notice]) -> list[dict[str, str]]:
    return [{"code": notice.code, "message": notice.message} for notice in notices]
