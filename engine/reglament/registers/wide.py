"""Wide blocks: columns whose headers are values of a key, such as a column a zone or a column a year."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reglament.diagnostics import Diagnostic, warning
from reglament.model.definitions import Input
from reglament.registers.families import Family
from reglament.registers.headers import LEVELS, Match, fold_header, is_unit, point_of, split_unit
from reglament.registers.layout import Layout, ReadColumn
from reglament.registers.numbers import asks_for_year, out_of_bounds
from reglament.registers.totals import TOTAL, figures, tolerance

_ROW_NUMBERS = re.compile(r"(?i)(?:№|n|no\.?|#|номер)(?:\s*п/?п|\s+строки)?")
_SAMPLE = 50


def find_blocks(layout: Layout, family: Family) -> None:
    """By the mapping; failing that, where the table's own entity lacks a key that its other headers give."""
    if not layout.unknown or layout.blocks or family.rules.letters is not None:
        return
    own, rule = family.members[0], family.rules.wide
    key, cells = (family.own_of(rule.headers), family.own_of(rule.cells)) if rule else (None, None)
    if rule and key and cells and cells.entity == own.name and key not in layout.found:
        listed = set(map(fold_header, rule.columns))
        for index in list(layout.unknown):
            header = layout.table.columns[index].header
            if fold_header(header) in listed if listed else _may_name(header):
                _add(layout, index, key, Match((cells,), rule.unit, settled=bool(rule.unit)), family)
        return
    absent = family.absent(own, layout)
    for key in (found for found in absent if found.name in own.key):
        rest = [found for found in absent if found is not key]
        optional = [found for found in own.inputs.values() if found not in layout.inputs and found is not key]
        cells = next(iter(rest or optional)) if len(rest or optional) == 1 else None
        headers = {index: layout.table.columns[index].header for index in layout.unknown}
        if key.type.kind == "integer":
            chosen = [index for index, header in headers.items() if _is_point(header, key, family)]
        elif own.owner and key.name in own.owner.columns and own.inputs.get(own.key[-1]) in layout.found:
            chosen = [at for at, header in headers.items() if _may_name(header) and _has_figures(layout, at)]
        else:
            continue
        named = {
            index: _input_named(headers[index], family) or (cells and Match((cells,))) for index in chosen
        }
        given = {match.inputs[0] for match in named.values() if match}
        if chosen and all(named.values()) and given >= set(rest):
            for index, match in named.items():
                if match:
                    _add(layout, index, key, match, family)
            return


def _may_name(header: str) -> bool:
    last = header.rpartition(LEVELS)[2]
    return bool(last) and not _ROW_NUMBERS.fullmatch(last) and not re.search(TOTAL, last)


def _has_figures(layout: Layout, index: int) -> bool:
    column = layout.table.columns[index]
    sample = replace(column, cells=column.cells.drop_nulls().head(_SAMPLE))
    return bool(np.isfinite(figures(sample)).any())


def _input_named(header: str, family: Family) -> Match | None:
    """The input that one level of a two-level header names."""
    matches = map(family.vocabulary.match, header.split(LEVELS)) if LEVELS in header else ()
    own = family.members[0].name
    return next((one for one in matches if one and not one.remark and one.inputs[0].entity == own), None)


def _value_in(header: str, family: Family) -> str:
    """The level that names no input; of two such, the lower."""
    levels = header.split(LEVELS)
    return next((level for level in reversed(levels) if not family.vocabulary.match(level)), levels[-1])


def _is_point(header: str, key: Input, family: Family) -> bool:
    point = point_of(
        split_unit(_value_in(header, family))[0], months=key.bounds.max == 12 or "month" in key.name
    )
    if point is None or out_of_bounds(key, np.array([float(point)]))[0]:
        return False
    return 1900 <= point < 2200 or not asks_for_year(key)


def _add(layout: Layout, index: int, key: Input, match: Match, family: Family) -> None:
    header, cells = layout.table.columns[index].header, match.inputs[0]
    value = _value_in(header, family)
    name, unit = split_unit(value)
    if not unit or not is_unit(unit, cells) or (key.type.kind == "text" and len(unit) == 1 and unit != "%"):
        name, unit = value, ""
    above = (
        split_unit(header.partition(LEVELS)[0])[1] if LEVELS in header else layout.unit_above(index, cells)
    )
    unit = match.unit or unit or above * is_unit(above, cells)
    if key.type.numeric and (point := point_of(name, months=True)) is not None:
        name = str(point)
    layout.unknown.remove(index)
    layout.add_to_block(((key, name),), ReadColumn(cells, index, unit, match.settled))


def settle_blocks(layout: Layout) -> None:
    """Take the row of units under the headers of a block, and set the columns of totals apart."""
    table = layout.table
    columns = [own for block in layout.blocks.values() for own in block.values()]
    cells = table.head(1)[0] if table.size and table.origin != "frame" else []
    if cells and all(
        is_unit(cells[own.index], own.input) and not cells[own.index][0].isdigit() for own in columns
    ):
        for fixed, block in layout.blocks.items():
            for own in list(block.values()):
                unit = own.unit if own.settled else cells[own.index]
                layout.blocks[fixed][own.input] = ReadColumn(own.input, own.index, unit, own.settled)
        layout.header_cells.append(cells)
        layout.ledger.record("header", table.take(np.arange(1)))
        layout.table = table.take(slice(1, None))
    for index in list(layout.unknown):
        if re.search(TOTAL, table.columns[index].header.rpartition(LEVELS)[2]):
            layout.unknown.remove(index)
            layout.totals.append(index)


def check_row_totals(layout: Layout) -> Iterator[Diagnostic]:
    """A column of totals against the block beside it, if that is of one input."""
    table = layout.table
    columns = [own for block in layout.blocks.values() for own in block.values()]
    if (
        len(layout.totals) == 1
        and len({(own.input, own.unit) for own in columns}) == 1
        and columns[0].input.type.numeric
    ):
        column = table.columns[layout.totals[0]]
        stated = figures(column)
        read = np.nansum([figures(table.columns[own.index]) for own in columns], axis=0)
        for row in np.flatnonzero(np.abs(stated - read) > 1e-9 * np.abs(stated)).tolist():
            # Each of the numbers may have been rounded, as the total was.
            if abs(stated[row] - read[row]) > tolerance(column.text[row], stated[row]) * len(columns):
                value = float(f"{read[row]:.12g}")
                yield warning(
                    "rows.total_differs", table.place(row, column), stated=float(stated[row]), read=value
                )
                return
