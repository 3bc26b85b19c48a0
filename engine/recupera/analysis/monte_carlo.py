"""Propagation of distributions by JCGM 101, on the array path."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from recupera.analysis.condition import StatedCondition, compares_numbers, holds
from recupera.analysis.deviations import DeviatingCase
from recupera.analysis.distributions import HALF_WIDTHS, Array, Sources, is_possible
from recupera.answer.result import Notice
from recupera.errors import CalculationError, InputError, Problem
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Compare, Expr, Name, Number, Truth, Unary, Word
from recupera.words.numbers import format_number

_CHUNK = 131_072  # draws held at once; the random numbers of a seed depend on it


class MonteCarlo(NamedTuple):
    """`mean`, `u` and the symmetric interval from `low` to `high` are those of the draws that have a result.

    `failed` counts the others, and `out_of_range` those in which an input left its range, by input. `probability` is
    the share of all draws that meet `limit`. `agrees` says whether the linear interval passes the test of JCGM 101 § 8.
    """

    draws: int
    seed: int
    mean: float
    u: float
    coverage: float
    low: float
    high: float
    agrees: bool
    failed: int
    out_of_range: dict[str, int]
    limit: str | None
    probability: float | None


def _shaped(distribution: str, normal: Array) -> Array:
    """Standard normal values as values of the same rank in a distribution of variance 1."""
    if distribution == "normal":
        return normal
    from scipy.special import ndtr

    if distribution == "rectangular":
        return (2 * ndtr(normal) - 1) * HALF_WIDTHS[distribution]
    return np.sign(normal) * (1 - np.sqrt(2 * ndtr(-np.abs(normal)))) * HALF_WIDTHS[distribution]


def _before_shaping(one: str, other: str, wanted: float) -> float:
    """The correlation of two normal variables that comes to `wanted` once they are shaped. NaN if none does."""
    if not wanted or (one == other and (one == "normal" or abs(wanted) == 1)):
        return wanted
    nodes, weights = np.polynomial.hermite_e.hermegauss(100)
    weights, x, y = np.outer(weights, weights) / (2 * math.pi), nodes[:, None], nodes[None, :]
    angles = np.linspace(0, math.pi / 2, 201)
    reached = [np.sum(weights * _shaped(one, x) * _shaped(other, math.sin(a) * x + math.cos(a) * y)) for a in angles]
    beyond = 1.0 if one == other else math.nan
    return math.copysign(np.interp(abs(wanted), reached, np.sin(angles), right=beyond), wanted)


class Sampler:
    """Correlated inputs are joined by a Gaussian copula that keeps each distribution and each stated coefficient."""

    def __init__(self, sources: Sources, seed: int) -> None:
        self.items, self.random = sources.items, np.random.default_rng(seed)
        self.linked = np.flatnonzero(np.count_nonzero(sources.correlation, axis=0) > 1).tolist()
        matrix = sources.correlation[np.ix_(self.linked, self.linked)]
        shapes = [self.items[index].distribution for index in self.linked]
        for i, j in zip(*np.triu_indices(len(shapes), 1), strict=True):
            matrix[i, j] = matrix[j, i] = _before_shaping(shapes[i], shapes[j], matrix[i, j])
        if self.linked and (np.isnan(matrix).any() or not is_possible(matrix)):
            names = ", ".join(self.items[index].name for index in self.linked)
            message = f"No draws can be made that have both the distributions and the correlations of {names}."
            hint = "Weaken the strongest correlation, or give these inputs the same distribution."
            raise InputError(Problem("impossible-correlations", message, None, hint, ("correlations",)))
        # Unlike Cholesky's factor, this root exists at a correlation of 1 too.
        sizes, axes = np.linalg.eigh(matrix)
        self.root = (axes * np.sqrt(np.where(sizes > 1e-12, sizes, 0))) @ axes.T

    def draw(self, count: int) -> dict[str, Array]:
        # `@` would wake the threads of BLAS, which then spin on the cores that the table needs.
        normals = np.einsum("ij,jk->ik", self.root, self.random.standard_normal((len(self.linked), count)))
        joined = dict(zip(self.linked, normals, strict=True))
        columns = {}
        for index, (name, value, distribution, u) in enumerate(self.items):
            if index in joined:
                unit = _shaped(distribution, joined[index])
            elif distribution == "normal":
                unit = self.random.standard_normal(count)
            elif distribution == "rectangular":
                unit = self.random.uniform(-HALF_WIDTHS[distribution], HALF_WIDTHS[distribution], count)
            else:
                unit = self.random.triangular(-HALF_WIDTHS[distribution], 0, HALF_WIDTHS[distribution], count)
            unit *= u
            unit += value
            columns[name] = unit
        return columns


def _meeting(limit: StatedCondition, table: Mapping[str, Array]) -> Array:
    def side(expr: Expr) -> Any:
        match expr := syntax.bare(expr):
            case Name(name):
                return table[name]
            case syntax.Day():
                return expr.date
            case Number(text):
                return float(text)
            case Unary("-", operand):
                return -side(operand)
            case Word(value) | Truth(value):
                return value
        message = f"A limit compares quantities and constants, but {syntax.to_text(expr)} is neither."
        raise InputError(Problem("bad-value", message))

    def truth_of(atom: Expr) -> Array:
        if not isinstance(atom, Compare):
            return np.equal(side(atom), True)
        left, right = map(side, atom.operands)
        if compares_numbers(atom, limit.edition):
            # A result that is constant over many draws may lie exactly on the limit, but for the rounding of floats.
            left = np.where(np.isclose(left, right, rtol=1e-13, atol=0), right, left)
        return FUNCTIONS[atom.ops[0]].form("floats")(left, right)

    return holds(limit.expr, truth_of)


def _has_value(column: Array) -> Array:
    return ~np.isnan(column) if column.dtype.kind == "f" else np.array([cell is not None for cell in column.tolist()])


class Simulation:
    """Each draw chooses among the case's sets of inputs for itself."""

    def __init__(self, case: DeviatingCase, target: str, limit: StatedCondition | None) -> None:
        self.case, self.calculator, self.target, self.limit = case, case.case.calculator, target, limit
        self.out_of_range = Counter[str]()
        self.met = 0
        self.first_failure = ""

    def values(self, columns: dict[str, Array]) -> Array:
        """The target in each of these draws that has a finite result."""
        for name, column in columns.items():
            low, high, _ = self.calculator.edition.quantities[name].range
            self.out_of_range += Counter({name: int(np.count_nonzero((column < low) | (column > high)))})
        # Only the limit's own quantities are computed with it, so that a gap in them costs the target no draw.
        drawn = self.case.at(columns)
        table = drawn.evaluate_many([self.target])
        finite = np.isfinite(table[self.target])
        if not finite.all() and not self.first_failure:
            error = table.errors.get(int(finite.argmin()))
            self.first_failure = error.problems[0].message if error else f"{self.target} has no finite value there."
        if self.limit:
            names = self.limit.names
            judged = table if names == (self.target,) else drawn.evaluate_many(names)
            decided = np.logical_and.reduce([_has_value(judged[name]) for name in names])
            self.met += int(np.count_nonzero(_meeting(self.limit, judged) & decided))
        return table[self.target][finite]

    def run(self, sources: Sources, draws: int, seed: int, value: float, u: float, k: float) -> MonteCarlo:
        sampler = Sampler(sources, seed)
        chunks = (sampler.draw(min(_CHUNK, draws - start)) for start in range(0, draws, _CHUNK))
        values = np.concatenate([self.values(columns) for columns in chunks])
        if len(values) < 100:
            message = f"Only {len(values)} of {draws:,} draws have a result. {self.first_failure}"
            raise CalculationError(Problem("failed-draws", message, None, "Check the size of the uncertainties."))
        coverage = math.erf(k / math.sqrt(2))
        tail = (1 - coverage) / 2
        # Three standard errors of a quantile's rank: what the draws cannot resolve is no disagreement.
        blur = 3 * math.sqrt(tail * (1 - tail) / len(values))
        ranks = np.clip(np.add.outer([tail, 1 - tail], [-blur, 0, blur]), 0, 1)
        lows, highs = np.quantile(values, ranks).tolist()
        # Half a unit of u's second digit.
        tolerance = (10.0 ** (int(f"{u:.1e}".partition("e")[2]) - 1) / 2 if u else 0.0) + 1e-12 * abs(value)
        ends = ((lows, value - k * u), (highs, value + k * u))
        return MonteCarlo(
            draws=draws,
            seed=seed,
            mean=float(values.mean()),
            u=float(values.std(ddof=1)),
            coverage=coverage,
            low=lows[1],
            high=highs[1],
            agrees=all(found[0] - tolerance <= end <= found[2] + tolerance for found, end in ends),
            failed=draws - len(values),
            out_of_range=dict(self.out_of_range),
            limit=self.limit.text if self.limit else None,
            probability=self.met / draws if self.limit else None,
        )

    def notices(self, outcome: MonteCarlo) -> Iterator[Notice]:
        if outcome.failed:
            share = format_number(100 * outcome.failed / outcome.draws, 3)
            outside = ", ".join(f"{name} in {count:,}" for name, count in self.out_of_range.items())
            cause = f"Out of range: {outside}. " * bool(outside) + f"The first: {self.first_failure}"
            effect = "They are left out of the mean and the interval" + ", and do not meet the limit" * bool(self.limit)
            message = f"{outcome.failed:,} of {outcome.draws:,} draws ({share} %) have no result. {effect}. {cause}"
            yield Notice("failed-draws", message)
        if not outcome.agrees:
            message = "The linear interval and that of the draws differ by more than JCGM 101, § 8, allows."
            yield Notice("methods-disagree", f"{message} Quote that of the draws.")
