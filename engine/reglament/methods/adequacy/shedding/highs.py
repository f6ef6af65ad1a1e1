"""Programmes one at a time, by HiGHS, which settles any state that the batched code cannot prove."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from reglament.methods.adequacy.shedding.sharing import optimal_face
from reglament.methods.adequacy.shedding.states import (
    POWER_TOLERANCE,
    PRICE_TOLERANCE,
    Solutions,
    States,
    breakpoints_met,
)
from reglament.methods.contract import Array

OBJECTIVE_SCALES = (1.0, 1e3, 0.03)
# HiGHS is held to a tenth of what the callers take for equal, so that its answers pass their checks.
OPTIONS = {
    "output_flag": False,
    "presolve": "off",
    "primal_feasibility_tolerance": POWER_TOLERANCE / 10,
    "dual_feasibility_tolerance": PRICE_TOLERANCE / 10,
}
# What is changed before each further try at a programme: the last has HiGHS's own defaults.
RETRIES: tuple[dict[str, object], ...] = (
    {},
    {"presolve": "on"},
    {"primal_feasibility_tolerance": 1e-7, "dual_feasibility_tolerance": 1e-7},
)
# A parabola is drawn with this many chords, over a range that shrinks this many times.
CHORDS, ZOOMS = 16, 14

Bounds = tuple[Array, Array]


class SolverError(Exception):
    """HiGHS neither solved a programme nor proved it infeasible."""


def _programme(matrix: Array, cost: Array) -> Any:
    """A solver with these rows and costs, whose bounds are still to be set."""
    import highspy

    solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    _set(solver, OPTIONS)
    rows, columns = matrix.shape
    solver.addVars(columns, np.zeros(columns), np.zeros(columns))
    solver.changeColsCost(columns, np.arange(columns), cost)
    row, column = np.nonzero(matrix)
    starts = np.searchsorted(row, np.arange(rows))
    solver.addRows(rows, np.zeros(rows), np.zeros(rows), len(row), starts, column, matrix[row, column])
    return solver


def _set(solver: Any, options: Mapping[str, object]) -> None:
    for name, value in options.items():
        solver.setOptionValue(name, value)


def _run(solver: Any, columns: Bounds, rows: Bounds, retries: int = len(RETRIES)) -> Any:
    """The solution within these bounds, or None if there is none."""
    solver.changeColsBounds(len(columns[0]), np.arange(len(columns[0])), *columns)
    solver.changeRowsBounds(len(rows[0]), np.arange(len(rows[0])), *rows)
    for tries in range(retries + 1):
        if tries:
            solver.clearSolver()
            _set(solver, RETRIES[tries - 1])
        solver.run()
        status = solver.getModelStatus().name
        if status in ("kOptimal", "kInfeasible"):
            solution = solver.getSolution() if status == "kOptimal" else None
            if tries > 1:
                _set(solver, OPTIONS)
            return solution
    raise SolverError(status)


def _column_bounds(states: States, row: int) -> Bounds:
    """Each zone's injection without shedding, then its shedding."""
    least = np.concatenate([states.floor[row], np.zeros(states.zones)])
    return least, np.concatenate([states.margin[row], states.ceiling[row] - states.margin[row]])


def _row_bounds(states: States, row: int) -> Bounds:
    balances = np.zeros(len(states.islands))
    return np.append(states.lower[row], balances), np.append(states.upper[row], balances)


def solve(states: States) -> Solutions:
    """Each state starts from the last one's basis. An infeasible state is left unsolved."""
    found = Solutions.unsolved(states)
    zones, balances = states.zones, len(states.islands)
    solver = None
    for row in range(len(states)):
        if solver is None or states.factors.ndim == 3:
            matrix = np.concatenate([states.factors_of(row), states.islands])
            solver = _programme(np.tile(matrix, 2), np.repeat([0.0, 1.0], zones))
        if solution := _run(solver, _column_bounds(states, row), _row_bounds(states, row)):
            found.injection[row] = np.reshape(solution.col_value, (2, zones)).sum(axis=0)
            found.price[row] = np.negative(solution.col_dual[:zones])
            found.tension[row] = np.negative(solution.row_dual[:-balances])
            found.solved[row] = True
    found.other_duals[:] = breakpoints_met(states, found.injection) + balances != zones
    return found


