"""A calculation as one self-contained page, to print and hand in."""

import base64
import datetime
import hashlib
import shlex
from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from recupera.answer.result import Result
from recupera.files.case import Case
from recupera.render.case_file import unusual_readings
from recupera.rules.forms import Forms
from recupera.run.calculator import Calculator
from recupera.web.assets import FONT, assets
from recupera.web.form.answers import TITLE, FormAnswers, has_unit, statistics_text
from recupera.web.outline import Outline
from recupera.web.result.budgets import budgets
from recupera.web.result.months import by_month
from recupera.web.result.working import Working
from recupera.web.view import RegionView, render
from recupera.words.language import language
from recupera.words.layers import layer_names

# A longer list is not printed item by item; it is in the case file that the report carries.
_ITEMS_PRINTED = 120
HEAD = ("project", "author", "reference")
_SCRIPT = 'const b=document.getElementById("print");b.hidden=false;b.onclick=()=>print();'
_SCRIPT_HASH = base64.b64encode(hashlib.sha256(_SCRIPT.encode()).digest()).decode()
POLICY = f"default-src 'none'; style-src 'unsafe-inline'; font-src data:; script-src 'sha256-{_SCRIPT_HASH}'"


def _embedded(data: bytes, kind: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def _with_rows(case: Case, result: Result, converted: Mapping[str, str]) -> dict[str, Any]:
    """Return the inputs with all the sets that there were to choose from, and not only the chosen one."""
    assert result.choice
    key, given = result.choice.among.name, result.calculation.given
    varying = {name for own in case.values[key] for name in own}
    common = {name: converted.get(name, value) for name, value in given.items() if name not in varying}
    shared = {name: value for name, value in case.values.items() if name in varying}
    return {**common, **shared, **result.calculator.edition.dates, key: case.values[key]}


def report_html(
    calculator: Calculator,
    case: Case,
    result: Result,
    targets: Sequence[str],
    lang: str,
    forms: Forms,
    head: Mapping[str, str],
    uploads: Mapping[str, str] | None = None,
) -> str:
    """Render the report. `targets` are those asked for by name, if any; `head` fills the fields of HEAD.

    `uploads` says, by list, which file its values came from, where the case holds them written out.
    """
    t, edition, given = language(lang), calculator.edition, result.calculation.given
    rules = RegionView(Outline(calculator.program), t)
    working = Working(rules, result, forms)
    layout = next((one for one in forms.layouts.values() if set(one.results) & set(result)), None)
    numbers = {name: case.values.get(name) for name, value in given.items() if isinstance(value, float)}
    typed = FormAnswers.from_values(numbers, edition.ruleset).values
    converted = {name: text for name, text in typed.items() if isinstance(text, str) and has_unit(text)}
    # The date and the readings are written out, so that the case gives the same on any later day.
    readings = unusual_readings(edition.ruleset, edition.readings)
    readings |= {code: edition.readings[code] for code in working.errata}
    answers = FormAnswers.from_values(
        {**given, **converted, **edition.dates} if not result.choice else _with_rows(case, result, converted),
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
    origins = {key: str(file.weather) for key, file in case.lists.items() if file.weather} | dict(uploads or {})
    listed = {edition.quantities[name].list for name, value in given.items() if isinstance(value, list)}
    style = b"".join(assets()[name] for name in ("base.css", "report.css")).decode()
    used = dict.fromkeys(entry.source or "" for entry in working.applied_entries)
    case_text, edited_in = answers.text(), calculator.program.edited_in
    return render(
        "report.html",
        t,
        rules=rules,
        working=working,
        name=answers.name,
        sources=[edition.ruleset.sources[key] for key in edition.ruleset.sources if key in used],
        lists=lists,
        files={key: origin for key, origin in origins.items() if origin and key in listed},
        varying=list(dict.fromkeys(name for row in answers.rows for name in row if name != TITLE)),
        layout=layout,
        months=by_month(result, layout.by_month) if layout else None,
        head={key: head.get(key, "") for key in HEAD},
        policy=POLICY,
        rules_option=f" --rules {shlex.quote(edited_in)}" if edited_in is not None else "",
        script=Markup(_SCRIPT),
        targets=targets,
        as_typed={name: t.typed(text) for name, text in converted.items()},
        budgets=budgets(case, calculator, result, t),
        case_file=_embedded(case_text.encode(errors="replace"), "application/yaml"),
        case_lines=case_text.splitlines(),
        layers=layer_names(calculator.program.layers, t),
        fingerprint=calculator.program.fingerprint,
        today=datetime.date.today(),
        style=Markup(style.replace(FONT, _embedded(assets()[FONT], "font/woff"))),
    )
