"""`reglament test`: a ruleset's own tests, and what they do not reach."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from reglament import api
from reglament.cli.arguments import Words, add_ruleset
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    add_ruleset(parser, words)
    parser.add_argument("--strict", action="store_true", help=words("test.strict"))
    parser.add_argument("--unpinned", action="store_true", help=words("pin.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    ruleset = api.load(arguments.ruleset, unpinned=arguments.unpinned)
    console.report(ruleset.warnings)
    suite = ruleset.test()
    for verdict in suite.failed:
        console.complain(
            console.say("test.failed", name=verdict.name, place=verdict.place.render(console.language))
        )
        console.report(verdict.failures)
    console.report(suite.unreached)
    passed, reached = len(suite.tests) - len(suite.failed), suite.targets - len(suite.unreached)
    code = "test.tally" if suite.tests else "test.none"
    console.print(console.say(code, name=ruleset.reference, passed=passed, total=len(suite.tests)))
    console.print(console.say("test.reached", reached=reached, total=suite.targets))
    return 1 if suite.failed or (arguments.strict and (suite.unreached or not suite.tests)) else 0
