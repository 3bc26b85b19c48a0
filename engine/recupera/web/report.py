"""A calculation as one self-contained page, to print and hand in."""

import base64
import datetime
import shlex
from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from recupera.files.case import Case
from recupera.render.case_file import unusual_readings
from recupera.run.calculator import Calculator
from recupera.run.result import Result
from recupera.web.answers import Answers, has_unit, statistics_text
from recupera.web.assets import FONT, assets
from recupera.web.budgets import budgets
from recupera.web.language import language
from recupera.web.outline import Outline
from recupera.web.view import Rules, render
from recupera.web.working import Working

# A longer list is not printed item by item; it is in the case file that the report carries.
_ITEMS_PRINTED = 120


def _embedded(data: bytes, kind: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def report_html(calculator: Calculator, case: Case, result: Result, targets: Sequence[str], lang: str) -> str:
    """`targets` are those that were asked for by name, if any."""
    t, edition, given = language(lang), calculator.edition, result.calculation.given
    rules = Rules(Outline(calculator.program), t)
    working = Working(rules, result)
    numbers = {name: case.values.get(name) for name, value in given.items() if isinstance(value, float)}
    typed = Answers.from_values(numbers, edition.ruleset).values
    converted = {name: text for name, text in typed.items() if isinstance(text, str) and has_unit(text)}
    # The date and the readings are written out, so that the case gives the same on any later day.
    readings = unusual_readings(edition.ruleset, edition.readings)
    readings |= {code: edition.readings[code] for code in working.errata}
    answers = Answers.from_values(
        {**given, **converted},
        edition.ruleset,
        name=case.text("name") or "",
        date=str(edition.date),
        readings=readings,
        uncertainty=statistics_text(case),
    )
    lists: dict[str, dict[str, Any]] = {}
    for name, value in given.items():
        if isinstance(value, list) and len(value) <= _ITEMS_PRINTED:
            lists.setdefault(edition.quantities[name].list or "", {})[name] = value
    style = b"".join(assets()[name] for name in ("base.css", "report.css")).decode()
    used = dict.fromkeys(entry.source or "" for entry in working.applied_entries)
    case_text = answers.text() + "".join(f"{key}: {day}\n" for key, day in edition.dates.items())
    folder = calculator.program.edited_in
    return render(
        "report.html",
        t,
        rules=rules,
        working=working,
        name=answers.name,
        sources=[edition.ruleset.sources[key] for key in edition.ruleset.sources if key in used],
        lists=lists,
        targets=targets,
        rules_option="" if folder is None else f" --rules {shlex.quote(folder)}",
        as_typed={name: t.typed(text) for name, text in converted.items()},
        budgets=budgets(case, calculator, result, t),
        case_file=_embedded(case_text.encode(errors="replace"), "application/yaml"),
        case_lines=case_text.splitlines(),
        fingerprint=calculator.program.fingerprint,
        today=datetime.date.today(),
        style=Markup(style.replace(FONT, _embedded(assets()[FONT], "font/woff"))),
    )
