"""An implicit equation as a fixed number of cells, without iterative calculation.

As in `backends.roots`, a scan of the unknown's range must find just one change of sign. Each further cell halves that
bracket.
"""

from collections.abc import Callable

from recupera.backends.roots import scan_points
from recupera.backends.spreadsheet.terms import Cells, Term, call, choose, infix, term, total, unless_error, when
from recupera.rules.model import Range

HALVINGS = 50  # leave less than a float's last digit or two
_POINTS_IN_A_CELL = 8


def solve(
    cells: Cells, title: str, ready: Term, curve: Callable[[Term], Term], goal: Term, span: Range
) -> tuple[Term, Term]:
    """Where `curve` equals `goal` if the operands are `ready`, and the residual. Without a single root, both are ''."""

    def residual(x: Term) -> Term:
        return infix(curve(x), "-", goal)

    def add(condition: Term, formula: Term, step: str) -> Term:
        return cells.add(when(condition, unless_error(formula, ""), ""), f"{title}: {step}")

    # Excel reads 15 digits, and no number as small as the float next to an open bound of 0.
    shortened = (float(f"{point:.15g}") for point in scan_points(span.low, span.high))
    points = sorted({x for x in shortened if span.low <= x <= span.high and not 0 < abs(x) < 1e-300})
    marks = [unless_error(call("MID", "-0+", infix(call("SIGN", residual(term(x))), "+", 2), 1), "x") for x in points]
    signs = term("")
    for start in range(0, len(marks), _POINTS_IN_A_CELL):
        end = min(start + _POINTS_IN_A_CELL, len(marks))
        signs = add(ready, total([signs, *marks[start:end]], "&"), f"± [{points[0]:g}; {points[end - 1]:g}]")

    def occurrences(part: str) -> Term:
        rest = call("LEN", call("SUBSTITUTE", signs, part, ""))
        return infix(infix(call("LEN", signs), "-", rest), "/", len(part))

    patterns = ("0", "-+", "+-")
    is_single = infix(total(map(occurrences, patterns)), "=", 1)
    position = add(is_single, total(unless_error(call("FIND", part, signs), 0) for part in patterns), "i")
    found = call("ISNUMBER", position)
    x = start_point = add(found, choose(position, points), "x0")
    above = choose(position, [*points[1:], points[-1]])
    width = add(found, when(infix(occurrences("0"), "=", 1), 0, infix(above, "-", x)), "Δx")
    side = add(found, call("SIGN", residual(x)), "±(x0)")
    for step in range(1, HALVINGS + 1):
        middle = infix(x, "+", infix(width, "/", _power_of_two(step)))
        x = add(call("ISNUMBER", x), when(infix(call("SIGN", residual(middle)), "=", side), middle, x), f"x{step}")
    rest = add(call("ISNUMBER", x), residual(x), "f(x)")
    # The sign changes at a pole too.
    start_size = call("MAX", call("ABS", residual(start_point)), call("ABS", residual(infix(start_point, "+", width))))
    allowed = infix(infix(1e-6, "*", start_size), "+", infix(1e-12, "*", call("ABS", goal)))
    return add(call("ISNUMBER", rest), when(infix(call("ABS", rest), "<=", allowed), x, ""), "x"), rest


def _power_of_two(exponent: int) -> Term:
    return Term(f"2^{exponent}", lambda values: 2.0**exponent)
