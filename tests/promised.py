"""Prints the names that users can build on, a line each. A release keeps the list under tests/version_N/."""

import json
import re
from pathlib import Path

from click.testing import CliRunner

from recupera.cli import commands
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree

VERSION_1 = Path(__file__).parent / "version_1"
VERSION_2 = VERSION_1.with_name("version_2")
_CASE = [VERSION_1 / "cases" / "exchanger.yaml"]
_JSON_RUNS = [
    ["calc", *_CASE],
    ["explain", *_CASE],
    ["show", "epb.2", "--region", "wallonia"],
    ["show", "eta_test", "--region", "wallonia"],
    ["check", "--rules", VERSION_1 / "rules", "--mutate"],
    ["diff", "flanders", "wallonia"],
    ["solve", *_CASE, "--for", "q_v_proj", "--so-that", "eta_test > 0.6"],
    ["solve", *_CASE, "--for", "q_v_proj", "--so-that", "eta_test = 0.3"],
    ["sweep", *_CASE, "--vary", "q_v_proj=100:900"],
    ["uncertainty", *_CASE, "--monte-carlo", "1000"],
    ["fit", VERSION_1 / "cases" / "points.csv", "--base", *_CASE, "--adjust", "t22", "--to", "eta_test=measured"],
    ["calc", VERSION_2 / "cases" / "points.yaml"],
    ["calc", VERSION_2 / "cases" / "home.yaml"],
    ["history", "epb.2", "--region", "wallonia"],
    ["diff", "flanders", "wallonia", "--all-dates"],
]


def _key_paths(value, path):
    if isinstance(value, list):
        return {path, *(found for item in value for found in _key_paths(item, path))}
    if isinstance(value, dict):
        return {path, *(found for key, item in value.items() for found in _key_paths(item, f"{path}.{key}"))}
    return {path}


def promised_names():
    names = set()
    for name in commands.list_commands(None):
        flags = (
            flag for option in commands.get_command(None, name).params for flag in option.opts + option.secondary_opts
        )
        names |= {f"command {name}", *(f"flag {name} {flag}" for flag in flags if flag.startswith("-"))}
    for arguments in _JSON_RUNS:
        output = CliRunner().invoke(commands, [*map(str, arguments), "--json"], catch_exceptions=False).stdout
        paths = _key_paths(json.loads(output), arguments[0])
        # Which inputs a step or a witness holds is not promised.
        names |= {
            f"json {path}"
            for path in paths
            if not re.search(r"(steps|witness|reasons|criteria)\.(inputs|conditions|values|instead)\.", path)
        }
    tree = RuleTree.read()
    for region in tree.regions:
        ruleset = load_program(tree, region).ruleset
        names |= {f"region {region}", *(f"erratum {code}" for code in ruleset.errata)}
        for quantity in ruleset.quantities.values():
            names.add(f"quantity {quantity.name} {quantity.unit or quantity.type}")
            names |= {f"choice {quantity.name} {choice}" for choice in quantity.choices}
    return names


if __name__ == "__main__":
    print("\n".join(sorted(promised_names())))
