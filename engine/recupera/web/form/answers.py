"""Holds what a user has typed into the calculator, and converts it to and from a form, an address or a case file."""

import contextlib
import dataclasses
import datetime
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

from recupera.errors import InputError, Problem
from recupera.files.case import HEADING, STATISTICS, Case, CaseNotes, parse_case
from recupera.files.whole_case import WholeCase
from recupera.inputs.numerals import Figure, may_be_thousands, split_number
from recupera.render.case_file import case_text, notes_text, points_text, statistics_text, unusual_readings, yaml_value
from recupera.rules.edition import choose_readings
from recupera.rules.forms import Forms
from recupera.rules.items import items_of
from recupera.rules.model import RESERVED, Example, Quantity, Ruleset, Value
from recupera.rules.shapes import truth
from recupera.units import conversion, pretty_unit
from recupera.web.server.stash import Stash, StashedList
from recupera.words.language import Language
from recupera.words.numbers import scaled

VALUE, KEPT, CELL, READING, DATE, LAYOUT = "q.", "kept.", "row.", "reading.", "date.", "form:"
FILE, REPORT = "file.", "report."
TITLE = "name"  # the key of a row's own name
SETTINGS = ("name", "region", "date", "target", "form", "uncertainty")
_OF_THE_PAGE = ("chart.", "solve.")  # the controls of the chart and the solver, which are no part of the case
_COMMA_OR_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9,.]).*")
# In a list, 100 200 and 100,200,300 are more likely several values than one with its thousands marked.
_RUN_TOGETHER = re.compile(r"[0-9]\s+[0-9]|,[0-9]+,")
LONGEST_TYPED, MOST_ROWS = 120, 50
Typed = str | list[str]


class Unclear(str):
    """A number that can be read in two ways, as it was typed. `doubt` is the message that says so."""

    doubt = ""


def with_point(text: str, typed_in: Language | None = None) -> str:
    """Rewrite a number's comma as a decimal point. Anything unclear stays, for the engine to refuse."""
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


def ambiguous(text: str, whole: str, fraction: str, t: Language) -> str:
    ways = {"whole": whole, "fraction": t.typed(fraction)}
    return t("{text} can be read in two ways. Write {whole} or {fraction}.", text=text, **ways)


def meaning(text: str, quantity: Quantity, unit: str, t: Language) -> tuple[str, str]:
    """Rewrite a number typed beside `unit` as a case file would have it. Add a message if it is ambiguous."""
    if unit != quantity.unit and not has_unit(text) and re.search("[0-9]", text):
        with contextlib.suppress(InputError):
            number = split_number(with_point(text, t))[0]
            if unit == "%" and 0 < number <= 1:
                ways = {"text": text, "hundredfold": t.typed(f"{scaled(number, Fraction(100)):f}")}
                return text, t("This field is in per cent. Write {hundredfold}, or {text} % if you mean that.", **ways)
        text = f"{text} {unit}"
    # Where decimals are written with a comma, 1.200 may well be twelve hundred.
    digits = may_be_thousands(text, quantity) if t.decimal_mark == "," else None
    if digits:
        return text, ambiguous(text, digits.replace(".", ""), digits, t)
    return with_point(text, t), ""


def in_shown_unit(text: str, quantity: Quantity, unit: str) -> str:
    """Rewrite a case file's number for a field beside `unit`. A number in any other unit stays as typed."""
    if unit == quantity.unit:
        return text
    try:
        number, typed_unit = split_number(text)
    except InputError:
        return text.removesuffix(f" {unit}")
    if typed_unit and typed_unit not in (unit, pretty_unit(unit)):
        return text
    factor = Fraction(1) if typed_unit else conversion(quantity.unit, unit)[0]
    digits = text.removesuffix(typed_unit).strip() if typed_unit else f"{scaled(number, factor):f}"
    return f"{digits} %" if unit == "%" and 0 < number * factor <= 1 else digits


def _items(typed: Typed) -> list[str]:
    return (typed or ["[]"]) if isinstance(typed, list) else [typed]


def _is_unclear(typed: Typed) -> bool:
    return isinstance(_items(typed)[0], Unclear)


def _read(items: list[str], quantity: Quantity | None, t: Language | None, forms: Forms | None) -> list[str]:
    """Give typed items decimal points and their unit. One doubt leaves all as typed, and the first one Unclear."""
    if not (quantity and quantity.numeric):
        return items
    if not t:
        return list(map(with_point, items))
    meant = [meaning(item, quantity, forms.display(quantity).unit if forms else quantity.unit, t) for item in items]
    doubts = [doubt for _, doubt in meant if doubt]
    if quantity.list and any(map(_RUN_TOGETHER.search, items)):
        doubts.append(t("Put ; between the values, and no space inside a number."))
    if not doubts:
        return [text for text, _ in meant]
    first = Unclear(items[0])
    first.doubt = doubts[0]
    return [first, *items[1:]]


