from fractions import Fraction

import pytest

from reglament.language.units import parse_unit, unit_label


@pytest.mark.parametrize(
    ("written", "wanted", "factor"),
    [
        ("тыс. руб.", "RUB", 1000),
        ("млн руб./км", "RUB/km", 10**6),
        ("руб./МВт·ч", "RUB/(kW*h)", Fraction(1, 1000)),
        ("коп/кВтч", "RUB/kWh", Fraction(1, 100)),
        ("1/ч", "1/year", 8760),
        ("сут", "h", 24),
        ("мес.", "year", Fraction(1, 12)),
        ("Гкал/ч", "MW", Fraction(1163, 1000)),
        ("м³", "l", 1000),
        ("МВ·А", "MW", None),
    ],
)
def test_factors(written, wanted, factor):
    assert parse_unit(written).factor_to(parse_unit(wanted)) == factor


@pytest.mark.parametrize("unit", ["RUB/(kW*h)", "1/year", "mm/s", "m^3/h", "year", "%", "tce", "°C"])
@pytest.mark.parametrize("language", ["ru", "en"])
def test_a_label_reads_back_as_its_unit(unit, language):
    assert parse_unit(unit_label(unit, language)) == parse_unit(unit)


@pytest.mark.parametrize("text", ["kW/", "(h", "h)", "*", "m^999", "1/0"])
def test_a_malformed_unit_is_none(text):
    assert parse_unit(text) is None
