"""The Read and Compare pages as static files."""

import os
from collections.abc import Iterator
from pathlib import Path

from recupera.errors import InputError, Place, Problem, RuleError
from recupera.pipeline import located
from recupera.rules.model import LANGUAGES
from recupera.rules.tree import RuleTree
from recupera.web.assets import assets
from recupera.web.language import language
from recupera.web.library import Library
from recupera.web.pages import Pages
from recupera.web.view import render

# Lists what was written, so that the next run can remove the pages of rules that are gone, and nothing else.
MANIFEST = ".recupera-site"


def _files(pages: Pages, lang: str) -> Iterator[tuple[str, bytes]]:
    yield "index.html", render("forward.html", language(lang)).encode()
    for name, data in assets().items():
        yield f"static/{name}", data
    for code in LANGUAGES:
        for path in pages.contents:
            yield f"{code}/{path}", pages.page(language(code), path).encode(errors="replace")


def write_site(tree: RuleTree, folder: str, lang: str = "en") -> int:
    """Gives the number of files. `lang` is the language that the site opens in."""
    try:
        pages = Pages(Library(tree), live=False)
    except RuleError as error:
        raise RuleError(*located(tree, list(error.problems))) from None
    top = Path(folder)
    manifest = top / MANIFEST
    try:
        if top.exists() and os.listdir(top) and not manifest.exists():
            hint = "Name an empty or a new folder."
            raise InputError(Problem("not-empty", "The folder holds other files than a site.", Place(folder), hint))
        top.mkdir(parents=True, exist_ok=True)
        manifest.touch()
        before, written = set(manifest.read_text("utf-8", "replace").splitlines()), []
        for path, data in _files(pages, lang):
            (top / path).parent.mkdir(parents=True, exist_ok=True)
            (top / path).write_bytes(data)
            written.append(path)
        stale = before.difference(written)
        for file in [file for file in top.rglob("*.html") if file.relative_to(top).as_posix() in stale]:
            file.unlink()
        manifest.write_text("\n".join(written), "utf-8", "replace")
    except OSError as error:
        place = Place(error.filename or folder)
        raise InputError(Problem("unwritable", f"Cannot write the site: {error.strerror}.", place)) from None
    return len(written)
