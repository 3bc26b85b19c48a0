"""The page that proves the rules against an uploaded text, or starts a draft act from it."""

import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from flask import abort, redirect, request

from recupera.errors import Place, RecuperaError
from recupera.pipeline import load_ruleset
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree
from recupera.web.browse.amendment import DraftAct
from recupera.web.server.job_context import Progress
from recupera.web.server.request_context import RequestContext, Upload, download

if TYPE_CHECKING:
    from recupera.gazette.layout import PrintedText
    from recupera.proof.records import TextProof


class UploadedText(NamedTuple):
    """`day` is that of the rules to prove, or the first day of the act."""

    file: Upload
    region: str
    day: datetime.date


def text_page(request_context: RequestContext) -> Any:
    """Serve the page. A posted text is first put in the stash, so that its proof has an address."""
    tree, key, links = request_context.library.tree, request.args.get("kept"), request_context.links
    if key is None and request.method != "POST":
        return request_context.render("text.html", text=None, key=None, problems=())
    background = {"background": 1} if request_context.in_background else {}
    if key is None:
        try:
            text = _asked(request_context)
            if "draft" not in request.form:
                return redirect(links(request_context.path, kept=request_context.stash.put(text), **background), 303)
            act = request_context.outcome((request_context.state.stamp, text), drafted, tree, text)
        except RecuperaError as error:
            return request_context.render("text.html", text=None, key=None, problems=error.problems), 400
        kept = request_context.stash.put(DraftAct(text.region, act))
        return redirect(links("compare/edit.html", kept=kept, **background), 303)
    text = request_context.stash.get(key, UploadedText)

    def shown() -> dict[str, Any]:
        from recupera.render.proof import proof_facts, proof_page

        proof, read = request_context.outcome((request_context.state.stamp, key), proved, tree, text)
        if "download" in request.args:
            page = proof_page(proof, read, tree, request_context.t)
            abort(download(page.encode(errors="replace"), f"proof-{text.region}.html"))  # in place of the page
        return proof_facts(proof, read, request_context.t)

    return request_context.slow_page("text.html", "proved", shown, 400, asked={"kept": key}, text=text, key=key)


def _asked(request_context: RequestContext) -> UploadedText:
    fields, earlier = request.form, request_context.stash.find(request.form.get("earlier", ""))
    file = request_context.upload("text_file") or (earlier.file if isinstance(earlier, UploadedText) else None)
    if file is None:
        raise request_context.no_file()
    day = parse_date(fields["date"], Place("date")) if fields.get("date") else datetime.date.today()
    return UploadedText(file, request_context.library.tree.region_named(fields.get("region")), day)


def proved(tree: RuleTree, text: UploadedText, progress: Progress) -> "tuple[TextProof, PrintedText]":
    from recupera.gazette.layout import read_text
    from recupera.proof.edition import with_renumbering
    from recupera.proof.matching import prove

    read = read_text(text.file.name, text.file.data)
    progress(0.3)
    proof = prove(load_ruleset(tree, text.region), text.day, read.printed, None, read.symbols)
    return with_renumbering(proof, read.symbols), read


def drafted(tree: RuleTree, text: UploadedText, progress: Progress) -> str:
    """The file of the act."""
    from recupera.draft.act import draft_act
    from recupera.gazette.layout import read_text
    from recupera.rules.new_act import act_heading

    read, ruleset = read_text(text.file.name, text.file.data), load_ruleset(tree, text.region)
    progress(0.3)
    return act_heading(ruleset, text.day, None) + draft_act(tree, ruleset, text.day, read, None).body
