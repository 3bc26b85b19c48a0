"""Equations, constraints and requirements from their records. Cases and tables become guarded branches."""

import datetime
import re
from collections.abc import Iterator, Mapping
from typing import Any

from recupera.catalogue import in_all_languages
from recupera.errors import Place, Problem, RecuperaError, RuleError
from recupera.language import syntax
from recupera.language.parser import parse_equality, parse_expression
from recupera.language.syntax import Compare, Expr, Member, Name, Unary, Word
from recupera.rules.loading.interpolation import TablePoint, pieces
from recupera.rules.loading.printed import departure_from
from recupera.rules.loading.quantities import parse_range
from recupera.rules.loading.timeline import Draft, substance_of
from recupera.rules.model import READINGS, Branch, Clause, Entry, Period, Quantity
from recupera.rules.shapes import Record, Typed, parse_day, truth

BODIES = ("formula", "cases", "lookup", "no_value")
_DATE_BOUND, _SIGNS = r"\s*([<>]=?|[≤≥])\s*(.+)", {"≤": "<=", "≥": ">="}


def period_of(record: Record, problems: list[Problem]) -> Period:
    period = Period(record.get("from", datetime.date.min), record.get("until", datetime.date.max))
    if period.start > period.end:
        message = f"It ends on {period.end}, before it starts on {period.start}."
        problems.append(Problem("bad-date", message, record.places["until"], "Swap or correct the dates."))
        return Period()
    return period


def build_entries(
    draft: Draft, quantities: Mapping[str, Quantity], units: Mapping[str, str], problems: list[Problem]
) -> list[Entry]:
    """The entry, or both of its readings. `units` are those of the quantities."""
    record = draft.record
    if record.damaged:
        return []
    try:
        readings = READINGS if "erratum" in record else (None,)
        readers = [_EntryReader(draft, quantities, units, reading) for reading in readings]
        entries = [reader.entry() for reader in readers]
    except RecuperaError as error:
        problems += error.problems
        return []
    if "erratum" in record and not readers[0].saw_readings:
        message = f"{record['id']} names an erratum but has one reading."
        hint = "Give its formula or condition as `printed:` and `corrected:`."
        problems.append(Problem("erratum", message, record.places["erratum"], hint))
    return entries


