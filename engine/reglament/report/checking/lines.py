"""A stored document against the one that would be written now, line by line.

From the same writer the two must be the same throughout. Another version may word and lay out anything
otherwise, so there only the values that stand under the same labels are compared.
"""

from __future__ import annotations

import math
import re
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING

from reglament.diagnostics import Diagnostic, Language, Place, error, phrase
from reglament.progress import unwatched
from reglament.report.wording import NO_VALUE, clipped
from reglament.runs.verify.verdict import RELATIVE_TOLERANCE, Checked, Leeway, capped

if TYPE_CHECKING:
    from reglament.report.documents import Writer
    from reglament.runs.run import Run

NUMBER = re.compile(r"((?:(?<!\w)[-−])?\d+(?:[.,\u00a0]\d+)*(?:[eE][-+]?\d+|·10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)")
DATE = re.compile(r"\d\d\.\d\d\.\d{4}|\d{4}-\d\d-\d\d")
_PLAIN = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", "\u00a0")
# A derivation shows ten digits, and the last bits of a float can turn the tenth.
_LAST_DIGIT = 2e-9
_EXCERPT, _LEAD = 160, 60


@dataclass(frozen=True)
class Line:
    """A paragraph, a row of a table or a drawing. A document's lines leave none of its content out."""

    place: Place
    # What a reader sees, and how it is marked up.
    text: str
    markup: str = ""
    # Results, with all that says what they are. Neither may rest on the engine's own wording or numbering.
    label: str = ""
    values: tuple[str, ...] = ()
    # Made by a library, which on another platform may draw it otherwise.
    drawn: bool = False


def labels_and_values(cells: Sequence[tuple[bool, str]]) -> tuple[list[str], tuple[str, ...]]:
    """A row's cells, each marked if it is in a column of numbers. A date after the first cell is a value."""
    marked = [
        (is_number or bool(index and DATE.fullmatch(text)), text)
        for index, (is_number, text) in enumerate(cells)
    ]
    labels = [text for is_value, text in marked if not is_value]
    return labels, tuple(text for is_value, text in marked if is_value)


def check_by_lines(
    run: Run, path: Path, leeway: Leeway, write: Writer, read: Callable[[Path], list[Line]]
) -> Checked:
    language = run.record["options"]["language"]
    with tempfile.TemporaryDirectory() as scratch:
        again = Path(scratch) / path.name
        write(run, again, language, unwatched)
        if again.read_bytes() == path.read_bytes():
            return Checked()
        return compare_lines(read(path), read(again), path.name, leeway, language)


def compare_lines(
    stored: Sequence[Line], fresh: Sequence[Line], file: str, leeway: Leeway, language: Language
) -> Checked:
    if not leeway.same_writer:
        problems, count = _by_labels(stored, fresh, leeway, language)
        rest = phrase("verify.other_writer", version=leeway.version, count=count)
        return Checked(list(capped(problems, len(problems), Place(file))), [rest])
    problems, drawings = [], 0
    for old, new in _unequal(stored, fresh):
        if not (old and new):
            problems.append(_differs(old, new, file))
        elif not all(
            _same_but_for_noise(*pair, leeway, language)
            for pair in ((old.text, new.text), (old.markup, new.markup))
        ):
            # Where a result has lost digits, so have the values in its derivation.
            noisy = (
                leeway.noise and not old.values and NUMBER.sub("", old.markup) == NUMBER.sub("", new.markup)
            )
            if (noisy and old.markup) or (old.drawn and new.drawn and not leeway.same_platform):
                drawings += 1
            else:
                problems.append(_differs(old, new, file))
    unchecked = [phrase("verify.other_drawings", count=drawings)] * bool(drawings)
    return Checked(list(capped(problems, len(problems), Place(file))), unchecked)


def _unequal(stored: Sequence[Line], fresh: Sequence[Line]) -> Iterator[tuple[Line | None, Line | None]]:
    if len(stored) == len(fresh):
        yield from (pair for pair in zip(stored, fresh, strict=True) if pair[0] != pair[1])
        return
    olds, news = [[(line.text, line.markup) for line in lines] for lines in (stored, fresh)]
    for action, start, end, new_start, new_end in SequenceMatcher(None, olds, news).get_opcodes():
        if action != "equal":
            yield from zip_longest(stored[start:end], fresh[new_start:new_end])


def _differs(old: Line | None, new: Line | None, file: str) -> Diagnostic:
    place = old.place if old else Place(file)
    found, wanted = (line.text if line else "" for line in (old, new))
    if found == wanted:
        return error("verify.other_markup", place)
    pairs = enumerate(zip_longest(found, wanted))
    start = max(next(index for index, (one, other) in pairs if one != other) - _LEAD, 0)
    found, wanted = ("…" * bool(start) + clipped(text[start:], _EXCERPT) for text in (found, wanted))
    return error("verify.other_text", place, found=found, wanted=wanted)


def _by_labels(
    stored: Sequence[Line], fresh: Sequence[Line], leeway: Leeway, language: Language
) -> tuple[list[Diagnostic], int]:
    """The lines whose values differ, and how many values agree."""
    sides: dict[tuple[str, int], tuple[list[Line], list[Line]]] = defaultdict(lambda: ([], []))
    for side, lines in enumerate((stored, fresh)):
        for line in lines:
            if line.values:
                sides[line.label, len(line.values)][side].append(line)
    problems, agreeing = [], 0
    for olds, news in sides.values():
        for old, new in zip(olds, news, strict=True) if len(olds) == len(news) else ():
            verdicts = [_agree(*pair, leeway, language) for pair in zip(old.values, new.values, strict=True)]
            agreeing += verdicts.count(True)
            if False in verdicts:
                problems.append(_differs(old, new, old.place.file))
    return problems, agreeing


def _agree(old: str, new: str, leeway: Leeway, language: Language) -> bool | None:
    """None where it cannot be told: the same value may be shown to other digits, or in other words."""
    if DATE.fullmatch(old) and DATE.fullmatch(new):
        return old == new if ("." in old) == ("." in new) else None
    if _same_but_for_noise(old, new, leeway, language):
        return True
    one, other = _number(old, language), _number(new, language)
    if one is None or other is None:
        return False if NO_VALUE in (old, new) else None
    steps = [Decimal(1).scaleb(int(number.as_tuple().exponent)) for number in (one, other)]
    return None if steps[0] != steps[1] and abs(one - other) <= sum(steps, Decimal()) / 2 else False


def _same_but_for_noise(old: str, new: str, leeway: Leeway, language: Language) -> bool:
    if old == new:
        return True
    tolerance = RELATIVE_TOLERANCE if leeway.same_platform else _LAST_DIGIT
    olds, news = NUMBER.split(old), NUMBER.split(new)
    if olds[::2] != news[::2]:
        return False
    for pair in zip(olds[1::2], news[1::2], strict=True):
        if pair[0] != pair[1]:
            one, other = (_number(text, language) for text in pair)
            if one is None or other is None:
                return False
            if not (math.isclose(one, other, rel_tol=tolerance) or leeway.excuses(float(one), float(other))):
                return False
    return True


def _number(text: str, language: Language) -> Decimal | None:
    plain = text.replace("·10", "e").translate(_PLAIN).replace(",", "." if language == "ru" else "")
    try:
        return Decimal(plain) if NUMBER.fullmatch(text) and len(plain.partition("e")[2]) < 5 else None
    except InvalidOperation:
        return None
