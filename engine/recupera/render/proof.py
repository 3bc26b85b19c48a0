"""A proof against a printed text: for a terminal, as JSON, and as a page to sign."""

import collections
import os
from collections.abc import Iterator
from typing import Any

from recupera.gazette.layout import PrintedText
from recupera.gazette.tex import readable
from recupera.language import syntax
from recupera.proof import wording
from recupera.proof.records import FAILING, NOT_COMPARED, PROVED, Guarded, TextProof, Verdict
from recupera.proof.translation import is_equality
from recupera.render.documents import document
from recupera.render.printed import side_by_side
from recupera.render.terminal import wrapped
from recupera.rules.model import Entry
from recupera.rules.tree import RuleTree
from recupera.words.language import ENGLISH, Language
from recupera.words.layers import layer_names


def _as_typed(statement: Guarded) -> str:
    expr, when = statement
    sides = map(syntax.to_text, syntax.children(expr) if is_equality(expr) else [expr])
    return " = ".join(sides) + (f"  if {syntax.to_text(when)}" if when else "")


def _parted(proof: TextProof) -> tuple[list[Verdict], list[Verdict], list[Verdict]]:
    """The equations, the other formulas that are proved, and those that are no part of the document."""
    has_numbers = any(one.number for one in proof.verdicts)
    compared = [one for one in proof.verdicts if one.status != NOT_COMPARED]
    equations = [one for one in compared if one.number or one.status in FAILING or not has_numbers]
    others = [one for one in compared if not one.number and one.status in PROVED and has_numbers]
    return equations, others, [one for one in proof.verdicts if one.status == NOT_COMPARED]


def _shown(proof: TextProof, t: Language) -> Iterator[tuple[str, Verdict, list[str]]]:
    """Each status, the comparison that explains it, and its findings. What is only renumbered is in the summary."""
    for index, verdict in enumerate(proof.verdicts):
        shown = proof.by_meaning.get(index, verdict)
        if shown is verdict:
            yield verdict.status, verdict, wording.findings(verdict, t)
        elif shown and shown.status not in PROVED:
            said = [
                t("It is compared with the entry most like it, which is Eq. {number}.", number=one.number)
                for one in shown.entries[:1]
            ]
            yield verdict.status, shown, [*said, *wording.findings(shown, t)]


def proof_json(proof: TextProof, text: PrintedText, tree: RuleTree) -> dict[str, Any]:
    same_as = {
        id(proof.verdicts[index]): {"id": one.entries[0].id, "number": one.entries[0].number}
        for index, one in proof.by_meaning.items()
        if one and one.status in PROVED
    }

    def described(verdict: Verdict) -> dict[str, Any]:
        located = verdict.equation or verdict.entries[0]
        witness = next((one.witness for one in verdict.discrepancies if one.witness), None)
        unproved = (syntax.to_text(one.unproved) for one in verdict.pairings if one.unproved)
        return {
            "number": verdict.number,
            "id": verdict.entries[0].id if verdict.entries else None,
            "status": verdict.status,
            "same_as": same_as.get(id(verdict)),
            "section": located.section,
            "table": located.table,
            "line": verdict.equation and verdict.equation.place.line,
            "printed": "; ".join(wording.printed_lines(verdict, ENGLISH)) or None,
            "rule": [_as_typed(one.ruled) for one in verdict.pairings if one.ruled],
            "cause": " ".join(wording.findings(verdict, ENGLISH)) or None,
            "witness": witness and {"values": dict(witness.values), "text": witness.printed, "rule": witness.ruled},
            "departures": wording.departures(verdict, proof.ruleset, ENGLISH),
            "not_compared": list(dict.fromkeys(unproved)),
        }

    equations, others, aside = _parted(proof)
    return {
        "file": text.name,
        "fingerprint": proof.printed.fingerprint,
        "rules_fingerprint": tree.fingerprint,
        "region": proof.ruleset.region,
        "date": proof.date.isoformat(),
        "source": proof.source,
        "equations": list(map(described, equations)),
        "renumbering": " ".join(wording.renumbering(proof, ENGLISH)) or None,
        "unnumbered": list(map(described, others)),
        "not_compared": list(map(described, aside)),
        "prose": [
            {"id": one.entry.id, "section": one.entry.section, "constants": one.constants, "missing": one.missing}
            for one in proof.prose
        ],
    }


