"""Numbers as people type them: decimal commas, spaced thousands, percentages, dates, other units."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from reglament.diagnostics import Text, phrase
from reglament.language.numbers import number_text
from reglament.language.units import ONE, PERCENT, Unit, parse_unit
from reglament.model.definitions import Input
from reglament.registers.dataset import Mask
from reglament.registers.raw import NO_VALUE, Origin, RawColumn

Floats = NDArray[np.float64]

_YEAR_WORD = re.compile(r"(?i)(?<!per )(?<!per_)(?<!\bв )(?<!за )(?<![^\W_])(?:year|год|date|дата)(?![^\W_])")
_SHARE = re.compile(r"(?i)\W*(?:в\s+)?(?:дол[ия]|о\.\s?е|отн|p\.?u|share)")
_SIGN = r"^[-+]?"
_DECIMAL_COMMA = _SIGN + r"(?:[0-9]*|[1-9][0-9]{0,2}(?:\.[0-9]{3})+),[0-9]+(?:[eE][-+]?[0-9]+)?$"
_SURELY_DECIMAL = r"^-?(?:[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,}),[0-9]{3})$"
_GROUPED_BY_COMMAS = _SIGN + r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?$"
_GROUPED_BY_POINTS = _SIGN + r"[1-9][0-9]{0,2}(?:\.[0-9]{3}){2,}$"
_SPACED = _SIGN + r"[0-9]{1,3}(?:[\s'’][0-9]{3})+(?:[.,][0-9]+)?$"
# Either mark could split off the thousands in these.
_EITHER = _SIGN + r"[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}$"
_NUMBER_AND_UNIT = r"^([-+]?[0-9.,][0-9\s.,'’]*(?:[eE][-+]?[0-9]+)?)\s*(.*)$"
_MONTH = (
    r"(?i:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
)
_TIME = r"(?:[ T,]+[0-9]{1,2}:[0-9:.]+.*)?"
_YEAR_OF = (
    r"^([0-9]{4})[-./][01]?[0-9][-./][0-3]?[0-9]" + _TIME + "$",
    r"^(?:[0-3]?[0-9][-./]){2}([0-9]{4})(?:\s*г\.?)?" + _TIME + "$",
    r"^[01]?[0-9]/([0-9]{4})$",
    r"^([0-9]{4})-[01][0-9]$",
    r"^(?:[0-3]?[0-9][-. ])?" + _MONTH + r"\p{L}*\.?[-. ](?:[0-3]?[0-9],? )?([0-9]{4})(?:\s*г(?:\.|ода?)?)?$",
    r"^([0-9]{4})\s*(?i:г\.?|года?)$",
)
# Excel makes these of 1.5, 1-2 and the like.
SHORT_DATE = rf"[0-3]?[0-9][-.]{_MONTH}(?:[-.][0-9]{{2}})?|{_MONTH}[-.][0-9]{{2}}"
_PARTIAL_DATE = rf"^(?:{SHORT_DATE}|[0-3]?[0-9][-./][0-3]?[0-9][-./][0-9]{{2}}{_TIME})$"
# A year typed into a cell formatted as a date is shown as a day of 1905.
_EARLIEST_YEAR = 1907
_MOST_UNITS = 50
# A spreadsheet makes a time of day of 1:7, which is read as a time of its day zero.
_TERM = r"([0-9]+(?:[.,][0-9]+)?)"
_RATIO = rf"^(?:(?:1899-12-3[01]|1904-01-01) )?{_TERM}\s*:\s*{_TERM}(?::00)?$"


def asks_for_year(definition: Input) -> bool:
    """Whether an input is a calendar year, which its bounds or its name tell."""
    low, high = definition.bounds.min, definition.bounds.max
    if definition.type.kind != "integer" or (high is not None and high < _EARLIEST_YEAR):
        return False
    named = _YEAR_WORD.search(f"{definition.name} {definition.label.ru} {definition.label.en}")
    return (low is not None and 1000 <= low < 2200) or (named is not None and (low is None or low > 1))


def out_of_bounds(definition: Input, values: Floats) -> Mask:
    bounds = definition.bounds
    outside = np.zeros(len(values), dtype=bool)
    tests: list[tuple[Fraction | None, Any]] = [
        (bounds.min, np.less),
        (bounds.max, np.greater),
        (bounds.above, np.less_equal),
        (bounds.below, np.greater_equal),
    ]
    for bound, breaks in tests:
        if bound is not None:
            outside |= breaks(values, float(bound))
    return outside | ~np.isin(values, [float(value) for value in bounds.values]) if bounds.values else outside


def expected_number(definition: Input) -> Text:
    """The type and the bounds in words."""
    bounds, kind = definition.bounds, definition.type.describe()
    if bounds.values:
        return phrase("input.one_of", names="; ".join(map(number_text, bounds.values)))
    if bounds.min is not None and bounds.max is not None:
        return phrase("input.between", kind=kind, low=number_text(bounds.min), high=number_text(bounds.max))
    limits = [
        phrase(f"input.bound_{name}", value=number_text(value))
        for name in ("min", "above", "max", "below")
        if (value := getattr(bounds, name)) is not None
    ]
    return phrase("input.bounded", kind=kind, limits=limits) if limits else kind


def unit_factor(definition: Input, written: str) -> Fraction | None:
    """What brings a value in the written unit to the ruleset's; None when nothing does, or it is in doubt."""
    unit, own = parse_unit(written), parse_unit(definition.unit) or ONE
    if unit is None:
        return None
    if unit == PERCENT and own != PERCENT:
        # On a scale of a hundred, 85% is 85; a share is a hundredth of it. Any other scale is unknown.
        top = definition.bounds.max or definition.bounds.below
        if own == ONE and top == 100:
            return Fraction(1)
        share = definition.unit.strip() in ("", "1") and definition.type.kind == "number"
        return unit.scale if share and (definition.unit or (top is not None and top <= 1)) else None
    if _SHARE.match(written) and _counts(definition.unit):
        return Fraction(100) if definition.bounds.max == 100 else None
    if asks_for_year(definition):
        return Fraction(1) if unit == parse_unit("year") else None
    if unit.dimensionless and unit.scale >= 1000:
        return unit.scale if own.scale == 1 else None
    return None if own == PERCENT and _counts(written) else unit.factor_to(own)


