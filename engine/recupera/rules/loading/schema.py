"""The keys of rule files. The loader and the JSON Schemas both come from here."""

import re
from typing import Any

from recupera.catalogue import LANGUAGES
from recupera.errors import Problem, RuleError, quoted
from recupera.language.slips import unclear_points
from recupera.rules.document import Node, Scalar, Sequence
from recupera.rules.model import READINGS, Translations
from recupera.rules.shapes import (
    DATE,
    FLAG,
    STRING,
    TYPED,
    Anything,
    Either,
    Fields,
    ListOf,
    Named,
    Schema,
    Shape,
    Typed,
    matching,
    one_of,
)

WEATHER_FIELDS = ("month", "day", "hour", "duration", "dry_bulb", "dew_point", "relative_humidity", "pressure")
STATUSES = ("met", "not_met", "not_checked")
ROUNDINGS = {"down": "floor", "up": "ceil", "nearest": "round"}
OUTSIDE = ("nearest", "extrapolate", "no_value", "other_equation")
# The keys of an entry or a quantity that no value depends on.
WORDING: tuple[str, ...] = ("label", "note", "notice", "message", "symbol", "details", "departures", "todo")
WORDING += ("source", "article", "section", "number", "table")
Keys = dict[str, tuple[Shape, str]]


class _ScalarShape(Shape):
    def schema(self) -> Schema:
        return STRING.schema()


class _Prose(_ScalarShape):
    """YAML takes all from a # on for a comment, which would cut a label short without a word."""

    def read(self, node: Node, problems: list[Problem]) -> Any:
        if not isinstance(node, Scalar) or not node.comment:
            return STRING.read(node, problems)
        whole = (node.text + node.comment).strip()
        if re.match(" #[0-9]", node.comment):
            return whole
        hint = f'Write it in quotes, "{whole}". A comment takes two spaces before its #.'
        if node.is_null:
            raise RuleError(Problem("bad-value", "YAML takes this text for a comment.", node.place, hint))
        if not node.comment.startswith("  "):
            message = f"{quoted(node.comment.strip())} may be a comment or a part of the text."
            problems.append(Problem("ambiguous", message, node.place.shifted(len(node.text) + 1), hint))
        return STRING.read(node, problems)


class _FormulaShape(_ScalarShape):
    """A formula, a condition, a range or a value."""

    def read(self, node: Node, problems: list[Problem]) -> Typed:
        typed: Typed = TYPED.read(node, problems)
        for slip in unclear_points(typed.text):
            place = typed.place.shifted(slip.offset)
            problems.append(Problem("ambiguous", slip.message, place, slip.hint, values={"number": slip.typed}))
        return typed


class _UnitShape(_ScalarShape):
    """Texts print the unit of a plain number as (-) or [–], and others as [m3/h]."""

    def read(self, node: Node, problems: list[Problem]) -> Any:
        is_bracketed = isinstance(node, Sequence) and len(node.items) == 1
        unit = STRING.read(node.items[0] if isinstance(node, Sequence) and is_bracketed else node, problems)
        return "-" if unit.strip("()[] ") in ("-", "–", "—", "−") else unit


class _Text(Either):
    def read(self, node: Node, problems: list[Problem]) -> dict[str, Any]:
        text = super().read(node, problems)
        return {"en": text} if isinstance(text, str) else Translations(text)


def _with_readings(shape: Shape) -> Shape:
    return Either(Fields({reading: (shape, f"The {reading} reading.") for reading in READINGS}, READINGS), shape)


def _with_drop(keys: Keys) -> Keys:
    return {**keys, "drop": (ListOf(one_of(*(key for key in keys if key != "id")), single=True), "Keys to delete.")}


PROSE, ARITHMETIC = _Prose(), _FormulaShape()
TEXT = _Text(Fields(dict.fromkeys(LANGUAGES, (PROSE, ""))), PROSE)
NAME = matching("a name of letters, digits and _", r"[A-Za-z][A-Za-z0-9_]{0,99}")
ID = matching("an id of letters, digits, dots and dashes", r"[A-Za-z0-9][A-Za-z0-9_.\-]{0,99}")
CHOICE = matching("a choice of letters, digits, dots and dashes", r"[A-Za-z0-9][A-Za-z0-9_.+\-]{0,99}")
ITEM = matching("a name of letters, digits and _", r"[A-Za-z][A-Za-z0-9_]{0,99}(\.[A-Za-z][A-Za-z0-9_]{0,99})?")
NAMES = ListOf(ITEM, single=True)
CONDITION = _with_readings(ARITHMETIC)
FORMULA = _with_readings(ListOf(ARITHMETIC, single=True))

