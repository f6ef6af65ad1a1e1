"""The distribution of a series-parallel scheme's capacity, by convolution."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature
from reglament.methods.scheme import SCHEME_ARGUMENTS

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
        "item.gain_if_perfect": Port(),
        "item.gain_with_spare": Port(),
        "state.capacity": Port(),
        "state.probability": Port(),
        "group.name": Port("text"),
        "group_state.capacity": Port(),
        "group_state.probability": Port(),
    },
    produces={"state": "system", "group": "system", "group_state": "group"},
)
