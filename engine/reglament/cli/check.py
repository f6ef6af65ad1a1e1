"""`reglament check`: every problem of a ruleset, with its place."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament import api
from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--strict", action="store_true", help=words("check.strict"))
    parser.add_argument("--unpinned", action="store_true", help=words("pin.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    found = api.check(arguments.ruleset, unpinned=arguments.unpinned)
    console.report(found.diagnostics)
    errors, warnings = len(found.errors), len(found.warnings)
    code = "check.found" if errors or warnings else "check.clean"
    console.print(console.say(code, name=arguments.ruleset, errors=errors, warnings=warnings))
    return 1 if errors or (warnings and arguments.strict) else 0
