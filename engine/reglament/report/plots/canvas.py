"""What all plots share: the look, captions, ticks, level lines, the legend and the SVG."""

from __future__ import annotations

import io
import math
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from html import escape
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, LogLocator, MaxNLocator, NullFormatter

from reglament.evaluation.context import Numbers
from reglament.evaluation.values import Array
from reglament.language.units import parse_unit
from reglament.model.report import PlotBlock, Shown
from reglament.report.narrator import Narrator, numbers_of, unit_of
from reglament.report.parts import Drawing
from reglament.report.wording import Wording, clipped

INK, MUTED, FAINT, ALARM = "#1c2530", "#5a6673", "#b9c1ca", "#b3382c"
_COLOURS = ("#1f5f99", "#e08a1e", "#2f9474", "#c4493d", "#7d62a8", "#5fb0d9", "#8c6a46", "#d183b4", "#8fa331")
_LEVEL_DASHES = ((0, (6, 3)), (0, (6, 2, 1, 2)), (0, (2, 2)))
_STYLE: Any = {
    # A dollar sign in a register is not the start of a formula.
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "reglament",
    "font.size": 9,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": MUTED,
    "axes.titlesize": 9.5,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e4e8ec",
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "figure.constrained_layout.hspace": 0.07,
    "figure.constrained_layout.wspace": 0.05,
    "legend.frameon": False,
    "lines.linewidth": 1.7,
}
_WIDTH, _LEGEND_LINE, _LEGEND_SIGNS = 9.2, 0.2, 125
_LONGEST_NAME = 70
_MULTIPLES = ((1e9, "billion"), (1e6, "million"), (1e3, "thousand"))
_LARGEST_TICK = 1e5
_settings_in_use = threading.Lock()


@contextmanager
def house_style() -> Iterator[None]:
    """Matplotlib's settings are global. It warns of glyphs that it lacks, but the browser draws the text."""
    with _settings_in_use, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        yield


def lay_out(figure: Figure) -> None:
    if engine := figure.get_layout_engine():
        engine.execute(figure)


def colour(index: int) -> str:
    return _COLOURS[index % len(_COLOURS)]


def short(name: str, length: int = _LONGEST_NAME) -> str:
    return clipped(" ".join(name.split()), length)


class _Ticks(Formatter):
    def __init__(self, words: Wording, divisor: float, log: bool) -> None:
        self.words, self.divisor, self.log = words, divisor, log

    def __call__(self, x: float, pos: int | None = None) -> str:
        return self.words.exact(x / self.divisor, 6)

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        if self.log or len(values) < 2:
            return [self(value) for value in values]
        step = abs(float(values[1] - values[0])) / self.divisor
        digits = max(-math.floor(math.log10(step) + 1e-9), 0)
        digits += abs(round(step, digits) - step) > step / 100
        ticks = [round(float(value) / self.divisor, digits) for value in values]
        largest = max(map(abs, ticks))
        if largest < 1e-3:
            return [self.words.exact(tick, 6) for tick in ticks]
        return [self.words.number(tick, digits, largest) for tick in ticks]


