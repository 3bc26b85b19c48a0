"""A case with several sets of inputs along a line: the choice among them is made again at every x."""

from collections.abc import Callable, Sequence
from typing import cast

from recupera.analysis.line import InputLine, Point, Reader, standing_along
from recupera.answer.choice import choose, outcome_of, refusal_of
from recupera.answer.result import Choice, Notice, Result, evaluate
from recupera.errors import RecuperaError
from recupera.files.whole_case import WholeCase
from recupera.rules.model import Alternatives

# Gives the line of one set, by its name, for some targets. A case without sets has just that of "".
LineOf = Callable[[str, Sequence[str], Reader | None], InputLine]


class ChoosingLine(InputLine):
    def __init__(
        self, among: Alternatives, sets: Sequence[str], line_of: LineOf, targets: Sequence[str], read: Reader | None
    ) -> None:
        self._among, self._kept = among, set[str]()
        self._lines = {name: line_of(name, targets, read) for name in sets}
        self._rivals = {name: line_of(name, [among.highest], None) for name in sets}
        first = self._lines[sets[0]]
        super().__init__(first.calculator, first.case_at, targets, first.whole, read)
        self.has_long_list = any(line.has_long_list for line in self._lines.values())

    def _choice(self, x: float) -> tuple[Choice, Result]:
        """With the winner's result."""
        outcomes = {name: outcome_of(line.result, x) for name, line in self._rivals.items()}
        choice = choose(self.calculator.edition, self._among, outcomes, standing_along)
        for candidate in (one for one in choice.candidates if one.result and one.name not in self._kept):
            self._kept.add(candidate.name)
            self._rivals[candidate.name].keep(cast(Result, candidate.result))
        if choice.chosen.result is None:
            raise refusal_of(choice)
        return choice, choice.chosen.result

    def result(self, x: float) -> Result:
        choice, winner = self._choice(x)
        return evaluate(self.calculator, winner.calculation.given, self.targets, choice)

    def at(self, x: float) -> Point:
        try:
            choice, _ = self._choice(x)
        except RecuperaError as error:
            return Point(x, fault=error.code)
        return self._lines[choice.chosen.name].at(x)._replace(chosen=choice.claimant)


def choosing(case: WholeCase, line_of: LineOf, targets: Sequence[str], read: Reader | None = None) -> InputLine:
    sets = list(case.candidates(targets))
    if case.among and sets:
        return ChoosingLine(case.among, sets, line_of, targets, read)
    return line_of("", targets, read)


class VariedCase:
    """A case with one input to vary. If its sets each give that input, it varies in the `holder`: the one now used."""

    def __init__(self, case: WholeCase, name: str, targets: Sequence[str]) -> None:
        self.case, self.name, self.targets = case, name, targets
        choice = case.choice(targets) if name in case.own_names else None
        self.holder = choice.chosen.name if choice and name in case.points[choice.chosen.name] else ""

    @property
    def present(self) -> object:
        """The value that the case gives."""
        return (self.case.points[self.holder] if self.holder else self.case.inputs).get(self.name)

    @property
    def notices(self) -> list[Notice]:
        if not (self.case.among and self.holder):
            return []
        message = f"Of the {self.case.among.name}, only {self.holder} has its {self.name} varied."
        return [Notice("varied-in-one", message)]

    def at(self, values: object) -> WholeCase:
        return self.case.with_inputs({self.name: values}, self.holder)

    def line(self, read: Reader | None = None) -> InputLine:
        return choosing(self.case, self._line_of, self.targets, read)

    def _line_of(self, point: str, targets: Sequence[str], read: Reader | None) -> InputLine:
        calculator, own = self.case.calculator, self.case.points.get(point, {})
        inputs = {**self.case.inputs, **own}
        if point == self.holder or not (self.holder or self.name in own):
            return InputLine.varying(calculator, inputs, self.name, targets, read)
        is_whole = calculator.edition.quantities[self.name].type == "integer"
        return InputLine(calculator, lambda x: inputs, targets, is_whole, read)
