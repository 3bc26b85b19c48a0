"""The information sheets and the fiche, and layouts in general."""

import html
import json
import re
import string

import pytest

OFFICE = ["--region", "europe", "--set", "q_nom=1.5", "--set", "exchanger=twin_coil", "--set", "eta_t=0.7"]


@pytest.fixture
def write(cli, tmp_path):
    """Gives click's result, and for each sheet its rows as (item, label, value)."""

    def run(*arguments):
        page = tmp_path / "sheet.html"
        result = cli("datasheet", *arguments, "-o", page)
        sections = page.read_text(encoding="utf-8").split("<section>")[1:] if page.exists() else []
        row = r"<tr[^>]*><td>\(?([^<)]*)\)?</td><th[^>]*>([^<]*)</th><td>([^<]*)</td></tr>"
        return result, [[tuple(map(html.unescape, cells)) for cells in re.findall(row, one)] for one in sections]

    return run


def by_item(rows):
    found, item = {}, ""
    for own, _, value in rows:
        item = own or item
        found.setdefault(item, []).append(value)
    return found


def test_a_residential_unit_gets_the_sheet_and_the_fiche(write, examples):
    result, (sheet, fiche) = write(examples / "residential.yaml")
    assert result.exit_code == 0
    assert "".join(by_item(sheet)) == string.ascii_lowercase[:21]
    items = by_item(fiche)
    assert "".join(items) == string.ascii_lowercase[:23]
    # By hand from Annex VIII: SEC −78.26, −39.87 and −15.26; AHS 8950.9, 4575.5 and 2069.0.
    assert items["c"] == ["−78.3 kWh/(m²·a)", "−39.9 kWh/(m²·a)", "−15.3 kWh/(m²·a)", "A"]
    assert items["w"] == ["8951 kWh/a", "4576 kWh/a", "2069 kWh/a"]
    assert [items[key] for key in "gjop"] == [["88 %"], ["45 dB"], ["1.2 %", "0.9 %"], ["not applicable"]]


@pytest.mark.parametrize(("lang", "word"), [("nl", "Klokregeling"), ("fr", "horloge"), ("de", "Zeitsteuerung")])
def test_each_language_is_whole(write, examples, lang, word):
    arguments = [examples / "residential.yaml", "--only", "fiche", "--set", "ventilation_control=clock"]
    (english,), (other,) = write(*arguments)[1], write(*arguments, "--lang", lang)[1]
    assert [one for one, two in zip(english, other, strict=True) if one[1] == two[1]] == []
    assert by_item(other)["n"][0] == "0,95"
    assert word in by_item(other)["n"][1]


def test_what_is_missing_is_marked(write):
    result, (sheet,) = write(*OFFICE)
    items = by_item(sheet)
    assert (result.exit_code, "".join(items)) == (1, string.ascii_lowercase[:19])
    assert [items[key] for key in "aem"] == [["missing (supplier)"], ["Run-around"], ["not stated (optional)"]]
    assert "face_velocity" in result.stderr


def test_a_doubtful_figure_is_marked(write, examples, tmp_path):
    result, _ = write(examples / "residential.yaml", "--set", "SPI=0.00024", "--lang", "de")
    assert result.exit_code == 1
    assert "Zweifelhaft: Kein Gerät braucht so wenig" in (tmp_path / "sheet.html").read_text(encoding="utf-8")


def test_a_half_rounds_up_and_text_stays_text(write, examples):
    _, (sheet, _) = write(examples / "residential.yaml", "--set", "L_WA=44.5", "--set", "supplier=<b>A & B</b>")
    assert (by_item(sheet)["j"], by_item(sheet)["a"]) == (["45 dB"], ["<b>A & B</b>"])


def test_a_small_fan_needs_the_information_but_no_fiche(write):
    result, sheets = write(
        "--region", "europe", "--set", "unit_type=uvu", "--set", "q_maximum=90", "--set", "P_maximum=9"
    )
    assert len(sheets) == 1
    assert by_item(sheets[0])["g"] == ["not applicable"]
    assert ": residential." in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([*OFFICE, "--only", "fiche"], "fiche does not apply"),
        ([*OFFICE, "--only", "fich"], "Did you mean fiche?"),
        ([*OFFICE, "--set", "exemption=range_hood"], "No data sheet applies"),
        (["--region", "europe", "--set", "SPI=0.3"], "lacks 1 input"),
    ],
)
def test_refusals_write_nothing(write, arguments, message):
    result, sheets = write(*arguments)
    assert (result.exit_code, sheets) == (2, [])
    assert message in result.stderr


LAYOUT = """
    quantities: {side: {unit: m, label: Side}}
    datasheets:
      plate: {title: Plate, rows: [{item: 1, show: side, unit: mm, decimals: 1, when: side > 0}]}
"""


def test_diff_sees_a_changed_layout(cli, small_tree):
    old, new = small_tree(LAYOUT), small_tree(LAYOUT.replace("decimals: 1", "decimals: 2"), name="new")
    assert cli("diff", f"{old}:test", f"{old}:test").exit_code == 0
    result = cli("diff", f"{old}:test", f"{new}:test")
    assert result.exit_code == 1
    assert "unit mm, decimals 2" in result.stdout


def test_a_layout_is_data(write, small_tree):
    _, sheets = write("--rules", small_tree(LAYOUT), "--region", "test", "--set", "side=0.01225")
    assert sheets == [[("1", "Side", "12.3 mm")]]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("show: side", "show: sid", "unknown-name"),
        ("unit: mm", "unit: kg", "wrong-unit"),
        ("side > 0", "side", "type-mismatch"),
        ("title: Plate", "title: Plate, extends: plate", "cycle"),
        ("title: Plate", "title: Plate, source: law", "unknown-name"),
    ],
)
def test_check_finds_a_faulty_layout(cli, small_tree, old, new, code):
    faults = json.loads(cli("check", "--rules", small_tree(LAYOUT.replace(old, new)), "--json").stdout)["faults"]
    assert code in [fault["code"] for fault in faults]


def test_only_the_fiche_of_a_small_series_needs_the_disassembly_address(write, examples):
    small = ["--set", "small_series=yes", "--set", "disassembly_url="]
    result, sheets = write(examples / "residential.yaml", *small)
    assert [by_item(sheet)["s"] for sheet in sheets] == [["not applicable"], ["missing (disassembly_url)"]]
    assert (result.exit_code, "".join(by_item(sheets[1]))) == (1, string.ascii_lowercase[:23])
    result, (sheet,) = write(examples / "office-unit.yaml", *small)
    assert by_item(sheet)["s"] == ["not applicable"]


def test_one_duct_connection_needs_the_items_of_a_non_ducted_unit(write, examples):
    items = by_item(write(examples / "residential.yaml", "--set", "one_duct_connection=yes")[1][0])
    assert [items[key][0].split(" (")[0] for key in "ptu"] == ["not applicable", "missing", "missing"]
