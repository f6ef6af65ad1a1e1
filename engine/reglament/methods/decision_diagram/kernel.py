"""The method's steps in order, and its results laid out by table."""

from __future__ import annotations

import math
from dataclasses import replace
from decimal import Decimal, localcontext

import numpy as np
from numpy.typing import NDArray

from reglament.methods.contract import Array, Call, Outcome, Problem
from reglament.methods.decision_diagram import LEAF_TABLES, absorption, cut_sets, probability
from reglament.methods.decision_diagram.bounds import top_bounds
from reglament.methods.decision_diagram.building import Built, build
from reglament.methods.decision_diagram.circuit import Circuit, Refused, about, read_circuit, spans
from reglament.methods.decision_diagram.memory import ShortOfMemory
from reglament.methods.decision_diagram.ordering import heuristics_of
from reglament.methods.decision_diagram.store import LARGEST_LIMIT, TRUE, Diagram, on_deep_stack

# Formulas hold whole numbers as doubles.
LARGEST_COUNT = 2**53


def run(call: Call) -> Outcome:
    outcome = Outcome(parents={"cut_set": np.zeros(0, np.int64), "order": np.zeros(0, np.int64)})
    try:
        if spans(call)["gate"]:
            chance, fixed = _read_leaves(call)
            circuit = read_circuit(call, fixed)
            on_deep_stack(len(circuit.variables), _Analysis(call, circuit, chance, outcome).run)
        else:
            _without_gates(call, outcome)
    except Refused as refusal:
        outcome.problems += refusal.problems
    return outcome


def _without_gates(call: Call, outcome: Outcome) -> None:
    for table in LEAF_TABLES:
        if f"{table}.name" in call.arguments:
            outcome.outputs[f"{table}.used"] = np.zeros(len(spans(call)[table]), bool)


def _read_leaves(call: Call) -> tuple[NDArray[np.float64], dict[int, bool]]:
    """Each node's probability, NaN where it has none, and the values of the constant leaves."""
    span = spans(call)
    chance = np.full(span[LEAF_TABLES[-1]].stop, np.nan)
    constant = np.zeros(len(chance), bool)
    for table in LEAF_TABLES:
        rows, name = slice(span[table].start, span[table].stop), f"{table}.probability"
        if name in call.arguments:
            chance[rows] = np.where(call.missing.get(name, False), np.nan, call.arguments[name])
        constant[rows] = call.arguments.get(f"{table}.constant", False)
    problems = about(call, "not_probability", np.flatnonzero((chance < 0) | (chance > 1)).tolist())
    problems += about(call, "not_constant", np.flatnonzero(constant & (chance != 0) & (chance != 1)).tolist())
    if problems:
        raise Refused(*problems)
    return chance, {leaf: bool(chance[leaf]) for leaf in np.flatnonzero(constant).tolist()}


