"""`check`."""

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, TypeVar

import click

from recupera.cli import options
from recupera.cli.output import echo, print_json
from recupera.errors import InputError
from recupera.render.terminal import counted, wrapped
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


@click.command(epilog="\b\nExample:\n  recupera check --rules my-rules\n  recupera check --mutate --only equations/epb")
@options.rules_option
@click.option("--region", metavar="NAME", help="Check only this region; in a layer, only what that can change there.")
@click.option("--mutate", is_flag=True, help="Also list the slips in a formula that no example would notice.")
@click.option("--only", multiple=True, metavar="ID|FILE|FOLDER", help="Mutate only these entries.")
@click.option("--write-schemas", is_flag=True, help="Also bring the tree's JSON Schemas up to date.")
@options.json_option
def check(
    rules: str | None, region: str | None, mutate: bool, only: tuple[str, ...], write_schemas: bool, as_json: bool
) -> None:
    """Prove a rule tree sound: shape, units, guards and examples.

    It covers every region, date and reading, and exits with 1 if it finds a fault.
    """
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
