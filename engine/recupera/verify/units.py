"""Checks that the units in each formula and condition agree, in dimension and in scale."""

import itertools
import math
import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import NamedTuple, assert_never

from recupera.errors import Place, Problem, quoted
from recupera.language import syntax
from recupera.language.function_row import Function
from recupera.language.syntax import Compare, Expr, Name, Number, Unary
from recupera.rules.model import Entry, Quantity
from recupera.units import ANGLE, parse_unit, pretty_unit, usual_units
from recupera.verify.scales import ScaleAdvice, factor, shown

_BASE_UNITS = {"[length]": "m", "[mass]": "kg", "[time]": "s", "[temperature]": "K", "[current]": "A", ANGLE: "deg"}
_KNOWN_UNITS = 'Write it as in m3/h, kJ/(kg*K) or degC; "-" for none.'
_TO_KELVIN = 273.15


class _Measure(NamedTuple):
    """The unit of a value, as a scale and a dimension. A bare constant, or what has no unit, has None instead."""

    decades: float = 0.0  # log10 of the scale, which no tower of powers overflows
    dimension: tuple[tuple[str, Fraction], ...] = ()
    zeros: int | None = 0  # 1 for a temperature in degC, 0 for a difference of two; None if it cannot be told

    def times(self, other: "_Measure", power: Fraction | int = 1) -> "_Measure":
        exponents = dict(self.dimension)
        for name, exponent in other.dimension:
            exponents[name] = exponents.get(name, Fraction(0)) + exponent * power
        dimension = tuple(sorted(item for item in exponents.items() if item[1]))
        zeros = 0 if self.zeros == other.zeros == 0 else None
        return _Measure(self.decades + other.decades * power, dimension, zeros)

    def same_size(self, other: "_Measure") -> bool:
        return self.dimension == other.dimension and abs(self.decades - other.decades) < 1e-9


_PLAIN = _Measure()


def _measure(text: str) -> _Measure | None:
    unit = parse_unit(text)
    return unit and _Measure(math.log10(unit.scale), unit.dimension, int(bool(unit.offset)))


def _measures(texts: Iterable[str]) -> dict[str, _Measure]:
    """Of the texts that are units."""
    return {text: measure for text in dict.fromkeys(texts) if (measure := _measure(text))}


class _Unfit(Exception):
    """Stops the check of a formula at its first fault, its argument, since further ones would only follow from it."""


def unknown_units(quantities: Iterable[Quantity]) -> list[Problem]:
    return [
        Problem(
            "unknown-unit", f"{quoted(quantity.unit)}, of {quantity.name}, is no unit.", quantity.place, _KNOWN_UNITS
        )
        for quantity in quantities
        if quantity.unit and parse_unit(quantity.unit) is None
    ]


def unit_faults(entry: Entry, quantities: Mapping[str, Quantity]) -> list[Problem]:
    """The unit faults of one entry, whose names must all be known."""
    clauses = (entry.guard, entry.holds, *(guard for branch in entry.branches for guard in branch.guards))
    claims = [(clause.expr, clause.place) for clause in clauses if clause]
    if not entry.empirical:
        claims += [(Compare(("=",), (b.left, b.right)), b.place) for b in entry.branches if b.right]
    problems: list[Problem] = []
    for expr, place in dict.fromkeys(claims):
        try:
            _Inference(quantities, expr, place).of(expr)
        except _Unfit as fault:
            problems += fault.args
    return [problem._replace(message=f"{entry.id}: {problem.message}") for problem in problems]