class Canvas:
    def __init__(
        self, narrator: Narrator, block: PlotBlock, titles: Sequence[str], height: float = 3.5
    ) -> None:
        self.narrator, self.block, self.words = narrator, block, narrator.words
        self.columns = min(len(titles), 2)
        rows = math.ceil(len(titles) / self.columns)
        height = height if self.columns == 1 else rows * height * 0.8
        self.figure = Figure((_WIDTH, height), dpi=72, layout="constrained")
        FigureCanvasSVG(self.figure)
        self.panels = [self.figure.add_subplot(rows, self.columns, index + 1) for index in range(len(titles))]
        for panel, title in zip(self.panels, titles, strict=True):
            panel.set_title("\n".join(textwrap.wrap(short(title, 130), 96 // self.columns)))
        self.legend: dict[str, Artist] = {}
        self.notes: list[str] = []
        self._off_scale = False

    def label(self, shown: Shown, rows: Numbers) -> str:
        return self.narrator.heading(shown, rows).label

    def on_scale(self, numbers: Array, side: str) -> Array:
        """Without the values that a log scale has no place for."""
        if side not in self.block.log:
            return numbers
        self._off_scale |= bool((numbers <= 0).any())
        return np.where(numbers > 0, numbers, np.nan)

    def levels(self, panel: Axes, rows: Numbers, *, swapped: bool = False) -> None:
        """Each distinct value of each level, over the rows of the panel."""
        sides = [("y", shown) for shown in self.block.levels] + [
            ("x", shown) for shown in self.block.x_levels
        ]
        for index, (side, shown) in enumerate(sides):
            scaled_as = self.block.y[0].value if side == "y" else self.block.x
            shown = replace(shown, percent=bool(scaled_as and scaled_as.percent))
            numbers = self.on_scale(numbers_of(shown, self.narrator.reader.cells(shown, rows))[:, 0], side)
            _, firsts = np.unique(numbers, return_index=True)
            for first in [first for first in firsts if not np.isnan(numbers[first])][: len(_COLOURS)]:
                level, upright = float(numbers[first]), (side == "x") != swapped
                look: dict[str, Any] = {
                    "color": ALARM if side == "y" else MUTED,
                    "linewidth": 1.1,
                    "zorder": 3,
                }
                look["linestyle"] = _LEVEL_DASHES[index % len(_LEVEL_DASHES)]
                line = panel.axvline(level, **look) if upright else panel.axhline(level, **look)
                self.legend.setdefault(self.label(shown, rows), line)
                _name_level(
                    panel, self.narrator.amount(shown, int(rows[first])), level, upright, look["color"]
                )

    def scale_y(self, panel: Axes, rows: Numbers, *, swapped: bool = False) -> None:
        block = self.block
        values = [series.value for series in block.y]
        label = block.y_label[self.words.language] or (
            self.label(values[0], rows) if len(values) == 1 else ""
        )
        units = {unit_of(value) for value in values}
        axis = panel.xaxis if swapped else panel.yaxis
        if "y" in block.log:
            (panel.set_xscale if swapped else panel.set_yscale)("log")
        set_limits = panel.set_xlim if swapped else panel.set_ylim
        low, high = axis.get_data_interval()
        if block.y_range:
            low, high = (end * (100 if values[0].percent else 1) for end in block.y_range)
            # A line along the top keeps its whole width.
            set_limits(low, high + (high - low) / 100)
        elif block.kind == "lines" and "y" not in block.log and 0 < low < high / 2:
            set_limits(0, high * 1.05)
        whole = all(value.type.kind == "integer" for value in values)
        self._scale(axis, label, units.pop() if len(units) == 1 else "", "y" in block.log, whole)

    def scale_x(self, panel: Axes, rows: Numbers) -> None:
        block, language = self.block, self.words.language
        if "x" in block.log:
            panel.set_xscale("log")
        own = (
            self.label(block.x, rows)
            if block.x
            else self.narrator.model.axes[block.along or ""].title[language]
        )
        whole = block.x is None or block.x.type.kind == "integer"
        unit = unit_of(block.x) if block.x else ""
        self._scale(panel.xaxis, block.x_label[language] or own, unit, "x" in block.log, whole)

    def _scale(self, axis: Axis, label: str, unit: str, log: bool, whole: bool) -> None:
        low, high = axis.get_view_interval()
        largest, divisor, unit_text = max(abs(low), abs(high)), 1.0, self.words.unit(unit)
        parsed = parse_unit(unit)
        # On a log scale the smallest tick must stay readable too.
        reach = min(largest / 2, low * 100) if log else largest / 2
        fitting = [multiple for multiple in _MULTIPLES if reach >= multiple[0]]
        if largest >= _LARGEST_TICK and fitting and parsed and parsed.scale == 1:
            divisor, name = fitting[0]
            unit_text = f"{self.words.unit(name)} {unit_text}".strip()
        if not log:
            axis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10], integer=whole, min_n_ticks=1))
        elif high / low < 1000:
            axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high / low > 5 else range(1, 10)))
        axis.set_major_formatter(_Ticks(self.words, divisor, log))
        axis.set_minor_formatter(NullFormatter())
        if label.endswith(f", {self.words.unit(unit)}"):
            label = label.rpartition(", ")[0]
        room = (42 if self.columns == 1 else 32) if axis is axis.axes.yaxis else 110 // self.columns
        axis.set_label_text(
            "\n".join(textwrap.wrap(", ".join(filter(None, (short(label, 120), unit_text))), room))
        )

    def note_gaps(self, missing: bool) -> None:
        self.notes += [self.words("plot_gaps")] * missing

    def drawing(self, rows: Numbers, notes: list[str]) -> Drawing:
        self._add_legend()
        title = self.block.title[self.words.language] or "; ".join(
            self.label(y.value, rows) for y in self.block.y
        )
        buffer = io.StringIO()
        metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        lay_out(self.figure)
        # With a layout still to do, saving would draw everything twice.
        self.figure.set_layout_engine(None)
        self.figure.savefig(buffer, format="svg", dpi=150, metadata=metadata)
        svg = buffer.getvalue()
        # Several plots share a page, and would share these names too.
        svg = re.sub(r'<g id="[\w.]+"', "<g", svg[svg.index("<svg") :])
        svg = svg.replace("<svg", f'<svg class="plot" role="img" aria-label="{escape(title)}"', 1)
        notes = [*notes, *self.notes, *[self.words("off_log_scale")] * self._off_scale]
        return Drawing(svgs=[svg], title=title, notes=list(dict.fromkeys(notes)))

    def _add_legend(self) -> None:
        if not self.legend:
            return
        names = [short(name, 110) for name in self.legend]
        columns = max(min(_LEGEND_SIGNS // (max(map(len, names)) + 8), len(names)), 1)
        lines = math.ceil(len(names) / columns)
        self.figure.set_figheight(self.figure.get_figheight() + lines * _LEGEND_LINE)
        handles = list(self.legend.values())
        self.figure.legend(handles, names, loc="outside lower center", ncols=math.ceil(len(names) / lines))


def _name_level(panel: Axes, text: str, level: float, upright: bool, ink: str) -> None:
    panel.annotate(
        text,
        (level, 1) if upright else (1, level),
        xycoords=("data", "axes fraction") if upright else ("axes fraction", "data"),
        xytext=(3, -2) if upright else (-2, 3),
        textcoords="offset points",
        ha="left" if upright else "right",
        va="top" if upright else "bottom",
        color=ink,
        fontsize=8,
        bbox={"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 0.5},
    ).set_in_layout(False)
