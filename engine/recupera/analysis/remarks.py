"""What goes with an answer that spans many cases: the requirements that some of them miss, and their notices."""

from collections.abc import Iterable, Iterator
from typing import Any

from recupera.analysis.line import Line
from recupera.errors import RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, in_language
from recupera.run.numerals import with_unit
from recupera.run.result import Notice, Result


def remarks_of(edition: Edition, result: Result) -> Iterator[tuple[str, str]]:
    """Codes with their wording, which holds no value of this one case."""
    for requirement in result.requirements:
        if requirement.status == "not_met":
            yield requirement.id, f"Not met: {requirement.label.rstrip('.')}"
    for notice in result.notices:
        if notice.reading:
            label = in_language(edition.ruleset.errata[notice.code].label).rstrip(".")
            yield notice.code, f"{label}. The {notice.reading} reading was used, and the other one differs"
        else:
            yield notice.code, notice.message.rstrip(".")


def notices_along(line: Line, quantity: Quantity, xs: Iterable[float]) -> list[Notice]:
    """Each remark once, with the runs of points that it was made at."""
    points = sorted(set(xs))
    runs: dict[tuple[str, str], list[list[int]]] = {}
    for index, x in enumerate(points):
        try:
            remarks = dict.fromkeys(remarks_of(line.book.edition, line.book.evaluate(line.case_at(x), line.targets)))
        except RecuperaError:
            continue
        for remark in remarks:
            found = runs.setdefault(remark, [])
            if found and found[-1][-1] == index - 1:
                found[-1].append(index)
            else:
                found.append([index])

    def spelt(run: list[int]) -> str:
        return " to ".join(dict.fromkeys(with_unit(points[index], quantity) for index in (run[0], run[-1])))

    return [
        Notice(code, f"{text} (seen at {quantity.name} = {', '.join(map(spelt, found))}).")
        for (code, text), found in runs.items()
    ]


def rules_json(edition: Edition) -> dict[str, Any]:
    return {"region": edition.ruleset.region, "date": edition.date.isoformat()}


def notices_json(notices: Iterable[Notice]) -> list[dict[str, str]]:
    return [{"code": notice.code, "message": notice.message} for notice in notices]
