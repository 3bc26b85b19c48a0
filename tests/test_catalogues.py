"""The catalogues translate exactly the messages that the engine uses."""

import os
import shutil
import string
import subprocess
import sys

import pytest

from recupera.cache import PACKAGE_FOLDER
from recupera.catalogue import LANGUAGES, gettext
from tests import catalogues

TRANSLATED = pytest.mark.parametrize("lang", LANGUAGES[1:])


def keys(catalogue):
    return {(message.context or "", message.id) for message in catalogue if message.id}


def fields(text):
    return sorted(field for _, field, *_ in string.Formatter().parse(text) if field is not None)


@pytest.fixture(scope="module")
def used():
    return keys(catalogues.extracted())


@TRANSLATED
def test_every_message_is_translated(used, lang):
    translated = keys(message for message in catalogues.read(lang) if message.string and not message.fuzzy)
    assert used - translated == set(), "Run make words, and translate these."


@TRANSLATED
def test_every_translation_is_used(used, lang):
    assert keys(catalogues.read(lang)) - used == set(), "Run make words."


@TRANSLATED
def test_a_translation_has_the_fields_of_its_message(used, lang):
    assert [text for context, text in used if fields(gettext(text, lang, context=context)) != fields(text)] == []


def test_messages_are_found_in_f_strings_and_templates(tmp_path):
    (tmp_path / "code.py").write_text("""f"{self.t('One {x}', x=1)}"; t("Two", context="count")""")
    (tmp_path / "page.html").write_text("""{{ w.t("Three", context="count") }} {{ t.term("reading", code) }}""")
    expected = {("", "One {x}"), ("count", "Two"), ("count", "Three"), ("reading", "printed"), ("reading", "corrected")}
    assert keys(catalogues.extracted(tmp_path)) == expected


@pytest.mark.parametrize("name, text", [("code.py", "t(key)"), ("page.html", '{{ t("a." ~ key) }}')])
def test_a_message_that_cannot_be_extracted_is_refused(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    with pytest.raises(ValueError, match=f"{name}: Line 1"):
        catalogues.extracted(tmp_path)


def test_an_edited_catalogue_takes_effect_at_once_and_an_unchanged_one_needs_no_babel(tmp_path):
    package = shutil.copytree(PACKAGE_FOLDER, tmp_path / "recupera", ignore=shutil.ignore_patterns("__pycache__"))
    code = "import sys; from recupera.catalogue import gettext; print(gettext('Inputs', 'nl'), 'babel' in sys.modules)"
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "RECUPERA_CACHE": str(tmp_path / "cache")}

    def run():
        return subprocess.check_output([sys.executable, "-c", code], env=environment, text=True).split()

    assert [run(), run()] == [["Invoer", "True"], ["Invoer", "False"]]
    dutch = package / "words" / "nl.po"
    dutch.write_bytes(dutch.read_bytes().replace(b'msgstr "Invoer"', b'msgstr "Gegevens"'))
    assert run() == ["Gegevens", "True"]
