"""The Python API. docs/api.md describes it; nothing that is not there is a promise."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reglament.compiler.build import load_model
from reglament.diagnostics import Diagnostic, Language, ReglamentError, error, nearest
from reglament.model.definitions import Model
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    import polars as pl

    from reglament.explain.steps import Step
    from reglament.runs.folder_writer import Document
    from reglament.runs.run import Run

__all__ = ["ReglamentError", "Result", "Ruleset", "load", "open_run", "verify"]

FORMATS = ("xlsx", "html", "csv", "parquet")
DEFAULT_FORMATS = ("xlsx", "html")
AnyPath = str | os.PathLike[str]


def load(ruleset: AnyPath) -> Ruleset:
    """A checked ruleset, by `id@edition` or by its folder."""
    return Ruleset(load_model(ruleset if isinstance(ruleset, str) else Path(ruleset)))


def open_run(folder: AnyPath) -> Result:
    """The result that a run folder holds."""
    from reglament.runs import folder_reader as opening

    return Result(opening.open_run(Path(folder)))


def verify(folder: AnyPath) -> list[Diagnostic]:
    """Recompute a run from its folder alone. The list is empty when all is as it was recorded."""
    from reglament.runs.verify.verification import verify_run

    return verify_run(Path(folder), rewrite_workbook).problems


class Ruleset:
    def __init__(self, model: Model) -> None:
        self._model = model

    def __repr__(self) -> str:
        return f"<Ruleset {self._model.reference}>"

    @property
    def id(self) -> str:
        return self._model.id

    @property
    def edition(self) -> str:
        return self._model.edition

    @property
    def content_hash(self) -> str:
        from reglament.loading.hashing import content_hash

        return content_hash(self._model.origin)

    def write_template(self, path: AnyPath, language: Language = "ru") -> None:
        """A workbook to fill in. An existing file is never overwritten."""
        from reglament.registers.template import write_template

        write_template(self._model, Path(path), language)

    def run(
        self,
        inputs: AnyPath | Mapping[str, Any],
        parameters: Mapping[str, object] | None = None,
        readings: Mapping[str, str] | None = None,
        *,
        skip_invalid: bool = False,
        only: Iterable[str] | None = None,
        threads: int | None = None,
        scheduler: str | None = None,
        progress: Progress = unwatched,
    ) -> Result:
        """`inputs` is a file, a folder, or a mapping of entity names to polars or pandas frames."""
        from reglament.evaluation.fleet import Options, available_cores, outputs_of
        from reglament.evaluation.settings import resolve_settings
        from reglament.methods.contract import Resources
        from reglament.runs.run import compute_run

        settings = resolve_settings(self._model, parameters, readings)
        resources = Resources(threads or available_cores(), scheduler, progress)
        options = Options(skip_invalid, None if only is None else _names(only), resources)
        outputs_of(self._model, options.only)
        if not isinstance(inputs, str | os.PathLike | Mapping):
            raise ReglamentError(error("folder.no_register", found=type(inputs).__name__))
        register = dict(inputs) if isinstance(inputs, Mapping) else Path(inputs).absolute()
        return Result(compute_run(self._model, register, settings, options))


class Result:
    def __init__(self, run: Run) -> None:
        self._run = run

    def __repr__(self) -> str:
        return f"<Result of {self._run.model.reference}: {', '.join(self.tables)}>"

    @property
    def ruleset(self) -> Ruleset:
        """The rules that the result was computed by: for a run folder, the copy that it keeps."""
        return Ruleset(self._run.model)

    @property
    def tables(self) -> list[str]:
        return list(self._run.tables)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """Warnings and notes. Errors are raised, as ReglamentError."""
        return list(self._run.diagnostics)

    def table(self, name: str) -> pl.DataFrame:
        from reglament.evaluation.fleet import compute_more
        from reglament.evaluation.results import frame_of

        table = self._run.tables.get(name)
        if table is None:
            hint = nearest(name, self.tables)
            raise ReglamentError(error("run.unknown_table", name=name, known=self.tables, suggestion=hint))
        compute_more(self._run.evaluation, table.variables)
        return frame_of(table, self._run.evaluation)

    def explain(
        self,
        name: str,
        key: Mapping[str, object] | None = None,
        /,
        *,
        depth: int | None = None,
        **parts: object,
    ) -> Step:
        """The derivation of `entity.name` in the row, and at the points, that `key` or `parts` name."""
        return self._run.explain(name, {**(key or {}), **parts}, depth)

    def write(
        self, folder: AnyPath, formats: Iterable[str] = DEFAULT_FORMATS, language: Language = "ru"
    ) -> None:
        """Write a run folder, whole or not at all."""
        from reglament.runs.folder_writer import write_folder

        run, chosen = self._run, checked_formats(formats)
        if language not in ("ru", "en"):
            raise ReglamentError(error("folder.unknown_language", name=language))
        write_folder(run, Path(folder), chosen, language, _documents(run, chosen, language))


def _names(names: Iterable[str]) -> tuple[str, ...]:
    """A lone string is a list with commas, not a list of letters."""
    listed = names.split(",") if isinstance(names, str) else names
    return tuple(dict.fromkeys(name.strip() for name in listed if name.strip()))


def checked_formats(formats: Iterable[str]) -> tuple[str, ...]:
    names = tuple(name.lower() for name in _names(formats))
    for name in names or [""]:
        if name not in FORMATS:
            hint = nearest(name, FORMATS)
            raise ReglamentError(error("folder.unknown_format", name=name, known=FORMATS, suggestion=hint))
    return names


def _documents(run: Run, formats: tuple[str, ...], language: Language) -> dict[str, Document]:
    documents: dict[str, Document] = {}
    progress = run.options.resources.progress
    if "xlsx" in formats:
        from reglament.report.workbook import write_workbook

        documents["results.xlsx"] = partial(write_workbook, run, language=language, progress=progress)
    if "html" in formats:
        from reglament.report.page import write_report

        documents["report.html"] = partial(write_report, run, language=language, progress=progress)
    return documents


def rewrite_workbook(run: Run, path: Path) -> None:
    """The workbook as a recorded run would have written it, for `verify` to compare."""
    _documents(run, ("xlsx",), run.record["options"]["language"])["results.xlsx"](path)
