"""The workbench's web server. It answers this machine only, and opens no file by a path that a request names."""

import functools
import weakref
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, abort, jsonify, redirect, request
from werkzeug.exceptions import HTTPException

from recupera.catalogue import LANGUAGES
from recupera.errors import InputError, Problem, RecuperaError
from recupera.web.assets import TYPES, assets
from recupera.web.batch.sheets import sheet_page
from recupera.web.browse.amendment import amendment_page
from recupera.web.browse.comparison import ComparedSides
from recupera.web.browse.gazette import text_page
from recupera.web.form.calculator import CalculatorPage
from recupera.web.server.request_context import Pending, RequestContext, picture
from recupera.web.server.stash import Stash
from recupera.web.server.tasks import Tasks
from recupera.web.server.watch import Watcher
from recupera.web.view import Links, render
from recupera.words.language import Language, language

HOST = "127.0.0.1"
UPLOAD_BYTES = 25_000_000
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_FORMS: dict[str, Callable[[RequestContext], Any]] = {
    "calculate": lambda request_context: CalculatorPage(request_context).respond(),
    "sheet": sheet_page,
    "compare/edit.html": amendment_page,
    "compare/text.html": text_page,
}


def _refuse_strangers() -> None:
    """Refuses requests that another site made the browser send, under its own host name or from its own form."""
    host = request.headers.get("Host", "")
    name, _, port = host.lower().partition(":")
    if name not in (HOST, "localhost") or (port or "80") != request.environ["SERVER_PORT"]:
        abort(Response("The workbench answers only at localhost.\n", 403, mimetype="text/plain"))
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        abort(Response("The workbench does not answer other sites.\n", 403, mimetype="text/plain"))


class Workbench:
    """Handles the server's requests, with the rules as they now are on disk."""

    def __init__(self, rules: str | None, lang: str) -> None:
        self.lang, self.stash, self.tasks = lang, Stash(), Tasks()
        weakref.finalize(self, self.tasks.close)
        self.watcher = Watcher(rules, self.tasks)

    def language(self) -> Language:
        code = request.path.split("/")[1]
        return language(code if code in LANGUAGES else self.lang)

    def message(self, status: int, problems: tuple[Problem, ...] = ()) -> tuple[str, int]:
        """Render the error page for a status. While the rules are broken it keeps its address, to come back."""
        t, state = self.language(), self.watcher.current()
        path, asked = (request.path.split("/", 2)[2], request.args.to_dict()) if status == 503 else ("index.html", {})
        titles = {
            404: t("There is no such page"),
            413: t("The upload is larger than {size} MB", size=UPLOAD_BYTES // 10**6),
            503: t("The rules cannot be used as they are"),
        }
        links, title = Links(t.code, path, live=True), titles.get(status, t("This request cannot be answered"))
        context: dict[str, Any] = {"links": links, "state": state, "asked": asked, "rules": None, "regions": {}}
        return render("message.html", t, title=title, problems=problems, **context), status

    def page(self, lang: str, path: str) -> Any:
        state, t = self.watcher.current(), language(lang)
        if state.pages is None:
            return self.message(503)
        request_context = RequestContext(state, state.pages, self.stash, self.tasks, t, path)
        if path in _FORMS:
            return _FORMS[path](request_context)
        if request.method == "POST":
            abort(405)
        if path in state.pages.pairs or (path == "compare/index.html" and "left" in request.args):
            asked = (request.args.get(key, "").strip() for key in ComparedSides._fields)
            pair = state.pages.pairs.get(path) or ComparedSides(*asked)
            compute = functools.partial(state.pages.comparisons.context, pair, request_context.outcome)
            return request_context.slow_page("compare.html", "changes", compute, refused=400, shown=None, pair=pair)
        if path.startswith("drawings/"):
            return picture(state.pages.library.forms.drawing(path.removeprefix("drawings/")) or abort(404))
        if path not in state.pages.contents:
            abort(404)
        return state.pages.page(t, path, request.args.get("q", ""), state=state, asked=request.args.to_dict())

    def task(self, key: str) -> Response:
        """Tells how far a task is. A POST cancels it, or with `drop` says that the page has moved on."""
        task = self.tasks.get(key) or abort(404)
        if request.method == "POST":
            (self.tasks.drop if "drop" in request.args else self.tasks.cancel)(task)
        return jsonify(task.to_json())

    def state(self, lang: str) -> Response:
        state = self.watcher.current()
        return jsonify(stamp=state.stamp, faults=render("faults.html", language(lang), state=state))

    def refusal(self, error: Exception) -> Any:
        if isinstance(error, RecuperaError):
            if "part" in request.args:
                return render("problems.html", self.language(), problems=error.problems), 400
            return self.message(400, error.problems)
        assert isinstance(error, HTTPException)
        return self.message(error.code or 400)


def _asset(name: str) -> Response:
    if name not in assets():
        abort(404)
    response = Response(assets()[name], mimetype=TYPES[name.rpartition(".")[2]])
    response.add_etag()
    response.cache_control.no_cache = True
    response.make_conditional(request)
    return response


def _guarded(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def create_app(rules: str | None = None, lang: str = "en") -> Flask:
    workbench, app = Workbench(rules, lang), Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=UPLOAD_BYTES, MAX_FORM_MEMORY_SIZE=UPLOAD_BYTES, MAX_FORM_PARTS=10_000)
    app.before_request(_refuse_strangers)
    app.after_request(_guarded)
    under = f"/<any({', '.join(LANGUAGES)}):lang>/"
    app.add_url_rule("/", "start", lambda: redirect(f"/{lang}/index.html"))
    app.add_url_rule(under, "home", lambda lang: redirect(f"/{lang}/index.html"))
    app.add_url_rule("/static/<name>", view_func=_asset)
    app.add_url_rule("/task/<key>", view_func=workbench.task, methods=["GET", "POST"])
    app.add_url_rule(under + "state", view_func=workbench.state)
    app.add_url_rule(under + "<path:path>", view_func=workbench.page, methods=["GET", "POST"])
    for kind in (RecuperaError, 400, 404, 405, 413):
        app.register_error_handler(kind, workbench.refusal)
    app.register_error_handler(Pending, lambda pending: (jsonify(task=f"/task/{pending.task.key}"), 202))
    app.extensions["tasks"] = workbench.tasks
    return app


def create_server(rules: str | None, lang: str, port: int) -> Any:
    """Create a waitress server that listens on `effective_port` and serves on `run`. Port 0 takes a free one."""
    import logging

    import waitress

    from recupera.web.server.listening import listening_socket

    app = create_app(rules, lang)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        # A little over the limit still reaches the app, which explains the refusal.
        sockets = [listening_socket(HOST, port)]
        server = waitress.create_server(app, sockets=sockets, threads=32, max_request_body_size=8 * UPLOAD_BYTES)
    except OSError as error:
        message = f"Cannot listen on port {port}: {error.strerror}."
        raise InputError(Problem("port", message, None, "Choose another with --port; 0 takes a free one.")) from None
    app.extensions["tasks"].warm_up()
    return server
