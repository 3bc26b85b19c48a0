"""Writes the Read and Compare pages as static files.

The text of every rule is plain HTML in the region that first has it. Pages that only repeat or rearrange that text keep
their addresses, but are unpacked in the browser from a compressed file that they share.
"""

import base64
import gzip
import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

from recupera.catalogue import LANGUAGES
from recupera.errors import InputError, Place, Problem, RuleError
from recupera.pipeline import located
from recupera.rules.tree import RuleTree
from recupera.web.assets import assets
from recupera.web.browse.pages import Pages
from recupera.web.library import Library
from recupera.web.view import Links, region_path, render
from recupera.words.language import Language, language

# Lists what was written, so that the next run can remove the pages of rules that are gone, and nothing else.
MANIFEST = ".recupera-site"
_PAGES_A_PACK = 60


def _plain_counterparts(pages: Pages) -> dict[str, str]:
    """Map each packed page to the plain one that a reader without scripts is sent to."""
    found, outlines = {}, pages.library.outlines
    for path, (template, region, _) in pages.contents.items():
        if region and template in ("quantity.html", "search.html"):
            found[path] = region_path(region)
    for region, outline in outlines.items():
        for key, section in outline.sections.items():
            own = [outline.versions[entry_id] for entry_id in section.ids]
            for parent in (outlines[name] for name in outline.ruleset.lineage[1:] if key in outlines[name].sections):
                if own == [parent.versions[entry_id] for entry_id in parent.sections[key].ids]:
                    found[region_path(region, key)] = region_path(parent.ruleset.region, key)
    return found | dict.fromkeys(pages.pairs, "compare/index.html")


def _page(pages: Pages, t: Language, path: str) -> str:
    """Render a page without what the style sheet says anyway, and without needless white space and quotes."""
    parts = re.split(r"(<pre>.*?</pre>)", pages.page(t, path), flags=re.DOTALL)
    parts[::2] = (re.sub(r"\n\s+", "\n", part).replace('<math displaystyle="true">', "<math>") for part in parts[::2])
    parts[::2] = (re.sub(r"\n(?=</?(?:div|p|table|tr|th|td|details|article)[ >])", "", part) for part in parts[::2])
    # A quotation mark in text is escaped, so this finds attributes only.
    return re.sub(r'="([\w#.-]+)"(?=[ >])', r"=\1", "".join(parts))


def _files(pages: Pages, lang: str) -> Iterator[tuple[str, bytes]]:
    yield "index.html", render("forward.html", language(lang)).encode()
    for name, data in assets().items():
        if not name.startswith("calculator."):
            yield f"static/{name}", data
    plain = _plain_counterparts(pages)
    # A page beside its twins in other regions compresses to almost nothing.
    packed = sorted(plain, key=lambda path: path.split("/")[2:])
    for t in map(language, LANGUAGES):
        for path in (path for path in pages.contents if path not in plain):
            yield f"{t.code}/{path}", _page(pages, t, path).encode(errors="replace")
        for start in range(0, len(packed), _PAGES_A_PACK):
            paths, pack = packed[start : start + _PAGES_A_PACK], f"packs/{start // _PAGES_A_PACK}.js"
            texts = json.dumps([_page(pages, t, path) for path in paths], ensure_ascii=False).encode(errors="replace")
            yield f"{t.code}/{pack}", b'unpack("%b")\n' % base64.b64encode(gzip.compress(texts, mtime=0))
            for number, path in enumerate(paths):
                context = {"links": Links(t.code, path, live=False), "pack": pack, "plain": plain[path]}
                yield f"{t.code}/{path}", render("packed.html", t, number=number, **context).encode()


def write_site(tree: RuleTree, folder: str, lang: str = "en") -> int:
    """Write the site, and return the number of files. `lang` is the language that it opens in."""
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
        for file in [file for file in top.rglob("*.*") if file.relative_to(top).as_posix() in stale]:
            file.unlink()
        manifest.write_text("\n".join(written), "utf-8", "replace")
    except OSError as error:
        place = Place(error.filename or folder)
        raise InputError(Problem("unwritable", f"Cannot write the site: {error.strerror}.", place)) from None
    return len(written)
