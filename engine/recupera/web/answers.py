"""Holds what a user has typed into the calculator, and converts it to and from a form, an address or a case file."""

import contextlib
import datetime
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from recupera.errors import InputError, Problem
from recupera.files.case import Case, parse_case
from recupera.render.case_file import case_text, unusual_readings, yaml_value
from recupera.rules.document import to_plain
from recupera.rules.edition import choose_readings
from recupera.rules.model import RESERVED, Example, Quantity, Ruleset
from recupera.rules.shapes import truth
from recupera.run.numerals import may_be_thousands, split_number
from recupera.units import pretty_unit
from recupera.web.language import Language

VALUE, READING, CHART = "q.", "reading.", "chart."
SETTINGS = ("name", "region", "date", "target", "uncertainty")
_STATISTICS = ("uncertainty", "correlations")
_COMMA_OR_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9,.]).*")
# In a list, 100 200 and 100,200,300 are more likely several values than one with its thousands marked.
_RUN_TOGETHER = re.compile(r"[0-9]\s+[0-9]|,[0-9]+,")
Typed = str | list[str]


def with_point(text: str, typed_in: Language | None = None) -> str:
    """A number that has a comma, rewritten with a decimal point. Anything unclear stays, for the engine to refuse."""
    decimal_mark = "," if typed_in and typed_in.decimal_mark == "," else None
    try:
        number, unit = split_number(text, decimal_mark if _COMMA_OR_THOUSANDS.fullmatch(text) else None)
    except InputError:
        return text
    if "," not in text:
        return text
    if re.fullmatch(r"[-+]?[0-9]+,[0-9]+(?![0-9,.]).*", text):
        return text.replace(",", ".", 1)
    return f"{Decimal(number.numerator) / number.denominator:f} {unit}".strip()


def has_unit(text: str) -> bool:
    return bool(re.search(r"[^-+−0-9.,eE\s]", text))


def unclear_point(text: str, quantity: Quantity, t: Language) -> str:
    """Where decimals are written with a comma, 1.200 may well be twelve hundred. Gives the message, if so."""
    digits = may_be_thousands(text, quantity) if t.decimal_mark == "," else None
    return t("error.ambiguous", text=text, whole=digits.replace(".", ""), fraction=t.typed(digits)) if digits else ""


def _items(typed: Typed) -> list[str]:
    return (typed or ["[]"]) if isinstance(typed, list) else [typed]


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{yaml_value(key)}: {_flow(item)}' for key, item in value.items())}}}"
    return f"[{', '.join(map(_flow, value))}]" if isinstance(value, list) else yaml_value(value)


def statistics_text(case: Case) -> str:
    lines = []
    for key in (key for key in _STATISTICS if key in case.reserved):
        value = to_plain(case.reserved[key])
        if isinstance(value, dict):
            lines += [f"{key}:", *(f"  {yaml_value(name)}: {_flow(item)}" for name, item in value.items())]
        elif value:
            lines.append(f"{key}: {_flow(value)}")
    return "\n".join(lines)


