"""A regulation's text as lines, from TXT, Markdown or DOCX."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.encodings import decode

SUFFIXES = (".txt", ".md", ".docx")
LARGEST_TEXT = 50_000_000
_OTHER_FORMATS = (b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf")
_HEADING = re.compile(r"#{1,6}\s+")
_MARKUP = re.compile(r"\*{2,3}(?=\S)|(?<=\S)\*{2,3}|</?[biu]>|\[bookmark: [^\]]{0,80}\]|[\u00ad\u200b\ufeff]")


@dataclass(frozen=True)
class Line:
    # A table's cell begins with a tab.
    text: str
    heading: bool = False


def read_lines(path: Path, place: Place | None = None) -> list[Line]:
    place = place or Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_TEXT + 1)
    except OSError as failure:
        raise ReglamentError(error("clauses.unreadable", place)) from failure
    if len(data) > LARGEST_TEXT:
        raise ReglamentError(error("clauses.too_large", place, megabytes=LARGEST_TEXT // 1_000_000))
    if data.startswith(b"PK\x03\x04"):
        from reglament.clauses.word import word_lines

        lines = [Line(text.replace("\u00ad", ""), heading) for text, heading in word_lines(path, place)]
    elif data.startswith(_OTHER_FORMATS):
        raise ReglamentError(error("clauses.other_format", place))
    else:
        try:
            lines = list(map(_plain, re.split(r"\r\n|[\r\n]", decode(data, place, []))))
        except ReglamentError as failure:
            raise ReglamentError(error("clauses.not_text", place)) from failure
    if not any(line.text.strip() for line in lines):
        raise ReglamentError(error("clauses.empty", place))
    return lines


def _plain(text: str) -> Line:
    marked = _HEADING.match(text)
    text = _MARKUP.sub("", text[marked.end() :] if marked else text)
    return Line(text.strip("* ") if marked else text, bool(marked))
