"""Random one-token edits to the shipped rules, and an oracle for them that shares no code with the comparison.

`python -m tests.analysis.diff.edits 300` counts how many of that many edits get a witness.
"""

import collections
import functools
import math
import random
import re
import sys
import time
from typing import NamedTuple

from recupera.analysis.diff import compare
from recupera.compile.graph import find_cycles
from recupera.compile.program import Program
from recupera.errors import RecuperaError
from recupera.language import syntax
from recupera.language.parser import parse_equality, parse_expression
from recupera.pipeline import load_program
from recupera.rules.loading.references import check_references
from recupera.rules.tree import RuleTree
from recupera.run.calculator import Calculator

TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[0-9.]+(?:e-?[0-9]+)?|\w+(?:\.[a-z]\w*)?|[<>=!]=|\S')
SWAPS = [
    ["+", "-", "*", "/"],
    ["<", "<=", ">", ">=", "==", "!="],
    ["and", "or"],
    ["min", "max"],
    ["exp", "ln", "sqrt", "abs", "floor", "ceil"],
    ["sum", "largest", "smallest"],
]
FUNCTIONS = {
    **{"exp": math.exp, "ln": math.log, "log10": math.log10, "sqrt": math.sqrt, "floor": math.floor},
    **{"ceil": math.ceil, "abs": abs, "min": min, "max": max, "round": round},
    **{"infinity": math.inf, "yes": True, "no": False},
}


@functools.cache
def shipped():
    return Calculator(load_program(RuleTree.read(), "flanders"))


class Edit(NamedTuple):
    """The guard and the formula of one branch, before and after."""

    equation: str
    before: tuple[str, str]
    after: tuple[str, str]
    calculator: Calculator


def other_token(token, tokens, rng):
    quantities = shipped().edition.quantities
    if token[0].isdigit():
        number = float(token)
        return rng.choice([f"{number * 1.0001:.10g}", f"{number * 1.1:.10g}", f"{number + 1:.10g}", f"{number:.12f}"])
    group = [name for name in tokens if name in quantities] if token in quantities else []
    options = sorted(set(next((swaps for swaps in SWAPS if token in swaps), group)) - {token})
    return rng.choice(options) if options else None


def random_edit(rng):
    """One that still loads."""
    calculator = shipped()
    ruleset = calculator.edition.ruleset
    while True:
        entry = rng.choice([entry for entry in calculator.edition.entries.values() if entry.branches])
        branch = rng.choice(entry.branches)
        before = (syntax.to_text(branch.when) if branch.when else "yes", branch.formula or "")
        part = int(rng.random() < 0.7)
        tokens = list(TOKEN.finditer(before[part]))[2 * (part and not branch.implicit) :]
        found = rng.choice(tokens) if tokens and branch.formula else None
        if not found or not (new := other_token(found[0], [token[0] for token in tokens], rng)):
            continue
        after = list(before)
        after[part] = f"{before[part][: found.start()]}{new}{before[part][found.end() :]}"
        try:
            edited = with_text(entry, branch, *after)
        except RecuperaError:
            continue
        rules = ruleset._replace(entries=tuple(edited if other is entry else other for other in ruleset.entries))
        if check_references(rules._replace(entries=(edited,)), {}) or not keeps_its_unknown(edited):
            continue
        if set(edited.needs) <= set(entry.needs) or not find_cycles(rules):
            return Edit(entry.id, before, tuple(after), Calculator(Program(rules)))


def keeps_its_unknown(entry):
    return all(branch.target in syntax.names(branch.left, branch.right) for branch in entry.branches)


def with_text(entry, branch, guard, formula):
    """Each branch carries its whole guard, as under `cases`."""
    left, right = parse_equality(formula)
    when = None if guard == "yes" else parse_expression(guard)
    new = branch._replace(left=left, right=right, when=when)
    branches = [new if other is branch else other for other in entry.branches]
    if when == branch.when:
        return entry._replace(branches=tuple(branches))
    clause = branch.guards[0]
    branches = [other._replace(guards=(clause._replace(expr=other.when),) if other.when else ()) for other in branches]
    return entry._replace(guard=None, branches=tuple(branches))


def in_python(text):
    """A list has one item here, so a sum is its term."""
    text = re.sub(r"\[[^\]]*\]", "", text).replace("^", "**")
    text = re.sub(r"\b(sum|largest|smallest)\(", "(", text).replace("count(", "1 + 0 * (")
    text = re.sub(r"\b([A-Za-z]\w*)\.([a-z])", r"\1__\2", text)  # an item of a list with fixed keys
    text = re.sub(r"given\((\w+)\)", r"given_\1", text)
    return compile(re.sub(r"^(.*) = (.*)$", r"(\1, \2)", text), "<edit>", "eval")


def random_value(name, constants, rng):
    quantity = shipped().edition.quantities.get(name.replace("__", "."))
    if quantity is None or quantity.type == "yes/no":
        return rng.random() < 0.5
    if not quantity.numeric:
        return rng.choice(list(quantity.choices) or ["text"])
    while True:
        number = rng.choice([rng.choice(constants), rng.random(), 10 ** rng.uniform(-3, 5), rng.uniform(-30, 30)])
        number = round(number) if quantity.type == "integer" else number
        if quantity.range.low <= number <= quantity.range.high:
            return float(number)


def changes_meaning(edit, rng):
    """Whether Python finds values in range for which the guards disagree, or both hold and the formulas disagree."""
    code = [[in_python(text) for text in version] for version in (edit.before, edit.after)]
    names = sorted({name for version in code for part in version for name in part.co_names} - FUNCTIONS.keys())
    tokens = TOKEN.findall(" ".join(edit.before + edit.after))
    constants = [0.0, 1.0, *(float(token) for token in tokens if token[0].isdigit())]
    for _ in range(400):
        values = FUNCTIONS | {name: random_value(name, constants, rng) for name in names}
        try:
            guards = [eval(guard, values) for guard, _ in code]
            if guards[0] != guards[1]:
                return True
            sides = zip(*(eval(formula, values) for _, formula in code), strict=True) if guards[0] else ()
            if any(a != b and not (isinstance(a, float) and math.isclose(a, b, abs_tol=1e-9)) for a, b in sides):
                return True
        except (ArithmeticError, ValueError, TypeError):
            continue
    return False


def survey(count):
    tally, times = collections.Counter(), []
    for number in range(count):
        rng = random.Random(number)
        edit = random_edit(rng)
        if not changes_meaning(edit, rng):
            tally["no change of meaning that the oracle can see"] += 1
            continue
        started = time.process_time()
        (change,) = compare(shipped(), edit.calculator).changes
        times.append(time.process_time() - started)
        witness = change.witness
        if not witness:
            outcome = f"{change.kind}, without a witness"
        elif witness.target in change.downstream or not change.downstream:
            outcome = "witness at a headline result, or there is none downstream"
        else:
            outcome = "witness short of the headline results"
        tally[outcome] += 1
        if witness and (witness.left_error or witness.right_error):
            tally["(of all witnesses: one side refuses the case)"] += 1
        if "headline result," not in outcome:
            print(number, edit.equation, outcome, *(f"\n    {' | '.join(text)}" for text in edit[1:3]), flush=True)
    print(*(f"{count:5} {outcome}" for outcome, count in tally.most_common()), sep="\n")
    print(f"CPU seconds: median {sorted(times)[len(times) // 2]:.1f}, longest {max(times):.1f}")


if __name__ == "__main__":
    survey(int(sys.argv[1]))
