"""Turns a job's cases into tables for `evaluate_many`."""

from pathlib import Path

import numpy as np

from tests.releases.catalogue import listed

LONG = (70_001, 80_000)
# A frame can share nothing among its rows.
MAPPINGS = ("lists", "arrays")


def tables_of(rng, cases, usual, quantities, alike, is_long):
    """All cases for the usual target, for what one of them asks, and with shared lists.

    A long table has short lists only.
    """
    # One misspelt column refuses a whole table, so few tables keep theirs.
    keeps_all = rng.random() < 0.03
    rows = [
        {
            name: value
            for name, value in inputs.items()
            if name.partition(".")[0] in quantities or isinstance(value, Path) or keeps_all
        }
        for inputs in map(_with_first_point, cases)
    ]
    asked = listed(rng.choice(cases)[1] or usual)
    tables = [_table(rng, rows, asked, quantities), _table(rng, rows[:35] if alike else rows, usual, quantities)]
    if any(_lists(row, quantities) for row in rows):
        tables.append(_table(rng, _sharing(rng, rows[:20], quantities), asked, quantities, MAPPINGS))
    short = [row for row in rows if all(_is_short(value) for value in row.values())][: 35 if alike else None]
    if is_long and short:
        short = _sharing(rng, short, quantities) if rng.random() < 0.4 else short
        table = _table(rng, short, asked if alike else usual, quantities)
        if table["columns"]:
            tables.append(table | {"rows": rng.randint(*LONG), "draw": "columns" if alike else "rows"})
            if alike and any(type(cell) is list for cells in table["columns"].values() for cell in cells):
                tables[-1]["draw"] = "rows"  # the lists of one row belong together
    return tables


def columns_of(table):
    """A long table is drawn from its few rows: as whole rows, or each column by itself if they are alike."""
    columns = table["columns"]
    if table["draw"]:
        rng, count = np.random.RandomState(table["rows"]), len(next(iter(columns.values())))
        rows, drawn = rng.randint(count, size=table["rows"]), {}
        for name, cells in columns.items():
            if table["draw"] == "columns":
                rows = rng.randint(count, size=table["rows"])
            drawn[name] = [cells[row] for row in rows.tolist()]
        columns = drawn
    return columns


def _with_first_point(case):
    """A row holds one test point."""
    inputs, _ = case
    points = inputs.get("test_points")
    return inputs | points[0] if type(points) is list and points and type(points[0]) is dict else inputs


def _lists(row, quantities):
    return {name: value for name, value in row.items() if "list" in quantities.get(name, ())}


def _sharing(rng, rows, quantities):
    """The rows, all with the lists of one of them."""
    shared = _lists(rng.choice(rows), quantities)
    return [{name: row[name] for name in row if "list" not in quantities.get(name, ())} | shared for row in rows]


def _is_short(value):
    return len(value) <= 3 if type(value) is list else not isinstance(value, Path)


def _table(rng, rows, targets, quantities, forms=(*MAPPINGS, "frame")):
    names = list(dict.fromkeys(name for row in rows for name in row))
    columns = {name: [row.get(name) for row in rows] for name in names}
    files = {name: cell for name in names for cell in columns[name] if isinstance(cell, Path)}
    form = rng.choice(MAPPINGS if files else forms)
    lists = {name: quantities.get(name, {}).get("list") for name in names}
    for name, cells in columns.items():
        if not lists[name]:  # a list among plain cells would refuse the whole table
            columns[name] = [str(cell) if type(cell) in (list, dict) else cell for cell in cells]
    shared = dict(files)
    if form != "frame":
        shared |= {name: cells[0] for name, cells in columns.items() if cells.count(cells[0]) == len(cells)}
    columns = {name: cells for name, cells in columns.items() if name not in shared}
    for name, cells in columns.items():
        # Single values alone would be read as one list for all rows. A frame has one type for a whole column.
        has_lists = any(type(cell) is list for cell in cells)
        if lists[name] and has_lists == (form == "frame"):
            for index, row in enumerate(rows):
                lengths = [
                    len(cell) for other, cell in row.items() if lists[other] == lists[name] and type(cell) is list
                ]
                if cells[index] is not None and type(cells[index]) is not list:
                    cells[index] = [cells[index]] * max(lengths, default=1)
    table = {"columns": columns, "shared": shared, "targets": targets, "form": form}
    return table | {"rows": len(rows), "draw": None, "lists": _kind_of_lists(lists, columns, shared)}


def _kind_of_lists(lists, columns, shared):
    if any(lists[name] for name in columns):
        return "own lists"
    return "shared lists" if any(lists[name] or isinstance(shared[name], Path) for name in shared) else "no lists"
