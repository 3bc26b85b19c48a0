"""The engine's own words in a trace or a redline, model-written: in English, Dutch, French and German."""

import datetime
import math
import re

from recupera.errors import RecuperaError
from recupera.rules.edition import Edition
from recupera.rules.model import LANGUAGES, Period, Quantity, Value, in_language
from recupera.run.missing import MissingInputs
from recupera.run.numerals import format_value
from recupera.run.phrases import phrase
from recupera.units import pretty_unit

_ROWS = (
    # A trace
    ("Inputs", "Invoer", "Données", "Eingaben"),
    ("Result", "Resultaat", "Résultat", "Ergebnis"),
    ("Requirements", "Eisen", "Exigences", "Anforderungen"),
    ("Notices", "Opmerkingen", "Remarques", "Hinweise"),
    ("Skipped", "Overgeslagen", "Non calculé", "Übersprungen"),
    ("input", "invoer", "donnée", "Eingabe"),
    ("an input", "invoer", "une donnée", "eine Eingabe"),
    ("meaning", "betekenis", "signification", "Bedeutung"),
    (
        "default, our assumption",
        "standaardwaarde, onze aanname",
        "par défaut, notre hypothèse",
        "Vorgabe, unsere Annahme",
    ),
    ("because", "omdat", "car", "weil"),
    ("solved", "opgelost", "résolu", "gelöst"),
    ("together", "samen", "ensemble", "zusammen"),
    ("{} reading", "{} lezing", "lecture {}", "nach der {} Lesart"),
    ("when", "als", "si", "wenn"),
    ("holds", "vereist", "exige", "verlangt"),
    ("here", "hier", "ici", "hier"),
    ("met", "voldaan", "respecté", "erfüllt"),
    ("not met", "niet voldaan", "non respecté", "nicht erfüllt"),
    ("not checked", "niet gecontroleerd", "non vérifié", "nicht geprüft"),
    ("not applicable", "niet van toepassing", "sans objet", "entfällt"),
    ("(give {})", "(geef {} op)", "(indiquez {})", "(geben Sie {} an)"),
    ("{} lacks {}", "voor {} ontbreekt {}", "pour {}, il manque {}", "für {} fehlt {}"),
    ("unused", "ongebruikt", "inutilisé", "ungenutzt"),
    ("year", "jaar", "an", "Jahr"),
    (
        "{}. The {} reading was used;",
        "{}. De {} lezing is gebruikt;",
        "{}. La lecture {} a été retenue ;",
        "{}. Gerechnet wurde nach der {} Lesart;",
    ),
    ("the {} one gives {}.", "de {} geeft {}.", "la lecture {} donne {}.", "nach der {} ergibt sich {}."),
    (
        "the {} one gives no result: {}",
        "de {} geeft geen resultaat: {}",
        "la lecture {} ne donne pas de résultat : {}",
        "nach der {} gibt es kein Ergebnis: {}",
    ),
    (
        "a value falls outside its range.",
        "een waarde valt buiten haar bereik.",
        "une valeur sort de son domaine.",
        "Ein Wert liegt außerhalb seines Bereichs.",
    ),
    ("it needs {}.", "{} is nodig.", "il faut {}.", "es fehlt {}."),
    (
        "{}: no equation for it is in force on this date.",
        "{}: op deze datum is er geen vergelijking voor van kracht.",
        "{} : aucune équation n’est en vigueur à cette date.",
        "{}: An diesem Tag ist dafür keine Gleichung in Kraft.",
    ),
    ("or", "of", "ou", "oder"),
    # Days, formulas and values
    ("{0} {1} {2}", "{0} {1} {2}", "{0} {1} {2}", "{0}. {1} {2}"),
    (
        "January February March April May June July August September October November December",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
    ),
    ("from {0}", "vanaf {0}", "à partir du {0}", "ab {0}"),
    ("until {0}", "tot en met {0}", "jusqu’au {0}", "bis {0}"),
    ("on all dates", "op elke datum", "à toute date", "zu jedem Datum"),
    ("and", "en", "et", "und"),
    ("not", "niet", "non", "nicht"),
    ("in", "in", "parmi", "in"),
    ("not in", "niet in", "hors de", "nicht in"),
    ("given", "opgegeven", "fourni", "angegeben"),
    ("if", "als", "si", "wenn"),
    # A redline
    ("Comparison of the rules", "Vergelijking van de regels", "Comparaison des règles", "Gegenüberstellung der Regeln"),
    ("Old text", "Oude tekst", "Ancien texte", "Bisheriger Text"),
    ("New text", "Nieuwe tekst", "Nouveau texte", "Neuer Text"),
    ("Amending acts", "Wijzigingsbesluiten", "Actes modificatifs", "Änderungserlasse"),
    ("Marks", "Markering", "Marques", "Kennzeichnung"),
    ("deleted text", "geschrapte tekst", "texte supprimé", "gestrichener Text"),
    ("inserted text", "ingevoegde tekst", "texte inséré", "eingefügter Text"),
    ("fingerprint", "vingerafdruk", "empreinte", "Prüfsumme"),
    ("No difference.", "Geen verschil.", "Aucune différence.", "Kein Unterschied."),
    (
        "Only the old text is in force.",
        "Alleen de oude tekst geldt.",
        "Seul l’ancien texte est en vigueur.",
        "Nur der bisherige Text gilt.",
    ),
    (
        "Only the new text is in force.",
        "Alleen de nieuwe tekst geldt.",
        "Seul le nouveau texte est en vigueur.",
        "Nur der neue Text gilt.",
    ),
    (
        "With each erratum read the other way",
        "Met de andere lezing van elk erratum",
        "Avec l’autre lecture de chaque erratum",
        "Mit der anderen Lesart jedes Erratums",
    ),
    (
        "Also as shown above: {0}.",
        "Verder zoals hierboven: {0}.",
        "En outre, comme ci-dessus : {0}.",
        "Außerdem wie oben: {0}.",
    ),
    ("changed", "gewijzigd", "modifié", "geändert"),
    ("added", "ingevoegd", "inséré", "eingefügt"),
    ("removed", "opgeheven", "abrogé", "aufgehoben"),
    ("rewritten, same value", "herschreven, zelfde waarde", "récrit, même valeur", "umgeformt, gleicher Wert"),
    ("wording only", "alleen redactie", "rédaction seulement", "nur redaktionell"),
    ("applies if", "geldt als", "s’applique si", "gilt, wenn"),
    ("formula", "formule", "formule", "Formel"),
    ("condition", "voorwaarde", "condition", "Bedingung"),
    ("affects", "werkt door in", "influe sur", "wirkt auf"),
    ("label", "omschrijving", "intitulé", "Bezeichnung"),
    ("note", "toelichting", "note", "Erläuterung"),
    ("notice", "opmerking", "remarque", "Hinweis"),
    ("message", "melding", "message", "Meldung"),
    ("title", "titel", "titre", "Titel"),
    ("short", "korte titel", "titre abrégé", "Kurztitel"),
    ("applies", "toepassing", "champ d’application", "Geltung"),
    ("date", "datum", "date", "Datum"),
    ("source", "bron", "source", "Quelle"),
    ("section", "paragraaf", "paragraphe", "Abschnitt"),
    ("number", "nummer", "numéro", "Nummer"),
    ("equation", "vergelijking", "équation", "Gleichung"),
    ("table", "tabel", "tableau", "Tabelle"),
    ("quantity", "grootheid", "grandeur", "Größe"),
    ("region", "regio", "région", "Region"),
    ("erratum", "erratum", "erratum", "Erratum"),
    ("evidence", "onderbouwing", "justification", "Begründung"),
    ("name", "naam", "nom", "Name"),
    ("symbol", "symbool", "symbole", "Symbol"),
    ("type", "type", "type", "Typ"),
    ("kind", "soort", "nature", "Art"),
    ("unit", "eenheid", "unité", "Einheit"),
    ("range", "bereik", "domaine", "Bereich"),
    ("choices", "keuzes", "choix", "Auswahl"),
    ("choice", "keuze", "choix", "Auswahl"),
    ("default", "standaardwaarde", "par défaut", "Vorgabe"),
    ("assumption", "aanname", "hypothèse", "Annahme"),
    ("list", "lijst", "liste", "Liste"),
    ("concerns", "betreft", "concerne", "betrifft"),
    ("results", "resultaten", "résultats", "Ergebnisse"),
    ("details", "details", "détails", "Einzelheiten"),
    ("origin", "herkomst", "origine", "Herkunft"),
    ("in force", "van kracht", "en vigueur", "in Kraft"),
)
_BY_ENGLISH = {row[0]: row for row in _ROWS}
_KEYWORD = r"""("[^"]*"|'[^']*')|(\[[^]]*\])|(?<![\w.])(?:not in|and|or|not|in|yes|no|given)\b"""


