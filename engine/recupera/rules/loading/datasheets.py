"""The layouts of data sheets: which quantities a text wants declared, in which order, and when."""

from collections.abc import Iterator, Mapping, Sequence

from recupera.errors import Problem, RecuperaError, RuleError, suggest
from recupera.language import syntax
from recupera.language.parser import parse_expression
from recupera.rules.items import items_of
from recupera.rules.loading.references import TRUTH, check_expression, free_lists, undeclared
from recupera.rules.loading.timeline import Draft, is_whole
from recupera.rules.model import Clause, Datasheet, DatasheetRow, Period, Ruleset, units_of
from recupera.rules.shapes import Record, Typed
from recupera.units import conversion


def build_datasheets(
    drafts: list[Draft], ruleset: Ruleset, problems: list[Problem]
) -> Iterator[tuple[Draft, Datasheet]]:
    """Each version with its draft. A sheet also gets a new one where the sheet that it extends does."""
    for days in Period().split(draft.period for draft in drafts):
        current = {draft.name: draft for draft in drafts if draft.period.covers(days.start)}
        typed, dated = {key: draft.record for key, draft in current.items()}, ruleset.on(days.start)
        for key, draft in current.items():
            try:
                if is_whole(draft, ("title", "rows"), problems):
                    yield draft._replace(period=days), _sheet(draft, _rows(key, typed, ()), dated)
            except RecuperaError as error:
                problems += (problem._replace(place=problem.place or typed[key].place) for problem in error.problems)


def _sheet(draft: Draft, rows: list[Record], ruleset: Ruleset) -> Datasheet:
    record, built = draft.record, tuple(_row(row, ruleset) for row in rows)
    source = record.get("source", draft.source)
    if source is not None and source not in ruleset.sources:
        raise RuleError(undeclared("source", source, ruleset.sources, record.place))
    when = _condition(record, ruleset)
    return Datasheet(draft.name, record["title"], source, record.get("section"), when, built, record.place)


def names_in(sheet: Datasheet) -> set[str]:
    conditions = [when.expr for when in (sheet.when, *(row.when for row in sheet.rows)) if when]
    shown = (name for row in sheet.rows for name in row.names)
    return {*shown, *syntax.names(*conditions), *syntax.optional_names(*conditions)}


def _rows(key: str, typed: Mapping[str, Record], above: tuple[str, ...]) -> list[Record]:
    """A row with the item and the quantities of one that it inherits takes that one's place."""
    record, rows = typed[key], []
    parent = record.get("extends")
    if parent is not None:
        place = record.places["extends"]
        if parent not in typed:
            hint = suggest(parent, typed, list_all=True)
            raise RuleError(Problem("unknown-name", f"There is no data sheet {parent}.", place, hint))
        if parent in (key, *above):
            raise RuleError(Problem("cycle", "Data sheets extend each other.", place, "Delete one `extends`."))
        rows = _rows(parent, typed, (*above, key))
    inherited = {(row["item"], *row.get("show", ())): index for index, row in enumerate(rows) if "item" in row}
    for row in record.get("rows", ()):
        index = inherited.pop((row.get("item"), *row.get("show", ())), len(rows))
        rows[index : index + 1] = [row]
    rows = _without(rows, record.get("remove", ()))
    for change in record.get("changes", ()):
        rows = _without(rows, change.get("remove", ()))
        rows = _with_items(rows, change.get("rows", ()))
    return rows


def _without(rows: list[Record], items: Sequence[Typed]) -> list[Record]:
    known = dict.fromkeys(row["item"] for row in rows if "item" in row)
    for text, place in items:
        if text not in known:
            hint = suggest(text, known, list_all=True)
            raise RuleError(Problem("unknown-id", f"This data sheet has no item {text}.", place, hint))
    return [row for row in rows if row.get("item") not in [item.text for item in items]]


def _with_items(rows: list[Record], changed: Sequence[Record]) -> list[Record]:
    """The rows of an item take the place of those that it had. Any others go at the end."""
    result: list[Record] = []
    for row in rows:
        own = [one for one in changed if "item" in row and one.get("item") == row["item"]]
        result += (one for one in own or [row] if not any(one is placed for placed in result))
    return result + [one for one in changed if not any(one is placed for placed in result)]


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
