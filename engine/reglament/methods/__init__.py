"""General numerical kernels that a ruleset calls.

Each is a package here: its `__init__` holds `SIGNATURE` and imports nothing heavy, and its `kernel` module
holds `run(call: Call) -> Outcome`.
"""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from reglament.methods.contract import Call, Outcome, Signature


def method_names() -> list[str]:
    return sorted(kernel.parent.name for kernel in Path(__file__).parent.glob("*/kernel.py"))


def signature_of(name: str) -> Signature:
    signature: Signature = import_module(f"{__name__}.{name}").SIGNATURE
    return signature


def run_method(name: str, call: Call) -> Outcome:
    outcome: Outcome = import_module(f"{__name__}.{name}.kernel").run(call)
    return outcome
