"""`absent(table[…, path.member])`: the members that a table lists and no row has, for both evaluators."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from reglament.evaluation.values import Array
from reglament.model.definitions import Table


def absent_members(table: Table, keys: Sequence[Array], owners: Array, size: int) -> Array:
    """A text for each of `size` owners, empty where nothing is absent. `keys` hold a code for each row."""
    enums = [key.enum for key in table.keys if key.enum]
    members = enums[-1].members
    beginnings = np.zeros(len(owners), np.int64)
    for enum, codes in zip(enums[:-1], keys, strict=False):
        beginnings = beginnings * len(enum.members) + codes
    lacking = np.zeros((size, len(members)), bool)
    listed: dict[int, list[int]] = {}
    for *leading, last in table.rows:
        number = 0
        for enum, code in zip(enums, leading, strict=False):
            number = number * len(enum.members) + int(code)
        listed.setdefault(number, []).append(int(last))
    for number, own in listed.items():
        lacking[owners[beginnings == number]] |= np.isin(np.arange(len(members)), own)
    lacking[owners, keys[-1]] = False
    # Most owners lack the same few sets, and each set is worded once.
    packed = np.packbits(lacking, axis=1)
    _, firsts, kinds = np.unique(packed.view(f"S{packed.shape[1]}").ravel(), True, True)
    texts = [", ".join(members[code].label.ru for code in np.flatnonzero(lacking[row])) for row in firsts]
    found: Array = np.array(texts, object)[kinds]
    return found
