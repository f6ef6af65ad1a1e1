"""The mapping screen: what an export has, what it could stand for, and the mappings that are saved."""

from __future__ import annotations

import re
from collections.abc import Sequence

from reglament.api.files import write_whole
from reglament.api.mappings import mapping_may_help
from reglament.api.workbench.asking import Ask, Json, malformed
from reglament.api.workbench.catalogue import model_named, register_named, register_path
from reglament.api.workbench.values import choices_of
from reglament.api.workbench.workspace import MAPPINGS
from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.loading.nodes import plain
from reglament.model.definitions import Input, Model
from reglament.progress import Progress
from reglament.registers.mapping import MappingFile, Rules
from reglament.registers.read import Mapped, apart
from reglament.registers.survey import SheetSurvey, survey
from reglament.report.account import account_line, account_parts, recorded_account
from reglament.report.parts import Grid
from reglament.runs.run import Run

_NAME = re.compile(r"(?!(?i:con|prn|aux|nul|com\d|lpt\d)$)\w[\w ()-]{0,80}")
_SAMPLES, _DEEPEST = 3, 6


def saved(ask: Ask) -> Json:
    folder = ask.workspace.inside(MAPPINGS)
    paths = sorted(path for path in folder.glob("*.y*ml") if path.is_file() and not path.is_symlink())
    return {"mappings": [[ask.workspace.name_of(path), path.stem] for path in paths]}


def _document(ask: Ask) -> MappingFile:
    level: list[object] = [document := ask.get("document", dict)]
    for _ in range(_DEEPEST + 1):
        nested = (
            own.values() if isinstance(own, dict) else own for own in level if isinstance(own, dict | list)
        )
        level = [item for items in nested for item in items]
    if level:
        raise malformed("document")
    return MappingFile.of(document)


def start_survey(ask: Ask) -> Json:
    """By the `document` on the screen; at first, by the saved mapping that is chosen."""
    model = model_named(ask, ask.text("edition"))
    given = (
        Mapped(register_path(ask, model), _document(ask))
        if "document" in ask.fields
        else register_named(ask, model)
    )
    mapping = apart(given)[1] or MappingFile()

    def work(_: Progress) -> Json:
        found = survey(model, given)
        entities = [own for own in model.entities.values() if own.inputs and not own.produced_by]
        return {
            "document": plain(dict(mapping.document)),
            "tables": [[own.name, own.title[ask.language]] for own in entities],
            "inputs": {
                own.id: _input(ask, model, own) for entity in entities for own in entity.inputs.values()
            },
            "sheets": list(map(_sheet, found.sheets)),
            "values": [
                {"input": own.input.id, "value": own.value, "count": own.count, "guess": own.guess}
                for own in found.values
            ],
        }

    return ask.workspace.jobs.start(work)


def _input(ask: Ask, model: Model, definition: Input) -> Json:
    return {
        "label": definition.title[ask.language],
        "table": model.entities[definition.entity].title[ask.language],
        "unit": ask.words.unit(definition.unit),
        "choices": choices_of(definition.type, ask.words),
    }


def _sheet(sheet: SheetSurvey) -> Json:
    columns = [
        {
            "entry": own.entry,
            "letter": own.letter,
            "header": own.header,
            "samples": own.samples[:_SAMPLES],
            "input": "ignore" if own.ignored else own.input and own.input.id,
            "guess": own.guess and own.guess.id,
        }
        for own in sheet.columns
    ]
    return {
        "name": sheet.name,
        "entry": sheet.entry,
        "table": "ignore" if sheet.ignored else sheet.table and sheet.table.name,
        "guess": sheet.guess and sheet.guess.name,
        "columns": columns,
        "inputs": [own.id for own in sheet.inputs],
        "absent": [own.id for own in sheet.absent if not own.default_column],
        "headings": sheet.headings,
        "headings_guess": sheet.headings_guess and sheet.headings_guess.id,
    }


def save(ask: Ask) -> Json:
    """Only the mapping that the screen was opened with is replaced."""
    name, mapping = ask.text("name").strip(), _document(ask)
    if not _NAME.fullmatch(name):
        raise ReglamentError(error("mapping.bad_name"))
    Rules(model_named(ask, ask.text("edition")), mapping)
    path = ask.workspace.inside(f"{MAPPINGS}/{name}.yaml")
    with ask.workspace.writing:
        if path.exists() and ask.workspace.name_of(path) != ask.text("mapping"):
            raise ReglamentError(error("mapping.exists", Place(ask.workspace.name_of(path))))
        write_whole(path, mapping.text)
    return {"mapping": ask.workspace.name_of(path)}


def with_offer(ask: Ask, refusal: Sequence[Diagnostic]) -> Json:
    """A refusal, with a mark on each fault that a mapping may mend."""
    views = zip(ask.diagnostics(refusal), refusal, strict=True)
    return {
        "diagnostics": [view | {"mappable": True} if mapping_may_help([own]) else view for view, own in views]
    }


def account_view(ask: Ask, run: Run) -> Json | None:
    """None for a run of release 0.1.0."""
    account = recorded_account(run.record)
    grids = [
        {
            "title": part.title,
            "headings": [heading.label for heading in part.headings],
            "rows": [[cell.text for cell in row] for row in part.rows],
        }
        for part in account_parts(run, ask.words, whole=True)
        if isinstance(part, Grid)
    ]
    return {"line": account_line(account, ask.language), "grids": grids} if account else None
