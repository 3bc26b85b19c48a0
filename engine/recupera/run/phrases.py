"""The engine's own words for standing, in English, Dutch, French and German. The rules hold all other wording."""

from recupera.rules.model import LANGUAGES

_PHRASES = {
    "valid": ("valid", "geldig", "valable", "gültig"),
    "unproven": ("unproven", "niet aangetoond", "non démontré", "nicht nachgewiesen"),
    "doubtful": ("doubtful", "twijfelachtig", "douteux", "zweifelhaft"),
    "invalid": ("invalid", "ongeldig", "non valable", "ungültig"),
    "yes": ("yes", "ja", "oui", "ja"),
    "no": ("no", "nee", "non", "nein"),
    "no value": ("no value", "geen waarde", "pas de valeur", "kein Wert"),
    "printed": ("printed", "gedrukte", "imprimée", "gedruckten"),
    "corrected": ("corrected", "verbeterde", "corrigée", "berichtigten"),
    "ours": (
        "Our own check, not the law's",
        "Onze eigen controle, niet die van de wet",
        "Notre propre contrôle, non celui de la loi",
        "Unsere eigene Prüfung, nicht die des Gesetzes",
    ),
    "not_met": ("Not met: {}.", "Niet voldaan: {}.", "Non respecté : {}.", "Nicht erfüllt: {}."),
    "not_checked": ("Not shown: {}.", "Niet gecontroleerd: {}.", "Non vérifié : {}.", "Nicht geprüft: {}."),
    "found": ("Here {}.", "Hier is {}.", "Ici {}.", "Hier ist {}."),
    "limit": (
        "{}, where it must be {}",
        "{}, terwijl {} vereist is",
        "{}, alors qu’il faut {}",
        "{}, verlangt ist {}",
    ),
    "expected": ("{}, where we expect {}", "{}, waar wij {} verwachten", "{}, nous attendons {}", "{}, erwartet {}"),
    "give": ("Give {}.", "Geef {} op.", "Indiquez {}.", "Geben Sie {} an."),
    "or": ("; or ", "; of ", " ; ou ", "; oder "),
    "item": ("{} (item {})", "{} (element {})", "{} (élément {})", "{} (Element {})"),
    "incomputable": (
        "It cannot be computed from these inputs.",
        "Het is met deze invoer niet te berekenen.",
        "Ces données ne permettent pas de le calculer.",
        "Es lässt sich aus diesen Eingaben nicht berechnen.",
    ),
    "reading": (
        "Met only under the {1} reading of {2}, which is disputed: {0}.",
        "Alleen voldaan volgens de betwiste {1} lezing van {2}: {0}.",
        "Respecté seulement selon la lecture {1} de {2}, qui est contestée : {0}.",
        "Nur nach der umstrittenen {1} Lesart von {2} erfüllt: {0}.",
    ),
    "other reading": (
        "Under the {} reading:",
        "Volgens de {} lezing:",
        "Selon la lecture {} :",
        "Nach der {} Lesart:",
    ),
    "assumption": (
        "Met only with {1}, where we assume {2}: {0}.",
        "Alleen voldaan met {1}, waar wij {2} aannemen: {0}.",
        "Respecté seulement avec {1}, alors que nous supposons {2} : {0}.",
        "Nur mit {1} erfüllt, während wir {2} annehmen: {0}.",
    ),
    "our assumption": ("With ours:", "Met onze aanname:", "Avec la nôtre :", "Mit unserer Annahme:"),
    "contradiction": (
        "The case gives {0}, but its other inputs give {1}. Correct them, or leave {2} out.",
        "Het geval geeft {0} op, maar de andere invoer geeft {1}. Verbeter die, of laat {2} weg.",
        "Le cas indique {0}, mais ses autres données donnent {1}. Corrigez-les, ou retirez {2}.",
        "Der Fall gibt {0} an, die übrigen Eingaben ergeben aber {1}. Berichtigen Sie diese, oder lassen Sie {2} weg.",
    ),
    "contradiction in short": (
        "the given value is not what the other inputs give",
        "de opgegeven waarde is niet wat de andere invoer geeft",
        "la valeur indiquée n’est pas celle que donnent les autres données",
        "der angegebene Wert ist nicht der, den die übrigen Eingaben ergeben",
    ),
    "reading in short": (
        "met only under a disputed reading",
        "alleen voldaan volgens een betwiste lezing",
        "respecté seulement selon une lecture contestée",
        "nur nach einer umstrittenen Lesart erfüllt",
    ),
    "assumption in short": (
        "met only because an assumption of ours is replaced",
        "alleen voldaan omdat een aanname van ons vervangen is",
        "respecté seulement parce qu’une de nos hypothèses est remplacée",
        "nur erfüllt, weil eine unserer Annahmen ersetzt ist",
    ),
    "would": (
        "With {}, {} would be {}.",
        "Met {} zou {} gelijk zijn aan {}.",
        "Avec {}, {} vaudrait {}.",
        "Mit {} wäre {} gleich {}.",
    ),
    "would lack": (
        "With {}, {} would have no value.",
        "Met {} zou {} geen waarde hebben.",
        "Avec {}, {} n’aurait pas de valeur.",
        "Mit {} hätte {} keinen Wert.",
    ),
    "edited": (
        "Edited rules, not the shipped ones: {}",
        "Gewijzigde regels, niet de meegeleverde: {}",
        "Règles modifiées, non celles fournies : {}",
        "Geänderte Regeln, nicht die mitgelieferten: {}",
    ),
    "superseded": (
        "{} has been superseded by {}.",
        "{} is vervangen door {}.",
        "{} : ce texte a été remplacé par {}.",
        "{} wurde ersetzt durch {}.",
    ),
    "chosen": ("used", "gebruikt", "retenu", "verwendet"),
    "lower": (
        "not used: it gives less",
        "niet gebruikt: geeft minder",
        "non retenu : il donne moins",
        "nicht verwendet: ergibt weniger",
    ),
    "tied": (
        "not used: an earlier one gives the same",
        "niet gebruikt: een eerder geeft hetzelfde",
        "non retenu : un précédent donne autant",
        "nicht verwendet: ein früherer ergibt dasselbe",
    ),
    "lower standing": (
        "not used: it is {}",
        "niet gebruikt: het is {}",
        "non retenu : il est {}",
        "nicht verwendet: er ist {}",
    ),
    "refused": (
        "not used: it is refused",
        "niet gebruikt: geweigerd",
        "non retenu : il est refusé",
        "nicht verwendet: abgelehnt",
    ),
}


def phrase(key: str, lang: str, *parts: object) -> str:
    """
    >>> phrase("give", "nl", "x")
    'Geef x op.'
    """
    return _PHRASES[key][LANGUAGES.index(lang) if lang in LANGUAGES else 0].format(*parts)
