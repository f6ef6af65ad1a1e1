"""Tables and scales, checked for the keys and the stretches that they leave out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice, pairwise, product
from typing import TYPE_CHECKING, Any

from reglament.compiler.draft import Draft, described, measured
from reglament.compiler.scalars import flag, scalar_text
from reglament.diagnostics import Diagnostic, phrase
from reglament.language.intervals import Interval, parse_interval
from reglament.language.spelling import fold_symbol
from reglament.loading.nodes import YamlMap, place_of
from reglament.model.definitions import Band, Quantity, Scalar, Scale, Table
from reglament.model.types import BOOLEAN, NUMBER, TEXT, Type

if TYPE_CHECKING:
    from reglament.compiler.formulas import Compiler

_ABSENT_ROWS_SHOWN = 10


def declare_tables(draft: Draft) -> None:
    for name, entry in draft.entries("tables"):
        keys = [draft.type_named(key) for key in entry["keys"]]
        columns = {
            str(column): _column(draft, column or name, details)
            for column, details in entry.get("columns", {"": entry}).items()
        }
        if None in keys or None in columns.values():
            draft.broken.add(("tables", name))
            continue
        table = Table(
            **described(name, entry),
            keys=tuple(filter(None, keys)),
            columns={column: quantity for column, quantity in columns.items() if quantity},
            partial=flag(entry, "partial"),
        )
        problems_before = len(draft.problems)
        if "default" in entry:
            table.default = _cells(draft, table, entry["default"])
        _read_rows(draft, table, entry["rows"], ())
        if len(draft.problems) == problems_before:
            _check_complete(draft, table)
        draft.model.tables[table.name] = table


def _type_of(draft: Draft, entry: YamlMap, values: Iterable[Any]) -> Type | None:
    """Without a `type` the values are numbers, unless every one of them is plain words."""
    if "type" in entry:
        return draft.type_named(entry["type"])
    texts = [value if isinstance(value, str) else "" for value in values]
    if not texts or not all(re.fullmatch(r"[^\W\d][\w ,-]*", text) for text in texts):
        return NUMBER
    if set(texts) <= {"true", "false"}:
        return BOOLEAN
    names = {"none", *(name for own in draft.model.parameters.values() for name in (own.name, own.symbol))}
    words = re.findall(r"\w+", " ".join(texts))
    return TEXT if set(map(fold_symbol, names)).isdisjoint(map(fold_symbol, words)) else NUMBER


def _column(draft: Draft, name: str, entry: YamlMap) -> Quantity | None:
    values = [entry["rows"]] if "rows" in entry else []
    for _ in entry.get("keys", ()):
        values = [value for rows in values if isinstance(rows, dict) for value in rows.values()]
    type_ = _type_of(draft, entry, values)
    return Quantity(**measured(name, entry), type=type_) if type_ else None


def _is_mapping(draft: Draft, node: Any) -> bool:
    if not isinstance(node, dict):
        draft.complain("schema.shape", place_of(node), expected=phrase("schema.mapping"))
    return isinstance(node, dict)


def _read_rows(draft: Draft, table: Table, rows: Any, outer: tuple[Scalar, ...]) -> None:
    for text, content in rows.items() if _is_mapping(draft, rows) else ():
        part = draft.scalar(text, table.keys[len(outer)])
        if part is None:
            continue
        key = (*outer, part)
        if len(key) < len(table.keys):
            _read_rows(draft, table, content, key)
        elif key in table.rows:
            draft.complain("yaml.duplicate_key", place_of(text), name=text)
        else:
            table.rows[key] = _cells(draft, table, content)
            lacking = [name for name in table.columns if name not in table.rows[key] | table.default]
            if isinstance(content, dict) and not table.partial:
                for name in filter(lambda name: name and name not in content, lacking):
                    draft.complain("schema.required", place_of(text), name=name)


def _cells(draft: Draft, table: Table, content: Any) -> dict[str, Scalar]:
    written = {"": content} if "" in table.columns else content
    cells = {}
    for name, text in written.items() if _is_mapping(draft, written) else ():
        if name not in table.columns:
            draft.unknown("model.unknown_column", place_of(name), name, table.columns, table=table.name)
        elif (value := draft.scalar(text, table.columns[name].type)) is not None:
            cells[str(name)] = value
    return cells


def _every_value(type_: Type) -> list[Scalar]:
    if type_.enum:
        return list(range(len(type_.enum.members)))
    return [False, True] if type_ == BOOLEAN else []


def _check_complete(draft: Draft, table: Table) -> None:
    if table.partial or len(table.default) == len(table.columns):
        return
    absent = (key for key in product(*map(_every_value, table.keys)) if key not in table.rows)
    shown = ["/".join(map(scalar_text, key, table.keys)) for key in islice(absent, _ABSENT_ROWS_SHOWN)]
    if shown:
        draft.complain("model.table_incomplete", table.place, name=table.name, keys=shown)


def declare_scales(draft: Draft) -> None:
    for name, entry in draft.entries("scales"):
        type_ = _type_of(draft, entry, entry["bands"].values())
        if type_ is None:
            draft.broken.add(("scales", name))
        else:
            unit = str(entry.get("argument_unit", ""))
            draft.model.scales[str(name)] = Scale(**measured(name, entry), type=type_, argument_unit=unit)


def read_bands(compiler: Compiler, scale: Scale, entry: YamlMap) -> None:
    draft = compiler.draft
    bands = []
    for text, value in entry["bands"].items():
        interval = parse_interval(text)
        if interval is None or interval.empty:
            code = "model.bad_interval" if interval is None else "model.empty_interval"
            draft.complain(code, place_of(text), text=text)
        else:
            bands.append(Band(interval, compiler.band_value(value, scale.type), place_of(text)))
    scale.bands = tuple(sorted(bands, key=lambda band: band.interval.start))
    if len(bands) == len(entry["bands"]):
        _check_neighbours(draft, scale)


def _check_neighbours(draft: Draft, scale: Scale) -> None:
    for lower, upper in pairwise(scale.bands):
        gap: Interval = lower.interval.gap_to(upper.interval)
        overlap = lower.interval.overlaps_next(upper.interval)
        if overlap or not gap.empty:
            arguments = {"name": scale.name, "lower": lower.interval, "upper": upper.interval, "gap": gap}
            code = "model.bands_overlap" if overlap else "model.bands_gap"
            other = (lower.place, phrase("model.other_band"))
            draft.problems.append(Diagnostic(code, "error", upper.place, arguments, related=(other,)))
