"""Every row as a point, with the leading ones named."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, MaxNLocator

from reglament.evaluation.values import Array
from reglament.model.definitions import Quantity
from reglament.model.report import PlotBlock
from reglament.report.narrator import Narrator, numbers_of
from reglament.report.parts import Drawing
from reglament.report.plots.canvas import FAINT, INK, MUTED, Canvas, colour, lay_out, short

_NAMED, _MOST_NAMED, _CLASSES = 8, 30, 9
# Beyond this many, points are drawn as a picture, and only one in each cell of a fine grid.
_MOST_SHAPES, _GRID = 1500, 400
_MARKERS = "osD^vPX<>"
# Where a name may stand, in points from its marker, nearest first.
_OFFSETS = [
    (side * 7, rise) for rise in (0, 11, -11, 22, -22, 33, -33, 44, -44, -55, -66) for side in (1, -1)
]
_SIGN_WIDTH, _TEXT_HEIGHT = 4.8, 10


def scatter(narrator: Narrator, block: PlotBlock, owner: int | None) -> Drawing | None:
    assert block.x
    picked = narrator.reader.pick(block.rows, owner, _NAMED)
    picked = replace(picked, rows=picked.rows[:_MOST_NAMED])
    rows = picked.among
    x, y = (numbers_of(own, narrator.reader.cells(own, rows))[:, 0] for own in (block.x, block.y[0].value))
    unknown = int(np.isnan(x + y).sum())
    canvas = Canvas(narrator, block, [""], 4.4)
    x, y = canvas.on_scale(x, "x"), canvas.on_scale(y, "y")
    known = ~np.isnan(x + y)
    if not known.any():
        return None
    panel = canvas.panels[0]
    _points(canvas, panel, rows[known], x[known], y[known])
    canvas.levels(panel, rows)
    panel.margins(0.06)
    canvas.scale_x(panel, rows)
    canvas.scale_y(panel, rows)
    if block.contours:
        _contours(canvas, panel, x[known] * y[known])
    places = np.searchsorted(rows, picked.rows)
    named = zip(narrator.names(block.rows, picked.rows), x[places], y[places], strict=True)
    _name_points(panel, [point for point, drawn in zip(named, known[places], strict=True) if drawn])
    notes = narrator.coverage(replace(picked, unranked=0), cut=False)
    notes += [narrator.words("not_plotted", count=narrator.count(unknown))] * bool(unknown)
    return canvas.drawing(rows, notes)


def _points(canvas: Canvas, panel: Axes, rows: Array, x: Array, y: Array) -> None:
    narrator, block = canvas.narrator, canvas.block
    classes: list[tuple[str, Array]] = [("", np.arange(len(rows)))]
    if block.group:
        classes, count = narrator.classes(block.group, rows, _CLASSES)
        if count > _CLASSES:
            rest = np.setdiff1d(np.arange(len(rows)), np.concatenate([members for _, members in classes]))
            classes.append((narrator.words("others", count=narrator.count(len(rest))), rest))
        if block.group.type.kind == "boolean":
            classes = [(f"{canvas.label(block.group, rows)}: {name}", members) for name, members in classes]
    crowded = len(rows) > _MOST_SHAPES
    cells = _cell(x, "x" in block.log) * (_GRID + 1) + _cell(y, "y" in block.log)
    for index, (name, members) in enumerate(classes):
        drawn = members[np.unique(cells[members], return_index=True)[1]] if crowded else members
        ink, marker = colour(index) if index < _CLASSES else FAINT, _MARKERS[index % len(_MARKERS)]
        size, opacity = (2.5, 0.5) if crowded else (6 if len(rows) < 200 else 4, 0.85)
        panel.plot(x[drawn], y[drawn], marker, color=ink, ms=size, mew=0, alpha=opacity, rasterized=crowded)
        if name:
            canvas.legend[name] = Line2D(
                [], [], color=ink, marker=marker, linestyle="none", markeredgewidth=0
            )


def _cell(numbers: Array, log: bool) -> Array:
    along = np.log(numbers) if log else numbers
    cells: Array = ((along - along.min()) / (np.ptp(along) or 1) * _GRID).astype(np.int64)
    return cells


def _contours(canvas: Canvas, panel: Axes, products: Array) -> None:
    block, products = canvas.block, products[products > 0]
    if not len(products):
        return
    (left, right), (bottom, top) = panel.get_xlim(), panel.get_ylim()
    low, high = float(products.min()), float(products.max())
    locator = LogLocator(numticks=7) if block.log and high / low > 20 else MaxNLocator(4, steps=[1, 2, 5, 10])
    # A product of a share shown in per cent is still the product of the share.
    percents = 100 ** sum(bool(own and own.percent) for own in (block.x, block.y[0].value))
    sources = [own.source for own in (block.x, block.y[0].value) if own]
    units = [own.unit for own in sources if isinstance(own, Quantity) and own.unit not in ("", "1")]
    for level in [float(tick) for tick in locator.tick_values(low, high) if 0 < tick <= high * 1.5]:
        start, end = max(left, level / top), min(right, level / bottom if bottom > 0 else right)
        if top > 0 and 0 < start < end:
            x = np.geomspace(start, end, 80)
            (line,) = panel.plot(x, level / x, color=FAINT, linewidth=0.9, linestyle=(0, (4, 3)), zorder=1)
            canvas.legend.setdefault(canvas.words("contours"), line)
            text = canvas.words.amount(canvas.words.number(level / percents), "*".join(units))
            place = (x[-1], level / x[-1])
            look: dict[str, Any] = {"textcoords": "offset points", "ha": "right", "annotation_clip": False}
            panel.annotate(text, place, (0, 7), color=MUTED, fontsize=7.5, **look).set_in_layout(False)
    panel.set_xlim(left, right)
    panel.set_ylim(bottom, top)


def _name_points(panel: Axes, points: list[tuple[str, float, float]]) -> None:
    """Each name takes the nearest place that is inside the plot and clear of other names and their points."""
    figure = panel.get_figure(root=True)
    assert figure
    lay_out(figure)
    to_points = 72 / figure.dpi
    frame = np.array(panel.get_window_extent().extents) * to_points
    spots = [panel.transData.transform((x, y)) * to_points for _, x, y in points]
    taken = [(x - 3, y - 3, x + 3, y + 3) for x, y in spots]
    for (name, x, y), (across, up) in zip(points, spots, strict=True):
        text = short(name, 34)
        width = len(text) * _SIGN_WIDTH
        for shift, rise in _OFFSETS:
            left = across + shift - width * (shift < 0)
            box = (left, up + rise - _TEXT_HEIGHT / 2, left + width, up + rise + _TEXT_HEIGHT / 2)
            inside = frame[0] <= box[0] and box[2] <= frame[2] and frame[1] <= box[1] and box[3] <= frame[3]
            if inside and not any(_overlap(box, other) for other in taken):
                taken.append(box)
                side = "left" if shift > 0 else "right"
                leader = {
                    "arrowstyle": "-",
                    "color": MUTED,
                    "linewidth": 0.5,
                    "shrinkA": 0,
                    "relpos": (shift < 0, 0.5),
                }
                panel.annotate(
                    text,
                    (x, y),
                    (shift, rise),
                    textcoords="offset points",
                    ha=side,
                    va="center",
                    fontsize=8,
                    color=INK,
                    arrowprops=leader if rise else None,
                ).set_in_layout(False)
                break


def _overlap(first: tuple[float, ...], second: tuple[float, ...]) -> bool:
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]
