"""Makes mutants: copies of a formula or a condition with one token changed, as by a typing mistake."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from recupera.errors import Place
from recupera.language import days, syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Compare, Expr, Logic, Member, Number, Truth, Unary
from recupera.rules.loading.keyed import asks_for_any_item
from recupera.rules.model import Branch, Clause, Entry


class ExpressionEdit(NamedTuple):
    """One edit: `whole` is the expression with `old` replaced by `new`, and `words` describes that."""

    whole: Expr
    old: Expr
    new: Expr
    words: str


class Mutant(NamedTuple):
    """A change to one formula or condition, which is its `site`."""

    site: Clause
    change: ExpressionEdit

    def applied(self, entry: Entry) -> Entry:
        def clause(old: Clause) -> Clause:
            return old._replace(expr=self.change.whole) if old == self.site else old

        def branch(old: Branch) -> Branch:
            guards = tuple(map(clause, old.guards))
            old = old._replace(guards=guards, when=syntax.conjunction(*(guard.expr for guard in guards)))
            if formula_site(old) != self.site:
                return old
            left, right = syntax.children(self.change.whole)
            return old._replace(left=left, right=right)

        guard, holds = (part and clause(part) for part in (entry.guard, entry.holds))
        return entry._replace(guard=guard, holds=holds, branches=tuple(map(branch, entry.branches)))

    @property
    def place(self) -> Place:
        return self.site.place

    @property
    def text_before(self) -> str:
        """The site's text up to the token that changes."""
        old, whole = self.change.old, self.site.expr
        sides = whole.operands if isinstance(whole, Compare) and whole.ops == ("=",) else (whole,)
        marked = " = ".join(syntax.to_text(side, lambda node: "\0" if node is old else None) for side in sides)
        inside = ""
        if isinstance(old, Binary | Logic | Member | Compare):
            changed = [
                a != b for a, b in zip(getattr(old, "ops", ()), getattr(self.change.new, "ops", ()), strict=True)
            ]
            operand = syntax.children(old)[changed.index(True) if changed else 0]
            inside = syntax.to_text(old, lambda node: "\0" if node is operand else None).partition("\0")[0]
            inside += syntax.to_text(operand)
        return marked.partition("\0")[0] + inside


def formula_site(branch: Branch) -> Clause | None:
    return Clause(Compare(("=",), (branch.left, branch.right)), branch.place) if branch.right else None


def sites_of(entry: Entry) -> list[Clause]:
    """Each condition and formula of an entry, once."""
    parts = (part for branch in entry.branches for part in (*branch.guards, formula_site(branch)))
    return list(dict.fromkeys(filter(None, (entry.guard, entry.holds, *parts))))


def mutants_of(site: Clause) -> list[Mutant]:
    return [Mutant(site, change) for change in _changes(site.expr, False)]


def _changes(expr: Expr, threshold: bool) -> Iterator[ExpressionEdit]:
    for new, words in _own_changes(expr, threshold):
        yield ExpressionEdit(new, expr, new, words)
    children = syntax.children(expr)
    threshold = threshold or (isinstance(expr, Compare | Member) and getattr(expr, "ops", ()) != ("=",))
    for index, child in enumerate(children):
        if syntax.is_call(expr, "rounding") and index:
            continue
        is_count = isinstance(expr, Call) and FUNCTIONS[expr.function].gives == "date" and type(child) is Number
        for change in _miscounts(child) if is_count and isinstance(child, Number) else _changes(child, threshold):
            whole = syntax.with_children(expr, (*children[:index], change.whole, *children[index + 1 :]))
            yield change._replace(whole=whole)


def _miscounts(count: Number) -> Iterator[ExpressionEdit]:
    """For the steps that a date moves by. A fraction of one has no value, which any example would notice."""
    for value in (Decimal(count.text) + 1, abs(Decimal(count.text) - 1)):
        other = Number(str(value), count.unit)
        if other != count:
            yield ExpressionEdit(other, count, other, f"{count.text} becomes {value}")


def _own_changes(expr: Expr, threshold: bool) -> Iterator[tuple[Expr, str]]:
    match expr:
        case syntax.Day(text):
            for day in (int(text) + 1, int(text) - 1):
                if days.LOWEST <= day <= days.HIGHEST:
                    yield syntax.Day(str(day)), f"{expr.date} becomes {days.date_of(day)}"
        case Number(text, unit) if text not in ("infinity", syntax.PI):
            # A threshold that is too low and one that is too high show in different examples.
            for value in _nudged(Decimal(text))[: 1 + threshold]:
                number = Number(f"{abs(value):f}", unit)
                yield Unary("-", number) if value < 0 else number, f"{text} becomes {value:f}"
        case Truth(value):
            yield Truth(not value), "yes becomes no" if value else "no becomes yes"
        case Unary("-" | "not" as op, operand):
            yield operand, f"`{op}` is left out"
        case Binary(op, left, right):
            yield from ((Binary(slip, left, right), f"`{op}` becomes `{slip}`") for slip in FUNCTIONS[op].slips)
        case Logic(op, operands) | Member(op, operands) if not asks_for_any_item(expr):
            yield from ((type(expr)(slip, operands), f"`{op}` becomes `{slip}`") for slip in FUNCTIONS[op].slips)
        case Call(function, operands):
            for slip in FUNCTIONS[function].slips:
                words = f"{FUNCTIONS[function].written} becomes {FUNCTIONS[slip].written}"
                yield Call(slip, operands[: FUNCTIONS[slip].arity[1]]), words
            if syntax.is_call(expr, "conditional"):
                yield Call(function, (operands[0], operands[2], operands[1])), "the sides of `if` change places"
            if syntax.is_call(expr, "rounding") and len(operands) > 1:
                digits = syntax.decimals_of(expr)
                yield Call(function, (operands[0], Number(str(digits + 1)))), f"{digits} becomes {digits + 1}"
        case Compare(ops, operands):
            for index, op in enumerate(ops):
                for other in FUNCTIONS[op].slips if op in FUNCTIONS else ():
                    yield Compare((*ops[:index], other, *ops[index + 1 :]), operands), f"`{op}` becomes `{other}`"


def _nudged(value: Decimal) -> tuple[Decimal, Decimal]:
    """The number moved up and down by one in its last digit, or in its third significant digit if that is less."""
    step = Decimal(1).scaleb(min(int(value.as_tuple().exponent), value.adjusted() - 2) if value else -2)
    return value + step, value - step
