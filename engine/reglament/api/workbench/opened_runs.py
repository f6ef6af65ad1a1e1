"""The last few runs that pages have opened, kept in memory until their record changes."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from reglament.api.workbench.paging import Pager
from reglament.runs.folder_reader import open_run
from reglament.runs.run import Run, stamp_of
from reglament.runs.run_json import RECORD

_KEPT = 2


@dataclass(eq=False)
class OpenedRun:
    run: Run
    pager: Pager
    lock: threading.Lock = field(default_factory=threading.Lock)


class OpenedRuns:
    def __init__(self) -> None:
        self._runs: dict[tuple[Path, object], OpenedRun] = {}
        self._lock = threading.Lock()

    @contextmanager
    def using(self, folder: Path) -> Iterator[OpenedRun]:
        """One request at a time, since a run computes its values as they are asked for."""
        key = folder, (folder / RECORD).is_file() and stamp_of(folder / RECORD)
        with self._lock:
            opened = self._runs.pop(key, None)
            if opened is None:
                run = open_run(folder)
                opened = OpenedRun(run, Pager(run))
            self._runs = dict([*self._runs.items(), (key, opened)][-_KEPT:])
        with opened.lock:
            yield opened
