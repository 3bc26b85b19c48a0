"""A comparison as `diff` prints it."""

import datetime
from collections import Counter
from collections.abc import Container, Hashable, Iterable, Iterator, Sequence

from recupera.analysis.diff.aspects import CITATION, entry_lines
from recupera.analysis.diff.case import CaseComparison, ComparedResult
from recupera.analysis.diff.examples import ExampleChange, weakens
from recupera.analysis.diff.records import KINDS, ONE_SIDED, Aspect, Change, RuleComparison, Witness
from recupera.analysis.diff.table import TableComparison, Tally
from recupera.render.blocks import Block, CaseFile, Heading, TextLine, TextTable, Versions
from recupera.render.case_file import case_text, unusual_readings
from recupera.rules.edition import Edition
from recupera.rules.model import Entry, Value, in_language
from recupera.run.trace import Step
from recupera.units import pretty_unit
from recupera.words.language import ENGLISH
from recupera.words.numbers import format_number

_ROWS_SHOWN = 10


def witness_case(comparison: RuleComparison, witness: Witness) -> str:
    """A case file for the right side, or for the left if only that one takes the inputs."""
    sides = [(comparison.right, witness.right_error), (comparison.left, witness.left_error)]
    edition = min(sides, key=lambda side: (bool(side[1]), not witness.inputs.keys() <= side[0].quantities.keys()))[0]
    readings = unusual_readings(edition.ruleset, edition.readings)
    settings = {
        "region": edition.ruleset.region,
        "date": None if edition.date == datetime.date.today() else edition.date.isoformat(),
        "reading": [f"{code}={how}" for code, how in readings.items()] or None,
    }
    own = {name: value for name, value in witness.inputs.items() if name in edition.quantities}
    foreign = case_text({name: value for name, value in witness.inputs.items() if name not in own})
    return case_text(settings | own) + (foreign and f"# for the other side only; calc refuses these:\n{foreign}")


def examples_report(changes: Sequence[ExampleChange]) -> Iterator[Block]:
    """Those that were added are only counted."""
    for kind, title in (("changed", "Changed examples"), ("removed", "Deleted examples")):
        own = [change for change in changes if change.kind == kind]
        yield from [Heading(title, 2)] if own else ()
        for change in own:
            yield Heading(f"{change.example.name} ({change.example.place._replace(column=0)})", 3)
            yield Versions("", *change.lines)


def with_examples(verdict: str, differs: bool, changes: Sequence[ExampleChange]) -> str:
    """The verdict on the rules, with what has happened to the examples."""
    words = {"changed": "changed", "removed": "deleted", "added": "added"}
    counts = Counter(change.kind for change in changes)
    listed = ", ".join(f"{counts[kind]} {word}" for kind, word in words.items() if counts[kind])
    opening = "The rules give the same results, but the examples differ" if weakens(changes) and not differs else ""
    return f"{opening or f'{verdict} Examples'}: {listed}." if listed else verdict


