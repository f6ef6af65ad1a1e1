"""The dual simplex method, stepped for a whole batch of states at once.

Every variable, injection or flow, has two segments that cost 0 and 1 a unit; a flow's second one is empty.
As many variables as there are zones are held, each in a column; `inverse` says how the injections follow
them. Any other variable is basic, and must lie within one of its segments. A step takes the basic variable
furthest outside, and moves its price until the held variables, flipped across their segments in the order
in which that begins to pay, have brought it back (the long-step ratio test).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.batch import Batch
from reglament.methods.adequacy.shedding.states import (
    POWER_TOLERANCE,
    PRICE_TOLERANCE,
    Solutions,
    States,
    first_guess,
    gradients,
    injections_and_flows,
    totals,
)
from reglament.methods.contract import Array

SLOPES = np.array([[0.0], [1.0]])
LEAST_PIVOT = 1e-9
# Among equal ratios, this puts the variable with the most effect first.
TIE_BREAK = 1e-13


@dataclass
class Bases(Batch):
    """States and their bases. Columns have one spare at the end, for the variable that is leaving."""

    row: Array  # in the whole batch
    injection: Array
    inverse: Array  # (states, zones, columns but the spare)
    held: Array  # (states, columns): the variable; -1 for an island's balance
    price: Array  # (states, columns)
    width: Array  # (states, segments, columns)
    filled: Array
    low: Array  # (states, variables): a basic variable's segment; unbounded for a held one
    high: Array
    segment: Array


def solve(states: States) -> Solutions:
    """A state that is infeasible, or takes too many steps, is left unsolved."""
    points = np.stack(
        [
            np.concatenate([states.floor, states.lower], axis=1),
            np.concatenate([states.margin, states.upper], axis=1),
            np.concatenate([states.ceiling, states.upper], axis=1),
        ],
        axis=1,
    )
    bases = everything = _first_bases(states, points)
    factors, stepped = states.factors, np.zeros(len(states), bool)
    for _ in range(20 + 4 * states.zones):
        values = injections_and_flows(factors, bases.injection)
        outside = np.maximum(bases.low - values, values - bases.high)
        leaving = outside.argmax(axis=1)
        cells = np.arange(len(leaving)) * outside.shape[1] + leaving
        distance, above = outside.take(cells), values.take(cells) > bases.high.take(cells)
        finished = ~(distance > POWER_TOLERANCE)
        if finished.all():
            break
        if finished.any():
            bases, places = bases.retire(finished)
            leaving, distance, above = leaving[places], distance[places], above[places]
            factors = factors if factors.ndim == 2 else factors[places]
        stepped[bases.row] = True
        _step(bases, points, gradients(factors, leaving), leaving, distance, above)
    return _solutions(states, everything, stepped)


def _first_bases(states: States, points: Array) -> Bases:
    """Hold every zone at the first guess, but for one in each island, which keeps its balance."""
    count, zones = states.margin.shape
    rows = np.arange(count)
    injection, short = first_guess(states.floor, states.margin, states.ceiling, states.islands)
    width, filled = np.zeros((2, count, 2, zones + 1))
    width[:, :, :zones] = points[:, 1:, :zones] - points[:, :2, :zones]
    filled[:, :, :zones] = np.clip(injection[:, None] - points[:, :2, :zones], 0, width[:, :, :zones])
    bases = Bases(
        row=rows,
        injection=injection,
        inverse=np.tile(np.eye(zones), (count, 1, 1)),
        held=np.tile(np.arange(zones + 1), (count, 1)),
        price=np.concatenate([short, np.zeros((count, 1))], axis=1),
        width=width,
        filled=filled,
        low=np.concatenate([np.full((count, zones), -np.inf), states.lower], axis=1),
        high=np.concatenate([np.full((count, zones), np.inf), states.upper], axis=1),
        segment=np.zeros((count, points.shape[2]), dtype=np.int8),
    )
    room = np.minimum(filled, width - filled)
    room = np.where(short, room[:, 1, :zones], room[:, 0, :zones])
    for island in states.islands:
        keeper = ((room + 1) * island).argmax(axis=1)
        bases.inverse[rows, keeper] = -island
        bases.inverse[rows, keeper, keeper] = 1
        bases.held[rows, keeper] = -1
        width[rows, :, keeper] = filled[rows, :, keeper] = 0
        _make_basic(bases, points, keeper, short[rows, keeper].astype(np.int8))
    # A guess that left a zone's bounds has no feasible state behind it.
    bases.injection[totals((injection < states.floor - 1e-6) | (injection > states.ceiling + 1e-6)) > 0] = (
        np.nan
    )
    return bases


def _make_basic(bases: Bases, points: Array, variable: Array, segment: Array) -> None:
    rows = np.arange(len(variable))
    bases.low[rows, variable] = points[bases.row, segment, variable]
    bases.high[rows, variable] = points[bases.row, segment + 1, variable]
    bases.segment[rows, variable] = segment


def _step(
    bases: Bases, points: Array, gradient: Array, leaving: Array, distance: Array, above: Array
) -> None:
    _hold_in_spare(bases, points, leaving, above)
    effect = np.concatenate([np.vecmat(gradient, bases.inverse), np.full((len(leaving), 1), -1.0)], axis=1)
    effect[np.abs(effect) < LEAST_PIVOT] = 0
    rate = effect * np.where(above, -1.0, 1.0)[:, None]
    entering, length, moves = _ratio_test(bases, rate, distance)
    bases.price += length[:, None] * rate
    bases.filled += moves
    bases.injection += np.matvec(bases.inverse, (moves[:, 0] + moves[:, 1])[:, :-1])
    segment, column = np.divmod(entering, rate.shape[1])
    _make_basic(bases, points, bases.held[np.arange(len(column)), column], segment)
    _pivot(bases, effect, column)


def _hold_in_spare(bases: Bases, points: Array, leaving: Array, above: Array) -> None:
    rows = np.arange(len(leaving))
    own = points[bases.row, :, leaving]
    segment = bases.segment[rows, leaving]
    width = own[:, 1:] - own[:, :2]
    bases.held[:, -1] = leaving
    bases.price[:, -1] = segment
    bases.width[:, :, -1] = width
    bases.filled[:, :, -1] = width * (np.arange(2) < (segment + above)[:, None])
    bases.low[rows, leaving] = -np.inf
    bases.high[rows, leaving] = np.inf


def _ratio_test(bases: Bases, rate: Array, distance: Array) -> tuple[Array, Array, Array]:
    """The segment that enters, how far the leaving price moves, and each segment's change."""
    count = len(rate)
    rows = np.arange(count)
    room = bases.width * (rate > 0)[:, None] - bases.filled * (rate != 0)[:, None]
    relief = (room * rate[:, None]).reshape(count, -1)
    inverse_rate = 1 / (rate + (rate == 0))
    ratio = ((SLOPES - bases.price[:, None]) * inverse_rate[:, None]).reshape(count, -1)
    key = ratio.reshape(room.shape) + TIE_BREAK * np.abs(inverse_rate)[:, None]
    order = key.reshape(count, -1).argsort(axis=1)
    order += rows[:, None] * relief.shape[1]
    reached = relief.take(order).cumsum(axis=1)
    passed = reached < (distance - POWER_TOLERANCE / 2)[:, None]
    last = passed.argmin(axis=1)
    chosen = order[rows, last]
    entering = chosen - rows * relief.shape[1]
    part = np.empty(relief.size)
    part[order] = passed
    # With too little relief in all segments together the state is infeasible: NaN drops it from the batch.
    needed = np.where(passed[:, -1], np.nan, relief.take(chosen))
    part[chosen] = 1 - (reached[rows, last] - distance) / needed
    return entering, np.maximum(ratio.take(chosen), 0), room * part.reshape(room.shape)


