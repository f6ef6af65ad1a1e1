"""Branch and bound on HiGHS. It has one thread and no time limit, so its answer is repeatable."""

from __future__ import annotations

import math

import highspy
import numpy as np
from scipy.sparse import csr_array, vstack

from reglament.methods.contract import Array
from reglament.methods.integer_programme.knapsacks import Knapsacks

# HiGHS has absolute tolerances: the largest value and each period's room are scaled to this.
_SCALE = 1e6
# How many choices that fit only within those tolerances are cut off before one is trimmed instead.
_MOST_CUTS = 20


def search(problem: Knapsacks, gap: float, node_limit: int) -> tuple[Array, float]:
    """The best choice found, and a value that no choice exceeds."""
    unit = float(problem.value.max()) / _SCALE
    solver = _solver(gap, node_limit)
    _state(problem, unit, solver)
    bound = problem.loose_bound()
    chosen = np.zeros(len(problem.value), bool)
    for _ in range(_MOST_CUTS):
        solver.run()
        if math.isfinite(proven := solver.getInfo().mip_dual_bound) and proven > 0:
            bound = min(bound, proven * unit)
        if (solution := solver.getSolution()).value_valid:
            chosen = np.array(solution.col_value) > 0.5
        if not (overfull := problem.overfull(chosen)):
            break
        for items in overfull:
            solver.addRow(-highspy.kHighsInf, len(items) - 1, len(items), items, np.ones(len(items)))
    return problem.settled(chosen), bound


def _solver(gap: float, node_limit: int) -> highspy.Highs:
    # HiGHS refuses a thread count that differs from an earlier run's on the calling thread.
    highspy.Highs.resetGlobalScheduler(True)
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    solver.setOptionValue("mip_rel_gap", gap)
    solver.setOptionValue("mip_abs_gap", 0.0)
    solver.setOptionValue("mip_max_nodes", min(node_limit, np.iinfo(np.int32).max))
    return solver


def _state(problem: Knapsacks, unit: float, solver: highspy.Highs) -> None:
    count = len(problem.value)
    items = np.arange(count, dtype=np.int32)
    solver.addVars(count, np.zeros(count), np.ones(count))
    solver.changeColsCost(count, items, problem.value / unit)
    solver.changeColsIntegrality(count, items, np.full(count, highspy.HighsVarType.kInteger))
    solver.changeObjectiveSense(highspy.ObjSense.kMaximize)
    shares = (problem.size / np.maximum(problem.room, 1)[problem.period]).astype(float)
    periods = csr_array((shares * _SCALE, (problem.period, items)))
    groups = csr_array((np.ones(count), (problem.group, items)))
    rows = vstack([periods, groups], format="csr")
    upper = np.concatenate([np.full(periods.shape[0], _SCALE), np.ones(groups.shape[0])])
    lower = np.full(len(upper), -highspy.kHighsInf)
    solver.addRows(len(upper), lower, upper, rows.nnz, rows.indptr, rows.indices, rows.data)
