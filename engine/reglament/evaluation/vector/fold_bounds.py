"""The bounds of aggregates. `body` has the fold's identity, with no error, in the members not selected."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from reglament.evaluation import bounds, residues
from reglament.evaluation.bounds import MARGIN, TINY, UNIT, WHOLE_LIMIT, Bound, Figure
from reglament.evaluation.values import Array, Mask, Value
from reglament.evaluation.vector.spans import Span

# Folds an array over the members with a ufunc and its identity, whole or as a running total.
Fold = Callable[[np.ufunc, Array, float], Array]


def of_sum(body: Value, data: Array, span: Span, fold: Fold, running: bool = False) -> Bound:
    b = body.bound
    if not b.fine:
        count: Figure = np.float64(span.counts.max())
        size = count * b.size * MARGIN
        is_whole = b.error == 0 and size < WHOLE_LIMIT
        error = bounds.where(is_whole, 0, count * (b.error + UNIT * size) * (1 + 2 * count * UNIT) * MARGIN)
        return bounds.known_whole(Bound(size, error, b.places, b.factor**count))
    count = fold(np.add, np.ones(1), 0.0)
    gross, brought = fold(np.add, b.size, 0.0), fold(np.add, b.error, 0.0)
    lost = count * UNIT * gross if running else _lost_in_sum(body.data, data, gross, count, span)
    error = np.where(
        (brought == 0) & (gross < WHOLE_LIMIT), 0, (brought + lost) * (MARGIN + 4 * count * UNIT)
    )
    places, factor = fold(np.maximum, b.places, 0.0), fold(np.multiply, b.factor, 1.0)
    residue = residues.total(b.residue, lambda terms: fold(np.add, terms, 0.0))
    return bounds.known_whole(bounds.of_cells((np.abs(data), error, places, factor, residue)))


def _lost_in_sum(terms: Array, total: Array, gross: Array, count: Array, span: Span) -> Figure:
    """What the additions did lose, which over many rows is far less than they could have.

    Each term is split at a power of two so large that the upper parts add up without any rounding.
    """
    pivot = span.spread(np.ldexp(4.0, np.frexp(gross)[1]))
    upper = (terms + pivot) - pivot
    lower = terms - upper
    rest = total - span.reduce(np.add, upper, 0.0)
    slack = UNIT * (np.abs(rest) + count * span.reduce(np.add, np.abs(lower), 0.0))
    return np.abs(rest - span.reduce(np.add, lower, 0.0)) + slack


def of_product(body: Value, data: Array, span: Span, fold: Fold) -> Bound:
    b = body.bound
    if not b.fine:
        count = np.float64(span.counts.max())
        size = np.maximum(np.fmin(b.size, np.fmax.reduce(np.abs(body.data), axis=None)) + b.error, 1) ** count
        error = count * (b.error + 2 * UNIT) * size * MARGIN
        return Bound(size * (MARGIN + 2 * count * UNIT), error, b.places * count, b.factor**count)
    tops = b.size + b.error
    top, gross = fold(np.multiply, tops, 1.0), fold(np.multiply, np.maximum(tops, 1), 1.0)
    error = np.abs(top - np.abs(data)) + 4 * (fold(np.add, np.ones(1), 0.0) + 1) * UNIT * top + TINY * gross
    is_whole = (fold(np.maximum, b.error, 0.0) == 0) & (gross < WHOLE_LIMIT)
    is_zero = (fold(np.minimum, tops, 1.0) == 0) & (data == 0)
    places, factor = fold(np.add, b.places, 0.0), fold(np.multiply, b.factor, 1.0)
    # Factors of 1 and the order of the others make no difference.
    marks = np.where(b.residue == 1, 0, residues.of_function("factor", b.residue))
    mark = residues.total(marks, lambda terms: fold(np.add, terms, 0.0))
    residue = np.where(is_zero, 0, np.where(mark == 0, 1, residues.of_function("product", mark)))
    figures = np.abs(data), np.where(is_whole | is_zero, 0, error), places, factor, residue
    return bounds.known_whole(bounds.of_cells(figures))


def among(body: Value, data: Array, span: Span, members: Mask) -> Bound:
    """For `data` that is one of the members by its place in their order: an extreme, or a median.

    Only a member within the errors of it can be the one that has that place exactly.
    """
    b = body.bound
    if not b.fine:
        return replace(b, residue=residues.UNKNOWN)
    widest = span.reduce(np.maximum, np.where(members, b.error, 0), 0.0)
    close = members & ~(np.abs(body.data - span.spread(data)) > (b.error + span.spread(widest)) * MARGIN)
    figures = (span.reduce(np.maximum, np.where(close, own, 0), 0.0) for own in b.figures)
    found = bounds.of_cells(figures, b.faithful)
    agreed = found.residue == span.reduce(np.minimum, np.where(close, b.residue, np.inf), np.inf)
    residue = np.where(agreed, found.residue, residues.UNKNOWN)
    return replace(found, size=np.abs(data), factor=np.maximum(found.factor, 1), residue=residue)
