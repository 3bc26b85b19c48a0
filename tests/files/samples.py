"""Small invented files in the shape of the real ones."""

import datetime
import io
import json
import struct
import zipfile

import polars as pl
import xlsxwriter
import xlwt
from odf import opendocument, table, text


def temperature(moment):
    """In whole tenths of a degree. It rises through the day, the months and the years."""
    return (7 * moment.hour + 11 * moment.month + 30 * (moment.year % 10) - 90) / 10


def hours_of(first, last=None, count=None):
    """The start of each hour of these years."""
    start, end = datetime.datetime(first, 1, 1), datetime.datetime((last or first) + 1, 1, 1)
    return [start + datetime.timedelta(hours=n) for n in range((end - start).days * 24)][:count]


def epw(moments, period="1/1,12/31", per_hour=1, zone=1, pressure=lambda moment: 101325):
    header = [
        f"LOCATION,Ukkel,-,BEL,-,064470,50.8,4.35,{zone},100",
        "COMMENTS 1,invented",
        f"DATA PERIODS,1,{per_hour},Data,Sunday,{period}",
    ]
    records = [
        f"{m.year},{m.month},{m.day},{m.hour + 1},{60 * (part + 1) // per_hour},?,"
        f"{temperature(m)},-12,80,{pressure(m)},0"
        for m in moments
        for part in range(per_hour)
    ]
    return "\r\n".join(header + records)


def dwd_2010(moments):
    header = [
        "TRY04   Tiefland",
        "Station: Potsdam                WMO-Nummer: 10379",
        "",
        "RG IS MM DD HH N t p RF",
        "***",
    ]
    records = [f" 4  1 {m.month:3} {m.day:3} {m.hour + 1:3}  7 {temperature(m):7} 1005.3  80" for m in moments]
    return "\n".join(header + records)


def dwd_2015(moments):
    header = ["Rechtswert        : 3731500 Meter", "Hochwert          : 2677500 Meter", "Bezugszeitraum    : 1995-2012"]
    records = [f"3731500 2677500 {m.month:2} {m.day:2} {m.hour + 1:2} {temperature(m):5}  990  80" for m in moments]
    return "\n".join([*header, "", "RW HW MM DD HH t p RF", "*** ", *records])


def pvgis_csv(moments, latitude=50.8, longitude=4.35):
    header = [f"Latitude (decimal degrees): {latitude}", f"Longitude (decimal degrees): {longitude}", "month,year"]
    records = [f"{m:%Y%m%d:%H%M},{temperature(m)},80.0,101325.0" for m in moments]
    return "\n".join([*header, "1,2018", "time(UTC),T2m,RH,SP", *records, "", "T2m: 2-m air temperature"])


def pvgis_json(moments):
    items = [{"time(UTC)": f"{m:%Y%m%d:%H%M}", "T2m": temperature(m), "RH": 80.0, "SP": 101325.0} for m in moments]
    inputs = {"location": {"latitude": 50.8, "longitude": 4.35}, "meteo_data": {}}
    return json.dumps({"inputs": inputs, "outputs": {"tmy_hourly": items}})


def knmi(moments, columns=("DD", "T", "P", "U"), stations=(260,), gaps=()):
    def record(station, m):
        cells = {"DD": 200, "T": "" if m in gaps else round(10 * temperature(m)), "P": 10132, "U": 80}
        return ",".join(f"{cell:>5}" for cell in (station, f"{m:%Y%m%d}", m.hour + 1, *map(cells.get, columns)))

    header = [
        "# BRON: KNMI",
        "# 260   5.180   52.100   1.90   De Bilt",
        f"# STN,YYYYMMDD,   HH,{','.join(columns)}",
        "",
    ]
    return "\n".join([*header, *(record(station, m) for station in stations for m in moments)])


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


class Shown(float):
    """A number that a workbook shows as a percentage."""


DIVISION_BY_ZERO = object()


