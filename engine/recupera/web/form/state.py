"""Works out which fields the calculator shows for the answers so far, and the results once they are enough."""

import contextlib
import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from recupera.answer.choice import refusal_of
from recupera.answer.result import Choice, Result, evaluate
from recupera.compile.question import question_of
from recupera.compile.standing import may_apply
from recupera.errors import InputError, MissingInputs, Problem, RecuperaError
from recupera.files.whole_case import WholeCase
from recupera.inputs.reader import read_value
from recupera.render.analyses.budget import difference_unit
from recupera.render.case_file import optional_inputs
from recupera.rules.forms import FormLayout
from recupera.rules.model import Quantity, Value
from recupera.rules.shapes import parse_date
from recupera.run.calculation import Calculation
from recupera.run.calculator import Calculator
from recupera.run.missing import Needs, foreseen_needs, needs_of
from recupera.run.trace import Trace
from recupera.units import conversion, pretty_unit
from recupera.web.form.answers import CELL, DATE, TITLE, VALUE, FormAnswers, Typed, has_unit
from recupera.web.library import Library, day_within
from recupera.web.messages import about_answer, about_failure
from recupera.web.server.stash import StashedList
from recupera.words.language import Language
from recupera.words.numbers import scaled


class Field(NamedTuple):
    """One input field. `value` is what its text was read as; `quantity` is None if the region lacks the name.

    `unit` stands beside it. A list that the server keeps has no text, but a `column`.
    """

    name: str
    quantity: Quantity | None
    text: str
    value: Value
    unit: str
    column: StashedList | None = None
    row: int | None = None  # of a cell in a table of several rows

    @property
    def key(self) -> str:
        return self.name if self.row is None else f"{self.row}.{self.name}"

    @property
    def id(self) -> str:
        return (VALUE if self.row is None else CELL) + self.key

    @property
    def is_list(self) -> bool:
        return bool(self.quantity and self.quantity.list)

    @property
    def is_choice(self) -> bool:
        quantity = self.quantity
        return bool(quantity and not quantity.list and (quantity.choices or quantity.type == "yes/no"))

    @property
    def length(self) -> int:
        return len(self.column) if self.column else self.text.count(";") + 1

    @property
    def own_unit(self) -> bool:
        """Whether a unit was typed behind the number."""
        return isinstance(self.value, float) and has_unit(self.text) and not self.text.endswith(f" {self.unit}")


