"""The decision diagram against enumeration of all states in rational numbers, and at its limits."""

import itertools
import math
import random
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

from reglament.diagnostics import say
from reglament.methods import run_method, signature_of
from reglament.methods.contract import Call
from reglament.methods.decision_diagram import bounds, circuit, memory, ordering


def any_of(*inputs):
    return 1, len(inputs), False, inputs


def all_of(*inputs):
    return len(inputs), len(inputs), False, inputs


def none_of(*inputs):
    return 0, 0, False, inputs


def analyse(gates, events, constants=(), components=None, top=None, listed=1000, limit=10**7, **more):
    """Gates are {name: (least, most, odd, inputs)}; leaves are {name: probability or None}."""
    edges = [(row, name) for row, gate in enumerate(gates.values()) for name in gate[3]]
    arguments = {
        "gate.name": np.array(list(gates), object),
        "gate.least": np.array([gate[0] for gate in gates.values()], np.int64),
        "gate.most": np.array([gate[1] for gate in gates.values()], np.int64),
        "gate.odd": np.array([gate[2] for gate in gates.values()], bool),
        "input.gate": np.array([row for row, _ in edges], np.int64),
        "input.name": np.array([name for _, name in edges], object),
        "top": np.array(top or "", object),
        "listed": np.array(listed),
        "node_limit": np.array(limit),
        **{name: np.array(value) for name, value in more.items()},
    }
    missing = {"top": np.array(top is None)}
    for table, leaves in {"event": events, "component": components}.items():
        if leaves is not None:
            arguments[f"{table}.name"] = np.array(list(leaves), object)
            arguments[f"{table}.probability"] = np.array([float(p or 0) for p in leaves.values()])
            arguments[f"{table}.constant"] = np.array([name in constants for name in leaves], bool)
            missing[f"{table}.probability"] = np.array([p is None for p in leaves.values()], bool)
    outcome = run_method("decision_diagram", Call(arguments, missing))
    assert set(outcome.outputs) <= set(signature_of("decision_diagram").outputs)
    return outcome


def values(outcome, name):
    found = outcome.outputs[name].tolist()
    mask = outcome.missing.get(name, [False] * len(found))
    return [None if lacking else value for value, lacking in zip(found, mask, strict=True)]


def words(outcome):
    for problem in outcome.problems:
        assert say(problem.code, "ru", rows="", **problem.arguments)
    return [
        (p.level, say(p.code, "en", rows=f"{p.table}{list(p.rows)}", **p.arguments)) for p in outcome.problems
    ]


def random_model(seed):
    """Gates in the order of their dependence; the last one is the top and has every other under it."""
    draw = random.Random(seed)
    events = {
        f"e{i}": Fraction(draw.choice([0, 1, 5, 5, 50, 120, 370, 900, 1000]), 1000)
        for i in range(draw.randint(2, 7))
    }
    constants = {"h": Fraction(draw.randint(0, 1))} if seed % 3 == 0 else {}
    gates, loose = {}, [*events, *constants]
    for left in reversed(range(draw.randint(1, 7))):
        known = [*events, *constants, *gates]
        inputs = draw.sample(known, min(len(known), draw.randint(1, 4)))
        inputs += [] if left else [name for name in loose if name not in inputs]
        count = len(inputs)
        kinds = [(1, count, False), (count, count, False), (draw.randint(1, count), count, False)]
        if seed % 2:
            kinds += [(0, 0, False), (0, count, True), (1, draw.randint(1, count), False)]
        gates[f"g{left}"] = (*draw.choice(kinds), inputs)
        loose = [name for name in loose if name not in inputs] + [f"g{left}"]
    return gates, events, constants


def true_gates(gates, failed):
    true = set(failed)
    for name, (least, most, odd, inputs) in gates.items():
        count = len(true.intersection(inputs))
        if least <= count <= most and (count % 2 or not odd):
            true.add(name)
    return true


@pytest.mark.parametrize("heuristic", ordering.HEURISTICS)
@pytest.mark.parametrize("batch", range(3))
def test_everything_matches_enumeration(batch, heuristic, monkeypatch):
    monkeypatch.setattr(ordering, "HEURISTICS", (heuristic,))
    first = 100 * ordering.HEURISTICS.index(heuristic) + 30 * batch
    for seed in range(first, first + 30):
        compare_with_enumeration(*random_model(seed))


