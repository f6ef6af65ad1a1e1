"""Lists the sets, and the distinct states that they leave each slot in, so that a state is valued once."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from reglament.methods.combinations.sets import all_sets, count_sets, places_of, trial_sets
from reglament.methods.contract import Array, Call, Outcome, Problem
from reglament.methods.rows import absent

# Over all groups: the memory of a run grows with it.
_MOST_SETS = 2_000_000


def run(call: Call) -> Outcome:
    given = call.arguments
    places = {group: places_of(own, given["item.required"]) for group, own in _choices(call).items()}
    counts = {group: count_sets(own) for group, own in places.items()}
    if problems := _too_many(counts, int(given["limit"])):
        return Outcome(problems=problems)
    slot, slot_parts = _slots(call)
    weights = np.zeros(call.sizes["item"], np.int64)
    sets = {group: all_sets(places[group], weights) for group in places if counts[group]}
    trials = _trials(call, [group for group in places if len(places[group]) == 1], slot, weights)
    ordered = sorted((sets | trials).items())
    nothing = np.zeros(0, np.int64)
    set_group = np.concatenate([nothing, *(np.full(len(own), group) for group, own in ordered)])
    sizes = np.concatenate([nothing, *((own >= 0).sum(axis=1) for _, own in ordered)])
    outcome = Outcome({"set.trial": np.isin(set_group, list(trials))})
    outcome.parents = {"set": set_group, "member": np.repeat(np.arange(len(sizes)), sizes)}
    outcome.referred = {"member": np.concatenate([nothing, *(own[own >= 0] for _, own in ordered)])}
    _add_states(call, outcome, slot, slot_parts, weights)
    return outcome


def _choices(call: Call) -> dict[int, list[list[int]]]:
    """For each group, the items of each of its choices."""
    given = call.arguments
    found: dict[int, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    usable = (given["item.allowed"] | given["item.required"]) & (given["item.group"] >= 0)
    for item in np.flatnonzero(usable).tolist():
        found[int(given["item.group"][item])][given["item.choice"][item]].append(item)
    return {group: list(choices.values()) for group, choices in found.items()}


def _too_many(counts: dict[int, int], limit: int) -> list[Problem]:
    if over := tuple(group for group, count in counts.items() if count > limit):
        count = max(counts.values())
        shown = count if count < 10**15 else f"10^{len(str(count)) - 1}"
        return [Problem("selection.too_many_sets", "error", "group", over, {"count": shown, "limit": limit})]
    if (total := sum(counts.values())) > _MOST_SETS:
        return [Problem("selection.too_many_in_all", arguments={"count": total, "limit": _MOST_SETS})]
    return []


def _slots(call: Call) -> tuple[Array, Array]:
    """Each part's slot, numbered group by group, and the first part of each slot."""
    given = call.arguments
    names = np.unique(given["part.slot"].astype(str), return_inverse=True)[1]
    keys = given["item.group"][given["part.item"]] * (len(names) + 1) + names
    _, firsts, slots = np.unique(keys, return_index=True, return_inverse=True)
    return slots, firsts


def _trials(call: Call, groups: list[int], slot: Array, weights: Array) -> dict[int, Array]:
    given = call.arguments
    if "item.trial_order" not in given:
        return {}
    slots: dict[int, frozenset[int]] = defaultdict(frozenset)
    for item, own in zip(given["part.item"].tolist(), slot.tolist(), strict=True):
        slots[item] |= {own}
    open_groups = np.setdiff1d(groups, given["item.group"][given["item.required"]])
    tried = (
        given["item.allowed"] & ~absent(call, "item.trial_order") & np.isin(given["item.group"], open_groups)
    )
    items: dict[int, list[int]] = defaultdict(list)
    for item in np.argsort(given["item.trial_order"], kind="stable").tolist():
        if tried[item] and slots[item]:
            items[int(given["item.group"][item])].append(item)
    return {group: trial_sets(own, slots, weights) for group, own in items.items()}


def _below(parents: Array, wanted: Array, size: int) -> tuple[Array, Array]:
    """The rows below each wanted parent in turn, and the position in `wanted` that each is for."""
    order, counts = np.argsort(parents, kind="stable"), np.bincount(parents[parents >= 0], minlength=size)
    begins = np.searchsorted(parents[order], wanted)
    owners = np.repeat(np.arange(len(wanted)), counts[wanted])
    skipped = np.cumsum(counts[wanted]) - counts[wanted]
    return order[np.arange(len(owners)) + (begins - skipped)[owners]], owners


def _add_states(call: Call, outcome: Outcome, slot: Array, slot_parts: Array, weights: Array) -> None:
    given, set_group = call.arguments, outcome.parents["set"]
    slot_group = given["item.group"][given["part.item"][slot_parts]]
    cell_slot, cell_set = _below(slot_group, set_group, call.sizes["group"])
    parts, members = _below(given["part.item"], outcome.referred["member"], call.sizes["item"])
    sets = outcome.parents["member"][members]
    first_cell = np.searchsorted(cell_set, np.arange(len(set_group)))
    cells = first_cell[sets] + slot[parts] - np.searchsorted(slot_group, set_group)[sets]
    codes = np.bincount(cells, weights[given["part.item"][parts]], len(cell_slot)).astype(np.int64)
    keys = cell_slot * (int(codes.max(initial=0)) + 1) + codes
    _, samples, cell_state = np.unique(keys, return_index=True, return_inverse=True)
    sampled = np.flatnonzero(samples[cell_state[cells]] == cells)
    sampled = sampled[np.lexsort([parts[sampled], cell_state[cells[sampled]]])]
    state_slot = cell_slot[samples]
    outcome.parents |= {
        "state": slot_group[state_slot],
        "entry": cell_state[cells[sampled]],
        "cell": cell_set,
    }
    outcome.referred |= {"state": slot_parts[state_slot], "entry": parts[sampled], "cell": cell_state}
