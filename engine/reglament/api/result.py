"""A computed register: its tables, derivations and run folder."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import DEFAULT_FORMATS, AnyPath, checked_formats
from reglament.diagnostics import Diagnostic, Language, ReglamentError, error, nearest, warning
from reglament.version import __version__

if TYPE_CHECKING:
    import polars as pl

    from reglament.api.ruleset import Ruleset
    from reglament.api.what_if import WhatIf
    from reglament.explain.outlook import Outlook
    from reglament.explain.steps import Step
    from reglament.registers.account import SheetAccount
    from reglament.report.calculation.sheet import Calculation
    from reglament.runs.folder_writer import Document
    from reglament.runs.run import Run


def open_run(folder: AnyPath) -> Result:
    """The result that a run folder holds."""
    from reglament.runs import folder_reader

    return Result(folder_reader.open_run(Path(folder)))


def check_destination(folder: AnyPath) -> None:
    """Refuse a folder that `Result.write` would refuse, before the work is done."""
    from reglament.runs import folder_writer

    folder_writer.check_destination(Path(folder))


class Result:
    def __init__(self, run: Run) -> None:
        self.run = run

    def __repr__(self) -> str:
        return f"<Result of {self.run.model.reference}: {', '.join(self.tables)}>"

    @property
    def ruleset(self) -> Ruleset:
        """The rules that the result was computed by: for a run folder, the copy that it keeps."""
        from reglament.api.ruleset import Ruleset

        return Ruleset(self.run.model)

    @property
    def tables(self) -> list[str]:
        return list(self.run.tables)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """Warnings and notes. Errors are raised, as ReglamentError."""
        return list(self.run.diagnostics)

    @property
    def files(self) -> list[str]:
        """The outputs in its run folder; none until it is written."""
        return list(self.run.record.get("outputs", ()))

    def whose_rules(self, language: Language = "ru") -> str:
        """The published revision that the rules are, or rest on."""
        from reglament.loading.revisions import standing_of
        from reglament.runs.whose_rules import rules_line

        model, recorded = self.run.model, self.run.record.get("ruleset", {})
        standing = recorded if "standing" in recorded else standing_of(model.origin).to_json()
        return rules_line(model.reference, standing)[language]

    @property
    def account(self) -> list[SheetAccount]:
        """What became of each sheet of the register, and of its rows and columns."""
        return list(self.run.dataset.account)

    def account_line(self, language: Language = "ru") -> str:
        """How many rows were read, and which kinds were passed over. Empty for a run of release 0.1.0."""
        from reglament.report.account import account_line

        return account_line(self.account, language) if self.account else ""

    def version_warnings(self) -> list[Diagnostic]:
        """A run that another version wrote is explained by this one."""
        then = self.run.record.get("engine_version", __version__)
        return [] if then == __version__ else [warning("explain.other_engine", then=then, now=__version__)]

    def summary(self, language: Language = "ru") -> str:
        """The headline results, as `run` prints them."""
        from reglament.report.summary import summary_text

        return summary_text(self.run, language)

    def table(self, name: str) -> pl.DataFrame:
        from reglament.evaluation.fleet import compute_more
        from reglament.evaluation.results import frame_of

        table = self.run.tables.get(name)
        if table is None:
            hint = nearest(name, self.tables)
            raise ReglamentError(error("run.unknown_table", name=name, known=self.tables, suggestion=hint))
        compute_more(self.run.evaluation, table.variables)
        return frame_of(table, self.run.evaluation)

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
        return self.run.explain(name, {**(key or {}), **parts}, depth)

    def calculation(
        self,
        name: str,
        key: Mapping[str, object] | None = None,
        /,
        *,
        language: Language = "ru",
        **parts: object,
    ) -> Calculation:
        """The same derivation as an engineer would write it: numbered steps that fit a screen."""
        from reglament.report.calculation.steps import calculation

        return calculation(self.run, name, {**(key or {}), **parts}, language)

    def write_workbook(
        self,
        path: AnyPath,
        name: str,
        key: Mapping[str, object] | None = None,
        /,
        *,
        language: Language = "ru",
        **parts: object,
    ) -> None:
        """`entity.name`, or every result of a row of `entity`, as a workbook of Excel formulas."""
        from reglament.api.live_workbook import write_workbook

        write_workbook(self, Path(path), name, {**(key or {}), **parts}, language)

    def outlook(self, name: str, key: Mapping[str, object] | None = None, /, **parts: object) -> Outlook:
        """The inputs that a value is most sensitive to, and the edges nearest to it."""
        return self.run.outlook(name, {**(key or {}), **parts})

    def what_if(
        self, name: str, value: object, key: Mapping[str, object] | None = None, /, **parts: object
    ) -> WhatIf:
        """What moves if the input `entity.name` had this value in the row that `key` or `parts` name."""
        from reglament.api.what_if import what_if

        return what_if(self.run, name, {**(key or {}), **parts}, value)

    def write(
        self,
        folder: AnyPath,
        formats: Iterable[str] = DEFAULT_FORMATS,
        language: Language = "ru",
        *,
        name: str = "",
    ) -> None:
        """Write a run folder, whole or not at all. `name` is what its report and lists of runs call it."""
        from reglament.runs.folder_writer import write_folder

        run, chosen = self.run, checked_formats(formats)
        if language not in ("ru", "en"):
            raise ReglamentError(error("folder.unknown_language", name=language))
        run.name = " ".join(name.split())
        write_folder(run, Path(folder), chosen, language, _documents(run, chosen, language))


def _documents(run: Run, formats: tuple[str, ...], language: Language) -> dict[str, Document]:
    from reglament.report.documents import DOCUMENTS

    progress = run.options.resources.progress

    def write(kind: str, path: Path) -> Callable[[], None] | None:
        return DOCUMENTS[kind].write(run, path, language, progress)

    return {own.file: partial(write, kind) for kind, own in DOCUMENTS.items() if kind in formats}
