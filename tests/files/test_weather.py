"""Weather files of each kind, against sums over the invented temperatures that they were made from."""

import json

import psychrolib
import pytest

from recupera.errors import InputError
from recupera.files import limits
from recupera.files.lists import read_list_file
from recupera.pipeline import load_program
from recupera.rules.tree import RuleTree
from tests.files import samples
from tests.files.samples import hours_of, temperature

YEAR = hours_of(2021)
KINDS = [samples.epw, samples.dwd_2010, samples.dwd_2015, samples.pvgis_csv, samples.pvgis_json, samples.knmi]


def expected(moments):
    return pytest.approx(sum(max(0, 20 - temperature(moment)) for moment in moments), rel=1e-11)


def degree_hours(found):
    return sum(max(0, 20 - t) * hours for t, hours in zip(found["t_outdoor"], found["hours"], strict=True))


@pytest.fixture
def read(tmp_path):
    ruleset = load_program(RuleTree.read(), "europe").ruleset

    def run(content, options=""):
        (tmp_path / "weather").write_bytes(content.encode() if isinstance(content, str) else content)
        run.warnings = []
        return read_list_file(f"{tmp_path}/weather{options}", ruleset.lists["bins"], ruleset.quantities, run.warnings)

    return run


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_also_in_its_zip(read, kind):
    found = read(kind(YEAR))
    assert degree_hours(found) == expected(YEAR) and not read.warnings
    assert 98_000 < found["p_outdoor"][0] < 102_000
    assert found.weather.months.count(2) == 28 * 24
    assert read(samples.zipped({"a/licence.txt": "Free", "a\\year.txt": kind(YEAR), "__MACOSX/._a.epw": "x"})) == found


@pytest.mark.parametrize("period", ["01/01,01/01", "1-Jan,31-Dec", "1.1.,31.12.", "1,365", "?,?", "1/1/2021,1/1/2022"])
def test_the_records_of_an_epw_file_overrule_its_period(read, period):
    assert degree_hours(read(samples.epw(YEAR, period))) == expected(YEAR)


@pytest.mark.parametrize("per_hour", [3, 12])
def test_several_records_an_hour(read, per_hour):
    found = read(samples.epw(YEAR, per_hour=per_hour))
    assert degree_hours(found) == expected(YEAR) and sum(found["hours"]) == pytest.approx(8760)


def test_a_gap_in_another_field_costs_only_that_field(read):
    found = read(samples.epw(YEAR, pressure=lambda moment: 999999 if moment.month == 5 else 101325))
    assert degree_hours(found) == expected(YEAR) and "p_outdoor" not in found
    assert "p_outdoor is not taken" in str(read.warnings[0])


@pytest.mark.parametrize("kind", KINDS)
def test_a_hole_is_refused(read, kind):
    with pytest.raises(InputError, match=r"no record for hour 5 of 5 January"):
        read(kind(YEAR[:100] + YEAR[101:]))


@pytest.mark.parametrize("kind", KINDS[:-1])
def test_a_year_that_was_cut_short_is_refused(read, kind):
    with pytest.raises(InputError, match="cut short"):
        read(kind(YEAR[:5000]))


def test_part_of_a_year_is_reported(read):
    assert degree_hours(read(samples.knmi(YEAR[:48]))) == expected(YEAR[:48])
    assert "only 48 hours" in str(read.warnings[0])


@pytest.mark.parametrize(
    ("content", "options", "hour"),
    [
        (lambda: samples.epw(YEAR), "", 1),
        (lambda: samples.epw(YEAR, zone=0), "", 2),  # the hour up to 01:00 UTC, in Brussels
        (lambda: samples.epw(YEAR, zone=0), "#time_zone=0", 1),
        (lambda: samples.dwd_2015(YEAR), "", 1),
        (lambda: samples.knmi(YEAR), "", 2),
        (lambda: samples.pvgis_csv(YEAR), "", 1),  # a reading at 00:00 UTC
        (lambda: samples.pvgis_csv(YEAR, 38.72, -9.14), "", 24),  # Lisbon
        (lambda: samples.pvgis_csv(YEAR, 60.17, 24.94), "", 2),  # Helsinki
    ],
)
def test_the_first_record_on_the_local_clock(read, content, options, hour):
    assert read(content(), options)["hour_of_day"][:2] == [hour, hour % 24 + 1]


