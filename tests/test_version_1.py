"""What was written for release 1.0 still works. The files under version_1/ are never edited."""

import json
import math
import runpy

import pytest

from tests.promised import VERSION_1, promised_names


def answer(cli, command, case, *options):
    result = cli(command, VERSION_1 / "cases" / case, *options, "--json")
    assert (result.exit_code, result.stderr) == (0, "")
    return json.loads(result.stdout)


def test_the_rule_tree_opens_whole_and_passes_its_examples(cli):
    report = json.loads(cli("check", "--rules", VERSION_1 / "rules", "--json").stdout)
    assert (report["faults"], report["complete"], report["checked"]["examples"]) == ([], True, 6)


def test_the_case_files(cli):
    bill = answer(cli, "calc", "household.yaml", "--rules", VERSION_1 / "rules")["results"]["bill"]
    assert bill["value"] == 4 * 110.5 + 70 - 3 * 10
    assert answer(cli, "calc", "exchanger.yaml")["results"]["eta_test"]["value"] == pytest.approx(0.85 * 16 / 20)
    limit = answer(cli, "calc", "ecodesign.json", "-t", "SFP_int_limit")["results"]["SFP_int_limit"]
    assert limit["value"] == pytest.approx(1100 + (0.78 - 0.73) * 3000 - 300 * 1.5 / 2)
    u22, u12 = 0.1, 0.3 / math.sqrt(3)
    expected = 0.85 / 40 * math.sqrt(u22**2 + u12**2 - 2 * 0.5 * u22 * u12)
    assert answer(cli, "uncertainty", "exchanger.yaml")["u"] == pytest.approx(expected)


def test_the_program(monkeypatch, capsys):
    monkeypatch.chdir(VERSION_1)
    runpy.run_path("program.py")
    assert capsys.readouterr().out == "done\n"


def test_no_command_flag_key_or_quantity_has_gone():
    assert set((VERSION_1 / "names.txt").read_text(encoding="utf-8").splitlines()) - promised_names() == set()
