"""Opening an edition in the editor, and answering each change with its YAML and its diagnostics."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.editing import formulas, keeping, yaml_text
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.forms import IDENTITY, Form
from reglament.api.workbench.editing.grids import Grid, Members, grid_of
from reglament.api.workbench.editing.outline import entry_at, outline_of
from reglament.api.workbench.editing.relations import relations_of
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Diagnostic, ReglamentError
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import SourceFile, plain
from reglament.loading.strict_yaml import parse_yaml
from reglament.loading.writing import undo_half_saved

# An entry is written two levels down in its file.
_ENTRY_DEPTH = 2


def open_draft(ask: Ask) -> Json:
    """With `restore`, a kept draft comes too, for the page to send back. Without, the tab's is dropped."""
    draft = Draft(ask, {})
    if isinstance(draft.found, Path) and draft.found in ask.workspace.contents().editions:
        with ask.workspace.writing:
            undo_half_saved(draft.found)
    if not ask.get("restore", bool):
        keeping.keep(ask, {})
    kept = keeping.adopt(ask) if ask.get("restore", bool) and not draft.locked else None
    locked = draft.locked and ask.say(draft.locked)
    return {
        **draft.fields,
        "locked": locked,
        "pinned": draft.is_pinned,
        "files": draft.saved,
        "kept": kept,
        **_state(draft),
    }


def inspect(ask: Ask) -> Json:
    return answer(Draft.asked(ask))


def answer(draft: Draft) -> Json:
    """The state of a draft after a change, which is then safe on the disk."""
    keeping.keep(draft.ask, draft.fields)
    files = {} if draft.ask.text("version") == draft.version else {"files": draft.saved}
    return {**draft.fields, **files, **_state(draft)}


def _state(draft: Draft) -> Json:
    """An edition that cannot be read has no outline, and is mended in its files."""
    ask = draft.ask
    model = draft.vocabulary.model if draft.vocabulary else None
    state: Json = {"diagnostics": ask.diagnostics(draft.checked[1], model), "outline": []}
    with suppress(ReglamentError):
        edition = draft.edition
        state |= {
            "reference": edition.reference,
            "title": text_of(edition.document.get("title"))[ask.language],
            "base": edition.base and edition.base.reference,
            "outline": outline_of(edition, ask.language),
        }
        for view, problem in zip(state["diagnostics"], draft.checked[1], strict=True):
            view["entry"] = entry_at(edition, problem.place)
    return state


def entry(ask: Ask) -> Json:
    """One entry for its form, after the `change` if the request has one."""
    draft, section, name = Draft.asked(ask), ask.text("section"), ask.text("name")
    if section not in (*SECTIONS, IDENTITY) or not name:
        raise malformed("section")
    draft.refuse_stale_form(repr(draft.entry(section, name)))
    if ask.text("change"):
        draft = draft.with_entry(section, name, _wanted(draft, section, name))
        if section == "entities":
            draft = draft.with_link_columns(name)
    written = draft.entry(section, name)
    view: Json = {"inherited": draft.inherited(section, name) is not None, "exists": written is not None}
    value = {} if written is None else plain(written)
    view["seen"] = repr(written)
    is_block = isinstance(value, dict | list)
    view["yaml"] = yaml_text.block(value, 0, _ENTRY_DEPTH) if is_block else yaml_text.flow(value)
    if isinstance(written, dict):
        # An entry of a shape that its form does not expect is mended as YAML.
        with suppress(AttributeError, TypeError):
            view |= form_view(draft, section, name)
    return {**answer(draft), "entry": view}


def _form(draft: Draft, section: str, name: str) -> Form:
    written = draft.entry(section, name)
    entry = plain(written) if isinstance(written, dict) else {}
    return Form(draft.ask, draft.edition.document, draft.vocabulary, section, name, entry)


def _grid(form: Form) -> Grid | Members | None:
    return grid_of(form.values, form.section, form.entry)


def form_view(draft: Draft, section: str, name: str) -> Json:
    ask, form, written = draft.ask, _form(draft, section, name), draft.entry(section, name)
    grid, dialect = _grid(form), form.values.dialect
    view: Json = {
        "grid": grid and grid.view(),
        "layout": form.layout(),
        "fields": {} if section == "enums" else form.shown(),
    }
    if section != "enums":
        view["note"] = text_of(written.get("note"))[ask.language]
        view["preview"] = formulas.preview(dialect, section, name, written)
        view["marks"] = formulas.marks(
            ask, section, written, ask.get("fields", dict) or view["fields"], draft.checked[1]
        )
        view["completions"] = formulas.completions(dialect) or None
    view["relations"] = draft.vocabulary and relations_of(draft.vocabulary.model, section, name)
    return view


def _wanted(draft: Draft, section: str, name: str) -> Any:
    ask = draft.ask
    match ask.text("change"):
        case "fields" | "rows":
            return _from_form(_form(draft, section, name))
        case "yaml":
            problems: list[Diagnostic] = []
            parsed = parse_yaml(SourceFile(Path(), name, ask.text("yaml")), problems)
            if problems:
                raise ReglamentError(*problems)
            return plain(parsed)
        case "revert" if (inherited := draft.inherited(section, name)) is not None:
            return plain(inherited)
        case "remove" if section != IDENTITY:
            return None
    raise malformed("change")


def _from_form(form: Form) -> Json:
    """A request has the form's `fields`, the grid's `rows`, or both."""
    ask, grid = form.ask, _grid(form)
    if "rows" in ask.fields and grid is None:
        raise malformed("rows")
    with_rows = grid.with_rows(ask.get("rows", list)) if grid and "rows" in ask.fields else None
    if "fields" not in ask.fields or form.section == "enums":
        if with_rows is None:
            raise malformed("change")
        return with_rows
    entry = form.written(plain(ask.get("fields", dict)))
    if with_rows is not None:
        entry |= {key: with_rows[key] for key in ("rows", "bands", "options") if key in with_rows}
    if form.section == "tables" and (
        gone := set(form.entry.get("columns", ())) - set(entry.get("columns", ()))
    ):
        entry["rows"] = _without(entry["rows"], gone, len(entry["keys"]))
    return entry


def _without(rows: Json, columns: set[str], depth: int) -> Json:
    if not depth:
        return {column: cell for column, cell in rows.items() if column not in columns}
    return {key: _without(inner, columns, depth - 1) for key, inner in rows.items()}
