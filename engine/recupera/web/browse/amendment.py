"""The page that sets edited rules, or a draft act, beside the shipped rules, and shows which units that moves."""

import contextlib
import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from flask import abort, redirect, request

from recupera.compile.program import Program
from recupera.errors import Problem, RecuperaError
from recupera.files.case import Case
from recupera.pipeline import load_program
from recupera.rules.files import decode
from recupera.rules.model import Period
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.web.browse.comparison import change_helpers
from recupera.web.figures import Figures
from recupera.web.library import day_within
from recupera.web.outline import Outline
from recupera.web.server.job_context import Progress
from recupera.web.server.request_context import RequestContext, Upload, download
from recupera.web.view import RegionView

if TYPE_CHECKING:
    from recupera.analysis.diff.all_dates import Stretch
    from recupera.analysis.diff.case import ComparedResult
    from recupera.analysis.diff.trees import TreeComparison

_MOVES_SHOWN = 200


class DraftAct(NamedTuple):
    """What to compare: the `act` over the served rules of a region, or else all the served rules.

    The `units` are computed in that region.
    """

    region: str
    act: str = ""
    units: Upload | None = None


class Moved(NamedTuple):
    """What the units give under both texts on one day. `moves` holds each unit that moves, with its results."""

    day: datetime.date
    total: int
    moved: int
    moves: "list[tuple[str, ComparedResult]]"
    failures: list[Problem]


class DraftComparison(NamedTuple):
    """How a draft differs from the rules. `stretches` are those to show, each with its region and what it moves.

    `faults` are the gaps and overlaps that the draft act leaves between conditions.
    """

    whole: "TreeComparison"
    trees: list[RuleTree]
    stretches: "list[tuple[str, Stretch, Moved | None]]"
    faults: list[Problem]


def amendment_page(request_context: RequestContext) -> Any:
    """Serve the page. A posted draft is first put in the stash, so that its comparison has an address."""
    tree, key = request_context.library.tree, request.args.get("kept")
    draft = _asked(request_context) if key is None else request_context.stash.get(key, DraftAct)
    context: dict[str, Any] = {"draft": draft, "key": key, "edited": tree.edited, **change_helpers()}
    if key is None:
        if not (draft.act or tree.edited):
            return request_context.render("edit.html", problems=(), **context)
        background = {"background": 1} if request_context.in_background else {}
        kept = request_context.stash.put(draft)
        return redirect(request_context.links(request_context.path, kept=kept, **background), 303)

    if "act" in request.args:
        return download(draft.act.encode(errors="replace"), f"act-{draft.region}.yaml")

    def effects() -> dict[str, Any]:
        found = request_context.outcome((request_context.state.stamp, key), compared, tree, draft)
        if "redline" in request.args:
            from recupera.render.redline import redline, trees_redline

            lang, stretches = request_context.t.code, [stretch for _, stretch, _ in found.stretches]
            page = (
                redline(stretches, found.trees, lang, True)
                if draft.act
                else trees_redline(found.whole, found.trees, lang)
            )
            name = f"redline-{draft.region}.html" if draft.act else "redline.html"
            abort(download(page.encode(errors="replace"), name))  # in place of the page
        parts = [_shown(request_context, *part) for part in found.stretches]
        return {"parts_shown": parts, "whole": found.whole, "problems": found.faults}

    return request_context.slow_page("edit.html", "effects", effects, asked={"kept": key}, **context)


def _asked(request_context: RequestContext) -> DraftAct:
    fields, library = request.values, request_context.library
    if "example" in fields:
        act = library.example_file(f"acts/{fields['example']}") or abort(404)
        table = library.example_file(fields.get("units", ""))
        units = Upload(table.read_bytes(), table.name) if table else None
        return DraftAct(fields["example"].partition("/")[0], decode(act.read_bytes(), act.name), units)
    region = library.tree.region_named(fields.get("region") or next(iter(library.programs)))
    file, earlier = request_context.upload("act_file"), request_context.stash.find(fields.get("earlier", ""))
    text = decode(*file) if file else fields.get("act", "").replace("\r\n", "\n")
    units = request_context.upload("units_file") or (earlier.units if isinstance(earlier, DraftAct) else None)
    return DraftAct(region, text if text.strip() else "", units)


