"""The layouts of data sheets: which quantities a text wants declared, in which order, and when."""

from collections.abc import Iterable, Iterator, Mapping

from recupera.errors import Problem, RecuperaError, RuleError, suggest
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.rules.items import items_of
from recupera.rules.loading.references import TRUTH, check_expression, free_lists, undeclared
from recupera.rules.model import Clause, Datasheet, DatasheetRow, Ruleset, units_of
from recupera.rules.shapes import Record
from recupera.units import conversion


def build_datasheets(files: Iterable[Record], ruleset: Ruleset, problems: list[Problem]) -> dict[str, Datasheet]:
    """A layout in a later file replaces one of the same key, so that a region can have its own."""
    typed = {key: (one, file.get("source")) for file in files for key, one in file.get("datasheets", {}).items()}
    sheets = {}
    for key, (record, source) in typed.items():
        try:
            rows = tuple(_row(row, ruleset) for row in _rows(key, typed, ()))
            source = record.get("source", source)
            if source is not None and source not in ruleset.sources:
                raise RuleError(undeclared("source", source, ruleset.sources, record.place))
            when = _condition(record, ruleset)
            sheets[key] = Datasheet(key, record["title"], source, record.get("section"), when, rows, record.place)
        except RecuperaError as error:
            problems += (problem._replace(place=problem.place or record.place) for problem in error.problems)
    return sheets


def names_in(sheet: Datasheet) -> set[str]:
    conditions = [when.expr for when in (sheet.when, *(row.when for row in sheet.rows)) if when]
    shown = (name for row in sheet.rows for name in row.names)
    return {*shown, *syntax.names(*conditions), *syntax.optional_names(*conditions)}


def _rows(key: str, typed: Mapping[str, tuple[Record, str | None]], above: tuple[str, ...]) -> Iterator[Record]:
    record = typed[key][0]
    parent = record.get("extends")
    if parent is not None:
        place = record.places["extends"]
        if parent not in typed:
            hint = suggest(parent, typed, list_all=True)
            raise RuleError(Problem("unknown-name", f"There is no data sheet {parent}.", place, hint))
        if parent in (key, *above):
            raise RuleError(Problem("cycle", "Data sheets extend each other.", place, "Delete one `extends`."))
        yield from _rows(parent, typed, (*above, key))
    yield from record["rows"]


def _row(record: Record, ruleset: Ruleset) -> DatasheetRow:
    names, unit = items_of(ruleset.keyed, record["show"]), record.get("unit")
    for name in names:
        if name not in ruleset.quantities:
            raise RuleError(undeclared("quantity", name, ruleset.quantities, record.places["show"]))
        quantity = ruleset.quantities[name]
        if quantity.list:
            message = f"{name} has a value for each item of {quantity.list}, and a row has room for one."
            raise RuleError(Problem("list-mismatch", message, record.places["show"], "Show a sum or a mean."))
        try:
            if unit and quantity.numeric:
                conversion(unit, quantity.unit)
        except RecuperaError as error:
            raise RuleError(error.problems[0]._replace(place=record.places["unit"])) from None
    if "label" in record and len(names) != 1:
        message = "A row with a label of its own shows one quantity."
        raise RuleError(Problem("bad-value", message, record.places["label"], "Give each quantity a row."))
    decimals = int(record["decimals"]) if "decimals" in record else None
    label, optional = record.get("label", {}), record.get("optional", False)
    return DatasheetRow(record.get("item", ""), names, label, unit, decimals, _condition(record, ruleset), optional)


def _condition(record: Record, ruleset: Ruleset) -> Clause | None:
    if "when" not in record:
        return None
    text, place = record["when"]
    expr = parse_expression(text, place, units_of(ruleset.quantities))
    problems = check_expression(expr, TRUTH, ruleset.quantities, place)
    if not problems and free_lists(expr, ruleset.quantities):
        problems = [Problem("list-mismatch", "This has an outcome for each item of a list.", place, "Use sum().")]
    if problems:
        raise RuleError(*problems)
    return Clause(expr, place)