class Translator:
    """Call it with an English text or a key of `phrase`, and the parts to fill in. An unknown word stays as it is.

    >>> t = Translator("fr")
    >>> t.period(Period(datetime.date(2030, 1, 1))), t.formula('kind == "and" and not given(x)')
    ('à partir du 1er janvier 2030', 'kind == "and" et non fourni(x)')
    """

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.decimal_mark = "." if lang == "en" else ","

    def __call__(self, english: str, *parts: object) -> str:
        if english in _BY_ENGLISH:
            return _BY_ENGLISH[english][LANGUAGES.index(self.lang)].format(*parts)
        try:
            return phrase(english, self.lang, *parts)
        except KeyError:
            return english

    def status(self, status: str) -> str:
        return self(status.replace("_", " "))

    def formula(self, text: str) -> str:
        """With its keywords translated. Names and choices stay as a case gives them."""
        return re.sub(_KEYWORD, lambda found: found[1] or self.unit(found[2] or "") or self(found[0]), text)

    def unit(self, unit: str) -> str:
        """One that is a word, not a symbol, is translated."""
        return unit.replace("year", self("year"))

    def value(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        """Without the unit."""
        text = format_value(value, quantity, digits, self.lang)
        words = r"\b(?:no value|unused|yes|no)\b" if quantity.type == "yes/no" else r"\b(?:no value|unused)\b"
        return text if isinstance(value, str) else re.sub(words, lambda found: self(found[0]), text)

    def amount(self, value: Value, quantity: Quantity, digits: int = 6) -> str:
        unit = pretty_unit(quantity.unit) if value not in (None, math.inf) else ""
        return f"{self.value(value, quantity, digits)} {self.unit(unit)}".rstrip()

    def failure(self, error: RecuperaError, edition: Edition) -> str:
        """Why a case has no result. Only English has the details of a formula that fails."""
        if isinstance(error, MissingInputs):
            return self("it needs {}.", ", ".join(dict.fromkeys(error.missing)))
        if self.lang == "en":
            return error.problems[0].message
        if error.code == "result-out-of-range":
            return self("a value falls outside its range.")
        constraint = edition.entries.get(error.code)
        return in_language(constraint.message, self.lang) if constraint else self("incomputable")

    def day(self, day: datetime.date) -> str:
        months = self("January February March April May June July August September October November December")
        number = "1er" if self.lang == "fr" and day.day == 1 else day.day
        return self("{0} {1} {2}", number, months.split()[day.month - 1], day.year)

    def period(self, period: Period) -> str:
        start = self("from {0}", self.day(period.start)) if period.start > datetime.date.min else ""
        end = self("until {0}", self.day(period.end)) if period.end < datetime.date.max else ""
        return f"{start} {end}".strip() or self("on all dates")
