"""Puts a printed formula into the names and units of the rules, with the departures that an entry states."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction

from recupera import units
from recupera.catalogue import in_all_languages
from recupera.errors import InputError
from recupera.gazette.formula import FormulaReader
from recupera.gazette.symbols import key_of, name_of
from recupera.gazette.tex import Unread
from recupera.language import syntax
from recupera.language.angles import with_angle_rows
from recupera.language.symbols import GREEK
from recupera.language.syntax import Binary, Call, Compare, Expr, Name, Number
from recupera.proof.algebra import normal_form, rewritten
from recupera.proof.records import Discrepancy, Guarded
from recupera.rules.model import Entry, Quantity
from recupera.rules.printed import Departure, Printed, PrintedEquation


def symbol_for(quantity: Quantity) -> str:
    """Its own, or the one that its name spells."""
    delta = r"\Delta " * quantity.name.startswith("Delta_")
    base, *index = quantity.name.removeprefix("Delta_").split("_")
    spelt = delta + (f"\\{base}" if base in GREEK else base) + (f"_{{{','.join(index)}}}" if index else "")
    return quantity.symbol or spelt


def reader_for(printed: Printed, symbols: Iterable[str]) -> FormulaReader:
    latex = (part for one in printed.equations for own in one.formulas for part in (own.latex, own.when, one.when))
    return FormulaReader(symbols, filter(None, latex))


def statements_of(equation: PrintedEquation, reader: FormulaReader) -> list[Guarded]:
    """Its names are symbols. It raises `Unread`."""
    found = []
    for formula in equation.formulas:
        try:
            when = syntax.conjunction(*map(reader.condition, filter(None, (equation.when, formula.when))))
        except Unread as unread:
            said = in_all_languages("Its condition is not read.")
            raise Unread({lang: f"{said[lang]} {cause}" for lang, cause in unread.cause.items()}) from None
        found += [Guarded(expr, when) for expr in reader.statements(formula.latex)]
    return found


def is_equality(expr: Expr) -> bool:
    return isinstance(expr, Compare) and expr.ops == ("==",)


class SymbolTable:
    """The quantities by their symbols. `of_document` are those that the entries of the text use."""

    def __init__(self, quantities: Mapping[str, Quantity], of_document: Iterable[str]) -> None:
        self.quantities, self.of_document = quantities, set(of_document)
        self._by_key: dict[str, list[str]] = {}
        self._by_name: dict[str, list[str]] = {}
        for quantity in (one for one in quantities.values() if one.numeric):
            if quantity.symbol:
                self._by_key.setdefault(key_of(quantity.symbol), []).append(quantity.name)
            else:
                self._by_name.setdefault(quantity.name.replace("_", ""), []).append(quantity.name)

    def names_of(self, symbol: str, entry: Entry | None = None) -> list[str]:
        """Of several quantities with one symbol, those of the entry go first, then those of the document."""
        found = self._by_key.get(key_of(symbol), []) + self._by_name.get(name_of(symbol).replace("_", ""), [])
        if len(found) > 1:
            own = (*entry.targets, *entry.needs) if entry else ()
            return [one for one in found if one in own] or [one for one in found if one in self.of_document] or found
        return found


class Translation:
    """For one entry. `applied` gathers the departures that changed something, and `faults` what has no counterpart."""

    def __init__(self, table: SymbolTable, reader: FormulaReader, entry: Entry | None) -> None:
        self.table, self.entry = table, entry
        self.applied: list[Departure] = []
        self.faults: list[Discrepancy] = []
        self.departures = [one for one in entry.departures if one.reading in (None, entry.reading)] if entry else []
        self._terms: dict[str, Departure] = {}
        for departure in (one for one in self.departures if one.printed):
            try:
                self._terms[_by_keys(reader.term(departure.printed or ""))] = departure
            except Unread:
                self.faults.append(Discrepancy("symbol", subject=departure.printed or ""))

    def statement(self, printed: Guarded) -> Guarded:
        expr, when = self._translated(printed.expr), printed.when and self._translated(printed.when)
        for departure in self.departures:
            if departure.rounding and isinstance(expr, Compare) and is_equality(expr):
                decimals = (Number(str(departure.decimals)),) if departure.decimals else ()
                left, right = expr.operands
                expr = Compare(expr.ops, (left, _rounded(right, departure.rounding, decimals)))
            elif departure.condition:
                when = syntax.conjunction(when, departure.condition)
            else:
                continue
            self.applied.append(departure)
        return Guarded(expr, when)

    def _translated(self, expr: Expr) -> Expr:
        meant = in_declared_units(rewritten(expr, self._part), self._unit_of, self.faults)
        return with_angle_rows(meant, {name: self._unit_of(name) for name in syntax.names(meant)})

    def _unit_of(self, name: str) -> str:
        return self.table.quantities[name].unit if name in self.table.quantities else ""

    def _part(self, node: Expr) -> Expr | None:
        departure = self._terms.get(_by_keys(node)) if self._terms else None
        found = self.table.names_of(node.name, self.entry) if isinstance(node, Name) else []
        if departure and departure.means:
            # To say which of two quantities with one symbol is meant departs from nothing.
            self.applied += [] if syntax.to_text(departure.means) in found else [departure]
            return departure.means
        if isinstance(node, Name) and len(found) != 1:
            self.faults.append(Discrepancy("symbol", subject=node.name))
        return Name(found[0]) if len(found) == 1 else None


def _rounded(expr: Expr, function: str, decimals: tuple[Number, ...]) -> Expr:
    if function == "round" or not decimals:
        return Call(function, (expr, *decimals))
    scale = Number(str(10 ** int(decimals[0].text)))
    return Binary("/", Call(function, (Binary("*", expr, scale),)), scale)


def _by_keys(expr: Expr) -> str:
    return normal_form(rewritten(expr, lambda node: Name(key_of(node.name)) if isinstance(node, Name) else None))


def in_declared_units(expr: Expr, unit_of: Callable[[str], str], faults: list[Discrepancy]) -> Expr:
    """A constant that is compared with a quantity, or added to it, gets its unit. Any other per cent is a fraction."""

    def converted(number: Number, target: str) -> Expr:
        try:
            factor, offset = units.conversion(number.unit or "", target, declared=True)
        except InputError:
            faults.append(Discrepancy("unit", subject=f"{number.text} {number.unit}"))
            return number
        if factor == 1 and not offset:
            return Number(number.text)
        value = Fraction(number.text) * factor + offset
        digits = Decimal(abs(value.numerator)) / value.denominator
        exact: Expr = Number(f"{digits:f}")
        if Fraction(digits) != abs(value):
            exact = Binary("/", Number(str(abs(value.numerator))), Number(str(value.denominator)))
        return syntax.Unary("-", exact) if value < 0 else exact

    def part(node: Expr) -> Expr | None:
        if isinstance(node, Number):
            return converted(node, "-") if node.unit in ("%", "‰") else None
        operands = syntax.children(node)
        target = next((unit_of(one.name) for one in operands if isinstance(one, Name)), "")
        is_sum = isinstance(node, Binary) and node.op in "+-" and not target.startswith("deg")
        if not (target and (is_sum or isinstance(node, Compare) or (isinstance(node, Call) and len(operands) > 1))):
            return None
        parts = (converted(x, target) if isinstance(x, Number) and x.unit else rewritten(x, part) for x in operands)
        return syntax.with_children(node, tuple(parts))

    return rewritten(expr, part) if any(isinstance(one, Number) and one.unit for one in syntax.walk(expr)) else expr
