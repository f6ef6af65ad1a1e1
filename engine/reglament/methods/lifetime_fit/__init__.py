"""Laws of lifetime fitted by maximum likelihood, allowing for items that have not failed yet."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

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
)
