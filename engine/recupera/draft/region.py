"""A new region from a printed text: its quantities, its equations and its sheet of printed formulas."""

import collections
import itertools
import os
import re
from typing import NamedTuple

import networkx

from recupera.compile.graph import find_cycles
from recupera.draft import todos
from recupera.draft.declarations import Declarations, free_name
from recupera.draft.writing import Keys, body_keys, filled, rule_file, sheet_keys
from recupera.errors import InputError, Place, Problem, RuleError, quoted
from recupera.gazette import cues
from recupera.gazette.layout import Lead, PrintedText
from recupera.gazette.tex import Unread
from recupera.language import syntax
from recupera.language.syntax import Compare, Expr, Member, Name, Word
from recupera.proof.records import Guarded
from recupera.proof.translation import is_equality, reader_for, statements_of
from recupera.rules.layers import stack
from recupera.rules.loading.loader import Loader
from recupera.rules.printed import PrintedEquation
from recupera.rules.tree import RuleTree

_LIST = "items"


class RegionDraft(NamedTuple):
    """`files` holds the texts by their paths in a tree."""

    files: dict[str, str]
    entries: int
    quantities: int
    todos: int


class _Drafted:
    """A printed equation on its way to an entry."""

    def __init__(self, equation: PrintedEquation, lead: Lead, statements: list[Guarded]) -> None:
        self.equation, self.lead, self.statements = equation, lead, statements
        self.todo = list(todos.of_lead(lead))
        self.solve_for: str | None = None
        self.id = ""

    @property
    def is_formula(self) -> bool:
        return is_equality(self.statements[0].expr)

    def target(self, statement: Guarded) -> str:
        return self.solve_for or syntax.to_text(syntax.bare(syntax.children(statement.expr)[0]))


def draft_region(text: PrintedText, region: str) -> RegionDraft:
    """It opens as it is. An entry that would keep it from opening becomes a to-do."""
    if not re.fullmatch("[A-Za-z0-9][A-Za-z0-9_-]{0,39}", region):
        hint = "Use up to 40 letters, digits, - and _."
        raise InputError(Problem("bad-value", f"{quoted(region)} cannot be a region's name.", Place("--region"), hint))
    declarations, todo = Declarations(text), list(todos.of_text(text))
    drafted = _read(text, declarations, todo)
    _find_unknowns(drafted)
    _part_rivals(drafted, declarations)
    lists = _list_of_sums(drafted, declarations, todo)
    ids: set[str] = set()
    for one in drafted:
        number, table, section = one.equation.number, one.equation.table, one.equation.section
        ending = number or (f"table-{table}" if table else f"text-{section}" if section else "text").replace(".", "-")
        one.id = free_name(f"{region}.{ending}", ids, "-")
        ids.add(one.id)
    while True:
        draft = _written(text, region, drafted, declarations, lists, todo)
        faults = _faults(draft.files, region)
        if not faults:
            return draft
        todo += (todos.left_out(one.equation, faults[one.id]) for one in drafted if one.id in faults)
        drafted = [one for one in drafted if one.id not in faults]


def _read(text: PrintedText, declarations: Declarations, todo: list[str]) -> list[_Drafted]:
    reader = reader_for(text.printed, text.symbols)
    drafted = []
    for equation, lead in zip(text.equations, text.leads, strict=True):
        try:
            statements = statements_of(equation, reader)
            if equation.running and not (equation.when or equation.number or equation.in_words):
                raise Unread({"en": "It stands in running text without a condition, and may be a remark."})
            if len({is_equality(one.expr) for one in statements}) > 1 or not all(
                syntax.names(s.expr) for s in statements
            ):
                raise Unread({"en": "It is neither a formula for a quantity nor a condition on one."})
        except Unread as unread:
            todo.append(todos.left_out(equation, str(unread)))
            continue
        declarations.note_units(equation, statements)
        drafted.append(_Drafted(equation, lead, statements))
    for one in drafted:
        one.statements = [Guarded(declarations.named(e), w and declarations.named(w)) for e, w in one.statements]
    return drafted


def _find_unknowns(drafted: list[_Drafted]) -> None:
    """A formula that does not simply give its left side is solved for the one quantity that nothing else gives."""
    formulas = [one for one in drafted if one.is_formula]
    given = collections.Counter(one.target(statement) for one in formulas for statement in one.statements)
    for one in formulas:
        left, right = map(syntax.bare, syntax.children(one.statements[0].expr))
        others = [name for name in syntax.names(left, right) if name not in given]
        if not isinstance(left, Name):
            one.solve_for = next(iter(others or syntax.names(left, right)))
        elif left.name in syntax.names(right):
            one.solve_for = left.name
        elif cues.ITERATED.search(one.lead.sentence) and given[left.name] > 1 and len(others) == 1:
            one.solve_for = others[0]
        elif cues.ITERATED.search(one.lead.sentence):
            one.todo.append("The text speaks of iterating. If another quantity is sought, name it under `solve_for`.")
        if one.solve_for:
            one.todo.append(f"Confirm that {one.solve_for} is sought, and give it a `range` that holds one solution.")


