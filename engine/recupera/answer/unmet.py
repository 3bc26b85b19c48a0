"""Why a verdict says no: the tests that may be unmet, each with the rows in which it is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from recupera.answer.criteria import limits_in, names_read
from recupera.compile.conditions import OTHER, Condition, all_of, any_of, gives, in_row, is_, not_
from recupera.compile.program import Operations, lowered_once
from recupera.compile.question import question_of
from recupera.compile.reading import Where, holding
from recupera.language import syntax
from recupera.language.syntax import Expr, Logic, Name
from recupera.rules.model import Ruleset


class UnmetTest(NamedTuple):
    """It goes by the label of the quantity `name`. If its `test` is no limit, it shows the quantities `read`.

    One that `is_scope` decides whether the rules apply at all, so to miss it is not to fail.
    """

    name: str
    test: Expr | None
    rows: Condition
    read: tuple[str, ...] = ()
    is_scope: bool = False


def is_verdict(ruleset: Ruleset, name: str) -> bool:
    """Whether a quantity has criteria, or is a headline result that says yes or no."""
    quantity = ruleset.quantities.get(name)
    return bool(quantity and (quantity.criteria or (quantity.type == "yes/no" and name in ruleset.results)))


@lowered_once
def unmet_tests(operations: Operations, targets: tuple[str, ...]) -> Sequence[UnmetTest]:
    """Of the verdicts among the targets. A test that several of them make is named once."""
    edition, found, said = operations.edition, [], Where()
    verdicts = [name for name in targets if is_verdict(edition.ruleset, name)]
    for verdict in sorted(verdicts, key=lambda name: not edition.quantities[name].criteria):
        for one in _tests_of(operations, verdict):
            text = syntax.to_text(one.test) if one.test and syntax.names(one.test) else one.name
            found.append(one._replace(rows=all_of(one.rows, not_(said[text]))))
            said[text] = any_of(said[text], one.rows)
    return found


def _tests_of(operations: Operations, verdict: str) -> Iterator[UnmetTest]:
    """A verdict without criteria is explained by the parts of its own formula."""
    edition = operations.edition
    if not edition.quantities[verdict].criteria:
        for one in _false_parts(operations, verdict):
            yield one._replace(name=next(iter(syntax.names(one.test)), verdict))
    scope = syntax.names(*(edition.entries[branch.equation].when for branch in edition.branches.get(verdict, ())))
    for name, binds in question_of(operations, (verdict,)).criteria(verdict).items():
        for one in _false_parts(operations, name):
            yield one._replace(rows=all_of(binds, one.rows), is_scope=name in scope)


def _false_parts(operations: Operations, name: str) -> Iterator[UnmetTest]:
    says_no = in_row(is_(operations[name], OTHER))
    if operations[name].list:
        yield UnmetTest(name, None, says_no)
        return
    ways = holding(operations, name)
    yield UnmetTest(name, Name(name), all_of(says_no, gives(name)) if ways else says_no, (name,))
    for branch, holds in ways:
        whole = branch.right and syntax.bare(branch.right)
        parts = whole.operands if isinstance(whole, Logic) and whole.op == "and" else filter(None, [whole])
        for part in map(syntax.bare, parts):
            limits: list[Expr] = [limit.comparison for limit in limits_in(part, operations.edition.quantities)]
            for test in limits or [part]:
                is_false = is_(operations[operations.key(test)], OTHER)
                read = syntax.names(test) or names_read(branch)
                yield UnmetTest(name, test, all_of(says_no, not_(gives(name)), holds, is_false), read)
