"""The most valuable set of items, with one item or bundle a group at most and a capacity a period."""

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
        "item.duty": Port(optional=True),
        "bundle.value": Port(optional=True),
        "bundle.allowed": Port("boolean", optional=True),
        "bundle.duty": Port(optional=True),
        "member.bundle": Port("link", to="bundle", optional=True),
        "member.item": Port("link", to="item", optional=True),
        "scale": Port(axes=("scenario",), optional=True),
        "capacity": Port(axes=("period",)),
        "gap": Port(),
        "node_limit": Port("integer"),
    },
    outputs={
        "item.chosen": Port("boolean"),
        "bound": Port(),
        "reached_gap": Port(),
        "item.chosen_at": Port("boolean", axes=("scenario",)),
        "bundle.chosen_at": Port("boolean", axes=("scenario",)),
    },
)
