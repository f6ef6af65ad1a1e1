"""Reglament: a rules engine for the power industry's reliability regulations."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from reglament.version import __version__

if TYPE_CHECKING:
    from reglament.api import (
        Result,
        Ruleset,
        check,
        compare,
        diff,
        editions,
        load,
        open_run,
        pin,
        unpin,
        verification,
        verify,
    )
    from reglament.diagnostics import ReglamentError

__all__ = [
    "ReglamentError",
    "Result",
    "Ruleset",
    "__version__",
    "check",
    "compare",
    "diff",
    "editions",
    "load",
    "open_run",
    "pin",
    "unpin",
    "verification",
    "verify",
]


def __getattr__(name: str) -> object:
    """The API is imported on first use, so that `reglament --help` starts at once."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("reglament.api"), name)
