"""From a circuit to the binary decision diagrams of its gates."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from reglament.diagnostics import phrase
from reglament.methods.decision_diagram.circuit import Circuit
from reglament.methods.decision_diagram.ordering import Heuristic
from reglament.methods.decision_diagram.store import Diagram, budgets, check_budget, export, new_manager
from reglament.progress import Progress


@dataclass(frozen=True)
class Built:
    # The leaf at each level.
    order: list[int]
    top: Diagram
    # A root for each of the circuit's `gates`, if they were asked for.
    gates: Diagram | None


def build(
    circuit: Circuit, limit: int, heuristics: Sequence[Heuristic], *, all_gates: bool, progress: Progress
) -> Built | None:
    """Race the orders under a growing budget; None if none fits the limit."""
    reached = dict.fromkeys(heuristics, 0)
    size = sum(len(circuit.inputs[gate]) for gate in circuit.gates)
    for stage, budget in enumerate(budgets(8 * size, limit)):
        ranked = sorted(heuristics, key=lambda heuristic: -reached[heuristic])
        for heuristic in ranked[:1] if stage == 0 and budget < limit else ranked:
            order = heuristic(circuit)
            done: list[BDDFunction] = []
            try:
                _build_gates(circuit, order, budget, done)
            except DDMemoryError:
                reached[heuristic] = len(done)
                done.clear()
                if stage > 1:
                    progress(phrase("diagram.building"), max(reached.values()), len(circuit.gates))
                continue
            gates = export(done if all_gates else done[-1:])
            return (
                Built(order, gates.under(gates.roots[-1]), gates) if all_gates else Built(order, gates, None)
            )
    return None


def _build_gates(circuit: Circuit, order: list[int], budget: int, done: list[BDDFunction]) -> None:
    manager = new_manager(BDDManager, len(order), budget)
    function = {leaf: manager.var(level) for level, leaf in enumerate(order)}
    for leaf, value in circuit.constants.items():
        function[leaf] = manager.true() if value else manager.false()
    for gate in circuit.gates:
        # Deepest first, so that each step puts a new input above what is built instead of rebuilding it.
        inputs = sorted((function[node] for node in circuit.inputs[gate]), key=_height)
        result = _at_least(manager, circuit.least[gate], inputs)
        if circuit.most[gate] < len(inputs):
            result &= ~_at_least(manager, circuit.most[gate] + 1, inputs)
        if circuit.odd[gate]:
            result &= _parity(manager, inputs)
        check_budget(manager, budget, exactly=gate == circuit.top)
        function[gate] = result
        done.append(result)


def _height(function: BDDFunction) -> int:
    return -(function.node_level() or 0)


def _at_least(manager: BDDManager, needed: int, inputs: list[BDDFunction]) -> BDDFunction:
    if needed <= 0:
        return manager.true()
    if needed > len(inputs):
        return manager.false()
    if needed in (1, len(inputs)):
        return reduce(operator.or_ if needed == 1 else operator.and_, inputs)
    # holds[k]: at least k of the inputs so far. Counts that can no longer reach `needed` are not kept up.
    holds = [manager.true()] + [manager.false()] * needed
    for seen, function in enumerate(inputs, 1):
        for count in range(min(seen, needed), max(0, needed - (len(inputs) - seen) - 1), -1):
            holds[count] = function.ite(holds[count - 1], holds[count])
        if manager.gc_count():
            raise DDMemoryError
    return holds[needed]


def _parity(manager: BDDManager, inputs: list[BDDFunction]) -> BDDFunction:
    """Both parities are carried along, as negating a diagram would walk all of it at every step."""
    even, odd = manager.true(), manager.false()
    for function in inputs:
        even, odd = function.ite(odd, even), function.ite(even, odd)
    return odd
