"""The `reglament` program; `python -m reglament` is the same, for where Scripts is not on the PATH."""

import gc
import os
import signal

# Starting up makes many objects and next to no garbage, and looking for it took a fifth of the time.
OBJECTS_BETWEEN_COLLECTIONS = 500_000
# polars keeps freed memory for a second and a half, which on a large register is hundreds of megabytes.
_POLARS_ALLOCATOR = "dirty_decay_ms:100,muzzy_decay_ms:0"


def start() -> int:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("_RJEM_MALLOC_CONF", _POLARS_ALLOCATOR)
    # Asked to stop, a command clears its drafts away as it does after Ctrl+C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    from reglament.cli import main

    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(start())
