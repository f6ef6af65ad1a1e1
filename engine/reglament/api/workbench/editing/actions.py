"""Opening an edition in the editor, and answering each change with its YAML and its diagnostics."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.editing import formulas, yaml_text
from reglament.api.workbench.editing.drafts import Draft, version_of
from reglament.api.workbench.editing.grids import Grid, grid_of
from reglament.api.workbench.values import with_decimal_point
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Diagnostic, Place, ReglamentError
from reglament.loading.edition import Edition
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import SourceFile, YamlMap, place_of, plain
from reglament.loading.strict_yaml import parse_yaml

_WITH_FORMULAS = ("rules", "functions", "checks")
# An entry is written two levels down in its file.
_ENTRY_DEPTH = 2


def open_draft(ask: Ask) -> Json:
    draft = Draft(ask, {})
    # The version comes first: a file that changes while it is being read then counts as changed.
    version = version_of(draft.files)
    locked = draft.locked and ask.say(draft.locked)
    return {"version": version, "locked": locked, "files": draft.saved, **_state(draft)}


def inspect(ask: Ask) -> Json:
    return _state(Draft.asked(ask))


def _state(draft: Draft) -> Json:
    """An edition that cannot be read has no outline, and is mended in its files."""
    ask = draft.ask
    state: Json = {"unsaved": draft.unsaved, "diagnostics": ask.diagnostics(draft.checked[1]), "outline": []}
    with suppress(ReglamentError):
        edition = draft.edition
        state |= {
            "reference": edition.reference,
            "title": text_of(edition.document.get("title"))[ask.language],
            "base": edition.base and edition.base.reference,
            "outline": [_heading(draft, *found) for found in _entries(edition)],
        }
        for view, problem in zip(state["diagnostics"], draft.checked[1], strict=True):
            view["entry"] = _entry_at(edition, problem.place)
    return state


def _entries(edition: Edition) -> Iterator[tuple[str, str, Any]]:
    for section in SECTIONS:
        if isinstance(entries := edition.document.get(section), dict):
            yield from ((section, name, entry) for name, entry in entries.items())


def _entry_at(edition: Edition, place: Place) -> Json | None:
    """The entry that a line of a file belongs to, for readers who never open the file."""
    starts = [(place_of(name), {"section": section, "entry": name}) for section, name, _ in _entries(edition)]
    above = [
        (start.line, entry)
        for start, entry in starts
        if start.file == place.file and start.line <= place.line
    ]
    return max(above, key=lambda found: found[0])[1] if above else None


def _heading(draft: Draft, section: str, name: str, entry: Any) -> Json:
    fields = entry if isinstance(entry, dict) and section != "enums" else {}
    label = fields.get("label") or fields.get("title") or fields.get("question") or fields.get("message")
    return {
        "section": section,
        "name": name,
        "label": text_of(label)[draft.ask.language],
        "clause": text_of(fields.get("clause"))[draft.ask.language],
        "symbol": str(fields.get("symbol", "")),
        "own": draft.edition.base is not None and entry != draft.inherited(section, name),
    }


def entry(ask: Ask) -> Json:
    """One entry for its form, after the `change` if the request has one."""
    draft, section, name = Draft.asked(ask), ask.text("section"), ask.text("name")
    if section not in SECTIONS or not name:
        raise malformed("section")
    if ask.text("change"):
        draft = draft.with_entry(section, name, _wanted(draft, section, name))
    written, (model, problems) = draft.entry(section, name), draft.checked
    view: Json = {"inherited": draft.inherited(section, name) is not None, "exists": written is not None}
    value = {} if written is None else plain(written)
    is_block = isinstance(value, dict | list)
    view["yaml"] = yaml_text.block(value, 0, _ENTRY_DEPTH) if is_block else yaml_text.flow(value)
    if grid := _grid(draft, section, name):
        view["grid"] = grid.view()
    if isinstance(written, YamlMap):
        view["note"] = text_of(written.get("note"))[ask.language]
        if section in (*_WITH_FORMULAS, "parameters"):
            view["fields"] = value
        if section in _WITH_FORMULAS:
            # While the draft has errors, the symbols and names come from the edition as it is saved.
            model = model or Draft(ask, {}).checked[0]
            view["preview"] = formulas.preview(ask, model, section, name, written)
            view["marks"] = formulas.marks(ask, written, problems)
            view["completions"] = model and formulas.completions(ask, model, section, name)
    return {**_state(draft), "entry": view}


def _grid(draft: Draft, section: str, name: str) -> Grid | None:
    return grid_of(draft.ask, section, plain(draft.entry(section, name)), draft.edition.document)


def _wanted(draft: Draft, section: str, name: str) -> Any:
    ask = draft.ask
    match ask.text("change"):
        case "fields":
            fields = plain(ask.get("fields", dict))
            if (
                section == "parameters"
                and fields.get("type") != "text"
                and isinstance(fields.get("value"), str)
            ):
                fields["value"] = with_decimal_point(fields["value"], ask.language)
            return fields
        case "rows" if grid := _grid(draft, section, name):
            return grid.with_rows(ask.get("rows", list))
        case "yaml":
            problems: list[Diagnostic] = []
            parsed = parse_yaml(SourceFile(Path(), name, ask.text("yaml")), problems)
            if problems:
                raise ReglamentError(*problems)
            return plain(parsed)
        case "revert" if (inherited := draft.inherited(section, name)) is not None:
            return plain(inherited)
        case "remove":
            return None
    raise malformed("change")
