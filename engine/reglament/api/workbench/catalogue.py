"""The editions, registers and runs that a page may choose from, and what its names for them mean."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.compiled import Compiled
from reglament.api.workbench.editing.keeping import has_draft
from reglament.api.workbench.workspace import admit_tree
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error
from reglament.loading.edition import yaml_files
from reglament.loading.examples import example_of, first_demo
from reglament.loading.lock import LOCK, read_lock
from reglament.loading.resolving import Resolver
from reglament.loading.strict_yaml import read_yaml
from reglament.model.definitions import Model
from reglament.registers.mapping import MappingFile
from reglament.registers.read import Mapped

# A page calls a folder's edition `./path`, and a shipped or pinned one `id@edition`.
OWN = "./"
# No path can be this, since Windows forbids the sign.
EXAMPLE = "*example"


def resolver_of(ask: Ask) -> Resolver:
    return Resolver(read_lock(ask.workspace.root))


def locate(ask: Ask, resolver: Resolver, name: str) -> str | Path:
    if name.startswith(OWN):
        return ask.workspace.inside(name)
    if name not in resolver.shipped and name not in resolver.lock.pins:
        raise ReglamentError(error("edition.unknown", name=name))
    return name


def compiled_named(ask: Ask, name: str, unsaved: Mapping[str, str]) -> Compiled:
    resolver = resolver_of(ask)
    found = locate(ask, resolver, name)
    key = found, frozenset(unsaved.items()), repr(resolver.lock.pins)
    return ask.workspace.compiled.get(
        key, lambda: Compiled(resolver.open(found, unsaved=unsaved), unsaved), Compiled.is_current
    )


def model_named(ask: Ask, name: str) -> Model:
    return compiled_named(ask, name, {}).model


def register_named(ask: Ask, model: Model) -> Path | Mapped:
    path, mapping = register_path(ask, model), mapping_path(ask)
    return Mapped(path, MappingFile.read(mapping)) if mapping else path


def mapping_path(ask: Ask) -> Path | None:
    """An edition's example needs no mapping."""
    name = ask.text("mapping")
    return ask.workspace.inside(name) if name and ask.text("register") != EXAMPLE else None


def register_path(ask: Ask, model: Model) -> Path:
    name = ask.text("register")
    if not name:
        raise ReglamentError(error("web.no_register"))
    return admit_tree(example_of(model.origin).folder if name == EXAMPLE else ask.workspace.inside(name))


def editions(ask: Ask) -> Json:
    resolver, workspace = resolver_of(ask), ask.workspace
    lock, listed, pinned_here = resolver.lock, [], set()
    for folder in workspace.contents().editions:
        pinned_here.add(pinned := lock.pinned_at(folder))
        listed.append(_edition(ask, OWN + workspace.name_of(folder), folder, False, bool(pinned)))
    for name in dict.fromkeys([*resolver.shipped, *lock.pins]):
        if name not in pinned_here:
            folder = lock.folder / lock.pins[name].copy if name in lock.pins else resolver.shipped[name]
            listed.append(_edition(ask, name, folder, name in resolver.shipped, name in lock.pins))
    for edition in listed:
        edition["has_draft"] = has_draft(ask, edition["name"])
    # The commands would use it, but nothing outside the served folder is read.
    above = next((own for own in workspace.root.parents if (own / LOCK).exists()), None)
    warning = above and not (workspace.root / LOCK).exists() and ask.say("editor.lock_above", folder=above)
    return {"warning": warning, "editions": listed, "usual": first_demo(), "folder": str(workspace.root)}


def _edition(ask: Ask, name: str, folder: Path, shipped: bool, pinned: bool) -> Json:
    identity = _identity(folder)
    source = identity.get("source")
    status = str(source.get("status") if isinstance(source, dict) else "").replace(" ", "_")
    described = {
        "name": name,
        "id": str(identity.get("id", folder.name)),
        "edition": str(identity.get("edition", "")),
        "title": text_of(identity.get("title"))[ask.language],
        "shipped": shipped,
        "pinned": pinned,
    }
    with suppress(KeyError):
        described["status"] = ask.say(f"cli.status_{status}")
    return described


def _identity(folder: Path) -> dict[str, Any]:
    """An edition that cannot be read is listed all the same, so that it can be opened and mended."""
    with suppress(ReglamentError, OSError):
        for document in map(read_yaml, yaml_files(folder)):
            if isinstance(document, dict) and "id" in document:
                return document
    return {}


def registers(ask: Ask) -> Json:
    return {"registers": list(map(ask.workspace.name_of, ask.workspace.contents().registers))}


def run_summary(ask: Ask, folder: Path, record: dict[str, Any]) -> Json:
    return {
        "name": ask.workspace.name_of(folder),
        "label": record.get("name", ""),
        "created": record["created"],
        "ruleset": "{id}@{edition}".format_map(record["ruleset"]),
        "inputs": list(record["inputs"]),
        "outputs": list(record["outputs"]),
        "warnings": len(record["warnings"]),
    }
