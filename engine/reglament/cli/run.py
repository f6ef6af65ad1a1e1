"""`reglament run`: a register through a ruleset, into a run folder."""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from reglament import api
from reglament.cli import REFUSED
from reglament.cli.arguments import Words, add_mapping, add_ruleset, add_settings, pairs, positive
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError

_ALIKE_SHOWN, _DRAFT_LINES = 5, 40


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("input", metavar="INPUT", type=Path, nargs="+", help=words("cli.input"))
    add_mapping(parser, words)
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
    ruleset = api.load(arguments.ruleset)
    try:
        return run_register(ruleset, arguments.input, *settings, arguments, console)
    except ReglamentError as refusal:
        if not api.mapping_may_help(refusal.diagnostics):
            raise
        console.report(refusal.diagnostics)
    _offer_mapping(ruleset, arguments, console)
    return REFUSED


def _offer_mapping(ruleset: api.Ruleset, arguments: Namespace, console: Console) -> None:
    with suppress(ReglamentError):
        draft = ruleset.draft_mapping(arguments.input, arguments.mapping)
        if draft.has_questions:
            lines = draft.text(console.language).partition("\n\n")[2].splitlines()
            more = ["--mapping", arguments.mapping, "--out", "mapping-2.yaml"] if arguments.mapping else []
            words = map(str, (arguments.ruleset, *arguments.input, *more))
            command = " ".join(word if re.fullmatch(r"[\w@./\\:-]+", word) else f'"{word}"' for word in words)
            shown = "\n".join(lines[:_DRAFT_LINES] + ["…"] * (len(lines) > _DRAFT_LINES))
            console.complain(console.say("mapping.offer", draft=shown, arguments=command))


def run_register(
    ruleset: api.Ruleset,
    register: Path | list[Path],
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
        mapping=vars(arguments).get("mapping"),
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
    if line := result.account_line(console.language):
        console.print(line)
    if line := api.cover_hint(result, formats, console.language):
        console.print(line)
    console.print(result.whose_rules(console.language))
    console.print(console.say("cli.written", folder=arguments.out, files=result.files))
    return 0
