"""The operators and functions of the language. One row says all that any stage knows about one of them.

To add a function, add a row to `FUNCTIONS`. A form that needs a heavy library takes that library as its argument, so
reading the table imports none.

>>> FUNCTIONS["sqrt"].form("floats")(9.0)
3.0
"""

import copyreg
import decimal
import functools
import math
import operator
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from recupera.language import days, trigonometry
from recupera.language.function_row import Form, Function, Notation, Proof, UnitRule

NAN = Decimal("NaN")
TIE = Decimal("1e-45")  # decimals that are closer than this differ only by the rounding of a 60th digit


def finite(form: Form) -> Form:
    """A decimal form that gives NaN where finite operands overflow: dividing by infinity would give a plausible 0."""

    def checked(*operands: Decimal) -> Decimal:
        value: Decimal = form(*operands)
        return NAN if value.is_infinite() and all(operand.is_finite() for operand in operands) else value

    return checked


def _never_infinite(form: Form) -> Form:
    return lambda *operands: value if (value := form(*operands)).is_finite() else NAN


def _anywhere(prover: Any, *operands: Any) -> Any:
    return prover.true


def _exact(term: Form) -> Proof:
    """For a function that z3 can express and that always has a value."""
    return Proof(term, _anywhere)


def _sheet_call(name: str) -> Form:
    return lambda *operands: f"{name}({','.join(operands)})"


def _sheet_power(x: str, n: str) -> str:
    """A spreadsheet takes odd roots of negative numbers, which have no value here, and Excel has none for 0^0."""
    is_number = n.strip("(-)").replace(".", "").isdigit()
    size = float(n.strip("(-)")) if is_number else 0.0
    if size and (size.is_integer() or abs(1 / size % 2 - 1) > 0.01):
        return f"POWER({x},{n})"
    return f"IF({n}=0,1+0*({x}),IF(OR({x}>=0,{n}=INT({n})),POWER({x},{n}),NA()))"


def _operator(name: str, unit: UnitRule, operation: Form, ufunc: str, slip: str, notation: Notation) -> Function:
    return Function(
        *(name, "arithmetic", (2, 2), unit),
        floats=operation,
        arrays=operator.attrgetter(ufunc),
        decimals=finite(operation),
        ratios=operator.attrgetter(ufunc),
        sympy=lambda sympy: operation,
        spreadsheet=f"{{}}{name}{{}}".format,
        z3=_exact(lambda prover, a, b: operation(a, b)),
        notation=notation,
        slips=(slip,),
    )


def _logarithm(name: str, floats: Form, ufunc: str, decimals: Form, sympy: Form, inverse: Form) -> Function:
    def facts(z3: Any, y: Any, x: Any) -> list[Any]:
        signs = z3.Implies(x > 0, z3.And((x < 1) == (y < 0), (x == 1) == (y == 0)))
        return [signs, z3.Implies(x > 0, y <= x - 1)] if floats is math.log else [signs]

    return Function(
        *(name, "arithmetic", (1, 1), "plain"),
        floats=floats,
        arrays=operator.attrgetter(ufunc),
        decimals=_never_infinite(decimals),
        sympy=sympy,
        spreadsheet=_sheet_call(name.upper()),
        z3=Proof(domain=lambda prover, x: x > 0, facts=facts, inverse=inverse, rises_above=0),
        cancels=True,
    )


def _extreme(name: str, pick: Form, ufunc: str, sympy: str, wins: Form, slip: str) -> Function:
    return Function(
        *(name, "arithmetic", (2, 100), "common"),
        floats=pick,
        arrays=operator.attrgetter(ufunc),
        decimals=lambda *values: NAN if any(value.is_nan() for value in values) else pick(values),
        ratios=operator.attrgetter(ufunc),
        sympy=operator.attrgetter(sympy),
        spreadsheet=_sheet_call(name.upper()),
        z3=_exact(lambda prover, *terms: functools.reduce(lambda a, b: prover.choose(wins(a, b), a, b), terms)),
        notation=Notation(latex=f"\\{name}"),
        picks=pick,
        slips=(slip,),
    )


def _rounding(name: str, floats: Form, arrays: Form, mode: str, term: Form, slip: str, **more: Any) -> Function:
    """The float and array forms are used only well away from a step."""
    row = Function(name, "rounding", (1, 1), "kept", floats, arrays, z3=_exact(term), flat=True, slips=(slip,))
    return row._replace(decimals=lambda x: x.quantize(Decimal(1), mode), **more)


