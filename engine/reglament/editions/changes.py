"""What changed between two editions, entry by entry, and whether it can change a result."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from reglament.compiler.scalars import text_of
from reglament.compiler.usage import quantity_finder
from reglament.diagnostics import NO_TEXT, Place, Text, phrase
from reglament.language.algebra import CALLED, Meaning, algebraically_equal, names_in
from reglament.language.intervals import parse_interval
from reglament.language.numbers import parse_number
from reglament.language.parser import FormulaError, parse_formula
from reglament.language.spelling import fold_symbol
from reglament.loading.differences import Difference, differences
from reglament.loading.merging import SECTIONS
from reglament.loading.nodes import place_of
from reglament.loading.table_rows import rows_alike
from reglament.model.definitions import GLOBAL, Model, Table

# In rising order of weight.
Nature = Literal["reworded", "equivalent", "changed", "added", "removed"]
_BY_WEIGHT: tuple[Nature, ...] = ("reworded", "equivalent", "changed", "added", "removed")

# Paths within an entry, as `section/key/…`.
_WORDS = re.compile(
    r"report(/.*)?|readings/options/.*"
    r"|\w+(/cases/\d+|/round|/columns/[^/]+)?/(label|clause|note|symbol|main|question|reason|message)(/ru|/en)?"
)
# A register's sheets, columns and cells are recognised by these.
_SPELLINGS = re.compile(r"enums/.*|(inputs|entities|axes)/(label|symbol)(/ru|/en)?")
_FORMULAS = re.compile(
    r"\w+(/cases/\d+|/round)?/(formula|when|then|else)|axes/(from|to)|inputs/default|scales/bands/.*|methods/with/.*"
)


@dataclass(frozen=True)
class Change:
    """One entry of a section. What says who the edition is, such as `title`, has no `name`."""

    section: str
    name: str
    clause: Text
    label: Text
    place: Place
    # Their paths start inside the entry.
    details: tuple[tuple[Difference, Nature], ...]

    @property
    def nature(self) -> Nature:
        return max((nature for _, nature in self.details), key=_BY_WEIGHT.index)

    @property
    def real(self) -> bool:
        return self.section != "report" and self.nature not in ("reworded", "equivalent")


def changes_between(old: Model, new: Model) -> list[Change]:
    """The real ones first. Then in the order of their clauses, with those that have none last."""
    found = list(_reordered_axes(old, new))
    for section, name, before, after in _entries(old.origin.document, new.origin.document):
        meanings = _meaning(old, section, name), _meaning(new, section, name)
        table = new.tables.get(name) if section == "tables" else None
        if details := tuple(_details(section, before, after, meanings, table)):
            entry = before if after is None else after
            fields = entry if isinstance(entry, dict) and name and section != "enums" else {}
            label = text_of(fields.get("label") or fields.get("title"))
            found.append(
                Change(section, str(name), text_of(fields.get("clause")), label, place_of(entry), details)
            )
    return sorted(
        found, key=lambda change: (not change.real, not change.clause, clause_order(change.clause.ru))
    )


def is_spelling(section: str, path: tuple[str, ...]) -> bool:
    return bool(_SPELLINGS.fullmatch("/".join((section, *path))))


def _reordered_axes(old: Model, new: Model) -> Iterator[Change]:
    """The order of axes names the result tables that have several, and orders their columns and rows."""
    before, after = (
        [name for name in one.axes if name in other.axes] for one, other in ((old, new), (new, old))
    )
    if before != after:
        variables = (
            own
            for entity in new.entities.values()
            for own in (*entity.inputs.values(), *entity.rules.values())
        )
        shared = ([axis for axis in own.axes if axis in before] for own in variables)
        moves = any(axes != sorted(axes, key=before.index) for axes in shared)
        detail: tuple[Difference, Nature] = Difference((), before, after), "changed" if moves else "reworded"
        yield Change(
            "axes",
            "",
            NO_TEXT,
            phrase("compare.axis_order"),
            place_of(new.origin.document["axes"]),
            (detail,),
        )


def clause_order(clause: str) -> list[tuple[str, int]]:
    """Clause 9 comes before clause 10."""
    return [(words.strip(" .,"), int(number or 0)) for words, number in re.findall(r"(\D*)(\d{0,9})", clause)]


def _entries(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[str, str, Any, Any]]:
    for section in {**new, **old}:
        if section in SECTIONS:
            before, after = old.get(section, {}), new.get(section, {})
            yield from (
                (str(section), name, before.get(name), after.get(name)) for name in {**after, **before}
            )
        elif section not in ("id", "edition"):
            yield str(section), "", old.get(section), new.get(section)


def _details(
    section: str, old: Any, new: Any, meanings: tuple[Meaning, Meaning], table: Table | None
) -> Iterator[tuple[Difference, Nature]]:
    only_words = section in ("report", "title", "source")
    if old is None or new is None:
        yield Difference((), old, new), "added" if old is None else "removed"
        return
    if section == "scales":
        old, new = map(_with_plain_bands, (old, new))
    if table:
        old, new = rows_alike(old, new)
    cells = [text for row in table.printed for text in row.formulas.values()] if table else []
    listed = list(differences(old, new))
    for difference in listed:
        numeric = isinstance(new, dict) and "text" not in _types_in(new)
        worded = only_words or (table and _is_wording(table, difference.path))
        yield difference, "reworded" if worded else _nature(section, difference, meanings, numeric, cells)
    for path, text in _formulas(section, new, cells):
        # The same words mean something else once a symbol has gone to another variable.
        if not any(path[: len(own.path)] == own.path for own in listed) and not _names_agree(text, meanings):
            yield Difference(path, text, text), "changed"


def _is_wording(table: Table, path: tuple[str, ...]) -> bool:
    """A row's own words or the English of a cell, rather than a row or a column that is called so."""
    depth = {"rows": len(table.keys) + 1, "default": 1}.get(path[0] if path else "")
    inside = path[depth:] if depth else ()
    if inside and (inside[0] in table.columns or inside[0] == "value"):
        return inside[1:] == ("en",)
    return inside[:1] in (("label",), ("clause",), ("note",)) or (inside == ("en",) and "" in table.columns)


