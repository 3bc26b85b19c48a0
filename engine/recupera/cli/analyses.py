"""`solve`, `sweep`, `uncertainty` and `fit`."""

import itertools
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from recupera.cli import options
from recupera.cli.options import TableOptions
from recupera.cli.output import echo, print_json, print_warnings
from recupera.cli.selection import RuleOptions
from recupera.errors import InputError, Place, Problem, quoted
from recupera.files.case import Case
from recupera.render.results import heading
from recupera.render.terminal import wrapped
from recupera.rules.files import replacing

if TYPE_CHECKING:
    from recupera.analysis.sweep import Sweep

_CHARTS, _TABLES = ("svg", "png"), ("csv", "xlsx")


def _only(values: tuple[str, ...], option: str, hint: str = "") -> str | None:
    """click would keep the last of several without a word."""
    if len(values) > 1:
        raise InputError(Problem("bad-value", "This option can be given only once.", Place(option), hint))
    return next(iter(values), None)


def _name_and_span(text: str, option: str) -> tuple[str, tuple[str, str]]:
    name, _, span = text.partition("=")
    low, colon, high = span.partition(":")
    if not colon or ":" in high:
        raise InputError(Problem("bad-value", f"{quoted(text)} is not NAME=LOW:HIGH.", Place(option)))
    return name.strip(), (low, high)


def _print(title: str, lines: Iterable[str]) -> None:
    echo("\n".join([wrapped(title), "", *lines]))


