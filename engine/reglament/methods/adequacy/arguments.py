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


def setting(call: Call, name: str) -> float | None:
    """A single number, or None where it is left out or missing."""
    return (
        None if name not in call.arguments or call.missing.get(name, False) else float(call.arguments[name])
    )


def chosen(call: Call, name: str, option: str) -> bool:
    return name in call.arguments and str(call.arguments[name]) == option


_NOT_NEGATIVE = (
    *("zone.load", "zone.capacity", "zone.firm", "unit.count", "unit.size", "step.size"),
    *("addition.count", "addition.size", "seed"),
    *(
        f"{table}.{side}"
        for table in ("link", "group", "scheme_link", "scheme_group", "variant_link", "variant_group")
        for side in ("forward", "backward")
    ),
)
_SHARES = ("unit.rate", "step.rate", "element.rate", "addition.rate", "confidence", "target")
_POSITIVE = ("states", "table_step", "search_step", "limit_threshold")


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
