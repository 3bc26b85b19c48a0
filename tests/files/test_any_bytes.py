"""Whatever is done to a file's bytes, reading it ends in a result or in an error that names the file."""

import functools
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.errors import InputError
from recupera.files.lists import read_list
from recupera.files.source import InputFile
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree
from recupera.tables import editions
from recupera.tables.batch import run_batch
from recupera.tables.cases import parse_table
from tests.files import samples

DAY = samples.hours_of(2021, count=24)
ROWS = [["t_outdoor", "Stunden"], [-5.5, 900.0], [5.0, 4100.5]]
FILES = {
    "epw": samples.epw(DAY, "1/1,1/1").encode(),
    "dwd": samples.dwd_2015(DAY).encode(),
    "pvgis-csv": samples.pvgis_csv(DAY).replace("time(UTC)", "time").encode(),
    "pvgis-json": samples.pvgis_json(DAY).replace("time(UTC)", "time").encode(),
    "knmi": samples.knmi(DAY).encode(),
    "weather-zip": samples.zipped({"a.txt": samples.knmi(DAY)}),
}
TABLES = {kind: getattr(samples, kind)(ROWS) for kind in ("csv", "xlsx", "xls", "xlsb", "ods", "parquet")}
PIECES = [
    b"",
    b"\n",
    b",",
    b";",
    b'"',
    b"\0",
    b"-",
    b"nan",
    b"1e999",
    b"99999999999",
    b"0",
    b"\xff\xff\xff\x7f",
    b"<a>",
]
# Where, by what, and how many bytes are replaced; None keeps the length, so that a binary file stays readable.
EDITS = st.lists(
    st.tuples(
        st.integers(0, 20_000),
        st.sampled_from(PIECES) | st.binary(max_size=6),
        st.sampled_from([None, None, None, 0, 1, 5, 10**6]),
    ),
    min_size=1,
    max_size=4,
)


def edited(data, edits, part):
    """Mostly inside a part of an archive, since its checksums stop all other damage at the door."""
    if data.startswith(b"PK") and part:
        parts = samples.parts_of(data)
        name = list(parts)[part % len(parts)]
        return samples.zipped(parts | {name: edited(parts[name], edits, 0)})
    for position, piece, length in edits:
        start = position * 7919 % (len(data) or 1)
        data = data[:start] + piece + data[start + (len(piece) if length is None else length) :]
    return data


@pytest.fixture(scope="module")
def tree():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(editions, "load_program", functools.cache(load_program))  # most of an example's time
        yield RuleTree.read()


@pytest.fixture(scope="module")
def read(tree):
    ruleset = load_program(tree, "europe").ruleset
    return lambda source: read_list(source, {}, ruleset.lists["bins"], ruleset.quantities, [])


@pytest.mark.parametrize("kind", [*FILES, *TABLES])
@given(edits=EDITS, part=st.integers(0, 12))
def test_a_list(read, kind, edits, part):
    source = InputFile("upload", edited((FILES | TABLES)[kind], edits, part))
    try:
        found = read(source)
    except InputError as error:
        assert all(problem.message and problem.place.file.startswith("upload") for problem in error.problems)
    else:
        assert len(set(map(len, found.values()))) == 1
        assert all(-90 <= value <= 70 for value in found.get("t_outdoor", ()))


@pytest.mark.parametrize("kind", ["csv", "xls", "xlsb"])
@given(edits=EDITS, part=st.integers(0, 12))
def test_a_batch(tree, kind, edits, part):
    data = getattr(samples, kind)([["region", "Rückwärmzahl", "q_nom"], ["europe", 0.7, 1.5]])
    try:
        summary = run_batch(parse_table(edited(data, edits, part), "upload", tree), io.BytesIO(), ["Q_hrs"])
    except InputError as error:
        assert all(problem.message for problem in error.problems)
    else:
        assert summary.written == summary.rows > 0