@dataclass
class Answers:
    """The contents of the calculator's form.

    Numbers in `values` have decimal points, whatever the language. `unclear` has a message for each number that can be
    read in two ways. The answers are computed as the case file that they save.
    """

    name: str = ""
    region: str = ""
    date: str = ""
    target: str = ""
    uncertainty: str = ""  # the lines of a case file that state uncertainties and correlations
    readings: dict[str, str] = field(default_factory=dict)
    values: dict[str, Typed] = field(default_factory=dict)
    unclear: dict[str, str] = field(default_factory=dict)
    chart: dict[str, str] = field(default_factory=dict)

    @classmethod
    def from_form(cls, form: Mapping[str, str], ruleset: Ruleset | None, typed_in: Language | None) -> "Answers":
        """Without `typed_in`, as in an address, numbers are read as in a case file."""

        def under(prefix: str) -> dict[str, str]:
            return {key.removeprefix(prefix): text.strip() for key, text in form.items() if key.startswith(prefix)}

        settings: dict[str, Any] = {key: form.get(key, "").strip().replace("\r\n", "\n") for key in SETTINGS}
        answers = cls(**settings, chart=under(CHART))
        errata = ruleset.errata if ruleset else under(READING)
        answers.readings = {code: reading for code, reading in under(READING).items() if reading and code in errata}
        for name, text in under(VALUE).items():
            if text and name not in RESERVED:
                answers.take(name, text, ruleset.quantities.get(name) if ruleset else None, typed_in)
        if typed_in and ruleset and answers.target not in ruleset.quantities:
            answers.target = ""  # the question of the region that was chosen before
        if added := form.get("add"):
            answers.values.setdefault(added, "")
        return answers

    def take(self, name: str, text: str, quantity: Quantity | None, typed_in: Language | None) -> None:
        is_list = bool(quantity and quantity.list)
        items = re.split(r"\s*[;\n\t]\s*|,\s+", text.strip("[]; ")) if is_list else [text]
        if quantity and quantity.numeric:
            reasons = [unclear_point(item, quantity, typed_in) for item in items if typed_in]
            if typed_in and is_list and any(map(_RUN_TOGETHER.search, items)):
                reasons.append(typed_in("error.list"))
            if any(reasons):
                self.unclear[name] = next(filter(None, reasons))
            else:
                items = [with_point(item, typed_in) for item in items]
        self.values[name] = [] if is_list and text == "[]" else items if len(items) > 1 else items[0]

    @classmethod
    def from_values(cls, values: Mapping[str, Any], ruleset: Ruleset, **settings: Any) -> "Answers":
        answers = cls(region=ruleset.region, **settings)
        for name, value in values.items():
            if value is not None:
                quantity = ruleset.quantities.get(name)
                items = [_plain(item, quantity) for item in (value if isinstance(value, list) else [value])]
                answers.values[name] = items if isinstance(value, list) else items[0]
        return answers

    @classmethod
    def from_case(cls, case: Case, ruleset: Ruleset, inputs: Mapping[str, Any]) -> "Answers":
        """Raises InputError for a number that a form in another language would read differently."""
        answers = cls.from_values(
            inputs,
            ruleset,
            name=case.text("name") or "",
            date=str(case.date or ""),
            uncertainty=statistics_text(case),
            readings=unusual_readings(ruleset, choose_readings(ruleset, case.reading)),
        )
        for name, typed in answers.values.items():
            numeric = name in ruleset.quantities and ruleset.quantities[name].numeric
            for item in (item for item in _items(typed) if numeric and _COMMA_OR_THOUSANDS.fullmatch(item)):
                try:
                    split_number(item)
                except InputError as error:
                    problem = error.problems[0]
                    raise InputError(problem._replace(message=f"{name}: {problem.message}", names=(name,))) from None
        return answers

    @property
    def reading(self) -> tuple[str, ...]:
        return tuple(f"{code}={reading}" for code, reading in self.readings.items())

    @property
    def settings(self) -> dict[str, Any]:
        """The reserved keys that head a case file or a sheet."""
        return {"name": self.name, "region": self.region, "date": self.date, "reading": list(self.reading)}

    def shown(self, name: str, quantity: Quantity | None, t: Language) -> str:
        items = _items(self.values.get(name, ""))
        if quantity and quantity.list and quantity.type == "yes/no":
            items = [item if (flag := truth(item)) is None else t("yes" if flag else "no") for item in items]
        return "; ".join(map(t.typed, items) if quantity and quantity.numeric and name not in self.unclear else items)

    def query(self) -> dict[str, str]:
        """The answers as the parameters of an address."""
        clear = {name: typed for name, typed in self.values.items() if name not in self.unclear}
        pairs: list[tuple[str, str]] = [(key, getattr(self, key)) for key in SETTINGS]
        pairs += [(READING + code, reading) for code, reading in self.readings.items()]
        pairs += [(VALUE + name, ";".join(_items(typed))) for name, typed in clear.items()]
        pairs += [(CHART + key, text) for key, text in self.chart.items()]
        return {key: text for key, text in pairs if text}

    def text(self) -> str:
        """The case file."""
        values = {
            name if name.isidentifier() else json.dumps(name): typed
            for name, typed in self.values.items()
            if typed != ""
        }
        parts = [case_text({key: value or None for key, value in self.settings.items()}), case_text(values)]
        return "\n".join(filter(None, [*parts, self.uncertainty and self.uncertainty + "\n"]))

    def case(self) -> Case:
        if self.uncertainty:
            stated = parse_case(self.uncertainty.encode(errors="replace"), "uncertainty")
            if others := [key for key in stated.places if key not in _STATISTICS]:
                message = f"{others[0]} does not belong here: write `uncertainty:` or `correlations:` above it."
                raise InputError(Problem("unknown-key", message, stated.places[others[0]], "", ("uncertainty",)))
        return parse_case(self.text().encode(errors="replace"), "")


def _plain(value: Any, quantity: Quantity | None) -> str:
    """One value as a field holds it: with a decimal point, and without the unit that stands beside the field."""
    text = value.strip() if isinstance(value, str) else "?" if value is None else yaml_value(value)
    if not (quantity and quantity.numeric):
        return text
    number, _, unit = with_point(text).rpartition(" ")
    return number if number and unit in (quantity.unit, pretty_unit(quantity.unit)) else with_point(text)


def example_query(example: Example, ruleset: Ruleset) -> dict[str, str]:
    """The address under which the calculator shows one of the rules' own examples."""
    day = example.date or ruleset.period.start
    answers = Answers.from_values(example.given, ruleset, target=next(iter((*example.expect, *example.targets)), ""))
    answers.date = str(day) if day > datetime.date.min else ""
    with contextlib.suppress(InputError):
        answers.readings = unusual_readings(ruleset, choose_readings(ruleset, example.reading))
    return answers.query()
