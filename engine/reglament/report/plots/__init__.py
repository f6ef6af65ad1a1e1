"""Lines, bars and scatter plots as SVG. Only this package imports matplotlib."""

from __future__ import annotations

from reglament.model.report import PlotBlock
from reglament.report.narrator import Narrator
from reglament.report.parts import Drawing
from reglament.report.plots.bars import bars
from reglament.report.plots.canvas import house_style
from reglament.report.plots.lines import lines
from reglament.report.plots.scatter import scatter

_KINDS = {"lines": lines, "bars": bars, "scatter": scatter}


def plot(narrator: Narrator, block: PlotBlock, owner: int | None) -> Drawing | None:
    with house_style():
        return _KINDS[block.kind](narrator, block, owner)
