"""The words of an XLSX sheet that stand in no cell, and may still name a unit."""

from __future__ import annotations

import html
import posixpath
import re
from contextlib import suppress
from xml.etree.ElementTree import ParseError, fromstring

from reglament.registers.formats.archive import Archive

_MARGIN = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)[^<>]*>([^<]+)")
# The font, size, colour and position that a page's header has among its words.
_MARGIN_CODE = re.compile(r'&(?:"[^"]*"|K\w{6}|\d+|[A-Z])')


def asides(archive: Archive, part: str, sheet: bytes) -> list[str]:
    """The page's header and footer, then comments and text boxes. A damaged one does not spoil the cells."""
    margins = _MARGIN.findall(sheet, max(sheet.rfind(b"sheetData"), 0))
    found = [_MARGIN_CODE.sub(" ", html.unescape(text.decode(errors="replace"))) for text in margins]
    folder, name = posixpath.split(part)
    with suppress(ParseError):
        for link in fromstring(archive.part(f"{folder}/_rels/{name}.rels") or b"<absent/>"):
            if link.get("Type", "").endswith(("/comments", "/drawing")):
                root = fromstring(
                    archive.part(posixpath.join(folder, link.get("Target", ""))) or b"<absent/>"
                )
                for block in (*root.iterfind(".//{*}comment"), *root.iterfind(".//{*}p")):
                    found.append("".join(run.text or "" for run in block.iterfind(".//{*}t")))
    return list(dict.fromkeys(filter(None, map(str.strip, found))))
