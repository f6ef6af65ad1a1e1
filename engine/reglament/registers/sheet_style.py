"""How the sheets of a template look."""

from __future__ import annotations

import textwrap
from typing import Any

_DARK, _LIGHT, _LINE = "#1F3A5F", "#DCE6F1", "#B8C4D3"
_HEADER = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1, "border_color": _LINE}
_BOXED = {"valign": "top", "border": 1, "border_color": _LINE}
STYLES: dict[str, dict[str, Any]] = {
    "required": {**_HEADER, "align": "center", "bg_color": _DARK, "font_color": "#FFFFFF"},
    "optional": {**_HEADER, "align": "center", "bg_color": _LIGHT, "font_color": _DARK},
    "heading": {**_HEADER, "bg_color": _LIGHT, "font_color": _DARK},
    "title": {"bold": True, "font_size": 14, "font_color": _DARK},
    "section": {"bold": True, "font_size": 12, "font_color": _DARK, "underline": 1},
    "cell": {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": _LINE},
    # So that Excel leaves 00017, 1-2 and long numbers as they are typed.
    "text": {"num_format": "@"},
    # The short date of the reader's own system.
    "date": {"num_format": 14},
    # The cells of a form: what stands ready, what is to be filled in, and what a row does not ask for.
    "ready": {**_BOXED, "text_wrap": True, "bg_color": "#F3F6FA"},
    "wording": {**_BOXED, "text_wrap": True, "bg_color": "#F3F6FA", "font_size": 9},
    "entry": _BOXED,
    "entry_text": {**_BOXED, "num_format": "@", "text_wrap": True},
    "entry_date": {**_BOXED, "num_format": 14},
    "unused": {"bg_color": "#E4E7EB"},
}


def lines_in(text: str, width: int) -> int:
    """Cyrillic letters are wider than the digits in which a column's width is given."""
    return len(textwrap.wrap(text, int(width * 0.9))) or 1


def height_of(lines: float) -> float:
    return 15 * lines + 2
