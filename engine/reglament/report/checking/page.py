"""report.html cut into lines. The patterns for values must go on fitting the reports of earlier releases."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import unescape
from pathlib import Path

from reglament.diagnostics import Place
from reglament.report.checking.lines import NUMBER, Line, labels_and_values

_BLOCK = re.compile(
    r"<(?:section|h\d|p|li|dt|figure|figcaption|thead|tr|summary|aside|footer|style)\b"
    r"|<div class=\"(?:card|formula|step)\b"
)
_TAG = re.compile(r"<[^<>]*>")
_CELL = re.compile(r'<td class="([^"<>]*)">([^\n]*?)</td>')
_CARD = re.compile(
    r'<div class="card[ "][^\n]*\n<div class="label">(.*)</div>\n.*?<span class="value[ \w]*">(.*?)</span>'
)
# Sections about the run itself are in the engine's words.
_OWN_SECTION = re.compile(r'<section id="section-(?!run-)')
# The library names a clip path or a marker by a hash of its coordinates, last bits included.
_HASHED_NAME = re.compile(r'(?<=[#"])(?:[pmh]|image|C\d+_\d+_)[0-9a-f]{10}\b')


def lines_of_page(path: Path) -> list[Line]:
    page = path.read_bytes().decode("utf-8", "replace")
    lines, number = [], 1
    section = heading = name = columns = ""
    for piece, drawn in _pieces(page):
        text = _text(piece.rpartition("</style>")[2] if drawn else piece)
        label, values = "", tuple[str, ...]()
        if piece.startswith(("<section", "<footer", "<aside")):
            section, heading, name = piece.partition(">")[0] if _OWN_SECTION.match(piece) else "", "", ""
        elif piece.startswith("<h3"):
            heading = text
        elif piece.startswith('<p class="row-name"'):
            name = text
        elif piece.startswith("<figcaption"):
            name, columns = text.partition(" — ")[2], ""
        elif cells := _CELL.findall(piece):
            labels, values = labels_and_values([("number" in kind, _text(own)) for kind, own in cells])
            label = "|".join([name, columns, *labels])
        elif piece.startswith("<tr"):
            columns += text
        elif card := _CARD.match(piece):
            label, values = f"{name}|{_text(card[1])}", (_text(card[2]),)
        elif piece.startswith("<p>"):
            words = NUMBER.split(text)
            label, values = "#".join(words[::2]), tuple(words[1::2])
        markup = _HASHED_NAME.sub("", piece) if drawn else piece
        place = Place(path.name, row=number)
        lines.append(Line(place, text, markup, f"{section}|{heading}|{label}", values * bool(section), drawn))
        number += piece.count("\n")
    return lines


def _pieces(page: str) -> Iterator[tuple[str, bool]]:
    for index, part in enumerate(
        re.split(r'(<svg class="plot"(?:(?!<svg).)*?</svg>)', page, flags=re.DOTALL)
    ):
        starts = [] if index % 2 else [found.start() for found in _BLOCK.finditer(part)]
        for start, end in zip([0, *starts], [*starts, len(part)], strict=True):
            yield part[start:end], bool(index % 2)


def _text(markup: str) -> str:
    """Only plain spaces are folded: a non-breaking one groups the digits of a number."""
    return re.sub(r"[ \t\r\n]+", " ", unescape(_TAG.sub(" ", markup))).strip()
