"""Reading a call whose tables may be left out, and refusing a model."""

from __future__ import annotations

import numpy as np

from reglament.methods.adequacy import SIGNATURE
from reglament.methods.contract import Array, Call, Problem

_TYPES = {"number": float, "text": object, "boolean": bool}


class RefusedError(Exception):
    """The model cannot be run, for the reason given."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


def refusal(code: str, table: str = "", rows: Array | None = None, /, **arguments: object) -> RefusedError:
    listed = () if rows is None else tuple(rows.tolist())
    return RefusedError(Problem(f"adequacy.{code}", "error", table, listed, arguments))


def column(call: Call, name: str) -> Array:
    """An argument with a value a row; zeros where the ruleset left it out."""
    if name in call.arguments:
        return call.arguments[name]
    port = SIGNATURE.arguments[name]
    shape = (call.sizes.get(name.partition(".")[0], 0), *(len(call.axes[axis]) for axis in port.axes))
    return np.zeros(shape, _TYPES.get(port.type, np.int64))


def columns(call: Call, table: str, *names: str) -> list[Array]:
    return [column(call, f"{table}.{name}") for name in names]


def maybe(call: Call, name: str) -> Array:
    """The same, with NaN for a number that is left out or missing."""
    values = column(call, name)
    if values.dtype != float:
        return values
    return np.where(call.missing.get(name, name not in call.arguments), np.nan, values)


def setting(call: Call, name: str) -> float | None:
    """A single number, or None where it is left out or missing."""
    return (
        None if name not in call.arguments or call.missing.get(name, False) else float(call.arguments[name])
    )


def chosen(call: Call, name: str, option: str) -> bool:
    return name in call.arguments and str(call.arguments[name]) == option


_NOT_NEGATIVE = (
    *("zone.load", "zone.capacity", "zone.firm", "unit.count", "unit.size", "step.size"),
    *("addition.count", "addition.size", "seed", "factor_precision", "correlation_tolerance"),
    *(name for name in SIGNATURE.arguments if name.endswith(("forward", "backward"))),
)
_SHARES = ("unit.rate", "step.rate", "element.rate", "addition.rate", "confidence", "target")
_POSITIVE = (
    *("states", "table_step", "search_step", "limit_threshold"),
    *(name for name in SIGNATURE.arguments if name.endswith("reactance")),
)


def place_of_hours(call: Call, axis: str) -> Array:
    """For each hour, the place of its day or period on that axis; 0 if there is no such axis."""
    if f"{axis}_of" not in call.arguments or axis not in call.axes:
        return np.zeros(len(call.axes["hour"]), np.int64)
    places: Array = call.arguments[f"{axis}_of"] - call.axes[axis][0]
    if not ((places >= 0) & (places < len(call.axes[axis]))).all():
        raise refusal("bad_setting", requirement=f"{axis}_of ∈ {axis}")
    return places


def check_ranges(call: Call) -> None:
    """What any ruleset must hold to, whatever bounds it gives its own inputs."""
    for name, values in call.arguments.items():
        if name in _NOT_NEGATIVE or SIGNATURE.arguments[name].type == "link":
            right, requirement = values >= 0, f"{name} ≥ 0"
        elif name == "zone_threshold":
            right, requirement = (values > 0) & (values <= 1), f"0 < {name} ≤ 1"
        elif name in _SHARES:
            right, requirement = (values >= 0) & (values <= 1), f"0 ≤ {name} ≤ 1"
        elif name in _POSITIVE:
            right, requirement = values > 0, f"{name} > 0"
        else:
            continue
        wrong = ~right & ~call.missing.get(name, np.False_)
        if wrong.any() and wrong.ndim:
            rows = np.unique(np.nonzero(wrong)[0])
            raise refusal("out_of_range", name.partition(".")[0], rows, requirement=requirement)
        if wrong.any():
            raise refusal("bad_setting", requirement=requirement)
    if not call.sizes["zone"]:
        raise refusal("no_zones", "zone")
