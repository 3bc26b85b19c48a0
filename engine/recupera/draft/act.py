"""The amending act between the rules in force and a new edition of their text."""

import collections
import datetime
import os
from collections.abc import Iterator
from typing import NamedTuple

from recupera.draft import amounts, todos
from recupera.draft.declarations import Declarations, free_name
from recupera.draft.writing import Keys, as_yaml, body_keys, filled, sheet_keys, typed
from recupera.gazette.layout import PrintedText
from recupera.gazette.symbols import key_of
from recupera.language import syntax
from recupera.language.syntax import Expr, Name, Number, Unary
from recupera.pipeline import load_ruleset
from recupera.proof.algebra import rewritten
from recupera.proof.document import SourceEntries, number_key, parts_of
from recupera.proof.edition import EditionMatching, likeness
from recupera.proof.matching import Matching
from recupera.proof.records import PROVED, Guarded, Pairing
from recupera.proof.sheets import verdicts_on
from recupera.proof.translation import Translation, is_equality
from recupera.rules.edition import Edition
from recupera.rules.model import READINGS, Entry, Quantity, Ruleset
from recupera.rules.new_act import act_heading
from recupera.rules.numbers import equations_cited, texts_of
from recupera.rules.tree import RuleTree


class ActDraft(NamedTuple):
    """`body` is all that follows the act's title and date. `changes` holds the ids by what became of them."""

    body: str
    source: str
    changes: dict[str, list[str]]
    todos: int


def draft_act(tree: RuleTree, ruleset: Ruleset, day: datetime.date, text: PrintedText, source: str | None) -> ActDraft:
    """`ruleset` is the region's as the tree has it. The act is known to load."""
    heading, legend = act_heading(ruleset, day, None), text.symbols

    def with_act(body: str) -> Ruleset:
        return load_ruleset(tree.with_draft(ruleset.region, (heading + body).encode()), ruleset.region)

    document = SourceEntries(ruleset, day, text.printed, source, legend)
    declarations = _new_quantities(document, text)
    if declarations.records:
        declared = with_act(as_yaml({"quantities": declarations.records}))
        document = SourceEntries(declared, day, text.printed, document.source, legend)
        document.table.of_document |= declarations.records.keys()
    writer = _ActWriter(document, text, declarations, ruleset)
    keys = writer.keys()
    keys["todo"] += writer.still_to_do(Edition(with_act(as_yaml(keys)), day, READINGS[0]))
    marked = (*keys["replace"], *writer.added, *declarations.records.values(), keys)
    count = sum(1 if isinstance(own, str) else len(own) for own in (one.get("todo", []) for one in marked))
    return ActDraft(as_yaml(keys), document.source, writer.changes, count)


def _new_quantities(document: SourceEntries, text: PrintedText) -> Declarations:
    """A symbol that only another document uses is new to this one."""
    ruleset = document.edition.ruleset
    declarations = Declarations(text, [*ruleset.quantities, *ruleset.lists, *ruleset.keyed, *ruleset.dates])
    spellings = {key_of(one.printed) for entry in document.entries for one in entry.departures if one.printed}
    matching = Matching(document, text.printed)
    own = {index: found for index, found in matching.statements.items() if matching.is_inside(text.equations[index])}
    for index, statements in own.items():
        declarations.note_units(text.equations[index], statements)
    for symbol in (name for statements in own.values() for one in statements for name in syntax.names(*one)):
        if key_of(symbol) not in spellings and document.table.of_document.isdisjoint(document.table.names_of(symbol)):
            declarations.name(symbol)
    return declarations


