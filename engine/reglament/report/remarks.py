"""A run's warnings and notes, taken from its record so that a repeated run words them the same."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from reglament.diagnostics import Place
from reglament.evaluation.findings import as_skipped, diagnostics_of
from reglament.report.wording import Wording, clipped

if TYPE_CHECKING:
    from reglament.runs.run import Run

# The level, the place and the message.
Remark = tuple[str, str, str]

_ALIKE_SHOWN, _SHOWN = 10, 200
_ROWS_OF_A_FINDING = 20_000
_LONGEST_TEXT = 1000


def kept_name(run: Run, file: str) -> str:
    """A table that came as a frame is kept as a Parquet file, which is what a repeated run reads."""
    return f"{file}.parquet" if f"inputs/{file}.parquet" in run.record.get("inputs", {}) else file


def _remark(run: Run, level: str, place: Place, message: str, words: Wording) -> Remark:
    where = replace(place, file=kept_name(run, place.file)).render(words.language)
    return words(f"level_{level}"), clipped(where, _LONGEST_TEXT), clipped(message, _LONGEST_TEXT)


def _recorded(run: Run, entry: dict[str, Any], words: Wording) -> Remark:
    return _remark(run, entry["level"], Place(**entry["place"]), entry["message"][words.language], words)


def first_remarks(run: Run, words: Wording) -> list[Remark]:
    """The first messages of each kind, and a line that counts the rest."""
    kinds: dict[str, list[dict[str, Any]]] = {}
    uncounted: Counter[str] = Counter()
    for entry in run.record["warnings"]:
        name = entry["arguments"].get("name", "")
        if entry["code"] == "run.more_rows":
            uncounted[name] += int(entry["arguments"]["count"])
        else:
            kinds.setdefault(f"{entry['code']} {name}", []).append(entry)
    alike = min(_ALIKE_SHOWN, max(_SHOWN // max(len(kinds), 1), 1))
    remarks = []
    for entries in list(kinds.values())[:_SHOWN]:
        remarks += [_recorded(run, entry, words) for entry in entries[:alike]]
        if rest := len(entries[alike:]):
            rest += uncounted.pop(entries[0]["arguments"].get("name", ""), 0)
            remarks.append((remarks[-1][0], "", words("more_alike", count=words.number(rest, 0))))
    return remarks


def all_remarks(run: Run, words: Wording) -> Iterator[Remark]:
    """Where the record lists the first rows of a finding and counts the rest, the rest are listed too."""
    for entry in run.record["warnings"]:
        findings = run.evaluation.findings if entry["code"] == "run.more_rows" else ()
        cut = [finding for finding in findings if finding.variable.id == entry["arguments"]["name"]]
        if len(cut) != 1:
            yield _recorded(run, entry, words)
            continue
        count = int(entry["arguments"]["count"])
        rest = replace(cut[0], rows=cut[0].rows[-count:], steps=cut[0].steps[-count:])
        for own in map(as_skipped, diagnostics_of(rest, run.evaluation.context, _ROWS_OF_A_FINDING)):
            yield _remark(run, own.level, own.place, own.message(words.language), words)
