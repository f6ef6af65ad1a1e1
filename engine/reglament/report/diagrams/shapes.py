"""SVG elements, and the words of the nodes that they show. Every text is escaped here."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from reglament.evaluation.context import Numbers
from reglament.model.definitions import Quantity
from reglament.model.report import Nodes, Shown
from reglament.report.narrator import Narrator

LINE_HEIGHT = 13
_PAGE_WIDTH = 860


@dataclass(frozen=True)
class Caption:
    id: str
    label: str = ""
    values: tuple[str, ...] = ()
    marked: bool = False


def ids_of(narrator: Narrator, shown: Shown, rows: Numbers) -> list[str | None]:
    cells = narrator.reader.cells(shown, rows)
    data, enum = cells.data[:, 0].tolist(), shown.type.enum
    names = [enum.names[cell] if enum else str(int(cell) if shown.type.numeric else cell) for cell in data]
    return [None if absent else name for name, absent in zip(names, cells.absent[:, 0].tolist(), strict=True)]


def amounts(narrator: Narrator, values: Sequence[Shown], row: int) -> tuple[str, ...]:
    """Each under its own label or symbol, where it has one. A missing value is a dash."""
    texts = []
    for shown in values:
        symbol = shown.source.symbol if isinstance(shown.source, Quantity) else ""
        name, amount = shown.label[narrator.language] or symbol, narrator.amount(shown, row)
        texts.append(f"{name} = {amount}" if name and len(name) < 8 else amount)
    return tuple(texts)


def key_to(narrator: Narrator, values: Sequence[Shown], rows: Numbers) -> list[str]:
    """What the numbers on a drawing are."""
    return [narrator.heading(shown, rows).label for shown in values]


def caption_of(narrator: Narrator, nodes: Nodes, row: int, name: str) -> Caption:
    label = narrator.single(nodes.label, row) if nodes.label else None
    marked = nodes.highlight is not None and narrator.reader.allows(nodes.highlight, row)
    text = label.text if label and not label.missing else ""
    return Caption(name, text, amounts(narrator, nodes.values, row), marked)


def wrapped(text: str, width: int, most_lines: int) -> list[str]:
    lines = textwrap.wrap(text, width)
    return (
        lines
        if len(lines) <= most_lines
        else [*lines[: most_lines - 1], lines[most_lines - 1][: width - 1] + "…"]
    )


def element(tag: str, style: str, **geometry: float | str) -> str:
    attributes = (
        f'{name}="{value if isinstance(value, str) else round(value, 1)}"' for name, value in geometry.items()
    )
    return f'<{tag} class="{style}" {" ".join(attributes)}/>'


def text_lines(x: float, middle: float, lines: Sequence[tuple[str, str]]) -> str:
    """Lines of text with their styles, centred on a point."""
    first = middle - (len(lines) - 1) * LINE_HEIGHT / 2 + 4
    return "".join(
        f'<text class="{style}" x="{x:.1f}" y="{first + index * LINE_HEIGHT:.1f}">{escape(text)}</text>'
        for index, (style, text) in enumerate(lines)
    )


def hinted(hint: str, content: str) -> str:
    return f"<g><title>{escape(hint)}</title>{content}</g>"


def picture(width: float, height: float, title: str, content: Iterable[str], widest: float = 0) -> str:
    """`widest` is the width of the widest picture that this one shares a scale with."""
    share = width / max(width, widest, _PAGE_WIDTH)
    size = f'style="width:{share:.1%}" viewBox="0 0 {width:.0f} {height:.0f}"'
    return f'<svg class="diagram" role="img" aria-label="{escape(title)}" {size}>{"".join(content)}</svg>'
