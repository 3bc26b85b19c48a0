"""Lists with fixed keys, written out: a quantity becomes one plain quantity a key, and a formula one branch a key.

No later stage knows of such lists, but for `Ruleset.keyed`, with which a user may name all items at once.

>>> from recupera.rules.loading.loader import Loader
>>> from recupera.rules.tree import RuleTree
>>> text = b'''
... lists: {season: {keys: [summer, winter]}}
... quantities: {days: {list: season, unit: "-"}, weeks: {list: season, unit: "-"}, total: {unit: "-"}}
... equations: [{id: a, formula: [weeks = days / 7, total = sum(weeks)]}]'''
>>> [branch.formula for branch in Loader(RuleTree({"regions/a.yaml": text})).ruleset("a").entries[0].branches]
['weeks.summer = days.summer / 7', 'weeks.winter = days.winter / 7', 'total = (weeks.summer + weeks.winter)']
"""

import functools
import re
from collections.abc import Iterable, Iterator, Mapping

from recupera.errors import InputError, Place, Problem, RuleError, quoted, suggest
from recupera.language import syntax
from recupera.language.functions import FUNCTIONS
from recupera.language.syntax import Binary, Call, Expr, Given, Logic, Name, Number, Truth, Unary, Word
from recupera.rules.items import items_of, spread
from recupera.rules.loading.versions import Versions
from recupera.rules.model import Branch, Clause, Entry, Example, ItemList, Quantity, in_language

_UNTYPED = -1  # the offset of a name that stands in no formula


def without_keys(expr: Expr) -> str:
    """A text that all items of one typed formula share."""
    return re.sub(r"\b([A-Za-z]\w*)\.[A-Za-z]\w*", r"\1", syntax.to_text(expr))


def asks_for_any_item(expr: Expr) -> bool:
    """Whether it is an `or` that nobody typed: `given(whole)`, written out."""
    operands = syntax.children(expr)
    return bool(operands[1:]) and all(isinstance(one, Given) and one.offset == _UNTYPED for one in operands)