@click.command(epilog='\b\nExample:\n  recupera solve unit.yaml --for q_v_proj --so-that "eta_test >= 0.75"')
@options.case_argument
@click.option(
    "--for",
    "unknowns",
    required=True,
    multiple=True,
    metavar="NAME[=LOW:HIGH]",
    help="The input to find; within its whole range unless a span is given.",
)
@click.option(
    "--so-that",
    "conditions",
    required=True,
    multiple=True,
    metavar="CONDITION",
    help="What must hold; all, if several.",
)
@options.selects_case
@options.json_option
@options.lang_option
def solve(
    selection: RuleOptions,
    case_file: str | None,
    unknowns: tuple[str, ...],
    conditions: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Find the values of an input at which a condition holds.

    Exits with 1 if there are none.
    """
    from recupera.analysis import solve as solving
    from recupera.analysis.condition import StatedCondition
    from recupera.render.analyses.solution import solution_lines

    unknown = _only(unknowns, "--for") or ""
    name, span = _name_and_span(unknown, "--for") if "=" in unknown else (unknown.strip(), None)
    case = selection.case(case_file)
    edition = case.calculator.edition
    parts = [StatedCondition(edition, text) for text in conditions]
    condition = parts[0].text if len(parts) == 1 else " and ".join(part.as_operand() for part in parts)
    with case.source.locating():
        solution = solving.solve(case, name, condition, span)
    if as_json:
        print_json(solution.to_json())
    else:
        _print(heading(edition, case.name, lang), solution_lines(solution, lang))
    if not solution:
        raise click.exceptions.Exit(1)


@click.command(
    epilog="\b\nExample:\n  recupera sweep unit.yaml --vary q_v_proj=100:900 -t eta_test \\\n"
    "    --region flanders --region wallonia -o efficiency.svg"
)
@options.case_argument
@click.option("--vary", required=True, multiple=True, metavar="NAME=LOW:HIGH", help="The input to vary, and its span.")
@click.option("--points", type=int, default=21, metavar="N", help="The number of rows; 21 if absent.")
@options.target_option
@click.option("-o", "--output", metavar="FILE", help="A chart (.svg, .png) or a table (.csv, .xlsx) to write.")
@options.set_option
@click.option("--region", "regions", multiple=True, metavar="NAME", help="The region; repeat it for a curve each.")
@click.option("--date", "dates", multiple=True, metavar="YYYY-MM-DD", help="The day; repeat it for a curve each.")
@options.rules_option
@options.reading_option
@options.json_option
@options.lang_option
def sweep(
    case_file: str | None,
    vary: tuple[str, ...],
    points: int,
    targets: tuple[str, ...],
    output: str | None,
    assignments: tuple[str, ...],
    regions: tuple[str, ...],
    dates: tuple[str, ...],
    rules: str | None,
    reading: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Tabulate or chart results over a span of one input."""
    from recupera.analysis import sweep as sweeping
    from recupera.render.analyses.sweep import remark_lines, table_lines

    name, span = _name_and_span(_only(vary, "--vary") or "", "--vary")
    form = os.path.splitext(output or "")[1][1:].lower()
    if output is not None and form not in _CHARTS + _TABLES:
        raise InputError(Problem("bad-value", "The name must end in .svg, .png, .csv or .xlsx.", Place(output)))
    chosen = itertools.product(dict.fromkeys(regions or [None]), dict.fromkeys(dates or [None]))
    cases = [RuleOptions(region, day, rules, reading, assignments).case(case_file, regions) for region, day in chosen]
    case = cases[0]
    options.refuse_overwriting(output, case.source)
    with case.source.locating():
        found = sweeping.sweep(cases, name, *span, targets, points)
    rules_named = " and ".join(heading(one.calculator.edition, None, lang) for one in cases)
    title = f"{case.name} ({rules_named})" if case.name else rules_named
    if output:
        _write(found, output, form, lang, title)
    if as_json:
        print_json(found.to_json())
    else:
        body = [wrapped(f"Wrote {output}")] if output else [wrapped(title), "", *table_lines(found)]
        echo("\n".join([*body, *remark_lines(found)]))


def _write(found: "Sweep", output: str, form: str, lang: str, title: str) -> None:
    from recupera.render.analyses.chart import chart_bytes

    if form in _CHARTS:
        with replacing(output) as temporary, open(temporary, "wb") as file:
            file.write(chart_bytes(found, form, lang, title))
    else:
        from recupera.render.analyses.sweep import sheet_columns
        from recupera.tables.writing import write_table

        write_table(output, sheet_columns(found))


@click.command(
    epilog="\b\nExample:\n  recupera uncertainty measurement.yaml -t phi_reference \\\n"
    '    --monte-carlo 1000000 --limit "phi_reference >= 0.70"'
)
@options.case_argument
@click.option("-t", "--target", "targets", multiple=True, metavar="NAME", help="The result that the budget is for.")
@click.option("-k", "k", type=float, default=2.0, metavar="FACTOR", help="The coverage factor; 2 if absent.")
@click.option("--monte-carlo", "draws", type=float, metavar="N", help="Also propagate the distributions, with N draws.")
@click.option("--seed", type=int, default=1, metavar="S", help="The seed of the draws; 1 if absent.")
@click.option("--limit", "limits", multiple=True, metavar="CONDITION", help="Give the probability that this holds.")
@options.selects_case
@options.json_option
@options.lang_option
def uncertainty(
    selection: RuleOptions,
    case_file: str | None,
    targets: tuple[str, ...],
    k: float,
    draws: float | None,
    seed: int,
    limits: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Give the measurement uncertainty of a result, by the GUM.

    \b
    The case file states what is uncertain:
      uncertainty:
        a: {normal: 0.25, k: 2}
        b: {rectangular: 0.1}
      correlations:
        - [a, b, 0.3]
    """
    from recupera.analysis import uncertainty as budgeting
    from recupera.render.analyses.budget import budget_lines

    target, limit = _only(targets, "--target"), _only(limits, "--limit", "Join the conditions with `and`.")
    case = selection.case(case_file)
    edition = case.calculator.edition
    with case.source.locating():
        budget = budgeting.budget(case, target, k, draws, seed, limit)
    if as_json:
        print_json(budget.to_json())
    else:
        _print(heading(edition, case.name, lang), budget_lines(edition, budget, lang))


@click.command(
    epilog="\b\nExample:\n  recupera fit points.csv --base unit.yaml --adjust k_exponent \\\n"
    "    --to phi_model_a=measured --by name"
)
@click.argument("table_file", metavar="TABLE")
@click.option(
    "--adjust", multiple=True, metavar="NAME[=START]", help="An input to fit. Without any, the rules are only judged."
)
@click.option(
    "--to", "pairs", required=True, multiple=True, metavar="TARGET=COLUMN", help="A result, and its measured values."
)
@click.option("--by", multiple=True, metavar="COLUMN", help="Groups of rows that weigh the same and are judged apart.")
@options.gathered("reader", TableOptions, options.base_option, options.sheet_option, options.decimal_option)
@options.selects_case
@options.json_option
@options.lang_option
def fit(
    selection: RuleOptions,
    reader: TableOptions,
    table_file: str,
    adjust: tuple[str, ...],
    pairs: tuple[str, ...],
    by: tuple[str, ...],
    as_json: bool,
    lang: str,
) -> None:
    """Fit inputs to a table of measured values, by least squares."""
    from recupera.analysis import fit as fitting
    from recupera.render.analyses.fit import fit_lines
    from recupera.tables.measured import read_measured

    target, _, data = (part.strip() for part in (_only(pairs, "--to") or "").partition("="))
    if not (target and data):
        raise InputError(Problem("bad-value", f"{quoted(pairs[0])} is not TARGET=COLUMN.", Place("--to")))
    starts = {name.strip(): start or None for text in adjust for name, _, start in [text.partition("=")]}
    group = _only(by, "--by")
    table = reader.read(table_file, selection)
    measured = read_measured(table, target, data, group)
    print_warnings(measured.warnings)
    with Case().replaced(when_lacking=table.not_understood).locating():
        found = fitting.fit(measured.case, starts, target, data, group, measured.places)
    if as_json:
        print_json(found.to_json())
    else:
        _print(heading(measured.case.calculator.edition, table_file, lang), fit_lines(found, data, group, lang))
