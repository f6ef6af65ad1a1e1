"""`verify`: a run folder against its own record, against a new computation, and against exact arithmetic."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from reglament.compiler.unit_check import UNIT_WARNING
from reglament.diagnostics import Diagnostic, Place, ReglamentError, Text, error, note, phrase
from reglament.evaluation.fleet import Evaluation, Options
from reglament.evaluation.results import frame_of
from reglament.evaluation.settings import Settings
from reglament.loading.hashing import content_hash
from reglament.methods.contract import Resources
from reglament.model.definitions import Model
from reglament.registers.read import read_register
from reglament.runs.environment import WRITER, changes_since
from reglament.runs.folder_reader import stored_model, stored_options, stored_register, stored_settings
from reglament.runs.folder_writer import strangers_in, table_paths
from reglament.runs.run import Run, compute_run
from reglament.runs.run_json import (
    DATA,
    INPUTS,
    MAPPING,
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
from reglament.runs.verify.method_outputs import StoredOutputs
from reglament.runs.verify.verdict import Checked, Leeway, Verification
from reglament.runs.whose_rules import judge_rules, rules_line

# By format: the file of a document, and what checks it.
DocumentChecks = Mapping[str, tuple[str, Callable[[Run, Path, Leeway], Checked]]]

# A damaged file can make its parser raise anything.
_DAMAGE = (Exception, pl.exceptions.PanicException)


def verify_run(folder: Path, documents: DocumentChecks, resources: Resources) -> Verification:
    """Raises ReglamentError only for what is no run folder at all, or one of a later format."""
    try:
        record = read_record(folder)
    except ReglamentError as refusal:
        if refusal.diagnostics[0].code != "folder.damaged_record":
            raise
        return Verification(list(refusal.diagnostics))
    found, leeway = Verification(seal=record["seal"], files=len(listed_files(record))), Leeway.of(record)
    if changes := [f"{name} {then} → {now}" for name, then, now in changes_since(record) if name != WRITER]:
        found.notes.append(note("verify.other_environment", changes=changes))
    found.problems += _altered_files(folder, record)
    try:
        run = _recompute(folder, record, resources, leeway, found)
    except ReglamentError as refusal:
        found.problems += [error("verify.not_recomputed"), *refusal.diagnostics]
        return found
    # Found anew, so that a run of a version that did not check units is told of too.
    unsound = [own for own in run.diagnostics if own.code == UNIT_WARNING]
    found.notes += unsound
    found.unsound_units = list(dict.fromkeys(str(own.arguments["name"]) for own in unsound))
    found.include(RECORD, _compare_record(run, leeway))
    found.notes += _read_otherwise_now(folder, run) if "account" not in record else []
    compared = [
        *[MAPPING] * ("mapping" in record),
        *_compare_results(folder, run, leeway, found),
        *_compare_documents(folder, run, documents, leeway, found),
    ]
    _account_for_the_rest(folder, record, set(compared), found)
    found.exact_cells, disagreements = check_sample(run.evaluation, found.seal)
    found.problems += disagreements
    return found


def _altered_files(folder: Path, record: dict[str, Any]) -> Iterator[Diagnostic]:
    if seal_of(record) != record["seal"]:
        yield error("verify.altered", Place(RECORD))
    listed = listed_files(record)
    for name, digest in listed.items():
        if not (folder / name).is_file():
            yield error("verify.missing", Place(name))
        elif file_hash(folder / name) != digest:
            yield error("verify.altered", Place(name))
    for name in strangers_in(folder, listed):
        if name.partition("/")[0] in (INPUTS, RULESET, DATA):
            yield error("verify.added", Place(name))


def _recompute(
    folder: Path, record: dict[str, Any], resources: Resources, leeway: Leeway, found: Verification
) -> Run:
    model, options = stored_model(folder), replace(stored_options(record), resources=resources)
    _check_rules(model, record["ruleset"], found)
    settings = stored_settings(model, record)
    kept = _kept_data(folder, model, settings, options)
    stored = StoredOutputs(kept, record["engine_version"]) if kept else None
    run = compute_run(
        model,
        stored_register(folder, record),
        settings,
        replace(options, solve=stored.solve) if stored else options,
    )
    run.record = {name: value for name, value in record.items() if name not in ("outputs", "files", "seal")}
    try:
        found.add(_compare_data(run, stored, leeway) if stored else [error("verify.unreadable", Place(DATA))])
    except _DAMAGE:
        found.problems.append(error("verify.unreadable", Place(DATA)))
    return run


def _read_otherwise_now(folder: Path, run: Run) -> Iterator[Diagnostic]:
    """Release 0.1.0 passed over some sheets and notes that matter. Its run is verified as it read them."""
    try:
        today = read_register(run.model, folder / run.record["register"])
    except ReglamentError as refusal:
        said = list(refusal.diagnostics)
    else:
        said = today.diagnostics
        shapes = [
            {name: (own.size, set(own.columns)) for name, own in data.tables.items()}
            for data in (today, run.dataset)
        ]
        if shapes[0] == shapes[1]:
            return
    known = {(own.code, own.place) for own in run.dataset.diagnostics}
    new = sorted(
        (own for own in said if (own.code, own.place) not in known), key=lambda own: own.level != "error"
    )
    yield note("verify.read_otherwise", cause=[Text(own.render("ru"), own.render("en")) for own in new[:1]])


def _check_rules(model: Model, recorded: dict[str, str], found: Verification) -> None:
    identity = {"id": model.id, "edition": model.edition, "status": model.source.status}
    if content_hash(model.origin) != recorded["content_hash"]:
        found.problems.append(error("verify.other_ruleset", Place(RULESET)))
    elif not identity.items() <= recorded.items():
        found.problems.append(error("verify.record_differs", Place(RECORD), name="ruleset"))
    standing, remarks = judge_rules(model.origin, recorded)
    found.rules = rules_line(model.reference, standing.to_json())
    found.add(remarks)


def _kept_data(folder: Path, model: Model, settings: Settings, options: Options) -> Evaluation | None:
    try:
        return read_data(model, settings, folder / DATA, options.only)
    except _DAMAGE:
        return None


def _compare_data(run: Run, stored: StoredOutputs, leeway: Leeway) -> Iterator[Diagnostic]:
    """The register read anew against the columns that the run kept, which names an altered input cell."""
    now, then = run.evaluation.context, stored.kept.context
    # A table that came as a frame is read again from its Parquet copy, and the documents name the frame.
    from_frames = [
        name for name, own in run.dataset.tables.items() if own.file == f"{then.tables[name].file}.parquet"
    ]
    for name in from_frames:
        now.tables[name].file = then.tables[name].file
    cells = [*altered_cells.in_register(now, then), *stored.findings(run.evaluation)]
    yield from cells
    if not any(own.level == "error" for own in cells):
        yield from altered_cells.in_structure(now, then, leeway.same_writer and not from_frames)


def _compare_results(folder: Path, run: Run, leeway: Leeway, found: Verification) -> Iterator[str]:
    """Gives the files compared: all that have a result table's name, whatever the record says of them."""
    for number, (name, table) in enumerate(run.tables.items()):
        run.options.resources.progress(phrase("verify.comparing"), number, len(run.tables))
        frame, key = frame_of(table, run.evaluation), [*table.entity.key, *table.axes]
        found.cells += len(frame) * len(table.variables)
        due = table_paths(folder, name, run.record["options"]["formats"])
        for path in [*table_paths(folder, name, ("csv", "parquet")), *table_paths(folder, name, ())]:
            file = path.relative_to(folder).as_posix()
            cells = altered_cells.CellComparison(
                leeway, partial(altered_cells.error_bounds, table, run.evaluation)
            )
            if _is_there(path, file, path in due, found):
                problems = list(altered_cells.in_table(path, file, frame, key, cells))
                found.include(file, Checked(problems, cells.unchecked()))
                yield file


