"""Two versions of a text or a formula as one piece of HTML, with what goes in <del> and what comes in <ins>."""

import difflib
import re
from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup, escape

from recupera.language import syntax
from recupera.language.syntax import Expr, Number
from recupera.render.formulas.mathml import MathWriter, Piece, Run, differing
from recupera.rules.model import Quantity
from recupera.words.language import Language

_WORD = re.compile(r"[0-9]+(?:[.,][0-9]+)*|\w+|\s+|.")


def marked_text(old: str, new: str) -> Markup:
    """Word by word, unless so little stays that two whole texts read better.

    >>> print(marked_text("Beyond 1.25 times <it>", "Beyond 1.60 times <it>"))
    Beyond <del>1.25</del><ins>1.60</ins> times &lt;it&gt;
    """
    before, after = _WORD.findall(old), _WORD.findall(new)
    steps = difflib.SequenceMatcher(str.isspace, before, after, autojunk=False).get_opcodes()
    runs: list[tuple[bool, str, str]] = []
    for tag, start, end, new_start, new_end in steps:
        gone, come = "".join(before[start:end]), "".join(after[new_start:new_end])
        stays = tag == "equal" and not (gone.isspace() and runs)
        if runs and runs[-1][0] == stays:
            _, earlier_gone, earlier_come = runs.pop()
            gone, come = earlier_gone + gone, earlier_come + come
        runs.append((stays, gone, come))
    if 3 * sum(len(text) for stays, text, _ in runs if stays) < min(len(old), len(new)):
        runs = [(False, old, new)]
    return Markup("").join(
        escape(gone) if gone == come else _tagged("del", gone) + _tagged("ins", come) for _, gone, come in runs
    )


def _tagged(tag: str, content: str) -> Markup:
    return Markup(f"<{tag}>%s</{tag}>") % content if content else Markup("")


class _MarkingWriter(MathWriter):
    """`former` holds the number that each changed one replaces, by the `id` of its node."""

    former: Mapping[int, Number] = {}

    def write(self, expr: Expr) -> Run:
        if not (isinstance(expr, Number) and id(expr) in self.former):
            return super().write(expr)
        old, new = (self.t.digits(number.text) for number in (self.former[id(expr)], expr))
        digits = Piece(f"<mtext><span>{_tagged('del', old)}{_tagged('ins', new)}</span></mtext>", 0.5 * len(old + new))
        unit = self.number("1", expr.unit or "")[0].markup.replace("<mn>1</mn>", digits.markup, 1)
        return [digits._replace(markup=unit)]


Line = Sequence[Expr | str]  # formulas, and the words and signs between them


def _former_numbers(old: Line, new: Line) -> dict[int, Number] | None:
    """The number that each changed one replaces, by its `id`. None if the two differ in more than their numbers."""
    if len(old) != len(new):
        return None
    found: dict[int, Number] = {}
    for one, other in zip(old, new, strict=True):
        if one == other:
            continue
        if isinstance(one, str) or isinstance(other, str):
            return None
        if type(one) is Number and type(other) is Number and one.unit == other.unit:
            found[id(other)] = one
            continue
        inner = _former_numbers(syntax.children(one), syntax.children(other))
        if inner is None or syntax.with_children(one, syntax.children(other)) != other:
            return None
        found |= inner
    return found


def marked_lines(
    old: Sequence[Line], new: Sequence[Line], quantities: Mapping[str, Quantity], t: Language
) -> Iterator[Markup]:
    """Typeset. A line in which only numbers change stands once; any other is struck out and written anew."""

    def typeset(line: Line, former: Mapping[int, Number], other: Line = ()) -> Markup:
        pairs = zip(line, other, strict=False) if len(line) == len(other) else ()
        own = (differing(a, b) for a, b in pairs if not isinstance(a, str) and not isinstance(b, str))
        writer = _MarkingWriter(quantities, t, marked=set[int]().union(*own))
        writer.former = former
        return Markup("").join(escape(part) if isinstance(part, str) else writer(part) for part in line)

    matcher = difflib.SequenceMatcher(None, list(map(tuple, old)), list(map(tuple, new)), autojunk=False)
    for _, start, end, new_start, new_end in matcher.get_opcodes():
        gone, come = old[start:end], new[new_start:new_end]
        for index in range(max(len(gone), len(come))):
            one, other = (lines[index] if index < len(lines) else () for lines in (gone, come))
            former = _former_numbers(one, other)
            if former is not None:
                yield typeset(other, former)
                continue
            yield from [Markup('<del class="line">%s</del>') % typeset(one, {}, other)] if one else []
            yield from [Markup('<ins class="line">%s</ins>') % typeset(other, {}, one)] if other else []
