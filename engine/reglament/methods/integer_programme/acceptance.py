"""Whether a stored choice is a sound answer, though the solver now gives another."""

from __future__ import annotations

import math

import numpy as np

from reglament.methods.contract import Array, Call, Outcome
from reglament.methods.integer_programme.offers import Offers, offers_of
from reglament.methods.integer_programme.search import MERIT_SLACK

# The solver's rounding, as a share of the value.
_SLACK = 1e-9


def accepts(call: Call, stored: dict[str, Array], fresh: Outcome) -> bool:
    """It is feasible, as good within the gap that the search leaves, and claims nothing that is refuted."""
    offers, outputs = offers_of(call), fresh.outputs | stored
    if "item.chosen" in outputs and not _accepts_choice(call, offers, stored, fresh):
        return False
    for number, scale in enumerate(call.arguments.get("scale", np.zeros(0)).tolist()):
        if not fresh.missing["item.chosen_at"][number]:
            old, new = (
                _offers_taken(offers, own["item.chosen_at"][:, number]) for own in (outputs, fresh.outputs)
            )
            if (
                old is None
                or new is None
                or not _is_as_good(call, offers, old, new, scale, call.arguments["gap"])
            ):
                return False
            bundles = stored.get("bundle.chosen_at", np.zeros((0, number + 1), bool))[:, number]
            if (bundles != old[len(old) - len(bundles) :]).any():
                return False
    return True


def _accepts_choice(call: Call, offers: Offers, stored: dict[str, Array], fresh: Outcome) -> bool:
    old, new = (_offers_taken(offers, own["item.chosen"]) for own in (fresh.outputs | stored, fresh.outputs))
    allowed = max(float(call.arguments["gap"]), float(fresh.outputs["reached_gap"]))
    if old is None or new is None or not _is_as_good(call, offers, old, new, 1, allowed):
        return False
    added = _added(offers, old)
    # What the stored bound and gap each say that the free items cannot exceed. A ruleset may keep neither.
    claims = [float(stored["bound"]) - math.fsum(offers.value[offers.fixed])] if "bound" in stored else []
    claims += [added + abs(added) * float(stored["reached_gap"])] if "reached_gap" in stored else []
    most = max([added, _added(offers, new), *claims])
    return all(claim >= most - _slack(offers, new) for claim in claims)


def _offers_taken(offers: Offers, items: Array) -> Array | None:
    """In each group, the usable offer that is just these items. None if some group has no such offer."""
    total, item_group = len(offers.value), offers.group[: len(items)]
    members = np.bincount(offers.holder, minlength=total)
    among = np.bincount(offers.holder[items[offers.item]], minlength=total)
    of_group = np.bincount(item_group[items], minlength=offers.group.max(initial=0) + 1)[offers.group]
    matching = np.flatnonzero(offers.usable & (members == among) & (members == of_group))
    matching = matching[np.unique(offers.group[matching], return_index=True)[1]]
    taken = offers.with_fixed(matching)
    return taken if (offers.items_of(taken, len(items)) == items).all() else None


def _added(offers: Offers, taken: Array) -> float:
    return math.fsum(offers.value[taken]) - math.fsum(offers.value[offers.fixed])


def _slack(offers: Offers, taken: Array) -> float:
    return 2 * _SLACK * float(np.abs(offers.value[taken]).sum() + np.abs(offers.value[offers.fixed]).sum())


def _is_as_good(call: Call, offers: Offers, old: Array, new: Array, scale: float, gap: float | Array) -> bool:
    room = offers.room(call.arguments["capacity"], scale)
    used = offers.size[old].astype(object).sum(axis=0) - offers.size[offers.fixed].astype(object).sum(axis=0)
    done = offers.duty_done(room)
    counts = [((done[old] >= level).sum(), (done[new] >= level).sum()) for level in (1, 2)]
    kept = 1 - 3 * MERIT_SLACK if gap else 1
    if (used > room).any() or any(had < has * kept for had, has in counts):
        return False
    added = _added(offers, old)
    does_more = any(had > has for had, has in counts)
    return does_more or bool(added + abs(added) * gap >= _added(offers, new) - _slack(offers, new))
