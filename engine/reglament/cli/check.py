"""`reglament check`: every problem of a ruleset, with its place."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console
from reglament.diagnostics import ReglamentError
from reglament.editions.checking import check_edition
from reglament.loading.lock import read_lock
from reglament.loading.resolving import Resolver


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--strict", action="store_true", help=words("check.strict"))
    parser.add_argument("--unpinned", action="store_true", help=words("pin.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    resolver = Resolver(read_lock(Path()))
    # A ruleset that is not there is a fault of usage. One that cannot be read is a finding.
    found = resolver.locate(arguments.ruleset)
    try:
        problems = check_edition(resolver.open(found, arguments.unpinned))
    except ReglamentError as refusal:
        problems = list(refusal.diagnostics)
    console.report(problems)
    errors, warnings = (sum(problem.level == level for problem in problems) for level in ("error", "warning"))
    code = "check.found" if errors or warnings else "check.clean"
    console.print(console.say(code, name=arguments.ruleset, errors=errors, warnings=warnings))
    return 1 if errors or (warnings and arguments.strict) else 0