_Option = tuple[str | None, str, int]  # a section, a condition in words, and which of the formulas under those


def _part_rivals(drafted: list[_Drafted], declarations: Declarations) -> None:
    """Where no printed condition parts the formulas for one quantity, a choice does until a person has."""
    rivals: dict[str, list[tuple[_Drafted, int]]] = {}
    for one in (one for one in drafted if one.is_formula):
        for index, statement in enumerate(one.statements):
            rivals.setdefault(one.target(statement), []).append((one, index))
    choices: dict[tuple[_Option, ...], tuple[str, dict[_Option, str]]] = {}
    parted: dict[_Drafted, dict[str, None]] = {}
    for target, own in rivals.items():
        options = _options(own)
        every = tuple(dict.fromkeys(option for some in options for option in some))
        if len(every) < 2:
            continue
        if every not in choices:
            choices[every] = _choice(target, [one for one, _ in own], options, declarations)
        name, words = choices[every]
        for (one, index), some in zip(own, options, strict=True):
            picked = tuple(Word(words[option]) for option in some)
            test: Expr = Member("in", (Name(name), *picked)) if some[1:] else Compare(("==",), (Name(name), *picked))
            expr, when = one.statements[index]
            one.statements[index] = Guarded(expr, syntax.conjunction(test, when))
            parted.setdefault(one, {})[name] = None
    for one in drafted:
        if one.lead.words and one not in parted:
            one.todo.append(
                f"The text has a condition in words. Add it to `when` if it is one: “{one.lead.words[:300]}”"
            )


def _options(rivals: list[tuple[_Drafted, int]]) -> list[list[_Option]]:
    """For each formula, those under which it applies. Conditions on the same quantities part formulas by themselves."""
    groups: list[tuple[str | None, set[str]]] = []
    keys = []
    for one, index in rivals:
        when = one.statements[index].when
        names, section = set(syntax.names(when)), one.equation.section
        group = next((s for s, known in groups if names and known and (names <= known or known <= names)), section)
        groups += [] if (group, names) in groups else [(group, names)]
        keys.append((group, one.lead.words, when))
    counts, seen = collections.Counter(keys), collections.Counter[tuple[str | None, str, Expr | None]]()
    most: dict[tuple[str | None, str], int] = {}
    for (group, words, _), count in counts.items():
        most[group, words] = max(most.get((group, words), 0), count)
    options = []
    for group, words, when in keys:
        key = group, words, when
        ranks = range(most[group, words]) if counts[key] == 1 and when else [seen[key]]
        options.append([(group, words, rank) for rank in ranks])
        seen[key] += 1
    return options


def _choice(
    target: str, own: list[_Drafted], options: list[list[_Option]], declarations: Declarations
) -> tuple[str, dict[_Option, str]]:
    words: dict[_Option, str] = {}
    labels: dict[str, str] = {}
    for one, some in zip(own, options, strict=True):
        for option in (option for option in some if option not in words):
            equation = one.equation
            wanted = (
                f"eq{equation.number}" if equation.number else f"{'cell' if equation.table else 'text'}{len(words) + 1}"
            )
            words[option] = word = free_name(wanted, labels)
            labels[word] = one.lead.words[:300] or todos.cited(equation)
    todo = "The text says only in words which formula applies. Name this choice and its words, or replace it in `when`."
    record = {"label": f"Which formula gives {target}", "choices": labels, "todo": todo}
    return declarations.add(f"case_{target}", record), words


def _list_of_sums(drafted: list[_Drafted], declarations: Declarations, todo: list[str]) -> Keys:
    """What is summed, and all that follows from it item by item, goes into one list."""
    graph, summed = networkx.DiGraph(), set[str]()
    for one in drafted:
        for statement in one.statements:
            for total in (node for node in syntax.walk(statement.expr) if syntax.is_call(node, "aggregate")):
                names = syntax.names(total)
                indexed = [
                    name for name in names if re.search(r"[ijk](,|\\,|\}$)", declarations.records[name]["symbol"])
                ]
                summed.update(indexed or names)
            if one.is_formula:
                used = syntax.free_names(statement.expr) | syntax.free_names(statement.when)
                graph.add_edges_from((name, one.target(statement)) for name in used)
    for name in summed.union(*(networkx.descendants(graph, name) for name in summed if name in graph)):
        declarations.records[name]["list"] = _LIST
    todo += [f"All that the text sums is in one list, `{_LIST}`. Say what its items are, or split it."] * bool(summed)
    return {_LIST: {"label": "What is summed over"}} if summed else {}


