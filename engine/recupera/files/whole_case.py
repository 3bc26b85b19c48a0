"""A case with the rules for it: the one object that every command, page and workbook is given."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from recupera.answer.choice import choose, outcome_of, refusal_of
from recupera.answer.result import Choice, Result, evaluate
from recupera.errors import InputError, Problem, RecuperaError
from recupera.files.case import HEADING, STATISTICS, TAKEN_FROM, Case, CaseNotes
from recupera.rules.model import Alternatives, Ruleset
from recupera.rules.shapes import parse_date
from recupera.run.calculator import Calculator, Targets

if TYPE_CHECKING:
    from recupera.answer.table import Table

Inputs = Mapping[str, Any]


@dataclass(frozen=True)
class WholeCase:
    """`calculator` holds the case's region, dates and readings.

    `inputs` are those that all `points` share, and `among` is what the rules call these. `weather` says by list which
    file its values came from. `question` holds the results that are asked for, and `form` the form that asks.
    `statistics` are the uncertainties and correlations. Work inside `source.locating()`, so that errors have a place.
    """

    calculator: Calculator
    inputs: Inputs = field(default_factory=dict)
    among: Alternatives | None = None
    points: Mapping[str, Inputs] = field(default_factory=dict)
    heading: Mapping[str, str] = field(default_factory=dict)
    weather: Mapping[str, str] = field(default_factory=dict)
    question: tuple[str, ...] = ()
    form: str = ""
    statistics: Inputs = field(default_factory=dict)
    source: Case = field(default_factory=Case)

    @property
    def name(self) -> str | None:
        return self.heading.get("name")

    @property
    def notes(self) -> CaseNotes:
        return CaseNotes(self.heading, self.weather, self.question, self.form)

    @property
    def own_names(self) -> list[str]:
        """The inputs that some point gives for itself."""
        return list(dict.fromkeys(name for own in self.points.values() for name in own))

    def targets(self, asked: Targets = None) -> list[str]:
        """Those that are asked for, or else the case's own question. None stands for the headline results."""
        return self.calculator.target_names(asked) or self.calculator.target_names(self.question)

    def with_inputs(self, values: Inputs, point: str = "") -> "WholeCase":
        """With other values for one point, or else for what all share."""
        if point:
            return replace(self, points={**self.points, point: {**self.points[point], **values}})
        return replace(self, inputs={**self.inputs, **values})

    def check(self) -> None:
        """Raises if any input is typed wrongly."""
        for inputs in (self.inputs, *self.points.values()):
            self.calculator.inputs.read(inputs)

    def candidates(self, targets: Targets = None) -> dict[str, Inputs]:
        """All the inputs of each point. There are none if the choice cannot matter to the targets."""
        names, own = self.targets(targets) if self.points else [], set(self.own_names)
        is_known = own <= self.calculator.edition.quantities.keys()
        if names and is_known and not self.calculator.operations.may_need(names, own):
            return {}
        return {point: {**self.inputs, **own} for point, own in self.points.items()}

    def choice(self, targets: Targets = None) -> Choice | None:
        """The point that leads may be one without a result."""
        candidates = self.candidates(targets)
        if not (self.among and candidates):
            return None
        compute = partial(evaluate, self.calculator, targets=self.among.highest)
        outcomes = {point: outcome_of(compute, inputs) for point, inputs in candidates.items()}
        return choose(self.calculator.edition, self.among, outcomes)

    def inputs_of(self, choice: Choice | None) -> Inputs:
        return {**self.inputs, **self.points[choice.chosen.name]} if choice else self.inputs

    def chosen(self, targets: Targets = None) -> tuple[Inputs, Choice | None]:
        """The inputs that the results come from. Raises if the point that leads has no result."""
        choice = self.choice(targets)
        if choice and choice.chosen.error:
            raise refusal_of(choice)
        return self.inputs_of(choice), choice

    def inputs_for_sheets(self) -> Inputs:
        """Those of the point that is used, if any data sheet shows what rests on it."""
        sheets = self.calculator.edition.ruleset.datasheets.values()
        return self.chosen([name for sheet in sheets for row in sheet.rows for name in row.names])[0]

    def evaluate(self, targets: Targets = None) -> Result:
        inputs, choice = self.chosen(targets)
        return evaluate(self.calculator, inputs, self.targets(targets), choice)

    def evaluate_many(self, targets: Targets = None) -> "Table":
        """Of a case whose inputs are columns. Each row chooses its own point."""
        from recupera.answer.chosen_rows import evaluate_choosing
        from recupera.answer.table import evaluate_many

        names, candidates = self.targets(targets), self.candidates(targets)
        if self.among and candidates and names:
            return evaluate_choosing(self.calculator, self.among, candidates, names)
        return evaluate_many(self.calculator, self.inputs, names)

    def weather_by_quantity(self) -> dict[str, str]:
        """What is known of the weather behind each input: from its file, or else as the case says."""
        quantities, files = self.calculator.edition.quantities, self.source.lists
        stated = {key: text for key, text in self.weather.items() if key not in files}
        lists = (name for name, value in self.inputs.items() if isinstance(value, list) and name in quantities)
        found = {name: stated[key] for name in lists if (key := quantities[name].list) in stated and key}
        return found | {name: str(file.weather) for file in files.values() if file.weather for name in file}

    def notes_json(self) -> dict[str, Any]:
        """`weather` by list, if a weather file was read, and what the case says of its heading and its files."""
        files = self.source.lists
        found = {
            "weather": {name: file.weather.to_json() for name, file in files.items() if file.weather},
            TAKEN_FROM: {name: text for name, text in self.weather.items() if name not in files},
            **{key: self.heading.get(key) for key in HEADING},
        }
        return {key: value for key, value in found.items() if value}

    def refuse_overridden(self, names: Mapping[str, str]) -> None:
        """`names` holds the inputs that something is meant to set for all points, each with what that is."""
        for name in filter(names.__contains__, self.own_names):
            assert self.among
            message = f"{name} is given in {self.among.name} too, so this {names[name]} would change nothing there."
            hint = "Give it in one place."
            raise InputError(Problem("duplicate-key", message, self.source.places.get(name), hint, (name,)))


