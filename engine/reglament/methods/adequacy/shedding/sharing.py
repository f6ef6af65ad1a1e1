"""Sharing the least total shedding in proportion to load, as nearly as the limits allow.

Among the optimal solutions, the one with the least sum of shed² / load is taken. It is unique, and is
proportional wherever no limit prevents that. This is Goldfarb and Idnani's dual method for a batch of states.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.batch import Batch
from reglament.methods.adequacy.shedding.states import (
    POWER_TOLERANCE,
    PRICE_TOLERANCE,
    States,
    gradients,
    injections_and_flows,
    totals,
)
from reglament.methods.contract import Array

# Moving generation is free. The method needs it to cost something, so it costs 1 / FREEDOM² of shedding.
FREEDOM = 3e4
DEPENDENT = 1e-21


@dataclass
class Projections(Batch):
    """The unfinished states, each with its active constraints in slots; an empty slot is all zeros."""

    row: Array
    injection: Array
    scale: Array
    low: Array
    high: Array
    normals: Array  # (states, slots, zones)
    duals: Array  # the pseudo-inverse of the normals
    weights: Array  # (states, slots): the multipliers; infinite for an equality, which is never dropped
    taken: Array  # (states, slots)
    adding: Array  # the variable whose bound is being added, or -1
    added_weight: Array


def optimal_face(states: States, price: Array, tension: Array) -> tuple[Array, Array]:
    """Bounds on injections, then flows, within which every feasible point is optimal."""

    def point(shifted: Array) -> Array:
        return np.where(shifted < 0, states.floor, np.where(shifted < 1, states.margin, states.ceiling))

    low = [point(price - PRICE_TOLERANCE), np.where(tension > PRICE_TOLERANCE, states.upper, states.lower)]
    high = [point(price + PRICE_TOLERANCE), np.where(tension < -PRICE_TOLERANCE, states.lower, states.upper)]
    return np.concatenate(low, axis=1), np.concatenate(high, axis=1)


def share(states: States, injection: Array, price: Array, tension: Array) -> Array:
    """The injections with shedding shared; NaN for a state where the method broke down."""
    shared = np.full(injection.shape, np.nan)
    work = _start(states, injection, price, tension)
    islands = np.broadcast_to(states.islands, (*states.factors.shape[:-2], *states.islands.shape))
    factors = np.concatenate([states.factors, islands], axis=-2)
    for _ in range(20 + 4 * states.zones):
        values = injections_and_flows(factors, work.injection)
        outside = np.maximum(work.low - values, values - work.high)
        # Equalities go first: added late, they would undo the steps before them.
        urgency = outside + 1e9 * ((outside > POWER_TOLERANCE) & (work.low == work.high))
        variable = np.where(work.adding < 0, urgency.argmax(axis=1), work.adding)
        rows = np.arange(len(variable))
        distance = outside[rows, variable]
        sign = np.where(values[rows, variable] > work.high[rows, variable], -1.0, 1.0)
        done = (distance <= POWER_TOLERANCE) & (work.adding < 0)
        shared[work.row[done]] = work.injection[done]
        finished = done | ~np.isfinite(distance)
        if finished.all():
            break
        if finished.any():
            work, places = work.retire(finished)
            variable, distance, sign = variable[places], distance[places], sign[places]
            factors = factors if factors.ndim == 2 else factors[places]
        _step(work, gradients(factors, variable) * work.scale * sign[:, None], variable, distance)
    return shared


def _start(states: States, injection: Array, price: Array, tension: Array) -> Projections:
    """Begin from exact proportion among the zones that may shed, wherever that leaves the flows."""
    count, zones = injection.shape
    low, high = optimal_face(states, price, tension)
    may_shed = np.abs(price - 1) <= PRICE_TOLERANCE
    load = (states.ceiling - states.margin) * may_shed
    part = load / np.maximum(totals(load), POWER_TOLERANCE)[:, None]
    shed = totals((injection - states.margin) * may_shed)
    balances = np.zeros((count, len(states.islands)))
    return Projections(
        row=np.arange(count),
        injection=np.where(may_shed, states.margin + part * shed[:, None], injection),
        scale=np.where(may_shed, np.sqrt(part), FREEDOM * (high[:, :zones] > low[:, :zones])),
        low=np.concatenate([low, balances], axis=1),
        high=np.concatenate([high, balances], axis=1),
        normals=np.zeros((count, 0, zones)),
        duals=np.zeros((count, 0, zones)),
        weights=np.zeros((count, 0)),
        taken=np.zeros((count, 0), bool),
        adding=np.full(count, -1),
        added_weight=np.zeros(count),
    )


def _step(work: Projections, normal: Array, variable: Array, distance: Array) -> None:
    """Move towards the violated bound until it is reached or an active one has to be let go."""
    rows = np.arange(len(variable))
    empty = _empty_slots(work)
    along = np.matvec(work.duals, normal)
    across = normal - np.vecmat(along, work.normals)
    # Two more passes remove what rounding left of the active normals, so that the move keeps those bounds.
    rest = np.matvec(work.duals, across)
    along, across = along + rest, across - np.vecmat(rest, work.normals)
    across -= np.vecmat(np.matvec(work.normals, across), work.duals)
    size = np.vecdot(across, across)
    independent = size > DEPENDENT * np.vecdot(normal, normal)
    reach = np.divide(distance, np.vecdot(across, normal), out=np.full(len(size), np.inf), where=independent)
    release = np.divide(work.weights, along, out=np.full(along.shape, np.inf), where=along > 1e-12)
    first = release.argmin(axis=1)
    length = np.minimum(reach, release[rows, first])
    adds = reach <= length
    length[np.isinf(length)] = np.nan
    work.injection += (length * independent)[:, None] * across * work.scale
    work.weights -= length[:, None] * along
    work.added_weight += length

    slot = np.where(adds, empty, first)
    removed = work.duals[rows, first]
    vector = np.where(adds[:, None], across, removed)
    vector /= np.maximum(np.vecdot(vector, vector), 1e-300)[:, None]
    dropping = np.flatnonzero(~adds)
    along[dropping] = np.matvec(work.duals[dropping], removed[dropping])
    work.duals -= along[:, :, None] * vector[:, None]
    work.duals[rows, slot] = vector * adds[:, None]
    work.normals[rows, slot] = normal * adds[:, None]
    work.taken[rows, slot] = adds
    equality = work.low[rows, variable] == work.high[rows, variable]
    work.weights[rows, slot] = np.where(adds, np.where(equality, np.inf, work.added_weight), 0)
    work.adding = np.where(adds, -1, variable)
    work.added_weight[adds] = 0


def _empty_slots(work: Projections) -> Array:
    """An empty slot for each state, after adding more if some state has none."""
    if work.taken.all(axis=1).any():
        for name in ("normals", "duals", "weights", "taken"):
            own = getattr(work, name)
            setattr(
                work, name, np.concatenate([own, np.zeros((len(own), 2, *own.shape[2:]), own.dtype)], axis=1)
            )
    slots: Array = work.taken.argmin(axis=1)
    return slots
