"""An edition with what is made from it, kept between requests while none of its files changes."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from reglament.api.workbench.vocabulary import Vocabulary
from reglament.compiler.build import build_model, draft_model
from reglament.diagnostics import Diagnostic, ReglamentError
from reglament.editions.checking import check_model
from reglament.loading.edition import Edition, yaml_files
from reglament.loading.strict_yaml import read_source
from reglament.loading.writing import refuse_half_saved
from reglament.model.definitions import Model


@dataclass(eq=False)
class Compiled:
    edition: Edition
    # The texts that stand in for the edition's own files.
    unsaved: Mapping[str, str]

    @cached_property
    def model(self) -> Model:
        return build_model(self.edition)

    @cached_property
    def checked(self) -> tuple[Model | None, list[Diagnostic]]:
        """Just what `reglament check` finds, with the model if one can be built."""
        try:
            return self.model, check_model(self.model)
        except ReglamentError as refusal:
            return None, list(refusal.diagnostics)

    @cached_property
    def vocabulary(self) -> Vocabulary | None:
        """Of as much as can be read, errors or not."""
        with suppress(ReglamentError):
            return Vocabulary(self.checked[0] or draft_model(self.edition).model)
        return None

    def is_current(self) -> bool:
        """By the files' content, since their times may be too coarse to tell."""
        layer: Edition | None = self.edition
        unsaved = self.unsaved
        with suppress(ReglamentError, OSError):
            while layer:
                refuse_half_saved(layer.folder)
                now = {path.name: read_source(path).text for path in yaml_files(layer.folder)} | dict(unsaved)
                if now != {source.path.name: source.text for source in layer.files}:
                    return False
                layer, unsaved = layer.base, {}
            return True
        return False
