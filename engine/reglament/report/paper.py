"""report.docx: the report as a document to sign and hand in."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from reglament.diagnostics import Language, phrase, say
from reglament.model.report import COVER
from reglament.progress import Progress, unwatched
from reglament.report import closing
from reglament.report.appendix import appendix_blocks, appendix_grids
from reglament.report.html_text import templates
from reglament.report.narrator import Narrator
from reglament.report.page import own_chapters
from reglament.report.parts import Grid
from reglament.report.pictures import Picture, picture_of, xml_text
from reglament.report.wording import Wording

if TYPE_CHECKING:
    from reglament.runs.run import Run

# Lengths are in twentieths of a point. A4, less the margins that the template sets.
_UPRIGHT, _SIDEWAYS, _TALLEST_PICTURE = 9638, 15138, 12000
_EMU = 635
_CELL_MARGINS = 130
# The width of an average sign, for each half-point of the type's size.
_SIGN = 5.4
_SIZES = (20, 18, 16, 14, 12)
_LONGEST_WORD, _LONGEST_LINE = 24, 60
_PARTS = {
    "[Content_Types].xml": "types.xml",
    "_rels/.rels": "package.xml",
    "docProps/core.xml": "properties.xml",
    "word/document.xml": "document.xml",
    "word/_rels/document.xml.rels": "relations.xml",
    "word/styles.xml": "styles.xml",
    "word/settings.xml": "settings.xml",
    "word/footer.xml": "footer.xml",
}


def write_paper(run: Run, path: Path, language: Language, progress: Progress = unwatched) -> None:
    """The same run gives the same bytes."""
    words, stage = Wording(language), phrase("paper.writing")
    narrator, pictures = Narrator(run.evaluation, words), _Pictures()
    blocks = appendix_blocks(narrator)
    content = {
        "say": words,
        "words": lambda entry, **arguments: say(f"paper.{entry}", language, **arguments),
        "title": run.model.title[language],
        "reference": run.model.reference,
        "created": run.record["created"],
        "cover": dict.fromkeys(COVER, "") | run.record.get("cover", {}),
        "facts": closing.facts(run, words),
        "notices": closing.notices(run, narrator),
        "chapters": [*own_chapters(narrator, stage, progress), *closing.closing_chapters(run, narrator)],
        "appendix": list(appendix_grids(narrator, blocks)),
        "kind_of": lambda part: type(part).__name__,
        "layout_of": layout_of,
        "pictures": pictures,
        "upright": _UPRIGHT,
        "sideways": _SIDEWAYS,
    }
    with ZipFile(path, "w") as archive:
        for name, template in _PARTS.items():
            text = templates().get_template(f"docx/{template}").render(content)
            archive.writestr(_entry(name), xml_text(text.lstrip()), ZIP_DEFLATED)
        for number, picture in enumerate(pictures.drawn, 1):
            archive.writestr(_entry(f"word/media/image{number}.png"), picture.png, ZIP_STORED)
    progress(stage, 1, 1)


def _entry(name: str) -> ZipInfo:
    entry = ZipInfo(name)
    entry.create_system = 0
    return entry


@dataclass
class _Pictures:
    drawn: list[Picture] = field(default_factory=list)

    def add(self, svg: str) -> tuple[int, int, int]:
        """Its number, and its width and height on the page."""
        self.drawn.append(picture := picture_of(svg))
        width = min(_UPRIGHT * picture.share, _TALLEST_PICTURE / picture.aspect)
        return len(self.drawn), round(width * _EMU), round(width * picture.aspect * _EMU)


@dataclass(frozen=True)
class Layout:
    # In half-points.
    size: int
    widths: list[int]


def layout_of(grid: Grid, room: int) -> Layout:
    """The largest type in which no number or word is broken. What room is left goes to the long texts."""
    least, most = [], []
    for index, heading in enumerate(grid.headings):
        texts = {row[index].text for row in grid.rows}
        head = [1.1 * len(word) for word in (heading.point or heading.caption).split(" ")]
        whole = max(map(len, texts), default=0)
        word = max((len(word) for text in texts for word in text.split(" ")), default=0)
        # Capitals, as in a key, are wider than digits.
        least.append(max(whole if heading.numeric else 1.15 * min(word, _LONGEST_WORD), *head, 3))
        most.append(max(least[-1], min(1.1 * whole, _LONGEST_LINE)))
    room -= _CELL_MARGINS * len(least)
    comfortable = sum(low + (high - low) / 5 for low, high in zip(least, most, strict=True))
    size = next((size for size in _SIZES if comfortable * _SIGN * size <= room), _SIZES[-1])
    spare = room / (_SIGN * size) - sum(least)
    share = min(max(spare, 0) / ((sum(most) - sum(least)) or 1), 1)
    signs = [low + (high - low) * share for low, high in zip(least, most, strict=True)]
    return Layout(size, [round(own / sum(signs) * room) + _CELL_MARGINS for own in signs])
