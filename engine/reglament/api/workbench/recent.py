"""The last few things that took long to make."""

from __future__ import annotations

import threading
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

T = TypeVar("T")


class Recent(Generic[T]):
    def __init__(self, size: int) -> None:
        self._size, self._lock = size, threading.Lock()
        self._kept: dict[Hashable, T] = {}

    def get(self, key: Hashable, make: Callable[[], T], holds: Callable[[T], bool] = lambda _: True) -> T:
        with self._lock:
            found = self._kept.pop(key, None)
            if found is None or not holds(found):
                found = make()
            self._kept = dict([*self._kept.items(), (key, found)][-self._size :])
        return found