class _ActWriter:
    def __init__(self, document: SourceEntries, text: PrintedText, declarations: Declarations, before: Ruleset) -> None:
        self.document, self.text, self.declarations, self.before = document, text, declarations, before
        self.matching = EditionMatching(document, text.printed)
        self.patches: dict[str, Keys] = collections.defaultdict(dict)
        self.bodies: dict[str, list[Guarded]] = {}  # of the entries whose formulas or conditions change
        self.entry_todos: dict[str, list[str]] = collections.defaultdict(list)
        self.added: list[Keys] = []
        self.todo = [todos.OF_EDITION]
        self.ids = {entry.id for entry in before.entries}
        self.changes: dict[str, list[str]] = {kind: [] for kind in ("changed", "renumbered", "new", "repealed")}

    def keys(self) -> Keys:
        matching, entries = self.matching, self.document.entries
        self.changes["repealed"] = [
            entry.id for entry in entries if entry.id not in matching.of_entry and self._is_gone(entry)
        ]
        for entry in (entry for entry in entries if entry.id not in self.changes["repealed"]):
            self._continue(entry)
        own = [i for i, one in enumerate(self.text.equations) if i in matching.verdicts or matching.is_inside(one)]
        for index in own:
            if index in matching.causes:
                self.todo.append(todos.left_out(self.text.equations[index], matching.causes[index]["en"]))
            elif index not in matching.verdicts:
                self._add(index)
        substitutions = self._carry_numbers()
        replaced = [patch for patch in map(self._patch, entries) if len(patch) > 1]
        return {
            "source": self.document.source or None,
            "sources": self._sources(),
            "todo": self.todo,
            "quantities": self.declarations.records,
            "amend": self._left_without_equation(),
            "substitute": substitutions,
            "replace": replaced,
            "remove": tuple(self.changes["repealed"]),
            "equations": [one for one in self.added if "holds" not in one],
            "requirements": [one for one in self.added if "holds" in one],
            "printed": sheet_keys(self.text.printed, [self.text.equations[index] for index in own]),
        }

    def _sources(self) -> Keys:
        """The source is another edition now, to which the old one's date, address and successor do not belong."""
        source = self.document.edition.ruleset.sources.get(self.document.source)
        if source is None:
            return {}
        self.todo.append(todos.of_source(source))
        stale = tuple(key for key in ("superseded", "date", "url") if getattr(source, key))
        return {source.key: filled({"title": os.path.basename(self.text.name), "drop": stale})}

    def _carry_numbers(self) -> list[Keys]:
        """Rewords the changed entries, and gives the substitutions for the rules in words."""
        entries = {entry.id: entry for entry in self.document.entries}
        changes = {key: amounts.successors(entries[key], body) for key, body in self.bodies.items()}
        reworded = {key: amounts.reworded(entries[key], own) for key, own in changes.items()}
        for key, texts in reworded.items():
            self.patches[key] |= texts
        settled = {*self.matching.of_entry, *self.bodies, *self.changes["repealed"]}
        in_words = (
            (entry, self.patches[key].get("section", entry.section))
            for key, entry in entries.items()
            if key not in settled and "when" not in self.patches[key]
        )
        found = amounts.substitutions(in_words, changes.values(), self.text.printed)
        ids = dict.fromkeys(key for one in found for key in one["in"])
        self.changes["changed"] += ids
        said = "`substitute` gives a formula's new number to rules in words. Confirm in the text that it holds for"
        self.todo += todos.listing(said, ids)
        return found

    def still_to_do(self, after: Edition) -> list[str]:
        """What shows only in the rules as the act leaves them."""
        before, changes = self.document.edition, self.changes
        left = amounts.left_behind(before, after, changes["changed"], self.matching.of_entry)
        freed = (name for key in changes["repealed"] for name in before.entries[key].targets)
        new = (after.quantities.get(name) for name in dict.fromkeys([*self.declarations.records, *freed]))
        inputs = (q.name for q in new if q and q.numeric and not q.range.bounds and not after.branches.get(q.name))
        return [
            *todos.listing("These keep a number that a formula has lost. Change each in which it is that one", left),
            *todos.of_inputs(inputs),
            *todos.listing(
                "These cite an equation by its old number. Reword each that means this text", self._citing()
            ),
        ]

    def _citing(self) -> Iterator[str]:
        """The wording around this document's rules that names a renumbered or repealed equation."""
        edition, gone = self.document.edition, self.changes["repealed"]
        now = {key: f"is now {self.patches[key]['number']}" for key in self.changes["renumbered"]}
        now |= dict.fromkeys(gone, "is repealed")
        fates = {number_key(edition.entries[key].number): fate for key, fate in now.items()}
        names, own = self.document.table.of_document, {entry.id for entry in self.document.entries}
        items: list[tuple[str, Entry | Quantity]] = [pair for pair in edition.quantities.items() if pair[0] in names]
        for key, entry in edition.entries.items():
            if key not in gone and (key in own or not (entry.number or names.isdisjoint(entry.needs))):
                items.append((key, entry))
        for key, item in items:
            texts = [*texts_of(item).items()]
            texts += (("departure", one.reason) for one in (item.departures if isinstance(item, Entry) else ()))
            for what, text in texts:
                cited = [f"{n} {fates[number_key(n)]}" for n in equations_cited(text) if fates.get(number_key(n))]
                yield from [f"the {what} of {key} ({'; '.join(cited)})"] * bool(cited)

    def _is_gone(self, entry: Entry) -> bool:
        """An entry without a number is repealed only if the edition before printed all of it as formulas."""
        if entry.number:
            return True
        earlier = verdicts_on(entry, self.before, self.document.edition.date) or []
        was_printed = 0 < sum(len(one.pairings) for one in earlier if one.status in PROVED) >= len(parts_of(entry))
        self.todo += [
            f"The text no longer prints {entry.id}. If it now has it in words, take it out of `remove`."
        ] * was_printed
        return was_printed

    def _continue(self, entry: Entry) -> None:
        """Its new number and section, and all formulas and conditions that have changed."""
        found = self.matching.of_entry.get(entry.id, [])
        equation = self.text.equations[found[0]] if found else None
        section = equation.section if equation else self.matching.sections_now.get(entry.section or "")
        if equation and equation.number and number_key(equation.number) != number_key(entry.number):
            self.patches[entry.id]["number"] = equation.number
            self.changes["renumbered"].append(entry.id)
        if equation and equation.table and equation.table != entry.table:
            self.patches[entry.id]["table"] = equation.table
        if section and entry.section and section != entry.section and entry.source == (self.document.source or None):
            self.patches[entry.id]["section"] = section
        verdicts = [self.matching.verdicts[index] for index in found if index not in self.matching.causes]
        is_table = bool(equation and equation.table)
        kept = [part for part in parts_of(entry) if part.key not in self.matching.used]
        if all(one.status in PROVED for one in verdicts) and not (is_table and kept):
            return
        statements = [] if is_table else [part.statement for part in kept]
        for verdict in verdicts:
            guard = next((one.unproved for one in verdict.pairings if one.entry), None)
            for pairing in verdict.pairings:
                if pairing.printed and (pairing.entry or verdict.entries[0]) is entry:
                    statement = self._changed(pairing, entry, guard)
                    if statement is None:
                        self.entry_todos[entry.id].append(
                            "It has changed, but a symbol in it stands for no single quantity. Change it by hand."
                        )
                        return
                    statements.append(statement)
        if statements:
            self.bodies[entry.id] = statements
        self.changes["changed" if statements else "repealed"].append(entry.id)

    def _meant(self, printed: Guarded, entry: Entry | None) -> Guarded | None:
        translation = Translation(self.document.table, self.document.reader, entry)
        meant = translation.statement(printed)
        return None if any(fault.kind == "symbol" for fault in translation.faults) else meant

    def _changed(self, pairing: Pairing, entry: Entry, guard: Expr | None) -> Guarded | None:
        """What has not changed stays as it was typed, and so does the part of the guard that is in words."""
        meant = pairing.printed and self._meant(pairing.printed, entry)
        if meant is None or pairing.ruled is None:
            return meant and Guarded(meant.expr, syntax.conjunction(guard, meant.when))
        kinds = {one.kind for one in pairing.discrepancies}
        expr = _with_units_of(pairing.ruled.expr, meant.expr) if "formula" in kinds else pairing.ruled.expr
        when = syntax.conjunction(pairing.unproved, meant.when) if "condition" in kinds else pairing.ruled.when
        return Guarded(expr, when)

    def _patch(self, entry: Entry) -> Keys:
        patch = {"id": entry.id, **self.patches.get(entry.id, {})}
        if entry.id in self.bodies:
            old, new = body_keys([part.statement for part in parts_of(entry)]), body_keys(self.bodies[entry.id])
            is_whole = "cases" in old or "cases" in new
            patch |= {key: value for key, value in new.items() if is_whole or old.get(key) != value}
            drop = ["when"] * bool(entry.when and "when" not in new)
            unknown = next((branch.target for branch in entry.branches if branch.implicit), None)
            sides = [syntax.children(one.expr) for one in self.bodies[entry.id] if is_equality(one.expr)]
            if unknown and not all(unknown in syntax.names(*pair) for pair in sides):
                drop.append("solve_for")
            elif not unknown and patch.keys() & {"formula", "cases"}:
                patch |= _solved_for(self.bodies[entry.id], entry.targets, self.entry_todos[entry.id])
            patch |= {"drop": tuple(drop)}
            if entry.erratum and patch.keys() & {"formula", "cases", "holds"}:
                said = f"The new formula ends the erratum {entry.erratum}. See whether it still needs that correction."
                self.entry_todos[entry.id].append(said)
        return filled(patch | {"todo": self.entry_todos.get(entry.id)})

    def _add(self, index: int) -> None:
        equation, lead = self.text.equations[index], self.text.leads[index]
        found = [self._meant(one, None) for one in self.matching.statements[index]]
        statements = [one for one in found if one]
        if len(statements) < len(found) or any(
            syntax.is_call(n, "aggregate") for s in statements for n in syntax.walk(s.expr)
        ):
            self.todo.append(todos.left_out(equation, "It has a sum, or a symbol that stands for no single quantity."))
            return
        prefixes = collections.Counter(entry.id.partition(".")[0] for entry in self.document.entries)
        wanted = f"{prefixes.most_common(1)[0][0]}.{equation.number or 'text'}"
        entry_id = free_name(
            wanted if wanted not in self.ids else f"{wanted}-{self.document.edition.date.year}", self.ids, "-"
        )
        self.ids.add(entry_id)
        todo = list(todos.of_lead(lead))
        keys: Keys = {"id": entry_id, "section": equation.section, "number": equation.number, "table": equation.table}
        if is_equality(statements[0].expr):
            solved = _solved_for(statements, self.declarations.records, todo)
            targets = {*solved.values()} or {syntax.to_text(syntax.children(one.expr)[0]) for one in statements}
            guard = self._guard_for(index, statements, targets, todo)
            keys |= body_keys([Guarded(expr, syntax.conjunction(guard, when)) for expr, when in statements]) | solved
        else:
            keys |= body_keys(statements) | {
                "label": todos.cited(equation),
                "concerns": syntax.names(statements[0].expr),
            }
        self.added.append(filled(keys | {"todo": todo}))
        self.changes["new"].append(entry_id)

    def _guard_for(self, index: int, statements: list[Guarded], targets: set[str], todo: list[str]) -> Expr | None:
        """A further band beside others takes their guard. Any other rival applies only where a case asks for it."""
        equation, lead, first = self.text.equations[index], self.text.leads[index], statements[0]
        siblings = []
        for other, verdict in self.matching.verdicts.items():
            is_near = self.text.equations[other].section == equation.section
            for one in verdict.pairings if self.text.leads[other].words == lead.words else ():
                is_band = one.branch and one.branch.target in targets and one.meant and one.meant.when
                siblings += [one] if is_band and (is_near or not one.unproved) else []
        if first.when and siblings and not any(one.meant and one.meant.when == first.when for one in siblings):
            return max(siblings, key=lambda one: likeness(first.expr, (one.meant or first).expr)).unproved
        gone = self.changes["repealed"]
        rivals = [one for one in self.document.entries if targets & set(one.targets) and one.id not in gone]
        words = f": “{lead.words[:300]}”" if lead.words else "."
        if not rivals:
            todo += [f"The text has a condition in words. Add it to `when` if it is one{words}"] * bool(lead.words)
            return None
        record = {"type": "yes/no", "default": False, "label": lead.words[:300] or f"{todos.cited(equation)} applies"}
        name = self.declarations.add(f"use_eq{equation.number or ''}".replace(".", "_").replace("-", "_"), record)
        todo.append(
            f"Other formulas give this quantity too, so this one applies only with {name}: yes. "
            f"Put the text's condition in its place{words}"
        )
        for rival in rivals:
            denial = Unary("not", Name(name))
            own = self.bodies.get(rival.id) or [part.statement for part in parts_of(rival)]
            if own:
                self.bodies[rival.id] = [Guarded(expr, syntax.conjunction(denial, when)) for expr, when in own]
            else:
                self.patches[rival.id]["when"] = typed(syntax.conjunction(denial, rival.when))
        return Name(name)

    def _left_without_equation(self) -> Keys:
        """A quantity that only repealed entries gave becomes an input."""
        gone, entries = self.changes["repealed"], self.document.edition.entries.values()
        given = {name for entry in entries if entry.id not in gone for name in entry.targets}
        given |= {name for one in self.added for name in _targets_in(one)}
        return {name: {"ask": True} for one in entries if one.id in gone for name in one.targets if name not in given}