_TODO = (ListOf(TYPED, single=True), "What a person must still settle here. `check` lists it.")
_QUANTITY = Fields(
    {
        "label": (TEXT, "What the quantity is."),
        "note": (TEXT, "Further help."),
        "symbol": (STRING, "The printed symbol, in LaTeX."),
        "type": (one_of("number", "integer", "yes/no", "text", "date"), "A number if absent."),
        "unit": (_UnitShape(), 'The unit that formulas compute in; "-" for none.'),
        "range": (ARITHMETIC, 'Such as "> 0 and <= 1". It binds inputs and results.'),
        "choices": (Either(Named(CHOICE, TEXT), ListOf(CHOICE)), "The words to choose from."),
        "default": (ARITHMETIC, "The value if the case gives none."),
        "assumption": (FLAG, "The default is ours, not the source's."),
        "leeway": (TYPED, 'What a given value less the computed one may be beyond rounding, such as ">= -1 and <= 0".'),
        "ask": (FLAG, "Ask for this computed quantity where it cannot be computed."),
        "list": (NAME, "The list that it has a value for each item of."),
        "infinite": (TEXT, "The word for an infinite value."),
        "details": (NAMES, "Quantities to show beneath this result."),
        "criteria": (NAMES, "The yes/no quantities that decide this result; each is shown with its limit and margin."),
        "offered_with": (NAMES, "As a headline result, it is tried only if the case gives one of these."),
        "todo": _TODO,
    }
)
_LIST = Fields(
    {
        "label": (TEXT, "What the items are."),
        "keys": (Either(Named(NAME, TEXT), ListOf(NAME)), "Its fixed items. NAME.key is then a quantity."),
        "weather": (Named(one_of(*WEATHER_FIELDS), NAME), "The quantity that takes each field of an EPW file."),
    }
)
_DATED: Keys = {"from": (DATE, "The first day in force."), "until": (DATE, "The last day in force.")}
_DEPARTURE = Fields(
    {
        "printed": (STRING, "A symbol or a term, in LaTeX as the text prints it."),
        "means": (ARITHMETIC, "What the rule has in its place."),
        "reading": (one_of(READINGS[1]), "It is the correction that the entry's erratum makes."),
        "rounded": (one_of(*ROUNDINGS), "How the prose has the result rounded."),
        "decimals": (matching("a number from 0 to 9", "[0-9]"), "To how many decimals, if to the nearest."),
        "when": (ARITHMETIC, "A condition of the rule that is not printed in signs."),
        "constant": (matching("a number", r"[0-9]{1,30}(\.[0-9]{1,30})?"), "One that the prose does not have."),
        "reason": (TEXT, "Why."),
    }
)
_ENTRY: Keys = {
    "id": (ID, "The entry's stable name."),
    "label": (TEXT, "What it says, in a line."),
    "note": (TEXT, "Further help."),
    "source": (ID, "The source's key, if not the file's."),
    "section": (STRING, "The section of the source."),
    "number": (STRING, "The printed number, if not the end of the id."),
    "table": (STRING, "The printed number of the table."),
    "article": (STRING, "The article, in a source that has those beside its sections."),
    "when": (CONDITION, "Where it applies."),
    "erratum": (ID, "The erratum that gives it two readings."),
    "departures": (ListOf(_DEPARTURE, single=True), "Where it departs from the printed text. The proof applies them."),
    "todo": _TODO,
    **_DATED,
}
_CASE = Fields({"when": (CONDITION, "Where it applies."), "formula": (FORMULA, "name = …")}, ("when", "formula"))
_SIDES = Fields(dict.fromkeys(("below", "above"), (one_of(*OUTSIDE), "")), ("below", "above"))
_LOOKUP = Fields(
    {
        "by": (NAMES, "The key columns."),
        "gives": (NAMES, "The value columns."),
        "rows": (ListOf(ListOf(ListOf(ARITHMETIC, single=True))), "Key cells, then value cells."),
        "interpolate": (NAME, "The key column between whose rows the values run in a straight line."),
        "outside": (Either(_SIDES, one_of(*OUTSIDE)), "What holds before the first row and after the last."),
    },
    ("by", "gives", "rows"),
)
_EQUATION: Keys = {
    **_ENTRY,
    "formula": (FORMULA, "name = …, as the text prints it."),
    "solve_for": (NAME, "The unknown of an implicit formula."),
    "cases": (ListOf(_CASE), "Several formulas, each with its guard."),
    "lookup": (_LOOKUP, "A table."),
    "no_value": (TEXT, "Why the quantities in `gives` have no value here."),
    "gives": (NAMES, "The quantities that have no value."),
    "empirical": (FLAG, "A fitted formula, whose units are not checked."),
    "fallback": (FLAG, "An estimate for want of a value; a given value is not compared with it."),
    "notice": (TEXT, "Goes with every result that used this equation."),
}
_CHECK: Keys = {
    **_ENTRY,
    "holds": (CONDITION, "What must be true."),
    "concerns": (NAMES, "The result that depends on it, or a quantity on the way; it is silent elsewhere."),
}
_CONSTRAINT: Keys = {**_CHECK, "message": (TEXT, "Why the case is refused.")}
_REQUIREMENT: Keys = {
    **_CHECK,
    "message": (TEXT, "What it means, or what to do, where it does not hold."),
    "instead": (ListOf(ARITHMETIC, single=True), "name = …: other inputs, with which the result is also shown there."),
}
_CAUTION: Keys = {
    **_REQUIREMENT,
    "standing": (one_of("doubtful", "unproven", "notice"), "What the result gets where it does not hold."),
}
_ERRATUM = Fields(
    {
        "code": (ID, "The name in notices and in --reading."),
        "label": (TEXT, "What is wrong."),
        "default": (one_of(*READINGS), "The reading used unless another is asked for."),
        "evidence": (TEXT, "Why we think so."),
    },
    ("code",),
)
_EXAMPLE = Fields(
    {
        "name": (STRING, "What it shows."),
        "given": (Named(STRING, Anything()), "Inputs, as in a case file."),
        "expect": (Named(ITEM, Anything()), "Values by quantity; none for no value."),
        "tolerance": (Either(Named(ITEM, STRING), STRING), "Such as 0.01 or 1 %."),
        "requirements": (Named(ID, one_of(*STATUSES, "not_reported")), "The status of each."),
        "cautions": (ListOf(ID, single=True), "All the cautions that the case must raise."),
        "refused": (ID, "The constraint or error code that must refuse the case."),
        "targets": (NAMES, "What is asked for, beside the names in `expect`."),
        "origin": (STRING, "Where the expected values come from."),
        "date": (DATE, "The region's first day if absent."),
        "reading": (ListOf(STRING, single=True), "printed, corrected or CODE=…"),
    },
    ("origin",),
)
_DATASHEET_ROW = Fields(
    {
        "item": (STRING, "The letter or number that the text gives it."),
        "show": (NAMES, "The quantities, a line each."),
        "label": (TEXT, "In place of the quantity's own."),
        "unit": (STRING, "The unit to print in, if not the declared one."),
        "decimals": (matching("a number from 0 to 9", "[0-9]"), "To how many decimals it is rounded."),
        "when": (TYPED, "Where this is false, the row is not applicable."),
        "optional": (FLAG, "It may be left out."),
    },
    ("show",),
)
_DATASHEET = Fields(
    {
        "title": (TEXT, "Its heading."),
        "source": (ID, "The source's key, if not the file's."),
        "section": (STRING, "The section of the source."),
        "when": (TYPED, "The cases that need it."),
        "extends": (ID, "The data sheet whose rows come first."),
        "rows": (ListOf(_DATASHEET_ROW), "What it declares, in order. Without a `title`, just the items that change."),
        "remove": (ListOf(TYPED, single=True), "The items to take out of the sheet of this key."),
    }
)
_SOURCE = Fields(
    {
        "title": (TEXT, "The full citation."),
        "short": (TEXT, "The name in a trace."),
        "note": (TEXT, "What users should know of it."),
        "applies": (TEXT, "To which projects or products, and from when."),
        "date": (DATE, "Its date."),
        "url": (STRING, "Where it is published."),
        "superseded": (TEXT, "The later text that is known to have replaced it."),
        "equation": (TEXT, "How it names an equation; {} is the number."),
        "table": (TEXT, "How it names a table."),
        "section": (TEXT, "How it names a section."),
        "article": (TEXT, "How it names an article."),
        "amended": (TEXT, "How it names the acts that amended an entry; {} stands for their titles."),
        "inserted": (TEXT, "How it names the act that added an entry."),
        "numbered_as": (ID, "The source whose numbers its entries carry, and against which they are proved."),
    }
)
_OWN_DATE = Fields(
    {"label": (TEXT, "What happens on that day."), "governs": (ListOf(ID, single=True), "Ids, up to their first dot.")}
)
_ALTERNATIVES = Fields(
    {"label": (TEXT, "What they are."), "highest": (NAME, "The result that decides between those of one standing.")}
)
_PRINTED_FORMULA = Fields({"formula": (STRING, "In LaTeX."), "when": (STRING, "Its own condition.")}, ("formula",))
_PRINTED_EQUATION = Fields(
    {
        "number": (STRING, "Its printed number."),
        "section": (STRING, "The section that it stands in."),
        "table": (STRING, "The table that it stands in."),
        "when": (STRING, "The condition that leads up to it, in LaTeX."),
        "in_words": (FLAG, "The prose states a condition for it."),
        "running": (FLAG, "It stands in running text."),
        "formula": (ListOf(Either(_PRINTED_FORMULA, STRING), single=True), "In LaTeX."),
        "unit": (STRING, "The unit behind it."),
    },
    ("formula",),
)
_PRINTED = Fields(
    {
        "fingerprint": (STRING, "The SHA-256 of the text's file."),
        "from": (DATE, "The first day of the rules that it prints."),
        "equations": (ListOf(_PRINTED_EQUATION), "Its formulas."),
        "numbers": (Named(Anything(), STRING), "By section, the numbers that stand in it, with spaces between."),
    },
    ("equations",),
)

