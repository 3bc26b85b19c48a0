"""Mapping files, and the audit of a register that needs one."""

import csv
import io

import pytest

TABLE = "Typ;Rendement;eta_t;Débit;Note\nR;81;old;1800;x\nn/a;66,5;old;-;y\n"
MAPPING = """
columns:
  typ: exchanger
  Rendement: eta_t [%]
  Débit: q_nom (m3/h)
  eta_t:
words:
  exchanger: {r: twin_coil, N/A: }
  q_nom: {"-": 2 m3/s}
"""


@pytest.fixture
def run(cli, tmp_path):
    def batch(mapping, *options, command="batch"):
        (tmp_path / "list.csv").write_text(TABLE, encoding="utf-8")
        (tmp_path / "map.yaml").write_text(mapping, encoding="utf-8")
        common = ["--region", "europe", "--set", "filters=both", "-t", "SFP_int_limit", "--map", tmp_path / "map.yaml"]
        return cli(command, tmp_path / "list.csv", *common, *options)

    return batch


def test_headings_units_and_words_are_mapped_and_the_table_is_kept(run):
    result = run(MAPPING)
    rows = list(csv.reader(io.StringIO(result.stdout), delimiter=";"))
    assert (result.exit_code, "warning" in result.stderr) == (0, False)
    assert [row[:5] for row in rows] == [line.split(";") for line in TABLE.splitlines()]
    limits = [float(row[5].replace(",", ".")) for row in rows[1:]]
    assert limits == pytest.approx([1600 + (0.81 - 0.68) * 3000 - 300 * 0.5 / 2, 800])


def test_a_row_can_be_traced(run):
    assert "SFP_int_limit = 1915 W" in run(MAPPING, "--row", "1", command="explain").stdout


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("typ:", "tipe:", "map.yaml:3:3: "),
        ("Rendement:", "Rendemant:", "Did you mean Rendement?"),
        ("exchanger\n", "exchange\n", "Did you mean exchanger?"),
        ("exchanger\n", "SEC_declared\n", "Name one item: SEC_declared.cold"),
        ("[%]", "[Pa]", "cannot be converted"),
        ("[%]", "[%", "is not a known unit"),
        ("r: twin_coil", "r: twin", "not one of its choices"),
        ('"-": 2', "999: 2", "is a number"),
        ("  eta_t:\n", "", "Two columns give eta_t"),
        ("  eta_t:\n", "  TYP: unit_type\n", "stands twice"),
        ("words:", "wrods:", "Did you mean words?"),
        ("typ: exchanger", "typ: [exchanger]", "Expected `heading: name [unit]`"),
        (MAPPING, "", "is empty"),
    ],
)
def test_a_faulty_mapping_is_refused_before_any_row(run, old, new, message):
    result = run(MAPPING.replace(old, new))
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_audit_of_a_register(cli, examples):
    result = cli("batch", examples / "register/list.csv", "--region", "europe", "--map", examples / "register/map.yaml")
    names = ("figures_follow", "SEC_audit", "AHS_audit", "class_audit")
    assert [tuple(map(row.get, names)) for row in csv.DictReader(io.StringIO(result.stdout))] == [
        ("yes", "follows", "follows", "follows"),
        ("no", "follows", "per_m2", "follows"),
        ("no", "other_control", "other_control", "follows"),
        ("no", "follows", "follows", "wrong_class"),
    ]
