"""Every name in a ruleset exists, and every formula combines values of kinds that fit."""

import itertools
from collections.abc import Iterable, Mapping
from typing import assert_never

from recupera.errors import Place, Problem, quoted, suggest
from recupera.language import syntax
from recupera.language.syntax import Binary, Call, Compare, Expr, Given, Logic, Member, Name, Number, Truth, Unary, Word
from recupera.rules.model import Branch, Entry, Quantity, Ruleset

NUMBER, TRUTH, WORD, DATE = "a number", "yes or no", "a choice or text", "a date"


def kind_of(quantity: Quantity) -> str:
    return NUMBER if quantity.numeric else {"yes/no": TRUTH, "date": DATE}.get(quantity.type, WORD)


def expression_kind(expr: Expr, quantities: Mapping[str, Quantity]) -> str | None:
    """What an expression gives, going by its outermost operator. None for an unknown name."""
    expr = syntax.bare(expr)
    match expr:
        case Name(name):
            return kind_of(quantities[name]) if name in quantities else None
        case Word():
            return WORD
        case Number():
            return DATE if isinstance(expr, syntax.Day) else NUMBER
    function = syntax.function_of(expr)
    if syntax.is_call(expr, "conditional"):
        return expression_kind(expr.operands[1], quantities) or expression_kind(expr.operands[2], quantities)
    if function and (function.gives == "date" or _picks_a_date(expr, quantities)):
        return DATE
    return NUMBER if function and function.kind in ("arithmetic", "rounding", "aggregate") else TRUTH


def _picks_a_date(expr: Expr, quantities: Mapping[str, Quantity]) -> bool:
    """Whether it is the earliest or the latest of some dates."""
    function = syntax.function_of(expr)
    if not (function and function.picks and function.unit in ("common", "kept")):
        return False
    return expression_kind(syntax.children(expr)[0], quantities) == DATE


def _mismatch_hint(expr: Expr, found: str, wanted: str) -> str:
    if wanted == DATE and found == WORD and isinstance(expr, Word):
        return f'Write date("{expr.text}").'
    if DATE in (found, wanted):
        return (
            'Write a date as date("2026-07-24"), shift one with add_years(day, 2), add_months or add_days, '
            "and subtract two with days_between(start, end)."
        )
    return 'Put a choice in quotes, as in "11".' if wanted == WORD else "Check the name and the operator."


def free_lists(expr: Expr | None, quantities: Mapping[str, Quantity]) -> set[str]:
    """The lists that an expression has one value an item of: those of its names outside any sum."""
    lists = {name: quantities[name].list for name in syntax.names(expr) if name in quantities}
    return set(filter(None, map(lists.get, syntax.free_names(expr)))) if any(lists.values()) else set()


def undeclared(what: str, name: str, known: Iterable[str], place: Place | None) -> Problem:
    return Problem("unknown-name", f"There is no {what} {name}.", place, suggest(name, known) or "Declare it.")


def check_expression(expr: Expr, kind: str, quantities: Mapping[str, Quantity], place: Place | None) -> list[Problem]:
    checker = _Checker(quantities)
    checker.expect(expr, kind, place)
    return checker.problems


def check_references(ruleset: Ruleset, result_places: Mapping[str, Place]) -> list[Problem]:
    """On every day, with the quantities as they are then declared."""
    found: dict[Problem, Problem] = {}
    mentioned = {id(entry): _mentioned(entry) for entry in ruleset.entries if ruleset.versions}
    before = ruleset._replace(entries=())
    for index, stretch in enumerate(ruleset.by_declarations()):
        # An entry is checked again only where one of its quantities has changed.
        changed = {name for name, one in stretch.quantities.items() if one is not before.quantities[name]}
        checked, before = set(map(id, before.entries)), stretch
        due = (one for one in stretch.entries if id(one) not in checked or not changed.isdisjoint(mentioned[id(one)]))
        for problem in _faults(stretch._replace(entries=tuple(due)), result_places):
            since = f" This is so from {stretch.period.start}." if index else ""
            found.setdefault(problem, problem._replace(message=problem.message + since))
    return list(found.values())


