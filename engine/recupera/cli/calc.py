"""`calc` and `explain`."""

import dataclasses

import click

from recupera.cli import options
from recupera.cli.options import TableOptions
from recupera.cli.output import echo, print_document, print_json, print_warnings
from recupera.cli.selection import RuleOptions, exit_if_unmet
from recupera.errors import InputError, Place, Problem
from recupera.render.results import calc_text
from recupera.tables.formats import is_table


def refuse_table(path: str | None) -> None:
    if path and is_table(path):
        hint = "`recupera batch` computes all its rows, and `recupera explain --row N` traces one."
        raise InputError(Problem("bad-value", "This is a table, not a case file.", Place(path), hint))


@click.command(epilog="\b\nExample:\n  recupera calc unit.yaml --set q_v_proj=350 -t eta_test")
@options.case_argument
@options.target_option
@options.selects_case
@options.strict_option
@options.min_standing_option
@options.json_option
@options.lang_option
def calc(
    selection: RuleOptions,
    case_file: str | None,
    targets: tuple[str, ...],
    strict: bool,
    min_standing: str | None,
    as_json: bool,
    lang: str,
) -> None:
    """Compute a case: results, requirements and notices.

    Without -t, it gives each headline result that the inputs allow.
    """
    refuse_table(case_file)
    case = selection.case(case_file)
    with case.source.locating():
        result = case.evaluate(targets)
    if as_json:
        print_json(result.to_json() | case.notes_json())
    else:
        echo(calc_text(case.calculator.edition, result, case.name, lang))
    exit_if_unmet(result, strict, min_standing)


@click.command(
    epilog="\b\nExamples:\n  recupera explain unit.yaml -t eta_ser --depth 1\n  recupera explain range.xlsx --row 3"
)
@click.argument("case_file", required=False, metavar="[CASE.yaml|TABLE]")
@options.target_option
@click.option("--depth", type=click.IntRange(min=0), help="Show only steps this many formulas from a result.")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "markdown", "latex", "dot"]),
    default="text",
    help="The form of the trace.",
)
@click.option("-o", "--output", metavar="FILE", help="A file to write, in UTF-8; else the trace is printed.")
@click.option("--row", type=int, metavar="N", help="The row of a table, counted from 1 below the header.")
@options.reads_table
@options.selects_case
@options.strict_option
@options.min_standing_option
@options.json_option
@options.lang_option
def explain(
    selection: RuleOptions,
    case_file: str | None,
    targets: tuple[str, ...],
    depth: int | None,
    form: str,
    output: str | None,
    row: int | None,
    reader: TableOptions,
    strict: bool,
    min_standing: str | None,
    as_json: bool,
    lang: str,
) -> None:
    """Show each equation behind a result, with the numbers put in.

    -t also takes the id of a requirement, a constraint or a caution.
    """
    from recupera.answer.examination import examine, with_needs_of
    from recupera.render.explain import Explanation

    if row is not None and case_file:
        table = reader.read(case_file, selection)
        table.drop_old_results(list(targets))
        table.check_base()
        try:
            chosen = table.row(row)
            case = dataclasses.replace(chosen.case(), heading={"name": chosen.title}, source=chosen.source())
        finally:
            print_warnings(table.warnings)
    else:
        refuse_table(case_file)
        if row is not None or any(reader):
            raise click.UsageError("--row, --base, --map, --sheet and --decimal go with a TABLE and its --row.")
        case = selection.case(case_file)
    checks = {key: entry for key, entry in case.calculator.edition.entries.items() if entry.holds}
    examined = [checks[key] for key in dict.fromkeys(targets) if key in checks]
    names = [name for name in targets if name not in checks]
    with case.source.locating():
        if examined:
            inputs, choice = case.chosen([*names, *(name for entry in examined for name in entry.needs)])
            result = with_needs_of(case.calculator, inputs, names, examined, choice)
        else:
            result = case.evaluate(names)
    options.refuse_overwriting(output, case.source, case_file, reader.base, reader.map_file)
    explanation = Explanation(case.calculator.edition, result, case.name, depth, lang)
    explanation.weather = case.weather_by_quantity()
    explanation.examined = [examine(result, entry, lang) for entry in examined]
    explanation.names = names if examined else list(result)
    if as_json:
        document = result.to_json(steps=True) | case.notes_json()
        kept = {step.quantity for step in explanation.steps}
        document |= {"examined": [one.to_json() for one in explanation.examined]} if examined else {}
        print_json(document | {"steps": [step for step in document["steps"] if step["quantity"] in kept]}, output)
    elif output or form != "text":
        print_document(getattr(explanation, form)(), output)
    else:
        echo(explanation.text())
    exit_if_unmet(result, strict, min_standing)
    if strict and any(one.status == "not_met" and one.entry.kind == "requirement" for one in explanation.examined):
        raise click.exceptions.Exit(1)
