"""Finds and replaces numbers in formulas and in prose, whichever decimal mark they are written with."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from recupera.catalogue import gettext
from recupera.errors import Place, Problem, RuleError, quoted
from recupera.language import syntax
from recupera.language.tokens import ends_a_value, tokens
from recupera.rules.model import Entry, Quantity, Text, in_language
from recupera.rules.shapes import Record, Typed

# The new text for each old value.
Replacements = Mapping[Decimal, str]

_GROUPED = r"[1-9][0-9]{0,2}(?:[.,][0-9]{3})+"
_IN_PROSE = re.compile(
    r"(?P<minus>(?<![\w)%])[-−–])?(?<![\w.,/])"
    rf"(?P<digits>[1-9][0-9]{{0,2}}(?: [0-9]{{3}})+|{_GROUPED}|[0-9]+(?:[.,][0-9]+)?)"
    r"(?![0-9]|[.,/][0-9])(?P<percent>\s?(?:%|per ?cent|procent|pour cent|Prozent))?"
)
# The numbers in "§ 5.1", "equations 3, 4 and 6", "EN 308" and dates are names, not amounts.
_REFERENCE = re.compile(
    r"(?:§+|\b(?:EN|ISO|(?i:[eé]q|gl|art|fig|tab|nr|no|abb)\.|(?i:[eé]quation|vergelijking|gleichung|formul|formel"
    r"|tab[el]|figu|abbildung|arti[ck]|annex|bijlage|anlage|section|abschnitt|m[eé]thod)\w{0,4}))"
    r"(?: ?\(?[0-9]+(?:\.[0-9]+)*\)?(?:,(?= )|–| (?:and|en|et|und|to|tot|à|bis)(?= ))?)+"
    r"|[0-9]{4}-[0-9]{2}-[0-9]{2}"
)
_OF_EQUATIONS = re.compile(r"(?i)[eé]q|gl|vergelijking|form")
_PROSE_KEYS = ("label", "note", "notice", "message", "no_value", "infinite")
_FORMULA_KEYS = ("formula", "when", "holds", "cases", "instead", "leeway")


class _Occurrence(NamedTuple):
    start: int
    end: int
    value: Decimal
    is_percentage: bool = False


def number_from(typed: Typed) -> str:
    """A number that an act names, with a decimal point."""
    text = typed.text.strip().replace("−", "-").replace("–", "-")
    if not re.fullmatch(r"-?[0-9]{1,30}(?:[.,][0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?", text):
        hint = "Write a bare number, and a percentage as a fraction. Anything else goes under `replace`."
        raise RuleError(Problem("bad-value", f"{quoted(typed.text)} is not a number.", typed.place, hint))
    if re.fullmatch(r"-?[1-9][0-9]{0,2}(?:,[0-9]{3}|\.[0-9]{2}0)", text):
        hint = f"Write {re.sub('[.,]', '', text)} or {text.replace(',', '.').rstrip('0').rstrip('.')}."
        raise RuleError(Problem("bad-value", f"The mark in {text} may part thousands or decimals.", typed.place, hint))
    return text.replace(",", ".")


def meanings(digits: str) -> list[Decimal]:
    """What digits in prose may stand for: 1.500 is one and a half in English, and fifteen hundred in Dutch."""
    whole = [Decimal(re.sub("[ .,]", "", digits))] if " " in digits or re.fullmatch(_GROUPED, digits) else []
    is_decimal = re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", digits)
    return [Decimal(digits.replace(",", ".")), *whole] if is_decimal else whole


def _in_prose(text: str) -> Iterator[_Occurrence]:
    """Each reading of each number, a signed one before the bare one."""
    text = _REFERENCE.sub(lambda reference: "x" * len(reference[0]), text)
    for match in _IN_PROSE.finditer(text):
        start, end = match.span("digits")
        for value in meanings(match["digits"]):
            for first, signed in [(match.start(), -value)] * bool(match["minus"]) + [(start, value)]:
                yield _Occurrence(first, end, signed)
                if match["percent"]:
                    yield _Occurrence(first, end, signed.scaleb(-2), is_percentage=True)


def _in_formula(text: str) -> Iterator[_Occurrence]:
    found = tokens(text)
    unit_end = 0  # the 3 in `100 m³` is no amount
    for index, token in enumerate(found):
        sign = found[index - 1]
        if sign.kind == "number" and token.kind == "name" and ends_a_value(token):
            unit_end = token.offset + len(re.split(r"[\s,;<>=≤≥+]", text[token.offset :])[0])
        if token.kind == "number" and token.offset >= unit_end and len(token.text.lower().partition("e")[2]) < 5:
            if sign.text == "-" and sign.end > sign.offset and not ends_a_value(found[index - 2]):
                yield _Occurrence(sign.offset, token.end, -Decimal(token.text))
            yield _Occurrence(token.offset, token.end, Decimal(token.text))


def _matches(found: Iterator[_Occurrence], replacements: Replacements) -> list[_Occurrence]:
    """The last first, so that replacing one does not move the others."""
    by_end: dict[int, _Occurrence] = {}
    for one in found:
        if one.value in replacements:
            by_end.setdefault(one.end, one)
    return list(by_end.values())[::-1]


def replaced_in_prose(text: str, lang: str, replacements: Replacements) -> str:
    """
    >>> replaced_in_prose("Boven 1,25 maal, of 30 % (§ 1.25)", "nl", {Decimal("1.25"): "1.60", Decimal("0.3"): "0.35"})
    'Boven 1,60 maal, of 35 % (§ 1.25)'
    """
    for one in _matches(_in_prose(text), replacements):
        old, new = text[one.start : one.end], replacements[one.value]
        if one.is_percentage:
            new = f"{Decimal(new).scaleb(2):f}"
        own_mark = re.search("[.,]", old) if len(meanings(old.lstrip("-−–"))) == 1 else None
        mark = own_mark[0] if own_mark else gettext(".", lang, context="decimal mark")
        is_negated = one.start > 0 and text[one.start - 1] in "-−–" and new.startswith("-")
        new = f"({new})" if is_negated else new
        text = text[: one.start] + new.replace(".", mark) + text[one.end :]
    return text


def replaced_in_formula(text: str, replacements: Replacements) -> str:
    """
    >>> replaced_in_formula("x2 * 2.0[m2] + 2^y + 2 m²", {Decimal(2): "-3"})
    'x2 * -3[m2] + (-3)^y + -3 m²'
    """
    for one in _matches(_in_formula(text), replacements):
        new, rest = replacements[one.value], text[one.end :]
        if not text[one.end - 1].isascii():  # a raised exponent, with its sign
            start = one.start + text.startswith("⁻", one.start)
            new = f"^{new}" if start == one.start else f"^-{new}"
        elif new.startswith("-") and one.value >= 0 and re.match(r"\s*(\^|\*\*|[⁰¹²³⁴-⁹⁻])", rest):
            new = f"({new})"
        text = text[: one.start] + new + rest
    return text


def replaced(record: Record, replacements: Replacements, place: Place) -> Record:
    """An entry's or a quantity's record with all numbers replaced at once. What changes is then at `place`."""

    def formulas(value: Any) -> Any:
        if isinstance(value, Typed):
            text = replaced_in_formula(value.text, replacements)
            return value if text == value.text else Typed(text, place._replace(column=0))
        if isinstance(value, Record):
            return _with(value, {key: formulas(part) for key, part in value.items()})
        return list(map(formulas, value))

    def prose(text: Text) -> Text:
        return {lang: replaced_in_prose(words, lang, replacements) for lang, words in text.items()}

    changes = {key: formulas(record[key]) for key in (*_FORMULA_KEYS, "range") if key in record}
    changes |= {key: prose(record[key]) for key in _PROSE_KEYS if key in record}
    if "lookup" in record:
        changes["lookup"] = _with(record["lookup"], {"rows": formulas(record["lookup"]["rows"])})
    if isinstance(record.get("choices"), Record):
        changes["choices"] = _with(record["choices"], {word: prose(text) for word, text in record["choices"].items()})
    if "default" in record and "unit" in record:
        changes["default"] = formulas(record["default"])
    result = _with(record, changes)
    if result != record:
        result.place = place
    return result


def _with(record: Record, changes: Mapping[str, Any]) -> Record:
    copy = record.patched(Record(record.place))
    copy.update(changes)
    return copy


def nodes_of(entry: Entry) -> Iterator[syntax.Expr]:
    """Yield every part of an entry's formulas, condition and guards."""
    formulas = (part for branch in entry.branches for part in (branch.left, branch.right))
    parts = (*formulas, entry.condition, *(branch.when for branch in entry.branches), entry.when)
    return (node for part in parts for node in syntax.walk(part))


