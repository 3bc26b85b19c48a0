"""Conditions over rows. Each is no, undecided or yes, and reads its later parts only on the rows still open."""

import numpy as np

from recupera.language import syntax
from recupera.language.syntax import Expr, Logic
from recupera.run.arrays.frame import Array, Frame

NO, UNDECIDED, YES = np.uint8(0), np.uint8(1), np.uint8(2)
TRUTH_AS_FLOAT = np.array([0.0, np.nan, 1.0])
# What a frame's key starts with if it stands for a condition.
CONDITION = "?"


def truth_of(holds: Array, undecided: Array = None) -> Array:
    truth = holds.view(np.uint8) * YES
    return truth if undecided is None else np.where(undecided, UNDECIDED, truth)[()]


def flattened(expr: Expr, op: str) -> list[Expr]:
    expr = syntax.as_logic(expr)
    if isinstance(expr, Logic) and expr.op == op:
        return [part for operand in expr.operands for part in flattened(operand, op)]
    return [expr]


def open_rows(frame: Frame, keys: list[str], deciding: Array = NO) -> tuple[Frame | None, Array]:
    """The rows on which no part is `deciding`, and what the parts come to there."""
    settled = YES if deciding == NO else NO
    outcome: Array = settled
    for key in keys:
        truth = frame[key]
        if not truth.ndim and truth != UNDECIDED:
            if truth == deciding:
                return None, deciding
            continue
        part = frame.where(f"{key} is not {deciding}", truth != deciding)
        if part is None:
            return None, deciding
        undecided = truth == UNDECIDED
        if outcome is not settled:
            undecided = undecided | (outcome == UNDECIDED)
        outcome = np.where(part.own(undecided, frame), UNDECIDED, settled)[()] if undecided.any() else settled
        frame = part
    return frame, outcome
