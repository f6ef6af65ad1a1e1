"""The text of a DOCX as Word shows it: with its automatic numbers and formulas, and with changes accepted."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from reglament.diagnostics import Place, ReglamentError, error
from reglament.registers.formats.archive import Archive

_UNSEEN = ("del", "moveFrom", "instrText", "Fallback")
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SIGNS |= dict.fromkeys(("object", "drawing", "pict"), "▣")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_ALPHABETS = {
    "lowerLetter": "abcdefghijklmnopqrstuvwxyz",
    "upperLetter": "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "russianLower": "абвгдежзиклмнопрстуфхцчшщыэюя",
    "russianUpper": "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЫЭЮЯ",
}
_ROMAN = ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))
_LONGEST_HEADING, _DEEPEST_STYLE = 200, 10
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ParseError, KeyError, ValueError, RuntimeError)


def word_lines(path: Path, place: Place) -> list[tuple[str, bool]]:
    """Each line, and whether it is a heading."""
    try:
        archive = Archive(path)
        reader = _Reader(*(_part(archive, name) for name in ("styles", "numbering", "footnotes")))
        return list(reader.lines(_part(archive, "document"), False))
    except _DAMAGE as failure:
        raise ReglamentError(error("clauses.not_word", place)) from failure


def _part(archive: Archive, name: str) -> Element:
    """Without namespaces, which differ between the format's strict and usual forms."""
    content = archive.part(f"word/{name}.xml", needed=name == "document") or b"<none/>"
    if b"<!DOCTYPE" in content.replace(b"\0", b""):
        raise ValueError(name)
    root = fromstring(content)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root


def _value(element: Element | None, path: str, default: str = "") -> str:
    found = None if element is None else element.find(path)
    return default if found is None else found.get("val", default)


class _Reader:
    def __init__(self, styles: Element, numbering: Element, footnotes: Element) -> None:
        self.styles = {own.get("styleId"): own for own in styles.iter("style")}
        self.lists = {own.get("numId"): own for own in numbering.iter("num")}
        self.schemes = {own.get("abstractNumId"): own for own in numbering.iter("abstractNum")}
        self.footnotes = {own.get("id"): own for own in footnotes.iter("footnote")}
        # By scheme, then level: lists of one scheme go on counting, unless one of them restarts it.
        self.counts: dict[str, dict[int, int]] = {}
        self.restarted: set[tuple[str, int]] = set()
        self.notes: list[Element] = []

    def lines(self, parent: Element, in_table: bool) -> Iterator[tuple[str, bool]]:
        for child in parent:
            if child.tag == "p":
                yield from self._paragraph(child, in_table)
            elif child.tag not in _UNSEEN:
                yield from self.lines(child, in_table or child.tag == "tc")
                yield from [("", False)] * (child.tag == "tr")

    def _paragraph(self, paragraph: Element, in_table: bool) -> Iterator[tuple[str, bool]]:
        noted = len(self.notes)
        text = self._text(paragraph)
        if paragraph.find("pPr/rPr/del") is not None and not text:
            return
        text = self._number(paragraph) + text
        heading = self._property(paragraph, "outlineLvl") not in ("", "9") and len(text) < _LONGEST_HEADING
        for index, line in enumerate(text.split("\n")):
            yield "\t" * (in_table and not index) + line, heading and not index
        for number, note in enumerate(self.notes[noted:], noted + 1):
            yield f"{str(number).translate(_RAISED)} {' '.join(map(self._text, note)).strip()}", False

    def _text(self, element: Element) -> str:
        tag = element.tag

        def inner(name: str) -> str:
            return "".join(map(self._text, element.findall(name)))

        def script(sign: str, name: str) -> str:
            return sign + _grouped(text) if (text := inner(name)) else ""

        if tag in _UNSEEN or tag.endswith("Pr"):
            return ""
        if tag == "t":
            return element.text or ""
        if tag == "sym":
            return f"[{element.get('font')} {element.get('char')}]"
        if tag == "footnoteReference" and element.get("id") in self.footnotes:
            self.notes.append(self.footnotes.pop(element.get("id")))
            return str(len(self.notes)).translate(_RAISED)
        if tag == "f":
            return f"{_grouped(inner('num'))}/{_grouped(inner('den'))}"
        if tag in ("sSub", "sSup", "sSubSup"):
            return inner("e") + script("_", "sub") + script("^", "sup")
        if tag == "nary":
            limits = script("_", "sub") + script("^", "sup")
            return f"{_value(element, 'naryPr/chr', '∫')}{limits} {inner('e')}"
        if tag == "rad":
            return f"{inner('deg').translate(_RAISED)}√({inner('e')})"
        if tag == "d":
            parts = "; ".join(map(self._text, element.findall("e")))
            return _value(element, "dPr/begChr", "(") + parts + _value(element, "dPr/endChr", ")")
        text = ("; " if tag in ("eqArr", "m", "mr") else "").join(filter(None, map(self._text, element)))
        if tag == "r" and text.strip() and _value(element, "rPr/vertAlign") == "superscript":
            return text.translate(_RAISED) if text.isdigit() else f"^{_grouped(text)}"
        return text or _SIGNS.get(tag, "")

    def _property(self, paragraph: Element, path: str) -> str:
        """The paragraph's own, or else its style's."""
        holder, style = paragraph, _value(paragraph, "pPr/pStyle")
        for _ in range(_DEEPEST_STYLE):
            if (value := _value(holder, f"pPr/{path}")) or style not in self.styles:
                return value
            holder = self.styles[style]
            style = _value(holder, "basedOn")
        return ""

    def _number(self, paragraph: Element) -> str:
        name = self._property(paragraph, "numPr/numId")
        level, own = int(self._property(paragraph, "numPr/ilvl") or 0), self.lists.get(name)
        scheme = _value(own, "abstractNumId")
        if own is None or scheme not in self.schemes:
            return ""

        def described(depth: int, path: str, default: str) -> str:
            inherited = _value(self.schemes[scheme], f"lvl[@ilvl='{depth}']/{path}", default)
            return _value(own, f"lvlOverride[@ilvl='{depth}']/lvl/{path}", inherited)

        counts = self.counts.setdefault(scheme, {})
        restart = _value(own, f"lvlOverride[@ilvl='{level}']/startOverride")
        if restart and (name, level) not in self.restarted:
            self.restarted.add((name, level))
            counts[level] = int(restart) - 1
        counts[level] = counts[level] + 1 if level in counts else int(described(level, "start", "1"))
        for deeper in [depth for depth in counts if depth > level]:
            del counts[deeper]

        def written(found: re.Match[str]) -> str:
            depth = int(found[1]) - 1
            count = counts.setdefault(depth, int(described(depth, "start", "1")))
            legal = self.schemes[scheme].find(f"lvl[@ilvl='{level}']/isLgl") is not None
            return _numeral(count, "decimal" if legal else described(depth, "numFmt", "decimal"))

        if described(level, "numFmt", "") == "bullet":
            return "– "
        return (re.sub(r"%(\d)", written, described(level, "lvlText", "")) + " ").lstrip()


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else f"({text})"


def _numeral(count: int, form: str) -> str:
    if letters := _ALPHABETS.get(form):
        return letters[(count - 1) % len(letters)]
    if form.endswith("Roman") and count < 400:
        text = ""
        for size, sign in _ROMAN:
            text, count = text + sign * (count // size), count % size
        return text.lower() if form == "lowerRoman" else text
    return "" if form == "none" else str(count)
