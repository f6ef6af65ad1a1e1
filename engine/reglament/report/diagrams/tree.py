"""A tree of gates, cut into drawings that each fit the page and are joined by transfer triangles."""

from __future__ import annotations

from collections import Counter, deque
from dataclasses import dataclass, field, replace

import numpy as np

from reglament.model.report import Nodes, TreeBlock
from reglament.report.diagrams import shapes
from reglament.report.diagrams.gates import Item, draw_trees
from reglament.report.narrator import Narrator
from reglament.report.parts import Drawing

_DRAWINGS, _MOST_DRAWINGS = 6, 40
# What one drawing holds: columns across, levels down, and events stacked in one column.
_COLUMNS, _LEVELS, _STACK = 8, 4, 4


@dataclass
class _Circuit:
    # Each name with the table and the row that describe it.
    gates: dict[str, int]
    events: dict[str, tuple[Nodes, int]]
    inputs: dict[str, list[str]]
    uses: Counter[str]


@dataclass
class _Cutter:
    narrator: Narrator
    block: TreeBlock
    circuit: _Circuit
    most: int
    # The gates whose inputs have been drawn.
    opened: dict[str, Item] = field(default_factory=dict)
    # Gates that were drawn as triangles, in that order.
    transfers: list[Item] = field(default_factory=list)

    def cut(self, roots: list[str]) -> list[Item]:
        waiting, drawings = deque(roots), list[Item]()
        while waiting and len(drawings) < self.most:
            name = waiting.popleft()
            if name not in self.opened:
                known = len(self.transfers)
                drawings.append(self._grow(name))
                waiting += [item.caption.id for item in self.transfers[known:]]
        referred = {item.caption.id for item in self.transfers}
        for number, target in enumerate((own for name, own in self.opened.items() if name in referred), 1):
            target.number = str(number)
        for item in self.transfers:
            item.inside = self.opened[item.caption.id].number if item.caption.id in self.opened else "…"
        return drawings

    def _grow(self, name: str) -> Item:
        """Opens gates level by level while the drawing stays narrow enough."""
        root, columns = self._item(name), 1
        level = deque([(root, 1)])
        while level:
            item, depth = level.popleft()
            name = item.caption.id
            gates, stacks = self._arranged(name)
            wider = max(len(gates) + len(stacks) - 1, 0)
            if item is not root and (name in self.opened or depth > _LEVELS or columns + wider > _COLUMNS):
                self.transfers.append(item)
                continue
            self.opened[name], columns = item, columns + wider
            self._open(item, gates, stacks)
            level += [(inner, depth + 1) for inner in item.gates]
        return root

    def _arranged(self, name: str) -> tuple[list[str], list[list[str]]]:
        """A gate's inputs: other gates a column each, and events in stacks once they are many."""
        inputs = self.circuit.inputs.get(name, [])
        gates = [own for own in inputs if own in self.circuit.gates]
        events = [own for own in inputs if own not in self.circuit.gates]
        height = 1 if len(inputs) <= 3 else min(_STACK, (len(events) + 1) // 2) or 1
        return gates, [events[start : start + height] for start in range(0, len(events), height)]

    def _open(self, item: Item, gates: list[str], stacks: list[list[str]]) -> None:
        """Only a drawing's top gate can have more inputs than fit; they are counted in its last column."""
        inputs = len(self.circuit.inputs.get(item.caption.id, []))
        if len(gates) + len(stacks) > _COLUMNS + 2:
            gates = gates[: _COLUMNS + 1 - min(len(stacks), 2)]
            stacks = stacks[: _COLUMNS + 1 - len(gates)]
        item.gates = [self._item(own) for own in gates]
        item.stacks = [[self._item(own) for own in stack] for stack in stacks]
        if hidden := inputs - len(gates) - sum(map(len, stacks)):
            words = self.narrator.words("more_inputs", count=self.narrator.count(hidden))
            item.stacks.append([Item(shapes.Caption("", words), "more")])
        item.kind, item.inside = self._kind(self.circuit.gates[item.caption.id], inputs)

    def _item(self, name: str) -> Item:
        circuit = self.circuit
        if name in circuit.gates:
            return Item(
                shapes.caption_of(self.narrator, self.block.gates, circuit.gates[name], name), "transfer"
            )
        if name not in circuit.events:
            return Item(shapes.Caption(name), "undeveloped")
        nodes, row = circuit.events[name]
        caption = shapes.caption_of(self.narrator, nodes, row, name)
        if nodes.house and not (state := self.narrator.single(nodes.house, row)).missing:
            return Item(replace(caption, values=(state.text,)), "house")
        return Item(caption, "repeated" if circuit.uses[name] > 1 else "event")

    def _kind(self, row: int, inputs: int) -> tuple[str, str]:
        """The symbol, and what is written in it."""
        narrator, block = self.narrator, self.block
        kind = (shapes.ids_of(narrator, block.kind, np.array([row]))[0] or "").lower()
        if kind == "atleast" and block.least:
            return "or", f"{narrator.single(block.least, row).text}/{inputs}"
        if kind in ("and", "or", "not", "xor", "nand", "nor"):
            return kind, narrator.words(f"gate_{kind}")
        return "other", narrator.single(block.kind, row).text


def tree_drawing(narrator: Narrator, block: TreeBlock, owner: int | None) -> Drawing | None:
    circuit = _circuit(narrator, block, owner)
    if not circuit.gates:
        return None
    chosen = (
        shapes.ids_of(narrator, block.root, np.array([*circuit.gates.values()][:1])) if block.root else []
    )
    roots = [name for name in chosen if name and name in circuit.gates]
    roots = roots or [name for name in circuit.gates if not circuit.uses[name]] or [next(iter(circuit.gates))]
    cutter = _Cutter(narrator, block, circuit, min(block.rows.top or _DRAWINGS, _MOST_DRAWINGS))
    drawings, words = cutter.cut(roots), narrator.words
    notes = [words("tree_key"), *[words("tree_transfers")] * bool(cutter.transfers)]
    if any(item.kind == "house" for drawing in drawings for item in drawing.walk()):
        notes.append(words("tree_house"))
    if len(cutter.opened) < len(circuit.gates):
        notes.append(words("gates_of", shown=len(cutter.opened), total=narrator.count(len(circuit.gates))))
    values = [shown for nodes in (block.gates, *block.leaves) for shown in nodes.values]
    if names := dict.fromkeys(shapes.key_to(narrator, values, np.zeros(0, int))):
        notes.append(words("on_nodes", names="; ".join(names)))
    return Drawing(svgs=draw_trees(drawings), notes=notes)


def _circuit(narrator: Narrator, block: TreeBlock, owner: int | None) -> _Circuit:
    def rows_by_name(nodes: Nodes) -> dict[str, int]:
        rows = narrator.reader.pick(nodes.rows, owner, None).among
        names = shapes.ids_of(narrator, nodes.id, rows)
        return {name: row for name, row in zip(names, rows.tolist(), strict=True) if name is not None}

    gates = rows_by_name(block.gates)
    if not gates:
        return _Circuit({}, {}, {}, Counter())
    events = {
        name: (nodes, row) for nodes in reversed(block.leaves) for name, row in rows_by_name(nodes).items()
    }
    rows = narrator.reader.pick(block.edges.rows, owner, None).rows
    inputs: dict[str, list[str]] = {}
    starts, ends = (shapes.ids_of(narrator, end, rows) for end in (block.edges.start, block.edges.end))
    for start, end in zip(starts, ends, strict=True):
        if start in gates and start is not None:
            inputs.setdefault(start, []).append(end or "?")
    return _Circuit(gates, events, inputs, Counter(name for names in inputs.values() for name in names))
