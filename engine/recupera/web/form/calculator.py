"""Serves the calculator page and its slow parts, and carries out its buttons: open, save and report."""

import dataclasses
import re
from typing import Any, TypeVar
from urllib.parse import urlencode

from flask import Response, abort, request

from recupera.answer.datasheet import fill_datasheets
from recupera.errors import InputError, Problem, RecuperaError
from recupera.files.case import HEADING, QUESTION, Case, parse_case, read_case
from recupera.files.lists import read_list
from recupera.files.source import InputFile
from recupera.files.whole_case import WholeCase
from recupera.language import syntax
from recupera.render.datasheet import datasheets_html
from recupera.web.batch.sheets import blank_sheet, live_workbook, start_sheet
from recupera.web.form import grid
from recupera.web.form.answers import KEPT, FormAnswers
from recupera.web.form.cards import cards
from recupera.web.form.state import Form
from recupera.web.form.uncertainties import SHAPES, rows_of
from recupera.web.result import chart, solving
from recupera.web.result.budgets import budgets
from recupera.web.result.months import by_month
from recupera.web.result.report import POLICY, report_html
from recupera.web.result.working import Working
from recupera.web.server.job_context import JobContext
from recupera.web.server.request_context import RequestContext, download, picture
from recupera.web.view import RegionView

T = TypeVar("T")
_LONGEST_ADDRESS = 8_000
# What a button can ask for: a change of the answers, or something in place of the page.
_EDITS = ("example", "load", "list", "unload", "row", "paste")
_OUTPUTS = ("save", "report", "print", "workbook", "datasheet", "sheet", "blank")
_PRINTED = {"Content-Security-Policy": f"{POLICY}; base-uri 'none'; frame-ancestors 'none'"}
_PARTS = ("chart", "advice", "solution")


