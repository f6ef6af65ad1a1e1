"""All that the editor writes: a new edition, its files, and its pin."""

from __future__ import annotations

import codecs
from collections.abc import Mapping
from pathlib import Path

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import OWN, editions, locate, resolver_of
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.keeping import keep
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.api.workbench.workspace import EDITIONS, admit_tree
from reglament.compiler.build import build_model
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error
from reglament.editions.pinning import pin_editions, release_editions
from reglament.loading.boundary import admit
from reglament.loading.lock import COPIES, LOCK, Lock, read_lock
from reglament.loading.nodes import plain
from reglament.loading.starting import NewEdition, start_blank, start_edition
from reglament.loading.writing import replace_files

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def start_new(ask: Ask) -> Json:
    """From the `edition`, or without one from nothing."""
    workspace, resolver = ask.workspace, resolver_of(ask)
    found = locate(ask, resolver, ask.text("edition")) if ask.text("edition") else None
    base, names = found and resolver.open(found), (ask.text("id").strip(), ask.text("new_edition").strip())
    for name, label in zip(names, ("web_page.new_id", "web_page.new_new_edition"), strict=True):
        if not name:
            raise ReglamentError(error("web.unset", label=ask.say(label)))
    if base:
        build_model(base)
    new = NewEdition(workspace.inside("/".join((EDITIONS, *names))), *names)
    with workspace.writing:
        if names in [(other["id"], other["edition"]) for other in editions(ask)["editions"]]:
            raise ReglamentError(error("web.name_taken", name="@".join(names)))
        if base:
            start_edition(base, isinstance(found, str), new, False, ask.language)
        else:
            start_blank(new)
        text = (new.folder / "ruleset.yaml").read_text(encoding="utf-8")
        identity = value_of(text)
        title, former = ask.text("title").strip(), (base.document if base else identity)["title"]
        # A title that is left as it was offered keeps its other language.
        is_former = title == text_of(former)[ask.language]
        identity["title"] = plain(former) if is_former else title or identity["title"]
        identity["source"]["document"] = ask.text("document").strip() or identity["title"]
        _replace_files(new.folder, {"ruleset.yaml": spliced(text, identity)})
    return {"name": OWN + workspace.name_of(new.folder)}


def save(ask: Ask) -> Json:
    with ask.workspace.writing:
        draft = _current(ask)
        # Checking takes a while, and another program may have written meanwhile.
        if Draft(ask, {}).version != draft.version:
            raise ReglamentError(error("web.changed_meanwhile"))
        for name in draft.unsaved:
            admit(draft.edition.folder / name)
        _replace_files(draft.edition.folder, draft.unsaved)
        keep(ask, {})
        return {"version": Draft(ask, {}).version}


def pin(ask: Ask) -> Json:
    with ask.workspace.writing:
        draft = _current(ask)
        if draft.unsaved:
            raise ReglamentError(error("web.save_first"))
        if draft.version != ask.text("version"):
            raise ReglamentError(error("web.changed_meanwhile"))
        pinned = pin_editions([str(draft.found)], _lock(ask))[-1]
    return {"reference": pinned.reference, "hash": pinned.pin.content_hash}


def unpin(ask: Ask) -> Json:
    with ask.workspace.writing:
        return {"released": release_editions([str(Draft(ask, {}).found)], _lock(ask))}


def _lock(ask: Ask) -> Lock:
    admit_tree(ask.workspace.inside(COPIES))
    for path in ask.workspace.root.glob(f"*{LOCK}*"):
        admit(path)
    return read_lock(ask.workspace.root)


def _current(ask: Ask) -> Draft:
    """Refused unless the page says which files it saw, and `check` accepts its draft."""
    if "version" not in ask.fields:
        raise ReglamentError(error("web.changed_meanwhile"))
    draft = Draft.asked(ask)
    draft.accepted()
    return draft


def _encoded_like(former: bytes, text: str) -> bytes:
    """A file keeps its encoding and its line ends, or git would show every line as changed."""
    mark = next((mark for mark in _MARKS if former.startswith(mark)), b"")
    encoding = _MARKS.get(mark, "utf-8")
    ending = "\r\n" if "\r\n".encode(encoding) in former else "\n"
    return mark + text.replace("\n", ending).encode(encoding)


def _replace_files(folder: Path, texts: Mapping[str, str]) -> None:
    formers = {name: (folder / name).read_bytes() if (folder / name).exists() else b"" for name in texts}
    replace_files(folder, {name: _encoded_like(formers[name], text) for name, text in texts.items()})
