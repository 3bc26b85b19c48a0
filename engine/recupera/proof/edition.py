"""Finds which entry each equation of a new edition continues, whatever number it now has."""

import difflib
from collections.abc import Iterable, Iterator

from recupera.language import syntax
from recupera.proof.document import SourceEntries, number_key
from recupera.proof.matching import Matching, left_key
from recupera.proof.records import FAILING, PROVED, Pairing, TextProof, Verdict
from recupera.rules.model import Entry
from recupera.rules.printed import Printed


def likeness(one: syntax.Expr, other: syntax.Expr) -> float:
    return difflib.SequenceMatcher(None, syntax.to_text(one).split(), syntax.to_text(other).split()).ratio()


class EditionMatching(Matching):
    """`sections_now` gives the new number of each section whose equations have moved together."""

    def __init__(self, document: SourceEntries, printed: Printed) -> None:
        super().__init__(document, printed)
        self._numbered = [index for index in self.statements if self.equations[index].number]
        self._by_meaning()
        self._by_likeness()
        self._unread_by_number()
        self.sections_now = self._moved_sections()
        before = {new: old for old, new in self.sections_now.items()}
        # A formula without a number is looked for in the section that its own used to be.
        self.equations = tuple(
            one._replace(section=before.get(one.section or "", one.section)) for one in self.equations
        )
        self.without_number()
        self.equations = printed.equations

    def _candidates(self, index: int) -> Iterator[list[Entry]]:
        """The entries for its quantity that are still free. Those that share a number go together."""
        cases = self.by_result.get(left_key(self.statements[index]), {}).values()
        for entry in {case[0].entry.id: case[0].entry for case in cases}.values():
            if entry.id not in self.of_entry:
                yield [entry]
                twins = [one for one in self.numbered.get(number_key(entry.number), ()) if one.id not in self.of_entry]
                if len(twins) > 1:
                    yield twins

    def _expected(self, index: int, entry: Entry) -> float:
        """How well its number fits: 1 if it has moved as far as the nearest equation before it."""
        earlier = next((self.verdicts[i] for i in range(index - 1, max(index - 9, -1), -1) if i in self.verdicts), None)
        pair = (self.equations[index].number, entry.number)
        numbers = (*pair, earlier.number, earlier.entries[0].number) if earlier else (*pair, "0", "0")
        if not all(number and number.isdigit() for number in numbers):
            return float(number_key(pair[0]) == number_key(pair[1]))
        new, old, new_before, old_before = (int(number or 0) for number in numbers)
        return 1 / (1 + abs(new - old - new_before + old_before))

    def _by_meaning(self) -> None:
        for index in self._numbered:
            options = sorted(self._candidates(index), key=lambda option: -self._expected(index, option[0]))
            verdict = next((one for one in (self.compare(index, o) for o in options) if one.status in PROVED), None)
            if verdict:
                self.settle(index, verdict)

    def _by_likeness(self) -> None:
        """What is left has changed. The pairs that are most alike go first."""
        scored = []
        for index in (index for index in self._numbered if index not in self.verdicts):
            for option in (option for option in self._candidates(index) if option[0].number):
                verdict = self.compare(index, option)
                alike = [
                    likeness(one.meant.expr, one.ruled.expr) for one in verdict.pairings if one.meant and one.ruled
                ]
                keeps_condition = all(one.kind != "condition" for one in verdict.discrepancies)
                score = sum(alike) / len(verdict.pairings) + (keeps_condition + self._expected(index, option[0])) / 3
                scored.append((score, index, verdict))
        for _, index, verdict in sorted(scored, key=lambda one: -one[0]):
            if index not in self.verdicts and self.of_entry.keys().isdisjoint(entry.id for entry in verdict.entries):
                self.settle(index, verdict)

    def _unread_by_number(self) -> None:
        """An equation that cannot be read must not repeal its entry."""
        free = [entry for entry in self.document.entries if entry.number]
        for index in (index for index in self.causes if self.equations[index].number):
            entry = next((one for one in free if one.id not in self.of_entry and self._expected(index, one) == 1), None)
            if entry:
                self.settle(index, self.compare(index, [entry]))

    def _moved_sections(self) -> dict[str, str]:
        moves: dict[str, set[str]] = {}
        for verdict in self.verdicts.values():
            if verdict.equation and verdict.equation.section and verdict.entries[0].section:
                moves.setdefault(verdict.entries[0].section, set()).add(verdict.equation.section)
        return {old: new.pop() for old, new in moves.items() if len(new) == 1 and old not in new}


def with_renumbering(proof: TextProof, legend: Iterable[str] = ()) -> TextProof:
    """Adds what the failing equations continue, if one means the same as an entry of another number."""
    failing = {index: one for index, one in enumerate(proof.verdicts) if one.number and one.status in FAILING}
    if not failing:
        return proof
    document = SourceEntries(proof.ruleset, proof.date, proof.printed, proof.source, legend)
    matching = EditionMatching(document, proof.printed)
    found: dict[int, Verdict | None] = {}
    for index, verdict in failing.items():
        ids = {entry.id for entry in verdict.entries}
        other, is_elsewhere = matching.verdicts.get(index), not ids.isdisjoint(matching.of_entry)
        if verdict.equation is None:
            found |= {index: None} if is_elsewhere else {}
        elif verdict.status == "unread":
            continue
        elif other and number_key(other.entries[0].number) != number_key(verdict.number):
            found[index] = other
        elif is_elsewhere and not other:
            alone = tuple(Pairing(one, None, None) for one in matching.statements[index])
            found[index] = Verdict("not_entered", verdict.equation, (), alone)
    if not any(one and one.status in PROVED for one in found.values()):
        return proof
    hidden = (entry for index in found for entry in proof.verdicts[index].entries)
    return proof._replace(by_meaning=found, dropped=tuple(one for one in hidden if one.id not in matching.of_entry))
