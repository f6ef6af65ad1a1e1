"""Rows whose link is broken belong to somebody. The likely parents must not look complete without them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import polars as pl

from reglament.diagnostics import note, warning
from reglament.model.definitions import Entity, Link, Model
from reglament.registers.dataset import Mask, Rows, Table
from reglament.registers.findings import Findings
from reglament.registers.keys import invalidate, key_series, take_rows
from reglament.registers.links import loosely, shown_keys
from reglament.registers.raw import either, listed

# With more orphans than this, the register is too broken to single anybody out.
_MOST_TRACED = 200
_SHORTEST_NAME, _LONGEST_NAME, _MOST_NAMESAKES = 3, 60, 3


def mark_bereft_parents(model: Model, tables: Mapping[str, Table], findings: Findings) -> None:
    """Give each likely parent a keyless row, which voids whatever aggregates over its children."""
    for name, table in tables.items():
        entity = model.entities[name]
        stand_ins: list[tuple[Link, Rows, int]] = []
        for link_name, found in table.links.items():
            if found.invalid is None or not len(orphans := np.flatnonzero(found.invalid & (found.rows < 0))):
                continue
            link = entity.links[link_name]
            parent = model.entities[link.target]
            search = _Search(entity, link, table, parent, tables[link.target])
            likely = np.flatnonzero(search.parents(orphans))
            if search.strays and tables[link.target].size:
                place = table.place(search.strays[0], link.columns[-1])
                findings.add(warning("input.strays", place, table=parent.title, count=len(search.strays)))
            if len(likely):
                stand_ins.append((link, likely, int(orphans[0])))
                keys = listed(shown_keys(parent, tables[link.target], parent.key, likely[:11]))
                place = table.place(int(orphans[0]), link.columns[-1])
                findings.add(
                    note("input.likely_parents", place, table=parent.title, keys=keys, count=len(likely))
                )
        for link, parents, orphan in stand_ins:
            _add_keyless(table, link, parents, orphan)


class _Search:
    def __init__(self, entity: Entity, link: Link, table: Table, parent: Entity, target: Table) -> None:
        self.table, self.target = table, target
        # The orphans for which no parent is likely.
        self.strays: list[int] = []
        self.rows = table.links[link.name].rows
        self.wanted = [_texts(table, name) for name in link.columns]
        self.known = [_texts(target, name) for name in parent.key]
        # When the link is a part of the key, the rest of the key cannot repeat under one parent.
        within = set(link.columns) <= set(entity.key)
        self.rest = [
            key_series(table.columns[name]) for name in entity.key if name not in link.columns and within
        ]

    def parents(self, orphans: Rows) -> Mask:
        real = np.ones(self.target.size, dtype=bool) if self.target.keyless is None else ~self.target.keyless
        if len(orphans) > _MOST_TRACED:
            return real
        likely = np.zeros(self.target.size, dtype=bool)
        for orphan in orphans.tolist():
            own = self._parents_of(orphan) & real
            self.strays += [] if own.any() else [orphan]
            likely |= own
        return likely

    def _parents_of(self, orphan: int) -> Mask:
        """Those named alike; failing that, those that fit what is known, or are named nearly so."""
        size = self.target.size
        fitting, misnamed, narrowed = np.ones(size, dtype=bool), False, False
        for wanted, known in zip(self.wanted, self.known, strict=True):
            if wanted[orphan] is not None:
                alike = fitting & (known == wanted[orphan]).fill_null(False).to_numpy()
                fitting, misnamed, narrowed = (
                    (alike, misnamed, True) if alike.any() else (fitting, True, narrowed)
                )
        if narrowed and not misnamed and all(wanted[orphan] is not None for wanted in self.wanted):
            return fitting
        if misnamed and not (narrowed and self.known[0].eq(self.wanted[0][orphan]).any()):
            fitting = self._misspelt(orphan)
        if self.rest and all(values[orphan] is not None for values in self.rest):
            same = np.logical_and.reduce(
                [(values == values[orphan]).fill_null(False).to_numpy() for values in self.rest]
            )
            fitting[self.rows[same & (self.rows >= 0)]] = False
        return fitting

    def _misspelt(self, orphan: int) -> Mask:
        """The parents whose name is one slip of the hand away, if so few are that it means something."""
        name = self.wanted[0][orphan] or ""
        if not _SHORTEST_NAME <= len(name) <= _LONGEST_NAME:
            return np.zeros(self.target.size, dtype=bool)
        pattern = pl.escape_regex
        slips = [
            f"{pattern(name[:at])}.?{pattern(name[at + skip :])}"
            for at in range(len(name) + 1)
            for skip in (0, 1)
        ]
        slips += [
            pattern(name[:at] + name[at + 1] + name[at] + name[at + 2 :]) for at in range(len(name) - 1)
        ]
        near = self.known[0].str.contains(f"^(?:{'|'.join(slips)})$").fill_null(False)
        return (near & (self.known[0].filter(near).n_unique() <= _MOST_NAMESAKES)).to_numpy().copy()


def _texts(table: Table, name: str) -> pl.Series:
    return loosely(key_series(table.columns[name]).cast(pl.String))


def _add_keyless(table: Table, link: Link, parents: Rows, orphan: int) -> None:
    size = table.size
    take_rows(table, np.concatenate([np.arange(size), np.full(len(parents), orphan)]))
    added = np.arange(table.size) >= size
    for column in table.columns.values():
        invalidate(column, added)
    for name, found in table.links.items():
        found.rows[size:] = parents if name == link.name else -1
        if found.invalid is not None:
            found.invalid[size:] = False
    table.keyless = either(table.keyless, added)
