"""The text of Excel formulas. A missing value is #N/A, and a fault is any other error."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

from reglament.language.numbers import is_decimal, number_text
from reglament.model.definitions import Scalar

COMPARISON, JOINING, SUM, PRODUCT, POWER, ATOM = range(6)
_LEVELS = {"&": JOINING, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
# Excel takes 255 characters between quotes.
_PIECES = re.compile(r"[\x00-\x1f]|[^\x00-\x1f]{1,120}")


class State(Enum):
    LIVE, MISSING, FAULT = range(3)


class Formula(NamedTuple):
    text: str
    level: int = ATOM
    # What it comes to whatever the reader changes. Branches that this rules out are not written.
    value: Scalar | State = State.LIVE

    def __format__(self, _: str) -> str:
        """In brackets, unless it is one piece, so that it may stand anywhere."""
        return self.text if self.level == ATOM else f"({self.text})"

    @property
    def is_fixed(self) -> bool:
        return not isinstance(self.value, State)

    @property
    def is_absent(self) -> bool:
        return self.value is State.MISSING or self.value is State.FAULT


MISSING = Formula("NA()", value=State.MISSING)
FAULT = Formula("#NUM!", value=State.FAULT)
TRUE, FALSE = Formula("TRUE", value=True), Formula("FALSE", value=False)
BLANK = Formula('""')


def truth(value: bool) -> Formula:
    return TRUE if value else FALSE


def number(value: Fraction | int) -> Formula:
    if isinstance(value, Fraction) and not is_decimal(value):
        return Formula(f"({value.numerator}/{value.denominator})", value=value)
    digits = number_text(value).upper()
    return Formula(f"({digits})" if value < 0 else digits, value=value)


def text(value: str) -> Formula:
    pieces = [
        f"CHAR({max(ord(piece), 1)})" if piece < " " else '"' + piece.replace('"', '""') + '"'
        for piece in _PIECES.findall(value)
    ]
    return Formula("&".join(pieces) or '""', JOINING if pieces[1:] else ATOM, value)


def call(name: str, *arguments: Formula) -> Formula:
    return Formula(f"{name}({','.join([own.text for own in arguments])})")


def operation(left: Formula, sign: str, right: Formula) -> Formula:
    level = _LEVELS.get(sign, COMPARISON)
    first = (
        left.text
        if left.level > level or (left.level == level and COMPARISON < level < POWER)
        else f"({left.text})"
    )
    return Formula(
        f"{first}{sign}{right.text}" if right.level > level else f"{first}{sign}({right.text})", level
    )


def choice(condition: Formula, then: Formula, otherwise: Formula) -> Formula:
    if condition.value is State.LIVE:
        return call("IF", condition, then, otherwise)
    return condition if condition.is_absent else then if condition.value else otherwise


def first_absent(formulas: Iterable[Formula]) -> Formula | None:
    absent = [own for own in formulas if own.is_absent]
    return FAULT if FAULT in absent else absent[0] if absent else None
