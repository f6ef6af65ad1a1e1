"""`reglament diff`: two editions clause by clause, and what the difference does to a register."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_trial_register, pairs
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError, error


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("old", metavar="OLD", help=words("compare.old"))
    parser.add_argument("new", metavar="NEW", help=words("compare.new"))
    add_trial_register(parser, words)
    parser.add_argument("--out", metavar="FILE", type=Path, help=words("compare.out"))
    parser.add_argument("--unpinned", action="store_true", help=words("compare.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    if arguments.out:
        if not arguments.input:
            raise ReglamentError(error("compare.needs_input", name="--out"))
        api.check_diff_destination(arguments.out)
    found = api.diff(
        arguments.old,
        arguments.new,
        arguments.input,
        pairs(arguments.set),
        pairs(arguments.reading),
        mapping=arguments.mapping,
        skip_invalid=arguments.skip_invalid,
        progress=console.progress,
        unpinned=arguments.unpinned,
    )
    console.report(found.diagnostics)
    console.print(found.render(console.language, arguments.rows))
    if arguments.out:
        found.write(arguments.out, console.language)
        console.print("\n" + console.say("compare.written", file=arguments.out))
    return 0
