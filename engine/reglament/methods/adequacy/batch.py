"""Arrays with a row a state, kept together."""

from __future__ import annotations

from typing import Self

import numpy as np

from reglament.methods.contract import Array


class Batch:
    """The base of a dataclass whose fields are all such arrays."""

    def take(self, rows: Array) -> Self:
        return type(self)(*(own.take(rows, axis=0) for own in vars(self).values()))

    def put(self, rows: Array, others: Self) -> None:
        for name, own in vars(self).items():
            own[rows] = getattr(others, name)

    @classmethod
    def joined(cls, parts: list[Self]) -> Self:
        return cls(*map(np.concatenate, zip(*(vars(part).values() for part in parts), strict=True)))

    def retire(self, finished: Array) -> tuple[Self, Array]:
        """Swap the finished rows to the end, in place. Gives a view of the others, and their old places."""
        count = len(finished) - np.count_nonzero(finished)
        holes, movers = np.flatnonzero(finished[:count]), count + np.flatnonzero(~finished[count:])
        targets, sources = np.concatenate([holes, movers]), np.concatenate([movers, holes])
        for own in vars(self).values():
            own[targets] = own.take(sources, axis=0)
        places = np.arange(count)
        places[holes] = movers
        return type(self)(*(own[:count] for own in vars(self).values())), places
