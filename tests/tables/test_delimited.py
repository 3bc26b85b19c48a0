"""CSV as people save it gives the clean file's result, or a message that names the cause."""

import pytest

from recupera.tables import chunks


def assert_clean(result, clean_results):
    assert result.exit_code == 0, result.stderr
    assert result.column("eta_test") == clean_results
    assert [row["model"].strip() for row in result.rows] == ["Brisé 1200", "Brisé 1500", "Brisé 300"]
    assert ["not met" in row["notices"] for row in result.rows] == [False, True, False]


@pytest.mark.parametrize("separator", [",", ";", "\t", "|"])
@pytest.mark.parametrize("mark", [".", ","])
def test_separators_and_decimal_marks(batch, clean, clean_results, as_csv, separator, mark):
    result = batch(as_csv(clean, separator, mark))
    assert_clean(result, clean_results)
    assert result.stdout.startswith(f"model{separator}method")
    assert result.rows[0]["eta_test"].startswith(f"0{mark}72")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(batch, clean, clean_results, as_csv, encoding, line_end):
    assert_clean(batch(as_csv(clean).replace("\n", line_end).encode(encoding)), clean_results)


FORMS = {
    "title rows": lambda text: 'Range 2024\nDate;2024-01-05\n"Sizes; all"\n\n' + text,
    "Excel's hint": lambda text: "sep=;\n" + text,
    "empty rows": lambda text: text.replace("\n", "\n\n;;; ;\n"),
    "stray spaces": lambda text: text.replace(";", "\u00a0 ; ").replace("model\u00a0 ", "model"),
    "a separator after each row": lambda text: text.replace("\n", ";\n").replace("308;", "308"),
    "short rows": lambda text: text.replace(";;", ""),
    "an empty first column": lambda text: ";" + text.replace("\n", "\n;"),
    "no last line end": lambda text: text.rstrip(),
    "all in quotes": lambda text: '"' + text.rstrip().replace(";", '";"').replace("\n", '"\n"') + '"',
    "letter case": lambda text: text.replace("tested", "Tested").replace("hx;", "HX;").replace("q_v_proj", "Q_V_PROJ"),
    "spaces for underscores": lambda text: text.replace("q_v_proj", "Q V Proj"),
    "dashes for units": lambda text: text.replace("308\n", "308\n;;;-;-;-;[-];\n"),
    "thousands points": lambda text: text.replace(";12", ";1.2").replace(";15", ";1.5"),
    "thousands spaces": lambda text: text.replace(";12", ";1\u202f2").replace(";15", ";1 5"),
    "a unit in the cells": lambda text: text.replace(";1200;", ";1.200 m³/h;").replace(";1500;", ";25 m3/min;"),
    "a unit in the header": lambda text: (
        text.replace("q_v_proj", "q_v_proj (m³/min)").replace(";1200;", ";20;").replace(";1500;", ";25;")
    ),
    "units below the header": lambda text: (
        text.replace("308\n", "308\n;;;l/h;m³/h;;-;\n").replace(";1200;", ";1200000;").replace(";1500;", ";1500000;")
    ),
    "units above the header": lambda text: (
        "Model;;;Flow [l/h];Extract flow\n" + text.replace(";1200;", ";1200000;").replace(";1500;", ";1500000;")
    ),
    "per cent in the cells": lambda text: text.replace("0,853", "85,3%").replace("0,8;", "80 %;"),
    "per cent in the header": lambda text: (
        text.replace("eta_hx_test", "eta_hx_test [%]").replace("0,853", "85,3").replace("0,8;", "80 %;")
    ),
    "exponents": lambda text: text.replace(";1200;", ";1,2E+03;"),
    "both marks, each clear": lambda text: text.replace("0,853", "0.853"),
    "Dutch": lambda text: text.replace("yes", "Ja").replace("no\n", "nee\n"),
    "French": lambda text: text.replace("yes", "VRAI").replace("no\n", "non\n"),
    "German": lambda text: text.replace("yes", "WAHR").replace("no\n", "Nein\n"),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(batch, clean, clean_results, as_csv, form):
    text = as_csv(clean, ";", ",")
    assert FORMS[form](text) != text
    assert_clean(batch(FORMS[form](text)), clean_results)


def test_thousands_commas(batch, clean, clean_results, as_csv):
    clean[1][3:5] = "1,200", "1,250.5"
    assert_clean(batch(as_csv(clean)), clean_results)


FLOWS = "q_v11_test;q_v22_test\n"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("1.200;2000\n", "no other number"),
        ("1,200;2000\n", "no other number"),
        ("1.200;2000\n" + "300;310,5\n" * 200 + "300.5;310\n", "'310,5' in line 3 and '300.5' in line 203"),
    ],
    ids=["point", "comma", "both"],
)
def test_ambiguous_numbers_are_refused_until_the_mark_is_named(batch, tmp_path, rows, cause):
    result = batch(FLOWS + rows, "-t", "q_v_test", "-o", tmp_path / "out.csv")
    assert (result.exit_code, (tmp_path / "out.csv").exists()) == (2, False)
    assert "table.csv:2" in result.stderr and cause in result.stderr and "--decimal" in result.stderr
    own, other = ("point", "comma") if rows[1] == "." else ("comma", "point")
    assert batch(FLOWS + rows, "-t", "q_v_test", "--decimal", own).column("q_v_test")[0] == 1.2
    assert batch(FLOWS + rows, "-t", "q_v_test", "--decimal", other).column("q_v_test")[0] == 1200