ENTRY_KEYS = {"equation": _EQUATION, "constraint": _CONSTRAINT, "requirement": _REQUIREMENT, "caution": _CAUTION}
_CONTENT: Keys = {
    "format": (matching("a whole number", "[0-9]{1,6}"), "The version of the rule format."),
    "title": (TEXT, "The heading of this file's entries."),
    "source": (ID, "The key of the source that they come from."),
    "quantities": (Named(NAME, _QUANTITY), "Declarations, by name."),
    "lists": (Named(NAME, _LIST), "Lists that quantities can run over."),
    "equations": (ListOf(Fields(_EQUATION, ("id",))), "How quantities are computed."),
    "constraints": (ListOf(Fields(_CONSTRAINT, ("id", "holds", "message"))), "Inputs that make no sense together."),
    "requirements": (ListOf(Fields(_REQUIREMENT, ("id", "holds", "concerns"))), "Conditions reported with a result."),
    "cautions": (ListOf(Fields(_CAUTION, ("id", "holds", "concerns", "message"))), "Our own checks of plausibility."),
    "errata": (ListOf(_ERRATUM), "Places where the source has two readings."),
    "datasheets": (Named(ID, _DATASHEET), "Layouts of pages of declared values, by key."),
    "examples": (ListOf(_EXAMPLE), "Cases with known results."),
    "printed": (_PRINTED, "The formulas of the source as it prints them. `check` proves the rules against them."),
    "todo": _TODO,
}
RULE_FILE = Fields(_CONTENT)
_REMOVAL = Either(Fields({"id": (ID, "The entry."), **_DATED}, ("id",)), TYPED)
_CHANGES: Keys = {
    **_CONTENT,
    **_DATED,
    "include": (ListOf(TYPED, single=True), "Folders or files under equations/."),
    "results": (NAMES, "The headline results."),
    "dates": (Named(NAME, _OWN_DATE), "Dates that a case may give for single texts, by key."),
    "alternatives": (Named(NAME, _ALTERNATIVES), "Lists of sets of inputs, of which the best is used, by key."),
    "sources": (Named(ID, Fields(_with_drop(_SOURCE.fields))), "How the texts are cited, by key."),
    "replace": (ListOf(Fields(_with_drop(_EQUATION | _CAUTION), ("id",))), "Entries, with just the keys that differ."),
    "remove": (ListOf(_REMOVAL, single=True), "Ids that do not apply here."),
    "amend": (Named(NAME, Fields(_with_drop(_QUANTITY.fields))), "Quantities, with just the keys that differ."),
}
# A layer's file under equations/ may also correct the text beneath it, for all regions.
LAYER_RULE_FILE = Fields({**_CONTENT, **{key: _CHANGES[key] for key in ("replace", "remove", "amend")}})
REGION_FILE = Fields(
    {**_CHANGES, "label": (TEXT, "The region's name."), "extends": (ID, "The region that it starts from.")}
)
_SUBSTITUTION = Fields(
    {
        "number": (TYPED, "The number as it stands."),
        "by": (TYPED, "The number that takes its place."),
        "in": (ListOf(TYPED, single=True), "The ids of entries, and the names of quantities."),
    },
    ("number", "by", "in"),
)
ACT_FILE = Fields(
    {
        **_CHANGES,
        "title": (TEXT, "How the act is cited."),
        "note": (TEXT, "What users should know of it."),
        "date": (DATE, "The day on which it was adopted."),
        "url": (STRING, "Where it is published."),
        "substitute": (ListOf(_SUBSTITUTION, single=True), "Numbers to replace in formulas, conditions and texts."),
    }
)
