"""One region of a rule tree, compiled."""

from collections.abc import Mapping
from typing import NamedTuple

from recupera import units
from recupera.cache import cached
from recupera.compile.kernels import Kernels
from recupera.errors import Problem, RuleError
from recupera.rules.model import Ruleset
from recupera.rules.tree import RuleTree


class Program(NamedTuple):
    ruleset: Ruleset
    kernels: Kernels
    order: tuple[str, ...]  # each quantity after all that it may need
    feeds: Mapping[str, frozenset[str]]  # by headline result: itself and all that it may need
    fingerprint: str


def build_program(ruleset: Ruleset, fingerprint: str = "", kernels: Kernels | None = None) -> Program:
    """The ruleset must have loaded without faults. Arithmetic that `kernels` lacks is compiled when first used."""
    from recupera.compile import graph

    needs = graph.dependency_graph(ruleset.quantities, ruleset.entries)
    feeds = {name: graph.upstream_of(needs, name) for name in ruleset.results}
    return Program(ruleset, kernels or Kernels(), graph.evaluation_order(needs), feeds, fingerprint)


def load_program(tree: RuleTree, region: str | None) -> Program:
    name, fingerprint = tree.region_named(region), tree.fingerprint

    def build() -> Program:
        from recupera.compile.graph import find_cycles
        from recupera.rules.loader import Loader

        loader = Loader(tree)
        ruleset = loader.ruleset(name)
        if problems := loader.problems or find_cycles(ruleset):
            raise RuleError(*located(tree, problems))
        program = build_program(ruleset, fingerprint)
        program.kernels.compile_all(ruleset)
        units.usual_units()
        return program

    return cached(f"{fingerprint} {name}", build)


def located(tree: RuleTree, problems: list[Problem]) -> list[Problem]:
    return [problem._replace(place=problem.place and tree.located(problem.place)) for problem in problems]
