"""All that can be said of a ruleset without a register."""

from __future__ import annotations

from reglament.compiler.build import draft_model, in_file_order
from reglament.compiler.unit_check import unit_problems
from reglament.compiler.usage import unused_entries
from reglament.diagnostics import Diagnostic, ReglamentError, has_errors
from reglament.loading.edition import Edition
from reglament.model.definitions import Model


def check_edition(edition: Edition) -> list[Diagnostic]:
    """Unused entries are looked for once all else is right: a broken formula may be what uses them."""
    try:
        draft = draft_model(edition)
    except ReglamentError as refusal:
        return list(refusal.diagnostics)
    if has_errors(draft.problems):
        return in_file_order([*draft.problems, *unit_problems(draft.model)])
    return in_file_order([*draft.problems, *check_model(draft.model)])


def check_model(model: Model) -> list[Diagnostic]:
    return in_file_order([*model.warnings, *unit_problems(model), *unused_entries(model)])
