"""All that the editor writes: a new edition, its files, and its pin."""

from __future__ import annotations

import codecs
import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import OWN, editions, locate, resolver_of
from reglament.api.workbench.editing.drafts import Draft, version_of
from reglament.api.workbench.editing.splicing import spliced, value_of
from reglament.api.workbench.workspace import EDITIONS, admit_tree
from reglament.compiler.build import build_model
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error
from reglament.editions.pinning import pin_editions
from reglament.loading.boundary import admit
from reglament.loading.lock import COPIES, LOCK
from reglament.loading.nodes import plain
from reglament.loading.starting import NewEdition, start_edition

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def start_new(ask: Ask) -> Json:
    workspace, resolver = ask.workspace, resolver_of(ask)
    found = locate(ask, resolver, ask.text("edition"))
    base, names = resolver.open(found), (ask.text("id").strip(), ask.text("new_edition").strip())
    for name, label in zip(names, ("web_page.new_id", "web_page.new_new_edition"), strict=True):
        if not name:
            raise ReglamentError(error("web.unset", label=ask.say(label)))
    build_model(base)
    new = NewEdition(workspace.inside("/".join((EDITIONS, *names))), *names)
    with workspace.writing:
        if names in [(other["id"], other["edition"]) for other in editions(ask)["editions"]]:
            raise ReglamentError(error("web.name_taken", name="@".join(names)))
        start_edition(base, isinstance(found, str), new, False, ask.language)
        path = new.folder / "ruleset.yaml"
        text = path.read_text(encoding="utf-8")
        identity = value_of(text)
        title, former = ask.text("title").strip(), base.document["title"]
        # A title that is left as it was offered keeps its other language.
        is_former = title == text_of(former)[ask.language]
        identity["title"] = plain(former) if is_former else title or identity["title"]
        identity["source"]["document"] = ask.text("document").strip() or identity["title"]
        _replace_files({path: spliced(text, identity)})
    return {"name": OWN + workspace.name_of(new.folder)}


def save(ask: Ask) -> Json:
    with ask.workspace.writing:
        _current(ask)
        # Checking takes a while, and another program may have written meanwhile.
        draft = Draft.asked(ask)
        _replace_files({path: draft.unsaved[path.name] for path in draft.files if path.name in draft.unsaved})
        return {"version": version_of(draft.files)}


def pin(ask: Ask) -> Json:
    root = ask.workspace.root
    with ask.workspace.writing:
        draft = _current(ask)
        if draft.unsaved:
            raise ReglamentError(error("web.save_first"))
        admit_tree(ask.workspace.inside(COPIES))
        for path in root.glob(f"*{LOCK}*"):
            admit(path)
        pinned = pin_editions([str(draft.found)], root)[-1]
    return {"reference": pinned.reference, "hash": pinned.pin.content_hash}


def _current(ask: Ask) -> Draft:
    """Refused unless the page saw the files as they are now, and `check` accepts its draft."""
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


def _replace_files(texts: Mapping[Path, str]) -> None:
    """Every new text is whole on the disk before any file is replaced, and each is replaced in one step."""
    drafts = {path: path.with_name(f".reglament-{os.urandom(4).hex()}.new") for path in texts}
    try:
        for path, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(_encoded_like(path.read_bytes(), texts[path]))
                file.flush()
                os.fsync(file.fileno())
            shutil.copymode(path, draft)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
