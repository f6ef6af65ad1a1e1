"""The most valuable set of items, with one item a group at most and a capacity in each period."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

SIGNATURE = Signature(
    title=Text(
        "Лучший набор в пределах лимитов (целочисленное программирование)",
        "The best set within limits (integer programme)",
    ),
    arguments={
        "item.group": Port("link", to="group"),
        "item.value": Port(),
        "item.size": Port(),
        "item.period": Port("integer"),
        "item.allowed": Port("boolean"),
        "item.required": Port("boolean"),
        "capacity": Port(axes=("period",)),
        "gap": Port(),
        "node_limit": Port("integer"),
    },
    outputs={"item.chosen": Port("boolean"), "bound": Port(), "reached_gap": Port()},
)
