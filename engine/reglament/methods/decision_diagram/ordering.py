"""Orders of the variables. A diagram's size depends on the order, and no heuristic wins on every circuit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from reglament.methods.decision_diagram.circuit import Circuit, after_inputs

Heuristic = Callable[[Circuit], list[int]]

# Choosing each next input afresh costs the square of a gate's width, and a bit for each node and variable.
WIDE_GATE = 40
SUPPORT_BITS = 10**9


def fewest_new_first(circuit: Circuit) -> list[int]:
    """Depth first, taking next the input that adds the fewest variables to those already placed."""
    if len(circuit.variables) * (len(circuit.gates) + len(circuit.variables)) > SUPPORT_BITS:
        return _by_key(circuit, _weights(circuit).__getitem__)
    support = dict.fromkeys(circuit.constants, 0)
    support.update({leaf: 1 << bit for bit, leaf in enumerate(circuit.variables)})
    for gate in circuit.gates:
        support[gate] = 0
        for node in circuit.inputs[gate]:
            support[gate] |= support[node]
    unplaced = support[circuit.top]

    def cost(node: int) -> tuple[int, int]:
        return (support[node] & unplaced).bit_count(), -support[node].bit_count()

    def inputs_of(node: int) -> Iterator[int]:
        nonlocal unplaced
        if not circuit.is_gate(node):
            unplaced ^= support[node]
        elif len(circuit.inputs[node]) > WIDE_GATE:
            yield from sorted(circuit.inputs[node], key=cost)
        else:
            rest = list(circuit.inputs[node])
            while rest:
                rest.remove(chosen := min(rest, key=cost))
                yield chosen

    return _variables(circuit, after_inputs([circuit.top], inputs_of))


def heaviest_first(circuit: Circuit) -> list[int]:
    weight = _weights(circuit)
    return _by_key(circuit, lambda node: -weight[node])


def shared_gates_first(circuit: Circuit) -> list[int]:
    weight, uses = _weights(circuit), _uses(circuit)
    return _by_key(circuit, lambda node: (not circuit.is_gate(node), -uses[node], weight[node]))


def shared_and_heavy_first(circuit: Circuit) -> list[int]:
    """On the merged circuit, so that the way a wide gate was split into narrow ones does not matter."""
    circuit = _merged(circuit)
    weight, uses = _weights(circuit), _uses(circuit)
    return _by_key(circuit, lambda node: (-uses[node], -weight[node]))


HEURISTICS = (fewest_new_first, shared_and_heavy_first, heaviest_first, shared_gates_first)


def heuristics_of(version: str) -> tuple[Heuristic, ...]:
    """The order decides which of equally probable sets are listed, so a stored run keeps its own."""
    return (fewest_new_first, heaviest_first, shared_gates_first) if version == "0.1.0" else HEURISTICS


def _uses(circuit: Circuit) -> Counter[int]:
    return Counter(node for gate in circuit.gates for node in circuit.inputs[gate])


def _merged(circuit: Circuit) -> Circuit:
    """An AND that feeds only an AND gives it its inputs, and likewise an OR. Only the wiring is kept up."""
    uses = _uses(circuit)

    def kind(gate: int) -> str:
        width, least = len(circuit.inputs[gate]), circuit.least[gate]
        if circuit.odd[gate] or circuit.most[gate] < width or least not in (1, width):
            return ""
        return "or" if least == 1 else "and"

    inputs = list(circuit.inputs)

    def gather(gate: int) -> list[int]:
        if not circuit.is_gate(gate):
            return []
        found, waiting = [], inputs[gate][::-1]
        while waiting:
            node = waiting.pop()
            if circuit.is_gate(node) and uses[node] == 1 and kind(node) == kind(gate) != "":
                waiting += inputs[node][::-1]
            else:
                found.append(node)
        inputs[gate] = list(dict.fromkeys(found))
        return inputs[gate]

    gates = [node for node in after_inputs([circuit.top], gather) if circuit.is_gate(node)]
    return replace(circuit, inputs=inputs, gates=gates)


def _weights(circuit: Circuit) -> list[float]:
    """The number of leaves under each node, were the circuit unfolded into a tree."""
    weight = [1.0] * len(circuit.names)
    for gate in circuit.gates:
        weight[gate] = sum(weight[node] for node in circuit.inputs[gate])
    return weight


def _by_key(circuit: Circuit, key: Callable[[int], float | tuple[float, ...]]) -> list[int]:
    def inputs_of(node: int) -> list[int]:
        return sorted(circuit.inputs[node], key=key) if circuit.is_gate(node) else []

    return _variables(circuit, after_inputs([circuit.top], inputs_of))


def _variables(circuit: Circuit, nodes: Iterable[int]) -> list[int]:
    return [node for node in nodes if not circuit.is_gate(node) and node not in circuit.constants]
