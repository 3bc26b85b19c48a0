"""Writes the tables of docs/sources.md that come from the proof: `python -m tests.coverage_tables`."""

import itertools
import re
from pathlib import Path

from recupera.pipeline import load_program
from recupera.proof.sheets import own_proofs
from recupera.rules.tree import RuleTree

PAGE = Path(__file__).parent.parent / "docs" / "sources.md"
_TABLE = re.compile(r"(<!-- proved: ([\w ]+) -->\n)(?:\|.*\n)*")


def _ids(entries):
    return ", ".join(f"`{name}`" for name in dict.fromkeys(entry.id for entry in entries))


def _printed(verdicts):
    numbers = [one.number for one in verdicts if one.number]
    tables = [f"Table {one.equation.table}" for one in verdicts if one.equation.table]
    span = [f"Eq. {'–'.join(dict.fromkeys([numbers[0], numbers[-1]]))}"] if numbers else []
    running = ["running text" for one in verdicts if not (one.number or one.equation.table)]
    return ", ".join(dict.fromkeys([*span, *tables, *running]))


def table(regions):
    """A row for each section. An entry counts as declared if it is so in any of the regions."""
    proofs = [proof for region in regions for _, proof in own_proofs(load_program(RuleTree.read(), region).ruleset)]
    assert not any(proof.failed for proof in proofs)
    declared = {e.id for proof in proofs for one in proof.verdicts if one.status == "declared" for e in one.entries}
    verdicts, prose = proofs[0].verdicts, [rule.entry for rule in proofs[0].prose]
    sections = {one.equation.section or "" for one in verdicts} | {entry.section or "" for entry in prose}
    lines = ["| § | printed as | proved the same | proved with a departure | in words: only constants checked |"]
    lines.append("|---|---|---|---|---|")
    for section in sorted(sections, key=lambda text: [int(part) for part in re.findall(r"\d+", text)]):
        own = [one for one in verdicts if (one.equation.section or "") == section]
        entries = list(itertools.chain.from_iterable(one.entries for one in own))
        same, departing = ([e for e in entries if (e.id in declared) == flag] for flag in (False, True))
        worded = [entry for entry in prose if (entry.section or "") == section]
        lines.append(f"| {' | '.join([section, _printed(own), _ids(same), _ids(departing), _ids(worded)])} |")
    return "\n".join(lines) + "\n"


def updated(page):
    return _TABLE.sub(lambda found: found[1] + table(found[2].split()), page)


if __name__ == "__main__":
    PAGE.write_text(updated(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