def cells_of(rows):
    return [(r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell is not None]


def csv(rows):
    return "\n".join(";".join(str(cell).replace(".", ",") for cell in row) for row in rows).encode("cp1252")


def xlsx(rows):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        workbook.set_properties({"created": datetime.datetime(2020, 1, 1)})
        sheet, percent = workbook.add_worksheet(), workbook.add_format({"num_format": "0.0%"})
        for row, column, cell in cells_of(rows):
            if cell is DIVISION_BY_ZERO:
                sheet.write_formula(row, column, "=1/0", None, "#DIV/0!")
            else:
                sheet.write(row, column, cell, percent if isinstance(cell, Shown) else None)
    return file.getvalue()


def xls(rows):
    file, workbook = io.BytesIO(), xlwt.Workbook()
    sheet = workbook.add_sheet("Range")
    for row, column, cell in cells_of(rows):
        code = {Shown: "0.0%", datetime.date: "yyyy-mm-dd"}.get(type(cell), "General")
        if cell is DIVISION_BY_ZERO:
            sheet.row(row).set_cell_error(column, "#DIV/0!")
        else:
            sheet.write(row, column, cell, xlwt.easyxf(num_format_str=code))
    workbook.save(file)
    return file.getvalue()


def ods(rows):
    file, document, sheet = io.BytesIO(), opendocument.OpenDocumentSpreadsheet(), table.Table(name="Range")
    for cells in rows:
        row = table.TableRow(parent=sheet)
        for cell in cells:
            kind = {"valuetype": "string"} if isinstance(cell, str) else {"valuetype": "float", "value": cell}
            text.P(text=str(cell), parent=table.TableCell(parent=row, **kind))
    document.spreadsheet.addElement(sheet)
    document.save(file)
    return zipped(parts_of(file.getvalue()))


def parquet(rows):
    file = io.BytesIO()
    pl.DataFrame(rows[1:], rows[0], orient="row", strict=False).write_parquet(file)
    return file.getvalue()


def xlsb(rows):
    """No library writes this format, so the records are put together here, after [MS-XLSB]."""

    def record(kind, data=b""):
        return b"".join(bytes([n] if n < 128 else [n & 127 | 128, n >> 7]) for n in (kind, len(data))) + data

    def wide(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    def links(*pairs):
        base = "http://schemas.openxmlformats.org/"
        items = "".join(
            f'<Relationship Id="rId{n}" Type="{base}officeDocument/2006/relationships/{kind}" Target="{target}"/>'
            for n, (kind, target) in enumerate(pairs, 1)
        )
        return f'<Relationships xmlns="{base}package/2006/relationships">{items}</Relationships>'

    body = b""
    for row, column, cell in cells_of(rows):
        body += record(0, struct.pack("<IIH3xI", row, 0, 300, 0))
        start = struct.pack("<II", column, isinstance(cell, Shown))
        if cell is DIVISION_BY_ZERO:
            body += record(3, start + b"\x07")
        else:
            body += (
                record(6, start + wide(cell)) if isinstance(cell, str) else record(5, start + struct.pack("<d", cell))
            )
    size = record(148, struct.pack("<4I", 0, len(rows) - 1, 0, max(map(len, rows)) - 1))
    styles = b"".join(record(47, struct.pack("<HH12x", 0, code)) for code in (0, 10))
    sheets = record(143) + record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Range")) + record(144)
    kind = '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
    package = "http://schemas.openxmlformats.org/package/2006"
    return zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{package}/content-types">{kind}</Types>',
            "_rels/.rels": links(("officeDocument", "xl/workbook.bin")),
            "xl/_rels/workbook.bin.rels": links(("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin")),
            "xl/workbook.bin": record(131) + sheets + record(157, bytes(26)) + record(132),
            "xl/styles.bin": record(278) + record(617, struct.pack("<I", 2)) + styles + record(618) + record(279),
            "xl/worksheets/sheet1.bin": record(129) + size + record(145) + body + record(146) + record(130),
        }
    )
