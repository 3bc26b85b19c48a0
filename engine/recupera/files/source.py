"""The bytes of a user's file, whether it lies on disk or was uploaded."""

import codecs
import contextlib
import io
import os
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from recupera.errors import InputError, Place, Problem
from recupera.rules.files import marked_encoding, unreadable

ZIP_MARK = b"PK\x03\x04"


class InputFile(NamedTuple):
    """A file on disk, or with `data` the bytes of one."""

    name: str
    data: bytes | None = None

    def open(self) -> BinaryIO:
        try:
            return open(self.name, "rb") if self.data is None else io.BytesIO(self.data)
        except (OSError, ValueError) as error:
            raise unreadable(self.name, error) from None

    def head(self, size: int) -> bytes:
        with self.open() as file:
            return file.read(size)

    def size(self) -> int:
        return os.path.getsize(self.name) if self.data is None else len(self.data)

    def encoding(self) -> tuple[str, bool]:
        """Also whether the file is UTF-8 with Unix line ends. Windows-1252 may show only in the last line."""
        marked = marked_encoding(self.head(200))
        if marked:
            return marked, False
        decoder, plain = codecs.getincrementaldecoder("utf-8")(), True
        try:
            with self.open() as file:
                while data := file.read(1 << 18):
                    decoder.decode(data)
                    plain = plain and b"\r" not in data
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252", False
        return "utf-8", plain

    def unreadable(self, cause: str, hint: str = "") -> InputError:
        return InputError(Problem("unreadable", f"Cannot read the file: {cause}.", Place(self.name), hint))

    def past_limit(self, what: str, limit: int, hint: str = "") -> InputError:
        return InputError(Problem("limit", f"The file is past the limit of {limit:,} {what}.", Place(self.name), hint))


@contextlib.contextmanager
def at(place: Place) -> Iterator[None]:
    """Gives this place to each problem that is raised inside without one."""
    try:
        yield
    except InputError as error:
        raise InputError(*(problem._replace(place=problem.place or place) for problem in error.problems)) from None
