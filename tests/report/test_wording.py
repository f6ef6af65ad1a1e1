import pytest
from hypothesis import given
from hypothesis import strategies as st

from reglament.report.wording import Wording, common_digits, telling_digits

RUSSIAN, ENGLISH = Wording("ru"), Wording("en")


@pytest.mark.parametrize(
    ("value", "digits", "russian", "english"),
    [
        (0.6885, 3, "0,689", "0.689"),
        (0.0285, 3, "0,029", "0.029"),
        (-2.5, 0, "−3", "−3"),
        (-0.0, 1, "0,0", "0.0"),
        (2026, None, "2026", "2026"),
        (1234567.89, None, "1 234 568", "1,234,568"),
        (12345.678, 2, "12 345,68", "12,345.68"),
        (0.1 + 0.2, None, "0,3", "0.3"),
        (0.99999123, None, "0,99999123", "0.99999123"),
        (0.0000123456, None, "1,23·10⁻⁵", "1.23·10⁻⁵"),
        (1e-7, None, "10⁻⁷", "10⁻⁷"),
        (8.2e300, 0, "8,2·10³⁰⁰", "8.2·10³⁰⁰"),
    ],
)
def test_numbers_in_both_languages(value, digits, russian, english):
    assert RUSSIAN.number(value, digits).replace("\u00a0", " ") == russian
    assert ENGLISH.number(value, digits) == english


@given(st.floats(allow_nan=False, allow_infinity=False, min_value=-1e300, max_value=1e300))
def test_a_number_reads_back_within_its_digits(value):
    text = Wording("en", plain=True).number(value)
    assert float(text.replace(",", "")) == pytest.approx(value, rel=5.1e-3, abs=1e-320)


@pytest.mark.parametrize(
    ("values", "digits"),
    [([0.1, 0.25], 2), ([123456.7, 3.2], 0), ([1, 0.99993], 5), ([1e-6, 0], None), ([], 0)],
)
def test_a_column_shares_its_decimals(values, digits):
    assert common_digits(values) == digits


@pytest.mark.parametrize(
    ("value", "digits", "fixed", "shown"),
    [
        (0.99996, 3, True, "0.99996"),
        (0.0321, 0, False, "0.032"),
        (0.5, 3, False, "0.500"),
        (3e-7, 3, False, "3·10⁻⁷"),
    ],
)
def test_decimals_never_make_a_false_one_or_zero(value, digits, fixed, shown):
    assert ENGLISH.number(value, telling_digits(value, digits, fixed)) == shown


@pytest.mark.parametrize(
    ("number", "unit"),
    [("1", "год"), ("3", "года"), ("5", "лет"), ("11", "лет"), ("21", "год"), ("2,5", "года")],
)
def test_years_agree_with_their_number(number, unit):
    assert RUSSIAN.unit_after(number, "year") == unit