class _Analysis:
    def __init__(self, call: Call, circuit: Circuit, chance: NDArray[np.float64], outcome: Outcome) -> None:
        self.call, self.circuit, self.chance, self.outcome = call, circuit, chance, outcome
        self.limit = min(max(int(call.arguments["node_limit"]), 1), LARGEST_LIMIT)

    def run(self) -> None:
        circuit = self.circuit
        self.outcome.outputs["top_name"] = np.array(circuit.names[circuit.top], object)
        used = np.zeros(len(self.chance), bool)
        used[[*circuit.variables, *circuit.constants]] = True
        self._put_leaves("used", used, np.zeros_like(used))
        unknown = [leaf for leaf in sorted(circuit.variables) if math.isnan(self.chance[leaf])]
        self.outcome.problems += [
            replace(problem, level="warning") for problem in about(self.call, "no_probability", unknown)
        ]
        try:
            built = self._build()
            if built is None:
                return self._put_bounds("too_large", not unknown, limit=self.limit)
            chance = None if unknown else probability.as_decimals(self.chance[built.order])
            if chance is not None:
                self._put_sensitivity(built, chance)
        except ShortOfMemory as shortage:
            return self._put_bounds("no_memory", not unknown, nodes=shortage.nodes)
        if built.gates is not None:
            self._put_gates(built.gates, built.order)
        try:
            if family := self._find_cut_sets(built):
                self._put_census(family, built.order)
                self._put_list(family, built.order, chance)
        except ShortOfMemory:
            self._warn("cut_sets_no_memory")

    def _build(self) -> Built | None:
        call = self.call
        all_gates = call.wanted is None or "gate.probability" in call.wanted
        heuristics = heuristics_of(call.made_by)
        return build(
            self.circuit, self.limit, heuristics, all_gates=all_gates, progress=call.resources.progress
        )

    def _put_bounds(self, cause: str, has_chances: bool, **arguments: object) -> None:
        """Bounds stand in their own outputs, and only for a ruleset that asks for them."""
        if not (has_chances and self.call.arguments.get("bounds", False)):
            self.outcome.outputs.clear()
            raise Refused(Problem(f"diagram.{cause}", arguments=arguments))
        self._warn(cause, **arguments)
        low, high = top_bounds(self.circuit, self.chance)
        self.outcome.outputs |= {"top_at_least": np.array(low), "top_at_most": np.array(high)}

    def _put_leaves(self, name: str, values: Array, missing: NDArray[np.bool_]) -> None:
        for table, span in spans(self.call).items():
            if table in LEAF_TABLES and f"{table}.name" in self.call.arguments:
                self.outcome.outputs[f"{table}.{name}"] = values[span.start : span.stop]
                self.outcome.missing[f"{table}.{name}"] = missing[span.start : span.stop]

    def _put_levels(self, name: str, order: list[int], values: Array, missing: Array | bool = False) -> None:
        """Leaves that are constant or not under the top have no level, and get no value."""
        spread, lacking = np.zeros(len(self.chance), values.dtype), np.ones(len(self.chance), bool)
        spread[order], lacking[order] = values, missing
        self._put_leaves(name, spread, lacking)

    def _put_sensitivity(self, built: Built, chance: list[Decimal]) -> None:
        found = probability.sensitivity(built.top, chance)
        self.outcome.outputs["top_probability"] = np.array(found.probability)
        self._put_levels("derivative", built.order, np.array(found.derivative))
        self._put_levels("top_if_true", built.order, np.array(found.if_true))
        self._put_levels("top_if_false", built.order, np.array(found.if_false))

    def _put_gates(self, gates: Diagram, order: list[int]) -> None:
        values = np.full(len(self.circuit.inputs), np.nan)
        values[self.circuit.gates] = probability.root_probabilities(gates, self.chance[order])
        # The top was computed with more digits, and the two must not differ in the last one.
        values[self.circuit.top] = self.outcome.outputs.get("top_probability", np.nan)
        self.outcome.outputs["gate.probability"] = np.nan_to_num(values)
        self.outcome.missing["gate.probability"] = np.isnan(values)

    def _find_cut_sets(self, built: Built) -> Diagram | None:
        levels, family = len(built.order), None
        monotone = not self.circuit.negates() or cut_sets.is_monotone(built.top, levels, self.limit)
        if monotone is not None:
            self.outcome.outputs["monotone"] = np.array(monotone)
            family = (cut_sets if monotone else absorption).minimal_sets(built.top, levels, self.limit)
        if family is None:
            self._warn("cut_sets_too_large", limit=self.limit)
        elif family.roots[0] == TRUE:
            self._warn("true_unaided", name=self.circuit.names[self.circuit.top])
        return family

    def _put_census(self, family: Diagram, order: list[int]) -> None:
        found = cut_sets.census(family, len(order))
        if found.total <= LARGEST_COUNT:
            self.outcome.outputs["cut_set_count"] = np.array(found.total, np.int64)
        else:
            self._warn("count_too_large", count=format(Decimal(found.total), "f"))
        self._put_levels("cut_sets", order, *_counts(found.containing))
        least = np.array(found.least_order, np.int64)
        self._put_levels("least_order", order, least, least >= cut_sets.NO_SET)
        self.outcome.parents["order"] = np.zeros(len(found.by_order), np.int64)
        self.outcome.outputs["order.order"] = np.array(list(found.by_order), np.int64)
        counts = _counts(list(found.by_order.values()))
        self.outcome.outputs["order.cut_sets"], self.outcome.missing["order.cut_sets"] = counts

    def _put_list(self, family: Diagram, order: list[int], chance: list[Decimal] | None) -> None:
        """Without all the probabilities, the smallest sets are listed."""
        weights = [probability.ONE] * len(order) if chance is None else chance
        best = cut_sets.most_probable(family, list(map(float, weights)), int(self.call.arguments["listed"]))
        with localcontext(probability.PRECISE):
            rows = sorted(
                (
                    -float(math.prod(weights[level] for level in levels)),
                    len(levels),
                    ", ".join(sorted(self.circuit.names[order[level]] for level in levels)) or "∅",
                )
                for levels in best
            )
        outputs = self.outcome.outputs
        self.outcome.parents["cut_set"] = np.zeros(len(rows), np.int64)
        outputs["cut_set.order"] = np.array([row[1] for row in rows], np.int64)
        outputs["cut_set.members"] = np.array([row[2] for row in rows], object)
        if chance is not None:
            outputs["cut_set.probability"] = np.array([-row[0] for row in rows], np.float64)
            if math.isfinite(total := cut_sets.probability_sum(family, chance)):
                outputs["cut_set_sum"] = np.array(total)

    def _warn(self, code: str, **arguments: object) -> None:
        self.outcome.problems.append(Problem(f"diagram.{code}", "warning", arguments=arguments))


def _counts(counts: list[int]) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """The counts, and a mask of those too large to be held exactly."""
    held = np.array([min(count, LARGEST_COUNT + 1) for count in counts], np.int64)
    return held, held > LARGEST_COUNT
