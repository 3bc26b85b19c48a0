"""Formulas and records as a rule file holds them."""

import contextlib
import math
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

import yaml

from recupera.language import syntax
from recupera.language.slips import unclear_points
from recupera.language.syntax import Expr, Number
from recupera.proof.records import NOT_COMPARED, Guarded, TextProof
from recupera.proof.translation import is_equality
from recupera.rules.files import write_text
from recupera.rules.layers import inner_path
from recupera.rules.model import FORMAT, Period
from recupera.rules.printed import Printed, PrintedEquation
from recupera.rules.review.texts import RuleDumper
from recupera.rules.tree import RuleTree

Keys = dict[str, Any]


class _OneLine(dict[str, Any]):
    pass


class _DraftDumper(RuleDumper):
    pass


_DraftDumper.add_representer(
    _OneLine, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, True)
)
_DraftDumper.add_representer(
    bool, lambda dumper, data: dumper.represent_scalar("tag:yaml.org,2002:bool", "yes" if data else "no")
)
_DraftDumper.add_representer(tuple, lambda dumper, data: dumper.represent_sequence("tag:yaml.org,2002:seq", data, True))


def filled(keys: Mapping[str, Any]) -> Keys:
    """Without the keys that hold nothing, and with a list of one text as that text."""
    kept = {key: value for key, value in keys.items() if value or value == ""}
    return {
        key: v[0] if isinstance(v, list) and len(v) == 1 and isinstance(v[0], str) else v for key, v in kept.items()
    }


def as_yaml(keys: Mapping[str, Any]) -> str:
    """With an empty line before each group and each entry."""
    text = yaml.dump(filled(keys), Dumper=_DraftDumper, sort_keys=False, allow_unicode=True, width=math.inf)
    return re.sub(r"(?<!:)\n(?=\w+:\n|  - id:)", "\n\n", text)


def rule_file(schema: str, keys: Mapping[str, Any]) -> str:
    return f"# yaml-language-server: $schema={schema}.schema.json\n" + as_yaml({"format": FORMAT, **keys})


def typed(expr: Expr | None) -> str | None:
    """A number such as 1.500 gets another zero, as a rule file refuses it for having two meanings."""

    def spelt(node: Expr) -> str | None:
        if not isinstance(node, Number) or not (node.text == syntax.PI or any(unclear_points(node.text))):
            return None
        return "pi" if node.text == syntax.PI else syntax.to_text(Number(node.text + "0", node.unit))

    return syntax.to_text(expr, spelt) if expr else None


def typed_statement(expr: Expr) -> str:
    return (
        " = ".join(typed(syntax.bare(side)) or "" for side in syntax.children(expr))
        if is_equality(expr)
        else typed(expr) or ""
    )


def body_keys(statements: list[Guarded]) -> Keys:
    """An entry's `when` with its `formula`, `cases` or `holds`."""
    cases: dict[str | None, list[str]] = {}
    for expr, when in statements:
        cases.setdefault(typed(when), []).append(typed_statement(expr))
    if len(cases) > 1:
        return {"cases": [filled({"when": when or "yes", "formula": formulas}) for when, formulas in cases.items()]}
    guard, formulas = cases.popitem()
    body = {"formula": formulas} if is_equality(statements[0].expr) else {"holds": " and ".join(formulas)}
    return filled({"when": guard, **body})


def sheet_keys(printed: Printed, equations: Iterable[PrintedEquation], sections: Iterable[str | None] = ()) -> Keys:
    """The key `printed` of a rule file. With `sections`, it keeps only their numbers and those of their parts."""
    lines = []
    for one in equations:
        formulas = tuple(_OneLine(formula=own.latex, when=own.when) if own.when else own.latex for own in one.formulas)
        keys = {key: getattr(one, key) for key in ("number", "section", "table", "in_words", "running", "when")}
        keys |= {"formula": formulas if formulas[1:] or one.formulas[0].when else formulas[0], "unit": one.unit}
        lines.append(_OneLine(filled(keys)))
    kept = {key for section in sections for key in printed.sections_under(section)} or printed.numbers
    numbers = {key: " ".join(found) for key, found in printed.numbers.items() if key in kept}
    return {"fingerprint": printed.fingerprint, "equations": lines, "numbers": numbers}


def write_sheet(proof: TextProof, tree: RuleTree) -> str:
    """Keeps the formulas of the proof's document in the tree, and says where.

    The sheet holds from the last day on which one of its entries changed. An earlier one for that day is replaced.
    """
    ruleset = proof.ruleset
    own = [one.equation for one in proof.verdicts if one.equation and one.status != NOT_COMPARED]
    keys = sheet_keys(proof.printed, own, [rule.entry.section for rule in proof.prose])
    start = max(
        ruleset.period.start, *(entry.period.start for one in proof.verdicts for entry in one.entries), Period().start
    )
    dated = {"from": start} if start > ruleset.period.start else {}
    name = "-".join(map(str, filter(None, (ruleset.region, proof.source, *dated.values()))))
    path = os.path.join(tree.root, "equations", "printed", f"{name}.yaml")
    with contextlib.suppress(OSError):  # writing then says what is wrong
        os.makedirs(os.path.dirname(path), exist_ok=True)
    write_text(path, rule_file("../rules", {"source": proof.source or None, "printed": dated | keys}))
    inner = f"equations/printed/{name}.yaml"
    is_included = any(inner_path(sheet.place.file) == inner for sheet in ruleset.formula_sheets)
    region_file = tree.files_of(ruleset.region)[-1]
    advice = f" Add printed/{name} to the `include` of {inner_path(region_file)}."
    if tree.rank_of(region_file) < len(tree.layers) - 1:
        advice = f" Write `include: [printed/{name}]` in a new file regions/{ruleset.region}.yaml of the layer."
    advice *= not is_included
    return f"Wrote {os.path.normpath(path)}.{advice}"
