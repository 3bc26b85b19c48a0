"""Serves the calculator page and carries out its buttons: open, save, report, and compute a sheet."""

import contextlib
import dataclasses
import hashlib
import io
import os
import pickle
import re
import tempfile
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from flask import Response, abort, request, send_file

from recupera.errors import InputError, Problem, RecuperaError
from recupera.files.case import Case, parse_case, read_case
from recupera.files.lists import read_list_file
from recupera.rules.model import LANGUAGES
from recupera.web.answers import VALUE, Answers
from recupera.web.budgets import budgets
from recupera.web.chart import Chart
from recupera.web.form import Form
from recupera.web.language import Language, language
from recupera.web.pages import Pages
from recupera.web.report import report_html
from recupera.web.sheets import blank_sheet, computed_sheet
from recupera.web.view import Links, Rules
from recupera.web.watch import State
from recupera.web.working import Working

_LONGEST_ADDRESS = 8_000
_ACTIONS = ("example", "load", "list", "save", "report", "sheet", "blank")


class Stash:
    """Keeps the last few things that are too large for an address: answers with long lists, and computed sheets."""

    def __init__(self) -> None:
        self._items: dict[str, Any] = {}

    def put(self, item: Any) -> str:
        key = hashlib.sha256(pickle.dumps(item)).hexdigest()[:24]
        self._items = {other: kept for other, kept in list(self._items.items())[-15:] if other != key} | {key: item}
        return key

    def get(self, key: str, kind: type) -> Any:
        return item if isinstance(item := self._items.get(key), kind) else abort(404)


def _download(data: bytes, name: str) -> Response:
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)


