"""Estimates from one right-censored sample: maximum likelihood, and the Kaplan-Meier curve."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from reglament.methods.contract import Array

# Each observation's log-likelihood at its standardised time, with the first and second derivatives.
Terms = Callable[[Array, Array], tuple[Array, Array, Array]]
LOG_ROOT_TWO_PI = math.log(2 * math.pi) / 2


def fit_laws(times: Array, failed: Array) -> dict[str, tuple[float, ...]]:
    """The parameters and then the log-likelihood of each law whose likelihood has a maximum."""
    failures, total = int(failed.sum()), float(times.sum())
    if not failures or not total:
        return {}
    laws: dict[str, tuple[float, ...]] = {
        "exponential": (failures / total, failures * (math.log(failures / total) - 1))
    }
    if normal := _fit_location_scale(times, failed, _normal_terms):
        laws["normal"] = normal
    if times[failed].min() == 0:
        return laws
    positive = times > 0
    logs, failed = np.log(times[positive]), failed[positive]
    # The density of a time is that of its logarithm divided by the time.
    change = float(logs[failed].sum())
    if fit := _fit_location_scale(logs, failed, _normal_terms):
        laws["lognormal"] = (fit[0], fit[1], fit[2] - change)
    if (fit := _fit_location_scale(logs, failed, _extreme_value_terms)) and fit[0] < 700:
        laws["weibull"] = (math.exp(fit[0]), 1 / fit[1], fit[2] - change)
    return laws


def _extreme_value_terms(z: Array, failed: Array) -> tuple[Array, Array, Array]:
    grown = np.exp(np.minimum(z, 300))
    return failed * z - grown, failed - grown, -grown


def _normal_terms(z: Array, failed: Array) -> tuple[Array, Array, Array]:
    from scipy.special import log_ndtr

    log_density, log_survival = -z * z / 2 - LOG_ROOT_TWO_PI, log_ndtr(-z)
    hazard = np.exp(log_density - log_survival)
    return (
        np.where(failed, log_density, log_survival),
        np.where(failed, -z, -hazard),
        np.where(failed, -1, hazard * (z - hazard)),
    )


def _fit_location_scale(values: Array, failed: Array, terms: Terms) -> tuple[float, float, float] | None:
    """Newton's method in z = slope * x + shift, where the log-likelihood is concave and so has one peak."""
    centre, spread = float(values[failed].mean()), float(values.max() - values[failed].min())
    # If every failure is at the very last time, the likelihood grows without bound as the law narrows.
    if spread <= 1e-12 * abs(centre):
        return None
    design = np.column_stack([(values - centre) / spread, np.ones(len(values))])
    failures = int(failed.sum())

    def height(point: Array) -> float:
        if point[0] <= 0:
            return -math.inf
        return float(terms(design @ point, failed)[0].sum()) + failures * math.log(point[0])

    point = np.array([1.0, 0.0])
    for _ in range(200):
        _, first, second = terms(design @ point, failed)
        gradient = first @ design + [failures / point[0], 0]
        hessian = (design.T * second) @ design - np.diag([failures / point[0] ** 2, 0])
        step = np.linalg.solve(hessian, -gradient)
        promised = float(gradient @ step)
        # Near the peak the rise is lost in rounding, and the full step is safe.
        while promised > 1e-6 and not height(point + step) > height(point) and step.any():
            step /= 2
        point = point + step
        if promised < 1e-18 * failures:
            scale = spread / float(point[0])
            return centre - float(point[1]) * scale, scale, height(point) - failures * math.log(spread)
    return None


def kaplan_meier(times: Array, failed: Array) -> Array:
    """The share that outlives each observation's time. An item withdrawn at a time was at risk at it."""
    distinct, places, ending = np.unique(times, return_inverse=True, return_counts=True)
    at_risk = np.cumsum(ending[::-1])[::-1]
    survival: Array = np.cumprod(1 - np.bincount(places, failed, len(distinct)) / at_risk)[places]
    return survival
