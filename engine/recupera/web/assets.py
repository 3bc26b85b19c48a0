"""Supplies the style sheets, the script and the font that the pages load."""

import functools
import io
from importlib import metadata, resources

from recupera.cache import cached

FONT = "math.woff"
TYPES = {"css": "text/css", "js": "text/javascript", "woff": "font/woff", "svg": "image/svg+xml"}
# Latin and Greek text, punctuation, operators and fences, and the italic letters that MathML maps a lone letter to.
_BLOCKS = (
    *((0x20, 0x17F), (0x2C6, 0x2DC), (0x300, 0x308), (0x391, 0x3F5), (0x2009, 0x208E), (0x20AC, 0x20AC)),
    *((0x210E, 0x2113), (0x2190, 0x2193), (0x2202, 0x222A), (0x2248, 0x2265), (0x22C5, 0x22C5), (0x2308, 0x230B)),
    *((0x1D434, 0x1D467), (0x1D6E2, 0x1D71B)),
)


def _subset_font() -> bytes:
    from fontTools import subset, ttLib

    path = metadata.distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    font = ttLib.TTFont(str(path), recalcTimestamp=False)
    # Every name record stays, because the font's licence is among them.
    subsetter = subset.Subsetter(
        subset.Options(hinting=False, name_IDs=["*"], layout_features=["kern", "ssty", "ccmp"])
    )
    subsetter.populate(unicodes=[code for first, last in _BLOCKS for code in range(first, last + 1)])
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(buffer := io.BytesIO())
    return buffer.getvalue()


@functools.cache
def assets() -> dict[str, bytes]:
    """Return the static files by name, with a math font: browsers need one to stretch brackets and roots."""
    files = {file.name: file.read_bytes() for file in resources.files(__package__).joinpath("static").iterdir()}
    return files | {FONT: cached(f"font {metadata.version('ziamath')} {_BLOCKS}", _subset_font)}
