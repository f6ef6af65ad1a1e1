"""The settings that an edition asks for, and a run of it into an ordinary run folder."""

from __future__ import annotations

from contextlib import suppress

from reglament.api.arguments import DEFAULT_FORMATS, checked_formats
from reglament.api.ruleset import Ruleset
from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import mapping_path, model_named, register_path, run_summary
from reglament.api.workbench.mappings import account_view
from reglament.api.workbench.values import choices_of, with_decimal_point
from reglament.api.workbench.workspace import RUNS
from reglament.compiler.scalars import scalar_text
from reglament.diagnostics import ReglamentError, error
from reglament.evaluation.fleet import available_cores
from reglament.loading.examples import example_of
from reglament.methods.contract import Resources
from reglament.model.definitions import Model, Parameter, Reading
from reglament.model.report import COVER
from reglament.progress import Progress


def resources_for(progress: Progress) -> Resources:
    return Resources(available_cores(), progress=progress)


def settings(ask: Ask) -> Json:
    return settings_of(ask, model_named(ask, ask.text("edition")))


def settings_of(ask: Ask, model: Model) -> Json:
    described: Json = {
        "document": model.source.document[ask.language],
        "note": model.source.note[ask.language],
        "parameters": [_parameter(ask, parameter) for parameter in model.parameters.values()],
        "cover": [name for name in COVER if name not in model.parameters],
        "readings": [_reading(ask, reading) for reading in model.readings.values()],
    }
    with suppress(ReglamentError):
        example = example_of(model.origin)
        described["example"] = {"parameters": example.parameters, "readings": example.readings}
    return described


def _parameter(ask: Ask, parameter: Parameter) -> Json:
    return {
        "name": parameter.name,
        "label": parameter.title[ask.language],
        "clause": parameter.clause[ask.language],
        "note": parameter.note[ask.language],
        "unit": ask.words.unit(parameter.unit),
        "value": "" if parameter.value is None else scalar_text(parameter.value, parameter.type),
        "required": _is_required(parameter),
        "choices": choices_of(parameter.type, ask.words),
    }


def _is_required(parameter: Parameter) -> bool:
    return parameter.value is None and not parameter.optional


def _reading(ask: Ask, reading: Reading) -> Json:
    return {
        "name": reading.name,
        "question": reading.question[ask.language],
        "clause": reading.clause[ask.language],
        "reason": reading.reason[ask.language],
        "default": reading.default,
        "choices": [[option.name, option.label[ask.language]] for option in reading.options.members],
    }


def given_parameters(ask: Ask, model: Model) -> dict[str, str]:
    """An empty field leaves the edition's own value."""
    given = {name: text for name, text in ask.texts("parameters").items() if text.strip()}
    if unset := [own for name, own in model.parameters.items() if _is_required(own) and name not in given]:
        raise ReglamentError(*(error("web.unset", label=parameter.title) for parameter in unset))
    numeric = {name for name, parameter in model.parameters.items() if parameter.type.numeric}
    return {
        name: with_decimal_point(text, ask.language) if name in numeric else text
        for name, text in given.items()
    }


def start(ask: Ask) -> Json:
    model = model_named(ask, ask.text("edition"))
    register, parameters = register_path(ask, model), given_parameters(ask, model)
    cover = {name: text for name, text in ask.texts("cover").items() if name in COVER and text.strip()}
    mapping, parameters = mapping_path(ask), cover | parameters
    readings, skip_invalid = ask.texts("readings"), ask.get("skip_invalid", bool)
    formats = checked_formats(ask.text("formats") or DEFAULT_FORMATS)

    def work(progress: Progress) -> Json:
        ruleset = Ruleset(model)
        result = ruleset.run(
            register, parameters, readings, mapping=mapping, skip_invalid=skip_invalid, progress=progress
        )
        folder = ask.workspace.fresh_folder(RUNS, model.id)
        result.write(folder, formats, ask.language, name=ask.text("label"))
        summary = run_summary(ask, folder, result.run.record)
        return {
            **summary,
            "account": account_view(ask, result.run),
            "diagnostics": ask.diagnostics(result.diagnostics, model),
        }

    return ask.workspace.jobs.start(work)
