"""General numerical kernels that a ruleset calls.

Each is a package here: its `__init__` holds `SIGNATURE` and imports nothing heavy, and its `kernel` module
holds `run(call: Call) -> Outcome`. A kernel whose problem has several right answers also holds `accepts`.
"""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reglament.methods.contract import Array, Call, Outcome, Signature


def method_names() -> list[str]:
    return sorted(kernel.parent.name for kernel in Path(__file__).parent.glob("*/kernel.py"))


def signature_of(name: str) -> Signature:
    signature: Signature = import_module(f"{__name__}.{name}").SIGNATURE
    return signature


def run_method(name: str, call: Call) -> Outcome:
    outcome: Outcome = import_module(f"{__name__}.{name}.kernel").run(call)
    return outcome


def accepts(name: str, call: Call, stored: dict[str, Array], fresh: Outcome) -> bool:
    """Whether stored outputs, beyond the tolerance of fresh ones, are another sound answer to the call."""
    judge = getattr(import_module(f"{__name__}.{name}.kernel"), "accepts", None)
    return bool(judge and judge(call, stored, fresh))
