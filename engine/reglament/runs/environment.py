"""What a run was computed with, besides its rules and data."""

from __future__ import annotations

import hashlib
import platform
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import metadata
from typing import Any

import numpy as np

from reglament.resources import MESSAGES
from reglament.version import __version__

# The code that words and lays out the documents.
WRITER = "documents"

_LIBRARIES = (
    "numpy",
    "scipy",
    "polars",
    "sympy",
    "highspy",
    "oxidd",
    "fastexcel",
    "matplotlib",
    "xlsxwriter",
    "resvg-py",
)
_WRITING_PACKAGES = ("report", "explain", "messages")


@cache
def environment() -> dict[str, str]:
    extensions = np.show_config(mode="dicts").get("SIMD Extensions", {})
    return {
        "python": platform.python_version(),
        "platform": " ".join(filter(None, (platform.system(), platform.machine(), *platform.libc_ver()))),
        "processor": " ".join([*extensions.get("baseline", ()), *extensions.get("found", ())]),
        **{name: _version(name) for name in _LIBRARIES},
        WRITER: _writer(),
    }


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return ""


def _writer() -> str:
    """Two checkouts may have one version number and still lay a report out differently."""
    digest = hashlib.sha256()
    for package in _WRITING_PACKAGES:
        paths = (MESSAGES.parent / package).rglob("*.*")
        for path in sorted(paths, key=lambda path: path.parts):
            if path.suffix in (".py", ".toml", ".html", ".css"):
                digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


def changes_since(record: Mapping[str, Any]) -> Iterator[tuple[str, str, str]]:
    """The name, then and now of all that differs. A record of release 0.1.0 has only the version."""
    if record["engine_version"] != __version__:
        yield "Reglament", record["engine_version"], __version__
    for name, now in environment().items():
        if (then := record.get("environment", {}).get(name, now)) != now:
            yield name, then, now
