"""The bytes of a user's file, whether it lies on disk or was uploaded."""

import io
import os
from typing import BinaryIO, NamedTuple

from recupera.errors import InputError, Place, Problem
from recupera.rules.files import unreadable

ZIP_MARK = b"PK\x03\x04"


class Source(NamedTuple):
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

    def unreadable(self, cause: str, hint: str = "") -> InputError:
        return InputError(Problem("unreadable", f"Cannot read the file: {cause}.", Place(self.name), hint))

    def past_limit(self, what: str, limit: int, hint: str = "") -> InputError:
        return InputError(Problem("limit", f"The file is past the limit of {limit:,} {what}.", Place(self.name), hint))