class KeyedLists:
    """Writes out what runs over the lists that have keys. Faults gather in `problems`."""

    def __init__(self, lists: Mapping[str, ItemList], declared: Versions, problems: list[Problem]) -> None:
        self.problems = problems
        self.lists = {name: one for name, one in lists.items() if one.keys}
        self.other_lists = {name: one for name, one in lists.items() if not one.keys}
        self.list_of = {
            name: own[0].list for name, own in declared.items() if own[0].list and own[0].list in self.lists
        }
        for name, (first, *later) in declared.items():
            for version in later:
                if version.list != first.list and self.lists.keys() & {first.list, version.list}:
                    message = f"{name} cannot join or leave a list with fixed keys on a later day."
                    problems.append(Problem("list-mismatch", message, version.place, "Declare a new quantity."))
        self.keyed = {name: tuple(f"{name}.{key}" for key in lists[own].keys) for name, own in self.list_of.items()}
        self._item_keys = {
            f"{name}.{key}": (own, key) for name, own in self.list_of.items() for key in self.lists[own].keys
        }
        for one in self.lists.values():
            if one.weather:
                message = f"{one.name} has fixed keys, so it cannot come from a weather file."
                problems.append(Problem("bad-value", message, one.place, "Delete `keys` or `weather`."))

    def quantities(self, declared: Versions) -> Versions:
        found: Versions = {}
        for item in (item for own in declared.values() for version in own for item in self._items(version)):
            found.setdefault(item.name, []).append(item)
        return found

    def _items(self, quantity: Quantity) -> list[Quantity]:
        """One for each key; or itself, if it has no keys."""
        quantity = quantity._replace(offered_with=items_of(self.keyed, quantity.offered_with))
        if quantity.name not in self.keyed:
            details, criteria = (items_of(self.keyed, names) for names in (quantity.details, quantity.criteria))
            return [quantity._replace(details=details, criteria=criteria)]
        own = self.list_of[quantity.name]
        return [
            quantity._replace(
                name=f"{quantity.name}.{key}",
                list=None,
                symbol=quantity.symbol and _with_subscript(quantity.symbol, key),
                label={lang: f"{text}, {in_language(label, lang) or key}" for lang, text in quantity.label.items()},
                details=items_of(self.keyed, (self._item(name, {own: key}) for name in quantity.details)),
                criteria=items_of(self.keyed, (self._item(name, {own: key}) for name in quantity.criteria)),
            )
            for key, label in self.lists[own].keys.items()
        ]

    def example(self, example: Example) -> Example:
        tolerance = example.tolerance
        try:
            return example._replace(
                given=spread(self.keyed, example.given),
                expect=spread(self.keyed, example.expect),
                tolerance=spread(self.keyed, tolerance) if isinstance(tolerance, Mapping) else tolerance,
                targets=items_of(self.keyed, example.targets),
            )
        except InputError as error:
            self.problems += (problem._replace(place=example.place) for problem in error.problems)
            return example

    def entries(self, entries: list[Entry]) -> list[Entry]:
        written = []
        for entry in entries:
            try:
                written.append(self._entry(entry) if self.lists else entry)
            except RuleError as error:
                self.problems += error.problems
        self._report_gaps(entries, written)
        return written

    def _report_gaps(self, typed: Iterable[Entry], written: Iterable[Entry]) -> None:
        """An item that a table forgets would otherwise pass for an input."""
        computed = {name for entry in written for name in entry.targets}
        for entry in typed:
            for items in (self.keyed[name] for name in entry.targets if name in self.keyed):
                lacking = [item for item in items if item not in computed]
                if 0 < len(lacking) < len(items):
                    message = f"No equation gives {' or '.join(lacking)}."
                    self.problems.append(Problem("missing-key", message, entry.place, "Add a row or a case for it."))
                    computed.update(lacking)

    def _entry(self, entry: Entry) -> Entry:
        entry = entry._replace(concerns=items_of(self.keyed, entry.concerns))
        parts = [entry.when, entry.condition, *(part for b in entry.branches for part in (b.when, b.left, b.right))]
        names = {node.name for part in parts for node in syntax.walk(part) if isinstance(node, (Name, Given))}
        if names.isdisjoint(self.keyed) and names.isdisjoint(self.lists):
            return entry
        if entry.holds:
            return self._check(entry, entry.holds)
        branches = tuple(own for branch in entry.branches for own in self._branches(branch))
        # A guard that differs by key stands only on the branches.
        guard = entry.guard and self._clause(entry.guard, {})
        return entry._replace(guard=guard if all(guard in b.guards for b in branches) else None, branches=branches)

    def _branches(self, branch: Branch) -> Iterator[Branch]:
        own = self.list_of.get(branch.target)
        choices = [{own: key} for key in self.lists[own].keys] if own else [{}]
        if branch.target in self._item_keys:
            choices = [dict([self._item_keys[branch.target]])]
        foreign = self._free_lists(branch.when, branch.left, branch.right) - choices[0].keys()
        if foreign:
            message = f"This gives one value for each {min(foreign)}, but {branch.target} is not of that list."
            first_key = next(iter(self.lists[min(foreign)].keys))
            hint = f"Name one item, as in NAME.{first_key}, use sum(), or declare `list: {min(foreign)}`."
            raise RuleError(Problem("list-mismatch", message, branch.place, hint))
        for keys in choices:
            guards = [self._clause(guard, keys) for guard in branch.guards]
            if any(guard.expr == Truth(False) for guard in guards):
                continue
            live = tuple(guard for guard in guards if guard.expr != Truth(True))
            yield branch._replace(
                target=self._item(branch.target, keys),
                guards=live,
                when=syntax.conjunction(*(guard.expr for guard in live)),
                left=self._written(branch.left, keys, branch.place),
                right=branch.right and self._written(branch.right, keys, branch.place),
            )

    def _check(self, entry: Entry, holds: Clause) -> Entry:
        """A constraint or a requirement must hold for every key."""
        lists = sorted(self._free_lists(entry.when, holds.expr))
        if len(lists) > 1:
            message = f"{entry.id} mixes the lists {' and '.join(lists)}."
            raise RuleError(Problem("list-mismatch", message, holds.place, "Put sum() around all but one."))
        choices = [{lists[0]: key} for key in self.lists[lists[0]].keys] if lists else [{}]
        guard, each = entry.guard, [self._written(holds.expr, keys, holds.place) for keys in choices]
        guards = [self._written(guard.expr, keys, guard.place) for keys in choices] if guard else []
        if guard and len(set(guards)) > 1:
            each = [_joined("or", [_negated(when), own]) for when, own in zip(guards, each, strict=True)]
        guard = guard and guard._replace(expr=_joined("or", dict.fromkeys(guards)))
        guard = None if guard and guard.expr == Truth(True) else guard
        return entry._replace(guard=guard, holds=holds._replace(expr=_joined("and", each)))

    def _free_lists(self, *exprs: Expr | None) -> set[str]:
        """The lists with keys that are named as a whole, outside any sum."""
        names = (name for expr in exprs for name in syntax.free_names(expr))
        return {self.list_of.get(name, name) for name in names} & self.lists.keys()

    def _item(self, name: str, keys: Mapping[str, str]) -> str:
        return f"{name}.{keys[self.list_of[name]]}" if self.list_of.get(name) in keys else name

    def _clause(self, clause: Clause, keys: Mapping[str, str]) -> Clause:
        return clause._replace(expr=self._written(clause.expr, keys, clause.place))

    def _written(self, expr: Expr, keys: Mapping[str, str], place: Place) -> Expr:
        """The expression for one key of each list in `keys`. Elsewhere, a whole is given if any item is."""
        if isinstance(expr, Name) and expr.name in keys:
            return Word(keys[expr.name], expr.offset)
        if isinstance(expr, Given) and expr.name in self.keyed and self.list_of[expr.name] not in keys:
            return _joined("or", (Given(item, _UNTYPED) for item in self.keyed[expr.name]))
        if isinstance(expr, Name | Given):
            return type(expr)(self._item(expr.name, keys), expr.offset)
        if syntax.is_call(expr, "aggregate") and self._free_lists(*expr.operands):
            return self._aggregate(expr, place)
        operands = tuple(self._written(child, keys, place) for child in syntax.children(expr))
        if isinstance(expr, Logic):
            return _joined(expr.op, operands)
        if isinstance(expr, Unary) and isinstance(operands[0], Truth) and expr.op != "-":
            return _negated(operands[0]) if expr.op == "not" else operands[0]
        own = next((c.name for c in syntax.children(expr) if isinstance(c, Name) and c.name in keys), None)
        written = syntax.with_children(expr, operands)
        return self._decided(written, own, place) if own else written

    def _decided(self, test: Expr, list_name: str, place: Place) -> Expr:
        """The outcome of a comparison of the key with words, such as `season == "winter"`."""
        words = [word for word in syntax.children(test) if isinstance(word, Word)]
        function = syntax.function_of(test)
        if len(words) < len(syntax.children(test)) or not function or function.name not in ("==", "!=", "in", "not in"):
            return test
        for word in words:
            if word.text not in self.lists[list_name].keys:
                message = f"{quoted(word.text)} is not a key of {list_name}."
                hint = suggest(word.text, self.lists[list_name].keys, list_all=True)
                raise RuleError(Problem("unknown-choice", message, place.shifted(word.offset), hint))
        return Truth((words[0] in words[1:]) == (function.name in ("==", "in")))

    def _aggregate(self, call: Call, place: Place) -> Expr:
        own, *others = sorted(self._free_lists(*call.operands))
        if others:
            message = f"{syntax.to_text(call)} must run over exactly one list."
            raise RuleError(Problem("list-mismatch", message, place, "Check the `list:` of the quantities in it."))
        terms = tuple(self._written(call.operands[0], {own: key}, place) for key in self.lists[own].keys)
        function = FUNCTIONS[call.function]
        if function.unit == "count":
            return Number(str(len(terms)))
        if function.picks:
            return Call(function.picks.__name__, terms) if terms[1:] else Unary("()", terms[0])
        if function.adds:
            return Unary("()", functools.reduce(lambda left, right: Binary("+", left, right), terms))
        message = f"{call.function}() cannot run over a list with fixed keys."
        raise RuleError(Problem("unsupported", message, place, "Name each item."))


def _negated(expr: Expr) -> Expr:
    return Truth(not expr.value) if isinstance(expr, Truth) else Unary("not", expr)


def _joined(op: str, operands: Iterable[Expr]) -> Expr:
    """`and` or `or`, without the operands that the key has decided."""
    decisive = Truth(op == "or")
    live = tuple(operand for operand in operands if operand != _negated(decisive))
    if decisive in live or not live:
        return decisive if live else _negated(decisive)
    return Logic(op, live) if live[1:] else live[0]


def _with_subscript(symbol: str, key: str) -> str:
    word = key.replace("_", r"\,")
    scripted = re.search(r"_(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\\[A-Za-z]+|\w))", symbol)
    if not scripted:
        return f"{symbol}_{{{word}}}"
    return f"{symbol[: scripted.start()]}_{{{scripted[1] or scripted[2]},{word}}}{symbol[scripted.end() :]}"
