"""Sections into chapters: which blocks are shown, and the words of those that need no drawing."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from reglament.compiler.formulas import PLACEHOLDER
from reglament.evaluation.context import Numbers
from reglament.model.report import Block, FiguresBlock, Section, Shown, TableBlock, TextBlock
from reglament.report.narrator import Narrator, unit_of
from reglament.report.parts import Cell, Chapter, Figure, Figures, Grid, Heading, Paragraphs, Part, Subheading
from reglament.report.reader import Picked
from reglament.report.warned import only_warned, reasons_column, warned_rows

# The block, and the row that a repeated section is about.
Builder = Callable[[Narrator, Block, int | None], Part | None]

_REPEATS, _PARAGRAPHS, _GROUPS, _TABLE_ROWS = 10, 20, 3, 20
_POINT_COLUMNS = 12
_MOST_LINES = 1000
_EXPLAINED_ROWS = 5


def chapters(narrator: Narrator, sections: Iterable[Section], build: Builder) -> Iterator[Chapter]:
    for section in sections:
        shown = section.blocks and narrator.reader.allows(section.when, None)
        if shown and (parts := _repeated(narrator, section, build)):
            language = narrator.language
            yield Chapter(section.name, section.title[language], parts, section.clause[language])


def keeping(sections: Iterable[Section], wanted: Callable[[Block], bool]) -> list[Section]:
    return [replace(section, blocks=tuple(filter(wanted, section.blocks))) for section in sections]


def _repeated(narrator: Narrator, section: Section, build: Builder) -> list[Part]:
    if section.each is None:
        return _parts(narrator, section.blocks, None, build)
    picked = narrator.reader.pick(section.each, None, _REPEATS)
    parts: list[Part] = []
    for row, name in zip(picked.rows.tolist(), narrator.names(section.each, picked.rows), strict=True):
        if own := _parts(narrator, section.blocks, row, build):
            parts += [Subheading(title=name), *own]
    if parts and (notes := narrator.coverage(picked)):
        parts.insert(0, Paragraphs(texts=[], notes=notes))
    return parts


def _parts(narrator: Narrator, blocks: tuple[Block, ...], owner: int | None, build: Builder) -> list[Part]:
    parts = []
    has_data = all(isinstance(block, TextBlock) for block in blocks)
    for block in blocks:
        if not narrator.reader.allows(block.when, owner):
            continue
        part = build(narrator, block, owner) or _instead(narrator, block, owner)
        if part:
            part.title = block.title[narrator.language] or part.title
            part.notes += (
                [block.note[narrator.language]] if block.note and not _stands_in(part, block) else []
            )
            parts.append(part)
            has_data = has_data or not isinstance(block, TextBlock)
    return parts if has_data else []


def _stands_in(part: Part, block: Block) -> bool:
    return isinstance(part, Paragraphs) and not isinstance(block, TextBlock)


def _instead(narrator: Narrator, block: Block, owner: int | None) -> Part | None:
    """The block's `empty`, which is said only when having no rows is a fact."""
    after_skipping = narrator.reader.evaluation.skipped and isinstance(block, TableBlock)
    if not (block.empty or after_skipping):
        return None
    picked = _table_rows(narrator, block, owner, 1)
    unknown = picked.undecided or block.rows.entity in narrator.context.unmade
    if unknown or (block.empty and len(picked.among)):
        return Paragraphs(texts=[narrator.words("not_computed")])
    return Paragraphs(texts=[block.empty[narrator.language]]) if block.empty else None


def worded(narrator: Narrator, block: Block, owner: int | None) -> Part | None:
    if isinstance(block, TextBlock):
        return _paragraphs(narrator, block, owner)
    if isinstance(block, FiguresBlock):
        return _figures(narrator, block, owner)
    return _grid(narrator, block, owner) if isinstance(block, TableBlock) else None


def _paragraphs(narrator: Narrator, block: TextBlock, owner: int | None) -> Part | None:
    picked = narrator.reader.pick(block.rows, owner, _PARAGRAPHS)
    paragraphs = [" ".join(text.split()) for text in re.split(r"\n\s*\n", block.words[narrator.language])]
    texts = [_filled(narrator, block, text, row) for row in picked.rows.tolist() for text in paragraphs]
    return Paragraphs(texts=texts, notes=narrator.coverage(picked)) if texts else None


def _filled(narrator: Narrator, block: TextBlock, text: str, row: int) -> str:
    pieces = PLACEHOLDER.split(text)
    for index in range(1, len(pieces), 2):
        shown = block.placeholders[pieces[index]]
        missing = narrator.single(shown, row).missing
        pieces[index] = f"[{narrator.words('no_data')}]" if missing else narrator.amount(shown, row)
        # An abbreviated unit's full stop also ends the sentence.
        if pieces[index + 1].startswith("."):
            pieces[index] = pieces[index].removesuffix(".")
    return "".join(pieces)


def _figures(narrator: Narrator, block: FiguresBlock, owner: int | None) -> Part | None:
    picked = narrator.reader.pick(block.rows, owner, _GROUPS)
    about_owner = owner is not None and block.rows.owner == ()
    groups = []
    for row, name in zip(picked.rows.tolist(), narrator.names(block.rows, picked.rows), strict=True):
        figures = [figure for shown in block.values if (figure := _figure(narrator, shown, row))]
        # After skipped data, a reader should see what it cost.
        if any(narrator.reader.evaluation.skipped or not figure.cell.missing for figure in figures):
            groups.append(("" if about_owner else name, figures))
    return Figures(groups=groups, notes=narrator.coverage(picked)) if groups else None


