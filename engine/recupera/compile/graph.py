"""What networkx finds in the dependency graph: the order of evaluation, and loops."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import networkx as nx

from recupera.errors import Problem
from recupera.rules.edition import Edition, dependency_graph
from recupera.rules.model import READINGS, Ruleset


def evaluation_order(graph: Any) -> dict[str, int] | None:
    """Each quantity's rank, above those of all that it needs; None if there is a loop.

    The order is depth first, so what a guard reads comes before what its formula reads.
    """
    if not nx.is_directed_acyclic_graph(graph):
        return None
    # A graph lists the neighbours of a node as they were added, which is in the order of reading.
    needs = nx.DiGraph()
    needs.add_nodes_from(sorted(graph, key=lambda name: graph.out_degree(name) > 0))
    needs.add_edges_from((name, needed) for name in graph for needed in graph.predecessors(name))
    return {name: rank for rank, name in enumerate(nx.dfs_postorder_nodes(needs))}


def upstream_of(graph: Any, name: str) -> frozenset[str]:
    return frozenset(nx.ancestors(graph, name) | {name})


def nearest_first(
    starts: Iterable[str], needs: Callable[[str], Iterable[str]], depth: int | None = None
) -> Iterator[str]:
    """The starts and all that lies behind them, at most `depth` steps away, where the edges depend on a case.

    >>> list(nearest_first("ab", {"a": "cb", "b": "d", "c": "e", "d": "", "e": "a"}.__getitem__, depth=1))
    ['a', 'b', 'c', 'd']
    """
    # networkx searches from one node, so None stands before all the starts.
    limit = math.inf if depth is None else depth + 1
    edges = nx.generic_bfs_edges(nx.DiGraph(), None, lambda name: iter(needs(name) if name else starts), limit)
    return (name for _, name in edges)


def find_cycles(ruleset: Ruleset) -> list[Problem]:
    if nx.is_directed_acyclic_graph(dependency_graph((), ruleset.entries)):
        return []
    problems: list[Problem] = []
    for period in ruleset.periods():
        # Readings can be mixed at will, so both count at once.
        entries = [entry for reading in READINGS for entry in Edition(ruleset, period.start, reading).entries.values()]
        graph = dependency_graph((), entries)
        for members in nx.strongly_connected_components(graph):
            first = min(members)
            if len(members) > 1 or graph.has_edge(first, first):
                problems.append(_cycle_problem(graph.subgraph(members).reverse(), first))
    return list(dict.fromkeys(problems))


def _cycle_problem(needs: Any, first: str) -> Problem:
    edges = nx.find_cycle(needs, first)
    branches = [needs.edges[edge]["branch"] for edge in edges]
    path = " -> ".join(f"{branch.target} ({branch.equation})" for branch in branches)
    message = f"{branches[0].target} needs itself: {path} -> {branches[0].target}."
    return Problem("cycle", message, branches[0].place, "Break the loop, or write it as one formula with `solve_for`.")
