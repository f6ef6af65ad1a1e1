"""A run folder against its record and a new computation."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyPath
from reglament.diagnostics import Diagnostic
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    from reglament.runs.verify.verdict import Verification


def verify(folder: AnyPath) -> list[Diagnostic]:
    """Recompute a run from its folder alone. The list is empty when nothing is found altered."""
    return verification(folder).problems


def verification(folder: AnyPath, progress: Progress = unwatched) -> Verification:
    """The whole verdict: the problems, whose rules they are, and what could not be checked."""
    from reglament.evaluation.fleet import available_cores
    from reglament.methods.contract import Resources
    from reglament.report.documents import DOCUMENTS
    from reglament.runs.verify.verification import verify_run

    checks = {kind: (own.file, own.check) for kind, own in DOCUMENTS.items()}
    return verify_run(Path(folder), checks, Resources(available_cores(), progress=progress))
