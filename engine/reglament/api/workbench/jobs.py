"""Long work in a thread of its own, which a page watches and may cancel."""

from __future__ import annotations

import secrets
import threading
from collections.abc import Callable
from contextvars import copy_context
from dataclasses import dataclass, field
from typing import Any

from reglament.diagnostics import NO_TEXT, ReglamentError, Text, error
from reglament.progress import Progress

Work = Callable[[Progress], dict[str, Any]]

_MOST_AT_ONCE, _KEPT = 4, 50


@dataclass(eq=False)
class Job:
    stage: Text = NO_TEXT
    share: float = 0
    cancelled: bool = False
    result: dict[str, Any] = field(default_factory=dict)
    fault: BaseException | None = None
    finished: threading.Event = field(default_factory=threading.Event)

    def progress(self, stage: Text, done: float, total: float) -> None:
        if self.cancelled:
            raise ReglamentError(error("web.cancelled"))
        self.stage, self.share = stage, done / total if total else 0

    def perform(self, work: Work) -> None:
        try:
            self.result = work(self.progress)
        except BaseException as fault:
            self.fault = fault
        self.finished.set()


class Jobs:
    def __init__(self) -> None:
        self._jobs: dict[str, Job] = {}
        self._lock = threading.Lock()

    def start(self, work: Work) -> dict[str, Any]:
        name, job = secrets.token_hex(8), Job()
        with self._lock:
            done = [key for key, other in self._jobs.items() if other.finished.is_set()]
            if len(self._jobs) - len(done) >= _MOST_AT_ONCE:
                raise ReglamentError(error("web.busy"))
            for key in done[:-_KEPT]:
                del self._jobs[key]
            self._jobs[name] = job
        # The copied context keeps the work inside the boundary that its request was in.
        threading.Thread(target=copy_context().run, args=(job.perform, work), daemon=True).start()
        return {"job": name}

    def named(self, name: str) -> Job:
        if (job := self._jobs.get(name)) is None:
            raise ReglamentError(error("web.bad_request", name="job"))
        return job

    def stop(self, seconds: float) -> None:
        """Give each job a moment to remove what it has half written."""
        jobs = list(self._jobs.values())
        for job in jobs:
            job.cancelled = True
        for job in jobs:
            job.finished.wait(seconds)
