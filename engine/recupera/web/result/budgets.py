"""Prepares the uncertainty budgets of a result for display, if its case states uncertainties."""

from typing import TYPE_CHECKING, NamedTuple

from recupera.answer.result import Result
from recupera.files.whole_case import WholeCase
from recupera.words.language import Language

if TYPE_CHECKING:
    from recupera.analysis.uncertainty import Budget


class ShownBudget(NamedTuple):
    """A budget as a page shows it.

    `amount` is the value with its expanded uncertainty. `units` holds the unit of each uncertainty, by name.
    """

    budget: "Budget"
    amount: str
    units: dict[str, str]


def budgets(case: WholeCase, result: Result, t: Language) -> list[ShownBudget]:
    """Compute a budget for each number that the uncertain inputs reach; for a verdict, one among its details."""
    stated, calculator = case.statistics.get("uncertainty"), case.calculator
    if not stated:
        return []
    from recupera.analysis.line import is_number
    from recupera.analysis.uncertainty import budget as budget_of
    from recupera.render.analyses.budget import difference_unit, to_digits_of

    shown = (name for own in result for name in ([own] if is_number(result[own]) else result.details[own]))
    numbers = [name for name in dict.fromkeys(shown) if is_number(result.shown[name])]
    reached = [
        name for name in numbers if isinstance(stated, dict) and stated.keys() & calculator.edition.upstream([name])
    ]
    found = []
    # If none is reached, the first number still gets its budget: that is where a misspelt name is refused.
    for name in reached or numbers[:1]:
        with case.source.locating():
            budget = budget_of(case, name)
        amount = " ± ".join(t.typed(to_digits_of(budget.U)(number)) for number in (budget.value, budget.U))
        units = {item.name: difference_unit(item.unit) for item in budget.inputs}
        units[budget.target] = difference_unit(budget.unit)
        found.append(ShownBudget(budget, amount.replace("-", "−"), units))
    return found
