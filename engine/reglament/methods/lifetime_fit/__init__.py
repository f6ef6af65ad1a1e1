"""Laws of lifetime fitted by maximum likelihood, allowing for items that have not failed yet."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature, Tolerance

PARAMETERS = {
    "exponential": ("rate",),
    "weibull": ("scale", "shape"),
    "normal": ("mean", "deviation"),
    "lognormal": ("mean", "deviation"),
}

SIGNATURE = Signature(
    title=Text(
        "Подбор закона наработки по цензурированной выборке", "Fit of a lifetime law to a censored sample"
    ),
    arguments={
        "observation.sample": Port("link", to="sample"),
        "observation.time": Port(allow_missing=True),
        "observation.failed": Port("boolean", allow_missing=True),
        "observation.included": Port("boolean", optional=True, allow_missing=True),
    },
    outputs={
        **{
            f"sample.{law}_{name}": Port()
            for law, names in PARAMETERS.items()
            for name in (*names, "log_likelihood")
        },
        "observation.survival": Port(),
    },
    # Newton's method stops at a step of about 1e-9, and a logarithm's mean may be near zero.
    tolerance=Tolerance(relative=1e-8, of_largest=1e-12),
)
