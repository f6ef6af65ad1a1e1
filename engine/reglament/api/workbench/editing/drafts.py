"""An edition with a page's unsaved texts. Each request brings its own."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.catalogue import compiled_named, locate, resolver_of
from reglament.api.workbench.compiled import Compiled
from reglament.api.workbench.editing.forms import IDENTITY, identity_of, with_identity
from reglament.api.workbench.editing.merging import merged
from reglament.api.workbench.editing.overrides import override
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.diagnostics import Diagnostic, ReglamentError, error
from reglament.editions.ruleset_tests import test_files
from reglament.loading.edition import Edition, yaml_files
from reglament.loading.nodes import plain
from reglament.loading.strict_yaml import read_source
from reglament.model.definitions import Model

# Where a test that is added in a form goes. No other file can be made from a page.
NEW_TESTS = "tests/tests.yaml"


@dataclass
class Draft:
    ask: Ask
    # By file name, with `\n` for every line break.
    unsaved: Mapping[str, str]

    @classmethod
    def asked(cls, ask: Ask) -> Draft:
        """Texts made from files that have changed since are merged with that change, never laid over it."""
        draft = cls(ask, ask.texts("unsaved"))
        if draft.unsaved and draft.locked:
            raise ReglamentError(error(draft.locked))
        names, origin = set(draft.unsaved), ask.texts("origin")
        is_stale = ask.fields.get("version", draft.version) != draft.version
        if is_stale and not names <= origin.keys() & {*draft.files, NEW_TESTS}:
            raise ReglamentError(error("web.changed_meanwhile"))
        if not names <= {*draft.files, NEW_TESTS}:
            raise malformed("unsaved")
        for name in names if is_stale else ():
            text = merged(
                name, origin[name], draft.unsaved[name], draft.saved.get(name, ""), ask.text("prefer")
            )
            draft = draft.with_text(name, text)
        return draft

    def refuse_stale_form(self, content: str) -> None:
        """A form sends all that it shows, which would undo a change made elsewhere since it was opened."""
        if self.ask.text("change") and self.ask.fields.get("seen", content) != content:
            raise ReglamentError(error("editor.entry_changed"))

    @property
    def fields(self) -> Json:
        """What a page sends back with each request. The unsaved texts were made from those in `origin`."""
        origin = {name: self.saved.get(name, "") for name in self.unsaved}
        return {"version": self.version, "unsaved": self.unsaved, "origin": origin}

    @cached_property
    def found(self) -> str | Path:
        return locate(self.ask, resolver_of(self.ask), self.ask.text("edition"))

    @cached_property
    def files(self) -> dict[str, Path]:
        """By path from the edition's folder, its tests included."""
        found = self.found
        folder = found if isinstance(found, Path) else compiled_named(self.ask, found, {}).edition.folder
        paths = [*yaml_files(folder), *test_files(folder)]
        return {path.relative_to(folder).as_posix(): path for path in paths}

    @cached_property
    def version(self) -> str:
        digests = [(name, hashlib.sha256(path.read_bytes()).hexdigest()) for name, path in self.files.items()]
        return hashlib.sha256(repr(digests).encode()).hexdigest()

    @property
    def is_pinned(self) -> bool:
        lock, found = resolver_of(self.ask).lock, self.found
        return found in lock.pins if isinstance(found, str) else bool(lock.pinned_at(found))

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
        # The version comes first: a file that changes while it is being read then counts as changed.
        _ = self.version
        return {name: re.sub("\r\n?", "\n", read_source(path).text) for name, path in self.files.items()}

    @property
    def texts(self) -> dict[str, str]:
        return {**self.saved, **self.unsaved}

    @property
    def test_texts(self) -> dict[str, str]:
        return {name: text for name, text in self.texts.items() if "/" in name}

    @cached_property
    def compiled(self) -> Compiled:
        unsaved = {name: text for name, text in self.unsaved.items() if "/" not in name}
        return compiled_named(self.ask, self.ask.text("edition"), unsaved)

    @property
    def edition(self) -> Edition:
        return self.compiled.edition

    @property
    def vocabulary(self) -> Vocabulary | None:
        with suppress(ReglamentError):
            return self.compiled.vocabulary
        return None

    @property
    def checked(self) -> tuple[Model | None, list[Diagnostic]]:
        try:
            return self.compiled.checked
        except ReglamentError as refusal:
            return None, list(refusal.diagnostics)

    def accepted(self) -> Model:
        model, problems = self.checked
        errors = [problem for problem in problems if problem.level == "error"]
        if model is None or errors:
            raise ReglamentError(error("web.rejected"), *errors)
        return model

    def entry(self, section: str, name: str) -> Any:
        document = self.edition.document
        return identity_of(document) if section == IDENTITY else _entry_in(document, section, name)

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
        texts = {file: text for file, text in self.texts.items() if "/" not in file}
        if section == IDENTITY:
            file = next(
                (file for file, text in texts.items() if "title" in value_of(text)), next(iter(texts))
            )
            return self.with_text(file, spliced(texts[file], with_identity(value_of(texts[file]), wanted)))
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
        return self.with_text(file, spliced(texts[file], document))

    def with_text(self, file: str, text: str) -> Draft:
        if self.locked:
            raise ReglamentError(error(self.locked))
        texts = {**self.unsaved, file: text}
        draft = replace(
            self, unsaved={name: own for name, own in texts.items() if own != self.saved.get(name, "")}
        )
        # One request sees the disk once.
        kept = ("found", "files", "version", "locked", "saved")
        vars(draft).update({name: value for name, value in vars(self).items() if name in kept})
        return draft

    def with_link_columns(self, entity: str) -> Draft:
        """The columns of a new link are described as the keys that they hold."""
        draft, entry = self, self.entry("entities", entity)
        before = Draft(self.ask, {}).entry("entities", entity) or {}
        links = entry.get("links") if isinstance(entry, dict) else None
        for name, link in links.items() if isinstance(links, dict) else ():
            columns = link.get("by", ()) if isinstance(link, dict) else link
            for column in columns if name not in before.get("links", ()) else ():
                key = self.entry("inputs", f"{name}.{column}")
                if isinstance(key, dict) and self.entry("inputs", f"{entity}.{column}") is None:
                    described = {
                        field: plain(key[field]) for field in ("label", "type", "aliases") if field in key
                    }
                    draft = draft.with_entry("inputs", f"{entity}.{column}", described or None)
        return draft


def _entry_in(document: Mapping[str, Any], section: str, name: str) -> Any:
    entries = document.get(section)
    return entries.get(name) if isinstance(entries, dict) else None
