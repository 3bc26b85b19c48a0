"""Computes an uploaded spreadsheet of cases, or makes a blank one. Files are kept only in a temporary folder."""

import json
import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from recupera.rules.model import Value
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator
from recupera.tables.formats import suffix_of
from recupera.web.answers import Answers

if TYPE_CHECKING:
    from recupera.tables.batch import Summary


_ROWS_SHOWN, _PREVIEWED_UP_TO = 12, 5_000


class Sheet(NamedTuple):
    """A computed spreadsheet, ready to download.

    `preview` holds the first column and the results of the first rows, if the table is not large.
    """

    name: str
    data: bytes
    summary: "Summary"
    preview: list[dict[str, Any]]


def computed_sheet(data: bytes, name: str, tree: RuleTree, base: Answers, decimal: str | None, lang: str) -> Sheet:
    """The table with its results, in the format that it came in if that can be written."""
    from recupera.tables.batch import run_batch
    from recupera.tables.cases import NOTICES, STANDING, parse_table

    def written(output: Path) -> "Summary":
        case = base.case() if base.text() else None
        table = parse_table(data, name, tree, case, decimal=decimal if decimal in (".", ",") else None)
        return run_batch(table, output, targets=[base.target] if base.target else [], lang=lang)

    ending = suffix_of(name) if suffix_of(name) in (".csv", ".tsv", ".parquet") else ".xlsx"
    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        summary, preview = written(output := Path(folder, "results" + ending)), []
        if summary.rows <= _PREVIEWED_UP_TO:
            written(lines := Path(folder, "results.jsonl"))
            rows = map(json.loads, lines.read_bytes().splitlines()[:_ROWS_SHOWN])
            preview = [
                {key: row.get(key) for key in (next(iter(row)), *summary.targets, STANDING, NOTICES)} for row in rows
            ]
        stem = "".join(filter(str.isprintable, os.path.splitext(name)[0]))
        return Sheet(f"{stem}-results{ending}", output.read_bytes(), summary, preview)


def blank_sheet(
    calculator: Calculator, given: Mapping[str, Value], targets: Sequence[str], answers: Answers, lang: str
) -> bytes:
    from recupera.tables.template import needs_of_any_choice, write_template

    with tempfile.TemporaryDirectory(prefix="recupera-") as folder:
        output = Path(folder, "template.xlsx")
        needs = needs_of_any_choice(calculator, given, targets)
        write_template(str(output), calculator.edition, answers.settings, given, needs, lang)
        return output.read_bytes()
