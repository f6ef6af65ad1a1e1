"""Links and groups of links: their limits and sensitivities in the normal scheme and in repair schemes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from reglament.methods.adequacy.arguments import chosen, column, columns, refusal
from reglament.methods.contract import Array, Call, Problem

# Sensitivities typed to two places, or taken from a model with losses, balance no better than this.
IMBALANCE = 0.05


@dataclass(frozen=True)
class Network:
    """Limits are those of the links, then of the groups."""

    islands: Array  # (islands, zones)
    incidence: Array  # (links, zones): 1 at a link's start and -1 at its end
    members: Array  # (limits, links): each limited flow as a sum of the links' flows
    factors: Array  # (limits, zones)
    capacity: Array  # (2, limits): forward, backward
    element_rates: Array
    needs: Array  # (schemes, elements): 1 for the elements that are out in the scheme
    scheme_capacity: Array  # (schemes, 2, limits)
    scheme_shift: Array  # (schemes, limits, zones): its factors less the normal ones
    covers: Array  # (schemes, schemes): 1 where the first one's shift stands in for the second's

    def schemes_in_force(self, out: Array) -> Array:
        result: Array = out.astype(np.float32) @ self.needs.T == self.needs.sum(axis=1)
        return result

    def capacities(self, schemes: Array) -> Array:
        """For each state, the least of the normal limit and those of the schemes in force."""
        capacity = np.tile(self.capacity, (len(schemes), 1, 1))
        for scheme in np.flatnonzero(schemes.any(axis=0)):
            rows = np.flatnonzero(schemes[:, scheme])
            capacity[rows] = np.minimum(capacity[rows], self.scheme_capacity[scheme])
        return capacity

    def shifting(self, schemes: Array) -> Array:
        """Of the schemes in force in each state, those that change the factors."""
        shifting: Array = schemes & self.scheme_shift.any(axis=(1, 2))
        return shifting & (schemes.astype(np.float32) @ self.covers == 0) if self.covers.any() else shifting

    def shifts(self, shifting: Array) -> Array:
        total = np.zeros((len(shifting), *self.factors.shape))
        for scheme in np.flatnonzero(shifting.any(axis=0)):
            total[shifting[:, scheme]] += self.scheme_shift[scheme]
        return total


def network_of(call: Call, problems: list[Problem]) -> Network:
    zones = call.sizes["zone"]
    start, end = columns(call, "link", "start", "end")
    if (start == end).any():
        raise refusal("loop", "link", np.flatnonzero(start == end))
    incidence = np.eye(zones)[start] - np.eye(zones)[end]
    islands = _islands(zones, start, end)
    if len(islands) > 1:
        apart = np.flatnonzero(islands[islands.sum(axis=1).argmax()] == 0)
        problems.append(
            Problem("adequacy.islands", "warning", "zone", tuple(apart.tolist()), {"count": len(islands)})
        )
    groups = np.zeros((call.sizes.get("group", 0), len(start)))
    group, link, sign = columns(call, "member", "group", "link", "sign")
    np.add.at(groups, (group, link), sign)
    members = np.concatenate([np.eye(len(start)), groups])
    factors = members @ _link_factors(call, start, end)
    capacity = np.hstack([columns(call, table, "forward", "backward") for table in ("link", "group")])
    needs = np.zeros((call.sizes.get("scheme", 0), call.sizes.get("element", 0)), np.float32)
    needs[*columns(call, "outage", "scheme", "element")] = 1
    if not needs.any(axis=1).all():
        raise refusal("empty_scheme", "scheme", np.flatnonzero(~needs.any(axis=1)))
    within = needs @ needs.T == needs.sum(axis=1)
    if (twins := (within & within.T).sum(axis=1) > 1).any():
        raise refusal("twin_schemes", "scheme", np.flatnonzero(twins))
    network = Network(
        islands=islands,
        incidence=incidence,
        members=members,
        factors=factors,
        capacity=capacity,
        element_rates=column(call, "element.rate"),
        needs=needs,
        scheme_capacity=limits_by(call, "scheme", np.inf),
        scheme_shift=shifts_by(call, "scheme", members, factors),
        covers=(within & ~within.T & chosen(call, "nested_schemes", "largest")).astype(np.float32),
    )
    if len(unbalanced := _unbalanced(network, factors)):
        problems.append(Problem("adequacy.unbalanced", "warning", "zone", tuple(unbalanced.tolist())))
    problems += unbalanced_changes(network, "scheme", network.scheme_shift)
    return network


def limits_by(call: Call, owner: str, absent: float) -> Array:
    """(owners, 2, limits), from the tables `<owner>_link` and `<owner>_group`."""
    parts = []
    for kind in ("link", "group"):
        table, own = (
            f"{owner}_{kind}",
            np.full((call.sizes.get(owner, 0), 2, call.sizes.get(kind, 0)), absent),
        )
        rows, limits = columns(call, table, owner, kind)
        for side, name in enumerate((f"{table}.forward", f"{table}.backward")):
            given = name in call.arguments and ~call.missing.get(name, np.False_)
            own[rows, side, limits] = np.where(given, column(call, name), absent)
        parts.append(own)
    return np.concatenate(parts, axis=2)


def shifts_by(call: Call, owner: str, members: Array, factors: Array) -> Array:
    """(owners, limits, zones): how the table `<owner>_factor` differs from the normal factors."""
    shift = np.zeros((call.sizes.get(owner, 0), members.shape[1], factors.shape[1]))
    row, link, zone, value = columns(call, f"{owner}_factor", owner, "link", "zone", "value")
    shift[row, link, zone] = value - factors[link, zone]
    result: Array = members @ shift
    return result


def unbalanced_changes(network: Network, table: str, shifts: Array) -> list[Problem]:
    if len(_unbalanced(network, network.factors)):
        return []
    rows = tuple(
        row for row, shift in enumerate(shifts) if len(_unbalanced(network, network.factors + shift))
    )
    return [Problem("adequacy.unbalanced_change", "warning", table, rows)] if rows else []


def _unbalanced(network: Network, factors: Array) -> Array:
    """The zones where the flows of some transfer within an island do not add up to the injection."""
    error = network.incidence.T @ factors[: len(network.incidence)] - np.eye(factors.shape[1])
    worst = np.max([np.ptp(error[:, island > 0], axis=1) for island in network.islands], axis=0)
    return np.flatnonzero(worst > IMBALANCE)


def _islands(zones: int, start: Array, end: Array) -> Array:
    label = np.arange(zones)
    for one, other in zip(start.tolist(), end.tolist(), strict=True):
        label[label == label[other]] = label[one]
    result: Array = (np.unique(label)[:, None] == label).astype(float)
    return result


def _link_factors(call: Call, start: Array, end: Array) -> Array:
    """A link without factors must be the only way between two parts: it then carries one part's balance."""
    zones = call.sizes["zone"]
    factors = np.zeros((len(start), zones))
    link, zone, value = columns(call, "factor", "link", "zone", "value")
    factors[link, zone] = value
    meshed = []
    for own in np.setdiff1d(np.arange(len(start)), link):
        parts = _islands(zones, np.delete(start, own), np.delete(end, own))
        factors[own] = parts[parts[:, start[own]].argmax()]
        if factors[own, end[own]]:
            meshed.append(own)
    if meshed:
        raise refusal("no_factors", "link", np.array(meshed))
    return factors
