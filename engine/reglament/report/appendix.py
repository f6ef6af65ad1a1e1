"""The appendix of a document to hand in: every row of the register that has a main result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from reglament.diagnostics import NO_TEXT, ReglamentError, error, say
from reglament.evaluation.findings import main_rules
from reglament.model.definitions import Variable
from reglament.model.report import Rows, Shown, TableBlock
from reglament.report.content import whole_grid
from reglament.report.default import sections_of
from reglament.report.narrator import Narrator
from reglament.report.parts import Grid

# Word takes minutes to lay out more.
MOST_ROWS = 50_000
_COLUMNS = 8


def appendix_blocks(narrator: Narrator) -> list[TableBlock]:
    """A table of each entity's results, then one for each main result that runs along an axis."""
    model, evaluation = narrator.model, narrator.reader.evaluation
    main = [rule for rule in main_rules(model) if rule in evaluation.outputs] or evaluation.outputs
    results: dict[str, list[Variable]] = {}
    for variable in main:
        entity = model.entities[variable.entity]
        if entity.key and not entity.produced_by and narrator.reader.size(entity.name):
            results.setdefault(entity.name, []).append(variable)
    for name in results:
        if (size := narrator.reader.size(name)) > MOST_ROWS:
            title = model.entities[name].title
            raise ReglamentError(error("paper.too_many_rows", name=title, count=size, limit=MOST_ROWS))
    longest_first = sorted(results, key=narrator.reader.size, reverse=True)
    return [block for name in longest_first for block in _blocks(narrator, name, results[name])]


def appendix_grids(narrator: Narrator, blocks: list[TableBlock]) -> Iterator[Grid]:
    for block in blocks:
        if grid := whole_grid(narrator, block):
            about = [narrator.model.entities[block.rows.entity].title[narrator.language]]
            about += [heading.label for heading in grid.headings[-1:] if heading.point]
            count = narrator.count(len(grid.rows))
            grid.title = f"{': '.join(about)} ({say('paper.rows', narrator.language, count=count)})"
            yield grid


def _blocks(narrator: Narrator, entity: str, results: list[Variable]) -> Iterator[TableBlock]:
    """Names and columns are those of the report's own table of these results, which shows only its top."""
    tables = [
        block
        for section in sections_of(narrator.reader.evaluation)
        for block in section.blocks
        if isinstance(block, TableBlock) and block.rows.entity == entity and not block.along
    ]

    def fullness(block: TableBlock) -> tuple[int, int]:
        single = [shown for shown in block.columns if not shown.free_axes]
        return sum(shown.source in results for shown in single), len(single)

    usual = max(tables, key=fullness, default=None)
    keys = narrator.key_values(entity)
    keyed = [key.source for key in keys]
    names = [shown for shown in (usual and usual.rows.name) or () if shown.source not in keyed]
    rows = Rows(entity, name=(*keys, *names))
    # A column's own short label makes sense only under its table's title.
    columns = [
        replace(shown, label=NO_TEXT) if shown.source.label and not shown.route else shown
        for shown in (usual.columns if usual else ())
        if not shown.free_axes and shown.source not in keyed
    ]
    listed = [shown.source for shown in columns]
    columns += [Shown(own, own.type) for own in results if not own.axes and own not in listed]
    for start in range(0, len(columns), _COLUMNS):
        yield TableBlock(rows=rows, columns=tuple(columns[start : start + _COLUMNS]))
    for own in results:
        if own.axes:
            shown = Shown(own, own.type, axes=own.axes, at=dict.fromkeys(own.axes[1:], "first"))
            like = next((other for other in columns if other.source is own and not other.route), shown)
            yield TableBlock(rows=rows, columns=(replace(shown, digits=like.digits, percent=like.percent),))
