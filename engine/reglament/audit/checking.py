"""All that can be said of a ruleset without a register."""

from __future__ import annotations

from reglament.diagnostics import Diagnostic, ReglamentError
from reglament.loading.edition import Edition
from reglament.model.build import build_model, in_file_order
from reglament.model.definitions import Model
from reglament.model.unit_check import unit_problems
from reglament.model.usage import unused_entries


def check_edition(edition: Edition) -> list[Diagnostic]:
    """Units and unused entries are looked at once every name and type is right."""
    try:
        model = build_model(edition)
    except ReglamentError as refusal:
        return list(refusal.diagnostics)
    return check_model(model)


def check_model(model: Model) -> list[Diagnostic]:
    return in_file_order([*model.warnings, *unit_problems(model), *unused_entries(model)])
