"""Rules as code: load a region's rulebook and compute from it."""

import importlib
from typing import TYPE_CHECKING, Any

from recupera.errors import RecuperaError

if TYPE_CHECKING:
    from recupera.api import Rulebook, load

__all__ = ["RecuperaError", "Rulebook", "load"]


def __getattr__(name: str) -> Any:
    """The library is imported at its first use, so that a command pays only for what it needs."""
    if name not in (*__all__, "api"):
        raise AttributeError(f"module 'recupera' has no attribute {name!r}")
    api = importlib.import_module("recupera.api")
    globals().update(Rulebook=api.Rulebook, load=api.load)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
