"""Limits on a register, far above real use. docs/registers.md lists them."""

from reglament.diagnostics import Place, ReglamentError, error, phrase

ROWS = 100_000_000
COLUMNS = 2_000
FILE_BYTES = 16_000_000_000
UNPACKED_BYTES = 2_000_000_000
# From A1 to the last filled row and column: a workbook reader holds that whole rectangle in memory.
SHEET_CELLS = 100_000_000
# How far down a header is looked for.
HEADER_ROWS = 50


def within(kind: str, found: int, limit: int, place: Place) -> None:
    if found > limit:
        what = phrase(f"file.limit_{kind}")
        raise ReglamentError(error("file.limit", place, what=what, found=found, limit=limit))


def check_sheet(rows: int, columns: int, place: Place) -> None:
    within("columns", columns, COLUMNS, place)
    within("cells", rows * columns, SHEET_CELLS, place)