def _counts(written: str) -> bool:
    """Points and pieces are pure numbers too, but unlike shares they are not hundreds of per cent."""
    return re.match(r"(?i)балл|point|score|шт|pcs", written) is not None


def scaled(values: Floats, factor: Fraction) -> Floats:
    """Multiply as decimals do: 841.7 millions are 841700000, with no binary remainder."""
    if factor == 1:
        return values
    with np.errstate(all="ignore"):
        product = values * float(factor.numerator) / float(factor.denominator)
        digits = 14 - np.floor(np.log10(np.abs(product)))
        power = 10.0 ** np.abs(np.nan_to_num(digits, posinf=0)).clip(0, 22)
        rounded = np.where(digits >= 0, np.rint(product * power) / power, np.rint(product / power) * power)
    return np.where(np.abs(digits) <= 22, rounded, product)


@dataclass(eq=False)
class NumberCells:
    """A column of numbers, in which polars has read the plain ones."""

    raw: RawColumn
    origin: Origin
    plain: pl.Series = field(init=False)
    # Whether some cells have a comma that can only be decimal, which is too usual for the slow way.
    _has_decimal_commas: bool = field(init=False, default=False)

    def __post_init__(self) -> None:
        cells = self.raw.cells
        self.plain = cells.cast(pl.Float64, strict=False)
        if not self.all_plain:
            sure = cells.str.contains(_SURELY_DECIMAL).fill_null(False)
            pointed = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
            self.plain, self._has_decimal_commas = pointed.zip_with(sure, self.plain), sure.any()

    @property
    def has_commas(self) -> bool:
        return self._has_decimal_commas or not self.all_plain

    @cached_property
    def unusual(self) -> pl.DataFrame:
        """The other cells: `row`, the tidied `text`, and its `digits` and `unit` if it begins as a number."""
        rows = (self.plain.is_null() & self.raw.cells.is_not_null()).arg_true()
        return _split(pl.DataFrame({"row": rows, "text": self.raw.cells.gather(rows)}))

    @property
    def all_plain(self) -> bool:
        return self.plain.null_count() == self.raw.cells.null_count()

    @cached_property
    def marks(self) -> frozenset[str]:
        """The decimal marks that cells show beyond doubt, and "thousands" if commas split those off."""
        found = {",": self._has_decimal_commas}
        if not self.all_plain:
            sure = self.unusual["digits"].filter(
                ~self.unusual["digits"].str.contains(_EITHER.format(mark=",."))
            )
            found[","] |= sure.str.contains(f"{_DECIMAL_COMMA}|{_GROUPED_BY_POINTS}").any()
            found["thousands"] = sure.str.contains(_GROUPED_BY_COMMAS).any()
        if self.origin != "workbook" and self.raw.cells.dtype == pl.String:
            pointed = self.raw.cells.filter(
                self.plain.is_not_null() & self.raw.cells.str.contains(".", literal=True)
            )
            found["."] = not pointed.str.contains(_EITHER.format(mark=".")).all()
        return frozenset(mark for mark, seen in found.items() if seen)