def compare_with_enumeration(gates, events, constants):
    held = {name for name, value in constants.items() if value}
    subsets = [frozenset(s) for size in range(len(events) + 1) for s in itertools.combinations(events, size)]
    state = {failed: true_gates(gates, failed | held) for failed in subsets}

    def chance(gate, **given):
        p = events | given
        return sum(math.prod(p[e] if e in s else 1 - p[e] for e in p) for s in subsets if gate in state[s])

    cuts = [failed for failed in subsets if "g0" in state[failed]]
    minimal = {cut: math.prod(events[e] for e in cut) for cut in cuts if not any(o < cut for o in cuts)}
    outcome = analyse(gates, constants, constants, components=events, listed=4)
    found = outcome.outputs
    assert found["top_name"] == "g0"
    assert found["top_probability"] == float(chance("g0"))
    assert values(outcome, "gate.probability") == pytest.approx([chance(g) for g in gates], rel=1e-12, abs=0)
    pairs = [(chance("g0", **{e: 1}), chance("g0", **{e: 0})) for e in events]
    assert values(outcome, "component.top_if_true") == [float(high) for high, _ in pairs]
    assert values(outcome, "component.top_if_false") == [float(low) for _, low in pairs]
    assert values(outcome, "component.derivative") == [float(high - low) for high, low in pairs]
    assert found["monotone"] == all(cut | {e} in cuts for cut in cuts for e in events)
    assert found["cut_set_count"] == len(minimal)
    assert found["cut_set_sum"] == float(sum(minimal.values()))
    assert dict(zip(found["order.order"], found["order.cut_sets"], strict=True)) == Counter(map(len, minimal))
    sizes = [[len(cut) for cut in minimal if e in cut] for e in events]
    assert values(outcome, "component.cut_sets") == [len(own) for own in sizes]
    assert values(outcome, "component.least_order") == [min(own, default=None) for own in sizes]
    listed = [frozenset(members.split(", ")) - {"∅"} for members in found["cut_set.members"]]
    best = sorted(map(float, minimal.values()), reverse=True)[:4]
    assert [float(minimal[cut]) for cut in listed] == found["cut_set.probability"].tolist() == best
    assert len(set(listed)) == len(outcome.parents["cut_set"]) == len(best)
    assert found["cut_set.order"].tolist() == [len(cut) for cut in listed]


def test_a_tiny_derivative_beside_a_large_probability_keeps_its_digits():
    gates = {"top": any_of("z", "both"), "both": all_of("a", "b")}
    outcome = analyse(gates, {"a": 1e-20, "b": 1e-18, "z": 0.5})
    assert values(outcome, "event.derivative")[:2] == [0.5e-18, 0.5e-20]


def test_a_vote_follows_the_binomial_law():
    events = {f"e{i}": 0.25 for i in range(50)}
    outcome = analyse({"top": (20, 50, False, list(events))}, events, listed=3)
    tail = sum(Fraction(math.comb(50, k) * 3 ** (50 - k), 4**50) for k in range(20, 51))
    assert outcome.outputs["top_probability"] == float(tail)
    assert outcome.outputs["cut_set_count"] == math.comb(50, 20)
    assert set(values(outcome, "event.cut_sets")) == {math.comb(49, 19)}


def test_a_count_beyond_a_double_is_told_in_full():
    events = {f"e{i}": 0.5 for i in range(100)}
    outcome = analyse({"top": (50, 100, False, list(events))}, events, listed=1)
    assert "cut_set_count" not in outcome.outputs
    assert values(outcome, "order.cut_sets") == [None]
    assert f"exactly {math.comb(100, 50)} minimal" in words(outcome)[0][1]


def test_a_deep_tree_overflows_no_stack():
    depth = 30_000
    gates = {f"g{i}": any_of(f"e{i}", f"g{i + 1}") for i in range(depth)} | {f"g{depth}": any_of("e0")}
    gates |= {"top": none_of("sound"), "sound": none_of("g0")}
    outcome = analyse(gates, {f"e{i}": 1e-5 for i in range(depth)}, listed=2)
    assert outcome.outputs["top_probability"] == pytest.approx(-math.expm1(depth * math.log1p(-1e-5)))
    assert outcome.outputs["cut_set_count"] == depth


def crossed_pairs(pairs):
    """Small only if each a is next to its b, which an order that begins with the first gate misses."""
    gates = {f"p{i}": all_of(f"a{i}", f"b{i}") for i in range(pairs)}
    gates |= {"pairs": any_of(*gates), "first": any_of(*(f"a{i}" for i in range(pairs)))}
    events = {f"{letter}{i}": 0.1 for letter in "ab" for i in range(pairs)}
    return gates | {"top": all_of("first", "pairs")}, events


def test_another_order_is_tried_when_the_first_outgrows_its_budget():
    outcome = analyse(*crossed_pairs(30), limit=5000)
    assert outcome.outputs["top_probability"] == pytest.approx(1 - 0.99**30)


def test_a_diagram_beyond_the_limit_is_refused():
    outcome = analyse(*crossed_pairs(30), limit=100)
    assert not outcome.outputs
    [(level, message)] = words(outcome)
    assert level == "error" and "limit of 100 nodes" in message


