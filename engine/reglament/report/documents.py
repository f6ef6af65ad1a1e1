"""The files for readers that a run can write, and how `verify` checks each.

A new one needs an entry here, and its format in `FORMATS` and in schemas/run.schema.json. Its content must
follow from the run and its record alone. `lines.check_by_lines` checks any file that can be cut into lines.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.diagnostics import Language
from reglament.progress import Progress

if TYPE_CHECKING:
    from reglament.runs.run import Run
    from reglament.runs.verify.verdict import Checked, Leeway

# It may return the rest of its work, if that only reads results, to be done beside the next documents.
Writer = Callable[["Run", Path, Language, Progress], Callable[[], None] | None]


@dataclass(frozen=True)
class Document:
    file: str
    write: Writer
    check: Callable[[Run, Path, Leeway], Checked]


def _write_workbook(run: Run, path: Path, language: Language, progress: Progress) -> Callable[[], None]:
    from reglament.report.workbook import book_of

    return partial(book_of(run, language, progress).save, path)


def _check_workbook(run: Run, path: Path, leeway: Leeway) -> Checked:
    from reglament.report.checking.workbook import check_workbook

    return check_workbook(run, path, leeway)


def _write_page(run: Run, path: Path, language: Language, progress: Progress) -> None:
    from reglament.report.page import write_report

    write_report(run, path, language, progress)


def _check_page(run: Run, path: Path, leeway: Leeway) -> Checked:
    from reglament.report.checking.lines import check_by_lines
    from reglament.report.checking.page import lines_of_page

    return check_by_lines(run, path, leeway, _write_page, lines_of_page)


def _write_paper(run: Run, path: Path, language: Language, progress: Progress) -> None:
    from reglament.report.paper import write_paper

    write_paper(run, path, language, progress)


def _check_paper(run: Run, path: Path, leeway: Leeway) -> Checked:
    from reglament.report.checking.lines import check_by_lines
    from reglament.report.checking.paper import lines_of_paper

    return check_by_lines(run, path, leeway, _write_paper, lines_of_paper)


# By format.
DOCUMENTS = {
    "xlsx": Document("results.xlsx", _write_workbook, _check_workbook),
    "html": Document("report.html", _write_page, _check_page),
    "docx": Document("report.docx", _write_paper, _check_paper),
}
