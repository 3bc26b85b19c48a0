"""The spreadsheet page: computes an uploaded table once, and shows its rows with the worst first."""

import contextlib
import dataclasses
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from flask import abort, redirect, request

from recupera.errors import RecuperaError
from recupera.files.whole_case import WholeCase
from recupera.rules.forms import Forms
from recupera.rules.tree import RuleTree
from recupera.tables.formats import suffix_of
from recupera.web.figures import Figures
from recupera.web.form.answers import FormAnswers
from recupera.web.library import day_within
from recupera.web.server.job_context import JobContext, Progress
from recupera.web.server.request_context import RequestContext, Upload
from recupera.words.language import language

if TYPE_CHECKING:
    from recupera.tables.batch import Summary
    from recupera.web.batch.rows import Shown


class Order(NamedTuple):
    """A table to compute. `base` is the address of the answers that its rows start from."""

    upload: Upload
    base: dict[str, str]
    decimal: str | None


class ComputedSheet(NamedTuple):
    """A computed spreadsheet, ready to download. `counts` holds how many rows there are of each grade."""

    name: str
    data: bytes
    summary: "Summary"
    rows: "list[Shown]"
    counts: dict[str, int]


def sheet_page(request_context: RequestContext) -> Any:
    if "kept" in request.args:
        return _page(request_context, request.args["kept"])
    answers, upload = request_context.answers(request.values), request_context.upload("sheet_file")
    if "example" in request.args:
        path = request_context.library.example_file(request.args["example"]) or abort(404)
        upload = Upload(path.read_bytes(), path.name)
    if upload:
        return start_sheet(request_context, upload, answers)
    problems = request_context.no_file().problems if request.method == "POST" else ()
    asked = request.args.to_dict()
    return request_context.render("sheet.html", answers=answers, order=None, problems=problems, asked=asked)


def start_sheet(request_context: RequestContext, upload: Upload, base: FormAnswers) -> Any:
    decimal = request.form.get("decimal")
    heading = {key: text for key, text in base.heading.items() if key != "reference"}  # which is one unit's
    query = dataclasses.replace(base, name="", uncertainty="", page={}, heading=heading).query()
    key = request_context.stash.put(Order(upload, query, decimal if decimal in (".", ",") else None))
    if request_context.in_background:
        return redirect(request_context.links("sheet", kept=key, background=1), 303)
    return _page(request_context._replace(path="sheet"), key)


def _page(request_context: RequestContext, key: str) -> tuple[str, int]:
    library, order, t = request_context.library, request_context.stash.get(key, Order), request_context.t
    base = request_context.answers(order.base)

    def rows() -> dict[str, Any]:
        identity = request_context.state.stamp, key, t.code
        sheet = request_context.outcome(identity, computed_sheet, order, library.tree, base, library.forms, t.code)
        names = sheet.summary.targets
        regions = [region for region in (base.region, *library.programs) if region in library.programs]
        region = max(regions, key=lambda one: len(library.ruleset(one).quantities.keys() & set(names)))
        edition = library.calculator(region, day_within(library.ruleset(region).period)).edition
        return {
            "sheet": sheet,
            "common": _common_notices(sheet),
            "download": request_context.links(
                "calculate", download=request_context.stash.put((sheet.data, sheet.name))
            ),
            "figures": Figures(library.forms, edition, t),
            "columns": [name for name in names if name in edition.quantities],
        }

    return request_context.slow_page("sheet.html", "rows", rows, answers=base, order=order, asked={"kept": key})


def _common_notices(sheet: ComputedSheet) -> list[str]:
    """Return the notices that every row has, which need be said only once."""
    rows = sheet.rows if 1 < len(sheet.rows) == sheet.summary.rows else []
    return [notice for first in rows[:1] for notice in first.notices if all(notice in row.notices for row in rows)]


def computed_sheet(
    order: Order, tree: RuleTree, base: FormAnswers, forms: Forms, lang: str, progress: Progress
) -> ComputedSheet:
    """Compute a table, and write it with its results in the format that it came in, if that can be written."""
    from recupera.tables.batch import run_batch
    from recupera.tables.cases import parse_table
    from recupera.web.batch.rows import WorstRows

    data, name = order.upload
    table = parse_table(
        data, name, tree, base.source() if base.query().keys() - {"target", "form"} else None, decimal=order.decimal
    )
    worst, layout = WorstRows(forms), forms.layouts.get(base.form)
    targets = list(layout.results) if layout else base.targets
    with contextlib.suppress(RecuperaError):  # a form's further results are given only if the table has their inputs
        if layout and targets[1:]:
            first = table.row(1).case()
            calculator, inputs = first.calculator, first.inputs_of(first.choice(targets))
            targets = [targets[0], *(one for one in targets[1:] if not calculator.needs(inputs, one).missing)]
    ending = suffix_of(name) if suffix_of(name) in (".csv", ".tsv", ".parquet") else ".xlsx"
    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        output = Path(folder, "results" + ending)
        summary = run_batch(table, output, targets, lang=lang, progress=progress, observer=worst.add)
        stem = "".join(filter(str.isprintable, os.path.splitext(name)[0]))
        rows = worst.shown(table, summary.targets, base, language(lang))
        return ComputedSheet(f"{stem}-results{ending}", output.read_bytes(), summary, rows, worst.counts)


def live_workbook(job_context: JobContext, targets: list[str], lang: str, progress: Progress) -> bytes:
    from recupera.export.workbook import case_workbook

    return case_workbook(job_context.case(), targets, lang)


def blank_sheet(case: WholeCase, targets: Sequence[str], answers: FormAnswers, lang: str) -> bytes:
    from recupera.tables.template import write_template

    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        output = Path(folder, "template.xlsx")
        write_template(str(output), case, answers.settings, targets, lang)
        return output.read_bytes()
