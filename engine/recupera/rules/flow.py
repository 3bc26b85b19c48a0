"""Mends a line of YAML in which a formula stands without quotes inside {…} or […], where its signs mean other things.

>>> quoted_formulas("- {when: x > 1[kW], formula: y = max(a, b), section: 5}")
"- {when: 'x > 1[kW]', formula: 'y = max(a, b)', section: 5}"
"""

import re

_OPENS = re.compile(r"(?:^ *(?:- +)*|: +)[{\[]")
_BETWEEN = re.compile(r"""[\s{}\[\],]+|[\w.]+:(?=\s)|"(?:[^"\\]|\\.)*"|'[^']*'|#.*""")


def _end_of_value(line: str, start: int) -> int:
    depth = 0
    for index in range(start, len(line)):
        if line[index] == "}" or (not depth and line[index] in ",]"):
            return index
        depth += (line[index] in "([") - (line[index] in ")]" and depth > 0)
    return len(line)


def quoted_formulas(line: str, inside: bool = False) -> str | None:
    """None if no value needs quotes. With `inside`, the braces were opened on an earlier line."""
    opening = _OPENS.search(line)
    if not (opening or inside):
        return None
    position = opening.end() if opening and not inside else 0
    mended = line[:position]
    while position < len(line):
        between = _BETWEEN.match(line, position)
        end = between.end() if between else _end_of_value(line, position)
        part = line[position:end]
        value = part.rstrip()
        if not between and re.search(r"[,\[]", value) and value.count("(") == value.count(")"):
            part = "'" + value.replace("'", "''") + "'" + part[len(value) :]
        mended, position = mended + part, end
    return mended if mended != line else None
