"""Where two editions' documents differ, value by value. Comments and layout make no difference."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from reglament.diagnostics import Place
from reglament.loading.hashing import canonical
from reglament.loading.nodes import flow_text, place_of

_LONGEST_SHOWN = 300


@dataclass(frozen=True)
class Difference:
    """`old` is None for what was added, and `new` for what was removed. List items count from 1."""

    path: tuple[str, ...]
    old: Any
    new: Any

    @property
    def place(self) -> Place:
        return place_of(self.old if self.new is None else self.new)


def differences(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[Difference]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**new, **old}:
            yield from differences(old.get(key), new.get(key), (*path, str(key)))
    elif isinstance(old, list) and isinstance(new, list) and any(isinstance(item, dict) for item in old):
        yield from _of_items(old, new, path)
    elif old is None or new is None or canonical(old, *path[-1:]) != canonical(new, *path[-1:]):
        yield Difference(path, old, new)


def _of_items(old: list[Any], new: list[Any], path: tuple[str, ...]) -> Iterator[Difference]:
    """An inserted case is one difference, not one for each case after it."""
    texts = [[repr(_sorted(canonical(item))) for item in items] for items in (old, new)]
    for action, *ends in SequenceMatcher(None, texts[0], texts[1]).get_opcodes():
        if action != "equal":
            for before, after in zip_longest(range(*ends[:2]), range(*ends[2:])):
                pair = None if before is None else old[before], None if after is None else new[after]
                yield from differences(*pair, (*path, str((before if after is None else after) + 1)))


def _sorted(node: Any) -> Any:
    return sorted((key, _sorted(value)) for key, value in node.items()) if isinstance(node, dict) else node


def one_line(node: Any) -> str:
    """A value as flow YAML would have it, cut if it is long."""
    text = "—" if node is None else flow_text(node)
    return text if len(text) <= _LONGEST_SHOWN else text[: _LONGEST_SHOWN - 1] + "…"
