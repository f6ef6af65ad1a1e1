"""Mathematical functions of the language: each one's arity, domain and two computations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from reglament.language import laws

# Beyond this count the terms of a discrete law lose digits in floating point.
LARGEST_COUNT = 1_000_000


@dataclass(frozen=True)
class Builtin:
    """`fast` takes numpy and arrays; `exact` takes sympy and its numbers or expressions.

    `domain` must work on both kinds of argument, so it joins comparisons with `&`. Outside it is a fault.
    """

    arity: int
    fast: Callable[..., Any]
    exact: Callable[..., Any]
    domain: Callable[..., Any] | None = None


def special() -> Any:
    """scipy.special, which is slow to import and rarely needed."""
    return import_module("scipy.special")


def _normal_pdf(np: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return np.exp(-(((x - mean) / deviation) ** 2) / 2) / (deviation * np.sqrt(2 * np.pi))


def _weibull_pdf(np: Any, x: Any, scale: Any, shape: Any) -> Any:
    survival = np.exp(-np.power(x / scale, shape))
    return np.where(survival > 0, shape / scale * np.power(x / scale, shape - 1) * survival, 0.0)


def _binomial_pmf(np: Any, m: Any, n: Any, p: Any) -> Any:
    m, n = np.rint(m), np.rint(n)
    rest = np.maximum(n - m, 0)
    ways = -np.log1p(n) - special().betaln(rest + 1, m + 1)
    return np.where(m <= n, np.exp(ways + special().xlogy(m, p) + special().xlog1py(rest, -p)), 0.0)


def _binomial_cdf(np: Any, m: Any, n: Any, p: Any) -> Any:
    m, n = np.rint(m), np.rint(n)
    return np.where(m < n, special().betaincc(m + 1, np.maximum(n - m, 1), p), 1.0)


def _poisson_pmf(np: Any, m: Any, mean: Any) -> Any:
    return np.exp(special().xlogy(np.rint(m), mean) - mean - special().gammaln(np.rint(m) + 1))


def _is_count(m: Any) -> Any:
    return (m >= 0) & (m <= LARGEST_COUNT) & (m % 1 == 0)


def _normal_domain(x: Any, mean: Any, deviation: Any) -> Any:
    return deviation > 0


def _normal_quantile_domain(p: Any, mean: Any, deviation: Any) -> Any:
    return (p > 0) & (p < 1) & (deviation > 0)


def _lognormal_domain(x: Any, mean: Any, deviation: Any) -> Any:
    return (x >= 0) & (deviation > 0)


def _exponential_domain(x: Any, rate: Any) -> Any:
    return (x >= 0) & (rate >= 0)


def _weibull_domain(x: Any, scale: Any, shape: Any) -> Any:
    return (x >= 0) & (scale > 0) & (shape > 0)


def _binomial_domain(m: Any, n: Any, p: Any) -> Any:
    return _is_count(m) & _is_count(n) & (p >= 0) & (p <= 1)


def _poisson_domain(m: Any, mean: Any) -> Any:
    return _is_count(m) & (mean >= 0)


BUILTINS: dict[str, Builtin] = {
    "exp": Builtin(1, lambda np, x: np.exp(x), lambda sp, x: sp.exp(x)),
    "ln": Builtin(1, lambda np, x: np.log(x), lambda sp, x: sp.log(x), lambda x: x > 0),
    "lg": Builtin(1, lambda np, x: np.log10(x), lambda sp, x: sp.log(x) / sp.log(10), lambda x: x > 0),
    "sqrt": Builtin(1, lambda np, x: np.sqrt(x), lambda sp, x: sp.sqrt(x), lambda x: x >= 0),
    "expm1": Builtin(1, lambda np, x: np.expm1(x), lambda sp, x: 2 * sp.exp(x / 2) * sp.sinh(x / 2)),
    "ln1p": Builtin(1, lambda np, x: np.log1p(x), laws.ln1p, lambda x: x > -1),
    "gamma_function": Builtin(1, lambda np, x: special().gamma(x), laws.gamma_function, lambda x: x > 0),
    "normal_cdf": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((x - mean) / deviation),
        laws.normal_cdf,
        _normal_domain,
    ),
    "normal_survival": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((mean - x) / deviation),
        laws.normal_survival,
        _normal_domain,
    ),
    "normal_log_survival": Builtin(
        3,
        lambda np, x, mean, deviation: special().log_ndtr((mean - x) / deviation),
        laws.normal_log_survival,
        _normal_domain,
    ),
    "normal_pdf": Builtin(3, _normal_pdf, laws.normal_pdf, _normal_domain),
    "normal_quantile": Builtin(
        3,
        lambda np, p, mean, deviation: mean + deviation * special().ndtri(p),
        laws.normal_quantile,
        _normal_quantile_domain,
    ),
    "lognormal_cdf": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((np.log(x) - mean) / deviation),
        laws.lognormal_cdf,
        _lognormal_domain,
    ),
    "lognormal_survival": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((mean - np.log(x)) / deviation),
        laws.lognormal_survival,
        _lognormal_domain,
    ),
    "lognormal_pdf": Builtin(
        3,
        lambda np, x, mean, deviation: np.where(x > 0, _normal_pdf(np, np.log(x), mean, deviation) / x, 0.0),
        laws.lognormal_pdf,
        _lognormal_domain,
    ),
    "lognormal_quantile": Builtin(
        3,
        lambda np, p, mean, deviation: np.exp(mean + deviation * special().ndtri(p)),
        laws.lognormal_quantile,
        _normal_quantile_domain,
    ),
    "exponential_cdf": Builtin(
        2, lambda np, x, rate: -np.expm1(-rate * x), laws.exponential_cdf, _exponential_domain
    ),
    "exponential_survival": Builtin(
        2, lambda np, x, rate: np.exp(-rate * x), laws.exponential_survival, _exponential_domain
    ),
    "exponential_pdf": Builtin(
        2, lambda np, x, rate: rate * np.exp(-rate * x), laws.exponential_pdf, _exponential_domain
    ),
    "exponential_quantile": Builtin(
        2,
        lambda np, p, rate: -np.log1p(-p) / rate,
        laws.exponential_quantile,
        lambda p, rate: (p >= 0) & (p < 1) & (rate > 0),
    ),
    "weibull_cdf": Builtin(
        3,
        lambda np, x, scale, shape: -np.expm1(-np.power(x / scale, shape)),
        laws.weibull_cdf,
        _weibull_domain,
    ),
    "weibull_survival": Builtin(
        3,
        lambda np, x, scale, shape: np.exp(-np.power(x / scale, shape)),
        laws.weibull_survival,
        _weibull_domain,
    ),
    "weibull_pdf": Builtin(
        3,
        _weibull_pdf,
        laws.weibull_pdf,
        lambda x, scale, shape: _weibull_domain(x, scale, shape) & ((x > 0) | (shape >= 1)),
    ),
    "weibull_quantile": Builtin(
        3,
        lambda np, p, scale, shape: scale * np.power(-np.log1p(-p), 1 / shape),
        laws.weibull_quantile,
        lambda p, scale, shape: _weibull_domain(p, scale, shape) & (p < 1),
    ),
    "binomial_pmf": Builtin(3, _binomial_pmf, laws.binomial_pmf, _binomial_domain),
    "binomial_cdf": Builtin(3, _binomial_cdf, laws.binomial_cdf, _binomial_domain),
    "poisson_pmf": Builtin(2, _poisson_pmf, laws.poisson_pmf, _poisson_domain),
    "poisson_cdf": Builtin(
        2, lambda np, m, mean: special().pdtr(np.rint(m), mean), laws.poisson_cdf, _poisson_domain
    ),
}
