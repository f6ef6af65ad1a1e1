"""The list of runs with their settings, and two of them compared."""

from __future__ import annotations

import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from reglament.api.comparing_runs import Comparison, compare
from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.catalogue import run_summary
from reglament.api.workbench.tracing import parameter_shown
from reglament.api.workbench.workspace import admit_tree
from reglament.diagnostics import ReglamentError
from reglament.loading.boundary import admit
from reglament.model.definitions import Model
from reglament.progress import Progress, unwatched
from reglament.report.comparison.files import bars_of, content_of
from reglament.report.parts import Grid, Paragraphs, Part
from reglament.runs.folder_reader import stored_model, stored_settings
from reglament.runs.run_json import RECORD, read_record

# By content hash: most runs in a folder share a few editions.
_models: dict[str, Model] = {}
_MODELS_KEPT = 16
# The last comparison by its folders and seals, so that its files come at once.
_last: dict[tuple[object, ...], Comparison] = {}


def runs(ask: Ask) -> Json:
    listed = []
    for folder in ask.workspace.contents().runs:
        with suppress(ReglamentError):
            admit(folder / RECORD)
            record = read_record(folder)
            listed.append(run_summary(ask, folder, record) | {"settings": _settings(ask, folder, record)})
    return {"runs": sorted(listed, key=lambda run: (run["created"], run["name"]), reverse=True)}


def _settings(ask: Ask, folder: Path, record: dict[str, Any]) -> list[str]:
    """Those that the run was given, rather than the edition's own."""
    digest = record["ruleset"]["content_hash"]
    try:
        model = _models.get(digest) or stored_model(admit_tree(folder))
        settings = stored_settings(model, record)
    except (ReglamentError, OSError):
        return [f"{name}: {text}" for name, text in record["parameters"].items()]
    if len(_models) < _MODELS_KEPT:
        _models[digest] = model
    shown = [
        parameter_shown(ask, model.parameters[name], text)
        for name, text in record["parameters"].items()
        if settings.parameters[name] != model.parameters[name].value
    ]
    for name, own in model.readings.items():
        if (option := settings.readings[name]) != own.default:
            label = own.options.members[own.options.names.index(option)].label
            shown.append((own.clause[ask.language] or name, label[ask.language]))
    return [": ".join(pair) for pair in shown]


def _folders(ask: Ask) -> list[Path]:
    return [admit_tree(ask.workspace.inside(ask.text(side))) for side in ("old", "new")]


def _compared(folders: list[Path], progress: Progress = unwatched) -> Comparison:
    key = (*folders, *(read_record(folder)["seal"] for folder in folders))
    if (found := _last.get(key)) is None:
        found = compare(*folders, progress=progress)
        _last.clear()
        _last[key] = found
    return found


def start(ask: Ask) -> Json:
    folders = _folders(ask)

    def work(progress: Progress) -> Json:
        chapters = content_of(_compared(folders, progress).found, ask.language).chapters()
        return {"chapters": [{"title": own.title, "parts": list(map(_part, own.parts))} for own in chapters]}

    return ask.workspace.jobs.start(work)


def _part(part: Part) -> Json:
    view: Json = {
        "title": part.title,
        "notes": part.notes,
        "texts": part.texts if isinstance(part, Paragraphs) else [],
    }
    if isinstance(part, Grid):
        view["headings"] = [{"label": own.label, "numeric": own.numeric} for own in part.headings]
        view |= {"rows": [[cell.text for cell in row] for row in part.rows], "bars": bars_of(part)}
    return view


def comparison_file(ask: Ask) -> tuple[str, bytes]:
    """The name and content of the page or the workbook."""
    if ask.text("format") not in ("html", "xlsx"):
        raise malformed("format")
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, f"comparison.{ask.text('format')}")
        _compared(_folders(ask)).write(path, ask.language)
        return path.name, path.read_bytes()
