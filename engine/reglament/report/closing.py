"""What every report and workbook says of the run itself: warnings, parameters, readings and provenance."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING

from reglament.compiler.unit_check import UNIT_WARNING
from reglament.diagnostics import say
from reglament.language.dates import date_shown
from reglament.loading.revisions import standing_text
from reglament.model.definitions import Parameter
from reglament.model.report import Shown
from reglament.report.account import account_line, account_parts, is_plain, recorded_account
from reglament.report.narrator import Narrator
from reglament.report.parts import Cell, Chapter, Grid, Heading, Paragraphs, Part
from reglament.report.remarks import first_remarks, kept_name
from reglament.report.wording import Wording

if TYPE_CHECKING:
    from reglament.runs.run import Run


def grid_of(words: Wording, title: str, headings: str, rows: Iterable[Iterable[str]]) -> Grid:
    """A table of texts. `title` and `headings` are entries of the catalogue."""
    return Grid(
        title=words(title),
        headings=[Heading(label) for label in words(headings).split("/")],
        rows=[[Cell(text) for text in row] for row in rows],
    )


def facts(run: Run, words: Wording) -> list[tuple[str, str]]:
    """The lines under the title."""
    source = run.model.source
    status = words(f"status_{source.status.replace(' ', '_')}")
    created = datetime.fromisoformat(run.record["created"]).strftime(words("date_format"))
    recorded, language = run.record["ruleset"], words.language
    lines = [
        (say("runs.name", language), run.record.get("name", "")),
        (words("document"), source.document[words.language]),
        (words("status"), status),
        (words("ruleset"), run.model.reference),
        (
            say("revision.heading", language),
            standing_text(recorded)[language] if "standing" in recorded else "",
        ),
        (words("created"), created),
    ]
    return [line for line in lines if line[1]]


def notices(run: Run, narrator: Narrator) -> list[str]:
    """What a reader must know before trusting any number."""
    model, words, found = run.model, narrator.words, []
    if unsound := [own["arguments"]["name"] for own in run.record["warnings"] if own["code"] == UNIT_WARNING]:
        found.append(say("check.units_notice", words.language, names=list(dict.fromkeys(unsound))))
    if model.source.status in ("draft", "superseded"):
        found.append(words(f"notice_{model.source.status}"))
    if any(entry["code"] == "revision.not_published" for entry in run.record["warnings"]):
        found.append(say("revision.notice", words.language))
    if skipped := len(run.evaluation.skipped):
        found.append(words("notice_skipped", count=narrator.count(skipped)))
    if not is_plain(account := recorded_account(run.record)):
        found.append(account_line(account, words.language))
    if run.options.only is not None:
        found.append(words("notice_only", names=run.options.only))
    if overridden := [model.parameters[name].title for name in run.settings.overridden]:
        found.append(words("notice_overridden", names=overridden))
    if changed := [own for name, own in model.readings.items() if run.settings.readings[name] != own.default]:
        found.append(
            words("notice_readings", names=[f"{own.name} ({own.clause[words.language]})" for own in changed])
        )
    if any(entry["code"] == "run.needs" for entry in run.record["warnings"]):
        found.append(words("notice_incomplete"))
    if any(entry["level"] == "warning" for entry in run.record["warnings"]):
        found.append(words("notice_warnings"))
    return found


def closing_chapters(run: Run, narrator: Narrator) -> list[Chapter]:
    words = narrator.words
    contents: dict[str, list[Part]] = {
        "warnings": [_warnings(run, words)],
        "account": account_parts(run, words),
        "settings": [*settings(run, narrator)],
        "provenance": [*provenance(run, narrator), Paragraphs(texts=[], notes=[words("how_to_verify")])],
    }
    titles = {"account": say("account.title", words.language)}
    return [
        Chapter(f"run-{name}", titles.get(name) or words(name), parts)
        for name, parts in contents.items()
        if parts
    ]


def _warnings(run: Run, words: Wording) -> Part:
    shown = first_remarks(run, words)
    if not shown:
        return Paragraphs(texts=[words("no_warnings")])
    grid = replace(grid_of(words, "warnings", "warning_headings", shown), title="")
    return replace(grid, notes=[words("more_warnings")] * (len(shown) < len(run.record["warnings"])))


def settings(run: Run, narrator: Narrator) -> list[Grid]:
    model, words, language = run.model, narrator.words, narrator.language
    parameters = grid_of(
        words,
        "parameters",
        "parameter_headings",
        (
            (own.title[language], name, _value(own, narrator), own.clause[language], _remark(own, run, words))
            for name, own in model.parameters.items()
        ),
    )
    parameters.marked = frozenset(map(list(model.parameters).index, run.settings.overridden))
    rows, changed = [], []
    for index, (name, own) in enumerate(model.readings.items()):
        option = run.settings.readings[name]
        label = own.options.members[own.options.names.index(option)].label[language]
        changed += [index] * (option != own.default)
        reason = own.reason[language] if option == own.default else words("not_default", default=own.default)
        rows.append((own.clause[language], own.question[language], f"{label} ({name}={option})", reason))
    readings = replace(grid_of(words, "readings", "reading_headings", rows), marked=frozenset(changed))
    return [_without_empty_columns(grid) for grid in (parameters, readings) if grid.rows]


def _without_empty_columns(grid: Grid) -> Grid:
    kept = [index for index in range(len(grid.headings)) if any(row[index].text for row in grid.rows)]
    rows = [[row[index] for index in kept] for row in grid.rows]
    return replace(grid, headings=[grid.headings[index] for index in kept], rows=rows)


def _value(parameter: Parameter, narrator: Narrator) -> str:
    if narrator.context.settings.parameters[parameter.name] is None:
        return narrator.words("not_set")
    return narrator.amount(Shown(parameter, parameter.type), 0)


def _remark(parameter: Parameter, run: Run, words: Wording) -> str:
    own = parameter.value
    if parameter.name not in run.settings.overridden or own is None:
        return ""
    if parameter.type.enum:
        text = parameter.type.enum.members[int(own)].label[words.language]
    elif parameter.type.kind == "date":
        text = date_shown(float(own))[words.language]
    elif parameter.type.numeric:
        text = words.amount(words.exact(float(own)), parameter.unit)
    else:
        text = words.truth(own) if isinstance(own, bool) else str(own)
    return words("overridden", value=text)


def provenance(run: Run, narrator: Narrator) -> list[Grid]:
    model, record, words, language = run.model, run.record, narrator.words, narrator.language
    in_force = " — ".join(day or "…" for day in (model.source.in_force_from, model.source.in_force_to))
    lines = [
        *facts(run, words),
        (words("in_force"), in_force if model.source.in_force_from or model.source.in_force_to else ""),
        (words("source_note"), model.source.note[language]),
        (words("ruleset_hash"), record["ruleset"]["content_hash"]),
        (words("engine"), f"Reglament {record['engine_version']}"),
        *((name, digest) for name, digest in record.get("inputs", {}).items()),
    ]
    tables = [
        (
            model.entities[name].title[language],
            ", ".join(filter(None, (kept_name(run, own.file), own.sheet))),
            narrator.count(own.size),
        )
        for name, own in run.dataset.tables.items()
        if own.size and (own.file or model.entities[name].key)
    ]
    read = grid_of(words, "tables_read", "table_headings", tables)
    read.headings[-1] = replace(read.headings[-1], numeric=True)
    known = grid_of(words, "run_facts", "fact_headings", (line for line in lines if line[1]))
    return [_without_empty_columns(grid) for grid in (known, read) if grid.rows]
