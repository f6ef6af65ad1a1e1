"""Correlated normal deviations of the zones' loads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.arguments import column, columns, refusal, setting
from reglament.methods.contract import Array, Call, Problem

# How far below zero rounding may take an eigenvalue of a correlation matrix.
ROUNDING = 1e-9
# A fixed number, so that every processor ends at the same matrix.
PROJECTIONS = 50


@dataclass(frozen=True)
class Deviations:
    """The zones deviate by `shares @ (scale[:, hour] * (root @ independent standard normals))`."""

    root: Array  # (sources, normals)
    scale: Array  # (sources, hours)
    shares: Array  # (zones, sources)

    def sample(self, random: np.random.RandomState, hours: Array) -> Array:
        normals = box_muller(random, self.root.shape[1], len(hours))
        result: Array = self.shares @ (self.scale.take(hours, axis=1) * (self.root @ normals))
        return result

    def standard(self) -> Array:
        """Each zone's standard deviation in each hour."""
        return np.array(
            [np.linalg.norm(self.scale.T @ (own[:, None] * self.root), axis=1) for own in self.shares]
        )


def box_muller(random: np.random.RandomState, rows: int, count: int) -> Array:
    radius, angle = random.random_sample((2, (rows * count + 1) // 2))
    radius = np.sqrt(-2 * np.log1p(-radius))
    angle *= 2 * np.pi
    return np.concatenate([radius * np.cos(angle), radius * np.sin(angle)])[: rows * count].reshape(
        rows, count
    )


def deviations_of(call: Call, problems: list[Problem]) -> Deviations:
    """Sources deviate in proportion to their scale. Zones may add a fixed covariance of their own."""
    zones, hours = call.sizes["zone"], len(call.axes["hour"])
    of_sources, of_zones = _root(call, "pair", "source", problems), _root(call, "zone_pair", "zone", problems)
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


def _root(call: Call, pairs: str, table: str, problems: list[Problem]) -> Array:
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
    if len(rows) and np.linalg.eigvalsh(correlation)[0] < -ROUNDING:
        correlation = _mended(correlation, setting(call, "correlation_tolerance") or 0.0, table, problems)
    result: Array = spread[:, None] * _cholesky(correlation)
    return result


def _mended(correlation: Array, tolerance: float, table: str, problems: list[Problem]) -> Array:
    """The nearest possible correlations, by Higham's alternating projections. The variances stay."""
    diagonal, nearest, taken = np.diag(correlation), correlation, np.zeros(correlation.shape)
    for _ in range(PROJECTIONS):
        eigenvalues, vectors = np.linalg.eigh(nearest - taken)
        possible = (vectors * np.maximum(eigenvalues, 0)) @ vectors.T
        taken, nearest = possible - (nearest - taken), possible + np.diag(diagonal - np.diag(possible))
    scale = np.sqrt(diagonal / np.maximum(np.diag(possible), ROUNDING))
    mended: Array = possible * np.outer(scale, scale)
    moves = np.abs(mended - correlation).max(axis=1)
    most, change = np.flatnonzero(moves >= moves.max() * 0.8), float(f"{moves.max():.2g}")
    if moves.max() > tolerance:
        raise refusal("impossible_correlations", table, most, change=change, tolerance=tolerance)
    problems.append(Problem("adequacy.mended", "warning", table, tuple(most.tolist()), {"change": change}))
    return mended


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
