"""From a batch of states to each zone's shedding and the flags of zones and limits."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from reglament.methods.adequacy.batch import Batch
from reglament.methods.adequacy.shedding import highs, sharing, simplex
from reglament.methods.adequacy.shedding.states import (
    LEAST_DEFICIT,
    PRICE_TOLERANCE,
    Solutions,
    States,
    feasible,
    first_guess,
    flows,
    proven_optimal,
    totals,
)
from reglament.methods.contract import Array

# A batch must be large to repay the steps that only its last few states take. These bound its memory.
BATCH_CELLS = 6_000_000
BATCH_STATES = 8192
# A probe moves one bound by NUDGE in a programme whose slack bounds are all FAR away.
NUDGE, FAR = 1e-2, 1e3
# A dual that equals the threshold but for rounding has reached it.
THRESHOLD_TOLERANCE = 1e-9
# A limit's dual is put down to rounding up to LEVERAGE times the error of a price, but never above FAINTEST.
LEVERAGE, FAINTEST = 10, 0.005


@dataclass(frozen=True)
class Rule:
    """A zone or a limit is flagged when its dual is at least the threshold.

    Where several duals are optimal, a limit takes its greatest, and a zone its least or its greatest: the
    price of its last unit of load, or of the next.
    """

    zone_threshold: float
    limit_threshold: float
    greatest_price: bool = False
    highs_only: bool = False
    # Whether a zone that has no load in a state is never flagged, whatever its price.
    needs_load: bool = False
    # How far the factors may be off. Prices that this cannot tell apart are equal when shedding is shared.
    precision: float = 0.0
    # Whether each factor is off by itself. Such errors add up over the limits, unlike those of a load flow.
    noisy: bool = False


@dataclass(frozen=True)
class Deficits(Batch):
    """The states that have to shed load, or to cut an exchange."""

    row: Array  # in the batch
    shed: Array  # (states, zones), like the next two
    flagged: Array
    short: Array  # whether the zone's island would shed even without limits
    exhausted: Array  # (states, 2 * limits): the upper limits, then the lower
    cut: Array  # (states, zones): the export, or with a minus the import, that could not be kept

    def among(self, rows: Array) -> Deficits:
        """The same, with rows numbered as in the larger batch that these rows were taken from."""
        return replace(self, row=rows[self.row])


class InfeasibleError(Exception):
    """No shedding brings the state of this row within the limits."""

    def __init__(self, row: int) -> None:
        super().__init__(row)
        self.row = row


def batch_size(zones: int, limits: int) -> int:
    return min(max(BATCH_CELLS // (zones * (zones + limits)), 64), BATCH_STATES)


def find_deficits(
    states: States, rule: Rule, *, flags_only: bool = False, export: Array | None = None
) -> Deficits:
    """With `flags_only`, only the zones' flags and the total shed are settled.

    Given the `export` that is within the states' bounds, it is cut where a state would have no solution.
    """
    plain, doubtful, short = _screen(states, rule)
    size, parts = batch_size(states.zones, states.upper.shape[1]), [plain]
    for start in range(0, len(doubtful), size):
        rows = doubtful[start : start + size]
        batch = states.take(rows)
        found, cut = solve(batch, rule), np.zeros(batch.margin.shape)
        if export is not None and len(unsolved := np.flatnonzero(~found.solved)):
            cut[unsolved] = highs.least_cut(batch.take(unsolved), export[rows[unsolved]])
            batch = replace(
                batch, floor=batch.floor + cut, margin=batch.margin + cut, ceiling=batch.ceiling + cut
            )
            found.put(unsolved, solve(batch.take(unsolved), rule))
            short[rows] = first_guess(batch.floor, batch.margin, batch.ceiling, batch.islands)[1]
        if not found.solved.all():
            raise InfeasibleError(int(rows[found.solved.argmin()]))
        sheds = totals(_shed(batch, found.injection)) > LEAST_DEFICIT
        if not sheds.all():
            served = np.flatnonzero(~sheds & cut.any(axis=1))
            parts.append(_only_cut(rows[served], cut[served], batch.upper.shape[1]))
            kept = np.flatnonzero(sheds)
            rows, cut, batch, found = rows[kept], cut[kept], batch.take(kept), found.take(kept)
        # This comes first because a zone that sheds leaves no doubt about its flag.
        shed = _shed(batch, found.injection) if flags_only else _share(batch, found, rule)
        flagged, exhausted = _flags(batch, found, rule, flags_only)
        parts.append(Deficits(rows, shed, flagged | (shed > 10 * LEAST_DEFICIT), short[rows], exhausted, cut))
    deficits = in_order(parts)
    if rule.needs_load:
        loaded = (states.ceiling > states.margin)[deficits.row]
        return replace(deficits, flagged=deficits.flagged & loaded, short=deficits.short & loaded)
    return deficits


def least_total(states: States, rule: Rule) -> Array:
    """Each state's least total shedding, or zero if it has no solution."""
    size, parts = batch_size(states.zones, states.upper.shape[1]), [np.zeros(0)]
    for start in range(0, len(states), size):
        batch = states.take(np.arange(start, min(start + size, len(states))))
        found = solve(batch, rule)
        parts.append(np.where(found.solved, totals(_shed(batch, found.injection)), 0))
    return np.concatenate(parts)


