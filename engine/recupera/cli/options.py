"""The options that commands share."""

import functools
import inspect
import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from recupera.catalogue import LANGUAGES
from recupera.cli.selection import RuleOptions, mention_rules_around
from recupera.errors import InputError, Place, Problem
from recupera.files.case import Case
from recupera.rules.layers import MANIFEST
from recupera.rules.model import STANDINGS

if TYPE_CHECKING:
    from recupera.tables.cases import CaseTable

Command = Callable[..., Any]
_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}


def _one_folder(context: click.Context, option: click.Parameter, folders: tuple[str, ...]) -> str | None:
    """The value of --rules. A diff is not told which rules are around, since its sides name their own."""
    if len({os.path.realpath(folder) for folder in folders}) > 1:
        message = f"--rules takes one folder, but got {' and '.join(folders)}."
        hint = f"To use them together, list the lower ones under `over` in the {MANIFEST} of a layer, and name that."
        raise InputError(Problem("duplicate-key", message, None, hint))
    if not folders and context.command.name != "diff":
        mention_rules_around()
    return folders[0] if folders else None


def _rules_option(**settings: Any) -> Callable[[Command], Command]:
    return click.option("--rules", metavar="DIR", multiple=True, callback=_one_folder, **settings)


rules_option = _rules_option(help="A layer or a whole rule tree, to use instead of the shipped rules alone.")
own_rules_option = _rules_option(required=True, help="Your layer or rule tree, as `recupera init` makes it.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", help="The language of labels."
)
reading_option = click.option(
    "--reading", multiple=True, metavar="[CODE=]printed|corrected", help="How to read all errata, or one."
)
target_option = click.option("-t", "--target", "targets", multiple=True, metavar="NAME", help="A quantity to compute.")
set_option = click.option(
    "--set", "assignments", multiple=True, metavar="NAME=VALUE", help="An input; overrides the file."
)
strict_option = click.option("--strict", is_flag=True, help="Exit with 1 if a requirement is not met.")
min_standing_option = click.option(
    "--min-standing",
    type=click.Choice(STANDINGS, case_sensitive=False),
    help="Exit with 1 if a result stands lower, or is skipped.",
)
case_argument = click.argument("case_file", required=False, metavar="[CASE.yaml]")
region_option = click.option("--region", metavar="NAME", help="The region; overrides the case file.")
date_option = click.option("--date", metavar="YYYY-MM-DD", help="The day whose rules apply; today if absent.")
source_option = click.option(
    "--source", metavar="KEY", help="The document that the text is; else the one whose formulas it matches best."
)
base_option = click.option("--base", metavar="CASE.yaml", help="What all rows of the table share.")
map_option = click.option(
    "--map", "map_file", metavar="FILE.yaml", help="What the table's own headings and words stand for."
)
sheet_option = click.option("--sheet", metavar="NAME", help="The sheet of a workbook; else the first with a table.")
decimal_option = click.option(
    "--decimal",
    type=click.Choice(list(_MARKS), case_sensitive=False),
    metavar="point|comma",
    callback=lambda context, option, value: _MARKS.get(value),
    help="The table's decimal mark, where its numbers do not show it.",
)


class TableOptions(NamedTuple):
    """The values of --base, --map, --sheet and --decimal."""

    base: str | None = None
    map_file: str | None = None
    sheet: str | None = None
    decimal: str | None = None

    def read(self, path: str, selection: RuleOptions) -> "CaseTable":
        from recupera.files.table.mapping import read_mapping
        from recupera.tables.cases import read_table

        mapping = read_mapping(self.map_file) if self.map_file else None
        return read_table(path, selection.tree, selection.source(self.base), self.sheet, self.decimal, mapping)


def gathered(name: str, kind: type, *options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    """Adds the options to a command, which gets their values as one argument of this name and kind."""

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def gathering(**arguments: Any) -> Any:
            own = {key: arguments.pop(key) for key in inspect.signature(kind).parameters if key in arguments}
            return command(**arguments, **{name: kind(**own)})

        for option in reversed(options):
            option(gathering)
        return gathering

    return decorate


selects_rules = gathered("selection", RuleOptions, region_option, date_option, rules_option, reading_option)
selects_case = gathered("selection", RuleOptions, set_option, region_option, date_option, rules_option, reading_option)
reads_table = gathered("reader", TableOptions, base_option, map_option, sheet_option, decimal_option)


def refuse_overwriting(output: str | None, *inputs: Case | str | None) -> None:
    """A case stands for its own file and, once its inputs are read, for those of its lists."""
    places = (place for case in inputs if isinstance(case, Case) for place in case.places.values())
    for path in {*(place.file for place in places), *(one.file if isinstance(one, Case) else one for one in inputs)}:
        if output and path and os.path.exists(output) and os.path.exists(path) and os.path.samefile(output, path):
            message = "The output would replace an input."
            raise InputError(Problem("same-file", message, Place(output), "Choose another name."))
