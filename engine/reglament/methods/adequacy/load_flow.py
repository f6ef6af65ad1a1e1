"""Sensitivity factors from the layout of a network, and from its reactances by DC load flow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.contract import Array

# Factors typed to two places, or taken from a model with losses, balance no better than this.
IMBALANCE = 0.05
# A factor with fewer decimals than this has, such as 0.5, is more likely exact than rounded.
COARSEST = 1e-3
FINEST_DIGITS = 10
# A load flow explains rounded factors if it is within this many units of their last place.
FIT_STEPS = 3
# A factor below this is the rounding error of a zero.
NOTHING = 1e-11


@dataclass(frozen=True)
class Layout:
    """The zones that each link joins. `live` arguments say which links are in service."""

    zones: int
    start: Array
    end: Array

    @property
    def incidence(self) -> Array:
        """(links, zones): 1 at a link's start and -1 at its end."""
        result: Array = np.eye(self.zones)[self.start] - np.eye(self.zones)[self.end]
        return result

    def islands(self, live: Array) -> Array:
        """(islands, zones): 1 where the zone is in the island."""
        label = self._join(np.flatnonzero(live))[0]
        result: Array = (np.unique(label)[:, None] == label).astype(float)
        return result

    def _join(self, links: Array) -> tuple[Array, list[int]]:
        """Each zone's label, and the links that joined two parts when taken in this order."""
        label, joining = np.arange(self.zones), []
        for link in links.tolist():
            one, other = label[self.start[link]], label[self.end[link]]
            if one != other:
                label[label == other] = one
                joining.append(link)
        return label, joining

    def meshed(self, live: Array) -> Array:
        """The links that lie in a loop, or beside another."""
        own = self.flows(np.ones(len(live)), live)
        links = np.arange(len(live))
        result: Array = live & (own[links, self.start] - own[links, self.end] < 1 - 1e-9)
        return result

    def radial(self, link: int, live: Array) -> Array:
        """The factors of the only way between two parts: it carries the balance of the part at its start."""
        label = self._join(np.flatnonzero(live & (np.arange(len(live)) != link)))[0]
        result: Array = (label == label[self.start[link]]).astype(float)
        return result

    def flows(self, reactance: Array, live: Array, out: Array | None = None) -> Array:
        """(links, zones): the flows when a zone sends a unit to the first zone of its island.

        Of the links that are `out`, those without which an island would fall apart keep their factors:
        their limits of zero then make each part balance.
        """
        if out is not None:
            joining = self._join(np.concatenate([np.flatnonzero(live & ~out), np.flatnonzero(live & out)]))[1]
            live = live & (~out | np.isin(np.arange(len(live)), joining))
        incidence, free = self.incidence, np.ones(self.zones, bool)
        free[self.islands(live).argmax(axis=1)] = False
        weighted = (incidence * (live / reactance)[:, None])[:, free]
        factors = np.zeros(incidence.shape)
        factors[:, free] = np.linalg.solve(incidence[:, free].T @ weighted, weighted.T).T
        factors[np.abs(factors) < NOTHING] = 0
        return factors

    def imbalance(self, factors: Array, islands: Array) -> Array:
        """(zones, zones): what the flows leave over at the first when the second sends to its island."""
        return within_islands(self.incidence.T @ factors - np.eye(self.zones), islands)

    def unbalanced(self, factors: Array, islands: Array) -> Array:
        """The zones where the flows of some transfer within an island do not add up to the injection."""
        return np.flatnonzero(spread(self.imbalance(factors, islands), islands) > IMBALANCE)

    def unrounded(self, factors: Array, islands: Array, step: float) -> tuple[Array, bool]:
        """Factors within rounding to `step` of these that obey Kirchhoff's first law; and whether the second.

        By those laws many zones have exactly equal prices, which rounding sets a little apart.
        """
        error = self.imbalance(factors, islands)
        live = spread(factors, islands) > NOTHING
        incidence = self.incidence * live[:, None]
        if (spread(error, islands) > max(step, COARSEST) * np.abs(incidence).sum(axis=0) + NOTHING).any():
            return factors, False
        inverse = incidence @ np.linalg.pinv(incidence.T @ incidence, 1e-10, hermitian=True)
        balanced: Array = factors - inverse @ error
        loops = np.diag(live * 1.0) - inverse @ incidence.T
        reactance = _reactances(within_islands(balanced, islands), loops)
        fitted = self.flows(reactance, live) if (reactance > 0).all() else np.full(factors.shape, np.nan)
        fits = bool((spread(fitted - factors, islands) <= FIT_STEPS * min(step, COARSEST)).all())
        found = fitted if fits else balanced
        return factors if spread(found - factors, islands).max() < NOTHING else found, fits


def _reactances(factors: Array, loops: Array) -> Array:
    """Those by which the voltage drops round the loops come nearest to zero. `loops` projects onto them."""
    from scipy.sparse.csgraph import connected_components

    misfit, reactance = loops * (factors @ factors.T), np.ones(len(factors))
    blocks = connected_components(np.abs(loops) > 1e-9)[1]
    # Loops that share no link have a scale each.
    for block in np.flatnonzero(np.bincount(blocks) > 1):
        links = np.flatnonzero(blocks == block)
        least = np.linalg.eigh(misfit[np.ix_(links, links)])[1][:, 0]
        reactance[links] = least / least[np.abs(least).argmax()]
    return reactance


def within_islands(values: Array, islands: Array) -> Array:
    """Rows less their mean over each island, which injections that balance do not see."""
    result: Array = values - (values @ islands.T / islands.sum(axis=1)) @ islands
    return result


def spread(values: Array, islands: Array) -> Array:
    """The most by which a row differs between two zones of one island."""
    result: Array = np.max([np.ptp(values[..., island > 0], axis=-1) for island in islands], axis=0)
    return result


def last_place(values: Array) -> float:
    """The unit of the last decimal place that the values are written to; zero if they are not rounded."""
    for digits in range(FINEST_DIGITS):
        if np.allclose(np.round(values, digits), values, rtol=0, atol=1e-14):
            return 10.0**-digits
    return 0.0
