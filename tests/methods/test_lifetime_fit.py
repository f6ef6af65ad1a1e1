import itertools
import math

import numpy as np
import pytest
from scipy import stats

from reglament.methods import run_method
from reglament.methods.contract import Call
from reglament.methods.lifetime_fit import PARAMETERS

LAWS = {
    "exponential": lambda rate: stats.expon(scale=1 / rate),
    "weibull": lambda scale, shape: stats.weibull_min(shape, scale=scale),
    "normal": stats.norm,
    "lognormal": lambda mean, deviation: stats.lognorm(deviation, scale=math.exp(mean)),
}


def call_of(times, failed, samples=None):
    samples = np.array(samples or [0] * len(times), np.int64)
    arguments = {
        "observation.sample": samples,
        "observation.time": np.array(times, float),
        "observation.failed": np.array(failed, bool),
    }
    return Call(arguments, sizes={"sample": int(samples.max(initial=0)) + 1, "observation": len(times)})


def fit(*arguments):
    return run_method("lifetime_fit", call_of(*arguments))


def fitted_laws(outcome):
    return {law for law in LAWS if not outcome.missing[f"sample.{law}_log_likelihood"][0]}


def censored_sample(seed):
    rng = np.random.default_rng(seed)
    lives = rng.weibull(rng.uniform(0.6, 5), rng.integers(6, 30)) * 10 ** rng.uniform(2, 5)
    stops = rng.uniform(0.3, 3, len(lives)) * lives.mean()
    return np.ceil(np.minimum(lives, stops)), lives <= stops


@pytest.mark.parametrize("seed", range(8))
def test_no_point_of_a_grid_around_the_fit_is_more_likely(seed):
    times, failed = censored_sample(seed)
    found = fit(times, failed).outputs

    def log_likelihood(law):
        return law.logpdf(times[failed]).sum() + law.logsf(times[~failed]).sum()

    for name, law in LAWS.items():
        best = np.array([found[f"sample.{name}_{parameter}"][0] for parameter in PARAMETERS[name]])
        peak = found[f"sample.{name}_log_likelihood"][0]
        assert peak == pytest.approx(log_likelihood(law(*best)), rel=1e-12)
        for factors in itertools.product([0.7, 1 - 1e-5, 1, 1 + 1e-5], repeat=len(best)):
            assert log_likelihood(law(*best * factors)) <= peak + 1e-12


@pytest.mark.parametrize("seed", range(8))
def test_survival_agrees_with_scipy(seed):
    times, failed = censored_sample(seed)
    times = np.ceil(times / times.max() * 8)
    expected = stats.ecdf(stats.CensoredData.right_censored(times, ~failed)).sf.evaluate(times)
    assert fit(times, failed).outputs["observation.survival"] == pytest.approx(expected)


def test_without_censoring_the_normal_fit_is_the_mean_and_the_deviation():
    found = fit([2, 4, 4, 4, 5, 5, 7, 9], [True] * 8).outputs
    assert (found["sample.normal_mean"][0], found["sample.normal_deviation"][0]) == pytest.approx((5, 2))


def test_heavy_censoring_meets_the_weibull_score_equations():
    times, failed = np.array([100, 300] + [5000] * 1000), np.arange(1002) < 2
    found = fit(times, failed).outputs
    scale, shape = found["sample.weibull_scale"][0], found["sample.weibull_shape"][0]
    powers = times**shape
    assert scale**shape == pytest.approx(powers.sum() / 2, rel=1e-9)
    assert 1 / shape == pytest.approx(
        powers @ np.log(times) / powers.sum() - np.log(times[:2]).mean(), rel=1e-9
    )


@pytest.mark.parametrize(
    ("times", "failed", "laws"),
    [
        ([], [], set()),
        ([5, 9], [False, False], set()),
        ([5, 9], [False, True], {"exponential"}),
        ([7, 7, 7], [True, True, True], {"exponential"}),
        ([0, 3, 9], [True, True, False], {"exponential", "normal"}),
        ([0, 3, 9], [False, True, False], set(LAWS)),
    ],
)
def test_a_law_whose_likelihood_has_no_peak_is_missing(times, failed, laws):
    assert fitted_laws(fit(times, failed)) == laws


def test_samples_are_apart_and_rows_can_be_left_out():
    call = call_of([10, 1, 30, 3, 999, 5], [True, True, False, True, True, True], [0, 1, 0, 1, 0, 2])
    call.arguments["observation.included"] = np.arange(6) != 4
    call.missing["observation.time"] = np.arange(6) == 5
    outcome = run_method("lifetime_fit", call)
    assert outcome.outputs["sample.exponential_rate"][:2] == pytest.approx([1 / 40, 2 / 4])
    assert outcome.missing["sample.exponential_rate"].tolist() == [False, False, True]


def test_a_negative_time_is_refused():
    assert [(problem.level, problem.rows) for problem in fit([1, -1], [True, True]).problems] == [
        ("error", (1,))
    ]
