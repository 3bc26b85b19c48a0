"""What the terminal and the pages both say about a guard."""

from recupera.language import syntax
from recupera.language.syntax import Expr
from recupera.rules.model import Branch, Entry, Value
from recupera.run.trace import Step


def own_guards(entry: Entry, branch: Branch) -> list[Expr]:
    """Those of the case or the row. The entry's guard is shown once, apart from its branches."""
    return [guard.expr for guard in branch.guards if guard != entry.guard]


def own_condition(entry: Entry, branch: Branch) -> Expr | None:
    return syntax.conjunction(*own_guards(entry, branch))


def guard_values(step: Step, branch: Branch) -> dict[str, Value]:
    """The single values that the guard read and does not spell out itself."""
    text = syntax.to_text(branch.when) if branch.when else ""
    values = {name: step.conditions.get(name) for name in syntax.names(branch.when)}
    single = {name: value for name, value in values.items() if value is not None and not isinstance(value, list)}
    return {name: value for name, value in single.items() if f'{name} == "{value}"' not in text}
