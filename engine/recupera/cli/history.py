"""`history`."""

from typing import Any

import click

from recupera.cli import options
from recupera.cli.output import echo, print_json
from recupera.errors import InputError, Problem, quoted, suggest
from recupera.pipeline import load_program
from recupera.render.history import calendar_json, calendar_text, history_json, history_text
from recupera.rules.edition import requests_in
from recupera.rules.history import histories
from recupera.rules.search import name_of, search_all_dates
from recupera.rules.tree import RuleTree

_EXAMPLES = """\b
Examples:
  recupera history --rules my-rules
  recupera history epb.3 --rules my-rules
  recupera history eta_t_min --region europe"""


@click.command(epilog=_EXAMPLES)
@click.argument("words", nargs=-1, metavar="[ID|NAME]")
@click.option("--region", metavar="NAME", help="The region; all of them if absent.")
@options.rules_option
@options.reading_option
@options.json_option
@options.lang_option
def history(
    words: tuple[str, ...], region: str | None, rules: str | None, reading: tuple[str, ...], as_json: bool, lang: str
) -> None:
    """List every version of a rule, with its act and its days; without a name, all that changes, by date.

    For a quantity: its declaration, and each equation that gives it. A rule may also be named as for `show`.
    """
    query, tree = " ".join(words), RuleTree.read(rules)
    rulesets = [load_program(tree, name).ruleset for name in ([region] if region else tree.regions)]
    if not words:
        events = calendar_json(rulesets, tree, lang)
        print_json({"calendar": events}) if as_json else echo(calendar_text(events))
        return
    errata = {code for ruleset in rulesets for code in ruleset.errata}
    named = [(ruleset, name_of(item)) for ruleset in rulesets for item in search_all_dates(ruleset, query)]
    found: list[dict[str, Any]] = []
    for ruleset, name in [pair for pair in named if pair[1] == query] or named:
        foreign = errata - ruleset.errata.keys()
        own = [f"{code}={value}" for code, value in requests_in(reading) if code not in foreign]
        described = (history_json(ruleset, tree, one, lang) for one in histories(ruleset, name, own))
        found += (one for one in described if one not in found)
    if not found:
        known = {name for ruleset in rulesets for name in (*ruleset.quantities, *(e.id for e in ruleset.entries))}
        message = f"No rule or quantity matches {quoted(query)} on any day."
        raise InputError(Problem("unknown-name", message, None, suggest(query, known)))
    if as_json:
        print_json({"histories": found})
    else:
        echo("\n\n".join(map(history_text, found)))
