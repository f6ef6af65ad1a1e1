"""What every page needs: its words, the progress of a job, and a fault told in words."""

from __future__ import annotations

import logging
import os
import tomllib

from polars.exceptions import PanicException

from reglament.api.workbench.asking import Ask, Json
from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.resources import MESSAGES

# A panic of polars is no Exception.
FAULTS = (Exception, PanicException)
_WAIT_SECONDS = 0.3


def page_words() -> Json:
    """From messages/web_page.toml, and any web_page_*.toml that a screen keeps for itself."""
    files = sorted(MESSAGES.glob("web_page*.toml"))
    return {key: words for path in files for key, words in tomllib.loads(path.read_text("utf-8")).items()}


def watch(ask: Ask) -> Json:
    job = ask.workspace.jobs.named(ask.text("job"))
    job.cancelled |= ask.get("cancel", bool)
    if not job.finished.wait(_WAIT_SECONDS):
        return {"stage": job.stage[ask.language], "share": job.share}
    if job.fault:
        raise job.fault
    return {"result": job.result}


def explained(fault: BaseException) -> tuple[Diagnostic, ...]:
    if isinstance(fault, ReglamentError):
        return fault.diagnostics
    if isinstance(fault, OSError):
        return (error("cli.system", Place(str(fault.filename or "")), reason=fault.strerror or fault),)
    if isinstance(fault, MemoryError):
        return (error("cli.memory"),)
    if os.environ.get("REGLAMENT_DEBUG"):
        logging.getLogger(__name__).error("Internal error", exc_info=fault)
    return (error("cli.internal", reason=f"{type(fault).__name__}: {fault}"),)
