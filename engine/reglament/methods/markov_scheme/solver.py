"""Kolmogorov's equations of a chain: the steady state, and the probability of a stop over time."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from reglament.methods.contract import Array
from reglament.methods.markov_scheme.chain import Chain

# Chains up to this size are solved as dense matrices, whatever the spread of their rates.
DENSE_STATES = 200
# So are chains up to this size when the iteration fails, though that takes seconds.
RESCUED_STATES = 2000
# The greatest imbalance between a state's inflow and outflow, relative to them, that counts as a solution.
IMBALANCE = 1e-13
# Bounds the time of a curve: steps, each costing its transitions and a fixed overhead.
CURVE_WORK = 1e10
STEP_OVERHEAD = 20_000


def steady_state(chain: Chain) -> Array | None:
    """The states' probabilities in the long run; None if the iteration does not settle."""
    if chain.size <= DENSE_STATES:
        return _eliminate(chain)
    # Threads slow these short dot products, and would make the last digits depend on the machine's cores.
    with threadpool_limits(1, "blas"):
        steady = _iterate(chain)
    return _eliminate(chain) if steady is None and chain.size <= RESCUED_STATES else steady


def _dense(chain: Chain) -> Array:
    rates = np.zeros((chain.size, chain.size))
    rates[chain.sources, chain.targets] = chain.rates
    return rates


def _inflows(chain: Chain, factors: Array) -> Any:
    """A sparse matrix with a row for each state, holding the factors of the moves into it."""
    from scipy.sparse import csr_array

    return csr_array((factors, (chain.targets, chain.sources)), shape=(chain.size, chain.size))


def _eliminate(chain: Chain) -> Array:
    """The Grassmann-Taksar-Heyman elimination: it never subtracts, so rare states keep their digits."""
    rates = _dense(chain)
    for last in range(chain.size - 1, 0, -1):
        rates[:last, last] /= rates[last, :last].sum()
        rates[:last, :last] += np.outer(rates[:last, last], rates[last, :last])
    weights = np.ones(chain.size)
    for state in range(1, chain.size):
        weights[state] = weights[:state] @ rates[:state, state]
        weights[: state + 1] /= weights[: state + 1].sum()
    return weights


def _iterate(chain: Chain) -> Array | None:
    """Solve for each state's ratio to its probability under independence, which is near 1 however rare."""
    from scipy.sparse.linalg import LinearOperator, bicgstab

    odds = np.exp(chain.log_odds[chain.sources] - chain.log_odds[chain.targets])
    inflows = _inflows(chain, chain.rates * odds / chain.leaving[chain.targets])
    independent = np.exp(chain.log_odds - chain.log_odds.max())
    independent /= independent.sum()
    # The last term stands for the equation that the probabilities add up to 1.
    balance = LinearOperator(inflows.shape, lambda x: x - inflows @ x + (independent * x).sum(), dtype=float)
    ratios = np.ones(chain.size)
    for _ in range(12):
        imbalance = inflows @ ratios - ratios
        if np.all(np.abs(imbalance) <= IMBALANCE * (np.abs(ratios) + 1e-3)):
            weights: Array = np.maximum(ratios, 0) * independent
            return weights / float(weights.sum())
        scale = np.abs(imbalance).max()
        ratios = ratios + scale * bicgstab(balance, imbalance / scale, rtol=1e-7, maxiter=1000)[0]
    return None


def stopped_at(chain: Chain, times: Array, steady: Array) -> Array | None:
    """The probability of a stop at each time after a start in state 0; None if it would take too long."""
    pace = 1.05 * float(chain.leaving.max())
    if pace == 0 or not times.any():
        return np.zeros(len(times))
    steps = _poisson_range(pace * float(times.max()))[1]
    if chain.size <= DENSE_STATES and (chain.size <= 50 or steps > 2000):
        return _stopped_by_squaring(chain, times, pace)
    after_jumps = _stopped_after_jumps(chain, pace, steps, steady)
    if after_jumps is None:
        return None
    return np.array([_poisson_mean(after_jumps, pace * time) for time in times.tolist()])


def _stopped_by_squaring(chain: Chain, times: Array, pace: float) -> Array:
    jump = _dense(chain) / pace + np.diag(1 - chain.leaving / pace)
    distinct, places = np.unique(times, return_inverse=True)
    state = np.eye(1, chain.size)[0]
    stopped = []
    previous, transition = -1.0, jump
    for span in np.diff(distinct, prepend=0).tolist():
        if not math.isclose(span, previous, rel_tol=1e-13):
            previous, transition = span, _transition(jump, pace * span)
        state = state @ transition
        stopped.append(state[chain.up :].sum())
    curve: Array = np.array(stopped)[places]
    return curve


def _transition(jump: Array, jumps: float) -> Array:
    """The transition matrix of a span in which so many jumps are expected."""
    halvings = max(0, math.frexp(jumps)[1] + 1)
    term = total = np.eye(len(jump))
    for order in range(1, 18):
        term = term @ jump * (math.ldexp(jumps, -halvings) / order)
        total = total + term
    for _ in range(halvings):
        total = total / total.sum(axis=1, keepdims=True)
        total = total @ total
    transition: Array = total / total.sum(axis=1, keepdims=True)
    return transition


def _stopped_after_jumps(chain: Chain, pace: float, steps: int, steady: Array) -> Array | None:
    """Uniformisation. The list ends early once the chain has settled: its last entry then holds for ever."""
    inflows, staying = _inflows(chain, chain.rates / pace), 1 - chain.leaving / pace
    state = np.eye(1, chain.size)[0]
    stopped = [0.0]
    for step in range(steps):
        if step * (len(chain.rates) + STEP_OVERHEAD) > CURVE_WORK:
            return None
        if step % 32 == 31 and np.abs(state - steady).sum() < 1e-12:
            return np.array([*stopped, steady[chain.up :].sum()])
        state = inflows @ state + staying * state
        stopped.append(state[chain.up :].sum())
    return np.array(stopped)


def _poisson_range(mean: float) -> tuple[int, int]:
    """Counts outside this range have a total probability below 1e-17."""
    spread = 9 * math.sqrt(mean) + 25
    return max(0, int(mean - spread)), int(mean + spread)


def _poisson_mean(values: Array, mean: float) -> float:
    low, high = _poisson_range(mean)
    if mean == 0 or low >= len(values):
        return float(values[-1 if mean else 0])
    counts = np.arange(low, high + 1)
    logs = np.concatenate([[0], np.cumsum(np.log(mean / counts[1:]))])
    weights = np.exp(logs - logs.max())
    return float(weights @ values[np.minimum(counts, len(values) - 1)] / weights.sum())
