"""The text of the manual's pages, for the workbench and for the bundle."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from reglament.diagnostics import Language

_REFERENCE = re.compile(r"^<!-- reference: (\S+) -->$", re.MULTILINE)


def page_text(file: Path, language: Language) -> str:
    """A line `<!-- reference: id@edition -->` becomes that ruleset's reference, so it is never stale."""
    return _REFERENCE.sub(lambda found: _reference(found[1], language), file.read_text(encoding="utf-8"))


@cache
def _reference(edition: str, language: Language) -> str:
    from reglament.compiler.build import build_model
    from reglament.loading.lock import Lock
    from reglament.loading.resolving import Resolver
    from reglament.report.ruleset_reference import ruleset_reference

    # The manual describes what is shipped, whatever the working folder has pinned.
    resolver = Resolver(Lock(Path()))
    return ruleset_reference(build_model(resolver.open(resolver.locate(edition))), language)
