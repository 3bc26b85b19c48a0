"""Works out which fields the calculator shows for the answers so far, and the result once they are enough."""

import contextlib
from typing import NamedTuple

from recupera.errors import InputError, Problem, RecuperaError
from recupera.render.case_file import optional_inputs
from recupera.rules.model import ItemList, Quantity, Value
from recupera.rules.shapes import parse_date
from recupera.run.calculator import Calculator
from recupera.run.demand import reads
from recupera.run.findings import may_apply
from recupera.run.inputs import read_value
from recupera.run.missing import MissingInputs, needs_of
from recupera.run.result import Result
from recupera.web.answers import Answers, has_unit
from recupera.web.language import Language
from recupera.web.library import Library, day_within
from recupera.web.messages import about_answer, about_failure


class Field(NamedTuple):
    """One input field. `value` is what its text was read as; `quantity` is None if the region lacks the name."""

    name: str
    quantity: Quantity | None
    text: str
    value: Value

    @property
    def own_unit(self) -> bool:
        """Whether a unit was typed behind the number."""
        return isinstance(self.value, float) and has_unit(self.text)


class Form:
    """The calculator's fields in groups, with the result or what prevents it.

    `errors` holds a message by field, and `problems` what stops the calculation as a whole.
    """

    def __init__(self, library: Library, answers: Answers, t: Language) -> None:
        self.library, self.answers, self.t = library, answers, t
        self.errors: dict[str, str] = dict(answers.unclear)
        self.problems: list[Problem] = []
        self.values: dict[str, Value] = {}
        self.targets: list[str] = []
        self.missing: tuple[str, ...] = ()
        self.groups: dict[str, list[Field]] = {}
        self.result: Result | None = None
        self._reach: set[str] = set()  # all that the targets and their details may need
        self.calculator = self._calculator()
        if self.calculator:
            self._read(self.calculator)
            try:
                self._arrange(self.calculator)
                if not self.errors and not self.missing:
                    self.result = self.calculator.evaluate(self.values, answers.target or None)
            except RecuperaError as error:
                self._complain(self.calculator, error)
        shown = {field.name for fields in self.groups.values() for field in fields}
        self.groups["further"] = [self._field(name) for name in answers.values if name not in shown]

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
                in_force = self.t.period(period) and f"{self.t('in_force')} {self.t.period(period)}."
                self.errors["date"] = f"{self.t('error.date')} {in_force}".rstrip()
                self.problems.append(Problem(error.code, self.errors["date"]))
        return self.library.calculator(answers.region, day_within(period))

    def _read(self, calculator: Calculator) -> None:
        for name, typed in self.answers.values.items():
            quantity = calculator.edition.quantities.get(name)
            if quantity is None:
                self.errors[name] = self.t("error.unknown-name")
            elif typed != "" and name not in self.errors:
                try:
                    self.values[name] = read_value(quantity, typed)
                except InputError as error:
                    self.errors[name] = about_answer(error.problems[0], quantity, self.t)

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
            return list(calculator.evaluate(self.values))
        except RecuperaError:
            feeds = calculator.program.feeds
            return sorted(
                calculator.headlines_for(self.values) or list(feeds)[:1],
                key=lambda name: (-len(self.values.keys() & feeds[name]), self._lack(calculator, name)),
            )[:1]

    def _lack(self, calculator: Calculator, name: str) -> int:
        return len(calculator.needs(self.values, name).missing) if self.values else 0

    def _arrange(self, calculator: Calculator) -> None:
        self.targets = calculator.target_names(self.answers.target or None) or self._begun(calculator)
        calculation = calculator.calculation(self.values)
        calculation.compute(*self.targets)
        needs = needs_of(calculation, self.targets)
        self.missing, edition = needs.missing, calculator.edition
        details = (detail for name in self.targets for detail in edition.quantities[name].details)
        self._reach = edition.upstream([*self.targets, *details])
        live = {*needs.asked, *needs.reached, *calculation.given, *reads(calculation, self.targets)} & {
            *edition.quantities
        }
        tested = optional_inputs(edition, live)
        checks = [
            part
            for entry in edition.requirements
            if live.intersection(entry.concerns) and not self.missing_choices
            if may_apply(calculation, entry)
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
            self.groups[key] = [self._field(name) for name in dict.fromkeys(names) if name not in seen]
            seen.update(names)
        if self.missing:
            self._refuse_early(calculator)

    @property
    def missing_choices(self) -> bool:
        """While a choice is open, it is not known which requirements will matter."""
        assert self.calculator
        return any(not self.calculator.edition.quantities[name].numeric for name in self.missing)

    def _refuse_early(self, calculator: Calculator) -> None:
        """Answers that a constraint refuses are pointed out at once, not after the last field."""
        with contextlib.suppress(MissingInputs):
            calculator.evaluate(self.values, self.targets)

    def _field(self, name: str) -> Field:
        quantity = self.calculator.edition.quantities.get(name) if self.calculator else None
        text = self.answers.shown(name, quantity, self.t)
        return Field(name, quantity, text, self.values.get(name))

    @property
    def fields(self) -> dict[str, Field]:
        return {field.name: field for fields in self.groups.values() for field in fields}

    @property
    def lists(self) -> list[ItemList]:
        """The lists that have a field on the form."""
        names = {field.quantity.list for field in self.fields.values() if field.quantity}
        return (
            [one for one in self.calculator.edition.ruleset.lists.values() if one.name in names]
            if self.calculator
            else []
        )

    @property
    def addable(self) -> list[str]:
        """Whatever else bears on the question: a computed quantity may be given too."""
        return sorted(self._reach - self.fields.keys() - set(self.targets), key=str.casefold)

    @property
    def errata(self) -> list[str]:
        entries = self.calculator.edition.entries.values() if self.calculator else ()
        codes = (entry.erratum for entry in entries if self._reach.intersection(entry.targets + entry.concerns))
        return list(dict.fromkeys(filter(None, (*codes, *self.answers.readings))))
