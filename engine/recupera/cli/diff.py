"""`diff`."""

import os
from typing import TYPE_CHECKING

import click

from recupera.cli import options
from recupera.cli.output import echo, print_json, print_warnings
from recupera.cli.selection import RuleOptions
from recupera.errors import Problem
from recupera.files.case import Case
from recupera.render.terminal import inert
from recupera.rules.files import write_text
from recupera.rules.model import Period
from recupera.rules.tree import RuleTree

if TYPE_CHECKING:
    from recupera.analysis.diff.examples import ExampleChange
    from recupera.analysis.diff.sides import Side
    from recupera.compile.program import Program
    from recupera.render.blocks import Block

_EXAMPLES = """\b
Examples:
  recupera diff shipped my-rules
  recupera diff HEAD my-rules
  recupera diff flanders wallonia
  recupera diff europe@2016-06-01 europe@2018-06-01 --cases units.xlsx
  recupera diff HEAD:flanders flanders --format markdown
  recupera diff flanders my-rules:flanders --all-dates -o redline.html
  recupera diff old-rules:flanders my-rules:flanders --case unit.yaml"""


def _warn_of_own_dates(case: Case, sides: "list[Side]") -> None:
    """They govern on both sides, and so may hide what differs between the sides' days."""
    editions = [side.calculator.edition for side in sides]
    keys = dict.fromkeys(key for edition in editions for key in edition.ruleset.dates if case.values.get(key))
    for key in keys if editions[0].date != editions[1].date else ():
        message = f"The texts that {key} governs are those of {case.values[key]} on both sides."
        print_warnings([Problem("own-date", message, case.places.get(key), "Leave it out to compare the days.")])


def _print(blocks: "list[Block]", form: str) -> None:
    from recupera.render.blocks import as_markdown, as_text

    echo(as_markdown(blocks) if form == "markdown" else as_text(blocks))


def _write_redline(path: str, page: str) -> None:
    write_text(path, page)
    echo(f"Wrote {inert(path)}.", err=True)


def _examples(left: "Program", right: "Program") -> "list[ExampleChange]":
    """Two regions have examples of their own, which are no edits."""
    from recupera.analysis.diff.examples import example_changes

    return example_changes([left.ruleset], [right.ruleset]) if left.ruleset.region == right.ruleset.region else []


def _whole_trees(
    names: list[str],
    sides: list[tuple[RuleTree, str]],
    reading: tuple[str, ...],
    output: str | None,
    form: str,
    lang: str,
) -> bool:
    """Prints the comparison, and says whether rules differ in substance, or an example was changed or deleted."""
    from recupera.analysis.diff import example_cases
    from recupera.analysis.diff.trees import compare_trees
    from recupera.render.blocks import Versions
    from recupera.render.diff_dates import trees_report
    from recupera.render.redline import trees_redline

    (left, _), (right, _) = sides
    comparison = compare_trees(left, right, reading, example_cases(left, right))
    if form == "json":
        print_json(comparison.to_json())
    else:
        origins = ([f"{name}: {origin}"] for name, (_, origin) in zip(names, sides, strict=True))
        _print([Versions("", *origins), *trees_report(comparison, names, lang)], form)
    if output:
        _write_redline(output, trees_redline(comparison, [left, right], lang))
    return comparison.differs


def _all_dates(
    names: list[str], rules: str | None, reading: tuple[str, ...], output: str | None, form: str, lang: str
) -> bool:
    """Prints the comparison, and says whether the sides ever differ in substance."""
    from recupera.analysis.diff import example_cases
    from recupera.analysis.diff.all_dates import compare_all_dates
    from recupera.analysis.diff.sides import open_rules
    from recupera.render.blocks import Versions
    from recupera.render.diff_dates import all_dates_report
    from recupera.render.redline import redline

    left, right = sides = open_rules(names, rules)
    if left.date or right.date:
        raise click.UsageError("--all-dates compares each day with itself, so a side cannot name a date.")
    cases = list(example_cases(left.tree, right.tree))
    stretches = compare_all_dates(left.program, right.program, reading, cases)
    differs, examples = any(stretch.differs for stretch in stretches), _examples(left.program, right.program)
    if form == "json":
        regions = {"left": {"region": left.program.ruleset.region}, "right": {"region": right.program.ruleset.region}}
        periods = [stretch.to_json() for stretch in stretches]
        print_json({**regions, "differs": differs, "periods": periods, "examples": [e.to_json() for e in examples]})
    else:
        origins = ([f"{name}: {side.origin}"] for name, side in zip(names, sides, strict=True))
        _print([Versions("", *origins), *all_dates_report(stretches, examples, names, lang)], form)
    if output:
        _write_redline(output, redline(stretches, [left.tree, right.tree], lang, True))
    return differs


