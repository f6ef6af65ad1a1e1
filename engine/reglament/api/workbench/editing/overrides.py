"""What an edition must write, over the one it extends, for an entry to come out as wanted."""

from __future__ import annotations

from typing import Any

from reglament.loading.merging import merges

_REMOVE = {"remove": "true"}


def override(base: Any, own: Any, wanted: Any, path: tuple[str, ...]) -> Any:
    """The inverse of merging. None stands for no entry, and in the result for nothing to write.

    `own` is what the edition writes now. What it states that still holds is kept, even if the base agrees.
    """
    if wanted is None:
        return None if base is None else dict(_REMOVE)
    if not (isinstance(base, dict) and isinstance(wanted, dict) and merges(path, base)):
        return None if wanted == base and wanted != own else wanted
    own = own if isinstance(own, dict) and own != _REMOVE else {}
    parts = {
        key: override(base.get(key), own.get(key), wanted.get(key), (*path, key))
        for key in {**own, **wanted, **base}
    }
    return {key: part for key, part in parts.items() if part is not None} or None
