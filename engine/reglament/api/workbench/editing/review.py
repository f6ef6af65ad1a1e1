"""What is looked at before saving: the tests, the difference by clause, and its effect on a register."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from difflib import unified_diff

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.catalogue import model_named, register_named
from reglament.api.workbench.editing.difference_words import difference_lines
from reglament.api.workbench.editing.drafts import Draft
from reglament.api.workbench.editing.naming import label_of
from reglament.api.workbench.movement_views import movement_views
from reglament.api.workbench.running import given_parameters, resources_for, settings_of
from reglament.api.workbench.vocabulary import Vocabulary
from reglament.compiler.build import build_model
from reglament.editions.changes import Change, changes_between
from reglament.editions.impact import Trials, impact_of
from reglament.editions.ruleset_tests import run_tests
from reglament.evaluation.fleet import Options
from reglament.model.definitions import Model
from reglament.progress import Progress

# In place of an edition's name: the one that the draft extends.
BASE = "*base"


def run_ruleset_tests(ask: Ask) -> Json:
    """An edition without tests of its own is tried on those of its base, which shows what it has moved."""
    draft = Draft.asked(ask)
    model, own = draft.accepted(), {} if ask.get("inherited", bool) else draft.test_texts

    def work(progress: Progress) -> Json:
        owner, suite = model.origin, run_tests(model, own)
        while not suite.verdicts and owner.base:
            owner = owner.base
            suite = run_tests(replace(model, origin=replace(model.origin, folder=owner.folder)))
        total, targets = len(suite.verdicts), len(suite.targets)
        code = "test.tally" if total else "test.none"
        return {
            "passed": bool(total) and not suite.failed,
            "tally": ask.say(code, name=model.reference, passed=total - len(suite.failed), total=total),
            "reached": ask.say("test.reached", reached=targets - len(suite.unreached), total=targets)
            if targets
            else "",
            "borrowed": owner.reference if total and owner is not model.origin else "",
            "tests": [
                {"name": verdict.name[ask.language], "failures": ask.diagnostics(verdict.failures, model)}
                for verdict in sorted(suite.verdicts, key=lambda verdict: not verdict.failures)
            ],
            "diagnostics": ask.diagnostics(suite.warnings(), model) if total else [],
        }

    return ask.workspace.jobs.start(work)


def _models(draft: Draft) -> tuple[Model, Model]:
    new, against = draft.accepted(), draft.ask.text("against")
    if against == BASE and new.origin.base:
        return build_model(new.origin.base), new
    return model_named(draft.ask, against or draft.ask.text("edition")), new


def compare(ask: Ask) -> Json:
    draft = Draft.asked(ask)
    old, new = _models(draft)
    sides = [Vocabulary(old), Vocabulary(new)]
    return {
        "changes": [_change(ask, sides, change) for change in changes_between(old, new)],
        "lines": list(_changed_lines(draft)),
        "settings": settings_of(ask, new),
    }


def _change(ask: Ask, sides: list[Vocabulary], change: Change) -> Json:
    labels = [
        label_of(side.model.origin.document, change.section, change.name, ask.language) for side in sides
    ]
    return {
        "section": change.section,
        "name": change.name,
        "clause": change.clause[ask.language],
        "label": labels[1] or labels[0] or ("" if change.name else ask.say("web_page_edit.about_edition")),
        "real": change.real,
        "nature": ask.say(f"compare.{change.nature}"),
        "details": [
            line
            for found, _ in change.details
            for line in difference_lines(ask, sides, change.section, change.name, found)
        ],
    }


def _changed_lines(draft: Draft) -> Iterator[str]:
    for name, text in draft.unsaved.items():
        yield from unified_diff(
            draft.saved.get(name, "").splitlines(), text.splitlines(), name, name, n=2, lineterm=""
        )


def impact(ask: Ask) -> Json:
    old, new = _models(Draft.asked(ask))
    register, parameters, readings = (
        register_named(ask, new),
        given_parameters(ask, new),
        ask.texts("readings"),
    )
    skip_invalid = ask.get("skip_invalid", bool)

    def work(progress: Progress) -> Json:
        trials = Trials(register, parameters, readings, Options(skip_invalid, None, resources_for(progress)))
        found = impact_of(old, new, changes_between(old, new), trials)
        return {
            "movements": movement_views(ask, found.movements, new),
            "diagnostics": ask.diagnostics(found.diagnostics, new),
        }

    return ask.workspace.jobs.start(work)