def _figure(narrator: Narrator, shown: Shown, row: int) -> Figure | None:
    rows = np.array([row])
    cell, heading = narrator.single(shown, row), narrator.heading(shown, rows)
    if not cell.missing:
        unit = narrator.words.unit_after(cell.text, unit_of(shown))
        return Figure(replace(heading, unit=unit), replace(cell, origin=narrator.reader.origin(shown, row)))
    causes = list(narrator.reader.cells(shown, rows).gaps)
    if all(cause.kind in ("none", "rows") for cause in causes):
        return None
    return Figure(replace(heading, unit=""), cell, narrator.lack(causes))


def _table_rows(narrator: Narrator, block: Block, owner: int | None, usual_top: int) -> Picked:
    if not (isinstance(block, TableBlock) and block.warned):
        return narrator.reader.pick(block.rows, owner, usual_top)
    every = narrator.reader.pick(replace(block.rows, top=None), owner, None)
    return only_warned(every, warned_rows(narrator, block.rows.entity), block.rows.top or usual_top)


def _grid(narrator: Narrator, block: TableBlock, owner: int | None) -> Part | None:
    points = narrator.reader.span(block.along) if block.along else range(1)
    picked = _table_rows(narrator, block, owner, _TABLE_ROWS)
    picked = replace(picked, rows=picked.rows[: max(_MOST_LINES // len(points), 1)])
    return _grid_of(narrator, block, picked, points)


def whole_grid(narrator: Narrator, block: TableBlock) -> Grid | None:
    """With every row, however many there are."""
    return _grid_of(narrator, block, narrator.reader.pick(block.rows, None, None), range(1))


def _grid_of(narrator: Narrator, block: TableBlock, picked: Picked, points: range) -> Grid | None:
    warned = warned_rows(narrator, block.rows.entity) if block.warned else {}
    rows, notes = picked.rows, narrator.coverage(picked)
    steps = _spread(len(points), _MOST_LINES)
    columns = [
        column
        for shown in block.columns
        for column in _value_columns(narrator, block, shown, picked, steps, notes)
    ]
    if warned and len(rows):
        heading, reasons = reasons_column(narrator, warned, rows)
        columns.append((heading, [cell for cell in reasons for _ in steps]))
    if not columns:
        return None
    leading = [
        (heading, [cell for cell in cells for _ in steps])
        for heading, cells in _name_columns(narrator, block, rows)
    ]
    if block.along:
        heading = Heading(narrator.model.axes[block.along].title[narrator.language])
        leading.append((heading, [Cell(str(points[step]), points[step], 0) for _ in rows for step in steps]))
        if len(steps) < len(points):
            notes.append(narrator.words("points_of", shown=len(steps), total=narrator.count(len(points))))
    columns = leading + columns
    marked = np.flatnonzero(np.repeat(narrator.reader.holds(block.highlight, rows), len(steps)))
    return Grid(
        headings=[heading for heading, _ in columns],
        rows=[list(line) for line in zip(*(cells for _, cells in columns), strict=True)],
        marked=frozenset(marked.tolist()),
        notes=list(dict.fromkeys(notes)),
    )


def _spread(count: int, most: int) -> list[int]:
    """All the steps, or as many as fit, evenly apart and with both ends."""
    return list(map(int, np.linspace(0, count - 1, min(count, most)).round()))


def _name_columns(narrator: Narrator, block: TableBlock, rows: Numbers) -> list[tuple[Heading, list[Cell]]]:
    entity, names = block.rows.entity, block.rows.name
    if names is not None:
        return [(narrator.heading(shown, rows), narrator.name_column(shown, entity, rows)) for shown in names]
    # In a repeated section, the subheading already gives the key of its row.
    route = block.rows.owner
    given = route[0].link.columns if route and route[0].link else ()
    listed = [column.source for column in block.columns if not column.route]
    return [
        (replace(narrator.heading(shown, rows), numeric=False), narrator.key_column(shown, rows))
        for shown in narrator.key_values(entity)
        if shown.source.name not in given and shown.source not in listed
    ]


def _value_columns(
    narrator: Narrator, block: TableBlock, shown: Shown, picked: Picked, steps: list[int], notes: list[str]
) -> list[tuple[Heading, list[Cell]]]:
    axis = block.along or next(iter(shown.free_axes), None)
    cells = narrator.reader.cells(shown, picked.rows, axis)
    if cells.absent.all():
        return []
    points = narrator.reader.span(axis) if axis else range(1)
    if not block.along:
        steps = _spread(len(points), _POINT_COLUMNS)
        if len(steps) < len(points):
            notes.append(narrator.words("points_of", shown=len(steps), total=narrator.count(len(points))))
    cells = replace(
        cells, data=cells.data[:, steps], gaps={cause: gap[:, steps] for cause, gap in cells.gaps.items()}
    )
    lines, heading = narrator.worded(shown, cells), narrator.heading(shown, picked.rows)
    if picked.ranked_by and picked.ranked_by.source is shown.source and shown.type.numeric:
        for line, row in zip(lines[:_EXPLAINED_ROWS], picked.rows.tolist(), strict=False):
            if not line[0].missing:
                line[0] = replace(line[0], origin=narrator.reader.origin(shown, row, points[0]))
    if block.along or not axis:
        return [(heading, [cell for line in lines for cell in line])]
    return [
        (replace(heading, point=str(points[step])), [line[index] for line in lines])
        for index, step in enumerate(steps)
    ]
