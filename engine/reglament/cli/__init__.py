"""The command line. Each command is a module here with `configure(parser, words)` and `execute`."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from reglament.cli.arguments import Parser, language_of
from reglament.cli.console import Console
from reglament.diagnostics import Diagnostic, Place, ReglamentError, error, nearest, say
from reglament.version import __version__

COMMANDS = (
    "run", "explain", "verify", "compare", "template", "mapping", "new", "check", "test", "docs", "diff",
    "readings", "pin", "list", "demo", "serve",
)  # fmt: skip
# A module called `list` would hide the built-in from this one.
_MODULES = {"list": "listing"}
REFUSED, INTERRUPTED = 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    console = Console(language_of(words))
    try:
        with console:
            return _dispatch(words, console)
    except ReglamentError as refusal:
        console.report(refusal.diagnostics)
    except SystemExit as stop:
        return int(stop.code or 0)
    except KeyboardInterrupt:
        console.complain(console.say("cli.interrupted"))
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain once more when it flushes on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except BaseException as fault:
        if os.environ.get("REGLAMENT_DEBUG"):
            raise
        console.report([_unexpected(fault)])
    return REFUSED


def _unexpected(fault: BaseException) -> Diagnostic:
    if isinstance(fault, OSError):
        return error("cli.system", Place(str(fault.filename or "")), reason=fault.strerror or fault)
    if isinstance(fault, MemoryError):
        return error("cli.memory")
    return error("cli.internal", reason=f"{type(fault).__name__}: {fault}")


def _dispatch(words: list[str], console: Console) -> int:
    named = [
        index
        for index, word in enumerate(words)
        if word[:1] != "-" and words[index - 1 : index] != ["--lang"]
    ]
    if not named:
        asked = {"-h", "--help", "--version"} & set(words)
        text = f"reglament {__version__}" if "--version" in asked else _overview(console)
        (console.print if asked else console.complain)(text)
        return 0 if asked else REFUSED
    name = words.pop(named[0])
    if name not in COMMANDS:
        raise ReglamentError(error("cli.unknown_command", name=name, suggestion=nearest(name, COMMANDS)))
    command = import_module(f"{__name__}.{_MODULES.get(name, name)}")
    parser = Parser(name, console)
    command.configure(parser, console.say)
    status: int = command.execute(parser.read(words), console)
    return status


def _overview(console: Console) -> str:
    lines = [f"  {name:<10}{say(f'commands.{name}', console.language)}" for name in COMMANDS]
    return console.say("cli.overview", commands="\n".join(lines))
