"""Shortages of capacity in a network of zones, by sampling independent states and shedding the least load."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature

_HOURLY = Port(axes=("hour",))
_NUMBER, _COUNT = Port(optional=True), Port("integer", optional=True)
_NAME, _MAYBE = Port("text", optional=True), Port(optional=True, allow_missing=True)


def _table(name: str, /, *links: str, **ports: Port) -> dict[str, Port]:
    """The ports of a table that a ruleset may leave out. Each link is named after its target."""
    own = {link: Port("link", to=link, optional=True) for link in links} | ports
    return {f"{name}.{port}": value for port, value in own.items()}


def _estimate(prefix: str) -> dict[str, Port]:
    """A count of states, and the exact binomial interval of its probability."""
    return {prefix: Port("integer"), f"{prefix}_low": Port(), f"{prefix}_high": Port()}


def _shortage(prefix: str) -> dict[str, Port]:
    return _estimate(f"{prefix}deficits") | {f"{prefix}shed": Port(), f"{prefix}shed_squares": Port()}


def _limit(table: str) -> dict[str, Port]:
    return _estimate(f"{table}.forward") | _estimate(f"{table}.backward") | {f"{table}.needed": Port()}


SIGNATURE = Signature(
    title=Text("Метод Монте-Карло с оптимизацией ограничений", "Monte Carlo with least load shedding"),
    arguments={
        "zone.name": Port("text"),
        "zone.load": _HOURLY,
        "zone.capacity": _HOURLY,
        "zone.firm": Port(axes=("hour",), optional=True),
        "zone.export": Port(axes=("hour",), optional=True),
        "zone.judged": Port("boolean", optional=True),
        **_table("unit", "zone", count=_COUNT, size=_NUMBER, rate=_NUMBER),
        **_table("step", "unit", size=_NUMBER, rate=_NUMBER),
        **_table("source", name=_NAME, scale=Port(axes=("hour",), optional=True)),
        **_table("share", "zone", "source", factor=_NUMBER),
        **_table("pair", "source", other=_NAME, covariance=_NUMBER),
        **_table("zone_pair", "zone", other=_NAME, covariance=_NUMBER),
        **_table(
            "link",
            name=_NAME,
            start=Port("link", to="zone", optional=True),
            end=Port("link", to="zone", optional=True),
            forward=_NUMBER,
            backward=_NUMBER,
        ),
        **_table("factor", "link", "zone", value=_NUMBER),
        **_table("group", name=_NAME, forward=_NUMBER, backward=_NUMBER),
        **_table("member", "group", "link", sign=_NUMBER),
        **_table("element", rate=_NUMBER),
        **_table("scheme", name=_NAME),
        **_table("outage", "scheme", "element"),
        **_table("scheme_link", "scheme", "link", forward=_MAYBE, backward=_MAYBE),
        **_table("scheme_group", "scheme", "group", forward=_MAYBE, backward=_MAYBE),
        **_table("scheme_factor", "scheme", "link", "zone", value=_NUMBER),
        **_table("variant", name=_NAME),
        **_table("addition", "variant", "zone", count=_COUNT, size=_NUMBER, rate=_NUMBER),
        **_table("variant_link", "variant", "link", forward=_NUMBER, backward=_NUMBER),
        **_table("variant_group", "variant", "group", forward=_NUMBER, backward=_NUMBER),
        **_table("variant_factor", "variant", "link", "zone", value=_NUMBER),
        "states": Port("integer"),
        "seed": Port("integer"),
        "confidence": Port(),
        "zone_threshold": Port(),
        "limit_threshold": Port(),
        "price": Port("choice", choices=("last", "next"), optional=True),
        "nested_schemes": Port("choice", choices=("all", "largest"), optional=True),
        "solver": Port("choice", choices=("batched", "highs"), optional=True),
        "table_step": _MAYBE,
        "error_factor": _NUMBER,
        "relative_error": _MAYBE,
        "absolute_error": _MAYBE,
        "target": _MAYBE,
        "search_step": _MAYBE,
    },
    outputs={
        "states": Port("integer"),
        **_shortage(""),
        **_shortage("zone."),
        "zone.short_island": Port("integer"),
        "zone.behind_limits": Port("integer"),
        "zone.deviation": _HOURLY,
        "zone.table_step": Port(),
        **_limit("link"),
        **_limit("group"),
        "level.size": Port(),
        "level.cumulative": Port(),
        "bottleneck.name": Port("text"),
        "bottleneck.is_group": Port("boolean"),
        "bottleneck.is_forward": Port("boolean"),
        "bottleneck.deficits": Port("integer"),
        "checkpoint.states": Port("integer"),
        **_estimate("checkpoint.deficits"),
        **_shortage("variant."),
        "variant.relief_squares": Port(),
        "variant_zone.name": Port("text"),
        **_shortage("variant_zone."),
        "search_states": Port("integer"),
        "zone.needed_alone": Port(),
        "zone.added": Port(),
        **_shortage("added_"),
        **_shortage("zone.added_"),
    },
    produces={"level": "zone", "bottleneck": "zone", "checkpoint": None, "variant_zone": "variant"},
)