def _mentioned(entry: Entry) -> set[str]:
    trials = (name for target, value in entry.instead for name in (target, *syntax.names(value.expr)))
    return {*entry.targets, *entry.needs, *entry.concerns, *entry.optional, *trials}


def _faults(ruleset: Ruleset, result_places: Mapping[str, Place]) -> list[Problem]:
    checker = _Checker(ruleset.quantities)
    for name, place in result_places.items():
        checker.all_known(ruleset.keyed.get(name, [name]), place)
    for quantity in ruleset.quantities.values():
        checker.all_known(quantity.details + quantity.offered_with, quantity.place)
        for name in quantity.criteria:
            checker.expect(Name(name), TRUTH, quantity.place)
        checker.among("list", quantity.list, ruleset.lists, quantity.place)
    for item_list in ruleset.lists.values():
        members = [name for name, quantity in ruleset.quantities.items() if quantity.list == item_list.name]
        for name in item_list.weather.values():
            checker.among("quantity of this list called", name, members, item_list.place)
    for sheet in ruleset.formula_sheets:
        checker.among("source", sheet.source or None, ruleset.sources, sheet.place)
    for source in ruleset.sources.values():
        checker.among("source", source.numbered_as, ruleset.sources, ruleset.place)
    for entry in ruleset.entries:
        checker.among("source", entry.source, ruleset.sources, entry.place)
        checker.among("erratum", entry.erratum, ruleset.errata, entry.place)
        checker.entry(entry)
    return checker.problems


