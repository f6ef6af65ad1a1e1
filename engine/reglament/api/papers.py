"""What a run says of the title page of its document."""

from __future__ import annotations

from reglament.api.result import Result
from reglament.diagnostics import Language, say


def cover_hint(result: Result, formats: tuple[str, ...], language: Language) -> str:
    """Lines that were left blank, or were given for a document that was not asked for."""
    from reglament.model.report import COVER

    run = result.run
    if "docx" not in formats:
        return say("paper.cover_unused", language) if {*run.settings.cover} - {*run.model.parameters} else ""
    blank = [name for name in COVER if name not in run.settings.cover]
    return say("paper.cover_blank", language, names=blank) if blank else ""
