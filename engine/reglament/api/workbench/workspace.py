"""The served folder: what it holds, and the rule that nothing outside it is read or written."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import datetime
from itertools import count
from pathlib import Path, PureWindowsPath

from reglament.api.workbench.compiled import Compiled
from reglament.api.workbench.jobs import Jobs
from reglament.api.workbench.opened_runs import OpenedRuns
from reglament.api.workbench.recent import Recent
from reglament.diagnostics import Place, ReglamentError, error
from reglament.evaluation.fleet import Evaluation
from reglament.loading.boundary import admit, confined_to
from reglament.loading.lock import COPIES
from reglament.registers.dataset import Dataset
from reglament.registers.formats.files import SUFFIXES
from reglament.resources import RULESETS
from reglament.runs.run_json import RECORD

REGISTERS, RUNS, EDITIONS, MAPPINGS = "registers", "runs", "editions", "mappings"
TEXTS = "texts"
# Besides tables, a ruleset may read an exchange format.
REGISTER_SUFFIXES = (*SUFFIXES, ".xml", ".mht", ".mhtml")

_DEEPEST, _MOST_FOLDERS = 4, 5000
_NOT_SEARCHED = (COPIES, "node_modules", "__pycache__")


@dataclass
class Contents:
    runs: list[Path] = field(default_factory=list)
    editions: list[Path] = field(default_factory=list)
    registers: list[Path] = field(default_factory=list)


@dataclass(eq=False)
class Workspace:
    root: Path
    jobs: Jobs = field(default_factory=Jobs)
    opened: OpenedRuns = field(default_factory=OpenedRuns)
    # Held from the look at what is on the disk to the end of the write that relies on it.
    writing: threading.Lock = field(default_factory=threading.Lock)
    # Held while a draft is kept or changes hands.
    keeping: threading.Lock = field(default_factory=threading.Lock)
    # A register as two editions read it, for the values that the editor shows.
    datasets: Recent[Dataset] = field(default_factory=lambda: Recent(2))
    # Its evaluations, each with the lock under which more of it is computed.
    trials: Recent[tuple[Evaluation, threading.Lock]] = field(default_factory=lambda: Recent(2))
    compiled: Recent[Compiled] = field(default_factory=lambda: Recent(6))
    _promised: set[Path] = field(default_factory=set)

    def confined(self) -> AbstractContextManager[None]:
        return confined_to(self.root)

    def inside(self, name: str | Path) -> Path:
        """The path that a page names, with links followed."""
        # Checked before the path is touched: on Windows, even looking at `\\host` calls that machine.
        if isinstance(name, Path) or not (PureWindowsPath(name).anchor or "\0" in name):
            path = Path(os.path.realpath(self.root / name))
            if path.is_relative_to(self.root):
                return path
        raise ReglamentError(error("folder.beyond_boundary", Place(str(name))))

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def fresh_folder(self, parent: str, name: str) -> Path:
        """A name, after today's date and time, that no folder has and no other request was given."""
        stem = self.inside(parent) / f"{datetime.now():%Y-%m-%d_%H%M}_{name}"
        paths = (stem.with_name(stem.name + (f"_{number}" if number > 1 else "")) for number in count(1))
        with self.writing:
            path = next(path for path in paths if path not in self._promised and not os.path.lexists(path))
            self._promised.add(path)
        return self.inside(path)

    def contents(self) -> Contents:
        found = Contents()
        for folder, names in self._folders():
            if RECORD in names:
                found.runs.append(folder)
            elif _is_edition(names):
                found.editions.append(folder)
            else:
                found.registers += self._registers(folder, names)
        return found

    def _folders(self) -> Iterator[tuple[Path, list[str]]]:
        """The nearest first. Links are not followed, and neither a run nor an edition is entered."""
        queue = [(self.root, 0)]
        for folder, depth in queue:
            _, below, names = next(os.walk(folder), ("", [], []))
            if "pyvenv.cfg" in names or folder.is_relative_to(RULESETS) or folder == self.root / TEXTS:
                continue
            yield folder, sorted(names)
            is_leaf = depth and (RECORD in names or _is_edition(names))
            if depth < _DEEPEST and len(queue) < _MOST_FOLDERS and not is_leaf:
                paths = [
                    folder / name for name in sorted(below) if name[0] != "." and name not in _NOT_SEARCHED
                ]
                queue += [(path, depth + 1) for path in paths if Path(os.path.realpath(path)) == path]

    def _registers(self, folder: Path, names: list[str]) -> list[Path]:
        """A folder of tables is one register. A workbook, or a table that lies alone, is one too."""
        files = [folder / name for name in names if not name.startswith((".", "~$"))]
        files = [file for file in files if file.suffix.lower() in REGISTER_SUFFIXES and not file.is_symlink()]
        if len(files) <= 1 or folder in (self.root, self.root / REGISTERS):
            return files
        return [folder, *(file for file in files if file.suffix.lower().startswith((".xls", ".ods")))]


def _is_edition(names: list[str]) -> bool:
    return "ruleset.yaml" in names or "ruleset.yml" in names


def admit_tree(path: Path) -> Path:
    """For a register or a run, whose readers follow whatever links it holds."""
    admit(path)
    # Each real folder once: left to itself, `os.walk` passes over symbolic links and circles in junctions.
    seen: set[str] = set()
    for folder, below, names in os.walk(path, followlinks=True):
        if (real := os.path.realpath(folder)) in seen:
            below.clear()
            continue
        seen.add(real)
        for name in (*below, *names):
            admit(Path(folder, name))
    return path
