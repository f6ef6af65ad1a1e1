"""An XML file as elements that know their lines. Entities are refused, and nothing outside it is read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from reglament.diagnostics import Place, ReglamentError, error

ENTITY_REFERENCE = re.compile(rb"<!--.*?-->|&(?!#|(?:lt|gt|amp|quot|apos);)([^\s;&]+);", re.DOTALL)


@dataclass(slots=True, eq=False)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    offset: int
    file: str
    children: list[Element] = field(default_factory=list, repr=False)
    text: list[str] = field(default_factory=list)


def read_xml(path: Path) -> Element:
    parser = expat.ParserCreate()
    document = Element("", {}, 0, 0, path.name)
    open_elements = [document]

    def here() -> Place:
        return Place(path.name, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1)

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(
            tag, attributes, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1, path.name
        )
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def refuse_entity(name: str, *_: object) -> None:
        raise ReglamentError(error("open_psa.entity", here(), name=name))

    def check_doctype(_name: str, system_id: str | None, *_: object) -> None:
        # Given an external DTD, expat drops an unknown entity from an attribute without a word.
        for match in ENTITY_REFERENCE.finditer(content.replace(b"\0", b"")) if system_id else ():
            if match[1]:
                refuse_entity(match[1].decode(errors="replace"))

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = lambda text: open_elements[-1].text.append(text)
    parser.EntityDeclHandler = refuse_entity
    parser.SkippedEntityHandler = refuse_entity
    parser.StartDoctypeDeclHandler = check_doctype
    try:
        content = path.read_bytes()
        parser.Parse(content, True)
    except OSError as failure:
        raise ReglamentError(
            error("open_psa.unreadable", Place(path.name), reason=failure.strerror)
        ) from None
    except expat.ExpatError as failure:
        place = Place(path.name, failure.lineno, failure.offset + 1)
        raise ReglamentError(
            error("open_psa.not_xml", place, reason=expat.ErrorString(failure.code))
        ) from None
    except (LookupError, ValueError):
        raise ReglamentError(error("open_psa.encoding", Place(path.name, 1, 1))) from None
    return document.children[0]
