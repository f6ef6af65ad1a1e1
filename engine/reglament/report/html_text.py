"""What the HTML pages share: their templates and their stylesheet."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from jinja2 import Environment

_TEMPLATES = Path(__file__).parent / "templates"


def stylesheet() -> str:
    return (_TEMPLATES / "style.css").read_text(encoding="utf-8")


@cache
def templates() -> Environment:
    """Everything that a template is given is escaped, unless the template marks it `safe`."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    return Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
