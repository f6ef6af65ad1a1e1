"""Lines along an axis, or through the rows of a table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from reglament.evaluation.context import Numbers
from reglament.evaluation.values import Array
from reglament.model.report import PlotBlock, Series, Shown
from reglament.report.narrator import Narrator, numbers_of, unit_of
from reglament.report.parts import Drawing
from reglament.report.plots.canvas import Canvas, colour

_LINES, _PANELS, _MOST_LINES, _MOST_PANELS = 8, 4, 40, 12
_MOST_POINTS, _MOST_MARKERS = 2000, 15
_MARKERS = "osD^vP"
_LOOKS: dict[str, dict[str, Any]] = {
    "solid": {},
    "dashed": {"linestyle": "--"},
    "steps": {"drawstyle": "steps-post"},
    "points": {"linestyle": "none"},
}


@dataclass(frozen=True)
class _Group:
    """The rows of one line: a single row along an axis, or a row a point."""

    name: str
    rows: Numbers


def lines(narrator: Narrator, block: PlotBlock, owner: int | None) -> Drawing | None:
    panelled = block.panels or len(block.y) > 1
    groups, notes = (_along_axis if block.along else _through_rows)(narrator, block, owner, panelled)
    drawn = [group for group in groups if any(_has_points(narrator, block, y.value, group) for y in block.y)]
    if not drawn:
        return None
    rows = np.concatenate([group.rows for group in drawn])
    named = block.rows.owner != () or owner is None
    titles = [group.name if named else "" for group in drawn] if panelled else [""]
    canvas = Canvas(narrator, block, titles)
    canvas.note_gaps(len(drawn) < len(groups))
    for number, group in enumerate(drawn):
        for index, series in enumerate(block.y):
            panel = canvas.panels[number if panelled else 0]
            name = canvas.label(series.value, rows) if panelled else group.name if named else ""
            _line(canvas, panel, series, group, index if panelled else number, name)
    for panel, group in zip(canvas.panels, drawn, strict=False):
        canvas.levels(panel, group.rows if panelled else rows)
        canvas.scale_x(panel, rows)
        canvas.scale_y(panel, rows)
    return canvas.drawing(rows, notes)


def _along_axis(
    narrator: Narrator, block: PlotBlock, owner: int | None, panelled: bool
) -> tuple[list[_Group], list[str]]:
    picked = narrator.reader.pick(block.rows, owner, _PANELS if panelled else _LINES)
    picked = replace(picked, rows=picked.rows[: _MOST_PANELS if panelled else _MOST_LINES])
    names = narrator.names(block.rows, picked.rows)
    return [_Group(name, picked.rows[[index]]) for index, name in enumerate(names)], narrator.coverage(picked)


def _through_rows(
    narrator: Narrator, block: PlotBlock, owner: int | None, panelled: bool
) -> tuple[list[_Group], list[str]]:
    picked = narrator.reader.pick(block.rows, owner, None)
    notes = narrator.coverage(picked)
    if block.group is None:
        return [_Group("", picked.rows)], notes
    most = _PANELS if panelled else _LINES
    classes, count = narrator.classes(block.group, picked.rows, most)
    notes += [narrator.words("shown_of", shown=most, total=narrator.count(count))] * (count > most)
    return [_Group(name, picked.rows[members]) for name, members in classes], notes


def _numbers(narrator: Narrator, block: PlotBlock, shown: Shown | None, group: _Group) -> Array:
    if shown is None:
        return np.array(narrator.reader.span(block.along or ""), float)
    return numbers_of(shown, narrator.reader.cells(shown, group.rows, block.along)).ravel()


def _has_points(narrator: Narrator, block: PlotBlock, shown: Shown, group: _Group) -> bool:
    x, y = (_numbers(narrator, block, own, group) for own in (block.x, shown))
    return bool(((x > 0 if "x" in block.log else x == x) & (y > 0 if "y" in block.log else y == y)).any())


def _line(canvas: Canvas, panel: Axes, series: Series, group: _Group, index: int, name: str) -> None:
    narrator, block = canvas.narrator, canvas.block
    x, y, *ends = (_numbers(narrator, block, own, group) for own in (block.x, series.value, *series.ends))
    canvas.note_gaps(bool(narrator.reader.cells(series.value, group.rows, block.along).lacking.any()))
    x, y = canvas.on_scale(x, "x"), canvas.on_scale(y, "y")
    known = ~np.isnan(x + y)
    if not known.any():
        return
    order = np.arange(len(x)) if block.along else np.argsort(x, kind="stable")
    kept = order[_outline(y[order])]
    # A point between two holes has no line to show it.
    padded = np.pad(known[kept], 1)
    lone = padded[1:-1] & ~padded[:-2] & ~padded[2:]
    marked = series.style == "points" or (len(kept) <= _MOST_MARKERS and series.style != "steps")
    look: dict[str, Any] = {
        "color": colour(index),
        "markevery": None if marked else lone.tolist(),
        **_LOOKS[series.style],
    }
    marker = _MARKERS[index % len(_MARKERS)] if marked or lone.any() else ""
    (line,) = panel.plot(x[kept], y[kept], marker=marker, markersize=3.5, **look)
    if name:
        canvas.legend.setdefault(name, line)
    if ends:
        step = "post" if series.style == "steps" else None
        band = (x[kept], ends[0][kept], ends[1][kept])
        panel.fill_between(*band, color=colour(index), alpha=0.16, linewidth=0, step=step)  # type: ignore[arg-type]
    if series.mark and known.all():
        extreme = int(y.argmin() if series.mark == "min" else y.argmax())
        _mark(canvas, panel, series, float(x[extreme]), float(y[extreme]), colour(index))


def _outline(y: Array) -> Array:
    """The points that a long line needs to look the same: each stretch's ends, extremes and first hole."""
    if len(y) <= _MOST_POINTS:
        return np.arange(len(y))
    holes, kept = np.isnan(y), []
    for stretch in np.array_split(np.arange(len(y)), _MOST_POINTS // 4):
        low, high = (np.where(holes[stretch], fill, y[stretch]) for fill in (np.inf, -np.inf))
        kept += stretch.take(
            [0, -1, *map(int, (low.argmin(), high.argmax(), holes[stretch].argmax()))]
        ).tolist()
    return np.unique(kept)


def _mark(canvas: Canvas, panel: Axes, series: Series, x: float, y: float, ink: str) -> None:
    words = canvas.words
    panel.plot([x], [y], "o", markersize=7, markerfacecolor="white", color=ink, markeredgewidth=1.8, zorder=5)
    if canvas.block.levels and canvas.block.x_levels:
        # The level lines already carry their numbers, and there is no room for more.
        return
    amount = words.amount(words.number(y, series.value.digits), unit_of(series.value))
    left, right = panel.get_xlim()
    panel.annotate(
        words(f"mark_{series.mark}", value=amount, at=words.number(x)),
        (x, y),
        xytext=(0, 8 if y < np.mean(panel.get_ylim()) or series.mark == "min" else -26),
        textcoords="offset points",
        ha=("left", "center", "center", "center", "right")[min(int((x - left) / (right - left) * 5), 4)],
        fontsize=8,
        color=ink,
        zorder=6,
        bbox={"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 1},
    ).set_in_layout(False)
