"""The values of consecutive runs of rows, written into one as they come from any thread."""

from __future__ import annotations

from threading import Lock

import numpy as np

from reglament.evaluation import bounds
from reglament.evaluation.causes import Cause
from reglament.evaluation.values import Array, Value


class _Pieces:
    """One array. A piece that is the same in all its rows takes no room unless another one differs."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.whole: Array | None = None
        self.others: list[tuple[slice, Array]] = []

    def room_for(self, rows: slice, piece: Array) -> Array | None:
        """Where to copy the piece to, if anywhere."""
        if self.whole is None and piece.shape[-1] > 1:
            self.whole = np.zeros((*piece.shape[:-1], self.size), piece.dtype)
        if self.whole is None or self.whole.shape[:-1] != piece.shape[:-1]:
            self.others.append((rows, piece))
            return None
        return self.whole[..., rows]

    def joined(self) -> Array:
        pieces = [piece for _, piece in self.others]
        if self.whole is None:
            covered = sum(rows.stop - rows.start for rows, _ in self.others)
            if covered == self.size and all(np.array_equal(piece, pieces[0]) for piece in pieces):
                return pieces[0]
            self.whole = np.zeros(self.size, pieces[0].dtype)
        shape = (*np.broadcast_shapes(*{piece.shape[:-1] for piece in (self.whole, *pieces)}), self.size)
        whole = self.whole if shape == self.whole.shape else np.broadcast_to(self.whole, shape).copy()
        for rows, piece in self.others:
            whole[..., rows] = piece
        return whole


class Gathering:
    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._data = _Pieces(size)
        self._gaps: dict[Cause, _Pieces] = {}
        self._bounds: list[tuple[slice, bounds.Bound]] = []

    def add(self, rows: slice, value: Value) -> None:
        with self._lock:
            self._bounds.append((rows, value.bound))
            copies = [(self._data.room_for(rows, value.data), value.data)]
            for cause, mask in value.gaps.items():
                copies.append((self._gaps.setdefault(cause, _Pieces(self._size)).room_for(rows, mask), mask))
        for room, piece in copies:
            if room is not None:
                room[...] = piece

    def value(self) -> Value:
        # In an order that does not depend on which thread came first.
        causes = sorted(
            self._gaps, key=lambda cause: (cause.kind, cause.subject, cause.expr.at if cause.expr else 0)
        )
        gaps = {cause: self._gaps[cause].joined() for cause in causes}
        return Value(self._data.joined(), gaps, self._bound())

    def _bound(self) -> bounds.Bound:
        if not any(bound.fine for _, bound in self._bounds):
            return bounds.joined(bound for _, bound in self._bounds)
        figures = [_Pieces(self._size) for _ in bounds.UNKNOWN.figures]
        for rows, bound in self._bounds:
            for pieces, piece in zip(figures, map(np.atleast_1d, bound.figures), strict=True):
                if (room := pieces.room_for(rows, piece)) is not None:
                    room[...] = piece
        faithful = all(bound.faithful for _, bound in self._bounds)
        return bounds.of_cells((pieces.joined() for pieces in figures), faithful)
