"""Reading files in the encodings that people save them in, and writing them whole or not at all."""

import codecs
import contextlib
import os
import sys
from collections.abc import Iterator

from recupera.errors import InputError, Place, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: str | os.PathLike[str], limit: int) -> bytes:
    name = os.fspath(path)
    try:
        is_small = 0 < os.stat(name).st_size <= limit  # asking it for `limit` bytes would allocate them all
        with open(name, "rb", buffering=0 if is_small else -1) as file:
            data = file.read(-1 if is_small else limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from None
    check_size(data, limit, name)
    return data


def unreadable(name: str, error: OSError | ValueError) -> InputError:
    cause = getattr(error, "strerror", None) or error
    locked = sys.platform == "win32" and isinstance(error, PermissionError) and not os.path.isdir(name)
    hint = "If it is open in another program, such as Excel, close it there." * locked
    return InputError(Problem("unreadable", f"Cannot read the file: {cause}.", Place(name), hint))


def check_size(data: bytes, limit: int, name: str) -> None:
    if len(data) > limit:
        raise InputError(Problem("limit", f"The file is larger than the limit of {limit:,} bytes.", Place(name)))


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Latin text in UTF-16 without a mark has a zero in every other byte.
    even, odd = head[0:200:2], head[1:200:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else None


def decode(data: bytes, name: str) -> str:
    """The text of a file, with every kind of line end as a newline."""
    marked = marked_encoding(data)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    raise InputError(Problem("encoding", "This is not a text file.", Place(name), "Save it as UTF-8."))


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[str]:
    """A temporary path to write to. It becomes `path` only if the block ends well, so no half file is ever left."""
    name = os.fspath(path)
    if os.path.exists(name) and not os.path.isfile(name):
        raise InputError(Problem("unwritable", "This is not a regular file.", Place(name), "Choose another name."))
    final = os.path.realpath(name)
    folder, base = os.path.split(final)
    temporary = os.path.join(folder, f".{os.urandom(4).hex()}-{base}")
    try:
        before = os.stat(final) if os.path.exists(final) else None
        # Until it has the permissions of the file that it replaces, only its owner may read it.
        os.close(os.open(temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600 if before else 0o666))
        yield temporary
        if before:
            _give_permissions(temporary, before)
        try:
            os.replace(temporary, final)
        except PermissionError:  # Windows does not replace a file that is open
            message = "Cannot write the file: it is open in another program, such as Excel, or it is protected."
            raise InputError(Problem("unwritable", message, Place(name), "Close it, or choose another name.")) from None
    except OSError as error:
        raise InputError(Problem("unwritable", f"Cannot write the file: {error.strerror}.", Place(name))) from None
    finally:
        with contextlib.suppress(OSError):
            os.remove(temporary)


def _give_permissions(path: str, before: os.stat_result) -> None:
    """If the group cannot be kept, its rights must not go to another. Windows has neither, but the folder's rights."""
    if sys.platform == "win32":
        return
    mode = before.st_mode & 0o777
    with contextlib.suppress(OSError):
        os.chown(path, -1, before.st_gid)
        os.chown(path, before.st_uid, -1)
    with contextlib.suppress(OSError):  # some drives have no permissions
        os.chmod(path, mode if os.stat(path).st_gid == before.st_gid else mode & ~0o070)


def write_text(path: str | os.PathLike[str], text: str) -> None:
    with replacing(path) as temporary, open(temporary, "w", encoding="utf-8", errors="replace") as file:
        file.write(text)
