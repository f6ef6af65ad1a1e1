"""Writing a run folder: whole or not at all, and never over anything but an earlier run."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import polars as pl

from reglament.diagnostics import Language, Place, ReglamentError, error, phrase
from reglament.evaluation.results import chunks_of
from reglament.loading.hashing import resolved_yaml
from reglament.registers.read import apart, portable_frames
from reglament.runs import run_json as records
from reglament.runs.run import Run, stamp_of
from reglament.runs.run_json import DATA, INPUTS, MAPPING, RECORD, RULESET, file_hash
from reglament.runs.table_files import write_csv, write_parquet
from reglament.runs.typed_data import write_data
from reglament.writing import draft_beside, failures_told, remove

# Writes one file for readers, such as the workbook, at the path given. It may return the rest of its work.
Document = Callable[[Path], Callable[[], None] | None]

_LITTER = ("Thumbs.db", "desktop.ini", ".DS_Store")
_STRANGERS_SHOWN = 5
# The bit of a Windows reparse tag that junctions and links have, and OneDrive's folders lack.
_NAMES_ANOTHER = 0x20000000


def check_destination(folder: Path, thorough: bool = False) -> None:
    """Refuse a folder whose replacement would lose something that a run did not write.

    Unless `thorough`, only the files that were touched after the run are read.
    """
    place = Place(str(folder))
    if not folder.exists():
        return
    if not folder.is_dir():
        raise ReglamentError(error("folder.not_a_run", place))
    if Path.cwd().resolve().is_relative_to(folder.resolve()):
        raise ReglamentError(error("folder.current", place))
    record = records.parse_record(folder)
    if record is None:
        if any(not is_litter(path) for path in folder.iterdir()):
            raise ReglamentError(error("folder.not_a_run", place))
    elif strangers := strangers_in(folder, records.listed_files(record)):
        raise ReglamentError(error("folder.has_strangers", place, files=strangers[:_STRANGERS_SHOWN]))
    elif edited := list(_edited(folder, records.listed_files(record), thorough)):
        raise ReglamentError(error("folder.edited", place, files=edited[:_STRANGERS_SHOWN]))


def _edited(folder: Path, listed: Mapping[str, str], thorough: bool) -> Iterator[str]:
    written = (folder / RECORD).stat().st_mtime_ns
    for path in _files(folder):
        name = path.relative_to(folder).as_posix()
        # Nobody edits the typed copies of the data by hand.
        editable = name in listed and not name.startswith(f"{DATA}/") and path.is_file()
        if editable and (thorough or path.stat().st_mtime_ns > written) and file_hash(path) != listed[name]:
            yield name


def is_litter(path: Path) -> bool:
    return path.name in _LITTER or path.name.startswith(("~$", ".~lock."))


def strangers_in(folder: Path, listed: Mapping[str, str]) -> list[str]:
    names = (path.relative_to(folder).as_posix() for path in _files(folder) if not is_litter(path))
    return [name for name in names if name != RECORD and name not in listed]


def _files(folder: Path) -> list[Path]:
    """A link counts as a file, and is not entered."""
    found: list[Path] = []
    folders = [folder]
    for parent in folders:
        for path in parent.iterdir():
            (folders if path.is_dir() and not _is_link(path) else found).append(path)
    return sorted(found)


def _is_link(path: Path) -> bool:
    """To `is_symlink`, a Windows junction is an ordinary folder."""
    return path.is_symlink() or bool(getattr(path.lstat(), "st_reparse_tag", 0) & _NAMES_ANOTHER)


def write_folder(
    run: Run, folder: Path, formats: tuple[str, ...], language: Language, documents: Mapping[str, Document]
) -> None:
    if run.reopened:
        raise ReglamentError(error("folder.reopened"))
    with failures_told(folder):
        check_destination(folder)
        with _replacing(folder) as draft:
            _fill(run, draft, formats, language, documents)
            check_destination(folder, thorough=True)


@contextmanager
def _replacing(folder: Path) -> Iterator[Path]:
    """A draft beside the folder, which takes its place once it is complete."""
    target = folder.resolve()
    new_parents = [parent for parent in target.parents if not parent.exists()]
    draft = draft_beside(target)
    former = draft.with_suffix(".old")
    try:
        draft.mkdir(parents=True)
        yield draft
        if target.exists():
            target.rename(former)
        draft.rename(target)
    except BaseException:
        remove(draft)
        if former.exists() and not target.exists():
            former.rename(target)
        for parent in new_parents:
            with suppress(OSError):
                parent.rmdir()
        raise
    remove(former)


def _fill(
    run: Run, draft: Path, formats: tuple[str, ...], language: Language, documents: Mapping[str, Document]
) -> None:
    for name in (INPUTS, RULESET, DATA):
        (draft / name).mkdir()
    record = run.record = records.start_record(run, formats, language)
    with ThreadPoolExecutor(1) as pool:
        kept = pool.submit(_keep_sources, run, draft)
        hashes = _write_tables(run, draft, formats)
        hashes |= kept.result()

    def hashed(paths: list[Path]) -> dict[str, str]:
        return {path.relative_to(draft).as_posix(): hashes.get(path) or file_hash(path) for path in paths}

    record["inputs"] = hashed(_files(draft / INPUTS))
    with ThreadPoolExecutor(1) as pool:
        left = (write(draft / name) for name, write in documents.items())
        for finishing in [pool.submit(rest) for rest in left if rest]:
            finishing.result()
    record["outputs"] = hashed(
        sorted(path for path in draft.iterdir() if path.is_file() and path.name != MAPPING)
    )
    record["files"] = hashed([*_files(draft / RULESET), *_files(draft / DATA), *draft.glob(MAPPING)])
    records.write_record(record, draft)


def _keep_sources(run: Run, draft: Path) -> dict[Path, str]:
    (draft / RULESET / "ruleset.yaml").write_bytes(resolved_yaml(run.model.origin).encode())
    register, mapping = apart(run.register)
    if mapping:
        (draft / MAPPING).write_bytes(mapping.text.encode())
    if not isinstance(register, Mapping):
        for path, stamp in run.stamps.items():
            if path.exists():
                shutil.copyfile(path, draft / INPUTS / path.name)
            if not path.exists() or stamp_of(path) != stamp:
                raise ReglamentError(error("folder.input_changed", Place(str(path))))
    else:
        for name, frame in portable_frames(register).items():
            frame.write_parquet(draft / INPUTS / f"{name}.parquet")
    write_data(run.evaluation, draft / DATA)
    # The other thread may still be writing the result tables.
    paths = [path for name in (INPUTS, DATA) for path in _files(draft / name)]
    return {path: file_hash(path) for path in paths if path.parent != draft / DATA / "results"}


def table_paths(folder: Path, name: str, formats: tuple[str, ...] | list[str]) -> list[Path]:
    """Where a result table is. Without csv and parquet it is kept among the data, for `verify`."""
    paths = [folder / f"{name}.{suffix}" for suffix in ("csv", "parquet") if suffix in formats]
    return paths or [folder / DATA / "results" / f"{name}.parquet"]


def _write_tables(run: Run, draft: Path, formats: tuple[str, ...]) -> dict[Path, str]:
    hashes, stage = {}, phrase("folder.writing")
    context = run.evaluation.context
    total = sum(context.size(table.entity.name) * context.width(table.axes) for table in run.tables.values())
    done = 0.0

    def watched(chunks: Iterator[pl.DataFrame], share: float) -> Iterator[pl.DataFrame]:
        nonlocal done
        for chunk in chunks:
            yield chunk
            done += len(chunk) * share
            run.options.resources.progress(stage, done, total)

    for name, table in run.tables.items():
        paths = table_paths(draft, name, formats)
        for path in paths:
            path.parent.mkdir(exist_ok=True)
            chunks = watched(chunks_of(table, run.evaluation), 1 / len(paths))
            if path.suffix == ".csv":
                hashes[path] = "sha256:" + write_csv(chunks, path)
            else:
                write_parquet(chunks, path)
    return hashes
