"""Powers and the built-in functions, with their faults and the bounds of their results."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from reglament.evaluation import bounds, residues
from reglament.evaluation.bounds import MARGIN, TINY, UNIT, Bound, Figure
from reglament.evaluation.causes import DOUBT, Cause
from reglament.evaluation.values import Array, Gaps, Mask, Value, either, flag
from reglament.evaluation.vector import arithmetic, decimals
from reglament.language.builtins import BUILTINS
from reglament.model import tree

# Libraries promise no last digit. These allow several times the worst errors that numpy and scipy report.
_ELEMENTARY_ERROR, _SPECIAL_ERROR = 16 * UNIT, 1e-12
_ELEMENTARY = ("exp", "ln", "lg", "sqrt", "expm1", "ln1p")
# Steps inside a law, such as x / scale, act as an error of its arguments.
_INNER_ERROR = 8 * UNIT
_DISCRETE = {"binomial_pmf": 2, "binomial_cdf": 2, "poisson_pmf": 1, "poisson_cdf": 1}
_LONGEST_EXACT_POWER = 64
# For this many, a coarse bound is taken from fine ones.
_FEW_CELLS = 20_000


def power(expr: tree.Arithmetic, base: Value, exponent: Value, gaps: Gaps) -> Value:
    if not (base.data > base.bound.error).all():
        is_zero, doubt = decimals.compare("=", base, decimals.ZERO)
        # Near zero a whole positive power is smooth, and anything else has an edge.
        is_smooth = (exponent.bound.error == 0) & (exponent.data > 0)
        gaps = flag(gaps, DOUBT, None if doubt is None else doubt & ~is_smooth)
        base = either(is_zero & ~is_smooth, decimals.ZERO, base)
        nearest = decimals.nearest_whole(exponent)
        is_whole, doubt = decimals.compare("=", exponent, nearest)
        gaps = flag(gaps, DOUBT, None if doubt is None else doubt & (base.data <= 0))
        exponent = either(is_whole & (base.data <= 0), nearest, exponent)
        gaps = flag(gaps, Cause("division", "", expr), (base.data == 0) & (exponent.data < 0))
        gaps = flag(gaps, Cause("domain", "^", expr), (base.data < 0) & ~is_whole)
    data = np.power(base.data, exponent.data)
    return Value(data, gaps, _power_bound(data, base, exponent))


def _power_bound(data: Array, base: Value, exponent: Value) -> Bound:
    a, b, times = base.bound, exponent.bound, exponent.data
    is_repeated = (b.error == 0) & (times >= 0) & (times <= _LONGEST_EXACT_POWER)
    if a.fine or b.fine:
        error = _spread(np.power, data, [base, exponent], 0) + _ELEMENTARY_ERROR * np.abs(data) + TINY
        places = np.where(is_repeated, a.places * times, np.inf)
        is_plain = ((a.error == 0) & np.isin(base.data, (0, 1))) | ((b.error == 0) & (times == 0))
        bound = bounds.of_cells((np.abs(data), error, places, a.factor ** np.abs(times)))
        return _finished("^", data, [base, exponent], bound, is_plain)
    if data.size <= _FEW_CELLS:
        return _power_bound(data, _refined(base), _refined(exponent)).coarse
    if not is_repeated.all():
        return bounds.UNKNOWN
    most, top = times.max(), np.maximum(a.size + a.error, 1)
    size = top**most * MARGIN
    error = (most * a.error / top + _ELEMENTARY_ERROR) * size
    return Bound(size, error, a.places * most, a.factor**most)


def _spread(function: Callable[..., Array], data: Array, terms: list[Value], inner: float) -> Figure:
    """How far the result moves as each argument in turn goes to the ends of its range, doubled."""
    total: Figure = 0.0
    arguments = [term.data for term in terms]
    for position, term in enumerate(terms):
        error = term.bound.error
        # A step of less than two units could be rounded away.
        step = np.where(error == 0, 0, error + 2 * UNIT * np.abs(term.data)) + inner * np.abs(term.data)
        if not step.any():
            continue
        shifts = [
            np.abs(function(*arguments[:position], end, *arguments[position + 1 :]) - data)
            for end in (term.data - step, term.data + step)
        ]
        # A number as it was written cannot lie beyond the edge of the domain that its float is on.
        total = total + (np.fmax if term.bound.faithful else np.maximum)(*shifts)
    return 2 * total


def builtin(expr: tree.Call, terms: list[Value], gaps: Gaps) -> Value:
    function = BUILTINS[expr.name]
    if function.domain:
        for position in range(len(terms)):
            terms[position], doubt = _at_edge(function.domain, terms, position)
            gaps = flag(gaps, DOUBT, doubt)
        inside = np.atleast_1d(function.domain(*(term.data for term in terms)))
        gaps = flag(gaps, Cause("domain", expr.name, expr), ~inside)
    data = function.fast(np, *(term.data for term in terms))
    return Value(data, gaps, _builtin_bound(expr.name, data, terms))


def _at_edge(domain: Callable[..., Mask], terms: list[Value], position: int) -> tuple[Value, Mask | None]:
    """The edges of domains are whole numbers. An argument that is exactly on one is put there."""
    term = terms[position]
    if term.bound.faithful:
        return term, None
    nearest = decimals.nearest_whole(term)
    is_whole, doubt = decimals.compare("=", term, nearest)
    if not (is_whole.any() or (doubt is not None and doubt.any())):
        return term, None
    # Later arguments may be counts that are not yet put on their whole numbers.
    others = [own.data for own in terms]
    rounded = [*others[: position + 1], *map(np.rint, others[position + 1 :])]
    step, matters = np.maximum(0.5, 2 * term.bound.error), ~(term.bound.error < np.inf)
    for rest in (others, rounded):
        on, *around = (
            domain(*rest[:position], nearest.data + shift, *rest[position + 1 :])
            for shift in (0, -0.5, 0.5, -step, step)
        )
        for beside in around:
            matters = matters | (on != beside)
    matters = np.atleast_1d(matters)
    return either(is_whole & matters, nearest, term), None if doubt is None else doubt & matters


def _builtin_bound(name: str, data: Array, terms: list[Value]) -> Bound:
    first = terms[0].bound
    if not any(term.bound.fine for term in terms):
        if data.size > _FEW_CELLS:
            return _by_steepest_slope(name, data, terms)
        return _builtin_bound(name, data, list(map(_refined, terms))).coarse
    counts = [term.data for term in terms[: _DISCRETE.get(name, 0)]]
    # The logarithms that a discrete law subtracts grow with its counts.
    own = _ELEMENTARY_ERROR if name in _ELEMENTARY else _SPECIAL_ERROR * (1 + sum(counts))
    spread = _spread(
        lambda *arguments: BUILTINS[name].fast(np, *counts, *arguments),
        data,
        terms[len(counts) :],
        0 if name in _ELEMENTARY else _INNER_ERROR,
    )
    bound = bounds.of_cells((np.abs(data), spread + own * np.abs(data) + TINY, np.inf, np.inf))
    bound = _finished(name, data, terms, bound, _is_plain(name, terms[0]))
    if name == "normal_quantile":
        is_median = first.faithful & (terms[0].data == 0.5)
        return bounds.chosen(is_median, bounds.refined(terms[1].data, terms[1].bound), bound)
    return bound


def _refined(term: Value) -> Value:
    return Value(term.data, {}, bounds.refined(term.data, term.bound))


def _by_steepest_slope(name: str, data: Array, terms: list[Value]) -> Bound:
    """A coarse bound for the functions that long columns most often go through."""
    size, brought = (
        np.fmax(np.fmax.reduce(data, axis=None), -np.fmin.reduce(data, axis=None)),
        terms[0].bound.error,
    )
    if name in ("exp", "expm1"):
        top = size + (name == "expm1")
        error = top * np.expm1(brought) + _ELEMENTARY_ERROR * size + TINY * np.exp(brought)
    elif name in ("normal_cdf", "normal_survival", "normal_log_survival"):
        distance = _at_true_size(arithmetic.subtract(_at_true_size(terms[0]), terms[1]))
        score = _at_true_size(arithmetic.divide(distance, terms[2])).bound
        slope = score.size + score.error + 1 if name == "normal_log_survival" else 1
        error = slope * score.error + _SPECIAL_ERROR * size + TINY
    else:
        return bounds.UNKNOWN
    return replace(bounds.UNKNOWN, size=size, error=error * MARGIN)


def _at_true_size(term: Value) -> Value:
    """A derived size can be far too large: that of `year - calc_year` is twice a year's."""
    size = np.fmin(term.bound.size, bounds.magnitude(term.data))
    return Value(term.data, {}, replace(term.bound, size=size))


