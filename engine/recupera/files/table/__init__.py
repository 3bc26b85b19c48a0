"""The one reader of tables: CSV, TSV, XLSX, XLSB, XLS, ODS and Parquet.

`open_sheet` finds the header, `Headings` says what each column holds, `DecimalMark` how numbers are written, and
`CellReader` turns a cell into a value. A text table is read with the standard library alone.
"""

from recupera.errors import InputError, Place, Problem
from recupera.files import limits
from recupera.files.source import ZIP_MARK, InputFile
from recupera.files.table.delimited import read_delimited
from recupera.files.table.headings import Headings
from recupera.files.table.sheet import Sheet

OLE_MARK = b"\xd0\xcf\x11\xe0"


def open_sheet(source: InputFile, names: Headings, wanted: str | None = None) -> Sheet:
    """The table in a file. Its first bytes say what kind it is, whatever its name. `wanted` selects a sheet.

    >>> sheet = open_sheet(InputFile("a.csv", b"Tests\\nunit;date\\nA;2020-01-31"), Headings({}, others=["date"]))
    >>> sheet.headings, list(sheet.rows())
    (['unit', 'date'], [(3, ['A', '2020-01-31'], None)])
    """
    head = source.head(8)
    sheet: Sheet
    if head.startswith((ZIP_MARK, OLE_MARK)):
        from recupera.files.table.workbook import read_workbook

        sheet = read_workbook(source, names, wanted)
    elif wanted:
        raise InputError(Problem("unknown-sheet", "Only a workbook has sheets.", Place(source.name)))
    elif head.startswith(b"PAR1"):
        from recupera.files.table.parquet import ParquetSheet

        sheet = ParquetSheet(source, names)
    else:
        sheet = read_delimited(source, names)
    if len(sheet.headings) > limits.COLUMNS:
        raise source.past_limit("columns", limits.COLUMNS)
    return sheet
