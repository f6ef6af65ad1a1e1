"""A survey as the text of a mapping. Each guess is a comment, which the user turns into an entry."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import yaml

from reglament.diagnostics import Language, say
from reglament.loading.nodes import plain
from reglament.model.definitions import Input
from reglament.registers.headers import fold_header
from reglament.registers.mapping import IGNORE
from reglament.registers.raw import listed
from reglament.registers.survey import Survey, ValueSurvey

_WIDTH = 108


def draft_text(found: Survey, confirmed: Mapping[str, Any], language: Language) -> str:
    """What `confirmed` has is kept as it is."""
    kept, draft = plain(confirmed), _Draft(found, language)
    lines = [f"# {line}" for line in textwrap.wrap(say("mapping.draft_intro", language), _WIDTH)]
    sections = {"tables": draft.tables(), "columns": draft.columns(), "constants": draft.constants()}
    for name, proposals in sections.items():
        if body := [*_entries(kept.pop(name, None), 2), *proposals]:
            lines += ["", f"{name}:", *body]
    values = kept.pop("values", None) or {}
    for number, name in enumerate(dict.fromkeys([*values, *(own.input.id for own in found.values)])):
        lines += [*(["", "values:"] if number == 0 else []), f"  {name}:", *_entries(values.get(name), 4)]
        lines += [draft.value(own) for own in found.values if own.input.id == name]
    if rest := [*_entries(kept, 0), *draft.headings()]:
        lines += ["", *rest]
    return "\n".join(lines) + "\n"


def _entries(section: Mapping[str, Any] | None, indent: int) -> list[str]:
    text = yaml.safe_dump(section, allow_unicode=True, sort_keys=False) if section else ""
    return textwrap.indent(text, " " * indent).splitlines()


def _scalar(text: str) -> str:
    if re.fullmatch(r"[\w$](?:[\w ./()№-]|, )*(?<! )", text):
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(sign if sign.isprintable() else f"\\U{ord(sign):08x}" for sign in quoted)


class _Draft:
    def __init__(self, found: Survey, language: Language) -> None:
        self.sheets, self.language = [sheet for sheet in found.sheets if not sheet.ignored], language

    def _line(self, indent: int, name: str, meant: str, remark: str) -> str:
        remark = "".join(sign if sign.isprintable() else " " for sign in remark)
        return f"{' ' * indent}# {_scalar(name)}: {meant}  # {remark}"

    def _say(self, name: str, **arguments: object) -> str:
        return say(f"mapping.{name}", self.language, **arguments)

    def tables(self) -> Iterator[str]:
        for sheet in self.sheets:
            if sheet.table is None or (sheet.guess and sheet.guess is not sheet.table):
                remark = sheet.guess.title[self.language] if sheet.guess else self._say("draft_unrelated")
                yield self._line(2, sheet.name, sheet.guess.name if sheet.guess else IGNORE, remark)

    def columns(self) -> Iterator[str]:
        wanted = [sheet for sheet in self.sheets if sheet.table or sheet.guess] or self.sheets
        columns = {fold_header(own.entry): own for sheet in wanted for own in sheet.columns if own.open}
        for column in columns.values():
            label = column.guess.title if column.guess else self._say("draft_no_match")
            remark = self._say(
                "draft_column", label=label, samples=listed([own[:30] for own in column.samples], 3)
            )
            yield self._line(2, column.entry, column.guess.id if column.guess else IGNORE, remark)

    def _absent(self) -> Iterator[Input]:
        for sheet in self.sheets:
            given = {own.name for column in sheet.columns if (own := column.input or column.guess)}
            yield from (own for own in sheet.absent if own.name not in given and not own.default_column)

    def constants(self) -> Iterator[str]:
        for own in dict.fromkeys(self._absent()):
            yield self._line(2, own.id, "…", self._say("draft_absent", label=own.title))

    def value(self, found: ValueSurvey) -> str:
        members = found.input.type.enum.members if found.input.type.enum else ()
        label = next((own.label for own in members if own.name == found.guess), self._say("draft_no_match"))
        return self._line(
            4, found.value, found.guess or "…", self._say("draft_value", label=label, count=found.count)
        )

    def headings(self) -> Iterator[str]:
        for sheet in [sheet for sheet in self.sheets if sheet.headings_guess][:1]:
            assert sheet.headings_guess
            remark = self._say("draft_column", label=sheet.headings_guess.title, samples=sheet.headings)
            yield self._line(0, "headings", sheet.headings_guess.id, remark)
