"""The options of the commands that read a table."""

from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from recupera.files.table.mapping import TableMapping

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
map_option = click.option(
    "--map", "map_file", metavar="FILE.yaml", help="What the table's own headings and words stand for."
)


def mapping_from(path: str | None) -> "TableMapping | None":
    from recupera.files.table.mapping import read_mapping

    return read_mapping(path) if path else None
