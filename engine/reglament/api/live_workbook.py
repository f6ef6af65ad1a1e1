"""`explain --out`: a value as a workbook of formulas."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.api.files import check_replaceable, replacing
from reglament.diagnostics import Language, Place, ReglamentError, error

if TYPE_CHECKING:
    from reglament.api.result import Result


def write_workbook(
    result: Result, path: Path, name: str, key: Mapping[str, object], language: Language
) -> None:
    from reglament.report.live.planning import plan
    from reglament.report.live.writing import MARK, write_live_workbook

    if path.suffix.lower() != ".xlsx":
        raise ReglamentError(error("live.bad_ending", Place(str(path))))
    check_replaceable(path, MARK)
    planned = plan(result.run.evaluation, name, key, language)
    with replacing(path) as draft:
        write_live_workbook(planned, result.whose_rules(language), draft)
