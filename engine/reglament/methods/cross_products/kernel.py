"""A row for each ordered pair of series, a series with itself included."""

from __future__ import annotations

import numpy as np

from reglament.methods.contract import Call, Outcome
from reglament.methods.rows import absent


def run(call: Call) -> Outcome:
    names, given = call.arguments["series.name"], ~absent(call, "series.value")
    values = np.where(given, call.arguments["series.value"], 0.0)
    # Not a matrix product: the order of its sums, and so the last bit, would depend on the number of cores.
    sums = np.array([(values * own).sum(axis=1) for own in values])
    points = np.array([np.count_nonzero(given & own, axis=1) for own in given], np.int64)
    return Outcome(
        outputs={
            "pair.other": np.tile(names, len(names)),
            "pair.sum": sums.ravel(),
            "pair.points": points.ravel(),
        },
        parents={"pair": np.repeat(np.arange(len(names)), len(names))},
    )
