"""run.json: what was run, on what, and the hash of every file of the run folder."""

from __future__ import annotations

import hashlib
import json
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reglament.diagnostics import Language, Place, ReglamentError, error
from reglament.loading.hashing import content_hash
from reglament.loading.revisions import standing_of
from reglament.runs.environment import environment
from reglament.version import __version__

if TYPE_CHECKING:
    from reglament.runs.run import Run

RECORD = "run.json"
RULESET = "ruleset"
INPUTS = "inputs"
DATA = "data"
MAPPING = "mapping.yaml"
FORMAT = 1
_KIND = "reglament run"


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return "sha256:" + hashlib.file_digest(file, "sha256").hexdigest()


def start_record(run: Run, formats: tuple[str, ...], language: Language) -> dict[str, Any]:
    from reglament.registers.read import apart

    model, settings = run.model, run.settings
    register, mapping = apart(run.register)
    file = register.name if isinstance(register, Path) and not register.is_dir() else ""
    return {
        "kind": _KIND,
        "format": FORMAT,
        "engine_version": __version__,
        "created": datetime.now(UTC).isoformat(timespec="seconds"),
        **({"name": run.name} if run.name else {}),
        "ruleset": {
            "id": model.id,
            "edition": model.edition,
            "status": model.source.status,
            "content_hash": content_hash(model.origin),
            **standing_of(model.origin).to_json(),
        },
        "environment": dict(environment()),
        "parameters": settings.parameter_texts(model),
        **({"cover": settings.cover} if settings.cover else {}),
        "overridden": list(settings.overridden),
        "readings": {name: str(option) for name, option in settings.readings.items()},
        "options": {
            "formats": list(formats),
            "language": language,
            "skip_invalid": run.options.skip_invalid,
            "only": None if run.options.only is None else list(run.options.only),
        },
        "register": f"{INPUTS}/{file}" if file else INPUTS,
        **({"mapping": MAPPING} if mapping else {}),
        "account": [sheet.to_json() for sheet in run.dataset.account],
        "rows": {name: table.size for name, table in run.dataset.tables.items()},
        "warnings": [diagnostic.to_json() for diagnostic in run.diagnostics],
    }


def seal_of(record: dict[str, Any]) -> str:
    """The hash of all the rest of the record, and so of the whole folder."""
    content = {name: value for name, value in record.items() if name != "seal"}
    return "sha256:" + hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def write_record(record: dict[str, Any], folder: Path) -> None:
    record["seal"] = seal_of(record)
    text = json.dumps(record, ensure_ascii=False, indent=1) + "\n"
    (folder / RECORD).write_bytes(text.encode("utf-8", "backslashreplace"))


def parse_record(folder: Path) -> dict[str, Any] | None:
    """None when the folder has no run.json of ours."""
    try:
        record = json.loads((folder / RECORD).read_text(encoding="utf-8-sig"))
    except (OSError, ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) and record.get("kind") == _KIND else None


def read_record(folder: Path) -> dict[str, Any]:
    from reglament.loading.validation import validate

    record, place = parse_record(folder), Place(str(folder / RECORD))
    if record is None and not (folder / RECORD).is_file():
        raise ReglamentError(error("folder.no_run", Place(str(folder))))
    if record and isinstance(record.get("format"), int) and record["format"] > FORMAT:
        raise ReglamentError(error("folder.newer", place, format=record["format"]))
    if record is None or validate(record, "run"):
        raise ReglamentError(error("folder.damaged_record", place))
    return record


def listed_files(record: dict[str, Any]) -> dict[str, str]:
    """Every file of the folder but run.json, with its hash."""
    groups = [record.get(group) for group in ("inputs", "outputs", "files")]
    return {name: digest for group in groups if isinstance(group, dict) for name, digest in group.items()}