@pytest.mark.parametrize("kind", [samples.knmi, samples.epw])
def test_several_years_are_averaged_or_chosen(read, kind):
    both = hours_of(2021, 2022)
    found = read(kind(both))
    assert 2 * degree_hours(found) == expected(both)
    assert found.weather.period == "the average year of 1 January 2021 to 31 December 2022"
    assert degree_hours(read(kind(both), "#year=2022")) == expected(hours_of(2022))
    with pytest.raises(InputError, match="from 2021 to 2022"):
        read(kind(both), "#year=2019")


def test_a_part_of_a_further_year_does_not_weigh_its_season_double(read):
    january = hours_of(2022, count=744)
    change = sum(temperature(new) - temperature(old) for old, new in zip(YEAR, january, strict=False)) / 2
    assert degree_hours(read(samples.knmi(YEAR + january))) + change == expected(YEAR)


def test_knmi_with_any_columns_and_stations(read):
    assert degree_hours(read(samples.knmi(YEAR, ["T"]))) == expected(YEAR)
    with pytest.raises(InputError, match="no air temperature"):
        read(samples.knmi(YEAR[:24], ["DD"]))
    with pytest.raises(InputError, match="marked as missing"):
        read(samples.knmi(YEAR[:24], gaps=YEAR[3:4]))
    two = samples.knmi(YEAR[:24], stations=(260, 380))
    with pytest.raises(InputError, match="2 stations"):
        read(two)
    assert degree_hours(read(two, "#station=de bilt")) == expected(YEAR[:24])


def test_a_dew_point_from_the_relative_humidity(read):
    psychrolib.SetUnitSystem(psychrolib.SI)
    found = read(samples.dwd_2015(YEAR))
    dew_point = psychrolib.GetTDewPointFromRelHum(found["t_outdoor"][-1], 0.8)
    assert found["t_dew_outdoor"][-1] == pytest.approx(dew_point, abs=0.05)


def test_a_zip_with_several_files_needs_a_choice(read):
    archive = samples.zipped({"Jahr.dat": samples.dwd_2015(YEAR), "Wint.dat": samples.dwd_2015(hours_of(2022))})
    with pytest.raises(InputError, match="#file="):
        read(archive)
    assert degree_hours(read(archive, "#file=wint")) == expected(hours_of(2022))


def test_a_zip_bomb_is_refused_before_it_is_unpacked(read):
    bomb = samples.zipped({"a.epw": bytes(25_000_000)})
    understated = bomb.replace((25_000_000).to_bytes(4, "little"), (100_000).to_bytes(4, "little"))
    for data in (bomb, understated):
        with pytest.raises(InputError, match="times its size"):
            read(data)


def test_too_many_records(read, monkeypatch):
    monkeypatch.setattr(limits, "WEATHER_RECORDS", 20)
    with pytest.raises(InputError, match="limit of 20 records"):
        read(samples.knmi(YEAR[:24]))


def test_the_trace_names_the_station_and_the_period(cli, examples, tmp_path):
    (tmp_path / "knmi.txt").write_text(samples.knmi(YEAR))
    command = ["explain", examples / "annual.yaml", "--set", f"bins={tmp_path / 'knmi.txt'}", "-t", "W_WRG"]
    for form in ("text", "markdown", "latex"):
        trace = " ".join(cli(*command, "--format", form).stdout.split())
        assert trace.count("De Bilt (260) (KNMI), 1 January 2021 to 31 December 2021") == 1
    assert json.loads(cli(*command, "--json").stdout)["weather"]["bins"]["station"] == "De Bilt (260)"
