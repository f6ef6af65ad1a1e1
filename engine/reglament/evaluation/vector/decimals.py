"""Decisions on floats that must come out as they would on the exact decimal values.

Each distance from a tie or an edge falls in one of three zones: so near that it is on it, so far that the
float decides, or in between. The functions return the cells in between as a mask of doubt, or None.
"""

from __future__ import annotations

import numpy as np

from reglament.evaluation.noise import Noise
from reglament.evaluation.values import Array, Mask
from reglament.model.types import Enum

# Four to eight units in the last place.
_SAME = 2.0**-50
# The zone of doubt in a comparison, relative to the numbers compared.
_NEAR = {Noise.RELATIVE: 1e-13, Noise.CANCELLING: 1e-9}
# What subtracting equal numbers of ordinary size can leave instead of zero.
_LEAST_RESIDUE, _GREATEST_RESIDUE = 1e-20, 1e-9
# The zones around a tie, in steps of the rounding: on it, and in doubt.
_ON_TIE = {Noise.RELATIVE: 0.0, Noise.CANCELLING: 5e-13}
_NEAR_TIE = {Noise.RELATIVE: 1e-9, Noise.CANCELLING: 1e-5}
_NEAR_LARGE_TIE = 1e-14
_WIDEST_TIE = 0.01
# Both zones lie within the usual one as long as the number of steps is not large.
_USUAL_TIE, _LARGE = 2e-5, 1e8
_ORDERING_DIGITS = 12
_ORDERING_ZERO = 1e-13

COMPARISONS = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "=": np.equal,
    "!=": np.not_equal,
}


def round_half_away(values: Array, digits: int, noise: Noise) -> tuple[Array, Mask | None]:
    power = 10.0 ** abs(digits)
    scale, unscale = (np.multiply, np.divide) if digits >= 0 else (np.divide, np.multiply)
    scaled = np.ascontiguousarray(scale(values, power))
    rounded = np.rint(scaled)
    scaled -= rounded
    is_large = not max(rounded.max(), -rounded.min()) < _LARGE
    cells = np.flatnonzero(np.abs(scaled, out=scaled) > 0.5 - (_WIDEST_TIE if is_large else _USUAL_TIE))
    doubt = None
    if cells.size:
        near = np.ascontiguousarray(values).reshape(-1)[cells]
        size = np.abs(scale(near, power))
        below = np.floor(size)
        if noise is Noise.NONE:
            away = np.abs(near) >= unscale(below + 0.5, power)
        else:
            distance = size - below - 0.5
            on_tie = np.abs(distance) <= np.minimum(_SAME * size + _ON_TIE[noise], _WIDEST_TIE / 10)
            away = on_tie | (distance > 0)
            unsure = ~on_tie & (np.abs(distance) <= _NEAR_LARGE_TIE * size + _NEAR_TIE[noise])
            doubt = _mask_of(cells[unsure], rounded.shape)
        rounded.reshape(-1)[cells] = np.copysign(below + away, near)
    return unscale(rounded, power, out=rounded), doubt


def compare(operator: str, left: Array, right: Array, noise: Noise) -> tuple[Mask, Mask | None]:
    result: Mask = COMPARISONS[operator](left, right)
    if noise is Noise.NONE:
        return result, None
    size = np.abs(left if left.size < right.size else right)
    distance = np.abs(left - right)
    residue = _GREATEST_RESIDUE if noise is Noise.CANCELLING else 0.0
    # Written with `not`, so that what overflow has made NaN is in doubt too.
    near = ~(distance > _NEAR[noise] * size + residue)
    if not near.any():
        return result, None
    shape, cells = near.shape, np.flatnonzero(near)
    left, right, size, distance = (_cells(own, shape, cells) for own in (left, right, size, distance))
    same = (distance <= _SAME * size) & np.isfinite(size)
    # Small numbers that differ several times over are small in earnest, unless one is a residue beside zero.
    small = (distance > _GREATEST_RESIDUE**2) & (np.minimum(np.abs(left), np.abs(right)) < _LEAST_RESIDUE)
    unsure = ~same & (small | ~(distance > np.maximum(_NEAR[noise], 1e-3 * bool(residue)) * size))
    result = np.ascontiguousarray(result)
    result.reshape(-1)[cells[same]] = "=" in operator and operator != "!="
    return result, _mask_of(cells[unsure], shape)


def _cells(values: Array, shape: tuple[int, ...], cells: Array) -> Array:
    return values.reshape(1) if values.size == 1 else np.broadcast_to(values, shape).reshape(-1)[cells]


def _mask_of(cells: Array, shape: tuple[int, ...]) -> Mask | None:
    if not cells.size:
        return None
    mask = np.zeros(shape, bool)
    mask.reshape(-1)[cells] = True
    return mask


def to_whole(values: Array, upward: bool, noise: Noise) -> tuple[Array, Mask | None]:
    """floor, or ceil."""
    nearest = np.rint(values)
    beyond, doubt = compare(">" if upward else "<", values, nearest, noise)
    return (nearest + beyond if upward else nearest - beyond), doubt


def maybe_zero(values: Array, noise: Noise) -> Mask | None:
    if noise is not Noise.CANCELLING:
        return None
    size = np.abs(values)
    return (size < _GREATEST_RESIDUE) & (size > _LEAST_RESIDUE)


def maybe_whole(values: Array, noise: Noise) -> Mask | None:
    """Not whole, but perhaps only through noise."""
    if noise is Noise.NONE:
        return None
    nearest = np.rint(values)
    distance = np.abs(values - nearest)
    reach = _GREATEST_RESIDUE if noise is Noise.CANCELLING else _NEAR[noise] * np.abs(nearest)
    unsure: Mask = (distance < reach) & (distance > _LEAST_RESIDUE)
    return unsure


def ordering_key(values: Array, noise: Noise, enum: Enum | None = None) -> Array:
    """Floats that sort as the values do, computed numbers that agree to 12 digits being equal."""
    if enum:
        return np.array(enum.ranks, float).take(values)
    if values.dtype == object:
        return np.unique(values, return_inverse=True)[1].reshape(values.shape).astype(float)
    if noise is Noise.NONE:
        return values.astype(float, copy=False)
    size = np.abs(values)
    scale = 10.0 ** (_ORDERING_DIGITS - 1 - np.floor(np.log10(np.clip(size, 1e-280, 1e280))))
    key: Array = np.rint(values * scale) / scale
    return np.where(size < _ORDERING_ZERO, 0.0, key) if noise is Noise.CANCELLING else key
