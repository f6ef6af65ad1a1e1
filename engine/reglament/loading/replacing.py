"""What an edition's entry keeps of the one that it replaces, and what it is told that it loses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from reglament.diagnostics import Diagnostic, error, warning
from reglament.language.numbers import number_text, parse_fraction
from reglament.language.units import parse_unit
from reglament.loading.nodes import Positioned, YamlList, YamlMap, flow_text, place_of

REMOVAL = {"remove": "true"}
# An entry of nothing else describes the base's entry, and does not replace it.
_DESCRIPTIVE = {"label", "note", "clause", "aliases", "symbol", "output", "main"}
# Each field whose loss changes what is accepted or computed, with those that stand in for it.
_GUARDS = {
    "min": ("above", "values"),
    "above": ("min", "values"),
    "max": ("below", "values"),
    "below": ("max", "values"),
    "values": (),
    "unit": (),
    "argument_unit": (),
    "default": (),
}
_IN_UNITS = ("value", "min", "max", "above", "below", "values")
_SHOWN = 8


def only_describes(entry: Any) -> bool:
    return isinstance(entry, dict) and bool(entry) and _DESCRIPTIVE.issuperset(entry)


def lost_fields(base: dict[str, Any], entry: dict[str, Any]) -> list[str]:
    return [
        name for name, others in _GUARDS.items() if name in base and entry.keys().isdisjoint((name, *others))
    ]


def replaced(base: YamlMap, entry: YamlMap, section: str, name: str, problems: list[Diagnostic]) -> YamlMap:
    """`{remove: true}` for a field says that it is dropped on purpose."""
    kept = entry.located_copy()
    if only_describes(entry):
        kept = _described(base, entry)
    else:
        lost = [f"{field}: {flow_text(base[field])}" for field in lost_fields(base, entry)]
        if lost:
            problems.append(warning("replacing.lost", place_of(name), name=name, lost=lost))
        if section in ("inputs", "rules") and "symbol" in base:
            # A symbol is a second name, by which the base's formulas go on calling the variable.
            kept.setdefault(next(key for key in base if key == "symbol"), base["symbol"])
        if section == "methods" and entry.get("method") == base.get("method"):
            _inherit_bindings(base, kept)
    for field in [field for field, value in kept.items() if value == REMOVAL and field in base]:
        del kept[field]
    return kept


def _inherit_bindings(base: YamlMap, call: YamlMap) -> None:
    """So a call can gain bindings that other entries need, and the editions that replace it still load."""
    inherited = base.get("inherited")
    for part in ("for", "with"):
        given, own = base.get(part), call.get(part)
        if isinstance(inherited, list) and isinstance(given, YamlMap) and isinstance(own, YamlMap):
            call[part] = own.located_copy()
            call[part].update({name: given[name] for name in given if name in inherited and name not in own})


def replaced_member(base: YamlMap, member: Any) -> Any:
    """New aliases alone keep the labels, and new labels alone keep the aliases."""
    if isinstance(member, YamlMap) and set(member) == {"aliases"}:
        return _described(base, member)
    if "aliases" not in base or not member or not isinstance(member, str | YamlMap):
        return member
    whole = member.located_copy() if isinstance(member, YamlMap) else as_mapping("ru", member)
    whole.setdefault("aliases", base["aliases"])
    return whole


def as_mapping(key: str, value: Any) -> YamlMap:
    whole = YamlMap({key: value})
    if isinstance(value, Positioned):
        whole.locate(value.file, value.line, value.column)
    return whole


def _described(base: YamlMap, entry: YamlMap) -> YamlMap:
    whole = entry.located_copy()
    whole.update((key, value) for key, value in base.items() if key not in entry)
    old, new = base.get("aliases"), entry.get("aliases")
    if isinstance(old, list) and isinstance(new, YamlList):
        whole["aliases"] = YamlList([*old, *(alias for alias in new if alias not in old)])
        whole["aliases"].locate(new.file, new.line, new.column)
    return whole


def relabelled(base: YamlMap, changes: YamlMap, section: str, name: str) -> Iterator[Diagnostic]:
    """A new unit must not be put on inherited numbers."""
    if section == "parameters":
        inherited = [(field, base[field]) for field in _IN_UNITS if field in base and field not in changes]
        yield from _with_new_unit(base, changes, "unit", name, inherited)
    elif section == "tables" and isinstance(base.get("keys"), list):
        rows = list(_inherited(base.get("rows"), changes.get("rows"), len(base["keys"])))
        yield from _with_new_unit(base, changes, "argument_unit", name, [(key, key) for key, _, _ in rows])
        rows += [("default", base["default"], changes.get("default"))] if "default" in base else []
        before, after = base.get("columns"), changes.get("columns")
        if before is None:
            single = [(key, _cell(old, "value")) for key, old, new in rows if _cell(new, "value") is None]
            yield from _with_new_unit(base, changes, "unit", name, single)
        for column, new in after.items() if isinstance(after, dict) else ():
            cells = [(key, _cell(old, column)) for key, old, row in rows if _cell(row, column) is None]
            yield from _with_new_unit(_cell(before, column), new, "unit", f"{name}.{column}", cells)


def _cell(row: Any, column: str) -> Any:
    return row.get(column) if isinstance(row, dict) and row != REMOVAL else row


def _inherited(old: Any, new: Any, depth: int, key: tuple[str, ...] = ()) -> Iterator[tuple[str, Any, Any]]:
    """Each row of the base that stays, with what the edition writes for it."""
    if new == REMOVAL:
        return
    if not depth:
        yield "/".join(key), old, new
    elif isinstance(old, dict):
        for part, inner in old.items():
            yield from _inherited(
                inner, new.get(part) if isinstance(new, dict) else None, depth - 1, (*key, part)
            )


def _with_new_unit(
    base: Any, changes: Any, field: str, name: str, inherited: list[tuple[str, Any]]
) -> Iterator[Diagnostic]:
    if not (isinstance(base, dict) and isinstance(changes, dict)) or changes.get(field, REMOVAL) == REMOVAL:
        return
    old, new = (own.get(field) or [] for own in (base, changes))
    before, after = (
        [parse_unit(str(one)) for one in (own if isinstance(own, list) else [own])] for own in (old, new)
    )
    factor = (
        before[0].factor_to(after[0]) if len(before) == len(after) == 1 and before[0] and after[0] else None
    )
    if not before or before == after or factor == 1:
        return
    shown = []
    for label, cell in inherited:
        number = parse_fraction(cell) if isinstance(cell, str) else None
        if number is None and cell is not None:
            shown.append(label)
        elif number:
            shown.append(f"{label}: {number_text(number * factor)}" if factor and field == "unit" else label)
    if shown:
        listed = [*shown[:_SHOWN], *["…"] * (len(shown) > _SHOWN)]
        units = {"old": flow_text(old), "new": flow_text(new)}
        yield error("replacing.relabelled", place_of(changes[field]), name=name, rows=listed, **units)
