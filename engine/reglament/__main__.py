"""The `reglament` program; `python -m reglament` is the same, for where Scripts is not on the PATH."""

import gc
import signal

# Starting up makes many objects and next to no garbage, and looking for it took a fifth of the time.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def start() -> int:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Asked to stop, a command clears its drafts away as it does after Ctrl+C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    from reglament.cli import main

    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(start())
