"""Numbers from their decimal text, and back."""

import re
from decimal import Decimal
from fractions import Fraction

from reglament.language import limits

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,6})?")
_LARGEST = Fraction(10) ** limits.DECIMAL_EXPONENT
_WITH_COMMA = re.compile(r"[-+−]?[0-9]+,[0-9]+([eE][-+]?[0-9]+)?")


def parse_number(text: str) -> Fraction | None:
    """The exact value; None for text that is no number, or one beyond the limits."""
    text = text.strip().replace("−", "-").replace("–", "-")
    if len(text) > limits.NUMBER_LENGTH or not _NUMBER.fullmatch(text):
        return None
    value = Decimal(text)
    return Fraction(value) if abs(value.adjusted()) <= limits.DECIMAL_EXPONENT else None


def parse_fraction(text: str) -> Fraction | None:
    """A number, or a ratio of two such as 1/3."""
    top, slash, bottom = text.partition("/")
    above, below = parse_number(top), parse_number(bottom) if slash else Fraction(1)
    if above is None or not below:
        return None
    ratio = above / below
    return ratio if not slash or not ratio or 1 / _LARGEST <= abs(ratio) <= _LARGEST else None


def is_decimal(value: Fraction) -> bool:
    """Whether its decimal digits end."""
    return pow(10, value.denominator.bit_length(), value.denominator) == 0


def exact_text(value: Fraction | float) -> str:
    """As `number_text`, but 1/3 stays a fraction."""
    return str(value) if isinstance(value, Fraction) and not is_decimal(value) else number_text(value)


def has_decimal_comma(text: str) -> bool:
    return _WITH_COMMA.fullmatch(text.strip()) is not None


def number_text(value: Fraction | float) -> str:
    """The shortest text that reads back as the same float, with no trailing `.0`."""
    return repr(float(value) + 0.0).removesuffix(".0")


def place_of_percent(percent: Fraction, count: int) -> tuple[int, Fraction]:
    """Where a percentile lies among sorted values: after which one, from 0, and how far to the next."""
    return divmod(percent * (count - 1) / 100, 1)
