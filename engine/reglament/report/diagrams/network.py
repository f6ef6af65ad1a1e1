"""Nodes and the links between them, placed so that distances on the page follow those in the network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from reglament.evaluation.values import Array
from reglament.model.report import NetworkBlock
from reglament.report.diagrams import shapes
from reglament.report.diagrams.shapes import LINE_HEIGHT, Caption, element, hinted, text_lines
from reglament.report.narrator import Narrator
from reglament.report.parts import Drawing

_NODES, _MOST_NODES, _MOST_EDGES = 60, 200, 600
# With more links than this, their numbers are only hints.
_MOST_WORDED_EDGES = 45
_BOX_WIDTH, _SIGNS, _MARGIN = 132, 20, 8
_LINK_LENGTH, _PARALLEL_GAP = 300, 44
_ROUNDS = 300


def network_drawing(narrator: Narrator, block: NetworkBlock, owner: int | None) -> Drawing | None:
    reader, words, edges = narrator.reader, narrator.words, block.edges
    picked = reader.pick(block.rows, owner, _NODES)
    picked = replace(picked, rows=picked.rows[:_MOST_NODES])
    if not len(picked.rows):
        return None
    names = [name or "" for name in shapes.ids_of(narrator, block.nodes.id, picked.rows)]
    captions = [
        shapes.caption_of(narrator, block.nodes, row, name)
        for row, name in zip(picked.rows.tolist(), names, strict=True)
    ]
    links = reader.pick(edges.rows, owner, None)
    ends = zip(*(shapes.ids_of(narrator, end, links.rows) for end in (edges.start, edges.end)), strict=True)
    number_of: dict[str | None, int] = {name: number for number, name in enumerate(names)}
    joined = [
        (row, number_of[start], number_of[end])
        for row, (start, end) in zip(links.rows.tolist(), ends, strict=True)
        if start != end and start in number_of and end in number_of
    ][:_MOST_EDGES]
    boxes = [_box_lines(caption) for caption in captions]
    height = max(map(len, boxes)) * LINE_HEIGHT + 14
    places = _places(len(names), [(start, end) for _, start, end in joined], height)
    content = _links(narrator, block, joined, places)
    for caption, lines, (x, y) in zip(captions, boxes, places.tolist(), strict=True):
        style = "box marked" if caption.marked else "box"
        box = element(
            "rect", style, x=x - _BOX_WIDTH / 2, y=y - height / 2, width=_BOX_WIDTH, height=height, rx=6
        )
        content.append(hinted(f"{caption.id} {caption.label}", box + text_lines(x, y, lines)))
    notes = [*narrator.coverage(picked), *narrator.coverage(links, cut=False)]
    if len(joined) < len(links.rows):
        notes.append(words("links_of", shown=len(joined), total=narrator.count(len(links.rows))))
    for entry, values, rows in (
        ("on_nodes", block.nodes.values, picked.rows),
        ("on_links", edges.values, links.rows),
    ):
        notes += (
            [words(entry, names="; ".join(shapes.key_to(narrator, values, rows)))]
            if values and len(rows)
            else []
        )
    size = places.max(axis=0) + places.min(axis=0)
    return Drawing(svgs=[shapes.picture(size[0], size[1], block.title[words.language], content)], notes=notes)


def _box_lines(caption: Caption) -> list[tuple[str, str]]:
    lines = [("name", line) for line in shapes.wrapped(caption.label or caption.id, _SIGNS - 2, 2)]
    return lines + [("", line) for value in caption.values for line in shapes.wrapped(value, _SIGNS + 2, 2)]


def _links(
    narrator: Narrator, block: NetworkBlock, joined: list[tuple[int, int, int]], places: Array
) -> list[str]:
    """Parallel links bow apart. The words come after all the lines, so that no line crosses them."""
    bundles: dict[tuple[int, int], list[int]] = {}
    for row, start, end in joined:
        bundles.setdefault((min(start, end), max(start, end)), []).append(row)
    forward = {row for row, start, end in joined if start < end}
    curves, labels = [], []
    for (start, end), rows in bundles.items():
        first, last = places[start], places[end]
        across = (last - first)[::-1] * (1, -1) / np.linalg.norm(last - first)
        for index, row in enumerate(rows):
            bow = across * (index - (len(rows) - 1) / 2) * min(_PARALLEL_GAP, 100 / len(rows))
            middle, control = (first + last) / 2 + bow, (first + last) / 2 + 2 * bow
            marked = block.edges.highlight is not None and narrator.reader.allows(block.edges.highlight, row)
            path = "M{:.1f} {:.1f}Q{:.1f} {:.1f} {:.1f} {:.1f}".format(*first, *control, *last)
            values = shapes.amounts(narrator, block.edges.values, row)
            name = narrator.keys(block.edges.rows.entity, np.array([row]))[0]
            curves.append(
                hinted("\n".join([name, *values]), element("path", "link" + " marked" * marked, d=path))
            )
            if block.arrows:
                curves.append(_arrow((first, control, last)[:: 1 if row in forward else -1], marked))
            if values and len(joined) <= _MOST_WORDED_EDGES:
                labels.append(_link_words(middle, values))
    return curves + labels


def _arrow(curve: tuple[Array, ...], marked: bool) -> str:
    """Two thirds of the way along, between the link's words and the box that it leads to."""
    start, control, end = curve
    tip = (start + 4 * control + 4 * end) / 9
    ahead = (control - start) + 2 * (end - control)
    ahead = ahead / np.linalg.norm(ahead)
    side = ahead[::-1] * (5, -5)
    corners = (tip + 8 * ahead, tip - 4 * ahead + side, tip - 4 * ahead - side)
    return element(
        "path", "arrow" + " marked" * marked, d="M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in corners)
    )


