"""`reglament explain`: the derivation of one value of a run."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament import api
from reglament.cli.arguments import Words, pairs, whole
from reglament.cli.console import Console


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("folder", metavar="DIR", type=Path, help=words("cli.folder"))
    parser.add_argument("name", metavar="ENTITY.NAME", help=words("explain.help_name"))
    parser.add_argument("key", metavar="KEY=VALUE", nargs="*", default=[], help=words("explain.help_key"))
    parser.add_argument("--full", action="store_true", help=words("explain.help_full"))
    parser.add_argument("--depth", type=whole, metavar="N", help=words("explain.help_depth"))
    parser.add_argument("--json", action="store_true", help=words("explain.help_json"))
    parser.add_argument("--out", type=Path, metavar="FILE.xlsx", help=words("live.help_out"))


def execute(arguments: Namespace, console: Console) -> int:
    key, result = pairs(arguments.key), api.open_run(arguments.folder)
    console.report(result.version_warnings())
    wants_tree = arguments.full or arguments.json or arguments.depth is not None
    if arguments.out:
        result.write_workbook(arguments.out, arguments.name, key, language=console.language)
        (console.complain if wants_tree else console.print)(console.say("live.written", path=arguments.out))
    elif not wants_tree:
        console.print(result.calculation(arguments.name, key, language=console.language).render())
    if not wants_tree:
        return 0
    step = result.explain(arguments.name, key, depth=arguments.depth)
    outlook = result.outlook(arguments.name, key)
    if arguments.json:
        console.print_json(step.to_json(console.language) | outlook.to_json(console.language))
        return 0
    console.print(step.render(console.language))
    if lines := list(outlook.lines(console.language)):
        console.print("\n" + "\n".join(lines))
    return 0
