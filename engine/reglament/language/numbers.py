"""Numbers from their decimal text, and back."""

import re
from decimal import Decimal
from fractions import Fraction

from reglament.language import limits

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,6})?")
_WITH_COMMA = re.compile(r"[-+−]?[0-9]+,[0-9]+([eE][-+]?[0-9]+)?")


def parse_number(text: str) -> Fraction | None:
    """The exact value; None for text that is no number, or one beyond the limits."""
    text = text.strip().replace("−", "-").replace("–", "-")
    if len(text) > limits.NUMBER_LENGTH or not _NUMBER.fullmatch(text):
        return None
    value = Decimal(text)
    return Fraction(value) if abs(value.adjusted()) <= limits.DECIMAL_EXPONENT else None


def has_decimal_comma(text: str) -> bool:
    return _WITH_COMMA.fullmatch(text.strip()) is not None


def number_text(value: Fraction | float) -> str:
    """The shortest text that reads back as the same float, with no trailing `.0`."""
    return repr(float(value) + 0.0).removesuffix(".0")
