"""What a group may take: one of its items alone, or a bundle of them. Both are offers, the items first."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from reglament.methods.contract import Array, Call
from reglament.methods.integer_programme.knapsacks import Knapsacks

_LARGEST = 2**62


@dataclass(frozen=True)
class Offers:
    value: Array
    duty: Array
    group: Array
    # By offer and period, in whole numbers of `unit`.
    size: Array
    unit: Fraction
    # Whether it has all the required items of its group, and no item that is barred.
    usable: Array
    # The offers that are just the required items of a group.
    fixed: Array
    # Each item of each offer.
    holder: Array
    item: Array

    def room(self, capacity: Array, scale: float = 1) -> Array:
        """What the required items leave of the capacities. It may be negative."""
        whole = [math.floor(as_written(own) * as_written(scale) / self.unit) for own in capacity.tolist()]
        room: Array = np.array(whole, object) - self.size[self.fixed].astype(object).sum(axis=0)
        return room

    def _fitting(self, room: Array) -> tuple[Array, Array, Array]:
        """The usable offers that fit, group by group; their fixed offers, or -1; the room they add."""
        bases = np.full(self.group.max(initial=0) + 1, -1)
        bases[self.group[self.fixed]] = self.fixed
        rows = np.flatnonzero(self.usable)
        rows = rows[np.argsort(self.group[rows], kind="stable")]
        base = bases[self.group[rows]]
        size = self.size[rows] - self.size[base] * (base >= 0)[:, None]
        fits = (size <= self._held(room)).all(axis=1)
        return rows[fits], base[fits], size[fits]

    def _held(self, room: Array) -> Array:
        """In the type of the sizes, whose sum it holds."""
        held: Array = room if self.size.dtype == object else np.minimum(room, _LARGEST).astype(np.int64)
        return held

    def duty_done(self, room: Array) -> Array:
        """1 for an offer that does some of its group's duty, 2 if no other that fits does more."""
        most = np.zeros(self.group.max(initial=0) + 1)
        if self.duty.any():
            rows = self._fitting(room)[0]
            np.maximum.at(most, self.group[rows], self.duty[rows])
        done: Array = (self.duty > 0) * (1 + (self.duty >= most[self.group]))
        return done

    def beyond_fixed(self, room: Array) -> tuple[Knapsacks, Array]:
        """The problem of what is worth adding to the required items, and the offers that its rows are."""
        (rows, base, size), done = self._fitting(room), self.duty_done(room)
        value, before = self.value[rows] - self.value[base] * (base >= 0), done[base] * (base >= 0)
        merit = np.array([(done[rows] >= level).astype(int) - (before >= level) for level in (1, 2)])
        gained = merit.sum(axis=0)
        useful = (gained > 0) | ((gained == 0) & (value > 0))
        problem = Knapsacks(value, merit, size, self.group[rows], self._held(room))
        kept = np.flatnonzero(useful)[problem.part(useful).undominated()]
        return problem.part(kept), rows[kept]

    def with_fixed(self, taken: Array) -> Array:
        """A mask of the offers taken, and of the fixed ones of the other groups."""
        chosen = np.zeros(len(self.value), bool)
        chosen[self.fixed[~np.isin(self.group[self.fixed], self.group[taken])]] = True
        chosen[taken] = True
        return chosen

    def items_of(self, chosen: Array, count: int) -> Array:
        return np.isin(np.arange(count), self.item[chosen[self.holder]])


def as_written(amount: float) -> Fraction:
    return Fraction(f"{amount:.15g}")


def offers_of(call: Call) -> Offers:
    given, nothing = call.arguments, np.zeros(0, np.int64)
    count, bundles = len(given["item.value"]), given.get("bundle.value", nothing)
    total = count + len(bundles)
    holder = np.concatenate([np.arange(count), count + given.get("member.bundle", nothing)])
    item = np.concatenate([np.arange(count), given.get("member.item", nothing)])

    def counted(items: Array) -> Array:
        return np.bincount(holder[items[item]], minlength=total)

    # An item without a group is alone in one.
    links, required = given["item.group"], given["item.required"]
    item_group = np.where(links < 0, links.max(initial=0) + 1 + np.arange(count), links)
    group = np.zeros(total, np.int64)
    group[holder] = item_group[item]
    period = given["item.period"] - call.axes["period"][0]
    inside = (period >= 0) & (period < len(call.axes["period"]))
    sizes, unit = _whole_numbers(given["item.size"])
    size = np.zeros((total, len(call.axes["period"])), sizes.dtype)
    np.add.at(size, (holder, np.where(inside, period, 0)[item]), np.where(inside, sizes, 0)[item])

    members, needed = np.bincount(holder, minlength=total), counted(required)
    usable = np.concatenate([np.ones(count, bool), given.get("bundle.allowed", np.ones(len(bundles), bool))])
    usable &= (members > 0) & (counted(~inside | ~(given["item.allowed"] | required)) == 0)
    usable &= needed == np.bincount(item_group[required], minlength=group.max(initial=0) + 1)[group]
    usable[holder[group[holder] != item_group[item]]] = False
    fixed = np.flatnonzero(usable & (needed == members))
    fixed = fixed[np.unique(group[fixed], return_index=True)[1]]
    duties = given.get("item.duty", np.zeros(count)), given.get("bundle.duty", np.zeros(len(bundles)))
    value = np.concatenate([given["item.value"], bundles])
    return Offers(value, np.concatenate(duties), group, size, unit, usable, fixed, holder, item)


def _whole_numbers(amounts: Array) -> tuple[Array, Fraction]:
    """The amounts as they were written, to 15 digits, in the largest unit that makes them all whole."""
    exact = list(map(as_written, amounts.tolist()))
    scale = math.lcm(*{amount.denominator for amount in exact})
    whole = [int(amount * scale) for amount in exact]
    step = math.gcd(*whole) or 1
    kind = np.int64 if sum(whole) // step < _LARGEST else object
    return np.array([own // step for own in whole], kind), Fraction(step, scale)
