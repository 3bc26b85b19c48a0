"""Looks up messages in the gettext catalogues, words/*.po. Any stage may; `words.language` also formats values.

>>> gettext("Inputs", "nl"), gettext("Inputs", "en")
('Invoer', 'Inputs')
"""

import functools
import os

from recupera.cache import PACKAGE_FOLDER, cached

LANGUAGES = ("en", "nl", "fr", "de")  # messages are written in the first


def catalogue_path(lang: str) -> str:
    return os.path.join(PACKAGE_FOLDER, "words", f"{lang}.po")


def _read(lang: str) -> dict[tuple[str, str], str]:
    from babel.messages.pofile import read_po

    with open(catalogue_path(lang), "rb") as file:
        messages = [one for one in read_po(file) if one.id and not one.fuzzy]
    return {(one.context or "", str(one.id)): str(one.string) for one in messages}


@functools.cache
def _translations(lang: str) -> dict[tuple[str, str], str]:
    """The cache stands in for a .mo file. Its key covers the catalogues, so it cannot go stale."""
    return cached(f"catalogue {lang}", lambda: _read(lang)) if lang in LANGUAGES[1:] else {}


def gettext(english: str, lang: str, *, context: str = "") -> str:
    """Return the translation, or the English if there is none. `context` tells two meanings of one text apart."""
    return _translations(lang).get((context, english)) or english


def in_all_languages(english: str) -> dict[str, str]:
    """Return a message by language, as a rule file holds its texts."""
    return {lang: gettext(english, lang) for lang in LANGUAGES}
