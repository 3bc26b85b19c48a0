from decimal import Decimal

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from recupera.errors import InputError, RecuperaError
from recupera.inputs.numerals import read_number


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("2,1 mm", "m", 0.0021),
        ("0.5 m³/s", "m3/h", 1800),
        ("100 l/s", "m3/h", 360),
        ("400 m3/u", "m3/h", 400),
        ("85 %", "-", 0.85),
        ("0,200", "-", 0.2),
        ("1.200,5", "-", 1200.5),
        ("1,200.5", "-", 1200.5),
        ("1\u202f200", "-", 1200),
        ("1.200.000", "-", 1200000),
        ("−5 °C", "degC", -5),
        ("77 °F", "degC", 25),
        ("278.15 K", "degC", 5),
        ("2 °C", "K", 2),
        ("12 rpm", "1/s", 0.2),
        ("2 rps", "1/s", 2),
        ("12 1/min", "1/s", 0.2),
        ("900 J/kg K", "kJ/(kg*K)", 0.9),
        ("400 M3/H", "m3/s", 1 / 9),
        ("2 KW", "W", 2000),
        ("50 pa", "mbar", 0.5),
        ("25 ct/kwh", "EUR/kWh", 0.25),
        ("€ 1 500,50", "EUR", 1500.5),
    ],
)
def test_a_number_as_people_type_it(text, unit, value):
    assert read_number(text, unit) == value


@pytest.mark.parametrize(
    ("text", "unit", "code"),
    [
        ("1,200", "-", "ambiguous"),
        ("1,2,3", "-", "not-a-number"),
        ("12 34", "-", "not-a-number"),
        ("inf", "-", "not-a-number"),
        ("1_000", "-", "not-a-number"),
        ("5 kg", "m", "wrong-unit"),
        ("50 %", "g/kg", "wrong-unit"),
        ("400 nm3/h", "m3/h", "unknown-unit"),
        ("1 ton", "kg", "unknown-unit"),
        ("1 mw", "W", "unknown-unit"),
        ("2 €€", "EUR", "unknown-unit"),
        ("2 pi", "-", "unknown-unit"),
        ("1 m**9**9**9", "m", "unknown-unit"),
        ("1e999", "-", "limit"),
    ],
)
def test_what_is_not_a_number_is_refused(text, unit, code):
    with pytest.raises(RecuperaError) as caught:
        read_number(text, unit)
    assert caught.value.code == code


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


PAIRS = [("ft^3/min", "m^3/h"), ("inch", "m"), ("mbar", "Pa"), ("kW/(m^3/s)", "W*h/m^3"), ("degF", "degC")]


@given(st.decimals(-1000, 1000, places=4), st.sampled_from(PAIRS), st.sampled_from(".,"))
def test_conversions_agree_with_pint(registry, number: Decimal, units, mark):
    expected = registry.Quantity(float(number), units[0]).to(units[1]).magnitude
    typed = f"{number:f}".replace(".", mark) + " " + units[0]
    assert read_number(typed, units[1]) == pytest.approx(expected, rel=1e-12, abs=1e-11)


PIECES = [*"0159.,-+e ^*/()%°²³'€٣µ_", "m", "km", "h", "K", "degC", "dB", "1e308", "**", "kilo", "nan", "Ym9"]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(), st.sampled_from(["-", "m", "degC"]))
def test_any_text_gives_a_number_or_an_error(text, unit):
    for typed in (text, "2 " + text):
        try:
            assert abs(read_number(typed, unit)) < float("inf")
        except RecuperaError as error:
            assert error.code in ("not-a-number", "ambiguous", "limit", "unknown-unit", "wrong-unit")


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("7 gr/kg", "g/kg", 7),
        ("70 gr/lb", "g/kg", 10),
        ("1 MMBtu", "kWh", 293.071),
        ("10 mm H₂O", "Pa", 98.0665),
        ("1 in wg", "Pa", 249.0889),
        ("3600 cbm/h", "m3/s", 1),
        ("50 F", "degC", 10),
        ("2 hours", "min", 120),
        ("3 furlong/h", "furlong/day", 72),
    ],
)
def test_units_as_the_trade_writes_them(text, unit, number):
    assert read_number(text, unit) == pytest.approx(number, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit"),
    [("1 MBtu", "kWh"), ("1 mWh", "kWh"), ("1 Mg", "kg"), ("1 pc", "m"), ("1 mil", "m"), ("1 gr", "g")],
)
def test_a_unit_that_only_pint_would_read_is_refused(text, unit):
    with pytest.raises(InputError, match=r"ambiguous|not a known unit"):
        read_number(text, unit)