def _shed(states: States, injection: Array) -> Array:
    shed: Array = np.maximum(injection - states.margin, 0)
    return shed


def _only_cut(rows: Array, cut: Array, limits: int) -> Deficits:
    none = np.zeros(cut.shape, bool)
    return Deficits(rows, np.zeros(cut.shape), none, none, np.zeros((len(rows), 2 * limits), bool), cut)


def in_order(parts: list[Deficits]) -> Deficits:
    whole = Deficits.joined(parts)
    return whole.take(np.argsort(whole.row, kind="stable"))


def _screen(states: States, rule: Rule) -> tuple[Deficits, Array, Array]:
    """Settle the states in which no limit matters. Gives their deficits, the other rows, and the short zones.

    If the first guess keeps the limits and sheds nothing, the state is healthy. If every island is short and
    no limit is reached, a price of 1 in every zone proves the guess optimal, and no other dual is.
    """
    injection, short = first_guess(states.floor, states.margin, states.ceiling, states.islands)
    sound, short_zones = feasible(states, injection) & (not rule.highs_only), totals(short)
    rows = np.flatnonzero(sound & (short_zones == states.zones))
    own = states.take(rows)
    flow, shed = flows(own.factors, injection[rows]), injection[rows] - own.margin
    reached = np.concatenate([own.upper - flow, flow - own.lower], axis=1) <= LEAST_DEFICIT
    settled = np.flatnonzero((totals(reached) == 0) & (totals(shed) > LEAST_DEFICIT))
    plain = Deficits(rows, shed, short[rows], short[rows], reached, np.zeros(shed.shape)).take(settled)
    doubtful = ~sound | (short_zones > 0)
    doubtful[plain.row] = False
    return plain, np.flatnonzero(doubtful), short


def solve(states: States, rule: Rule) -> Solutions:
    """Only the infeasible states are left unsolved."""
    if rule.highs_only:
        return highs.solve(states)
    with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
        found = simplex.solve(states)
        unproven = np.flatnonzero(~(found.solved & proven_optimal(states, found)))
    if len(unproven):
        found.put(unproven, highs.solve(states.take(unproven)))
    return found


def _share(states: States, found: Solutions, rule: Rule) -> Array:
    """Each zone's shedding. Where the shared solution is exactly optimal, it also replaces the one found."""
    exact = found.other_shedding.copy()
    if rule.precision:
        levelled, tied, slack = _levelled(found, rule)
        tied = np.flatnonzero(tied & (totals((levelled.price == 1) & (states.ceiling > states.margin)) > 1))
        loose = _shared(states.take(tied), levelled.take(tied), rule, slack[tied])
        done = ~np.isnan(loose[:, 0])
        tied, loose = tied[done], loose[done]
        exact[tied] = False
    if len(rows := np.flatnonzero(exact)):
        shared = _shared(states.take(rows), found.take(rows), rule, np.full(len(rows), PRICE_TOLERANCE))
        if np.isnan(shared).any():
            raise highs.SolverError("QP")
        found.injection[rows] = shared
    shed = _shed(states, found.injection)
    if rule.precision:
        # Sharing among nearly equal prices moves the total a little, which stays the least one.
        parts = np.maximum(loose - states.margin[tied], 0)
        shed[tied] = parts * (totals(shed[tied]) / totals(parts))[:, None]
    return shed


def _levelled(found: Solutions, rule: Rule) -> tuple[Solutions, Array, Array]:
    """Set the duals that rounding cannot tell from a cost to it. Also the states changed, and how far."""
    slack = faint = np.full(len(found.price), rule.precision)
    if rule.noisy:
        slack = slack * np.maximum(np.linalg.norm(found.tension, axis=1), 1)
        # A limit that stops a move between tied zones has the gap in their prices over that in its factors.
        faint = np.minimum(LEVERAGE * slack, FAINTEST)
    tension = found.tension * (np.abs(found.tension) >= faint[:, None])
    cost, slack = np.clip(np.round(found.price), 0, 1), slack + totals(np.abs(found.tension - tension))
    price = np.where(np.abs(found.price - cost) < slack[:, None], cost, found.price)
    moves = np.abs(np.hstack([price - found.price, tension - found.tension])).max(axis=1, initial=0)
    return replace(found, price=price, tension=tension), moves > PRICE_TOLERANCE, 2 * moves