def _types_in(entry: dict[str, Any]) -> list[Any]:
    return [entry.get("type"), *(column.get("type") for column in entry.get("columns", {}).values())]


def _with_plain_bands(scale: dict[str, Any]) -> dict[str, Any]:
    return scale | {"bands": {str(parse_interval(text)): value for text, value in scale["bands"].items()}}


def _nature(
    section: str, difference: Difference, meanings: tuple[Meaning, Meaning], numeric: bool, cells: list[str]
) -> Nature:
    path, old, new = "/".join((section, *difference.path)), difference.old, difference.new
    option_came_or_went = difference.path[:-1] == ("options",) and None in (old, new)
    # Formulas know an argument by its position, so it is they that show what a new name does.
    renamed = path == "functions/args" and len(old or ()) == len(new or ())
    if is_spelling(section, difference.path):
        return "changed"
    if renamed or (_WORDS.fullmatch(path) and not option_came_or_went):
        return "reworded"
    if not (isinstance(old, str) and isinstance(new, str)):
        return "changed"
    if numeric and parse_number(old) is not None and parse_number(old) == parse_number(new):
        return "equivalent"
    try:
        if numeric and _is_formula(path, new, cells):
            same = algebraically_equal(parse_formula(old), meanings[0], parse_formula(new), meanings[1])
            return "equivalent" if same else "changed"
    except FormulaError:
        # A default or a band's value may be a member's label rather than a formula.
        pass
    return "changed"


def _is_formula(path: str, text: str, cells: list[str]) -> bool:
    """`cells` are the formulas in the entry's table."""
    return any(text is cell for cell in cells) if cells else bool(_FORMULAS.fullmatch(path))


def _formulas(
    section: str, node: Any, cells: list[str], path: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(node, dict | list) and (cells or section not in ("report", "tables", "enums")):
        for key, inner in node.items() if isinstance(node, dict) else enumerate(node, 1):
            yield from _formulas(section, inner, cells, (*path, str(key)))
    elif isinstance(node, str) and _is_formula("/".join((section, *path)), node, cells):
        yield path, node


def _names_agree(text: str, meanings: tuple[Meaning, Meaning]) -> bool:
    try:
        tree = parse_formula(text)
    except FormulaError:
        return True
    return names_in(tree, meanings[0]) == names_in(tree, meanings[1])


def _meaning(model: Model, section: str, name: str) -> Meaning:
    entity = name.partition(".")[0] if section in ("rules", "inputs", "checks") else GLOBAL
    find = quantity_finder(model, entity if entity in model.entities else GLOBAL)
    function = getattr(model, section).get(name) if section in ("functions", "tables") else None
    arguments = list(map(fold_symbol, function.arguments)) if function else []

    def meaning(parts: tuple[str, ...]) -> Hashable:
        if parts[-1] == CALLED:
            return parts if parts[0] in model.functions or parts[0] in model.scales else parts[0]
        if len(parts) == 1 and fold_symbol(parts[0]) in arguments:
            return arguments.index(fold_symbol(parts[0]))
        found = find(parts)
        return (*parts[:-1], getattr(found, "id", found.name)) if found else tuple(map(fold_symbol, parts))

    return meaning
