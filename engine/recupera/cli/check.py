"""`check`."""

import datetime
import os
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypeVar

import click

from recupera.cli import options
from recupera.cli.output import echo, print_json
from recupera.errors import InputError, Place
from recupera.render.terminal import counted, wrapped
from recupera.rules.files import write_text
from recupera.rules.shapes import parse_date
from recupera.rules.tree import RuleTree

if TYPE_CHECKING:
    from recupera.verify.check import Report

T = TypeVar("T")


def _with_progress(items: list[T]) -> Iterator[T]:
    with click.progressbar(items, label="Mutants", file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        yield from bar


def _record_fresh_overrides(report: "Report") -> None:
    """Only the layer that is checked gets written to. One that cannot be is still checked."""
    from recupera.rules.review.lock import write_lock

    for review in (review for review in report.reviews if review.fresh):
        things = {(one.thing, one.region) for one in review.fresh}
        overriding = sum(bool(review.overrides.beneath(*one)) for one in things)
        parts = [f"what stands beneath {counted(overriding, 'override')}"] if overriding else []
        parts += [counted(len(things) - overriding, "new name")] if len(things) > overriding else []
        what = " and ".join(parts)
        text = f"The lock of {review.layer.name} lacks {what}."
        if review.layer != report.tree.layers[-1]:
            text += f" Run `recupera check --rules {review.layer.folder}`."
        else:
            try:
                text = f"Recorded {what} in {write_lock(report.tree.root, review.lock_with_fresh)}."
            except InputError as error:
                text += f" {error}"
        echo(wrapped(text), err=True)


_EXAMPLES = """\b
Examples:
  recupera check --rules my-rules
  recupera check --mutate --only equations/epb
  recupera check --against annex.docx --region flanders -o proof.html"""


@click.command(epilog=_EXAMPLES)
@options.rules_option
@click.option("--region", metavar="NAME", help="Check only this region; in a layer, only what that can change there.")
@click.option("--mutate", is_flag=True, help="Also list the slips in a formula that no example would notice.")
@click.option("--only", multiple=True, metavar="ID|FILE|FOLDER", help="Mutate only these entries.")
@click.option("--write-schemas", is_flag=True, help="Also bring the tree's JSON Schemas up to date.")
@click.option("--against", metavar="TEXT", help="Instead, prove one region's rules against a printed text.")
@options.date_option
@options.source_option
@click.option("-o", "--output", metavar="FILE.html", help="With --against: also write the proof as a page to sign.")
@click.option("--write-sheet", is_flag=True, help="With --against: keep the text's formulas in the tree.")
@options.lang_option
@options.json_option
def check(
    rules: str | None,
    region: str | None,
    mutate: bool,
    only: tuple[str, ...],
    write_schemas: bool,
    as_json: bool,
    **proof: Any,
) -> None:
    """Prove a rule tree sound: shape, units, guards, examples, and the printed formulas that it holds.

    It covers every region, date and reading, and exits with 1 if it finds a fault.
    """
    if proof["against"] is not None:
        if mutate or only or write_schemas:
            raise click.UsageError("--against does not go with --mutate, --only or --write-schemas.")
        raise click.exceptions.Exit(_against(rules, as_json, region=region, **proof))
    for name in (name for name, value in proof.items() if value and name != "lang"):
        raise click.UsageError(f"--{name.replace('_', '-')} goes with --against.")
    from recupera.render.check import check_text
    from recupera.verify import schemas
    from recupera.verify.check import check_tree
    from recupera.verify.mutation import mutate as mutating

    if only and not mutate:
        raise click.UsageError("--only goes with --mutate.")
    if only and region:
        raise click.UsageError("--only needs the examples of all regions, so it does not go with --region.")
    if write_schemas and rules is None:
        raise click.UsageError("--write-schemas needs --rules DIR, the tree to write them to.")
    tree = RuleTree.read(rules)
    report = check_tree(tree, region)
    _record_fresh_overrides(report)
    if write_schemas:
        written = ", ".join(schemas.write_schemas(tree)) if report.complete else "no schemas, as the rules do not load"
        echo(wrapped(f"Wrote {written}."), err=True)
    mutation = mutating.mutate(report, only, _with_progress) if mutate and report.complete else None
    if as_json:
        print_json(report.to_json() | ({"mutants": mutation and mutation.to_json(report)} if mutate else {}))
    else:
        echo(check_text(report, mutation))
    raise click.exceptions.Exit(bool(report.faults or (mutation and mutation.survivors)))


def _against(
    rules: str | None,
    as_json: bool,
    against: str,
    region: str | None,
    date: str | None,
    source: str | None,
    output: str | None,
    write_sheet: bool,
    lang: str,
) -> bool:
    """Whether the proof fails. Faults of the tree do not stop it."""
    from recupera.draft import writing
    from recupera.gazette.layout import read_text
    from recupera.pipeline import located
    from recupera.proof.edition import with_renumbering
    from recupera.proof.matching import prove
    from recupera.render.proof import proof_json, proof_page, proof_text
    from recupera.rules.loading.loader import Loader
    from recupera.words.language import language

    if write_sheet and rules is None:
        raise click.UsageError("--write-sheet needs --rules DIR, the tree to write it to.")
    if output and not output.lower().endswith((".html", ".htm")):
        raise click.UsageError("The proof is written as HTML: end the name in .html.")
    options.refuse_overwriting(output, against)
    tree, t = RuleTree.read(rules), language(lang)
    loader = Loader(tree)
    ruleset, text = loader.ruleset(tree.region_named(region)), read_text(against)
    for problem in loader.problems[:1]:
        first = located(tree, [problem])[0]
        echo(wrapped(f"The rules have faults, so an entry may count as not entered. The first: {first}"), err=True)
    day = parse_date(date, Place("--date")) if date else datetime.date.today()
    proof = with_renumbering(prove(ruleset, day, text.printed, source, text.symbols), text.symbols)
    if as_json:
        print_json({"text": proof_json(proof, text, tree)})
    else:
        echo(proof_text(proof, text, tree, t))
    if output:
        write_text(output, proof_page(proof, text, tree, t))
        echo(wrapped(f"Wrote {os.path.normpath(output)}."), err=True)
    if write_sheet:
        echo(wrapped(writing.write_sheet(proof, tree)), err=True)
    return proof.failed
