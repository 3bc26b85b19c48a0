"""`show`."""

import dataclasses

import click

from recupera.cli import options
from recupera.cli.options import Selection
from recupera.cli.output import print_json
from recupera.errors import InputError, Problem, quoted, suggest
from recupera.render.show import entry_json, quantity_json, show_text
from recupera.render.terminal import wrapped
from recupera.rules.model import Entry
from recupera.rules.search import search


@click.command(epilog="\b\nExamples:\n  recupera show epb.14 --region flanders\n  recupera show plate thickness")
@click.argument("words", nargs=-1, required=True, metavar="ID|NAME|WORDS")
@options.selects_rules
@options.json_option
@options.lang_option
def show(selection: Selection, words: tuple[str, ...], as_json: bool, lang: str) -> None:
    """Show an equation or a quantity, and what it uses and feeds.

    Without --region, it looks in every region.
    """
    query, tree = " ".join(words), selection.tree
    matches, known, seen = [], set[str](), set()
    for region in [selection.region] if selection.region else tree.regions:
        try:
            edition = dataclasses.replace(selection, region=region).job(None).calculator.edition
        except InputError as error:
            if selection.region or error.code not in ("not-in-force", "unknown-reading"):
                raise
            continue
        known |= {*edition.entries, *edition.quantities}
        for item in search(edition, query):
            shown = (
                entry_json(edition, tree, item, lang)
                if isinstance(item, Entry)
                else quantity_json(edition, tree, item, lang)
            )
            if (key := (shown["id"], shown["place"], shown.get("citation"))) not in seen:
                seen.add(key)
                matches.append((edition, {"region": edition.ruleset.region, **shown}))
    if not matches:
        raise InputError(
            Problem("unknown-name", f"Nothing in force matches {quoted(query)}.", None, suggest(query, known))
        )
    matches = [match for match in matches if match[1]["id"] == query] or matches
    labels = {shown["id"]: shown["label"] for _, shown in matches}
    if as_json:
        print_json({"matches": [shown for _, shown in matches]})
    elif len(labels) <= 2:
        click.echo("\n\n".join(show_text(edition, shown, lang) for edition, shown in matches))
    else:
        column = max(map(len, labels))
        click.echo("\n".join(wrapped(label, f"{name:{column}}  ") for name, label in labels.items()))
