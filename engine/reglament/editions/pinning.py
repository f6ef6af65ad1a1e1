"""Pinning editions in a folder's lock, and releasing them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from reglament.compiler.build import build_model
from reglament.diagnostics import ReglamentError, error, nearest
from reglament.loading.edition import Edition, load_edition
from reglament.loading.lock import COPIES, Lock, Pin, nearest_lock
from reglament.loading.resolving import Resolver
from reglament.loading.shipped import shipped_editions


@dataclass(frozen=True)
class Pinned:
    reference: str
    pin: Pin
    earlier: Pin | None


def pin_editions(references: Iterable[str], lock: Lock | None = None) -> list[Pinned]:
    """Pin each as it is today, with those of its shipped bases that are not pinned yet. All or none."""
    lock = lock or nearest_lock()
    resolver, done = Resolver(lock), dict[str, Pinned]()
    located = [resolver.locate(reference) for reference in references]
    # Bases first: an edition is pinned over the new pin of its base, not over the old one.
    for found in sorted(located, key=lambda found: _depth(resolver, found)):
        edition = resolver.open(found, unpinned=True)
        build_model(edition)
        for layer in reversed(list(_with_bases(edition))):
            shipped = layer.folder.resolve() in resolver.shipped.values()
            if layer is edition or (shipped and layer.reference not in lock.pins):
                earlier = lock.pins.get(layer.reference)
                _pin(lock, layer, shipped)
                done.setdefault(layer.reference, Pinned(layer.reference, lock.pins[layer.reference], earlier))
    lock.write()
    return list(done.values())


def _with_bases(edition: Edition | None) -> Iterable[Edition]:
    while edition:
        yield edition
        edition = edition.base


def _depth(resolver: Resolver, found: str | Path) -> int:
    source = resolver.source_of(found)
    try:
        return len(list(_with_bases(load_edition(source) if source else None)))
    except ReglamentError:
        # It rests on something that only the lock has, and so comes after all that is shipped.
        return 1 << 10


def _pin(lock: Lock, edition: Edition, shipped: bool) -> None:
    reference = edition.reference
    if not shipped and reference in shipped_editions() and not _is_copy(lock, edition):
        raise ReglamentError(error("pin.shipped_name", name=reference))
    if _is_copy(lock, edition) and reference in lock.pins:
        # Going back to an earlier copy does not make that copy the edition's home.
        kept = lock.keep(edition, shipped=True)
        lock.pins[reference] = Pin(kept.content_hash, kept.copy, lock.pins[reference].folder)
        return
    if renamed := lock.pinned_at(edition.folder):
        # The folder holds another edition now, and the one that it held lives on in its copy.
        lock.pins[renamed] = Pin(lock.pins[renamed].content_hash, lock.pins[renamed].copy)
    lock.pins[reference] = lock.keep(edition, shipped or _is_copy(lock, edition))


def _is_copy(lock: Lock, edition: Edition) -> bool:
    return edition.folder.resolve().parent == (lock.folder / COPIES).resolve()


def release_editions(references: Iterable[str], lock: Lock | None = None) -> list[str]:
    """Their copies stay."""
    lock, released = lock or nearest_lock(), []
    for reference in references:
        name = reference if reference in lock.pins else lock.pinned_at(Path(reference))
        if name is None:
            raise ReglamentError(
                error("pin.not_pinned", name=reference, suggestion=nearest(reference, lock.pins))
            )
        del lock.pins[name]
        released.append(name)
    lock.write()
    return released
