"""Lays out a quantity's dependency graph in rows, cut down to what can be read. Each node links to its own graph."""

import itertools
import statistics
from collections.abc import Callable, Iterator
from typing import NamedTuple

import networkx as nx

from recupera.compile.graph import nearest_first

WIDTH, HEIGHT, GAP, RISE, LANE = 138, 74, 12, 40, 6
_MOST_NODES, _MOST_IN_A_ROW = 16, 5
Slot = str | tuple[str, int]  # a quantity, or the lane in which the edges to one pass a row


class GraphBox(NamedTuple):
    """A quantity's box in the drawing. `hidden` counts the quantities that it needs and that are not drawn."""

    name: str
    x: float
    y: float
    hidden: int


class Graph(NamedTuple):
    nodes: list[GraphBox]
    edges: list[str]  # SVG paths
    width: float
    height: float


def _chosen(result: str, needs: Callable[[str], list[str]]) -> list[str]:
    """The nearest computed quantities; inputs only where they all fit as well."""
    drawn = {result}

    def fitting(name: str) -> Iterator[str]:
        fresh = [other for other in needs(name) if other not in drawn and needs(other)][: 2 * _MOST_NODES]
        if name == result or len(drawn) + len(fresh) <= _MOST_NODES:
            drawn.update(fresh)
            yield from fresh

    names = list(nearest_first([result], fitting))
    inputs = dict.fromkeys(other for name in names for other in needs(name) if not needs(other))
    return [*names, *inputs] if len(names) + len(inputs) <= _MOST_NODES or len(names) == 1 else names


def _ranks(names: list[str], edges: list[tuple[str, str]]) -> dict[str, int]:
    """Each quantity below all that need it, in the first row that has room."""
    graph, ranks = nx.DiGraph(edges), dict[str, int]()
    graph.add_nodes_from(names)
    loops = nx.condensation(graph)  # equations of different dates may form one
    members = {loop: sorted(own, key=names.index) for loop, own in loops.nodes(data="members")}
    ordered = nx.lexicographical_topological_sort(loops, lambda loop: names.index(members[loop][0]))
    for name in (name for loop in ordered for name in members[loop]):
        rank = 1 + max((ranks.get(user, -1) for user in graph.predecessors(name)), default=-1)
        while list(ranks.values()).count(rank) >= _MOST_IN_A_ROW:
            rank += 1
        ranks[name] = rank
    return ranks


def _width(slot: Slot) -> int:
    return WIDTH if isinstance(slot, str) else LANE


def _centres(rows: list[list[Slot]]) -> dict[Slot, float]:
    centres: dict[Slot, float] = {}
    for row in rows:
        left = -(sum(map(_width, row)) + GAP * (len(row) - 1)) / 2
        for slot in row:
            centres[slot] = left + _width(slot) / 2
            left += _width(slot) + GAP
    return centres


def _untangled(rows: list[list[Slot]], links: list[tuple[Slot, Slot]]) -> dict[Slot, float]:
    """Sorts each row by where its neighbours stand, down and up again, and keeps the order that crosses least."""
    row_of = {slot: index for index, row in enumerate(rows) for slot in row}

    def crossings(x: dict[Slot, float]) -> int:
        pairs = itertools.combinations(links, 2)
        return sum(row_of[a] == row_of[c] and (x[a] - x[c]) * (x[b] - x[d]) < 0 for (a, b), (c, d) in pairs)

    tried = [_centres(rows)]
    for downward in (True, False) * 3:
        for row in rows if downward else rows[::-1]:
            x = _centres(rows)
            near = {
                slot: [x[link[not downward]] for link in links if link[downward] == slot] or [x[slot]] for slot in row
            }
            row.sort(key={slot: statistics.fmean(around) for slot, around in near.items()}.__getitem__)
        tried.append(_centres(rows))
    return min(tried, key=crossings)


def neighbourhood(result: str, needs: Callable[[str], list[str]]) -> Graph:
    names = _chosen(result, needs)
    edges = [(user, needed) for user in names for needed in needs(user) if needed in names]
    ranks = _ranks(names, edges)
    links: dict[tuple[Slot, Slot], None] = {}
    for user, needed in (edge for edge in edges if ranks[edge[0]] < ranks[edge[1]]):
        lanes = ((needed, rank) for rank in range(ranks[user] + 1, ranks[needed]))
        route: list[Slot] = [user, *lanes, needed]
        links |= dict.fromkeys(itertools.pairwise(route))

    def rank_of(slot: Slot) -> int:
        return ranks[slot] if isinstance(slot, str) else slot[1]

    slots = dict.fromkeys([*names, *itertools.chain(*links)])
    rows = [[slot for slot in slots if rank_of(slot) == rank] for rank in range(max(ranks.values()) + 1)]
    x = _untangled(rows, list(links))
    half = max(abs(centre) + _width(slot) / 2 for slot, centre in x.items()) + 2
    paths = []
    for upper, lower in links:
        top, x1, x2 = rank_of(lower) * (HEIGHT + RISE) + 2, x[upper] + half, x[lower] + half
        start = top if isinstance(lower, str) else top + HEIGHT
        paths.append(f"M{x2} {start}V{top}C{x2} {top - RISE / 2} {x1} {top - RISE / 2} {x1} {top - RISE}")
    nodes = [
        GraphBox(name, x[name] + half - WIDTH / 2, rank * (HEIGHT + RISE) + 2, len(set(needs(name)) - set(names)))
        for name, rank in ranks.items()
    ]
    return Graph(nodes, paths, 2 * half, len(rows) * (HEIGHT + RISE) - RISE + 4)
