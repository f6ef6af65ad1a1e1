"""Plots and diagrams as PNG, for a document that cannot hold the page's SVG."""

from __future__ import annotations

import re
import struct
from dataclasses import dataclass
from pathlib import Path

from reglament.report.html_text import stylesheet, templates

_PIXELS_ACROSS = 1700
_FONT = "DejaVu Sans"
# It is wider than the page's fonts, for which the diagrams' boxes are sized.
_FONT_SCALE = 0.88


@dataclass(frozen=True)
class Picture:
    png: bytes
    # Of the width of the text.
    share: float
    # Height over width.
    aspect: float


def picture_of(svg: str) -> Picture:
    """Drawn in matplotlib's own font, so that it comes out the same on any machine."""
    import matplotlib
    from resvg_py import svg_to_bytes

    share, style = 1.0, None
    if sized := re.match(r'<svg class="diagram"[^>]*?( style="width:([\d.]+)%")', svg):
        share, style = float(sized[2]) / 100, _diagram_style()
        svg = svg.replace(sized[1], ' xmlns="http://www.w3.org/2000/svg"', 1)
    fonts = Path(matplotlib.get_data_path(), "fonts", "ttf")
    png = svg_to_bytes(
        svg_string=xml_text(svg),
        width=max(round(_PIXELS_ACROSS * share), 1),
        dpi=96,
        background="#ffffff",
        style_sheet=style,
        skip_system_fonts=True,
        font_files=[str(fonts / name) for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf")],
        font_family=_FONT,
        sans_serif_family=_FONT,
    )
    width, height = struct.unpack(">II", png[16:24])
    return Picture(png, share, height / width)


def xml_text(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)


def _diagram_style() -> str:
    colours = dict(re.findall(r"(--[\w-]+): (#\w+);", stylesheet()))
    lines = templates().get_template("report.css").render().splitlines()
    style = "\n".join(line for line in lines if line.startswith("svg.diagram "))
    style = re.sub(r"var\((--[\w-]+)\)", lambda found: colours[found[1]], style)
    return re.sub(r"(?<=font-size: )[\d.]+", lambda found: f"{float(found[0]) * _FONT_SCALE:.1f}", style)
