"""reglament.lock, and the copies of pinned editions beside it."""

from __future__ import annotations

import json
import os
import shutil
from dataclasses import asdict, dataclass, field
from pathlib import Path

from reglament.diagnostics import Place, ReglamentError, error
from reglament.loading.edition import Edition, load_edition
from reglament.loading.hashing import axis_order, content_hash, resolved_yaml, same_content
from reglament.loading.strict_yaml import read_source
from reglament.loading.validation import validate

LOCK = "reglament.lock"
COPIES = "reglament.pins"
_FORMAT = 1
_HASH_IN_NAME = 12


@dataclass(frozen=True)
class Pin:
    """Paths go from the lock's folder, with forward slashes. A shipped edition has no `folder`."""

    content_hash: str
    copy: str
    folder: str | None = None


@dataclass
class Lock:
    folder: Path
    # By `id@edition`.
    pins: dict[str, Pin] = field(default_factory=dict)

    def pinned_at(self, folder: Path) -> str | None:
        pinned = ((name, self.folder / pin.folder) for name, pin in self.pins.items() if pin.folder)
        return next((name for name, own in pinned if own.resolve() == folder.resolve()), None)

    def copy_of(self, reference: str) -> Edition:
        """Refused unless it is just what was pinned."""
        pin = self.pins[reference]
        copy = _intact(self.folder / pin.copy, pin.content_hash)
        if copy is None:
            raise ReglamentError(error("pin.copy_altered", Place(pin.copy), name=reference))
        return copy

    def keep(self, edition: Edition, shipped: bool) -> Pin:
        """Write the edition's copy. It is named by its hash, so the copy of an earlier pin stays."""
        digest = content_hash(edition)
        name = f"{edition.reference}-{digest.partition(':')[2][:_HASH_IN_NAME]}"
        if (earlier := _intact(self.folder / COPIES / name, digest)) and not same_content(earlier, edition):
            name = "-".join([name, *axis_order(edition)])
        target = self.folder / COPIES / name
        if _intact(target, digest) is None:
            write_standalone(edition, target)
        return Pin(digest, f"{COPIES}/{name}", None if shipped else path_from(self.folder, edition.folder))

    def write(self) -> None:
        entries = {
            name: {key: value for key, value in asdict(pin).items() if value}
            for name, pin in sorted(self.pins.items())
        }
        text = json.dumps({"format": _FORMAT, "rulesets": entries}, ensure_ascii=False, indent=2)
        draft = self.folder / f".{LOCK}.new"
        draft.write_bytes(text.encode() + b"\n")
        draft.replace(self.folder / LOCK)


def nearest_lock() -> Lock:
    """That of the working folder, or else of the nearest folder above it. With none, an empty one here."""
    above = (Path(*[".."] * steps) for steps in range(len(Path.cwd().parts)))
    return read_lock(next((folder for folder in above if (folder / LOCK).exists()), Path()))


def read_lock(folder: Path) -> Lock:
    """A lock that cannot be read is refused: going on without it would run unpinned content."""
    path = folder / LOCK
    if not path.exists():
        return Lock(folder)
    try:
        content = json.loads(read_source(path).text)
    except (ValueError, RecursionError) as fault:
        raise ReglamentError(error("pin.bad_lock", Place(str(path)), reason=fault)) from None
    if isinstance(content, dict) and isinstance(content.get("format"), int) and content["format"] > _FORMAT:
        raise ReglamentError(error("pin.later_format", Place(str(path)), format=content["format"]))
    if violations := validate(content, "lock"):
        reason = "/".join(map(str, violations[0].path)) or "format, rulesets"
        raise ReglamentError(error("pin.bad_lock", Place(str(path)), reason=reason))
    return Lock(folder, {name: Pin(**entry) for name, entry in content["rulesets"].items()})


def _intact(folder: Path, digest: str) -> Edition | None:
    try:
        copy = load_edition(folder)
    except (ReglamentError, OSError):
        return None
    return copy if copy.base is None and not copy.problems and content_hash(copy) == digest else None


def path_from(origin: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(folder.resolve(), origin.resolve())).as_posix()
    except ValueError:
        # On Windows there is no way from one drive to another.
        return folder.resolve().as_posix()


def copy_companions(edition: Edition, target: Path) -> None:
    """An edition's tests and example, without anything that a link would bring in from outside."""
    with_example = edition
    while with_example.base and not (with_example.folder / "example").is_dir():
        with_example = with_example.base
    for name, source in (("tests", edition.folder), ("example", with_example.folder)):
        for path in (source / name).glob("*"):
            if path.is_file() and path.resolve().is_relative_to(source.resolve()):
                (target / name).mkdir(exist_ok=True)
                shutil.copyfile(path, target / name / path.name)


def write_standalone(edition: Edition, target: Path) -> None:
    draft = target.with_name(f".{target.name}.new")
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    (draft / "ruleset.yaml").write_bytes(resolved_yaml(edition).encode())
    copy_companions(edition, draft)
    shutil.rmtree(target, ignore_errors=True)
    draft.rename(target)