class _EntryReader:
    def __init__(
        self, draft: Draft, quantities: Mapping[str, Quantity], units: Mapping[str, str], reading: str | None
    ) -> None:
        self.draft, self.record, self.reading = draft, draft.record, reading
        self.quantities, self.units = quantities, units
        self.saw_readings = False

    def entry(self) -> Entry:
        draft, record = self.draft, self.record
        guard = self.clause(record.get("when"))
        guards = (guard,) if guard else ()
        branches = tuple(self.branches(guards)) if draft.kind == "equation" else ()
        has_edges = "lookup" in record and any(branch.right is None for branch in branches)
        outside = in_all_languages("The table gives no value outside its rows.") if has_edges else {}
        if draft.kind != "equation" and "holds" not in record:
            raise RuleError(Problem("missing-key", f"{draft.name} needs its `holds`.", record.place, "Use `remove`."))
        ending = record["id"].rpartition(".")[2]
        return Entry(
            kind=draft.kind,
            id=record["id"],
            label=record.get("label", {}),
            note=record.get("note", {}),
            source=record.get("source", draft.source),
            section=record.get("section"),
            number=record.get("number", ending if ending.isdigit() else None),
            table=record.get("table"),
            article=record.get("article"),
            period=draft.period,
            erratum=record.get("erratum"),
            reading=self.reading,
            guard=guard,
            branches=branches,
            empirical=record.get("empirical", False),
            fallback=record.get("fallback", False),
            standing=record.get("standing", "doubtful" if draft.kind == "caution" else ""),
            instead=tuple(map(self.assignment, record.get("instead", ()))),
            notice=record.get("notice", {}),
            holds=self.clause(record.get("holds")),
            concerns=tuple(record.get("concerns", ())),
            message=record.get("message") or record.get("no_value", outside),
            heading=draft.heading,
            replaced_in=next((edit.region for edit in reversed(draft.edits) if edit.region), None),
            place=record.place,
            added_by=draft.added_by,
            acts=draft.acts,
            reworded=bool(draft.edits) and substance_of(record) == substance_of(draft.original),
            written_at=draft.written_at,
            departures=tuple(departure_from(one, self.units) for one in record.get("departures", ())),
            declared_in=draft.original.place.file,
            layers=draft.layers,
        )

    def chosen(self, value: Any) -> Any:
        if not isinstance(value, Record):
            return value
        if self.reading is None:
            message = f"{self.record['id']} has two readings but names no erratum."
            raise RuleError(Problem("erratum", message, value.place, "Add `erratum: CODE`."))
        self.saw_readings = True
        return value[self.reading]

    def clause(self, value: Any) -> Clause | None:
        typed: Typed | None = self.chosen(value)
        return Clause(parse_expression(*typed, self.units), typed.place) if typed else None

    def assignment(self, typed: Typed) -> tuple[str, Clause]:
        left, right = parse_equality(*typed, self.units)
        if not isinstance(left, Name):
            raise RuleError(Problem("syntax", "The left side must be one name.", typed.place, "Write name = …."))
        return left.name, Clause(right, typed.place)

    def branches(self, guards: tuple[Clause, ...]) -> Iterator[Branch]:
        record = self.record
        if sum(bool(record.get(key)) for key in BODIES) != 1 or ("no_value" in record) != ("gives" in record):
            message = f"{record['id']} must have one of `formula`, `cases`, `lookup`, or `no_value` with `gives`."
            raise RuleError(Problem("missing-key", message, record.place, "Keep exactly one."))
        if "lookup" in record:
            yield from self.cells(record["lookup"], guards)
        for name in record.get("gives", ()):
            yield self.branch(name, guards, Name(name), None, record.places["gives"])
        for typed in self.chosen(record.get("formula", ())):
            yield self.formula(typed, guards)
        for case in record.get("cases", ()):
            own = self.clause(case["when"])
            for typed in self.chosen(case["formula"]):
                yield self.formula(typed, (*guards, own) if own else guards)

    def branch(self, target: str, guards: tuple[Clause, ...], left: Expr, right: Expr | None, place: Place) -> Branch:
        when = syntax.conjunction(*(guard.expr for guard in guards))
        implicit = right is not None and (
            left != Name(target) or ("solve_for" in self.record and target in syntax.names(right))
        )
        return Branch(self.record["id"], target, guards, when, left, right, implicit, place)

    def formula(self, typed: Typed, guards: tuple[Clause, ...]) -> Branch:
        left, right = parse_equality(*typed, self.units)
        target = self.record.get("solve_for")
        if target is None:
            if not isinstance(left, Name):
                hint = "Or add `solve_for: NAME` to have it solved."
                raise RuleError(Problem("syntax", "The left side must be one name.", typed.place, hint))
            target = left.name
        elif target not in syntax.names(left, right):
            message = f"{target} is to be solved for, but is not in the formula."
            raise RuleError(Problem("unknown-name", message, typed.place, "Correct `solve_for`."))
        return self.branch(target, guards, left, right, typed.place)

    def cells(self, table: Record, guards: tuple[Clause, ...]) -> Iterator[Branch]:
        keys, targets = table["by"], table["gives"]
        axis = self.axis_of(table)
        curves: dict[tuple[Expr, ...], tuple[tuple[Clause, ...], list[TablePoint]]] = {}
        for row in table["rows"]:
            cells = row[len(keys) :]
            if len(cells) != len(targets) or not all(row) or any(len(cell) > 1 for cell in cells):
                message = f"Each row needs one cell for each of {', '.join(keys + targets)}."
                is_cut = any(one.text.count("(") > one.text.count(")") for cell in row for one in cell)
                hint = "Put the formula in quotes, as it holds a comma." if is_cut else "Write decimals with a point."
                place = row[0][0].place if row and row[0] else table.place
                raise RuleError(Problem("bad-value", message, place, hint))
            by_key = dict(zip(keys, row, strict=False))
            tests = ((self.key_test(name, cell), cell[0].place) for name, cell in by_key.items() if name != axis)
            own = tuple(Clause(test, place) for test, place in tests if test)
            values = [
                Clause(self.value(name, typed), typed.place) for name, (typed,) in zip(targets, cells, strict=True)
            ]
            if axis:
                points = curves.setdefault(tuple(clause.expr for clause in own), (own, []))[1]
                points.append(TablePoint.read(by_key[axis], values, self.units))
                continue
            for target, (right, place) in zip(targets, values, strict=True):
                yield self.branch(target, guards + own, Name(target), right, place)
        for own, points in curves.values():
            for span, target, formula, place in pieces(table, points, self.units):
                yield self.branch(target, (*guards, *own, span), Name(target), formula, place)

    def value(self, target: str, typed: Typed) -> Expr:
        kind = self.quantities[target].type if target in self.quantities else ""
        if kind in ("choice", "text"):
            return Word(typed.text.strip('"'))
        if kind == "date" and typed.text[:1].isdigit():
            return syntax.Day.of(parse_day(*typed))
        return parse_expression(*typed, self.units, self.units.get(target, ""))

    def axis_of(self, table: Record) -> str | None:
        """The key column along which a table interpolates, if it does."""
        axis: str | None = table.get("interpolate")
        if axis is not None and axis not in table["by"]:
            hint = f"Name the column to interpolate along: {' or '.join(table['by'])}."
            message = f"{axis} is not a key column of this table."
            raise RuleError(Problem("unknown-name", message, table.places["interpolate"], hint))
        if (axis is None) != ("outside" not in table):
            hint = "Write `outside:` with nearest, extrapolate, no_value or other_equation, beside `interpolate:`."
            place = table.places.get("interpolate") or table.places["outside"]
            raise RuleError(Problem("missing-key", "`interpolate` and `outside` go together.", place, hint))
        if axis is None:
            return None
        place = table.places["interpolate"]
        for name in (axis, *table["gives"]):
            if name in self.quantities and not self.quantities[name].numeric:
                message = f"{name} is not a number, so nothing lies between its rows."
                raise RuleError(Problem("type-mismatch", message, place, "Give it a table of its own."))
        return axis

    def key_test(self, name: str, cell: list[Typed]) -> Expr | None:
        subject, first = Name(name), cell[0]
        quantity = self.quantities.get(name)
        if len(cell) == 1 and first.text == "any" and not (quantity and "any" in quantity.choices):
            return None
        options: list[Expr] = [Word(typed.text) for typed in cell]
        flag = truth(first.text) if quantity and quantity.type == "yes/no" and len(cell) == 1 else None
        if flag is not None:
            return subject if flag else Unary("not", subject)
        if quantity and quantity.type == "date":
            bounds = [re.fullmatch(_DATE_BOUND, part) for part in first.text.split(" and ")]
            if len(cell) == 1 and all(bounds):
                ends = ((_SIGNS.get(one[1], one[1]), Typed(one[2], first.place)) for one in bounds if one)
                return syntax.conjunction(*(Compare((op,), (subject, self.value(name, day))) for op, day in ends))
            options = [self.value(name, typed) for typed in cell]
        if quantity and quantity.numeric:
            if len(cell) == 1 and first.text.lstrip().startswith(("<", ">", "≤", "≥")):
                return parse_range(first).condition(name)
            options = [parse_expression(*typed, self.units) for typed in cell]
        return Compare(("==",), (subject, *options)) if len(options) == 1 else Member("in", (subject, *options))
