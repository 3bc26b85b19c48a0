"""Invented texts, and what the reader makes of one."""

import re

from recupera.gazette.layout import read_text
from recupera.gazette.symbols import name_of
from recupera.gazette.tex import Unread
from recupera.language import syntax
from recupera.proof.translation import reader_for, statements_of


def typed(expr):
    """With names for the symbols, and without spaces."""
    text = syntax.to_text(expr, lambda node: name_of(node.name) if isinstance(node, syntax.Name) else None)
    return re.sub(r" (?!and|or)(?<!and )(?<!or )", "", text).replace("==", "=")


def read(content, name="text.md"):
    """Each equation as `number|section|formula if condition`, or with the cause for which it is unread."""
    text = read_text(name, content.encode() if isinstance(content, str) else content)
    reader, lines = reader_for(text.printed, text.symbols), []
    for one in text.equations:
        try:
            said = "; ".join(typed(e) + (f" if {typed(w)}" if w else "") for e, w in statements_of(one, reader))
        except Unread as unread:
            said = f"unread: {unread}"
        lines.append(f"{one.number or ''}|{one.section or ''}|{said}")
    return lines


def generated(count):
    """A Dutch text of this many equations, in sections of five, each of which goes on from the one before."""
    parts = []
    for index in range(count // 5):
        first, now, before = 5 * index + 1, f"{{s{index + 1}}}", f"{{s{index}}}"
        parts.append(rf"""
{index // 9 + 1}.{index % 9 + 1} Stap voor deel {index + 1}

$$\text{{Eq. {first}}} \quad NTU_{now} = \frac{{\eta_{before}}}{{1,{index + 11}1 - \eta_{before}}} \quad (-)$$

$$\text{{Eq. {first + 1}}} \quad c_{now} = 1 - \exp\left[-NTU_{now}^{{0,78}}\right] \quad (-)$$

$$\text{{Eq. {first + 2}}} \quad q_{now} = \min(q_{before}; 1\,500) \cdot (1 + 0,01 c_{now}) \quad (m^3/h)$$

Indien $q_{now} \leq 1,25 \cdot q_{before}$ geldt:

$$\text{{Eq. {first + 3}}} \quad \eta_{now} = 0,9 \cdot c_{now} \quad (-)$$

In het andere geval geldt:

$$\text{{Eq. {first + 4}}} \quad \eta_{now} = c_{now} \frac{{q_{before}}}{{q_{now}}} \quad (-)$$

met:

$NTU_{now}$ het aantal overdrachtseenheden, (-);
$c_{now}$ de correctie, (-);
$q_{now}$ het debiet, in m³/h;
$\eta_{now}$ het rendement, (-).
""")
    return "".join(parts)
