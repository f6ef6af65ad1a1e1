"""CSV and TSV. polars reads a large regular file; the csv module reads the rest, and tells what is wrong."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, zip_longest
from pathlib import Path

import numpy as np
import polars as pl

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, warning
from reglament.registers import limits
from reglament.registers.dataset import Rows
from reglament.registers.formats.encodings import begins_as_utf8, decode
from reglament.registers.raw import RawTable, grid

# How many cells of a row are headers that the ruleset knows.
HeaderScore = Callable[[list[str]], int]
Cells = tuple[pl.DataFrame, Rows]

LARGE_BYTES = 200_000
_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_BATCH = 50_000
_HEAD_ROWS = limits.HEADER_ROWS + 10


def read_delimited(path: Path, score: HeaderScore) -> RawTable:
    place, data = Place(file=path.name), path.read_bytes()
    remarks: list[Diagnostic] = []
    if not begins_as_utf8(data):
        data = decode(data, place, remarks).encode()
    head = data[:LARGE_BYTES].removeprefix(codecs.BOM_UTF8).decode(errors="ignore")
    declared = _DECLARED.match(head)
    delimiter = declared[1] if declared else _delimiter(head, score)
    skipped = int(declared is not None)
    cells = _read_regular(data, head, delimiter, skipped, place) if len(data) > LARGE_BYTES else None
    frame, widths = cells or _read_any(decode(data, place, remarks), delimiter, skipped, place, remarks)
    table = grid(frame.get_columns(), place, "semicolons" if delimiter == ";" else "commas")
    table.widths = None if (widths == frame.width).all() else widths
    table.remarks = remarks
    return table


def _delimiter(head: str, score: HeaderScore) -> str:
    """The one under which a row looks most like a header; failing that, the one that splits most rows."""

    def merit(delimiter: str) -> tuple[int, int]:
        rows: list[list[str]] = []
        with suppress(csv.Error):
            rows += islice(csv.reader(io.StringIO(head, newline=""), delimiter=delimiter), limits.HEADER_ROWS)
        split = [row for row in rows if 1 < len(row) <= limits.COLUMNS]
        return max(map(score, split), default=0), len(split)

    present = [delimiter for delimiter in _DELIMITERS if delimiter in head] or [","]
    if len(present) == 1 and present[0] in head.partition("\n")[0]:
        return present[0]
    # A file of one column has no delimiter, whatever its cells hold.
    best = max(present, key=merit)
    return best if merit(best)[0] else next((unused for unused in ",\t;|" if unused not in head), best)


def _records(
    lines: io.StringIO, delimiter: str, place: Place, remarks: list[Diagnostic]
) -> Iterator[list[str]]:
    number, start = 0, lines.tell()
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    lines_read = 0
    try:
        for record in reader:
            records = [record]
            if reader.line_num > lines_read + 1 and _holds_rows(record, delimiter):
                end = lines.tell()
                lines.seek(start)
                records = _unswallowed(lines.read(end - start), record, delimiter)
                code = "file.swallowed_read" if len(records) > 1 else "file.swallowed"
                remarks.append(warning(code, Place(file=place.file, row=number + 1)))
            number, start, lines_read = number + len(records), lines.tell(), reader.line_num
            limits.within("columns", len(record), limits.COLUMNS, place)
            yield from records
    except csv.Error as failure:
        raise ReglamentError(error("file.quotes", Place(file=place.file, row=number + 1))) from failure


def _holds_rows(record: list[str], delimiter: str) -> bool:
    """Two stray quotes make one cell of all that lies between them."""
    least = max(len(record) - 1, 1)
    return any(cell.count(delimiter) >= least and ("\n" in cell or "\r" in cell) for cell in record)


def _unswallowed(text: str, record: list[str], delimiter: str) -> list[list[str]]:
    """The lines of a record as rows, if each of them is a whole one once its stray quote is a mere sign."""
    rows = []
    for line in filter(None, re.split("\r\n|[\r\n]", text)):
        try:
            rows.append(next(csv.reader([line], delimiter=delimiter, strict=True, skipinitialspace=True)))
        except csv.Error:
            rows.append(line.split(delimiter))
    return rows if len(record) > 2 and all(len(row) == len(record) for row in rows) else [record]


def _frame(records: list[list[str]]) -> Cells:
    columns = zip_longest(*records) if any(records) else [[None] * len(records)]
    series = [
        pl.Series(str(index), [cell or None for cell in cells], pl.String)
        for index, cells in enumerate(columns)
    ]
    return pl.DataFrame(series), np.fromiter(map(len, records), dtype=np.int16, count=len(records))


def _joined(parts: list[Cells]) -> Cells:
    if len(parts) == 1:
        return parts[0]
    frames, widths = zip(*parts, strict=True)
    return pl.concat(frames, how="diagonal"), np.concatenate(widths)


def _read_any(text: str, delimiter: str, skipped: int, place: Place, remarks: list[Diagnostic]) -> Cells:
    lines = io.StringIO(text, newline="")
    if skipped:
        lines.readline()
    records = _records(lines, delimiter, place, remarks)
    parts = [_frame(list(islice(records, _BATCH)))]
    while batch := list(islice(records, _BATCH)):
        parts.append(_frame(batch))
        limits.within("rows", (len(parts) - 1) * _BATCH + len(batch), limits.ROWS, place)
    return _joined(parts)


def _read_regular(data: bytes, head: str, delimiter: str, skipped: int, place: Place) -> Cells | None:
    """None unless every row after the first few has the same number of cells."""
    lines = io.StringIO(head, newline="")
    if skipped:
        lines.readline()
    doubts: list[Diagnostic] = []
    try:
        records = list(islice(_records(lines, delimiter, place, doubts), _HEAD_ROWS))
    except ReglamentError:
        return None
    if doubts:
        return None
    consumed, separator = head[: lines.tell()], delimiter.encode()
    if not consumed.endswith("\n") or len(consumed) == len(head) or not records[-1] or len(separator) > 1:
        return None
    quoted = b'"' in data
    if b"\x00" in data or (quoted and separator + b' "' in data):
        return None
    if len(data) > limits.ROWS:
        limits.within("rows", _count(data, b"\n"), limits.ROWS, place)
    width = len(records[-1])
    try:
        body = pl.read_csv(
            data,
            has_header=False,
            separator=delimiter,
            quote_char='"' if quoted else None,
            skip_lines=consumed.count("\n"),
            schema=dict.fromkeys(map(str, range(width)), pl.String),
        )
    except pl.exceptions.PolarsError:
        return None
    # A stray quote can swallow rows; the csv module tells that from a cell of several lines.
    if quoted and body.height != _count(data, b"\n") - consumed.count("\n") + (not data.endswith(b"\n")):
        return None
    # polars pads a short row in silence; it shows in the number of delimiters.
    missing = body.height * (width - 1) - (_count(data, separator) - consumed.count(delimiter))
    if missing > 0:
        blank = body.select(pl.all_horizontal(pl.all().is_null()).sum()).item()
        if missing != blank * (width - 1):
            return None
    return _joined([_frame(records), (body, np.full(body.height, width, dtype=np.int16))])


def _count(data: bytes, byte: bytes) -> int:
    """Several times as fast as `bytes.count`."""
    codes, step = np.frombuffer(data, dtype=np.uint8), 1 << 18
    return sum(int(np.count_nonzero(codes[at : at + step] == byte[0])) for at in range(0, len(codes), step))
