"""Parents that a flat table does not repeat: on a row above their children, merged down, or as headings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from reglament.diagnostics import Diagnostic, error, note, warning
from reglament.model.definitions import Entity
from reglament.registers.assembly import identifying, needs_value
from reglament.registers.dataset import Mask
from reglament.registers.families import Family, parents
from reglament.registers.layout import Layout
from reglament.registers.raw import RawColumn, RawTable


@dataclass(frozen=True)
class Level:
    """One entity of a table, by the positions of columns."""

    entity: Entity
    # Those that name it among the children of its parent, its other values, and all those of its descendants.
    keys: tuple[int, ...]
    values: tuple[int, ...]
    below: tuple[int, ...] = ()

    @property
    def bare(self) -> bool:
        """Whether a name alone makes a row of it."""
        own = self.entity
        return not any(needs_value(own, found) for found in own.inputs.values() if found.name not in own.key)


def levels_of(family: Family, entities: list[Entity], layout: Layout) -> list[Level]:
    """Ancestors before their descendants, and so the table's own entity last."""
    levels: list[Level] = []
    for entity in (member for member in reversed(family.members) if member in entities):
        above = {index for level in levels for index in level.keys}
        holders = [
            family.holder(own, layout) or entity.inputs.get(own.default_column or "")
            for own in map(entity.inputs.__getitem__, entity.key)
        ]
        keys = [
            layout.found[own] for own in holders if own in layout.found and layout.found[own] not in above
        ]
        values = [own.index for own in layout.read() if own.input.entity == entity.name]
        levels.append(Level(entity, tuple(keys), tuple(set(values) - above - set(keys))))

    def descendants(entity: Entity) -> Iterator[Level]:
        for level in levels:
            if entity in parents(family.model, level.entity):
                yield from (level, *descendants(level.entity))

    return [
        replace(
            level,
            below=tuple(at for lower in descendants(level.entity) for at in (*lower.keys, *lower.values)),
        )
        for level in levels
    ]


def any_filled(table: RawTable, indexes: tuple[int, ...]) -> Mask:
    filled = np.zeros(table.size, dtype=bool)
    for index in set(indexes):
        filled |= table.columns[index].filled()
    return filled


def _latest(mask: Mask) -> np.ndarray:
    """For each row, the last one so far that the mask has; -1 before the first."""
    return np.maximum.accumulate(np.where(mask, np.arange(len(mask)), -1))


def _fill(column: RawColumn, gaps: Mask, starts: Mask) -> None:
    column.cells = column.cells.gather(np.where(gaps, _latest(starts), np.arange(len(gaps))))


def fill_parents(layout: Layout, levels: list[Level]) -> Iterator[Diagnostic]:
    """Give each row the names of its parents, where the layout leaves no doubt of them."""
    table = layout.table
    # Where a higher parent begins, the lower ones end.
    begun = np.zeros(table.size, dtype=bool)
    for level in levels[:-1]:
        for column in (table.columns[index] for index in level.keys):
            if not column.cells.has_nulls():
                continue
            filled, children = column.filled(), any_filled(table, level.below)
            heads = filled & ~children
            gaps = ~filled & children & (_latest(heads) >= _latest(filled | begun).clip(0))
            if gaps.any():
                _fill(column, gaps, heads)
                yield note("rows.outline", table.place(None, column), table=level.entity.title)
                begun |= heads
    yield from _fill_groups(layout, levels, begun)


def _fill_groups(layout: Layout, levels: list[Level], begun: Mask) -> Iterator[Diagnostic]:
    """Cells that were merged down come out of an export as a value followed by gaps."""
    table, own = layout.table, levels[-1]
    links = {
        at
        for found, at in layout.found.items()
        if found.entity == own.entity.name and needs_value(own.entity, found)
    }
    for level in levels[:-1]:
        for column in (table.columns[index] for index in level.keys if index in links):
            if not column.cells.has_nulls():
                continue
            filled = column.filled()
            gaps = ~filled & any_filled(table, level.below)
            given = column.text.filter(filled)
            # A name on two rows running shows that the table repeats its values, and so that a gap is a slip.
            if not gaps.any() or (given[1:] == given[:-1]).any():
                continue
            outlined = begun.any()
            others = [at for found, at in layout.found.items() if found.entity != own.entity.name]
            above = any_filled(table, level.values if outlined else tuple(others))
            if not (gaps & (above | (_latest(filled) <= _latest(begun & ~filled)))).any():
                _fill(column, gaps, filled)
                yield warning("input.filled_down", table.place(None, column))
                yield from _doubtful_gaps(layout, levels, filled)


def _doubtful_gaps(layout: Layout, levels: list[Level], starts: Mask) -> Iterator[Diagnostic]:
    """Higher up, a gap may as well be "the same as above" as "none"."""
    for entity in (level.entity for level in levels[:-1]):
        for name in sorted(identifying(entity) - set(entity.key)):
            if entity.inputs[name] in layout.found:
                column = layout.column(entity.inputs[name])
                filled = column.filled()
                given, gaps = column.text.filter(filled), starts & ~filled & np.maximum.accumulate(filled)
                if gaps.any() and given.is_unique().all():
                    yield error("input.perhaps_merged", layout.table.place(int(gaps.argmax()), column))
