"""Reads the `report` section into its checked form."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from reglament.compiler.formulas import Compiler
from reglament.compiler.report_values import Names, Usage, listed
from reglament.compiler.scalars import flag, text_of
from reglament.loading.nodes import YamlMap, place_of
from reglament.model import report
from reglament.model.definitions import GLOBAL
from reglament.model.types import NONE, NUMBER

Common = dict[str, Any]


def read_report(compiler: Compiler) -> report.Report:
    usage = Usage()
    entries = dict(compiler.draft.entries("report"))
    names = Names(compiler, usage, GLOBAL)
    sections = [_section(name, entries[name], names) for name in _in_order(entries, compiler)]
    found = tuple(section for section in sections if section)
    return report.Report(found, tuple(usage.variables), tuple(usage.settings))


def _in_order(entries: dict[str, YamlMap], compiler: Compiler) -> list[str]:
    order = list(entries)
    # Sections that follow the same one keep the order that they were written in.
    followers: dict[str, str] = {}
    for name, entry in entries.items():
        side = "before" if "before" in entry else "after"
        other = entry.get(side)
        if other is None:
            continue
        if other == name or other not in entries:
            compiler.draft.unknown("report.unknown_section", place_of(other), other, entries.keys() - {name})
            continue
        order.remove(name)
        if side == "before":
            order.insert(order.index(other), name)
        else:
            order.insert(order.index(followers.get(other, other)) + 1, name)
            followers[other] = name
    return order


def _section(name: str, entry: YamlMap, outer: Names) -> report.Section | None:
    each, names = None, outer
    if "each" in entry:
        repeat = entry["each"] if isinstance(entry["each"], dict) else {"of": entry["each"]}
        inner = _entering(repeat["of"], outer)
        if inner is None:
            return None
        each, names = _rows(repeat, inner, outer), inner
    blocks = [_block(block, names) for block in entry["blocks"]]
    return report.Section(
        str(name),
        text_of(entry["title"]),
        tuple(block for block in blocks if block),
        text_of(entry.get("clause")),
        outer.condition(entry.get("when")),
        each,
    )


def _entering(entity: str, outer: Names) -> Names | None:
    model = outer.compiler.model
    if entity not in model.entities:
        outer.compiler.draft.unknown("model.unknown_entity", place_of(entity), entity, model.entities)
        return None
    return replace(outer, entity=str(entity))


def _rows(entry: Any, names: Names, outer: Names) -> report.Rows:
    owner = None
    if GLOBAL not in (outer.entity, names.entity):
        same = outer.entity == names.entity
        route = () if same else names.compiler.routes.follow(names.entity, outer.entity)
        owner = route if route is not None and all(hop.kind == "up" for hop in route) else None
    return report.Rows(
        names.entity,
        names.condition(entry.get("where")),
        tuple(names.value(term, signed=True) for term in listed(entry.get("sort"))),
        int(entry["top"]) if "top" in entry else None,
        names.values(entry["name"]) if "name" in entry else None,
        owner,
    )


def _block(entry: YamlMap, outer: Names) -> report.Block | None:
    kind = next(kind for kind in _READERS if kind in entry)
    entity = entry.get("of") if kind in ("text", "figures") else entry[kind]
    names = outer if entity is None else _entering(entity, outer)
    if names is None:
        return None
    names = replace(names, at=names.points(entry.get("at")))
    common = {
        "rows": _rows(entry, names, outer),
        "when": outer.condition(entry.get("when")),
        "in_terminal": entry.get("terminal") in ("true", "only"),
        "in_files": entry.get("terminal") != "only",
        **{key: text_of(entry.get(key)) for key in ("title", "note", "empty")},
    }
    return _READERS[kind](entry, names, outer, common)


def _text(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block:
    words = entry["text"]
    return report.TextBlock(words=text_of(words), placeholders=names.placeholders(words), **common)


def _figures(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block:
    return report.FiguresBlock(values=names.values(entry["figures"]), **common)


def _table(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block:
    along = names.axis(entry.get("along"))
    columns = []
    for node in listed(entry["columns"]):
        column = names.value(node, (along,) if along else tuple(names.compiler.model.axes))
        for axis in column.free_axes[1:] if not along else ():
            text = node["value"] if isinstance(node, dict) else node
            names.complain("varies", text, name=text, axis=axis)
        columns.append(column)
    highlight = names.condition(entry.get("highlight"))
    warned = flag(entry, "warned")
    return report.TableBlock(
        columns=tuple(columns), along=along, highlight=highlight, warned=warned, **common
    )


def _series(node: Any, names: Names, along: tuple[str | None]) -> report.Series:
    entry = node if isinstance(node, dict) else {}
    value = names.number(node, along)
    inner = replace(names, at=names.at | value.at)
    ends = (inner.number(entry[end], along) for end in ("low", "high") if end in entry)
    return report.Series(
        value,
        tuple(replace(end, percent=value.percent) for end in ends),
        str(entry.get("mark", "")),
        str(entry.get("style", "solid")),
    )


def _plot(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block:
    kind = next(kind for kind in ("lines", "bars", "scatter") if kind in entry)
    along = names.axis(entry.get("along"))
    # A misspelt axis is reported once, not again for each value that varies.
    free = (along or next(iter(names.compiler.model.axes), None) if "along" in entry else None,)
    if kind == "lines" and "along" not in entry and "x" not in entry:
        names.complain("needs_x", entry)
    if "split" in entry and "along" in entry:
        names.complain("split_along", entry["split"])
    group = names.optional(entry.get("split", entry.get("colour")))
    if group and "colour" in entry and group.type.kind not in ("enum", "boolean", "text", "none"):
        names.complain("not_a_class", entry["colour"], name=entry["colour"])
    y_range = tuple(float(names.compiler.draft.scalar(end, NUMBER) or 0) for end in entry.get("y_range", ()))
    log = tuple(map(str, entry.get("log", ())))
    if y_range and (y_range[0] >= y_range[1] or ("y" in log and y_range[0] <= 0)):
        names.complain("bad_range", entry["y_range"])
    return report.PlotBlock(
        kind=kind,
        y=tuple(_series(node, names, free) for node in listed(entry["y"])),
        x=names.number(entry["x"], free) if "x" in entry else None,
        along=along,
        group=group,
        levels=tuple(map(names.number, listed(entry.get("levels")))),
        x_levels=tuple(map(names.number, listed(entry.get("x_levels")))),
        log=log,
        x_label=text_of(entry.get("x_label")),
        y_label=text_of(entry.get("y_label")),
        y_range=y_range,
        panels=flag(entry, "panels"),
        stacked=flag(entry, "stacked"),
        contours=flag(entry, "contours"),
        **common,
    )


def _nodes(entry: YamlMap, names: Names, rows: report.Rows) -> report.Nodes | None:
    key = names.compiler.model.entities[names.entity].key
    if "id" not in entry and not key:
        names.complain("needs_id", entry)
        return None
    return report.Nodes(
        rows,
        names.value(entry["id"] if "id" in entry else key[-1]),
        names.optional(entry.get("label")),
        names.values(entry.get("values")),
        names.condition(entry.get("highlight")),
        names.optional(entry.get("house")),
    )


def _edges(entry: YamlMap, block: Names, outer: Names) -> report.Edges | None:
    names = _entering(entry["of"], block)
    if names is None:
        return None
    return report.Edges(
        _rows(entry, names, outer),
        names.value(entry["from"]),
        names.value(entry["to"]),
        names.values(entry.get("values")),
        names.condition(entry.get("highlight")),
    )


def _network(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block | None:
    nodes, edges = _nodes(entry, names, common["rows"]), _edges(entry["edges"], names, outer)
    arrows = flag(entry, "arrows")
    return report.NetworkBlock(nodes=nodes, edges=edges, arrows=arrows, **common) if nodes and edges else None


def _tree(entry: YamlMap, names: Names, outer: Names, common: Common) -> report.Block | None:
    gates, edges = _nodes(entry, names, common["rows"]), _edges(entry["edges"], names, outer)
    leaves = []
    for leaf in entry.get("leaves", ()):
        inner = _entering(leaf["of"], names)
        if inner and (nodes := _nodes(leaf, inner, _rows(leaf, inner, outer))):
            leaves.append(nodes)
    kind = names.value(entry["kind"])
    if kind.type.kind not in ("enum", "text") and kind.type != NONE:
        names.complain("not_a_class", entry["kind"], name=entry["kind"])
    least = names.number(entry["least"]) if "least" in entry else None
    root = names.optional(entry.get("root"))
    if not (gates and edges):
        return None
    return report.TreeBlock(
        gates=gates, edges=edges, leaves=tuple(leaves), kind=kind, least=least, root=root, **common
    )


_READERS: dict[str, Callable[[YamlMap, Names, Names, Common], report.Block | None]] = {
    "text": _text,
    "figures": _figures,
    "table": _table,
    "lines": _plot,
    "bars": _plot,
    "scatter": _plot,
    "tree": _tree,
    "network": _network,
}
