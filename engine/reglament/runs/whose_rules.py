"""What a run and its verdict say of whose rules these are."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from reglament.diagnostics import Diagnostic, Level, Place, Text, error, note, phrase
from reglament.loading.edition import Edition
from reglament.loading.revisions import (
    Standing,
    clauses_of,
    published_layer,
    published_revisions,
    standing_of,
    standing_text,
)
from reglament.runs.run_json import RECORD, RULESET


def _differences(code: str, level: Level, place: Place, edition: Edition, standing: Standing) -> Diagnostic:
    assert standing.revision
    arguments = {
        "name": standing.revision.reference,
        "number": standing.revision.number,
        "clauses": clauses_of(edition, standing.differing),
    }
    return Diagnostic(code, level, place, arguments)


def rules_line(reference: str, standing: Mapping[str, str]) -> Text:
    return phrase("revision.line", name=reference, standing=standing_text(standing))


def altered_rules(edition: Edition) -> Iterator[Diagnostic]:
    """The warning of a run whose edition, or its base, has a published name and other content."""
    if (layer := published_layer(edition)) and (standing := standing_of(layer)).kind == "altered":
        yield _differences("revision.not_published", "warning", Place(), layer, standing)


def judge_rules(edition: Edition, recorded: Mapping[str, str]) -> tuple[Standing, list[Diagnostic]]:
    """How a run's stored rules stand, whatever its record claims, with the errors and notes of that."""
    published, claim = published_revisions(), (recorded.get("base", ""), recorded.get("revision"))
    claimed = next((own for own in published.get(claim[0], ()) if str(own.number) == claim[1]), None)
    standing, found = standing_of(edition, claimed), []
    if standing.kind == "altered":
        found.append(_differences("revision.not_published", "error", Place(RULESET), edition, standing))
        if claim[0] and not claimed:
            found.append(note("revision.unknown", name=claim[0], number=claim[1]))
    elif recorded.get("standing") == "published" and (standing.kind, standing.revision) != (
        "published",
        claimed,
    ):
        found.append(error("verify.record_differs", Place(RECORD), name="ruleset"))
    if standing.kind == "own" and standing.differing:
        found.append(_differences("revision.departs", "note", Place(), edition, standing))
    if standing.revision and standing.kind in ("published", "own"):
        for later in published[standing.revision.reference][standing.revision.number :]:
            about = {"name": later.reference, "number": later.number, "release": later.release}
            found.append(note("revision.later", moves=later.moves, **about))
    return standing, found
