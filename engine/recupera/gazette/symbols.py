r"""Printed symbols: when two are the same, what one is called in a formula, and where one ends in a row of letters.

>>> key_of(r"q_{v, \text{proj}}") == key_of("q_{v,proj}"), name_of(r"\Delta p_{net}"), name_of("C_r^*")
(True, 'Delta_p_net', 'C_r_star')
"""

import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator

from recupera.catalogue import in_all_languages
from recupera.gazette.tex import ACCENT, Mark, Marks, Unread, is_latin, latex_of, marks_of, shape, stripped
from recupera.language.functions import callable_names
from recupera.language.syntax import KEYWORDS
from recupera.language.tokens import latin
from recupera.rules.model import RESERVED

_ONE_LETTER = str.maketrans("ϕϵϱ", "φερ")
_LONGEST_RUN = 24  # of letters, each of which may start a symbol


def _spelt(marks: Marks) -> str:
    return "".join(
        f"{_spelt(mark.parts[0])} {mark.name} " if mark.char == ACCENT else mark.char + "".join(map(_spelt, mark.parts))
        for mark in marks
    )


def _in_order(marks: Marks) -> list[Mark]:
    """The base, then what stands below, then what stands above, however the scripts were typed."""
    marks = [Mark("^", parts=((mark,),)) if mark.char == "'" else mark for mark in stripped(marks)]
    return sorted(marks, key=lambda mark: "_^".find(mark.char))


def key(marks: Marks) -> str:
    """The same for all spellings of a symbol. Spaces and commas count only between digits."""
    text = re.sub(r"(?<=\d)[ ,;.]+(?=\d)", "|", _spelt(_in_order(marks)).translate(_ONE_LETTER))
    base, below, index = re.sub(r"[\s,;.]", "", text).partition("_")
    return base + below + index.replace("_", "")


@functools.lru_cache(maxsize=8192)
def key_of(symbol: str) -> str:
    return key(marks_of(symbol))


def symbol_of(marks: Marks) -> str:
    """As a quantity's `symbol:` is written."""
    joined: list[Mark] = []
    for mark in _in_order(marks):
        if joined and mark.char in "_^" and joined[-1].char == mark.char:
            comma = (Mark(","),) * (mark.char == "_")
            mark = mark._replace(parts=((*joined.pop().parts[0], *comma, *mark.parts[0]),))
        joined.append(mark)
    return latex_of(joined, in_index=True)


@functools.lru_cache(maxsize=8192)
def name_of(symbol: str) -> str:
    """A name that a formula can hold."""
    text = _spelt(_in_order(marks_of(symbol))).replace("*", " star ").replace("'", " prime ")
    text = latin(re.sub("^Δ", "Δ ", text.translate(_ONE_LETTER)).replace("ϑ", "θ"))
    words = re.findall("[A-Za-z0-9]+", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode())
    name = "_".join(words)[:90] or "x"
    is_taken = name in (*KEYWORDS, *RESERVED, "given", "true", "false") or name.lower() in callable_names()
    return f"{name}_" if is_taken else name


def is_letter(mark: Mark) -> bool:
    return mark.char == ACCENT or (mark.char.isalpha() and mark.char <= "ℓ")


def is_one_symbol(marks: Marks) -> bool:
    """Letters with their scripts, and nothing else."""
    marks = stripped(marks)
    base = shape(marks).rstrip("_^'").replace("Δ ", "Δ")
    if not (0 < len(base) <= _LONGEST_RUN and all(is_letter(mark) for mark in marks[: len(base)] if mark.char != " ")):
        return False
    raised = "".join(shape(mark.parts[0]) for mark in marks if mark.char == "^")
    is_word = len(base.lstrip("Δ")) < 2 or all(is_latin(Mark(char)) for char in base.lstrip("Δ"))
    return is_word and not re.search(r"[\d-]", raised)


