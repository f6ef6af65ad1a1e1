"""Branch and bound on HiGHS. It has one thread and no time limit, so its answer is repeatable."""

from __future__ import annotations

import math
from collections.abc import Iterator

import highspy
import numpy as np
from scipy.sparse import csr_array, vstack

from reglament.methods.contract import Array
from reglament.methods.integer_programme.knapsacks import Knapsacks

# HiGHS has absolute tolerances: the largest value and each period's room are scaled to this.
_SCALE = 1e6
# How many choices that fit only within those tolerances are cut off before one is trimmed instead.
_MOST_CUTS = 20
# Totals that differ by less than this share are equal.
_TIE = 1e-12
_MOST_TIES = 200
# The share of a count that a step with a gap may give up when not all fit: the last few are the hardest.
MERIT_SLACK = 0.01
# How many groups are left open in each search near the relaxed optimum, and the nodes that it may take.
_CORES, _CORE_NODES = (30, 120, 400), 300


def search(problem: Knapsacks, gap: float, node_limit: int) -> tuple[Array, float]:
    """The best choice found, and a value that no choice of the same merit exceeds."""
    chosen = problem.best_of_each()
    if not problem.overfull(chosen):
        return chosen, problem.worth(chosen)[-1]
    chosen, floors = np.zeros(len(chosen), bool), np.zeros(len(problem.merit), int)
    for level, merit in enumerate(problem.merit):
        if merit.any():
            chosen = _most_merit(problem, merit, floors, chosen, gap, node_limit)
            floors[: level + 1] = problem.merit[: level + 1, chosen].sum(axis=1)
    chosen, bound = _Model(problem, problem.value, floors, gap, node_limit).improve(chosen)
    chosen, bound = problem.twins_in_order(chosen), min(bound, problem.loose_bound())
    *counts, value = problem.worth(chosen)
    if counts != list(map(problem.groups_with, problem.merit)):
        # Counts that were sought with a gap prove no optimum.
        bound = max(bound, value + gap * abs(value))
    if gap == 0 and bound <= value + 1e-9 * np.abs(problem.value[chosen]).sum():
        chosen = _first_of_equals(problem, chosen, floors, node_limit)
    return chosen, bound


def _most_merit(
    problem: Knapsacks, merit: Array, floors: Array, start: Array, gap: float, node_limit: int
) -> Array:
    """Where it may be that every group can count, the search goes on until they do."""
    everyone = problem.groups_with(merit)
    chosen, bound = _Model(problem, merit, floors, MERIT_SLACK if gap else 0, node_limit).improve(start)
    if 0 < gap < MERIT_SLACK and merit[chosen].sum() < everyone < bound + 0.5:
        chosen, _ = _Model(problem, merit, floors, 0.5 / everyone, node_limit).improve(chosen)
    return chosen


def _first_of_equals(problem: Knapsacks, chosen: Array, floors: Array, node_limit: int) -> Array:
    """Of the best choices, the one that takes the earliest offer where they first differ."""
    least = problem.worth(chosen)[-1] - _TIE * np.abs(problem.value[chosen]).sum()
    for _ in range(_MOST_TIES):
        model = _Model(problem, problem.value, floors, 0, node_limit)
        found = model.solve()[0] if model.require_earlier(chosen, least) else None
        if found is None or problem.overfull(found) or problem.worth(found)[-1] < least:
            break
        chosen = problem.twins_in_order(found)
    return chosen