def _aggregate(name: str, unit: UnitRule, floats: Form, arrays: Form, decimals: Form, **more: Any) -> Function:
    return Function(name, "aggregate", (1, 1), unit, floats, arrays, decimals, **more)


def _comparison(name: str, test: Form, ufunc: str, notation: Notation, *slips: str) -> Function:
    return Function(
        *(name, "comparison", (2, 2), "compared"),
        floats=test,
        arrays=operator.attrgetter(ufunc),
        spreadsheet=("{}" + {"==": "=", "!=": "<>"}.get(name, name) + "{}").format,
        z3=_exact(lambda prover, a, b: test(a, b)),
        notation=notation,
        slips=slips,
    )


def _ufunc(compute: Form, count: int) -> Form:
    """The array form of `compute(numpy, *operands)`, which gives values and where they are valid."""

    def form(numpy: Any) -> Form:
        def ufunc(*operands: Any, out: Any = None) -> Any:
            with numpy.errstate(all="ignore"):
                values, valid = compute(numpy, *operands)
            return numpy.divide(numpy.where(valid, values, 0.0), valid, out=out)  # numpy reports 0/0 as its own faults

        ufunc.nin = count  # type: ignore[attr-defined]
        return ufunc

    return form


def _trigonometric(name: str, degrees: bool, slip: str) -> Iterator[Function]:
    """A ratio and its inverse."""
    suffix, unit, size = ("_deg", "deg", math.pi / 180) if degrees else ("", "rad", 1.0)
    arc, latex = f"a{name}", f"\\{name}"

    def own(form: Form, function: str = name) -> Form:
        return functools.partial(form, function, degrees)

    facts = own(trigonometry.ratio_facts)
    yield Function(
        *(name + suffix, "arithmetic", (1, 1), "fixed"),
        floats=own(trigonometry.ratio),
        arrays=_ufunc(own(trigonometry.ratio_arrays), 1),
        decimals=own(trigonometry.exactly),
        sympy=lambda sympy: lambda x: getattr(sympy, name)(x * sympy.pi / 180 if degrees else x),
        spreadsheet=own(trigonometry.ratio_in_sheet),
        z3=Proof(facts=facts) if name == "tan" else Proof(domain=_anywhere, facts=facts, steepest=size),
        notation=Notation(name, latex),
        cancels=True,
        slips=(slip + suffix,),
        takes=(unit,),
        gives="-",
    )
    yield Function(
        *(arc + suffix, "arithmetic", (1, 1), "fixed"),
        floats=own(trigonometry.inverse, arc),
        arrays=_ufunc(own(trigonometry.inverse_arrays, arc), 1),
        decimals=own(trigonometry.exactly, arc),
        sympy=lambda sympy: lambda x: getattr(sympy, arc)(x) * (180 / sympy.pi if degrees else 1),
        spreadsheet=(f"DEGREES({arc.upper()}({{}}))" if degrees else f"{arc.upper()}({{}})").format,
        z3=Proof(
            domain=_anywhere if name == "tan" else lambda prover, x: prover.all_of([x >= -1, x <= 1]),
            facts=own(trigonometry.inverse_facts, arc),
            steepest=1 / size if name == "tan" else None,
        ),
        notation=Notation(f"arc{name}", f"\\arc{name}"),
        slips=(f"a{slip}{suffix}",),
        takes=("-",),
        gives=unit,
    )


def _shift(step: str, slip: str) -> Function:
    proof = {
        "years": Proof(lambda prover, day, count: prover.unknown("add_months", day, 12 * count)),
        "months": Proof(facts=days.month_facts, steepest=4),
        "days": Proof(lambda prover, day, count: day + count),
    }[step]
    return Function(
        *(f"add_{step}", "arithmetic", (2, 2), "fixed"),
        floats=functools.partial(days.shifted, step),
        arrays=_ufunc(functools.partial(days.shifted_arrays, step), 2),
        decimals=functools.partial(days.shifted_exactly, step),
        sympy=lambda sympy: sympy.Function(f"add_{step}"),
        spreadsheet=functools.partial(days.shifted_in_sheet, step),
        z3=proof._replace(domain=lambda prover, day, count: prover.whole(count * (12 if step == "years" else 1))),
        flat=True,
        slips=(f"add_{slip}",),
        takes=("date", step.removesuffix("s")),
        gives="date",
    )