def test_the_last_piece_decides_mark_and_encoding(batch, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 50)
    result = batch((FLOWS + "1.200;2000\n" * 200 + "300,5 m³/h;310\n").encode("cp1252"), "-t", "q_v_test")
    assert result.column("q_v_test") == [1200] * 200 + [300.5]


def test_a_unit_in_the_header_converts_exactly(batch):
    """In floats, 413 mm less 0.2 mm holds only 85 pairs of 2.3 and 2.5 mm."""
    header = "C_ref [mm],G_ref [mm],F11_ref [mm],F22_ref [cm],exchanger\n"
    result = batch(header + "413,0.2,2.3,0.25,counterflow\n", "-t", "n_channels_ref")
    assert result.rows[0]["n_channels_ref"] == "86"


@pytest.mark.parametrize("cell", ['5" duct', '"two\nlines"', '"a ""b"", c"', "x^2", "€€€€€€é"])
def test_text_cells_survive_wherever_a_piece_ends(batch, monkeypatch, cell):
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 3)
    result = batch("note,method\n" + f"{cell},default\n" * 10)
    assert [row["note"] for row in result.rows] == [cell.strip('"').replace('""', '"')] * 10


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "is empty"),
        ("a,b\n1,2\n", "No column is named after a quantity"),
        ("method\n\n", "no rows below its header"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x81", "not a text file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "has a password"),
        (b"PAR1 and no more", "not a whole Parquet file"),
        ("B_REF,method\n1,default\n", "B_ref or b_ref"),
        ("t11,T11 [°C]\n1,2\n", "Two columns give t11"),
        ("C_ref [kg]\n1\n", "kg cannot be converted to m"),
        ('model,method\nA,default\n"B,default\nC,default\n', "table.csv:3: A quotation mark"),
        ('model,method\n"B,default\n"C 1",default\n', "table.csv:2: A quotation mark"),
        ("method\ndefault\n" + "x" * 30_000_000, "characters in a line"),
        ("method" + "," * 3000 + "\ndefault\n", "2,000 columns"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_unusable_files(batch, table, message):
    result = batch(table)
    assert result.exit_code == 2 and message in result.stderr


def test_upper_and_lower_case_name_different_quantities(batch):
    result = batch("B_ref,b_ref\n0.3,0.002\n", "-t", "B_ref", "-t", "b_ref")
    assert (result.column("B_ref"), result.column("b_ref")) == ([0.3], [0.002])
    assert "input B_ref" in result.rows[0]


def test_a_row_with_too_many_cells_fails_alone(batch):
    result = batch("q_v11_test,q_v22_test\n300,310\n300,5,310\n", "-t", "q_v_test")
    assert (result.exit_code, result.column("q_v_test")) == (1, [300, None])
    assert "more cells than the header" in result.rows[1]["error"]


@pytest.mark.parametrize("heading", ["qv_proj", "q_v_proj m3"])
def test_unknown_columns_pass_through_and_a_near_miss_is_named(batch, heading):
    result = batch(f"article,method,{heading}\n007,default,1.10\n")
    assert result.stdout.splitlines()[1].startswith("007,default,1.10,0.0,")
    assert "Did you mean q_v_proj?" in result.stderr and "article" not in result.stderr


def test_a_file_named_tsv(cli, tmp_path):
    (tmp_path / "units.tsv").write_text("method\texchanger\nfixed\ttwin_coil\n")
    output = cli("batch", tmp_path / "units.tsv", "--region", "flanders").stdout
    assert output.splitlines()[1].split("\t")[:3] == ["fixed", "twin_coil", "0.3"]
