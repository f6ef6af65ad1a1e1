"""Load shedding worked out apart from the engine: the programme as the textbooks write it, by scipy."""

import itertools

import numpy as np
from scipy.optimize import linprog


def random_network(rng, zones, extra_links):
    """The links of a connected network, and its sensitivities from random reactances."""
    ends = [(int(rng.integers(zone)), zone) for zone in range(1, zones)]
    others = [pair for pair in itertools.combinations(range(zones), 2) if pair not in ends]
    ends += [others[index] for index in rng.permutation(len(others))[:extra_links]]
    return ends, sensitivities(ends, zones, rng.integers(1, 4, len(ends)))


def sensitivities(ends, zones, admittance):
    incidence = np.zeros((len(ends), zones))
    for link, (start, end) in enumerate(ends):
        incidence[link, [start, end]] = 1, -1
    weighted = incidence * np.asarray(admittance)[:, None]
    factors = weighted @ np.linalg.pinv(incidence.T @ weighted)
    return np.round(factors - factors[:, -1:], 14)


def least_shedding(load, capacity, export, factors, forward, backward):
    """The total shed, or None where there is no solution. The variables are generation, then shedding."""
    zones, demand = len(load), load + export
    flow = np.hstack([factors, factors])
    found = linprog(
        np.repeat([0, 1], zones),
        A_ub=np.vstack([flow, -flow]),
        b_ub=np.concatenate([forward + factors @ demand, backward - factors @ demand]),
        A_eq=np.ones((1, 2 * zones)),
        b_eq=[demand.sum()],
        bounds=[(0, most) for most in (*capacity, *load)],
    )
    return found.fun if found.status == 0 else None


def finite_difference_flags(load, capacity, export, factors, forward, backward, side=-1, nudge=1e-3):
    """The total shed, and the flags of zones and limits from what a small change in each does to it."""
    total = least_shedding(load, capacity, export, factors, forward, backward)
    zones, limits = np.zeros(len(load), bool), np.zeros((2, len(forward)), bool)
    if total < 1e-7:
        return 0.0, zones, limits
    for zone, move in enumerate(np.eye(len(load)) * nudge * side):
        moved = least_shedding(load, capacity, export + move, factors, forward, backward)
        zones[zone] = side > 0 if moved is None else (moved - total) * side / nudge >= 0.1 - 1e-5
    for limit, move in enumerate(np.eye(len(forward)) * nudge):
        for direction, sign in enumerate((1, -1)):
            moved = least_shedding(
                load, capacity, export, factors, forward - sign * move, backward + sign * move
            )
            limits[direction, limit] = moved is None or (moved - total) / nudge >= 0.1 - 1e-5
    return total, zones, limits


def dual_vertices(factors):
    """Each basic dual solution: k limits have a multiplier, and k + 1 zones have a price of 0 or 1."""
    limits, zones = factors.shape
    found = []
    for count in range(zones):
        for tight in itertools.combinations(range(limits), count):
            matrix = np.column_stack([np.ones(zones), -factors[list(tight)].T])
            for pinned in map(list, itertools.combinations(range(zones), count + 1)):
                if abs(np.linalg.det(matrix[pinned])) < 1e-9:
                    continue
                for prices in itertools.product((0, 1), repeat=count + 1):
                    solution, tension = np.linalg.solve(matrix[pinned], prices), np.zeros(limits)
                    tension[list(tight)] = solution[1:]
                    found.append([*matrix @ solution, *tension])
    vertices = np.unique(np.round(found, 10), axis=0)
    return vertices[:, :zones], vertices[:, zones:]


def by_duality(vertices, load, capacity, forward, backward):
    """For rows of loads: the total shed as the best of all dual vertices, and that vertex's flags."""
    price, tension = vertices
    fixed = (
        np.maximum(price, 0) @ capacity
        + np.maximum(tension, 0) @ forward
        + np.maximum(-tension, 0) @ backward
    )
    bounds = load @ np.minimum(price, 1).T - fixed
    best, total = bounds.argmax(axis=1), bounds.max(axis=1)
    flags = np.hstack([price, tension, -tension])[best] >= 0.1 - 1e-9
    return total, flags & (total > 1e-7)[:, None]
