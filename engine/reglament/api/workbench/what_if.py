"""Another value in one cell of a run, and what moves with it, for a page."""

from __future__ import annotations

from dataclasses import replace

from reglament.api.workbench.asking import Ask, Json
from reglament.api.workbench.movement_views import movement_views
from reglament.api.workbench.running import resources_for
from reglament.api.workbench.values import shown, with_decimal_point
from reglament.evaluation.fleet import Evaluation
from reglament.explain.locating import find_variable
from reglament.progress import Progress
from reglament.runs.movements import movements_between
from reglament.runs.what_if import evaluated_with, new_diagnostics, value_in


def start(ask: Ask) -> Json:
    folder, text = ask.run_folder(), ask.text("value")
    changed, watched = [(ask.text(f"{role}name"), ask.texts(f"{role}key")) for role in ("input_", "")]

    def work(progress: Progress) -> Json:
        with ask.workspace.opened.using(folder) as opened:
            run, before = opened.run, opened.run.evaluation
            is_number = find_variable(run.model, changed[0]).type.numeric
            typed = with_decimal_point(text, ask.language) if is_number else text
            after = evaluated_with(
                run, *changed, typed, replace(run.options, resources=resources_for(progress))
            )
            return {
                "input": _line(ask, before, after, *changed),
                "watched": _line(ask, before, after, *watched),
                "movements": movement_views(ask, movements_between(before, after), run.model),
                "diagnostics": ask.diagnostics(new_diagnostics(run, after), run.model),
            }

    return ask.workspace.jobs.start(work)


def _line(ask: Ask, before: Evaluation, after: Evaluation, name: str, key: dict[str, str]) -> list[str]:
    variable = find_variable(before.context.model, name)
    title = ", ".join(filter(None, (variable.title[ask.language], ask.words.unit(variable.unit))))
    values = (value_in(side, name, key) for side in (before, after))
    return [title, *(shown(value, variable.type, before.context.model, ask.words) for value in values)]
