"""The options of the commands that read a table."""

from collections.abc import Iterable

import click

from recupera.cli.output import print_problem
from recupera.errors import Problem

_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}

sheet_option = click.option("--sheet", metavar="NAME", help="The sheet of a workbook; else the first with a table.")
decimal_option = click.option(
    "--decimal",
    type=click.Choice(list(_MARKS), case_sensitive=False),
    metavar="point|comma",
    callback=lambda context, option, value: _MARKS.get(value),
    help="The table's decimal mark, where its numbers do not show it.",
)
base_option = click.option("--base", metavar="CASE.yaml", help="What all rows of the table share.")


def print_warnings(warnings: Iterable[Problem]) -> None:
    for warning in warnings:
        print_problem(warning, "warning")
