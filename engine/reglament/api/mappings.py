"""A draft mapping for a register whose names the ruleset does not know."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reglament.api.arguments import AnyMapping, AnyPath, Inputs, register_of
from reglament.api.files import write_whole
from reglament.diagnostics import Diagnostic, Language, Place, ReglamentError, error

if TYPE_CHECKING:
    from reglament.model.definitions import Model
    from reglament.registers.survey import Survey

_UNKNOWN_NAMES = frozenset(
    (
        "input.no_tables", "input.no_header", "input.absent_column", "input.absent_column_like",
        "input.ambiguous_header", "rows.which_table", "rows.hidden_table", "rows.headless_table",
        "rows.headings_in_doubt",
    )
)  # fmt: skip


@dataclass(frozen=True)
class DraftMapping:
    survey: Survey = field(repr=False)
    confirmed: Mapping[str, Any] = field(repr=False)

    @property
    def has_questions(self) -> bool:
        """Whether any sheet, column or value is still unknown."""
        return self.survey.has_questions

    def text(self, language: Language = "ru") -> str:
        """YAML in which every guess is a comment, so that none applies until it is confirmed."""
        from reglament.registers.draft_mapping import draft_text

        return draft_text(self.survey, self.confirmed, language)

    def write(self, path: AnyPath, language: Language = "ru") -> None:
        """An existing file is never overwritten."""
        if Path(path).exists():
            raise ReglamentError(error("mapping.exists", Place(str(path))))
        write_whole(Path(path), self.text(language))


def draft_mapping(model: Model, inputs: Inputs, mapping: AnyMapping | None) -> DraftMapping:
    from reglament.registers.read import apart
    from reglament.registers.survey import survey

    register = register_of(inputs, mapping)
    confirmed = apart(register)[1]
    return DraftMapping(survey(model, register), confirmed.document if confirmed else {})


def mapping_may_help(diagnostics: Iterable[Diagnostic]) -> bool:
    """Whether a register was refused for a name, of a table, a column or a member, that is not known."""
    return any(found.code in _UNKNOWN_NAMES or "list" in found.arguments for found in diagnostics)
