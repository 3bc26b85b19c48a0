"""The items of a list, from a CSV or an EPW file."""

import json

import pytest

RULES = """
    lists:
      bins: {weather: {dry_bulb: t, duration: hours, relative_humidity: rh}}
    quantities:
      t: {list: bins, unit: degC}
      rh: {list: bins, unit: "-", range: ">= 0 and <= 1.1"}
      hours: {list: bins, unit: h, range: ">= 0"}
      degree_hours: {unit: K*h}
      wettest: {unit: "-"}
    equations:
      - {id: total, formula: degree_hours = sum((20 - t) * hours)}
      - {id: wettest, formula: wettest = largest(rh)}
"""
TOTAL = 22.5 * 10 + 15 * 1200.5


@pytest.fixture
def calc(cli, small_tree, tmp_path):
    def run(content, name="bins.csv", target="degree_hours"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        (tmp_path / "case.yaml").write_text(f"region: test\nbins: {name}")
        result = cli("calc", tmp_path / "case.yaml", "--rules", small_tree(RULES), "-t", target, "--json")
        return (None if result.exit_code else json.loads(result.stdout)["results"][target]["value"]), result.stderr

    return run


@pytest.mark.parametrize(
    "content",
    [
        "t,hours\n-2.5,10\n5,1200.5\n",
        "Outdoor hours\n\n T ; Hours \n-2,5;10\n;\n5;1.200,5\n".encode("utf-16"),
        "t [°F]\thours (min)\r\n27.5\t600\r\n41\t72030\r\n".encode("cp1252"),
        '"t","hours"\n"-2,5","10"\n"5","1200,5"',
    ],
)
def test_a_table_as_people_save_it(calc, content):
    assert calc(content) == (TOTAL, "")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("t,hours\n-2,5,10\n", "bins.csv:2: The row has more cells"),
        ("t;hours\n1;2\n5;\n", "bins.csv:3: hours"),
        ("t;hours\n5;1,200\n", "ambiguous"),
        ("t;hours\n5;1.200\n", "ambiguous"),
        ("t,hourz\n5,1\n", "Did you mean hours?"),
        ("", "The file is empty"),
        ("a,b\n1,2", "No column is named"),
    ],
)
def test_a_faulty_table_is_refused(calc, content, words):
    value, message = calc(content)
    assert value is None
    assert words in message


def test_a_table_without_rows_is_reported(calc):
    assert "bins has no items" in calc("t,hours\n")[1]


def test_a_column_that_is_not_used_is_named(calc):
    value, message = calc("t,hours,Nachtstunden\n10,2,3")
    assert value == 20
    assert "'Nachtstunden'" in message


def epw(temperatures, per_hour=1, humidity=80):
    header = [
        "LOCATION,Nowhere,-,-,-,0,50,4,1,0",
        "COMMENTS 1,invented",
        f"DATA PERIODS,1,{per_hour},Data,Sunday, 1/ 1, 1/ 1",
    ]
    records = [f"2001,1,1,{i // per_hour + 1},60,?,{t},0,{humidity},101325,0,0" for i, t in enumerate(temperatures)]
    return "\r\n".join(header + records)


def test_a_weather_file(calc):
    assert calc(epw(range(24)), "day.epw")[0] == 20 * 24 - sum(range(24))
    assert calc(epw([10] * 48, per_hour=2), "day.epw")[0] == 240
    assert calc(epw(range(24)), "day.epw", "wettest")[0] == 0.8


@pytest.mark.parametrize("period", ["32,2/1", "1 February,Feb 1", "2/1/2001,32"])
def test_the_forms_of_a_date_in_a_weather_file(calc, period):
    assert calc(epw([10] * 24).replace(" 1/ 1, 1/ 1", period), "day.epw")[0] == 240


def test_gaps_in_a_weather_file_are_never_values(calc):
    assert "day.epw:5: dry_bulb is marked as missing" in calc(epw([5, 99.9, *range(22)]), "day.epw")[1]
    assert "announces 24 records, but holds 23" in calc(epw(range(23)), "day.epw")[1]
    assert "lacks 1 input" in calc(epw(range(24), humidity=999), "day.epw", "wettest")[1]
