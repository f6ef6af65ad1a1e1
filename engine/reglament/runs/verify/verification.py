"""`verify`: a run folder against its own record, against a new computation, and against exact arithmetic."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, note, phrase
from reglament.evaluation.results import frame_of
from reglament.loading.hashing import content_hash
from reglament.methods.contract import Resources
from reglament.runs.folder_reader import stored_model, stored_options, stored_settings
from reglament.runs.folder_writer import strangers_in, table_paths
from reglament.runs.run import Run, compute_run
from reglament.runs.run_json import (
    DATA,
    INPUTS,
    RECORD,
    RULESET,
    file_hash,
    listed_files,
    read_record,
    seal_of,
)
from reglament.runs.typed_data import read_data
from reglament.runs.verify import altered_cells
from reglament.runs.verify.exact_sample import check_sample
from reglament.version import __version__

_WORKBOOK = "results.xlsx"


@dataclass
class Verification:
    problems: list[Diagnostic] = field(default_factory=list)
    notes: list[Diagnostic] = field(default_factory=list)
    seal: str = ""
    files: int = 0
    cells: int = 0
    exact_cells: int = 0


def verify_run(
    folder: Path, write_workbook: Callable[[Run, Path], None], resources: Resources | None = None
) -> Verification:
    """Raises ReglamentError only for what is no run folder at all, or one of a later format."""
    found = Verification()
    try:
        record = read_record(folder)
    except ReglamentError as refusal:
        if refusal.diagnostics[0].code != "folder.damaged_record":
            raise
        return Verification(list(refusal.diagnostics))
    found.seal, found.files = record["seal"], len(listed_files(record))
    _check_files(folder, record, found)
    try:
        run = _recompute(folder, record, resources, found)
    except ReglamentError as refusal:
        found.problems += [error("verify.not_recomputed"), *refusal.diagnostics]
        return found
    found.problems += _compare_data(folder, run)
    found.problems += _compare_results(folder, run, found)
    # The wording and the layout of another version may rightly differ.
    if record["engine_version"] == __version__:
        found.problems += _compare_record(run)
        found.problems += _compare_workbook(folder, run, write_workbook)
    else:
        found.notes.append(note("verify.other_engine", then=record["engine_version"], now=__version__))
    found.exact_cells, disagreements = check_sample(run.evaluation, found.seal)
    found.problems += disagreements
    return found


def _check_files(folder: Path, record: dict[str, Any], found: Verification) -> None:
    if seal_of(record) != record["seal"]:
        found.problems.append(error("verify.altered", Place(RECORD)))
    listed = listed_files(record)
    for name, digest in listed.items():
        if not (folder / name).is_file():
            found.problems.append(error("verify.missing", Place(name)))
        elif file_hash(folder / name) != digest:
            found.problems.append(error("verify.altered", Place(name)))
    for name in strangers_in(folder, listed):
        if name.partition("/")[0] in (INPUTS, RULESET, DATA):
            found.problems.append(error("verify.added", Place(name)))
        else:
            found.notes.append(note("verify.added", Place(name)))


def _recompute(folder: Path, record: dict[str, Any], resources: Resources | None, found: Verification) -> Run:
    model, options = stored_model(folder), stored_options(record)
    recorded = record["ruleset"]
    if content_hash(model.origin) != recorded["content_hash"]:
        found.problems.append(error("verify.other_ruleset", Place(RULESET)))
    elif (model.id, model.edition, model.source.status) != (
        recorded["id"],
        recorded["edition"],
        recorded["status"],
    ):
        found.problems.append(error("verify.record_differs", Place(RECORD), name="ruleset"))
    options = replace(options, resources=resources or options.resources)
    run = compute_run(model, folder / record["register"], stored_settings(model, record), options)
    run.record = {name: value for name, value in record.items() if name not in ("outputs", "files", "seal")}
    return run


def _compare_data(folder: Path, run: Run) -> Iterator[Diagnostic]:
    """The register read anew against the columns that the run kept, which names an altered input cell."""
    try:
        kept = read_data(run.model, run.settings, folder / DATA, run.options.only)
        yield from altered_cells.in_register(run.evaluation.context, kept.context)
        yield from altered_cells.in_methods(run.evaluation, kept)
    except Exception:
        # A damaged file can make its parser raise anything.
        yield error("verify.unreadable", Place(DATA))


def _compare_results(folder: Path, run: Run, found: Verification) -> Iterator[Diagnostic]:
    for number, (name, table) in enumerate(run.tables.items()):
        run.options.resources.progress(phrase("verify.comparing"), number, len(run.tables))
        frame = frame_of(table, run.evaluation)
        found.cells += len(frame) * len(table.variables)
        for path in table_paths(folder, name, run.record["options"]["formats"]):
            shown = path.relative_to(folder).as_posix()
            if path.is_file():
                yield from altered_cells.in_table(path, shown, frame, [*table.entity.key, *table.axes])
            elif not any(problem.place.file == shown for problem in found.problems):
                yield error("verify.missing", Place(shown))


def _compare_record(run: Run) -> Iterator[Diagnostic]:
    def kinds(warnings: list[dict[str, Any]]) -> list[tuple[str, str]]:
        # What a reader says of files may differ for a copy of them; what the ruleset says may not.
        own = (found for found in warnings if found["code"].partition(".")[0] in ("run", "settings"))
        return sorted((found["code"], found["place"].get("key", "")) for found in own)

    pairs = {
        "warnings": (kinds(run.record["warnings"]), kinds([found.to_json() for found in run.diagnostics])),
        "overridden": (sorted(run.record["overridden"]), sorted(run.settings.overridden)),
        "rows": (run.record["rows"], {name: table.size for name, table in run.dataset.tables.items()}),
    }
    for name, (recorded, recomputed) in pairs.items():
        if recorded != recomputed:
            yield error("verify.record_differs", Place(RECORD), name=name)


def _compare_workbook(folder: Path, run: Run, write: Callable[[Run, Path], None]) -> Iterator[Diagnostic]:
    if "xlsx" in run.record["options"]["formats"] and (folder / _WORKBOOK).is_file():
        with tempfile.TemporaryDirectory() as scratch:
            write(run, Path(scratch) / _WORKBOOK)
            yield from altered_cells.in_workbook(folder / _WORKBOOK, Path(scratch) / _WORKBOOK)
