"""The proof against the sheets of printed formulas that a rule tree holds."""

import datetime
import functools
from collections.abc import Iterator

from recupera.cache import cached
from recupera.errors import Problem
from recupera.gazette.tex import readable
from recupera.proof import wording
from recupera.proof.records import FAILING, TextProof, Verdict, document_of
from recupera.rules.model import Act, Entry, Ruleset
from recupera.rules.printed import FormulaSheet
from recupera.words.language import ENGLISH


def _proof(ruleset: Ruleset, sheet: FormulaSheet, day: datetime.date) -> TextProof | None:
    """None if the source has no entry left."""
    from recupera.proof.matching import prove

    has_entries = any(document_of(e, ruleset) == sheet.source and e.period.covers(day) for e in ruleset.entries)
    return prove(ruleset, day, sheet.printed, sheet.source) if has_entries and ruleset.period.covers(day) else None


def own_proofs(ruleset: Ruleset, layer: str = "") -> Iterator[tuple[FormulaSheet, TextProof]]:
    """For each sheet that the region itself holds in one layer, by default the lowest, on the sheet's first day."""
    for sheet in (one for one in ruleset.formula_sheets if one.is_of(ruleset.region, layer)):
        if proof := _proof(ruleset, sheet, max(sheet.start, ruleset.period.start)):
            yield sheet, proof


def sheet_faults(sheet: FormulaSheet, proof: TextProof) -> Iterator[Problem]:
    """What another act has changed, and the sheet cannot know of, is no fault."""

    def is_later(act: Act | None) -> bool:
        if act is None or act.place.file == sheet.act:
            return False
        return act.period.start >= sheet.start if sheet.act else act.period.start > sheet.start

    def is_excused(*entries: Entry) -> bool:
        return any(is_later(act) for entry in entries for act in (entry.added_by, *entry.acts))

    has_repeals = any(is_later(one.act) and one.period.covers(proof.date) for one in proof.ruleset.repeals)
    for verdict in proof.verdicts:
        if verdict.status not in FAILING or is_excused(*verdict.entries) or (has_repeals and not verdict.entries):
            continue
        at_fault = [one for one in verdict.pairings if one.discrepancies and one.entry]
        place = verdict.entries[0].place if verdict.entries else sheet.place
        if at_fault and at_fault[0].branch:
            branch, is_condition = at_fault[0].branch, at_fault[0].discrepancies[0].kind == "condition"
            place = branch.guards[-1].place if is_condition and branch.guards else branch.place
        elif verdict.equation and (verdict.status == "unread" or not verdict.entries):
            place = verdict.equation.place
        said = [f"{wording.heading(verdict, ENGLISH)}:", *wording.findings(verdict, ENGLISH)]
        said += (f"{sheet.place.file} has it as: {line}" for line in wording.printed_lines(verdict, ENGLISH, readable))
        hint = "Correct the rule, or state its `departures`. For a change of the law, write an act."
        hint = "Correct its LaTeX here, as the text prints it." if verdict.status == "unread" else hint
        yield Problem("unproved", " ".join(said), place, hint, verdict.entries[0].targets if verdict.entries else ())
    for rule in proof.prose:
        if rule.missing and sheet.printed.numbers and not is_excused(rule.entry):
            hint = f"Correct it, or add {{constant: {rule.missing[0]}, reason: …}} under its `departures`."
            message = f"{rule.entry.id}: {wording.missing_constants(rule, ENGLISH)}"
            yield Problem("unproved", message, rule.entry.place, hint, rule.entry.targets)


def verdicts_on(entry: Entry, ruleset: Ruleset, day: datetime.date | None = None) -> list[Verdict] | None:
    """How an entry stands to the latest sheet of its source, on a day or its last. None if there is no sheet.

    The proof is cached on disk, which spares sympy and z3.
    """
    last = day or min(entry.period.end, ruleset.period.end)
    sheets = [one for one in ruleset.formula_sheets if one.source == document_of(entry, ruleset) and one.start <= last]
    if not sheets:
        return None
    sheet = max(reversed(sheets), key=lambda sheet: sheet.start)
    day = max([sheet.start, *(days.start for days in ruleset.periods() if days.start <= last)])

    def by_id() -> dict[str, list[Verdict]]:
        found: dict[str, list[Verdict]] = {}
        proof = _proof(ruleset, sheet, day)
        for verdict in proof.verdicts if proof else ():
            for one in verdict.entries:
                found.setdefault(one.id, []).append(verdict)
        return found

    key = f"proof {ruleset.fingerprint} {ruleset.region} {sheet.place} {day}"
    held = _held_under(key)
    if not held:
        held.append(cached(key, by_id))
    return held[0].get(entry.id, [])


@functools.lru_cache(maxsize=16)
def _held_under(key: str) -> list[dict[str, list[Verdict]]]:
    """Room in memory for a recent proof."""
    return []
