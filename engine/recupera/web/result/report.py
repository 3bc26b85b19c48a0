"""A calculation as one self-contained page, to print and hand in."""

import base64
import datetime
import hashlib
import shlex
from typing import Any

from markupsafe import Markup

from recupera.answer.result import Result
from recupera.files.case import HEADING
from recupera.files.whole_case import WholeCase
from recupera.rules.forms import Forms
from recupera.web.assets import FONT, assets
from recupera.web.form.answers import TITLE, FormAnswers, has_unit
from recupera.web.outline import Outline
from recupera.web.result.budgets import budgets
from recupera.web.result.months import by_month
from recupera.web.result.working import Working
from recupera.web.view import RegionView, render
from recupera.words.language import language

# A longer list is not printed item by item; it is in the case file that the report carries.
_ITEMS_PRINTED = 120
_SCRIPT = 'const b=document.getElementById("print");b.hidden=false;b.onclick=()=>print();'
_SCRIPT_HASH = base64.b64encode(hashlib.sha256(_SCRIPT.encode()).digest()).decode()
POLICY = f"default-src 'none'; style-src 'unsafe-inline'; font-src data:; script-src 'sha256-{_SCRIPT_HASH}'"


def _embedded(data: bytes, kind: str) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"


def report_html(case: WholeCase, result: Result, lang: str, forms: Forms) -> str:
    """Render the report. It carries the whole case as a file, from which the same report follows."""
    calculator = case.calculator
    t, edition, given = language(lang), calculator.edition, result.calculation.given
    rules = RegionView(Outline(calculator.program), t, day=edition.date)
    working = Working(rules, result, forms)
    layout = next((one for one in forms.layouts.values() if set(one.results) & set(result)), None)
    answers = FormAnswers.from_whole(case, working.errata)
    numbers = ((name, text) for name, text in answers.values.items() if isinstance(given.get(name), float))
    converted = {name: text for name, text in numbers if isinstance(text, str) and has_unit(text)}
    lists: dict[str, dict[str, Any]] = {}
    for name, value in given.items():
        if isinstance(value, list) and len(value) <= _ITEMS_PRINTED:
            lists.setdefault(edition.quantities[name].list or "", {})[name] = value
    listed = {edition.quantities[name].list for name, value in given.items() if isinstance(value, list)}
    style = b"".join(assets()[name] for name in ("base.css", "report.css")).decode()
    used = dict.fromkeys(entry.source or "" for entry in working.applied_entries)
    case_text, edited_in = answers.text(edition.ruleset), calculator.program.edited_in
    return render(
        "report.html",
        t,
        rules=rules,
        working=working,
        name=answers.name,
        sources=[edition.ruleset.sources[key] for key in edition.ruleset.sources if key in used],
        lists=lists,
        files={key: origin for key, origin in case.weather.items() if key in listed},
        varying=list(dict.fromkeys(name for row in answers.rows for name in row if name != TITLE)),
        layout=layout,
        months=by_month(result, layout.by_month) if layout else None,
        head={key: case.heading.get(key, "") for key in HEADING},
        policy=POLICY,
        rules_option=f" --rules {shlex.quote(edited_in)}" if edited_in is not None else "",
        script=Markup(_SCRIPT),
        targets=case.question,
        as_typed={name: t.typed(text) for name, text in converted.items()},
        budgets=budgets(case, result, t),
        case_file=_embedded(case_text.encode(errors="replace"), "application/yaml"),
        case_lines=case_text.splitlines(),
        fingerprint=calculator.program.fingerprint,
        today=datetime.date.today(),
        style=Markup(style.replace(FONT, _embedded(assets()[FONT], "font/woff"))),
    )
