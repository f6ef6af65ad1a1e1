"""Single values and texts of a ruleset, typed from the text that they were written as."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from reglament.diagnostics import NO_TEXT, Diagnostic, Place, Text, error, nearest, phrase
from reglament.language.dates import as_date, date_shown, day_number, parse_date
from reglament.language.numbers import (
    exact_text,
    has_decimal_comma,
    number_text,
    parse_fraction,
    parse_number,
)
from reglament.model.definitions import Bounds, Scalar
from reglament.model.types import BOOLEAN, DATE, INTEGER, NUMBER, TEXT, Type

_TRUTHS = {"true": True, "false": False}


def text_of(node: Any) -> Text:
    """A string, or {ru, en} where either stands in for the other."""
    if isinstance(node, Mapping):
        russian, english = node.get("ru"), node.get("en")
        return Text(str(russian or english or "").strip(), str(english or russian or "").strip())
    return Text.same(str(node).strip()) if node else NO_TEXT


def flag(entry: Mapping[str, Any], name: str, default: bool = False) -> bool:
    return _TRUTHS.get(entry.get(name, ""), default)


def parse_scalar(text: str, type_: Type) -> Scalar | None:
    if type_.enum:
        return type_.enum.find(text)
    if type_ == BOOLEAN:
        return _TRUTHS.get(text.lower())
    if type_ == TEXT:
        return str(text)
    if type_ == DATE:
        day = parse_date(text)
        return Fraction(day_number(day)) if day else None
    number = parse_fraction(text)
    return None if number is None or (type_ == INTEGER and number.denominator != 1) else number


def guess_type(text: str) -> Type:
    if text in _TRUTHS:
        return BOOLEAN
    return NUMBER if parse_number(text) is not None or has_decimal_comma(text) else TEXT


def type_beyond_text(text: str) -> Type | None:
    """For a fraction or a date, which a parameter without a `type` may also hold as a text."""
    return DATE if parse_date(text) else NUMBER if parse_fraction(text) is not None else None


def bad_scalar(text: str, type_: Type, place: Place) -> Diagnostic:
    if type_.numeric and has_decimal_comma(text):
        return error("yaml.decimal_comma", place, text=text)
    hint = nearest(text, type_.enum.names) if type_.enum else None
    return error("schema.pattern", place, value=text, expected=type_.describe(), suggestion=hint)


def scalar_text(value: Scalar | float, type_: Type) -> str:
    """As a ruleset or a CSV file would have it."""
    if type_.enum:
        return type_.enum.names[int(value)]
    if type_ == BOOLEAN:
        return "true" if value else "false"
    if isinstance(value, str):
        return value
    return as_date(value).isoformat() if type_ == DATE else exact_text(value)


def broken_bound(value: Fraction, bounds: Bounds, type_: Type = NUMBER) -> Text | None:
    """What the value should have been, if it is out of bounds."""
    name, shown = bounds.broken_by(value), date_shown if type_ == DATE else number_text
    if name is None:
        return None
    if name == "values":
        return phrase("settings.one_of", values=list(map(shown, bounds.values)))
    if type_ == DATE:
        return phrase(
            "dates.bounded", limits=phrase(f"dates.bound_{name}", limit=shown(getattr(bounds, name)))
        )
    return phrase(f"settings.{name}", limit=shown(getattr(bounds, name)))
