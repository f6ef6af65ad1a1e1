"""The choice among free offers, in whole numbers, so that a capacity holds to the last digit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reglament.methods.contract import Array

# Values that agree to this many digits of the largest are equal.
_DIGITS = 12


@dataclass(frozen=True)
class Knapsacks:
    """Offers in the order of their groups and keys. Each fits alone, and is better than taking nothing.

    `merit` has a row for each count that comes before the value, and `size` a column for each period.
    """

    value: Array
    merit: Array
    size: Array
    group: Array
    room: Array

    def part(self, rows: Array) -> Knapsacks:
        return Knapsacks(self.value[rows], self.merit[:, rows], self.size[rows], self.group[rows], self.room)

    @cached_property
    def groups(self) -> list[Array]:
        rows = np.arange(len(self.group))
        return np.split(rows, np.flatnonzero(np.diff(self.group)) + 1) if len(rows) else []

    @cached_property
    def rank(self) -> Array:
        """0 for the best offer. Of equal ones, the earlier is the better."""
        rounded = np.round(self.value / (np.abs(self.value).max(initial=0) or 1), _DIGITS)
        return np.argsort(np.lexsort([-rounded, *(-self.merit[::-1])]))

    def groups_with(self, merit: Array) -> int:
        return len(np.unique(self.group[merit > 0]))

    def worth(self, chosen: Array) -> tuple[float, ...]:
        return (*self.merit[:, chosen].sum(axis=1).tolist(), math.fsum(self.value[chosen]))

    def left(self, chosen: Array) -> Array:
        left: Array = self.room - self.size[chosen].sum(axis=0)
        return left

    def overfull(self, chosen: Array) -> list[Array]:
        """The chosen offers of each period that has no room for them."""
        periods = np.flatnonzero(self.left(chosen) < 0)
        return [np.flatnonzero(chosen & (self.size[:, period] > 0)) for period in periods]

    def best_of_each(self) -> Array:
        """Each group's best offer, whatever the room."""
        best = [rows[self.rank[rows].argmin()] for rows in self.groups]
        return np.isin(np.arange(len(self.value)), best)

    def loose_bound(self) -> float:
        return math.fsum(max(self.value[rows].max(), 0) for rows in self.groups)

    def undominated(self) -> Array:
        """The offers for which their group has no better one that takes no more room."""
        kept = np.zeros(len(self.value), bool)
        for rows in self.groups:
            rest = rows[np.argsort(self.rank[rows])]
            while len(rest):
                kept[rest[0]] = True
                rest = rest[(self.size[rest] < self.size[rest[0]]).any(axis=1)]
        return kept

    def settled(self, chosen: Array) -> Array:
        """A choice that fits, and that no single offer can improve by joining it or replacing its group's."""
        chosen = chosen.copy()
        while overfull := self.overfull(chosen):
            for offers in overfull:
                chosen[offers[self.rank[offers].argmax()]] = False
        left = self.left(chosen)
        holders = np.full(self.group.max(initial=0) + 1, -1)
        holders[self.group[chosen]] = np.flatnonzero(chosen)
        order = np.argsort(self.rank)
        while len(improving := order[self._improves(order, holders, left)]):
            for offer in improving[:, None]:
                if self._improves(offer, holders, left)[0]:
                    left -= self._growth(offer, holders)[0]
                    holders[self.group[offer]] = offer
        return np.isin(np.arange(len(chosen)), holders)

    def _growth(self, offers: Array, holders: Array) -> Array:
        held = holders[self.group[offers]]
        growth: Array = self.size[offers] - self.size[held] * (held >= 0)[:, None]
        return growth

    def _improves(self, offers: Array, holders: Array, left: Array) -> Array:
        held = holders[self.group[offers]]
        better = (held < 0) | (self.rank[offers] < self.rank[held])
        improves: Array = better & (self._growth(offers, holders) <= left).all(axis=1)
        return improves

    def twins_in_order(self, chosen: Array) -> Array:
        """Among groups with the same offers, the earlier groups get the earlier offers."""
        twins: dict[object, list[Array]] = {}
        for rows in self.groups:
            offers = self.value[rows].tobytes(), self.merit[:, rows].tobytes(), tuple(self.size[rows].flat)
            twins.setdefault(offers, []).append(rows)
        ordered = np.zeros(len(chosen), bool)
        for alike in twins.values():
            picks = np.sort(np.concatenate([np.flatnonzero(chosen[rows]) for rows in alike]))
            ordered[[rows[pick] for rows, pick in zip(alike, picks, strict=False)]] = True
        return ordered