def _pivot(bases: Bases, effect: Array, column: Array) -> None:
    """Hold the leaving variable in the entering one's column, unless it merely changed its segment."""
    zones = bases.inverse.shape[1]
    rows = np.flatnonzero((column < zones) & (effect[np.arange(len(column)), column] != 0))
    column = column[rows]
    direction = bases.inverse[rows, :, column] / effect[rows, column][:, None]
    # Only the few basic zones move with a column, so only their rows of the inverse change.
    among, zone = np.nonzero(direction)
    changed = rows[among] * zones + zone
    flat = bases.inverse.reshape(-1, zones)
    flat[changed] = flat.take(changed, axis=0) - direction[among, zone][:, None] * effect[rows[among], :-1]
    bases.inverse[rows, :, column] = direction
    for values in (bases.held, bases.price):
        values[rows, column] = values[rows, -1]
    for values in (bases.width, bases.filled):
        values[rows, :, column] = values[rows, :, -1]


def _solutions(states: States, bases: Bases, stepped: Array) -> Solutions:
    zones, rows = states.zones, np.arange(len(states))[:, None]
    factors = states.factors if states.factors.ndim == 2 else states.factors[bases.row]
    values = injections_and_flows(factors, bases.injection)
    outside = np.maximum(bases.low - values, values - bases.high)
    # One more cell at the end takes the columns that hold a balance.
    duals = np.concatenate([bases.segment, np.zeros((len(rows), 1))], axis=1)
    duals[rows, bases.held[:, :-1]] = bases.price[:, :-1]
    indifferent = (np.abs(bases.price[:, None] - SLOPES) <= PRICE_TOLERANCE) & (bases.width > 0)
    free_columns = (indifferent[:, 0] | indifferent[:, 1])[:, :-1].astype(float)
    movable = np.matvec(np.abs(bases.inverse), free_columns) > LEAST_PIVOT
    may_shed = np.abs(duals[:, :zones] - 1) <= PRICE_TOLERANCE
    found = Solutions(
        injection=bases.injection,
        price=duals[:, :zones],
        tension=duals[:, zones:-1],
        solved=totals(outside <= POWER_TOLERANCE) == outside.shape[1],
        other_duals=totals(outside > -POWER_TOLERANCE) > 0,
        # The first guess is already in proportion to load.
        other_shedding=(totals(movable & may_shed) > 1) & stepped[bases.row],
    )
    places = np.empty_like(bases.row)
    places[bases.row] = rows[:, 0]
    return found.take(places)
