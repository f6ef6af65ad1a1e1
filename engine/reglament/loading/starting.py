"""The folder of a new edition: one that extends another, a copy of it under a new name, or a blank."""

from __future__ import annotations

import json
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from reglament.diagnostics import Language, Place, ReglamentError, error, phrase, say
from reglament.loading.edition import Edition
from reglament.loading.lock import copy_companions, path_from
from reglament.loading.nodes import SourceFile, YamlText
from reglament.loading.strict_yaml import parse_yaml
from reglament.resources import SCHEMAS

_SLUG = re.compile(r"[0-9A-Za-zА-Яа-яЁё][0-9A-Za-zА-Яа-яЁё_.-]*")
# All of a ruleset but its name.
_BLANK = Path(__file__).with_name("blank")
_FOR_EDITORS = ("chapter", "ruleset", "report", "test")
_SCHEMA_LINE = re.compile(r"\A# yaml-language-server:.*\n")


@dataclass(frozen=True)
class NewEdition:
    folder: Path
    id: str
    edition: str


def start_edition(base: Edition, named: bool, new: NewEdition, copy: bool, language: Language) -> None:
    """`named` says that the base is known by `id@edition` rather than by its folder."""
    if f"{new.id}@{new.edition}" == base.reference:
        raise ReglamentError(error("start.same_name", name=base.reference))
    with _gathered(new) as draft:
        if copy:
            copy_companions(base, draft)
            texts = {source.path.name: _renamed(source, base, new) for source in base.files}
        else:
            extends = base.reference if named else path_from(new.folder, base.folder)
            values = {"id": new.id, "edition": new.edition, "extends": extends}
            texts = {
                "ruleset.yaml": say("start.skeleton", language, **{k: _quoted(v) for k, v in values.items()})
            }
        _write(draft, texts)


def start_blank(new: NewEdition) -> None:
    """A small sound ruleset of its own, with an example and a test."""
    identity = f"format: 1\nid: {_quoted(new.id)}\nedition: {_quoted(new.edition)}\n"
    text = identity + (_BLANK / "ruleset.yaml").read_text(encoding="utf-8")
    with _gathered(new) as draft:
        for name in ("tests", "example"):
            (draft / name).mkdir(exist_ok=True)
            for file in (_BLANK / name).iterdir():
                shutil.copyfile(file, draft / name / file.name)
        _write(draft, {"ruleset.yaml": text})


@contextmanager
def _gathered(new: NewEdition) -> Iterator[Path]:
    """A hidden folder, which becomes the edition's once it is whole."""
    for name in (new.id, new.edition):
        if not _SLUG.fullmatch(name):
            raise ReglamentError(error("schema.pattern", value=name, expected=phrase("schema.slug")))
    if new.folder.exists():
        raise ReglamentError(error("start.exists", Place(str(new.folder))))
    draft = new.folder.absolute().with_name(f".reglament-{os.urandom(4).hex()}.new")
    try:
        (draft / "tests").mkdir(parents=True)
        yield draft
        draft.rename(new.folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _write(folder: Path, texts: dict[str, str]) -> None:
    """With the schemas beside them, so that an editor completes and checks them offline."""
    (folder / "schemas").mkdir()
    for name in _FOR_EDITORS:
        shutil.copyfile(SCHEMAS / f"{name}.schema.json", folder / "schemas" / f"{name}.schema.json")
    for name, text in texts.items():
        first = "# yaml-language-server: $schema=schemas/chapter.schema.json\n"
        (folder / name).write_bytes((first + _SCHEMA_LINE.sub("", text)).encode())


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _renamed(source: SourceFile, base: Edition, new: NewEdition) -> str:
    """The file, comments and all, under the new name. A copy is a draft, whatever it copies."""
    document = parse_yaml(source, [])
    changes = [(document.get("id"), new.id), (document.get("edition"), new.edition)]
    changes.append((document.get("source", {}).get("status"), "draft"))
    if base.base and (base.folder / document.get("extends", "")).resolve() == base.base.folder.resolve():
        changes.append((document["extends"], path_from(new.folder, base.base.folder)))
    lines = list(source.lines)
    present: list[tuple[YamlText, str]] = [(old, value) for old, value in changes if old is not None]
    for old, value in sorted(present, key=lambda change: -change[0].column):
        head, tail = lines[old.line][: old.column], lines[old.line][old.column :]
        written = re.match(r"\"(\\.|[^\"])*\"|'(''|[^'])*'|" + re.escape(old), tail)
        if written is None:
            raise ReglamentError(error("start.cannot_rename", old.place))
        lines[old.line] = head + _quoted(value) + tail[written.end() :]
    return "\n".join(lines)
