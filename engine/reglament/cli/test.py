"""`reglament test`: a ruleset's own tests, and what they do not reach."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console
from reglament.compiler.build import build_model
from reglament.editions.ruleset_tests import run_tests
from reglament.loading.resolving import open_edition


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--strict", action="store_true", help=words("test.strict"))
    parser.add_argument("--unpinned", action="store_true", help=words("pin.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    model = build_model(open_edition(arguments.ruleset, arguments.unpinned))
    console.report(model.warnings)
    suite = run_tests(model)
    console.report(suite.warnings())
    for verdict in suite.failed:
        console.complain(
            console.say("test.failed", name=verdict.name, place=verdict.place.render(console.language))
        )
        console.report(verdict.failures)
    passed, reached = len(suite.verdicts) - len(suite.failed), len(suite.targets) - len(suite.unreached)
    code = "test.tally" if suite.verdicts else "test.none"
    console.print(console.say(code, name=model.reference, passed=passed, total=len(suite.verdicts)))
    console.print(console.say("test.reached", reached=reached, total=len(suite.targets)))
    return 1 if suite.failed or (arguments.strict and (suite.unreached or not suite.verdicts)) else 0
