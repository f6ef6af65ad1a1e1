"""Mathematical functions of the language: each one's arity, domain and both computations in one place."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any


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


def _exact_survival(sp: Any, x: Any, mean: Any, deviation: Any) -> Any:
    return sp.erfc((x - mean) / deviation / sp.sqrt(2), evaluate=False) / 2


BUILTINS: dict[str, Builtin] = {
    "exp": Builtin(1, lambda np, x: np.exp(x), lambda sp, x: sp.exp(x)),
    "ln": Builtin(1, lambda np, x: np.log(x), lambda sp, x: sp.log(x), lambda x: x > 0),
    "lg": Builtin(1, lambda np, x: np.log10(x), lambda sp, x: sp.log(x) / sp.log(10), lambda x: x > 0),
    "sqrt": Builtin(1, lambda np, x: np.sqrt(x), lambda sp, x: sp.sqrt(x), lambda x: x >= 0),
    "expm1": Builtin(1, lambda np, x: np.expm1(x), lambda sp, x: 2 * sp.exp(x / 2) * sp.sinh(x / 2)),
    "ln1p": Builtin(1, lambda np, x: np.log1p(x), lambda sp, x: 2 * sp.atanh(x / (2 + x)), lambda x: x > -1),
    "normal_cdf": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((x - mean) / deviation),
        lambda sp, x, mean, deviation: _exact_survival(sp, mean, x, deviation),
        lambda x, mean, deviation: deviation > 0,
    ),
    "normal_survival": Builtin(
        3,
        lambda np, x, mean, deviation: special().ndtr((mean - x) / deviation),
        _exact_survival,
        lambda x, mean, deviation: deviation > 0,
    ),
    "normal_log_survival": Builtin(
        3,
        lambda np, x, mean, deviation: special().log_ndtr((mean - x) / deviation),
        lambda sp, x, mean, deviation: sp.Piecewise(
            (BUILTINS["ln1p"].exact(sp, -_exact_survival(sp, mean, x, deviation)), x < mean),
            (sp.log(_exact_survival(sp, x, mean, deviation)), True),
        ),
        lambda x, mean, deviation: deviation > 0,
    ),
    "normal_quantile": Builtin(
        3,
        lambda np, p, mean, deviation: mean + deviation * special().ndtri(p),
        lambda sp, p, mean, deviation: mean + deviation * sp.sqrt(2) * sp.erfinv(2 * p - 1),
        lambda p, mean, deviation: (p > 0) & (p < 1) & (deviation > 0),
    ),
}
