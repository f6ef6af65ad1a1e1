"""What the YAML library says of a malformed file, in the reader's language."""

from __future__ import annotations

import errno
import re
import unicodedata
from collections.abc import Iterator

import yaml

from reglament.diagnostics import Diagnostic, Place, Text, error, phrase
from reglament.loading.nodes import SourceFile, place_of

# libyaml and PyYAML word one fault differently.
_REASONS = {
    "unclosed_mapping": r"',' or '}'",
    "unclosed_list": r"',' or '\]'",
    "second_colon": "mapping values are not allowed",
    "no_colon": "expected ':'",
    "indent": "expected key|block end|'-' indicator|entries are not allowed|keys are not allowed|indentation",
    "unclosed_quote": "end of stream|document (indicator|separator)",
    "backslash": "escape|hexdecimal",
    "first_character": "cannot start any token|alphabetic or numeric|node content|comment or (a )?line break",
}
_SYSTEM = {
    errno.ENOENT: "no_file",
    errno.EACCES: "no_access",
    errno.EPERM: "no_access",
    errno.EISDIR: "no_file",
}
_ODD_SPACE = "[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]"
# Where YAML needs a plain space: in an indent, after a list's dash, and after a key's colon.
_IN_STRUCTURE = re.compile(rf"^[ -]*({_ODD_SPACE})(?=\s*[^\s#])|^[ -]*(?:[\w.]+|\"[^\"]*\"):({_ODD_SPACE})")
_AT_AN_END = re.compile(rf"^{_ODD_SPACE}|{_ODD_SPACE}$|:{_ODD_SPACE}")
_NOT_PRINTABLE = re.compile("[^\t\n\r\x20-\x7e\x85\xa0-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def system_reason(fault: OSError) -> Text:
    return phrase(f"yaml.{_SYSTEM.get(fault.errno or 0, 'system')}", number=fault.errno)


def syntax_fault(source: SourceFile, fault: yaml.YAMLError) -> Diagnostic:
    if not isinstance(fault, yaml.MarkedYAMLError):
        found = next(_search(source, _NOT_PRINTABLE, len(source.lines)), None)
        place, code = (found[0], f"U+{ord(found[1]):04X}") if found else (Place(source.name), "?")
        return error("yaml.syntax", place, reason=phrase("yaml.control_character", code=code))
    mark = fault.problem_mark or fault.context_mark
    if mark and mark.line < len(source.lines) and source.lines[mark.line][mark.column :].startswith("\t"):
        return error("yaml.tab", source.place(mark.line, mark.column))
    for place, character in _search(source, _IN_STRUCTURE, mark.line + 1 if mark else 0):
        return odd_space(place, character)
    said = fault.problem or fault.context or ""
    reason = next((name for name, words in _REASONS.items() if re.search(words, said)), "unexpected")
    place = source.place(mark.line, mark.column) if mark else Place(source.name)
    return error("yaml.syntax", place, reason=phrase(f"yaml.{reason}"))


def _search(source: SourceFile, pattern: re.Pattern[str], lines: int) -> Iterator[tuple[Place, str]]:
    for number, line in enumerate(source.lines[:lines]):
        if match := pattern.search(line):
            group = match.lastindex or 0
            yield source.place(number, match.start(group)), match[group]


def odd_space(place: Place, character: str) -> Diagnostic:
    is_no_break = "NO-BREAK SPACE" in unicodedata.name(character) and character != "\ufeff"
    kind = phrase("yaml.no_break" if is_no_break else "yaml.other_space", code=f"U+{ord(character):04X}")
    return error("yaml.odd_space", place, kind=kind)


def odd_space_in(text: str, is_key: bool) -> Diagnostic | None:
    """In a plain scalar that such a space has made of an indent and a key, or of a key and its value."""
    match = _AT_AN_END.search(text) if is_key else re.match(rf"[\w.]+:{_ODD_SPACE}|-{_ODD_SPACE}", text)
    return odd_space(place_of(text), match[0][-1]) if match else None