def _compare_documents(
    folder: Path, run: Run, documents: DocumentChecks, leeway: Leeway, found: Verification
) -> Iterator[str]:
    for kind, (file, check) in documents.items():
        if _is_there(folder / file, file, kind in run.record["options"]["formats"], found):
            try:
                checked = check(run, folder / file, leeway)
            except _DAMAGE:
                checked = Checked([error("verify.unreadable", Place(file))])
            found.include(file, checked)
            found.documents += [file] * (not checked.problems and not checked.unchecked)
            yield file


def _is_there(path: Path, file: str, due: bool, found: Verification) -> bool:
    missing = error("verify.missing", Place(file))
    if due and not path.is_file() and missing not in found.problems:
        found.problems.append(missing)
    return path.is_file()


def _account_for_the_rest(
    folder: Path, record: dict[str, Any], compared: set[str], found: Verification
) -> None:
    listed = listed_files(record)
    for name in listed:
        is_result = "/" not in name or name.startswith(f"{DATA}/results/")
        if is_result and name not in compared and (folder / name).is_file():
            found.problems.append(error("verify.not_an_output", Place(name)))
    for name in strangers_in(folder, listed):
        if name not in compared and name.partition("/")[0] not in (INPUTS, RULESET, DATA):
            found.unchecked.append((name, phrase("verify.added")))


def _compare_record(run: Run, leeway: Leeway) -> Checked:
    record = run.record
    pairs: dict[str, tuple[object, object]] = {
        "overridden": (sorted(record["overridden"]), sorted(run.settings.overridden)),
        "parameters": (sorted(record["parameters"]), sorted(run.settings.parameter_texts(run.model))),
        "readings": (record["readings"], run.settings.readings),
        "rows": (record["rows"], {name: table.size for name, table in run.dataset.tables.items()}),
    }
    if leeway.same_writer and "account" in record:
        pairs["account"] = (
            _sheets_read(record["account"]),
            _sheets_read([own.to_json() for own in run.dataset.account]),
        )
    differing = [name for name, (recorded, recomputed) in pairs.items() if recorded != recomputed]
    then, now = _said(record["warnings"]), _said([found.to_json() for found in run.diagnostics])
    # Another processor may turn the last digit of a number in a message, and another version its words.
    if leeway.same_platform:
        differing += ["warnings"] * (then != now)
    elif leeway.same_writer:
        differing += ["warnings"] * ([own[:2] for own in then] != [own[:2] for own in now])
    problems = [error("verify.record_differs", Place(RECORD), name=name) for name in differing]
    return Checked(problems, [phrase("verify.other_warnings")] * (then != now))


def _sheets_read(account: list[dict[str, Any]]) -> list[str]:
    """Files that were not read are not kept, and a frame is kept under another name."""
    return sorted(
        json.dumps({**sheet, "file": ""}, sort_keys=True) for sheet in account if not sheet["reason"]
    )


def _said(warnings: list[dict[str, Any]]) -> list[tuple[str, ...]]:
    """What a reader says of files may differ for a copy of them; what the ruleset says may not."""
    return sorted(
        (
            own["code"],
            str(own["place"].get("key", "")),
            own["level"],
            own["message"]["ru"],
            own["message"]["en"],
        )
        for own in warnings
        if own["code"].partition(".")[0] in ("run", "settings")
    )
