"""What every format gives: tables that are read on demand, with one message for a damaged file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.raw import RawTable

T = TypeVar("T")


@dataclass(frozen=True)
class Sheet:
    """A table that has not been read yet. Only a workbook's have a name."""

    name: str
    read: Callable[[], RawTable]
    hidden: bool = False


def guarded(place: Place, action: Callable[[], T]) -> T:
    """The libraries raise all sorts of things for a damaged file; a user gets one message."""
    try:
        return action()
    except (ReglamentError, MemoryError):
        raise
    except OSError as failure:
        if failure.errno is None:
            raise ReglamentError(error("file.damaged", place)) from failure
        raise ReglamentError(error("file.unreadable", place, reason=failure.strerror)) from failure
    except BaseException as failure:
        # A panic in a Rust library is no Exception.
        if not isinstance(failure, Exception) and type(failure).__name__ != "PanicException":
            raise
        raise ReglamentError(error("file.damaged", place)) from failure
