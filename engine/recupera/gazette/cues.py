"""The words by which a text in English, Dutch, French or German says what a formula is. All are patterns."""

import re

NUMBER = r"(?:[A-Z]{1,4}[.\-]?)?(?!0[.,])\d{1,4}(?:[.\-]\d{1,3}){0,3}(?:[a-z]|bis|ter)?"
_EQUATION = "eqn?|equation|équation|éq|vgl|vergelijking|gl|gleichung|formel|formule|formula"
LABEL = rf"[(\[]?(?i:{_EQUATION})\.?\s*(?:n[°or]\.?\s*)?[(\[]?({NUMBER})(?!\w)[)\]]?"
TABLE = re.compile(rf"(?i:table|tabel|tabelle|tableau)\s*\[?({NUMBER})\]?\s*(?:[:.\-–—]|$|\s[A-Z])")
CAPTION = r"(?:fig(?:ure|uur)?|abb(?:ildung)?|afbeelding|bild)\b"
DIVISION = r"(?i:art(?:icle|ikel)?\.?|§|section|abschnitt|annexe?|bijlage|anhang|anlage|part)"

IF = "if|when|whenever|provided|unless|indien|wanneer|mits|tenzij|wenn|falls|sofern|si|lorsque|quand"
FOR = "for|voor|als|für|fuer|bei|bij|pour|in case|in the case|in geval|in het geval|im falle?|dans le cas|en cas"
THEN = "then|dan|dann|alors|geldt|gilt|on a"
AND, OR = "and|en|et|und", "or|of|ofwel|ou|oder|soit"
NOT = "not|unless|except|niet|tenzij|behalve|nicht|außer|ausser|pas|sauf"
WHERE = (
    "where|with|in which|met|waarin|waarbij|hierin(?: is)?|dabei(?: ist| sind| bedeuten| gilt)?|wobei|mit"
    "|hierbei(?: ist| sind)?|darin(?: ist| sind| bedeuten)?|où|avec|dans laquelle"
)
OTHERWISE = re.compile(
    r"\b(?:otherwise|else|other cases?|anders|andere geval(?:len)?|overige gevallen|zo ?niet|sonst|ansonsten"
    r"|andernfalls|(?:gegenteiligen|anderen|übrigen) F[aä]ll(?:en)?|sinon|autrement|cas contraire|autres cas)\b",
    re.IGNORECASE,
)
ROUNDED = re.compile(r"\b(?:round(?:ed|ing)|afgerond|afrond|\w*gerundet|\w*zurunden|arrondi)", re.IGNORECASE)
ITERATED = re.compile(r"\bit[eé]rati|\bimpli[cz]i[et]", re.IGNORECASE)
# Not "one" and its kin, which are articles too.
NUMERALS = {
    word: str(value)
    for value, words in {
        0: "zero nul null zéro",
        2: "two twee zwei deux",
        3: "three drie drei trois",
        4: "four vier quatre",
        5: "five vijf fünf cinq",
        10: "ten tien zehn dix",
    }.items()
    for word in words.split()
}


def has(words: str, text: str) -> re.Match[str] | None:
    return re.search(rf"\b(?:{words})\b", text, re.IGNORECASE)


def is_one_of(words: str, text: str) -> bool:
    return bool(re.fullmatch(rf"\W*(?:{words})\W*", text, re.IGNORECASE))
