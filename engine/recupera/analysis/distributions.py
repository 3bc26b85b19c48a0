"""What a case says under `uncertainty` and `correlations`."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple, NoReturn

import numpy as np

from recupera.errors import InputError, Place, Problem, quoted, suggest
from recupera.inputs.numerals import split_number
from recupera.rules import document
from recupera.rules.edition import Edition
from recupera.rules.model import Quantity, Value
from recupera.units import conversion, parse_unit

Array = Any
# A half-width over its standard uncertainty.
HALF_WIDTHS = {"rectangular": math.sqrt(3), "triangular": math.sqrt(6)}
_SHAPES = ("normal", *HALF_WIDTHS)
_FORMS = "Write {normal: U, k: 2}, {rectangular: HALF-WIDTH} or {triangular: HALF-WIDTH}."
_COMMA = "A comma parts the entries here, so write decimals with a point."
_RELATIVE = re.compile(r"%\s*of\s+(the\s+)?(value|reading)")


class UncertainInput(NamedTuple):
    """An uncertain input. `u` is its standard uncertainty."""

    name: str
    value: float
    distribution: str
    u: float

    @property
    def reach(self) -> float:
        """How far from its value it can lie."""
        return self.u * HALF_WIDTHS[self.distribution] if self.distribution in HALF_WIDTHS else math.inf


class Sources(NamedTuple):
    items: tuple[UncertainInput, ...]
    correlation: Array

    def covariance_with(self, slopes: Mapping[str, float]) -> Array:
        """Of each input with a quantity that has these sensitivities."""
        us = np.array([item.u for item in self.items])
        return us * (self.correlation @ (us * [slopes.get(item.name, 0.0) for item in self.items]))

    def u_of(self, slopes: Mapping[str, float]) -> float:
        """The law of propagation, JCGM 100 Eq. 13. What is left when correlated terms cancel is zero."""
        variance = float(self.covariance_with(slopes) @ [slopes.get(item.name, 0.0) for item in self.items])
        apart = sum((slopes.get(item.name, 0.0) * item.u) ** 2 for item in self.items)
        return math.sqrt(variance) if variance > 1e-14 * apart else 0.0


def is_possible(correlation: Array) -> bool:
    return bool(np.linalg.eigvalsh(correlation)[0] > -1e-10)


def read_sources(
    edition: Edition, given: Mapping[str, Value], stated: Mapping[str, Any], nodes: Mapping[str, document.Node]
) -> Sources:
    """`stated` holds the two keys as plain data; `nodes` holds them as typed, if they were, for the places."""
    reader = _UncertaintyReader(edition, given, nodes)
    entries = stated.get("uncertainty")
    if not isinstance(entries, Mapping) or not entries:
        hint = "Under `uncertainty:`, give each uncertain input a line such as `x: {normal: 0.25, k: 2}`."
        reader.fail(("uncertainty",), "The case states no uncertainties.", hint, "no-uncertainty")
    items = tuple(reader.source(name, entry) for name, entry in entries.items())
    return Sources(items, reader.correlation([item.name for item in items], stated.get("correlations") or []))


class _UncertaintyReader:
    def __init__(self, edition: Edition, given: Mapping[str, Value], nodes: Mapping[str, document.Node]) -> None:
        self.edition, self.given, self.nodes = edition, given, nodes

    def place(self, path: tuple[Any, ...]) -> Place | None:
        node = self.nodes.get(path[0])
        place = node.place if node else None
        for key in path[1:]:
            if isinstance(node, document.Mapping) and key in node.values:
                place, node = node.key_places[key], node.values[key]
            elif isinstance(node, document.Sequence) and isinstance(key, int):
                place, node = node.items[key].place, node.items[key]
        return place

    def fail(self, path: tuple[Any, ...], message: str, hint: str = "", code: str = "bad-uncertainty") -> NoReturn:
        raise InputError(Problem(code, message, self.place(path), hint))

    def number(self, path: tuple[Any, ...], raw: Any, what: str) -> tuple[float, str]:
        try:
            number, unit = split_number("" if raw is None else str(raw))
            return float(number), unit
        except InputError as error:
            self.fail(path, f"{what}: {error.problems[0].message}", error.problems[0].hint, error.code)
        except OverflowError:
            self.fail(path, f"{what}: {quoted(raw)} is too large for a number.")

    def source(self, name: str, entry: Any) -> UncertainInput:
        path = ("uncertainty", name)
        quantity = self.edition.quantities.get(name)
        if quantity is None:
            hint = suggest(str(name), self.edition.quantities)
            self.fail(path, f"There is no quantity {quoted(name)}.", hint, "unknown-name")
        if quantity.list:
            self.fail(path, f"{name} has a value for each item of {quantity.list}, so it can have no uncertainty.")
        if quantity.type != "number":
            self.fail(path, f"{name} is not a single number on a continuous scale, so it can have no uncertainty.")
        value = self.given.get(name, quantity.default)
        if value is None or math.isinf(value):
            hint = "Give it a value, or state the uncertainties of the inputs that it comes from."
            self.fail(path, f"{name} has an uncertainty, but the case gives it no value.", hint)
        for key in entry if isinstance(entry, Mapping) else ():
            if key not in (*_SHAPES, "k"):
                hint = _COMMA if str(key)[:1].isdigit() else suggest(str(key), _SHAPES) or _FORMS
                self.fail((*path, key), f"{name}: {quoted(key)} is not a distribution.", hint)
        shapes = [shape for shape in _SHAPES if isinstance(entry, Mapping) and shape in entry]
        if len(shapes) != 1:
            self.fail(path, f"{name} needs exactly one distribution.", _FORMS)
        (shape,) = shapes
        if shape == "normal" and "k" not in entry:
            hint = "Add `k: 1` for a standard uncertainty, or the certificate's k for an expanded one."
            self.fail(path, f"{name}: a normal distribution needs its coverage factor.", hint)
        if shape != "normal" and "k" in entry:
            self.fail((*path, "k"), f"{name}: a {shape} distribution has a half-width and no k.", _FORMS)
        divisor, unit = self.number((*path, "k"), entry.get("k", HALF_WIDTHS.get(shape)), f"k of {name}")
        if divisor <= 0 or unit:
            self.fail((*path, "k"), f"k of {name} must be a plain number above 0.")
        u = self.amount((*path, shape), quantity, value, entry[shape]) / divisor
        if u > 1e100:
            self.fail((*path, shape), f"The uncertainty of {name} is too large to compute with.", "", "limit")
        return UncertainInput(name, value, shape, u)

    def amount(self, path: tuple[Any, ...], quantity: Quantity, value: float, raw: Any) -> float:
        what = f"The uncertainty of {quantity.name}"
        number, unit = self.number(path, raw.lstrip("± ") if isinstance(raw, str) else raw, what)
        if number < 0:
            self.fail(path, f"{what} cannot be negative.")
        if _RELATIVE.fullmatch(unit) or (unit == "%" and quantity.unit not in ("-", "%")):
            own = parse_unit(quantity.unit)
            if own and own.offset:
                self.fail(path, f"{what} cannot be a percentage: its scale has no true zero.", "Give it in K.")
            return abs(value) * number / 100
        try:
            return number * float(conversion(unit or quantity.unit, quantity.unit, difference=True)[0])
        except InputError as error:
            self.fail(path, f"{what}: {error.problems[0].message}", error.problems[0].hint, error.code)

    def correlation(self, names: list[str], rows: Any) -> Array:
        matrix, seen, form = np.eye(len(names)), set(), "Write each as `- [a, b, 0.3]`."
        if not isinstance(rows, list | tuple):
            self.fail(("correlations",), "correlations must be a list.", form, "bad-correlation")
        for index, row in enumerate(rows):
            path = ("correlations", index)
            if not isinstance(row, list | tuple) or len(row) != 3:
                hint = _COMMA if isinstance(row, list | tuple) and len(row) == 4 else form
                self.fail(path, "A correlation is two names and a coefficient.", hint, "bad-correlation")
            for position, name in enumerate(row[:2]):
                if name not in names:
                    message = f"{quoted(name)} has a correlation, but no entry under uncertainty."
                    self.fail((*path, position), message, suggest(str(name), names), "bad-correlation")
            i, j = sorted(map(names.index, row[:2]))
            if i == j or (i, j) in seen:
                message = f"{row[0]} is correlated with " + ("itself." if i == j else f"{row[1]} twice.")
                self.fail(path, message, "", "bad-correlation")
            seen.add((i, j))
            coefficient, unit = self.number((*path, 2), row[2], "The correlation")
            if unit or abs(coefficient) > 1:
                self.fail((*path, 2), "A correlation is a plain number from -1 to 1.", "", "bad-correlation")
            matrix[i, j] = matrix[j, i] = coefficient
        if not is_possible(matrix):
            weights = np.linalg.eigh(matrix)[1][:, 0]
            involved = ", ".join(name for name, weight in zip(names, weights, strict=True) if abs(weight) > 1e-6)
            message = f"The correlations among {involved} cannot all hold: they would give a negative variance."
            self.fail(("correlations",), message, "A pair that is not listed counts as 0.", "impossible-correlations")
        return matrix
