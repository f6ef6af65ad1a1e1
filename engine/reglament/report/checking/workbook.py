"""results.xlsx against a new computation.

Its XML is first compared with what the rows would give now, which is twice as fast as parsing it and leaves
nothing out. Cells are read only when that differs: after an edit, on another processor, from another version.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING
from zipfile import ZipFile

import polars as pl

from reglament.diagnostics import Language, Place, error, phrase
from reglament.registers.raw import letter_of
from reglament.report.checking.lines import Line, compare_lines
from reglament.report.sheet_rows import LONGEST_TEXT, Filling
from reglament.report.sheets import Book
from reglament.report.workbook import book_of
from reglament.runs.verify.altered_cells import CellComparison, shown
from reglament.runs.verify.verdict import CELLS_NAMED, Checked, Leeway, capped

if TYPE_CHECKING:
    from fastexcel import ExcelReader

    from reglament.runs.run import Run

_CHUNK = 1 << 22
_VALUE = re.compile(rb"<v>[^<]*</v>")
# Its texts are compared as the cells that show them.
_TEXTS = "xl/sharedStrings.xml"


def check_workbook(run: Run, path: Path, leeway: Leeway) -> Checked:
    language = run.record["options"]["language"]
    fresh = partial(book_of, run, language, run.options.resources.progress)
    with ZipFile(path) as archive:
        if leeway.same_writer and _is_identical(archive, fresh()):
            return Checked()
        checked = _by_cells(path, fresh(), leeway, language)
        if leeway.same_writer and not checked.problems and not _same_look(archive, fresh()):
            if leeway.same_platform:
                checked.problems.append(error("verify.other_markup", Place(path.name)))
            else:
                checked.unchecked.append(phrase("verify.other_look"))
    return checked


def _is_identical(archive: ZipFile, book: Book) -> bool:
    names = archive.namelist()
    for name, pieces in book.parts():
        if name not in names:
            return False
        names.remove(name)
        with archive.open(name) as entry:
            if any(entry.read(len(piece)) != piece for piece in pieces) or entry.read(1):
                return False
    return not names


def _same_look(archive: ZipFile, book: Book) -> bool:
    """All but the values: a number's format or a hidden row also changes what is seen."""

    def chunks(name: str) -> Iterator[bytes]:
        with archive.open(name) as entry:
            yield from iter(partial(entry.read, _CHUNK), b"")

    stored = [(name, _without_values(chunks(name))) for name in archive.namelist() if name != _TEXTS]
    fresh = [(name, _without_values(pieces)) for name, pieces in book.parts() if name != _TEXTS]
    return sorted(stored) == sorted(fresh)


def _without_values(pieces: Iterable[bytes]) -> bytes:
    digest, rest = hashlib.sha256(), b""
    for piece in pieces:
        whole, end, rest = (rest + piece).rpartition(b"</c>")
        digest.update(_VALUE.sub(b"", whole) + end)
    digest.update(rest)
    return digest.digest()


def _by_cells(path: Path, book: Book, leeway: Leeway, language: Language) -> Checked:
    import fastexcel

    stored, skeleton = fastexcel.read_excel(path.read_bytes()), fastexcel.read_excel(book.skeleton())
    cells, checked = CellComparison(leeway), Checked()
    lines: tuple[list[Line], list[Line]] = [], []
    if leeway.same_writer and (changed := sorted({*stored.sheet_names} ^ {*skeleton.sheet_names})):
        checked.problems.append(error("verify.other_sheets", Place(path.name), names=changed))
    tabulated = 0
    for number, name in enumerate(skeleton.sheet_names, 1):
        place, filling = Place(path.name, sheet=name), book.fillings.get(number)
        if name not in stored.sheet_names:
            # A table that goes on in the next sheet has given up these rows.
            list(filling.supply.take(filling.rows) if filling else ())
            continue
        for own, reader in zip(lines, (stored, skeleton), strict=True):
            own += _lines(reader, place, filling.header_rows if filling else None)
        # A result table starts with the names of its columns. The warnings are in the engine's words.
        if filling and (leeway.same_writer or filling.named):
            tabulated += 1
            _check_rows(stored, place, filling, cells, checked)
    rest = compare_lines(*lines, path.name, leeway, language)
    if not leeway.same_writer:
        about = {"count": tabulated, "total": sum(own.named for own in book.fillings.values())}
        rest.unchecked = [phrase("verify.other_book", version=leeway.version, **about)]
    return Checked(checked.problems + rest.problems, rest.unchecked + cells.unchecked())


