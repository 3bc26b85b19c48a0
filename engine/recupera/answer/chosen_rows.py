"""Computes many cases that each have several sets of inputs, and makes the choice in every row."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from recupera.answer.choice import NO_VALUE, REFUSED, choose, order_of_choice, outcome_of, refusal_of
from recupera.answer.result import Result, evaluate
from recupera.answer.table import RowErrors, Table, TableStanding, evaluate_many
from recupera.backends.buffers import Array
from recupera.rules.model import Alternatives
from recupera.run.calculator import Calculator


def _winners(tables: Iterable[Table], highest: str) -> Array:
    """For each row, the position of the table that wins."""
    winners: Any = 0
    best: Any = np.inf, np.inf
    for position, table in enumerate(tables):
        ranks, values = table.standing.ranks(highest), table[highest]
        ranks = np.where(np.isnan(values) & (ranks != REFUSED), NO_VALUE, ranks)
        tier, score = order_of_choice(ranks, np.where(np.isnan(values), 0.0, values))
        wins = (tier < best[0]) | ((tier == best[0]) & (score < best[1]))
        winners = np.where(wins, position, winners)
        best = np.where(wins, tier, best[0]), np.where(wins, score, best[1])
    return np.asarray(winners)


def evaluate_choosing(
    calculator: Calculator, among: Alternatives, candidates: Mapping[str, Mapping[str, Any]], names: Sequence[str]
) -> Table:
    """`candidates` holds all the columns of each set."""
    rivals = {point: evaluate_many(calculator, columns, among.highest) for point, columns in candidates.items()}
    tables = list(rivals.values())
    winners = _winners(tables, among.highest)
    if list(names) != [among.highest]:
        tables = [evaluate_many(calculator, columns, names) for columns in candidates.values()]

    def merged(columns: Iterable[Array]) -> Array:
        found, *others = (np.broadcast_to(column, winners.shape) for column in columns)
        found = found.copy()
        for position, column in enumerate(others, 1):
            np.copyto(found, column, where=winners == position)
        return found

    def result(row: int) -> Result:
        outcomes = {point: outcome_of(table.result, row) for point, table in rivals.items()}
        choice = choose(calculator.edition, among, outcomes)
        if choice.chosen.result is None:
            raise refusal_of(choice)
        return evaluate(calculator, choice.chosen.result.calculation.given, names, choice)

    def ranks(name: str) -> Array:
        return np.where(failed, REFUSED, merged(table.standing.ranks(name) for table in tables))

    failed = merged(table.errors.failed for table in rivals.values()) | merged(table.errors.failed for table in tables)
    values = {name: merged(table[name] for table in tables) for name in names}
    for column in values.values():
        column[failed] = None
    return Table(values, RowErrors(failed, result), TableStanding(list(names), ranks), result)
