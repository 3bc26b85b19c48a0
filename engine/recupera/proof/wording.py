"""What a proof has found, in words."""

from collections.abc import Callable

from recupera.gazette.tex import readable
from recupera.language import syntax
from recupera.proof.records import PROVED, Discrepancy, ProseRule, Refutation, TextProof, Verdict
from recupera.rules.model import Ruleset
from recupera.rules.printed import Departure
from recupera.words.language import Language


def document_title(proof: TextProof, t: Language) -> str:
    source = proof.ruleset.sources.get(proof.source)
    return t.text(source.title if source else proof.ruleset.label)


def heading(verdict: Verdict, t: Language) -> str:
    """Its number, or where it stands."""
    located = verdict.equation or verdict.entries[0]
    if verdict.number:
        return t("Eq. {number}", number=verdict.number)
    if located.table:
        return t("Table {number}", number=located.table)
    return f"§ {located.section}" if located.section else t("Without a number")


def printed_lines(verdict: Verdict, t: Language, spelt: Callable[[str], str] = str) -> list[str]:
    """Each printed formula with its condition: in LaTeX, or as `spelt` writes that."""
    equation, lines = verdict.equation, []
    for formula in equation.formulas if equation else ():
        conditions = f" {t('and')} ".join(map(spelt, filter(None, (equation and equation.when, formula.when))))
        lines.append(spelt(formula.latex) + (f"  {t('if')} {conditions}" if conditions else ""))
    return lines


def findings(verdict: Verdict, t: Language) -> list[str]:
    """Why it is not proved."""
    if verdict.status == "not_entered":
        return [t("The text prints this, and no entry holds it.")]
    if verdict.status == "not_printed":
        return [t("The rules hold this, and the text does not print it.")]
    return (
        [t.text(verdict.cause)]
        if verdict.cause
        else list(dict.fromkeys(_found(one, t) for one in verdict.discrepancies))
    )


def _found(one: Discrepancy, t: Language) -> str:
    subject = one.subject
    if one.kind == "symbol":
        return t("No single quantity has the symbol {symbol}.", symbol=readable(subject))
    if one.kind == "unit":
        return t("The printed {amount} does not fit the unit of its quantity.", amount=subject)
    if one.kind == "only_printed":
        return t("The text prints a formula that the entry lacks.")
    if one.kind == "only_ruled":
        return t("The entry has a formula for {name} that the text lacks.", name=subject)
    if one.witness is None:
        is_condition = one.kind == "condition"
        return (
            t("The conditions are not proved the same.") if is_condition else t("The formulas are not proved the same.")
        )
    said = t("The conditions differ.") if one.kind == "condition" else t("The formulas differ.")
    said = t("The corrected reading differs by more than its stated correction.") if one.reading else said
    return f"{said} {_witness(one.witness, t)}"


def _witness(witness: Refutation, t: Language) -> str:
    def shown(value: float | bool, digits: int) -> str:
        return t.keywords["yes" if value else "no"] if isinstance(value, bool) else t.number(value, digits)

    digits = next((n for n in (6, 10) if shown(witness.printed, n) != shown(witness.ruled, n)), 17)
    values = t.separator.join(f"{name} = {t.number(value, 15)}" for name, value in witness.values.items())
    printed, ruled = shown(witness.printed, digits), shown(witness.ruled, digits)
    if witness.of_sides:
        return t(
            "At {values}, the left side less the right is {printed} in the text and {ruled} in the rule.",
            values=values,
            printed=printed,
            ruled=ruled,
        )
    if not values:
        return t("The text gives {printed} and the rule {ruled}.", printed=printed, ruled=ruled)
    return t("At {values}, the text gives {printed} and the rule {ruled}.", values=values, printed=printed, ruled=ruled)


def departure_text(one: Departure, t: Language) -> str:
    if one.means and one.reading:
        said = t(
            "The corrected reading has {rule} for {printed}.",
            printed=readable(one.printed or ""),
            rule=syntax.to_text(one.means),
        )
    elif one.means:
        said = t("{printed} is read as {rule}.", printed=readable(one.printed or ""), rule=syntax.to_text(one.means))
    elif one.condition:
        said = t("The rule also needs {condition}.", condition=t.formula(syntax.to_text(one.condition)))
    elif one.constant:
        said = t("The constant {number} is not the text's.", number=t.digits(one.constant))
    else:
        said = t("The result is rounded with {function}.", function=one.rounding)
    return f"{said} {t.text(one.reason)}".strip()


def departures(verdict: Verdict, ruleset: Ruleset, t: Language) -> list[str]:
    """Those that the proof applied, and the entry's erratum."""
    lines = [departure_text(one, t) for one in verdict.departures]
    for entry in verdict.entries:
        if erratum := ruleset.errata.get(entry.erratum or ""):
            reading = t.term("reading", erratum.default)
            lines.append(
                t(
                    "Erratum {code}, by default {reading}: {label}",
                    code=erratum.code,
                    reading=reading,
                    label=t.text(erratum.label or erratum.evidence),
                )
            )
            if not any(one.reading for one in entry.departures):
                lines.append(t("Only its printed reading is compared."))
    return lines


def missing_constants(rule: ProseRule, t: Language) -> str:
    numbers = t.separator.join(map(t.digits, rule.missing))
    if rule.entry.section:
        return t("§ {section} of the text does not have {numbers}.", section=rule.entry.section, numbers=numbers)
    return t("The text does not have {numbers}.", numbers=numbers)


def renumbering(proof: TextProof, t: Language) -> list[str]:
    """The equations that only have another number, in runs such as 8–12 (7–11)."""
    moved = [one for one in proof.by_meaning.values() if one and one.status in PROVED]
    if not moved:
        return []
    runs: list[list[tuple[str, ...]]] = []
    for one in moved:
        pair = (one.number or "", one.entries[0].number or one.entries[0].id)
        steps = zip(runs[-1][-1], pair, strict=True) if runs else ()
        if runs and all(a.isdecimal() and b.isdecimal() and int(b) == int(a) + 1 for a, b in steps):
            runs[-1].append(pair)
        else:
            runs.append([pair])
    spans = (["–".join(dict.fromkeys(ends)) for ends in zip(run[0], run[-1], strict=True)] for run in runs)
    said = t(
        "Only renumbered, with the number of the entry that means the same in brackets: Eq. {numbers}.",
        numbers=", ".join(f"{printed} ({ruled})" for printed, ruled in spans),
    )
    dropped = t("No printed equation continues {ids}.", ids=", ".join(one.id for one in proof.dropped))
    advice = t("If this is a new edition, `recupera amend --text` writes the act for it.")
    return [said, *[dropped] * bool(proof.dropped), advice]
