"""A small clean table, and the results that a separate transcription of the annex gives for it."""

import csv
import io

import pytest

from tests.reference.annex import annex

NAMES = ["model", "method", "test_object", "q_v_proj", "q_v11_test", "q_v22_test", "eta_hx_test", "measured_to_en308"]
ROWS = [
    ["Brisé 1200", "tested", "hx", 1200, 1250.5, 1240, 0.853, "yes"],
    ["Brisé 1500", "tested", "hx", 1500, 1310, 1295.25, 0.8, "no"],
    ["Brisé 300", "default", None, None, None, None, None, None],
]


@pytest.fixture
def clean():
    """The header and the rows, free to change."""
    return [list(row) for row in (NAMES, *ROWS)]


@pytest.fixture
def clean_results():
    units = [{name: cell for name, cell in zip(NAMES[1:], row[1:], strict=True) if cell is not None} for row in ROWS]
    return pytest.approx([annex(unit)["eta_test"] for unit in units], rel=1e-13)


@pytest.fixture
def as_csv():
    def text(rows, separator=",", mark="."):
        file = io.StringIO()
        cells = ([str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows)
        csv.writer(file, delimiter=separator, lineterminator="\n").writerows(cells)
        return file.getvalue()

    return text


@pytest.fixture
def batch(cli, tmp_path):
    """`batch(table, *options)` takes a path, text or bytes. Its result has `rows`: the printed CSV as dicts."""

    def run(table, *options, region="flanders"):
        if isinstance(table, str | bytes):
            (tmp_path / "table.csv").write_bytes(table.encode() if isinstance(table, str) else table)
            table = tmp_path / "table.csv"
        result = cli("batch", table, *options, *(("--region", region) if region else ()))
        separator = result.stdout.partition("\n")[0].rpartition("standing")[0][-1:] or ","
        result.rows = list(csv.DictReader(io.StringIO(result.stdout), delimiter=separator))
        result.column = lambda name: [float(row[name].replace(",", ".")) if row[name] else None for row in result.rows]
        return result

    return run
