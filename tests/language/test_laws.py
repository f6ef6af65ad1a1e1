"""Both computations of each law of probability against scipy.stats, and their domains."""

import itertools
import math

import numpy as np
import pytest
import sympy as sp
from scipy import stats

from reglament import ReglamentError
from reglament.evaluation.exact.numbers import apply_builtin, exact
from reglament.language.builtins import BUILTINS
from support import ruleset_of

CONTINUOUS = {
    "exponential": (lambda rate: stats.expon(scale=1 / rate), [(2e-4,), (3,)]),
    "weibull": (lambda a, b: stats.weibull_min(b, scale=a), [(3000, 2.718281), (0.5, 1), (7, 1.2345678)]),
    "lognormal": (lambda mean, s: stats.lognorm(s, scale=math.exp(mean)), [(9.5, 0.4), (-1, 2)]),
    "normal": (stats.norm, [(5000, 900), (-1, 0.5)]),
}
METHODS = {"cdf": "cdf", "survival": "sf", "pdf": "pdf", "quantile": "ppf"}


def assert_both(name, arguments, expected, rel=1e-11):
    with np.errstate(all="ignore"):
        fast = BUILTINS[name].fast(np, *(np.array([argument], float) for argument in arguments))[0]
    slow = float(apply_builtin(name, [exact(argument) for argument in arguments]))
    assert (fast, slow) == pytest.approx((expected, expected), rel=rel, abs=1e-300), arguments


@pytest.mark.parametrize(("law", "function"), list(itertools.product(CONTINUOUS, METHODS)))
def test_continuous_laws(law, function):
    frozen, parameter_sets = CONTINUOUS[law]
    points = [1e-12, 0.1, 0.5, 0.999] if function == "quantile" else [0, 1e-9, 0.5, 7, 2999.5, 20000, 1e9]
    for parameters, point in itertools.product(parameter_sets, points):
        expected = getattr(frozen(*parameters), METHODS[function])(point)
        assert_both(f"{law}_{function}", (point, *parameters), expected)


@pytest.mark.parametrize("function", ["pmf", "cdf"])
def test_discrete_laws(function):
    for m, n, p in itertools.product([0, 1, 3, 10, 11, 290], [0, 1, 10, 1000], [0, 1e-9, 0.3, 1]):
        assert_both(f"binomial_{function}", (m, n, p), getattr(stats.binom, function)(m, n, p), rel=1e-10)
    for m, mean in itertools.product([0, 1, 5, 400], [0, 1e-9, 2.5, 390, 1e12]):
        assert_both(f"poisson_{function}", (m, mean), getattr(stats.poisson, function)(m, mean), rel=1e-10)


def test_the_largest_counts_keep_eight_digits():
    assert_both("binomial_pmf", (300100, 10**6, 0.3), stats.binom.pmf(300100, 10**6, 0.3), rel=1e-8)
    assert_both("binomial_cdf", (3010, 10**6, 0.003), stats.binom.cdf(3010, 10**6, 0.003), rel=1e-8)


@pytest.mark.parametrize(("x", "expected"), [(0.5, math.sqrt(math.pi)), (1, 1), (6, 120)])
def test_gamma_function(x, expected):
    assert_both("gamma_function", (x,), expected)


@pytest.mark.parametrize("law", CONTINUOUS)
def test_the_density_is_the_derivative_of_the_law(law):
    x, parameters = sp.Symbol("x"), [exact(value) for value in CONTINUOUS[law][1][-1]]
    slope = sp.diff(BUILTINS[f"{law}_cdf"].exact(sp, x, *parameters), x).subs(x, 0.25).evalf()
    assert float(slope) == pytest.approx(CONTINUOUS[law][0](*map(float, parameters)).pdf(0.25))


def value_of(formula):
    return ruleset_of("entities: {row: {}}", row__value=formula).run({}).table("row")["value"][0]


def test_a_count_may_carry_rounding_noise_and_a_tie_rounds_as_its_decimal():
    assert value_of("binomial_pmf((0.1 + 0.2) * 10, 4, 0.5)") == pytest.approx(0.25)
    assert value_of("round(binomial_pmf(2, 4, 0.5), 2)") == 0.38


@pytest.mark.parametrize(
    "formula",
    [
        "exponential_cdf(-1, 2)",
        "exponential_pdf(1, -2)",
        "exponential_quantile(1, 2)",
        "exponential_quantile(0.5, 0)",
        "weibull_survival(1, 0, 2)",
        "weibull_pdf(0, 1, 0.5)",
        "weibull_quantile(1, 1, 1)",
        "lognormal_cdf(-1, 0, 1)",
        "lognormal_quantile(0, 0, 1)",
        "normal_pdf(0, 0, 0)",
        "binomial_pmf(1.5, 4, 0.5)",
        "binomial_cdf(1, 4, 1.01)",
        "poisson_pmf(-1, 2)",
        "poisson_cdf(2000000, 2)",
        "gamma_function(0)",
    ],
)
def test_outside_its_domain_a_law_is_a_fault(formula):
    with pytest.raises(ReglamentError, match=formula.partition("(")[0]):
        value_of(formula)
