"""Arrays with gaps.

The last dimension is rows, and the ruleset's axes go before it, the first axis nearest. A dimension along
which a value does not vary has length 1 or is left out, so that numpy's broadcasting does the rest.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from reglament.evaluation import bounds
from reglament.evaluation.causes import Cause
from reglament.model.definitions import Scalar
from reglament.model.types import Type

Array = NDArray[Any]
Mask = NDArray[np.bool_]
Index = slice | NDArray[np.integer[Any]]
# For each cause, the cells that it leaves without a value. The data under a gap means nothing.
Gaps = dict[Cause, Mask]

EVERYWHERE: Mask = np.ones(1, bool)
NOWHERE: Mask = np.zeros(1, bool)
_WORTH_BITS = 1000
_DTYPES: dict[str, DTypeLike] = {"boolean": np.bool_, "enum": np.int16, "text": object}


@dataclass(slots=True)
class Value:
    data: Array
    gaps: Gaps = field(default_factory=dict)
    # For numbers. Without one, every decision on them is left to exact arithmetic.
    bound: bounds.Bound = bounds.UNKNOWN

    @property
    def void(self) -> bool:
        """Plainly without a value anywhere, so that there is nothing to compute."""
        return any(mask.size == 1 and mask.item() for mask in self.gaps.values())

    @property
    def absent(self) -> Mask:
        return union(self.gaps.values())

    def take(self, index: Index) -> Value:
        bound = self.bound.moved(lambda own: take(own, index))
        return Value(take(self.data, index), take_gaps(self.gaps, index), bound)

    def moved(self, move: Callable[[Array], Array]) -> Value:
        """The cells picked or rearranged by `move`."""
        gaps = {cause: move(mask) for cause, mask in self.gaps.items()}
        return Value(move(self.data), gaps, self.bound.moved(move))

    def with_gaps(self, gaps: Gaps) -> Value:
        return Value(self.data, gaps, self.bound)


def dtype_of(type_: Type) -> DTypeLike:
    return _DTYPES.get(type_.kind, np.float64)


def constant(value: Scalar, type_: Type) -> Array:
    return np.array([float(value) if type_.numeric else value], dtype_of(type_))


def blank(type_: Type) -> Array:
    return constant("" if type_.kind == "text" else 0, type_)


def scalar(value: Scalar, type_: Type) -> Value:
    is_number = type_.numeric and not isinstance(value, str)
    return Value(constant(value, type_), {}, bounds.of_number(value) if is_number else bounds.UNKNOWN)


def lacking(type_: Type, gaps: Gaps) -> Value:
    """For gaps that cover every cell."""
    return Value(blank(type_), gaps, bounds.ZERO)


def void(type_: Type, cause: Cause) -> Value:
    return lacking(type_, {cause: EVERYWHERE})


def union(masks: Iterable[Mask]) -> Mask:
    listed = list(masks)
    return reduce(np.logical_or, listed) if listed else NOWHERE


def merge(*all_gaps: Gaps) -> Gaps:
    merged: Gaps = {}
    for gaps in all_gaps:
        for cause, mask in gaps.items():
            earlier = merged.get(cause)
            merged[cause] = mask if earlier is None or earlier is mask else earlier | mask
    return merged


def both(first: Mask, second: Mask) -> Mask:
    """`first & second`; numpy is slow to broadcast a single truth value."""
    if first.size == 1:
        return second if first.item() else NOWHERE
    if second.size == 1:
        return first if second.item() else NOWHERE
    return first & second


def select(where: Mask, chosen: Array, other: Array) -> Array:
    """`np.where`, by bits: its branches are several times slower on a mask without a pattern."""
    if where.size == 1:
        return chosen if where.item() else other
    if where.size < _WORTH_BITS or chosen.dtype != other.dtype or chosen.dtype == object:
        return np.where(where, chosen, other)
    bits = np.dtype(f"u{chosen.itemsize}")
    others = other.view(bits)
    changes = (chosen.view(bits) ^ others) * where.view(np.uint8)
    changes ^= others
    picked: Array = changes.view(chosen.dtype)
    return picked


def either(where: Mask, chosen: Value, other: Value) -> Value:
    """`select` with the bounds. Gaps are the caller's matter."""
    return Value(select(where, chosen.data, other.data), {}, bounds.chosen(where, chosen.bound, other.bound))


def only(gaps: Gaps, where: Mask) -> Gaps:
    return pruned({cause: both(mask, where) for cause, mask in gaps.items()})


def pruned(gaps: Gaps) -> Gaps:
    return {cause: mask for cause, mask in gaps.items() if mask.any()}


def flag(gaps: Gaps, cause: Cause, cells: Mask | None) -> Gaps:
    """Add a cause in the cells that have none yet: what is missing cannot be faulty."""
    if cells is None or not cells.any():
        return gaps
    return merge(gaps, only({cause: cells}, ~union(gaps.values())))


def split_missing(gaps: Gaps) -> tuple[Gaps, Gaps]:
    """The gaps that a formula may fill, and those that it may not."""
    missing = {cause: mask for cause, mask in gaps.items() if cause.missing}
    return missing, {cause: mask for cause, mask in gaps.items() if not cause.missing}


def with_dimensions(data: Array, count: int) -> Array:
    return data.reshape((1,) * (count - data.ndim) + data.shape) if data.ndim < count else data


def take(data: Array, index: Index) -> Array:
    """Rows by number; the numbers may vary along axes."""
    if data.shape[-1] == 1:
        return data
    if isinstance(index, slice):
        return data[..., index]
    if index.ndim == 1 or data.ndim == 1:
        return data.take(index, axis=-1)
    return pick(data, index, -1)


def take_gaps(gaps: Gaps, index: Index) -> Gaps:
    return pruned({cause: take(mask, index) for cause, mask in gaps.items()}) if gaps else {}


def pick(data: Array, positions: Array, dimension: int) -> Array:
    """One element along a dimension for each position, the other dimensions broadcast."""
    if data.ndim < -dimension or data.shape[dimension] == 1:
        return data
    count = max(data.ndim, positions.ndim)
    return np.take_along_axis(with_dimensions(data, count), with_dimensions(positions, count), dimension)