@dataclass
class FormAnswers:
    """The contents of the calculator's form.

    Numbers have decimal points, whatever the language, unless they are Unclear. `rows` are sets of inputs of which the
    rules choose one. The answers are computed as the case file that they save.
    """

    name: str = ""
    region: str = ""
    date: str = ""
    target: str = ""  # the results that are asked for, with spaces between them
    form: str = ""  # the key of a form, which stands for its results
    uncertainty: str = ""  # the lines of a case file that state uncertainties and correlations
    readings: dict[str, str] = field(default_factory=dict)
    values: dict[str, Typed] = field(default_factory=dict)
    page: dict[str, str] = field(default_factory=dict)
    dates: dict[str, str] = field(default_factory=dict)
    rows: list[dict[str, str]] = field(default_factory=list)
    among: str = ""  # what the rules call the rows
    heading: dict[str, str] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)  # by list, with the station and the period for weather

    @classmethod
    def from_form(
        cls, form: Mapping[str, str], ruleset: Ruleset | None, typed_in: Language | None, forms: Forms, stash: Stash
    ) -> "FormAnswers":
        """Read a posted form. Without `typed_in`, as in an address, numbers are read as in a case file.

        With `units=shown`, as the page sends it, a bare number is in the unit that stands beside its field.
        """

        def under(prefix: str) -> dict[str, str]:
            return {key.removeprefix(prefix): text.strip() for key, text in form.items() if key.startswith(prefix)}

        settings: dict[str, Any] = {key: form.get(key, "").strip().replace("\r\n", "\n") for key in SETTINGS}
        answers = cls(
            **settings, page={key: text.strip() for key, text in form.items() if key.startswith(_OF_THE_PAGE)}
        )
        answers.heading = {key: text for key, text in under(REPORT).items() if text and key in HEADING}
        answers.files = {name: text for name, text in under(FILE).items() if text}
        if answers.target.startswith(LAYOUT):
            answers.target, answers.form = "", answers.target.removeprefix(LAYOUT)
        if answers.form not in forms.layouts or (ruleset and not forms.layouts[answers.form].fits(ruleset)):
            answers.form = ""
        errata = ruleset.errata if ruleset else under(READING)
        answers.readings = {code: reading for code, reading in under(READING).items() if reading and code in errata}
        quantities, shown_in = ruleset.quantities if ruleset else {}, forms if form.get("units") == "shown" else None
        for name, text in under(VALUE).items():
            if text and name not in RESERVED:
                answers.take(name, text, quantities.get(name), typed_in, shown_in)
        answers.dates = {key: day for key, day in under(DATE).items() if day and (not ruleset or key in ruleset.dates)}
        answers.among = next(iter(ruleset.alternatives), "") if ruleset else ""
        for key, text in under(CELL).items():
            cell = re.fullmatch(r"([0-9]{1,2})\.([\w.]+)", key)
            if cell and int(cell[1]) < MOST_ROWS:
                answers.take_cell(int(cell[1]), cell[2], text, quantities.get(cell[2]), typed_in, shown_in)
        kept = {name: stash.find(key) for name, key in under(KEPT).items()}
        answers.values |= {name: column for name, column in kept.items() if isinstance(column, StashedList)}
        if typed_in and ruleset and not ruleset.quantities.keys() >= set(answers.targets):
            answers.target = ""  # the question of the region that was chosen before
        if form.get("add"):
            answers.values.setdefault(form["add"], "")
        return answers

    def take(self, name: str, text: str, quantity: Quantity | None, t: Language | None, forms: Forms | None) -> None:
        """Store the text of one field. With `forms`, a bare number is in the unit that they show."""
        is_list = bool(quantity and quantity.list)
        items = re.split(r"\s*[;\n\t]\s*|,\s+", text.strip("[]; ")) if is_list else [text]
        items = _read(items, quantity, t, forms)
        self.values[name] = [] if is_list and text == "[]" else items if len(items) > 1 else items[0]

    def take_cell(
        self, index: int, name: str, text: str, quantity: Quantity | None, t: Language | None, forms: Forms | None
    ) -> None:
        self.rows += ({} for _ in range(index + 1 - len(self.rows)))
        self.rows[index].pop(name, None)
        if text:
            (self.rows[index][name],) = _read([text], quantity, t, forms)

    @property
    def cells(self) -> dict[str, str]:
        """The texts of the table's cells, by row and name, as in 0.x."""
        return {f"{index}.{name}": text for index, row in enumerate(self.rows) for name, text in row.items()}

    @property
    def unclear(self) -> dict[str, str]:
        """The message for each value or cell that can be read in two ways."""
        firsts = ((key, _items(typed)[0]) for key, typed in {**self.values, **self.cells}.items())
        return {key: first.doubt for key, first in firsts if isinstance(first, Unclear)}

    @property
    def filled_rows(self) -> dict[int, dict[str, str]]:
        """The rows that hold something, by index. Each has a name, if only its number."""
        filled = ((index, row) for index, row in enumerate(self.rows) if row.keys() - {TITLE})
        return {index: {TITLE: str(index + 1)} | row for index, row in filled}

    def keep_long_lists(self, stash: Stash) -> None:
        """Move each list that nobody would edit in a field to the stash. The form holds only its key."""
        for name, typed in self.values.items():
            if isinstance(typed, list) and len(typed) > LONGEST_TYPED and not isinstance(typed, StashedList):
                self.values[name] = StashedList.kept(name, typed, stash)

    @classmethod
    def from_values(cls, values: Mapping[str, Any], ruleset: Ruleset, **settings: Any) -> "FormAnswers":
        answers = cls(region=ruleset.region, **settings)
        for name, value in values.items():
            if name in ruleset.dates and value:
                answers.dates[name] = str(value)
            elif name in ruleset.alternatives and value is not None:
                if not (
                    isinstance(value, list) and len(value) <= MOST_ROWS and all(isinstance(row, dict) for row in value)
                ):
                    message = f"{name} must be a list of at most {MOST_ROWS} sets of inputs."
                    raise InputError(Problem("bad-value", message, None, "Start each set with a dash.", (name,)))
                answers.among = name
                answers.rows = [_row(own, ruleset) for own in value]
            elif value is not None:
                quantity = ruleset.quantities.get(name)
                items = [_plain(item, quantity) for item in (value if isinstance(value, list) else [value])]
                answers.values[name] = items if isinstance(value, list) else items[0]
        return answers

    @classmethod
    def from_case(cls, case: Case, ruleset: Ruleset, inputs: Mapping[str, Any]) -> "FormAnswers":
        """Fill the form from a case. Raise InputError for a number that another language would read differently."""
        answers = cls.from_values(
            inputs,
            ruleset,
            date=str(case.date or ""),
            uncertainty=statistics_text(case.statistics),
            readings=unusual_readings(ruleset, choose_readings(ruleset, case.reading)),
        )
        answers.take_notes(case.notes(ruleset), ruleset)
        for name, typed in [*answers.values.items(), *(cell for row in answers.rows for cell in row.items())]:
            numeric = name in ruleset.quantities and ruleset.quantities[name].numeric
            for item in (item for item in _items(typed) if numeric and _COMMA_OR_THOUSANDS.fullmatch(item)):
                try:
                    split_number(item)
                except InputError as error:
                    problem = error.problems[0]
                    raise InputError(problem._replace(message=f"{name}: {problem.message}", names=(name,))) from None
        return answers

    @classmethod
    def from_whole(cls, case: WholeCase, readings: Iterable[str] = ()) -> "FormAnswers":
        """Fill the form to give the same on any later day: with the date, and the `readings` of these errata."""
        edition, read = case.calculator.edition, case.calculator.inputs.read

        def as_typed(inputs: Mapping[str, Any]) -> dict[str, Any]:
            return {name: _as_typed(value) for name, value in read(inputs).items()}

        points = [{TITLE: name, **as_typed(own)} for name, own in case.points.items()]
        answers = cls.from_values(
            {**as_typed(case.inputs), **edition.dates},
            edition.ruleset,
            date=str(edition.date),
            uncertainty=statistics_text(case.statistics),
            readings=unusual_readings(edition.ruleset, edition.readings)
            | {one: edition.readings[one] for one in readings},
            among=case.among.name if case.among else "",
            rows=[_row(own, edition.ruleset) for own in points],
        )
        answers.take_notes(case.notes, edition.ruleset)
        return answers

    def take_notes(self, notes: CaseNotes, ruleset: Ruleset) -> None:
        self.heading, self.files, self.form = dict(notes.heading), dict(notes.weather), notes.form
        self.name, self.target = self.heading.pop("name", ""), " ".join(items_of(ruleset.keyed, notes.question))

    @property
    def targets(self) -> list[str]:
        return self.target.split()

    @property
    def notes(self) -> CaseNotes:
        heading = {"name": self.name, **self.heading} if self.name else self.heading
        return CaseNotes(heading, self.files, tuple(self.targets), self.form)

    @property
    def reading(self) -> tuple[str, ...]:
        return tuple(f"{code}={reading}" for code, reading in self.readings.items())

    @property
    def settings(self) -> dict[str, Any]:
        """The name and what selects the rules, which head a case file or a sheet."""
        return {
            "name": self.name,
            "region": self.region,
            "date": self.date,
            "reading": list(self.reading),
            **self.dates,
        }

    def shown(self, name: str, quantity: Quantity | None, t: Language, unit: str, row: int | None = None) -> str:
        """Write an answer as its field shows it, beside `unit`."""
        items = _items((self.values if row is None else self.rows[row]).get(name, ""))
        if quantity and quantity.list and quantity.type == "yes/no":
            items = [item if truth(item) is None else t.keywords["yes" if truth(item) else "no"] for item in items]
        if quantity and quantity.numeric and not _is_unclear(items):
            items = [t.typed(in_shown_unit(item, quantity, unit)) for item in items]
        return "; ".join(items)

    def query(self) -> dict[str, str]:
        """Return the answers as the parameters of an address."""
        pairs: list[tuple[str, str]] = [(key, getattr(self, key)) for key in SETTINGS]
        pairs += [(READING + code, reading) for code, reading in self.readings.items()]
        for name, typed in self.values.items():
            if isinstance(typed, StashedList):
                pairs.append((KEPT + name, typed.key))
            elif not _is_unclear(typed):
                pairs.append((VALUE + name, ";".join(_items(typed))))
        pairs += [(DATE + key, day) for key, day in self.dates.items()]
        pairs += [(CELL + key, text) for key, text in self.cells.items() if not _is_unclear(text)]
        pairs += [(REPORT + key, text) for key, text in self.heading.items()]
        pairs += [(FILE + name, text) for name, text in self.files.items()]
        return {key: text for key, text in (*pairs, *self.page.items()) if text}

    @property
    def identity(self) -> dict[str, str]:
        """All that decides the results, to tell one piece of long work from another."""
        return dataclasses.replace(self, name="", heading={}, files={}, page={}).query()

    def text(self, ruleset: Ruleset | None = None) -> str:
        """Write the answers as a case file. The `ruleset` says which keys are free for its notes."""
        values = {
            name if name.isidentifier() else json.dumps(name): typed
            for name, typed in self.values.items()
            if typed != ""
        }
        parts = [
            case_text({key: value or None for key, value in self.settings.items()})
            + notes_text(self.notes, ruleset, every_result=bool(ruleset)),
            case_text(values),
        ]
        if self.among and self.filled_rows:
            parts.append(points_text(self.among, self.filled_rows.values()))
        return "\n".join(filter(None, [*parts, self.uncertainty and self.uncertainty + "\n"]))

    def source(self) -> Case:
        """Read the answers, without the notes, as their case file would be."""
        if self.uncertainty:
            stated = parse_case(self.uncertainty.encode(errors="replace"), "uncertainty")
            for key in (key for key in stated.places if key not in STATISTICS):
                message = f"{key} does not belong here: write `uncertainty:` or `correlations:` above it."
                raise InputError(Problem("unknown-key", message, stated.places[key], "", ("uncertainty",)))
        bare = dataclasses.replace(self, target="", form="", heading={}, files={})
        return parse_case(bare.text().encode(errors="replace"), "")


