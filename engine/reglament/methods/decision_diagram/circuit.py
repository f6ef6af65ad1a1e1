"""The gates under the top one as a checked, acyclic circuit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from reglament.diagnostics import nearest, phrase
from reglament.methods.contract import Call, Problem
from reglament.methods.decision_diagram import LEAF_TABLES

# Operations on diagrams recurse once a leaf, and Windows gives a thread less than 256 MB of stack.
LEAF_LIMIT = 200_000
SHOWN = 10


class Refused(Exception):
    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = list(problems)


@dataclass(frozen=True)
class Circuit:
    """Gates and leaves share one numbering: the gates' rows, then the rows of each leaf table.

    A gate is true when between `least` and `most` of its inputs are, and, if `odd`, an odd number of them.
    """

    names: list[str]
    inputs: list[list[int]]
    least: list[int]
    most: list[int]
    odd: list[bool]
    # The gates under the top, each after its inputs. The top is the last.
    gates: list[int]
    # The leaves under the top: those that vary, and those fixed at a value.
    variables: list[int]
    constants: dict[int, bool]

    @property
    def top(self) -> int:
        return self.gates[-1]

    def is_gate(self, node: int) -> bool:
        return node < len(self.inputs)

    def negates(self) -> bool:
        return any(self.odd[gate] or self.most[gate] < len(self.inputs[gate]) for gate in self.gates)


def spans(call: Call) -> dict[str, range]:
    """The numbers that each table's rows have in the circuit."""
    result, start = {}, 0
    for table in ("gate", *LEAF_TABLES):
        result[table] = range(start, start + len(call.arguments.get(f"{table}.name", ())))
        start = result[table].stop
    return result


def about(call: Call, code: str, nodes: Iterable[int], **arguments: object) -> list[Problem]:
    """An error for each table that has some of the nodes."""
    nodes = list(nodes)
    rows = {table: [n - span.start for n in nodes if n in span] for table, span in spans(call).items()}
    return [
        Problem(f"diagram.{code}", "error", table, tuple(found), arguments)
        for table, found in rows.items()
        if found
    ]


def after_inputs(roots: Iterable[int], inputs_of: Callable[[int], Iterable[int]]) -> Iterator[int]:
    """Depth first and without recursion. A lazy `inputs_of` may look at what has been yielded so far."""
    seen: set[int] = set()
    stack = [(-1, iter(roots))]
    while stack:
        for node in stack[-1][1]:
            if node not in seen:
                seen.add(node)
                stack.append((node, iter(inputs_of(node))))
                break
        else:
            node = stack.pop()[0]
            if stack:
                yield node


def read_circuit(call: Call, fixed: dict[int, bool]) -> Circuit:
    names = [name for table in spans(call) for name in call.arguments.get(f"{table}.name", ())]
    inputs = _resolve_inputs(call, names)

    def inputs_of(node: int) -> list[int]:
        return inputs[node] if node < len(inputs) else []

    _refuse_cycle(names, inputs, after_inputs(range(len(inputs)), inputs_of))
    nodes = list(after_inputs([_find_top(call, names, inputs)], inputs_of))
    variables = [node for node in nodes if node >= len(inputs) and node not in fixed]
    if len(variables) > LEAF_LIMIT:
        raise Refused(Problem("diagram.too_many", arguments={"count": len(variables), "limit": LEAF_LIMIT}))
    return Circuit(
        names=names,
        inputs=inputs,
        least=call.arguments["gate.least"].tolist(),
        most=call.arguments["gate.most"].tolist(),
        odd=call.arguments.get("gate.odd", np.zeros(len(inputs), bool)).tolist(),
        gates=[node for node in nodes if node < len(inputs)],
        variables=variables,
        constants={node: fixed[node] for node in nodes if node in fixed},
    )


def _resolve_inputs(call: Call, names: list[str]) -> list[list[int]]:
    number = {name: node for node, name in enumerate(names)}
    problems = []
    if len(number) < len(names):
        problems += about(call, "same_name", (n for n, name in enumerate(names) if number[name] != n))
    inputs: list[list[int]] = [[] for _ in spans(call)["gate"]]
    unknown = []
    edges = zip(call.arguments["input.gate"].tolist(), call.arguments["input.name"].tolist(), strict=True)
    for row, (gate, name) in enumerate(edges):
        if name not in number:
            unknown.append((row, name))
        if gate >= 0:
            inputs[gate].append(number.get(name, -1))
    for row, name in unknown[:SHOWN]:
        arguments: dict[str, object] = {"name": name, "hint": _hint(name, names)}
        problems.append(Problem("diagram.unknown_input", "error", "input", (row,), arguments))
    if rest := tuple(row for row, _ in unknown[SHOWN:]):
        problems.append(Problem("diagram.unknown_inputs", "error", "input", rest))
    problems += about(call, "no_inputs", (gate for gate, found in enumerate(inputs) if not found))
    if problems:
        raise Refused(*problems)
    return inputs


def _hint(name: str, names: list[str]) -> object:
    likely = nearest(name, names)
    return phrase("diagram.hint", name=likely) if likely else ""


def _refuse_cycle(names: list[str], inputs: list[list[int]], finished: Iterable[int]) -> None:
    """A depth-first walk finishes a gate before one of its inputs only on a cycle."""
    done: set[int] = set()
    for node in finished:
        if node < len(inputs) and not done.issuperset(inputs[node]):
            cycle = _path_back(node, inputs)
            shown = [names[gate] for gate in [*cycle, cycle[0]]]
            if len(shown) > 4 * SHOWN:
                shown[2 * SHOWN : -SHOWN] = ["…"]
            raise Refused(
                Problem("diagram.cycle", "error", "gate", tuple(cycle), {"path": " → ".join(shown)})
            )
        done.add(node)


def _path_back(start: int, inputs: list[list[int]]) -> list[int]:
    """The shortest cycle through a gate that is known to lie on one, from its first row."""
    came_from: dict[int, int] = {}
    queue = [start]
    for gate in queue:
        for node in inputs[gate]:
            if node < len(inputs) and node not in came_from:
                came_from[node] = gate
                queue.append(node)
    cycle = [came_from[start]]
    while cycle[-1] != start:
        cycle.append(came_from[cycle[-1]])
    cycle.reverse()
    first = cycle.index(min(cycle))
    return cycle[first:] + cycle[:first]


def _find_top(call: Call, names: list[str], inputs: list[list[int]]) -> int:
    gate_names = names[: len(inputs)]
    if "top" in call.arguments and not np.any(call.missing.get("top", False)):
        name = np.asarray(call.arguments["top"]).item()
        if name not in gate_names:
            arguments = {"name": name, "hint": _hint(name, gate_names)}
            raise Refused(Problem("diagram.unknown_top", arguments=arguments))
        return gate_names.index(name)
    roots = sorted(set(range(len(inputs))).difference(*inputs))
    if len(roots) > 1:
        raise Refused(*about(call, "several_tops", roots))
    return roots[0]