class _Model:
    """The greatest total of `gain`, with each count of merit at its floor or above."""

    def __init__(self, problem: Knapsacks, gain: Array, floors: Array, gap: float, node_limit: int) -> None:
        self.problem, self.gain, self.floors, self.gap = problem, gain, floors, gap
        self.node_limit = node_limit
        self.unit = float(np.abs(gain).max() or 1) / _SCALE
        self.solver = _solver(gap, node_limit)
        self._add_switches(-gain / self.unit)
        count = len(gain)
        # Room below the sizes' common divisor holds nothing, and would only tempt the solver's tolerance.
        steps = np.array([math.gcd(*sizes.tolist()) or 1 for sizes in problem.size.T], problem.size.dtype)
        shares = (problem.size / np.maximum(problem.room // steps * steps, 1)).astype(float)
        numbers = np.unique(problem.group, return_inverse=True)[1]
        groups = csr_array((np.ones(count), (numbers, np.arange(count))))
        rows = vstack([csr_array(shares.T * _SCALE), groups, csr_array(-problem.merit)], format="csr")
        upper = np.concatenate([np.full(len(steps), _SCALE), np.ones(groups.shape[0]), -floors])
        lower = np.full(len(upper), -highspy.kHighsInf)
        self.solver.addRows(len(upper), lower, upper, rows.nnz, rows.indptr, rows.indices, rows.data)

    def _add_switches(self, costs: Array) -> Array:
        first, count = self.solver.getNumCol(), len(costs)
        columns = np.arange(first, first + count, dtype=np.int32)
        self.solver.addVars(count, np.zeros(count), np.ones(count))
        self.solver.changeColsCost(count, columns, costs)
        self.solver.changeColsIntegrality(count, columns, np.full(count, highspy.HighsVarType.kInteger))
        return columns

    def _at_most(self, most: float, added: Array, subtracted: Array) -> None:
        signs = np.concatenate([np.ones(len(added)), -np.ones(len(subtracted))])
        columns = np.concatenate([added, subtracted]).astype(np.int32)
        self.solver.addRow(-highspy.kHighsInf, most, len(columns), columns, signs)

    def require_earlier(self, chosen: Array, least: float) -> bool:
        """Some group must take an earlier offer than it has, while those before it keep theirs."""
        groups = self.problem.groups
        earlier = [rows[np.cumsum(chosen[rows]) == 0] for rows in groups]
        differs = self._add_switches(np.zeros(len(groups)))
        self._at_most(-1, differs[:0], differs)
        for number, rows in enumerate(groups):
            self._at_most(0, differs[number : number + 1], earlier[number])
            if chosen[rows].any():
                self._at_most(0, differs[number + 1 :], rows[chosen[rows]])
        self.solver.setOptionValue("objective_bound", -least / self.unit + 1e-2)
        return any(map(len, earlier))

    def solve(self) -> tuple[Array | None, float]:
        chosen, bound = None, math.inf
        for _ in range(_MOST_CUTS):
            self.solver.run()
            if math.isfinite(proven := self.solver.getInfo().mip_dual_bound):
                bound = min(bound, -proven * self.unit)
            if not (solution := self.solver.getSolution()).value_valid:
                break
            chosen = np.array(solution.col_value)[: len(self.gain)] > 0.5
            if not (overfull := self.problem.overfull(chosen)):
                break
            for offers in overfull:
                self._at_most(len(offers) - 1, offers, offers[:0])
        return chosen, bound

    def improve(self, start: Array) -> tuple[Array, float]:
        """`start` fits and keeps the floors, and so does the answer, which is no worse."""
        bound = math.inf
        for found, proven in self._near_relaxation() if self.gap else ():
            start, bound = self._better(found, start), proven
            if bound - (total := self.gain[start].sum()) <= self.gap * abs(total):
                return start, bound
        if start.any():
            self.solver.setSolution(len(start), np.arange(len(start), dtype=np.int32), start.astype(float))
        found, proven = self.solve()
        return self._better(found, start), min(bound, proven)

    def _better(self, found: Array | None, start: Array) -> Array:
        choices = (self.problem.settled(own) for own in (found, start) if own is not None)
        kept = (own for own in choices if (self.problem.merit[:, own].sum(axis=1) >= self.floors).all())
        return max(kept, key=lambda own: self.gain[own].sum())

    def _near_relaxation(self) -> Iterator[tuple[Array | None, float]]:
        """Few limits join the groups, so the relaxed optimum settles nearly all of them. Search the rest."""
        problem = self.problem
        if len(problem.groups) <= _CORES[-1]:
            return
        self.solver.setOptionValue("solve_relaxation", True)
        self.solver.run()
        self.solver.setOptionValue("solve_relaxation", False)
        if self.solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return
        solution, bound = (
            self.solver.getSolution(),
            -self.solver.getInfo().objective_function_value * self.unit,
        )
        whole = np.array(solution.col_value) > 1 - 1e-6
        # What it would cost a group to do otherwise: to take another offer, or none.
        periods, firsts = len(problem.room), [rows[0] for rows in problem.groups]
        regrets = np.minimum.reduceat(np.where(whole, np.inf, np.abs(solution.col_dual)), firsts)
        idle = np.abs(solution.row_dual[periods : periods + len(firsts)])
        regrets = np.where(np.logical_or.reduceat(whole, firsts), np.minimum(regrets, idle), regrets)
        order = np.argsort(
            regrets + np.add.reduceat(whole * np.abs(solution.col_dual), firsts), kind="stable"
        )
        # Making the relaxed optimum whole costs about a group for each limit.
        short = self.floors < list(map(problem.groups_with, problem.merit))
        self.floors = self.floors - short * np.minimum(periods + 2, (self.floors * MERIT_SLACK).astype(int))
        bound = math.floor(bound + 1e-6) if self.gain.dtype.kind == "i" else bound
        yield whole, bound
        columns = np.arange(len(whole), dtype=np.int32)
        for count in _CORES:
            free = np.isin(columns, np.concatenate([problem.groups[own] for own in order[:count]]))
            core = _Model(problem, self.gain, self.floors, self.gap / 4, min(self.node_limit, _CORE_NODES))
            core.solver.setOptionValue("mip_allow_restart", False)
            lower, upper = np.array([whole & ~free, whole | free], np.float64)
            core.solver.changeColsBounds(len(columns), columns, lower, upper)
            yield core.solve()[0], bound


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
