"""Types into an exported workbook, has LibreOffice recalculate it, and reads what it then shows."""

import datetime
import io
import os
import re
import shutil
import subprocess
import zipfile
from xml.sax.saxutils import escape

import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter.utility import xl_rowcol_to_cell


def sheets_of(workbook):
    """The values that a workbook was saved with: rows of cells, for each sheet."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(workbook))
    return [book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names]


def typed_into(workbook, values, sheet=1):
    """With values by (row, column) on one sheet. No saved result is left, so none can pass for a new one."""
    by_address = {xl_rowcol_to_cell(*place): value for place, value in values.items()}

    def cell(found):
        if found[1] not in by_address:
            return found[0]
        value, start = by_address.pop(found[1]), f'<c r="{found[1]}"{found[2]}'
        if isinstance(value, str):
            return f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is></c>'
        if isinstance(value, datetime.date):
            value = (value - datetime.date(1899, 12, 30)).days
        if isinstance(value, bool):
            return f'{start} t="b"><v>{value:d}</v></c>'
        return f"{start}/>" if value is None else f"{start}><v>{value!r}</v></c>"

    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            text = re.sub(r"</f><v>[^<]*</v>", "</f>", source.read(name).decode())
            if name == f"xl/worksheets/sheet{sheet}.xml":
                text = re.sub(r'<c r="(\w+)"( s="\d+")(?:/>|(?: t="s")?><v>[^<]*</v></c>)', cell, text)
            target.writestr(name, text)
    assert not by_address, "these are not cells to type in"
    return output.getvalue()


def recalculated(workbooks, folder):
    """The sheets of each workbook, by its key. One run does all, since starting LibreOffice is slow."""
    if not shutil.which("localc"):
        (pytest.fail if os.environ.get("RECUPERA_REQUIRE_OFFICE") else pytest.skip)("LibreOffice is not installed")
    paths = [folder / f"{number}.xlsx" for number in range(len(workbooks))]
    for path, workbook in zip(paths, workbooks.values(), strict=True):
        path.write_bytes(workbook)
    options = [f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run(
        ["soffice", *options, "--outdir", folder / "out", *paths], check=True, capture_output=True, timeout=1800
    )
    return {
        key: sheets_of((folder / "out" / path.name).read_bytes()) for key, path in zip(workbooks, paths, strict=True)
    }
