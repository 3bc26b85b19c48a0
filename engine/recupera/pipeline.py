"""The whole way from rule files to an answer.

    YAML ─rules→ ruleset ─compile→ program ─backends→ code ─run→ result ─render→ text

>>> from recupera.answer.result import evaluate
>>> tree = RuleTree({"regions/here.yaml": b'''
... quantities: {side: {unit: m}, area: {unit: m2}}
... equations: [{id: square, formula: area = side^2}]'''})
>>> ruleset = load_ruleset(tree, "here")  # rules: what the files say, for all dates and readings
>>> program = Program(ruleset)  # compile: networkx orders the quantities, and formulas become operations
>>> compile_kernels(program)["side^2"].source  # backends: sympy prints the arithmetic
'power({0}, (2.0))'
>>> result = evaluate(Calculator(program), {"side": "150 cm"}, "area")  # run and answer
>>> result["area"], [step.quantity for step in result.trace]
(2.25, ['side', 'area'])
"""

import datetime
import itertools
import os

from recupera import units
from recupera.backends import kernels
from recupera.cache import Packed, cached
from recupera.compile.program import Operations, Program
from recupera.errors import Problem, RuleError
from recupera.rules.edition import Edition, Reading
from recupera.rules.layers import LOCK, Layer, read_if_there
from recupera.rules.model import READINGS, Ruleset
from recupera.rules.tree import RuleTree, fingerprint_of
from recupera.run.calculator import Calculator


def load_ruleset(tree: RuleTree, region: str) -> Ruleset:
    from recupera.compile.graph import find_cycles
    from recupera.rules.loading.loader import Loader

    loader = Loader(tree)
    ruleset = loader.ruleset(region)
    problems = loader.problems or find_cycles(ruleset)
    if problems:
        raise RuleError(*located(tree, problems))
    return ruleset


def compile_kernels(program: Program) -> dict[str, kernels.Kernel]:
    """Lowers each version of each entry, and gives its kernels. Without this, each is compiled when first used."""
    found: dict[str, kernels.Kernel] = {}
    lowered: set[int] = set()
    for period, reading in itertools.product(program.ruleset.periods(), READINGS):
        edition = Edition(program.ruleset, period.start, reading)
        fresh = [entry for entry in edition.entries.values() if id(entry) not in lowered]
        if not fresh:
            continue
        lowered.update(map(id, fresh))
        operations, targets = Operations(program, edition), dict.fromkeys(n for entry in fresh for n in entry.targets)
        keys = [operations.check(entry).broken for entry in fresh if entry.holds]
        keys += [operations.key(value.expr) for entry in fresh for _, value in entry.instead]
        found |= kernels.compile_all(operations.in_order([*targets, *keys], edition.quantities.keys() - targets))
    return found


def load_program(tree: RuleTree, region: str | None) -> Program:
    """From the cache on disk if these files have been compiled before, which spares sympy, networkx and pint."""
    name, fingerprint = tree.region_named(region), tree.fingerprint

    def build() -> tuple[Program, dict[str, kernels.Kernel]]:
        ruleset = load_ruleset(tree, name)
        program = Program(ruleset._replace(examples=Packed(ruleset.examples)), fingerprint)
        units.usual_units()
        return program, compile_kernels(program)

    program, compiled = cached(f"{fingerprint} {name}", build)
    kernels.KERNELS.update(compiled)
    name_origin(program, tree)
    return program


def name_origin(program: Program, tree: RuleTree) -> None:
    """Tells a program what its results must say of where its rules are from."""
    program.edited_in = tree.root if tree.edited else None
    program.layers = layers_of(tree)


def layers_of(tree: RuleTree) -> tuple[Layer, ...]:
    """Each with whether it has been reviewed against the rules now beneath it. A whole tree has none."""
    if not tree.layers[-1].version:
        return ()

    def unreviewed() -> list[str]:
        from recupera.rules.review.review import unreviewed_layers

        return unreviewed_layers(tree)

    locks = {layer.name: read_if_there(os.path.join(layer.folder, LOCK)) or b"" for layer in tree.layers}
    names = cached(f"{tree.fingerprint} {fingerprint_of(locks)}", unreviewed) if tree.root else []
    return tuple(layer._replace(is_reviewed=layer.name not in names) for layer in tree.layers)


def load_calculator(tree: RuleTree, region: str | None, date: datetime.date | None, reading: Reading) -> Calculator:
    return Calculator(load_program(tree, region), date, reading)


def located(tree: RuleTree, problems: list[Problem]) -> list[Problem]:
    return [problem._replace(place=problem.place and tree.located(problem.place)) for problem in problems]