def _link_words(middle: Array, values: tuple[str, ...]) -> str:
    lines = [line for value in values for line in shapes.wrapped(value, _SIGNS, 1)]
    width, height = max(map(len, lines), default=0) * 6 + 4, len(lines) * LINE_HEIGHT + 2
    x, y = middle.tolist()
    backing = element("rect", "backing", x=x - width / 2, y=y - height / 2, width=width, height=height, rx=3)
    return backing + text_lines(x, y, [("", line) for line in lines])


def _places(count: int, links: list[tuple[int, int]], box_height: float) -> Array:
    """Stress majorisation from a classical scaling, then apart until no two boxes touch."""
    distances = _hops(count, links)
    centring = np.eye(count) - 1 / count
    strengths, directions = np.linalg.eigh(-centring @ distances**2 @ centring / 2)
    places = np.random.default_rng(0).normal(0, 0.05, (count, 2))
    places[:, :count] += (directions * np.sqrt(strengths.clip(0)))[:, :-3:-1]
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights)
    for _ in range(_ROUNDS):
        lengths = np.linalg.norm(places[:, None] - places, axis=2)
        pulls = weights * distances / lengths.clip(1e-9)
        places = inverse @ (np.diag(pulls.sum(axis=1)) - pulls) @ places
    # The longest extent lies across the page.
    places = places @ np.linalg.svd(places, full_matrices=True)[2].T
    box = np.array([_BOX_WIDTH, box_height], float)
    places = _apart(places * (_LINK_LENGTH, _LINK_LENGTH * 0.65) * (1 if count < 12 else 0.75), box + 24)
    moved: Array = places - places.min(axis=0) + box / 2 + (_MARGIN, _MARGIN + 30)
    return moved


def _hops(count: int, links: list[tuple[int, int]]) -> Array:
    hops = np.where(np.eye(count, dtype=bool), 0.0, np.inf)
    for start, end in links:
        hops[start, end] = hops[end, start] = 1
    for via in range(count):
        hops = np.minimum(hops, hops[:, [via]] + hops[[via]])
    # Islands stand a little further off than any two nodes that are joined.
    return np.where(np.isinf(hops), hops[np.isfinite(hops)].max() + 0.8, hops)


def _apart(places: Array, room: Array) -> Array:
    for _ in range(_ROUNDS):
        offsets = (places[:, None] - places) / room
        crowding = 1 - np.abs(offsets).max(axis=2) - np.eye(len(places))
        if crowding.max() < 0.02:
            break
        lengths = np.linalg.norm(offsets, axis=2, keepdims=True).clip(1e-9)
        places = places + (offsets / lengths * crowding.clip(0)[..., None]).sum(axis=1) * room / 2
    return places
