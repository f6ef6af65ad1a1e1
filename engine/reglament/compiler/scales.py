"""Scales, and the reading of intervals, checked for the stretches that they leave out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from reglament.compiler.draft import Draft, measured
from reglament.diagnostics import Diagnostic, Place, phrase
from reglament.language.intervals import Interval, parse_interval
from reglament.language.spelling import fold_symbol
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Band, Scale
from reglament.model.types import BOOLEAN, DATE, NUMBER, TEXT, Type

if TYPE_CHECKING:
    from reglament.compiler.formulas import Compiler


def type_of_values(draft: Draft, entry: YamlMap, values: Iterable[Any]) -> Type | None:
    """Without a `type` the values are numbers, unless every one of them is plain words."""
    if "type" in entry:
        return draft.type_named(entry["type"])
    texts = [value if isinstance(value, str) else "" for value in values]
    if not texts or not all(re.fullmatch(r"[^\W\d][\w ,-]*", text) for text in texts):
        return NUMBER
    if set(texts) <= {"true", "false"}:
        return BOOLEAN
    names = {"none", *(name for own in draft.model.parameters.values() for name in (own.name, own.symbol))}
    names.update(entry.get("args", ()))
    words = re.findall(r"\w+", " ".join(texts))
    return TEXT if set(map(fold_symbol, names)).isdisjoint(map(fold_symbol, words)) else NUMBER


def declare_scales(draft: Draft) -> None:
    for name, entry in draft.entries("scales"):
        type_ = type_of_values(draft, entry, entry["bands"].values())
        if type_ is None:
            draft.broken.add(("scales", name))
        else:
            unit = str(entry.get("argument_unit", ""))
            draft.model.scales[str(name)] = Scale(**measured(name, entry), type=type_, argument_unit=unit)


def read_interval(draft: Draft, text: str, type_: Type) -> Interval | None:
    interval = parse_interval(text)
    if interval is None or interval.empty:
        draft.complain(
            "model.bad_interval" if interval is None else "model.empty_interval", place_of(text), text=text
        )
    elif interval.of_dates != (type_ == DATE) and (interval.low, interval.high) != (None, None):
        draft.complain("table.mixed_interval", place_of(text), text=text, expected=type_.describe())
    else:
        return interval
    return None


def read_bands(compiler: Compiler, scale: Scale, entry: YamlMap) -> None:
    bands = [
        Band(interval, compiler.band_value(value, scale.type), place_of(text))
        for text, value in entry["bands"].items()
        if (interval := read_interval(compiler.draft, text, NUMBER))
    ]
    scale.bands = tuple(sorted(bands, key=lambda band: band.interval.start))
    if len(bands) == len(entry["bands"]):
        check_neighbours(
            compiler.draft, scale.name, [(band.interval, band.place) for band in bands], "model.bands"
        )


def check_neighbours(draft: Draft, name: str, placed: list[tuple[Interval, Place]], code: str) -> None:
    """`code` begins the names of the two messages."""
    for (lower, there), (upper, here) in pairwise(sorted(placed, key=lambda own: own[0].start)):
        gap, overlap = lower.gap_to(upper), lower.overlaps_next(upper)
        if overlap or not gap.empty:
            arguments = {"name": name, "lower": lower, "upper": upper, "gap": gap}
            other = (there, phrase("model.other_band"))
            fault = f"{code}_overlap" if overlap else f"{code}_gap"
            draft.problems.append(Diagnostic(fault, "error", here, arguments, related=(other,)))