class CalculatorPage:
    """Handles one request to the calculator."""

    def __init__(self, state: State, pages: Pages, stash: Stash, t: Language) -> None:
        self.state, self.pages, self.library, self.stash, self.t = state, pages, pages.library, stash, t
        self.remarks: list[Problem] = []  # about a file, or a button that could not do its work
        self.warnings: list[Problem] = []
        self.sheet: Any = None
        fields = request.form if request.method == "POST" else request.args
        self.fields = stash.get(fields["kept"], dict) if "kept" in fields else fields
        program, typed_in = self.library.programs.get(self.fields.get("region", "")), self.fields.get("typed_in")
        self.answers = Answers.from_form(
            self.fields, program.ruleset if program else None, language(typed_in) if typed_in in LANGUAGES else None
        )

    def respond(self) -> Any:
        if "download" in request.args:
            return _download(*self.stash.get(request.args["download"], tuple))
        if "picture" in request.args:
            return self._picture()
        action = "example" if "example" in self.fields else self.fields.get("action", "")
        try:
            if action in _ACTIONS and (response := getattr(self, f"_{action}")()):
                return response
        except RecuperaError as error:
            self.remarks += error.problems
        return self._page()

    def _page(self) -> str:
        form, query = Form(self.library, self.answers, self.t), self.answers.query()
        links = Links(self.t.code, "calculate", live=True)
        if self.answers.unclear:
            # These have no spelling with a point, so the address says what was typed, and in which language.
            typed = {VALUE + name: field.text for name, field in form.fields.items() if field.text}
            query |= typed | {"typed_in": self.t.code}
        if len(urlencode(query)) >= _LONGEST_ADDRESS:
            query = {"kept": self.stash.put(query)}
        context: dict[str, Any] = {"working": None, "chart": None, "budgets": []}
        if form.calculator and form.result:
            context["working"] = Working(Rules(self.library.outlines[self.answers.region], self.t, links), form.result)
            context["chart"] = Chart(form.calculator, form.result, self.answers.chart, self.t)
            try:
                context["budgets"] = (
                    budgets(self.answers.case(), form.calculator, form.result, self.t)
                    if self.answers.uncertainty
                    else []
                )
            except RecuperaError as error:
                form.errors["uncertainty"] = " ".join(f"{one.message} {one.hint}" for one in error.problems)
        return self.pages.render(
            "calculate.html",
            self.t,
            "calculate",
            self.answers.region,
            **context,
            form=form,
            answers=self.answers,
            address=links("calculate", **query),
            picture=links("calculate", **query, picture="svg"),
            remarks=self.remarks,
            warnings=self.warnings,
            sheet=self.sheet,
            shared="shared" in self.fields,
            state=self.state,
        )

    def _picture(self) -> Response:
        form = Form(self.library, self.answers, self.t)
        if not (form.calculator and form.result):
            abort(404)
        picture = Chart(form.calculator, form.result, self.answers.chart, self.t).picture()
        policy = {"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'"}
        return Response(picture, mimetype="image/svg+xml", headers=policy)

    def _refusal(self, key: str, **values: str) -> InputError:
        return InputError(Problem(key, self.t(key, **values)))

    def _upload(self, key: str) -> tuple[bytes, str]:
        upload = request.files.get(key)
        if upload is None or not upload.filename:
            raise self._refusal("error.no-file")
        return upload.read(), re.split(r"[/\\]", upload.filename)[-1]

    @contextlib.contextmanager
    def _on_disk(self, key: str) -> Iterator[str]:
        """Saves an upload to a temporary file and yields its path. Messages use the name that it came with."""
        data, name = self._upload(key)
        ending = re.search(r"\.[A-Za-z0-9]{1,8}\Z", name)
        with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
            with open(path := os.path.join(folder, "upload" + (ending[0] if ending else "")), "wb") as file:
                file.write(data)
            try:
                yield path
            except RecuperaError as error:
                renamed = (
                    problem._replace(
                        message=problem.message.replace(path, name),
                        place=problem.place and problem.place._replace(file=problem.place.file.replace(path, name)),
                    )
                    for problem in error.problems
                )
                raise type(error)(*renamed) from None

    def _example(self) -> None:
        sample = self.library.samples.get(self.fields["example"]) or abort(404)
        self._open(read_case(sample.path))

    def _load(self) -> None:
        self._open(parse_case(*self._upload("case_file")))

    def _open(self, case: Case) -> None:
        """The answers so far stay if the case cannot be used."""
        if not (region := case.text("region") or self.answers.region):
            raise self._refusal("error.no-region")
        with case.locating():
            ruleset = self.library.ruleset(region)
            inputs = case.inputs(ruleset)
            named = {name: inputs.pop(name) for name in ruleset.lists if name in inputs}
            self.answers = Answers.from_case(case, ruleset, inputs)
        self.warnings += case.warnings
        for file_name in named.values():
            self.remarks += self._refusal("error.list-file", file=str(file_name)).problems
        form = Form(self.library, self.answers, self.t)
        if len(form.targets) == 1 and not (form.result and form.result.skipped):
            self.answers.target = form.targets[0]

    def _list(self) -> None:
        ruleset = self.library.ruleset(self.answers.region)
        chosen = (one for one in ruleset.lists.values() if request.files.get(f"list.{one.name}"))
        if not (item_list := next(chosen, None)):
            raise self._refusal("error.no-file")
        with self._on_disk(f"list.{item_list.name}") as path:
            columns = read_list_file(path, item_list, ruleset.quantities, self.warnings)
        self.warnings = [warning._replace(place=None) for warning in self.warnings]
        # The columns of an earlier file would not line up with these.
        for name, typed in list(self.answers.values.items()):
            if (
                isinstance(typed, list)
                and name in ruleset.quantities
                and ruleset.quantities[name].list == item_list.name
            ):
                del self.answers.values[name]
        self.answers.values |= Answers.from_values(columns, ruleset).values

    def _file_name(self, ending: str) -> str:
        return (re.sub(r"\W+", "-", self.answers.name).strip("-")[:80] or "case") + ending

    def _save(self) -> Response:
        if self.answers.unclear:
            raise self._refusal("error.mend-first")
        self.answers.case()
        return _download(self.answers.text().encode(errors="replace"), self._file_name(".yaml"))

    def _report(self) -> Response:
        form = Form(self.library, self.answers, self.t)
        if not (form.calculator and form.result):
            raise self._refusal("error.mend-first")
        page = report_html(
            form.calculator, self.answers.case(), form.result, form.targets if self.answers.target else [], self.t.code
        )
        return _download(page.encode(errors="replace"), self._file_name(".html"))

    def _sheet(self) -> None:
        data, name = self._upload("sheet_file")
        # Without the answers as a base, rows still take the region, the date and the readings from the form.
        shared = self.answers if self.fields.get("shared") else dataclasses.replace(self.answers, values={})
        if shared.values and shared.unclear:
            raise self._refusal("error.mend-first")
        base = dataclasses.replace(shared, name="", uncertainty="")
        sheet = computed_sheet(data, name, self.library.tree, base, self.fields.get("decimal"), self.t.code)
        self.sheet = sheet, self.stash.put((sheet.data, sheet.name))

    def _blank(self) -> Response:
        form = Form(self.library, self.answers, self.t)
        if not form.calculator or form.errors:
            raise self._refusal("error.mend-first")
        return _download(
            blank_sheet(form.calculator, form.values, form.targets, self.answers, self.t.code), self._file_name(".xlsx")
        )
