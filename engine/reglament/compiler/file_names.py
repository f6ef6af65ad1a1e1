"""Entities whose tables could not be written as files on Windows."""

from __future__ import annotations

import re
import sys
import unicodedata
from collections.abc import Iterator

from reglament.diagnostics import Diagnostic, Level
from reglament.model.definitions import Model

_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9¹²³]")


def clashing_names(model: Model) -> Iterator[Diagnostic]:
    # Elsewhere such a ruleset computes soundly, and its stored runs must go on opening.
    level: Level = "error" if sys.platform == "win32" else "warning"
    files: dict[str, str] = {}
    for entity in model.entities.values():
        if _DEVICE.fullmatch(entity.name.lower()):
            yield Diagnostic("names.device_name", level, entity.place, {"name": entity.name})
        variables = (*entity.inputs.values(), *entity.rules.values())
        for axes in dict.fromkeys([(), *(variable.axes for variable in variables if variable.output)]):
            name = "_".join([entity.name, *(["by", *axes] if axes else [])])
            folded = unicodedata.normalize("NFC", name).lower()
            if folded in files:
                arguments = {"name": name, "other": files[folded]}
                yield Diagnostic("names.same_file", level, entity.place, arguments)
                break
            files[folded] = name
