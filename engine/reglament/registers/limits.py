"""Limits on a register, far above real use. docs/registers.md lists them."""

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, phrase

ROWS = 100_000_000
COLUMNS = 2_000
FILE_BYTES = 16_000_000_000
UNPACKED_BYTES = 2_000_000_000
# A sheet's filled rows times its filled columns: in all, and against the cells that are filled.
SHEET_CELLS = 100_000_000
SPARE_CELLS, CELLS_A_FILLED_ONE = 4_000_000, 30
# How far down a header is looked for.
HEADER_ROWS = 50


def excess(kind: str, found: int, limit: int, place: Place) -> Diagnostic | None:
    if found <= limit:
        return None
    return error("file.limit", place, what=phrase(f"file.limit_{kind}"), found=found, limit=limit)


def within(kind: str, found: int, limit: int, place: Place) -> None:
    if refusal := excess(kind, found, limit, place):
        raise ReglamentError(refusal)
