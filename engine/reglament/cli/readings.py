"""`reglament readings`: the ambiguities of a regulation, and how far each other option moves the results."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament import api
from reglament.cli.arguments import Words, add_ruleset, add_trial_register, pairs
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError, error


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    add_trial_register(parser, words)


def execute(arguments: Namespace, console: Console) -> int:
    ruleset = api.load(arguments.ruleset)
    console.report(ruleset.warnings)
    if not arguments.input and (arguments.reading or arguments.set):
        raise ReglamentError(error("compare.needs_input", name="--reading" if arguments.reading else "--set"))
    effect = ruleset.readings(
        arguments.input,
        pairs(arguments.set),
        pairs(arguments.reading),
        mapping=arguments.mapping,
        skip_invalid=arguments.skip_invalid,
        progress=console.progress,
    )
    console.report(effect.diagnostics)
    console.print(effect.render(console.language, arguments.rows))
    return 0