def _finished(name: str, data: Array, terms: list[Value], bound: Bound, is_plain: Mask) -> Bound:
    """With its residue, and with no error where the result is plainly 0 or 1."""
    residue = np.where(is_plain, data, residues.of_function(name, *map(arithmetic.residue_of, terms)))
    return bounds.known_whole(replace(bound, error=np.where(is_plain, 0, bound.error), residue=residue))


def _is_plain(name: str, first: Value) -> Mask:
    """Where a function starts from exactly 0 or 1, as the laws of lifetime do at age 0."""
    law, _, part = name.partition("_")
    starts_plainly = name in _ELEMENTARY or (
        law in ("exponential", "weibull", "lognormal") and part in ("cdf", "survival")
    )
    found: Mask = starts_plainly & (first.bound.error == 0) & (first.data == (name in ("ln", "lg")))
    return found


def remainder(dividend: Value, divisor: Value) -> tuple[Value, Mask | None]:
    a, b = dividend.bound, divisor.bound
    if not (np.any(a.error) or np.any(b.error)):
        return Value(np.mod(dividend.data, divisor.data), {}, bounds.decimals(np.max(b.size), 0)), None
    quotient = arithmetic.divide(dividend, divisor)
    times, doubt = decimals.to_whole(quotient, upward=False)
    rest = arithmetic.subtract(dividend, arithmetic.multiply(divisor, times))
    # A multiple leaves nothing, though the floats may leave a little of either sign.
    # Where that is in doubt, so is the floor.
    divides, _ = decimals.compare("=", quotient, times)
    return replace(rest, data=np.where(divides, 0.0, rest.data)), doubt
