"""What an edition must write, over the one it extends, for an entry to come out as wanted."""

from __future__ import annotations

from typing import Any

from reglament.loading.merging import merges
from reglament.loading.replacing import REMOVAL, lost_fields, only_describes


def override(base: Any, own: Any, wanted: Any, path: tuple[str, ...]) -> Any:
    """The inverse of merging. None stands for no entry, and in the result for nothing to write.

    `own` is what the edition writes now. What it states that still holds is kept, even if the base agrees.
    """
    if wanted is None:
        return None if base is None else dict(REMOVAL)
    if not (isinstance(base, dict) and isinstance(wanted, dict) and merges(path, base)):
        return None if wanted == base and wanted != own else _whole(base, wanted, path)
    own = own if isinstance(own, dict) and own != REMOVAL else {}
    parts = {
        key: override(base.get(key), own.get(key), wanted.get(key), (*path, key))
        for key in {**own, **wanted, **base}
    }
    return {key: part for key, part in parts.items() if part is not None} or None


def _whole(base: Any, wanted: Any, path: tuple[str, ...]) -> Any:
    """A replacement that says which of the base's fields it drops on purpose."""
    if not isinstance(base, dict) or path[0] in ("tables", "report"):
        return wanted
    if path[0] == "enums":
        labels = wanted if isinstance(wanted, dict) else {"ru": wanted}
        return {"aliases": [], **labels} if "aliases" in base and "aliases" not in labels else wanted
    if not isinstance(wanted, dict) or len(path) != 2:
        return wanted
    dropped = base.keys() - wanted.keys() if only_describes(wanted) else lost_fields(base, wanted)
    return {**wanted, **{field: dict(REMOVAL) for field in base if field in dropped}}
