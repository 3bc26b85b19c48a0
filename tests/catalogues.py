"""Extracts the engine's messages and updates the catalogues with them: `make words`.

Babel's own extractors miss a call inside an f-string on Python 3.11, and take no context by keyword. These two read
the syntax trees.
"""

import ast
import io
from pathlib import Path

import jinja2
from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from recupera.cache import PACKAGE_FOLDER
from recupera.catalogue import LANGUAGES, catalogue_path
from recupera.words.terms import TERMS


def _name(node):
    """The last part of a dotted name, in either syntax tree."""
    return getattr(node, "attr", None) or getattr(node, "id", None) or getattr(node, "name", None)


def _messages(line, function, owner, first, context):
    """`first` is the call's first argument, or None if that is not a literal."""
    is_term = (owner, function) == ("t", "term")
    if (is_term or function == "t") and not isinstance(first, str):
        raise ValueError(f"Line {line}: {function}() needs a literal first, or its message cannot be extracted.")
    if is_term:
        yield from ((line, "pgettext", (first, text), []) for text in TERMS[first].values())
    elif function in ("t", "gettext", "in_all_languages") and first:
        yield line, "pgettext", (context, first), []


def _python(file, *_, **__):
    for call in ast.walk(ast.parse(file.read())):
        if isinstance(call, ast.Call) and call.args:
            first = call.args[0].value if isinstance(call.args[0], ast.Constant) else None
            context = next((getattr(one.value, "value", "") for one in call.keywords if one.arg == "context"), "")
            yield from _messages(call.lineno, _name(call.func), _name(getattr(call.func, "value", "")), first, context)


def _jinja(file, *_, **__):
    for call in jinja2.Environment().parse(file.read().decode()).find_all(jinja2.nodes.Call):
        if call.args:
            first = call.args[0].value if isinstance(call.args[0], jinja2.nodes.Const) else None
            context = next((getattr(one.value, "value", "") for one in call.kwargs if one.key == "context"), "")
            yield from _messages(call.lineno, _name(call.node), _name(getattr(call.node, "node", "")), first, context)


def extracted(folder=PACKAGE_FOLDER):
    """Return the messages that the Python files and templates in a folder use."""
    template, path = Catalog(), None

    def note(name, *_):
        nonlocal path
        path = name

    methods = [("**.py", _python), ("**.html", _jinja)]
    try:
        for name, _, text, _, context in extract_from_dir(folder, methods, callback=note):
            message = template.add(text, locations=[(name, None)], context=context or None)
            message.flags.discard("python-format")  # a per cent sign is just that
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    return template


def read(lang):
    with open(catalogue_path(lang), "rb") as file:
        return read_po(file, abort_invalid=True)


def update(lang, template):
    """Add new messages untranslated, and drop those that nothing uses."""
    catalogue, file = read(lang), io.BytesIO()
    catalogue.update(template, no_fuzzy_matching=True, update_creation_date=False)
    for message in catalogue:
        message.flags.discard("python-format")
    write_po(file, catalogue, width=120, sort_output=True, ignore_obsolete=True, include_lineno=False)
    Path(catalogue_path(lang)).write_bytes(file.getvalue().rstrip() + b"\n")
    return [message.id for message in catalogue if not message.string]


if __name__ == "__main__":
    messages = extracted()
    for code in LANGUAGES[1:]:
        for english in update(code, messages):
            print(f"{code}.po lacks a translation of: {english}")
