"""What a reader must know of the rules that were applied: their layers or edits, and superseded texts."""

from collections.abc import Iterable

from recupera.compile.program import Program
from recupera.rules.model import Source
from recupera.words.language import Language
from recupera.words.layers import layer_lines


def caveats(program: Program, superseded: Iterable[Source], t: Language) -> list[str]:
    place, edited = program.edited_in, layer_lines(program.layers, t)
    if place is not None and not edited:
        edited = [t("Edited rules, not the shipped ones: {place}", place=place)]
    return [*edited, *(superseded_text(source, t) for source in superseded)]


def superseded_text(source: Source, t: Language) -> str:
    old, new = t.text(source.short or source.title), t.text(source.superseded)
    return t("{old} has been superseded by {new}.", old=old, new=new)
