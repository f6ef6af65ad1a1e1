"""An edition as one merged YAML document, with the files that it came from."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reglament.diagnostics import Diagnostic, Place, ReglamentError, error
from reglament.language import limits
from reglament.loading.boundary import admit
from reglament.loading.merging import extend, join_files
from reglament.loading.nodes import SourceFile, YamlMap, place_of
from reglament.loading.shipped import REFERENCE, find_edition
from reglament.loading.strict_yaml import Volume, parse_yaml, read_source
from reglament.loading.writing import refuse_half_saved
from reglament.resources import RULESETS

# Gives the folder of an `id@edition` that a ruleset extends.
Finder = Callable[[str, Place], Path]


@dataclass(eq=False)
class Edition:
    folder: Path
    # With `extends` applied, and so without that key.
    document: YamlMap
    files: list[SourceFile]
    base: Edition | None = None
    # Faults that did not stop the reading, those of the base included.
    problems: list[Diagnostic] = field(default_factory=list)
    # What its own files say, where it extends another.
    own: YamlMap = field(default_factory=YamlMap)

    @property
    def reference(self) -> str:
        return f"{self.document.get('id')}@{self.document.get('edition')}"


def load_edition(
    folder: Path, find: Finder = find_edition, unsaved: Mapping[str, str] | None = None
) -> Edition:
    """`unsaved` maps file names to texts that stand in for the folder's own, as in an editor."""
    return _load(folder, find, unsaved or {}, (), Volume())


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files directly in a folder, ruleset.yaml first."""
    admit(folder)
    files = [
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".") and path.is_file()
    ]
    for path in files:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise ReglamentError(error("edition.link_outside", Place(str(path))))
    if len(files) > limits.FILES:
        raise ReglamentError(error("edition.too_many_files", Place(str(folder)), limit=limits.FILES))
    return sorted(files, key=_file_order)


def _file_order(path: Path) -> tuple[bool, str]:
    return path.stem != "ruleset", path.name


def _shown_name(path: Path) -> str:
    return path.relative_to(RULESETS.parent).as_posix() if path.is_relative_to(RULESETS) else str(path)


def _sources(folder: Path, unsaved: Mapping[str, str]) -> list[SourceFile]:
    refuse_half_saved(folder)
    paths = sorted({*yaml_files(folder), *(folder / name for name in unsaved)}, key=_file_order)
    if not paths:
        raise ReglamentError(error("edition.no_files", Place(str(folder))))
    sources: list[SourceFile] = []
    for path in paths:
        name = _shown_name(path)
        text = unsaved.get(path.name)
        sources.append(read_source(path, name) if text is None else SourceFile(path, name, text))
        if sum(len(source.text) for source in sources) > limits.FILE_BYTES:
            raise ReglamentError(error("yaml.too_large", Place(str(folder)), limit=limits.FILE_BYTES))
    return sources


def _load(
    folder: Path, find: Finder, unsaved: Mapping[str, str], children: tuple[Path, ...], volume: Volume
) -> Edition:
    sources = _sources(folder, unsaved)
    problems: list[Diagnostic] = []
    documents = []
    for source in sources:
        try:
            documents.append(parse_yaml(source, problems, volume))
        except ReglamentError as refusal:
            problems += refusal.diagnostics
            if volume.exceeded:
                break
    if len(documents) < len(sources):
        raise ReglamentError(*problems)
    own = join_files(documents, problems)
    if "extends" not in own:
        return Edition(folder, extend(YamlMap(), own, problems), sources, None, problems)
    chain = (*children, folder.resolve())
    base = _load(_base_folder(own["extends"], folder, find, chain), find, {}, chain, volume)
    problems = [*base.problems, *problems]
    return Edition(folder, extend(base.document, own, problems), sources, base, problems, own)


def _base_folder(reference: object, folder: Path, find: Finder, chain: tuple[Path, ...]) -> Path:
    place = place_of(reference)
    if isinstance(reference, str) and REFERENCE.fullmatch(reference) and not (folder / reference).is_dir():
        base = find(str(reference), place)
    else:
        base = _base_by_path(reference, folder)
    if base.resolve() in chain:
        raise ReglamentError(error("edition.extends_itself", place, name=reference))
    if len(chain) >= limits.EXTENDS_DEPTH:
        raise ReglamentError(error("edition.extends_too_deep", place, limit=limits.EXTENDS_DEPTH))
    return base


def _base_by_path(reference: object, folder: Path) -> Path:
    """Only a folder that is itself a ruleset, so that `extends` cannot be used to show other files."""
    path = str(reference).replace("\\", "/")
    # A path that starts with two slashes would make Windows call another machine.
    if isinstance(reference, str) and reference and not path.startswith("//") and "\0" not in path:
        base = folder / path
        if (base / "ruleset.yaml").is_file() or (base / "ruleset.yml").is_file():
            return base
    raise ReglamentError(error("edition.bad_base", place_of(reference), name=reference))
