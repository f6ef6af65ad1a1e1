"""Bars for rows, or at the points of an axis; side by side or stacked."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.axes import Axes

from reglament.evaluation.context import Numbers
from reglament.evaluation.values import Array
from reglament.model.report import PlotBlock, Series
from reglament.report.narrator import Narrator, numbers_of, unit_of
from reglament.report.parts import Drawing
from reglament.report.plots.canvas import FAINT, INK, MUTED, Canvas, colour, short
from reglament.report.reader import Picked

_ROWS, _COLOURS, _PANELS = 15, 8, 4
_MOST_ROWS, _MOST_COLOURS, _MOST_PANELS, _MOST_POINTS = 60, 20, 12, 120
_FULL_WIDTH = 0.72
_ROWS_A_CHUNK = 100_000


@dataclass(frozen=True)
class _Layer:
    """Bars of one colour, one at each position."""

    name: str
    ink: str
    heights: Array
    ends: tuple[Array, ...] = ()


def bars(narrator: Narrator, block: PlotBlock, owner: int | None) -> Drawing | None:
    panelled = block.panels or len(block.y) > 1
    usual, most = (_PANELS, _MOST_PANELS) if panelled else (_COLOURS, _MOST_COLOURS)
    picked = narrator.reader.pick(block.rows, owner, usual if block.along else _ROWS)
    picked = replace(picked, rows=picked.rows[: most if block.along else _MOST_ROWS])
    cells = [narrator.reader.cells(series.value, picked.rows, block.along) for series in block.y]
    numbers = np.concatenate([own.numbers.ravel() for own in cells])
    if not (numbers > 0 if "y" in block.log else ~np.isnan(numbers)).any():
        return None
    names = narrator.names(block.rows, picked.rows)
    if owner is not None and block.rows.owner == ():
        names = [""]
    if block.along:
        canvas = _at_points(narrator, block, picked, names, panelled)
    else:
        canvas = _for_rows(narrator, block, picked.rows, names)
    canvas.note_gaps(any(own.lacking.any() for own in cells))
    has_rest = bool(block.along) and block.stacked and not panelled
    return canvas.drawing(picked.rows, narrator.coverage(picked, cut=not has_rest))


def _layer(
    narrator: Narrator, block: PlotBlock, series: Series, rows: Numbers, name: str, ink: str
) -> _Layer:
    heights, *ends = (
        numbers_of(shown, narrator.reader.cells(shown, rows, block.along))[:, :_MOST_POINTS].ravel()
        for shown in (series.value, *series.ends)
    )
    return _Layer(name, ink, heights, tuple(ends))


def _by_value(canvas: Canvas, rows: Numbers) -> list[_Layer]:
    block = canvas.block
    names = [canvas.label(series.value, rows) if len(block.y) > 1 else "" for series in block.y]
    return [
        _layer(canvas.narrator, block, series, rows, name, colour(index))
        for index, (series, name) in enumerate(zip(block.y, names, strict=True))
    ]


def _for_rows(narrator: Narrator, block: PlotBlock, rows: Numbers, names: list[str]) -> Canvas:
    abreast = 1 if block.stacked else len(block.y)
    labels = ["\n".join(textwrap.wrap(short(name, 84), 44)) for name in names]
    pitch = max(0.12 + 0.11 * abreast, 0.34 if any("\n" in label for label in labels) else 0)
    canvas = Canvas(narrator, block, [""], 0.9 + len(rows) * pitch)
    panel, positions = canvas.panels[0], np.arange(len(rows))
    _draw(canvas, panel, positions, _by_value(canvas, rows), lying=True)
    panel.set_yticks(positions, labels, color=INK)
    panel.set_ylim(len(rows) - 0.4, -0.9 if block.levels else -0.6)
    panel.tick_params(axis="y", length=0)
    panel.grid(False, axis="y")
    canvas.levels(panel, rows, swapped=True)
    if len(block.y) == 1:
        _write_values(canvas, panel, block.y[0], rows)
    canvas.scale_y(panel, rows, swapped=True)
    return canvas


def _write_values(canvas: Canvas, panel: Axes, series: Series, rows: Numbers) -> None:
    """In a column to the right of the plot, where no bar or whisker can cover them."""
    for position, cell in enumerate(canvas.narrator.column(series.value, rows)):
        place = panel.get_yaxis_transform()
        text = cell.text if cell.missing else canvas.words.amount(cell.text, unit_of(series.value))
        panel.text(1.01, position, text, transform=place, va="center", color=MUTED, fontsize=8.5)


def _at_points(
    narrator: Narrator, block: PlotBlock, picked: Picked, names: list[str], panelled: bool
) -> Canvas:
    span, rows = narrator.reader.span(block.along or ""), picked.rows
    positions = np.array(span[:_MOST_POINTS])
    canvas = Canvas(narrator, block, names if panelled else [""])
    if len(positions) < len(span):
        canvas.notes.append(
            narrator.words("points_of", shown=len(positions), total=narrator.count(len(span)))
        )
    for index, panel in enumerate(canvas.panels):
        if panelled:
            layers = _by_value(canvas, rows[[index]])
        else:
            layers = [
                _layer(narrator, block, block.y[0], rows[[own]], name, colour(own))
                for own, name in enumerate(names)
            ]
            layers += _rest(canvas, picked) if block.stacked else []
        _draw(canvas, panel, positions, layers, lying=False)
        panel.grid(False, axis="x")
        panel.set_xlim(positions[0] - 0.6, positions[-1] + 0.6)
        canvas.levels(panel, rows[[index]] if panelled else rows)
        canvas.scale_x(panel, rows)
        canvas.scale_y(panel, rows)
    return canvas


def _rest(canvas: Canvas, picked: Picked) -> list[_Layer]:
    """The rows beyond the top as one layer, so that a stack's height is the whole."""
    narrator, block = canvas.narrator, canvas.block
    others = np.setdiff1d(picked.among, picked.rows, assume_unique=True)
    if not len(others):
        return []
    shown, total, lacking = block.y[0].value, np.zeros(1), False
    step = max(_ROWS_A_CHUNK // len(narrator.reader.span(block.along or "")), 1)
    for start in range(0, len(others), step):
        cells = narrator.reader.cells(shown, others[start : start + step], block.along)
        total = total + np.nansum(numbers_of(shown, cells)[:, :_MOST_POINTS], axis=0)
        lacking |= bool(cells.lacking.any())
    canvas.note_gaps(lacking)
    name = narrator.words("others_incomplete" if lacking else "others", count=narrator.count(len(others)))
    return [_Layer(name, FAINT, total)]


def _draw(canvas: Canvas, panel: Axes, positions: Array, layers: list[_Layer], *, lying: bool) -> None:
    stacked = canvas.block.stacked
    width = _FULL_WIDTH if stacked else _FULL_WIDTH / len(layers)
    above, below = np.zeros(len(positions)), np.zeros(len(positions))
    for index, layer in enumerate(layers):
        heights = canvas.on_scale(layer.heights, "y")
        known = ~np.isnan(heights)
        if not known.any():
            continue
        centres = positions + (0 if stacked else (index - (len(layers) - 1) / 2) * width)
        base = np.where(heights < 0, below, above)
        shapes = (panel.barh if lying else panel.bar)(
            centres[known],
            heights[known],
            width,
            base[known],
            color=layer.ink,
            edgecolor="white",
            linewidth=0.4,
        )
        for shape in shapes:
            # Whiskers must show against their bar, and only zero may be the edge of the plot.
            shape.set_alpha(0.55 if layer.ends else 1)
            (shape.sticky_edges.x if lying else shape.sticky_edges.y)[:] = [0]
        if layer.name:
            canvas.legend.setdefault(layer.name, shapes[0])
        if layer.ends:
            low, high = (base + end for end in layer.ends)
            middle, half = (low + high) / 2, np.abs(high - low) / 2
            x, y = (middle, centres) if lying else (centres, middle)
            spread = {"xerr" if lying else "yerr": half}
            panel.errorbar(x, y, fmt="none", ecolor=INK, elinewidth=1, capsize=3, **spread)
        if stacked:
            above, below = (
                above + np.where(heights > 0, heights, 0),
                below + np.where(heights < 0, heights, 0),
            )