def _power_facts(z3: Any, y: Any, x: Any, n: Any) -> list[Any]:
    return [
        z3.Implies(x > 0, y > 0),
        z3.Implies(z3.And(x == 0, n > 0), y == 0),
        z3.Implies(n == 1, y == x),
        z3.Implies(x > 0, (y == 1) == z3.Or(x == 1, n == 0)),
        z3.Implies(x > 0, (y > 1) == z3.Or(z3.And(x > 1, n > 0), z3.And(x < 1, n < 0))),
    ]


def _nearest_whole(prover: Any, x: Any) -> Any:
    half = prover.number("1/2")
    return prover.choose(x >= 0, prover.floor(x + half), -prover.floor(half - x))


_ROWS = (
    _operator("+", "sum", operator.add, "add", "-", Notation("+", "+")),
    _operator("-", "difference", operator.sub, "subtract", "+", Notation("−", "-")),
    _operator("*", "product", operator.mul, "multiply", "/", Notation("⋅", r"\cdot")),
    _operator("/", "quotient", operator.truediv, "divide", "*", Notation("/", "/"))._replace(
        decimals=finite(lambda a, b: a / b if abs(b) > TIE else NAN),
        z3=Proof(lambda prover, a, b: a / b, lambda prover, a, b: prover.unless_settled(b != 0)),
    ),
    Function(
        *("^", "arithmetic", (2, 2), "power"),
        floats=math.pow,
        arrays=lambda numpy: numpy.power,
        decimals=_never_infinite(lambda a, b: Decimal(1) if a == b == 0 else a**b),
        ratios=lambda ratios: ratios.power,
        sympy=lambda sympy: operator.pow,
        spreadsheet=_sheet_power,
        z3=Proof(
            term=lambda prover, a, b: prover.power(a, b),
            domain=lambda prover, a, b: prover.power_domain(a, b),
            facts=_power_facts,
            inverse=lambda y, n: math.pow(y, 1 / n) if 0 < n <= 100 else math.nan,
            rises_above=0,
        ),
        slips=("*",),
    ),
    _operator("negative", "size", operator.neg, "negative", "", Notation("−", "-"))._replace(
        arity=(1, 1), spreadsheet="(-{})".format, z3=_exact(lambda prover, x: -x), slips=()
    ),
    Function(
        *("exp", "arithmetic", (1, 1), "plain"),
        floats=math.exp,
        arrays=lambda numpy: numpy.exp,
        decimals=_never_infinite(Decimal.exp),
        sympy=lambda sympy: sympy.exp,
        spreadsheet=_sheet_call("EXP"),
        z3=Proof(
            domain=_anywhere,
            facts=lambda z3, y, x: [y > 0, y >= 1 + x, (x < 0) == (y < 1), (x == 0) == (y == 1)],
            inverse=math.log,
        ),
        notation=Notation(latex=r"\exp"),
    ),
    _logarithm("ln", math.log, "log", Decimal.ln, lambda sympy: sympy.log, math.exp)._replace(
        notation=Notation(latex=r"\ln")
    ),
    _logarithm(
        "log10", math.log10, "log10", Decimal.log10, lambda sympy: lambda x: sympy.log(x, 10), lambda y: math.pow(10, y)
    )._replace(notation=Notation("log", r"\log", subscript="10")),
    Function(
        *("sqrt", "arithmetic", (1, 1), "square root"),
        floats=math.sqrt,
        arrays=lambda numpy: numpy.sqrt,
        decimals=Decimal.sqrt,
        sympy=lambda sympy: sympy.sqrt,
        spreadsheet=_sheet_call("SQRT"),
        z3=Proof(
            domain=lambda prover, x: x >= 0,
            facts=lambda z3, y, x: [z3.Implies(x >= 0, z3.And(y >= 0, y * y == x))],
            determined=True,
        ),
        notation=Notation(radical=True),
    ),
    Function(
        *("abs", "arithmetic", (1, 1), "size"),
        floats=abs,
        arrays=lambda numpy: numpy.absolute,
        decimals=abs,
        ratios=lambda ratios: ratios.absolute,
        sympy=lambda sympy: sympy.Abs,
        spreadsheet=_sheet_call("ABS"),
        z3=_exact(lambda prover, x: prover.choose(x >= 0, x, -x)),
        notation=Notation(fences=("|", "|"), latex_fences=("|", "|")),
        picks=max,
    ),
    *(
        row
        for name, slip in (("sin", "cos"), ("cos", "sin"), ("tan", "sin"))
        for degrees in (False, True)
        for row in _trigonometric(name, degrees, slip)
    ),
    _shift("years", "months"),
    _shift("months", "days"),
    _shift("days", "months"),
    Function(
        *("days_between", "arithmetic", (2, 2), "fixed"),
        floats=lambda start, end: end - start,
        arrays=_ufunc(lambda numpy, start, end: (end - start, True), 2),
        decimals=lambda start, end: end - start,
        sympy=lambda sympy: lambda start, end: end - start,
        spreadsheet="(({1})-({0}))".format,
        z3=_exact(lambda prover, start, end: end - start),
        takes=("date", "date"),
        gives="day",
    ),
    _extreme("min", min, "minimum", "Min", operator.le, "max"),
    _extreme("max", max, "maximum", "Max", operator.ge, "min"),
    _rounding(
        *("floor", math.floor, lambda numpy: numpy.floor, decimal.ROUND_FLOOR),
        *(lambda prover, x: prover.floor(x), "ceil"),
        ratios=lambda ratios: ratios.floor,
        sympy=lambda sympy: sympy.floor,
        spreadsheet=_sheet_call("INT"),
        notation=Notation(fences=("⌊", "⌋"), latex_fences=(r"\lfloor ", r"\rfloor ")),
    ),
    _rounding(
        *("ceil", math.ceil, lambda numpy: numpy.ceil, decimal.ROUND_CEILING),
        *(lambda prover, x: -prover.floor(-x), "floor"),
        ratios=lambda ratios: ratios.ceil,
        sympy=lambda sympy: sympy.ceiling,
        spreadsheet="(-INT(-{}))".format,
        notation=Notation(fences=("⌈", "⌉"), latex_fences=(r"\lceil ", r"\rceil ")),
    ),
    _rounding(
        *("round", round, lambda numpy: numpy.rint, decimal.ROUND_HALF_UP, _nearest_whole, "floor"),
        arity=(1, 2),
        ratios=lambda ratios: ratios.nearest,
        sympy=lambda sympy: sympy.Function("round"),
        spreadsheet="ROUND({},0)".format,
    ),
    _aggregate(
        *("sum", "size", math.fsum, lambda numpy: numpy.add.reduceat, sum),
        ratios=lambda ratios: ratios.total,
        notation=Notation("∑", r"\sum"),
        adds=True,
    ),
    _aggregate(
        *("count", "count", len, lambda numpy: lambda items, starts: numpy.diff(starts, append=len(items)), len),
        flat=True,
    ),
    _aggregate("largest", "kept", max, lambda numpy: numpy.maximum.reduceat, max, picks=max, slips=("smallest",)),
    _aggregate("smallest", "kept", min, lambda numpy: numpy.minimum.reduceat, min, picks=min, slips=("largest",)),
    # A comparison slips to the other side of its boundary, or into the other direction.
    _comparison("<", operator.lt, "less", Notation("<", "<"), "<=", ">"),
    _comparison("<=", operator.le, "less_equal", Notation("≤", r"\le"), "<", ">="),
    _comparison(">", operator.gt, "greater", Notation(">", ">"), ">=", "<"),
    _comparison(">=", operator.ge, "greater_equal", Notation("≥", r"\ge"), ">", "<="),
    _comparison("==", operator.eq, "equal", Notation("=", "="), "!="),
    _comparison("!=", operator.ne, "not_equal", Notation("≠", r"\ne"), "=="),
    # These stand for comparisons and for the order in which conditions are read, so no back end computes them.
    Function("in", "logic", (2, 100), "compared", notation=Notation("∈", r"\in"), slips=("not in",)),
    Function("not in", "logic", (2, 100), "compared", notation=Notation("∉", r"\notin"), slips=("in",)),
    Function("and", "logic", (2, 100), "none", slips=("or",)),
    Function("or", "logic", (2, 100), "none", slips=("and",)),
    Function("not", "logic", (1, 1), "none"),
    Function("if", "conditional", (3, 3), "chosen"),
)
FUNCTIONS = {row.name: row for row in _ROWS}


def _row(name: str) -> Function:
    return FUNCTIONS[name]


copyreg.pickle(Function, lambda row: (_row, (row.name,)))  # its forms cannot be pickled


def identifier(function: str) -> str:
    """A row's name in generated code."""
    return "power" if function == "^" else f"f_{function}"


def callable_names() -> list[str]:
    """The rows that a formula writes as name(…)."""
    operators = ("negative", "in", "and", "or", "not")
    return [name for name, row in FUNCTIONS.items() if name.isidentifier() and name == row.written not in operators]