def _lines(reader: ExcelReader, place: Place, rows: int | None) -> Iterator[Line]:
    """A sheet that reads like a page, or the header of a table."""
    load = partial(reader.load_sheet, place.sheet, header_row=None, skip_rows=0, n_rows=rows)
    # As text a number loses its digits past the ninth decimal.
    texts, numbers = load(dtypes="string").to_polars(), load(dtypes="float").to_polars()
    headings = ""
    for row, pairs in enumerate(zip(texts.iter_rows(), numbers.iter_rows(), strict=True), 1):
        cells = [(text or "", number) for text, number in zip(*pairs, strict=True)]
        # An identifier such as 007 is read as a number too.
        cells = [(text, None if re.match(r"0\d", text) else number) for text, number in cells]
        words = "|".join(text for text, number in cells if number is None).rstrip("|")
        values = tuple(f"{number:.15e}" for _, number in cells if number is not None)
        headings = headings if values else words
        text = " | ".join(text if number is None else f"{number:.15g}" for text, number in cells).rstrip(" |")
        yield Line(
            Place(place.file, sheet=place.sheet, row=row),
            text,
            "",
            f"{place.sheet}|{headings}|{words}",
            values,
        )


def _check_rows(
    reader: ExcelReader, place: Place, filling: Filling, cells: CellComparison, checked: Checked
) -> None:
    wanted = pl.concat(filling.supply.take(filling.rows))
    # A column of numbers has its type found, so that a text among them is not read as an empty cell.
    as_text = [not own.dtype.is_numeric() or own.null_count() == len(own) for own in wanted]
    found = reader.load_sheet(
        place.sheet,
        header_row=None,
        skip_rows=filling.header_rows,
        schema_sample_rows=None,
        dtypes={index: "string" for index, is_text in enumerate(as_text) if is_text},
    ).to_polars()
    if found.height != wanted.height:
        checked.problems.append(error("verify.other_rows", place, found=found.height, wanted=wanted.height))
        return
    blank, differing = pl.repeat(None, wanted.height, dtype=pl.String, eager=True), []
    for index in range(max(found.width, wanted.width)):
        old, new = (own.to_series(index) if index < own.width else blank for own in (found, wanted))
        if not new.dtype.is_numeric():
            old, new = _as_read(old), _as_read(new)
        rows = cells.differing(old, new.cast(pl.Float64) if new.dtype.is_numeric() else new).arg_true()
        differing.append((letter_of(index), old, new, rows))
    problems = (
        error(
            "verify.result_cell",
            Place(place.file, sheet=place.sheet, cell=f"{letter}{filling.header_rows + row + 1}"),
            found=shown(old[row]),
            wanted=shown(new[row]),
        )
        for letter, old, new, rows in differing
        for row in rows[:CELLS_NAMED]
    )
    checked.problems += capped(problems, sum(len(rows) for *_, rows in differing), place)


def _as_read(texts: pl.Series) -> pl.Series:
    """Without what the format escapes or cuts, which readers undo in different ways."""
    text = texts.cast(pl.String).str.slice(0, LONGEST_TEXT).str.replace_all("_x005F", "", literal=True)
    # A date is read with a time.
    text = text.str.strip_suffix(" 00:00:00")
    return text.str.replace_all(r"_x[0-9A-Fa-f]{4}_|[\x00-\x1f\x{FFFE}\x{FFFF}]", "").fill_null("")