def _formulas_of(item: Entry | Quantity) -> list[str]:
    if isinstance(item, Quantity):
        default = [f"default {item.default:.15g}"] if isinstance(item.default, float) else []
        return [*default, *([f"range {item.range}"] if item.range.bounds else [])]
    clauses = (item.guard, item.holds, *(guard for branch in item.branches for guard in branch.guards))
    formulas = [branch.formula for branch in item.branches if branch.formula]
    return [*formulas, *(syntax.to_text(clause.expr) for clause in clauses if clause), *item.trials]


def numbers_of(*items: Entry | Quantity) -> set[Decimal]:
    """The numbers in formulas, conditions, defaults and ranges."""
    return {one.value for item in items for text in _formulas_of(item) for one in _in_formula(text)}


def texts_of(item: Entry | Quantity) -> dict[str, Text]:
    """By what they are, such as `label`."""
    texts = {"label": item.label, "note": item.note}
    if isinstance(item, Quantity):
        texts |= {f"choice {word}": text for word, text in item.choices.items()} | {"text": item.infinite or {}}
    else:
        texts |= {"notice": item.notice, "message": item.message}
    return texts


def equations_cited(text: Text) -> list[str]:
    """
    >>> equations_cited({"en": "Eq. 14 and 17 use § 5 and Table 2"})
    ['14', '17']
    """
    found = (one[0] for words in text.values() for one in _REFERENCE.finditer(words) if _OF_EQUATIONS.match(one[0]))
    return list(dict.fromkeys(number for one in found for number in re.findall(r"[0-9]+(?:\.[0-9]+)*", one)))


def texts_with(item: Entry | Quantity, values: set[Decimal]) -> dict[str, Text]:
    """By what they are, the texts that hold one of these numbers, in the languages that do."""
    found = {
        key: {code: words for code, words in text.items() if any(one.value in values for one in _in_prose(words))}
        for key, text in texts_of(item).items()
    }
    return {key: text for key, text in found.items() if text}


def places_of(item: Entry | Quantity, values: set[Decimal], lang: str = "en") -> list[str]:
    """The formulas, conditions and texts of an entry or a quantity that hold one of these numbers.

    Of each text it gives one language: `lang`, if that holds the number.
    """
    found = [text for text in _formulas_of(item) if any(one.value in values for one in _in_formula(text))]
    found += (in_language(text, lang) for text in texts_with(item, values).values())
    return list(dict.fromkeys(found))
