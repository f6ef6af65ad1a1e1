"""A step of a derivation for a page: on a Russian one, its formulas and notes go by labels."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from reglament.api.workbench.dialect import Dialect
from reglament.api.workbench.labelling import Labels
from reglament.api.workbench.vocabulary import spoken
from reglament.explain.steps import Step
from reglament.model.definitions import Model

# A note on a condition or on arguments: its own words, then formulas, then perhaps a clause.
_WITH_FORMULAS = re.compile(r"(.*?: )([^:]+(?: → | = ).+?)( \([а-яё§][^()]*\))?", re.DOTALL)
_LONGEST_TYPESET = 2000


@dataclass(frozen=True)
class StepWords:
    model: Model
    dialect: Dialect
    labels: Labels

    def within(self, step: Step) -> StepWords:
        """For this step and those below it, whose names are those of its entity or its function."""
        dialect = self.dialect
        if step.kind in ("rule", "input") and (variable := self.model.variable(step.name)):
            members = variable.type.enum.members if variable.type.enum else ()
            dialect = replace(
                dialect,
                entity=variable.entity,
                arguments=(),
                gives={own.name: own.label.ru for own in members},
            )
        elif step.kind == "function" and (function := self.model.functions.get(step.name)):
            dialect = replace(dialect, arguments=function.arguments, gives={})
        return replace(self, dialect=dialect)

    def label(self, step: Step) -> str:
        language = self.dialect.language
        label = step.label[language] or step.name
        return spoken(label).replace("_", " ") if step.kind == "aggregate" and language == "ru" else label

    def value(self, step: Step) -> str:
        """A reading's option is often a whole sentence, which its note has instead."""
        return "" if step.kind == "reading" else step.shown[self.dialect.language]

    def formulas(self, step: Step) -> list[str]:
        dialect = self.dialect.for_values_of(step.formula)
        texts = dict.fromkeys(text for text in (step.formula, step.substituted) if text)
        return [
            dialect.typeset([(None, text)], step.symbol) for text in texts if len(text) <= _LONGEST_TYPESET
        ]

    def notes(self, step: Step) -> list[str]:
        language = self.dialect.language
        return [self._russian(note.ru) if language == "ru" else note.en for note in step.notes]

    def _russian(self, note: str) -> str:
        match = _WITH_FORMULAS.fullmatch(note)
        if match is None:
            return self.labels.applied("", note)
        formulas = self.dialect.for_values_of(match[2]).shown(match[2])
        return match[1] + re.sub("(?<=[а-яёА-ЯЁ])_", " ", formulas) + (match[3] or "")
