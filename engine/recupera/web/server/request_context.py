"""What the handlers of the live pages share: one request's surroundings, its uploads, and its long work."""

import io
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from flask import Response, request, send_file

from recupera.catalogue import LANGUAGES
from recupera.errors import InputError, Problem, RecuperaError
from recupera.web.browse.pages import Pages
from recupera.web.form.answers import FormAnswers
from recupera.web.form.uncertainties import take_rows
from recupera.web.library import Library
from recupera.web.server.stash import Stash
from recupera.web.server.tasks import Task, Tasks
from recupera.web.server.watch import State
from recupera.web.view import Links
from recupera.words.language import Language, language

_PATIENCE_SECONDS = 0.4


class Pending(Exception):
    """The answer is not ready, and the page has asked not to be kept waiting."""

    def __init__(self, task: Task) -> None:
        self.task = task


class Upload(NamedTuple):
    data: bytes
    name: str


def download(data: bytes, name: str) -> Response:
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)


def picture(svg: bytes) -> Response:
    """Send an SVG file. Whatever it holds, it may run no script and load nothing."""
    policy = {"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox"}
    return Response(svg, mimetype="image/svg+xml", headers=policy)


class RequestContext(NamedTuple):
    """What a handler needs for one request to a live page: the rules, the stash, the workers and the language."""

    state: State
    pages: Pages
    stash: Stash
    tasks: Tasks
    t: Language
    path: str

    @property
    def library(self) -> Library:
        return self.pages.library

    @property
    def links(self) -> Links:
        return Links(self.t.code, self.path, live=True)

    @property
    def in_background(self) -> bool:
        """Whether the page's script will fetch the slow part by itself, and show its progress."""
        return request.values.get("background") == "1"

    def answers(self, fields: Mapping[str, str]) -> FormAnswers:
        """Read the calculator's answers from a form or an address."""
        layout = self.library.forms.layouts.get(fields.get("form", ""))
        if layout and not fields.get("region"):
            fields = {**{key: fields[key] for key in fields}, "region": layout.region}
        program, code = self.library.programs.get(fields.get("region", "")), fields.get("typed_in")
        ruleset, typed_in = program.ruleset if program else None, language(code) if code in LANGUAGES else None
        answers = FormAnswers.from_form(fields, ruleset, typed_in, self.library.forms, self.stash)
        if ruleset and typed_in:
            take_rows(answers, fields, ruleset, self.library.forms, typed_in)
        return answers

    def render(self, template: str, region: str | None = None, **context: Any) -> str:
        return self.pages.render(template, self.t, self.path, region, state=self.state, **context)

    def slow_page(
        self, template: str, part: str, compute: Callable[[], dict[str, Any]], refused: int = 200, **context: Any
    ) -> tuple[str, int]:
        """Render a page, or only its slow `part`, with what `compute` adds. If that fails, the status is `refused`."""
        context, status = {"problems": (), "asked": request.args.to_dict()} | context, 200
        if self.in_background:
            asked = {key: text for key, text in context["asked"].items() if key not in ("background", "part")}
            return self.render(template, work=self.links(self.path, **asked, part=part), **context), status
        try:
            context |= compute()
        except RecuperaError as error:
            context["problems"], status = error.problems, refused
        return self.render(f"{part}.html" if "part" in request.args else template, **context), status

    def no_file(self) -> InputError:
        return InputError(Problem("error.no-file", self.t("Choose a file first.")))

    def upload(self, key: str) -> Upload | None:
        file = request.files.get(key)
        return Upload(file.read(), re.split(r"[/\\]", file.filename)[-1]) if file and file.filename else None

    def required_upload(self, key: str) -> Upload:
        upload = self.upload(key)
        if not upload:
            raise self.no_file()
        return upload

    def outcome(self, identity: object, work: Callable[..., Any], *arguments: Any) -> Any:
        """Run `work` in a worker and return its result. Only this request waits, and with `wait=no` not even it.

        `wait=over` comes from a page that has seen the work end, so what has failed is not started again.
        """
        mode = request.args.get("wait")
        task = self.tasks.run(identity, work, *arguments, again=mode != "over")
        if task.wait(_PATIENCE_SECONDS if mode else None).state == "done":
            return task.result
        if task.state == "failed":
            raise InputError(*task.problems)
        raise Pending(task) if mode else InputError(Problem("task.cancelled", self.t("The calculation was stopped.")))