class CalculatorPage:
    """Handles one request to the calculator."""

    def __init__(self, request_context: RequestContext) -> None:
        self.request_context, self.library, self.t = request_context, request_context.library, request_context.t
        self.remarks: list[Problem] = []  # about a file, or a button that could not do its work
        self.warnings: list[Problem] = []
        fields = request.form if request.method == "POST" else request.args
        self.fields = request_context.stash.get(fields["kept"], dict) if "kept" in fields else fields
        self.answers = request_context.answers(self.fields)
        if any(key.startswith(KEPT) and key.removeprefix(KEPT) not in self.answers.values for key in self.fields):
            message = self.t("The file is no longer held by the workbench. Choose it again.")
            self.remarks.append(Problem("error.list-gone", message))

    def respond(self) -> Any:
        if "download" in request.args:
            return download(*self.request_context.stash.get(request.args["download"], tuple))
        part = request.args.get("part")
        if "picture" in request.args or part in _PARTS:
            working = self._working() or abort(404)
            if "picture" in request.args:
                nothing = chart.NO_PICTURE.format(self.t("No curve can be drawn between these ends.")).encode()
                return picture(self._drawn(working)[1] or nothing)
            context = getattr(self, f"_{part}")(working)
            return self.request_context.render(f"{part}.html", self.answers.region, w=working, **context)
        action = "example" if "example" in self.fields else self.fields.get("action", "").partition(":")[0]
        try:
            if action in _OUTPUTS:
                return getattr(self, f"_{action}")()
            if action in _EDITS:
                getattr(self, f"_{action}")()
        except RecuperaError as error:
            self.remarks += error.problems
        return self._page()

    def _form(self) -> Form:
        self.answers.keep_long_lists(self.request_context.stash)
        self.form = Form(self.library, self.answers, self.t)
        return self.form

    def _working(self) -> Working | None:
        result = self._form().result
        if not result:
            return None
        outline, day = self.library.outlines[self.answers.region], result.calculator.edition.date
        rules = RegionView(outline, self.t, self.request_context.links, day)
        return Working(rules, result, self.library.forms)

    def _required(self, thing: T | None) -> T:
        """Return what a button needs, or refuse if it is absent because the answers are not in order."""
        if not thing:
            raise InputError(Problem("error.mend-first", self.t("Complete and correct the answers first.")))
        return thing

    def _address(self, query: dict[str, str], **more: str) -> str:
        if len(urlencode(query)) >= _LONGEST_ADDRESS:
            query = {"kept": self.request_context.stash.put(query)}
        return self.request_context.links("calculate", **query, **more)

    def _part_address(self, prefix: str, **more: str) -> str:
        """Build a slow part's address. It changes only with what the part depends on, and then is fetched again."""
        prefixes = (prefix, "solve.of", "solve.value") if prefix == "chart." else prefix
        own = {key: text for key, text in self.answers.page.items() if key.startswith(prefixes) and text}
        return self._address(self.answers.identity | own, **more)

    def _page(self) -> str:
        working = self._working()
        form, query = self.form, self.answers.query()
        if self.answers.unclear:
            # These have no spelling with a point, so the address says what was typed, and in which language.
            typed = {field.id: field.text for field in (*form.fields.values(), *form.cells) if field.text}
            query |= typed | {"typed_in": self.t.code, "units": "shown"}
        context: dict[str, Any] = {"chart": None, "question": None, "months": None, "budgets": [], "changes": []}
        if form.calculator and working:
            context |= {"chart": self._chosen_chart(working), "question": self._question(working)}
            context["changes"] = self._changes(working)
            context["months"] = next(
                filter(None, (by_month(working.result, one.by_month) for one in form.layouts)), None
            )
            try:
                if self.answers.uncertainty:
                    context["budgets"] = budgets(self._case(), working.result, self.t)
            except RecuperaError as error:
                form.errors["uncertainty"] = " ".join(f"{one.message} {one.hint}" for one in error.problems)
        ruleset = form.calculator.edition.ruleset if form.calculator else None
        stated = (
            rows_of(self.answers, ruleset, self.library.forms, self.t) if ruleset else ({}, self.answers.uncertainty)
        )
        return self.request_context.render(
            "calculate.html",
            self.answers.region,
            **context,
            form=form,
            cards=cards(form),
            working=working,
            answers=self.answers,
            stated=stated,
            shapes=SHAPES,
            signs=solving.SIGNS,
            head=HEADING,
            address=self._address(query),
            part=self._part_address,
            remarks=self.remarks,
            warnings=self.warnings,
            shared="shared" in self.fields,
        )

    def _case(self) -> WholeCase:
        """Return the form's case with its uncertainties, and with the results that a form has got as its question."""
        form, source = self.form, self.answers.source()
        question = tuple(form.result) if form.layout and form.result else tuple(self.answers.targets)
        return dataclasses.replace(
            self._required(form.case), question=question, statistics=source.statistics, source=source
        )

    def _in_worker(self, work: Any, *order: Any, shows_notes: bool = False) -> Any:
        job_context = JobContext.of(self.library.tree, self._required(self.form.case))
        identity = job_context, self.answers.query() if shows_notes else self.answers.identity, order
        return self.request_context.outcome(identity, work, job_context, *order)

    def _chosen_chart(self, working: Working) -> chart.Chart:
        return chart.Chart(working, self.answers.page, next((one.chart for one in self.form.layouts), {}))

    def _drawn(self, working: Working) -> tuple[chart.Chart, bytes | None]:
        self._question(working)  # its target bears on the digits of the labels
        chosen = self._chosen_chart(working)
        is_ready = chosen.over and not chosen.error
        return chosen, self._in_worker(chart.picture, chosen.order) if is_ready else None

    def _chart(self, working: Working) -> dict[str, Any]:
        chosen, drawn = self._drawn(working)
        return {"chart": chosen, "picture": drawn and self._part_address("chart.", picture="svg")}

    def _question(self, working: Working) -> solving.SolverQuestion:
        usual = next((one.chart.get("over", "") for one in self.form.layouts), "")
        return solving.SolverQuestion(working, self.answers.page, usual)

    def _solution(self, working: Working) -> dict[str, Any]:
        question = self._question(working)
        order = [(question.unknown, question.condition or abort(404))]
        (answer,) = self._in_worker(solving.answers, order)
        own = question.inputs[answer.name]
        stretches = [solving.stretch(one, answer.name, own, working.figures) for one in answer.intervals]
        choice, is_own = working.result.choice, answer.name in self._required(self.form.case).own_names
        return {"answer": answer, "stretches": stretches, "varied_in": choice.chosen.name if choice and is_own else ""}

    def _changes(self, working: Working) -> list[tuple[str, str, str]]:
        """List, for each unmet limit, each input worth a try and the condition, which keeps the other limits."""
        limits = [(one.criterion, one.test) for found in working.margins.values() for one in found if one.test]
        kept = [test for criterion, test in limits if criterion.status == "met"]
        levers = dict.fromkeys(name for layout in self.form.layouts for name in layout.change)
        changes = []
        for criterion, test in (limit for limit in limits if limit[0].status == "not_met"):
            condition = " and ".join(map(syntax.to_text, [test, *kept]))
            behind = chart.inputs_behind(working.result, criterion.name)
            changes += [
                (criterion.subject or "", name, condition)
                for name in levers
                if name in behind and name in self.form.values
            ]
        return changes

    def _advice(self, working: Working) -> dict[str, Any]:
        changes = self._changes(working)
        found = self._in_worker(solving.answers, [change[1:] for change in changes])
        advice: dict[str, list[tuple[str, solving.ShownInterval]]] = {}
        for (subject, name, _), answer in zip(changes, found, strict=True):
            own = self.form.values[name]
            ways = advice.setdefault(subject, [])
            if answer.intervals:
                nearest = solving.nearest(answer.intervals, own)
                ways.append((name, solving.stretch(nearest, name, own, working.figures)))
        return {"advice": advice}

    def _example(self) -> None:
        sample = self.library.samples.get(self.fields["example"]) or abort(404)
        self._open(read_case(sample.path))

    def _load(self) -> None:
        self._open(parse_case(*self.request_context.required_upload("case_file")))

    def _open(self, case: Case) -> None:
        """Fill the form from a case. The answers so far stay if it cannot be used."""
        region = case.text("region") or self.answers.region
        if not region:
            message = self.t("The case file names no region. Choose one, then open the file again.")
            raise InputError(Problem("error.no-region", message))
        layout = self.library.forms.layouts.get(self.answers.form)
        with case.locating():
            ruleset = self.library.ruleset(region)
            inputs = case.inputs(ruleset)
            named = {name: inputs.pop(name) for name in ruleset.lists if name in inputs}
            self.answers = FormAnswers.from_case(case, ruleset, inputs)
        self.warnings += case.warnings
        for file_name in named.values():
            message = self.t(
                "The case names the file {file}, which the workbench does not open by itself. "
                "Choose it in the form, under the inputs.",
                file=file_name,
            )
            self.remarks.append(Problem("error.list-file", message))
        stated = self.library.forms.layouts.get(self.answers.form)
        self.answers.form = ""
        if stated and stated.fits(ruleset):
            self.answers.form, self.answers.target = stated.key, ""
        elif QUESTION not in case.values or QUESTION in inputs:  # it does not say, so the likely question is put
            form = self._form()
            if layout and layout.fits(ruleset) and ("example" in self.fields or layout in form.layouts):
                self.answers.form = layout.key
            elif len(form.targets) == 1 and not (form.result and form.result.skipped):
                self.answers.target = form.targets[0]

    def _list(self) -> None:
        ruleset = self.library.ruleset(self.answers.region)
        item_list = next((one for one in ruleset.lists.values() if request.files.get(f"list.{one.name}")), None)
        if not item_list:
            raise self.request_context.no_file()
        upload = self.request_context.required_upload(f"list.{item_list.name}")
        source = InputFile(upload.name, upload.data)
        columns = read_list(source, {}, item_list, ruleset.quantities, self.warnings, self.library.tree.root)
        self.warnings = [warning._replace(place=None) for warning in self.warnings]
        self._unload(item_list.name)  # the columns of an earlier file would not line up with these
        self.answers.values |= FormAnswers.from_values(columns, ruleset).values
        self.answers.files[item_list.name] = columns.origin

    def _unload(self, list_name: str = "") -> None:
        list_name = list_name or self.fields["action"].partition(":")[2]
        quantities = self.library.ruleset(self.answers.region).quantities
        self.answers.files.pop(list_name, None)
        for name, typed in list(self.answers.values.items()):
            if isinstance(typed, list) and name in quantities and quantities[name].list == list_name:
                del self.answers.values[name]

    def _columns(self) -> list[str]:
        return self.fields.get("columns", "").split() or abort(400)

    def _row(self) -> None:
        which = self.fields["action"].partition(":")[2]
        if which.isdecimal():
            grid.remove_row(self.answers, int(which[:3]))
        else:
            grid.add_row(self.answers, self._columns())

    def _paste(self) -> None:
        cell = re.fullmatch(r"(?:q|row\.([0-9]{1,2}))\.(.+)", self.fields.get("paste_at", "")) or abort(400)
        text, at = self.fields.get("paste", ""), (int(cell[1] or 0), cell[2])
        self.remarks += grid.paste(self.answers, text, at, self._columns(), self.library, self.t)

    def _file_name(self, ending: str) -> str:
        return (re.sub(r"\W+", "-", self.answers.name).strip("-")[:80] or "case") + ending

    def _save(self) -> Response:
        self._required(not self.answers.unclear)
        form, answers = self._form(), self.answers
        answers.source()
        if form.layout and form.result:  # so that a command asks what the form does
            answers = dataclasses.replace(answers, target=" ".join(form.result))
        text = answers.text(form.calculator.edition.ruleset if form.calculator else None)
        return download(text.encode(errors="replace"), self._file_name(".yaml"))

    def _print(self) -> Response:
        result = self._required(self._form().result)
        return _printable(report_html(self._case(), result, self.t.code, self.library.forms))

    def _report(self) -> Response:
        return download(self._print().data, self._file_name(".html"))

    def _datasheet(self) -> Response:
        form = self._form()
        case = self._required(None if form.errors else form.case)
        sheets = fill_datasheets(case.calculator, case.inputs_for_sheets(), self.library.forms)
        return _printable(datasheets_html(case.calculator.edition, sheets, case.name, self.t.code))

    def _workbook(self) -> Response:
        result = self._required(self._form().result)
        workbook = self._in_worker(live_workbook, list(result), self.t.code, shows_notes=True)
        return download(workbook, self._file_name(".xlsx"))

    def _sheet(self) -> Any:
        # Without the answers as a base, rows still take the region, the date and the readings from the form.
        shared = (
            self.answers
            if self.fields.get("shared")
            else dataclasses.replace(self.answers, values={}, rows=[], files={})
        )
        self._required(not shared.unclear)
        shared.keep_long_lists(self.request_context.stash)
        return start_sheet(self.request_context, self.request_context.required_upload("sheet_file"), shared)

    def _blank(self) -> Response:
        form = self._form()
        sheet = blank_sheet(self._required(None if form.errors else form.case), form.targets, self.answers, self.t.code)
        return download(sheet, self._file_name(".xlsx"))


def _printable(page: str) -> Response:
    return Response(page.encode(errors="replace"), mimetype="text/html", headers=_PRINTED)
