"""What a column holds, by its heading: a quantity's name, its label in any language, or a word of the trade."""

import functools
import re
from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from typing import NamedTuple

from recupera.errors import InputError, Problem, closest, quoted
from recupera.files.table.mapping import TableMapping
from recupera.files.table.sheet import BLANKS, Sheet
from recupera.files.words import Words
from recupera.rules.model import Quantity, in_language
from recupera.units import conversion, pretty_unit, typed_unit

_LONGEST = 200  # characters of a heading
_MOST_NAMED = 12  # columns in one message
# How else a unit is set off: `Flow, m³/h`, `Flow in m³/h`, `Flow / m³/h`, `Flow m³/h`.
_UNIT_BEHIND = (r"(.*),\s*(.+)", r"(.*)\s(?:in|en|/)\s+(.+)", r"(.*)\s(\S*[/%°]\S*)")


class Match(NamedTuple):
    """What a heading may stand for. `by_name` is false if that took more than the name with a unit in brackets."""

    names: list[str]
    unit: str
    by_name: bool


class TableColumn(NamedTuple):
    """`key` is its position as text, and `name` that of a quantity, a list or a reserved key."""

    key: str
    name: str
    unit: str


class Headings:
    """All that a column may be headed with: the `quantities`, and `others` such as `date`, which match only by name.

    A column gives one of the `withheld` quantities only by its name or a listed word, never by its label: a figure
    that a maker declares must not take the place of one that the rules are to work out.

    A `mapping` overrules a name, and a name overrules a wording.
    """

    no_header_hint, sheet_option = "", "--sheet"

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        words: Words | None = None,
        others: Iterable[str] = (),
        withheld: Collection[str] = (),
        mapping: TableMapping | None = None,
    ) -> None:
        self.quantities, self.words, self.withheld = quantities, words or Words(), withheld
        self.known, self.mapping = [*quantities, *others], mapping or TableMapping()
        self._names = _index((name.casefold(), name) for name in self.known)
        self.match = functools.lru_cache(4096)(self._match)
        self._choice_wordings = functools.cache(self._index_choices)

    def _by_name(self, text: str) -> list[str]:
        name = text.replace(" ", "_")
        fits = self._names.get(name.casefold(), [])
        return [name] if name in fits else fits

    def _by_wording(self, text: str) -> list[str]:
        return self._wordings.get(folded(text), [])

    def _spellings(self, withheld: Container[str] = ()) -> Iterator[tuple[str, str]]:
        """Each label and word, with its quantity."""
        listed = [entry for entry in self.words.entries if entry.choice is None and entry.name in self.quantities]
        yield from ((word, entry.name) for entry in listed for word in entry.words)
        with_words = {entry.name for entry in listed}
        for name, quantity in self.quantities.items():
            if name not in withheld or name in with_words:
                yield from ((label, name) for label in quantity.label.values())

    @functools.cached_property
    def _wordings(self) -> dict[str, list[str]]:
        return _index((folded(text), name) for text, name in self._spellings(self.withheld))

    def named(self, heading: str) -> list[str]:
        """What a heading stands for by name alone."""
        column = self.mapping.column(heading)
        if column:
            return [column.name] if column.name else []
        return self._by_name(split_heading(heading)[0])

    def _match(self, heading: str) -> Match:
        column, names = self.mapping.column(heading), self.named(heading)
        if column or names:
            return Match(names, column.unit if column else split_heading(heading)[1], True)
        for text, unit in readings(heading) if any(map(str.isalpha, heading)) else ():
            names = [name for name in self._by_name(text) or self._by_wording(text) if self._takes(name, unit)]
            if names:
                return Match(names, "" if unit == "-" else unit, False)
        return Match([], "", False)

    def _takes(self, name: str, unit: str) -> bool:
        """`Pressure drop (supply)` is not the pressure drop."""
        quantity = self.quantities.get(name)
        if quantity is None or unit in ("", "-"):
            return not unit or quantity is not None
        if quantity.type == "yes/no":
            return "/" in unit
        return quantity.numeric and converts(unit, quantity.unit)

    def is_understood(self, heading: str) -> bool:
        return bool(self.match(heading).names or self.mapping.column(heading))

    def is_numeric(self, name: str) -> bool:
        return name in self.quantities and self.quantities[name].numeric

    def numeric(self, columns: Mapping[str, TableColumn]) -> dict[str, tuple[Quantity, str]]:
        """The quantity and the unit of each numeric column, by its key."""
        return {key: (self.quantities[name], unit) for key, name, unit in columns.values() if self.is_numeric(name)}

    def quantity_of(self, heading: str) -> Quantity | None:
        return next((self.quantities.get(name) for name in self.match(heading).names), None)

    def choices_for(self, quantity: Quantity, text: str) -> list[str]:
        """The choices that a cell may stand for by their labels and words."""
        return self._choice_wordings(quantity.name).get(folded(text), [])

    def _index_choices(self, name: str) -> dict[str, list[str]]:
        wordings = {choice: [choice, *label.values()] for choice, label in self.quantities[name].choices.items()}
        for entry in self.words.entries:
            if entry.name == name and entry.choice in wordings:
                wordings[entry.choice] += entry.words
        return _index((folded(text), choice) for choice, texts in wordings.items() for text in texts)

    def columns(self, sheet: Sheet, skipped: Container[int] = ()) -> tuple[dict[str, TableColumn], list[Problem]]:
        """The columns that mean something, by name; and a warning for each that was matched other than by name."""
        place, columns = sheet.header_place, dict[str, TableColumn]()
        matches = {n: self.match(heading) for n, heading in enumerate(sheet.headings) if n not in skipped}
        by_name = {name for match in matches.values() if match.by_name for name in match.names}
        faults, warnings = [], []
        for position, match in matches.items():
            # Beside a column with the name itself, one with the label is only a remark.
            if not match.names or (not match.by_name and by_name.intersection(match.names)):
                continue
            name, heading = match.names[0], sheet.headings[position]
            quantity, shown = self.quantities.get(name), quoted(heading.strip(BLANKS))
            unit = match.unit if self.is_numeric(name) else ""
            if len(match.names) > 1:
                message = f"The column {shown} may be {' or '.join(match.names)}, which are different quantities."
                faults.append(Problem("ambiguous", message, place, "Spell it as one of them."))
            elif name not in columns:
                columns[name] = TableColumn(str(position), name, unit)
                if quantity and not match.by_name:
                    message = f"The column {shown} is read as {_described(quantity, unit)}."
                    warnings.append(Problem("matched", message, place, values={"heading": heading.strip()}))
            elif name != "name":
                first = quoted(sheet.headings[int(columns[name].key)].strip(BLANKS))
                message = f"Two columns give {name}: {first} and {shown}."
                faults.append(Problem("duplicate-key", message, place, "Keep one."))
            try:
                if quantity and unit:
                    conversion(unit, quantity.unit)
            except InputError as error:
                problem = error.problems[0]
                faults.append(problem._replace(message=f"The column {shown}: {problem.message}", place=place))
        if faults:
            raise InputError(*faults)
        return columns, warnings

    def near_miss(self, heading: str) -> str:
        """Advice on a heading that is not understood though it nearly is; else nothing."""
        for part, unit in readings(heading):
            for name in (name for name in self._by_wording(part) if unit and self.is_numeric(name)):
                wanted = pretty_unit(self.quantities[name].unit) or "a plain number"
                return f"It would be {name}, but {quoted(unit)} cannot be converted to {wanted}."
            for name in self._labels_withheld.get(folded(part), ()):
                return f"The rules compute {name}; to give it instead, head the column {name}."
        name = split_heading(heading)[0]
        # `x_1 mm`, `x_1/mm` and `x_1_mm` have their unit in a place where it is not read.
        stem = re.sub(r"(\s+in)?[\s/,_]+[^\s_]{1,8}$", "", name)
        # `Length x_1` holds a name too. One that is a plain word may stand in any heading, and means nothing there.
        words = [word for word in re.findall(r"\w+", heading) if word in self.quantities and not word.isalpha()]
        close = self.misspelt(heading) or (self._by_name(stem) if len(stem) > 2 else []) or words
        return f"Did you mean {' or '.join(close)}?" if close else ""

    def misspelt(self, heading: str) -> list[str]:
        return closest(re.sub(r"[\s,.-]+", "_", split_heading(heading)[0]), self.known, cutoff=0.8)

    @functools.cached_property
    def _labels_withheld(self) -> dict[str, list[str]]:
        labels = ((label, name) for name in self.withheld for label in self.quantities[name].label.values())
        return _index((folded(label), name) for label, name in labels if folded(label) not in self._wordings)

    @functools.cached_property
    def _pieces(self) -> list[tuple[frozenset[str], str]]:
        return [(_trigrams(text), name) for text, name in (*self._spellings(), *((n, n) for n in self.quantities))]

    def likely(self, heading: str, missing: Container[str] = (), given: Container[str] = ()) -> str | None:
        """The quantity whose wording is most like a heading. One that is `missing`, or has its unit, is likelier."""
        text, unit = next((pair for pair in readings(heading) if _is_unit(pair[1])), (heading[:_LONGEST], ""))
        own, scores = _trigrams(text), dict[str, float]()
        for pieces, name in self._pieces if own else ():
            shared = len(own & pieces)
            # Half for how alike the two are, and half for how much of the shorter one the other holds.
            score = shared / (len(own) + len(pieces)) + shared / max(5, min(len(own), len(pieces))) / 2
            scores[name] = max(score, scores.get(name, 0))
        for name, quantity in self.quantities.items():
            fits = not unit or (quantity.numeric and converts(unit, quantity.unit))
            bonus = (0.2 + 0.2 * bool(unit)) * (name in missing) + 0.1 * bool(unit)
            scores[name] = scores.get(name, 0) + bonus if fits and name not in given else 0
        best = max(scores, key=scores.__getitem__, default=None)
        return best if best and scores[best] >= (0.6 if best in missing else 0.7) else None

    def with_guesses(self, headings: Iterable[str], missing: Container[str] = (), given: Container[str] = ()) -> str:
        """Headings for a message, each with its likely quantity. Those that have one come first."""
        texts = list(dict.fromkeys(filter(None, (heading.strip(BLANKS) for heading in headings))))
        guesses = [(text, self.likely(text, missing, given)) for text in texts[: 5 * _MOST_NAMED]]
        guesses.sort(key=lambda pair: pair[1] is None)
        parts = [quoted(text) + (f" (likely {name})" if name else "") for text, name in guesses[:_MOST_NAMED]]
        return ", ".join(parts) + (f" and {len(texts) - len(parts):,} more" if len(texts) > len(parts) else "")


