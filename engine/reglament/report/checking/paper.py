"""report.docx cut into lines: its paragraphs, the rows of its tables, and the other parts of its archive."""

from __future__ import annotations

import hashlib
import re
import zlib
from collections.abc import Iterator
from html import unescape
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from reglament.diagnostics import Place
from reglament.registers.limits import UNPACKED_BYTES
from reglament.report.checking.lines import NUMBER, Line, labels_and_values

_BODY = "word/document.xml"
_START = re.compile(r"<w:tr[ >]|</w:tr>|<w:p[ >]|<!--")
_TEXT = re.compile(r"<w:t(?: [^<>]*)?>([^<]*)")
_STYLE = re.compile(r'<w:pStyle w:val="([A-Za-z]+\d?)')
# The writer marks where the ruleset's own sections begin. Those about the run are in the engine's words.
_SECTION = re.compile(r"<!--(?:results (\w+)|run)-->")
# So that no digit of a hash is taken for a number within tolerance.
_IN_LETTERS = str.maketrans("0123456789", "ghijklmnop")


def lines_of_paper(path: Path) -> list[Line]:
    """A file that is no such document has no lines, and so lacks them all."""
    try:
        with ZipFile(path) as archive:
            if sum(item.file_size for item in archive.infolist()) > UNPACKED_BYTES:
                return []
            lines = list(_body(archive.read(_BODY).decode("utf-8", "replace"), path.name))
            others = sorted(archive.infolist(), key=lambda item: item.filename)
            others.remove(archive.getinfo(_BODY))
            for item in others:
                name, digest = item.filename, hashlib.sha256(archive.read(item)).hexdigest()
                place = Place(path.name, key=name)
                lines.append(Line(place, name, digest.translate(_IN_LETTERS), drawn=name.endswith(".png")))
            return lines
    except (BadZipFile, KeyError, zlib.error, EOFError, RuntimeError):
        return []


def _body(markup: str, file: str) -> Iterator[Line]:
    section = heading = name = columns = ""
    for number, piece in enumerate(_pieces(markup), 1):
        cells = [(_style(own), _text(own)) for own in piece.split("</w:tc>")]
        text, style = " ".join(filter(None, (own for _, own in cells))), cells[0][0]
        label, values = "", tuple[str, ...]()
        if marked := _SECTION.match(piece):
            section, heading, name, columns = marked[1] or "", "", "", ""
        elif style == "Heading2":
            heading = text
        elif style == "Caption":
            name, columns = text.rpartition(" — ")[2], ""
        elif style.startswith("Head"):
            columns += text
        elif len(cells) > 1:
            labels, values = labels_and_values([(kind.startswith("Number"), own) for kind, own in cells])
            label = "|".join([name, columns, *labels])
        elif style == "BodyText":
            words = NUMBER.split(text)
            label, values = "#".join(words[::2]), tuple(words[1::2])
        yield Line(
            Place(file, row=number), text, piece, f"{section}|{heading}|{label}", values * bool(section)
        )


def _pieces(markup: str) -> Iterator[str]:
    start, in_row = 0, False
    for found in _START.finditer(markup):
        if found[0] == "</w:tr>":
            in_row = False
        elif not in_row:
            yield markup[start : found.start()]
            start, in_row = found.start(), found[0].startswith("<w:tr")
    yield markup[start:]


def _style(markup: str) -> str:
    found = _STYLE.search(markup)
    return found[1] if found else ""


def _text(markup: str) -> str:
    return unescape(" ".join(_TEXT.findall(markup))).strip()
