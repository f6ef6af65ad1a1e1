"""A run folder against its record and a new computation."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyPath
from reglament.api.result import rewrite_workbook
from reglament.diagnostics import Diagnostic
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    from reglament.runs.verify.verification import Verification


def verify(folder: AnyPath) -> list[Diagnostic]:
    """Recompute a run from its folder alone. The list is empty when all is as it was recorded."""
    return verification(folder).problems


def verification(folder: AnyPath, progress: Progress = unwatched) -> Verification:
    """The problems, with the notes and counts of the verdict."""
    from reglament.evaluation.fleet import available_cores
    from reglament.methods.contract import Resources
    from reglament.runs.verify.verification import verify_run

    return verify_run(Path(folder), rewrite_workbook, Resources(available_cores(), progress=progress))