def _entry(one: _Drafted) -> Keys:
    equation = one.equation
    number = None if equation.number == one.id.rpartition(".")[2] and equation.number.isdigit() else equation.number
    keys: Keys = {"id": one.id, "section": equation.section, "number": number, "table": equation.table}
    keys |= {**body_keys(one.statements), "solve_for": one.solve_for}
    if not one.is_formula:
        names = syntax.names(*(statement.expr for statement in one.statements))
        keys |= {"label": todos.cited(equation), "concerns": names}
    return filled(keys | {"todo": one.todo})


def _written(
    text: PrintedText, region: str, drafted: list[_Drafted], declarations: Declarations, lists: Keys, todo: list[str]
) -> RegionDraft:
    statements = [(one, statement) for one in drafted for statement in one.statements]
    used = {name for _, statement in statements for name in syntax.names(*statement)}
    targets = [one.target(statement) for one, statement in statements if one.is_formula]
    read = {n for one, s in statements if one.is_formula for n in syntax.names(*s) if n != one.target(s)}
    quantities = {name: record for name, record in declarations.records.items() if name in used}
    todo = todo + todos.of_inputs(name for name, one in quantities.items() if "unit" in one and name not in targets)
    name = os.path.basename(text.name)
    rules = {
        **{"source": region, "todo": todo, "lists": lists if any("list" in one for one in quantities.values()) else {}},
        "quantities": quantities,
        "equations": [_entry(one) for one in drafted if one.is_formula],
        "requirements": [_entry(one) for one in drafted if not one.is_formula],
    }
    own = {
        **{"label": region, "include": (region,), "results": tuple(dict.fromkeys(n for n in targets if n not in read))},
        "todo": "Give the title of the text in place of its file's name, and its first day as `from`.",
        "sources": {region: {"title": name}},
    }
    sheet = {"source": region, "printed": sheet_keys(text.printed, text.equations)}
    files = {
        f"regions/{region}.yaml": rule_file("../equations/region", own),
        f"equations/{region}/rules.yaml": rule_file("../rules", rules),
        f"equations/{region}/printed.yaml": rule_file("../rules", sheet),
    }
    count = 1 + len(todo) + sum(len(one.todo) for one in drafted) + sum("todo" in one for one in quantities.values())
    return RegionDraft(files, len(drafted), len(quantities), count)


def _faults(files: dict[str, str], region: str) -> dict[str, str]:
    """Why an entry keeps the rules from opening, by its id."""
    loader = Loader(RuleTree({path: text.encode() for path, text in files.items()}))
    ruleset = loader.ruleset(region)
    faults = {}
    for problem in loader.problems or find_cycles(ruleset):
        place = problem.place or Place("")
        ids = re.findall(r"^  - id: '?([^'\n]+)", "\n".join(files.get(place.file, "").split("\n")[: place.line]), re.M)
        if not ids:
            raise RuleError(problem)
        hint = " Enter it with `solve_for`, or put the formulas of the loop into one." * (problem.code == "cycle")
        faults[ids[-1]] = problem.message + hint
    return faults


def write_region(draft: RegionDraft, folder: str, region: str) -> None:
    """The folder is made if it is not there. No file is replaced, and none joins those of a layer beneath."""
    for layer, top in itertools.product(stack(folder), ("regions", "equations")):
        parent = os.path.join(layer.folder, top)
        inside = os.listdir(parent) if os.path.isdir(parent) else []
        for name in (name for name in inside if os.path.splitext(name)[0].casefold() == region.casefold()):
            hint = "Choose another name. For a new edition of its text, run `recupera amend --text`."
            raise InputError(
                Problem("exists", "This exists already. Nothing was written.", Place(os.path.join(parent, name)), hint)
            )
    try:
        for path, text in reversed(draft.files.items()):
            os.makedirs(os.path.dirname(os.path.join(folder, path)), exist_ok=True)
            with open(os.path.join(folder, path), "x", encoding="utf-8", errors="replace") as file:
                file.write(text)
    except OSError as error:
        raise InputError(Problem("unwritable", f"Cannot write here: {error.strerror}.", Place(folder))) from None
