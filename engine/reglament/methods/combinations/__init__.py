"""Every way of taking several items of a group together, laid out as rows for a ruleset to value."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

SIGNATURE = Signature(
    title=Text("Сочетания вариантов", "Combinations of items"),
    arguments={
        "item.group": Port("link", to="group"),
        "item.choice": Port("text"),
        "item.allowed": Port("boolean"),
        "item.required": Port("boolean"),
        "item.trial_order": Port(optional=True, allow_missing=True),
        "part.item": Port("link", to="item"),
        "part.slot": Port("text"),
        "limit": Port("integer"),
    },
    outputs={"set.trial": Port("boolean")},
    produces={"set": "group", "member": "set", "state": "group", "entry": "state", "cell": "set"},
    refers={"member": "item", "state": "part", "entry": "part", "cell": "state"},
)
