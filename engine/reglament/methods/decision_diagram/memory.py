"""Whether memory will hold a diagram. OxiDD aborts the process when it cannot allocate, so ask first."""

from __future__ import annotations

import mmap
from contextlib import suppress
from pathlib import Path

# Bytes a node, with some to spare: in a manager, on the way out of it, and in the passes made in Python.
IN_MANAGER, IN_EXPORT, IN_PYTHON = 80, 200, 600
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
# For the stacks and heaps of the library's threads, and all else that the run still needs.
_RESERVE = 200 << 20
_TRIFLE = 64 << 20


class ShortOfMemory(Exception):
    def __init__(self, nodes: int) -> None:
        super().__init__(nodes)
        self.nodes = nodes


def require(nodes: int, bytes_each: int) -> None:
    if nodes * bytes_each < _TRIFLE:
        return
    size = nodes * bytes_each + _RESERVE
    if size > _free_bytes():
        raise ShortOfMemory(nodes)
    try:
        # Untouched pages cost nothing, and the system applies its limits on the process to them.
        mmap.mmap(-1, size).close()
    except (OSError, OverflowError):
        raise ShortOfMemory(nodes) from None


def _free_bytes() -> int:
    import psutil

    free = int(psutil.virtual_memory().available + psutil.swap_memory().free)
    for path in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            free = min(free, int(Path(path).read_text(encoding="ascii")) - psutil.Process().memory_info().rss)
    return free
