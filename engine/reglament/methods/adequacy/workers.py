"""Running blocks on this machine's cores or on a Dask cluster. Either way they come back in their order."""

from __future__ import annotations

import time
import warnings
from asyncio import CancelledError
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from threadpoolctl import threadpool_limits

from reglament.methods.adequacy.arguments import RefusedError, refusal
from reglament.methods.adequacy.sampling import Block
from reglament.methods.adequacy.shedding.highs import SolverError
from reglament.methods.adequacy.tally import Finished, Job, run_block
from reglament.methods.contract import Resources
from reglament.version import __version__

CONNECT_SECONDS = 10
# How long a cluster may be left without a worker before the run gives up.
IDLE_SECONDS = 60

Runner = Callable[[Job, Iterable[Block]], Generator[Finished, None, None]]


def one_blas_thread() -> Any:
    """BLAS's own threads would fight the blocks' for the cores, and could change the order of its sums.

    Some libraries keep the limit for each thread, so every thread that runs blocks sets it.
    """
    return threadpool_limits(1, "blas")


def _run_on_worker(job: Job, block: Block) -> Finished:
    # The limit stays, since lifting it would reach the blocks on the worker's other threads.
    one_blas_thread()
    return run_block(job, block)


@contextmanager
def runner_for(resources: Resources) -> Iterator[Runner]:
    if resources.scheduler:
        with _connect(resources.scheduler) as client:
            yield _Cluster(client, resources.scheduler).run
    else:
        yield partial(_on_threads, resources.threads)


def _in_order(
    submit: Callable[[Block], Any],
    collect: Callable[[Any], Finished],
    blocks: Iterable[Block],
    ahead: Callable[[], int],
) -> Generator[Finished, None, None]:
    pending: deque[Any] = deque()
    try:
        for block in blocks:
            pending.append(submit(block))
            while len(pending) > ahead():
                yield collect(pending.popleft())
        while pending:
            yield collect(pending.popleft())
    finally:
        for future in pending:
            future.cancel()


def _on_threads(threads: int, job: Job, blocks: Iterable[Block]) -> Generator[Finished, None, None]:
    if threads <= 1:
        yield from (run_block(job, block) for block in blocks)
        return
    with ThreadPoolExecutor(threads, initializer=one_blas_thread) as pool:
        submit = partial(pool.submit, partial(run_block, job))
        yield from _in_order(submit, Future.result, blocks, lambda: 2 * threads)


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise refusal("no_dask") from None
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise refusal("no_scheduler", address=address, reason=str(error)) from None


@dataclass
class _Parcel:
    """Dask looks inside a dataclass that is a task's argument, but leaves a bound method whole."""

    job: Job
    version: str

    def open(self) -> Job:
        if self.version != __version__:
            raise refusal("other_version", own=self.version, theirs=__version__)
        return self.job


@dataclass
class _Cluster:
    client: Any
    address: str
    threads: int = 1
    counted_at: float = -float("inf")

    def run(self, job: Job, blocks: Iterable[Block]) -> Generator[Finished, None, None]:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                # As a task, unlike scattered data, the job is made again if the worker that holds it is lost.
                shared = self.client.submit(_Parcel(job, __version__).open, pure=False)
            submit = partial(self.client.submit, _run_on_worker, shared, pure=False)
            yield from _in_order(submit, self._collect, blocks, lambda: 3 * max(self._threads(), 1))
        except (RefusedError, SolverError):
            raise
        except (Exception, CancelledError) as error:
            if self._is_lost():
                raise refusal("lost_scheduler", address=self.address) from error
            # Dask reports a killed worker and a worker's missing package in many ways.
            raise refusal("cluster_failed", address=self.address, reason=repr(error)) from error

    def _is_lost(self) -> bool:
        stream = self.client.scheduler_comm
        return self.client.status != "running" or stream is None or bool(stream.closed())

    def _threads(self) -> int:
        """Workers come and go, so they are counted anew every second."""
        if time.monotonic() - self.counted_at > 1:
            self.threads, self.counted_at = sum(self.client.nthreads().values()), time.monotonic()
        return self.threads

    def _collect(self, future: Any) -> Finished:
        staffed_at = time.monotonic()
        while time.monotonic() - staffed_at < IDLE_SECONDS:
            try:
                finished: Finished = future.result(timeout=1)
                return finished
            except TimeoutError:
                if self._threads():
                    staffed_at = time.monotonic()
        raise refusal("no_workers", address=self.address, seconds=IDLE_SECONDS)
