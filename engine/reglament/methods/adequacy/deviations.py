"""Correlated normal deviations of the zones' loads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.arguments import column, columns, refusal
from reglament.methods.contract import Array, Call

# How far below zero rounding may take an eigenvalue of a correlation matrix.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Deviations:
    """The zones deviate by `shares @ (scale[:, hour] * (root @ independent standard normals))`."""

    root: Array  # (sources, normals)
    scale: Array  # (sources, hours)
    shares: Array  # (zones, sources)

    def sample(self, random: np.random.Generator, hours: Array) -> Array:
        normals = box_muller(random, self.root.shape[1], len(hours))
        result: Array = self.shares @ (self.scale.take(hours, axis=1) * (self.root @ normals))
        return result

    def standard(self) -> Array:
        """Each zone's standard deviation in each hour."""
        return np.array(
            [np.linalg.norm(self.scale.T @ (own[:, None] * self.root), axis=1) for own in self.shares]
        )


def box_muller(random: np.random.Generator, rows: int, count: int) -> Array:
    radius, angle = random.random((2, (rows * count + 1) // 2))
    radius = np.sqrt(-2 * np.log1p(-radius))
    angle *= 2 * np.pi
    return np.concatenate([radius * np.cos(angle), radius * np.sin(angle)])[: rows * count].reshape(
        rows, count
    )


def deviations_of(call: Call) -> Deviations:
    """Sources deviate in proportion to their scale. Zones may add a fixed covariance of their own."""
    zones, hours = call.sizes["zone"], len(call.axes["hour"])
    of_sources, of_zones = _root(call, "pair", "source"), _root(call, "zone_pair", "zone")
    shares = np.zeros((zones, len(of_sources)))
    zone, source, factor = columns(call, "share", "zone", "source", "factor")
    np.add.at(shares, (zone, source), factor)
    root = np.block(
        [
            [of_sources, np.zeros((len(of_sources), of_zones.shape[1]))],
            [np.zeros((zones, of_sources.shape[1])), of_zones],
        ]
    )
    scale = np.concatenate([column(call, "source.scale"), np.ones((zones, hours))])
    varies = root.any(axis=1)
    return Deviations(root[varies], scale[varies], np.hstack([shares, np.eye(zones)])[:, varies])


def _root(call: Call, pairs: str, table: str) -> Array:
    """The Cholesky factor of the covariance that the pairs give. A pair may be given either way round."""
    rows = {name: row for row, name in enumerate(column(call, f"{table}.name"))}
    first, others, values = columns(call, pairs, table, "other", "covariance")
    if unknown := [row for row, name in enumerate(others) if name not in rows]:
        raise refusal("unknown_other", pairs, np.array(unknown))
    second = np.array([rows[name] for name in others], np.int64)
    covariance = np.zeros((len(rows), len(rows)))
    covariance[second, first] = values
    covariance[first, second] = values
    if len(uneven := np.flatnonzero(~np.isclose(covariance[second, first], values, rtol=ROUNDING, atol=0))):
        raise refusal("asymmetric", pairs, uneven)
    variance = np.diag(covariance)
    if len(wrong := np.flatnonzero((variance <= 0) & covariance.any(axis=1))):
        raise refusal("not_semidefinite", table, wrong)
    spread = np.sqrt(np.where(variance > 0, variance, 1))
    correlation = covariance / np.outer(spread, spread)
    if len(rows):
        eigenvalues, vectors = np.linalg.eigh(correlation)
        if eigenvalues[0] < -ROUNDING:
            weight = np.abs(vectors[:, 0])
            raise refusal("not_semidefinite", table, np.flatnonzero(weight >= weight.max() / 10))
    result: Array = spread[:, None] * _cholesky(correlation)
    return result


def _cholesky(correlation: Array) -> Array:
    """With pivoting, since fully correlated sources make the matrix singular."""
    rest, found = correlation.copy(), np.zeros((len(correlation), 0))
    while len(rest) and np.diag(rest).max() > ROUNDING:
        # Rounding must not choose between equal pivots: another processor would then draw other states.
        pivot = int((np.diag(rest) >= np.diag(rest).max() * (1 - 1e-6)).argmax())
        own = rest[:, pivot] / np.sqrt(rest[pivot, pivot])
        rest -= np.outer(own, own)
        found = np.column_stack([found, own])
    return found
