"""`show`."""

from typing import Any

import click

from recupera.cli import options
from recupera.cli.output import echo, print_json
from recupera.cli.selection import RuleOptions
from recupera.errors import InputError, Problem, closest, quoted, suggest
from recupera.render.show import entry_json, number_text, quantity_json, show_text
from recupera.render.terminal import wrapped
from recupera.rules.edition import Edition
from recupera.rules.model import Entry
from recupera.rules.search import holding, name_of, numbers_in, search, search_all_dates

_EXAMPLES = """\b
Examples:
  recupera show epb.14 --region flanders
  recupera show "équation 23"
  recupera show 0,85
  recupera show plate thickness"""


def _has_number(edition: Edition, shown: dict[str, Any], query: str) -> bool:
    """A region that has no equation 20 finds the amount 20 instead, which must not crowd out another's equation."""
    entry = edition.entries.get(shown["id"])
    return bool(entry and entry.number and entry.number.lstrip("0") == query.lstrip("0"))


@click.command(epilog=_EXAMPLES, context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, required=True, metavar="ID|NAME|NUMBER|WORDS")
@options.selects_rules
@options.json_option
@options.lang_option
def show(selection: RuleOptions, words: tuple[str, ...], as_json: bool, lang: str) -> None:
    """Show an equation or a quantity, what it uses, and all that depends on it.

    A number is looked for in formulas and texts. Without --region, it looks in every region.
    """
    query, tree = " ".join(words), selection.tree
    for word in (word for word in words if word.startswith("-") and not numbers_in(word)):
        raise click.NoSuchOption(word, possibilities=closest(word, ["--region", "--date", "--rules", "--reading"]))
    matches, known, seen, editions = [], set[str](), set(), []
    holders: dict[str, None] = {}
    for region in [selection.region] if selection.region else tree.regions:
        try:
            options = RuleOptions(region, selection.date, selection.rules, selection.reading)
            edition = options.case(None).calculator.edition
        except InputError as error:
            if selection.region or error.code not in ("not-in-force", "unknown-reading"):
                raise
            continue
        known |= {*edition.entries, *edition.quantities}
        editions.append(edition)
        texts = {name_of(item): found for item, found in holding(edition, query, lang)}
        holders |= dict.fromkeys(texts)
        for item in search(edition, query):
            shown = (
                entry_json(edition, tree, item, lang)
                if isinstance(item, Entry)
                else quantity_json(edition, tree, item, lang)
            )
            shown |= {"found_in": texts.get(shown["id"], [])} if texts else {}
            key = (shown["id"], shown["place"], shown.get("citation"))
            if key not in seen:
                seen.add(key)
                matches.append((edition, {"region": edition.ruleset.region, **shown}))
    if not matches:
        is_dated = any(search_all_dates(edition.ruleset, query) for edition in editions)
        hint = "It does on other days: add --date, or use `recupera history`." if is_dated else suggest(query, known)
        raise InputError(Problem("unknown-name", f"Nothing in force matches {quoted(query)}.", None, hint))
    matches = [match for match in matches if match[1]["id"] == query] or matches
    matches = [match for match in matches if _has_number(*match, query)] or matches
    labels = {shown["id"]: shown["label"] for _, shown in matches}
    if as_json:
        print_json({"matches": [shown for _, shown in matches]})
        return
    if holders and holders.keys() <= labels.keys():
        echo(number_text(query, [{"found_in": []} | shown for _, shown in matches]))
        return
    if len(labels) <= 2:
        echo("\n\n".join(show_text(edition, shown, lang) for edition, shown in matches))
    else:
        column = max(map(len, labels))
        echo("\n".join(wrapped(label, f"{name:{column}}  ") for name, label in labels.items()))
    if holders:  # a whole number that is also that of an equation
        echo("\n" + wrapped(f"As a number, {query} stands in: [{', '.join(holders)}]", "", "    "))
