"""Programmes one at a time, by HiGHS, which settles any state that the batched code cannot prove."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from reglament.methods.adequacy.shedding.sharing import optimal_face
from reglament.methods.adequacy.shedding.states import PRICE_TOLERANCE, Solutions, States, breakpoints_met
from reglament.methods.contract import Array

OBJECTIVE_SCALES = (1.0, 1e3, 0.03)


class SolverError(Exception):
    """HiGHS neither solved a programme nor proved it infeasible."""


def _programme(matrix: Array, cost: Array) -> Any:
    """A solver with these rows and costs, whose bounds are still to be set."""
    import highspy

    solver: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("primal_feasibility_tolerance", 1e-8)
    rows, columns = matrix.shape
    solver.addVars(columns, np.zeros(columns), np.zeros(columns))
    solver.changeColsCost(columns, np.arange(columns), cost)
    row, column = np.nonzero(matrix)
    starts = np.searchsorted(row, np.arange(rows))
    solver.addRows(rows, np.zeros(rows), np.zeros(rows), len(row), starts, column, matrix[row, column])
    return solver


def _run(solver: Any, columns: tuple[Array, Array], rows: tuple[Array, Array]) -> Any:
    """The solution within these bounds, or None if there is none."""
    solver.changeColsBounds(len(columns[0]), np.arange(len(columns[0])), *columns)
    solver.changeRowsBounds(len(rows[0]), np.arange(len(rows[0])), *rows)
    for _ in range(2):
        solver.run()
        status = solver.getModelStatus().name
        if status in ("kOptimal", "kInfeasible"):
            return solver.getSolution() if status == "kOptimal" else None
        solver.clearSolver()
    raise SolverError(status)


def solve(states: States) -> Solutions:
    """Each state starts from the last one's basis. An infeasible state is left unsolved."""
    found = Solutions.unsolved(states)
    zones, balances = states.zones, np.zeros(len(states.islands))
    solver = None
    for row in range(len(states)):
        if solver is None or states.factors.ndim == 3:
            matrix = np.concatenate([states.factors_of(row), states.islands])
            solver = _programme(np.tile(matrix, 2), np.repeat([0.0, 1.0], zones))
        least = np.concatenate([states.floor[row], np.zeros(zones)])
        most = np.concatenate([states.margin[row], states.ceiling[row] - states.margin[row]])
        limits = np.append(states.lower[row], balances), np.append(states.upper[row], balances)
        if solution := _run(solver, (least, most), limits):
            found.injection[row] = np.reshape(solution.col_value, (2, zones)).sum(axis=0)
            found.price[row] = np.negative(solution.col_dual[:zones])
            found.tension[row] = np.negative(solution.row_dual[: -len(balances)])
            found.solved[row] = True
    found.other_duals[:] = breakpoints_met(states, found.injection) + len(balances) != zones
    return found


def share(states: States, injection: Array, price: Array, tension: Array) -> Array:
    """The optimal injections with the least sum of shed² / load; NaN for a state where HiGHS fails."""
    low, high = optimal_face(states, price, tension)
    zones = states.zones
    load = (states.ceiling - states.margin) * (np.abs(price - 1) <= PRICE_TOLERANCE)
    shared = injection.copy()
    for row in np.flatnonzero((load > 0).sum(axis=1) > 1).tolist():
        # The variables are changes from the known optimum, so the programme is feasible at zero.
        start, factors = injection[row], states.factors_of(row)
        values = np.append(start, factors @ start)
        least, most = np.minimum(low[row] - values, 0), np.maximum(high[row] - values, 0)
        weight = np.divide(load[row].sum(), load[row], out=np.zeros(zones), where=load[row] > 0)
        matrix, bounds = np.concatenate([factors, states.islands]), np.array([least, most])
        shared[row] += _least_squares(matrix, weight, start - states.margin[row], bounds)
    return shared


def _least_squares(matrix: Array, weight: Array, shed: Array, bounds: Array) -> Array:
    """HiGHS's active-set method can cycle on a degenerate programme; rescaling the cost often frees it."""
    zones, curved = len(weight), np.flatnonzero(weight)
    limits = np.pad(bounds[:, zones:], ((0, 0), (0, len(matrix) + zones - bounds.shape[1])))
    for scale in OBJECTIVE_SCALES:
        solver = _programme(matrix, scale * weight * shed)
        solver.setOptionValue("primal_feasibility_tolerance", 1e-7)
        solver.setOptionValue("qp_iteration_limit", 100 * zones)
        starts = np.searchsorted(curved, np.arange(zones + 1))
        solver.passHessian(zones, len(curved), 1, starts, curved, scale * weight[curved])
        with suppress(SolverError):
            if solution := _run(solver, (bounds[0, :zones], bounds[1, :zones]), (limits[0], limits[1])):
                return np.array(solution.col_value)
    return np.full(zones, np.nan)