def _shown(request_context: RequestContext, region: str, stretch: "Stretch", moved: Moved | None) -> dict[str, Any]:
    """Prepare one stretch for the template. Neither side need be the served text, so nothing on them is a link."""
    editions = (stretch.comparison.left, stretch.comparison.right) if stretch.comparison else ()
    sides = [(RegionView(Outline(Program(one.ruleset)), request_context.t, day=one.date), one) for one in editions]
    figures = [Figures(request_context.library.forms, one, request_context.t) for one in editions]
    return {"region": region, "stretch": stretch, "moved": moved, "sides": sides, "figures": figures}


def compared(served: RuleTree, draft: DraftAct, progress: Progress) -> DraftComparison:
    """Compare a draft with the shipped rules; an act in a region that is not shipped, with the served ones."""
    from recupera.analysis.diff import example_cases
    from recupera.analysis.diff.trees import compare_trees

    before, after = RuleTree.read(), served
    if draft.act:
        before = before if draft.region in before.regions else served
        after = served.with_draft(draft.region, draft.act.encode(errors="replace"))
    progress(0.1)
    cases = example_cases(served)
    whole = compare_trees(before, after, cases=cases, only=draft.region if draft.act else None)
    found: list[tuple[str, Stretch, Moved | None]] = []
    news = whole.news(always=draft.region if draft.units else None)
    for count, (region, stretch) in enumerate(news):
        progress(0.7 + 0.3 * count / len(news))
        moved = None
        if stretch.comparison and stretch.comparison.differs:
            day, editions = day_within(Period(*stretch.period)), (stretch.comparison.left, stretch.comparison.right)
            trees = (before if editions[0].ruleset.region == region else after, after)
            sides = [
                (tree, Calculator(load_program(tree, one.ruleset.region), day))
                for tree, one in zip(trees, editions, strict=True)
            ]
            moved = (
                _table_moves(sides, draft.units)
                if draft.units and region == draft.region
                else _case_moves(sides, cases)
            )
        found.append((region, stretch, moved))
    faults = _gaps_and_overlaps(after, load_program(after, draft.region)) if draft.act else []
    return DraftComparison(whole, [before, after], found, faults)


def _gaps_and_overlaps(tree: RuleTree, program: Program) -> list[Problem]:
    """Find the faults of guards. No unit need fall into a gap, so the units that move may not show it."""
    from recupera.verify.broken_entries import BrokenEntries
    from recupera.verify.guard_faults import guard_faults

    branches = {branch for entry in program.ruleset.entries for branch in entry.branches}
    faults = guard_faults([program.ruleset], branches, BrokenEntries(tree, [], set()))
    return [fault for fault in faults if fault.code in ("guard-gap", "guard-overlap")]


def _table_moves(sides: list[tuple[RuleTree, Calculator]], units: Upload) -> Moved:
    from recupera.analysis.diff.sides import Side
    from recupera.tables.comparison import compare_table

    found = compare_table([Side(*side, "") for side in sides], units.name, Case(), data=units.data, own_rules=True)
    moves = sorted((move for tally in found.results.values() for move in tally.moves), key=lambda move: move.number)
    shown = [(move.title.removesuffix(f" (row {move.number})"), move.values) for move in moves[:_MOVES_SHOWN]]
    return Moved(sides[0][1].edition.date, found.rows, found.moved, shown, found.failures[:5])


def _case_moves(sides: list[tuple[RuleTree, Calculator]], cases: list[Case]) -> Moved:
    from recupera.analysis.diff.case import compare_case

    (_, left), (_, right) = sides
    count, moved, moves = 0, 0, []
    for case in cases:
        with contextlib.suppress(RecuperaError):  # a case of another region, or only the base of a table
            differing = [values for values in compare_case(left, right, case).results if values.differs]
            count, moved = count + 1, moved + bool(differing)
            moves += [(case.text("name") or case.file, values) for values in differing]
    return Moved(left.edition.date, count, moved, moves, [])