class _Inference:
    def __init__(self, quantities: Mapping[str, Quantity], whole: Expr, place: Place, is_trial: bool = False) -> None:
        self.quantities, self.whole, self.place, self.is_trial = quantities, whole, place, is_trial

    def of(self, expr: Expr) -> _Measure | None:
        match expr:
            case Name(name) if self.quantities[name].numeric:
                measure = _measure(self.quantities[name].unit)
                if measure is None:
                    raise _Unfit()  # reported at the declaration
                return measure
            case Number(text, unit) if unit:
                measure = _measure(unit)
                if measure is None:
                    raise _Unfit(Problem("unknown-unit", f"{quoted(unit)} is no unit.", self.place, _KNOWN_UNITS))
                return measure._replace(zeros=None) if float(text) == _TO_KELVIN else measure
            case Unary("()", operand):
                return self.of(operand)
            case Compare(ops, operands):
                self.common(operands, "is set to" if ops == ("=",) else "is compared with")
                return None
        function = syntax.function_of(expr)
        return self.applied(function, expr) if function else None

    def applied(self, function: Function, expr: Expr) -> _Measure | None:
        operands = syntax.children(expr)
        match rule := function.unit:
            case "sum" | "difference":
                return self.total(operands[0], operands[1], 1 if rule == "sum" else -1)
            case "product" | "quotient":
                a, b = map(self.of, operands)
                return (a or _PLAIN).times(b or _PLAIN, 1 if rule == "product" else -1) if a or b else None
            case "power":
                return self.power(expr, *operands)
            case "square root":
                return self.power(expr, operands[0], Number("0.5"))
            case "plain":
                measures = [self.plain(operand, expr) for operand in operands]
                return _PLAIN if any(measures) else None
            case "common":
                return self.common(operands, "is weighed against")
            case "fixed":
                return self.fixed(function, expr)
            case "chosen":
                self.of(operands[0])
                return self.common(operands[1:], "stands for")
            case "kept":
                return self.of(operands[0])
            case "size":
                measure = self.of(operands[0])
                return measure._replace(zeros=None) if measure and measure.zeros else measure
            case "compared":
                self.common(operands, "is compared with")
                return None
            case "count" | "none":
                for operand in operands:
                    self.of(operand)
                return _PLAIN if rule == "count" else None
            case None:
                message = f"the units of {shown(expr)} are not proved, because {function.name} has no rule for them."
                raise _Unfit(Problem("undecided", message, self.at(expr), "Declare the formula `empirical: yes`."))
            case _:
                assert_never(rule)

    def fixed(self, function: Function, expr: Expr) -> _Measure | None:
        """A plain number passes for radians, and for a count of years, months or days."""
        for operand, unit in zip(syntax.children(expr), function.takes, strict=True):
            found, wanted = self.of(operand), _measure(unit) if unit != "date" else None
            if unit == "-":
                self.plain(operand, expr)
            elif found and wanted and not found.same_size(wanted) and (unit == "deg" or not found.same_size(_PLAIN)):
                message = (
                    f"{shown(expr)} needs a number in {pretty_unit(unit)}, but {shown(operand)} is {self.named(found)}."
                )
                raise _Unfit(Problem("unit-dimension", message, self.at(operand), "Correct the formula or a `unit`."))
        if function.gives == "rad" and not any(
            ANGLE in dict(x.dimension) for x in _measures(self.units_used()).values()
        ):
            return _PLAIN
        return _measure(function.gives) if function.gives != "date" else None

    def total(self, left: Expr, right: Expr, sign: int) -> _Measure | None:
        a, b = self.of(left), self.of(right)
        if a is None or b is None:
            # A bare constant beside a temperature may be another one, or a difference.
            known = a or b
            return known and known._replace(zeros=None)
        self.fit(left, a, "is added to" if sign > 0 else "is reduced by", right, b)
        return a._replace(zeros=None if a.zeros is None or b.zeros is None else a.zeros + sign * b.zeros)

    def power(self, expr: Expr, base: Expr, exponent: Expr) -> _Measure | None:
        value = _exponent(exponent)
        if value is None:
            measures = self.plain(base, expr), self.plain(exponent, expr)
            return _PLAIN if any(measures) else None
        measure = self.of(base)
        return measure and _PLAIN.times(measure, value)

    def plain(self, operand: Expr, expr: Expr) -> _Measure | None:
        measure = self.of(operand)
        if measure and not measure.same_size(_PLAIN):
            message = f"{shown(expr)} needs a plain number, but {shown(operand)} is {self.named(measure)}."
            if measure.dimension:
                own = (text for text, one in _measures(self.units_used()).items() if one.same_size(measure))
                hint = (
                    f"Divide it by 1[{next(own, 'unit')}] if the text takes it in that unit, "
                    "or declare a fitted formula with `empirical: yes`."
                )
                raise _Unfit(Problem("unit-dimension", message, self.at(operand), hint))
            hint = self.remedy(Number("1", "-"), _PLAIN, operand, measure, is_target=True)
            raise _Unfit(Problem("unit-scale", message, self.at(operand), hint))
        return measure and _PLAIN

    def common(self, operands: tuple[Expr, ...], verb: str) -> _Measure | None:
        known = [(operand, measure) for operand in operands if (measure := self.of(operand))]
        for (left, a), (right, b) in itertools.pairwise(known):
            self.fit(left, a, verb, right, b)
            if a.zeros is not None and b.zeros is not None and a.zeros != b.zeros:
                kinds = [
                    {0: "a difference", 1: "a temperature"}.get(n, "a sum of temperatures") for n in (a.zeros, b.zeros)
                ]
                message = f"{shown(left)}, {kinds[0]}, {verb} {shown(right)}, {kinds[1]}."
                hint = "Declare a temperature in degC and a difference in K."
                raise _Unfit(Problem("unit-temperature", message, self.at(right), hint))
        return known[0][1] if known else None

    def fit(self, left: Expr, a: _Measure, verb: str, right: Expr, b: _Measure) -> None:
        if a.same_size(b):
            return
        message = f"{shown(left)}, {self.named(a)}, {verb} {shown(right)}, {self.named(b)}."
        if a.dimension == b.dimension:
            raise _Unfit(
                Problem("unit-scale", message, self.at(right), self.remedy(left, a, right, b, verb == "is set to"))
            )
        hint = "Correct the formula or a `unit`. A constant factor takes its unit in brackets, as in 9.81[m/s2]."
        raise _Unfit(Problem("unit-dimension", message, self.at(right), hint))

    def at(self, expr: Expr) -> Place:
        return self.place.shifted(next((node.offset for node in syntax.walk(expr) if isinstance(node, Name)), 0))

    def units_used(self) -> list[str]:
        constants = (node.unit for node in syntax.walk(self.whole) if isinstance(node, Number) and node.unit)
        return [*(self.quantities[name].unit for name in syntax.names(self.whole)), *constants]

    def atoms(self) -> list[str]:
        return list(dict.fromkeys(re.findall(r"[^\W\d]+[23]?|[%‰°]", " ".join(self.units_used()))))

    def ratios(self) -> list[str]:
        """What a conversion between two of the formula's units could be called."""
        atoms = self.atoms()
        return [f"{a}/{b}" for a, b in itertools.permutations(atoms, 2)] + atoms

    def named(self, measure: _Measure) -> str:
        if measure.same_size(_PLAIN):
            return "a plain number"
        declared = (quantity.unit for quantity in self.quantities.values())
        units = _measures([*self.units_used(), *declared, *usual_units(), *self.ratios()])
        fitting = [text for text, unit in units.items() if unit.same_size(measure)]
        if fitting:
            return f"in {pretty_unit(min(fitting, key=lambda text: units[text].zeros != measure.zeros))}"
        product = self.as_product(measure)
        if product:
            return f"in {product}"
        names = ((_BASE_UNITS.get(name, name.strip("[]")), power) for name, power in measure.dimension)
        factors = [name if power == 1 else f"{name}^{float(power):g}" for name, power in names]
        size = [factor(measure.decades)] if abs(measure.decades) > 1e-9 else []
        return f"in {'units of ' * len(size)}{'·'.join(size + factors)}"

    def as_product(self, measure: _Measure) -> str | None:
        """In two or three of the formula's own units, which say more to its author than seconds and metres do."""
        units = {text: unit for text, unit in _measures(self.units_used()).items() if not unit.same_size(_PLAIN)}
        factors = [(text, power) for power in (1, -1) for text in list(units)[:8]]
        for chosen in itertools.chain(*(itertools.combinations_with_replacement(factors, n) for n in (2, 3))):
            product, written = _PLAIN, ""
            for text, power in chosen:
                product = product.times(units[text], power)
                pretty = pretty_unit(text)
                written += (" × " if power > 0 else " / ") + (f"({pretty})" if "/" in pretty else pretty)
            if product.same_size(measure):
                return f"1{written}".removeprefix("1 × ")
        return None

    def remedy(self, left: Expr, a: _Measure, right: Expr, b: _Measure, is_target: bool = False) -> str:
        """For two sides that differ only in scale. With `is_target`, the left one cannot be changed."""
        if self.is_trial:
            return ""

        def fit(*sides: Expr) -> bool:
            try:
                one, other = map(_Inference(self.quantities, self.whole, self.place, is_trial=True).of, sides)
            except _Unfit:
                return False
            return bool(one and other and one.same_size(other))

        triples = itertools.permutations(self.atoms()[:6], 3)
        longer = (text for x, y, z in triples for text in (f"{x}*{y}/{z}", f"{z}/({x}*{y})"))
        units = {
            text: one.decades for text, one in _measures([*self.ratios(), "1/%", *longer]).items() if not one.dimension
        }
        plain = right if b.same_size(_PLAIN) else left if a.same_size(_PLAIN) and not is_target else None
        return ScaleAdvice(self.whole, units, fit).hint(left, right, b.decades - a.decades, plain)


def _exponent(expr: Expr) -> Fraction | None:
    """The value of an exponent such as 2, -0.5 or (1/3)."""

    def bounded(value: Fraction) -> Fraction:
        if abs(value) > 1000:
            raise ValueError
        return value

    def leaf(node: Expr) -> Fraction:
        if not isinstance(node, Number) or node.unit:
            raise ValueError
        return bounded(Fraction(node.text))

    def apply(function: Function, operands: list[Fraction]) -> Fraction:
        if function.name not in ("+", "-", "*", "/", "negative"):
            raise ValueError
        return bounded(function.form("floats")(*operands))

    try:
        return syntax.fold(expr, leaf, apply)
    except (ValueError, ZeroDivisionError):
        return None
