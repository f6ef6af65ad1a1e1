"""Holding editions to their present content for all that is run from a folder."""

from __future__ import annotations

import os
from dataclasses import dataclass

from reglament.api.arguments import AnyPath
from reglament.diagnostics import Diagnostic


@dataclass(frozen=True)
class PinnedEdition:
    reference: str
    content_hash: str
    # Where its copy is kept, from the folder of the lock.
    copy: str
    # False when it was already pinned to this content.
    changed: bool
    # The copy of the pin that this one replaces, which stays.
    replaced_copy: str | None
    # What `check` finds wrong with its units. It is pinned all the same.
    warnings: tuple[Diagnostic, ...] = ()


def pin(*rulesets: AnyPath) -> list[PinnedEdition]:
    """Pin each in the nearest lock, or else in the working folder, with its shipped bases. All or none."""
    from reglament.api.ruleset import load
    from reglament.compiler.unit_check import unit_warnings
    from reglament.editions.pinning import pin_editions

    done = []
    for pinned in pin_editions([os.fspath(one) for one in rulesets]):
        now, earlier = pinned.pin, pinned.earlier
        replaced = earlier.copy if earlier and earlier.copy != now.copy else None
        warnings = tuple(unit_warnings(load(pinned.reference).model))
        done.append(
            PinnedEdition(pinned.reference, now.content_hash, now.copy, now != earlier, replaced, warnings)
        )
    return done


def unpin(*rulesets: AnyPath) -> list[str]:
    """Release the pins, and name them. Their copies stay."""
    from reglament.editions.pinning import release_editions

    return release_editions([os.fspath(one) for one in rulesets])
