"""A case with the rules for it: the one object that every command, page and workbook is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from recupera.rules.model import Alternatives
from recupera.run.calculator import Calculator


@dataclass(frozen=True)
class WholeCase:
    calculator: Calculator
    inputs: Mapping[str, Any] = field(default_factory=dict)
    among: Alternatives | None = None
    points: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    heading: Mapping[str, str] = field(default_factory=dict)
    weather: Mapping[str, str] = field(default_factory=dict)
