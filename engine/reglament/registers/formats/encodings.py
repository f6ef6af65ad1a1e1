"""The text of a file: UTF-8, UTF-16, Windows-1251 or DOS, and a refusal where it is plainly none of them."""

from __future__ import annotations

import codecs
import re

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, note

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE = 200_000
_UTF8_WORD = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){3}")
# What other code pages look like when read as Windows-1251: DOS and KOI8, and then Western European.
_GARBLED = re.compile(r"[^\x00-\x7fА-яЁёІіЇїЄєЎў\xa0«»„“”‘’–—№°·…§±µ•€]|\b[а-я][А-Я]{3,}")
_ACCENTED = re.compile("[A-Za-z][а-я][a-z]")


def begins_as_utf8(data: bytes) -> bool:
    try:
        return "\x00" not in codecs.getincrementaldecoder("utf-8")().decode(data[:_SAMPLE])
    except UnicodeDecodeError:
        return False


def decode(data: bytes, place: Place, remarks: list[Diagnostic]) -> str:
    encoding = _wide_encoding(data) or "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as failure:
        if encoding != "utf-8-sig":
            raise ReglamentError(error("file.encoding", place)) from failure
        if _UTF8_WORD.search(data):
            line = data.count(b"\n", 0, failure.start) + 1
            raise ReglamentError(error("file.mixed_encoding", Place(file=place.file, row=line))) from failure
        text, code = data.decode("cp1251", errors="replace"), "file.windows_1251"
        if _is_garbled(text[:_SAMPLE]):
            text, code = data.decode("cp866"), "file.dos_866"
            if _is_garbled(text[:_SAMPLE]) or not re.search("[А-я]{3}", text):
                raise ReglamentError(error("file.encoding", place)) from failure
        remarks.append(note(code, place))
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise ReglamentError(error("file.not_a_table", place))
    return text


def _is_garbled(text: str) -> bool:
    western = _ACCENTED.search(text) and not re.search("[А-я]{3}", text)
    return bool(western) or 10 * len("".join(_GARBLED.findall(text))) > len(re.sub(r"[\x00-\x7f]+", "", text))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) and 20 * max(even, odd) > min(len(data), 1000):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
