"""One drawing of a tree, in the usual symbols for gates and events."""

from __future__ import annotations

from dataclasses import dataclass, field

from reglament.report.diagrams import shapes
from reglament.report.diagrams.shapes import LINE_HEIGHT, Caption, element, hinted, text_lines

_COLUMN, _BOX, _SIGNS = 126, 112, 18
_SYMBOL, _GAP, _EVENT_SYMBOL, _MARGIN = 46, 26, 26, 10

# From the middle of the symbol's top, which is its output.
_AND = "m0 0a19 19 0 0 1 19 19v17h-38v-17a19 19 0 0 1 19 -19z"
_OR = "m0 0q19 10 19 38q-19 -11 -38 0q0 -28 19 -38z"
_XOR = _OR + "m-19 43q19 -11 38 0"
_NOT = "m0 0l21 36h-42z"
_BUBBLE = "m-4 -4a4 4 0 1 0 8 0a4 4 0 1 0 -8 0"
_GATES = {
    "and": _AND,
    "or": _OR,
    "xor": _XOR,
    "nand": _AND,
    "nor": _OR,
    "not": _NOT,
    "other": "m-56 4h112v28h-112z",
    "transfer": "m0 0l17 28h-34z",
}
_CIRCLE = "m-9 9a9 9 0 1 0 18 0a9 9 0 1 0 -18 0"
_EVENTS = {
    "event": _CIRCLE,
    "repeated": _CIRCLE,
    "undeveloped": "m0 0l12 9l-12 9l-12 -9z",
    "house": "m0 0l10 8v11h-20v-11z",
}


@dataclass(eq=False)
class Item:
    caption: Caption
    kind: str
    inside: str = ""
    gates: list[Item] = field(default_factory=list)
    stacks: list[list[Item]] = field(default_factory=list)
    # Set on a gate that transfer triangles lead to.
    number: str = ""

    @property
    def columns(self) -> int:
        return max(sum(gate.columns for gate in self.gates) + len(self.stacks), 1)

    def walk(self) -> list[Item]:
        events = [event for stack in self.stacks for event in stack]
        return [self, *events, *(inner for gate in self.gates for inner in gate.walk())]


def draw_trees(roots: list[Item]) -> list[str]:
    """All at one scale."""
    widest = max(root.columns for root in roots) * _COLUMN + 2 * _MARGIN
    return [_draw_tree(root, widest) for root in roots]


def _draw_tree(root: Item, widest: float) -> str:
    painter = _Painter(max(len(_lines(item.caption)) for item in root.walk()) * LINE_HEIGHT + 10)
    painter.gate(root, _MARGIN, _MARGIN)
    width = root.columns * _COLUMN + 2 * _MARGIN
    title = root.caption.label or root.caption.id
    return shapes.picture(width, painter.bottom + _MARGIN, title, [*painter.wires, *painter.shapes], widest)


def _lines(caption: Caption) -> list[tuple[str, str]]:
    return [
        *(("name", line) for line in shapes.wrapped(caption.id, _SIGNS - 2, 2)),
        *(("", line) for line in shapes.wrapped(caption.label, _SIGNS, 4)),
        *(("value", line) for value in caption.values for line in shapes.wrapped(value, _SIGNS, 1)),
    ]


@dataclass
class _Painter:
    box_height: float
    wires: list[str] = field(default_factory=list)
    shapes: list[str] = field(default_factory=list)
    bottom: float = 0

    def gate(self, item: Item, left: float, top: float) -> float:
        """Draws a gate with all that is under it, and gives the x of its middle."""
        foot = top + self.box_height
        below, joints = foot + _SYMBOL + _GAP, []
        for gate in item.gates:
            joints.append(self.gate(gate, left, below))
            left += gate.columns * _COLUMN
        for stack in item.stacks:
            joints.append(self.stack(stack, left, below))
            left += _COLUMN
        x = (joints[0] + joints[-1]) / 2 if joints else left + _COLUMN / 2
        bus = below - _GAP / 2
        path = f"M{x} {foot}V{bus if joints else foot + 10}"
        if joints:
            path += f"M{joints[0]} {bus}H{joints[-1]}" + "".join(
                f"M{joint} {bus}V{below}" for joint in joints
            )
        self.wires.append(element("path", "wire", d=path))
        self.box(item, x, top, "box")
        self.symbol(item.kind, item.inside, x, foot + 10)
        if item.number:
            tip = x + (_BOX / 2 + 20 if item.kind == "other" else 42)
            self.wires.append(element("path", "wire", d=f"M{x} {foot + 5}H{tip}v5"))
            self.symbol("transfer", item.number, tip, foot + 10)
        return x

    def stack(self, events: list[Item], left: float, top: float) -> float:
        """Several events hang on a wire at their side, lest they seem to feed each other."""
        x, pitch = left + _COLUMN / 2, self.box_height + _EVENT_SYMBOL + 6
        side = x - _BOX / 2 - 6
        for index, event in enumerate(events):
            own = top + index * pitch
            foot = own + self.box_height
            self.box(event, x, own, "box event" if event.kind != "more" else "box more")
            if event.kind in _EVENTS:
                self.wires.append(element("path", "wire", d=f"M{x} {foot}v5"))
                self.shapes.append(
                    element("path", f"symbol {event.kind}", d=f"M{x} {foot + 5}{_EVENTS[event.kind]}")
                )
            if len(events) > 1:
                self.wires.append(element("path", "wire", d=f"M{side} {top}V{own + self.box_height / 2}h6"))
            self.bottom = max(self.bottom, foot + _EVENT_SYMBOL)
        return side if len(events) > 1 else x

    def box(self, item: Item, x: float, top: float, style: str) -> None:
        frame = element("rect", style, x=x - _BOX / 2, y=top, width=_BOX, height=self.box_height)
        words = text_lines(x, top + self.box_height / 2, _lines(item.caption))
        self.shapes.append(hinted(f"{item.caption.id} {item.caption.label}", frame + words))

    def symbol(self, kind: str, inside: str, x: float, top: float) -> None:
        self.shapes.append(element("path", f"symbol {kind}", d=f"M{x} {top}{_GATES[kind]}"))
        if kind in ("not", "nand", "nor"):
            self.shapes.append(element("path", "symbol", d=f"M{x} {top}{_BUBBLE}"))
        lines = [("sign", line) for line in shapes.wrapped(inside, _SIGNS, 2)]
        self.shapes.append(text_lines(x, top + (26 if kind == "not" else 19), lines))
        self.bottom = max(self.bottom, top + _SYMBOL)