class Vocabulary:
    """The keys of the symbols that are known to be one quantity each. It decides what `ab` or `NTU` is.

    `declared` are those of the rules and the legends. `seen` stand by themselves in some formula.
    """

    def __init__(self, declared: Iterable[str], formulas: Iterable[str] = ()) -> None:
        self.declared = set(map(key_of, declared))
        self.seen = set(self.declared)
        self.left_sides: set[str] = set()
        for marks in map(marks_of, formulas):
            self.seen.update(map(key, _lone_symbols(marks)))
            left = marks[: max(shape(marks).find("="), 0)]
            if is_one_symbol(left):
                self.left_sides.add(key(left))
        self._stems = {re.split("[_^]", one)[0] for one in self.seen | self.left_sides}

    def split(self, letters: Marks, scripts: Marks) -> list[Marks]:
        """The symbols in a run of letters, of which the last has these scripts."""
        whole = [*letters, *scripts]
        if len(letters) - (letters[0].char == "Δ") <= 1 or letters[-1].upright:
            return [whole]
        if len(letters) <= _LONGEST_RUN:
            for known in (self.seen, self.seen | self.left_sides):
                readings = _readings(letters, scripts, known)
                if len(readings) == 1:
                    return readings[0]
                if readings:
                    one, other = (" · ".join(map(symbol_of, reading)) for reading in readings[:2])
                    raise Unread(in_all_languages("It may hold {one} or {other}."), one=one, other=other)
        word = shape(letters).lstrip("Δ")
        is_acronym = len(word) > 2 and word.isupper() and self.seen.isdisjoint(word)
        if word in self._stems or is_acronym:
            return [whole]
        typed_apart = all(mark.spaced for mark in letters[1:]) and letters[0].char != "Δ"
        singles = [*([mark] for mark in letters[:-1]), [letters[-1], *scripts]]
        if typed_apart and not self.seen.isdisjoint(map(key, singles)):
            return list(singles)
        if len(word) > 4 and word[1:].islower():
            raise Unread(
                in_all_languages("It holds a word, {word}, that no legend explains as a symbol."), word=word[:40]
            )
        raise Unread(
            in_all_languages("{symbol} may be one symbol or a product, and no legend says which."),
            symbol=symbol_of(whole),
        )


def _readings(letters: Marks, scripts: Marks, known: set[str]) -> list[list[Marks]]:
    """At most two ways to cut the run into known symbols."""
    from_here: dict[int, list[list[Marks]]] = {len(letters): [[]]}
    for start in reversed(range(len(letters))):
        from_here[start] = []
        for end in range(start + 1, len(letters) + 1):
            symbol = [*letters[start:end], *(scripts if end == len(letters) else ())]
            if from_here[end] and key(symbol) in known:
                from_here[start] += [[symbol, *rest] for rest in from_here[end][:2]]
    return from_here[0][:2]


def letter_run(marks: Marks, start: int) -> int:
    """Where the letters end that may be one symbol. Only Δ joins letters of another alphabet or font."""
    first = start + 1 + (shape(marks[start + 1 : start + 2]) == " ")
    if marks[start].char != "Δ" or first >= len(marks) or not is_letter(marks[first]):
        first = start
    end = first + 1
    while end < len(marks) and is_latin(marks[first]) and is_latin(marks[end]):
        if marks[end].upright != marks[first].upright:
            break
        end += 1
    return end


def own_scripts(marks: Marks, start: int) -> tuple[list[Mark], Marks | None, int]:
    """The scripts that belong to a symbol, its exponent, and where both end. In C^{*-2}, the star is the symbol's."""
    scripts: list[Mark] = []
    exponent = None
    while start < len(marks) and marks[start].char in "_^'":
        mark = marks[start]
        if mark.char == "^":
            if exponent is not None:
                break
            raised = stripped(mark.parts[0])
            stars = len(raised) - len(shape(raised).lstrip("*'"))
            scripts += [Mark("^", parts=(tuple(raised[:stars]),))] if stars else []
            exponent = raised[stars:] if len(raised) > stars or not stars else None
        else:
            scripts.append(mark)
        start += 1
    return scripts, exponent, start


def _lone_symbols(marks: Marks) -> Iterator[Marks]:
    position = 0
    while position < len(marks):
        mark = marks[position]
        if is_letter(mark):
            end = letter_run(marks, position)
            letters = [letter for letter in marks[position:end] if letter.char != " "]
            scripts, _, position = own_scripts(marks, end)
            if len(letters) - (mark.char == "Δ") <= 1 or (letters[-1].upright and len(letters) > 1):
                yield [*letters, *scripts]
        else:
            position += 1
            for part in mark.parts if mark.char != "_" else ():
                yield from _lone_symbols(part)
