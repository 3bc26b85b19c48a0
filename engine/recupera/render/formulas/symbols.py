"""The little LaTeX that a `symbol:` may hold, and its MathML."""

import re

from recupera.language.symbols import ACCENTS, GREEK

_LETTERS = {**GREEK, "prime": "′", "ell": "ℓ", "infty": "∞"}
_SIGNS = {"*": "∗", "-": "−", "'": "′"}
_TOKEN = re.compile(r"\\([A-Za-z]+)|\\[, ]|[A-Za-z]+|[0-9]+|[ _^{},.:*'+\-/()]")


def is_plain_symbol(symbol: str) -> bool:
    """Whether a `symbol:` keeps to letters, Greek, accents and balanced scripts."""
    tokens = list(_TOKEN.finditer(symbol))
    known = (None, "mathrm", *_LETTERS, *ACCENTS)
    if "".join(token[0] for token in tokens) != symbol or any(token[1] not in known for token in tokens):
        return False
    depth = 0
    for character in symbol:
        depth += (character == "{") - (character == "}")
        if not 0 <= depth <= 5:
            return False
    dangling = re.search(r"(?:[_^]|\\(?:dot|bar|hat|tilde|mathrm)(?![a-z]))\s*(?:[_^}]|$)|^\s*[_^]", symbol)
    doubled = re.search(r"([_^])(?:\{[^{}]*\}|\w)\s*\1", symbol)
    return depth == 0 and 0 < len(symbol) <= 200 and not dangling and not doubled


def symbol_parts(symbol: str) -> tuple[str, str, str]:
    """The MathML of a plain symbol's base, subscript and superscript, so that a power can join the scripts."""
    atoms = _atoms([token[0] for token in _TOKEN.finditer(symbol) if token[0] != " "][::-1], upright=False)
    return atoms[0] if len(atoms) == 1 else (_row(atoms), "", "")


def scripted(base: str, below: str, above: str) -> str:
    tag = "msubsup" if below and above else "msub" if below else "msup"
    # Browsers drop a subscript below the tail of a letter such as q, and so out of line with its neighbours.
    base = f'<mpadded depth="0em">{base}</mpadded>' if below else base
    return f"<{tag}>{base}{below}{above}</{tag}>" if below or above else base


def _row(atoms: list[tuple[str, str, str]]) -> str:
    return f"<mrow>{''.join(scripted(*atom) for atom in atoms)}</mrow>"


def _atoms(pending: list[str], upright: bool) -> list[tuple[str, str, str]]:
    """Takes tokens from the end of `pending`, up to the closing brace."""
    atoms: list[tuple[str, str, str]] = []
    while pending and pending[-1] != "}":
        base = "<mrow></mrow>" if pending[-1] in ("_", "^") else _item(pending, upright)
        scripts: dict[str, str] = {}
        while pending and pending[-1] in ("_", "^") and pending[-1] not in scripts:
            mark = pending.pop()
            scripts[mark] = _item(pending, upright or mark == "_")
        atoms.append((base, scripts.get("_", ""), scripts.get("^", "")))
    return atoms


def _item(pending: list[str], upright: bool) -> str:
    token = pending.pop() if pending else ""
    command = token[1:] if token.startswith("\\") else ""
    if token == "{":
        group = _row(_atoms(pending, upright))
        del pending[-1:]
        return group
    if command == "mathrm":
        return _item(pending, upright=True)
    if command in ACCENTS:
        return f'<mover accent="true">{_item(pending, upright)}<mo stretchy="false">{ACCENTS[command]}</mo></mover>'
    if command in (",", " "):
        return '<mspace width="0.17em"></mspace>'
    text = _LETTERS.get(command) or _SIGNS.get(token, token)
    if text.isdigit():
        return f"<mn>{text}</mn>"
    if not text.isalpha():
        return f"<mtext>{text}</mtext>"
    straight = len(text) == 1 and (upright or command.istitle())
    return f'<mi mathvariant="normal">{text}</mi>' if straight else f"<mi>{text}</mi>"