def _split(frame: pl.DataFrame) -> pl.DataFrame:
    text = pl.col("text").str.strip_chars().str.strip_chars("\u200b\ufeff\u200e\u200f").str.strip_prefix("'")
    frame = frame.with_columns(text.str.replace(r'^="(.*)"$', "${1}").str.replace(r"^[−–‑]([0-9])", "-${1}"))
    # Most unusual cells only have a decimal comma, and groups of a pattern are slow to take.
    bare = pl.col("text").str.contains(r"^[-+]?[0-9.,]+$")
    parts = pl.when(~bare).then("text").str.extract_groups(_NUMBER_AND_UNIT).struct
    frame = frame.with_columns(
        digits=pl.when(bare).then("text").otherwise(parts.field("1").str.strip_chars()),
        unit=parts.field("2").fill_null(""),
    )
    digits = pl.col("digits")
    closed = digits.str.replace_all(r"[\s'’]", "")
    return frame.with_columns(digits=pl.when(digits.str.contains(_SPACED)).then(closed).otherwise(digits))


@dataclass
class Marks:
    """The evidence on what a comma or a point means, from the column outwards."""

    table: list[NumberCells] = field(default_factory=list)
    register: list[NumberCells] = field(default_factory=list)

    def comma(self, cells: NumberCells) -> str | None:
        """What 1,234 becomes in this column: its comma is a point, or nothing. None when nobody can tell."""
        implied = frozenset(",") if cells.origin == "semicolons" else frozenset()
        for seen in (_union([cells]), _union(self.table), implied, _union(self.register)):
            if seen:
                return "." if seen == {","} else "" if "thousands" in seen and "," not in seen else None
        return None

    def point_in_doubt(self, cells: NumberCells) -> bool:
        """Whether 1.234 could be a thousand and more: decimals are written with commas only."""
        if cells.origin == "workbook" or cells.raw.cells.dtype != pl.String:
            return False
        near = self.register if cells.origin == "semicolons" else self.table
        if not any(other.has_commas for other in near):
            return False
        return (_union(self.table) or _union(near)) == {","}


def _union(columns: Iterable[NumberCells]) -> frozenset[str]:
    return frozenset().union(*(cells.marks for cells in columns))