def _as_typed(value: Value) -> Value:
    """Keep a number's own digits and unit: they say how far it may have been rounded."""
    is_typed = isinstance(value, Figure) and not any(value.typed[2:])
    return value.typed[0] if is_typed else value


def _row(own: Mapping[str, Any], ruleset: Ruleset) -> dict[str, str]:
    return {key: _plain(cell, ruleset.quantities.get(key)) for key, cell in own.items() if cell is not None}


def _plain(value: Any, quantity: Quantity | None) -> str:
    """Write one value as a field holds it: with a decimal point, and without the unit beside the field."""
    text = value.strip() if isinstance(value, str) else "?" if value is None else yaml_value(value)
    if not (quantity and quantity.numeric):
        return text
    number, _, unit = with_point(text).rpartition(" ")
    return number if number and unit in (quantity.unit, pretty_unit(quantity.unit)) else with_point(text)


def example_query(example: Example, ruleset: Ruleset) -> dict[str, str]:
    """Return the query under which the calculator shows one of the rules' own examples."""
    day = example.date or ruleset.period.start
    target = next(iter((*example.expect, *example.targets)), "")
    answers = FormAnswers.from_values(example.given, ruleset, target=target)
    answers.date = str(day) if day > datetime.date.min else ""
    with contextlib.suppress(InputError):
        answers.readings = unusual_readings(ruleset, choose_readings(ruleset, example.reading))
    return answers.query()
