"""`reglament run`: a register through a ruleset, into a run folder."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, add_ruleset, add_settings, pairs, positive
from reglament.cli.console import Console

_ALIKE_SHOWN = 5


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("input", metavar="INPUT", type=Path, help=words("cli.input"))
    parser.add_argument("--out", metavar="DIR", type=Path, required=True, help=words("cli.out"))
    add_run_options(parser, words)


def add_run_options(parser: ArgumentParser, words: Words) -> None:
    add_settings(parser, words)
    parser.add_argument("--format", default=",".join(api.DEFAULT_FORMATS), help=words("cli.format"))
    parser.add_argument("--name", default="", metavar="TEXT", help=words("runs.name_help"))
    parser.add_argument("--skip-invalid", action="store_true", help=words("cli.skip_invalid"))
    parser.add_argument("--only", action="append", metavar="ENTITY.NAME", help=words("cli.only"))
    parser.add_argument("--threads", type=positive, metavar="N", help=words("cli.threads"))
    parser.add_argument("--scheduler", metavar="ADDRESS", help=words("cli.scheduler"))


def execute(arguments: Namespace, console: Console) -> int:
    settings = pairs(arguments.set), pairs(arguments.reading)
    return run_register(api.load(arguments.ruleset), arguments.input, *settings, arguments, console)


def run_register(
    ruleset: api.Ruleset,
    register: Path,
    parameters: dict[str, str],
    readings: dict[str, str],
    arguments: Namespace,
    console: Console,
) -> int:
    formats = api.checked_formats(arguments.format)
    api.check_destination(arguments.out)
    result = ruleset.run(
        register,
        parameters,
        readings,
        skip_invalid=arguments.skip_invalid,
        only=arguments.only and ",".join(arguments.only),
        threads=arguments.threads,
        scheduler=arguments.scheduler,
        progress=console.progress,
    )
    result.write(arguments.out, formats, console.language, name=arguments.name)
    console.report(result.diagnostics, _ALIKE_SHOWN)
    if summary := result.summary(console.language):
        console.print(summary + "\n")
    console.print(result.whose_rules(console.language))
    console.print(console.say("cli.written", folder=arguments.out, files=result.files))
    return 0
