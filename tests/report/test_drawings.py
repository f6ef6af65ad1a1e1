"""Plots by what matplotlib was given, and diagrams by their SVG."""

import itertools
import math

import pytest
from matplotlib.figure import Figure

from report_support import register, section_of

TREE = {
    "tree": "gate",
    "kind": "kind",
    "least": "least",
    "edges": {"of": "gate_input", "from": "gate_id", "to": "input_id"},
    "leaves": [{"of": "pump", "values": ["rate"]}],
}
NETWORK = {"network": "station", "edges": {"of": "pipe", "from": "start", "to": "end", "values": ["length"]}}


@pytest.fixture
def plotted(tmp_path, monkeypatch):
    """Draws a block, and gives its first panel and its section."""
    figures, save = [], Figure.savefig
    monkeypatch.setattr(
        Figure, "savefig", lambda own, *args, **kw: (figures.append(own), save(own, *args, **kw))
    )

    def plot(block, **options):
        section = section_of(tmp_path, block, **options)
        return figures[0].axes[0], section

    return plot


def texts(element):
    return [text.text for text in element.all("text")]


def test_lines_of_the_top_rows_with_russian_ticks(plotted):
    block = {"lines": "pump", "along": "year", "y": "probability", "sort": "-total_risk", "top": 2}
    panel, section = plotted(block, language="ru")
    assert [line.get_xydata().tolist() for line in panel.lines] == [
        [[2026, 0.1], [2027, 0.2], [2028, 0.3]],
        [[2026, 0.2], [2027, 0.4], [2028, 0.6]],
    ]
    assert {"001", "003", "2027", "0,4", "Год", "Вероятность отказа"} <= set(texts(section))


def test_the_minimum_is_marked_and_levels_are_drawn(plotted):
    # 400,000 / n + 20,000 × n is least, at 180,000, for n = 4 and n = 5.
    y = {"value": "yearly_cost", "mark": "min"}
    block = {"lines": "pump", "along": "life", "y": y, "where": "rate = 0.2", "levels": ["limit"]}
    panel, section = plotted(block)
    _, mark, level = panel.lines
    assert mark.get_xydata().tolist() == [[4, 180_000]]
    assert list(level.get_ydata()) == [50_000, 50_000]
    assert {"min 180,000 RUB", "at 4", "Yearly cost, thousand RUB"} <= set(texts(section))


def test_rows_as_points_with_a_band_and_a_hole_for_a_missing_value(plotted):
    y = {"value": "total_risk", "low": "low", "high": "high"}
    inputs = register("1,A,light,0.03,1000;2,A,light,0.01,1000;3,A,light,0.02,;4,A,light,0.04,1000")
    panel, section = plotted({"lines": "pump", "x": "rate", "y": y, "log": ["x"]}, inputs=inputs)
    assert panel.lines[0].get_xdata().tolist() == [0.01, 0.02, 0.03, 0.04]
    assert panel.lines[0].get_ydata().tolist() == pytest.approx([60, math.nan, 180, 240], nan_ok=True)
    assert (panel.get_xscale(), len(panel.collections)) == ("log", 1)
    assert "Some values are missing" in section.text


def test_a_stack_is_the_whole_even_when_rows_are_cut(plotted):
    block = {
        "bars": "station",
        "along": "year",
        "y": "risk",
        "stacked": True,
        "sort": "-total_risk",
        "top": 1,
    }
    panel, section = plotted(block)
    first_year = [(bar.get_y(), bar.get_height()) for bar in panel.patches[::3]]
    assert first_year == [(0, 105_000), (105_000, pytest.approx(82_900 + 500))]
    assert "Others (2)" in texts(section)


def test_a_stack_with_a_missing_part_says_so(plotted):
    block = {"bars": "station", "along": "year", "y": "risk", "stacked": True, "top": 1}
    _, section = plotted(block, inputs=register("1,A,light,0.1,10;2,B,light,0.1,10;3,C,light,0.1,"))
    assert "Others (2), incomplete" in texts(section)


def test_whiskers(plotted):
    y = {"value": "total_risk", "low": "low", "high": "high"}
    panel, _ = plotted({"bars": "pump", "y": y, "sort": "-total_risk", "top": 1})
    assert panel.collections[0].get_segments()[0][:, 0].tolist() == pytest.approx([480_000, 780_000])


