"""XML and HTML as a tree of elements. Entities are never declared or fetched, and nesting is bounded."""

import html.entities
import html.parser
from collections.abc import Iterator, Mapping
from xml.parsers import expat

from recupera import limits
from recupera.errors import InputError, Place, Problem

_EMPTY = ("br", "img", "hr", "meta", "link", "col", "input", "wbr", "area", "base", "source", "embed")
# HTML lets these stay open until the next one starts.
_ENDED_BY = {"p": ("p",), "li": ("li", "p"), "td": ("td", "th", "p"), "th": ("td", "th", "p")}
_ENDED_BY |= {"tr": ("tr", "td", "th", "p"), "dt": ("dt", "dd", "p"), "dd": ("dt", "dd", "p")}


class Element:
    """Tags and attributes are without their prefixes."""

    def __init__(self, tag: str, attributes: Mapping[str, str | None], line: int) -> None:
        self.tag, self.line = tag.rpartition(":")[2], line
        self.attributes = {name.rpartition(":")[2]: value or "" for name, value in attributes.items()}
        self.content: list[Element | str] = []

    @property
    def children(self) -> "list[Element]":
        return [child for child in self.content if isinstance(child, Element)]

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.content)

    def descendants(self) -> "Iterator[Element]":
        for child in self.children:
            yield child
            yield from child.descendants()

    def find(self, *path: str) -> "Element | None":
        found = next((child for child in self.children if child.tag == path[0]), None)
        return found.find(*path[1:]) if found and path[1:] else found

    def setting(self, *path: str, default: str = "") -> str:
        """The value of one of Word's properties."""
        found = self.find(*path)
        return found.attributes.get("val", "on") if found else default


class _Builder:
    def __init__(self, name: str) -> None:
        self.name, self.open, self.count = name, [Element("", {}, 1)], 0

    def start(self, tag: str, attributes: Mapping[str, str | None], line: int) -> None:
        self.count += 1
        if len(self.open) > limits.MARKUP_DEPTH or self.count > limits.MARKUP_ELEMENTS:
            message = f"The text has over {limits.MARKUP_ELEMENTS:,} elements or {limits.MARKUP_DEPTH} levels of them."
            raise InputError(Problem("limit", message, Place(self.name, line)))
        element = Element(tag, attributes, line)
        self.open[-1].content.append(element)
        self.open.append(element)

    def end(self, tag: str) -> None:
        tags = [element.tag for element in self.open]
        if tag.rpartition(":")[2] in tags[1:]:
            del self.open[len(tags) - 1 - tags[::-1].index(tag.rpartition(":")[2]) :]

    def data(self, text: str) -> None:
        self.open[-1].content.append(text)


def refuse_entities(name: str) -> InputError:
    hint = "Save it again without the <!ENTITY …> lines of its DOCTYPE."
    return InputError(Problem("unreadable", "The text declares entities, which are not read.", Place(name), hint))


def parse_xml(data: str | bytes, name: str) -> Element:
    builder, parser = _Builder(name), expat.ParserCreate()

    def refuse(*declaration: object) -> None:
        raise refuse_entities(name)

    parser.buffer_text, parser.EntityDeclHandler = True, refuse
    parser.UseForeignDTD(True)  # which is never loaded, but lets &minus; and its kin through to the next handler
    parser.SkippedEntityHandler = lambda entity, _: builder.data(html.entities.html5.get(f"{entity};", "�"))
    parser.StartElementHandler = lambda tag, attributes: builder.start(tag, attributes, parser.CurrentLineNumber)
    parser.EndElementHandler, parser.CharacterDataHandler = builder.end, builder.data
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        place = Place(name, parser.ErrorLineNumber)
        raise InputError(Problem("unreadable", f"This is not well-formed XML: {error}.", place)) from None
    return builder.open[0]


class _HtmlParser(html.parser.HTMLParser):
    def __init__(self, builder: _Builder) -> None:
        super().__init__()
        self.builder = builder

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while self.builder.open[-1].tag in _ENDED_BY.get(tag, ()):
            self.builder.open.pop()
        self.builder.start(tag, dict(attrs), self.getpos()[0])
        if tag in _EMPTY:
            self.builder.open.pop()

    def handle_endtag(self, tag: str) -> None:
        self.builder.end(tag)

    def handle_data(self, data: str) -> None:
        self.builder.data(data)


def parse_html(text: str, name: str) -> Element:
    if "<!ENTITY" in text:
        raise refuse_entities(name)
    parser = _HtmlParser(_Builder(name))
    try:
        parser.feed(text)
        parser.close()
    except AssertionError as error:  # how the standard library refuses a broken declaration
        raise InputError(Problem("unreadable", f"This is not HTML: {error}.", Place(name))) from None
    return parser.builder.open[0]
