"""The spreadsheet page: computes an uploaded table once, and shows its rows with the worst first."""

import contextlib
import dataclasses
import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from flask import abort, redirect, request

from recupera.errors import RecuperaError
from recupera.rules.forms import Forms
from recupera.rules.model import Value
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.tables.formats import suffix_of
from recupera.web.figures import Figures
from recupera.web.form.answers import FILE, Answers
from recupera.web.library import day_within
from recupera.web.server.job_context import Progress, Setting
from recupera.web.server.request_context import Exchange, Upload
from recupera.words.language import language

if TYPE_CHECKING:
    from recupera.tables.batch import Summary
    from recupera.web.batch.rows import Shown


class Order(NamedTuple):
    """A table to compute. `base` is the address of the answers that its rows start from."""

    upload: Upload
    base: dict[str, str]
    decimal: str | None


class Sheet(NamedTuple):
    """A computed spreadsheet, ready to download. `counts` holds how many rows there are of each grade."""

    name: str
    data: bytes
    summary: "Summary"
    rows: "list[Shown]"
    counts: dict[str, int]


def sheet_page(exchange: Exchange) -> Any:
    if "kept" in request.args:
        return _page(exchange, request.args["kept"])
    answers, upload = exchange.answers(request.values), exchange.upload("sheet_file")
    if "example" in request.args:
        path = exchange.library.example_file(request.args["example"]) or abort(404)
        upload = Upload(path.read_bytes(), path.name)
    if upload:
        return start_sheet(exchange, upload, answers)
    problems = exchange.no_file().problems if request.method == "POST" else ()
    return exchange.render("sheet.html", answers=answers, order=None, problems=problems, asked=request.args.to_dict())


def start_sheet(exchange: Exchange, upload: Upload, base: Answers) -> Any:
    decimal = request.form.get("decimal")
    files = {FILE + name: origin for name, origin in base.files.items()}
    query = dataclasses.replace(base, name="", uncertainty="", page=files).query()
    key = exchange.stash.put(Order(upload, query, decimal if decimal in (".", ",") else None))
    if exchange.in_background:
        return redirect(exchange.links("sheet", kept=key, background=1), 303)
    return _page(exchange._replace(path="sheet"), key)


def _page(exchange: Exchange, key: str) -> tuple[str, int]:
    library, order, t = exchange.library, exchange.stash.get(key, Order), exchange.t
    base = exchange.answers(order.base)

    def rows() -> dict[str, Any]:
        identity = exchange.state.stamp, key, t.code
        sheet = exchange.outcome(identity, computed_sheet, order, library.tree, base, library.forms, t.code)
        names = sheet.summary.targets
        regions = [region for region in (base.region, *library.programs) if region in library.programs]
        region = max(regions, key=lambda one: len(library.ruleset(one).quantities.keys() & set(names)))
        edition = library.calculator(region, day_within(library.ruleset(region).period)).edition
        return {
            "sheet": sheet,
            "common": _common_notices(sheet),
            "download": exchange.links("calculate", download=exchange.stash.put((sheet.data, sheet.name))),
            "figures": Figures(library.forms, edition, t),
            "columns": [name for name in names if name in edition.quantities],
        }

    return exchange.slow_page("sheet.html", "rows", rows, answers=base, order=order, asked={"kept": key})


def _common_notices(sheet: Sheet) -> list[str]:
    """Those of every row, which need be said only once."""
    rows = sheet.rows if 1 < len(sheet.rows) == sheet.summary.rows else []
    return [notice for first in rows[:1] for notice in first.notices if all(notice in row.notices for row in rows)]


def computed_sheet(order: Order, tree: RuleTree, base: Answers, forms: Forms, lang: str, progress: Progress) -> Sheet:
    """The table with its results, in the format that it came in if that can be written."""
    from recupera.tables.batch import run_batch
    from recupera.tables.cases import parse_table
    from recupera.web.batch.rows import WorstRows

    data, name = order.upload
    table = parse_table(data, name, tree, base.case() if base.text() else None, decimal=order.decimal)
    worst, layout = WorstRows(forms), forms.layouts.get(base.form)
    targets = list(layout.results) if layout else [base.target] if base.target else []
    with contextlib.suppress(RecuperaError):  # a form's further results are given only if the table has their inputs
        if targets[1:]:
            first = table.row(1)
            calculator, inputs = first.calculator(), first.inputs()
            targets = [targets[0], *(one for one in targets[1:] if not calculator.needs(inputs, one).missing)]
    ending = suffix_of(name) if suffix_of(name) in (".csv", ".tsv", ".parquet") else ".xlsx"
    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        output = Path(folder, "results" + ending)
        summary = run_batch(table, output, targets, lang=lang, progress=progress, observer=worst.add)
        stem = "".join(filter(str.isprintable, os.path.splitext(name)[0]))
        rows = worst.shown(table, summary.targets, base, language(lang))
        return Sheet(f"{stem}-results{ending}", output.read_bytes(), summary, rows, worst.counts)


def live_workbook(
    setting: Setting, given: Mapping[str, Value], name: str, targets: list[str], lang: str, progress: Progress
) -> bytes:
    from recupera.export.workbook import case_workbook

    return case_workbook(setting.calculator(), {**given, "name": name}, targets, lang)


def blank_sheet(
    calculator: Calculator, given: Mapping[str, Value], targets: Sequence[str], answers: Answers, lang: str
) -> bytes:
    from recupera.tables.template import needs_of_any_choice, write_template

    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        output = Path(folder, "template.xlsx")
        needs = needs_of_any_choice(calculator, given, targets)
        write_template(str(output), calculator.edition, answers.settings, given, needs, lang)
        return output.read_bytes()
