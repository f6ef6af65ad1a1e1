"""From an edition's YAML to a checked model, or to every problem that stands in the way."""

from __future__ import annotations

from datetime import date
from pathlib import Path

from reglament.compiler import declarations, entities, scales, tables
from reglament.compiler.draft import Assumptions, Draft, Shape
from reglament.compiler.file_names import clashing_names
from reglament.compiler.forms import read_forms
from reglament.compiler.formulas import Compiler
from reglament.compiler.method_calls import declare_methods
from reglament.compiler.new_members import members_without_rows
from reglament.compiler.questions import check_questions
from reglament.compiler.report_blocks import read_report
from reglament.compiler.scalars import text_of
from reglament.diagnostics import Diagnostic, ReglamentError, error, has_errors, phrase
from reglament.loading.edition import Edition
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import YamlMap, place_of
from reglament.loading.resolving import open_edition
from reglament.loading.validation import validate
from reglament.model.definitions import Model, Source

_MOST_PASSES = 8
_DECLARATIONS = (
    declarations.declare_enums,
    declarations.declare_parameters,
    declarations.declare_readings,
    declarations.declare_axes,
    declarations.declare_functions,
    tables.declare_tables,
    scales.declare_scales,
    entities.declare_entities,
    entities.declare_rules,
    entities.declare_checks,
    declare_methods,
)


def load_model(reference: str | Path) -> Model:
    return build_model(open_edition(reference))


def build_model(edition: Edition) -> Model:
    """Raises ReglamentError with all the problems, warnings too, if any is an error."""
    draft = draft_model(edition)
    problems = in_file_order(draft.problems)
    if has_errors(problems):
        raise ReglamentError(*problems)
    draft.model.warnings = problems
    return draft.model


def draft_model(edition: Edition) -> Draft:
    """The model as far as it can be read. Raises only for a fault that ends the checking."""
    draft = _settled(edition, beyond_text=False)
    if draft.could_be_retyped and has_errors(draft.problems):
        draft = min(_settled(edition, beyond_text=True), draft, key=lambda own: len(own.problems))
    return draft


def _settled(edition: Edition, beyond_text: bool) -> Draft:
    """A rule that rests on itself is checked again with the type and the axes that it came out with."""
    draft = _pass(edition, Assumptions(beyond_text))
    for _ in range(_MOST_PASSES):
        if not draft.misjudged() or has_errors(draft.problems):
            return draft
        shapes = {variable.id: Shape.of(variable) for variable in draft.reentered}
        draft = _pass(edition, Assumptions(beyond_text, shapes))
    for variable in draft.misjudged():
        draft.complain("recurrence.unsettled", variable.place, name=variable.id)
    return draft


def _pass(edition: Edition, assumed: Assumptions) -> Draft:
    problems = list(edition.problems)
    broken = _validate(edition.document, problems)
    draft = Draft(_identity(edition, problems), problems, assumed, broken)
    for declare in _DECLARATIONS:
        declare(draft)
    compiler = Compiler(draft)
    compiler.check_everything()
    check_questions(compiler)
    draft.model.report = read_report(compiler)
    problems += clashing_names(draft.model)
    if not has_errors(problems):
        problems += members_without_rows(draft.model)
        read_forms(draft)
    return draft


def in_file_order(problems: list[Diagnostic]) -> list[Diagnostic]:
    """Each problem once: a fault in a function is found at every call."""
    distinct = {(problem.place, problem.code, problem.message("en")): problem for problem in problems}
    return sorted(
        distinct.values(), key=lambda found: (found.place.file, found.place.line, found.place.offset)
    )


def _validate(document: YamlMap, problems: list[Diagnostic]) -> set[tuple[str, str]]:
    """The entries that cannot be read. A fault in the frame of the document ends the checking."""
    broken: set[tuple[str, str]] = set()
    readable = True
    for violation in validate(document, "ruleset"):
        problems.append(violation.diagnostic)
        if violation.harmless:
            continue
        if len(violation.path) > 1 and violation.path[0] in SECTIONS:
            broken.add((str(violation.path[0]), str(violation.path[1])))
        else:
            readable = False
    if not readable:
        raise ReglamentError(*in_file_order(problems))
    return broken


def _identity(edition: Edition, problems: list[Diagnostic]) -> Model:
    document = edition.document
    source = document["source"]
    in_force = source.get("in_force", {})
    for day in filter(None, map(in_force.get, ("from", "to"))):
        try:
            date.fromisoformat(day)
        except ValueError:
            problems.append(error("schema.pattern", place_of(day), value=day, expected=phrase("schema.date")))
    return Model(
        id=str(document["id"]),
        edition=str(document["edition"]),
        title=text_of(document["title"]),
        source=Source(
            document=text_of(source["document"]),
            status=source["status"].replace("_", " "),
            in_force_from=str(in_force.get("from", "")),
            in_force_to=str(in_force.get("to", "")),
            note=text_of(source.get("note")),
        ),
        origin=edition,
        reads=tuple(map(str, document.get("reads", ()))),
    )
