"""The Markov model of a series-parallel scheme whose items do not fail while it is down."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature, Tolerance
from reglament.methods.scheme import SCHEME_ARGUMENTS

SIGNATURE = Signature(
    title=Text("Марковская модель схемы", "Markov model of a scheme"),
    arguments={
        **SCHEME_ARGUMENTS,
        "item.failure_rate": Port(allow_missing=True),
        "item.repair_rate": Port(allow_missing=True),
        "state_limit": Port("integer"),
        "times": Port(axes=("time",), optional=True),
    },
    outputs={
        "system.states": Port(),
        "system.availability": Port(),
        "system.unavailability": Port(),
        "system.failure_frequency": Port(),
        "system.availability_at": Port(axes=("time",)),
        "item.group_unavailability": Port(),
    },
    # The balance equations are solved by iteration, to a residual of 1e-13.
    tolerance=Tolerance(relative=1e-9),
)