def _tally(verdicts: list[Verdict], t: Language) -> str:
    counts = collections.Counter(one.status for one in verdicts)
    return ", ".join(f"{counts[key]} {t.term('proof', key)}" for key in (*PROVED, *FAILING) if counts[key])


def summary(proof: TextProof, t: Language) -> list[str]:
    equations, others, aside = _parted(proof)
    lines = [t("Equations: {tally}.", tally=_tally(equations, t) or "0"), *wording.renumbering(proof, t)]
    lines += [t("Formulas in running text and tables: {tally}.", tally=_tally(others, t))] * bool(others)
    lines += [t("Formulas outside this document, not compared: {count}.", count=len(aside))] * bool(aside)
    if proof.prose:
        lacking = sum(bool(one.missing or one.departures) for one in proof.prose)
        declared = sum(bool(one.departures and not one.missing) for one in proof.prose)
        said = t(
            "Rules in words: {count}, of which {lacking} with a constant that the text lacks.",
            count=len(proof.prose),
            lacking=lacking,
        )
        said += f" {t('Declared as a departure: {count}.', count=declared)}" * bool(declared)
        lines.append(f"{said} {t('Only their constants are looked up, which is weaker than a proof.')}")
    return lines


def proof_text(proof: TextProof, text: PrintedText, tree: RuleTree, t: Language) -> str:
    def at(entry: Entry) -> str:
        return f"{entry.id} ({tree.located(entry.place)._replace(column=0)})"

    source = wording.document_title(proof, t) + (f" (--source {proof.source})" if proof.source else "")
    blocks = [wrapped(t("{file} against {source}, on {day}.", file=text.name, source=source, day=proof.date))]
    for status, verdict, findings in (one for one in _shown(proof, t) if one[0] in ("declared", *FAILING)):
        fails = status in FAILING
        where = [*map(at, verdict.entries), *([str(verdict.equation.place)] if verdict.equation and fails else [])]
        lines = [
            wrapped(
                f"{wording.heading(verdict, t)}: {status}  {', '.join(where)}",
                "",
                "    ",
                "red" if fails else "",
            )
        ]
        if fails:
            lines += (wrapped(line, f"  {t('text'):6}") for line in wording.printed_lines(verdict, t, readable))
            ruled = (one.ruled for one in verdict.pairings if one.ruled and (one.discrepancies or not verdict.equation))
            lines += (wrapped(_as_typed(one), f"  {t('rule'):6}") for one in ruled)
        said = findings if fails else wording.departures(verdict, proof.ruleset, t)
        blocks.append("\n".join([*lines, *(wrapped(one, "  ", "    ") for one in said)]))
    lacking = (f"{at(one.entry)}: {wording.missing_constants(one, t)}" for one in proof.prose if one.missing)
    blocks += (wrapped(line, "", "    ", "yellow") for line in lacking)
    first, *rest = summary(proof, t)
    return "\n\n".join(
        [*blocks, "\n".join([wrapped(first, style="red" if proof.failed else "green"), *map(wrapped, rest)])]
    )


def proof_facts(proof: TextProof, text: PrintedText, t: Language) -> dict[str, Any]:
    """What a page says of a proof."""
    rows = [
        side_by_side(verdict, proof.ruleset, t)._replace(status=status, findings=findings)
        for status, verdict, findings in _shown(proof, t)
    ]
    passed = t("Each printed formula means the same as its rule, once the stated departures are applied.")
    return {
        "proof": proof,
        "source": wording.document_title(proof, t),
        "verdict": t("The rules are not proved against this text.") if proof.failed else passed,
        "summary": summary(proof, t),
        "failing": [row for row in rows if row.status in FAILING],
        "proved": [row for row in rows if row.status in PROVED],
        "aside": [row for row in rows if row.status == NOT_COMPARED],
        "loose": [(readable(latex), place.line) for latex, place in text.loose],
        "wording": wording,
    }


def proof_page(proof: TextProof, text: PrintedText, tree: RuleTree, t: Language) -> str:
    """One file that needs no other."""
    facts = proof_facts(proof, text, t)
    facts["layers"] = layer_names(tree.layers, t) if tree.layers[-1].version else ""
    return document("proof.html", t=t, name=os.path.basename(text.name), fingerprint=tree.fingerprint, **facts)
