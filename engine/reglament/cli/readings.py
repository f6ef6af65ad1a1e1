"""`reglament readings`: the ambiguities of a regulation, and how far each other option moves the results."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.comparing import add_register, trials_of
from reglament.cli.console import Console
from reglament.compiler.build import load_model
from reglament.diagnostics import ReglamentError, error
from reglament.editions.impact import alternatives_of
from reglament.report.comparison_text import ComparisonText


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    add_register(parser, words)


def execute(arguments: Namespace, console: Console) -> int:
    model = load_model(arguments.ruleset)
    console.report(model.warnings)
    chosen, alternatives = {}, []
    if arguments.input:
        trials = trials_of(arguments, console)
        base = trials.evaluate(model)
        console.report(found for found in base.diagnostics if found.code == "run.skipped")
        chosen, alternatives = base.context.settings.readings, alternatives_of(base, trials)
    elif arguments.reading or arguments.set:
        raise ReglamentError(error("compare.needs_input", name="--reading" if arguments.reading else "--set"))
    text = ComparisonText(console.language, arguments.rows)
    for name, reading in model.readings.items():
        console.print(
            "\n".join([*text.reading(reading, chosen.get(name, reading.default), alternatives), ""])
        )
    console.print(
        console.say(
            "compare.how_to_choose" if model.readings else "compare.no_readings", name=model.reference
        )
    )
    return 0
