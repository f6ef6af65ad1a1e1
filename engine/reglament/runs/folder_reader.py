"""A run folder read back, trusting it as far as its own record goes. `verify` goes further."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reglament.compiler.build import build_model
from reglament.diagnostics import NO_TEXT, NOWHERE, Diagnostic, Language, Place, ReglamentError, Text, error
from reglament.evaluation.fleet import Options
from reglament.evaluation.settings import Settings, resolve_settings
from reglament.loading.edition import load_edition
from reglament.loading.hashing import content_hash
from reglament.model.definitions import Model
from reglament.registers.account import SheetAccount
from reglament.registers.dataset import Dataset
from reglament.registers.mapping import MappingFile
from reglament.registers.read import Mapped
from reglament.runs.run import Register, Run
from reglament.runs.run_json import (
    DATA,
    MAPPING,
    RECORD,
    RULESET,
    file_hash,
    parse_record,
    read_record,
    seal_of,
)
from reglament.runs.typed_data import columns_read, read_data


@dataclass(frozen=True)
class _Recorded(Diagnostic):
    """In the words that the run gave it, which a later catalogue may no longer have."""

    words: Text = NO_TEXT

    def message(self, language: Language) -> str:
        return self.words[language]


def _recorded(found: dict[str, Any]) -> Diagnostic:
    place = Place(**{name: part for name, part in found["place"].items() if name in vars(NOWHERE)})
    words = Text(found["message"]["ru"], found["message"]["en"])
    return _Recorded(found["code"], found["level"], place, found["arguments"], words=words)


def stored_model(folder: Path) -> Model:
    if not (folder / RULESET).is_dir():
        raise ReglamentError(error("verify.missing", Place(str(folder / RULESET))))
    model = build_model(load_edition(folder / RULESET))
    model.stored_by = str((parse_record(folder) or {}).get("engine_version", ""))
    return model


def stored_settings(model: Model, record: dict[str, Any]) -> Settings:
    return resolve_settings(model, record.get("cover", {}) | record["parameters"], record["readings"])


def stored_options(record: dict[str, Any]) -> Options:
    only = record["options"]["only"]
    return Options(record["options"]["skip_invalid"], None if only is None else tuple(only))


def stored_register(folder: Path, record: dict[str, Any], same_columns: bool = True) -> Register:
    """A run with no account is of release 0.1.0, and is read as that read it: the same sheets, row by row."""
    register: Path = folder / record["register"]
    if "mapping" in record:
        return Mapped(register, MappingFile.read(folder / MAPPING, MAPPING))
    if "account" in record:
        return register
    try:
        letters = columns_read(folder / DATA)
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return register
    return Mapped(register, MappingFile(as_released=letters if same_columns else dict.fromkeys(letters, ())))


def open_run(folder: Path) -> Run:
    """Its values are computed when they are asked for, from the stored columns."""
    record = read_record(folder)
    if seal_of(record) != record["seal"]:
        raise ReglamentError(error("folder.altered", Place(str(folder / RECORD))))
    model, options = stored_model(folder), stored_options(record)
    if content_hash(model.origin) != record["ruleset"]["content_hash"]:
        raise ReglamentError(error("folder.altered", Place(str(folder / RULESET))))
    for name, digest in record["files"].items():
        path = folder / name
        needed = path.parent == folder / DATA or name == MAPPING
        if needed and not (path.is_file() and file_hash(path) == digest):
            raise ReglamentError(error("folder.altered", Place(str(path))))
    evaluation = read_data(model, stored_settings(model, record), folder / DATA, options.only)
    evaluation.diagnostics = [_recorded(found) for found in record["warnings"]]
    tables = evaluation.context.tables
    dataset = Dataset({name: tables[name] for name in record["rows"] if name in tables})
    dataset.account = [SheetAccount.from_json(sheet) for sheet in record.get("account", ())]
    return Run(
        model,
        dataset,
        evaluation,
        options,
        stored_register(folder, record, same_columns=False),
        record=record,
        reopened=True,
        folder=folder,
    )
