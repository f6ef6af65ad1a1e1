"""Shortages of capacity in a network of zones, by sampling independent states and shedding the least load."""

from reglament.diagnostics import Text
from reglament.methods.contract import Port, Signature, Tolerance

_HOURLY = Port(axes=("hour",))
_NUMBER, _COUNT = Port(optional=True), Port("integer", optional=True)
_NAME, _MAYBE = Port("text", optional=True), Port(optional=True, allow_missing=True)
_FLAG, _BY_HOUR = Port("boolean", optional=True), Port("integer", ("hour",), optional=True)
_LIMITS = {"forward": _MAYBE, "backward": _MAYBE}
_CHANGES = {"forward": _NUMBER, "backward": _NUMBER, "new_forward": _MAYBE, "new_backward": _MAYBE}
# The states are the same everywhere, so counts must agree. Shedding is shared by iteration, to about a
# ten-thousandth of a unit in a state, and another processor or solver may stop elsewhere within that.
_SHED, _SHED_SQUARES = Tolerance(1e-6, 1e-7, 1e-4), Tolerance(2e-6, 2e-7, 1e-4)


def _table(name: str, /, *links: str, **ports: Port) -> dict[str, Port]:
    """The ports of a table that a ruleset may leave out. Each link is named after its target."""
    own = {link: Port("link", to=link, optional=True) for link in links} | ports
    return {f"{name}.{port}": value for port, value in own.items()}


def _estimate(prefix: str, *axes: str) -> dict[str, Port]:
    """A count of states, and the exact binomial interval of its probability."""
    bound = Port(axes=axes)
    return {prefix: Port("integer", axes), f"{prefix}_low": bound, f"{prefix}_high": bound}


def _shortage(prefix: str) -> dict[str, Port]:
    """Over all the hours, and in each period."""
    ports: dict[str, Port] = {}
    for own, axes in ((prefix, ()), (f"{prefix}period_", ("period",))):
        sums = Port(axes=axes, tolerance=_SHED), Port(axes=axes, tolerance=_SHED_SQUARES)
        ports |= _estimate(f"{own}deficits", *axes) | {f"{own}shed": sums[0], f"{own}shed_squares": sums[1]}
    return ports


def _limit(table: str) -> dict[str, Port]:
    ports: dict[str, Port] = {}
    for side in ("forward", "backward"):
        ports |= _estimate(f"{table}.{side}") | _estimate(f"{table}.period_{side}", "period")
    return ports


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
        "unit.present": Port("boolean", ("day",), optional=True),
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
            reactance=_MAYBE,
            planned=_FLAG,
        ),
        **_table("factor", "link", "zone", value=_NUMBER),
        **_table("group", name=_NAME, forward=_NUMBER, backward=_NUMBER, planned=_FLAG),
        **_table("member", "group", "link", sign=_NUMBER),
        **_table("element", rate=_NUMBER),
        **_table("scheme", name=_NAME),
        **_table("outage", "scheme", "element"),
        **_table("scheme_link", "scheme", "link", **_LIMITS, reactance=_MAYBE),
        **_table("scheme_group", "scheme", "group", **_LIMITS),
        **_table("scheme_factor", "scheme", "link", "zone", value=_NUMBER),
        **_table("variant", name=_NAME),
        **_table("addition", "variant", "zone", count=_COUNT, size=_NUMBER, rate=_NUMBER),
        **_table("variant_link", "variant", "link", **_CHANGES, reactance=_MAYBE),
        **_table("variant_group", "variant", "group", **_CHANGES),
        **_table("variant_factor", "variant", "link", "zone", value=_NUMBER),
        **_table("variant_scheme_link", "variant", "scheme", "link", **_LIMITS, reactance=_MAYBE),
        **_table("variant_scheme_group", "variant", "scheme", "group", **_LIMITS),
        **_table("variant_scheme_factor", "variant", "scheme", "link", "zone", value=_NUMBER),
        "day_of": _BY_HOUR,
        "period_of": _BY_HOUR,
        "states": Port("integer"),
        "seed": Port("integer"),
        "confidence": Port(),
        "zone_threshold": Port(),
        "limit_threshold": Port(),
        "price": Port("choice", choices=("last", "next"), optional=True),
        "nested_schemes": Port("choice", choices=("all", "largest"), optional=True),
        "solver": Port("choice", choices=("batched", "highs"), optional=True),
        "combined_schemes": Port("choice", choices=("load_flow", "added"), optional=True),
        "unloaded_zone": Port("choice", choices=("by_price", "never"), optional=True),
        "exchange": Port("choice", choices=("refuse", "cut"), optional=True),
        "factor_precision": _MAYBE,
        "correlation_tolerance": _NUMBER,
        "table_step": _MAYBE,
        "may_stop": _FLAG,
        "search_step": _MAYBE,
        # For rulesets that ask no questions; see `criteria`.
        "error_factor": _NUMBER,
        "relative_error": _MAYBE,
        "absolute_error": _MAYBE,
        "target": _MAYBE,
    },
    questions={"enough": Port("boolean"), "states_ahead": Port(), "zone.meets": Port("boolean")},
    outputs={
        "states": Port("integer"),
        "period_states": Port("integer", ("period",)),
        **_shortage(""),
        **_estimate("cuts"),
        "zone.cuts": Port("integer"),
        "zone.cut": Port(tolerance=_SHED),
        **_shortage("zone."),
        "zone.short_island": Port("integer"),
        "zone.behind_limits": Port("integer"),
        "zone.period_short_island": Port("integer", ("period",)),
        "zone.period_behind_limits": Port("integer", ("period",)),
        "zone.deviation": _HOURLY,
        "zone.table_step": Port(),
        **_limit("link"),
        **_limit("group"),
        "link.needed": Port(),
        "group.needed": Port(),
        "link_factor.name": Port("text"),
        "link_factor.value": Port(tolerance=Tolerance(absolute=1e-9)),
        "level.size": Port(),
        "level.cumulative": Port(),
        "bottleneck.name": Port("text"),
        "bottleneck.is_group": Port("boolean"),
        "bottleneck.is_forward": Port("boolean"),
        "bottleneck.deficits": Port("integer"),
        "checkpoint.states": Port("integer"),
        **_estimate("checkpoint.deficits"),
        **_shortage("variant."),
        "variant.relief_squares": Port(tolerance=_SHED_SQUARES),
        "variant.cuts": Port("integer"),
        "variant_limit.name": Port("text"),
        "variant_limit.is_group": Port("boolean"),
        **_limit("variant_limit"),
        "variant_zone.name": Port("text"),
        **_shortage("variant_zone."),
        "search_states": Port("integer"),
        "zone.needed_alone": Port(),
        "zone.added": Port(),
        **_shortage("added_"),
        **_shortage("zone.added_"),
    },
    produces={
        "level": "zone",
        "bottleneck": "zone",
        "checkpoint": None,
        "variant_zone": "variant",
        "variant_limit": "variant",
        "link_factor": "link",
    },
    # The intervals invert the beta function, and the deviations factorise a matrix.
    tolerance=Tolerance(1e-8, 1e-12),
)
