"""New entries from a label and a few choices, and the tables that a new member of a list needs a row in."""

from __future__ import annotations

from typing import Any

from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.editing.actions import answer
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.forms import labelled, type_choices
from reglament.api.workbench.editing.naming import entries_of, label_of, proposed
from reglament.api.workbench.editing.trials import prominence
from reglament.compiler.scalars import text_of
from reglament.diagnostics import ReglamentError, error
from reglament.language.spelling import fold_words
from reglament.language.units import usual_spelling
from reglament.loading.nodes import plain

_OF_AN_ENTITY = ("rules", "inputs", "checks")


def choices(ask: Ask) -> Json:
    """What the dialog for a new entry offers."""
    draft = Draft.asked(ask)
    document, model = draft.edition.document, draft.vocabulary and draft.vocabulary.model
    entities = list(model.entities.values()) if model else []
    usual = max(
        entities,
        key=prominence,
        default=None,
    )
    return {
        "entities": labelled(ask, document, "entities"),
        "usual": usual and usual.name,
        "types": type_choices(ask, document),
    }


def propose(ask: Ask) -> Json:
    return {"name": _proposed(Draft.asked(ask), ask.text("label"))}


def _proposed(draft: Draft, label: str) -> str:
    """Free in every namespace, so that it hides nothing."""
    taken = []
    for section, name, entry in entries_of(draft.edition.document):
        if (section == "enums") == (draft.ask.text("section") == "enums"):
            taken += [
                name.rpartition(".")[2],
                str(entry.get("symbol", "")) if isinstance(entry, dict) else "",
            ]
    return proposed(label, taken)


def _required(ask: Ask, name: str, caption: str) -> str:
    if not (text := ask.text(name).strip()):
        raise ReglamentError(error("web.unset", label=ask.say(caption)))
    return text


def _listed(ask: Ask, name: str, caption: str) -> dict[str, str]:
    """Labels typed one a line, by their proposed names."""
    named: dict[str, str] = {}
    for label in filter(None, map(str.strip, _required(ask, name, caption).splitlines())):
        named[proposed(label, named)] = label
    return named


def add_entry(ask: Ask) -> Json:
    draft, section = Draft.asked(ask), ask.text("section")
    label = _required(ask, "label", "web_page.field_label")
    name = ask.text("name").strip() or _proposed(draft, label)
    if section in _OF_AN_ENTITY:
        name = f"{_required(ask, 'entity', 'web_page_edit.field_entity')}.{name}"
    if draft.entry(section, name) is not None:
        raise ReglamentError(error("editor.name_taken", name=name))
    if section == "rules":
        _required(ask, "clause", "web_page.field_clause")
    about = {"label": label, **{key: ask.text(key).strip() for key in ("clause", "symbol", "type")}}
    about["unit"] = usual_spelling(ask.text("unit"))
    entry = {key: value for key, value in about.items() if value}
    if section == "entities":
        draft = _with_entity(draft, name, entry)
    elif section == "enums":
        draft = draft.with_entry(section, name, _listed(ask, "members", "web_page_edit.field_members"))
    else:
        draft = draft.with_entry(section, name, entry | _beginning(ask, section, label))
    return {**answer(draft), "entry": {"section": section, "entry": name}}


def _beginning(ask: Ask, section: str, label: str) -> dict[str, Any]:
    """A formula starts empty, so that no made-up value can be saved by oversight."""
    match section:
        case "rules":
            return {"formula": ""}
        case "functions":
            return {
                "args": [word.strip() for word in ask.text("args").split(";") if word.strip()],
                "formula": "",
            }
        case "checks":
            return {"when": "", "level": "warning", "message": label}
        case "axes":
            return {"from": "", "to": ""}
        case "inputs":
            return {"optional": "true"} if ask.get("optional", bool) else {}
        case "parameters":
            return {}
        case "scales":
            return {"bands": {"(-inf, inf)": ""}}
        case "tables":
            entry: Json = {"keys": [str(key) for key in ask.get("keys", list) if key] or ["text"]}
            if ask.text("columns").strip():
                columns = _listed(ask, "columns", "web_page_edit.field_columns")
                entry["columns"] = {name: {"label": words} for name, words in columns.items()}
            return {**entry, "rows": {}}
        case "readings":
            options = _listed(ask, "members", "web_page_edit.field_options")
            return {"question": label, "options": options, "default": next(iter(options))}
    raise malformed("section")


def _with_entity(draft: Draft, name: str, entry: Json) -> Draft:
    """Its key is that of the entity that it belongs to, and one column of its own."""
    ask, parent = draft.ask, draft.ask.text("parent")
    label = _required(ask, "key_label", "web_page_edit.field_key_label")
    inherited = plain((draft.entry("entities", parent) or {}).get("key", []))
    column = proposed(label, inherited)
    entry = {**entry, "key": [*inherited, column], **({"links": {parent: inherited}} if inherited else {})}
    draft = draft.with_entry("entities", name, entry).with_link_columns(name)
    return draft.with_entry("inputs", f"{name}.{column}", {"label": label, "type": "text"})


def add_member(ask: Ask) -> Json:
    draft, name = Draft.asked(ask), ask.text("name")
    label, written = _required(ask, "label", "web_page.field_label"), draft.entry("enums", name)
    if not isinstance(written, dict):
        raise malformed("name")
    members = plain(written)
    if fold_words(label) in (fold_words(text_of(member)[ask.language]) for member in members.values()):
        raise ReglamentError(error("editor.member_exists", label=label))
    aliases = [alias.strip() for alias in ask.text("aliases").split(";") if alias.strip()]
    member = proposed(label, members)
    if not member:
        raise ReglamentError(error("web.unset", label=ask.say("web_page.field_label")))
    members[member] = {ask.language: label, "aliases": aliases} if aliases else label
    return {**answer(draft.with_entry("enums", name, members)), "entry": {"member": member}}


def member_tables(ask: Ask) -> Json:
    """The tables that have the list among their keys, and the rules that name its other members."""
    draft, name, member = Draft.asked(ask), ask.text("name"), ask.text("member")
    document, members = draft.edition.document, draft.entry("enums", name) or {}
    keyed = [
        (own, entry)
        for _, own, entry in entries_of(document, "tables")
        if isinstance(entry, dict) and name in entry.get("keys", ())
    ]
    naming = [
        {"section": section, "entry": own, "label": label_of(document, section, own, ask.language) or own}
        for section, own, entry in entries_of(document, "rules", "checks", "functions")
        if any(f'"{other}"' in str(entry) for other in members if other != member)
    ]
    return {
        "label": text_of(members.get(member))[ask.language],
        "tables": [own for own, _ in keyed],
        "rules": naming,
    }