class Form:
    """The calculator's fields in groups, with the result or what prevents it.

    `errors` holds a message by field, and `problems` what stops the calculation as a whole. `layout` is the form that
    was chosen, if any; each of its results is given as soon as it can be. `case` holds all that could be read, and
    `values` the inputs of the row that leads.
    """

    def __init__(self, library: Library, answers: FormAnswers, t: Language) -> None:
        self.library, self.answers, self.t = library, answers, t
        self.errors: dict[str, str] = answers.unclear
        self.problems: list[Problem] = []
        self.values: dict[str, Value] = {}
        self.targets: list[str] = []
        self.missing: tuple[str, ...] = ()
        self.groups: dict[str, list[Field]] = {}
        self.result: Result | None = None
        self._reach: set[str] = set()  # all that the targets and their details may need
        self._unfinished: dict[str, list[str]] = {}
        self._cells: dict[int, dict[str, Value]] = {}
        self.row: int | None = None  # the one that the result is of, or the first that is incomplete
        self.case: WholeCase | None = None
        self._choice: Choice | None = None
        self.live: set[str] = set()  # the quantities on the branches that are not ruled out
        self.layout = library.forms.layouts.get(answers.form)
        self.calculator = self._with_dates(self._calculator())
        if self.calculator:
            self.values = self._read(self.calculator, answers.values, "")
            for index, row in enumerate(answers.rows):
                cells = {name: text for name, text in row.items() if name != TITLE}
                self._cells[index] = self._read(self.calculator, cells, f"{index}.")
            try:
                self.case = self._case(self.calculator)
                refusal = self._choose(self.case)
                self._arrange(self.calculator)
                if refusal:
                    raise refusal
                self._evaluate(self.calculator)
            except RecuperaError as error:
                self._complain(self.calculator, error)
        shown = {field.name for fields in self.groups.values() for field in fields}
        self.groups["further"] = [self.field(name) for name in answers.values if name not in shown]

    def _evaluate(self, calculator: Calculator) -> None:
        ready = [name for name in self.targets if name not in self._unfinished]
        if self.layout and ready and not self.errors:
            self.result = evaluate(calculator, self.values, ready, self._choice)
            self.result.skipped = self._unfinished
        elif not self.errors and not self.missing:
            self.result = evaluate(calculator, self.values, self.answers.targets, self._choice)

    def _case(self, calculator: Calculator) -> WholeCase:
        rows, among = self.answers.filled_rows, calculator.edition.ruleset.alternatives.get(self.answers.among)
        points = {row[TITLE]: self._cells[index] for index, row in rows.items()}
        return WholeCase(calculator, self.values, among if rows else None, points, *self.answers.notes)

    def _choose(self, case: WholeCase) -> RecuperaError | None:
        """Adds the inputs of one row to the others. Gives the error if the rules refuse the rows."""
        rows = self.answers.filled_rows
        if not rows:
            return None
        self.row = next(iter(rows))
        self.values = {**case.inputs, **self._cells[self.row]}
        if not case.among:
            return InputError(Problem("rows", self.t("This region takes no rows of inputs. Remove all but one.")))
        if len(case.points) < len(rows):
            return InputError(Problem("duplicate-key", self.t("Two rows have the same name.")))
        try:
            choice = case.choice(self.layout.results if self.layout else None)
        except RecuperaError as error:
            return error
        self.values = dict(case.inputs_of(choice))
        if not choice:
            return None
        self.row = next(index for index, row in rows.items() if row[TITLE] == choice.chosen.name)
        self._choice, error_of_row = choice, choice.chosen.error
        # What the row lacks is asked for, like any other input.
        return refusal_of(choice) if error_of_row and error_of_row.code != "missing" and not self.errors else None

    def _with_dates(self, calculator: Calculator | None) -> Calculator | None:
        for key, text in self.answers.dates.items():
            try:
                calculator = calculator and calculator.with_dates({key: parse_date(text)})
            except RecuperaError as error:
                self.errors[DATE + key] = self.t("This is not a date on which the region has rules.")
                self.problems.append(Problem(error.code, self.t("This is not a date on which the region has rules.")))
        return calculator

    @property
    def layouts(self) -> list[FormLayout]:
        """The forms that arrange the fields: the chosen one, or else those that lead to the same results."""
        if self.layout or not self.calculator:
            return [self.layout] if self.layout and self.calculator else []
        edition = self.calculator.edition
        fitting = [one for one in self.library.forms.layouts.values() if one.fits(edition.ruleset)]
        own = [one for one in fitting if set(one.results) & set(self.targets)]
        return own or [one for one in fitting if edition.upstream(one.results).issuperset(self.targets)][:1]

    def _calculator(self) -> Calculator | None:
        """Where the date will not do, the rules of another day still give the form its fields."""
        answers = self.answers
        if answers.region not in self.library.programs:
            return None
        period = self.library.programs[answers.region].ruleset.period
        try:
            return self.library.calculator(
                answers.region, parse_date(answers.date) if answers.date else None, answers.reading
            )
        except RecuperaError as error:
            if error.code == "unknown-reading":
                self.errors["reading"] = error.problems[0].message
                self.problems += error.problems
            else:
                in_force = self.t.period(period) and f"{self.t('For dates')} {self.t.period(period)}."
                self.errors["date"] = (
                    f"{self.t('This is not a date on which the region has rules.')} {in_force}".rstrip()
                )
                self.problems.append(Problem(error.code, self.errors["date"]))
        return self.library.calculator(answers.region, day_within(period))

    def _read(self, calculator: Calculator, answers: Mapping[str, Typed], prefix: str) -> dict[str, Value]:
        values = {}
        for name, typed in answers.items():
            quantity = calculator.edition.quantities.get(name)
            if quantity is None:
                self.errors[prefix + name] = self.t("This region has no such quantity. Clear the field.")
            elif typed != "" and prefix + name not in self.errors:
                try:
                    values[name] = (
                        typed.value(quantity) if isinstance(typed, StashedList) else read_value(quantity, typed)
                    )
                except InputError as error:
                    self.errors[prefix + name] = about_answer(error.problems[0], quantity, self.t, self._unit(quantity))
        return values

    def _complain(self, calculator: Calculator, error: RecuperaError) -> None:
        """Records a failed calculation in the page's language. The English follows, since it has more detail."""
        for problem in error.problems:
            message = about_failure(problem, calculator.edition, self.t)
            if problem.code in calculator.edition.entries:  # a constraint
                self.errors |= {name: message for name in problem.names[:4] if name not in self.errors}
                problem = problem._replace(message=message, hint="")
            elif self.t.code != "en":
                problem = problem._replace(message=message, hint=f"({problem.message} {problem.hint}".rstrip() + ")")
            self.problems.append(problem)

    def _begun(self, calculator: Calculator) -> list[str]:
        """The headline results that the answers allow or have come closest to."""
        try:
            return list(evaluate(calculator, self.values))
        except RecuperaError:
            feeds = calculator.program.feeds

            def distance(name: str) -> tuple[int, int]:
                lacking = calculator.needs(self.values, name).missing if self.values else ()
                return -len(self.values.keys() & feeds[name]), len(lacking)

            return sorted(calculator.headlines_for(self.values) or list(feeds)[:1], key=distance)[:1]

    def _arrange(self, calculator: Calculator) -> None:
        offered = self.layout.waiting(calculator.edition, self.answers.values) if self.layout else {}
        asked_for = (
            [name for name in self.layout.results if name not in offered] if self.layout else self.answers.targets
        )
        self.targets = calculator.target_names(asked_for) or self._begun(calculator)
        calculation = calculator.calculation(self.values)
        calculation.compute(*self.targets)
        # A verdict that one limit has decided lacks nothing, but the fields for the others stay.
        question = question_of(calculator.operations, tuple(self.targets))
        limits = (limit for name in self.targets for limit in question.criteria(name).items())
        needs = self._needs(calculation, [*self.targets, *(name for name, binds in limits if calculation.where(binds))])
        lacking = ((name, self._needs(calculation, [name]).missing) for name in self.targets if self.layout)
        self._unfinished = {name: list(missing) for name, missing in lacking if missing}
        self.missing, edition = self._needs(calculation, self.targets).missing, calculator.edition
        details = (detail for name in self.targets for detail in edition.quantities[name].details)
        self._reach = edition.upstream([*self.targets, *details])
        live = {*needs.asked, *needs.reached, *calculation.given, *Trace(calculation, self.targets).read}
        self.live = live = live & edition.quantities.keys()
        tested = {*optional_inputs(edition, live), *(name for names in offered.values() for name in names)}
        # While a choice is open, it is not known which requirements will matter.
        has_open_choice = any(not edition.quantities[name].numeric for name in self.missing)
        checks = [
            part
            for entry in edition.requirements
            if live.intersection(entry.concerns) and not has_open_choice
            if calculation.where(may_apply(calculator.operations, entry.id))
            for part in (entry.when, entry.condition)
        ]
        asked = (edition.quantities[name] for name in needs.asked)
        preset = [quantity.name for quantity in asked if quantity.numeric and quantity.default is not None]
        groups = {
            "asked": [name for name in needs.asked if name not in preset],
            "instead": [name for names in needs.instead.values() for name in names],
            "defaults": preset,
            "optional": [name for name in edition.quantities if name in tested],
            "checks": needs_of(calculation, (), checks).asked,
        }
        seen: set[str] = set()
        for key, names in groups.items():
            self.groups[key] = [self.field(name) for name in dict.fromkeys(names) if name not in seen]
            seen.update(names)
        if self.missing:  # answers that a constraint refuses are pointed out at once, not after the last field
            with contextlib.suppress(MissingInputs):
                evaluate(calculator, self.values, self.targets)

    def _needs(self, calculation: Calculation, targets: list[str]) -> Needs:
        """A form asks for what a quantity is computed from, where the rules would ask for the quantity itself."""
        needs = foreseen_needs(calculation, targets)
        own = {name for group in self.layout.groups for name in group.names} if self.layout else set()
        while self.layout and (opened := [name for name in needs.instead if name not in own]):
            targets = [*targets, *opened]
            needs = foreseen_needs(calculation, targets)
        return needs

    def _unit(self, quantity: Quantity | None) -> str:
        return self.library.forms.display(quantity).unit if quantity else ""

    def field(self, name: str, row: int | None = None) -> Field:
        quantity = self.calculator.edition.quantities.get(name) if self.calculator else None
        typed, unit = self.answers.values.get(name) if row is None else None, self._unit(quantity)
        value = (self.values if typed else {} if row is None else self._cells.get(row, {})).get(name)
        if isinstance(typed, StashedList):
            return Field(name, quantity, "", value, unit, typed)
        return Field(name, quantity, self.answers.shown(name, quantity, self.t, unit, row), value, unit, None, row)

    @property
    def cells(self) -> list[Field]:
        return [self.field(name, index) for index, row in enumerate(self.answers.rows) for name in row]

    def _in_shown_unit(self, field: Field, value: float) -> str:
        assert field.quantity
        factor = conversion(field.quantity.unit, field.unit)[0]
        return self.t.number(float(scaled(value, factor)), 12 if value == field.quantity.default else 6)

    def default(self, field: Field) -> str:
        quantity = field.quantity
        if not quantity or quantity.default is None:
            return ""
        if isinstance(quantity.default, float) and math.isfinite(quantity.default):
            return self._in_shown_unit(field, quantity.default)
        return self.t.typeset_value(quantity.default, quantity, 12)

    def converted(self, field: Field) -> str:
        """A number that was typed in another unit, in that of its field."""
        return f"{self._in_shown_unit(field, field.value)} {self.t.unit(field.unit)}".rstrip()

    def difference_unit(self, field: Field) -> str:
        usual = difference_unit(field.unit)
        return self.t.unit(field.unit) if usual == pretty_unit(field.unit) else usual

    def uncertain(self, stated: Iterable[str]) -> list[str]:
        """The inputs that can have an uncertainty, and those that have one."""
        numbers = (one for one in self.fields.values() if one.quantity and one.quantity.type == "number")
        known = (one.name for one in numbers if isinstance(self.values.get(one.name), float) and not one.is_list)
        return list(dict.fromkeys([*(name for name in known if name in self._reach), *stated]))

    @property
    def fields(self) -> dict[str, Field]:
        return {field.name: field for fields in self.groups.values() for field in fields}

    @property
    def addable(self) -> list[str]:
        """Whatever else bears on the question: a computed quantity may be given too."""
        return sorted(self._reach - self.fields.keys() - set(self.targets), key=lambda name: (name.casefold(), name))

    @property
    def errata(self) -> list[str]:
        entries = self.calculator.edition.entries.values() if self.calculator else ()
        codes = (entry.erratum for entry in entries if self._reach.intersection(entry.targets + entry.concerns))
        return list(dict.fromkeys(filter(None, (*codes, *self.answers.readings))))
