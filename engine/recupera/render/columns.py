"""Rows of text as aligned columns, and notices, for the analyses."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from recupera.answer.result import Notice
from recupera.render.terminal import inert, section, styled, wrapped


def aligned(head: Sequence[Sequence[str]], rows: Iterable[Sequence[str]], left: Collection[int] = ()) -> Iterator[str]:
    """Columns are set flush right, but for those whose index is in `left`. An empty row of `head` is left out."""
    head = [row for row in head if any(row)]
    table = [[inert(cell) for cell in row] for row in (*head, *rows)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for number, row in enumerate(table):
        cells = (cell.ljust(widths[i]) if i in left else cell.rjust(widths[i]) for i, cell in enumerate(row))
        yield styled("  ".join(cells).rstrip(), "dim" if number < len(head) else "")


def notice_lines(notices: Iterable[Notice], title: str = "Notices", style: str = "") -> list[str]:
    return section(title, (wrapped(f"{notice.code}: {notice.message}", "  ", "    ", style) for notice in notices))