def _index(pairs: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    index: dict[str, list[str]] = {}
    for key, name in pairs:
        if key and name not in index.setdefault(key, []):
            index[key].append(name)
    return index


def _described(quantity: Quantity, unit: str) -> str:
    shown = unit or pretty_unit(quantity.unit)
    label = in_language(quantity.label)
    return quantity.name + (f" [{shown}]" if shown else "") + (f": {label}" if label else "")


def split_heading(heading: str) -> tuple[str, str]:
    """A heading, and the unit in brackets behind it.

    >>> split_heading("Fan power (W/(m³/s))")
    ('Fan power', 'W/(m³/s)')
    """
    text = heading[:_LONGEST].strip(BLANKS)
    start = text.find({"]": "[", ")": "("}.get(text[-1:], "\0"))
    return (text, "") if start < 0 else (text[:start].strip(BLANKS), text[start + 1 : -1].strip(BLANKS))


def readings(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to part a heading into words and a unit. A label may have a comma or brackets of its own."""
    text = " ".join(heading[:_LONGEST].strip(BLANKS).split())
    yield text, ""
    if text.endswith((")", "]")):
        opening = "(" if text.endswith(")") else "["
        starts = [index for index, character in enumerate(text) if character == opening]
        yield from ((text[:start].rstrip(" ,"), text[start + 1 : -1].strip()) for start in starts[:3])
    for pattern in _UNIT_BEHIND:
        found = re.fullmatch(pattern, text)
        if found:
            yield found[1].strip(), found[2]


def folded(text: str) -> str:
    """A wording without what varies between writers: case, accents, spaces and punctuation.

    >>> folded("Rück-Wärmzahl") == folded("RUECKWAERMZAHL")
    True
    """
    if not text.isascii():
        import unicodedata

        text = unicodedata.normalize("NFKD", text)
    plain = re.sub("[\\s\u0300-\u036f\u200b\u00ad_.,:*'’()\\[\\]‐-―-]", "", text.casefold())
    return plain.replace("ae", "a").replace("oe", "o").replace("ue", "u")


def _trigrams(text: str) -> frozenset[str]:
    plain = folded(text)
    return frozenset(plain[start : start + 3] for start in range(len(plain) - 2))


def _is_unit(text: str) -> bool:
    return text != "-" and typed_unit(text) is not None


def converts(unit: str, target: str, unchanged: bool = False) -> bool:
    """With `unchanged`, whether the two are the same unit."""
    try:
        factor, offset = conversion(unit, target)
    except InputError:
        return False
    return not unchanged or (factor == 1 and not offset)
