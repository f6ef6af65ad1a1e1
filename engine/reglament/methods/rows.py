"""Helpers for kernels that answer row by row, so that a row without an answer leaves the others whole."""

from __future__ import annotations

import numpy as np

from reglament.methods.contract import Array, Call, Outcome, Problem, Signature


def absent(call: Call, name: str) -> Array:
    """The mask of an argument's missing cells."""
    return call.missing.get(name, np.zeros(np.shape(call.arguments[name]), dtype=bool))


def require(call: Call, name: str, right: Array, requirement: str) -> list[Problem]:
    """An error for the rows where an argument is given and is not right."""
    rows = tuple(np.flatnonzero(~right & ~absent(call, name)).tolist())
    table = name.partition(".")[0]
    return (
        [Problem("scheme.out_of_range", "error", table, rows, {"requirement": requirement})] if rows else []
    )


def blank_outcome(signature: Signature, call: Call) -> Outcome:
    """The numeric outputs of the tables that the ruleset supplies, all missing until `put` fills them."""
    outcome = Outcome()
    for name, port in signature.outputs.items():
        table = name.partition(".")[0]
        if table not in signature.produces:
            shape = (call.sizes[table], *(len(call.axes.get(axis, ())) for axis in port.axes))
            outcome.outputs[name] = np.zeros(shape)
            outcome.missing[name] = np.ones(shape, dtype=bool)
    return outcome


def put(outcome: Outcome, name: str, rows: int | list[int] | Array, values: float | Array) -> None:
    outcome.outputs[name][rows] = values
    outcome.missing[name][rows] = False
