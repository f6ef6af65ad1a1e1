"""Unsaved changes on the disk, a file for each tab, so that they outlive the tab and the server."""

from __future__ import annotations

import hashlib
import json
import re
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from reglament.api.files import write_whole
from reglament.api.workbench.asking import Ask, Json, malformed

DRAFTS = ".reglament-drafts"
_TAB = re.compile(r"[0-9a-f-]{8,40}")


def _path(ask: Ask, edition: str, tab: str) -> Path:
    if not _TAB.fullmatch(tab):
        raise malformed("tab")
    return ask.workspace.inside(f"{DRAFTS}/{_prefix(edition)}{tab}.json")


def _prefix(edition: str) -> str:
    return hashlib.sha256(edition.encode(errors="replace")).hexdigest()[:16] + "."


def _kept(ask: Ask, edition: str) -> list[Path]:
    return list(ask.workspace.inside(DRAFTS).glob(f"{_prefix(edition)}*.json"))


def has_draft(ask: Ask, edition: str) -> bool:
    return bool(_kept(ask, edition))


def keep(ask: Ask, fields: Json) -> None:
    """`fields` are the draft's `version`, `unsaved` and `origin`. Without unsaved texts the file goes."""
    if not ask.text("tab"):
        return
    path = _path(ask, ask.text("edition"), ask.text("tab"))
    with ask.workspace.keeping:
        if fields.get("unsaved"):
            write_whole(path, json.dumps({"edition": ask.text("edition"), **fields}))
        else:
            path.unlink(missing_ok=True)
            with suppress(OSError):
                path.parent.rmdir()


def adopt(ask: Ask) -> Json | None:
    """Take over this tab's draft from before its reload, or else the newest that no open tab holds."""
    edition, live = ask.text("edition"), [*ask.get("live", list)]
    with ask.workspace.keeping:
        tabs = {path: path.suffixes[0][1:] for path in _kept(ask, edition)}
        own = (ask.text("tab"), ask.text("former_tab"))
        free = [path for path, tab in tabs.items() if tab in own or tab not in live]
        for path in sorted(free, key=lambda path: (tabs[path] in own, path.stat().st_mtime_ns), reverse=True):
            with suppress(ValueError, KeyError, TypeError):
                stored = json.loads(ask.workspace.inside(path).read_bytes())
                fields = {key: stored[key] for key in ("version", "unsaved", "origin")}
                changed = datetime.fromtimestamp(path.stat().st_mtime).astimezone().isoformat()
                path.replace(_path(ask, edition, own[0]))
                return {**fields, "restored": changed}
    return None
