"""Rules as code: load a region's rulebook and compute from it."""

from recupera.api import Rulebook, load
from recupera.errors import RecuperaError

__all__ = ["RecuperaError", "Rulebook", "load"]
