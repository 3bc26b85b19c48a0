"""Tables out, chunk by chunk. A file appears whole or not at all."""

import codecs
import contextlib
import errno
import io
import json
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, BinaryIO

import numpy as np
import polars as pl

from recupera.files.table.sheet import cell_text
from recupera.rules.files import replacing
from recupera.tables.formats import output_format
from recupera.tables.sheet import MIXED, Style, as_text, without_noise

Chunks = Iterable[pl.DataFrame]
_FORMULA = r"^[ \t\r\n]*[-+=@]"
_HARMLESS = r"^\s*-(?:[0-9.,][0-9.,\s]*(?:[eE][-+]?[0-9]+)?\s*%?)?\s*$"  # a negative number, or a dash


def write_table(path: str | os.PathLike[str], columns: Mapping[str, Any]) -> None:
    """Each column is a list or a numpy array. NaN and None are empty cells."""
    frame = pl.DataFrame([without_noise(series_of(cells)).alias(str(n)) for n, cells in enumerate(columns.values())])
    write_chunks(os.fspath(path), list(columns), [frame], Style())


def series_of(cells: Any) -> pl.Series:
    objects = not isinstance(cells, np.ndarray) or cells.dtype == object
    series = pl.Series(list(cells) if objects else cells, strict=False)
    if series.dtype == pl.Null:
        return series.cast(pl.String)
    return series.fill_nan(None) if series.dtype.is_float() else series


def write_chunks(path: str, headings: list[str], chunks: Chunks, style: Style) -> None:
    """The format follows from the name. The chunks have one column for each heading, of the same type throughout."""
    suffix = output_format(path)
    with replacing(path) as temporary:
        if suffix == ".xlsx":
            from recupera.tables.xlsx import write_xlsx

            write_xlsx(temporary, path, headings, chunks)
            return
        with open(temporary, "w+b") as file:
            if suffix == ".parquet":
                _write_parquet(file, _unique(headings), chunks, os.path.dirname(temporary))
            elif suffix == ".jsonl":
                _write_json_lines(file, _unique(headings), chunks)
            else:
                _write_csv_file(file, headings, chunks, style._replace(separator="\t") if suffix == ".tsv" else style)


def _write_csv_file(file: BinaryIO, headings: list[str], chunks: Chunks, style: Style) -> None:
    """Excel needs a byte-order mark to show m³ or é, while other programs stumble over one. So ASCII gets none."""
    marked = style.bom
    file.write(codecs.BOM_UTF8 * marked)
    for piece in _csv_pieces(headings, chunks, style):
        if not marked and np.frombuffer(piece, np.uint8).max(initial=0) > 127:
            _put_in_front(file, codecs.BOM_UTF8)
            marked = True
        file.write(piece)


def _put_in_front(file: BinaryIO, data: bytes) -> None:
    file.seek(0)
    while displaced := file.read(1 << 20):
        file.seek(-len(displaced), os.SEEK_CUR)
        data += displaced
        file.write(data[: len(displaced)])
        data = data[len(displaced) :]
    file.write(data)


def write_csv(file: BinaryIO, headings: list[str], chunks: Chunks, style: Style) -> None:
    """To a stream, without a byte-order mark."""
    for piece in _csv_pieces(headings, chunks, style):
        written = 0
        while written < len(piece):  # an unbuffered stream may take only a part
            with piece[written:] as rest:
                written += file.write(rest) or 0
    file.flush()


def _csv_pieces(headings: list[str], chunks: Chunks, style: Style) -> Iterator[memoryview]:
    """Each is valid until the next. polars would report a full disk or a closed pipe without its number."""
    buffer = io.BytesIO()
    for count, chunk in enumerate(chunks):
        header = [] if count else [pl.DataFrame([[heading or None for heading in headings]], orient="row")]
        buffer.seek(0)
        for frame in (*header, chunk):
            cells = pl.DataFrame([_for_csv(column, style.mark) for column in frame])
            cells.write_csv(buffer, include_header=False, separator=style.separator, decimal_comma=style.mark == ",")
        with buffer.getbuffer() as filled, filled[: buffer.tell()] as piece:
            yield piece


def _for_csv(cells: pl.Series, mark: str) -> pl.Series:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if cells.dtype.is_float() or cells.dtype.is_integer():
        return cells
    text = as_text(cells, mark)
    # Comparisons show at little cost that all cells start with a digit, or all with a letter.
    if not (text < "0").any() and not ((text >= ":").any() and (text < "A").any()):
        return text
    rows = text.str.contains(_FORMULA).arg_true()
    rows = rows.filter(~text.gather(rows).str.contains(_HARMLESS))
    return text.clone().scatter(rows, "'" + text.gather(rows)) if len(rows) else text


def _unique(headings: list[str]) -> list[str]:
    names: list[str] = []
    for position, heading in enumerate(headings, 1):
        name = heading.strip() or f"column {position}"
        while name in names:
            name += f" {position}"
        names.append(name)
    return names


def _write_parquet(file: BinaryIO, names: list[str], chunks: Chunks, folder: str) -> None:
    """polars cannot append to a Parquet file, but it can stream many into one."""
    with tempfile.TemporaryDirectory(prefix=".", dir=folder, ignore_cleanup_errors=True) as scratch:
        parts = []
        for count, chunk in enumerate(chunks):
            parts.append(os.path.join(scratch, f"{count}.parquet"))
            columns = [as_text(column) if column.dtype == MIXED else column for column in chunk]
            with _as_os_error():
                pl.DataFrame(dict(zip(names, columns, strict=True))).write_parquet(parts[-1], compression="lz4")
        with _as_os_error():
            pl.scan_parquet(parts, glob=False, hive_partitioning=False).sink_parquet(file)


@contextlib.contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except (OSError, pl.exceptions.ComputeError) as error:
        raise OSError(errno.EIO, str(error)) from None


def _write_json_lines(file: BinaryIO, names: list[str], chunks: Chunks) -> None:
    for chunk in chunks:
        if MIXED not in chunk.dtypes and pl.Binary not in chunk.dtypes:
            file.write(pl.DataFrame(dict(zip(names, chunk, strict=True))).write_ndjson().encode())
            continue
        for row in zip(*map(_json_values, chunk), strict=True):
            record = dict(zip(names, row, strict=True))
            line = json.dumps(record, ensure_ascii=False, separators=(",", ":"), default=cell_text)
            file.write(line.encode() + b"\n")


def _json_values(cells: pl.Series) -> list[Any]:
    if cells.dtype == MIXED:
        pairs = zip(cells.struct["number"], cells.struct["text"], strict=True)
        return [text if number is None else number for number, text in pairs]
    return (cells.set(~cells.is_finite(), None) if cells.dtype.is_float() else cells).to_list()
