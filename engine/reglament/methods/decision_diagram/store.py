"""What OxiDD needs around it: a budget of nodes, a deep stack, and a way to get diagrams out as arrays."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import numpy as np
import polars as pl
from numpy.typing import NDArray
from oxidd.bdd import BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from reglament.methods.decision_diagram import memory

T = TypeVar("T")
Manager = TypeVar("Manager", BDDManager, ZBDDManager)

FALSE, TRUE = 0, 1
# Node numbers are 32 bits wide, and a manager reserves room for all of its nodes at once.
LARGEST_LIMIT = 500_000_000
_STACK_SIZE_LOCK = threading.Lock()


@dataclass(frozen=True)
class Diagram:
    """Nodes 0 and 1 are the terminals. The others follow level by level, the deepest level first."""

    level: NDArray[np.int64]
    high: NDArray[np.int64]
    low: NDArray[np.int64]
    roots: list[int]

    def __len__(self) -> int:
        return len(self.level)

    def inner(self) -> list[tuple[int, int, int]]:
        """The level and both branches of nodes 2, 3 and so on."""
        memory.require(len(self), memory.IN_PYTHON)
        return list(zip(self.level[2:].tolist(), self.high[2:].tolist(), self.low[2:].tolist(), strict=True))

    def layers(self) -> list[slice]:
        """The nodes of each level, the deepest first."""
        edges = [*(np.flatnonzero(np.diff(self.level)) + 1).tolist(), len(self)]
        return [slice(start, stop) for start, stop in pairwise(edges)]

    def under(self, root: int) -> Diagram:
        """The diagram of one root alone."""
        kept = np.zeros(len(self), bool)
        kept[[FALSE, TRUE, root]] = True
        for layer in reversed(self.layers()):
            own = kept[layer]
            kept[self.high[layer][own]] = kept[self.low[layer][own]] = True
        number = np.cumsum(kept) - 1
        return Diagram(self.level[kept], number[self.high[kept]], number[self.low[kept]], [int(number[root])])


def budgets(expected: int, limit: int) -> Iterator[int]:
    """Growing numbers of nodes to try, since a manager's cache costs time in proportion to its budget."""
    budget = max(expected, 20_000)
    while budget * 2 < limit:
        yield budget
        budget = max(budget * 6, 600_000)
    yield limit


def new_manager(kind: type[Manager], variables: int, budget: int) -> Manager:
    memory.require(budget, memory.IN_MANAGER)
    # With this much to spare the collector, whose timing varies, never starts within the budget.
    manager = kind(budget * 5 // 4 + 2 * variables + 140_000, max(budget // 3, 1024), 1)
    manager.add_vars(variables)
    return manager


def check_budget(manager: BDDManager | ZBDDManager, budget: int, *, exactly: bool = False) -> None:
    nodes = manager.num_inner_nodes() if exactly else manager.approx_num_inner_nodes()
    if nodes > budget or manager.gc_count():
        raise DDMemoryError


def on_deep_stack(depth: int, work: Callable[[], T]) -> T:
    """Run native code that recurses to `depth`. An overflow there would kill the process without a word."""
    result: Future[T] = Future()

    def run() -> None:
        try:
            result.set_result(work())
        except BaseException as failure:
            result.set_exception(failure)

    thread = threading.Thread(target=run, daemon=True)
    with _STACK_SIZE_LOCK:
        usual = threading.stack_size((8 + depth // 1000) << 20)
        try:
            thread.start()
        finally:
            threading.stack_size(usual)
    # On Windows a wait without a timeout is deaf to Ctrl+C.
    while thread.is_alive():
        thread.join(0.2)
    return result.result()


def export(functions: Sequence[Any]) -> Diagram:
    """Through a DDDMP file, which is much faster than asking for the nodes one by one."""
    memory.require(functions[0].manager.approx_num_inner_nodes(), memory.IN_EXPORT)
    with TemporaryDirectory(prefix="reglament-", ignore_cleanup_errors=True) as folder:
        path = Path(folder, "diagram.dddmp")
        functions[0].manager.export_dddmp(path, functions, ascii=True)
        head, _, nodes = path.read_bytes().partition(b"\n.nodes\n")
    header = {words[0]: words[1:] for words in map(str.split, head.decode("ascii").splitlines())}
    # A line is "number variable high low". The terminals come first, with a letter for the variable.
    marks = [line.split()[1] for line in nodes[:64].splitlines()[:2] if line != b".end"]
    terminals = [TRUE if mark in b"TB" else FALSE for mark in marks if mark.isalpha()]
    inner = int(header[".nnodes"][0]) - len(terminals)
    rows = np.zeros((0, 4), np.int64)
    if inner:
        lines = nodes.split(b"\n", len(terminals))[-1].rpartition(b".end")[0]
        schema = dict.fromkeys(("number", "variable", "high", "low"), pl.Int64)
        rows = pl.read_csv(lines, has_header=False, separator=" ", schema=schema).to_numpy()
    number = np.concatenate([[0], terminals, np.arange(2, inner + 2)]).astype(np.int64)
    levels = np.array(header[".permids"], np.int64)
    return Diagram(
        level=np.concatenate([[-1, -1], levels[rows[:, 1]]]),
        high=np.concatenate([[FALSE, TRUE], number[rows[:, 2]]]),
        low=np.concatenate([[FALSE, TRUE], number[rows[:, 3]]]),
        roots=number[np.array(header[".rootids"], np.int64)].tolist(),
    )
