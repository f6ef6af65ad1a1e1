"""Sums of products of every two series, from which a ruleset makes a covariance."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature, Tolerance

SIGNATURE = Signature(
    title=Text("Суммы попарных произведений", "Sums of cross products"),
    arguments={"series.name": Port("text"), "series.value": Port(axes=("point",), allow_missing=True)},
    # A pair's sum is over the points at which both series have a value.
    outputs={"pair.other": Port("text"), "pair.sum": Port(), "pair.points": Port("integer")},
    produces={"pair": "series"},
    # Products of both signs cancel, in an order that the processor chooses.
    tolerance=Tolerance(of_largest=1e-13),
)
