"""Minimal cut sets as a zero-suppressed diagram: counted without being listed."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal, localcontext
from typing import TypeVar

from oxidd.bdd import BDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from reglament.methods.decision_diagram.probability import ONE, PRECISE, ZERO
from reglament.methods.decision_diagram.store import (
    FALSE,
    TRUE,
    Diagram,
    budgets,
    check_budget,
    export,
    new_manager,
)

T = TypeVar("T")

ORDERS_COUNTED = 100
# More than any set's size.
NO_SET = 1 << 40


def is_monotone(diagram: Diagram, levels: int, limit: int) -> bool | None:
    """Whether each node's low branch implies its high one; None if the limit does not let one tell."""

    def attempt(budget: int) -> bool:
        manager = new_manager(BDDManager, levels, budget)
        variable = [manager.var(level) for level in range(levels)]
        function = [manager.false(), manager.true()]
        for level, high, low in diagram.inner():
            if function[high] | function[low] != function[high]:
                return False
            function.append(variable[level].ite(function[high], function[low]))
        return True

    return _within_limit(attempt, 2 * len(diagram) + levels, limit)


def minimal_sets(monotone: Diagram, levels: int, limit: int) -> Diagram | None:
    """A monotone function's low branch implies its high one, so a plain difference removes the supersets."""

    def attempt(budget: int) -> Diagram:
        manager = new_manager(ZBDDManager, levels, budget)
        node_at = [manager.singleton(level).make_node for level in range(levels)]
        sets = [manager.empty(), manager.base()]
        for level, high, low in monotone.inner():
            sets.append(node_at[level](sets[high] - sets[low], sets[low]))
        check_budget(manager, budget, exactly=True)
        return export([sets[monotone.roots[0]]])

    return _within_limit(attempt, 8 * len(monotone) + 2 * levels, limit)


def _within_limit(attempt: Callable[[int], T], expected: int, limit: int) -> T | None:
    for budget in budgets(expected, limit):
        try:
            return attempt(budget)
        except DDMemoryError:
            continue
    return None


@dataclass(frozen=True)
class Census:
    total: int
    by_order: dict[int, int]
    # For each level: the sets that have its variable, and the size of the smallest, NO_SET if there is none.
    containing: list[int]
    least_order: list[int]


def census(family: Diagram, levels: int) -> Census:
    nodes, root = family.inner(), family.roots[0]
    count, least = [0, 1], [NO_SET, 0]
    for _, high, low in nodes:
        count.append(count[high] + count[low])
        least.append(min(least[high] + 1, least[low]))
    paths, taken = [0] * len(count), [NO_SET] * len(count)
    paths[root], taken[root] = 1, 0
    containing, least_order = [0] * levels, [NO_SET] * levels
    for level, high, low in reversed(nodes):
        ways, size = paths.pop(), taken.pop()
        containing[level] += ways * count[high]
        least_order[level] = min(least_order[level], size + 1 + least[high])
        paths[high] += ways
        paths[low] += ways
        taken[high] = min(taken[high], size + 1)
        taken[low] = min(taken[low], size)
    return Census(count[root], _by_order(nodes, least, root, count[root]), containing, least_order)


def _by_order(nodes: list[tuple[int, int, int]], least: list[int], root: int, total: int) -> dict[int, int]:
    """Each node's counts by size, from its least size up, are the digits of one long integer."""
    width = total.bit_length()
    kept = (1 << width * ORDERS_COUNTED) - 1
    packed = [0, 1]
    for _, high, low in nodes:
        gap = least[high] + 1 - least[low]
        first, second = (packed[low], packed[high]) if gap > 0 else (packed[high], packed[low])
        packed.append((first + (second << width * abs(gap))) & kept if abs(gap) < ORDERS_COUNTED else first)
    digits = ((packed[root] >> width * place) % (1 << width) for place in range(ORDERS_COUNTED))
    return {least[root] + place: digit for place, digit in enumerate(digits) if digit}


def probability_sum(family: Diagram, chance: list[Decimal]) -> float:
    total = [ZERO, ONE]
    with localcontext(PRECISE):
        for level, high, low in family.inner():
            total.append(chance[level] * total[high] + total[low])
    return float(total[family.roots[0]])


def most_probable(family: Diagram, chance: list[float], wanted: int) -> list[list[int]]:
    """The levels of the best sets; among equally probable ones, the smaller.

    Each node knows the cost of its best set. Following the best set of a branch leaves the other branches
    along it in a heap, so the work grows with the sets listed and not with those that exist.
    """
    if family.roots[0] == FALSE:
        return []
    cost = [_cost(probability) for probability in chance]
    nodes = family.inner()
    best = [0, 0]
    for level, high, low in nodes:
        with_it = cost[level] + best[high]
        best.append(with_it if low == FALSE or with_it < best[low] else best[low])
    # Levels taken on the way are chains of (level, the chain before it), which branches share.
    links: list[tuple[int, int]] = []
    heap = [(best[family.roots[0]], 0, family.roots[0], -1)]
    found: list[list[int]] = []
    turn = 0
    while heap and len(found) < wanted:
        total, _, node, chain = heapq.heappop(heap)
        while node != TRUE:
            level, high, low = nodes[node - 2]
            spent, turn = total - best[node], turn - 1
            links.append((level, chain))
            if best[node] == cost[level] + best[high]:
                if low != FALSE:
                    heapq.heappush(heap, (spent + best[low], turn, low, chain))
                node, chain = high, len(links) - 1
            else:
                heapq.heappush(heap, (spent + cost[level] + best[high], turn, high, len(links) - 1))
                node = low
        found.append([])
        while chain >= 0:
            level, chain = links[chain]
            found[-1].append(level)
    return found


def _cost(probability: float) -> int:
    """Whole numbers add up exactly, so sets of the same probabilities tie. The lowest bits count members."""
    surprise = -math.log(probability) if probability > 0 else 1e9
    return (round(surprise * 2**40) << 20) + 1
