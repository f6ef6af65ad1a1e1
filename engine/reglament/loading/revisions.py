"""The published revisions of the shipped editions, and how any edition's content stands to them."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal
from weakref import WeakKeyDictionary

from reglament.diagnostics import Text, phrase
from reglament.loading.edition import Edition, load_edition
from reglament.loading.hashing import axis_order, canonical, content_hash, same_content
from reglament.loading.merging import SECTIONS
from reglament.loading.shipped import shipped_editions
from reglament.resources import RULESETS

PUBLISHED = RULESETS / "published"
LIST = "revisions.json"

_AXIS_ORDER = "axes"
_WHO_IT_IS = ("title", "source")
_CLAUSES_NAMED = 12


@dataclass(frozen=True)
class Revision:
    reference: str
    number: int
    # The first version of Reglament that had it.
    release: str
    content_hash: str
    axes: tuple[str, ...]
    # Which results it moves, against the revision before.
    moves: Text

    @property
    def file(self) -> Path:
        """Holds a fingerprint of each entry, which tells where other content differs."""
        return PUBLISHED / f"{self.reference}.{self.number}.json"

    def holds(self, edition: Edition) -> bool:
        return (self.content_hash, self.axes) == (content_hash(edition), axis_order(edition))


@dataclass(frozen=True)
class Standing:
    """`altered` is other content under a published name, and `own` is an edition under another name.

    `working` is this package's content while the list is open, which it never is in a release.
    """

    kind: Literal["published", "working", "altered", "own"]
    # The revision that it is, or else the one that it rests on, with the entries that differ from that.
    revision: Revision | None = None
    differing: tuple[str, ...] = ()

    def to_json(self) -> dict[str, str]:
        fields = {"standing": str(self.kind)}
        if self.revision:
            fields |= {"base": self.revision.reference, "revision": str(self.revision.number)}
        return fields


def standing_text(recorded: Mapping[str, str]) -> Text:
    """From what `Standing.to_json` gave."""
    kind = recorded["standing"] if "base" in recorded else "unrelated"
    return phrase(f"revision.{kind}", base=recorded.get("base"), number=recorded.get("revision"))


def read_list() -> dict[str, Any]:
    listed: dict[str, Any] = json.loads((PUBLISHED / LIST).read_bytes())
    return listed


def published_revisions() -> dict[str, list[Revision]]:
    """By `id@edition`, the earliest first."""
    return {
        reference: [
            Revision(
                reference,
                number,
                own["release"],
                own["content_hash"],
                tuple(own["axes"]),
                Text(**own["moves"]),
            )
            for number, own in enumerate(entries, 1)
        ]
        for reference, entries in read_list()["editions"].items()
    }


# A run asks several times, and the workbench runs one edition again and again.
_STANDINGS: WeakKeyDictionary[Edition, Standing] = WeakKeyDictionary()


def standing_of(edition: Edition, base: Revision | None = None) -> Standing:
    """`base` is what a run's record says that an edition of one's own rests on."""
    if base:
        return _standing(edition, base)
    if edition not in _STANDINGS:
        _STANDINGS[edition] = _standing(edition, None)
    return _STANDINGS[edition]


def _standing(edition: Edition, base: Revision | None) -> Standing:
    published = published_revisions()
    if namesakes := published.get(edition.reference):
        if found := next((own for own in reversed(namesakes) if own.holds(edition)), None):
            return Standing("published", found)
        return Standing("working" if _is_working(edition) else "altered", *_nearest(edition, namesakes))
    if base is None and (layer := published_layer(edition)):
        base = standing_of(layer).revision
    if base:
        return Standing("own", *_nearest(edition, [base], _WHO_IT_IS))
    # A pinned or stored copy has lost its `extends`, and a copied folder never had one.
    everything = [own for revisions in published.values() for own in revisions]
    revision, differing = _nearest(edition, everything, _WHO_IT_IS)
    shared = fingerprints(edition).keys() - {*differing, *_WHO_IT_IS}
    related = 2 * len(shared) > len(json.loads(revision.file.read_bytes()))
    return Standing("own", revision, differing) if related else Standing("own")


def published_layer(edition: Edition) -> Edition | None:
    """The edition, or the first of its bases, that has a published name."""
    names, layer = read_list()["editions"], edition
    while layer.reference not in names and layer.base:
        layer = layer.base
    return layer if layer.reference in names else None


def _is_working(edition: Edition) -> bool:
    folder = shipped_editions().get(edition.reference)
    return bool(read_list()["open"] and folder and same_content(edition, load_edition(folder)))


def fingerprints(edition: Edition) -> dict[str, str]:
    """By `section/name`, or by the key of what is no section."""
    entries: dict[str, Any] = {_AXIS_ORDER: axis_order(edition)}
    for section, content in canonical(edition.document).items():
        if section in SECTIONS:
            entries |= {f"{section}/{name}": entry for name, entry in content.items()}
        elif section not in ("id", "edition"):
            entries[section] = content
    return {
        name: hashlib.sha256(json.dumps(entry, sort_keys=True).encode()).hexdigest()[:16]
        for name, entry in entries.items()
    }


def _nearest(
    edition: Edition, revisions: Sequence[Revision], ignored: Sequence[str] = ()
) -> tuple[Revision, tuple[str, ...]]:
    own = fingerprints(edition)

    def against(revision: Revision) -> tuple[Revision, tuple[str, ...]]:
        other = json.loads(revision.file.read_bytes())
        names = (name for name in own | other if own.get(name) != other.get(name) and name not in ignored)
        return revision, tuple(names)

    return min(map(against, reversed(revisions)), key=lambda found: len(found[1]))


def clauses_of(edition: Edition, entries: Sequence[str]) -> list[Text]:
    """The entries with their clauses, those that have one first."""
    found = []
    for path in entries:
        section, _, name = path.partition("/")
        entry = edition.document.get(section, {}).get(name) if name and section != "enums" else None
        clause = entry.get("clause") if isinstance(entry, dict) else None
        words = clause if isinstance(clause, dict) else {"ru": clause}
        ru, en = words.get("ru") or words.get("en"), words.get("en") or words.get("ru")
        found.append((not ru, Text(f"{ru} [{name}]", f"{en} [{name}]") if ru else Text.same(f"[{path}]")))
    texts = [text for _, text in sorted(found, key=lambda pair: pair[0])]
    rest = len(texts) - _CLAUSES_NAMED
    return texts[:_CLAUSES_NAMED] + [phrase("revision.more", count=rest)] * (rest > 0)
