"""What commands print: in the user's language, in any console encoding, and never as control codes."""

from __future__ import annotations

import codecs
import json
import re
import sys
import time
import unicodedata
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, TextIO

from reglament.diagnostics import Diagnostic, Language, Text, say

if TYPE_CHECKING:
    from rich.progress import Progress as Bar

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_LIKENESSES = dict(zip("«»“”„‘’—–−·×│├└─•\u00a0\u202f\u2009", '"""""\'\'---**|+`-*   ', strict=True))
_LIKENESSES |= {"→": "->", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-"}
_LIKENESSES |= {
    "∞": "inf",
    "∏": "Prod",
    "∑": "Sum",
    "√": "sqrt",
    "∈": " in ",
    "÷": "/",
    "‰": "e-3",
    "∆": "Delta",
}
_LIKENESSES |= {"°": " deg ", "…": "...", "←": "<-", "′": "'", "⋅": "*", "∙": "*"}
_SCRIPTS = re.compile("(?P<raised>[⁰¹²³⁴-⁹⁺⁻ⁿⁱ]+)|[₀-₉₊₋ₐ-ₜᵢ-ᵥ]+")
_QUIET_SECONDS = 0.5


def _likeness(fault: UnicodeError) -> tuple[str, int]:
    """For a character that the console's encoding lacks."""
    assert isinstance(fault, UnicodeEncodeError)
    character = fault.object[fault.start]
    return _LIKENESSES.get(character) or _spelt(character), fault.start + 1


def _spelt(character: str) -> str:
    name, parts = unicodedata.name(character, ""), unicodedata.normalize("NFKD", character)
    if name.startswith(("GREEK", "MICRO")):
        letter = unicodedata.name(parts[0]).rpartition(" ")[2]
        return letter.title() if character.isupper() else letter.lower()
    plain = parts.replace("\u2044", "/").encode("ascii", "ignore").decode()
    if character.isalpha() or character.isspace():
        return plain or "?"
    if "\u2044" in parts:
        return f" {plain}"
    # A sign without its stroke would say the opposite.
    return plain if plain and "\u0338" not in parts else f"<{name.lower() or '?'}>"


codecs.register_error("reglament", _likeness)


def _encodable(text: str, encoding: str) -> str:
    """With the same meaning: 10⁶ is 10^6, not 106."""

    def level(match: re.Match[str]) -> str:
        if match[0].encode(encoding, "ignore").decode(encoding) == match[0]:
            return match[0]
        return ("^" if match["raised"] else "_") + unicodedata.normalize("NFKD", match[0])

    return _SCRIPTS.sub(level, text).encode(encoding, "reglament").decode(encoding)


def _encoding(stream: TextIO) -> str:
    return getattr(stream, "encoding", None) or "utf-8"


class Console:
    """Results go to standard output; diagnostics and progress to standard error."""

    def __init__(self, language: Language) -> None:
        self.language: Language = language
        self._started = time.monotonic()
        self._bar: Bar | None = None

    def __enter__(self) -> Console:
        return self

    def __exit__(self, *_: object) -> None:
        self._hide_bar()
        sys.stdout.flush()

    def say(self, code: str, /, **arguments: object) -> str:
        return say(code, self.language, **arguments)

    def print(self, text: str = "") -> None:
        self._write(text, as_result=True)

    def print_json(self, value: object) -> None:
        is_unicode = codecs.lookup(_encoding(sys.stdout)).name == "utf-8"
        text = json.dumps(value, ensure_ascii=not is_unicode, indent=1)
        self.print(_CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", text))

    def complain(self, text: str) -> None:
        self._write(text, as_result=False)

    def report(self, diagnostics: Iterable[Diagnostic], alike: int | None = None) -> None:
        """With `alike`, no more than that many of one kind are shown, and the rest are counted."""
        seen: Counter[tuple[str, str]] = Counter()
        for diagnostic in diagnostics:
            kind = diagnostic.code, str(diagnostic.arguments.get("name"))
            seen[kind] += 1
            if alike is None or seen[kind] <= alike:
                self.complain(diagnostic.render(self.language))
        if alike and (hidden := sum(max(count - alike, 0) for count in seen.values())):
            self.complain(self.say("cli.more_alike", count=hidden))

    def progress(self, stage: Text, done: float, total: float) -> None:
        """A bar for long work on a terminal, and nothing in a pipe."""
        if time.monotonic() - self._started < _QUIET_SECONDS or not sys.stderr.isatty():
            return
        if self._bar is None:
            from rich import console, progress

            label = progress.TextColumn("{task.description}", markup=False)
            columns = label, progress.BarColumn(), progress.TaskProgressColumn()
            self._bar = progress.Progress(*columns, console=console.Console(stderr=True), transient=True)
            self._bar.add_task("")
            self._bar.start()
        self._bar.update(self._bar.task_ids[0], description=stage[self.language], completed=done, total=total)

    def _hide_bar(self) -> None:
        if self._bar:
            self._bar.stop()
            self._bar = None

    def _write(self, text: str, as_result: bool) -> None:
        # While the bar shows, it stands in for both streams.
        self._hide_bar()
        stream = sys.stdout if as_result else sys.stderr
        harmless = _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)
        stream.write(_encodable(harmless, _encoding(stream)) + "\n")
