"""The ZIP archive of a workbook. Some programs write its names with backslashes, or in another case."""

from __future__ import annotations

import posixpath
import zipfile
from pathlib import Path
from xml.etree.ElementTree import fromstring

from reglament.diagnostics import Place
from reglament.registers import limits


class Archive:
    def __init__(self, path: Path) -> None:
        self.path = path
        with zipfile.ZipFile(path) as archive:
            items = archive.infolist()
        # zipfile never unpacks more than the size that an entry declares.
        unpacked = sum(item.file_size for item in items)
        limits.within("unpacked", unpacked, limits.UNPACKED_BYTES, Place(file=path.name))
        self._items = {_usual(item.filename): item for item in items}

    def __contains__(self, name: str) -> bool:
        return _usual(name) in self._items

    def part(self, name: str, needed: bool = False, most: int = -1) -> bytes:
        if name not in self and not needed:
            return b""
        with zipfile.ZipFile(self.path) as archive, archive.open(self._items[_usual(name)]) as file:
            return file.read(most)

    def worksheets(self, relations: str) -> dict[str, str]:
        """The part of each sheet, by the identifier of its relation."""
        return {
            link.get("Id", ""): posixpath.join("/xl", link.get("Target", "").replace("\\", "/"))
            for link in fromstring(self.part(relations))
            if link.get("Type", "").endswith("/worksheet")
        }


def _usual(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()
