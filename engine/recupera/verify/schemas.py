"""Writes the JSON Schemas with which an editor checks rule files and case files."""

import contextlib
import json
import os
from typing import Any

from recupera.errors import RuleError
from recupera.files.case import FORM, HEADING, QUESTION, TAKEN_FROM
from recupera.pipeline import located
from recupera.rules.files import write_text
from recupera.rules.layers import MANIFEST_FILE
from recupera.rules.loading import schema
from recupera.rules.loading.loader import Loader
from recupera.rules.model import READINGS, Quantity, Ruleset, in_language
from recupera.rules.shapes import DATE, FLAG, STRING, Schema
from recupera.rules.tree import RuleTree
from recupera.run.missing import describe

_DRAFT = "http://json-schema.org/draft-07/schema#"
_BOUNDS = {">": "exclusiveMinimum", ">=": "minimum", "<": "exclusiveMaximum", "<=": "maximum"}
_BLANK = {"type": "null"}


def schema_files(tree: RuleTree) -> dict[str, str]:
    """The text of each schema, by its path in the tree."""
    loader = Loader(tree)
    rulesets = [loader.ruleset(region) for region in tree.regions]
    if loader.problems:
        raise RuleError(*located(tree, loader.problems))
    is_layer = bool(tree.layers[-1].beneath)
    documents = {
        "rules": ("A Recupera rule file", (schema.LAYER_RULE_FILE if is_layer else schema.RULE_FILE).schema()),
        "region": ("A Recupera region", schema.REGION_FILE.schema()),
        "act": ("A Recupera amending act", schema.ACT_FILE.schema() | {"required": ["title", "from"]}),
        "case": ("A case for these rules", _case(rulesets)),
        **({"layer": ("A layer of Recupera rules", MANIFEST_FILE.schema())} if is_layer else {}),
    }
    note = "Written by `recupera check --write-schemas`."
    return {
        f"equations/{name}.schema.json": _text({"$schema": _DRAFT, "$comment": note, "title": title, **body})
        for name, (title, body) in documents.items()
    }


def write_schemas(tree: RuleTree) -> list[str]:
    paths = {os.path.join(tree.root, path): text for path, text in schema_files(tree).items()}
    for path, text in paths.items():
        with contextlib.suppress(OSError):  # writing says what is wrong
            os.makedirs(os.path.dirname(path), exist_ok=True)
        write_text(path, text)
    return list(paths)


def _text(document: Schema) -> str:
    """The schema as JSON, with a line for each key that a file may have, so that a diff shows which one changed."""

    def lines(mapping: Schema, indent: str) -> str:
        def value(key: str) -> str:
            if mapping is document and key == "properties":
                return "{\n" + lines(mapping[key], indent * 2) + f"\n{indent}}}"
            return json.dumps(mapping[key], ensure_ascii=False)

        return ",\n".join(f"{indent}{json.dumps(key)}: {value(key)}" for key in mapping)

    return "{\n" + lines(document, "  ") + "\n}\n"


def _case(rulesets: list[Ruleset]) -> Schema:
    codes = sorted({code for ruleset in rulesets for code in ruleset.errata})
    reading = {"enum": [*READINGS, *(f"{code}={value}" for code in codes for value in READINGS)]}
    by_code = {"type": "object", "propertyNames": {"enum": codes}, "additionalProperties": {"enum": list(READINGS)}}
    several = {"type": "string", "pattern": ","}
    forms: dict[str, tuple[str, list[Schema]]] = {
        "name": ("What the case is called.", [STRING.schema()]),
        "region": ("Whose rules apply.", [{"enum": [ruleset.region for ruleset in rulesets]}]),
        "date": ("The day whose rules apply; today if absent.", [DATE.schema()]),
        "reading": ("How to read the errata.", [reading, several, _array(reading), *([by_code] if codes else [])]),
        "uncertainty": ("The uncertainty of each input, by name.", [{"type": "object"}]),
        "correlations": (
            "Lines of [name, name, coefficient].",
            [_array({"type": "array", "minItems": 3, "maxItems": 3})],
        ),
    }
    for ruleset in rulesets:
        for name, item_list in ruleset.lists.items():
            forms[name] = (f"{in_language(item_list.label)} [a file]".strip(), [{"type": "string"}])
        for name, own in ruleset.dates.items():
            forms[name] = (in_language(own.label), [DATE.schema()])
        for name, among in ruleset.alternatives.items():
            forms[name] = (f"{in_language(among.label)} [sets of inputs]", [_array({"type": "object"})])
        # Regions and acts may amend a quantity, and a case is valid if one of them takes it.
        for quantity in (version for name in ruleset.quantities for version in ruleset.versions_of(name)):
            help_text = " ".join(filter(None, [describe(quantity) + ".", in_language(quantity.note)]))
            known = forms.setdefault(quantity.name, (help_text, []))[1]
            known += [form for form in _forms(quantity) if form not in known]
        for name, items in ruleset.keyed.items():
            one = {"anyOf": [*forms[items[0]][1], _BLANK]}
            by_key = {"type": "object", "properties": {item.partition(".")[2]: one for item in items}}
            each = _array(one) | {"minItems": len(items), "maxItems": len(items)}
            forms[name] = (f"{', '.join(items)} at once.", [by_key | {"additionalProperties": False}, each, one])
    string = STRING.schema()
    notes = {key: (f"The report's heading: its {key}.", [string]) for key in HEADING} | {
        QUESTION: ("The results that are asked for; without any, all that the inputs allow.", [string, _array(string)]),
        FORM: ("The workbench's form that shows the case.", [string]),
        TAKEN_FROM: ("By list, the file that its values came from.", [{"type": "object"}]),
    }
    forms |= {key: note for key, note in notes.items() if key not in forms}
    properties = {name: {"description": text, "anyOf": [*options, _BLANK]} for name, (text, options) in forms.items()}
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _array(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _forms(quantity: Quantity) -> list[Schema]:
    forms: list[Schema]
    if quantity.numeric:
        bounds = {_BOUNDS[op]: float(number) for op, number in quantity.range.bounds}
        # Text holds a number with a unit or a decimal comma, which only Recupera can check.
        forms = [{"type": quantity.type, **bounds}, {"type": "string", "pattern": "[0-9]"}]
        forms += [{"enum": list(dict.fromkeys(["infinity", *quantity.infinite.values()]))}] if quantity.infinite else []
    elif quantity.choices:
        numbers: list[Any] = [
            float(word) if "." in word else int(word) for word in quantity.choices if _is_number(word)
        ]
        forms = [{"enum": [*quantity.choices, *dict.fromkeys(numbers)]}]
    else:
        forms = [{"yes/no": FLAG, "date": DATE}.get(quantity.type, STRING).schema()]
    return [*forms, _array({"anyOf": forms})] if quantity.list else forms


def _is_number(word: str) -> bool:
    """Whether YAML reads the choice as a number, as it does an unquoted 11, which Recupera takes for "11"."""
    return word.replace(".", "", 1).isdecimal()
