"""An edition with a page's unsaved texts. The server keeps no draft: each request brings its own."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from reglament.api.workbench.asking import Ask, malformed
from reglament.api.workbench.catalogue import locate, resolver_of
from reglament.api.workbench.editing.overrides import override
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.compiler.build import build_model
from reglament.diagnostics import Diagnostic, ReglamentError, error
from reglament.editions.checking import check_model
from reglament.loading.edition import Edition, yaml_files
from reglament.loading.nodes import plain
from reglament.loading.strict_yaml import read_source
from reglament.model.definitions import Model


def version_of(files: list[Path]) -> str:
    digests = [(path.name, hashlib.sha256(path.read_bytes()).hexdigest()) for path in files]
    return hashlib.sha256(repr(digests).encode()).hexdigest()


@dataclass
class Draft:
    ask: Ask
    # By file name, with `\n` for every line break.
    unsaved: Mapping[str, str]

    @classmethod
    def asked(cls, ask: Ask) -> Draft:
        draft = cls(ask, ask.texts("unsaved"))
        if draft.unsaved and draft.locked:
            raise ReglamentError(error(draft.locked))
        # Texts made from files that have changed since would silently undo that change.
        if "version" in ask.fields and ask.text("version") != version_of(draft.files):
            raise ReglamentError(error("web.changed_meanwhile"))
        if not set(draft.unsaved) <= {path.name for path in draft.files}:
            raise malformed("unsaved")
        return draft

    @cached_property
    def found(self) -> str | Path:
        return locate(self.ask, resolver_of(self.ask), self.ask.text("edition"))

    @cached_property
    def files(self) -> list[Path]:
        found = self.found
        return yaml_files(found if isinstance(found, Path) else resolver_of(self.ask).open(found).folder)

    @cached_property
    def locked(self) -> str:
        """The code of the reason why it cannot be edited, if there is one."""
        resolver, found = resolver_of(self.ask), self.found
        if isinstance(found, str):
            return "web.shipped" if found in resolver.shipped else "web.pinned"
        if found not in self.ask.workspace.contents().editions:
            return "web.not_own"
        if resolver.lock.pinned_at(found):
            return "web.pinned"
        for name in (name for name, pin in resolver.lock.pins.items() if pin.folder):
            with suppress(ReglamentError):
                layer: Edition | None = resolver.open(name, unpinned=True)
                while layer := layer and layer.base:
                    if layer.folder.resolve() == found:
                        return "web.base_of_pinned"
        return ""

    @cached_property
    def saved(self) -> dict[str, str]:
        return {path.name: re.sub("\r\n?", "\n", read_source(path).text) for path in self.files}

    @cached_property
    def edition(self) -> Edition:
        return resolver_of(self.ask).open(self.found, unsaved=self.unsaved)

    @cached_property
    def checked(self) -> tuple[Model | None, list[Diagnostic]]:
        """Just what `reglament check` finds, with the model if one can be built."""
        try:
            model = build_model(self.edition)
        except ReglamentError as refusal:
            return None, list(refusal.diagnostics)
        return model, check_model(model)

    def accepted(self) -> Model:
        model, problems = self.checked
        errors = [problem for problem in problems if problem.level == "error"]
        if model is None or errors:
            raise ReglamentError(error("web.rejected"), *errors)
        return model

    def entry(self, section: str, name: str) -> Any:
        return _entry_in(self.edition.document, section, name)

    def inherited(self, section: str, name: str) -> Any:
        base = self.edition.base
        return _entry_in(base.document, section, name) if base else None

    def with_entry(self, section: str, name: str, wanted: Any) -> Draft:
        """It is changed in the file that has it. An inherited or a new entry goes beside its section."""
        if self.locked:
            raise ReglamentError(error(self.locked))
        current = self.entry(section, name)
        if wanted == (None if current is None else plain(current)):
            return self
        texts = {**self.saved, **self.unsaved}
        holders = [file for file, text in texts.items() if section in text and section in value_of(text)]
        owners = [file for file in holders if name in value_of(texts[file])[section]]
        file = next(iter([*owners, *holders, *texts]))
        document = value_of(texts[file])
        entries = dict(document.get(section) or {})
        inherited = self.inherited(section, name)
        base = None if inherited is None else plain(inherited)
        entries[name] = override(base, entries.get(name), wanted, (section, name))
        document[section] = {key: entry for key, entry in entries.items() if entry is not None}
        if not document[section]:
            del document[section]
        texts[file] = spliced(texts[file], document)
        return replace(self, unsaved={file: text for file, text in texts.items() if text != self.saved[file]})


def _entry_in(document: Mapping[str, Any], section: str, name: str) -> Any:
    entries = document.get(section)
    return entries.get(name) if isinstance(entries, dict) else None
