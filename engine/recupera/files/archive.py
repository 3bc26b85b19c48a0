"""Zip archives, which hold workbooks and weather files. They are unpacked only within bounds."""

import contextlib
import copy
import struct
import sys
import zipfile
import zlib
from collections.abc import Iterator
from xml.parsers.expat import ExpatError

from recupera.files import limits
from recupera.files.source import InputFile

# What zipfile and the readers of the parts raise for bytes that are not what they should be.
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, LookupError, ValueError, EOFError, RuntimeError, OSError)


@contextlib.contextmanager
def open_archive(source: InputFile) -> Iterator[zipfile.ZipFile]:
    try:
        with source.open() as file, zipfile.ZipFile(file) as archive:
            if len(archive.infolist()) > limits.ARCHIVE_PARTS:
                raise source.past_limit("parts", limits.ARCHIVE_PARTS)
            yield archive
    except (*_DAMAGE, OverflowError, ExpatError):
        cause = "it is damaged, has a password, or is neither a workbook nor zipped weather"
        raise source.unreadable(cause, "Save it as .xlsx or .ods, or unpack it.") from None


def parts_of(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """The files in an archive by their lower-case names. Some Windows tools write those with backslashes."""
    parts = {info.filename.replace("\\", "/").lstrip("/").casefold(): info for info in archive.infolist()}
    if len(parts) < len(archive.infolist()):
        raise zipfile.BadZipFile
    return parts


def unpacked(
    source: InputFile, archive: zipfile.ZipFile, parts: list[zipfile.ZipInfo], limit: int, hint: str = ""
) -> Iterator[bytes]:
    """The parts' bytes, piece by piece. The sizes that an archive states may be false, so the pieces are counted."""
    most_for_its_size = max(limits.FREELY_PACKED_BYTES, limits.PACKING * source.size())

    def check(size: int) -> None:
        if size > most_for_its_size:
            raise source.past_limit("times its size when unpacked", limits.PACKING, hint)
        if size > limit:
            raise source.past_limit("bytes when unpacked", limit, hint)

    check(sum(info.file_size for info in parts))
    count = 0
    for info in map(copy.copy, parts):
        info.file_size = sys.maxsize
        with open_part(archive, info) as part:
            while data := part.read(1 << 20):
                count += len(data)
                check(count)
                yield data


def open_part(archive: zipfile.ZipFile, info: zipfile.ZipInfo) -> zipfile.ZipExtFile:
    # zipfile puts no bound on what one read of bzip2 or LZMA data unpacks.
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    part = archive.open(info)
    assert isinstance(part, zipfile.ZipExtFile)
    return part
