"""The choice among free items, in whole numbers, so that a capacity holds to the last digit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array


@dataclass(frozen=True)
class Knapsacks:
    """Every item has a positive value and fits its period alone. Sizes and room are Python integers."""

    value: Array
    size: Array
    group: Array
    period: Array
    room: Array

    def left(self, chosen: Array) -> Array:
        left = self.room.copy()
        np.subtract.at(left, self.period[chosen], self.size[chosen])
        return left

    def overfull(self, chosen: Array) -> list[Array]:
        """The chosen items of each period that has no room for them."""
        return [
            np.flatnonzero(chosen & (self.period == period))
            for period in np.flatnonzero(self.left(chosen) < 0)
        ]

    def loose_bound(self) -> float:
        """The value of each group's best item, whatever the room."""
        best = np.zeros(self.group.max() + 1)
        np.maximum.at(best, self.group, self.value)
        return float(best.sum())

    def settled(self, chosen: Array) -> Array:
        """A choice that fits, and that no single item can improve by joining it or replacing its group's."""
        chosen = chosen.copy()
        while overfull := self.overfull(chosen):
            for items in overfull:
                chosen[items[np.argmin(self.value[items])]] = False
        left = self.left(chosen)
        holders = dict(zip(self.group[chosen].tolist(), np.flatnonzero(chosen).tolist(), strict=True))
        order = np.argsort(-self.value, kind="stable").tolist()
        while sum(self._take_if_better(item, holders, left) for item in order):
            pass
        return np.isin(np.arange(len(chosen)), list(holders.values()))

    def _take_if_better(self, item: int, holders: dict[int, int], left: Array) -> bool:
        holder, period = holders.get(self.group[item]), self.period[item]
        freed = self.size[holder] if holder is not None and self.period[holder] == period else 0
        if self.size[item] > left[period] + freed:
            return False
        if holder is not None:
            if self.value[holder] >= self.value[item]:
                return False
            left[self.period[holder]] += self.size[holder]
        left[period] -= self.size[item]
        holders[self.group[item]] = item
        return True
