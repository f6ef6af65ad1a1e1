"""What a page links to: a template, a ruleset's page, and the files of a run."""

from __future__ import annotations

from pathlib import Path

from reglament.api.workbench.asking import Ask, malformed
from reglament.api.workbench.catalogue import model_named
from reglament.api.workbench.texts import attached_clauses, model_asked
from reglament.registers.template import template_bytes
from reglament.report.ruleset_page import ruleset_page
from reglament.runs.run_json import listed_files, read_record


def template(ask: Ask) -> tuple[str, bytes]:
    """The workbook's name and content."""
    model = model_named(ask, ask.text("edition"))
    return f"{model.id}.xlsx", template_bytes(model, ask.language)


def edition_page(ask: Ask) -> str:
    """Of an edition, or of the rules that a run holds; with the regulation's text, if one is attached."""
    model = model_asked(ask)
    clauses = attached_clauses(ask, model)
    return ruleset_page(model, ask.language, clauses.beside if clauses else None)


def run_file(ask: Ask) -> Path:
    """Only a file that the run's record lists."""
    folder, name = ask.run_folder(), ask.text("name")
    path = ask.workspace.inside(f"{ask.text('run')}/{name}")
    if name not in listed_files(read_record(folder)) or not (path.is_relative_to(folder) and path.is_file()):
        raise malformed("name")
    return path
