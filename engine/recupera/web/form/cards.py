"""Lays the calculator's fields out in cards: first as the form files group them, then the rest by their role."""

from collections.abc import Sequence
from typing import NamedTuple

from recupera.rules.forms import Drawing, FormGroup
from recupera.rules.model import ItemList
from recupera.web.form.answers import TITLE
from recupera.web.form.state import Field, Form

_LONGEST_SHOWN = 12  # beside a file's button, a longer list is summed up instead


class Card(NamedTuple):
    """A group of fields. `rows` stand side by side under `columns`; `loaded` came from the file of `item_list`."""

    key: str
    label: str
    help: str
    fields: list[Field]
    columns: Sequence[str] = ()
    rows: Sequence[tuple[str, list[Field]]] = ()
    table: Sequence[list[Field]] = ()
    drawings: Sequence[Drawing] = ()
    item_list: ItemList | None = None
    loaded: Sequence[Field] = ()
    folded: bool = False


def cards(form: Form) -> list[Card]:
    """Divide the form's fields over cards, each field on exactly one."""
    left = {field.name: field for key, fields in form.groups.items() if key != "further" for field in fields}
    further = {field.name: field for field in form.groups["further"]}
    found, placed = [], set[str]()
    for layout in form.layouts:
        for number, group in enumerate(layout.groups):
            card = _card(form, f"{layout.key}.{number}", group, left, placed)
            placed |= {one.name for one in _fields_of(card) if one.row is None or one.name not in form.answers.values}
            found += [card] if _fields_of(card) or (card.item_list and form.layout) else []
    if form.answers.rows and form.calculator and not any(card.table for card in found):
        among = form.calculator.edition.ruleset.alternatives.get(form.answers.among)
        found.append(
            Card("rows", form.t.text(among.label) if among else form.t("Rows"), "", [], table=_table(form, []))
        )
        placed |= {cell.name for cell in form.cells} - form.answers.values.keys()
    for key, fields in form.groups.items():
        rest = [field for field in fields if field.name not in placed]
        folded = bool(form.layout) and key in ("defaults", "optional", "further")
        title, help_text = form.t.term("fields", key), form.t.term("help for fields", key)
        found += [Card(key, title, help_text, rest, folded=folded)] if rest else []
    lists = form.calculator.edition.ruleset.lists if form.calculator else {}
    used = {field.quantity.list for field in (left | further).values() if field.quantity}
    offered = {card.item_list.name for card in found if card.item_list}
    for one in (one for one in lists.values() if one.name in used - offered):
        found.append(Card(f"list.{one.name}", form.t.text(one.label) or one.name, "", [], item_list=one))
    return found


def _fields_of(card: Card) -> list[Field]:
    rows = [*card.table, *(fields for _, fields in card.rows)]
    return [*card.fields, *card.loaded, *(field for row in rows for field in row)]


def _table(form: Form, names: list[str]) -> list[list[Field]]:
    """Lay out a table's fields. One row is the plain inputs; with several, an input given for all has no column."""
    assert form.calculator
    answers, computed = form.answers, form.calculator.edition.branches
    names = [name for name in names if name not in computed or name in form.live]
    if not answers.rows:
        return [list(map(form.field, names))] if names else []
    own = [name for row in answers.rows for name in row if name != TITLE]
    columns = dict.fromkeys([*(name for name in names if name in own or name not in answers.values), *own])
    return [[form.field(name, index) for name in columns] for index in range(len(answers.rows))]


def _card(form: Form, key: str, group: FormGroup, asked: dict[str, Field], placed: set[str]) -> Card:
    assert form.calculator
    t, ruleset = form.t, form.calculator.edition.ruleset

    def is_free(name: str) -> bool:
        return name in ruleset.quantities and name not in placed

    def is_wanted(name: str) -> bool:
        return is_free(name) and (name in asked or (group.always and form.layout is not None))

    rows = [
        (t.text(row.label), list(map(form.field, row.fields)))
        for row in group.rows
        if any(map(is_wanted, row.fields)) and all(map(is_free, row.fields))
    ]
    item_list = ruleset.lists.get(group.file)
    members = (name for name in form.answers.values if is_free(name) and ruleset.quantities[name].list == group.file)
    loaded = [one for one in map(form.field, members) if one.length > _LONGEST_SHOWN]
    names = [] if loaded else [name for name in group.fields if is_wanted(name)]
    if item_list and form.layout:  # the file is the way in; lists that were typed stay in view
        names = [name for name in names if name in form.answers.values]
    table = _table(form, [name for name in group.table if is_free(name)]) if any(map(is_wanted, group.table)) else []
    in_table = {cell.name for row in table for cell in row}
    shared = [name for name in group.table if is_wanted(name) and name not in in_table]
    names = [name for name in (*names, *shared) if name not in in_table]
    drawings = [
        drawing
        for drawing in group.drawings
        if rows and all(form.values.get(name) in words for name, words in drawing.when.items())
    ]
    if item_list:  # what the file gives, or could give, is not asked for elsewhere
        placed.update(name for name in group.fields if name not in form.answers.values and (loaded or form.layout))
    return Card(
        key,
        t.text(group.label),
        t.text(group.help),
        list(map(form.field, names)),
        list(map(t.text, group.columns)),
        rows,
        table,
        drawings,
        item_list,
        loaded,
        group.folded,
    )
