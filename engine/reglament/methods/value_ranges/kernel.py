"""A row for each name that occurs in a group, in the order of the names."""

from __future__ import annotations

import numpy as np

from reglament.methods.contract import Call, Outcome


def run(call: Call) -> Outcome:
    groups, values = call.arguments["item.group"], call.arguments["item.value"]
    names, numbers = np.unique(call.arguments["item.name"], return_inverse=True)
    keys = (groups * len(names) + numbers)[groups >= 0]
    found, places, counts = np.unique(keys, return_inverse=True, return_counts=True)
    low, high = np.full(len(found), np.inf), np.full(len(found), -np.inf)
    np.minimum.at(low, places, values[groups >= 0])
    np.maximum.at(high, places, values[groups >= 0])
    group, name = np.divmod(found, max(len(names), 1))
    outputs = {"range.name": names[name], "range.low": low, "range.high": high, "range.items": counts}
    return Outcome(outputs, parents={"range": group})
