"""`reglament diff`: two editions clause by clause, and what the difference does to a register."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from reglament.cli.arguments import Words
from reglament.cli.comparing import add_register, trials_of
from reglament.cli.console import Console
from reglament.cli.files import check_replaceable, write_whole
from reglament.compiler.build import build_model
from reglament.diagnostics import ReglamentError, error
from reglament.editions.changes import changes_between
from reglament.editions.impact import impact_of
from reglament.loading.resolving import open_edition
from reglament.report.comparison_text import MOVEMENT_COLUMNS, ComparisonText, movement_table


def configure(parser: ArgumentParser, words: Words) -> None:
    parser.add_argument("old", metavar="OLD", help=words("compare.old"))
    parser.add_argument("new", metavar="NEW", help=words("compare.new"))
    add_register(parser, words)
    parser.add_argument("--out", metavar="FILE", type=Path, help=words("compare.out"))
    parser.add_argument("--unpinned", action="store_true", help=words("compare.unpinned"))


def execute(arguments: Namespace, console: Console) -> int:
    if arguments.out:
        if not arguments.input:
            raise ReglamentError(error("compare.needs_input", name="--out"))
        check_replaceable(arguments.out, ",".join(MOVEMENT_COLUMNS))
    old = build_model(open_edition(arguments.old))
    new = build_model(open_edition(arguments.new, arguments.unpinned))
    # The copy of an earlier pin is bound to differ from the present one.
    console.report(found for found in (*old.warnings, *new.warnings) if found.code != "pin.namesake")
    changes, text = changes_between(old, new), ComparisonText(console.language, arguments.rows)
    console.print("\n".join([f"{old.reference} → {new.reference}", *text.changes(changes)]))
    if arguments.input:
        impact = impact_of(old, new, changes, trials_of(arguments, console))
        console.report(impact.diagnostics)
        console.print("\n".join(text.movements(impact.movements, changes)))
        if arguments.out:
            write_whole(arguments.out, movement_table(impact.movements, changes).write_csv())
            console.print("\n" + console.say("compare.written", file=arguments.out))
    return 0
