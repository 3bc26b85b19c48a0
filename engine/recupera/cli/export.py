"""`export`."""

import itertools
from typing import TYPE_CHECKING

import click

from recupera.cli import options
from recupera.cli.options import TableOptions
from recupera.cli.output import echo, print_warnings
from recupera.cli.selection import RuleOptions
from recupera.errors import InputError, Problem
from recupera.files.whole_case import WholeCase
from recupera.tables.formats import is_table
from recupera.words.language import ENGLISH

if TYPE_CHECKING:
    from recupera.tables.cases import CaseTable


@click.command(
    epilog="\b\nExamples:\n  recupera export unit.yaml -t eta_test -o unit.xlsx"
    "\n  recupera export range.csv --base reference.yaml -o range.xlsx"
)
@click.argument("case_file", required=False, metavar="[CASE.yaml|TABLE]")
@click.option("-o", "--output", required=True, metavar="FILE.xlsx", help="The file to write.")
@options.target_option
@click.option(
    "--rows", type=int, metavar="N", help="A case on each row, with room for N. A TABLE gets this layout too."
)
@options.reads_table
@options.selects_case
@options.lang_option
def export(
    selection: RuleOptions,
    case_file: str | None,
    output: str,
    targets: tuple[str, ...],
    rows: int | None,
    reader: TableOptions,
    lang: str,
) -> None:
    """Write the rules as a workbook of live formulas.

    Change any input in it, and the results follow. It starts with what the case or the table gives.
    """
    from recupera.export import workbook

    options.refuse_overwriting(output, case_file, reader.base, reader.map_file)
    workbook.check_output(output)
    from_table = bool(case_file and is_table(case_file))
    if case_file and from_table:
        cases = _cases_of(reader.read(case_file, selection), targets)
    elif any(reader):
        raise click.UsageError("--base, --map, --sheet and --decimal go with a TABLE.")
    else:
        cases = [selection.case(case_file)]
        with cases[0].source.locating():
            cases[0].check()
    calculator, targets = cases[0].calculator, tuple(cases[0].targets(targets))
    in_rows = from_table or rows is not None
    contents = workbook.contents_for(calculator, cases, targets, is_single=not in_rows)
    if in_rows:
        print_warnings(Problem("choice", text) for text in workbook.points_left_out(cases, contents.targets, ENGLISH))
        data = workbook.rows_workbook(calculator, cases, contents.targets, lang, rows)
    else:
        data = workbook.case_workbook(cases[0], contents.targets, lang)
    workbook.save(output, data)
    if contents.left_out:
        print_warnings([Problem("unused", f"Left out, since no target needs it: {', '.join(contents.left_out)}.")])
    echo(f"Wrote {output}: {', '.join(contents.targets)}.", err=True)


def _cases_of(table: "CaseTable", targets: tuple[str, ...]) -> list[WholeCase]:
    """Its rows, which must all be under the same rules."""
    from recupera.export.workbook import MOST_ROWS

    table.drop_old_results(list(targets))
    table.check_base()
    rows = list(itertools.islice(table.rows(), MOST_ROWS + 1))
    print_warnings(table.warnings)
    calculator, cases = rows[0].calculator(), []
    for row in rows:
        own, first = row.calculator().edition, calculator.edition
        if (own.ruleset.region, own.entries) != (first.ruleset.region, first.entries):
            message = "This row has other rules than the first, and a workbook holds those of one region and date."
            raise InputError(Problem("bad-value", message, row.place, "Split the table, or use `recupera batch`."))
        with row.source().locating():
            cases.append(row.case())
            cases[-1].check()
    return cases