def _targets_in(keys: Keys) -> Iterator[str]:
    for body in keys.get("cases", [keys]):
        formulas = body.get("formula", [])
        yield from (
            keys.get("solve_for") or one.partition(" =")[0]
            for one in ([formulas] if isinstance(formulas, str) else formulas)
        )


def _solved_for(statements: list[Guarded], likely: Keys | tuple[str, ...], todo: list[str]) -> Keys:
    """`solve_for`, if a formula does not simply give its left side. One of the `likely` names is taken first."""
    left, right = map(syntax.bare, syntax.children(statements[0].expr))
    if isinstance(left, Name) and left.name not in syntax.names(right):
        return {}
    names = (left.name,) if isinstance(left, Name) else syntax.names(left, right)
    unknown = next((name for name in names if name in likely), names[0])
    todo.append(f"Confirm that {unknown} is sought, and give it a `range` that holds one solution.")
    return {"solve_for": unknown}


def _with_units_of(old: Expr, new: Expr) -> Expr:
    """The print has no units on its constants. Each keeps that of the same constant, or of the one that it replaces."""
    before, after = ([one for one in syntax.walk(expr) if isinstance(one, Number)] for expr in (old, new))
    gone, come = (
        [one for one in own if one.text not in {x.text for x in other}]
        for own, other in ((before, after), (after, before))
    )
    units = {one.text: one.unit for one in before}
    units |= {one.text: was.unit for one, was in zip(come, gone, strict=True)} if len(come) == len(gone) else {}
    return rewritten(
        new, lambda node: Number(node.text, node.unit or units.get(node.text)) if isinstance(node, Number) else None
    )