@pytest.mark.parametrize("fixed", [0, 2])
def test_bounds_hold_the_probability_found_by_enumeration(fixed, monkeypatch):
    monkeypatch.setattr(bounds, "_MOST_FIXED", fixed)
    monkeypatch.setattr("reglament.methods.decision_diagram.kernel.build", lambda *_, **__: None)
    for seed in range(150):
        gates, events, constants = random_model(seed)
        held = {name for name, value in constants.items() if value}
        exact = sum(
            math.prod(p if name in failed else 1 - p for name, p in events.items())
            for size in range(len(events) + 1)
            for failed in map(set, itertools.combinations(events, size))
            if "g0" in true_gates(gates, failed | held)
        )
        found = analyse(gates, constants, constants, components=events, bounds=True).outputs
        assert "top_probability" not in found
        assert found["top_at_least"].item() <= exact <= found["top_at_most"].item()


def test_bounds_meet_where_no_leaf_is_shared():
    gates, events = crossed_pairs(30)
    found = analyse(gates, events, top="pairs", limit=10, bounds=True).outputs
    assert [found["top_at_least"], found["top_at_most"]] == pytest.approx([1 - 0.99**30] * 2)


def test_a_diagram_that_memory_would_not_hold_is_refused(monkeypatch):
    monkeypatch.setattr(memory, "_TRIFLE", 0)
    monkeypatch.setattr(memory, "_free_bytes", lambda: 1 << 20)
    [(level, message)] = words(analyse(*crossed_pairs(30)))
    assert level == "error" and "not enough memory" in message


def test_probabilities_stand_when_only_the_cut_sets_outgrow_the_limit():
    outcome = analyse({"top": any_of("a", "b", "c")}, dict.fromkeys("abc", 0.5), limit=5)
    assert outcome.outputs["top_probability"] == 0.875
    assert "cut_set_count" not in outcome.outputs
    assert [problem.code for problem in outcome.problems] == ["diagram.cut_sets_too_large"]


def test_without_a_probability_the_shortest_cut_sets_are_still_listed():
    gates = {"top": any_of("z", "both"), "both": all_of("a", "b")}
    outcome = analyse(gates, {"a": 0.5, "b": 0.5, "spare": None, "z": None})
    assert "top_probability" not in outcome.outputs and "cut_set.probability" not in outcome.outputs
    assert values(outcome, "gate.probability") == [None, 0.25]
    assert values(outcome, "cut_set.members") == ["z", "a, b"]
    assert values(outcome, "event.used") == [True, True, False, True]
    assert [(p.level, p.table, p.rows) for p in outcome.problems] == [("warning", "event", (3,))]


def test_a_chosen_top_leaves_the_rest_without_values():
    outcome = analyse({"one": any_of("a"), "two": any_of("b")}, {"a": 0.1, "b": 0.2}, top="two")
    assert values(outcome, "gate.probability") == [None, 0.2]
    assert values(outcome, "event.derivative") == [None, 1]


def test_no_gates_give_no_results_and_no_complaint():
    outcome = analyse({}, {}, components={"a": 0.1})
    assert not outcome.problems and "top_probability" not in outcome.outputs
    assert values(outcome, "component.used") == [False]


@pytest.mark.parametrize(
    ("gates", "options", "expected"),
    [
        ({"t": any_of("x"), "x": any_of("a", "y"), "y": all_of("z"), "z": any_of("x")}, {}, "x → y → z → x"),
        ({"t": any_of("a"), "x": any_of("x")}, {"top": "t"}, "cycle: x → x."),
        ({"t": any_of("a", "vavle")}, {}, "“vavle” is not defined in any table. Did you mean “valve”?"),
        ({"t": any_of(*map(str, range(12)))}, {}, "More inputs are not defined: input[10, 11]"),
        ({"t": any_of("a", "x"), "x": any_of()}, {}, "no inputs: gate[1]"),
        ({"t": any_of("a"), "u": any_of("a")}, {}, "feed no other: gate[0, 1]"),
        ({"main": any_of("a")}, {"top": "mian"}, "no such gate. Did you mean “main”?"),
        ({"t": any_of("a")}, {"components": {"a": 0.5}}, "in two tables: event[0]"),
        ({"t": any_of("a")}, {"components": {"c": 1.5}}, "from 0 to 1: component[0]"),
        ({"t": any_of("a")}, {"constants": ["a"]}, "must be 0 or 1: event[0]"),
    ],
)
def test_a_broken_circuit_is_refused(gates, options, expected):
    level, message = words(analyse(gates, {"a": 0.5, "valve": 0.5}, **options))[-1]
    assert level == "error" and expected in message


def test_too_many_leaves_are_refused(monkeypatch):
    monkeypatch.setattr(circuit, "LEAF_LIMIT", 2)
    outcome = analyse({"top": any_of("a", "b", "c")}, dict.fromkeys("abc", 0.5))
    assert words(outcome) == [("error", "The tree has 3 leaves; at most 2 are supported.")]