def whole_case(calculator: Calculator, source: Case, inputs: Inputs | None = None) -> WholeCase:
    """A case as it was typed, under the rules of its own dates. `inputs` are the source's, if they have been read."""
    ruleset = calculator.edition.ruleset
    inputs = source.inputs(ruleset) if inputs is None else inputs
    calculator = calculator.with_dates(own_dates(ruleset, inputs))
    ruleset = calculator.edition.ruleset  # its own dates decide which alternatives there are
    offered = [among for among in ruleset.alternatives.values() if inputs.get(among.name) is not None]
    if len(offered) > 1:
        names = tuple(among.name for among in offered)
        raise InputError(Problem("bad-value", f"A case can hold only one of {', '.join(names)}.", None, "", names))
    among, notes = next(iter(offered), None), source.notes(ruleset)
    case = WholeCase(
        calculator,
        {key: value for key, value in inputs.items() if key not in ruleset.dates and key not in ruleset.alternatives},
        among,
        _points_of(among, inputs[among.name], source, ruleset) if among else {},
        *notes,
        statistics=source.statistics or {key: inputs[key] for key in STATISTICS if key in inputs},
        source=source,
    )
    case.refuse_overridden(dict.fromkeys(filter(source.is_option, source.places), "option"))
    return case


def own_dates(ruleset: Ruleset, inputs: Inputs) -> dict[str, datetime.date]:
    dates = {}
    for key in (key for key in ruleset.dates if inputs.get(key) not in (None, "")):
        try:
            dates[key] = parse_date(str(inputs[key])[: 10 if isinstance(inputs[key], datetime.date) else None])
        except RecuperaError as error:
            problem = error.problems[0]
            raise InputError(problem._replace(message=f"{key}: {problem.message}", names=(key,))) from None
    return dates


def _points_of(among: Alternatives, listed: Any, source: Case, ruleset: Ruleset) -> dict[str, Inputs]:
    """By name. One without a `name` goes by its number. Its values get the same care as the case's."""
    if not (isinstance(listed, list | tuple) and listed and all(isinstance(own, Mapping) for own in listed)):
        message, hint = f"{among.name} must be a list of sets of inputs.", "Start each set with a dash: - {name: A, …}."
        raise InputError(Problem("bad-value", message, None, hint, (among.name,)))
    points: dict[str, Inputs] = {}
    for number, own in enumerate(listed, 1):
        name = str(own.get("name") or number)
        if name in points:
            raise InputError(Problem("duplicate-key", f"{among.name} has {name} twice.", None, "", (among.name,)))
        values = {key: value for key, value in own.items() if key != "name" and value is not None}
        points[name] = source.inputs_of_part(values, ruleset, among.name, f"{among.name}, {name}: ")
    return points