class DiffReport:
    """`names` are the two sides as the user typed them."""

    def __init__(self, comparison: RuleComparison, names: Sequence[str], lang: str = "en") -> None:
        self.comparison, self.lang = comparison, lang
        self.editions = comparison.left, comparison.right
        self.names = names if names[0] != names[1] else ("left", "right")
        self.titles = {
            "changed": "Changed",
            "added": f"Only in {self.names[1]}",
            "removed": f"Only in {self.names[0]}",
            "rewritten": "Rewritten, same value",
            "wording": "Wording and citations",
        }

    def opening(self, origins: Sequence[str]) -> Iterator[Block]:
        sides = (
            [f"{name}: {in_language(edition.ruleset.label, self.lang)} on {edition.date}, {origin}"]
            for name, edition, origin in zip(self.names, self.editions, origins, strict=True)
        )
        yield Versions("", *sides)

    def changes(self, without: Container[Hashable] = ()) -> Iterator[Block]:
        """`without` holds the identities of changes that have been shown already."""
        for kind in KINDS:
            changes = [one for one in self.comparison.changes if one.kind == kind and one.identity not in without]
            if changes:
                yield Heading(self.titles[kind], 2)
                apart = [change for change in changes if kind != "changed" and change.remark == ONE_SIDED]
                yield from self._grouped(apart)
                for change in (change for change in changes if change not in apart):
                    yield from self._change(change)

    @property
    def verdict(self) -> str:
        comparison = self.comparison
        counts = {kind: sum(change.kind == kind for change in comparison.changes) for kind in KINDS}
        titles = {kind: title[0].lower() + title[1:] for kind, title in self.titles.items()}
        titles |= {"rewritten": "rewritten", "wording": "in wording alone"}
        parts = [f"{count} {titles[kind]}" for kind, count in counts.items() if count]
        verdict = (
            "The rules differ" if comparison.differs else "No difference of substance" if parts else "No difference"
        )
        return f"{verdict}: {', '.join(parts)}." if parts else f"{verdict}."

    def closing(self, listing: bool = False, examples: Sequence[ExampleChange] = ()) -> Iterator[Block]:
        """With `listing`, the changes have not been shown, and so are named."""
        comparison = self.comparison
        yield from examples_report(examples)
        yield Heading(with_examples(self.verdict, comparison.differs, examples), 1)
        changed = [change.id for change in comparison.changes if change.kind == "changed"]
        if listing and changed:
            yield TextLine(f"Changed: {', '.join(changed)}.")
        for date, reading, ids in comparison.elsewhere:
            other = [f"on {date}"] * (date != str(comparison.left.date)) + [f"read as {reading}"] * bool(reading)
            yield TextLine(f"Not compared: {', '.join(other)}, the text of {', '.join(ids)} differs.", "yellow")
        if comparison.elsewhere:
            yield TextLine("--all-dates compares that too.", "yellow")

    def _grouped(self, changes: Iterable[Change]) -> Iterator[Block]:
        groups: dict[str, list[Change]] = {}
        for change in changes:
            side = change.left or change.right
            title = in_language(side.heading, self.lang) or side.place.file if isinstance(side, Entry) else "Quantities"
            groups.setdefault(title, []).append(change)
        for title, members in groups.items():
            results = dict.fromkeys(name for change in members for name in change.downstream)
            yield Heading(title + (f" (for {', '.join(results)})" if results else ""), 3)
            yield TextLine(", ".join(change.id for change in members))

    def _change(self, change: Change) -> Iterator[Block]:
        side = change.right or change.left
        label = in_language(side.label, self.lang) if side else ""
        subject = "" if change.subject == "equation" else f"{change.subject} "
        yield Heading(f"{subject}{change.id}" + (f": {label}" if label else ""), 3)
        if change.of_substance and isinstance(side, Entry):
            citations = (
                edition.citation(change.id, self.lang) for edition in self.editions if change.id in edition.entries
            )
            cited = dict.fromkeys(text for text in citations if text != change.id)
            yield TextLine(" / ".join(cited) or str(side.place), "dim")
        if isinstance(side, Entry) and not (change.left and change.right):
            lines = entry_lines(side)
            yield Versions("", lines if change.left else [], lines if change.right else [])
        yield from self._aspects(change)
        for code in change.errata if change.of_substance else ():
            edition = next(edition for edition in reversed(self.editions) if code in edition.readings)
            about = in_language(edition.ruleset.errata[code].label, self.lang)
            yield TextLine(f"Erratum {code}, read as {edition.readings[code]}" + (f": {about}" if about else ""))
        if change.downstream:
            yield TextLine(f"Downstream: {', '.join(change.downstream)}")
        witness = change.witness
        if witness:
            values = ComparedResult(witness.target, witness.left, witness.right, True, *witness[-2:])
            yield Versions("Witness", *self._both(values))
            is_offered = witness.inputs and witness.result in change.downstream
            asked = "" if is_offered else f"# ask for it with -t {witness.result}\n"
            yield CaseFile(witness_case(self.comparison, witness) + asked)
        elif change.remark:
            yield TextLine(change.remark, "yellow" if change.of_substance else "")

    def _aspects(self, change: Change) -> Iterator[Block]:
        """A text is shown in one language; of a source, only the title and to what it applies."""
        by_name: dict[str, list[Aspect]] = {}
        for aspect in change.aspects:
            # A change of substance is headed by its citations already.
            if not (change.of_substance and aspect.name in CITATION):
                by_name.setdefault(aspect.name.partition(" (")[0], []).append(aspect)
        is_other_text = change.subject == "source" and "title" in by_name
        unshown = [name for name in by_name if is_other_text and name not in ("title", "applies")]
        for name in (name for name in by_name if name not in unshown):
            versions = by_name[name]
            shown = next((aspect for aspect in versions if aspect.name.endswith(f"({self.lang})")), versions[0])
            languages = ", ".join(aspect.name.partition(" (")[2].rstrip(")") for aspect in versions)
            note = " (same value)" if shown.kind == "rewritten" != change.kind else f" ({languages})" * bool(languages)
            yield Versions(name + note, shown.left.splitlines(), shown.right.splitlines())
        if unshown:
            yield TextLine(f"Also: {', '.join(unshown)}")

    def _shown(self, name: str, one: Value, other: Value) -> list[str]:
        """With as many digits as it takes to tell the two apart."""

        def text(value: Value, edition: Edition, digits: int) -> str:
            quantity = edition.quantities.get(name)
            return ENGLISH.plain_amount(value, quantity, digits) if quantity else str(value).replace("_", " ")

        if isinstance(one, list) and isinstance(other, list) and len(one) == len(other) > 6 and one != other:
            index = next(index for index, (a, b) in enumerate(zip(one, other, strict=True)) if a != b)
            return [f"{item} in item {index + 1}" for item in self._shown(name, one[index], other[index])]
        tries = ([text(one, self.editions[0], n), text(other, self.editions[1], n)] for n in (6, 9, 12, 17))
        first = next(tries)
        return first if one == other or first[0] != first[1] else next((t for t in tries if t[0] != t[1]), first)

    def _both(self, values: ComparedResult) -> tuple[list[str], list[str]]:
        joint = " = " if any(values.name in edition.quantities for edition in self.editions) else ": "
        one, other = (
            [f"{values.name} cannot be computed: {error}" if error else f"{values.name}{joint}{text}"]
            for text, error in zip(self._shown(*values[:3]), (values.left_error, values.right_error), strict=True)
        )
        return one, other

    def case(self, case: CaseComparison, title: str) -> Iterator[Block]:
        yield Heading(title, 2)
        for values in case.results:
            if not values.differs:
                yield Heading(f"{self._both(values._replace(right=values.left))[0][0]} on both sides", 3)
                continue
            yield Heading(f"{values.name} differs", 3)
            yield Versions("", *self._both(values))
            at = values.parting
            if at:
                texts = self._shown(at.quantity, at.left and at.left.value, at.right and at.right.value)
                steps = (self._step(*parts) for parts in zip((at.left, at.right), texts, self.editions, strict=True))
                yield Versions(f"The calculations first part at {at.quantity}", *steps)
        for key, statuses in case.requirements.items():
            yield Heading(f"requirement {key} differs", 3)
            yield Versions("", *([status.replace("_", " ")] for status in statuses))

    def _step(self, step: Step | None, value: str, edition: Edition) -> list[str]:
        if step is None:
            return ["cannot be computed"]
        if not step.equation:
            return [f"{value}, {'by default' if step.origin == 'default' else 'given'}"]
        citation = edition.citation(step.equation, self.lang)
        cited = step.equation + (f" ({citation})" if citation != step.equation else "")
        return [f"{value} from {cited}", *filter(None, [step.formula])]

    def table(self, table: TableComparison, title: str) -> Iterator[Block]:
        yield Heading(title, 2)
        yield TextLine(f"Rows with a result that moves: {table.moved:,} of {table.rows:,}")
        for name, tally in table.results.items():
            yield Heading(f"{name} moves in {len(tally.moves):,} of {tally.rows:,}", 3)
            yield from self._tally(name, tally)
        if table.failures:
            yield Heading(f"Rows that neither side can compute: {len(table.failures):,}", 3)
            yield from (TextLine(" ".join(str(problem).split()), "yellow") for problem in table.failures[:_ROWS_SHOWN])

    def _tally(self, name: str, tally: Tally) -> Iterator[Block]:
        def signed(change: float | None) -> str:
            return "" if change is None else "+" * (change > 0) + format_number(change, 4)

        changes = tally.changes
        if changes:
            unit = pretty_unit(self.editions[0].quantities[name].unit)
            least, mean, greatest = (f"{signed(change)} {unit}".rstrip() for change in tally.spread.values())
            rises = sum(change > 0 for change in changes)
            yield TextLine(f"{rises:,} up, {len(changes) - rises:,} down; from {least} to {greatest}, mean {mean}")
        rows = [["unit", *self.names, "change"]]
        for move in sorted(tally.moves, key=lambda move: -abs(move.change or float("inf")))[:_ROWS_SHOWN]:
            one, other = self._shown(*move.values[:3])
            cells = ["fails" if move.values.left_error else one, "fails" if move.values.right_error else other]
            rows.append([move.title, *cells, signed(move.change)])
        if tally.moves:
            yield TextTable(rows if changes else [row[:-1] for row in rows])
        if len(tally.moves) > _ROWS_SHOWN:
            yield TextLine(f"These are the {_ROWS_SHOWN} that move most; --json lists all.", "dim")
