"""Laws of probability as sympy computes them, on numbers or on symbols. Their domains are in `builtins`."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

Law = Callable[..., Any]
_DIGITS = 80


def _on_floats(law: Law) -> Law:
    """Given rationals, sympy would expand huge factorials and try to take exact roots."""

    @wraps(law)
    def converted(sp: Any, *arguments: Any) -> Any:
        numeric = all(argument.is_Number for argument in arguments)
        return law(sp, *(sp.Float(argument, _DIGITS) if numeric else argument for argument in arguments))

    return converted


def _either(sp: Any, condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
    """A branch that is known not to apply is not built, since it may hold the logarithm of zero."""
    if condition in (sp.true, sp.false):
        return then() if condition else otherwise()
    return sp.Piecewise((then(), condition), (otherwise(), True))


def ln1p(sp: Any, x: Any) -> Any:
    return 2 * sp.atanh(x / (2 + x))


def _survival(sp: Any, hazard: Any) -> Any:
    """exp(-hazard). mpmath takes very long over an astronomical exponent, whose result is zero anyway."""
    return sp.S.Zero if hazard.is_Number and hazard > 10**6 else sp.exp(-hazard)


def _failure(sp: Any, hazard: Any) -> Any:
    """1 - exp(-hazard), with all its digits near zero."""
    if hazard.is_Number and hazard < 1:
        return 2 * sp.exp(-hazard / 2) * sp.sinh(hazard / 2)
    return 1 - _survival(sp, hazard)


def normal_survival(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return sp.erfc((x - mean) / deviation / sp.sqrt(2), evaluate=False) / 2


def normal_cdf(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return normal_survival(sp, mean, x, deviation)


def normal_log_survival(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return sp.Piecewise(
        (ln1p(sp, -normal_cdf(sp, x, mean, deviation)), x < mean),
        (sp.log(normal_survival(sp, x, mean, deviation)), True),
    )


def normal_quantile(sp: Any, p: Any, mean: Any, deviation: Any) -> Any:
    return mean + deviation * sp.sqrt(2) * sp.erfinv(2 * p - 1)


@_on_floats
def normal_pdf(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return _survival(sp, ((x - mean) / deviation) ** 2 / 2) / (deviation * sp.sqrt(2 * sp.pi))


def exponential_cdf(sp: Any, x: Any, rate: Any) -> Any:
    return _failure(sp, rate * x)


def exponential_survival(sp: Any, x: Any, rate: Any) -> Any:
    return _survival(sp, rate * x)


def exponential_pdf(sp: Any, x: Any, rate: Any) -> Any:
    return rate * _survival(sp, rate * x)


def exponential_quantile(sp: Any, p: Any, rate: Any) -> Any:
    return -ln1p(sp, -p) / rate


@_on_floats
def weibull_cdf(sp: Any, x: Any, scale: Any, shape: Any) -> Any:
    return _failure(sp, (x / scale) ** shape)


@_on_floats
def weibull_survival(sp: Any, x: Any, scale: Any, shape: Any) -> Any:
    return _survival(sp, (x / scale) ** shape)


@_on_floats
def weibull_pdf(sp: Any, x: Any, scale: Any, shape: Any) -> Any:
    return shape / scale * (x / scale) ** (shape - 1) * _survival(sp, (x / scale) ** shape)


@_on_floats
def weibull_quantile(sp: Any, p: Any, scale: Any, shape: Any) -> Any:
    return scale * (-ln1p(sp, -p)) ** (1 / shape)


@_on_floats
def lognormal_cdf(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return _either(sp, x > 0, lambda: normal_cdf(sp, sp.log(x), mean, deviation), lambda: 0)


@_on_floats
def lognormal_survival(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return _either(sp, x > 0, lambda: normal_survival(sp, sp.log(x), mean, deviation), lambda: 1)


@_on_floats
def lognormal_pdf(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return _either(sp, x > 0, lambda: normal_pdf(sp, sp.log(x), mean, deviation) / x, lambda: 0)


@_on_floats
def lognormal_quantile(sp: Any, p: Any, mean: Any, deviation: Any) -> Any:
    return sp.exp(normal_quantile(sp, p, mean, deviation))


@_on_floats
def gamma_function(sp: Any, x: Any) -> Any:
    return sp.gamma(x)


@_on_floats
def binomial_pmf(sp: Any, m: Any, n: Any, p: Any) -> Any:
    def term() -> Any:
        return sp.gamma(n + 1) / (sp.gamma(m + 1) * sp.gamma(n - m + 1)) * p**m * (1 - p) ** (n - m)

    return _either(sp, m <= n, term, lambda: 0)


@_on_floats
def poisson_pmf(sp: Any, m: Any, mean: Any) -> Any:
    return mean**m * sp.exp(-mean) / sp.gamma(m + 1)


def _sum_up_to(sp: Any, pmf: Law, m: Any, parameters: tuple[Any, ...], mean: Any, ratio: Law) -> Any:
    """The probability of at most m. `ratio(k)` is the probability of k over that of k - 1.

    The tail that leads away from the mean is added until its terms vanish.
    """
    if not all(argument.is_Number for argument in (m, *parameters)):
        index = sp.Dummy("k", integer=True)
        return sp.Sum(pmf(sp, index, *parameters), (index, 0, m))
    lower = bool(m < mean)
    count = int(m) if lower else int(m) + 1
    term, total = pmf(sp, sp.Integer(count), *parameters), sp.S.Zero
    while term > total / 10**_DIGITS:
        total += term
        if lower and count == 0:
            break
        term, count = (term / ratio(count), count - 1) if lower else (term * ratio(count + 1), count + 1)
    return total if lower else 1 - total


@_on_floats
def binomial_cdf(sp: Any, m: Any, n: Any, p: Any) -> Any:
    return _sum_up_to(sp, binomial_pmf, m, (n, p), n * p, lambda k: (n - k + 1) * p / (k * (1 - p)))


@_on_floats
def poisson_cdf(sp: Any, m: Any, mean: Any) -> Any:
    return _sum_up_to(sp, poisson_pmf, m, (mean,), mean, lambda k: mean / k)