@click.command(epilog=_EXAMPLES)
@click.argument("left")
@click.argument("right")
@click.option("--case", "case_file", metavar="FILE", help="Compute this case on both sides.")
@click.option("--cases", "table_file", metavar="TABLE", help="Count the rows that move; --case is then their base.")
@options.target_option
@options.set_option
@options.sheet_option
@options.decimal_option
@click.option("--date", metavar="YYYY-MM-DD", help="The day for a side that names none; today if absent.")
@click.option("--all-dates", is_flag=True, help="Compare on every day, and under both readings of the errata.")
@click.option("-o", "--output", metavar="FILE.html", help="Also write a redline of the rules.")
@options.rules_option
@options.reading_option
@click.option(
    "--format", "form", type=click.Choice(["text", "markdown"]), default="text", help="The form of the report."
)
@options.json_option
@options.lang_option
def diff(
    left: str,
    right: str,
    case_file: str | None,
    table_file: str | None,
    targets: tuple[str, ...],
    assignments: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    date: str | None,
    all_dates: bool,
    output: str | None,
    rules: str | None,
    reading: tuple[str, ...],
    form: str,
    as_json: bool,
    lang: str,
) -> None:
    """Compare regions, dates, or whole folders or git revisions.

    Each side is [DIR: or GIT-REV:]REGION[@DATE]. Sides without a region (DIR, GIT-REV or shipped) are compared in all
    regions on all dates. Each change of meaning comes with inputs on which a result differs.
    The exit status is 1 if the rules differ in substance.
    """
    from recupera.analysis.diff import compare, example_cases
    from recupera.analysis.diff.all_dates import Stretch
    from recupera.analysis.diff.case import compare_case
    from recupera.analysis.diff.sides import open_sides, open_whole_trees
    from recupera.render.diff import DiffReport
    from recupera.render.redline import redline

    names, has_case = [left, right], bool(case_file or assignments)
    if targets and not (has_case or table_file):
        raise click.UsageError("-t needs --case, --cases or --set.")
    if output and not output.lower().endswith((".html", ".htm")):
        raise click.UsageError("-o writes a redline, so the file's name must end in .html.")
    trees = open_whole_trees(names, rules)
    if (all_dates or trees) and (has_case or table_file or date):
        subject = "A side without a region" if trees else "--all-dates"
        raise click.UsageError(f"{subject} does not go with --date, --case, --cases or --set.")
    if trees:
        raise click.exceptions.Exit(_whole_trees(names, trees, reading, output, "json" if as_json else form, lang))
    if all_dates:
        raise click.exceptions.Exit(_all_dates(names, rules, reading, output, "json" if as_json else form, lang))
    case = RuleOptions(None, date, rules, reading, assignments).source(case_file)
    sides = open_sides(names, rules, case.date, case.reading)
    calculators = sides[0].calculator, sides[1].calculator
    one_case = many_cases = None
    if table_file:
        from recupera.tables.comparison import compare_table

        many_cases = compare_table(sides, table_file, case, targets, sheet, decimal)
        print_warnings(many_cases.warnings)
    elif has_case:
        with case.locating():
            one_case = compare_case(*calculators, case, targets)
        print_warnings(case.warnings)
        _warn_of_own_dates(case, sides)
    brief = bool(one_case or many_cases) and not as_json
    comparison = compare(*calculators, example_cases(*(side.tree for side in sides)), witnesses=not brief)
    examples = _examples(calculators[0].program, calculators[1].program)
    if as_json:
        asked = {key: part.to_json(*calculators) for key, part in (("case", one_case), ("cases", many_cases)) if part}
        print_json(comparison.to_json() | asked | {"examples": [one.to_json() for one in examples]})
    else:
        report = DiffReport(comparison, names, lang)
        if one_case:
            body = report.case(one_case, case.text("name") or os.path.basename(case_file or "The case"))
        else:
            body = report.table(many_cases, os.path.basename(table_file or "")) if many_cases else report.changes()
        blocks = [*report.opening([side.origin for side in sides]), *body, *report.closing(brief, examples)]
        _print(blocks, form)
    if output:
        _write_redline(output, redline([Stretch(Period(), comparison)], [side.tree for side in sides], lang, False))
    if comparison.differs:
        raise click.exceptions.Exit(1)