class _Checker:
    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.problems: list[Problem] = []

    def report(self, code: str, message: str, place: Place | None, hint: str) -> None:
        self.problems.append(Problem(code, message, place, hint))

    def among(self, what: str, name: str | None, known: Iterable[str], place: Place | None) -> bool:
        if name is None or name in known:
            return True
        self.problems.append(undeclared(what, name, known, place))
        return False

    def known(self, name: str, place: Place | None) -> bool:
        return self.among("quantity", name, self.quantities, place)

    def all_known(self, names: Iterable[str], place: Place) -> None:
        for name in names:
            self.known(name, place)

    def entry(self, entry: Entry) -> None:
        self.all_known(entry.concerns, entry.place)
        for name in (*entry.targets, *entry.needs, *entry.concerns):
            act = self.quantities[name].added_by if name in self.quantities else None
            if act and entry.period.start < act.period.start:
                message = f"{entry.id} uses {name} before {act.period.start}, when {act.place.file} adds it."
                self.report("unknown-name", message, entry.place, "Declare it where it is first used.")
        guards = (guard for branch in entry.branches for guard in branch.guards)
        for clause in dict.fromkeys((entry.guard, entry.holds, *guards)):
            if clause:
                self.expect(clause.expr, TRUTH, clause.place)
        for branch in entry.branches:
            if self.known(branch.target, branch.place):
                self.branch(branch, self.quantities[branch.target])
        for name, (value, place) in entry.instead:
            if self.known(name, place):
                self.expect(value, kind_of(self.quantities[name]), place)
                self.words_fit(Name(name), value, place)
        lists = free_lists(syntax.conjunction(entry.when, entry.condition), self.quantities)
        if entry.holds and len(lists) > 1:
            message = f"{entry.id} mixes the lists {' and '.join(sorted(lists))}."
            self.report("list-mismatch", message, entry.holds.place, "Put sum() around all but one.")

    def branch(self, branch: Branch, target: Quantity) -> None:
        place = branch.place
        if target.default is not None:
            message = f"{target.name} has both a default and an equation."
            self.report("bad-value", message, place, "Write the default as an equation with its own guard.")
        used = (free_lists(part, self.quantities) for part in (branch.when, branch.left, branch.right))
        foreign = set().union(*used) - {target.list}
        if foreign:
            message = f"This gives one value for each item of {min(foreign)}, but {target.name} is not of that list."
            self.report("list-mismatch", message, place, f"Use sum(), or declare `list: {min(foreign)}`.")
        if branch.right is None:
            return
        self.expect(branch.right, kind_of(target), place)
        self.words_fit(Name(target.name), branch.right, place)
        if not target.infinite and Number("infinity") in syntax.walk(branch.right):
            message = f"{target.name} is set to infinity, but has no word for it."
            self.report("type-mismatch", message, place, "Add `infinite:` to the quantity.")
        if branch.implicit:
            self.expect(branch.left, NUMBER, place)
            self.expect(Name(target.name), NUMBER, place)
            for node in (*syntax.walk(branch.left), *syntax.walk(branch.right)):
                opaque = syntax.is_call(node, "rounding", "aggregate", "conditional")
                if opaque and target.name in syntax.names(node):
                    message = f"{target.name} cannot be solved for inside {syntax.to_text(node)}."
                    self.report("type-mismatch", message, place, "Keep the unknown out of roundings, sums and if().")

    def expect(self, expr: Expr, wanted: str | None, place: Place | None) -> None:
        found = expression_kind(expr, self.quantities)
        if found and wanted and found != wanted:
            message = f"{quoted(syntax.to_text(expr))} is {found}, where {wanted} is needed."
            self.report("type-mismatch", message, place, _mismatch_hint(expr, found, wanted))
        match expr:
            case Name(name, offset) | Given(name, offset):
                self.known(name, place and place.shifted(offset))
            case Compare() | Member():
                self.comparison(expr, place)
            case Number() | Word() | Truth():
                pass
            case Unary("()", operand):
                self.expect(operand, None, place)
            case Logic() | Unary("not"):
                for operand in syntax.children(expr):
                    self.expect(operand, TRUTH, place)
            case Unary() | Binary() | Call():
                for operand, kind in zip(syntax.children(expr), self.operand_kinds(expr), strict=False):
                    self.expect(operand, kind, place)
                if syntax.is_call(expr, "aggregate"):
                    self.aggregate(expr, place)
            case _:
                assert_never(expr)

    def operand_kinds(self, expr: Expr) -> Iterable[str | None]:
        function = syntax.function_of(expr)
        if syntax.is_call(expr, "conditional"):
            return [TRUTH, *[expression_kind(expr, self.quantities)] * 2]
        if function and function.takes:
            return [DATE if unit == "date" else NUMBER for unit in function.takes]
        return itertools.repeat(DATE if _picks_a_date(expr, self.quantities) else NUMBER)

    def aggregate(self, call: Call, place: Place | None) -> None:
        all_known = all(name in self.quantities for name in syntax.names(call))
        if all_known and len(free_lists(call.operands[0], self.quantities)) != 1:
            message = f"{syntax.to_text(call)} must run over exactly one list."
            self.report("list-mismatch", message, place, "Check the `list:` of the quantities in it.")

    def comparison(self, expr: Compare | Member, place: Place | None) -> None:
        first = expr.operands[0]
        ordered = isinstance(expr, Compare) and any(op not in ("==", "!=") for op in expr.ops)
        kinds = [expression_kind(operand, self.quantities) for operand in expr.operands]
        kind = DATE if DATE in kinds else NUMBER if ordered else kinds[0]
        choices = self.choices_of(first)
        for operand in expr.operands:
            if isinstance(operand, Name) and operand.name in choices and operand.name not in self.quantities:
                message = f"{operand.name} is a choice, not a quantity."
                where = place and place.shifted(operand.offset)
                self.report("unknown-name", message, where, f'Put it in quotes: "{operand.name}".')
                continue
            self.expect(operand, kind, place)
            self.words_fit(first, operand, place)
            self.words_fit(operand, first, place)

    def choices_of(self, expr: Expr) -> Mapping[str, object]:
        expr = syntax.bare(expr)
        return self.quantities[expr.name].choices if isinstance(expr, Name) and expr.name in self.quantities else {}

    def words_fit(self, subject: Expr, value: Expr, place: Place | None) -> None:
        choices, value = self.choices_of(subject), syntax.bare(value)
        for side in value.operands[1:] if syntax.is_call(value, "conditional") else ():
            self.words_fit(subject, side, place)
        if choices and isinstance(value, Word) and value.text not in choices:
            message = f"{quoted(value.text)} is not a choice of {syntax.to_text(subject)}."
            hint = suggest(value.text, choices, list_all=True)
            self.report("unknown-choice", message, place and place.shifted(value.offset), hint)
