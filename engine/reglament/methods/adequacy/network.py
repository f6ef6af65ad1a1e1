"""Links and groups of links: their limits and sensitivities in each state of the network."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reglament.methods.adequacy.load_flow import Layout
from reglament.methods.contract import Array


@dataclass(frozen=True)
class Schemes:
    """Repair schemes: each is in force when all its elements are out."""

    names: Array
    element_rates: Array
    needs: Array  # (schemes, elements): 1 for the elements that are out in the scheme
    covers: Array  # (schemes, schemes): 1 where the first one's shift stands in for the second's

    def in_force(self, out: Array) -> Array:
        result: Array = out.astype(np.float32) @ self.needs.T == self.needs.sum(axis=1)
        return result

    def uncovered(self, in_force: Array) -> Array:
        return in_force & (in_force.astype(np.float32) @ self.covers == 0) if self.covers.any() else in_force


@dataclass(frozen=True)
class Grid:
    """The reactances from which a DC load flow gives the factors under any set of schemes."""

    layout: Layout
    live: Array  # (links,), like the next two
    reactance: Array
    out: Array
    scheme_reactance: Array  # (schemes, links), like the next; zero where the scheme has none of its own
    scheme_out: Array

    @cached_property
    def changed_by(self) -> Array:
        return np.asarray(((self.scheme_reactance > 0) | (self.scheme_out & ~self.out)).any(axis=1))

    def factors(self, schemes: Array) -> Array:
        """A link has the greatest of the reactances that these schemes give it."""
        own = self.scheme_reactance[schemes].max(axis=0, initial=0)
        out = self.out | self.scheme_out[schemes].any(axis=0)
        return self.layout.flows(np.where(own > 0, own, self.reactance), self.live, out)


@dataclass(frozen=True)
class Network:
    """Limits are those of the links, then of the groups."""

    schemes: Schemes
    islands: Array  # (islands, zones)
    members: Array  # (limits, links): each limited flow as a sum of the links' flows
    factors: Array  # (limits, zones)
    capacity: Array  # (2, limits): forward, backward
    scheme_capacity: Array  # (schemes, 2, limits)
    scheme_shift: Array  # (schemes, limits, zones): its factors less the normal ones
    # With it, the schemes that change it get a load flow together, in place of a shift each.
    grid: Grid | None = None
    # The last decimal place of the factors that were given, if they are taken to be rounded.
    precision: float = 0.0
    # Whether no load flow explains them, so that the rounding is still in them.
    noisy: bool = False
    # The same network before its factors were mended.
    as_given: Network | None = None

    @property
    def links(self) -> int:
        return int(self.members.shape[1])

    @cached_property
    def _shifts(self) -> Array:
        return np.asarray(self.scheme_shift.any(axis=(1, 2)))

    def capacities(self, schemes: Array) -> Array:
        """For each state, the least of the normal limit and those of the schemes in force."""
        capacity = np.tile(self.capacity, (len(schemes), 1, 1))
        for scheme in np.flatnonzero(schemes.any(axis=0)):
            rows = np.flatnonzero(schemes[:, scheme])
            capacity[rows] = np.minimum(capacity[rows], self.scheme_capacity[scheme])
        return capacity

    def shifting(self, schemes: Array) -> Array:
        """Of the schemes in force in each state, those that change the factors."""
        shifting: Array = self.schemes.uncovered(schemes) & self._shifts
        return shifting | (schemes & self.grid.changed_by) if self.grid else shifting

    def factors_under(self, shifting: Array) -> Array:
        """(states, limits, zones)"""
        patterns, places = np.unique(shifting, axis=0, return_inverse=True)
        found = np.empty((len(patterns), *self.factors.shape))
        for row, own in enumerate(patterns):
            computed = self.grid and (own & self.grid.changed_by).any()
            base = self.members @ self.grid.factors(own) if self.grid and computed else self.factors
            found[row] = base + self.scheme_shift[own].sum(axis=0)
        return found[places.ravel()]

    def is_no_worse_than(self, other: Network) -> bool:
        """Whether whatever the other can carry, this one can."""
        same = all(
            np.array_equal(getattr(self, name), getattr(other, name))
            for name in ("islands", "factors", "scheme_shift")
        )
        if self.grid and other.grid:
            same &= all(
                np.array_equal(getattr(self.grid, name), getattr(other.grid, name))
                for name in ("reactance", "scheme_reactance", "scheme_out")
            )
        wider = (self.capacity >= other.capacity).all() and (
            self.scheme_capacity >= other.scheme_capacity
        ).all()
        return bool(same and wider and (self.grid is None) == (other.grid is None))
