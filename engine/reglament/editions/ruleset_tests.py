"""Runs the YAML tests of an edition, and finds what they leave unreached."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from pathlib import Path

import polars as pl

from reglament.compiler.scalars import text_of
from reglament.diagnostics import Diagnostic, Place, ReglamentError, Text, error, nearest, warning
from reglament.editions.coverage import Coverage, Target
from reglament.editions.expectations import Comparison, means_missing
from reglament.evaluation.fleet import Evaluation, Options, evaluate_fleet
from reglament.evaluation.settings import resolve_settings
from reglament.language.numbers import parse_number
from reglament.loading.edition import yaml_files
from reglament.loading.nodes import YamlMap, place_of
from reglament.loading.strict_yaml import read_yaml
from reglament.loading.validation import validate
from reglament.methods.contract import Resources
from reglament.model.definitions import Check, Entity, Model, Rule
from reglament.registers.dataset import Dataset
from reglament.registers.read import read_register

_TOLERANCE = "1e-9"


@dataclass(frozen=True)
class Verdict:
    """A test, or a whole file that could not be read. It passed if it has no failures."""

    name: Text
    place: Place
    failures: list[Diagnostic]


@dataclass
class SuiteResult:
    verdicts: list[Verdict] = field(default_factory=list)
    # All that the edition's tests should reach, and what they do not.
    targets: list[Target] = field(default_factory=list)
    unreached: list[Target] = field(default_factory=list)

    @property
    def failed(self) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if verdict.failures]

    def warnings(self) -> list[Diagnostic]:
        return [
            warning(f"test.unreached_{target.kind}", target.place, name=target.owner, detail=target.detail)
            for target in self.unreached
        ]


def run_tests(model: Model, texts: Mapping[str, str] | None = None) -> SuiteResult:
    """`texts`, by path from the edition's folder, stand in for all its files of tests, as in an editor."""
    folder = model.origin.folder
    files = (
        dict.fromkeys(test_files(folder)) if texts is None else {folder / name: texts[name] for name in texts}
    )
    coverage, verdicts = Coverage(model), []
    for path, text in files.items():
        try:
            tests = _read_tests(path, text)
        except ReglamentError as refusal:
            verdicts.append(Verdict(Text.same(path.name), Place(str(path)), list(refusal.diagnostics)))
            continue
        for test in tests:
            try:
                failures = _run_test(model, test, coverage)
            except ReglamentError as refusal:
                failures = list(refusal.diagnostics)
            verdicts.append(Verdict(text_of(test["name"]), replace(test.place, excerpt=""), failures))
    return SuiteResult(verdicts, coverage.targets, coverage.unreached)


def test_files(folder: Path) -> list[Path]:
    tests = folder / "tests"
    if not tests.is_dir():
        return []
    if not tests.resolve().is_relative_to(folder.resolve()):
        raise ReglamentError(error("edition.link_outside", Place(str(tests))))
    return yaml_files(tests)


def _read_tests(path: Path, text: str | None) -> list[YamlMap]:
    tests = read_yaml(path, text) or []
    if violations := validate(tests, "test"):
        raise ReglamentError(*(violation.diagnostic for violation in violations))
    return list(tests)


def _mistakes(model: Model, test: YamlMap) -> Iterator[Diagnostic]:
    """A misspelt name must not leave a test that passes and shows nothing."""
    if not test.get("expect") and "checks" not in test:
        yield error("test.expects_nothing", test.place)
    for name in test.get("checks", ()):
        if _check_named(model, name) is None:
            yield error(
                "test.unknown_check", place_of(name), name=name, suggestion=nearest(name, model.checks)
            )
    entities = {name: entity for name, entity in model.entities.items() if not entity.produced_by}
    for name, rows in test.get("inputs", {}).items():
        if name not in entities:
            yield error("model.unknown_entity", place_of(name), name=name, suggestion=nearest(name, entities))
            continue
        inputs = entities[name].inputs
        for column in dict.fromkeys(column for row in rows for column in row if column not in inputs):
            hint = nearest(column, inputs)
            yield error("test.unknown_input", place_of(column), name=column, entity=name, suggestion=hint)


