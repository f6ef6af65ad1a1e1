"""The distribution of a series-parallel scheme's capacity, by convolution."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature, Tolerance
from reglament.methods.scheme import SCHEME_ARGUMENTS

# The difference of two expected capacities.
_GAIN = Port(tolerance=Tolerance(relative=1e-9, of_largest=1e-11))

SIGNATURE = Signature(
    title=Text("Состояния схемы по мощности (свёртка)", "Capacity states of a scheme (convolution)"),
    arguments={
        **SCHEME_ARGUMENTS,
        "item.unavailability": Port(allow_missing=True),
        "full_capacity": Port(),
        "state_limit": Port("integer"),
    },
    outputs={
        "system.availability": Port(),
        "system.expected_capacity": Port(),
        "item.gain_if_perfect": _GAIN,
        "item.gain_with_spare": _GAIN,
        "state.capacity": Port(),
        "state.probability": Port(),
        "group.name": Port("text"),
        "group_state.capacity": Port(),
        "group_state.probability": Port(),
    },
    produces={"state": "system", "group": "system", "group_state": "group"},
)
