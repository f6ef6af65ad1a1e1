"""Which rows of a sheet are its header, and what each column is called in them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from reglament.language.units import parse_unit
from reglament.model.definitions import Input
from reglament.registers import limits
from reglament.registers.headers import LEVELS, VALUE_WORDS, Match, Vocabulary, is_unit, point_of
from reglament.registers.raw import NO_VALUE


@dataclass
class Header:
    """Rows count from 0: the header takes those from `first` up to `end`, with the names in `row`."""

    first: int
    row: int
    end: int
    names: list[str]
    matches: list[Match | None]


def fits(definition: Input, cell: str) -> bool:
    """Whether a cell is plainly a value, and not words about the table."""
    if enum := definition.type.enum:
        return enum.find(cell) is not None
    counted = definition.type.numeric or definition.type.kind == "date"
    return counted and re.fullmatch(r"-?\d[-\d\s.,:/]*%?", cell) is not None


def find_header(head: list[list[str]], vocabulary: Vocabulary) -> Header:
    if not head:
        return Header(0, 0, 0, [], [])
    row, names = _best_row(head[: limits.HEADER_ROWS], vocabulary)
    first = row - (names != head[row])
    if first < row:
        names = _with_points(head[first], head[row], names)
    elif row + 1 < len(head) and (divided := _divided(head[row], head[row + 1], vocabulary)):
        row, names = row + 1, divided
    matches = [vocabulary.match(name) for name in names]
    end = row + 1
    while end < len(head) and _continues(head[end], matches, vocabulary):
        matches = [
            _with_unit_below(match, cell, vocabulary) for match, cell in zip(matches, head[end], strict=True)
        ]
        end += 1
    # Cells that are merged down stand in the row above too.
    while first and any(cell and cell == name for cell, name in zip(head[first - 1], names, strict=True)):
        first -= 1
    return Header(first, row, end, names, matches)


def _best_row(head: list[list[str]], vocabulary: Vocabulary) -> tuple[int, list[str]]:
    """The first of the rows that name most inputs, read together with the row above it."""
    best: tuple[int, int, list[str]] = (-1, 0, [])
    for position, cells in enumerate(head):
        headers = _joined(head[position - 1], cells, vocabulary) if position and any(cells) else cells
        if (score := vocabulary.score(headers)) > best[0]:
            best = (score, position, headers)
            if score == len(cells) > 1:
                break
        elif best[0] > 1 and position > best[1] + 3 and 2 * best[0] > sum(map(bool, cells)):
            break
    # With hardly a name known, the header is the first row that is about as full as any.
    sizes = [sum(map(bool, cells)) for cells in head]
    if best[0] == 0 or (
        best[0] == 1
        and 2 * sizes[best[1]] < max(sizes)
        and vocabulary.score(head[-1]) == 0
        and sizes[best[1]] < 3
        and max(sizes) > 4
    ):
        position = next(at for at, size in enumerate(sizes) if 5 * size >= 3 * max(sizes))
        if best[0] == 0 or position > best[1] + 1:
            return position, head[position]
    return best[1:]


def _joined(upper: list[str], lower: list[str], vocabulary: Vocabulary) -> list[str]:
    headers, heading = [], ""
    for above, own in zip(upper, lower, strict=True):
        heading = above or heading
        both = f"{heading}{LEVELS}{own}"
        if not own:
            headers.append(above if vocabulary.match(above) else "")
        elif heading and heading != own and (found := vocabulary.match(both)) and not found.remark:
            # A unit alone under a name belongs to that column only, and a name alone is enough.
            alone = vocabulary.match(own)
            spoken = above or not is_unit(own, found.inputs[0]) or "год" in own.lower()
            headers.append(both if spoken and not (alone and alone.inputs == found.inputs) else own)
        else:
            headers.append(own)
    return headers


def _with_points(upper: list[str], lower: list[str], names: list[str]) -> list[str]:
    """Names that repeat under different headings keep those, and a column named above alone has that name."""
    kept, heading = [], ""
    for above, own, name in zip(upper, lower, names, strict=True):
        heading = above or heading
        repeats = name == own != heading and own and lower.count(own) > 1
        kept.append(f"{heading}{LEVELS}{own}" if repeats and heading else name or above)
    return kept


def _divided(upper: list[str], lower: list[str], vocabulary: Vocabulary) -> list[str] | None:
    """The names of columns, if the lower row only divides headings that span several."""
    spanning = [not above or upper[at + 1 : at + 2] == [""] for at, above in enumerate(upper)]
    parts = [at for at, own in enumerate(lower) if own and own != upper[at]]
    first = next((at for at, above in enumerate(upper) if above), len(upper))
    if len(parts) < 2 or not upper[parts[0]] or not all(spanning[at] for at in parts):
        return None
    points = [point_of(lower[at], months=False) for at in parts]
    # With no column beside the block, only a run of numbers tells its headers from data.
    if parts[0] <= first and points != list(range(points[0] or 0, (points[0] or 0) + len(points))):
        return None
    if any(re.fullmatch(r"[-\d\s.,]+", lower[at]) for at in parts) and (
        None in points or len(set(points)) < 2
    ):
        return None
    names, heading = [], ""
    for at, (above, own) in enumerate(zip(upper, lower, strict=True)):
        heading = above or heading
        both = f"{heading}{LEVELS}{own}"
        alone = vocabulary.match(own) and not vocabulary.match(both) and lower.count(own) == 1
        names.append(above if at not in parts else own if alone else both)
    return names


def _continues(cells: list[str], matches: list[Match | None], vocabulary: Vocabulary) -> bool:
    """Whether a row holds only units, or other names of the same columns."""
    said = [
        is_unit(cell, match.inputs[0])
        or _names_the_same(vocabulary.match(cell), match)
        or cell.lower() in VALUE_WORDS
        for cell, match in zip(cells, matches, strict=True)
        if match and not re.fullmatch(NO_VALUE, cell.lower())
    ]
    return bool(said) and all(said)


def _names_the_same(one: Match | None, other: Match) -> bool:
    return one is not None and not one.remark and not set(one.inputs).isdisjoint(other.inputs)


def _with_unit_below(match: Match | None, cell: str, vocabulary: Vocabulary) -> Match | None:
    if match is None or match.settled:
        return match
    below = vocabulary.match(cell)
    unit = below.unit if below and _names_the_same(below, match) else cell * is_unit(cell, match.inputs[0])
    if unit and match.unit and parse_unit(unit) != parse_unit(match.unit):
        return replace(match, remark=unit)
    return replace(match, unit=unit or match.unit)
