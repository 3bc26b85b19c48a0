"""How the time of `export` grows with the number of equations."""

import io

from python_calamine import CalamineWorkbook

import recupera
from tests.benchmarks.measuring import best_of, timed
from tests.benchmarks.report import agree, line

LENGTHS = (500, 2000, 5000)


def chain(length):
    """A chain of `length` equations that each add a tenth, and a cliff at its end."""
    quantities = "".join(f"  x{n}: {{unit: '-'}}\n" for n in range(length + 2))
    equations = "".join(f"  - {{id: e{n}, formula: x{n + 1} = x{n} + 0.1}}\n" for n in range(length))
    return f"quantities:\n{quantities}equations:\n{equations}  - {{id: end, formula: x{length + 1} = floor(x{length})}}"


def _seconds(folder, length):
    """Each export has a new rulebook, whose loading is not timed."""
    for path, text in (("equations/main.yaml", chain(length)), ("regions/test.yaml", "include: [main]")):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text)
    target, workbooks = f"x{length + 1}", []

    def seconds():
        book = recupera.load("test", rules=folder)
        return timed(lambda: workbooks.append(book.export({"x0": 0.55}, target)))()

    (least,) = best_of(3, seconds, patience=10)
    rows = CalamineWorkbook.from_filelike(io.BytesIO(workbooks[0])).get_sheet_by_index(0).to_python(False)
    agree("Counting", {row[0]: row[2] for row in rows}[target], length // 10, 0)
    return least


def export(bench):
    """The peer is the time of the shortest chain, in proportion to the length: a ratio of 1 is linear growth."""
    shortest, *others = LENGTHS
    first = _seconds(bench.folder / f"chain-{shortest}", shortest)
    line(f"export of {shortest:,} equations", first)
    for length in others:
        seconds = _seconds(bench.folder / f"chain-{length}", length)
        line(f"export of {length:,} equations", seconds, "if linear", first * length / shortest)
