"""`compare`: what moved between two runs, and why."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.arguments import AnyPath
from reglament.api.files import check_replaceable, replacing
from reglament.api.result import Result, open_run
from reglament.diagnostics import Language, Place, ReglamentError, error
from reglament.progress import Progress, unwatched

if TYPE_CHECKING:
    import polars as pl

    from reglament.comparison.attribution import Attribution


@dataclass(frozen=True)
class Comparison:
    found: Attribution = field(repr=False)

    @property
    def steps(self) -> list[list[tuple[str, str]]]:
        """The differences in the order of attribution, each as its kind and name. Tables count from 1."""
        return [[(cause.kind, cause.name) for cause in step] for step in self.found.steps]

    def table(self) -> pl.DataFrame:
        """Every result that moved, with the steps that moved it."""
        from reglament.report.comparison.files import moved_table

        return moved_table(self.found)

    def cells(self) -> pl.DataFrame:
        """Every cell of the register that changed."""
        from reglament.report.comparison.files import cells_table

        return cells_table(self.found)

    def rows(self) -> pl.DataFrame:
        """Every row of the register that was added or removed."""
        from reglament.report.comparison.files import rows_table

        return rows_table(self.found)

    def bridges(self) -> pl.DataFrame:
        """For each headline total: `old`, the parts, and `new`, which is their sum."""
        from reglament.report.comparison.files import bridge_table

        return bridge_table(self.found)

    def render(self, language: Language = "ru", rows: int | None = None) -> str:
        from reglament.report.comparison.files import comparison_text

        return comparison_text(self.found, language, rows)

    def write(self, path: AnyPath, language: Language = "ru", rows: int | None = None) -> None:
        """A workbook or a page, by the file's ending. Only an earlier comparison is overwritten."""
        from reglament.report.comparison import files

        check_comparison_destination(path)
        is_page = Path(path).suffix.lower() == ".html"
        write = files.write_comparison_page if is_page else files.write_comparison_workbook
        with replacing(Path(path)) as draft:
            write(files.content_of(self.found, language, rows), draft)


def check_comparison_destination(file: AnyPath) -> None:
    from reglament.report.comparison.files import MARK

    path = Path(file)
    if path.suffix.lower() not in (".html", ".xlsx"):
        raise ReglamentError(error("runs.bad_ending", Place(str(path))))
    check_replaceable(path, MARK if path.suffix.lower() == ".xlsx" else f'content="{MARK}"')


def compare(old: AnyPath | Result, new: AnyPath | Result, *, progress: Progress = unwatched) -> Comparison:
    """Two runs, by their folders or as results."""
    from reglament.comparison.attribution import attribute
    from reglament.evaluation.fleet import available_cores
    from reglament.methods.contract import Resources

    before, after = ((own if isinstance(own, Result) else open_run(own)).run for own in (old, new))
    return Comparison(attribute(before, after, Resources(available_cores(), progress=progress)))