def least_cut(states: States, export: Array) -> Array:
    """The part of each zone's export, or import, without which the state has a solution.

    Its sum is the least that will do; of such cuts, the one with the least shedding is taken.
    """
    zones, cuts = states.zones, np.zeros(export.shape)
    size, shedding = np.repeat([0.0, 0.0, 1.0], zones), np.repeat([0.0, 1.0, 0.0], zones)
    last_matrix, last_bounds = np.zeros(0), np.zeros(0)
    for row, own in enumerate(export):
        flow = np.concatenate([states.factors_of(row), states.islands])
        matrix = np.vstack([np.hstack([flow, flow, flow * np.sign(own)]), size])
        (least, most), (lower, upper) = _column_bounds(states, row), _row_bounds(states, row)
        bounds = np.concatenate([least, most, lower, upper, own])
        if not np.array_equal(matrix, last_matrix):
            first, second = _programme(matrix, size), _programme(matrix, shedding)
        elif np.array_equal(bounds, last_bounds):
            cuts[row] = cuts[row - 1]
            continue
        last_matrix, last_bounds = matrix, bounds
        columns, lower = (
            (np.append(least, np.zeros(zones)), np.append(most, np.abs(own))),
            np.append(lower, 0),
        )
        if smallest := _run(first, columns, (lower, np.append(upper, np.inf))):
            best = _run(second, columns, (lower, np.append(upper, size @ smallest.col_value)))
            cuts[row] = np.sign(own) * (best or smallest).col_value[2 * zones :]
    return cuts


def share(states: States, injection: Array, price: Array, tension: Array) -> Array:
    """The optimal injections with the least sum of shed² / load; NaN for a state where HiGHS fails."""
    return _shared(_least_squares, states, injection, price, tension)


def share_by_chords(states: States, injection: Array, price: Array, tension: Array) -> Array:
    """The same by linear programmes alone: slow, but it holds where the active-set methods do not."""
    return _shared(_least_chords, states, injection, price, tension)


def _shared(
    minimise: Callable[[Array, Array, Array, Array], Array],
    states: States,
    injection: Array,
    price: Array,
    tension: Array,
) -> Array:
    low, high = optimal_face(states, price, tension)
    load = (states.ceiling - states.margin) * (np.abs(price - 1) <= PRICE_TOLERANCE)
    shared = injection.copy()
    for row in np.flatnonzero((load > 0).sum(axis=1) > 1).tolist():
        # The variables are changes from the known optimum, so the programme is feasible at zero.
        start, factors = injection[row], states.factors_of(row)
        values = np.append(start, factors @ start)
        bounds = np.array([np.minimum(low[row] - values, 0), np.maximum(high[row] - values, 0)])
        weight = np.divide(load[row].sum(), load[row], out=np.zeros(states.zones), where=load[row] > 0)
        matrix = np.concatenate([factors, states.islands])
        bounds = np.pad(bounds, ((0, 0), (0, len(states.islands))))
        shared[row] += minimise(matrix, weight, start - states.margin[row], bounds)
    return shared


def _least_squares(matrix: Array, weight: Array, shed: Array, bounds: Array) -> Array:
    """HiGHS's active-set method can cycle on a degenerate programme; rescaling the cost often frees it."""
    zones, curved = len(weight), np.flatnonzero(weight)
    columns, rows = (bounds[0, :zones], bounds[1, :zones]), (bounds[0, zones:], bounds[1, zones:])
    for scale in OBJECTIVE_SCALES:
        solver = _programme(matrix, scale * weight * shed)
        _set(solver, {**RETRIES[-1], "qp_iteration_limit": 20 * zones + 300})
        starts = np.searchsorted(curved, np.arange(zones + 1))
        solver.passHessian(zones, len(curved), 1, starts, curved, scale * weight[curved])
        with suppress(SolverError):
            if solution := _run(solver, columns, rows, retries=0):
                return np.array(solution.col_value)
    return np.full(zones, np.nan)


def _least_chords(matrix: Array, weight: Array, shed: Array, bounds: Array) -> Array:
    """Each zone's parabola is replaced by chords about the best point so far, ever shorter."""
    zones, curved = len(weight), np.flatnonzero(weight)
    move, chord = np.zeros(zones), 2 * np.ptp(bounds[:, curved], axis=0).max() / CHORDS
    columns = np.hstack([matrix, np.repeat(matrix[:, curved], CHORDS, axis=1)])
    solver, steps = _programme(columns, np.zeros(columns.shape[1])), np.arange(CHORDS) - CHORDS // 2
    for zoom in range(ZOOMS):
        at = np.append(move, matrix @ move)
        least, most = np.minimum(bounds[0] - at, 0), np.maximum(bounds[1] - at, 0)
        # The outermost chords go on to the bounds, so that no point is out of reach.
        edges = np.concatenate([[-np.inf], steps[1:] * chord, [np.inf]])
        widths = np.diff(np.clip(edges, least[curved, None], most[curved, None]))
        slopes = weight[curved, None] * ((shed + move)[curved, None] + (steps + 0.5) * chord)
        cost = np.append(np.zeros(zones), slopes / np.abs(slopes).mean())
        solver.changeColsCost(len(cost), np.arange(len(cost)), cost)
        low = np.append(least[:zones] * (weight == 0), -widths * (steps < 0))
        high = np.append(most[:zones] * (weight == 0), widths * (steps >= 0))
        solution = None
        with suppress(SolverError):
            solution = _run(solver, (low, high), (least[zones:], most[zones:]))
        if solution is None:
            return move if zoom else np.full(zones, np.nan)
        move += solution.col_value[:zones]
        move[curved] += np.reshape(solution.col_value[zones:], (-1, CHORDS)).sum(axis=1)
        chord /= 3
    return move