def _check_named(model: Model, name: str) -> Check | None:
    """By `entity.name`, or by a name that only one check has."""
    found = [check for check in model.checks.values() if name in (check.id, check.name)]
    return found[0] if len(found) == 1 else None


def _frame(entity: Entity, rows: list[YamlMap]) -> pl.DataFrame:
    names = dict.fromkeys(str(name) for row in rows for name in row)
    cells = {name: [str(row.get(name, "")) for row in rows] for name in names}
    columns = {
        name: [None if not cell or means_missing(cell, entity.inputs[name].type) else cell for cell in own]
        for name, own in cells.items()
    }
    return pl.DataFrame(columns, schema=dict.fromkeys(names, pl.String))


def _evaluate(model: Model, test: YamlMap, dataset: Dataset, names: list[str]) -> Evaluation:
    settings = resolve_settings(model, test.get("parameters"), test.get("readings"))
    return evaluate_fleet(model, dataset, settings, Options(True, tuple(names), Resources()))


def _run_test(model: Model, test: YamlMap, coverage: Coverage) -> list[Diagnostic]:
    if mistakes := list(_mistakes(model, test)):
        return mistakes
    frames = {
        str(name): _frame(model.entities[name], rows)
        for name, rows in test.get("inputs", {}).items()
        if any(rows)
    }
    dataset = read_register(model, frames)
    entities = model.entities.values()
    names = [
        variable.id for entity in entities for variable in (*entity.inputs.values(), *entity.rules.values())
    ]
    evaluation = _evaluate(model, test, dataset, names)
    listed = [check for name in test.get("checks", ()) if (check := _check_named(model, name))]
    expected_ids = {check.id for check in listed}
    failures = [
        refusal
        for refusal in evaluation.skipped
        if not (refusal.code.startswith("run.check") and refusal.arguments.get("name") in expected_ids)
    ]
    if failures:
        return failures
    tolerance = test.get("tolerance", _TOLERANCE)
    comparison = (
        Comparison(evaluation, 0, int(tolerance["places"]))
        if isinstance(tolerance, dict)
        else Comparison(evaluation, float(parse_number(tolerance) or 0))
    )
    failures += [*_check_failures(test, listed, evaluation), *comparison.failures(test.get("expect", {}))]
    # A failed test still counts, or one wrong number would bury itself under a list of unreached cases.
    coverage.mark_fired(listed)
    coverage.record(evaluation, [*comparison.verified, *(model.checks.values() if "checks" in test else ())])
    _record_refused_rows(
        model, test, dataset, [check for check in listed if check.level == "error"], coverage
    )
    return failures


def _check_failures(test: YamlMap, listed: list[Check], evaluation: Evaluation) -> Iterator[Diagnostic]:
    if "checks" in test:
        place = test.key_place("checks")
        fired = dict.fromkeys(finding.variable for finding in evaluation.findings if finding.cause is None)
        yield from (
            error("test.did_not_fire", place, name=check.id) for check in listed if check not in fired
        )
        yield from (error("test.fired", place, name=check.id) for check in fired if check not in listed)


def _record_refused_rows(
    model: Model, test: YamlMap, dataset: Dataset, refusing: list[Check], coverage: Coverage
) -> None:
    """Refused rows lose their values, so the way to each refusal is computed again with no row refused."""
    for check in refusing:
        lenient = copy(check)
        lenient.level = "warning"
        used = model.steps[check]
        relaxed = replace(model, checks={check.id: lenient}, steps=model.steps | {lenient: used})
        names = [step.id for step in used if isinstance(step, Rule) and model.variable(step.id)]
        coverage.record(_evaluate(relaxed, test, dataset, names), [lenient])
