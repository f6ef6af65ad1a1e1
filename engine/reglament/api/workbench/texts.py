"""The copies of a regulation's text that are attached to an edition."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from reglament.api.clauses import Clauses, clauses_of
from reglament.api.files import replacing
from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.catalogue import model_named
from reglament.api.workbench.uploads import FILE_NAME, too_large
from reglament.api.workbench.workspace import TEXTS
from reglament.clauses.reading import LARGEST_TEXT, SUFFIXES, read_lines
from reglament.diagnostics import Place, ReglamentError, error
from reglament.model.definitions import Model
from reglament.runs.folder_reader import stored_model

# The text that the edition was written from, and the one to compare with it. Each is a folder of one file.
_SLOTS = ("text", "newer")


def model_asked(ask: Ask) -> Model:
    return stored_model(ask.run_folder()) if ask.text("run") else model_named(ask, ask.text("edition"))


def attached_clauses(ask: Ask, model: Model) -> Clauses | None:
    text, newer = _attached(ask, model)
    return clauses_of(model, text, newer) if text else None


def has_text(ask: Ask) -> Json:
    return {"attached": _attached(ask, model_asked(ask))[0] is not None}


def overview(ask: Ask) -> Json:
    model, language = model_asked(ask), ask.language
    slots = {
        slot: path and {"name": path.name, "own": path in _files(ask, model.reference, slot)}
        for slot, path in zip(_SLOTS, _attached(ask, model), strict=True)
    }
    found: Json = {"title": model.title[language], "reference": model.reference, "slots": slots}
    try:
        clauses = attached_clauses(ask, model)
    except ReglamentError as refusal:
        # The screen must still open, so that the file can be replaced.
        return found | {"diagnostics": ask.diagnostics(refusal.diagnostics)}
    if clauses:
        found["summary"] = [line[language] for line in clauses.beside.summary()]
        found["not_found"] = list(clauses.not_found(language).items())
    return found


def receive(ask: Ask, content: Iterable[bytes]) -> Json:
    """It takes the place of the earlier copy only once it has been read as a text."""
    name, reference, slot = ask.text("name"), model_asked(ask).reference, _slot(ask)
    if not FILE_NAME.fullmatch(name) or Path(name).suffix.lower() not in SUFFIXES:
        raise ReglamentError(error("clauses.bad_suffix", Place(name)))
    data = bytearray()
    for chunk in content:
        data += chunk
        if len(data) > LARGEST_TEXT:
            raise too_large(LARGEST_TEXT)
    with TemporaryDirectory() as scratch:
        (trial := Path(scratch, name)).write_bytes(data)
        read_lines(trial, Place(name))
    path = ask.workspace.inside(f"{TEXTS}/{reference}/{slot}/{name}")
    with ask.workspace.writing:
        with replacing(path) as draft:
            draft.write_bytes(data)
        for other in _files(ask, reference, slot):
            if not other.samefile(path):
                other.unlink()
    return {}


def detach(ask: Ask) -> Json:
    for path in _files(ask, model_asked(ask).reference, _slot(ask)):
        path.unlink()
    return {}


def _slot(ask: Ask) -> str:
    if ask.text("slot") not in _SLOTS:
        raise malformed("slot")
    return ask.text("slot")


def _files(ask: Ask, reference: str, slot: str) -> list[Path]:
    paths = sorted(ask.workspace.inside(f"{TEXTS}/{reference}/{slot}").glob("[!.~]*"))
    return [own for own in paths if own.suffix.lower() in SUFFIXES and own.is_file() and not own.is_symlink()]


def _attached(ask: Ask, model: Model) -> tuple[Path | None, Path | None]:
    """An edition with no text of its own has that of the edition that it extends."""
    texts, base = _files(ask, model.reference, "text"), model.origin.base
    while base and not texts:
        texts, base = _files(ask, base.reference, "text"), base.base
    return next(iter(texts), None), next(iter(_files(ask, model.reference, "newer")), None)