def read_unusual(definition: Input, cells: NumberCells, marks: Marks, header_unit: str) -> pl.DataFrame:
    """For each unusual cell, its `value` in the ruleset's unit, or the `fault`; neither when it is empty."""
    frame, text, digits = cells.unusual, pl.col("text"), pl.col("digits")
    either = digits.str.contains(_EITHER.format(mark=","))
    comma = marks.comma(cells) if frame.select(either.any()).item() else "."
    number = (
        pl.when(either)
        .then(digits.str.replace(",", comma or "", literal=True))
        .when(digits.str.contains(_GROUPED_BY_COMMAS))
        .then(digits.str.replace_all(",", "", literal=True))
        .when(digits.str.contains(f"{_DECIMAL_COMMA}|{_GROUPED_BY_POINTS}"))
        .then(digits.str.replace_all(".", "", literal=True).str.replace(",", ".", literal=True))
        .otherwise(digits)
    )
    frame = frame.with_columns(number=number.cast(pl.Float64, strict=False))
    values = np.full(len(frame), np.nan)
    endings = frame.drop_nulls("number")["unit"].unique().sort().head(_MOST_UNITS)
    units = [ending for ending in endings if not ending or _cell_unit(ending)]
    for unit in units:
        if (factor := _cell_factor(definition, unit, header_unit)) is not None:
            own = (frame["unit"] == unit).to_numpy()
            values[own] = scaled(frame["number"].filter(own).to_numpy(), factor)
    frame = frame.with_columns(value=pl.Series(values, nan_to_null=True))
    if definition.ratio:
        frame = frame.with_columns(value=pl.coalesce("value", _ratio(text, definition.ratio)))
    if not frame["value"].has_nulls() and comma is not None:
        return frame.select("row", "value", fault=pl.lit(None, pl.String))
    unread = pl.when(pl.col("value").is_null()).then(text)
    frame = frame.with_columns(
        year=pl.coalesce(unread.str.extract(form) for form in _YEAR_OF).cast(pl.Float64)
    )
    year, is_year = pl.col("year"), asks_for_year(definition)
    fault = (
        pl.when(either & pl.lit(comma is None))
        .then(pl.lit("ambiguous_comma"))
        .when(pl.col("value").is_not_null() | text.str.contains(f"^(?i:{NO_VALUE}|null|none|na)$"))
        .then(None)
        .when(year.is_not_null() & pl.lit(is_year))
        .then(pl.when(year < _EARLIEST_YEAR).then(pl.lit("year_as_date")))
        .when(year.is_not_null() | unread.str.contains(_PARTIAL_DATE))
        .then(pl.lit("date_without_year" if is_year else "date_for_number"))
        .when(pl.col("number").is_not_null() & (pl.col("unit") == "%"))
        .then(pl.lit("percentage"))
        .when(pl.col("number").is_not_null() & pl.col("unit").is_in(list(filter(None, units))))
        .then(pl.lit("cell_unit"))
        .otherwise(pl.lit("not_of_type"))
    )
    return frame.select("row", value=pl.coalesce("value", "year"), fault=fault)


def _ratio(text: pl.Expr, meaning: str) -> pl.Expr:
    a, b = (text.str.extract(_RATIO, term).str.replace(",", ".").cast(pl.Float64) for term in (1, 2))
    above, below = (a, b) if meaning == "a/b" else (b, a)
    return pl.when(below > 0).then(above / below)


def _cell_unit(ending: str) -> Unit | None:
    unit = parse_unit(ending) if re.match(r"[%₽$€°]|[^\W\d]", ending) else None
    return unit if unit and unit.known and not re.search(r"(?<![\^\w])\d", ending) else None


def _cell_factor(definition: Input, unit: str, header_unit: str) -> Fraction | None:
    """A cell may repeat the column's unit, or have one where the header has none."""
    if not unit:
        return unit_factor(definition, header_unit) if header_unit else Fraction(1)
    if header_unit and _cell_unit(unit) not in (parse_unit(header_unit), PERCENT):
        return None
    return unit_factor(definition, unit)


def points_in_doubt(cells: NumberCells) -> pl.Series:
    return cells.raw.cells.str.contains(_EITHER.format(mark="."))