def _shared(states: States, found: Solutions, rule: Rule, slack: Array) -> Array:
    """The first method's answer that is feasible and as good, to prices off by `slack`; NaN if none is."""
    injection, rows = np.full(found.injection.shape, np.nan), np.arange(len(states))
    methods = (highs.share, sharing.share) if rule.highs_only else (sharing.share, highs.share)
    for share in (*methods, highs.share_by_chords):
        if not len(rows):
            break
        batch, own = states.take(rows), found.take(rows)
        with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
            shared = share(batch, own.injection, own.price, own.tension)
            extra = totals(_shed(batch, shared) - _shed(batch, own.injection))
            move = shared - own.injection
            allowed = 10 * LEAST_DEFICIT + slack[rows] * (
                totals(np.abs(move)) + totals(np.abs(flows(batch.factors, move)))
            )
            sound = feasible(batch, shared) & (np.abs(extra) <= allowed)
        injection[rows[sound]] = shared[sound]
        rows = rows[~sound]
    return injection


def _flags(states: States, found: Solutions, rule: Rule, zones_only: bool) -> tuple[Array, Array]:
    flags = _reached(found, rule)
    rows = np.flatnonzero(found.other_duals)
    if len(rows):
        cones = _tangent_cones(states.take(rows), found.injection[rows])
        first, copies = _distinct(cones)
        flags[rows] = _extreme_flags(cones.take(first), flags[rows[first]], rule, zones_only)[copies]
    return flags[:, : states.zones], flags[:, states.zones :]


def _reached(found: Solutions, rule: Rule) -> Array:
    """The flags of the zones, the upper limits and the lower limits, side by side."""
    zone, limit = rule.zone_threshold - THRESHOLD_TOLERANCE, rule.limit_threshold - THRESHOLD_TOLERANCE
    return np.concatenate([found.price >= zone, found.tension >= limit, found.tension <= -limit], axis=1)


def _tangent_cones(states: States, injection: Array) -> States:
    """Programmes with the same optimal duals: the optimum is moved to zero, and slack bounds far from it."""

    def side(bound: Array, value: Array) -> Array:
        result: Array = FAR * ((bound > value + LEAST_DEFICIT) * 1.0 - (bound < value - LEAST_DEFICIT))
        return result

    flow = flows(states.factors, injection)
    floor, margin, ceiling = (
        side(bound, injection) for bound in (states.floor, states.margin, states.ceiling)
    )
    lower, upper = side(states.lower, flow), side(states.upper, flow)
    return States(floor, margin, ceiling, lower, upper, states.factors, states.islands)


def _distinct(cones: States) -> tuple[Array, Array]:
    """One row for each different programme, and each row's place among those."""
    if cones.factors.ndim == 3:
        return np.arange(len(cones)), np.arange(len(cones))
    bounds = np.concatenate([cones.floor, cones.margin, cones.ceiling, cones.lower, cones.upper], axis=1)
    pattern = np.sign(bounds).astype(np.int8)
    _, first, copies = np.unique(pattern.view(f"V{pattern.shape[1]}")[:, 0], True, True)
    return first, copies


def _extreme_flags(cones: States, flags: Array, rule: Rule, zones_only: bool) -> Array:
    """Settle the flags that another optimal dual could change, by moving each one's bounds in turn."""
    zones, limits = cones.zones, cones.upper.shape[1]
    doubts = np.concatenate([cones.margin >= 0, cones.upper == 0, cones.lower == 0], axis=1)
    wanted = np.arange(flags.shape[1]) >= (0 if rule.greatest_price else zones)
    doubts &= flags != wanted
    if zones_only:
        doubts[:, zones:] = False
    rows, columns = np.nonzero(doubts)
    size = batch_size(zones, limits)
    for start in range(0, len(rows), size):
        row, column = rows[start : start + size], columns[start : start + size]
        probes, own = cones.take(row), np.arange(len(row))
        moves = np.zeros((len(row), flags.shape[1]))
        moves[own, column] = np.where(wanted[column], -NUDGE, NUDGE)
        for bound in (probes.floor, probes.margin, probes.ceiling):
            bound += moves[:, :zones]
        for bound in (probes.lower, probes.upper):
            bound += moves[:, zones : zones + limits] - moves[:, zones + limits :]
        found = solve(probes, rule)
        # An infeasible probe means that the dual has no bound on that side.
        flags[row, column] = np.where(found.solved, _reached(found, rule)[own, column], wanted[column])
    return flags
