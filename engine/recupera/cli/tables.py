"""The options of the commands that read a table."""

import click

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
