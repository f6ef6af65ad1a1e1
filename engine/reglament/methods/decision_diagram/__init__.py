"""The exact probability, minimal cut sets and sensitivities of a Boolean circuit, by decision diagram."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

# Independent leaves may come from two tables, so that a circuit can stand on the rows of a register too.
LEAF_TABLES = ("event", "component")

SIGNATURE = Signature(
    title=Text("Бинарная диаграмма решений", "Binary decision diagram"),
    arguments={
        "gate.name": Port("text"),
        "gate.least": Port("integer"),
        "gate.most": Port("integer"),
        "gate.odd": Port("boolean", optional=True),
        "input.gate": Port("link", to="gate"),
        "input.name": Port("text"),
        "event.name": Port("text"),
        "event.probability": Port(allow_missing=True),
        "event.constant": Port("boolean", optional=True),
        "component.name": Port("text", optional=True),
        "component.probability": Port(optional=True, allow_missing=True),
        "component.constant": Port("boolean", optional=True),
        "top": Port("text", optional=True, allow_missing=True),
        "listed": Port("integer"),
        "node_limit": Port("integer"),
        "bounds": Port("boolean", optional=True),
    },
    outputs={
        "top_name": Port("text"),
        "top_probability": Port(),
        "top_at_least": Port(),
        "top_at_most": Port(),
        "monotone": Port("boolean"),
        "cut_set_count": Port("integer"),
        "cut_set_sum": Port(),
        "gate.probability": Port(),
        **{
            f"{table}.{name}": port
            for table in LEAF_TABLES
            for name, port in {
                "used": Port("boolean"),
                "top_if_true": Port(),
                "top_if_false": Port(),
                "derivative": Port(),
                "cut_sets": Port("integer"),
                "least_order": Port("integer"),
            }.items()
        },
        "cut_set.members": Port("text"),
        "cut_set.order": Port("integer"),
        "cut_set.probability": Port(),
        "order.order": Port("integer"),
        "order.cut_sets": Port("integer"),
    },
    produces={"cut_set": None, "order": None},
)
