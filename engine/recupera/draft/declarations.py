"""Quantities for the symbols of a text, with the labels and units of its legends."""

import itertools
from collections.abc import Iterable

from recupera.draft.writing import Keys, filled
from recupera.gazette.layout import PrintedText
from recupera.gazette.legend import LegendLine
from recupera.gazette.symbols import key_of, name_of
from recupera.language import syntax
from recupera.language.syntax import Expr, Name
from recupera.proof.algebra import rewritten
from recupera.proof.records import Guarded
from recupera.proof.translation import in_declared_units, is_equality
from recupera.rules.printed import PrintedEquation
from recupera.units import Unit, parse_unit


def free_name(wanted: str, taken: Iterable[str], joint: str = "_") -> str:
    names = (f"{wanted}{joint}{number}" if number > 1 else wanted for number in itertools.count(1))
    return next(name for name in names if name not in taken)


def _may_be_misread(key: str, other: str) -> bool:
    """Whether they differ only in a letter or two, or in capitals. Other digits make another symbol."""
    slips = [a + b for a, b in zip(key, other, strict=True) if a != b] if len(key) == len(other) else ["0"]
    return key.casefold() == other.casefold() or (len(slips) <= len(key) // 4 and "".join(slips).isalpha())


class Declarations:
    """`taken` are the names that mean something already. `records` holds each new quantity's keys."""

    def __init__(self, text: PrintedText, taken: Iterable[str] = ()) -> None:
        self.taken = set(taken)
        self.records: dict[str, Keys] = {}
        self._names: dict[str, str] = {}
        self._meanings: dict[str, list[LegendLine]] = {}
        self._printed_units: dict[str, dict[str, int]] = {}
        for meaning in text.legend:
            self._meanings.setdefault(key_of(meaning.symbol), []).append(meaning)

    def note_units(self, equation: PrintedEquation, statements: list[Guarded]) -> None:
        """The unit behind a formula is that of its result, and one in a condition that of what it is compared with."""
        line = equation.place.line
        for expr, when in statements:
            left = syntax.children(expr)[0]
            if is_equality(expr) and isinstance(left, Name) and equation.unit and parse_unit(equation.unit):
                self._printed_units.setdefault(key_of(left.name), {}).setdefault(equation.unit, line)
            for part in (one for one in syntax.walk(when) if isinstance(one, syntax.Compare)):
                units = [one.unit for one in part.operands if isinstance(one, syntax.Number) and one.unit]
                for name in (one.name for one in part.operands if isinstance(one, Name) and units and units[0] != "%"):
                    key = key_of(name)
                    if not any(meaning.unit for meaning in self._meanings.get(key, ())):
                        self._printed_units.setdefault(key, {}).setdefault(units[0], line)

    def name(self, symbol: str) -> str:
        key = key_of(symbol)
        if key not in self._names:
            name = self._names[key] = self.add(name_of(symbol), {})
            self.records[name] = self._record(symbol, key)
        return self._names[key]

    def add(self, wanted: str, record: Keys) -> str:
        name = free_name(wanted, self.taken)
        self.taken.add(name)
        self.records[name] = record
        return name

    def named(self, expr: Expr) -> Expr:
        """With names for its symbols."""
        named = rewritten(expr, lambda node: Name(self.name(node.name)) if isinstance(node, Name) else None)
        return in_declared_units(named, lambda name: self.records[name]["unit"], [])

    def _record(self, symbol: str, key: str) -> Keys:
        meanings, todo = self._meanings.get(key, []), []
        stated = [(one.unit, one.place.line) for one in meanings if one.unit]
        lines: dict[Unit | None, tuple[str, int]] = {}
        for unit, line in (*stated, *self._printed_units.get(key, {}).items()):
            lines.setdefault(parse_unit(unit), (unit, line))
        if not meanings:
            todo.append("No legend explains this symbol: give it a label.")
            alike = [own[0].symbol for other, own in self._meanings.items() if _may_be_misread(key, other)]
            todo += [f"If it is a misread {' or '.join(alike[:3])}, use that, and say so under `departures`."] * bool(
                alike
            )
        if not lines:
            todo.append('The text gives no unit that could be read: "-" only stands in for it.')
        elif len(lines) > 1:
            found = " and ".join(f"{unit} (line {line})" for unit, line in lines.values())
            todo.append(
                f"The text gives it the units {found}. Keep the right one. "
                "If these are two quantities, declare the other with the same symbol."
            )
        unit = next(iter(lines.values()))[0] if lines else "-"
        label = meanings[0].label if meanings else symbol
        return filled({"symbol": symbol, "unit": unit, "label": label, "todo": " ".join(todo) or None})
