"""The numbers that methods give. A kernel works in floats, so its last digits mean nothing."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from weakref import WeakKeyDictionary

import numpy as np

from reglament.evaluation import bounds, residues
from reglament.evaluation.values import Array
from reglament.model import tree
from reglament.model.types import NUMBER

_MEANT_DIGITS = 15
_ORDERING_DIGITS = 12
_resting: WeakKeyDictionary[tree.Expr, bool] = WeakKeyDictionary()


def meant(output: float) -> Fraction:
    """The exact number that an output stands for: a kernel's 0.010000000000000002 is 0.01."""
    return Fraction(f"{output:.{_MEANT_DIGITS}g}")


def bound_of(outputs: Array, fine: bool) -> bounds.Bound:
    bound = bounds.measured(outputs)
    bound = bounds.refined(outputs, bound) if fine else bound
    is_long = ~(bound.size * 10.0**bound.places < bounds.STEPS_LIMIT)
    if not is_long.any():
        return bound
    cut = bound.error + 6 * 10.0**-_MEANT_DIGITS * bound.size
    if fine:
        bound = replace(
            bound, residue=np.where(is_long, residues.of_function("cut", bound.residue), bound.residue)
        )
    return replace(bound, error=bounds.where(is_long, cut, bound.error), faithful=False)


def rests_on_method(expr: tree.Expr) -> bool:
    """Whether a method's output flows into the number without being rounded on the way."""
    if expr not in _resting:
        seen, stack = set(), [expr]
        while stack and not (isinstance(node := stack[-1], tree.MethodOutput) and node.type == NUMBER):
            stack.pop()
            if node.type == NUMBER and node not in seen and not _stops_noise(node):
                seen.add(node)
                stack += [node.variable.expr] if isinstance(node, tree.Reference) else node.children
        _resting[expr] = bool(stack)
    return _resting[expr]


def _stops_noise(node: tree.Expr) -> bool:
    return isinstance(node, tree.Lookup | tree.Banded) or (isinstance(node, tree.Round) and node.when is None)


def ordering_key(values: Array) -> Array:
    """For what rests on a method: symmetric rows must tie, so those that agree to 12 digits are equal."""
    scale = 10.0 ** (_ORDERING_DIGITS - 1 - np.floor(np.log10(np.clip(np.abs(values), 1e-280, 1e280))))
    key: Array = np.rint(values * scale) / scale
    return key
