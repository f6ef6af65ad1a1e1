"""The least and the greatest of the values that share a group and a name."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

SIGNATURE = Signature(
    title=Text("Размах значений по группам", "Ranges of values by group"),
    arguments={"item.group": Port("link", to="group"), "item.name": Port("text"), "item.value": Port()},
    outputs={
        "range.name": Port("text"),
        "range.low": Port(),
        "range.high": Port(),
        "range.items": Port("integer"),
    },
    produces={"range": "group"},
)
