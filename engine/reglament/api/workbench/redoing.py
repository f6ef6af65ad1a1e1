"""A value as a short calculation, and as a workbook to redo it in."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from reglament.api.result import Result
from reglament.api.workbench.asking import Ask, Json, malformed


def calculation(ask: Ask) -> Json:
    with ask.workspace.opened.using(ask.run_folder()) as opened:
        result = Result(opened.run)
        return result.calculation(ask.text("name"), ask.texts("key"), language=ask.language).to_json()


def live_workbook(ask: Ask) -> tuple[str, bytes]:
    """Its name and content. An address holds the key as JSON."""
    try:
        key = json.loads(ask.text("key"))
    except (ValueError, RecursionError):
        key = None
    if not isinstance(key, dict):
        raise malformed("key")
    with ask.workspace.opened.using(ask.run_folder()) as opened, tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "calculation.xlsx")
        Result(opened.run).write_workbook(path, ask.text("name"), key, language=ask.language)
        return path.name, path.read_bytes()
