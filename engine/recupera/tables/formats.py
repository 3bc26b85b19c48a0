"""The kinds of table, by the end of a file's name."""

import os

from recupera.errors import InputError, Place, Problem

_READ = (".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet")
_WRITTEN = (".csv", ".tsv", ".xlsx", ".parquet", ".jsonl")


def suffix_of(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def is_table(path: str) -> bool:
    return suffix_of(path) in _READ


def output_format(path: str) -> str:
    suffix = suffix_of(path)
    if suffix not in _WRITTEN:
        hint = f"End the name in {', '.join(_WRITTEN[:-1])} or {_WRITTEN[-1]}."
        raise InputError(Problem("unknown-format", "A table cannot be written in this format.", Place(path), hint))
    return suffix
