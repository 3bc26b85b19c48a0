"""The text columns of a polars frame, which are read without a Python object for each cell."""

from typing import TYPE_CHECKING, Any

import numpy as np

from recupera.backends.buffers import Array

if TYPE_CHECKING:
    import polars as pl


def is_polars_text(column: Any) -> bool:
    return type(column).__module__.startswith("polars") and str(column.dtype) == "String"


def distinct_of(text: "pl.Series") -> tuple[list[str | None], Array]:
    """The different cells of a text column, and for each row which of them it holds."""
    import polars as pl

    if len(text) and not text.has_nulls() and (text == text[0]).all():
        return [text[0]], np.zeros(len(text), np.intp)
    distinct = text.drop_nulls().unique(maintain_order=True)
    positions = text.cast(pl.Enum(distinct)).to_physical().cast(pl.Int64).fill_null(len(distinct))
    return [*distinct, *[None] * text.has_nulls()], positions.to_numpy()
