"""The `reglament` program; `python -m reglament` is the same, for where Scripts is not on the PATH."""

import gc

# Starting up makes many objects and next to no garbage, and looking for it took a fifth of the time.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def start() -> int:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from reglament.cli import main

    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(start())
