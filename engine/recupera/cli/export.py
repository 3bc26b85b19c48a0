"""`export`."""

import itertools
from typing import TYPE_CHECKING, Any

import click

from recupera.cli import options, tables
from recupera.cli.output import print_warnings
from recupera.cli.selection import Selection
from recupera.errors import InputError, Problem
from recupera.run.calculator import Calculator
from recupera.tables.formats import is_table

if TYPE_CHECKING:
    from recupera.tables.cases import CaseTable


@click.command(
    epilog="\b\nExamples:\n  recupera export unit.yaml -t eta_test -o unit.xlsx"
    "\n  recupera export range.csv --base reference.yaml -o range.xlsx"
)
@click.argument("case_file", required=False, metavar="[CASE.yaml|TABLE]")
@click.option("-o", "--output", required=True, metavar="FILE.xlsx", help="The file to write.")
@options.target_option
@options.set_option
@click.option(
    "--rows", type=int, metavar="N", help="A case on each row, with room for N. A TABLE gets this layout too."
)
@tables.base_option
@tables.map_option
@tables.sheet_option
@tables.decimal_option
@options.selects_rules
@options.lang_option
def export(
    selection: Selection,
    case_file: str | None,
    output: str,
    targets: tuple[str, ...],
    assignments: tuple[str, ...],
    rows: int | None,
    base: str | None,
    map_file: str | None,
    sheet: str | None,
    decimal: str | None,
    lang: str,
) -> None:
    """Write the rules as a workbook of live formulas.

    Change any input in it, and the results follow. It starts with what the case or the table gives.
    """
    from recupera.export import workbook
    from recupera.tables.cases import read_table

    options.refuse_overwriting(output, case_file, base, map_file)
    workbook.check_output(output)
    from_table = bool(case_file and is_table(case_file))
    if case_file and from_table:
        shared, mapping = selection.case(base, assignments), tables.mapping_from(map_file)
        calculator, cases = _cases_of(read_table(case_file, selection.tree, shared, sheet, decimal, mapping), targets)
    elif base or map_file or sheet or decimal:
        raise click.UsageError("--base, --map, --sheet and --decimal go with a TABLE.")
    else:
        job = selection.job(case_file, assignments)
        with job.case.locating():
            calculator, cases = (
                job.calculator,
                [job.calculator.inputs.read(job.inputs) | {"name": job.case.text("name")}],
            )
    contents = workbook.contents_for(calculator, list(map(calculator.inputs.read, cases)), targets)
    if from_table or rows is not None:
        data = workbook.rows_workbook(calculator, cases, contents.targets, lang, rows)
    else:
        data = workbook.case_workbook(calculator, cases[0], contents.targets, lang)
    workbook.save(output, data)
    if contents.left_out:
        print_warnings([Problem("unused", f"Left out, since no target needs it: {', '.join(contents.left_out)}.")])
    click.echo(f"Wrote {output}: {', '.join(contents.targets)}.", err=True)


def _cases_of(table: "CaseTable", targets: tuple[str, ...]) -> tuple[Calculator, list[dict[str, Any]]]:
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
        with row.case().locating():
            cases.append(calculator.inputs.read(row.inputs()) | {"name": row.name})
    return calculator, cases