def test_a_scatter_counts_the_rows_that_it_cannot_show(plotted):
    block = {"scatter": "pump", "x": "rate", "y": "cost", "log": ["y"], "colour": "duty"}
    inputs = register("1,A,light,0.1,10;2,A,heavy,0.12,0;3,A,heavy,0.1,;$x^$,A,heavy,0.05,70")
    panel, section = plotted(block, inputs=inputs)
    assert [line.get_xydata().tolist() for line in panel.lines] == [[[0.1, 10]], [[0.05, 70]]]
    assert {"Light", "Heavy", "$x^$"} <= set(texts(section))
    assert "not plotted: 1. Zero and negative values" in section.text


@pytest.mark.parametrize("kind", ["lines", "bars"])
def test_a_name_that_starts_with_an_underscore_is_in_the_legend(plotted, kind):
    _, section = plotted({kind: "pump", "along": "year", "y": "risk"}, inputs=register("_1,A,light,0,0"))
    assert "_1" in texts(section)


def test_a_tree_has_its_gates_repeated_events_and_transfers(tmp_path):
    section = section_of(tmp_path, TREE)
    assert sorted(sign.text for sign in section.all("text", "sign")) == [
        "1",
        "1",
        "2/3",
        "AND",
        "NOT",
        "OR",
        "XOR",
    ]
    assert (len(section.all("path", "event")), len(section.all("path", "repeated"))) == (4, 2)


def chain(length):
    gates = "gate_id,kind;" + ";".join(f"g{number},or" for number in range(length))
    inputs = [f"g{number},1" for number in range(length)] + [
        f"g{number},g{number + 1}" for number in range(length - 1)
    ]
    return register("1,A,light,0.1,1", gate=gates, gate_input=";".join(["gate_id,input_id", *inputs]))


def test_a_large_tree_is_cut_and_says_what_is_left_out(tmp_path):
    section = section_of(tmp_path, TREE | {"top": 3}, inputs=chain(500))
    assert len(section.all("svg")) == 3
    assert "Showing the inputs of 12 of 500 gates." in section.text
    assert sorted(text for text in texts(section) if text in ("2", "…")) == ["2", "2", "…"]


def test_a_gate_with_too_many_inputs_counts_the_rest(tmp_path):
    inputs = ";".join(["gate_id,input_id", *(f"g,e{number}" for number in range(100))])
    section = section_of(
        tmp_path, TREE, inputs=register("1,A,light,0.1,1", gate="gate_id,kind;g,and", gate_input=inputs)
    )
    assert len(section.all("path", "undeveloped")) == 36
    assert "and 64 more inputs" in " ".join(texts(section))


def test_a_cycle_is_drawn_once(tmp_path):
    inputs = register(
        "1,A,light,0.1,1", gate="gate_id,kind;a,and;b,or", gate_input="gate_id,input_id;a,b;b,a"
    )
    assert [name.text for name in section_of(tmp_path, TREE, inputs=inputs).all("text", "name")] == [
        "a",
        "b",
        "a",
    ]


@pytest.mark.parametrize(
    ("count", "shape"), [(1, "none"), (2, "star"), (9, "none"), (14, "star"), (40, "ring")]
)
def test_no_two_nodes_of_a_network_overlap(tmp_path, count, shape):
    ends = {"none": [], "star": [0] * count, "ring": [*range(1, count), 0]}[shape]
    pipes = ";".join(["pipe_id,start,end,length", *(f"{own},{own},{end},1" for own, end in enumerate(ends))])
    inputs = register("1,0,light,0.1,1", ";".join(["station_id", *map(str, range(count))]), pipe=pipes)
    section = section_of(tmp_path, NETWORK, inputs=inputs)
    boxes = [
        {name: float(box.attributes[name]) for name in ("x", "y", "width", "height")}
        for box in section.all("rect", "box")
    ]
    assert (len(boxes), len(section.all("path", "link"))) == (count, len(ends) - (shape == "star"))
    for first, second in itertools.combinations(boxes, 2):
        assert (
            abs(first["x"] - second["x"]) > first["width"] or abs(first["y"] - second["y"]) > first["height"]
        )
